"""Inputs that trip other geometry tools."""

from fractions import Fraction

import pytest

from geomkit import (
    ConstructionError,
    Point,
    Sketch,
    Vector,
    equal,
    on,
    parallel,
    pi,
    sqrt,
    tangent,
)


@pytest.fixture
def s():
    return Sketch()


def at(x, y):
    return Point(x, y)


def test_a_chain_of_inscribed_circles(s):
    circle = s.circle(at(0, 2), radius=2)
    ground = s.line(at(0, 0), at(1, 0))
    A = s.meet("A", s.tangent(at(0, 8), circle, side=-1), ground)
    assert at(-2 * sqrt(2), 0) == A
    axis = s.line(A, circle.centre)
    for _ in range(30):
        contact = s.meet(None, axis, circle, near=A)
        corner = s.meet(None, s.perpendicular(contact, axis), ground)
        centre = s.meet(None, s.angle_bisector(A, corner, contact), axis)
        circle = s.circle(centre, through=contact)
    assert s.claim("the 30th radius", equal(circle.radius, 2 * (2 - sqrt(3)) ** 30)).verdict == "proved"


def test_a_vertical_tangent(s):
    sloping, vertical = s.tangents(at(0, 6), s.circle(at(5, 5), radius=5))
    assert on(at(0, -3), vertical)
    assert on(at(5, 18), sloping)


def test_the_tangent_from_a_point_of_the_circle(s):
    (line,) = s.tangents(at(3, 4), s.circle(at(0, 0), radius=5))
    assert on(at(Fraction(25, 3), 0), line)
    assert on(at(3, 4), line)


def test_touching_at_the_end_of_a_ray(s):
    circle, ray = s.circle(at(0, 0), radius=2), s.ray(at(0, 2), at(2, 2))
    assert s.intersections(circle, ray) == (at(0, 2),)
    assert tangent(circle, ray)


def test_a_constructed_tangency_is_one_point(s):
    A, B = s.point("A", 0, 0), s.point("B", 10, 0)
    C = s.meet("C", s.circle(A, through=B), s.circle(B, through=A), left_of=(A, B))
    assert s.intersections(s.incircle(A, B, C), s.segment(A, B)) == (at(5, 0),)


def test_a_near_miss_is_reported(s):
    circle = s.circle(at(0, 0.0819863295239654), radius=0.024127189424130748)
    line = s.line(at(0, 0.0578591400998346), at(1, 0.0578591400998346))
    claim = s.claim("touches", tangent(line, circle))
    assert (claim.verdict, float(claim.miss)) == ("refuted", 5.2e-17)
    with pytest.raises(ConstructionError, match=r"by 5\.2e-17 mm"):
        s.meet("T", line, circle)


def test_a_segment_is_not_a_line(s):
    found = s.intersections(s.circle(at(0, 0), radius=2), s.segment(at(-2, -2), at(1, 1)))
    assert found == (at(-sqrt(2), -sqrt(2)),)


@pytest.mark.parametrize("y", [0.99, 1.01])
@pytest.mark.parametrize("order", [1, -1])
def test_points_keep_their_order_after_a_small_move(s, y, order):
    first, second = s.intersections(*(s.circle(at(0, 1), radius=2), s.line(at(-3, 1), at(3, y)))[::order])
    assert first.x < -1.9 < 1.9 < second.x


def test_the_other_point(s):
    top, P = s.point("top", 0, 1), s.point("P", 1, 2)
    other = s.meet("Q", s.circle(at(0, 0), radius=1), s.line(top, P), other_than=top)
    assert other == at(-1, 0)
    assert s.at(P=(1, -2))["Q"] == at(Fraction(3, 5), Fraction(-4, 5))


def test_an_undefined_line_names_both_points(s):
    P = s.point("P", sqrt(2) + sqrt(3), 0)
    Q = s.point("Q", sqrt(5 + 2 * sqrt(6)), 0)
    with pytest.raises(ConstructionError, match="P and Q are the same point"):
        s.line(P, Q)


def test_turning_a_circle(s):
    turned = s.rotate(None, s.circle(at(10, 0), radius=1), pi / 2, about=at(0, 0))
    assert (turned.centre, turned.radius) == (at(0, 10), 1)


def test_conics_that_nearly_share_a_centre(s):
    ellipse = s.ellipse(at(0.001, 0.001), Fraction(3, 2), Fraction(2, 3))
    circle = s.circle(at(0, 0), radius=1)
    found = s.intersections(circle, ellipse)
    assert sorted(tuple(round(float(each), 9) for each in point) for point in found) == [
        (-0.833125318, -0.553084266), (-0.831464883, 0.555577311),
        (0.830971469, 0.556315034), (0.832634116, -0.553823464),
    ]  # fmt: skip
    assert {s.claim("on both", on(p, curve)).verdict for p in found for curve in (circle, ellipse)} == {
        "proved"
    }


def test_a_conic_that_touches_gives_one_point(s):
    parabola = s.parabola(at(0, 0), at(0, 1))
    touching = s.line(at(2, 1), at(1, 0))
    assert s.intersections(parabola, touching) == (at(2, 1),)
    assert tangent(parabola, touching)
    assert s.intersections(s.ellipse(at(0, 0), 2, 1), s.circle(at(3, 0), radius=1)) == (at(2, 0),)


@pytest.mark.parametrize(
    "pair",
    [
        lambda s: (s.circle(at(0, 0), radius=5), s.circle(at(0, 0), through=at(3, 4))),
        lambda s: (s.line(at(0, 0), at(1, 1)), s.ray(at(5, 5), at(2, 2))),
        lambda s: (s.segment(at(0, 0), at(2, 0)), s.segment(at(1, 0), at(3, 0))),
        lambda s: (s.arc(at(0, 0), at(1, 0), at(-1, 0)), s.arc(at(0, 0), at(0, 1), at(0, -1))),
        lambda s: (s.polygon(at(0, 0), at(4, 0), at(0, 4)), s.line(at(-1, 0), at(9, 0))),
    ],
)
def test_overlap_is_not_none(s, pair):
    with pytest.raises(ConstructionError, match="overlap"):
        s.intersections(*pair(s))


def test_pieces_that_share_only_an_end(s):
    assert s.intersections(s.segment(at(0, 0), at(2, 0)), s.ray(at(2, 0), at(3, 0))) == (at(2, 0),)
    assert s.intersections(s.segment(at(0, 0), at(1, 0)), s.segment(at(2, 0), at(3, 0))) == ()
    upper, lower = s.arc(at(0, 0), at(1, 0), at(-1, 0)), s.arc(at(0, 0), at(-1, 0), at(0, -1))
    assert s.intersections(upper, lower) == (at(-1, 0),)


def test_a_line_through_a_vertex_meets_the_polygon_there_once(s):
    square = s.polygon(at(0, 0), at(2, 0), at(2, 2), at(0, 2))
    assert s.intersections(square, s.line(at(-1, -1), at(1, 1))) == (at(0, 0), at(2, 2))


@pytest.mark.parametrize(("gap", "count"), [(10, 4), (5, 3), (3, 2), (1, 1), (0.5, 0)])
def test_common_tangents_in_every_position(s, gap, count):
    first, second = s.circle(at(0, 0), radius=3), s.circle(at(gap, 0), radius=2)
    lines = s.tangents(first, second)
    assert len(lines) == count
    assert all(tangent(line, first) and tangent(line, second) for line in lines)


def test_equal_pulleys_have_parallel_belts(s):
    left, right, *_ = s.tangents(s.circle(at(0, 0), radius=2), s.circle(at(7, 7), radius=2))
    assert parallel(left, right) and parallel(left, Vector(1, 1))
