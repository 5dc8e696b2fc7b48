"""The steps of one connected truss, from its lettering to the check of its last joint."""

import cmath
from collections.abc import Sequence

from geomkit import Force, Vector, equal, number
from geomkit.mechanics.bodies.answers import Answers
from geomkit.mechanics.present import present_place
from geomkit.mechanics.supports import Pin, Roller
from geomkit.mechanics.trusses.deadlocks import break_deadlock
from geomkit.mechanics.trusses.diagram import Diagram
from geomkit.mechanics.trusses.figure import draw_truss, show_reaction, wished_headings
from geomkit.mechanics.trusses.frame import NO_FORCE, Frame, Member
from geomkit.mechanics.trusses.holding import Balance, balance_of, hold, supports_of
from geomkit.mechanics.trusses.lettering import Lettering
from geomkit.mechanics.trusses.order import finds_all, solvable_joints
from geomkit.mechanics.trusses.panels import PartBoard
from geomkit.mechanics.trusses.rigidity import count_of, require_determinate
from geomkit.mechanics.trusses.spaces import Spaces
from geomkit.mechanics.trusses.tensions import Tensions
from geomkit.text.lists import COMMA, chained, listed
from geomkit.text.phrase import Phrase

_COUNT = Phrase("Count the unknown forces, and the equations of equilibrium.")
_WHY_COUNT = Phrase(
    "The bars are taken as weightless and pinned at their ends, so each has one unknown force, along itself. "
    "With the reactions, that makes {bars} + {reactions} unknowns. The joints give 2 × {joints} equations, "
    "which is just enough."
)
_LETTER = Phrase(
    "Letter the spaces between the outer forces clockwise, starting after {reaction}, and then those inside "
    "the truss from left to right."
)
_WHY_LETTER = Phrase(
    "This is Bow's notation. Each force lies between two spaces, and will be the line between their points."
)
_CROSSINGS = Phrase(
    "{reason} Where two lines cross, a false joint is imagined: each carries its force through it unchanged."
)
_INNER_FORCES = Phrase("{reason} A force on an inner joint is led to the outside by a false bar.")
_LOAD_LINE = Phrase("Lay off the load line: the outer forces tip to tail, in clockwise order.")
_WHY_CLOSED = Phrase(
    "Each force leads from the space before it to the space after it. They balance, so it closes."
)
_WHY_OPEN = Phrase(
    "Each load leads from the space before it to the space after it. The reactions aren't needed yet, since "
    "the joints can be solved from a free end."
)
_JOINT = Phrase("Joint {joint}: close its polygon of forces, to find {forces}.")
_WHY_JOINT = Phrase(
    "Clockwise about {joint} lie the spaces {spaces}. From point to point in that order run the forces on "
    "{joint}, each parallel to its bar. One that points away from the joint is a tension."
)
_LAST_JOINTS = Phrase("Check joint {joints}.", "Check joints {joints}.")
_WHY_LAST = Phrase("All the forces there are known by now, so the polygon must close by itself.")
_BALANCED = Phrase("The forces at joint {joint} balance")
_SIDE = Phrase("side {spaces}")
_TABULATE = Phrase("Tabulate the forces, with tension as positive.")
_WHY_TABULATE = Phrase("Each force is the side of the diagram between the points of its two spaces.")


class Construction:
    """Making one checks the truss, and records nothing. `draw` then fills in `tensions` and `reactions`."""

    def __init__(self, board: PartBoard, frame: Frame, unit: str) -> None:
        self._board, self._s, self._frame, self._unit = board, board.s, frame, unit
        self.reactions: dict[Member, Force] = {}
        self._sides: dict[Member, str] = {}  # each member by its two spaces
        self._balance: Balance | None = None
        self._unchecked = dict.fromkeys(frame.at)
        is_counted = count_of(frame.members) == 2 * len(frame.at) and count_of(frame.supports) >= 3
        self._is_cantilever = is_counted and count_of(frame.supports) > 3 and finds_all(frame, frame.loads)
        if is_counted and not self._is_cantilever:
            self._balance = balance_of(frame)
        # If as many equations as unknowns can be solved one after another, nothing is loose or spare.
        if not (self._is_cantilever or (self._balance and finds_all(frame, [*frame.loads, *frame.supports]))):
            require_determinate(frame)

    def draw(self) -> None:
        board, frame = self._board, self._frame
        self._spaces = spaces = Spaces(frame, wished_headings(frame))
        lettering = Lettering(board, frame, spaces, board.taken)
        board.mark_letters()  # outside the steps, the truss is given: a worksheet prints it
        bars = draw_truss(board, frame, spaces, self._unit)
        self._diagram = diagram = Diagram(board, self._unit, spaces.edges, bars)
        self.tensions = Tensions(frame, diagram)
        diagram.sized |= frame.loads
        diagram.outline = set(spaces.outline)
        diagram.forces |= {load: force.vector for load, force in frame.loads.items()}
        for edge in (*spaces.outline, *spaces.edges):
            self._sides.setdefault(edge.member, f"{edge.before.label}–{edge.after.label}")
        self._answers = Answers(board, supports_of(frame.supports), self._unit)
        self._count()
        if not self._is_cantilever:
            balance, self.reactions = hold(board, frame, self._balance, self._unit)
            self._take_reactions(balance)
        self._letter(lettering)
        self._lay_off_loads()
        self._solve_joints()
        self._check_the_rest()
        self._tabulate()

    def _count(self) -> None:
        frame = self._frame
        why = _WHY_COUNT(bars=len(frame.bars), reactions=count_of(frame.supports), joints=len(frame.at))
        with self._s.step(_COUNT(), why=why):
            pass

    def _take_reactions(self, balance: Balance) -> None:
        """One pin's reaction closes the load line. Otherwise `balance` gives them, with no square root."""
        diagram, pins = self._diagram, [support for support in self.reactions if support.ways[1:]]
        diagram.forces |= balance.reactions
        if len(pins) == 1:
            for support, force in self.reactions.items():
                if support not in pins and support.ways[0].length is number(1):
                    diagram.sized[support], diagram.forces[support] = force, force.vector
            others = (force for member, force in diagram.forces.items() if member not in pins)
            diagram.forces[pins[0]] = -sum(others, NO_FORCE)

    def _letter(self, lettering: Lettering) -> None:
        why = _WHY_LETTER()
        if len(self._spaces.edges) > len(self._frame.members):
            why = _CROSSINGS(reason=why)
        caption = _LETTER(reaction=self._symbol(self._spaces.outline[-1].member))
        with self._s.step(caption, why=_INNER_FORCES(reason=why) if self._spaces.false_bars else why):
            lettering.draw()

    def _lay_off_loads(self) -> None:
        """Without the reactions, it begins with the run of loads that borders the first joint."""
        outline, start = self._spaces.outline, 0
        if self._is_cantilever:
            joint, _ = next(solvable_joints(self._frame, self._frame.loads))
            beside = {edge.before for edge in self._spaces.ring(joint)}
            start = next((place for place, edge in enumerate(outline) if edge.before in beside), 0)
            while outline[start - 1].member in self._frame.loads:
                start -= 1
        else:
            start = next(
                (place + 1 for place in range(-1, len(outline)) if outline[place].member.ways[1:]), 0
            )
        with self._s.step(_LOAD_LINE(), why=_WHY_OPEN() if self._is_cantilever else _WHY_CLOSED()):
            self._diagram.begin(outline[start].before, [*outline[start:], *outline[:start]])
            self._draw_reactions(list(self.reactions))

    def _solve_joints(self) -> None:
        frame, diagram = self._frame, self._diagram
        while True:
            for joint, sought in solvable_joints(frame, diagram.forces):
                self._solve_joint(joint, sought)
            if len(diagram.forces) == len(frame.members):
                return
            break_deadlock(frame, self._spaces, diagram, self.tensions)

    def _solve_joint(self, joint: int, sought: Sequence[Member]) -> None:
        name, ring = self._frame.names[joint], self._spaces.ring(joint)
        around = chained((edge.before.label for edge in ring), COMMA)
        caption = _JOINT(joint=name, forces=listed(map(self._symbol, sought)))
        with self._s.step(caption, why=_WHY_JOINT(joint=name, spaces=around)):
            self._diagram.close(joint, name, ring)
            self._diagram.spread()
            for member in sought:
                self._measure(member)
            self._draw_reactions([member for member in sought if member.given])
            self._claim_balance(joint, sought)

    def _measure(self, member: Member) -> None:
        diagram = self._diagram
        if isinstance(member.given, Pin | Roller):
            self._answers.force(member.given, diagram.forces[member])
            self.reactions[member] = self._answers.force_at(member.given)
        else:
            tension = diagram.multiples[member] * member.ways[0].length
            about = _SIDE(spaces=self._sides[member])
            self.tensions.add(member, self._board.measure(member.symbol, tension, self._unit, about))

    def _draw_reactions(self, supports: Sequence[Member]) -> None:
        """In the diagram. They stand beside a load line that they would lie on."""
        diagram, loads = self._diagram, self._frame.loads.values()
        for edge in self._spaces.outline:
            if edge.member in supports and edge.before in diagram.points:
                force, aside = diagram.forces[edge.member], NO_FORCE
                if loads and all(_seem_parallel(force, load.direction) for load in loads):
                    aside = sum((load.vector for load in loads), NO_FORCE).turned() / 8
                tail, tip = (diagram.points[space] + aside for space in (edge.before, edge.after))
                with diagram.panel(), self._s.styled(colour="green", weight="medium"):
                    self._s.mark.arrow(tail, tip, self._symbol(edge.member))

    def _check_the_rest(self) -> None:
        frame = self._frame
        if joints := list(self._unchecked):
            caption = _LAST_JOINTS(count=len(joints), joints=listed(frame.names[joint] for joint in joints))
            with self._s.step(caption, why=_WHY_LAST()):
                for joint in joints:
                    self._claim_balance(joint, [member for member in frame.at[joint] if not member.given])

    def _tabulate(self) -> None:
        s = self._s
        with s.step(_TABULATE(), why=_WHY_TABULATE()):
            for support, force in self.reactions.items():
                show_reaction(s, force, self._diagram.forces[support], self._spaces.headings[support])
                s.mark.remark(s.label_of(force), value=force.size, unit=self._unit)
            self.tensions.tabulate(self._sides)

    def _claim_balance(self, joint: int, found: Sequence[Member]) -> None:
        """Those `found` are taken along their bars. The others' directions were tested at earlier joints."""
        del self._unchecked[joint]
        self._diagram.trace(self._spaces.ring(joint))
        self.tensions.point_at(joint)
        others = [member for member in self._frame.at[joint] if member not in found]
        balanced = equal(
            self._diagram.total(joint, found, along_bars=True), -self._diagram.total(joint, others)
        )
        self._s.claim(_BALANCED(joint=self._frame.names[joint]), balanced)

    def _symbol(self, member: Member) -> str:
        return self._answers.label(member.given) if isinstance(member.given, Pin | Roller) else member.symbol


def _seem_parallel(a: Vector, b: Vector) -> bool:
    turn = cmath.phase(present_place(a) * present_place(b).conjugate())
    return abs(cmath.sin(turn)) < 0.05
