"""The constraints that carry a number, and are drawn on the plate."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from geomkit import exact
from geomkit.constraints.equations import Equation, beside, between, value
from geomkit.constraints.kinds import Called, Constraint, Drafting, Guard, Solved, ends, ruled
from geomkit.constraints.network import AXIS, HORIZONTAL, VERTICAL, Length, Network, Size, Turn
from geomkit.constraints.rough import RoughCircle, RoughLine, RoughPoint, joined
from geomkit.exact import Comparison, Real, pi, rough_float, sin, vanishes_generically, where
from geomkit.geometry import conditions, points
from geomkit.geometry.conditions import Condition
from geomkit.geometry.shapes import Point, Vector
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import constraints as sentences


@dataclass(frozen=True, eq=False)
class StatedValue:
    """A dimension's value, with the `words` for it in a sentence and its `label` on the plate."""

    value: Real
    words: str
    label: str
    show: bool
    offset: float | None = None
    is_rounded: bool = False  # in its words


class Dimension(Constraint):
    refused: ClassVar[Phrase] = sentences.BAD_DISTANCE
    stated: StatedValue

    def fields(self, called: Called) -> dict[str, object]:
        return super().fields(called) | {"value": self.stated.words}

    def given(self, net: Network, size: Size | None = None) -> int:
        """Puts the value in a slot, and gives it to a size: the slot's own, unless another is named."""
        slot = net.constant(self.stated.value)
        net.give(size or (slot,), Length(self.stated.value, self.stated.words))
        return slot

    def least(self) -> Comparison | None:
        """What the value must satisfy to mean anything."""
        return Comparison(self.stated.value, ">")

    def refusal(self, value: str) -> str:
        return self.refused(value=value, constraint=self.text)


class Distance(Dimension):
    kind = "distance"
    first: RoughPoint
    second: RoughPoint

    def worded(self, called: Called) -> str:
        return f"{joined(self.first, self.second)} = {self.stated.words}"

    def lower(self, net: Network) -> list[Equation]:
        slot = self.given(net, net.span(self.first, self.second))
        return [(between(1, self.first, self.second), value(-1, slot))]

    def condition(self, exact: Solved) -> Condition:
        return Condition("apart", (exact(self.first), exact(self.second), self.stated.value))

    def draw(self, mark: Drafting, exact: Solved) -> None:
        mark.dimension(exact(self.first), exact(self.second), self.stated.label, offset=self.stated.offset)


class AxisDistance(Dimension):
    kind = "distance"
    first: RoughPoint
    second: RoughPoint
    axis: Literal["x", "y"]
    sense: int

    def worded(self, called: Called) -> str:
        ways = {"x": (sentences.LEFT_OF, sentences.RIGHT_OF), "y": (sentences.BELOW, sentences.ABOVE)}
        return ways[self.axis][self.sense > 0](**self.fields(called))

    def least(self) -> Comparison:
        return Comparison(self.stated.value, ">=")

    def lower(self, net: Network) -> list[Equation]:
        slot, upward = self.given(net), int(self.axis == "y")
        line, _ = net.through(HORIZONTAL if upward else VERTICAL, net.point(self.first))
        net.align(AXIS, line, square=not upward)
        net.offset(net.point(self.second), line, ((self.sense if upward else -self.sense, (slot,)),))
        start, end = self.first.slot + upward, self.second.slot + upward
        return [(value(1, end), value(-1, start), value(-self.sense, slot))]

    def condition(self, exact: Solved) -> Condition:
        apart = getattr(exact(self.second) - exact(self.first), self.axis)
        return conditions.equal(apart * self.sense, self.stated.value)

    def draw(self, mark: Drafting, exact: Solved) -> None:
        pair = exact(self.first), exact(self.second)
        mark.dimension(*pair, self.stated.label, offset=self.stated.offset, axis=self.axis)


class LineDistance(Dimension):
    kind, wording = "distance", sentences.FROM_LINE
    point: RoughPoint
    line: RoughLine
    sense: int

    def least(self) -> Comparison:
        return Comparison(self.stated.value, ">=")

    def lower(self, net: Network) -> list[Equation]:
        slot, (line, way) = self.given(net), net.line(self.line)
        net.offset(net.point(self.point), line, ((self.sense * way, (slot,)),))
        return [(beside(self.point, self.line), value(-self.sense, slot))]

    def condition(self, exact: Solved) -> Condition:
        return Condition("offset", (exact(self.point), *ends(self.line, exact), self.stated.value))

    def draw(self, mark: Drafting, exact: Solved) -> None:
        foot = points.foot(exact(self.point), ruled(self.line, exact))
        mark.dimension(exact(self.point), foot, self.stated.label, offset=self.stated.offset)


class Radius(Dimension):
    kind, wording, refused = "radius", sentences.HAS_RADIUS, sentences.BAD_RADIUS
    circle: RoughCircle

    def lower(self, net: Network) -> list[Equation]:
        return [(value(1, self.circle.slot), value(-1, self.given(net, (self.circle.slot,))))]

    def condition(self, exact: Solved) -> Condition:
        circle = exact(self.circle)
        on_rim = circle.centre + Vector(circle.radius, 0)
        return Condition("apart", (circle.centre, on_rim, self.stated.value))

    def draw(self, mark: Drafting, exact: Solved) -> None:
        toward = Vector(3, 4)
        if self.circle.ends:
            start, end = map(exact, self.circle.ends)
            toward = (start - end).turned()  # to the middle of the arc
        mark.radius(exact(self.circle), self.stated.label or "R", toward=toward)


class Angle(Dimension):
    """The second line is turned from the first, anticlockwise for a positive `sense`."""

    kind = "angle"
    first: RoughLine
    second: RoughLine
    sense: int

    def worded(self, called: Called) -> str:
        if self.first.start is self.second.start:
            return f"∠{joined(self.first.end, self.first.start, self.second.end)} = {self.stated.words}"
        return sentences.ANGLE_BETWEEN(**self.fields(called))

    @property
    def turn(self) -> Real:
        return self.stated.value if self.sense > 0 else -self.stated.value

    def least(self) -> None:
        return None

    def lower(self, net: Network) -> list[Equation]:
        (first, way), (second, other_way) = net.line(self.first), net.line(self.second)
        quarters, turn = 1 - way * other_way, self.turn
        if exact.is_constant(turn) and vanishes_generically(sin(2 * turn)):  # it needs no protractor
            net.turn(Turn(first, second, quarters + round(rough_float(turn / pi * 2))))
        else:
            net.turn(Turn(first, second, quarters, turn, self.stated.words))
        return [((1, "turn", (*self.first.slots, *self.second.slots, net.constant(turn))),)]

    def condition(self, exact: Solved) -> Condition:
        return Condition("turn", (ends(self.first, exact), ends(self.second, exact), self.turn))

    def guard(self, exact: Solved, net: Network) -> Guard:
        (a, b), (c, d) = ends(self.first, exact), ends(self.second, exact)
        reason = sentences.ARM_BACKWARD(constraint=self.text)
        return Comparison((b - a).turned(self.turn).dot(d - c), ">"), reason

    def draw(self, mark: Drafting, exact: Solved) -> None:
        (a, b), (c, d) = ends(self.first, exact), ends(self.second, exact)
        if a is not c:  # the angle stands at the second line's start, on a parallel to the first
            a, b = c, c + (b - a) * ((d - c).length / (b - a).length / 2)
        mark.arm(a, b)
        mark.arm(c, d)
        size, label = self.stated.value, self.stated.label
        clockwise = Comparison(self.turn, "<")
        b, d = (Point(where(clockwise, q.x, p.x), where(clockwise, q.y, p.y)) for p, q in ((b, d), (d, b)))
        # A label names the value, which may be negative or past a full turn, and not the opening that shows.
        mark.angle(b, a, d, label, value=size if label else True, radius=self.stated.offset, reflex=True)
