import math

import numpy as np
import pytest

from geomkit import InputError, Sketch, angle, degrees, distance
from geomkit.publish.worksheet.questions import Questions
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


def by_name(sketch, scale=1):
    questions = Questions(sketch._record, {"": scale})
    return {answer.name: answer for answer in questions.answers + questions.points}


def varied(sketch, count, seed):
    free = [given for name, given in sketch._record.parameters.items() if name != "B.x"]
    return variants(sketch, count, seed, free, lambda variant: variant)


@pytest.mark.parametrize("side", [100, 52])
def test_tolerances_are_twice_the_scatter_of_simulated_drawings(side):
    slips = np.random.default_rng(1).normal(0, 0.25, (6, 100_000))
    first, second = side + slips[:2]
    x = (first**2 - second**2 + 100**2) / 200
    C = x + 1j * np.sqrt(first**2 - x**2)
    D = C + 30 * C / abs(C) + slips[2] + 1j * slips[3]
    found = by_name(triangle(side))
    simulated = {"height": C.imag, "C": C, "D": D}
    simulated |= {
        "BD": abs(D - 100) + slips[4],
        "opening": np.angle(D, deg=True) + slips[5],
    }  # as they are read
    assert {name: found[name].tolerance for name in simulated} == pytest.approx(
        {name: 2 * values.std() for name, values in simulated.items()}, rel=0.015
    )
    assert found["double"].tolerance == 0


def test_the_shallow_crossing_is_blamed():
    assert by_name(triangle(100))["height"].tolerance < by_name(triangle(51))["height"].tolerance / 3
    shallow = by_name(triangle(51))["D"]
    assert shallow.step == 1
    assert shallow.share > 0.9


def test_a_reduced_drawing_is_that_much_coarser():
    assert by_name(triangle(80), 5)["BD"].tolerance == pytest.approx(
        5 * by_name(triangle(80))["BD"].tolerance
    )


def test_an_error_is_carried_where_a_coordinate_is_a_constant():
    s = Sketch()
    s.point("far", 90, 90)
    with s.step("Plot a point"):
        P = s.polar("P", s.point(None, 0, 0), 40, 0)
    with s.step("Double it"):
        s.lay_off("Q", P, s.line(s.point(None, 0, 0), P), 40)
    assert by_name(s)["Q"].tolerance > 2 * 0.25 * math.sqrt(4 + 1 + 2)


def test_variants_are_round_valid_different_and_repeatable():
    def sides(seed):
        return [float(each["r"]) for each in varied(triangle(52), 8, seed)]

    assert sides(1) == sides(1) != sides(2)
    assert len(set(sides(1))) == 8
    assert all(side >= 50 and side == round(side) for side in sides(1))


def test_too_many_variants_are_refused():
    with pytest.raises(InputError, match="Only 10 different valid variants"):
        list(varied(triangle(52), 40, 1))


def test_a_tangent_that_is_ruled_by_eye_has_an_error():
    s = Sketch()
    P, wheel = s.point("P", 100, 0), s.circle(s.point("O", 0, 0), radius=60)
    with s.step("Rule a tangent"):
        s.result("lean", s.tangent(P, wheel, side=1).direction.y * 80, unit="mm")
    # The tangent is 80 long, so y moves as its point of contact does.
    assert by_name(s)["lean"].tolerance == pytest.approx(2 * 0.25)
