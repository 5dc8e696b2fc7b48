"""What is already in a view, for a dimension to step past or to start from."""

from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import route, unit, xy
from geomkit.drawing.canvas.outlines import whole
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.labels.collisions import Array
from geomkit.geometry.shapes import Line, Point, Polygon, Ray, Straight


class Surroundings:
    """A view's outlines, its straight lines, and the dimension lines drawn so far.

    `is_straight` tells which marks are lines between their points.
    """

    def __init__(self, window: Window, is_straight: Callable[[Thing], bool]) -> None:
        self._window, self._is_straight = window, is_straight
        self._taken = np.empty((0, 2), complex)

    @cached_property
    def middle(self) -> complex:
        if not len(self._outlines):
            return 0j
        left, bottom, right, top = shapely.total_bounds(self._outlines.geometries)
        return complex(left + right, bottom + top) / 2

    def is_ruled(self, vertex: complex, spot: complex) -> bool:
        """Whether a line or an arrow is drawn through the spot, on its way from the vertex."""
        way, reach = unit(spot - vertex), abs(spot - vertex)
        ends, is_endless = self._straights
        a, b = ((ends - vertex) / way).T
        spans = is_endless | ((np.minimum(a.real, b.real) < reach) & (reach < np.maximum(a.real, b.real)))
        return bool((spans & (np.maximum(abs(a.imag), abs(b.imag)) < 0.1)).any())

    def take(self, line: tuple[complex, complex]) -> None:
        self._taken = np.vstack([self._taken, line])

    def best(self, lines: Iterable[tuple[complex, complex]]) -> int:
        """The index of the first clear line, or else of the first that is least in the way."""
        faults = []
        for line in lines:
            faults.append(self._is_on_outline(*line) + 2 * self._is_crowded(*line))
            if not faults[-1]:
                break
        return faults.index(min(faults))

    @cached_property
    def _outlines(self) -> shapely.STRtree:
        window = self._window
        things = window.scene.things_in(window.diagram.name)
        drawn = (t.shape for t in things if t.layer == "outline" and not isinstance(t.shape, Point))
        lines = (route(part) for shape in drawn for part in whole(shape, window))
        return shapely.STRtree([shapely.LineString(line) for line in lines if len(line) > 1])

    @cached_property
    def _straights(self) -> tuple[Array, Array]:
        """The ends of each straight line, and whether it runs on beyond them."""
        window, ends, is_endless = self._window, [], []
        for thing in window.scene.things_in(window.diagram.name):
            shape = thing.shape
            if isinstance(shape, Straight | Polygon) or self._is_straight(thing):
                points = (*shape.vertices, shape.vertices[0]) if isinstance(shape, Polygon) else thing.points
                for line in pairwise(map(window, points)):
                    ends.append(line)
                    is_endless.append(isinstance(shape, Line | Ray))
        return np.array(ends, complex).reshape(-1, 2), np.array(is_endless, bool)

    def _is_on_outline(self, start: complex, end: complex) -> bool:
        inner = shapely.LineString([xy(start + (end - start) * share) for share in (0.05, 0.95)])
        return len(self._outlines.query(inner, "dwithin", distance=self._window.look.lettering)) > 0

    def _is_crowded(self, start: complex, end: complex) -> bool:
        p, q = ((self._taken - start) / unit(end - start)).T
        overlaps = (np.minimum(p.real, q.real) < abs(end - start) - 1) & (np.maximum(p.real, q.real) > 1)
        return bool((overlaps & (np.maximum(abs(p.imag), abs(q.imag)) < 4)).any())
