"""A line to a point that may be off the view, or at infinity."""

import math
from collections.abc import Sequence
from copy import copy
from functools import cached_property

from geomkit.drawing.canvas.clipping import span_within
from geomkit.drawing.canvas.ink import DOT, Ink, Tag, arrowhead, bow, box_about, grown, inside, run, unit
from geomkit.drawing.look import DASHES, WEIGHTS, WHITE
from geomkit.drawing.marks.pins import Pin, at_ends
from geomkit.drawing.marks.stencil import Stencil
from geomkit.drawing.page import Group, Path, Pen
from geomkit.exact import Comparison, Real, minimum, where
from geomkit.geometry.shapes import Point, Vector
from geomkit.record.marking import POINTER
from geomkit.record.marks import Mark

_SHORTEST = 9.0  # mm, of an arrow
_MARGIN = 1.5  # mm within the view, where a point still has room for its ring


def target_of(pointer: Mark) -> Point:
    """One at infinity has a stand-in, in the same direction."""
    assert pointer.value is not None
    start, toward = pointer.points
    return start + (toward - start) / where(Comparison(pointer.value, "!="), pointer.value, 1)


class Pointer(Stencil, draws=[POINTER]):
    """It ends in a ring on its point, or else in an arrowhead at the edge of the view."""

    anchored = slice(1)

    @cached_property
    def _target(self) -> Point:
        return target_of(self.mark)

    @cached_property
    def is_near(self) -> bool:
        is_finite = self.mark.value is not None and self.window.scene.number(self.mark.value)
        return bool(is_finite) and inside(self.window(self._target), grown(self.window.clip, -_MARGIN))

    def ink(self) -> Ink:
        start, end = self.spots[0], self.window(self._target)
        pen = Pen(self.colour, WEIGHTS["thin"], DASHES[self.thing.style.dash or "dashed"])
        if self.is_near:
            paths = Path((run(start, end),), pen), Path((bow(end, DOT),), self.thin, WHITE)
            tag = Tag(self.thing.label, (end,), clearance=1.15)
            return Ink([Group(paths, "construction")], tag, [box_about(end, DOT + 0.1)])
        if not (heading := self.window.scene.at(self._target - self.mark.points[0])):
            return Ink()
        way = unit(heading)
        _, reach = span_within(start, way, self.window.clip, 0, math.inf)
        head = start + way * max(_SHORTEST, reach - 1)
        paths = Path((run(start, head - way),), pen), arrowhead(head, way, self.colour)
        return Ink(
            [Group(paths, "construction")], Tag(self.thing.label, (head, head - way * 2.5), prefer=way)
        )

    def pins(self, ink: Ink) -> list[Pin]:
        start = self.mark.points[0]
        return at_ends(start, self._target)[: 2 if self.is_near else 1]

    def forms(self) -> Sequence[tuple[Sequence[Comparison], Stencil]]:
        near, far = copy(self), copy(self)
        near.is_near, far.is_near = True, False
        return [([is_seen := Comparison(self._room(), ">")], near), ([~is_seen], far)]

    def _room(self) -> Real:
        """Positive while the point is in the plate's view. Nothing is divided, so it exists at infinity."""
        window, (start, toward), divisor = self.window, self.mark.points, self.mark.value
        assert divisor is not None
        middle = Point(*(float(f"{part:.6g}") for part in (window.middle.real, window.middle.imag)))
        half = Vector(*(float(f"{(side - _MARGIN) / window.scale:.6g}") for side in window.clip[2:]))
        offset = (start - middle) * divisor + (toward - start)
        return minimum(half.x * abs(divisor) - abs(offset.x), half.y * abs(divisor) - abs(offset.y))
