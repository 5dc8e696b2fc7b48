"""Each kind of constraint, whole: its facts, its equations, its claim and its mark.

A `sense` is the side that the rough placement showed. It is part of the constraint from then on.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, ClassVar, TypeAlias

from geomkit.constraints.drafting import Drafting
from geomkit.constraints.equations import Equation, Term
from geomkit.constraints.network import AXIS, Network
from geomkit.constraints.rough import Rough, RoughCircle, RoughLine, RoughPoint, cross, side
from geomkit.exact import Comparison, square
from geomkit.geometry import conditions, motions, points
from geomkit.geometry.conditions import Condition
from geomkit.geometry.shapes import Point, Straight, squared_distance

Solved: TypeAlias = Callable[[Rough], Any]  # a rough object's exact counterpart; for an arc, the whole circle
Guard: TypeAlias = tuple[Comparison, str]

HALF = Fraction(1, 2)


@dataclass(frozen=True, eq=False)
class Constraint:
    """A network calls `merge`, `attach` and `lower` in turn, each for all its constraints."""

    kind: ClassVar[str]
    text: str

    @property
    def subjects(self) -> list[Rough]:
        return [each for each in vars(self).values() if isinstance(each, Rough)]

    def merge(self, net: Network) -> None:
        """Says which points are one."""

    def attach(self, net: Network) -> None:
        """Says which points lie on which curves."""

    def lower(self, net: Network) -> list[Equation]:
        """Adds the other facts, and returns the equations."""
        raise NotImplementedError

    def condition(self, exact: Solved) -> Condition:
        raise NotImplementedError

    def guard(self, exact: Solved, net: Network) -> Guard | None:
        """What keeps the figure from flipping, where the claim alone would allow it."""

    def draw(self, mark: Drafting, exact: Solved) -> None:
        """Marks it on the plate."""


def value(factor: int, slot: int) -> Term:
    return factor, "value", (slot,)


def between(factor: int, first: RoughPoint, second: RoughPoint) -> Term:
    return factor, "distance", (first.slot, second.slot)


def beside(point: RoughPoint, line: RoughLine) -> Term:
    return 1, "offset", (point.slot, *line.slots)


def ends(line: RoughLine, exact: Solved) -> tuple[Point, Point]:
    return exact(line.start), exact(line.end)


def _same(first: int, second: int, count: int) -> list[Equation]:
    return [(value(1, first + axis), value(-1, second + axis)) for axis in range(count)]


@dataclass(frozen=True, eq=False)
class Fixed(Constraint):
    kind = "fixed"
    point: RoughPoint

    def lower(self, net: Network) -> list[Equation]:
        net.fixed.append(self.point)
        return _same(self.point.slot, net.constant(*self.point.placed), 2)

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(exact(self.point), self.point.placed)


@dataclass(frozen=True, eq=False)
class Coincident(Constraint):
    kind = "coincident"
    first: RoughPoint
    second: RoughPoint

    def merge(self, net: Network) -> None:
        net.points.join(self.first.slot, self.second.slot)

    def lower(self, net: Network) -> list[Equation]:
        return _same(self.first.slot, self.second.slot, 2)

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(exact(self.first), exact(self.second))


@dataclass(frozen=True, eq=False)
class OnLine(Constraint):
    kind = "on"
    point: RoughPoint
    line: RoughLine

    def attach(self, net: Network) -> None:
        net.put_on(net.point(self.point), net.line(self.line)[0])

    def lower(self, net: Network) -> list[Equation]:
        return [(beside(self.point, self.line),)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.on(exact(self.point), ends(self.line, exact))


@dataclass(frozen=True, eq=False)
class OnCircle(Constraint):
    kind = "on"
    point: RoughPoint
    circle: RoughCircle

    def attach(self, net: Network) -> None:
        net.put_on_circle(self.point, self.circle)

    def lower(self, net: Network) -> list[Equation]:
        return [(between(1, self.circle.centre, self.point), value(-1, self.circle.slot))]

    def condition(self, exact: Solved) -> Condition:
        return conditions.on(exact(self.point), exact(self.circle))


@dataclass(frozen=True, eq=False)
class ArcEnds(Constraint):
    """What an arc implies by itself."""

    kind = "arc"
    arc: RoughCircle

    def attach(self, net: Network) -> None:
        for end in self.arc.ends:
            net.put_on_circle(end, self.arc)

    def lower(self, net: Network) -> list[Equation]:
        return [(between(1, self.arc.centre, end), value(-1, self.arc.slot)) for end in self.arc.ends]

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(*(squared_distance(exact(self.arc.centre), exact(e)) for e in self.arc.ends))


@dataclass(frozen=True, eq=False)
class Horizontal(Constraint):
    kind = "horizontal"
    quarters: ClassVar[int] = 0
    line: RoughLine

    def lower(self, net: Network) -> list[Equation]:
        net.align(AXIS, net.line(self.line)[0], square=bool(self.quarters))
        return [
            ((1, "slant", (net.origin, net.origin + 2, *self.line.slots, net.right_angles + self.quarters)),)
        ]

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(*(end.x if self.quarters else end.y for end in ends(self.line, exact)))


class Vertical(Horizontal):
    kind = "vertical"
    quarters = 1


@dataclass(frozen=True, eq=False)
class Parallel(Constraint):
    kind = "parallel"
    quarters: ClassVar[int] = 0
    first: RoughLine
    second: RoughLine

    def lower(self, net: Network) -> list[Equation]:
        net.align(net.line(self.first)[0], net.line(self.second)[0], square=bool(self.quarters))
        return [((1, "slant", (*self.first.slots, *self.second.slots, net.right_angles + self.quarters)),)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.parallel(ends(self.first, exact), ends(self.second, exact))


class Perpendicular(Parallel):
    kind = "perpendicular"
    quarters = 1

    def condition(self, exact: Solved) -> Condition:
        return conditions.perpendicular(ends(self.first, exact), ends(self.second, exact))

    def draw(self, mark: Drafting, exact: Solved) -> None:
        first, second = ((line.start, line.end) for line in (self.first, self.second))
        for vertex, a in (first, first[::-1]):
            for shared, b in (second, second[::-1]):
                if shared is vertex:
                    mark.arm(exact(vertex), exact(a))
                    mark.arm(exact(vertex), exact(b))
                    mark.right_angle(exact(a), exact(vertex), exact(b))


@dataclass(frozen=True, eq=False)
class EqualLengths(Constraint):
    kind = "equal"
    first: RoughLine
    second: RoughLine

    def lower(self, net: Network) -> list[Equation]:
        first, second = ((line.start, line.end) for line in (self.first, self.second))
        net.sizes.join(net.span(*first), net.span(*second))
        return [(between(1, *first), between(-1, *second))]

    def condition(self, exact: Solved) -> Condition:
        length = (exact(self.second.end) - exact(self.second.start)).length
        return Condition("apart", (*ends(self.first, exact), length))


@dataclass(frozen=True, eq=False)
class EqualRadii(Constraint):
    kind = "equal"
    first: RoughCircle
    second: RoughCircle

    def lower(self, net: Network) -> list[Equation]:
        net.sizes.join((self.first.slot,), (self.second.slot,))
        return _same(self.first.slot, self.second.slot, 1)

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(*(square(exact(each).radius) for each in (self.first, self.second)))


@dataclass(frozen=True, eq=False)
class Midpoint(Constraint):
    kind = "midpoint"
    point: RoughPoint
    first: RoughPoint
    second: RoughPoint

    def attach(self, net: Network) -> None:
        net.put_on(net.point(self.point), net.through(net.point(self.first), net.point(self.second))[0])

    def lower(self, net: Network) -> list[Equation]:
        net.mirror(self.first, self.second, net.point(self.point))
        whole = net.span(self.first, self.second)
        for end in (self.first, self.second):
            net.apart(self.point, end, ((HALF, whole),))
        return [
            (
                value(1, self.first.slot + axis),
                value(1, self.second.slot + axis),
                value(-2, self.point.slot + axis),
            )
            for axis in (0, 1)
        ]

    def condition(self, exact: Solved) -> Condition:
        return conditions.equal(exact(self.point), points.midpoint(exact(self.first), exact(self.second)))


@dataclass(frozen=True, eq=False)
class Symmetric(Constraint):
    kind = "symmetric"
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
        start, end = ends(self.mirror, exact)
        image = motions.reflect(exact(self.first), Straight(start, end, end - start))
        return Condition("equal", (image, exact(self.second)))
