"""The numerical model against reference values, closed forms and a linear program."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq, linprog

from constructions.lobed_bearing import METHOD
from constructions.lobed_bearing.bearing import Contours, bearing_from, bearing_inputs, settings
from constructions.lobed_bearing.contact import (
    half_angle,
    intensity,
    linearised_revolutions,
    peak_pressure,
    pressure_shape,
)
from constructions.lobed_bearing.seating import gap, room, seats
from constructions.lobed_bearing.wear import history

_INPUTS = METHOD.values()
EXAMPLE = bearing_from(bearing_inputs(_INPUTS.sketch("")) | settings(_INPUTS))
CIRCLE = np.linspace(-np.pi, np.pi, 2880, endpoint=False)


def bearing(lobes=2, shaft=0.0, bore=0.0, **changes):
    return replace(EXAMPLE, contours=Contours(0.41, shaft, bore, 0, lobes, 2), **changes)


def random_contours(seed):
    draw = random.Random(seed)
    total, part = draw.uniform(0.1, 0.99), draw.random()
    lobes = draw.randint(2, 4), draw.randint(2, 4)
    return Contours(1, total * part, total * (1 - part), draw.uniform(-3, 3), *lobes)


@pytest.mark.parametrize(
    ("parts", "early", "life", "shaft_wear"),
    [
        ((2, 0), (0.034754, 0.000412), 1.1065e6, 0.00478),
        ((2, 0.1), (0.032113, 0.000439), 1.3944e6, 0.00636),
        ((2, 0.3), (0.018424, 0.006195), 1.8671e6, 0.1206),
        ((3, 0.2), (0.016766, 0.006305), 1.9095e6, 0.1228),
        ((4, 0.2), (0.012220, 0.007120), 2.5287e6, 0.1825),
        ((2, 0.3, 0.05), (0.017560, 0.003162), 1.9199e6, 0.06118),
    ],
)
def test_reference_wear(parts, early, life, shaft_wear):
    state = history(bearing(*parts, max_revolutions=1e5)).states[-1]
    assert (state.bush.max(), state.shaft.max()) == pytest.approx(early, rel=2e-3)
    whole = history(bearing(*parts))
    end = whole.states[-1]
    assert (whole.life, end.shaft.max(), end.bush.max()) == pytest.approx((life, shaft_wear, 0.3), rel=1e-3)
    assert end.bush[1:] == pytest.approx(end.bush[:0:-1], abs=1e-5)  # even in θ


@pytest.mark.parametrize(
    "seed", [*range(3), *(pytest.param(i, marks=pytest.mark.slow) for i in range(3, 20))]
)
def test_the_seat_is_the_lowest_centre_that_fits(seed):
    contours, angles = random_contours(seed), np.linspace(0, 3, 7) + seed
    found, directions = seats(contours, angles), np.stack([np.sin(CIRCLE), np.cos(CIRCLE)], axis=1)
    for angle, centre, normals, shares in zip(
        angles, found.centres, found.normals, found.shares, strict=True
    ):
        sizes = gap(contours, CIRCLE, angle)[0]
        assert (sizes - directions @ centre).min() > -1e-9  # the contours don't cross
        lowest = linprog([0, -1], A_ub=directions, b_ub=sizes, bounds=(None, None)).x
        assert centre[1] == pytest.approx(lowest[1], abs=1e-4)
        assert (shares @ np.sin(normals), shares @ np.cos(normals)) == pytest.approx((0, 1), abs=1e-12)
    assert room(contours, angles[0], 90)[0, 1] == pytest.approx(found.centres[0, 1], abs=1e-4)
    later = seats(contours, angles + math.tau / contours.shaft_lobes)
    assert later.normals == pytest.approx(found.normals, abs=1e-9)


@pytest.mark.parametrize("depth", [0.2051, 0.3, 0.409])
def test_an_oval_in_a_round_bore_has_closed_forms(depth):
    found = seats(bearing(2, depth).contours, np.array([np.pi / 2, 0.01]))
    assert np.cos(found.normals[0]) ** 2 == pytest.approx((0.41 - depth) / depth)
    assert found.conformities[0] == pytest.approx(4 * depth - 0.82)
    assert np.hypot(*found.centres[0]) == pytest.approx(2 * math.sqrt(depth * (0.41 - depth)))
    assert found.conformities[1, 0] == pytest.approx(0.41 - depth / 2 * (1 - 3 * math.cos(0.02)))


@pytest.mark.parametrize("lobes", [2, 3, 4])
def test_two_areas_begin_at_the_threshold(lobes):
    flat, onset = np.array([np.pi / lobes]), 0.82 / lobes**2
    bridged = [
        seats(bearing(lobes, onset * factor).contours, flat).bridged[0] for factor in (0.999, 1, 1.001)
    ]
    assert bridged == [False, False, True]


@pytest.mark.parametrize(("lobes", "depth"), [(2, 0.25), (3, 0.15), (3, 0.4), (4, 0.08), (4, 0.35)])
def test_normals_follow_the_flat_and_forces_are_continuous(lobes, depth):
    def balance(x):
        return (0.41 - depth / 2 * (1 - math.cos(lobes * x))) * math.tan(x) - lobes * depth / 2 * math.sin(
            lobes * x
        )

    spread = brentq(balance, 1e-3, np.pi / lobes - 1e-9)
    flats = np.array([0, 0.5, -0.9, 0.9995, 1.0005]) * spread
    found = seats(bearing(lobes, depth).contours, flats + np.pi / lobes)
    assert found.normals[:4] == pytest.approx(flats[:4, None] + [spread, -spread])
    assert not found.bridged[4]
    assert sorted(found.shares[3]) == pytest.approx([0, 1], abs=2e-3)


@pytest.mark.parametrize("conformity", [0.41, 0.005, 0, -0.2])
def test_the_pressure_carries_the_force(conformity):
    force = np.array(100.0)
    a = half_angle(EXAMPLE, force, np.array(conformity))
    carried = quad(lambda x: pressure_shape(x, np.tan(a / 2)) * np.cos(x), -a, a)[0]
    assert 50 * peak_pressure(EXAMPLE, force, a) * carried == pytest.approx(100)
    assert (a == pytest.approx(np.pi / 2)) == (conformity <= 0)


def test_a_light_load_gives_hertzs_contact():
    force, stiffness = np.array(0.01), EXAMPLE.stiffness
    a = half_angle(EXAMPLE, force, np.array(0.41))
    assert a == pytest.approx(math.sqrt(0.04 / (math.pi * stiffness * 0.41)))
    assert peak_pressure(EXAMPLE, force, a) == pytest.approx(
        math.sqrt(0.01 * stiffness * 0.41 / math.pi) / 50
    )


def test_the_linearised_life_of_round_parts():
    assert linearised_revolutions(bearing(), np.array([0.01, 0.05])) == pytest.approx(
        [28342, 145161], rel=5e-5
    )
    lives = [history(bearing(wear_limit=limit)).life for limit in (0.01, 0.05)]
    assert lives == pytest.approx([28343, 145266], rel=5e-5)
    linear = bearing(bush=replace(EXAMPLE.bush, exponent=1), wear_limit=0.01)
    assert linearised_revolutions(linear, np.array(0.01)) == pytest.approx(history(linear).life, rel=1e-4)


@pytest.mark.parametrize("power", [0.85, 1.5])
def test_round_parts_with_a_hard_shaft_have_a_closed_form(power):
    bush, hard = (
        replace(EXAMPLE.bush, threshold_stress=1e-6, exponent=power),
        replace(EXAMPLE.shaft, threshold_stress=1e9),
    )
    case, force = replace(bearing(), bush=bush, shaft=hard), np.array(100.0)
    rate = (
        math.tau
        * 50
        * intensity(case, bush, peak_pressure(case, force, half_angle(case, force, np.array(0.41))))
    )
    expected = 0.41 * (1 - (1 - 0.3 / 0.41) ** (1 - power / 2)) / (rate * (1 - power / 2))
    assert history(case).life == pytest.approx(expected, rel=1e-3)


def test_the_grid_hardly_matters_even_if_the_lobes_dont_divide_it():
    lives = [history(bearing(3, 0.2, intervals=count)).life for count in (720, 1001, 1440)]
    assert lives == pytest.approx([lives[0]] * 3, rel=3e-3)


def test_a_turned_bore_wears_as_its_mirror_image_does():
    left, right = (
        history(replace(EXAMPLE, contours=Contours(0.41, 0.15, 0.1, turn, 3, 2))) for turn in (-0.4, 0.4)
    )
    assert left.life == pytest.approx(right.life, rel=1e-4)
    assert left.states[-1].bush[1:] == pytest.approx(right.states[-1].bush[:0:-1], abs=1e-4)
