"""Commands that make conics, and the points and lines that belong to one."""

from collections.abc import Callable
from functools import partial

from geomkit.exact import ONE, ZERO, Comparison, Real, sign, sqrt, vanishes_generically, where
from geomkit.geometry import shapes
from geomkit.geometry.conics import normal_at
from geomkit.geometry.measures import distance, off_curve
from geomkit.geometry.needs import is_zero
from geomkit.geometry.points import foot, midpoint
from geomkit.geometry.shapes import ORIGIN, Circle, Conic, Line, Point, Round, Straight, Vector
from geomkit.importers.geogebra.commands.intersections import common_points
from geomkit.importers.geogebra.commands.lines import line_of_equation
from geomkit.importers.geogebra.context import Context, Course, course_of
from geomkit.importers.geogebra.forms import command, formula
from geomkit.importers.geogebra.values import Arrow, SkippedError
from geomkit.text.sentences import geogebra as says

SIX_PLACES = [Point(x, y) for x, y in ((0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, 1))]  # on no one conic


def curve_of_equation(c: Context, equation: Callable[[Point], Real]) -> Line | Circle | Conic:
    """The curve on which a polynomial of degree one or two is zero. Six values fix its coefficients."""
    f, east, west, north, south, corner = map(equation, SIX_PLACES)
    xx, yy, x, y = (east + west) / 2 - f, (north + south) / 2 - f, (east - west) / 2, (north - south) / 2
    xy = corner - east - north + f
    if all(map(vanishes_generically, (xx, xy, yy))):
        return line_of_equation(c, x, y, f)
    return conic_of_matrix(c, xx, yy, f, xy / 2, x / 2, y / 2)


def conic_of_matrix(c: Context, xx: Real, yy: Real, f: Real, xy: Real, x: Real, y: Real) -> Circle | Conic:
    """xx·X² + yy·Y² + f + 2(xy·XY + x·X + y·Y) = 0, with the coefficients in GeoGebra's order."""
    determinant, linear = xx * yy - xy * xy, Vector(x, y)
    if is_zero(determinant):
        c.keep(Comparison(determinant, "=="), says.KIND_OF_CONIC)
        return _parabola(c, xx + yy, Vector(xy, yy) if is_zero(xx) else Vector(xx, xy), linear, f)
    centre = ORIGIN + Vector(xy * y - yy * x, xy * x - xx * y) / determinant
    level = -(f + linear.dot(centre - ORIGIN))
    if is_zero(level):
        raise SkippedError(says.DEGENERATE_CONIC())
    xx, xy, yy = xx / level, xy / level, yy / level
    if vanishes_generically(xy) and vanishes_generically(xx - yy):
        return c.lay(c.sketch.circle(centre, radius=sqrt(1 / xx)), weight=xx * level)
    half = (xx - yy) / 2
    spread = sqrt(half * half + xy * xy)
    low, high = (xx + yy) / 2 - spread, (xx + yy) / 2 + spread
    is_wide = Comparison(half, ">=")
    steep = Vector(where(is_wide, half + spread, xy), where(is_wide, xy, spread - half))  # belongs to `high`
    if is_zero(spread):
        c.keep(Comparison(half * half + xy * xy, "=="), says.KIND_OF_CONIC)
        steep = Vector(0, 1)
    if c.decide(Comparison(determinant, ">"), says.KIND_OF_CONIC):
        made = c.sketch.ellipse(centre, sqrt(1 / low), sqrt(1 / high), axis=-steep.turned())
    else:
        made = c.sketch.hyperbola(centre, sqrt(1 / high), sqrt(-1 / low), axis=steep)
    return _laid(c, made, sign(level))


def _laid(c: Context, conic: Conic, weight: Real = ONE) -> Conic:
    """In its continuous mode, GeoGebra keeps the axis from jumping."""
    return c.lay(conic, Course(axis=conic.axis) if c.document.is_continuous else course_of(conic, weight))


def _parabola(c: Context, trace: Real, across: Vector, linear: Vector, f: Real) -> Conic:
    """trace·u² + 2pu + 2qv + f = 0, with u across the axis and v along it."""
    u = across.unit()
    p, q = linear.dot(u), linear.dot(u.turned())
    vertex = ORIGIN + u * (-p / trace) + u.turned() * ((p * p / trace - f) / (2 * q))
    return _laid(c, c.sketch.parabola(vertex, vertex + u.turned() * (-q / (2 * trace))))


@command("Conic")
def through_five(c: Context, p: Point, q: Point, r: Point, s: Point, t: Point) -> Line | Circle | Conic:
    """Two pairs of lines span the conics through the first four points. The fifth picks one."""

    def pairs(x: Point) -> Vector:
        first_pair = (q - p).cross(x - p) * (s - r).cross(x - r)
        return Vector(first_pair, (r - p).cross(x - p) * (s - q).cross(x - q))

    return curve_of_equation(c, lambda x: pairs(x).cross(pairs(t)))


@command("Conic")
def of_coefficients(c: Context, xx: Real, yy: Real, f: Real, xy: Real, x: Real, y: Real) -> Circle | Conic:
    return conic_of_matrix(c, xx, yy, f, xy / 2, x / 2, y / 2)


@command("Ellipse")
def ellipse_through(c: Context, first: Point, second: Point, point: Point) -> Conic:
    return by_foci(c, first, second, (distance(first, point) + distance(second, point)) / 2)


@command("Hyperbola")
def hyperbola_through(c: Context, first: Point, second: Point, point: Point) -> Conic:
    return by_foci(c, first, second, abs(distance(first, point) - distance(second, point)) / 2)


@command("Ellipse", "Hyperbola")
def by_foci(c: Context, first: Point, second: Point, a: Real) -> Conic:
    centre, span = midpoint(first, second), shapes.squared_distance(first, second)
    axis = Vector(where(Comparison(span, ">"), second.x - first.x, 1), second.y - first.y)
    excess = a * a - span / 4
    if c.decide(Comparison(excess, ">"), says.KIND_OF_CONIC):
        return _laid(c, c.sketch.ellipse(centre, a, sqrt(excess), axis=axis))
    return _laid(c, c.sketch.hyperbola(centre, a, sqrt(-excess), axis=axis), -ONE)


@command("Parabola")
def parabola(c: Context, focus: Point, directrix: Straight) -> Conic:
    return _laid(c, c.sketch.parabola(midpoint(focus, foot(focus, directrix)), focus))


def _axes(c: Context, conic: Conic) -> tuple[Vector, Vector]:
    course = c.course(conic)
    if not course.is_known and conic.kind != "parabola":
        c.doubt_if_moved(conic, says.AXIS_TURNED)
    return course.axis, course.across


def _ruled(c: Context, conic: Conic, line: Line, like: Vector) -> Line:
    """The line, in the sense of `like`. How GeoGebra runs across a parabola depends on its version."""
    hinges = tuple(conic.axis) if conic.kind == "parabola" and like is not c.course(conic).axis else ()
    if not c.course(conic).is_known:
        hinges = (*conic.axis, conic.a, conic.b)
    return c.lay(line, pace=sign(line.direction.dot(like)), is_known=False, hinges=hinges)


def _on_axes(c: Context, conic: Conic, *offsets: tuple[Real, Real]) -> Point:
    along, across = _axes(c, conic)
    points = (conic.origin + along * x + across * y for x, y in offsets)
    return c.pick([partial(c.sketch.point, None, point) for point in points])


def _focal_distance(conic: Conic) -> Real:
    if conic.kind == "parabola":
        return conic.a
    return sqrt(conic.a * conic.a + conic.b * conic.b * (-1 if conic.kind == "ellipse" else 1))


@command("Focus", branching=True)
def focus(c: Context, conic: Conic) -> Point:
    sides = (1,) if conic.kind == "parabola" else (-1, 1)
    return _on_axes(c, conic, *((_focal_distance(conic) * side, ZERO) for side in sides))


@command("Vertex", "Corner", branching=True)
def vertex(c: Context, conic: Conic) -> Point:
    ends = [(-conic.a, ZERO), (conic.a, ZERO), (ZERO, -conic.b), (ZERO, conic.b)]
    by_kind = {"ellipse": ends, "hyperbola": ends[:2], "parabola": [(ZERO, ZERO)]}
    return _on_axes(c, conic, *by_kind[conic.kind])


@command("FirstAxis", "MajorAxis")
def first_axis(c: Context, conic: Conic) -> Line:
    return _ruled(c, conic, c.sketch.parallel(conic.origin, conic.axis), c.course(conic).axis)


@command("SecondAxis", "MinorAxis")
def second_axis(c: Context, conic: Conic) -> Line:
    return _ruled(c, conic, c.sketch.perpendicular(conic.origin, conic.axis), c.course(conic).across)


@command("Axes", branching=True)
def axes(c: Context, conic: Conic) -> Line:
    return c.pick([partial(axis, c, conic) for axis in (first_axis, second_axis)])


@command("Directrix")
def directrix(c: Context, conic: Conic) -> Line:
    if conic.kind != "parabola":
        raise SkippedError(says.NO_DIRECTRIX())
    made = c.sketch.perpendicular(conic.origin - conic.axis * conic.a, conic.axis)
    return _ruled(c, conic, made, c.course(conic).across)


@command("Asymptote", branching=True)
def asymptote(c: Context, conic: Conic) -> Line:
    sides = (1, -1) if conic.kind == "hyperbola" else ()
    along, across = _axes(c, conic)
    slants = (along * conic.a + across * (conic.b * side) for side in sides)
    made = c.pick([partial(c.sketch.parallel, conic.origin, slant) for slant in slants])
    return c.lay(made, is_known=False)


def _gradient(curve: Round | Conic, point: Point) -> Vector:
    return normal_at(curve, point) if isinstance(curve, Conic) else normal_at(curve, point) * 2


@command("Polar")
def polar(c: Context, pole: Point, curve: Round | Conic) -> Line:
    normal = _gradient(curve, pole)
    made = line_of_equation(c, normal.x, normal.y, 2 * off_curve(pole, curve) - normal.dot(pole - ORIGIN))
    return _of_curve(c, made, curve)


def _of_curve(c: Context, line: Line, curve: Round | Conic) -> Line:
    """A line whose coefficients come from the curve's. GeoGebra scales those of a conic in its own way."""
    return c.lay(line, pace=c.course(curve).weight / 2, is_known=isinstance(curve, Round))


@command("Diameter", "ConjugateDiameter")
def diameter(c: Context, guide: Straight | Arrow, curve: Round | Conic) -> Line:
    along, base = c.direction(guide), _gradient(curve, ORIGIN)
    normal = _gradient(curve, ORIGIN + along) - base
    made = _of_curve(c, line_of_equation(c, normal.x, normal.y, base.dot(along)), curve)
    return c.lay(made, is_known=c.course(made).is_known and c.course(guide).is_known)


@command("Tangent")
def tangent(c: Context, source: Point, conic: Conic) -> Line:
    contact = source
    if not vanishes_generically(off_curve(source, conic)):
        contact = c.pick(common_points(c, polar(c, source, conic), conic))
    made = c.sketch.perpendicular(contact, _gradient(conic, contact))
    return _of_curve(c, made, conic)


@command("Tangent")
def parallel_tangent(c: Context, guide: Straight, curve: Round | Conic) -> Line:
    curve = shapes.whole(curve)
    made = c.sketch.parallel(c.pick(common_points(c, diameter(c, guide, curve), curve)), guide)
    return c.lay(made, c.course(guide), is_known=False)


formula("Center Centre Midpoint", [Conic], lambda conic: conic.origin)
formula("Excentricity LinearEccentricity", [Conic], _focal_distance)
formula("Eccentricity", [Conic], lambda conic: _focal_distance(conic) / conic.a)
formula("FirstAxisLength SemiMajorAxisLength", [Conic], lambda conic: conic.a)
formula("SecondAxisLength SemiMinorAxisLength", [Conic], lambda conic: conic.b)
