"""Writing a value along its dimension line, where there is room for it."""

import cmath
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import Tag, bounds, corners, grown, inside, readable, xy
from geomkit.drawing.labels.collisions import meeting
from geomkit.drawing.labels.placing import Obstacle, Placed
from geomkit.drawing.page import Box
from geomkit.drawing.type.lettering import Extent

_ARROWHEADS, _LIFT = 4.0, 0.75  # mm


class Room:
    """What a value must keep clear of, and the limits that it must keep within."""

    def __init__(self, lines: Sequence[Obstacle], taken: Sequence[Box], limits: Box) -> None:
        self._lines, self._limits = lines, limits
        self._taken = np.array(taken, float).reshape(-1, 4)

    @cached_property
    def _ink(self) -> shapely.STRtree:
        strokes = (line.points for line in self._lines if not line.filled and len(line.points) > 1)
        return shapely.STRtree(list(map(shapely.LineString, strokes)))

    def take(self, box: Box) -> None:
        self._taken = np.vstack([self._taken, box])

    def has(self, outline: Sequence[complex]) -> bool:
        box = bounds(outline)
        return (
            all(inside(corner, self._limits) for corner in corners(box))
            and not meeting(np.array([grown(box, 0.4)]), self._taken).any()
            and not len(self._ink.query(shapely.Polygon(map(xy, outline)), "dwithin", distance=0.2))
        )


def aligned(tag: Tag, extent: Extent, room: Room) -> tuple[Placed, float] | None:
    """Its place and angle, to be read from below or from the right. None if it would cover anything."""
    if tag.value is None or extent.width + _ARROWHEADS > abs(tag.along):
        return None
    way = readable(tag.along)
    slack = (abs(tag.along) - extent.width - _ARROWHEADS) / 2
    rises = (_LIFT + extent.descent, -_LIFT - extent.ascent)
    prefers_below = tag.prefer and (tag.prefer / way).imag < 0
    for rise in reversed(rises) if prefers_below else rises:
        for anchor in (spot for spot in tag.anchors if abs(spot - tag.anchors[0]) <= slack):
            at = anchor + way * complex(-extent.width / 2, rise)
            low, high, width = -extent.descent, extent.ascent, extent.width
            outline = [
                at + way * complex(x, y) for x, y in ((0, low), (width, low), (width, high), (0, high))
            ]
            if room.has(outline):
                return Placed(xy(at), bounds(outline)), cmath.phase(way)
    return None
