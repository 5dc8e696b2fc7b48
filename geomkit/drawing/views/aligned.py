"""Writing a value along its dimension line, where there is room for it."""

import cmath
from collections.abc import Sequence
from functools import cached_property
from itertools import product

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import Tag, bounds, grown, inside, readable, xy
from geomkit.drawing.labels.collisions import meeting
from geomkit.drawing.labels.placing import Obstacle, Placed
from geomkit.drawing.page import Box
from geomkit.drawing.type.lettering import Extent

_ARROWHEADS, _LIFT = 4.0, 0.75  # mm


class Room:
    """The lines and solids that a value must keep clear of, and the limits that it must keep within."""

    def __init__(self, lines: Sequence[Obstacle], solids: Sequence[Box], limits: Box) -> None:
        self.written: list[Box] = []
        self._lines, self._limits = lines, limits
        self._taken = np.array(solids, float).reshape(-1, 4)

    def write(self, tag: Tag, extent: Extent) -> tuple[Placed, float] | None:
        """Its place and angle, to be read from below or from the right. None if it would cover anything."""
        way, width = readable(tag.along), extent.width
        low, high = -1j * extent.descent, 1j * extent.ascent
        slack = (abs(tag.along) - width - _ARROWHEADS) / 2
        rises = (_LIFT + extent.descent, -_LIFT - extent.ascent)
        prefers_below = tag.prefer and (tag.prefer / way).imag < 0
        anchors = [spot for spot in tag.anchors if abs(spot - tag.anchors[0]) <= slack]
        for rise, anchor in product(reversed(rises) if prefers_below else rises, anchors):
            at = anchor + way * complex(-width / 2, rise)
            outline = [at + way * corner for corner in (low, width + low, width + high, high)]
            if self._is_clear(outline):
                self.written.append(grown(bounds(outline), 0.5))
                self._taken = np.vstack([self._taken, self.written[-1]])
                return Placed(xy(at), bounds(outline)), cmath.phase(way)
        return None

    def _is_clear(self, outline: Sequence[complex]) -> bool:
        return (
            all(inside(corner, self._limits) for corner in outline)
            and not meeting(np.array([grown(bounds(outline), 0.4)]), self._taken).any()
            and not len(self._ink.query(shapely.Polygon(map(xy, outline)), "dwithin", distance=0.2))
        )

    @cached_property
    def _ink(self) -> shapely.STRtree:
        strokes = (line.points for line in self._lines if not line.filled and len(line.points) > 1)
        return shapely.STRtree(list(map(shapely.LineString, strokes)))
