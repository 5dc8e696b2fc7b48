"""A power with any exponent: in balls, in a sweep, in a saved file, and at the edge of its domain."""

from fractions import Fraction

import mpmath
import pytest

from geomkit import InputError, Sketch, UndefinedError, equal, load, number, sqrt


@pytest.fixture
def s():
    s = Sketch()
    x, y = s.param("x", 3), s.param("pow", 1.2)  # the function's name is still free for an input
    s.result("z", x**y)
    return s


def test_its_digits_are_right(s):
    with mpmath.workdps(60):
        digits = mpmath.nstr(mpmath.mpf(3) ** mpmath.mpf("1.2"), 40)
    assert s["z"].digits(40) == (number(3) ** Fraction(6, 5)).digits(40) == digits
    assert float(2 ** s["x"]) == 8


def test_zero_to_a_positive_power_is_exactly_zero(s):
    assert s.at(x=0)["z"] == 0
    assert (sqrt(2) * sqrt(3) - sqrt(6)) ** s["pow"] == 0


@pytest.mark.parametrize(("x", "y", "cause"), [(-1, 2, "negative"), (0, 0, "zero"), (0, -1, "zero")])
def test_it_is_undefined_elsewhere(x, y, cause):
    s = Sketch()
    with pytest.raises(UndefinedError, match=cause):
        float(s.param("x", x) ** s.param("y", y))


def test_it_sweeps_and_saves(s, tmp_path):
    s.save(tmp_path / "power.json")
    rows = load(tmp_path / "power.json").sweep(x=[-1, 0, 2, 1e200], pow=[1.5])["z"]
    assert list(rows.ravel()) == pytest.approx([float("nan"), 0, 2**1.5, 1e300], nan_ok=True)


def test_a_law_of_powers_only_agrees(s):
    x, y = s["x"], s["pow"]
    assert s.claim("law", equal(x**y * x, x ** (y + 1))).verdict == "agrees"
    assert s.claim("no law", equal(x**y * x, x ** (y + 2))).verdict == "refuted"


def test_a_huge_constant_exponent_is_refused():
    with pytest.raises(InputError, match="exponent"):
        sqrt(2) ** 10**9


def test_a_vast_power_is_out_of_reach():
    with pytest.raises(UndefinedError, match="out of reach"):
        float(10 ** (10**9000 * sqrt(2)))
