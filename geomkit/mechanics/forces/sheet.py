"""What the steps draw with: loads and their arms on the linkage, and polygons of forces beside it."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from itertools import combinations, count

from geomkit import Circle, Couple, Force, Line, Point, Real, Vector, atan2, degrees, distance, equal, sign
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.answers import ARM
from geomkit.mechanics.forces.parts import (
    ZERO,
    Acting,
    Contact,
    Loads,
    Reactions,
    can_turn,
    moment,
    reactions_on,
    total,
)
from geomkit.mechanics.linkages.chain import Chain, Link
from geomkit.mechanics.present import present_place, present_value
from geomkit.text.phrase import Phrase

TAKE_MOMENTS = Phrase("Take moments about {point}, to find {forces}.")
SIGNS = Phrase("Moments and arms count as positive anticlockwise.")
_RADIUS = Phrase("radius of the friction circle at {point}")
_ANGLE = Phrase("angle of friction at {point}")
_CIRCLE = Phrase("friction circle")
_REACTION = Phrase("force of link {first} on link {second}")
_FORCES_BALANCE = Phrase("The forces on link {link} balance")
_MOMENTS_BALANCE = Phrase("The moments on link {link} balance")

_NEARLY_PARALLEL = 0.97  # a cosine
_MOST_SIGNS = 4  # that one object's style can follow
_SMALL = 0.025  # of the linkage's size


def unbraced(symbol: str) -> str:
    """As the name of a result."""
    return symbol.replace("{", "").replace("}", "")


class Desk:
    """The board, with the problem's chain and units."""

    def __init__(self, board: Board, chain: Chain, unit: str) -> None:
        self.board, self.s, self.chain = board, board.s, chain
        self.unit, self.moment_unit = unit, board.moment_unit(unit)
        self._arms = count(1)
        self._radii: list[Real] = []
        self._shown: list[Acting] = []
        self.circles: dict[Contact, Circle] = {}

    def name(self, point: Point) -> str:
        own = (joint.name for joint in self.chain.joints if joint.point is point)
        return next(own, "") or self.s.label_of(point)

    def calculate(self, symbol: str, value: Real, unit: str, about: str = "") -> Real:
        return self.board.calculate(symbol, value, unit, about, name=unbraced(symbol))

    def measure(self, symbol: str, value: Real, unit: str, about: str = "") -> Real:
        return self.board.measure(symbol, value, unit, about, name=unbraced(symbol))

    def calculate_load(self, acting: Acting, about: str) -> None:
        label, load = acting
        if isinstance(load, Force):
            self.calculate(label, load.size, self.unit, about)
        else:
            self.calculate(label, load.moment, self.moment_unit, about)

    def reaction(self, contact: Contact, size: Real, *, measured: bool = False) -> Real:
        about = _REACTION(first=contact.numbers[0], second=contact.numbers[1])
        return (self.measure if measured else self.calculate)(contact.symbol(), size, self.unit, about)

    def draw(self, acting: Acting, at: Point | None = None) -> Acting:
        """A recorded copy of a load."""
        label, load = acting
        with self.board.label(label):
            if isinstance(load, Force):
                return Acting(label, self.s.force(None, at or load.point, load.size, load.direction))
            return Acting(label, self.s.couple(None, at or load.point, load.moment))

    def keep_apart(self, drawn: Acting, others: Iterable[Acting]) -> None:
        """A force that would lie over another is drawn behind their point."""
        if isinstance(force := drawn.load, Force):
            here = [f for _, f in others if isinstance(f, Force) and not can_turn(f, force.point)]
            for other in here[:_MOST_SIGNS]:
                cosine = force.direction.dot(other.direction) * sign(force.size * other.size)
                self.s.style(force, when=cosine > _NEARLY_PARALLEL, push=True)

    def free(self, links: Sequence[Link], loads: Loads) -> Loads:
        """Picks the links out, and draws those of their loads that aren't drawn yet."""
        s = self.s
        with s.styled(visible="step", role="outline", weight="thick"):
            for a, b in (pair for link in links for pair in combinations(link.joints, 2)):
                s.segment(a.point, b.point)
        with s.styled(visible="steps"):
            return {link: [a if s.label_of(a.load) else self.draw(a) for a in loads[link]] for link in links}

    def draw_friction(self, contacts: Iterable[Contact]) -> None:
        """Each pin's friction circle, and each guide's angle of friction."""
        for contact in contacts:
            if (mu := contact.friction) is None:
                continue
            point = self.name(contact.point)
            if contact.guide:
                self.calculate(contact.symbol("φ"), degrees(atan2(mu, 1)), "deg", _ANGLE(point=point))
                continue
            if not any(contact.rho is known for known in self._radii):  # pins that are alike share a line
                symbol = contact.symbol("ρ") if self._radii else "ρ"
                self.calculate(symbol, contact.rho, self.board.length_unit, _RADIUS(point=point))
                self._radii.append(contact.rho)
            with self.s.styled(colour="blue", weight="medium", extent="whole", legend=_CIRCLE()):
                self.circles[contact] = self.s.circle(contact.point, radius=contact.rho)

    def show(self, contact: Contact, force: Force) -> None:
        """A reaction. At a rough pin, it is drawn from the end of the radius that is square to it."""
        s, at = self.s, None
        if contact.is_rough_pin:
            with s.styled(label=contact.symbol("T"), visible="stage"):
                at = s.lay_off(None, contact.point, force.direction.turned(), -contact.grip)
            if self._is_small(contact.rho):
                across = Vector(contact.rho, contact.rho)
                s.mark.detail(contact.point - across, contact.point + across)
        with s.styled(colour="red"):
            drawn = self.draw(Acting(contact.symbol(), force), at)
        self.keep_apart(drawn, self._shown)
        self._shown.append(drawn)

    def _is_small(self, radius: Real) -> bool:
        """Too small for a reader to see a line touch its circle."""
        places = [present_place(joint.point) for joint in self.chain.joints]
        return 0 < present_value(radius) < _SMALL * max(abs(a - b) for a, b in combinations(places, 2))

    def arm(self, label: str, force: Force, centre: Point, line: Line | None = None) -> Real:
        """Drops a perpendicular on a force's line. It counts as positive if the force turns anticlockwise."""
        s, symbol = self.s, f"h_{{{next(self._arms)}}}"
        with s.styled(visible="step"):
            foot = s.foot(None, centre, line or s.line_of_action(force))
            with self.board.label(symbol):
                s.segment(centre, foot)
        about = ARM(force=label, point=self.name(centre))
        return self.measure(
            symbol, (force.point - centre).cross(force.direction), self.board.length_unit, about
        )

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
                corners.append(
                    s.force_polygon(*forces, closed=False, start=tip).corners[-1] if forces else tip
                )
        return corners

    def measure(self, contact: Contact, tail: Point, head: Point) -> Vector:
        desk = self._desk
        size = desk.reaction(contact, distance(tail, head), measured=True)
        with self.panel(), desk.s.styled(colour="red"):
            desk.s.mark.arrow(tail, head, contact.symbol(), value=size, unit=desk.unit)
        return head - tail
