import math

import pytest
from scipy.integrate import solve_ivp

import geomkit

BAND = geomkit.method("band-brake")


def integrated(stiffness, frequency, entry, last, ratio):
    """The stop time and the peak tension of equation (15), with the tension held once the band slides."""
    c0, cn = math.cos(math.radians(entry / 2)), math.cos(math.radians(last / 2))
    start = c0 / (stiffness * cn)

    def motion(_, state):
        return state[1], -(frequency**2) / stiffness * (min(stiffness * state[0], ratio) * cn - c0)

    def stopped(_, state):
        return state[1]

    stopped.terminal = True
    run = solve_ivp(motion, (start, 1e3), (start, 1), events=stopped, rtol=1e-10, atol=1e-12)
    return run.t[-1], min(stiffness * run.y[0, -1], ratio)


@pytest.mark.parametrize(
    ("stiffness", "frequency", "entry"), [(5, 1.5, 0), (5, 9, 0), (0.7, 0.4, 50), (2, 30, 20)]
)
def test_the_stop_matches_an_integration(stiffness, frequency, entry):
    sketch = BAND.sketch(stiffness_ratio=stiffness, frequency_ratio=frequency, entry_pitch=entry)
    time, peak = integrated(stiffness, frequency, entry, 20, float(sketch["tension_ratio"]))
    assert float(sketch["stop_time"]) == pytest.approx(time, rel=1e-7)
    assert float(sketch["peak_tension"]) == pytest.approx(1000 * peak, rel=1e-7)


def test_without_full_slip_the_peak_follows_from_the_times():
    sketch = BAND.sketch(frequency_ratio=9, entry_pitch=20)
    start, stop = 1 / 5, float(sketch["stop_time"])
    assert float(sketch["peak_tension"]) / 1000 == pytest.approx(1 + 2 / math.pi * (stop - start) / start)


@pytest.mark.parametrize(("frequency", "sliding"), [(1.56, 10), (1.58, 9), (6.4, 4), (15, 2), (99, 0)])
def test_as_many_linings_slide_as_in_table_6(frequency, sliding):
    uniform = {"linings": 10, "friction": 0.3, "spacing": "uniform", "last_pitch": 27, "entry_pitch": 27}
    assert BAND.sketch(frequency_ratio=frequency, **uniform)["sliding_linings"] == sliding
