"""The constraints that carry a number, and are drawn on the plate."""

from dataclasses import dataclass
from typing import Literal

from geomkit import exact
from geomkit.constraints.drafting import Drafting
from geomkit.constraints.equations import Equation
from geomkit.constraints.kinds import Constraint, Guard, Solved, beside, between, ends, value
from geomkit.constraints.network import AXIS, HORIZONTAL, VERTICAL, Length, Network, Size, Turn
from geomkit.constraints.rough import RoughCircle, RoughLine, RoughPoint
from geomkit.exact import (
    Comparison,
    Real,
    pi,
    rough_float,
    sin,
    vanishes_generically,
    where,
)
from geomkit.geometry import conditions, points
from geomkit.geometry.conditions import Condition
from geomkit.geometry.shapes import Point, Straight, Vector


@dataclass(frozen=True)
class Figure:
    """A dimension's value, with the `words` for it in a sentence and its `label` on the plate."""

    value: Real
    words: str
    label: str
    show: bool
    offset: float | None = None
    is_rounded: bool = False  # in its words


@dataclass(frozen=True, eq=False)
class Dimension(Constraint):
    figure: Figure

    def given(self, net: Network, size: Size | None = None) -> int:
        """Puts the value in a slot, and gives it to a size: the slot's own, unless another is named."""
        slot = net.constant(self.figure.value)
        net.give(size or (slot,), Length(self.figure.value, self.figure.words))
        return slot

    def least(self) -> Comparison | None:
        """What the value must satisfy to mean anything."""
        return Comparison(self.figure.value, ">")

    def refusal(self) -> str:
        return f"A {self.kind} can't be {{}}, as it is in “{self.text}”"


@dataclass(frozen=True, eq=False)
class Distance(Dimension):
    kind = "distance"
    first: RoughPoint
    second: RoughPoint

    def lower(self, net: Network) -> list[Equation]:
        slot = self.given(net, net.span(self.first, self.second))
        return [(between(1, self.first, self.second), value(-1, slot))]

    def condition(self, exact: Solved) -> Condition:
        return Condition("apart", (exact(self.first), exact(self.second), self.figure.value))

    def draw(self, mark: Drafting, exact: Solved) -> None:
        mark.dimension(exact(self.first), exact(self.second), self.figure.label, offset=self.figure.offset)


@dataclass(frozen=True, eq=False)
class AxisDistance(Dimension):
    kind = "distance"
    first: RoughPoint
    second: RoughPoint
    axis: Literal["x", "y"]
    sense: int

    def least(self) -> Comparison:
        return Comparison(self.figure.value, ">=")

    def lower(self, net: Network) -> list[Equation]:
        slot, upward = self.given(net), int(self.axis == "y")
        line, _ = net.through(HORIZONTAL if upward else VERTICAL, net.point(self.first))
        net.align(AXIS, line, square=not upward)
        net.offset(net.point(self.second), line, ((self.sense if upward else -self.sense, (slot,)),))
        return [
            (
                value(1, self.second.slot + upward),
                value(-1, self.first.slot + upward),
                value(-self.sense, slot),
            )
        ]

    def condition(self, exact: Solved) -> Condition:
        apart = getattr(exact(self.second) - exact(self.first), self.axis)
        return conditions.equal(apart * self.sense, self.figure.value)

    def draw(self, mark: Drafting, exact: Solved) -> None:
        pair = exact(self.first), exact(self.second)
        mark.dimension(*pair, self.figure.label, offset=self.figure.offset, axis=self.axis)


@dataclass(frozen=True, eq=False)
class LineDistance(Dimension):
    kind = "distance"
    point: RoughPoint
    line: RoughLine
    sense: int

    def least(self) -> Comparison:
        return Comparison(self.figure.value, ">=")

    def lower(self, net: Network) -> list[Equation]:
        slot, (line, way) = self.given(net), net.line(self.line)
        net.offset(net.point(self.point), line, ((self.sense * way, (slot,)),))
        return [(beside(self.point, self.line), value(-self.sense, slot))]

    def condition(self, exact: Solved) -> Condition:
        return Condition("offset", (exact(self.point), *ends(self.line, exact), self.figure.value))

    def draw(self, mark: Drafting, exact: Solved) -> None:
        point, (start, end) = exact(self.point), ends(self.line, exact)
        foot = points.foot(point, Straight(start, end, end - start))
        mark.dimension(point, foot, self.figure.label, offset=self.figure.offset)


@dataclass(frozen=True, eq=False)
class Radius(Dimension):
    kind = "radius"
    circle: RoughCircle

    def lower(self, net: Network) -> list[Equation]:
        return [(value(1, self.circle.slot), value(-1, self.given(net, (self.circle.slot,))))]

    def condition(self, exact: Solved) -> Condition:
        circle = exact(self.circle)
        return Condition(
            "apart", (circle.centre, circle.centre + Vector(circle.radius, 0), self.figure.value)
        )

    def draw(self, mark: Drafting, exact: Solved) -> None:
        toward = Vector(3, 4)
        if self.circle.ends:
            start, end = map(exact, self.circle.ends)
            toward = (start - end).turned()  # to the middle of the arc
        mark.radius(exact(self.circle), self.figure.label or "R", toward=toward)


@dataclass(frozen=True, eq=False)
class Angle(Dimension):
    """The second line is turned from the first, anticlockwise for a positive `sense`."""

    kind = "angle"
    first: RoughLine
    second: RoughLine
    sense: int

    @property
    def turn(self) -> Real:
        return self.figure.value if self.sense > 0 else -self.figure.value

    def least(self) -> None:
        return None

    def lower(self, net: Network) -> list[Equation]:
        (first, way), (second, other_way) = net.line(self.first), net.line(self.second)
        quarters, turn = 1 - way * other_way, self.turn
        if exact.is_constant(turn) and vanishes_generically(sin(2 * turn)):  # it needs no protractor
            net.turn(Turn(first, second, quarters + round(rough_float(turn / pi * 2))))
        else:
            net.turn(Turn(first, second, quarters, turn, self.figure.words))
        return [((1, "turn", (*self.first.slots, *self.second.slots, net.constant(turn))),)]

    def condition(self, exact: Solved) -> Condition:
        return Condition("turn", (ends(self.first, exact), ends(self.second, exact), self.turn))

    def guard(self, exact: Solved, net: Network) -> Guard:
        (a, b), (c, d) = ends(self.first, exact), ends(self.second, exact)
        reason = f"an arm of the angle would point backward, against “{self.text}”"
        return Comparison((b - a).turned(self.turn).dot(d - c), ">"), reason

    def draw(self, mark: Drafting, exact: Solved) -> None:
        (a, b), (c, d) = ends(self.first, exact), ends(self.second, exact)
        if a is not c:  # the angle stands at the second line's start, on a parallel to the first
            a, b = c, c + (b - a) * ((d - c).length / (b - a).length / 2)
        mark.arm(a, b)
        mark.arm(c, d)
        size, label = self.figure.value, self.figure.label
        clockwise = Comparison(self.turn, "<")
        b, d = (Point(where(clockwise, q.x, p.x), where(clockwise, q.y, p.y)) for p, q in ((b, d), (d, b)))
        # A label names the value, which may be negative or past a full turn, and not the opening that shows.
        mark.angle(b, a, d, label, value=size if label else True, radius=self.figure.offset, reflex=True)
