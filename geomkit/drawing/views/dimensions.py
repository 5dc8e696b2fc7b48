"""Linear, radial and angular dimensions."""

import cmath
import math
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import Ink, Tag, arrowhead, bow, pen_of, polyline, readable, run, unit, xy
from geomkit.drawing.canvas.outlines import whole
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.texts import tag_text
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.collisions import Array
from geomkit.drawing.lettering import as_plain, measure
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.page import Dimension, Group, Path, Pen
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Line, Point, Polygon, Ray, Straight
from geomkit.record.marks import Mark

_CRAMPED = 6.0  # mm, under which the arrows go outside
_PAST_WITNESS = 1.3  # mm that a witness line runs past the dimension line
_ANCHORS = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)


class Surroundings:
    """What a dimension with no stated offset steps past: the outlines, and the dimension lines so far."""

    def __init__(self, window: Window) -> None:
        self.window = window
        self._taken = np.empty((0, 2), complex)

    @cached_property
    def _outlines(self) -> shapely.STRtree:
        things = (t for t in self.window.scene.things if t.entry.diagram == self.window.diagram.name)
        drawn = (t.shape for t in things if t.layer == "outline" and not isinstance(t.shape, Point))
        lines = (list(map(xy, polyline(part))) for shape in drawn for part in whole(shape, self.window))
        return shapely.STRtree([shapely.LineString(each) for each in lines if len(each) > 1])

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

    @cached_property
    def _straights(self) -> tuple[Array, Array]:
        window, found = self.window, []
        for thing in (t for t in window.scene.things if t.entry.diagram == window.diagram.name):
            shape, points = thing.shape, []
            if isinstance(shape, Straight | Side):
                points = [window(shape.start), window(shape.end)]
            elif isinstance(shape, Polygon):
                points = [window(each) for each in (*shape.vertices, shape.vertices[0])]
            elif isinstance(shape, Mark) and shape.kind in ("arrow", "radius"):
                points = [window(each) for each in shape.points]
            found += [(ends, isinstance(shape, Line | Ray)) for ends in pairwise(points)]
        return np.array([ends for ends, _ in found], complex).reshape(-1, 2), np.array(
            [e for _, e in found], bool
        )

    def take(self, line: tuple[complex, complex]) -> None:
        self._taken = np.vstack([self._taken, line])

    def best(self, lines: Iterable[tuple[complex, complex]]) -> int:
        """Which is the first of the lines with the least wrong with it."""
        faults = []
        for line in lines:
            faults.append(self._is_on_outline(*line) + 2 * self._is_crowded(*line))
            if not faults[-1]:
                break
        return faults.index(min(faults))

    def _is_on_outline(self, start: complex, end: complex) -> bool:
        inner = shapely.LineString([xy(start + (end - start) * share) for share in (0.05, 0.95)])
        return len(self._outlines.query(inner, "dwithin", distance=self.window.look.lettering)) > 0

    def _is_crowded(self, start: complex, end: complex) -> bool:
        p, q = ((self._taken - start) / unit(end - start)).T
        overlaps = (np.minimum(p.real, q.real) < abs(end - start) - 1) & (np.maximum(p.real, q.real) > 1)
        return bool((overlaps & (np.maximum(abs(p.imag), abs(q.imag)) < 4)).any())


def linear(thing: Thing, mark: Mark, window: Window, around: Surroundings) -> Ink:
    a, b = map(window, mark.points)
    way = unit(b - a if mark.axis is None else (b - a).real if mark.axis == "x" else 1j * (b - a).imag)
    length, rise = xy((b - a) / way)
    if length < 1e-6:
        return Ink()

    def line_at(offset: float) -> tuple[complex, complex]:
        start = a + 1j * way * (
            offset + (max(rise, 0) if offset > 0 else min(rise, 0) if offset else rise / 2)
        )
        return start, start + way * length

    offset = mark.size and mark.size * window.slack
    if offset is None:
        side = 1 if (((a + b) / 2 - around.middle) / way).imag >= 0 else -1
        pitch = 2.8 * window.look.lettering
        offsets = [side * pitch * window.slack * row for row in (1, 2, 3, -1, 4, 5, -2, 6)]
        offset = offsets[around.best(map(line_at, offsets))]
    start, end = line_at(offset)
    around.take((start, end))
    pen, turn = _pen(thing, window), 1 if length > _CRAMPED else -1
    stub = way * 3.6 * (turn < 0)
    witnesses = [
        run(point + unit(foot - point) * 0.9, foot + unit(foot - point) * _PAST_WITNESS)
        for point, foot in ((a, start), (b, end))
        if abs(foot - point) > 1
    ]
    items = (
        Path((run(start - stub, end + stub),), pen),
        Path(tuple(witnesses), replace(pen, width=WEIGHTS["thin"], dashes=())),
        arrowhead(start, -way * turn, pen.colour),
        arrowhead(end, way * turn, pen.colour),
    )
    anchors = tuple(start + (end - start) * share for share in _ANCHORS)
    # A value stands over its line, as ISO 129 has it, unless the part is too near.
    size, outward = window.look.lettering, 1j * way * (-1 if offset < 0 else 1)
    tag = replace(_tag(thing, mark, window, anchors, outward), along=end - start)
    if measure(tag_text(tag, window.scene), size).width + 2 > length:
        tag = replace(tag, clearance=_PAST_WITNESS + 0.45) if witnesses and turn > 0 else tag
    elif turn > 0 and abs(offset) >= 2 * size:
        tag = replace(tag, prefer=1j * readable(way))
    measured = (a, b) if mark.axis is None else (start, end)
    return _ink(items, tag, window, Dimension("linear", tuple(map(xy, measured)), xy(anchors[0]), ""))


def radial(thing: Thing, mark: Mark, window: Window) -> Ink:
    centre, rim = map(window, mark.points)
    way, pen = unit(rim - centre), _pen(thing, window)
    if abs(rim - centre) < 1e-6:
        return Ink()
    if abs(rim - centre) > 2 * _CRAMPED:
        items = (Path((run(centre, rim),), pen), arrowhead(rim, way, pen.colour))
        anchors, prefer = tuple(rim + (centre - rim) * share for share in _ANCHORS), None
    else:
        items = (Path((run(centre, rim + 6 * way),), pen), arrowhead(rim, -way, pen.colour))
        anchors, prefer = (rim + 6 * way, rim + 5 * way), way
    meaning = Dimension("radial", (xy(centre), xy(rim)), xy(anchors[0]), "")
    return _ink(
        items, replace(_tag(thing, mark, window, anchors, prefer), along=rim - centre), window, meaning
    )


def angular(thing: Thing, mark: Mark, window: Window, around: Surroundings) -> Ink:
    a, vertex, b = map(window, mark.points)
    arms = a - vertex, b - vertex
    shorter, longer = sorted(map(abs, arms))
    if shorter < 1e-6 or (sweep := cmath.phase(arms[1] / arms[0]) % math.tau) < 1e-9:
        return Ink()
    asked = mark.size and min(mark.size * window.look.narrowing, max(longer, 9.0))
    radius = asked or max(6.0, min(max(9.0, 8 / sweep), 0.75 * (shorter if shorter > 12 else longer)))
    start, pen = cmath.phase(arms[0]), _pen(thing, window)
    turn = 1 if radius * sweep > _CRAMPED else -1
    stub, lean = 3.6 / radius * (turn < 0), min(1.2 / radius, 0.5) * turn

    def at(angle: float) -> complex:
        return vertex + cmath.rect(radius, start + angle)

    witnesses = [run(vertex + arm, vertex + unit(arm) * (radius + 1.3)) for arm in arms if abs(arm) < radius]
    witnesses += [
        run(vertex + unit(arm) * 2, vertex + unit(arm) * (radius + _PAST_WITNESS))
        for arm in arms
        if abs(arm) >= radius and not around.is_ruled(vertex, vertex + unit(arm) * radius)
    ]
    items = (
        Path((bow(vertex, radius, start - stub, sweep + 2 * stub), *witnesses), pen),
        arrowhead(at(0), -1j * turn * (at(lean) - vertex), pen.colour),
        arrowhead(at(sweep), 1j * turn * (at(sweep - lean) - vertex), pen.colour),
    )
    anchors = tuple(at(sweep * share) for share in _ANCHORS)
    meaning = Dimension("angular", (xy(vertex), xy(a), xy(b)), xy(anchors[0]), "")
    return _ink(items, _tag(thing, mark, window, anchors, anchors[0] - vertex), window, meaning)


def _pen(thing: Thing, window: Window) -> Pen:
    return pen_of(thing, window.look, "thin") or Pen(window.look.ink(thing.colour), WEIGHTS["thin"])


def _tag(
    thing: Thing, mark: Mark, window: Window, anchors: tuple[complex, ...], prefer: complex | None
) -> Tag:
    return Tag(thing.label, anchors, mark.value, mark.unit or window.diagram.unit, 0.7, prefer)


def _ink(items: tuple[Path, ...], tag: Tag, window: Window, meaning: Dimension) -> Ink:
    meaning = replace(meaning, text=as_plain(tag_text(tag, window.scene)))
    return Ink([Group(items, "dimension", meaning=meaning)], tag)
