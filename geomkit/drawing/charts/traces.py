"""A plot's series on the page: their pens, and what of them lies in the frame."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import bow, xy
from geomkit.drawing.charts.axes import Frame
from geomkit.drawing.charts.series import MARKERS, Series
from geomkit.drawing.labels.collisions import Array
from geomkit.drawing.look import DASHES, WEIGHTS, WHITE, Look, tint
from geomkit.drawing.page import Box, Group, Path, Pen, Xy, stroke
from geomkit.text.numbers import contour_level
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_text

_COLOURS = ("blue", "red", "green", "purple", "orange", "black")
_DASHES = ("solid", "dashed", "chain", "dotted", "phantom")
# How many corners a marker has, the angle of the first, and how far out they are in radii.
_CORNERS = {"square": (4, 45, 1.15), "triangle": (3, 90, 1.3), "diamond": (4, 0, 1.25), "cross": (4, 45, 1.2)}
MARKER_RADIUS = 0.7  # mm


@dataclass(eq=False)
class Trace:
    """A series on the page. `shape` is what of it lies in the frame."""

    series: Series
    pen: Pen
    tint: str
    marker: str | None
    shape: Any
    label: Text

    @property
    def kind(self) -> str:
        return self.series.kind

    def drawn(self, frame: Frame) -> Group:
        series = self.series
        if self.kind == "band":
            return Group((path_of(self.shape, None, self.tint),), "hatch")
        if not self.marker:
            return Group((path_of(self.shape, self.pen),) if self.pen.width else (), "outline")
        items = [self.marker_at(at) for (at,) in routes(self.shape)]
        if series.more:
            ys, errors = np.array(series.ys), np.array(series.more)
            ends = [frame.page(series.xs, ys + way * errors, series.right) for way in (-1, 1)]
            items.insert(0, path_of(_lines(list(np.stack(ends, 1)), frame.box), self.pen))
        return Group(tuple(items), "outline")

    def marker_at(self, at: Xy) -> Path:
        pen = Pen(self.pen.colour, 0.25)
        if self.marker not in _CORNERS:
            radius = 0.65 * MARKER_RADIUS if self.marker == "dot" else MARKER_RADIUS
            return Path((bow(complex(*at), radius),), pen, pen.colour if self.marker == "dot" else WHITE)
        count, start, reach = _CORNERS[self.marker]
        turns = [math.radians(start) + math.tau * n / count for n in range(count)]
        tips = [xy(complex(*at) + cmath.rect(reach * MARKER_RADIUS, turn)) for turn in turns]
        if self.marker == "cross":
            return stroke(pen, tips[::2], tips[1::2])
        return stroke(pen, tips, closed=True, fill=WHITE)


def traces_of(plotted: Sequence[Series], frame: Frame, look: Look) -> list[Trace]:
    traces = []
    for index, series in enumerate(plotted):
        kind, style = series.kind, series.style
        earlier = [other for other in plotted[:index] if other.kind == kind]
        # A band or a set of points with no legend entry looks like the one before it.
        rank = sum(not o.style.colour if kind == "curve" else bool(o.style.legend) for o in earlier)
        rank -= kind != "curve" and rank > 0 and not style.legend
        usual = {"curve": _COLOURS[rank % len(_COLOURS)], "band": "grey", "contours": "blue"}
        ink = look.ink(style.colour or usual.get(kind, "black"))
        dash = "dashed" if kind == "line" else "solid"
        if kind == "curve" and style.legend:
            dash = _DASHES[sum(bool(other.style.legend) for other in earlier) % len(_DASHES)]
        weight = style.weight or ("medium" if kind in ("curve", "key", "contours") else "thin")
        pen = Pen(ink, WEIGHTS.get(weight, 0.0), DASHES[style.dash or dash])
        pale = tint(look.ink("grey") if look.mono else ink, 0.16 + 0.16 * (rank % 3))
        marker = series.marker or (MARKERS[rank % len(MARKERS)] if kind == "points" else None)
        if kind != "contours":
            label = as_text(style.label) if style.label else ()
            traces.append(Trace(series, pen, pale, marker, _shape(series, frame), label))
            continue
        for level, lines in frame.contours(series):
            label = plain(contour_level(level, series.unit))
            traces.append(Trace(series, pen, pale, None, _lines(lines, frame.box), label))
    return traces


def _shape(series: Series, frame: Frame) -> Any:
    rows, window = frame.page(series.xs, series.ys, series.right), shapely.box(*frame.box)
    if series.kind == "band":
        both = np.hstack([rows, frame.page(series.xs, series.more, series.right)])
        parts = [shapely.Polygon(np.vstack([run[:, :2], run[::-1, 2:]])) for run in _unbroken(both)]
        return shapely.union_all([shapely.make_valid(part) for part in parts]).intersection(window).buffer(0)
    if series.kind in ("points", "note"):
        points = shapely.points(rows[np.isfinite(rows).all(1)])
        return shapely.multipoints(points[shapely.dwithin(points, window, 0.01)])
    return _lines([rows], frame.box)


def _unbroken(rows: Array) -> list[Array]:
    """The stretches of two or more rows between gaps."""
    whole = np.asarray(np.isfinite(rows).all(1))
    runs = np.split(np.arange(len(rows)), np.flatnonzero(whole[1:] != whole[:-1]) + 1)
    return [rows[run] for run in runs if len(run) > 1 and whole[run[0]]]


def _lines(several: Sequence[Array], box: Box) -> Any:
    whole = shapely.MultiLineString([run for rows in several for run in _unbroken(rows)])
    left, bottom, right, top = box
    clipped = shapely.clip_by_rect(whole, left - 0.01, bottom - 0.01, right + 0.01, top + 0.01)
    return clipped.simplify(0.01, preserve_topology=False)


def routes(shape: Any) -> list[tuple[Xy, ...]]:
    parts = shapely.get_parts(shape)
    lines = [line for part in parts for line in (shapely.get_rings(part) if part.area else [part])]
    return [tuple(map(tuple, shapely.get_coordinates(line).tolist())) for line in lines if not line.is_empty]


def path_of(shape: Any, pen: Pen | None, fill: str | None = None) -> Path:
    return stroke(pen, *routes(shape), closed=bool(shape.area), fill=fill)
