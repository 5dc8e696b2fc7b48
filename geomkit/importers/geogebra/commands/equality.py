"""When GeoGebra takes two objects as the same, as equal in size, or as congruent."""

from dataclasses import replace
from typing import Any

from geomkit.exact import ZERO, Real, minimum
from geomkit.geometry import shapes
from geomkit.geometry.conditions import equal
from geomkit.geometry.measures import off_curve
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Ray, Segment, Shape, Vector
from geomkit.importers.geogebra import values
from geomkit.importers.geogebra.commands.conics import SIX_PLACES
from geomkit.importers.geogebra.context import Context
from geomkit.importers.geogebra.forms import command, formula
from geomkit.importers.geogebra.values import FALSE, Angle, Arrow, Polyline, Sector, SkippedError, Truth
from geomkit.text.sentences import geogebra as says

_Plain = Real | Angle | Truth
_Sized = Segment | Arc | Sector | Polygon | Polyline
_Figure = Shape | Sector | Polyline | Arrow


def _equal(a: Any, b: Any) -> Truth:
    difference = a - b
    size = difference.dot(difference) if isinstance(difference, Vector) else difference
    return Truth.that(size, "==", equal(a, b))


@command("AreCongruent", "==")
def same_length(c: Context, a: Segment, b: Segment) -> Truth:
    return _equal(a.direction.dot(a.direction), b.direction.dot(b.direction))


@command("AreCongruent")
def same_opening(c: Context, a: Angle, b: Angle) -> Truth:
    """Only GeoGebra's prover takes a mirror image as congruent. Cosine and sine are compared with no root."""
    u, v = (Vector(angle.first.dot(angle.second), angle.first.cross(angle.second)) for angle in (a, b))
    if c.is_proving:
        u, v = (Vector(turn.x, abs(turn.y)) for turn in (u, v))
    return _equal(Vector(u.cross(v), minimum(u.dot(v), 0)), Vector(0, 0))


@command("AreCongruent")
def same_radius(c: Context, a: Circle, b: Circle) -> Truth:
    return _equal(a.radius_squared, b.radius_squared)


def _same_size(a: _Plain | _Sized, b: _Plain | _Sized) -> Truth:
    return _equal(values.as_number(a), values.as_number(b))


formula("AreCongruent", [Real | Angle] * 2, _same_size)
formula("AreEqual", [_Plain] * 2, _same_size)
formula("==", [_Plain | _Sized] * 2, _same_size)


@command("==")
def same_coordinates(c: Context, a: Point | Arrow, b: Point | Arrow) -> Truth:
    """A point is never a vector, but an expression such as A − B may be either."""
    alike = _equal(values.as_vector(a), values.as_vector(b))
    return alike if type(a) is type(b) else c.pick([lambda: alike, lambda: FALSE], 0)


@command("AreEqual")
def coincide(c: Context, a: _Figure, b: _Figure) -> Truth:
    return replace(same_object(c, a, b), sentence=None if isinstance(a, Point | Arrow) else says.SAME)


@command("==")
def same_object(c: Context, a: _Figure, b: _Figure) -> Truth:
    """Objects of one size that lie apart are not the same."""
    match a, b:
        case Point(), Point():
            return _equal(a, b)
        case Arrow(), Arrow():
            return _equal(a.vector, b.vector)
        case Line(), Line():
            return _equal(Vector(off_curve(a.start, b), a.direction.cross(b.direction)), Vector(0, 0))
        case Ray(), Ray():
            u, v = a.direction, b.direction
            return Truth.all(_equal(a.start, b.start), _equal(u.cross(v), ZERO), Truth.that(u.dot(v)))
        case Segment(), Segment():
            return _same_corners(c, (a.start, a.end), (b.start, b.end), is_closed=False)
        case Polyline(), Polyline():
            return _same_corners(c, a.vertices, b.vertices, is_closed=False)
        case Polygon(), Polygon():
            return _same_corners(c, a.vertices, b.vertices, is_closed=True)
        case Sector(), Sector():
            return same_object(c, a.arc, b.arc)
        case Arc(), Arc():
            senses = c.course(a).pace, c.course(b).pace
            same_points = map(_equal, (a.centre, a.start, a.end), (b.centre, b.start, b.end))
            return Truth.all(*same_points, _equal(*senses))
        case Circle(), Circle():
            return Truth.all(_equal(a.centre, b.centre), _equal(a.radius_squared, b.radius_squared))
        case Circle() | Conic(), Circle() | Conic():
            f, g = ([off_curve(place, curve) for place in SIX_PLACES] for curve in (a, b))
            return Truth.all(*(_equal(f[i] * g[j], f[j] * g[i]) for i in range(6) for j in range(i)))
    if type(a) is type(b):
        raise SkippedError(says.NOT_COMPARABLE(noun=values.noun(a)))
    return FALSE


@command("AreEqual")
def has_size(c: Context, a: _Plain | _Sized, b: _Plain | _Sized) -> Truth:
    """A number and a figure, on which GeoGebra's versions differ."""
    return c.pick([lambda: _same_size(a, b), lambda: FALSE], 0)


def _same_corners(c: Context, a: tuple[Point, ...], b: tuple[Point, ...], *, is_closed: bool) -> Truth:
    """In either direction, and from any corner of a closed figure."""
    if len(a) != len(b):
        return FALSE
    starts = range(len(b) if is_closed else 1)
    c.spend(len(a) * len(starts))
    orders = (way[start:] + way[:start] for way in (b, b[::-1]) for start in starts)
    misses = [sum(map(shapes.squared_distance, a, order), ZERO) for order in orders]
    return Truth.any(*(_equal(miss, ZERO) for miss in misses))
