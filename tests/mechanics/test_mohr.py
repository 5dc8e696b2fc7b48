"""Mohr's circle, against NumPy's eigenvectors."""

import math
import random

import numpy as np
import pytest

from geomkit import InputError, Sketch, degrees, mechanics, sqrt

SPECIAL = [(0, 0, 0), (50, 50, 0), (80, 0, 0), (0, 80, 0), (-30, -90, 0), (0, 0, 25), (0, 0, -25), (7, 7, -3)]


def stated(*values):
    s = Sketch()
    given = [
        s.param(name, value, unit="MPa") for name, value in zip(("sx", "sy", "txy"), values, strict=True)
    ]
    return s, mechanics.mohr(s, *given)


def check(values, s1, s2, angle_in_degrees):
    sx, sy, txy = values
    tensor, turn = np.array([[sx, txy], [txy, sy]], float), math.radians(angle_in_degrees)
    assert [s2, s1] == pytest.approx(np.linalg.eigvalsh(tensor), abs=1e-9)
    normal = np.array([math.cos(turn), math.sin(turn)])
    assert tensor @ normal == pytest.approx(s1 * normal, abs=1e-9)
    assert -90 < angle_in_degrees <= 90


def test_the_reference_answer():
    s, found = stated(80, -20, 40)
    assert (found.s1, found.s2, found.tau_max) == (30 + sqrt(4100), 30 - sqrt(4100), sqrt(4100))
    assert degrees(found.angle).digits(4) == "19.33"
    assert [claim.verdict for claim in s.claims] == ["proved"] * 3


@pytest.mark.parametrize(
    "values", [*SPECIAL, *(random.Random(n).sample(range(-99, 99), 3) for n in range(12))]
)
def test_stated_and_replayed(values):
    sx, sy, txy = values
    for s in (stated(*values)[0], stated(80, -20, 40)[0].at(sx=sx, sy=sy, txy=txy)):
        assert {claim.verdict for claim in s.claims} == {"proved"} and not s.warnings
        check(values, *(float(s[f"mohr.{name}"]) for name in ("s1", "s2", "angle")))


@pytest.mark.parametrize("start", [(80, -20, 40), (0, 0, 0)])
def test_a_sweep_through_every_sign(start):
    grid = np.meshgrid(*[[-30, 0, 30]] * 3)
    rows = stated(*start)[0].sweep(sx=grid[0], sy=grid[1], txy=grid[2])
    assert set(rows["status"].flat) == {"ok"}
    for at in np.ndindex(3, 3, 3):
        check([axis[at] for axis in grid], *(rows[f"mohr.{name}"][at] for name in ("s1", "s2", "angle")))


@pytest.mark.slow
@pytest.mark.parametrize("values", SPECIAL)
def test_special_states_are_drawn(values, tmp_path):
    s, _ = stated(*values)
    s.save(tmp_path / "circle.html")
    assert len(s.save_steps(tmp_path)) == 5 and not s.warnings


def test_two_circles_share_a_sketch_and_leave_its_names_free():
    s = Sketch()
    first, second = mechanics.mohr(s, 3, -3, 4), mechanics.mohr(s, 10, 0, 0, unit="ksi")
    s.result("s1", first.s1)
    s.point("X", 0, 0)
    assert (s["mohr.s1"], s["mohr2.s1"], s.unit_of(s["X"]), second.s2) == (5, 10, "mm", 0)


def test_stresses_in_two_units_are_refused():
    s = Sketch()
    with pytest.raises(InputError, match="in MPa and in kPa"):
        mechanics.mohr(s, s.param("a", 1, unit="MPa"), s.param("b", 1, unit="kPa"), 0)
    assert not s.steps
