"""Writing a value along its dimension line or its arrow, where there is room for it."""

import cmath
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import Seat, Tag, bounds, grown, inside, readable, unit, xy
from geomkit.drawing.labels.collisions import Array, meeting
from geomkit.drawing.labels.placing import Obstacle, Placed
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.page import Box
from geomkit.drawing.type.lettering import Extent

_ARROWHEADS, _LIFT, _OFF_INK = 4.0, 0.75, 0.2  # mm


class Room:
    """The lines and solids that a value must keep clear of, and the limits that it must keep within."""

    def __init__(self, lines: Sequence[Obstacle], solids: Sequence[Box], limits: Box) -> None:
        self.written: list[Box] = []
        self._lines, self._limits = lines, limits
        self._taken = np.array(solids, float).reshape(-1, 4)
        self._lengthened: list[shapely.LineString] = []

    def write(self, tag: Tag, extent: Extent, *, only_above: bool) -> tuple[Placed, float] | None:
        """Its place and angle, to be read from below or from the right. None if it would cover anything.

        It stands on hatching, or at the end of a line that crosses others, only if it can stand nowhere else.
        """
        seats = list(tag.seats(extent.width) if tag.seats else _at_anchors(tag, extent.width))
        rises = [_LIFT + extent.descent, -_LIFT - extent.ascent][: 1 if only_above else 2]
        if tag.prefer and tag.along and (tag.prefer / readable(tag.along)).imag < -1e-6:
            rises.reverse()
        best: tuple[int, Placed, float] | None = None
        for rise, seat in product(rises, seats):
            at = seat.middle + seat.way * complex(-extent.width / 2, rise)
            outline = text_corners(at, seat.way, extent)
            if not self._is_clear(outline):
                continue
            is_hatched = len(self._hatching.query(shapely.Polygon(map(xy, outline)), "intersects")) > 0
            faults = is_hatched + 2 * self._tangles(seat)
            if not best or faults < best[0]:
                leader = seat.lengthening and (xy(seat.lengthening[0]), xy(seat.lengthening[1]))
                best = (
                    faults,
                    Placed(xy(at), bounds(outline), leader, True, is_hatched),
                    cmath.phase(seat.way),
                )
            if not faults:
                break
        if best:
            self.written.append(grown(best[1].box, 0.5))
            self._taken = np.vstack([self._taken, self.written[-1]])
            self._lengthened += [shapely.LineString(best[1].leader)] if best[1].leader else []
        return best and best[1:]

    def _is_clear(self, outline: Sequence[complex]) -> bool:
        return (
            all(inside(corner, self._limits) for corner in outline)
            and not meeting(np.array([grown(bounds(outline), 0.4)]), self._taken).any()
            and not self._is_on_ink(shapely.Polygon(map(xy, outline)))
        )

    def _tangles(self, seat: Seat) -> int:
        """How many thin lines the lengthening of its line would cross, or run along."""
        if not seat.lengthening:
            return 0
        (start, end), (tree, reaches) = seat.lengthening, self._ink
        met = tree.query(
            shapely.LineString([xy(start + unit(end - start) / 2), xy(end)]), "dwithin", distance=0.1
        )
        return int((reaches[met] < _OFF_INK + WEIGHTS["thin"] * 0.6).sum())

    def _is_on_ink(self, shape: shapely.Geometry) -> bool:
        tree, reaches = self._ink
        near = tree.query(shape, "dwithin", distance=reaches.max(initial=0))
        is_on_line = shapely.dwithin(tree.geometries[near], shape, reaches[near]).any()
        return bool(is_on_line) or any(line.dwithin(shape, 2 * _OFF_INK) for line in self._lengthened)

    @cached_property
    def _ink(self) -> tuple[shapely.STRtree, Array]:
        """The lines, and how far a text must keep from the middle of each."""
        lines = [line for line in self._lines if not line.filled and len(line.points) > 1]
        reaches = np.array([_OFF_INK + line.width / 2 for line in lines])
        return shapely.STRtree([shapely.LineString(line.points) for line in lines]), reaches

    @cached_property
    def _hatching(self) -> shapely.STRtree:
        areas = (line for line in self._lines if line.filled and len(line.points) > 2)
        return shapely.STRtree([shapely.Polygon(area.points, area.holes) for area in areas])


def text_corners(at: complex, way: complex, extent: Extent, margin: float = 0.0) -> list[complex]:
    """Of a text whose baseline starts here."""
    left, bottom, right, top = grown((0, -extent.descent, extent.width, extent.ascent), margin)
    return [at + way * complex(x, y) for x, y in ((left, bottom), (right, bottom), (right, top), (left, top))]


def _at_anchors(tag: Tag, width: float) -> Iterator[Seat]:
    slack = (abs(tag.along) - width - _ARROWHEADS) / 2
    return (Seat(spot, readable(tag.along)) for spot in tag.anchors if abs(spot - tag.anchors[0]) <= slack)
