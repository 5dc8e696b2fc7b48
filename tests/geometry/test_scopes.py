"""A verdict is generic only if no look at the present values went into it."""

import math
import re

import pytest

from geomkit import (
    ConstructionError,
    GeomkitError,
    GeomkitWarning,
    Sketch,
    Vector,
    collinear,
    concyclic,
    equal,
    less_than,
    number,
    sin,
    sqrt,
    tangent,
    where,
)
from geomkit.methods.report import report


def fixed(s, *places):
    return [s.point(None, *each) for each in places]


def standing(claim):
    return claim.verdict, claim.scope


def test_a_contact_with_a_conic_is_picked_for_these_values():
    s = Sketch()
    O, C = fixed(s, (0, 0), (-9, 0))
    claim = s.claim("they touch", tangent(s.circle(C, radius=s.param("r", 4)), s.ellipse(O, 5, 3)))
    assert standing(claim) == ("proved", "these values")
    assert s.at(r=5).claims[0].verdict == "refuted"


def test_a_contact_within_an_arc_is_for_these_values():
    s = Sketch()
    O, C, start = fixed(s, (0, 0), (-9, 0), (-9, -4))
    arc = s.arc(C, start, s.polar(None, C, 4, s.param("t", 45, unit="deg")))
    assert standing(s.claim("they touch", tangent(arc, s.ellipse(O, 5, 3)))) == ("proved", "these values")
    assert s.at(t=-45).claims[0].verdict == "refuted"


def test_a_line_that_touches_an_ellipse_for_all_values_is_still_generic():
    s = Sketch()
    a, m = s.param("a", 5), s.param("m", 2)
    O, P = fixed(s, (0, 0), (0, sqrt(a * a * m * m + 9)))
    assert s.claim("it touches", tangent((P, P + Vector(1, m)), s.ellipse(O, a, 3))).scope == "generic"


def trapezium(height):
    s = Sketch()
    h = s.param("h", height)
    s.claim("on a circle", concyclic(*fixed(s, (-3, 0), (3, 0), (1, h), (-1, h))))
    return s


def test_points_on_a_circle_that_flattens_are_left_out_there():
    assert trapezium(2).claims[0].scope == "generic"
    for flat in (lambda: trapezium(2).at(h=0), lambda: trapezium(0)):
        with pytest.warns(GeomkitWarning, match="lie on one line. The claim “on a circle” is left out"):
            assert flat().claims == ()


def test_points_that_are_simply_in_line_are_on_no_circle():
    s = Sketch()
    free = [s.point(name, x, 0) for x, name in enumerate("ABCD")]
    ruled = fixed(s, (0, 0), (1, 0), (s.param("x", 5), 0), (3, 0))
    assert [s.claim("on a circle", concyclic(*each)).verdict for each in (free, ruled)] == ["refuted"] * 2


def test_points_in_line_by_a_pair_that_collapses_are_left_out_there():
    s = Sketch()
    h = s.param("h", 2)
    points = fixed(s, (0, 0), (where(h > 0, 1, 0), 0), (5, where(h > 0, 0, h)), (7, 0))
    assert s.claim("in line", collinear(*points)).scope == "generic"
    assert standing(s.at(h=0).claims[0]) == ("proved", "these values")
    with pytest.warns(GeomkitWarning, match="are the same point"):
        assert s.at(h=-1).claims == ()


def test_a_generic_claim_is_left_out_where_a_crossing_takes_a_special_formula():
    s = Sketch()
    x, slope = s.param("x", -1), s.param("slope", 1)
    O, A, B, C = fixed(s, (0, 0), (2, 0), (x, slope * x), (x + 5, slope * (x + 5)))
    P = s.meet("P", s.segment(O, A), s.segment(B, C))
    assert s.claim("P is the origin", equal(P, O)).scope == "generic"
    with pytest.warns(GeomkitWarning, match="P comes from a special position"):
        end_to_end = s.at(x=2, slope=0)
    assert end_to_end["P"] == A and end_to_end.claims == ()


@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
def test_a_claim_that_was_left_out_stays_so_until_its_subject_is_back():
    s = Sketch()
    A, B, C = fixed(s, (0, 0), (2, 0), (1, s.param("h", 1)))
    s.claim("it touches", tangent(s.circumcircle(A, B, C), (C, C + Vector(1, 0))))
    flat = s.at(h=0).at(h=0)
    assert flat.claims == () and flat.at(h=3).claims[0].verdict == "proved"


def test_a_crossing_with_a_polygon_keeps_to_its_edge():
    s = Sketch()
    h = s.param("h", -1)
    A, B, C, D, O = fixed(s, (7, h), (9, h), (9, 0), (0, 0), (0, 0))
    P = s.meet("P", s.polygon(A, B, C, D), s.ellipse(O, 5, 3), index=0)
    assert tuple(P) == (5, 0) == tuple(s.at(h=-4)["P"])  # the line AB no longer cuts the ellipse


def test_a_crossing_that_may_change_its_edge_is_for_these_values():
    s = Sketch()
    A, B, C, O = fixed(s, (0, 0), (8, 0), (8, 8), (s.param("x", 4), s.param("y", -1)))
    P = s.meet("P", s.polygon(A, B, C), s.ellipse(O, 2, 1.5), left_of=(O, O + Vector(1, 1)))
    assert standing(s.claim("P is on AB", equal(P.y, 0))) == ("proved", "these values")
    assert s.at(x=9, y=4)["P"].x == 8


@pytest.mark.parametrize(("built", "replayed"), [(4, 5), (3, 4), (5, 4), (7, 14)])
def test_a_tangency_in_an_if_is_a_guard(built, replayed):
    s = Sketch()
    O, C = fixed(s, (0, 0), (-9, 0))
    touch = tangent(s.circle(C, radius=s.param("r", built)), s.ellipse(O, 5, 3))
    s.result("touch", 1 if touch else 0)
    with pytest.raises(ConstructionError, match="comes out the other way"):
        s.at(r=replayed)


def huge():
    x = sqrt(2)
    for _ in range(30):
        x = x * x
    return x


def test_a_number_out_of_reach_agrees_with_nothing():
    s, wave = Sketch(), sin(huge() + 1)
    claims = [s.claim(f"it is {half}", equal(wave, half)) for half in (0.5, -0.5)]
    with pytest.warns(GeomkitWarning, match="out of reach"):
        assert [each["verdict"] for each in report(s)["claims"]] == [None, None]
    assert [each.verdict for each in claims] == [None, None] and s.claims == ()
    for read in (float, lambda x: x > 0, lambda x: x.digits(3)):
        with pytest.raises(GeomkitError, match="out of reach"):
            read(wave)


def test_terms_out_of_reach_may_still_cancel():
    x = huge()
    assert Sketch().claim("they cancel", equal(x + 1 - x, 1)).verdict == "proved"


@pytest.mark.parametrize(
    "state",
    [
        lambda n: n < 3,
        lambda n: n > 3,
        lambda n: n != 3,
        lambda n: less_than(sin(1 + number(1) / 10**1500), sin(number(1))),
        lambda n: equal(sin(n * 10**12), 0.5),
        lambda n: equal(sin(n * 10**12), -0.5),
    ],
)
def test_a_claim_does_not_agree_where_its_opposite_would_too(state):
    s = Sketch()
    n = s.numerical(math.sqrt, s.param("area", 9))
    with pytest.warns(GeomkitWarning, match="(can't be told apart|known to no digit).* is left out"):
        assert s.claim("doubtful", state(n)).verdict is None
    for sound in (n <= 3, n < 4, equal(n * 10**12, 3 * 10**12), equal(n - 3, 1e-12)):
        assert s.claim("sound", sound).verdict == "agrees"


def test_a_mirror_turns_a_couple_the_other_way_as_it_does_a_force():
    s = Sketch()
    O, A, B = fixed(s, (0, 0), (2, 0), (1, 3))
    push, couple = s.force(None, A, 5, Vector(0, 1)), s.couple(None, O, 10)
    for mirror, moment in (((O, B), -10), (O, 10)):
        assert s.reflect(None, couple, mirror).moment == moment
        assert s.reflect(None, push, mirror).moment_about(O) == moment


def test_a_report_has_the_warnings_that_its_own_verdicts_bring():
    s = Sketch()
    s.claim("doubtful", s.numerical(math.sqrt, s.param("area", 9)) < 3)
    with pytest.warns(GeomkitWarning):
        assert "“doubtful” is left out" in report(s)["warnings"][0]


def test_a_miss_beyond_the_floats_is_shown_as_it_is(tmp_path):
    s, tiny = Sketch(), number(1) / 10**400
    with s.step("Assume much."):
        O, Q = fixed(s, (0, 0), (2 + tiny, 0))
        s.approximation("near", tiny)
        s.approximation("far", 1 / tiny)
    sheet = s.save_steps(tmp_path)[0].read_text(encoding="utf-8")
    assert re.findall(r"off by (\S+)", sheet) == ["1.0×10⁻⁴⁰⁰", "1.0×10⁴⁰⁰"]
    assert report(s)["approximations"][0]["miss"] == "1.00e-400"
    with pytest.raises(ConstructionError, match=r"by 1\.0e-400 mm"):
        s.meet("P", s.circle(O, radius=1), s.circle(Q, radius=1), index=0)
