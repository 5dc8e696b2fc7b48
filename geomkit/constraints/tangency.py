"""Tangency. Where the point of contact is a point of the sketch, it is said of the radius to that point.

The other way, as the centre's distance, the contact would be a double root: no rank, and half the digits.
"""

from geomkit.constraints.equations import Equation, beside, between, value
from geomkit.constraints.kinds import Called, Constraint, Guard, Solved, ends
from geomkit.constraints.network import Network, Turn
from geomkit.constraints.rough import Rough, RoughCircle, RoughLine
from geomkit.exact import Comparison
from geomkit.geometry import conditions
from geomkit.geometry.conditions import Condition
from geomkit.text.sentences import constraints as sentences


class Tangent(Constraint):
    kind = "tangent"
    as_stated: tuple[Rough, Rough]

    def worded(self, called: Called) -> str:
        first, second = map(called, self.as_stated)
        return sentences.TOUCHES(first=first, second=second)


class TangentLine(Tangent):
    """The centre is on the line's left for a positive `sense`."""

    line: RoughLine
    circle: RoughCircle
    sense: int

    def contact(self, net: Network) -> int | None:
        on_line = net.on_line[net.line(self.line)[0]]
        return next((point for point in net.on_circle[self.circle.slot] if point in on_line), None)

    def lower(self, net: Network) -> list[Equation]:
        (line, way), centre = net.line(self.line), net.point(self.circle.centre)
        net.offset(centre, line, ((self.sense * way, (self.circle.slot,)),))
        if (contact := self.contact(net)) is None:
            return [(beside(self.circle.centre, self.line), value(-self.sense, self.circle.slot))]
        radius, inward = net.through(contact, centre)
        net.turn(Turn(line, radius, self.sense * way * inward))
        return [((1, "turn", (*self.line.slots, contact, centre, net.right_angles + self.sense % 4)),)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.tangent(ends(self.line, exact), exact(self.circle))

    def guard(self, exact: Solved, net: Network) -> Guard | None:
        if self.contact(net) is None:
            return None
        start, end = ends(self.line, exact)
        leftward = (end - start).cross(exact(self.circle.centre) - start)
        reason = sentences.TURNS_BACK(line=self.line.words, circle=self.circle.words)
        return Comparison(leftward, ">" if self.sense > 0 else "<"), reason


class TangentCircles(Tangent):
    """The second is outside the first for a positive `sense`, and otherwise inside it."""

    first: RoughCircle
    second: RoughCircle
    sense: int

    def contact(self, net: Network) -> int | None:
        on_second = net.on_circle[self.second.slot]
        return next((point for point in net.on_circle[self.first.slot] if point in on_second), None)

    def lower(self, net: Network) -> list[Equation]:
        first, second = self.first, self.second
        net.apart(first.centre, second.centre, ((1, (first.slot,)), (self.sense, (second.slot,))))
        if (contact := self.contact(net)) is None:
            apart = between(1, first.centre, second.centre)
            return [(apart, value(-1, first.slot), value(-self.sense, second.slot))]
        centres = net.point(first.centre), net.point(second.centre)
        net.put_on(contact, net.through(*centres)[0])
        for centre in centres:
            net.through(contact, centre)
        return [((1, "turn", (contact, centres[0], contact, centres[1], net.right_angles + 1 + self.sense)),)]

    def condition(self, exact: Solved) -> Condition:
        return conditions.tangent(exact(self.first), exact(self.second))
