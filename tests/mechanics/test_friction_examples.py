"""The ladder, the drum brake and the slider-crank, against equilibrium and integration in floats."""

import cmath
import math
import runpy
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import quad

from geomkit import ConstructionError, load

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
BRAKE = {"R": 150, "a": 112, "h": 120, "beta": 14, "theta1": 20, "theta2": 130, "mu": 0.4, "P": 2}


@cache
def example(name):
    return runpy.run_path(str(EXAMPLES / f"{name}.py"))["sketch"]


def cross(a, b):
    return (a.conjugate() * b).imag


@pytest.mark.parametrize(
    ("theta", "mu_A", "mu_B"), [(58, 0.35, 0.25), (40, 0.5, 0), (70, 0.1, 0.6), (10, 0.9, 1.2)]
)
def test_the_ladder_is_in_balance_with_full_friction_at_both_ends(theta, mu_A, mu_B):
    ladder = example("ladder").at(theta=theta, mu_A=mu_A, mu_B=mu_B, L=4, weight=700)
    top, floor, wall = cmath.rect(4, math.radians(theta)), complex(mu_A, 1), complex(-1, mu_B)
    equations = [
        [floor.real, wall.real, 0],
        [floor.imag, wall.imag, 0],
        [0, cross(top, wall), -175 * top.real],
    ]
    on_floor, on_wall, reach = np.linalg.solve(equations, [0, 700, 0])
    found = [float(ladder[name]) for name in ("floor", "wall", "reach")]
    assert found == pytest.approx([abs(on_floor * floor), abs(on_wall * wall), reach])
    assert {claim.verdict for claim in ladder.claims} == {"proved"}
    assert not ladder.warnings


def test_a_ladder_that_never_slips_says_so():
    with pytest.raises(ConstructionError, match="doesn't slip"):
        example("ladder").at(theta=75)


def shoe(side, R, a, h, beta, theta1, theta2, mu, P):
    """The torque and the pivot's force, by summing the lining's pressure and friction."""

    def outward(theta):
        return -1j * cmath.exp(1j * side * (math.radians(beta) + theta))

    def traction(theta):
        return outward(theta) * complex(-1, -mu) * math.sin(theta)

    def summed(function):
        return quad(function, math.radians(theta1), math.radians(theta2), complex_func=True)[0]

    pivot = a * outward(0)
    moment = summed(lambda theta: cross(R * outward(theta) - pivot, traction(theta))).real
    pressure = -cross(1j * h - pivot, side * P + 0j) / moment
    torque = -pressure * summed(lambda theta: cross(R * outward(theta), traction(theta))).real
    return torque, abs(side * P + pressure * summed(traction))


@pytest.mark.parametrize(
    "changes", [{}, {"mu": 0.7}, {"theta1": 0, "theta2": 100, "beta": 0}, {"R": 175, "a": 125, "P": 0}]
)
def test_the_drum_brake_against_integration(changes):
    brake = example("drum_brake").at(**changes)
    for i, side in ((1, 1), (2, -1)):
        found = float(brake[f"T{i}"]), abs(float(brake[f"S{i}"].size))
        assert found == pytest.approx(shoe(side, **BRAKE | changes))
    assert {claim.verdict for claim in brake.claims} == {"proved"}
    assert not brake.warnings


def test_the_brake_is_refused_just_where_the_leading_shoe_locks():
    frictions = np.linspace(0.7, 0.76, 7)
    rows = example("drum_brake").sweep(mu=frictions)
    locked = [shoe(1, **BRAKE | {"mu": mu})[0] < 0 for mu in frictions]
    assert ["locks itself" in status for status in rows["status"]] == locked
    assert 0 < sum(locked) < len(locked)


def pump(theta, push, mu):
    """The torque, from the force along a common tangent of the two friction circles on the rod."""
    crank, rho = cmath.rect(70, math.radians(theta)), 30 * math.sin(math.atan(mu))
    rod = complex(math.sqrt(190**2 - crank.imag**2), -crank.imag)
    swing = -crank.real / rod.real
    gain = (crank.imag + swing**2 * rod.imag) / rod.real
    load = push - 8 * 80**2 * (-crank + complex(-(swing**2), gain) * rod).real / 1000
    slide = np.sign(-crank.imag - swing * rod.imag)
    pull = np.sign(load)  # the rod is in tension if the load draws the piston away
    along = rod / 190 * cmath.exp(1j * math.asin(pull * rho * (np.sign(swing) - 1) / 190))
    size = abs(load) / (along.real + slide * pull * mu * abs(along.imag))
    return -cross(crank, along) * pull * size + 2 * rho * size


def test_the_saved_slider_crank_follows_a_whole_turn_with_its_checks_proved(tmp_path):
    example("slider_crank_forces").save(tmp_path / "pump.json")
    copy = load(tmp_path / "pump.json")
    grid = np.meshgrid(np.arange(10, 360, 25), [-6000, 0, 6000], [0, 0.2, 0.5])
    rows = copy.sweep(theta=grid[0], push=grid[1], mu=grid[2])
    assert rows["kinetostatics.torque"] == pytest.approx(np.vectorize(pump)(*grid))
    assert (np.diff(rows["kinetostatics.torque"], axis=2) > 0).all()
    assert {claim.verdict for claim in copy.at(theta=200).claims} == {"proved"}
