"""The examples, each against a calculation that shares nothing with its construction."""

import cmath
import math
import runpy
from functools import cache
from pathlib import Path

import pytest
from scipy.optimize import brentq

from geomkit import ConstructionError

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"


@cache
def example(name):
    return runpy.run_path(str(EXAMPLES / f"{name}.py"))["sketch"]


def at(point):
    return complex(float(point.x), float(point.y))


def cross(a, b):
    return (a.conjugate() * b).imag


@pytest.mark.parametrize("name", sorted(each.stem for each in EXAMPLES.glob("*.py")))
def test_every_claim_is_proved_and_every_step_drawn(name, tmp_path):
    sketch = example(name)
    is_numerical = any(step.tool == "numerical" for step in sketch.steps)
    assert {each.verdict for each in sketch.claims} == ({"proved", "agrees"} if is_numerical else {"proved"})
    assert not sketch.warnings
    assert len(sketch.save_steps(tmp_path)) == len(sketch.steps)


@pytest.mark.parametrize(("R", "r", "Q"), [(60, 25, (170, 0)), (80, 79, (-100, 200)), (30, 1, (0, -32))])
def test_the_belts_length(R, r, Q):
    span = math.hypot(*Q)
    slope = math.asin((R - r) / span)
    expected = 2 * span * math.cos(slope) + math.pi * (R + r) + 2 * slope * (R - r)
    assert float(example("pulleys").at(R=R, r=r, Q=Q)["belt_length"]) == pytest.approx(expected)


def test_the_pentagons_corners_are_roots_of_unity():
    pentagon = example("pentagon").at(R=3)
    expected = [3j * cmath.exp(2j * math.pi * i / 5) for i in range(5)]
    assert [at(pentagon[name]) for name in "ABCDE"] == pytest.approx(expected)


def slider_crank(degrees, mu, crank=70, rod=190, pin=18, push=1000):
    """The rod's force and the torque by the balance of power, with speeds from finite differences."""

    def pose(theta):
        A = cmath.rect(crank, theta)
        B = A.real + math.sqrt(rod**2 - A.imag**2)
        return A, B, cmath.phase(B - A)

    theta, step, rho = math.radians(degrees), 1e-6, pin * math.sin(math.atan(mu))
    (A, B, _), (_, behind, was), (_, ahead, will) = (pose(theta + each) for each in (0, -step, step))
    speed, swing = (ahead - behind) / (2 * step), round((will - was) / (2 * step), 8)
    piston = math.copysign(push, speed)

    def moment_on_rod(guide):
        force = complex(piston, guide)
        resisting = math.copysign(1, swing - 1) + (swing > 0) - (swing < 0)
        return cross(B - A, force) - rho * abs(force) * resisting

    force = abs(complex(piston, brentq(moment_on_rod, -10 * push, 10 * push)))
    return force, (piston * speed - rho * force * (1 + abs(swing - 1) + abs(swing))) / 1000


@pytest.mark.parametrize("mu", [0, 0.3])
@pytest.mark.parametrize("theta", [3, 55, 90, 130, 215, 270, 305])
def test_the_slider_crank_in_every_quadrant(theta, mu):
    sketch = example("slider_crank").at(theta=theta, mu=mu)
    force, torque = slider_crank(theta, mu)
    assert (abs(float(sketch["rod_force"])), float(sketch["torque"])) == pytest.approx((force, torque))
    assert (float(sketch["rod_force"]) > 0) == (theta < 180)
    assert bool(sketch.warnings) == (torque < 0)
    assert {each.verdict for each in sketch.claims} == {"proved"}


@pytest.mark.parametrize("theta", [0, 180])
def test_the_slider_crank_gives_no_torque_at_a_dead_centre(theta):
    assert float(example("slider_crank").at(theta=theta, mu=0)["torque"]) == 0


@pytest.mark.parametrize("theta", [0, 110, 200, 290])
def test_the_coupler_point_stays_on_its_branch_and_its_curve(theta):
    A = cmath.rect(30, math.radians(theta))
    diagonal = abs(100 - A)
    coupler = cmath.phase(100 - A) + math.acos((90**2 + diagonal**2 - 65**2) / (2 * 90 * diagonal))
    P = A + cmath.rect(60, coupler + math.acos((90**2 + 60**2 - 55**2) / (2 * 90 * 60)))
    assert at(example("four_bar").at(theta=theta)["P"]) == pytest.approx(P)
    assert at(example("four_bar")["coupler curve"].samples[theta // 5]) == pytest.approx(P)


def test_a_linkage_that_cant_close_says_by_how_much():
    with pytest.raises(ConstructionError, match=r"Step 2: .* by 15 mm"):
        example("four_bar").at(theta=180, rocker=25)
