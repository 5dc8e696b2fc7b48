import math

import numpy as np
import pytest

from geomkit import InputError, Sketch, angle, degrees, distance
from geomkit.publish.worksheet.pencil import answers
from geomkit.publish.worksheet.variants import variants


def triangle(side):
    s = Sketch("Triangle")
    r, A, B = s.param("r", side, unit="mm"), s.point("A", 0, 0), s.point("B", 100, 0)
    with s.step("Strike two arcs"):
        C = s.meet("C", s.circle(A, radius=r), s.circle(B, radius=r), left_of=(A, B))
    with s.step("Go on along AC"):
        D = s.lay_off("D", C, s.line(A, C), 30)
        s.result("height", C.y, unit="mm")
        s.result("BD", distance(B, D), unit="mm")
        s.result("opening", degrees(angle(B, A, D)), unit="deg")
        s.result("double", 2 * r, unit="mm")
    return s


def by_name(sketch, scale=1, given=0):
    results, points = answers(sketch._record, given, {"": scale})
    return {each.name: each for each in results + points}


@pytest.mark.parametrize("side", [100, 52])
def test_tolerances_are_the_scatter_of_simulated_drawings(side):
    slips = np.random.default_rng(1).normal(0, 0.25, (4, 100_000))
    first, second = side + slips[:2]
    x = (first**2 - second**2 + 100**2) / 200
    C = x + 1j * np.sqrt(first**2 - x**2)
    D = C + 30 * C / abs(C) + slips[2] + 1j * slips[3]
    found = by_name(triangle(side))
    simulated = {"height": C.imag, "BD": abs(D - 100), "opening": np.angle(D, deg=True), "C": C, "D": D}
    assert {name: found[name].tolerance for name in simulated} == pytest.approx(
        {name: values.std() for name, values in simulated.items()}, rel=0.015
    )
    assert found["double"].tolerance == 0


def test_the_shallow_crossing_is_blamed():
    assert by_name(triangle(100))["opening"].tolerance < by_name(triangle(51))["opening"].tolerance / 3
    assert (by_name(triangle(51))["D"].step, by_name(triangle(51), given=1)["D"].step) == (1, 2)


def test_a_reduced_drawing_is_that_much_coarser():
    assert by_name(triangle(80), 5)["BD"].tolerance == pytest.approx(
        5 * by_name(triangle(80))["BD"].tolerance
    )


def test_an_error_is_carried_where_a_coordinate_is_a_constant():
    s = Sketch()
    with s.step("Plot a point"):
        P = s.polar("P", s.point(None, 0, 0), 40, 0)
    with s.step("Double it"):
        s.lay_off("Q", P, s.line(s.point(None, 0, 0), P), 40)
    assert by_name(s)["Q"].tolerance > 0.25 * math.sqrt(4 + 1 + 2)


def test_variants_are_round_valid_different_and_repeatable():
    def sides(seed):
        return [float(each["r"]) for each in variants(triangle(52), 8, seed, ["B.x"], lambda each: each)]

    assert sides(1) == sides(1) != sides(2)
    assert len(set(sides(1))) == 8
    assert all(side >= 50 and side == round(side) for side in sides(1))


def test_too_many_variants_are_refused():
    with pytest.raises(InputError, match="Only 10 different valid variants"):
        list(variants(triangle(52), 40, 1, ["B.x"], lambda each: each))


def test_where_results_come_from_equations_the_dimensions_are_asked():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 60, 0)
    with s.step("Strike two arcs"):
        C = s.meet("C", s.circle(A, radius=50), s.circle(B, radius=50), left_of=(A, B))
        s.mark.dimension(A, C, "b")
        s.mark.dimension(A, B, "c")
    s.result("area", 20 * B.x)
    (asked,), _ = answers(s._record, 0, {"": 1})
    assert (asked.name, *asked.values, asked.tolerance) == ("b", pytest.approx(50), pytest.approx(0.25))
