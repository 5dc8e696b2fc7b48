"""Commands that make lines, vectors and polygons."""

from functools import partial
from typing import Any

from geomkit.exact import Comparison, Real, pi
from geomkit.formats import limits
from geomkit.geometry.needs import is_zero
from geomkit.geometry.points import foot, midpoint
from geomkit.geometry.shapes import ORIGIN, Line, Point, Ray, Segment, Straight, Vector
from geomkit.importers.geogebra.context import Context, Outputs
from geomkit.importers.geogebra.forms import command, formula
from geomkit.importers.geogebra.values import MAX_LIST, Arrow, Polyline, SkippedError, as_vector
from geomkit.text.sentences import geogebra as says


def line_of_equation(c: Context, a: Real, b: Real, constant: Real) -> Line:
    """ax + by + constant = 0."""
    if is_zero(span := a * a + b * b):
        raise SkippedError(says.NOT_A_LINE())
    return c.sketch.parallel(ORIGIN + Vector(a, b) * (-constant / span), Vector(b, -a))


@command("Line")
def parallel(c: Context, through: Point, guide: Straight | Arrow) -> Line:
    return c.lay(c.sketch.parallel(through, c.guide(guide)), c.course(guide), is_outlying=False)


@command("OrthogonalLine", "PerpendicularLine")
def perpendicular(c: Context, through: Point, guide: Straight | Arrow) -> Line:
    return c.lay(c.sketch.perpendicular(through, c.guide(guide)), c.course(guide), is_outlying=False)


@command("LineBisector", "PerpendicularBisector")
def bisector_of_segment(c: Context, segment: Segment) -> Line:
    return c.sketch.perpendicular_bisector(segment.start, segment.end)


@command("AngularBisector", "AngleBisector")
def angle_bisector(c: Context, a: Point, vertex: Point, b: Point) -> Line:
    made = c.sketch.angle_bisector(a, vertex, b)
    return c.lay(made, pace=1 / made.direction.length)


@command("AngularBisector", "AngleBisector", branching=True)
def bisectors(c: Context, first: Straight, second: Straight) -> Line:
    u, v = c.direction(first), c.direction(second)
    if is_zero(u.cross(v)):
        c.keep(Comparison(u.cross(v), "=="), says.PARALLELISM)
        midline = c.sketch.parallel(midpoint(first.start, foot(first.start, second)), first)
        return c.lay(midline, is_known=False, hinges=tuple(u.unit()))
    vertex = c.sketch.meet(None, *(Line(line.start, line.end, line.direction) for line in (first, second)))
    inner = u.unit() + v.unit()
    ways = [partial(rule, vertex, inner) for rule in (c.sketch.parallel, c.sketch.perpendicular)]
    return c.lay(c.pick(ways), is_known=False)


@command("Ray")
def ray(c: Context, start: Point, toward: Point | Arrow) -> Ray:
    return c.sketch.ray(start, start + toward.vector if isinstance(toward, Arrow) else toward)


@command("Segment")
def segment_of_length(c: Context, start: Point, length: Real) -> Outputs:
    end = c.sketch.point(None, start + Vector(length, 0))
    return Outputs([c.sketch.segment(start, end), end])


@command("Direction")
def direction(c: Context, guide: Straight | Arrow) -> Arrow:
    if not c.course(guide).is_known:
        c.doubt_if_moved(guide, says.OTHER_LENGTH)
    return Arrow(c.direction(guide))


@command("UnitVector")
def unit_vector(c: Context, guide: Straight | Arrow) -> Arrow:
    return Arrow(c.direction(guide).unit())


@command("OrthogonalVector", "PerpendicularVector")
def normal(c: Context, guide: Straight | Arrow) -> Arrow:
    return Arrow(direction(c, guide).vector.turned())


@command("UnitOrthogonalVector", "UnitPerpendicularVector")
def unit_normal(c: Context, guide: Straight | Arrow) -> Arrow:
    return Arrow(c.direction(guide).unit().turned())


@command("Polygon")
def polygon(c: Context, *vertices: Point) -> Outputs:
    made = c.sketch.polygon(*vertices)
    return Outputs([made, *made.edges])


@command("Polygon")
def regular_polygon(c: Context, a: Point, b: Point, corners: Real) -> Outputs:
    limits.check_count(count := c.whole(corners), "corners in one regular polygon", MAX_LIST)
    c.spend(10 * count)
    vertices = [a, b]
    for place in range(1, count - 1):
        vertices.append(c.sketch.point(None, vertices[-1] + (b - a).turned(2 * pi * place / count)))
    return Outputs([*polygon(c, *vertices), *vertices[2:]])


@command("Polygon")
def polygon_of_list(c: Context, vertices: list[Any]) -> Outputs:
    return polygon(c, *vertices)


@command("PolyLine", "Polyline")
def polyline(c: Context, first: Point, second: Point, *others: Point) -> Polyline:
    return Polyline((first, second, *others))


@command("PolyLine", "Polyline")
def polyline_of_list(c: Context, vertices: list[Any]) -> Polyline:
    if len(vertices) < 2 or not all(isinstance(vertex, Point) for vertex in vertices):
        raise SkippedError(says.SHORT_POLYLINE())
    return Polyline(tuple(vertices))


formula("Vector", [Point, Point], lambda tail, head: Arrow(head - tail, tail))
formula("Vector", [Point | Arrow], lambda head: Arrow(as_vector(head)))
