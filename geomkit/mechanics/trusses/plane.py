"""A truss as a map of the plane, with a false joint wherever two of its lines cross.

The reciprocal diagram needs only the order of the lines about each joint, and any such map gives the right
forces. So the joints are shifted a little, to part what coincides, and the map still serves when they move.
"""

import cmath
import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from geomkit.mechanics.trusses.frame import Frame, Member

Cell: TypeAlias = tuple[int, int]  # a place on a fine grid, on which crossings are found exactly

_GRID, _NUDGE, _JITTER = 2**60, 2**-16, 2**30


class Stroke(NamedTuple):
    """A member's line from its first joint. That of a load or a support ends at no joint."""

    member: Member
    start: Cell
    end: Cell


@dataclass(eq=False)
class Dart:
    """A piece of a stroke, as seen from one end, which lies a `share` of the way along the stroke."""

    stroke: Stroke
    share: float
    is_forward: bool
    heading: float
    twin: "Dart" = field(init=False)
    clockwise: "Dart" = field(init=False)  # the next about the same end

    @property
    def spot(self) -> complex:
        return complex(*self.stroke.start) * (1 - self.share) + complex(*self.stroke.end) * self.share

    @property
    def opening(self) -> float:
        """The angle of the corner on its right."""
        return math.tau if self.clockwise is self else (self.heading - self.clockwise.heading) % math.tau

    def border(self) -> list["Dart"]:
        """The darts that have the same face on their right. They go clockwise round the outside."""
        found = [self]
        while (dart := found[-1].clockwise.twin) is not self:
            found.append(dart)
        return found


class Plane:
    """`around` has the darts of each joint, and `darts` has all, with those of the false joints."""

    def __init__(self, strokes: Sequence[Stroke]) -> None:
        self.around: dict[object, list[Dart]] = {}
        self.darts: list[Dart] = []
        stops: list[list[tuple[Fraction | int, object]]] = [[] for _ in strokes]
        for first, second in _neighbours(strokes):
            if shares := crossing(strokes[first], strokes[second]):
                for index, share in zip((first, second), shares, strict=True):
                    stops[index].append((share, (first, second)))
        for stroke, between in zip(strokes, stops, strict=True):
            start, end, *_ = *stroke.member.joints, stroke.member
            self._add(stroke, [(0, start), *sorted(between, key=lambda stop: stop[0]), (1, end)])
        for node in self.around:
            self._link(node)
        leftmost = min(self.around.values(), key=lambda darts: darts[0].spot.real)
        self.outside = leftmost[-1]  # a dart with the outside on its right

    def add_stub(self, stroke: Stroke) -> None:
        """One that is too short to cross anything."""
        joint = stroke.member.joints[0]
        self._add(stroke, [(0, joint), (1, stroke.member)])
        self._link(joint)
        self._link(stroke.member)

    def _add(self, stroke: Stroke, stops: Sequence[tuple[Fraction | int, object]]) -> None:
        way = complex(stroke.end[0] - stroke.start[0], stroke.end[1] - stroke.start[1])
        for (near, start), (far, end) in pairwise(stops):
            forward = Dart(stroke, float(near), True, cmath.phase(way))
            backward = Dart(stroke, float(far), False, cmath.phase(-way))
            forward.twin, backward.twin = backward, forward
            self.around.setdefault(start, []).append(forward)
            self.around.setdefault(end, []).append(backward)
            self.darts += [forward, backward]

    def _link(self, node: object) -> None:
        darts = self.around[node]
        darts.sort(key=lambda dart: -dart.heading)
        for dart, following in pairwise([*darts, darts[0]]):
            dart.clockwise = following


def cells_of(frame: Frame) -> dict[int, Cell]:
    """Each joint leans toward its neighbours, so that one which lies on a bar takes the side of its own."""
    spots, chance = frame.spots, random.Random(0)
    origin = spots[next(iter(frame.at))]
    scale = _GRID / (max(abs(spots[joint] - origin) for joint in frame.at) or 1)
    cells = {}
    for joint, members in frame.at.items():
        pull = sum(spots[end] - spots[joint] for member in members for end in member.joints)
        spot = (spots[joint] - origin + pull * _NUDGE / len(members)) * scale
        cells[joint] = (
            round(spot.real) + chance.randrange(_JITTER),
            round(spot.imag) + chance.randrange(_JITTER),
        )
    return cells


def ray(member: Member, start: Cell, heading: float, length: float = 4 * _GRID) -> Stroke:
    """By default it is long enough to leave the truss."""
    way = cmath.rect(length, heading)
    return Stroke(member, start, (start[0] + round(way.real), start[1] + round(way.imag)))


def crossing(first: Stroke, second: Stroke) -> tuple[Fraction, Fraction] | None:
    """How far along each they cross, if they do so short of their ends."""
    (ax, ay), (bx, by), (cx, cy), (dx, dy) = first.start, first.end, second.start, second.end
    slant = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx)
    along_first = (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)
    along_second = (cx - ax) * (by - ay) - (cy - ay) * (bx - ax)
    low, high = min(slant, 0), max(slant, 0)
    if low < along_first < high and low < along_second < high:
        return Fraction(along_first, slant), Fraction(along_second, slant)
    return None


def _neighbours(strokes: Sequence[Stroke]) -> Iterator[tuple[int, int]]:
    """The pairs that overlap along the truss's longer side."""
    axis = max((0, 1), key=lambda axis: max(abs(stroke.start[axis]) for stroke in strokes))
    spans = sorted((sorted((stroke.start[axis], stroke.end[axis])), i) for i, stroke in enumerate(strokes))
    begun: list[tuple[int, int]] = []
    for (low, high), index in spans:
        begun = [(end, other) for end, other in begun if end > low]
        yield from ((other, index) for _, other in begun)
        begun.append((high, index))
