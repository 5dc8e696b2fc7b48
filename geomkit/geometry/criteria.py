"""Each kind of condition, as comparisons of numbers."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any, TypeAlias

from geomkit import exact
from geomkit.exact import ZERO, Comparison, Real, Relation, maximum, minimum, square, vanishes_generically
from geomkit.geometry import circles, lines, shapes
from geomkit.geometry.conics import crossing_equation, discriminant, keep_roots, normal_at
from geomkit.geometry.crossings import candidates, extent_needs
from geomkit.geometry.measures import angle, distance, off_curve
from geomkit.geometry.needs import Need, UnmetNeedError, is_zero, require, require_apart
from geomkit.geometry.points import direction_of, foot
from geomkit.geometry.shapes import Conic, Curve, Line, Point, Round, Segment, Smooth, Straight, Vector
from geomkit.text.sentences import geometry as says

Ruled: TypeAlias = Straight | tuple[Point, Point]


@dataclass(frozen=True)
class Tests:
    """Comparisons that must all hold, and the size of the miss if they don't.

    They stand for the condition only at values where all that is `given` holds, as it does now.
    """

    comparisons: tuple[Comparison, ...]
    miss: Real
    given: tuple[Comparison, ...] = ()
    is_chosen: bool = False  # from the present values, so no proof of them is generic
    assumed: bool = False  # an undecided number was taken as zero
    collapse: Need | None = None  # why a claim is left out, and not refuted, if they fail


def _zero(*values: Real, miss: Real, also: tuple[Comparison, ...] = ()) -> Tests:
    return Tests((*(Comparison(value, "==") for value in values), *also), miss)


def _shape(subject: Any) -> Any:
    return lines.line(*subject) if isinstance(subject, tuple) else subject


def equal(a: Any, b: Any) -> Tests:
    difference = a - b
    if isinstance(difference, Vector):
        return _zero(*difference, miss=difference.length)
    return _zero(difference, miss=difference)


def compared(value: Real, relation: Relation) -> Tests:
    return Tests((Comparison(value, relation),), value)


def on(point: Point, subject: Any) -> Tests:
    curve = _shape(subject)
    if isinstance(curve, Conic):
        return _zero(off_curve(point, curve), miss=_near_conic(point, curve))
    if isinstance(curve, Segment):
        direction_of(curve)
    return _zero(off_curve(point, curve), miss=distance(point, curve), also=_within(point, curve))


def _near_conic(point: Point, conic: Conic) -> Real:
    """The distance to first order, and no more than the conic's own size."""
    value = abs(off_curve(point, conic))
    return value / maximum(normal_at(conic, point).length, value / conic.a)


def _within(point: Point, *curves: Curve) -> tuple[Comparison, ...]:
    return tuple(need.test for curve in curves for need in extent_needs(curve, point))


def tangent(first: Any, second: Any) -> Tests:
    a, b = _shape(first), _shape(second)
    for curve in (a, b):
        if isinstance(curve, Round):
            require(curve.radius_squared, ">", says.SHRUNK, circle=curve, degenerate=True)
        elif isinstance(curve, Straight):
            direction_of(curve)
    if isinstance(a, Conic) or isinstance(b, Conic):
        return _tangent_to_conic(a, b)
    circle, other = (a, b) if isinstance(a, Round) else (b, a)
    if isinstance(other, Straight):
        contact = foot(circle.centre, other)
        span, across = other.direction.dot(other.direction), off_curve(circle.centre, other)
        parted = across * across - circle.radius_squared * span
        gap = abs(distance(circle.centre, contact) - circle.radius)
    else:
        between = other.centre - circle.centre
        span = between.dot(between)
        reach = span + circle.radius_squared - other.radius_squared
        require(span + reach * reach, ">", says.SAME_CIRCLE, a=a, b=b, degenerate=True)
        parted = reach * reach - 4 * circle.radius_squared * span
        gap = minimum(*(abs(between.length - abs(circle.radius + side * other.radius)) for side in (1, -1)))
        contact = circle.centre + between * (reach / (2 * span))  # it exists wherever the circles touch
    if not (within := _within(contact, a, b)):
        return _zero(parted, miss=gap)
    beyond = maximum(distance(contact, a), distance(contact, b))
    touch = vanishes_generically(parted) or Comparison(parted, "==")
    return _zero(parted, miss=exact.where(touch, beyond, gap), also=within)


def _tangent_to_conic(a: Smooth, b: Smooth) -> Tests:
    """The miss is the sine of the least angle at which the curves cross, and 1 if they don't meet."""
    equation, kinds = crossing_equation(a, b), {getattr(curve, "kind", type(curve)) for curve in (a, b)}
    # Only a hyperbola has other lines with no discriminant: its asymptotes.
    if Line in kinds and "hyperbola" not in kinds and vanishes_generically(parted := discriminant(equation)):
        return _zero(parted, miss=parted)
    keep_roots(equation, a, b)
    common = [crossing.point for crossing in candidates(a, b) if not is_zero(crossing.counts())]
    slants = [normal_at(a, point).unit().cross(normal_at(b, point).unit()) for point in common]
    touching = next(filter(is_zero, slants), None)
    least = minimum(1, *map(abs, slants)) if touching is None else touching
    return _zero(least, miss=least)


def _directions(a: Any, b: Any) -> tuple[Vector, Vector]:
    return direction_of(_shape(a)), direction_of(_shape(b))


def parallel(a: Any, b: Any) -> Tests:
    u, v = _directions(a, b)
    return _zero(u.cross(v), miss=angle(Vector(1, 0), Vector(abs(u.dot(v)), u.cross(v))))


def perpendicular(a: Any, b: Any) -> Tests:
    u, v = _directions(a, b)
    return _zero(u.dot(v), miss=angle(Vector(1, 0), Vector(abs(u.cross(v)), u.dot(v))))


def collinear(*points: Point) -> Tests:
    return _on_one(lines.line, 2, points)


def concyclic(*points: Point) -> Tests:
    return _on_one(circles.circumcircle, 3, points)


def _on_one(through: Callable[..., Line | Round], count: int, points: tuple[Point, ...]) -> Tests:
    """The first `count` points that can fix the curve do so. Where those fall together, others stand in."""
    usual = _defining(points, count, vanishes_generically)
    collapse = None
    if len(usual) == count:
        try:
            return _all_on(through(*usual), points, usual)
        except UnmetNeedError as error:
            # What is proved for all values through the usual points says nothing where they fix no curve.
            if all(exact.may_vanish_generically(determinant(*usual, point)) for point in points):
                collapse = error.need
    present = _defining(points, count, is_zero)
    if len(present) == count:
        return replace(_all_on(through(*present), points, present), collapse=collapse)
    for a, b in combinations(points, 2):
        require_apart(a, b, says.NO_CIRCLE if count == 3 else says.NO_ONE_LINE)
    return Tests((Comparison(ZERO, "!="),), ZERO, collapse=collapse)


def _defining(points: tuple[Point, ...], count: int, vanishes: Callable[[Real], bool]) -> tuple[Point, ...]:
    found = points[:1]
    for point in points[1:]:
        if len(found) < count and not vanishes(determinant(*found, point)):
            found += (point,)
    return found


def determinant(first: Point, *others: Point) -> Real:
    """Zero when two points are the same, three lie on a line, or four lie on a circle or a line."""
    u, *more = (other - first for other in others)
    if len(more) < 2:
        return u.cross(more[0]) if more else u.dot(u)
    v, w = more
    return u.dot(u) * v.cross(w) + v.dot(v) * w.cross(u) + w.dot(w) * u.cross(v)


def _all_on(curve: Line | Round, points: tuple[Point, ...], defining: tuple[Point, ...]) -> Tests:
    others = [point for point in points if all(point is not fixing for fixing in defining)] or [points[0]]
    miss = maximum(*(distance(point, curve) for point in others))
    return _zero(*(off_curve(point, curve) for point in others), miss=miss)


# A dimension is tested through its square or its sine, which a proof for all values can reach.
def apart(a: Point, b: Point, length: Real) -> Tests:
    return _zero(shapes.squared_distance(a, b) - square(length), miss=distance(a, b) - length)


def offset(point: Point, a: Point, b: Point, length: Real) -> Tests:
    line = lines.line(a, b)
    across = off_curve(point, line)
    excess = across * across - square(length) * shapes.squared_distance(a, b)
    return _zero(excess, miss=distance(point, line) - length)


def turn(a: Ruled, b: Ruled, turn: Real) -> Tests:
    u, v = _directions(a, b)
    return parallel(u.turned(turn), v)


# Their names are the kinds of condition in saved files.
ALL = (equal, compared, on, tangent, parallel, perpendicular, collinear, concyclic, apart, offset, turn)
