"""The reactions of a truss: drawn as those of one body or of two, or else calculated."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from geomkit import Force, Real, Vector, number
from geomkit.mechanics.bodies import find_hinged_reactions, find_reactions
from geomkit.mechanics.bodies.answers import Answers
from geomkit.mechanics.present import present_place
from geomkit.mechanics.supports import Pin, Roller
from geomkit.mechanics.trusses.equations import KNOWN, Form, Solution, Trials, solved
from geomkit.mechanics.trusses.frame import NO_FORCE, Frame, Member
from geomkit.mechanics.trusses.panels import PartBoard
from geomkit.mechanics.trusses.rigidity import count_of
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

_MOST_LOADS = 8  # with more, a funicular polygon is hard to read
_MOST_DIRECTIONS = 4  # on a Gerber truss. Each may add a square root, and more leave checks unproved

_CALCULATE = Phrase("Calculate the reactions.")
_WHY_MANY = Phrase(
    "The forces on the whole truss balance, and so do their moments. With so many loads, these sums are "
    "clearer than a funicular polygon."
)
_WHY_HINGES = Phrase(
    "The forces on the whole truss balance, and so do their moments. Each hinge ({hinges}) adds an equation, "
    "since the forces on one side of it have no moment about it."
)
_WHY_JOINTS = Phrase(
    "The equilibrium of the whole truss can't fix so many reactions. They are solved from the equations of "
    "the joints, and not drawn."
)
_HUNG = Phrase("Take by itself the part that rests on the hinge {hinge} and the roller at {roller}.")
_WHY_HUNG = Phrase("The hinge holds it as a pin would, so its own equilibrium gives its reactions.")
_PASS_ON = Phrase("Load the rest of the truss with the force in the hinge {hinge}, reversed.")
_WHY_PASS_ON = Phrase("The two parts press on each other with equal and opposite forces.")


class Body(NamedTuple):
    """Joints that have three unknown reactions, with those of a `hinge`, or else two pins and that hinge."""

    joints: set[int]
    supports: list[Member]
    hinge: int | None


class Balance(NamedTuple):
    """The reactions as the equations of equilibrium give them, with the `hinges` that those use."""

    reactions: dict[Member, Vector]
    solution: Solution
    hinges: list[int]


def balance_of(frame: Frame) -> Balance | None:
    """From the whole truss and from each side of each hinge, if that is enough. It records nothing."""
    forms: dict[Member, Form] = {load: {KNOWN: force.vector} for load, force in frame.loads.items()}
    count = 0
    for support in frame.supports:
        forms[support] = dict(enumerate(support.ways, count))
        count += len(support.ways)
    total: Form = {}
    for key, part in (term for form in forms.values() for term in form.items()):
        total[key] = total.get(key, NO_FORCE) + part
    pivot = max(frame.supports, key=lambda support: len(support.ways)).joints[0]
    sides = [(pivot, set(frame.at)), *(_hinged_sides(frame) if count > 3 else ())]
    equations = [{key: part.x for key, part in total.items()}, {key: part.y for key, part in total.items()}]
    equations += [_moments(frame, forms, centre, side) for centre, side in sides]
    if not (solution := solved(equations, count)):
        return None
    reactions = {support: solution.force(forms[support]) for support in frame.supports}
    return Balance(reactions, solution, sorted({hinge for hinge, _ in sides[1:]}))


def hold(
    board: PartBoard, frame: Frame, balance: Balance | None, unit: str
) -> tuple[Balance, dict[Member, Force]]:
    """The steps that find the reactions, and the forces that are drawn for them."""
    if balance and (bodies := _bodies(frame, balance.hinges)) and _has_few_loads(frame, len(bodies) - 1):
        with board.s.styled(visible="stage"):
            return balance, _draw_bodies(board, frame, bodies)
    supports = supports_of(frame.supports)
    hinges = listed(frame.names[hinge] for hinge in balance.hinges) if balance else ""
    why = _WHY_HINGES(hinges=hinges) if hinges else _WHY_MANY() if balance else _WHY_JOINTS()
    with board.s.step(_CALCULATE(), why=why, tool="calculation"):
        balance = balance or _by_joints(frame)
        balance.solution.require(board.s)
        answers = Answers(board, supports, unit)
        for member, support in zip(frame.supports, supports, strict=True):
            answers.force(support, balance.reactions[member])
    return balance, dict(zip(frame.supports, map(answers.force_at, supports), strict=True))


def supports_of(members: Iterable[Member]) -> list[Pin | Roller]:
    return [member.given for member in members if isinstance(member.given, Pin | Roller)]


def _has_few_loads(frame: Frame, hung: int) -> bool:
    """Each part that is `hung` from a hinge loads the rest in a direction of its own."""
    directions = {present_place(force.direction) for force in frame.loads.values()}
    return len(frame.loads) <= _MOST_LOADS and (not hung or len(directions) + hung <= _MOST_DIRECTIONS)


def _bodies(frame: Frame, hinges: Sequence[int]) -> list[Body] | None:
    """Parts that hang from a hinge and rest on a roller, and last what carries them. None if that fails."""
    rest, bodies = set(frame.at), []
    while count_of(held := [support for support in frame.supports if support.joints[0] in rest]) > 3:
        free = [hinge for hinge in hinges if hinge in rest and all(s.joints[0] != hinge for s in held)]
        sides = ((hinge, piece & rest) for hinge in free for piece in frame.pieces(hinge))
        parts = [Body(side, [s for s in held if s.joints[0] in side], hinge) for hinge, side in sides]
        if hung := next((part for part in parts if count_of(part.supports) == 1), None):
            bodies.append(hung)
            rest -= hung.joints
        elif count_of(held) == 2 * len(held) == 4:
            arch = next((part for part in parts if part.supports == held[:1]), None)
            return arch and [*bodies, Body(rest, held, arch.hinge)]
        else:
            return None
    return [*bodies, Body(rest, held, None)]


def _draw_bodies(board: PartBoard, frame: Frame, bodies: Sequence[Body]) -> dict[Member, Force]:
    s, found = board.s, dict[Member, Force]()
    loads = [(load.joints[0], force) for load, force in frame.loads.items()]
    for body in bodies:
        supports, own = supports_of(body.supports), [load for load in loads if load[0] in body.joints]
        pins, forces = [pin for pin in supports if isinstance(pin, Pin)], [force for _, force in own]
        if body.hinge is None:
            drawn = find_reactions(board, forces, supports)
        elif pins:
            side = frame.reach(body.supports[0].joints[0], hinge=body.hinge)
            near, far = ([force for at, force in own if (at in side) == is_near] for is_near in (True, False))
            drawn = find_hinged_reactions(board, near, far, pins, frame.points[body.hinge])
        else:
            name, point = frame.names[body.hinge], frame.points[body.hinge]
            with s.step(_HUNG(hinge=name, roller=body.supports[0].name), why=_WHY_HUNG()):
                s.mark.pin(point)
            *_, in_hinge = drawn = find_reactions(board.part(name), forces, [*supports, Pin(point)])
            assert isinstance(in_hinge, Force)
            s.style(in_hinge, visible="step")
            with (
                s.step(_PASS_ON(hinge=name), why=_WHY_PASS_ON()),
                s.styled(label=f"R'_{{{name}}}", push=True),
            ):
                loads.append((body.hinge, s.force(None, point, in_hinge.size, -in_hinge.direction)))
        found |= {
            support: force
            for support, force in zip(body.supports, drawn, strict=False)
            if isinstance(force, Force)
        }
    return {support: found[support] for support in frame.supports}


def _by_joints(frame: Frame) -> Balance:
    trials = Trials(frame, {load: force.vector for load, force in frame.loads.items()}, frame.supports)
    reactions = {support: trials.solution.force(trials.forms[support]) for support in frame.supports}
    return Balance(reactions, trials.solution, [])


def _hinged_sides(frame: Frame) -> Iterator[tuple[int, set[int]]]:
    """Each joint that alone holds parts together, with each of those parts but one."""
    for joint in frame.at:
        for side in sorted(frame.pieces(joint), key=len)[:-1]:
            yield joint, side


def _moments(frame: Frame, forms: Mapping[Member, Form], centre: int, side: set[int]) -> dict[int, Real]:
    total: dict[int, Real] = {}
    for member, form in forms.items():
        if (joint := member.joints[0]) in side and joint != centre:
            for key, part in form.items():
                moment = (frame.points[joint] - frame.points[centre]).cross(part)
                total[key] = total.get(key, number(0)) + moment
    return total
