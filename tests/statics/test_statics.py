from fractions import Fraction

import pytest

from geomkit import ConstructionError, Point, Sketch, Vector, on, pi, sqrt, tangent

O, DOWN = Point(0, 0), Vector(0, -1)


def bracket():
    """A load hung from a tie and a strut."""
    s = Sketch()
    load = s.force("W", O, s.param("load", 600, unit="N"), DOWN)
    top = s.point("top", -4, 3)
    s.force_polygon(load, find={"tie": (O, top), "strut": (O, Point(-4, 0))})
    return s


def test_the_polygon_finds_signed_forces_and_the_algebra_agrees():
    s = bracket()
    assert (s["tie"].size, s["strut"].size) == (1000, -800)
    assert [claim.verdict for claim in s.claims] == ["proved", "proved"]
    assert len(s.steps) == 3
    assert s.at(load=-3, top=(-1, 1))["tie"].size == -3 * sqrt(2)


def test_parallel_unknowns_cannot_close_it():
    with pytest.raises(ConstructionError, match="tie and strut are parallel"):
        bracket().at(top=(4, 0))


@pytest.mark.parametrize(("third", "verdict"), [(5, "proved"), (6, "refuted")])
def test_known_forces_are_checked_for_balance(third, verdict):
    s = Sketch()
    pulls = (3, Vector(1, 0)), (4, Vector(0, 1)), (third, Vector(-3, -4))
    s.force_polygon(*(s.force(f"F{i}", O, *pull) for i, pull in enumerate(pulls)))
    assert s.claims[0].verdict == verdict


def test_a_couple_shifts_the_resultant():
    s = Sketch()
    loads = s.force("a", O, 10, DOWN), s.force("b", Point(6, 0), 20, DOWN), s.couple("M", O, -30)
    resultant = s.resultant("R", *loads, near=O)
    assert (resultant.size, resultant.point) == (30, Point(5, 0))
    assert on(Point(5, 9), s.line_of_action(resultant))


def test_the_friction_circle_and_its_unique_points():
    s, friction = Sketch(), Fraction(3, 4)
    circle = s.friction_circle(s.circle(O, radius=25), friction)
    _, forward, reverse = s.unique_points(("K", "K'"), circle, Point(25, 0))
    assert (circle.radius, forward, reverse) == (15, Point(9, 12), Point(9, -12))
    assert tangent((Point(25, 0), forward), circle)


def test_a_force_turns_with_its_body():
    s = Sketch()
    turned = s.rotate(None, s.force("F", Point(2, 0), 7, DOWN), pi / 2, about=O)
    assert (turned.point, turned.vector, turned.moment_about(O)) == (Point(0, 2), Vector(7, 0), -14)
