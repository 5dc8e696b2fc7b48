"""Bow's notation: the spaces that the bars and the outer forces divide the plane into."""

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from geomkit.mechanics.trusses.frame import Frame, Member
from geomkit.mechanics.trusses.plane import Dart, Plane, Stroke, cells_of, crossing, ray

_CLEAR = math.radians(20)  # between an outer force's line and a bar
_OVERSHOOT = 1 + 2**-24  # of a false bar, past the outline


@dataclass(eq=False)
class Space:
    """`border` has the darts that it lies to the right of."""

    border: list[Dart] = field(default_factory=list)
    label: str = ""


class Edge(NamedTuple):
    """A member between two spaces. In the diagram, its force on its first joint leads across them."""

    member: Member
    before: Space
    after: Space


class Spaces:
    """The `outer` spaces go clockwise round the truss, and the `outline` has the force that follows each.

    An outer force is a line from its joint, on the first of its `wishes`, as angles, that has room. From an
    inner joint that line is a false bar, which crosses others on its way out. `headings` has those taken.
    """

    def __init__(self, frame: Frame, wishes: Mapping[Member, Sequence[float]]) -> None:
        self.cells = cells_of(frame)
        bars = [Stroke(bar, *(self.cells[joint] for joint in bar.joints)) for bar in frame.bars]
        plane = Plane(bars)
        self.false_bars = self._lead_out(plane, wishes)
        self._plane = plane = Plane([*bars, *self.false_bars.values()]) if self.false_bars else plane
        self.headings = {member: plane.around[member][0].twin.heading for member in self.false_bars}
        outside = set(plane.outside.border())
        corners = {member: [d for d in plane.around[member.joints[0]] if d in outside] for member in wishes}
        for member, headings in wishes.items():
            if member not in self.false_bars:
                self.headings[member] = _roomy(corners[member], headings)
        for member in wishes:
            if member not in self.false_bars:
                plane.add_stub(ray(member, self.cells[member.joints[0]], self.headings[member]))

        tips = {plane.around[member][0] for member in wishes}
        first = min(frame.supports, key=lambda support: frame.spots[support.joints[0]].real)
        self.outer = self._split(plane.around[first][0].twin.border(), tips)
        self._on_right = {dart: space for space in self.outer for dart in space.border}
        self.inner = self._enclosed()
        self.edges = [self._edge(dart) for dart in plane.darts if dart.is_forward]
        self.outline = [self._edge(space.border[-1].twin) for space in self.outer]

    def ring(self, joint: int) -> list[Edge]:
        """The joint's edges in clockwise order, each from the space before it to the space after it."""
        return list(map(self._edge, self._plane.around[joint]))

    def _edge(self, dart: Dart) -> Edge:
        return Edge(dart.stroke.member, self._on_right[dart.twin], self._on_right[dart])

    def _lead_out(self, plane: Plane, wishes: Mapping[Member, Sequence[float]]) -> dict[Member, Stroke]:
        outside = set(plane.outside.border())
        found = {}
        for turn, (member, headings) in enumerate(wishes.items()):
            darts, start = plane.around[member.joints[0]], self.cells[member.joints[0]]
            if outside.isdisjoint(darts):
                heading = _roomy(darts, headings) + turn * 2**-20  # so that no two lie along each other
                whole = ray(member, start, heading)
                length = abs(complex(*whole.end) - complex(*start)) * _way_out(whole, outside)
                found[member] = ray(member, start, heading, length * _OVERSHOOT)
        return found

    def _split(self, border: list[Dart], tips: set[Dart]) -> list[Space]:
        """The outside, parted at the tip of each outer force. The `border` begins at one."""
        spaces: list[Space] = []
        for dart in border:
            if dart.twin in tips:
                spaces.append(Space())
            spaces[-1].border.append(dart)
        return spaces

    def _enclosed(self) -> list[Space]:
        """From left to right."""
        spaces = []
        for dart in self._plane.darts:
            if dart not in self._on_right:
                spaces.append(space := Space(dart.border()))
                self._on_right |= dict.fromkeys(space.border, space)
        return sorted(spaces, key=lambda space: sum(d.spot.real for d in space.border) / len(space.border))


def _roomy(corners: Sequence[Dart], wishes: Sequence[float]) -> float:
    """The first wish that lies well within the corner to the right of some dart, or else a bisector."""
    for wish in wishes:
        if any(_CLEAR < (dart.heading - wish) % math.tau < dart.opening - _CLEAR for dart in corners):
            return wish
    widest = max(corners, key=lambda dart: dart.opening)
    return cmath.phase(cmath.rect(1, widest.heading - widest.opening / 2))


def _way_out(whole: Stroke, outside: set[Dart]) -> float:
    """How far along a ray from an inner joint it first meets the outline."""
    met = ((dart, crossing(whole, dart.stroke)) for dart in outside)
    return min(
        float(shares[0])
        for dart, shares in met
        if shares and (shares[1] - dart.share) * (shares[1] - dart.twin.share) <= 0
    )
