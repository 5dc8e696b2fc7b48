"""Writes the letters of Bow's notation in their spaces, at places that follow the joints."""

import cmath
import math
from collections.abc import Iterator
from itertools import count
from string import ascii_lowercase

from geomkit import Point, Vector
from geomkit.mechanics.board import Board
from geomkit.mechanics.trusses.frame import Frame, Member
from geomkit.mechanics.trusses.plane import Dart
from geomkit.mechanics.trusses.spaces import Space, Spaces
from geomkit.text.phrase import Phrase

_FALSE_BAR = Phrase("false bar")
_INSET, _OUTSET, _ASIDE = 0.12, 0.05, 0.15  # in lengths of the nearest bar


class Lettering:
    def __init__(self, board: Board, frame: Frame, spaces: Spaces, taken: set[str]) -> None:
        """Its labels are added to those `taken`. None is a number, as a ray's is and a joint's may be."""
        self._s, self._frame, self._spaces = board.s, frame, spaces
        letters = (f"{letter}{turn or ''}" for turn in count() for letter in ascii_lowercase)
        for space in (*spaces.outer, *spaces.inner):
            space.label = next(letter for letter in letters if letter not in taken)
            taken.add(space.label)

    def draw(self) -> None:
        s = self._s
        for member, stroke in self._spaces.false_bars.items():
            with s.styled(weight="thin", dash="dotted", legend=_FALSE_BAR()):
                s.segment(self._frame.points[member.joints[0]], self._beside(member, complex(*stroke.end)))
        for space in self._spaces.outer:
            place, side = self._outside(space)
            with s.styled(side=math.degrees(side)):
                s.mark.text(place, space.label)
        for space in self._spaces.inner:
            s.mark.text(self._inside(space), space.label, centred=True)

    def _outside(self, space: Space) -> tuple[Point, float]:
        """By the middle one of its bars, or else between the two forces of one joint that bound it."""
        if darts := [dart for dart in space.border if dart.stroke.member.given is None]:
            dart = darts[(len(darts) - 1) // 2]
            side, shortest = dart.heading - math.pi / 2, min(abs(self._span(d.stroke.member)) for d in darts)
            spot = (dart.spot + dart.twin.spot) / 2 + cmath.rect(_OUTSET * shortest, side)
            return self._beside(dart.stroke.member, spot), side
        first, member = space.border[0], space.border[0].stroke.member
        side = first.heading - min(first.opening, math.pi) / 2
        way = cmath.rect(_ASIDE * abs(self._span(self._bar_at(member))), side)
        return self._beside(member, first.spot + way), side

    def _inside(self, space: Space) -> Point:
        """The mean of its corners if that is in it, or else a place beside its longest edge."""
        corners = [dart.spot for dart in space.border]
        middle = sum(corners) / len(corners)
        if all(_is_on_right(middle, dart) for dart in space.border):
            first, *others = map(self._corner, space.border)
            return first + sum((corner - first for corner in others), Vector(0, 0)) / len(corners)
        dart = max(space.border, key=lambda dart: abs(dart.twin.spot - dart.spot))
        way = dart.twin.spot - dart.spot
        inset = min([_INSET, *(depth / 2 for depth in _depths(dart, space))])
        return self._beside(dart.stroke.member, dart.spot + way * complex(0.5, -inset))

    def _corner(self, dart: Dart) -> Point:
        member = dart.stroke.member
        return self._beside(member, dart.spot) if member.given else self._along(member, dart.share)

    def _along(self, bar: Member, share: float) -> Point:
        if share in (0, 1):
            return self._frame.points[bar.joints[int(share)]]
        return self._frame.points[bar.joints[0]] + bar.ways[0] * round(share, 4)

    def _beside(self, member: Member, spot: complex) -> Point:
        """A place of the map, as a point that moves with a bar at this member."""
        bar = self._bar_at(member)
        shift = (spot - complex(*self._spaces.cells[bar.joints[0]])) / self._span(bar)
        return self._along(bar, round(shift.real, 4)) + bar.ways[0].turned() * round(shift.imag, 4)

    def _bar_at(self, member: Member) -> Member:
        bars = (bar for bar in self._frame.at[member.joints[0]] if bar.given is None)
        return min(bars, key=lambda bar: abs(self._span(bar))) if member.given else member

    def _span(self, bar: Member) -> complex:
        start, end = (complex(*self._spaces.cells[joint]) for joint in bar.joints)
        return end - start


def _is_on_right(spot: complex, dart: Dart) -> bool:
    return ((spot - dart.spot) * cmath.rect(1, -dart.heading)).imag < 0


def _depths(dart: Dart, space: Space) -> Iterator[float]:
    """How far the space's other edges are from the middle of this one, square to it, in its own lengths."""
    way = dart.twin.spot - dart.spot
    for other in space.border if way else ():
        a, b = ((end.spot - dart.spot) / way - 0.5 for end in (other, other.twin))
        if other is not dart and a.real * b.real < 0:
            depth = (a.real * b.imag - b.real * a.imag) / (b.real - a.real)  # positive to the right
            if depth > 0:
                yield depth
