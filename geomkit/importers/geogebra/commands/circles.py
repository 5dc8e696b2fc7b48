"""Commands that make circles, arcs and their tangents."""

from functools import partial

from geomkit.exact import ONE, Comparison, Real, cos, sin, where
from geomkit.geometry.shapes import Arc, Circle, Line, Point, Round, Segment, either, whole
from geomkit.geometry.tangents import OUTER_THEN_INNER
from geomkit.importers.geogebra.context import Context
from geomkit.importers.geogebra.forms import command
from geomkit.text.sentences import geogebra as says


@command("Circle")
def of_radius(c: Context, centre: Point, radius: Real) -> Circle:
    return c.sketch.circle(centre, radius=radius)


@command("Circle")
def of_segment(c: Context, centre: Point, radius: Segment) -> Circle:
    return c.sketch.circle(centre, radius=radius)


@command("Semicircle")
def semicircle(c: Context, start: Point, end: Point) -> Arc:
    return c.sketch.arc(c.sketch.midpoint(None, start, end), end, start)


@command("CircumcircleArc", "CircumcircularArc")
def arc_through(c: Context, start: Point, via: Point, end: Point) -> Arc:
    centre = c.sketch.circumcircle(start, via, end).centre
    is_clockwise = Comparison((via - start).cross(end - via), "<")
    first, last = either(is_clockwise, end, start), either(is_clockwise, start, end)
    return c.lay(c.sketch.arc(centre, first, last), pace=where(is_clockwise, -1, 1))


@command("Arc")
def arc_of_circle(c: Context, circle: Circle, start: Point, end: Point) -> Arc:
    """A circle's mirror image runs clockwise, and so do its arcs."""
    course = c.course(circle)
    start, end = (end, start) if course.is_mirrored else (start, end)
    made = c.sketch.arc(circle.centre, circle.centre + (start - circle.centre).unit() * circle.radius, end)
    return c.lay(made, course, pace=-ONE if course.is_mirrored else ONE)


@command("Arc")
def arc_by_angles(c: Context, circle: Circle, start: Real, end: Real) -> Arc:
    course = c.course(circle)
    if not course.is_known:
        c.doubt_if_moved(circle, says.OTHER_START)
    turns = (end, start) if course.is_mirrored else (start, end)
    ends = (circle.centre + (course.axis * cos(t) + course.across * sin(t)) * circle.radius for t in turns)
    return c.lay(c.sketch.arc(circle.centre, *ends), course, pace=-ONE if course.is_mirrored else ONE)


@command("Tangent", branching=True)
def tangent(c: Context, source: Point, circle: Round) -> Line:
    sides = [partial(c.sketch.tangent, source, whole(circle), side=side) for side in (-1, 1)]
    return c.lay(c.pick(sides), is_known=False)


@command("Tangent")
def common_tangent(c: Context, first: Round, second: Round) -> Line:
    circles = whole(first), whole(second)
    c.doubt_if_moved(circles, says.TANGENTS_RENUMBERED)
    made = c.pick([partial(c.sketch.common_tangent, *circles, sides=sides) for sides in OUTER_THEN_INNER])
    return c.lay(made, is_known=False)
