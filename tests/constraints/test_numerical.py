"""What doesn't come apart."""

import mpmath
import pytest

from geomkit import ConflictError, ConstructionError, InputError, Sketch, distance, equal, number
from geomkit.constraints.equations import KINDS, evaluate
from geomkit.constraints.simultaneous import simultaneous
from tests.constraints import sketches


def test_it_is_marked_and_never_proved():
    s = sketches.triad()
    assert s.solutions[0].numerical == ("P", "Q", "R", "M")
    assert [step.tool for step in s.steps] == [None, "numerical", None]
    fixed, others = s.claims[:3], s.claims[3:]
    assert {claim.verdict for claim in fixed} == {"proved"}
    assert all(claim.verdict == "agrees" and claim.tolerance < 1e-100 for claim in others)
    assert s.claim("a near miss", equal(distance(s["P"], s["Q"]), 55 + number(1e-80))).verdict == "refuted"


def test_100_digits_match_an_independent_solver():
    def misses(*x):
        P, Q, R = (mpmath.mpc(*x[i : i + 2]) for i in (0, 2, 4))
        spans = (P, Q - 120, R - mpmath.mpc(30, 110), P - Q, Q - R, R - P)
        return [abs(span) - length for span, length in zip(spans, (50, 48, 52, 55, 50, 45), strict=True)]

    with mpmath.workdps(130):
        expected = mpmath.findroot(misses, (45, 20, 95, 40, 50, 65))
        assert sketches.triad()["R"].y.digits(100) == mpmath.nstr(expected[5], 100, strip_zeros=False)


def test_one_big_change_ends_where_small_ones_do_and_a_dead_point_refuses():
    s = sketches.triad()
    table = s.sweep(l=[50 + i / 2 for i in range(41)] + [5])
    assert abs(table["P.x"][1:41] - table["P.x"][:40]).max() < 2
    assert float(s.at(l=70)["P"].x) == pytest.approx(table["P.x"][40], abs=1e-9)
    assert "dead point" in table["status"][41]
    with pytest.raises(ConstructionError, match=r"^Step 2: the constraints can't be met"):
        s.at(l=5)


def test_a_crank_is_followed_round_and_not_across():
    """The ground is so short that the linkage would lock if the crank's pin cut across its circle."""
    s = Sketch()
    c = s.constraints()
    O, B, C = (c.point(name, x, y, fixed=True) for name, x, y in (("O", 0, 0), ("B", 2, 0), ("C", 0, 3)))
    A, P, Q, R = c.point("A", 100, 0), c.point("P", 100, 40), c.point("Q", 60, 45), c.point("R", 70, 90)
    c.length((O, A), 100)
    c.angle(B, O, A, s.param("theta", 0, unit="deg"), signed=True)
    for ends, length in (((A, P), 40), ((B, Q), 73), ((C, R), 112), ((P, Q), 40), ((Q, R), 46), ((R, P), 58)):
        c.length(ends, length)
    assert c.solve().numerical == ("P", "Q", "R")
    opposite = s.at(theta=180)["P"]
    assert abs(complex(*map(float, opposite)) + complex(*map(float, s["P"]))) < 25
    assert s.at(theta=360)["P"].x.digits(50) == s["P"].x.digits(50)


def test_a_remainder_with_no_solution_is_a_conflict():
    c = Sketch().constraints()
    pins = [c.point(name, x, y, fixed=True) for name, x, y in (("A", 0, 0), ("B", 120, 0), ("C", 30, 110))]
    P, Q, R = c.point("P", 45, 20), c.point("Q", 95, 40), c.point("R", 50, 65)
    for ends, length in zip(
        [*zip(pins, (P, Q, R), strict=True), (P, Q), (Q, R), (R, P)], (10, 48, 70, 55, 50, 45), strict=True
    ):
        c.length(ends, length)
    with pytest.raises(ConflictError) as caught:
        c.solve()
    assert caught.value.constraints == ("A is fixed", "B is fixed", "AP = 10 mm", "BQ = 48 mm", "PQ = 55 mm")


@pytest.mark.parametrize("kind", KINDS)
def test_gradients_match_differences(kind):
    _, points, numbers = KINDS[kind]
    equation = ((1, kind, (*range(0, 2 * points, 2), *range(2 * points, 2 * points + numbers))),)
    values = [0.3, 1.1, 2.9, -0.7, -1.3, 0.5, 1.7, 3.1, 0.4]
    here, row = evaluate(equation, values)
    for slot, derivative in row.items():
        nudged = [each + 1e-7 * (i == slot) for i, each in enumerate(values)]
        assert (evaluate(equation, nudged)[0] - here) / 1e-7 == pytest.approx(derivative, abs=1e-5)


@pytest.mark.parametrize(
    "term", [(1, "cube", (0,)), (1, "value", (2,)), (1, "distance", (0,)), (1, "value", (-1,))]
)
def test_equations_from_a_file_are_checked(term):
    with pytest.raises(InputError, match="don't fit"):
        simultaneous(((term,),), (number(1),), (1.0, 1.0))
