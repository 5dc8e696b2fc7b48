"""Each kind of constraint, whole: its words, its facts, its equations, its claim and its mark.

A `sense` is the side that the rough placement showed. It is part of the constraint from then on.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, TypeAlias, dataclass_transform

from geomkit.constraints.equations import Equation, beside, between, value
from geomkit.constraints.network import AXIS, Network
from geomkit.constraints.rough import Rough, RoughCircle, RoughLine, RoughPoint, corners, cross, joined, side
from geomkit.exact import Comparison, square
from geomkit.geometry import conditions, lines, motions, points
from geomkit.geometry.conditions import Condition
from geomkit.geometry.shapes import Point, Shape, Straight, squared_distance
from geomkit.record.marking import Marking
from geomkit.record.record import Record
from geomkit.record.style import Style
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import constraints as sentences

Solved: TypeAlias = Callable[[Rough], Any]  # a rough object's exact counterpart; for an arc, the whole circle
Called: TypeAlias = Callable[[Rough], str]
Guard: TypeAlias = tuple[Comparison, str]

HALF = Fraction(1, 2)


class Drafting(Marking):
    """The marks that constraints leave on a plate."""

    def __init__(self, record: Record, shapes: Iterable[Shape]) -> None:
        super().__init__(record)
        self._joined = {frozenset((id(s.start), id(s.end))) for s in shapes if isinstance(s, Straight)}

    def arm(self, vertex: Point, tip: Point) -> None:
        """A thin line for an angle to start from, unless one is drawn there."""
        if (ends := frozenset((id(vertex), id(tip)))) not in self._joined:
            self._joined.add(ends)
            self._record.make(lines.segment, None, {"a": vertex, "b": tip}, Style(role="construction"))


@dataclass_transform(eq_default=False, frozen_default=True)
class Constraint:
    """A subclass is a dataclass. A network calls `merge`, `attach` and `lower` in turn, each for them all."""

    kind: ClassVar[str]
    wording: ClassVar[Phrase]  # its fields are the constraint's own

    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, eq=False)(cls)

    @property
    def text(self) -> str:
        return self.worded(lambda subject: subject.words)

    def worded(self, called: Called) -> str:
        return self.wording(**self.fields(called))

    def fields(self, called: Called) -> dict[str, object]:
        return {name: called(part) if isinstance(part, Rough) else part for name, part in vars(self).items()}

    @cached_property
    def subjects(self) -> list[Rough]:
        return [part for part in vars(self).values() if isinstance(part, Rough)]

    def merge(self, net: Network) -> None:
        """Says which points are one."""

    def attach(self, net: Network) -> None:
        """Says which points lie on which curves."""

    def lower(self, net: Network) -> list[Equation]:
        """Adds the other facts, and returns the equations."""
        raise NotImplementedError

    def condition(self, exact: Solved) -> Condition:
        raise NotImplementedError

    def contact(self, net: Network) -> int | None:
        """The point of the sketch at which it acts on a curve, if there is one."""

    def guard(self, exact: Solved, net: Network) -> Guard | None:
        """What keeps the figure from flipping, where the claim alone would allow it."""

    def draw(self, mark: Drafting, exact: Solved) -> None:
        """Marks it on the plate."""


def ends(line: RoughLine, exact: Solved) -> tuple[Point, Point]:
    return exact(line.start), exact(line.end)


def ruled(line: RoughLine, exact: Solved) -> Straight:
    start, end = ends(line, exact)
    return Straight(start, end, end - start)


def _same(first: int, second: int, count: int) -> list[Equation]:
    return [(value(1, first + axis), value(-1, second + axis)) for axis in range(count)]


class Fixed(Constraint):
    kind, wording = "fixed", sentences.FIXED
    point: RoughPoint

    def lower(self, net: Network) -> list[Equation]:
        net.fixed.append(self.point)
        return _same(self.point.slot, net.constant(*self.point.placed), 2)

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(exact(self.point), self.point.placed)


class Coincident(Constraint):
    kind, wording = "coincident", sentences.COINCIDES
    first: RoughPoint
    second: RoughPoint

    def merge(self, net: Network) -> None:
        net.points.join(self.first.slot, self.second.slot)

    def lower(self, net: Network) -> list[Equation]:
        return _same(self.first.slot, self.second.slot, 2)

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(exact(self.first), exact(self.second))


class OnLine(Constraint):
    kind, wording = "on", sentences.ON_LINE
    point: RoughPoint
    line: RoughLine

    def contact(self, net: Network) -> int:
        return net.point(self.point)

    def attach(self, net: Network) -> None:
        net.put_on(net.point(self.point), net.line(self.line)[0])

    def lower(self, net: Network) -> list[Equation]:
        return [(beside(self.point, self.line),)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.on(exact(self.point), ends(self.line, exact))


class OnCircle(Constraint):
    kind, wording = "on", sentences.ON_CIRCLE
    point: RoughPoint
    circle: RoughCircle

    def contact(self, net: Network) -> int:
        return net.point(self.point)

    def attach(self, net: Network) -> None:
        net.put_on_circle(self.point, self.circle)

    def lower(self, net: Network) -> list[Equation]:
        return [(between(1, self.circle.centre, self.point), value(-1, self.circle.slot))]

    def condition(self, exact: Solved) -> Condition:
        return conditions.on(exact(self.point), exact(self.circle))


class ArcEnds(Constraint):
    """What an arc implies by itself."""

    kind = "arc"
    arc: RoughCircle

    def worded(self, called: Called) -> str:
        start, end = map(called, self.arc.ends)
        return sentences.ON_ONE_ARC(start=start, end=end, centre=called(self.arc.centre))

    def attach(self, net: Network) -> None:
        for end in self.arc.ends:
            net.put_on_circle(end, self.arc)

    def lower(self, net: Network) -> list[Equation]:
        return [(between(1, self.arc.centre, end), value(-1, self.arc.slot)) for end in self.arc.ends]

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(*(squared_distance(exact(self.arc.centre), exact(e)) for e in self.arc.ends))


class Horizontal(Constraint):
    kind, wording = "horizontal", sentences.IS_HORIZONTAL
    quarters: ClassVar[int] = 0
    line: RoughLine

    def lower(self, net: Network) -> list[Equation]:
        net.align(AXIS, net.line(self.line)[0], square=bool(self.quarters))
        x_axis = net.origin, net.origin + 2
        return [((1, "slant", (*x_axis, *self.line.slots, net.right_angles + self.quarters)),)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(*(end.x if self.quarters else end.y for end in ends(self.line, exact)))


class Vertical(Horizontal):
    kind, wording = "vertical", sentences.IS_VERTICAL
    quarters = 1


class Parallel(Constraint):
    kind, wording = "parallel", sentences.IS_PARALLEL
    quarters: ClassVar[int] = 0
    first: RoughLine
    second: RoughLine

    def lower(self, net: Network) -> list[Equation]:
        net.align(net.line(self.first)[0], net.line(self.second)[0], square=bool(self.quarters))
        return [((1, "slant", (*self.first.slots, *self.second.slots, net.right_angles + self.quarters)),)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.parallel(ends(self.first, exact), ends(self.second, exact))


class Perpendicular(Parallel):
    kind, wording = "perpendicular", sentences.IS_PERPENDICULAR
    quarters = 1

    def condition(self, exact: Solved) -> Condition:
        return conditions.perpendicular(ends(self.first, exact), ends(self.second, exact))

    def draw(self, mark: Drafting, exact: Solved) -> None:
        for corner in corners(self.first, self.second):
            a, vertex, b = map(exact, corner)
            mark.arm(vertex, a)
            mark.arm(vertex, b)
            mark.right_angle(a, vertex, b)


class EqualLengths(Constraint):
    kind = "equal"
    first: RoughLine
    second: RoughLine

    def worded(self, called: Called) -> str:
        return " = ".join(joined(span.start, span.end) for span in (self.first, self.second))

    def lower(self, net: Network) -> list[Equation]:
        first, second = ((line.start, line.end) for line in (self.first, self.second))
        net.sizes.join(net.span(*first), net.span(*second))
        return [(between(1, *first), between(-1, *second))]

    def condition(self, exact: Solved) -> Condition:
        length = (exact(self.second.end) - exact(self.second.start)).length
        return Condition("apart", (*ends(self.first, exact), length))


class EqualRadii(Constraint):
    kind, wording = "equal", sentences.SAME_RADIUS
    first: RoughCircle
    second: RoughCircle

    def lower(self, net: Network) -> list[Equation]:
        net.sizes.join((self.first.slot,), (self.second.slot,))
        return _same(self.first.slot, self.second.slot, 1)

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(*(square(exact(circle).radius) for circle in (self.first, self.second)))


class Midpoint(Constraint):
    kind, wording = "midpoint", sentences.IS_MIDPOINT
    point: RoughPoint
    first: RoughPoint
    second: RoughPoint
    span: str = ""  # what the two ends are called together

    def attach(self, net: Network) -> None:
        net.put_on(net.point(self.point), net.through(net.point(self.first), net.point(self.second))[0])

    def lower(self, net: Network) -> list[Equation]:
        net.mirror(self.first, self.second, net.point(self.point))
        whole = net.span(self.first, self.second)
        for end in (self.first, self.second):
            net.apart(self.point, end, ((HALF, whole),))
        a, b, middle = self.first.slot, self.second.slot, self.point.slot
        return [(value(1, a + axis), value(1, b + axis), value(-2, middle + axis)) for axis in (0, 1)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(exact(self.point), points.midpoint(exact(self.first), exact(self.second)))


class SymmetricInPoint(Midpoint):
    wording = sentences.SYMMETRIC_IN_POINT


class SymmetricInLine(Constraint):
    kind, wording = "symmetric", sentences.SYMMETRIC_IN_LINE
    first: RoughPoint
    second: RoughPoint
    mirror: RoughLine

    def lower(self, net: Network) -> list[Equation]:
        mirror, first, second = net.line(self.mirror)[0], net.point(self.first), net.point(self.second)
        net.mirror(self.first, self.second, mirror)
        net.align(mirror, net.through(first, second)[0], square=True)
        half = HALF * side(cross(net.run(mirror), net.hint(first) - net.hint(second)))
        whole = net.span(self.first, self.second)
        net.offset(first, mirror, ((half, whole),))
        net.offset(second, mirror, ((-half, whole),))
        return [
            (beside(self.first, self.mirror), beside(self.second, self.mirror)),
            ((1, "along", (self.first.slot, self.second.slot, *self.mirror.slots)),),
        ]

    def condition(self, exact: Solved) -> Condition:
        image = motions.reflect(exact(self.first), ruled(self.mirror, exact))
        return Condition("equal", (image, exact(self.second)))
