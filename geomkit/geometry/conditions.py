"""What a claim can say."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from geomkit.errors import GeomkitError, InputError
from geomkit.exact import Comparison, Number, number, truth_in_words, vanishes_generically
from geomkit.geometry import criteria
from geomkit.geometry.criteria import Ruled, Tests
from geomkit.geometry.measures import kind_of
from geomkit.geometry.needs import collecting
from geomkit.geometry.shapes import Conic, Curve, Point, Round, Shape, Straight, Vector
from geomkit.text.lists import chained

CONDITIONS: dict[str, Callable[..., Tests]] = {criterion.__name__: criterion for criterion in criteria.ALL}


@dataclass(frozen=True, eq=False, repr=False)
class Condition(Shape):
    """A statement for `Sketch.claim`, made by `equal`, `on`, `parallel` and their like.

    In an `if` it is decided exactly, as a comparison is.

    >>> from geomkit import Sketch, collinear
    >>> s = Sketch()
    >>> A, B = s.point("A", 0, 0), s.point("B", 4, 2)
    >>> s.claim("M is on AB", collinear(A, s.midpoint("M", A, B), B)).verdict
    'proved'
    """

    noun = "condition"
    kind: str
    subjects: tuple[Any, ...]

    def tests(self) -> Tests:
        """The `comparisons` that decide it, and the `miss` by which it fails if it does.

        The result's `given` holds the comparisons that were assumed in choosing them.
        A subject that has collapsed, such as a line through one point twice, raises `ConstructionError`.
        """
        with collecting() as findings:
            tests = CONDITIONS[self.kind](*self.subjects)
        choices = [choice for choice in findings.choices if not vanishes_generically(choice.value)]
        given = (*(need.test for need in findings.needs if not need.special), *choices)
        return replace(tests, given=given, is_chosen=bool(choices), assumed=findings.assumed)

    def __bool__(self) -> bool:
        tests = self.tests()
        return all(map(bool, (*tests.given, *tests.comparisons)))

    def __eq__(self, other: object) -> bool:
        return bool(self) == other if isinstance(other, Condition | Comparison | int) else NotImplemented

    __hash__ = object.__hash__

    def __repr__(self) -> str:
        try:
            tests = self.tests()
        except GeomkitError as error:
            return f"<Condition {self.kind}: undefined: {error}>"
        return f"<Condition {self.kind}: {truth_in_words((*tests.given, *tests.comparisons))}>"


def equal(a: Number | Point | Vector, b: Number | Point | Vector) -> Condition:
    """Two numbers, points or vectors are exactly the same. A point can't be compared with a vector.

    >>> from geomkit import equal, sqrt
    >>> bool(equal(sqrt(2) * sqrt(8), 4))
    True
    """
    if isinstance(a, Shape) or isinstance(b, Shape):
        kind = Vector if isinstance(a, Vector) else Point
        return _condition("equal", (a, kind), (b, kind))
    return Condition("equal", (number(a), number(b)))


def less_than(a: Number, b: Number) -> Condition:
    """The number a is less than b, strictly. A claim also takes a comparison such as `a <= b`."""
    return compared(Comparison(number(a) - number(b), "<"))


def compared(comparison: Comparison) -> Condition:
    return Condition("compared", (comparison.value, comparison.relation))


def on(point: Point, curve: Curve | tuple[Point, Point]) -> Condition:
    """The point is on the curve, within its extent. A pair of points stands for the line through them.

    >>> from geomkit import Point, Sketch, on
    >>> A, B = Point(0, 0), Point(1, 1)
    >>> bool(on(Point(3, 3), (A, B))), bool(on(Point(3, 3), Sketch().segment(A, B)))
    (True, False)
    """
    return _condition("on", (point, Point), (curve, Curve | tuple))


def tangent(a: Ruled | Round | Conic, b: Ruled | Round | Conic) -> Condition:
    """A circle or conic touches another curve, within the extent of both.

    A pair of points stands for the line through them.

    >>> from geomkit import Point, Sketch, tangent
    >>> bool(tangent(Sketch().circle(Point(0, 2), radius=2), (Point(-1, 0), Point(5, 0))))
    True
    """
    if not any(isinstance(curve, Round | Conic) for curve in (a, b)):
        raise InputError("tangent needs at least one circle, arc or conic.")
    return _condition("tangent", *((curve, Straight | Round | Conic | tuple) for curve in (a, b)))


def parallel(a: Ruled | Vector, b: Ruled | Vector) -> Condition:
    """Two lines, vectors or pairs of points are parallel, in the same sense or in opposite senses.

    >>> from geomkit import Point, Vector, parallel
    >>> bool(parallel((Point(0, 0), Point(2, 1)), Vector(-4, -2)))
    True
    """
    return _condition("parallel", *((guide, Straight | Vector | tuple) for guide in (a, b)))


def perpendicular(a: Ruled | Vector, b: Ruled | Vector) -> Condition:
    """Two lines, vectors or pairs of points are at right angles. They needn't meet.

    >>> from geomkit import Vector, perpendicular
    >>> bool(perpendicular(Vector(2, 1), Vector(-1, 2)))
    True
    """
    return _condition("perpendicular", *((guide, Straight | Vector | tuple) for guide in (a, b)))


def collinear(a: Point, b: Point, c: Point, *more: Point) -> Condition:
    """The points lie on one line. Some may coincide; if all do, a claim of it is left out."""
    return _condition("collinear", *((point, Point) for point in (a, b, c, *more)))


def concyclic(a: Point, b: Point, c: Point, d: Point, *more: Point) -> Condition:
    """The points lie on one circle, which a line is not.

    >>> from geomkit import Point, concyclic
    >>> bool(concyclic(Point(5, 0), Point(3, 4), Point(0, 5), Point(-4, 3)))
    True
    """
    return _condition("concyclic", *((point, Point) for point in (a, b, c, d, *more)))


def _condition(kind: str, *subjects: tuple[object, Any]) -> Condition:
    for subject, allowed in subjects:
        bad_pair = isinstance(subject, tuple) and [type(end) for end in subject] != [Point, Point]
        if bad_pair or not isinstance(subject, allowed):
            raise InputError(f"{kind} can't be said of {chained(kind_of(given) for given, _ in subjects)}.")
    return Condition(kind, tuple(subject for subject, _ in subjects))
