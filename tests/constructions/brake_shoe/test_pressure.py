import numpy as np
import pytest
from scipy.optimize import fsolve

import geomkit
from tests.constructions.brake_shoe.by_hand import DEFAULTS, cross

METHOD = geomkit.method("brake-shoe")


def by_quadrature(s, sense):
    """The resultant, its moment and the end loads, from 40,000 elements."""
    given = {name: float(value) for name, value in s.inputs.items()}
    E, D, S, C = (complex(*map(float, s[name])) for name in ("E", "D1", "S1", "C1"))
    count, wrap = 40_000, np.radians(given["wrap_angle"])
    angles = wrap * ((np.arange(count) + 0.5) / count - 0.5)
    spots = C * np.exp(1j * angles)
    P, G = -given["push"] + 0j, -1j * given["weight"]

    def loads(ab):
        return np.maximum(0, ab[0] * np.cos(angles) + ab[1] * np.sin(angles))

    def forces(ab):
        return loads(ab) * spots * (1 + 1j * sense * given["friction"]) * wrap / count

    def balance(ab):
        return [
            cross(spots - E, forces(ab)).sum() + cross(D - E, P) + cross(S - E, G),
            cross(spots - D, forces(ab)).sum() + cross(S - D, G) + sense * 1000 * given["hinge_moment"],
        ]

    ab = fsolve(balance, [40, 0])
    return abs(forces(ab).sum()), -cross(spots - C, forces(ab)).sum() / 1000, loads(ab)[-1], loads(ab)[0]


@pytest.mark.parametrize(
    ("inputs", "lifted"),
    [
        ({}, []),
        ({"wrap_angle": 25, "friction": 0.4}, ["bottom_forward"]),
        ({"wrap_angle": 20, "friction": 0.4, "wedge_wear": 0}, ["top_reverse", "bottom_forward"]),
    ],
)
def test_against_quadrature(inputs, lifted):
    s = METHOD.sketch(**DEFAULTS | inputs, states=1)
    for direction, sense in (("forward", -1), ("reverse", 1)):
        names = ("continuum_F", "continuum_M", "pressure_top", "pressure_bottom")
        found = [float(s[f"{name}_{direction}"]) for name in names]
        assert found == pytest.approx(by_quadrature(s, sense), rel=2e-4, abs=1e-2)
    assert all(float(s[f"pressure_{end}"]) == 0 for end in lifted)


def test_the_dual_worn_arc_lifts_off_forward():
    s = METHOD.sketch()
    ends = [float(s[f"dual_pressure_{end}"]) for end in ("top_reverse", "bottom_reverse", "bottom_forward")]
    assert ends == pytest.approx([83.6, 28.2, 0], abs=0.05)


def test_a_shoe_that_cannot_reach_the_wheel_when_released_says_so():
    assert "can't touch the wheel" in METHOD.sketch(clearance=200).warnings[0]
