"""What the steps draw with: a free body in a panel of its own, its moments, and its polygon of forces."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from itertools import combinations, count

from geomkit import Circle, Couple, Force, Point, Real, Vector, distance, equal
from geomkit.mechanics.board import Board
from geomkit.mechanics.forces.parts import (
    ZERO,
    Acting,
    Contact,
    Reactions,
    can_turn,
    moment,
    reactions_on,
    total,
)
from geomkit.mechanics.linkages.chain import Chain, Link
from geomkit.text.phrase import Phrase

_ARM = Phrase("arm of {force} about {point}")
_RADIUS = Phrase("radius of the friction circle at {point}")
_CIRCLE = Phrase("friction circle")
_REACTION = Phrase("force of link {first} on link {second}")
_FORCES_BALANCE = Phrase("The forces on link {link} balance")
_MOMENTS_BALANCE = Phrase("The moments on link {link} balance")


class Desk:
    """The board, with the problem's chain and units."""

    def __init__(self, board: Board, chain: Chain, unit: str) -> None:
        self.board, self.s, self.chain = board, board.s, chain
        self.unit, self.moment_unit = unit, board.moment_unit(unit)
        self._arms = count(1)
        self._radii: list[Real] = []

    def name(self, point: Point) -> str:
        """Of a joint, or of a copy of one."""
        own = (joint.name for joint in self.chain.joints if joint.point is point)
        return next(own, "") or self.s.label_of(point)

    def calculate(self, symbol: str, value: Real, unit: str, about: str = "") -> Real:
        return self.board.calculate(symbol, value, unit, about, name=symbol.replace("{", "").replace("}", ""))

    def reaction(self, contact: Contact, size: Real) -> Real:
        about = _REACTION(first=contact.numbers[0], second=contact.numbers[1])
        return self.calculate(contact.symbol(), size, self.unit, about)

    def friction_radius(self, pin: Contact) -> Real:
        """Pins that are alike share one line of the calculation."""
        if not any(pin.rho is known for known in self._radii):
            self._radii.append(pin.rho)
            about = _RADIUS(point=self.name(pin.point))
            self.calculate(pin.symbol("ρ") if self._radii[1:] else "ρ", pin.rho, self.board.length_unit, about)
        return pin.rho

    def draw(self, acting: Acting, at: Point | None = None) -> Acting:
        """A recorded copy of a load."""
        label, load = acting
        with self.board.label(label):
            if isinstance(load, Force):
                return Acting(label, self.s.force(None, at or load.point, load.size, load.direction))
            return Acting(label, self.s.couple(None, at or load.point, load.moment))

    def arm(self, label: str, force: Force, centre: Point) -> Real:
        """Drops a perpendicular on a force's line. It counts as positive if the force turns anticlockwise."""
        s, symbol = self.s, f"h_{{{next(self._arms)}}}"
        with s.styled(visible="step"):
            foot = s.foot(None, centre, s.line_of_action(force))
            with self.board.label(symbol):
                s.segment(centre, foot)
        with s.styled(visible=False):
            ahead = s.point(None, force.point + force.direction)
            start = s.point(None, force.point)
        about = _ARM(force=label, point=self.name(centre))
        return self.calculate(symbol, (start - centre).cross(ahead - start), self.board.length_unit, about)

    def moments(self, loads: Iterable[Acting], centre: Point) -> Real:
        """Their sum about a point: each force times its measured arm, and each couple."""
        turning = ZERO
        for label, load in loads:
            if isinstance(load, Couple):
                turning += load.moment
            elif can_turn(load, centre):
                turning += load.size * self.arm(label, load, centre)
        return turning

    def claim_balance(self, link: Link, loads: Sequence[Acting], reactions: Reactions) -> None:
        first, *rest = *reactions_on(link, reactions), *loads
        number, centre = self.chain.number(link), link.joints[-1].point
        self.s.claim(_FORCES_BALANCE(link=number), equal(total([first]), -total(rest)))
        self.s.claim(_MOMENTS_BALANCE(link=number), equal(moment([first], centre), -moment(rest, centre)))


class FreeBody:
    """Some links, copied into a panel of their own."""

    def __init__(self, desk: Desk, name: str, title: str) -> None:
        self._desk, self._name, self._title = desk, name, title
        self._copies: dict[int, Point] = {}
        self.circles: dict[Contact, Circle] = {}

    def panel(self) -> AbstractContextManager[None]:
        return self._desk.board.diagram(self._name, self._title)

    def __getitem__(self, point: Point) -> Point:
        return self._copies.get(id(point), point)

    def draw(self, links: Sequence[Link], contacts: Sequence[Contact]) -> None:
        desk, s = self._desk, self._desk.s
        for point in (*(j.point for link in links for j in link.joints), *(c.point for c in contacts)):
            if id(point) not in self._copies:
                self._copies[id(point)] = desk.board.labelled(point, desk.name(point))
        for link in links:
            for a, b in combinations(link.joints, 2):
                s.style(s.segment(self[a.point], self[b.point]), role="outline", weight="thick")
        for contact in contacts:
            centre = self[contact.point]
            if contact.guide:
                s.mark.slot(centre, along=contact.guide)
            elif contact.friction is None:
                s.mark.pin(centre)
            else:
                rho = desk.friction_radius(contact)
                with s.styled(colour="blue", weight="medium", extent="whole", legend=_CIRCLE()):
                    self.circles[contact] = s.circle(centre, radius=rho)

    def load(self, loads: Iterable[Acting]) -> list[Acting]:
        return [self._desk.draw(acting, self[acting.load.point]) for acting in loads]

    def moments(self, loads: Iterable[Acting], centre: Point) -> Real:
        with self.panel():
            return self._desk.moments(loads, self[centre])


class Polygon:
    """A polygon of forces, in a panel of its own."""

    def __init__(self, desk: Desk, name: str, title: str) -> None:
        self._desk, self._name, self._title = desk, name, title

    def panel(self) -> AbstractContextManager[None]:
        return self._desk.board.diagram(self._name, self._title, self._desk.unit)

    def lay_off(self, *runs: Sequence[Acting], start: Point | None = None) -> list[Point]:
        """The start, and the point that each run of loads reaches. A couple adds no side."""
        s = self._desk.s
        with self.panel():
            corners = [start or s.point(None, 0, 0)]
            for run in runs:
                tip, forces = corners[-1], [load for _, load in run if isinstance(load, Force)]
                corners.append(s.force_polygon(*forces, closed=False, start=tip).corners[-1] if forces else tip)
        return corners

    def measure(self, contact: Contact, tail: Point, head: Point) -> Vector:
        desk = self._desk
        size = desk.reaction(contact, distance(tail, head))
        with self.panel(), desk.s.styled(colour="red"):
            desk.s.mark.arrow(tail, head, contact.symbol(), value=size, unit=desk.unit)
        return head - tail
