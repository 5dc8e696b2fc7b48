"""Findings are told apart from what holds by construction, and each shows the two values that it compares."""

from fractions import Fraction

import pytest

from geomkit import (
    Sketch,
    Vector,
    angle,
    collinear,
    concyclic,
    distance,
    equal,
    on,
    parallel,
    perpendicular,
    sin,
    tangent,
)  # fmt: skip
from geomkit.record.evidence import evidence_of
from geomkit.record.record import record_of


class Figure:
    """The tangent from P to a wheel, by Thales' circle."""

    def __init__(self):
        s = self.s = Sketch()
        self.R = s.param("R", 5, unit="mm")
        O, P = self.O, self.P = s.point("O", 0, 0), s.point("P", 13, 0)
        self.wheel, self.M = s.circle(O, radius=self.R), s.midpoint("M", O, P)
        self.thales = s.circle(self.M, through=O)
        self.T = s.meet("T", self.wheel, self.thales, left_of=(O, P))
        self.U = s.meet("U", self.wheel, self.thales, right_of=(O, P))
        self.F = s.foot("F", self.T, (O, P))
        self.L = s.lay_off("L", P, (O, P), 2 * self.R)
        self.rail, self.touching = s.parallel(self.T, (O, P)), s.tangent(P, self.wheel, side=1)


RESTATED = {
    "a crossing is on its curve": lambda f: on(f.T, f.wheel),
    "at the radius from its centre": lambda f: equal(distance(f.T, f.O), f.R),
    "as far as the point that gave the radius": lambda f: equal(distance(f.O, f.M), distance(f.M, f.T)),
    "a midpoint halves": lambda f: equal(distance(f.M, f.O), distance(f.M, f.P)),
    "a foot is square": lambda f: perpendicular((f.F, f.T), (f.P, f.O)),
    "on one line": lambda f: collinear(f.O, f.M, f.F, f.L),
    "a length set off": lambda f: equal(2 * f.R, distance(f.L, f.P)),
    "a parallel": lambda f: parallel((f.O, f.M), f.rail),
    "a tangent": lambda f: tangent(f.wheel, f.touching),
}
FINDINGS = {
    "Thales": (lambda f: perpendicular((f.T, f.O), (f.T, f.P)), "angle 90° = 90°", ["square"]),
    "the contact": (
        lambda f: tangent((f.P, f.T), f.wheel),
        "distance from the centre 5 mm = radius 5 mm",
        ["spot", "square"],
    ),
    "equal tangents": (
        lambda f: equal(distance(f.P, f.T), distance(f.U, f.P)),
        "12 mm = 12 mm",
        ["length"] * 2,
    ),
    "equal angles": (
        lambda f: equal(angle(f.O, f.P, f.T), angle(f.O, f.P, f.U)),
        "22.62° = 22.62°",
        ["angle", "angle"],
    ),
    "the far end": (lambda f: on(f.P, f.thales), "distance from the centre 6.5 mm = radius 6.5 mm", ["spot"]),
    "the chord": (lambda f: collinear(f.T, f.F, f.U), "greatest miss 0 mm = 0 mm", ["line", *["spot"] * 3]),
    "one circle": (lambda f: concyclic(f.O, f.P, f.T, f.U), "greatest miss 0 mm = 0 mm", ["spot"] * 4),
    "longer": (lambda f: distance(f.O, f.P) > f.R, "13 mm > 5 mm", ["length"]),
    "false": (lambda f: parallel((f.O, f.T), (f.O, f.P)), "angle 67.38° ≠ 0°", ["parallel"] * 2),
    "nearly": (lambda f: equal(f.R, 5 + Fraction(1, 10**7)), "5 mm ≠ 5.0000001 mm", []),
    "too nearly for floats": (lambda f: equal(f.R, 5 + Fraction(1, 10**40)), "", []),
}


@pytest.mark.parametrize("condition", RESTATED.values(), ids=RESTATED)
def test_a_claim_that_restates_how_a_thing_was_made(condition):
    figure = Figure()
    assert figure.s.claim("so", condition(figure)).by_construction
    assert figure.s.at(R=7).claims[0].by_construction


@pytest.mark.parametrize(("condition", "values", "sights"), FINDINGS.values(), ids=FINDINGS)
def test_a_finding_shows_what_it_compares(condition, values, sights):
    figure = Figure()
    claim = figure.s.claim("so", condition(figure))
    evidence = evidence_of(record_of(figure.s), claim)
    assert not claim.by_construction
    assert (evidence.text, [sight.kind for sight in evidence.sights]) == (values, sights)


def test_a_coincidence_of_values_is_no_construction():
    figure = Figure()
    claim = figure.s.claim("OT = 5", equal(distance(figure.O, figure.T), 5))
    assert (claim.verdict, claim.by_construction) == ("proved", False)


def test_only_a_polygon_that_was_closed_closes_by_construction():
    s = Sketch()
    O, size = s.point("O", 0, 0), s.param("W", 100, unit="N")
    W = s.force("weight", O, size, Vector(0, -1))
    s.force_polygon(W, find={"T": (O, Vector(3, 4)), "S": (O, Vector(-1, 0))})
    s.force_polygon(W, s.force("lift", O, size, Vector(0, 1)))
    assert [claim.by_construction for claim in s.claims] == [True, False, False]


@pytest.mark.parametrize(("size", "rough"), [(60, (15, 26)), (120, (-15, 26)), (120, (-15, -26))])
def test_an_angle_is_compared_as_it_was_stated(size, rough):
    s = Sketch()
    c = s.constraints()
    A, D, B = c.point("A", 0, 0, fixed=True), c.point("D", 100, 0, fixed=True), c.point("B", *rough)
    c.distance(A, B, 30)
    c.angle(D, A, B, s.param("theta", size, unit="deg"))
    c.solve()
    [claim] = [claim for claim in s.claims if "∠" in claim.text]
    assert evidence_of(record_of(s), claim).text == f"angle {size}° = {size}°"


def test_a_sine_is_not_shown_in_degrees():
    s = Sketch()
    t = s.param("t", 20, unit="deg")
    assert evidence_of(record_of(s), s.claim("sin t < t", sin(t) < t)).text == "0.342 < 0.3491"
    assert evidence_of(record_of(s), s.claim("chord", 2 * sin(t / 2) < t)).text == "0.3473 < 0.3491"
    assert evidence_of(record_of(s), s.claim("half", t / 2 < t)).text == "10° < 20°"


def test_parallel_vectors_show_their_inclinations():
    s = Sketch()
    claim = s.claim("alike", parallel(Vector(s.param("x", 1), 1), Vector(-2, -2)))
    assert evidence_of(record_of(s), claim).text == "angle 45° = 45°"
