import pytest

import geomkit
from geomkit.cli import main
from geomkit.record.record import record_of
from tests.drawing.measure import labels, problems

FIGURES = [("band-brake", f"fig-0{i}") for i in (1, 3, 4, 5)] + [
    ("ball-ramp-brake", f"fig-0{i}") for i in (1, 2)
]


@pytest.mark.slow
@pytest.mark.parametrize("width", [170, 85])
@pytest.mark.parametrize(
    ("method", "figure", "inputs"),
    [
        *((*figure, {}) for figure in FIGURES),
        ("band-brake", "fig-01", {"linings": 2, "spacing": "uniform"}),
        ("band-brake", "fig-03", {"preset": "wrap-270"}),
        ("band-brake", "fig-03", {"friction": 0.4, "entry_pitch": 40, "drum_radius": 60}),
        ("band-brake", "fig-04", {"linings": 3, "spacing": "smooth"}),
        ("band-brake", "fig-05", {"linings": 6, "total_wrap": 200, "frequency_ratio": 8}),
        ("ball-ramp-brake", "fig-01", {"ramp_angle": 60}),
        ("ball-ramp-brake", "fig-01", {"ramp_angle": 15, "friction": 0.1, "rolling": False}),
        ("ball-ramp-brake", "fig-02", {"inner_radius": 0, "sector_angle": 120}),
    ],
)
def test_a_plate_keeps_its_labels_clear(tmp_path, method, figure, inputs, width):
    geomkit.method(method).figure(figure, **inputs).save(tmp_path / "plate.svg", width=width)
    svg = (tmp_path / "plate.svg").read_bytes()
    assert problems(svg) == []
    assert not any("left out" in text for text, _ in labels(svg))


@pytest.mark.parametrize(
    ("method", "setting", "steps", "cause"),
    [
        ("band-brake", "friction=0.5", 5, "self-locks"),
        ("band-brake", "friction=0.1 last_pitch=46", 6, "360°"),
        ("ball-ramp-brake", "friction=0.6", 9, "self-locks"),
    ],
)
@pytest.mark.slow
def test_a_refused_brake_is_drawn_up_to_the_step_that_fails(tmp_path, capsys, method, setting, steps, cause):
    settings = [word for pair in setting.split() for word in ("--set", pair)]
    assert main(["steps", method, "--out", str(tmp_path), *settings]) == 2
    assert cause in capsys.readouterr().err
    assert len(list(tmp_path.glob("step-*.svg"))) == steps


def test_the_ball_ramp_s_force_has_one_sense_on_the_disc_and_on_the_ball():
    s = geomkit.method("ball-ramp-brake").sketch()
    arrows = [e for e in record_of(s).entries if getattr(e.value, "kind", "") == "arrow"]
    on_disc = next(entry.value for entry in arrows if entry.label == "F")
    on_ball = next(entry.value for entry in arrows if any(point is s["L"] for point in entry.value.points))
    assert [float((tip - tail).x) > 0 for tail, tip in (on_disc.points, on_ball.points)] == [True, True]
