"""Commands that make circles, arcs and their tangents."""

from functools import partial

from geomkit.exact import ONE, Comparison, Real, cos, sin, where
from geomkit.geometry.shapes import Arc, Circle, Line, Point, Round, Segment
from geomkit.importers.geogebra.context import Context, command
from geomkit.importers.geogebra.values import Sector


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
def sector(c: Context, centre: Point, start: Point, end: Point) -> Sector:
    return Sector(arc(c, centre, start, end))


@command("CircumcircleArc", "CircumcircularArc")
def arc_through(c: Context, start: Point, via: Point, end: Point) -> Arc:
    centre = c.sketch.circumcircle(start, via, end).centre
    is_clockwise = Comparison((via - start).cross(end - via), "<")
    first, last = (
        Point(where(is_clockwise, q.x, p.x), where(is_clockwise, q.y, p.y))
        for p, q in ((start, end), (end, start))
    )
    return c.lay(c.sketch.arc(centre, first, last), pace=where(is_clockwise, -1, 1))


@command("CircumcircleSector", "CircumcircularSector")
def sector_through(c: Context, start: Point, via: Point, end: Point) -> Sector:
    return Sector(arc_through(c, start, via, end))


@command("Arc")
def arc_of_circle(c: Context, circle: Circle, start: Point, end: Point) -> Arc:
    """A circle's mirror image runs clockwise, and so do its arcs."""
    course = c.course(circle)
    start, end = (end, start) if course.is_mirrored else (start, end)
    made = arc(c, circle.centre, circle.centre + (start - circle.centre).unit() * circle.radius, end)
    return c.lay(made, course, pace=-ONE if course.is_mirrored else ONE)


@command("Arc")
def arc_by_angles(c: Context, circle: Circle, start: Real, end: Real) -> Arc:
    course = c.course(circle)
    if not course.is_known:
        c.doubt_if_moved(circle, "GeoGebra may count its angles from another direction")
    turns = (end, start) if course.is_mirrored else (start, end)
    ends = (circle.centre + (course.axis * cos(t) + course.across * sin(t)) * circle.radius for t in turns)
    return c.lay(arc(c, circle.centre, *ends), course, pace=-ONE if course.is_mirrored else ONE)


@command("Sector")
def sector_of_circle(c: Context, circle: Circle, start: Point, end: Point) -> Sector:
    return Sector(arc_of_circle(c, circle, start, end))


@command("Sector")
def sector_by_angles(c: Context, circle: Circle, start: Real, end: Real) -> Sector:
    return Sector(arc_by_angles(c, circle, start, end))


@command("Tangent", branching=True)
def tangent(c: Context, source: Point, circle: Round) -> Line:
    sides = [partial(c.sketch.tangent, source, whole(circle), side=side) for side in (-1, 1)]
    return c.lay(c.pick(sides), is_known=False)


@command("Tangent")
def common_tangent(c: Context, first: Round, second: Round) -> Line:
    every = ((1, 1), (-1, -1), (1, -1), (-1, 1))
    circles = whole(first), whole(second)
    c.doubt_if_moved(circles, "GeoGebra may number the common tangents in another order")
    made = c.pick([partial(c.sketch.common_tangent, *circles, sides=each) for each in every])
    return c.lay(made, is_known=False)


def whole(circle: Round) -> Round:
    return Circle(circle.centre, circle.radius, circle.radius_squared) if isinstance(circle, Arc) else circle
