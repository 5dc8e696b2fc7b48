"""What is already in a view, for a mark to step past or to start from."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, TypeAlias

import numpy as np
import shapely
from shapely.affinity import affine_transform

from geomkit.drawing.canvas.ink import DOT, route, unit, xy
from geomkit.drawing.canvas.outlines import whole
from geomkit.drawing.canvas.scene import Thing, marks_among
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.labels.collisions import Array, crossing
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.page import Box, Xy
from geomkit.geometry.shapes import Circle, Line, Point, Polygon, Ray, Straight
from geomkit.record.marking import ARROW, AXIS, CLAMP, LINK, PIN, ROLLER, SLIDER, SLOT, SUPPORT
from geomkit.record.marks import Mark

Stroke: TypeAlias = tuple[complex, complex]

CRAMPED = 6.001  # mm, under which a dimension's arrows go outside
LINK_RADIUS = 1.8  # mm
_TOUCHING = 0.05  # mm
_JOINTS = (PIN, SUPPORT, ROLLER, CLAMP, SLIDER, SLOT)


class Ruling(NamedTuple):
    """A dimension's line, and its extension lines."""

    line: Stroke
    extensions: tuple[Stroke, ...] = ()


class Surroundings:
    """A view's outlines, its straight lines, and the dimensions drawn so far.

    `is_straight` tells which marks are lines between their points. A copy takes its own dimensions.
    """

    def __init__(self, window: Window, is_straight: Callable[[Thing], bool]) -> None:
        self._window, self._is_straight = window, is_straight
        self._lines = self._extensions = np.empty((0, 2), complex)

    @property
    def dimension_count(self) -> int:
        return len(self._lines)

    def take(self, ruling: Ruling) -> None:
        self._lines = np.vstack([self._lines, ruling.line])
        self.keep_off(ruling.extensions)

    def keep_off(self, strokes: Iterable[Stroke]) -> None:
        """Later dimension lines would rather not cross these."""
        self._extensions = np.vstack([self._extensions, *strokes])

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

    def is_on_outline(self, start: complex, end: complex) -> bool:
        inner = shapely.LineString([xy(start + (end - start) * share) for share in (0.05, 0.95)])
        return len(self._outlines.query(inner, "dwithin", distance=self._window.look.lettering - 1e-3)) > 0

    def is_inked(self, box: Box) -> bool:
        """Whether an outline, a point or another axis runs through the box."""
        area = shapely.box(*box)
        return len(self._outlines.query(area, "intersects")) > 0 or bool(area.intersects(self._dots_and_axes))

    def is_crowded(self, start: complex, end: complex) -> bool:
        """Whether a dimension line runs beside this one. Two with their arrows outside can't even touch."""
        length, (p, q) = abs(end - start), ((self._lines - start) / unit(end - start)).T
        spare = np.where((abs(p - q) < CRAMPED) & (length < CRAMPED), -7.201, min(0.999, length / 4))
        overlaps = (np.minimum(p.real, q.real) < length - spare) & (np.maximum(p.real, q.real) > spare)
        is_near = np.maximum(abs(p.imag), abs(q.imag)) < 1.9 * self._window.look.lettering
        return bool((overlaps & is_near).any())

    def crossings(self, ruling: Ruling) -> int:
        """How often an extension line would cross a dimension line, of this dimension and another."""
        line, extensions = (np.array(s, complex).reshape(-1, 2) for s in (ruling.line, ruling.extensions))
        pairs = ((line, self._extensions), (extensions, self._lines))
        return sum(int(crossing(_trimmed(ours), _trimmed(theirs)).sum()) for ours, theirs in pairs)

    def dimensions_near(self, start: complex, end: complex) -> int:
        """How many dimension and extension lines would be in the way of a text along this line."""
        strokes = shapely.linestrings(
            np.vstack([self._lines, self._extensions]).view(float).reshape(-1, 2, 2)
        )
        reach = 1.4 * self._window.look.lettering + 1e-3
        return int(shapely.dwithin(strokes, shapely.LineString([xy(start), xy(end)]), reach).sum())

    def levels_beside(self, origin: complex, way: complex) -> list[float]:
        """How far to the left of the origin each parallel dimension line runs."""
        p, q = ((self._lines - origin) / way).imag.T
        return sorted(set(p[abs(p - q) < 1e-6].tolist()))

    def part_between(self, a: complex, b: complex, way: complex) -> tuple[float, float]:
        """How far to the right and left of `a` the parts that hold these points reach, between the two."""
        low = high = 0.0
        ends, turn = shapely.MultiPoint([xy(a), xy(b)]), way.conjugate()
        for part in self._parts[shapely.dwithin(self._parts, ends, _TOUCHING)]:
            level = affine_transform(part, [turn.real, -turn.imag, turn.imag, turn.real, *xy(-a * turn)])
            length = ((b - a) * turn).real
            if not (strip := shapely.clip_by_rect(level, length / 1e3, -1e9, length * 0.999, 1e9)).is_empty:
                low, high = min(low, strip.bounds[1]), max(high, strip.bounds[3])
        return low, high

    def bar_at(self, spot: complex) -> tuple[complex, float] | None:
        """The direction and half the width of the widest outline, link or arrow that runs through here."""
        tree, reaches = self._bars
        point, found = shapely.Point(xy(spot)), []
        for index in sorted(tree.query(point, "dwithin", distance=_TOUCHING)):
            line = tree.geometries[index]
            if line.is_closed or _TOUCHING < line.project(point) < line.length - _TOUCHING:
                steps = (max(0.0, line.project(point) + step) for step in (-_TOUCHING, _TOUCHING))
                before, after = (complex(*line.interpolate(step).coords[0]) for step in steps)
                found.append((unit(after - before), reaches[index]))
        return max(found, key=lambda bar: bar[1], default=None)

    def joints_at(self, spot: complex) -> list[Mark]:
        """The pins and supports that stand here."""
        return [mark for mark in self._joints if abs(self._window(mark.points[0]) - spot) < _TOUCHING]

    @cached_property
    def _things(self) -> list[Thing]:
        return self._window.scene.things_in(self._window.diagram.name)

    @cached_property
    def _joints(self) -> list[Mark]:
        return [mark for kind in _JOINTS for _, mark in marks_among(self._things, kind)]

    @cached_property
    def _dots_and_axes(self) -> shapely.Geometry:
        window = self._window
        dots = ([xy(window(thing.shape))] for thing in self._things if isinstance(thing.shape, Point))
        axes = ([xy(window(end)) for end in mark.points[:2]] for _, mark in marks_among(self._things, AXIS))
        parts = [shapely.Point(dot[0]).buffer(DOT) for dot in dots if _is_finite(dot)]
        return shapely.union_all([*parts, *(shapely.LineString(axis) for axis in axes if _is_finite(axis))])

    @cached_property
    def _outlined(self) -> list[tuple[Thing, shapely.LineString]]:
        drawn = (t for t in self._things if t.layer == "outline" and not isinstance(t.shape, Point))
        lines = ((thing, route(part)) for thing in drawn for part in whole(thing.shape, self._window))
        return [
            (thing, shapely.LineString(line)) for thing, line in lines if len(line) > 1 and _is_finite(line)
        ]

    @cached_property
    def _outlines(self) -> shapely.STRtree:
        return shapely.STRtree([line for _, line in self._outlined])

    @cached_property
    def _parts(self) -> Array:
        """What the outlines enclose. A circle alone is more often a construction than a part."""
        edges = [line for thing, line in self._outlined if not isinstance(thing.shape, Circle)]
        in_view = shapely.clip_by_rect(edges, *(1e3 * side for side in (-5, -5, 5, 5)))
        faces = shapely.polygonize(shapely.get_parts(shapely.union_all(in_view, grid_size=1e-4)))
        return np.asarray(shapely.get_parts(shapely.union_all(shapely.get_parts(faces))))

    @cached_property
    def _bars(self) -> tuple[shapely.STRtree, list[float]]:
        bars = [(line, WEIGHTS.get(thing.weight, 0.0) / 2) for thing, line in self._outlined]
        for kind, reach in ((LINK, LINK_RADIUS + WEIGHTS["medium"] / 2), (ARROW, WEIGHTS["thick"] / 2)):
            ends = ([xy(self._window(p)) for p in mark.points] for _, mark in marks_among(self._things, kind))
            bars += [(shapely.LineString(line), reach) for line in ends if _is_finite(line)]
        return shapely.STRtree([line for line, _ in bars]), [reach for _, reach in bars]

    @cached_property
    def _straights(self) -> tuple[Array, Array]:
        """The ends of each straight line, and whether it runs on beyond them."""
        window, ends, is_endless = self._window, [], []
        for thing in self._things:
            shape = thing.shape
            if isinstance(shape, Straight | Polygon) or self._is_straight(thing):
                points = (*shape.vertices, shape.vertices[0]) if isinstance(shape, Polygon) else thing.points
                for line in pairwise(map(window, points)):
                    ends.append(line)
                    is_endless.append(isinstance(shape, Line | Ray))
        return np.array(ends, complex).reshape(-1, 2), np.array(is_endless, bool)


def _is_finite(line: Sequence[Xy]) -> bool:
    return math.isfinite(sum(map(sum, line)))


def _trimmed(strokes: Array) -> Array:
    """As `crossing` takes them, and a little shorter, since lines that only meet don't cross."""
    inward = (strokes[:, ::-1] - strokes) * 1e-3
    return np.ascontiguousarray(strokes + inward).view(float)
