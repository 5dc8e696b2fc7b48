"""A row is its own: it equals its replay where floats, or its neighbours, would say otherwise."""

import math
from fractions import Fraction

import numpy as np
import pint
import pytest

from geomkit import (
    GeomkitWarning,
    InputError,
    Sketch,
    angle,
    cos,
    distance,
    maximum,
    pi,
    sign,
    sin,
    sqrt,
    where,
)
from geomkit.exact import real_roots
from geomkit.exact.arrays import batch, exact_rows, extended
from tests.drawing.growing import strip
from tests.sweep.test_arrays import assert_rows_equal_replays


def of_x(formula, start=0.5):
    s = Sketch()
    s.result("y", formula(s.param("x", start)))
    return s


def fixed(s, *places):
    return [s.point(None, *each) for each in places]


def test_a_zero_on_one_side_of_a_kink_does_not_reach_the_other():
    s = Sketch()
    A, B, P = fixed(s, (0, 0), (1, 0), (s.param("x", 0.5), 0))
    s.result("y", where(distance(A, P) + distance(P, B) > distance(A, B), 1, 0))
    assert list(s.sweep(x=[0.2, 0.4, 0.6, 1.0000000001])["y"]) == [0, 0, 0, 1]
    faint = of_x(lambda x: sign((sqrt((x - 1) * (x - 1)) + x - 1) / 10**40 + (x + 1 - x - 1)))
    assert list(faint.sweep(x=[0.2, 0.4, 0.6, 2])["y"]) == [0, 0, 0, 1]


def test_a_straight_angle_is_pi_in_every_row():
    s = Sketch()
    x = s.param("x", 1)
    A, B, C = fixed(s, (-x / 3, -x / 7), (0, 0), (x / 9, x / 21))
    s.result("y", sign(angle(A, B, C) - pi + x / 10**12))
    assert list(s.sweep(x=[1, 2, 3])["y"]) == [1, 1, 1]


def test_a_number_below_any_fixed_precision_keeps_its_sign():
    tiny = of_x(lambda x: sign((x + 1) * (x - 1) + 1 + x / 10**400 - x * x))
    assert list(tiny.sweep(x=[1, 2, 3, -1, -2, -3])["y"]) == [1, 1, 1, -1, -1, -1]


def against_a_triangle(curve):
    s = Sketch()
    triangle = s.polygon(*fixed(s, (0, 0), (4, 0), (0, 4)))
    s.result("xs", [each.x for each in s.intersections(triangle, curve(s, s.param("h", 1)))])
    return s


def test_a_line_that_comes_to_lie_along_an_edge_overlaps_it():
    s = against_a_triangle(lambda s, h: s.line(*fixed(s, (-1, h), (9, h))))
    first, second = assert_rows_equal_replays(s, h=[1, 0])["status"]
    assert first == "ok" and "overlap" in second


def test_a_segment_that_comes_to_end_at_a_corner_is_noticed():
    s = against_a_triangle(lambda s, h: s.segment(*fixed(s, (-3, 0), (-h, 0))))
    assert_rows_equal_replays(s, h=[2, 1, 0])
    s = against_a_triangle(lambda s, h: s.segment(*fixed(s, (6, 0), (4, h))))
    assert_rows_equal_replays(s, h=[2, 1, 0])


@pytest.mark.parametrize(
    ("pole", "given"),
    [
        (0.1, np.float32([0.1, 0.2])),
        (0.1, np.float16([0.1, 0.2])),
        (Fraction(1, 3), [Fraction(1, 3), 1]),
        (Fraction(1, 3), ["1/3", "1"]),
        (sqrt(2), [sqrt(2), 1]),
        (2**53 + 1, [2**53 + 1, 2**53]),
        (2**53 + 1, [2**53 + 1, 0.5]),
        (0.1, [np.float32(0.1), 0.2]),
    ],
)
def test_an_input_means_what_it_means_to_a_replay(pole, given):
    s = of_x(lambda x: 1 / (x - pole))
    at_pole, beside = s.sweep(x=given)["y"]
    assert np.isnan(at_pole) and beside == pytest.approx(float(s.at(x=given[1])["y"]), rel=1e-9)


@pytest.mark.parametrize("wave", [sin, cos])
@pytest.mark.parametrize("rate", [10**9, 10**13, 10**40])
def test_a_fast_wave_is_right_in_every_row(wave, rate):
    xs = np.linspace(1, 2, 1500)
    expected = [float(wave(Fraction(str(x)) * rate)) for x in xs]
    np.testing.assert_allclose(of_x(lambda x: wave(x * rate)).sweep(x=xs)["y"], expected, 0, 1e-9)


def test_a_small_root_beside_a_huge_one_is_right():
    s = of_x(lambda x: real_roots([20, 24, x * x])[1])
    assert_rows_equal_replays(s, x=[1, 1e-3, 1e-5, 1e-7, 1e-10])


def test_a_maximum_of_equals_needs_no_sign_and_still_gives_one():
    s = of_x(lambda x: maximum(x / 3 * 3 - x + x / 10**30, 0) * 10**30)
    np.testing.assert_allclose(s.sweep(x=[-2, -1, 1, 2, 3])["y"], [0, 0, 1, 2, 3], 0, 1e-9)


def test_the_doubt_of_a_maximum_survives_taking_an_arm_away():
    s = Sketch()
    x, y = s.param("x", 1), s.param("y", 1)
    rough = (x * 10**10 + y) - x * 10**10
    s.result("gaps", [maximum(rough, limit) - rough for limit in range(2, 10)])
    xs = np.linspace(1.1, 1.9, 20)
    expected = np.arange(2, 10) - xs[:, None]
    np.testing.assert_allclose(s.sweep(x=xs, y=xs)["gaps"], expected, 1e-9)


def test_twice_the_digits_are_doubted_too():
    assert_rows_equal_replays(of_x(lambda x: abs((1 + x) ** 2 - 1 - 2 * x) / (x * x)), x=[1.3e-14, 1.3e-16])
    assert_rows_equal_replays(of_x(lambda x: abs(sqrt(x * x + 1) - x)), x=[4.78e39])
    hidden_zero = of_x(lambda x: sqrt(maximum(0, 5000**2 - (x * cos(pi / 2)) ** 2 - x * x)))
    assert_rows_equal_replays(hidden_zero, x=[4999.99, 4999.999, 4999.9999])


def test_a_ratio_of_rounding_errors_is_not_trusted():
    s = of_x(lambda x: (excess := sqrt(x * x + 1e-40) - x) / sqrt(excess * excess))
    assert list(s.sweep(x=np.arange(1, 40) / 10)["y"]) == [1] * 39


def test_a_chaotic_map_is_right_in_every_row():
    def iterated(x):
        for _ in range(45):
            x = 4 * x * (1 - x)
        return x

    assert_rows_equal_replays(of_x(iterated), x=np.linspace(0.1, 0.9, 400))


def test_a_choice_by_a_number_too_small_for_a_float():
    s = Sketch()
    s.result("y", where(s.param("c", Fraction(1, 10**400)) > 0, s.param("x", 1), 0))
    assert list(s.sweep(x=[2, 3])["y"]) == [2, 3]


def test_a_long_strip_is_accurate_with_no_row_worked_exactly(monkeypatch):
    monkeypatch.delattr(exact_rows.ExactRows, "exactly")
    sides = np.linspace(100, 200, 50)
    table = strip(300).sweep(side=sides)
    np.testing.assert_allclose(table["P298.y"], 0, atol=1e-9)
    np.testing.assert_allclose(table["P299.y"], sides * np.sqrt(3) / 2, rtol=1e-9)


@pytest.mark.skipif(not extended.IS_AVAILABLE, reason="needs the long floats of x86")
def test_a_near_miss_of_the_tolerance_needs_no_pairs_of_floats(monkeypatch):
    monkeypatch.delattr(batch, "doubled")
    xs = np.linspace(1, 2, 200)
    np.testing.assert_allclose(of_x(lambda x: (x + 2 * 10**7) - 2 * 10**7).sweep(x=xs)["y"], xs, 0, 1e-11)


@pytest.mark.parametrize("has_long_floats", [False, extended.IS_AVAILABLE])
@pytest.mark.parametrize("large", [10**power for power in range(6, 22, 2)])
def test_each_degree_of_cancelling_is_mended(monkeypatch, has_long_floats, large):
    monkeypatch.setattr(extended, "IS_AVAILABLE", has_long_floats)
    xs = np.linspace(0.1, 2, 40)
    s = of_x(lambda x: cos((x + large) - large) + sqrt(x / 3 * 3 - x) + maximum(x, 1))
    np.testing.assert_allclose(s.sweep(x=xs)["y"], np.cos(xs) + np.maximum(xs, 1), 1e-9)
    s = of_x(lambda x: cos((x + large) - large) + maximum(x, 1))
    np.testing.assert_allclose(s.sweep(x=xs)["y"], np.cos(xs) + np.maximum(xs, 1), 1e-9)


def solving(function, argument, **options):
    s = Sketch()
    s.result("y", s.numerical(function, argument(s.param("x", 0.05)), **options))
    return s


def test_a_solver_gets_the_very_inputs_of_a_replay():
    assert list(solving(math.floor, lambda x: 100 * x).sweep(x=[0.29, 0.57])["y"]) == [29, 57]
    assert solving(math.acos, lambda x: x * 3 / 0.3).sweep(x=0.1)["y"] == 0


@pytest.mark.parametrize("vectorized", [False, True])
def test_a_solver_gets_a_small_input_with_its_digits(vectorized):
    xs = np.array([1e-12, 1e-17])
    table = solving(np.log, lambda x: sqrt(1 + x) - 1, vectorized=vectorized).sweep(x=xs)
    np.testing.assert_allclose(table["y"], np.log(xs / 2), 1e-9)


def test_what_stands_beside_a_solver_is_accurate_too():
    s = Sketch()
    x = s.param("x", 1)
    s.result("y", where(x > 5, s.numerical(math.exp, x), (1 - cos(x)) / (x * x)))
    np.testing.assert_allclose(s.sweep(x=[1e-8, 1e-6, 6])["y"], [0.5, 0.5, math.exp(6)], 1e-9)


def test_a_refusal_quotes_true_numbers():
    s = Sketch()
    x = s.param("x", 2)
    s.require(x > 1, "gap {}, ratio {}", 0.3 - 3 * x, (1 - cos(x)) / (x * x))
    touching, small, undefined = s.sweep(x=[0.1, 1e-9, 0])["status"]
    assert (touching, small) == ("gap 0, ratio 0.4996", "gap 0.3, ratio 0.5")
    assert "division by zero" in undefined


def test_an_array_with_a_unit_is_converted():
    s = Sketch()
    s.result("y", 2 * s.param("x", 1, unit="N·m"))
    assert s.sweep(x=pint.Quantity([[0.1], [2]], "kN*m"))["y"].tolist() == [[200], [4000]]
    with pytest.raises(InputError, match="mm"):
        s.sweep(x=pint.Quantity([1, 2], "mm"))


def test_the_few_rows_that_pass_a_check_keep_their_places():
    s = Sketch()
    x, y = s.param("x", 0), s.param("y", 0)
    s.require(y < 3, "too high")
    s.warn_if(x > 99, "far")
    s.result("both", [x, x * y])
    with pytest.warns(GeomkitWarning, match="In 600 of 30,000 rows"):
        table = s.sweep(x=np.c_[:300], y=range(100))
    assert (table["status"][:, :3] == "ok").all() and (table["status"][:, 3:] == "too high").all()
    assert (table["both"][:, :3, 1] == np.c_[:300] * np.arange(3)).all()
    assert np.isnan(table["both"][:, 3:]).all()


def test_a_sweep_passes_on_its_rows_warnings():
    s = of_x(lambda x: x)
    s.warn_if(s["x"] > 1, "{} is a lot.", s["x"])
    with pytest.warns(GeomkitWarning, match="In 2 of 3 rows: … is a lot."):
        s.sweep(x=[1, 2, 3])
