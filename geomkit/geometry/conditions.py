"""What a claim can say."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from geomkit.errors import InputError
from geomkit.exact import Comparison, Number, number, vanishes_generically
from geomkit.geometry import criteria
from geomkit.geometry.criteria import Ruled, Tests
from geomkit.geometry.measures import kind_of
from geomkit.geometry.needs import collecting
from geomkit.geometry.shapes import Conic, Curve, Point, Round, Shape, Straight, Vector


@dataclass(frozen=True, eq=False)
class Condition(Shape):
    """A statement for `Sketch.claim`. In an `if` it is decided exactly, as a comparison is."""

    noun = "condition"
    kind: str
    subjects: tuple[Any, ...]

    def tests(self) -> Tests:
        """Raises a degenerate need where a subject has collapsed.

        Every look that a criterion takes at the present values is kept here, so none can go unrecorded.
        """
        with collecting() as findings:
            tests = CONDITIONS[self.kind](*self.subjects)
        choices = [each for each in findings.choices if not vanishes_generically(each.value)]
        given = (*(need.test for need in findings.needs if not need.special), *choices)
        return replace(tests, given=given, is_chosen=bool(choices), assumed=findings.assumed)

    def __bool__(self) -> bool:
        tests = self.tests()
        return all(map(bool, (*tests.given, *tests.comparisons)))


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


CONDITIONS: dict[str, Callable[..., Tests]] = {
    "equal": criteria.equal,
    "compared": criteria.compared,
    "on": criteria.on,
    "tangent": criteria.tangent,
    "parallel": criteria.parallel,
    "perpendicular": criteria.perpendicular,
    "collinear": criteria.collinear,
    "concyclic": criteria.concyclic,
    "apart": criteria.apart,
    "offset": criteria.offset,
    "turn": criteria.turn,
}
