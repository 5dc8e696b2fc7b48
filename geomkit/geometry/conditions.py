"""What a claim can say."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations
from typing import Any, TypeAlias

from geomkit.errors import InputError
from geomkit.exact import ZERO, Comparison, Number, Real, Relation, maximum, minimum, number, square
from geomkit.geometry import circles, lines
from geomkit.geometry.conics import conic_normal
from geomkit.geometry.crossings import candidates, extent_needs
from geomkit.geometry.measures import angle, distance, kind_of, off_curve
from geomkit.geometry.needs import is_zero, require, require_apart
from geomkit.geometry.points import direction_of, foot
from geomkit.geometry.shapes import (
    Conic,
    Curve,
    Line,
    Point,
    Round,
    Segment,
    Shape,
    Straight,
    Vector,
    squared_distance,
)

Ruled: TypeAlias = Straight | tuple[Point, Point]


@dataclass(frozen=True)
class Tests:
    """Comparisons that must all hold, and the size of the miss if they don't."""

    comparisons: tuple[Comparison, ...]
    miss: Real


@dataclass(frozen=True, eq=False)
class Condition(Shape):
    """A statement for `Sketch.claim`. In an `if` it is decided exactly, as a comparison is."""

    noun = "condition"
    kind: str
    subjects: tuple[Any, ...]

    def tests(self) -> Tests:
        """Raises a degenerate need where a subject has collapsed."""
        return CONDITIONS[self.kind](*self.subjects)

    def __bool__(self) -> bool:
        return all(map(bool, self.tests().comparisons))


def equal(a: Number | Point | Vector, b: Number | Point | Vector) -> Condition:
    """Two numbers, points or vectors are the same."""
    if isinstance(a, Shape) or isinstance(b, Shape):
        kind = Vector if isinstance(a, Vector) else Point
        return _condition("equal", (a, kind), (b, kind))
    return Condition("equal", (number(a), number(b)))


def less_than(a: Number, b: Number) -> Condition:
    """a < b, strictly."""
    return compared(Comparison(number(a) - number(b), "<"))


def compared(comparison: Comparison) -> Condition:
    return Condition("compared", (comparison.value, comparison.relation))


def on(point: Point, curve: Curve | tuple[Point, Point]) -> Condition:
    """The point is on the curve, within its extent. A pair of points stands for the line through them."""
    return _condition("on", (point, Point), (curve, Curve | tuple))


def tangent(a: Ruled | Round | Conic, b: Ruled | Round | Conic) -> Condition:
    """A circle or conic touches another curve, within the extent of both."""
    if not any(isinstance(each, Round | Conic) for each in (a, b)):
        raise InputError("tangent needs at least one circle, arc or conic.")
    return _condition("tangent", *((each, Straight | Round | Conic | tuple) for each in (a, b)))


def parallel(a: Ruled | Vector, b: Ruled | Vector) -> Condition:
    """Two lines, vectors or pairs of points are parallel."""
    return _condition("parallel", *((each, Straight | Vector | tuple) for each in (a, b)))


def perpendicular(a: Ruled | Vector, b: Ruled | Vector) -> Condition:
    """Two lines, vectors or pairs of points are at right angles."""
    return _condition("perpendicular", *((each, Straight | Vector | tuple) for each in (a, b)))


def collinear(a: Point, b: Point, c: Point, *more: Point) -> Condition:
    """The points lie on one line."""
    return _condition("collinear", *((each, Point) for each in (a, b, c, *more)))


def concyclic(a: Point, b: Point, c: Point, d: Point, *more: Point) -> Condition:
    """The points lie on one circle, which a line is not."""
    return _condition("concyclic", *((each, Point) for each in (a, b, c, d, *more)))


def _condition(kind: str, *subjects: tuple[object, Any]) -> Condition:
    for subject, allowed in subjects:
        bad_pair = isinstance(subject, tuple) and [type(each) for each in subject] != [Point, Point]
        if bad_pair or not isinstance(subject, allowed):
            raise InputError(
                f"{kind} can't be said of {' and '.join(kind_of(each) for each, _ in subjects)}."
            )
    return Condition(kind, tuple(subject for subject, _ in subjects))


def _zero(*values: Real, miss: Real, also: tuple[Comparison, ...] = ()) -> Tests:
    return Tests((*(Comparison(value, "==") for value in values), *also), miss)


def _shape(subject: Any) -> Any:
    return lines.line(*subject) if isinstance(subject, tuple) else subject


def _equal(a: Any, b: Any) -> Tests:
    difference = a - b
    if isinstance(difference, Vector):
        return _zero(*difference, miss=difference.length)
    return _zero(difference, miss=difference)


def _compared(value: Real, relation: Relation) -> Tests:
    return Tests((Comparison(value, relation),), value)


def _on(point: Point, subject: Any) -> Tests:
    curve = _shape(subject)
    if isinstance(curve, Conic):
        return _zero(off_curve(point, curve), miss=_near_conic(point, curve))
    if isinstance(curve, Segment):
        direction_of(curve)
    return _zero(off_curve(point, curve), miss=distance(point, curve), also=_within(point, curve))


def _near_conic(point: Point, conic: Conic) -> Real:
    """The distance to first order, and no more than the conic's own size."""
    value = abs(off_curve(point, conic))
    return value / maximum(conic_normal(conic, point).length, value / conic.a)


def _within(point: Point, *curves: Curve) -> tuple[Comparison, ...]:
    return tuple(need.test for curve in curves for need in extent_needs(curve, point))


def _tangent(first: Any, second: Any) -> Tests:
    a, b = _shape(first), _shape(second)
    for each in (a, b):
        if isinstance(each, Round):
            require(each.radius_squared, ">", "{0} has shrunk to a point", each, degenerate=True)
        elif isinstance(each, Straight):
            direction_of(each)
    if isinstance(a, Conic) or isinstance(b, Conic):
        return _tangent_to_conic(a, b)
    circle, other = (a, b) if isinstance(a, Round) else (b, a)
    if isinstance(other, Straight):
        contact = foot(circle.centre, other)
        span, offset = other.direction.dot(other.direction), off_curve(circle.centre, other)
        apart = offset * offset - circle.radius_squared * span
        gap = abs(distance(circle.centre, contact) - circle.radius)
    else:
        between = other.centre - circle.centre
        span = between.dot(between)
        reach = span + circle.radius_squared - other.radius_squared
        apart = reach * reach - 4 * circle.radius_squared * span
        gap = minimum(*(abs(between.length - abs(circle.radius + side * other.radius)) for side in (1, -1)))
        if is_zero(span):
            require(reach, "!=", "{0} and {1} are the same circle", a, b, degenerate=True)
            return _zero(apart, miss=gap)
        contact = circle.centre + between * (reach / (2 * span))
    if not is_zero(apart):
        return _zero(apart, miss=gap, also=_within(contact, a, b))
    return _zero(apart, miss=maximum(distance(contact, a), distance(contact, b)), also=_within(contact, a, b))


def _tangent_to_conic(a: Straight | Round | Conic, b: Straight | Round | Conic) -> Tests:
    """The miss is the sine of the least angle at which the curves cross, and 1 if they don't meet."""

    def normal(curve: Straight | Round | Conic, point: Point) -> Vector:
        if isinstance(curve, Conic):
            return conic_normal(curve, point)
        return point - curve.centre if isinstance(curve, Round) else curve.direction.turned()

    common = [each.point for each in candidates(a, b) if not is_zero(each.counts())]
    slants = [normal(a, point).unit().cross(normal(b, point).unit()) for point in common]
    touching = next((slant for slant in slants if is_zero(slant)), None)
    least = minimum(1, *map(abs, slants)) if touching is None else touching
    return _zero(least, miss=least)


def _directions(a: Any, b: Any) -> tuple[Vector, Vector]:
    return direction_of(_shape(a)), direction_of(_shape(b))


def _parallel(a: Any, b: Any) -> Tests:
    u, v = _directions(a, b)
    return _zero(u.cross(v), miss=angle(Vector(1, 0), Vector(abs(u.dot(v)), u.cross(v))))


def _perpendicular(a: Any, b: Any) -> Tests:
    u, v = _directions(a, b)
    return _zero(u.dot(v), miss=angle(Vector(1, 0), Vector(abs(u.cross(v)), u.dot(v))))


def _collinear(*points: Point) -> Tests:
    ends = next(
        ((a, b) for a, b in combinations(points, 2) if not is_zero(squared_distance(a, b))), points[:2]
    )
    return _all_on(lines.line(*ends), points, ends)


def _concyclic(*points: Point) -> Tests:
    for a, b, c in combinations(points, 3):
        if not is_zero((b - a).cross(c - a)):
            return _all_on(circles.circumcircle(a, b, c), points, (a, b, c))
    for a, b in combinations(points, 2):
        require_apart(a, b, "they fix no circle")
    return Tests((Comparison(ZERO, "!="),), ZERO)


def _all_on(curve: Line | Round, points: tuple[Point, ...], defining: tuple[Point, ...]) -> Tests:
    others = [point for point in points if all(point is not each for each in defining)] or [points[0]]
    miss = maximum(*(distance(point, curve) for point in others))
    return _zero(*(off_curve(point, curve) for point in others), miss=miss)


# A dimension is tested through its square or its sine, which a proof for all values can reach.
def _apart(a: Point, b: Point, length: Real) -> Tests:
    return _zero(squared_distance(a, b) - square(length), miss=distance(a, b) - length)


def _offset(point: Point, a: Point, b: Point, length: Real) -> Tests:
    line = lines.line(a, b)
    across = off_curve(point, line)
    excess = across * across - square(length) * squared_distance(a, b)
    return _zero(excess, miss=distance(point, line) - length)


def _turn(a: Ruled, b: Ruled, turn: Real) -> Tests:
    u, v = _directions(a, b)
    return _parallel(u.turned(turn), v)


CONDITIONS: dict[str, Callable[..., Tests]] = {
    "equal": _equal,
    "compared": _compared,
    "on": _on,
    "tangent": _tangent,
    "parallel": _parallel,
    "perpendicular": _perpendicular,
    "collinear": _collinear,
    "concyclic": _concyclic,
    "apart": _apart,
    "offset": _offset,
    "turn": _turn,
}
