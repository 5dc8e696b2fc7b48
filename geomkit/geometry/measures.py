"""Distances and angles."""

from geomkit.errors import InputError
from geomkit.exact import Comparison, Real, atan2, minimum, sqrt, where
from geomkit.geometry import shapes
from geomkit.geometry.conics import conic_equation
from geomkit.geometry.shapes import Arc, Conic, Curve, Line, Point, Polygon, Round, Segment, Straight, Vector


def distance(a: Point | Straight | Round | Polygon, b: Point | Straight | Round | Polygon) -> Real:
    """The least distance from a point to a point, line, ray, segment, circle, arc or polygon's edge.

    Either argument may be the point. From inside a circle or a polygon it is the distance to the outline.

    >>> from geomkit import Point, distance
    >>> print(distance(Point(1, 1), Point(4, 5)))
    5
    """
    point, other = (a, b) if isinstance(a, Point) else (b, a)
    if not isinstance(point, Point) or not isinstance(other, Point | Straight | Round | Polygon):
        raise InputError(f"distance takes a point and a point or a curve, not {kind_of(a)} and {kind_of(b)}.")
    if isinstance(other, Point):
        return sqrt(shapes.squared_distance(point, other))
    if isinstance(other, Polygon):
        return minimum(*(distance(point, edge) for edge in other.edges))
    if isinstance(other, Straight):
        return _to_straight(point, other)
    to_circle = abs(distance(point, other.centre) - other.radius)
    if not isinstance(other, Arc):
        return to_circle
    outward, chord = point - other.centre, other.end - other.start
    facing = other.radius * outward.cross(chord) + outward.length * (other.centre - other.start).cross(chord)
    to_ends = minimum(distance(point, other.start), distance(point, other.end))
    return where(Comparison(facing, ">="), to_circle, to_ends)


def _to_straight(point: Point, line: Straight) -> Real:
    along, offset = line.direction, point - line.start
    across = abs(along.cross(offset)) / along.length
    if isinstance(line, Line):
        return across
    if isinstance(line, Segment):
        across = where(Comparison((line.end - point).dot(along), ">"), across, distance(point, line.end))
    return where(Comparison(offset.dot(along), ">"), across, offset.length)


def angle(
    first: Point | Straight | Vector,
    second: Point | Straight | Vector,
    third: Point | None = None,
    /,
    *,
    signed: bool = False,
) -> Real:
    """The angle ABC at B, or that between two directions, in radians from 0 to π.

    With `signed`, it is the anticlockwise turn from the first arm to the second, in (−π, π].

    >>> from geomkit import Point, angle, degrees
    >>> float(degrees(angle(Point(1, 1), Point(0, 0), Point(1, 0), signed=True)))
    -45.0
    """
    if isinstance(first, Point) and isinstance(second, Point) and isinstance(third, Point):
        u, v = first - second, third - second
    elif isinstance(first, Straight | Vector) and isinstance(second, Straight | Vector) and third is None:
        u, v = (arm if isinstance(arm, Vector) else arm.direction for arm in (first, second))
    else:
        raise InputError("angle takes three points, or two lines or vectors.")
    return atan2(u.cross(v) if signed else abs(u.cross(v)), u.dot(v))


def off_curve(point: Point, curve: Curve) -> Real:
    """Zero exactly when the point is on the whole line, circle or conic. It takes no root."""
    if isinstance(curve, Straight):
        return curve.direction.cross(point - curve.start)
    if isinstance(curve, Round):
        return shapes.squared_distance(curve.centre, point) - curve.radius_squared
    return conic_equation(curve, point) if isinstance(curve, Conic) else distance(point, curve)


def kind_of(value: object) -> str:
    if isinstance(value, shapes.Shape):
        return f"{'an' if value.noun[0] in 'aeiou' else 'a'} {value.noun}"
    return "a number" if isinstance(value, Real) else repr(value)
