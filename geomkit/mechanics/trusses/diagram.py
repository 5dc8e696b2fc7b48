"""The Maxwell–Cremona diagram, in which each space is a point and each member a line between two of them."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy

from geomkit import Force, Point, Real, Segment, Vector, number
from geomkit.mechanics.board import Board
from geomkit.mechanics.trusses.frame import NO_FORCE, Member
from geomkit.mechanics.trusses.spaces import Edge, Space
from geomkit.text.phrase import Phrase

_TITLE = Phrase("Maxwell–Cremona diagram")
_JOINT_TITLE = Phrase("Force polygon of joint {joint}")
_IN_LINE = Phrase(
    "the unknown forces at joint {joint} have come into one line, so its polygon can't find them"
)
_MOST_LABELS = 7  # outer forces. On a longer load line, the loads' labels would crowd out those of the spaces


class Diagram:
    """`forces` has each known member's force on its first joint: for a bar, its way times its `multiples`.

    `outline` has the edges of the load line, `sized` the outer forces that are set off by their own sizes,
    and `bars` the truss's own lines. A diagram with a `prime` is scaffolding: its labels are primed, and it
    is drawn on its own step alone.
    """

    def __init__(self, board: Board, unit: str, edges: Iterable[Edge], bars: dict[Member, Segment]) -> None:
        self.board, self.s, self.unit, self.bars = board, board.s, unit, bars
        self.name, self.title, self.prime = "diagram", _TITLE(), ""
        self.forces: dict[Member, Vector] = {}
        self.sized: dict[Member, Force] = {}
        self.multiples: dict[Member, Real] = {}
        self.points: dict[Space, Point] = {}
        self.sides: dict[Edge, Segment | None] = {}  # those that are drawn, with None for an outer force's
        self.outline: set[Edge] = set()
        self._waiting: deque[Edge] = deque()
        self._edges_of: dict[Member | Space, list[Edge]] = {}
        for edge in edges:
            for part in edge:
                self._edges_of.setdefault(part, []).append(edge)

    def trial(self, prime: str) -> "Diagram":
        """A copy to try something in. It draws into the same panel."""
        twin = copy(self)
        vars(twin).update({name: copy(part) for name, part in vars(self).items() if isinstance(part, dict)})
        twin.prime = prime
        return twin

    @contextmanager
    def panel(self) -> Iterator[None]:
        with self.board.diagram(self.name, self.title, self.unit):
            if self.prime:
                with self.s.styled(visible="step"):
                    yield
            else:
                yield

    def begin(self, space: Space, edges: Iterable[Edge] = ()) -> None:
        """Marks the first point, and goes on from it, first along these edges."""
        self._waiting += edges
        with self.panel():
            self._place(space, self.board.labelled(Point(0, 0), space.label + self.prime))
        self.spread()

    def learn(self, member: Member, force: Vector | Real) -> None:
        """Takes its force, or the multiple of its one way. `spread` draws it."""
        if isinstance(force, Real):
            self.multiples[member], force = force, member.ways[0] * force
        self.forces[member] = force
        self._waiting += self._edges_of.get(member, ())

    def spread(self) -> None:
        """Draws each known force that has a point to start from, and so finds more points."""
        with self.panel():
            while self._waiting:
                edge = self._waiting.popleft()
                is_held = edge.before in self.points or edge.after in self.points
                if is_held and edge.member in self.forces and edge not in self.sides:
                    self.sides[edge] = self._draw(edge)

    def close(self, joint: int, name: str, ring: Sequence[Edge]) -> None:
        """Closes a joint's polygon, and learns its one or two unknown members."""
        sought = [edge for edge in ring if edge.member not in self.forces]
        if not any(edge.before in self.points for edge in ring):
            self._close_apart(joint, name, ring)
            return
        if len(sought) == 2:
            first, second = sought if sought[0].before in self.points else sought[::-1]
            if first.after not in self.points:
                self.s.require(first.member.ways[0].cross(second.member.ways[0]) != 0, _IN_LINE(joint=name))
                start = ring.index(first)
                turned = [*ring[start + 1 :], *ring[:start]]
                self._rule_parallels(joint, first, turned[: turned.index(second)], second)
                return
        for edge in sought:
            self._read(joint, edge.member, self.points[edge.before], self.points[edge.after])

    def _rule_parallels(self, joint: int, first: Edge, between: Sequence[Edge], second: Edge) -> None:
        """Known forces `between` the two unknown ones are laid off backward first."""
        start, end = self.points[first.before], self.points[second.after]
        with self.panel():
            with self.s.styled(visible="step"):
                for edge in reversed(between):
                    with self.board.label(edge.before.label + self.prime + "*"):
                        end = self.s.translate(None, end, -edge.member.on(joint, self.forces[edge.member]))
                lines = [
                    self.s.parallel(at, self._guide(e.member)) for at, e in ((start, first), (end, second))
                ]
            with self.board.label(first.after.label + self.prime):
                corner = self.s.meet(None, *lines)
        self._place(first.after, corner)
        (u, v), gap = (line.direction for line in lines), end - start
        shares = (
            gap.cross(v) / u.cross(v),
            u.cross(gap) / u.cross(v),
        )  # by which the parallels find the corner
        for edge, share, tail, tip in zip(
            (first, second), shares, (start, corner), (corner, end), strict=True
        ):
            is_first = joint == edge.member.joints[0]
            self.learn(edge.member, share if is_first else -share)
            self.forces[edge.member] = tip - tail if is_first else tail - tip  # so later proofs stay local

    def _close_apart(self, joint: int, name: str, ring: Sequence[Edge]) -> None:
        """None of the joint's spaces has its point yet, so the polygon gets a panel of its own."""
        spaces = [Space(label=edge.before.label) for edge in ring]
        own = [Edge(e.member, a, b) for e, a, b in zip(ring, spaces, [*spaces[1:], spaces[0]], strict=True)]
        onward = [e if joint == e.member.joints[0] else Edge(e.member, e.after, e.before) for e in own]
        apart = Diagram(self.board, self.unit, onward, self.bars)
        apart.name, apart.title, apart.prime = f"joint {name}", _JOINT_TITLE(joint=name), self.prime + "'"
        apart.forces = {edge.member: self.forces[edge.member] for edge in ring if edge.member in self.forces}
        apart.begin(next(edge.after for edge in own if edge.member not in self.forces))
        apart.close(joint, name, own)
        apart.spread()
        apart.trace(own)
        for member in [edge.member for edge in ring if edge.member not in self.forces]:
            self.learn(member, apart.multiples.get(member, apart.forces[member]))

    def _read(self, joint: int, member: Member, tail: Point, tip: Point) -> None:
        side = tip - tail if joint == member.joints[0] else tail - tip
        way, *others = member.ways
        self.learn(member, side if others else side.dot(way) / way.dot(way))

    def _guide(self, member: Member) -> Segment | Vector:
        return self.bars.get(member, member.ways[0])

    def _place(self, space: Space, point: Point) -> None:
        self.points[space] = point
        self._waiting += self._edges_of[space]

    def _draw(self, edge: Edge) -> Segment | None:
        s, force = self.s, self.forces[edge.member]
        if edge.before not in self.points:
            self._carry(edge.after, -force, edge.before)
        if edge.after not in self.points:
            self._carry(edge.before, force, edge.after, self.sized.get(edge.member))
        if edge in self.outline:
            if isinstance(load := edge.member.given, Force):
                with s.styled(weight="medium"):
                    label = s.label_of(load) if len(self.outline) <= _MOST_LABELS else ""
                    s.mark.arrow(self.points[edge.before], self.points[edge.after], label)
            return None
        with s.styled(weight="thin", dash="dotted" if edge.member.given else None):
            return s.segment(self.points[edge.before], self.points[edge.after])

    def sides_of(self, bar: Member) -> list[Segment]:
        """One for each piece of it between crossings."""
        return [side for edge in self._edges_of[bar] if (side := self.sides[edge])]

    def _carry(self, source: Space, force: Vector, target: Space, load: Force | None = None) -> None:
        """A `load` is set off by its own size, which the move can name, if that adds no square root."""
        with self.board.label(target.label + self.prime):
            if load and load.direction.length is number(1):
                self._place(target, self.s.lay_off(None, self.points[source], load.direction, load.size))
            else:
                self._place(target, self.s.translate(None, self.points[source], force))

    def resultant(self, joint: int, ring: Sequence[Edge]) -> Vector:
        """Lays off the known forces on a joint from one of its points, and gives the side that they span."""
        known = [edge for edge in ring if edge.member in self.forces]
        starts = [edge.after for edge in ring if edge not in known] + [edge.after for edge in known]
        space = next(space for space in (*starts, *self.points) if space in self.points)
        with self.panel(), self.board.label(space.label + self.prime + "*"):
            end = self.s.translate(None, self.points[space], self.total(joint, (e.member for e in known)))
        return end - self.points[space]

    def trace(self, ring: Sequence[Edge]) -> None:
        """A joint's polygon, with the arrows of the forces on that joint, for this step alone."""
        with self.panel(), self.s.styled(visible="step", weight="medium"):
            for edge in ring:
                if edge.before in self.points and edge.after in self.points:
                    self.s.mark.arrow(self.points[edge.before], self.points[edge.after])

    def total(self, joint: int, members: Iterable[Member], *, along_bars: bool = False) -> Vector:
        """Of these members' forces on the joint: as they are drawn, or by their sizes along the bars."""
        found = NO_FORCE
        for member in members:
            is_sized = along_bars and member in self.multiples
            force = member.ways[0] * self.multiples[member] if is_sized else self.forces[member]
            found = found + force if joint == member.joints[0] else found - force
        return found
