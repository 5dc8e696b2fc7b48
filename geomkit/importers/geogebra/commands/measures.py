"""Commands and functions that give numbers."""

from functools import partial, reduce

from geomkit import exact
from geomkit.exact import ZERO, Comparison, Real, atan2, pi, rough_float, sqrt, where
from geomkit.geometry import shapes
from geomkit.geometry.measures import distance
from geomkit.geometry.needs import is_true, is_zero
from geomkit.geometry.points import foot
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Round, Segment, Straight, Vector
from geomkit.importers.geogebra import values
from geomkit.importers.geogebra.context import Context, Outputs
from geomkit.importers.geogebra.forms import command, formula
from geomkit.importers.geogebra.values import Angle, Arrow, Polyline, Sector, SkippedError, as_vector
from geomkit.text.sentences import geogebra as says

Pair = Point | Arrow

formula("sqrt", [Real], sqrt)
formula("cbrt", [Real], exact.cbrt)
formula("abs", [Real], abs)
formula("sgn sign", [Real], exact.sign)
formula("sin", [Real], exact.sin)
formula("cos", [Real], exact.cos)
formula("tan", [Real], exact.tan)
formula("cot", [Real], lambda x: exact.cos(x) / exact.sin(x))
formula("sec", [Real], lambda x: 1 / exact.cos(x))
formula("csc cosec", [Real], lambda x: 1 / exact.sin(x))
formula("asin arcsin asind arcsind", [Real], lambda x: atan2(x, sqrt(1 - x * x)))
formula("acos arccos acosd arccosd", [Real], lambda x: atan2(sqrt(1 - x * x), x))
formula("atan arctan atand arctand", [Real], lambda x: atan2(x, 1))
formula("atan2 arctan2 atan2d", [Real, Real], atan2)
formula("Min", [Real, Real], exact.minimum)
formula("Max", [Real, Real], exact.maximum)
formula("Sum", [list], lambda terms: reduce(partial(values.arithmetic, "+"), terms) if terms else ZERO)

formula("x", [Pair], lambda pair: as_vector(pair).x)
formula("y", [Pair], lambda pair: as_vector(pair).y)
formula("arg", [Pair], lambda pair: atan2(as_vector(pair).y, as_vector(pair).x))
formula("Length abs", [Pair], lambda pair: as_vector(pair).length)
formula("Length", [Segment | Arc | Polyline], values.as_number)
formula("Length", [list], lambda members: exact.number(len(members)))
formula("Distance", [Point, Point | Straight | Round | Polygon], distance)
formula("Distance", [Straight | Round | Polygon, Point], distance)
formula("Radius", [Round], lambda circle: circle.radius)
formula("Slope", [Straight], lambda line: line.direction.y / line.direction.x)


@command("floor")
def floor(c: Context, x: Real) -> Real:
    return exact.number(c.floor(x))


@command("ceil")
def ceiling(c: Context, x: Real) -> Real:
    return -floor(c, -x)


@command("round")
def rounded(c: Context, x: Real) -> Real:
    """A half goes away from zero, and in old versions upward."""
    if not is_true(Comparison(x, "<")):
        whole = c.whole(x)
        if whole == 0:
            c.keep(Comparison(2 * x + 1, ">"), says.ROUNDED)
        return exact.number(whole)
    ways = [lambda: -rounded(c, -x), lambda: exact.number(c.whole(x))]
    return c.pick(ways if rough_float(x) % 1 == 0.5 else ways[:1], 0)


@command("Mod")
def remainder(c: Context, a: Real, b: Real) -> Real:
    return a - abs(b) * floor(c, a / abs(b))


@command("Distance")
def between_lines(c: Context, a: Line, b: Line) -> Real:
    return where(Comparison(a.direction.cross(b.direction), "=="), distance(a.start, foot(a.start, b)), 0)


@command("Perimeter", "Circumference")
def perimeter(c: Context, shape: Polygon | Circle | Arc | Sector) -> Real:
    """An arc is closed by its chord."""
    if isinstance(shape, Polygon):
        return sum((edge.length for edge in shape.edges), ZERO)
    if isinstance(shape, Circle):
        return 2 * pi * shape.radius
    if isinstance(shape, Sector):
        return values.as_number(shape.arc) + 2 * shape.arc.radius
    return values.as_number(shape) + distance(shape.start, shape.end)


@command("Area")
def area(c: Context, shape: Polygon | Circle | Arc | Sector | Conic) -> Real:
    """That of an arc lies between it and its chord."""
    if isinstance(shape, Conic):
        if shape.kind != "ellipse":
            raise SkippedError(says.OPEN_PARABOLA() if shape.kind == "parabola" else says.OPEN_HYPERBOLA())
        return pi * shape.a * shape.b
    if isinstance(shape, Arc):
        return values.as_number(Sector(shape)) - Polygon((shape.centre, shape.start, shape.end)).area
    return pi * shape.radius_squared if isinstance(shape, Circle) else values.as_number(shape)


@command("Area")
def area_of_points(c: Context, first: Point, second: Point, third: Point, *others: Point) -> Real:
    return abs(Polygon((first, second, third, *others)).area)


@command("AffineRatio")
def affine_ratio(c: Context, a: Point, b: Point, point: Point) -> Real:
    bend = (b - a).cross(point - a)
    c.doubt_if_moved(() if exact.vanishes_generically(bend) else bend, says.NOT_IN_LINE)
    return (point - a).dot(b - a) / (b - a).dot(b - a)


@command("CrossRatio")
def cross_ratio(c: Context, p: Point, q: Point, r: Point, s: Point) -> Real:
    return affine_ratio(c, q, r, s) / affine_ratio(c, p, r, s)


@command("Angle")
def angle(c: Context, a: Point, vertex: Point, b: Point) -> Angle:
    return Angle(a - vertex, b - vertex, vertex)


@command("Angle")
def angle_of_size(c: Context, a: Point, vertex: Point, size: Real) -> Outputs:
    turned = c.sketch.rotate(None, a, size, about=vertex)
    return Outputs([angle(c, a, vertex, turned), turned])


@command("Angle")
def angle_between(c: Context, first: Straight | Arrow, second: Straight | Arrow) -> Angle:
    u, v = c.direction(first), c.direction(second)
    if isinstance(first, Arrow) or isinstance(second, Arrow):
        return Angle(u, v, first.tail if isinstance(first, Arrow) else None)
    slant = u.cross(v)
    vertex = None if is_zero(slant) else first.start + u * ((second.start - first.start).cross(v) / slant)
    return Angle(u, v, vertex)


@command("Angle")
def bearing(c: Context, pair: Pair) -> Angle:
    return Angle(Vector(1, 0), as_vector(pair), pair.tail if isinstance(pair, Arrow) else shapes.ORIGIN)


@command("Angle")
def angles(c: Context, polygon: Polygon) -> Outputs:
    corners = polygon.vertices
    following = corners[1:] + corners[:1]
    return Outputs(angle(c, following[i], corner, corners[i - 1]) for i, corner in enumerate(corners))


@command("Angle")
def as_angle(c: Context, size: Real) -> Real:
    """An output that is an angle is reduced later, in its own style."""
    return size if c.output and c.output.type == "angle" else values.within_turn(size)
