"""`kinetostatics`, and the forces that it returns."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeAlias

from geomkit import Couple, Force, InputError, Point, Real, Sketch, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.forces.balance import Plan, plan_for
from geomkit.mechanics.forces.drive import TORQUE, draw_drive
from geomkit.mechanics.forces.dyads import DyadSteps
from geomkit.mechanics.forces.inertia import Inertia, Mass
from geomkit.mechanics.forces.lever import Lever
from geomkit.mechanics.forces.parts import (
    NOTHING,
    ZERO,
    Acting,
    Group,
    Loads,
    Reaction,
    Reactions,
    force_of,
    moment,
    reactions_on,
    total,
)
from geomkit.mechanics.forces.placing import placed
from geomkit.mechanics.forces.sheet import Desk
from geomkit.mechanics.forces.stating import Contacts, link_named, loads_of
from geomkit.mechanics.linkages.limits import Limit
from geomkit.mechanics.linkages.loops import velocity_ratios
from geomkit.mechanics.linkages.motion import Motion
from geomkit.mechanics.supports import Pin, Slider, Slot
from geomkit.text.phrase import Phrase

Number: TypeAlias = float | Real
Body: TypeAlias = Sequence[Point] | Slider | Slot

_JAMS = Phrase(
    "no single state of balance is found for links {first} and {second}, so friction may lock them"
)
_NEGATIVE_FRICTION = Phrase("a coefficient of friction or a pin's radius is negative")
_NEGATIVE_MASS = Phrase("a mass or a moment of inertia is negative")
_ABREAST = Phrase("the guides at {first} and {second} are abreast, so they can't resist a couple")
_FRICTION = Phrase("Find the circles and the angles of friction.")
_WHY_FRICTION = Phrase(
    "Where a joint slips, its force leans from the normal by the angle of friction. "
    "In a pin, it therefore passes the centre at a fixed distance, and touches the friction circle."
)
_COLLECT = Phrase("Collect the reactions.")
_WHY_COLLECT = Phrase("The first index is the link that pushes, and the second is the link that is pushed.")
_ASSUMED = Phrase("Assumed: dry friction, and none in a joint while it doesn't slip.")

_TAKEN = Phrase("Assumed: the couple {couple} acts on the link {link}.")
_POINT = Phrase("point")
_FORCE = Phrase("force")
_TORQUE = Phrase("torque {symbol}")
_SIZE = Phrase("size")

_UNJAM = "Lower the friction, make the pins smaller, or take another position."


class LinkageForces:
    """What `kinetostatics` returns. Its numbers follow the sketch's inputs.

    `torque` is what the drive must give, positive anticlockwise, in the loads' unit times the sketch's.
    `reactions` has the force of each support on the linkage, in their order. A slot's is that on its block.

    >>> from geomkit import Sketch, mechanics
    >>> s = Sketch()
    >>> O, A = s.point("O", 0, 0), s.point("A", 30, 0)
    >>> motion = mechanics.linkage(s, [(O, A)], [mechanics.Pin(O)], drive=(O, A), omega=10)
    >>> forces = mechanics.kinetostatics(s, motion, [s.force("F", A, 5, (0, -1))])
    >>> float(forces.torque), forces.reactions[0].vector
    (150.0, Vector(0, 5))
    """

    def __init__(self, motion: Motion, contacts: Contacts, found: Reactions, torque: Real) -> None:
        self._motion, self._contacts, self._found = motion, contacts, found
        self.torque = torque
        self.reactions = tuple(map(self._of_support, motion.chain.supports))

    def reaction(self, point: Point, on: Body) -> Force:
        """The force of the pin at a point on one link: `(A, B)`, or a `Slider` or `Slot` for its block."""
        link, joint = link_named(self._motion, on), self._motion.joints.find(point)
        here = {c: r for c, r in self._found.items() if joint and c.point is joint.point and not c.guide}
        if not (loads := reactions_on(link, here)):
            name = self._motion.board.s.label_of(point) or point
            raise InputError(f"{name} isn't a pin that joins {link.name} to another link or to the frame.")
        return _resultant(loads, point)

    def _of_support(self, support: Pin | Slider | Slot) -> Force:
        if not isinstance(support, Pin):
            contact, link = self._contacts.of_support[support]
            return _resultant(self._found[contact].on(link, contact), support.point)
        joint, frame = self._motion.joints.find(support.point), self._motion.chain.frame
        pins = (c for c in self._found if joint and c.point is joint.point and c.by is frame and not c.guide)
        return _resultant([load for c in pins for load in self._found[c].on(c.on, c)], support.point)


def _resultant(loads: Sequence[Acting], near: Point) -> Force:
    """On its true line. If it vanishes, it is at `near`."""
    if len(loads) == 1 and isinstance(only := loads[0].load, Force):
        return only
    force = force_of(near, total(loads))
    shift = where(force.size > 0, moment(loads, near) / force.size, 0)
    return Force(near - force.direction.turned() * shift, force.direction, force.size)


def kinetostatics(
    s: Sketch,
    motion: Motion,
    loads: Iterable[Force | Couple | tuple[Force | Couple, Body]],
    *,
    masses: Iterable[Mass] = (),
    gravity: bool | Number = False,
    pin_friction: tuple[Number, Number] | Iterable[tuple[Point, Number, Number]] | None = None,
    slider_friction: Number | Iterable[tuple[Point, Number]] | None = None,
) -> LinkageForces:
    """Finds a linkage's reactions and the torque of its drive, with a polygon of forces for each dyad.

    A load acts on the link that has its point. At a pin, a force acts on a slider's block or else on the
    earliest link, and a couple on the crank or rocker. To choose, give the load with its link:
    `(load, (A, B))`. `gravity` is True for 9.81 m/s² downward, or a number. `pin_friction` is `(mu, radius)`
    for all the pins, or a list of `(point, mu, radius)`. `slider_friction` is `mu` for all sliders and slots,
    or a list of `(point, mu)`.

    >>> from geomkit import Sketch, mechanics
    >>> s = Sketch()
    >>> O, A, B = s.point("O", 0, 0), s.point("A", 0, 30), s.point("B", 40, 0)
    >>> supports = [mechanics.Pin(O), mechanics.Slider(B, (1, 0))]
    >>> motion = mechanics.linkage(s, [(O, A), (A, B)], supports, drive=(O, A), omega=10)
    >>> float(mechanics.kinetostatics(s, motion, [s.force("P", B, 100, (1, 0))]).torque)
    3000.0
    """
    board = Board(s, "kinetostatics")
    if not isinstance(motion, Motion) or motion.board.s is not s:
        raise InputError("kinetostatics takes the motion that linkage() returned for the same sketch.")
    chain, stated = motion.chain, list(loads_of(motion, loads))
    desk = Desk(board, chain, board.force_unit([each.load for each in stated]))
    ratios, inertia = velocity_ratios(chain), Inertia(desk, motion, masses, gravity)
    contacts = Contacts(motion, ratios, pin_friction, slider_friction)
    applied: Loads = {link: [] for link in chain.links[1:]}
    remarks = []
    for i, (link, load, is_assumed) in enumerate(stated, 1):
        label = s.label_of(load) or f"{'F' if isinstance(load, Force) else 'M'}_{{{i}}}"
        applied[link].append(Acting(label, load))
        if is_assumed:
            remarks.append(_TAKEN(couple=label, link=link.name))
    limits = list(_limits(desk, contacts, inertia))
    for limit in limits:
        limit.check()

    def rehearse(group: Group, plan: Plan, acting: Loads) -> Reactions:
        for limit in _freedom(group, plan):
            limit.check()
        return placed(group, plan, acting, plan.forces)

    def draw(group: Group, plan: Plan, acting: Loads) -> Reactions:
        for limit in _freedom(group, plan):
            s.require(limit.test, limit.message)
        return DyadSteps(desk, group, plan, acting).draw()

    if is_rough := any(contact.friction is not None for contact in contacts.all):
        trial = {link: list(acting) for link, acting in applied.items()}
        for body in inertia.bodies:
            trial[body.link] += (acting for acting, _ in inertia.loads(body))
        _back_to_the_drive(s, contacts, trial, rehearse)  # so that a jam is refused before anything is drawn

    for limit in limits:
        s.require(limit.test, limit.message)
    for remark in remarks:
        s.mark.remark(remark)
    if inertia.bodies:
        inertia.draw(applied)
    if is_rough:
        with s.step(_FRICTION(), why=_WHY_FRICTION()):
            desk.draw_friction(contacts.all)
            s.mark.remark(_ASSUMED())
    found = _back_to_the_drive(s, contacts, applied, draw)
    on_drive = applied[chain.drive] + reactions_on(chain.drive, found)
    found[contacts.bearing], torque = draw_drive(desk, contacts.bearing, on_drive)
    Lever(desk, ratios, is_rough).check(applied, found, torque, contacts.bearing.omega)
    _collect(desk, contacts, found, torque)
    return LinkageForces(motion, contacts, found, torque)


def _collect(desk: Desk, contacts: Contacts, found: Reactions, torque: Real) -> None:
    with desk.s.step(_COLLECT(), why=_WHY_COLLECT()):
        for contact in (contact for contact in contacts.all if contact not in found):
            found[contact] = Reaction(force_of(contact.point, NOTHING, desk.reaction(contact, ZERO)))
        rows = [(desk.name(c.point), c.symbol(), found[c].force.size) for c in contacts.all]
        desk.s.mark.table([_POINT(), _FORCE(), f"{_SIZE()} ({desk.unit})"], rows)
        unit = desk.moment_unit and f" ({desk.moment_unit})"
        desk.s.mark.table([_TORQUE(symbol=TORQUE) + unit], [[torque]])


def _back_to_the_drive(
    s: Sketch, contacts: Contacts, applied: Loads, solve: Callable[[Group, Plan, Loads], Reactions]
) -> Reactions:
    """Solves the last dyad first. One that carries no load has no reactions, and is passed over."""
    found: Reactions = {}
    for group in reversed(contacts.groups):
        acting = {link: applied[link] + reactions_on(link, found) for link in group.links}
        if any(acting.values()):
            found |= solve(group, plan_for(s, group, acting), acting)
    return found


def _limits(desk: Desk, contacts: Contacts, inertia: Inertia) -> Iterator[Limit]:
    frictions = (x for c in contacts.all if c.friction is not None for x in (c.friction, c.radius))
    masses = (x for body in inertia.bodies for x in (body.mass, body.inertia) if x is not None)
    for values, message in ((frictions, _NEGATIVE_FRICTION), (masses, _NEGATIVE_MASS)):
        yield from (Limit(value >= 0, message()) for value in {id(x): x for x in values}.values())
    for pair in (pair for group in contacts.groups for pair in group.pairs):
        if pair.parts and pair.guide:
            first, second = (part.point for part in pair.parts)
            abreast = _ABREAST(first=desk.name(first), second=desk.name(second))
            yield Limit((second - first).dot(pair.guide) != 0, abreast, "Set them apart along the guide.")


def _freedom(group: Group, plan: Plan) -> Iterator[Limit]:
    first, second = sorted(group.inner.numbers)
    for test in (*(x > 0 for x in plan.positive), *(x >= 0 for x in plan.not_negative)):
        yield Limit(test, _JAMS(first=first, second=second), _UNJAM)
