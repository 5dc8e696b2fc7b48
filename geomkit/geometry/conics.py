"""Ellipses, parabolas and hyperbolas, and where they cross other curves."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import TypeAlias

from geomkit import exact
from geomkit.exact import ONE, ZERO, Comparison, Real
from geomkit.geometry.needs import is_zero, refuse, require, require_apart, special_case
from geomkit.geometry.operation import operation
from geomkit.geometry.points import direction_of
from geomkit.geometry.shapes import Conic, Curve, Point, Round, Smooth, Straight, Vector
from geomkit.geometry.traits import Pencil
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says

Polynomial: TypeAlias = Sequence[Real]  # constant first
Homogeneous: TypeAlias = tuple[Polynomial, Polynomial, Polynomial]  # x·w, y·w and w, in one parameter


@operation(
    Phrase("the ellipse about {centre}"),
    tool="conic",
    instrument=Pencil(
        Phrase("About {centre}, draw {name} with the semi-axis {a} {heading}, and {b} across.")
    ),
)
def ellipse(centre: Point, a: Real, b: Real, axis: Straight | Vector) -> Conic:
    for half_axis in (a, b):
        require(half_axis, ">", says.BAD_SEMI_AXIS, centre=centre, length=half_axis)
    return Conic("ellipse", centre, direction_of(axis).unit(), a, b)


@operation(
    Phrase("the hyperbola about {centre}"),
    tool="conic",
    instrument=Pencil(
        Phrase("About {centre}, draw {name} with the real semi-axis {a} {heading}, and the other {b}.")
    ),
)
def hyperbola(centre: Point, a: Real, b: Real, axis: Straight | Vector) -> Conic:
    return Conic("hyperbola", centre, ellipse(centre, a, b, axis).axis, a, b)


@operation(
    Phrase("the parabola with vertex {vertex} and focus {focus}"),
    tool="conic",
    instrument=Pencil(Phrase("Draw {name} with its vertex at {vertex} and its focus at {focus}.")),
)
def parabola(vertex: Point, focus: Point) -> Conic:
    require_apart(vertex, focus, says.NO_AXIS)
    return Conic("parabola", vertex, (focus - vertex).unit(), (focus - vertex).length, ZERO)


def conic_equation(conic: Conic, point: Point) -> Real:
    return _substituted(conic, ([point.x], [point.y], [ONE]))[0]


def normal_at(curve: Smooth, point: Point) -> Vector:
    """A vector across the curve. For a conic it is the equation's gradient, and for a circle half of that."""
    if not isinstance(curve, Conic):
        return point - curve.centre if isinstance(curve, Round) else curve.direction.turned()
    x = _substituted(curve, ([point.x, ONE], [point.y], [ONE]))
    y = _substituted(curve, ([point.x], [point.y, ONE], [ONE]))
    return Vector(x[1], y[1])


def crossing_equation(a: Smooth, b: Smooth) -> Polynomial:
    """Its real roots are the places of the common points. With a line it is a quadratic."""
    path, other = _path_first(a, b)
    return _substituted(other, _parametrised(path))


def _path_first(a: Smooth, b: Smooth) -> tuple[Straight | Conic, Round | Conic]:
    along_a = isinstance(a, Straight) or (isinstance(a, Conic) and not isinstance(b, Straight))
    path, other = (a, b) if along_a else (b, a)
    assert not isinstance(path, Round) and not isinstance(other, Straight)
    return path, other


def conic_crossings(a: Smooth, b: Smooth, named: Mapping[str, Curve]) -> list[Point]:
    """The common points, in order along the line if there is one, and otherwise along the first conic."""
    path, other = _path_first(a, b)
    x, y, w = trace = _parametrised(path)
    equation = _substituted(other, trace)
    if all(map(is_zero, equation)):
        refuse(says.OVERLAP, a=a, b=b)
    roots = exact.real_roots(equation)
    if not roots or isinstance(path, Straight):  # a root in the graph tells when there are more or fewer
        keep_roots(equation, **named)
    points = [
        Point(_at(x, t) / _at(w, t), _at(y, t) / _at(w, t))
        for t in roots
        if special_case(Comparison(_at(w, t), "!="), a, b)
    ]
    drops = Comparison(equation[-1], "==")  # in degree, where an ellipse's parameter is infinite at a point
    if isinstance(path, Conic) and path.kind == "ellipse" and special_case(drops, a, b):
        points.append(path.origin - path.axis * path.a)
    return points


def keep_roots(equation: Polynomial, a: Curve, b: Curve) -> None:
    """Records the signs that fix how many real roots there are, and which of them are multiple."""
    kept = list(equation)
    while kept and special_case(Comparison(kept[-1], "=="), a, b):
        kept.pop()
    heights = [discriminant(kept)] if len(kept) == 3 else []
    if len(kept) > 3:
        slope = [power * term for power, term in enumerate(kept)][1:]
        keep_roots(slope, a, b)
        heights = [_at(kept, turn) * kept[-1] for turn in exact.real_roots(slope)]
    for height in heights:
        if not special_case(Comparison(height, ">"), a, b):
            special_case(Comparison(height, "=="), a, b)


def discriminant(quadratic: Polynomial) -> Real:
    constant, linear, leading = quadratic
    return linear * linear - 4 * leading * constant


def _parametrised(path: Straight | Conic) -> Homogeneous:
    if isinstance(path, Straight):
        return [path.start.x, path.direction.x], [path.start.y, path.direction.y], [ONE]
    a, b = path.a, path.b
    along, across, w = {
        "ellipse": ([a, ZERO, -a], [ZERO, 2 * b], [ONE, ZERO, ONE]),
        "hyperbola": ([a, ZERO, a], [-b, ZERO, b], [ZERO, 2 * ONE]),
        "parabola": ([ZERO, ZERO, a], [ZERO, 2 * a], [ONE]),
    }[path.kind]
    (x, y), (cos, sin) = path.origin, path.axis
    return _mixed((x, w), (cos, along), (-sin, across)), _mixed((y, w), (sin, along), (cos, across)), w


def _substituted(curve: Round | Conic, trace: Homogeneous) -> list[Real]:
    x, y, w = trace
    origin = curve.centre if isinstance(curve, Round) else curve.origin
    x, y = _mixed((ONE, x), (-origin.x, w)), _mixed((ONE, y), (-origin.y, w))
    if isinstance(curve, Round):
        return _mixed((ONE, _times(x, x)), (ONE, _times(y, y)), (-curve.radius_squared, _times(w, w)))
    cos, sin = curve.axis
    x, y = _mixed((cos, x), (sin, y)), _mixed((-sin, x), (cos, y))
    if curve.kind == "parabola":
        return _mixed((ONE, _times(y, y)), (-4 * curve.a, _times(x, w)))
    a2, b2 = curve.a * curve.a, curve.b * curve.b
    across = a2 if curve.kind == "ellipse" else -a2
    return _mixed((b2, _times(x, x)), (across, _times(y, y)), (-a2 * b2, _times(w, w)))


def _mixed(*terms: tuple[Real, Polynomial]) -> list[Real]:
    scaled = ([ZERO if ZERO is c or ZERO is factor else factor * c for c in term] for factor, term in terms)
    return [sum(column, ZERO) for column in zip_longest(*scaled, fillvalue=ZERO)]


def _times(p: Polynomial, q: Polynomial) -> list[Real]:
    return _mixed(*((c, [ZERO] * power + list(q)) for power, c in enumerate(p)))


def _at(polynomial: Polynomial, t: Real) -> Real:
    value = polynomial[-1]
    for c in reversed(polynomial[:-1]):
        value = value * t + c
    return value
