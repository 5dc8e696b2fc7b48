"""The numerical model against reference values, closed forms and the paper's own solver."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from constructions.bushing_wear import METHOD
from constructions.bushing_wear.history import history
from constructions.bushing_wear.pair import Pair, pair_inputs
from constructions.bushing_wear.rates import revolution

EXAMPLE = Pair.of(pair_inputs(METHOD.values().sketch("")))
LINEAR = replace(EXAMPLE, bush_exponent=1, shaft_exponent=1, bush_wear_at_zero=0, shaft_wear_at_zero=0)


def random_pair(seed):
    draw = random.Random(seed).uniform
    radius, bush = draw(5, 120), 10 ** draw(-11, -7)
    shaft = bush * 10 ** draw(-2, 0.5)
    return Pair(
        radius, radius * draw(0.001, 0.01), draw(10, 100), 10 ** draw(2.5, 5), draw(5, 50),
        radius * draw(0.005, 0.03), math.radians(draw(2, 40)),
        bush * draw(0, 0.1), bush, draw(0.5, 2.5), shaft * draw(0, 0.1), shaft, draw(0.5, 2.5),
    )  # fmt: skip


def laws(pair):
    """B1 and B2."""
    return (
        pair.bush_rise / pair.stable_pressure**pair.bush_exponent,
        pair.shaft_rise / pair.stable_pressure**pair.shaft_exponent,
    )


def right_sides(pair, angle, u12, u2):
    """(20) and (8), with the pressure (12) written as the paper has it."""
    r, (B1, B2) = pair.shaft_radius, laws(pair)
    idle = u2 + math.tau * r * pair.bush_wear_at_zero

    def p(a):
        return (max(0, u12 * math.cos(a) - idle) / (math.tau * r * B1)) ** (1 / pair.bush_exponent)

    edge = min(angle, math.acos(min(1, idle / u12)))
    worn = pair.shaft_wear_at_zero * angle + B2 * quad(lambda a: p(a) ** pair.shaft_exponent, 0, edge)[0]
    return 2 * r * quad(lambda a: p(a) * math.cos(a), 0, edge)[0], 2 * r * worn


@pytest.mark.parametrize(
    "row",
    [
        (0, 11.225, 0.00097513, 0, 12.915, 9.6045e-8, 1.8241e-9),
        (1e4, 14.983, 0.0017785, 1.809e-5, 9.7684, 7.0089e-8, 1.7994e-9),
        (1e5, 26.655, 0.0061465, 1.7932e-4, 5.7639, 3.9530e-8, 1.7971e-9),
        (1e6, 50.664, 0.031836, 0.0018733, 3.6701, 2.5213e-8, 1.9466e-9),
        (1e7, 75.983, 0.24217, 0.020767, 3.3224, 2.3148e-8, 2.1481e-9),
        (3e7, 81.319, 0.70549, 0.064034, 3.3231, 2.3176e-8, 2.1712e-9),
    ],
)
def test_reference_states(row):
    state = history(replace(EXAMPLE, wear_limit=1)).after(row[0])
    now = state.next
    found = (math.degrees(now.angle), state.drop, state.shaft_wear, now.peak, now.sinking, now.shaft_wear)
    assert found == pytest.approx(row[1:], rel=2e-4, abs=0)


def test_the_edge_unloads_late_in_life():
    assert 1.0e7 < history(EXAMPLE).edge_unloading() < 1.2e7
    assert history(replace(EXAMPLE, bush_wear_at_zero=0)).edge_unloading() is None


@pytest.mark.parametrize(("load", "clearance"), [(5000, 0.1), (800, 0.03), (30000, 0.5)])
def test_linear_law_with_a_hard_shaft_has_a_closed_form(load, clearance):
    pair = replace(LINEAR, shaft_wear_at_stable=0, load=load, diametral_clearance=clearance)
    end, q = history(pair).states[-1], pair.line_load
    a = math.acos(pair.clearance / (pair.clearance + pair.wear_limit))
    rise = (a / math.cos(a) - math.sin(a)) - (
        pair.start_angle / math.cos(pair.start_angle) - math.sin(pair.start_angle)
    )
    assert end.revolutions == pytest.approx(pair.clearance * rise / (math.tau * laws(pair)[0] * q), rel=1e-7)
    angles = np.linspace(-0.99 * a, 0.99 * a, 9)
    assert end.next.pressure(angles) == pytest.approx(q * np.cos(angles) / (25 * (a + math.sin(2 * a) / 2)))


@pytest.mark.parametrize("ratio", [1, 0.2])
def test_linear_laws_tend_to_a_steady_angle(ratio):
    pair = replace(LINEAR, shaft_wear_at_stable=1e-9 / ratio, wear_limit=1e5)
    steady = brentq(lambda a: math.tan(a) - a - math.pi * ratio, 0.1, 1.57)
    assert history(pair).states[-1].next.angle == pytest.approx(steady, rel=1e-5)


def test_the_papers_own_iteration_reaches_the_same_root():
    angle, u12, u2 = math.radians(50), 1e-8, 0
    for _ in range(200):
        carried, u2 = right_sides(EXAMPLE, angle, u12, u2)
        u12 += 1e-10 * (EXAMPLE.line_load - carried)  # (24), with K tuned for this case
    now = revolution(EXAMPLE, angle)
    assert (now.sinking, now.shaft_wear) == pytest.approx((u12, u2), rel=1e-8, abs=0)


def test_plain_blocks_approach_the_life():
    drop, thinned, n = history(EXAMPLE).states[0].drop, 0, 0
    while drop < EXAMPLE.wear_limit:
        now = revolution(EXAMPLE, math.acos((0.05 + thinned) / (0.05 + drop)))
        block = min(0.01 * drop, 1.000001 * (EXAMPLE.wear_limit - drop)) / now.sinking
        drop, thinned, n = drop + block * now.sinking, thinned + block * now.shaft_wear, n + block
    assert n == pytest.approx(history(EXAMPLE).states[-1].revolutions, rel=4e-4)


@pytest.mark.parametrize(
    "seed", [*range(4), *(pytest.param(i, marks=pytest.mark.slow) for i in range(4, 30))]
)
def test_invariants_away_from_the_example(seed):
    pair = random_pair(seed)
    states = history(pair).states
    for name in ("revolutions", "drop", "shaft_wear"):
        assert np.all(np.diff([getattr(state, name) for state in states]) >= 0)
    for state in states[::7]:
        now = state.next
        assert 0 < now.angle < math.pi / 2
        cosine = math.cos(now.angle)
        assert (pair.clearance * (1 - cosine) + state.shaft_wear) / cosine == pytest.approx(
            state.drop
        )  # (17)
        found = right_sides(pair, now.angle, now.sinking, now.shaft_wear)
        assert found == pytest.approx((pair.line_load, now.shaft_wear), rel=1e-5, abs=0)
        pressure = now.pressure(np.linspace(-1.5, 1.5, 31))
        assert pressure == pytest.approx(pressure[::-1])
        assert pressure.max() == pytest.approx(now.peak) == pressure[15]


def test_faster_wear_only_shortens_the_life():
    names = [f"{part}_wear_at_{level}" for part in ("bush", "shaft") for level in ("zero", "stable")]
    fast = history(replace(EXAMPLE, **{name: 7 * getattr(EXAMPLE, name) for name in names})).at_drop(0.1)
    slow = history(EXAMPLE).at_drop(0.1)
    assert (7 * fast.revolutions, fast.next.angle) == pytest.approx((slow.revolutions, slow.next.angle))


@pytest.mark.parametrize(("factor", "change"), [(0.5, 0.0004), (2, -0.004)])
def test_the_start_angle_hardly_matters(factor, change):
    lives = [
        history(replace(EXAMPLE, start_angle=times * EXAMPLE.start_angle)).states[-1] for times in (factor, 1)
    ]
    assert lives[0].revolutions / lives[1].revolutions - 1 == pytest.approx(change, rel=0.2)
