"""Commands that make circles, arcs and their tangents."""

from functools import partial

from geomkit.exact import Comparison, Real, where
from geomkit.formats.geogebra.context import Context, command
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Arc, Circle, Line, Point, Round, Segment, Vector


@command("Circle")
def through(c: Context, centre: Point, point: Point) -> Circle:
    return c.sketch.circle(centre, through=point)


@command("Circle")
def of_radius(c: Context, centre: Point, radius: Real) -> Circle:
    return c.sketch.circle(centre, radius=radius)


@command("Circle")
def of_segment(c: Context, centre: Point, radius: Segment) -> Circle:
    return c.sketch.circle(centre, radius=radius)


@command("Circle")
def circumcircle(c: Context, first: Point, second: Point, third: Point) -> Circle:
    return c.sketch.circumcircle(first, second, third)


@command("Incircle")
def incircle(c: Context, first: Point, second: Point, third: Point) -> Circle:
    return c.sketch.incircle(first, second, third)


@command("Semicircle")
def semicircle(c: Context, start: Point, end: Point) -> Arc:
    return c.sketch.arc(c.sketch.midpoint(None, start, end), end, start)


@command("CircleArc", "CircularArc")
def arc(c: Context, centre: Point, start: Point, end: Point) -> Arc:
    return c.sketch.arc(centre, start, end)


@command("CircleSector", "CircularSector")
def sector(c: Context, centre: Point, start: Point, end: Point) -> Arc:
    return c.note(arc(c, centre, start, end), "sector")


@command("CircumcircleArc", "CircumcircularArc")
def arc_through(c: Context, start: Point, via: Point, end: Point) -> Arc:
    centre = c.sketch.circumcircle(start, via, end).centre
    is_clockwise = Comparison((via - start).cross(end - via), "<")
    first, last = (
        Point(where(is_clockwise, q.x, p.x), where(is_clockwise, q.y, p.y))
        for p, q in ((start, end), (end, start))
    )
    return c.note(c.sketch.arc(centre, first, last), "clockwise", is_true(is_clockwise))


@command("CircumcircleSector", "CircumcircularSector")
def sector_through(c: Context, start: Point, via: Point, end: Point) -> Arc:
    return c.note(arc_through(c, start, via, end), "sector")


@command("Arc")
def arc_of_circle(c: Context, circle: Circle, start: Point, end: Point) -> Arc:
    return arc(c, circle.centre, circle.centre + (start - circle.centre).unit() * circle.radius, end)


@command("Arc")
def arc_by_angles(c: Context, circle: Circle, start: Real, end: Real) -> Arc:
    return arc(
        c, circle.centre, *(circle.centre + Vector.polar(circle.radius, each) for each in (start, end))
    )


@command("Sector")
def sector_of_circle(c: Context, circle: Circle, start: Point, end: Point) -> Arc:
    return c.note(arc_of_circle(c, circle, start, end), "sector")


@command("Sector")
def sector_by_angles(c: Context, circle: Circle, start: Real, end: Real) -> Arc:
    return c.note(arc_by_angles(c, circle, start, end), "sector")


@command("Tangent", branching=True)
def tangent(c: Context, source: Point, circle: Round) -> Line:
    return c.pick([partial(c.sketch.tangent, source, whole(circle), side=side) for side in (-1, 1)])


@command("Tangent")
def common_tangent(c: Context, first: Round, second: Round) -> Line:
    every = ((1, 1), (-1, -1), (1, -1), (-1, 1))
    return c.pick(
        [partial(c.sketch.common_tangent, whole(first), whole(second), sides=each) for each in every]
    )


def whole(circle: Round) -> Round:
    return Circle(circle.centre, circle.radius, circle.radius_squared) if isinstance(circle, Arc) else circle
