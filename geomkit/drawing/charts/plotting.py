"""A plot's data as page primitives, with labels beside the curves and a legend clear of them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from geomkit.drawing.charts.axes import Frame
from geomkit.drawing.charts.levels import level_label
from geomkit.drawing.charts.plot import MARKERS, Scale, Series
from geomkit.drawing.charts.texts import LEADING
from geomkit.drawing.labels.collisions import Array
from geomkit.drawing.labels.placing import Obstacle, Placed, Request, place
from geomkit.drawing.look import BLACK, DASHES, WEIGHTS, WHITE, Look, tint
from geomkit.drawing.page import Bow, Box, Contour, Group, Lettering, Path, Pen, Run, Xy, shifted
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.wrapping import wrap
from geomkit.text.numbers import contour_level
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_text

_COLOURS = ("blue", "red", "green", "purple", "orange", "black")
_DASHES = ("solid", "dashed", "chain", "dotted", "phantom")
_CORNERS = {"square": (4, 45, 1.15), "triangle": (3, 90, 1.3), "diamond": (4, 0, 1.25)}  # count, start, reach
_MARKER, _SAMPLE = 0.7, 9.0  # mm: a marker's radius, and the length of a line in the legend


@dataclass
class _Trace:
    """A series on the page. `shape` is what of it lies in the frame."""

    series: Series
    pen: Pen
    tint: str
    marker: str | None
    shape: Any
    label: Text


def draw_plot(
    scales: Mapping[str, Scale],
    series: Sequence[Series],
    aspect: float | str | None,
    width: float,
    look: Look,
) -> tuple[list[Group], float]:
    frame, size = Frame(scales, series, aspect, width, look), look.lettering
    traces = _traces(series, frame, look)
    levels, patches = _level_labels(traces, frame.box, size)
    bands = [_drawn(each, frame) for each in traces if each.series.kind == "band"]
    rest = [_drawn(each, frame) for each in traces if each.series.kind not in ("band", "key")]
    groups = [*bands, frame.grid(), frame.drawn(), *rest, *levels]
    labels, boxes, unplaced = _labels(traces, frame.box, size, patches)
    entries = [(as_text(each.series.style.legend), each) for each in traces if each.series.style.legend]
    entries = list(
        {(text, each.pen, each.marker): (text, each) for text, each in entries + unplaced}.values()
    )
    if not entries:
        return groups + labels, frame.height
    legend, wide, tall = _legend(entries, size, width, 1)
    taken = [each.shape for each in traces if each.series.kind != "band"] + [shapely.box(*b) for b in boxes]
    if corner := _clear_spot(wide + 2, tall + 1, frame.box, taken):
        x, y = corner
        backing = Path(_contours(shapely.box(-1, -0.5, wide + 1, tall + 0.5)), None, WHITE)
        legend = replace(legend, items=(backing, *legend.items))
        return [*groups, shifted(legend, x + 1, y + 0.5), *labels], frame.height
    columns = max(1, min(len(entries), int((width + 2 * size) // (wide + 2 * size))))
    legend, wide, tall = _legend(entries, size, width, columns)
    raised = [shifted(group, 0, tall + 1.5) for group in groups + labels]
    x = min(max(0.0, (frame.box[0] + frame.box[2] - wide) / 2), max(0.0, width - wide))
    return [*raised, shifted(legend, x, 0)], frame.height + tall + 1.5


def _traces(series: Sequence[Series], frame: Frame, look: Look) -> list[_Trace]:
    traces = []
    for index, each in enumerate(series):
        kind, style = each.kind, each.style
        earlier = [other for other in series[:index] if other.kind == kind]
        # An unnamed band or set of points goes on with the one before.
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
        marker = each.marker or (MARKERS[rank % len(MARKERS)] if kind == "points" else None)
        if kind != "contours":
            label = as_text(style.label) if style.label else ()
            traces.append(_Trace(each, pen, pale, marker, _shape(each, frame), label))
            continue
        for level, lines in frame.contours(each):
            label = plain(f"{contour_level(level)} {each.unit}".strip())
            traces.append(_Trace(each, pen, pale, None, _lines(lines, frame.box), label))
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


def _runs(shape: Any) -> list[tuple[Xy, ...]]:
    parts = shapely.get_parts(shape)
    lines = [line for part in parts for line in (shapely.get_rings(part) if part.area else [part])]
    return [
        tuple((x, y) for x, y in shapely.get_coordinates(line).tolist())
        for line in lines
        if not line.is_empty
    ]


def _contours(shape: Any) -> tuple[Contour, ...]:
    return tuple(Contour((Run(run),), closed=bool(shape.area)) for run in _runs(shape))


def _drawn(trace: _Trace, frame: Frame) -> Group:
    series = trace.series
    if series.kind == "band":
        return Group((Path(_contours(trace.shape), None, trace.tint),), "hatch")
    if not trace.marker:
        return Group((Path(_contours(trace.shape), trace.pen),) if trace.pen.width else (), "outline")
    items = [_marker(trace, at) for (at,) in _runs(trace.shape)]
    if series.more:
        ys, errors = np.array(series.ys), np.array(series.more)
        ends = [frame.page(series.xs, ys + way * errors, series.right) for way in (-1, 1)]
        items.insert(0, Path(_contours(_lines(list(np.stack(ends, 1)), frame.box)), trace.pen))
    return Group(tuple(items), "outline")


def _marker(trace: _Trace, at: Xy) -> Path:
    pen = Pen(trace.pen.colour, 0.25)

    def spokes(count: int, start: float, reach: float) -> tuple[Xy, ...]:
        turns = [math.radians(start) + math.tau * index / count for index in range(count)]
        return tuple(
            (at[0] + reach * _MARKER * math.cos(t), at[1] + reach * _MARKER * math.sin(t)) for t in turns
        )

    if trace.marker == "cross":
        tips = spokes(4, 45, 1.2)
        return Path((Contour((Run(tips[::2]),)), Contour((Run(tips[1::2]),))), pen)
    if trace.marker in _CORNERS:
        return Path((Contour((Run(spokes(*_CORNERS[trace.marker])),), closed=True),), pen, WHITE)
    radius, fill = (0.65 * _MARKER, pen.colour) if trace.marker == "dot" else (_MARKER, WHITE)
    return Path((Contour((Bow(at, radius, 0, math.tau),), closed=True),), pen, fill)


def _level_labels(traces: Sequence[_Trace], box: Box, size: float) -> tuple[list[Group], list[Box]]:
    """Cuts a gap in each contour for its value. A line too short or too crowded for one goes without."""
    groups, patches = [], list[Any]()
    for trace in (each for each in traces if each.series.kind == "contours"):
        lines = [each.shape for each in traces if each is not trace and each.series.kind != "band"]
        boxes = [patch.envelope for patch in patches]
        if found := level_label(trace.shape, trace.label, size, box, lines, boxes):
            groups.append(Group((found[0],), "text"))
            patches.append(found[1])
            trace.shape = shapely.line_merge(trace.shape.difference(found[1]))
        trace.label = ()
    return groups, [patch.bounds for patch in patches]


def _labels(
    traces: Sequence[_Trace], box: Box, size: float, taken: Sequence[Box]
) -> tuple[list[Group], list[Box], list[tuple[Text, _Trace]]]:
    """The labels, the boxes that they take, and those that found no room and go into the legend."""
    visible = [each for each in traces if not each.shape.is_empty]
    labelled = [each for each in visible if each.label]
    strokes = [each for each in visible if each.series.kind != "band"]
    rivals = [
        shapely.GeometryCollection([t.shape for t in strokes if _are_rivals(each, t)]) for each in labelled
    ]
    lines = [Obstacle(run, 2.0) for each in strokes if not each.marker for run in _runs(each.shape)]
    spots = [at for each in strokes if each.marker for (at,) in _runs(each.shape)]
    keep_out = [(x - _MARKER, y - _MARKER, x + _MARKER, y + _MARKER) for x, y in spots] + list(taken)
    bounds = (box[0] + 1.2, box[1] + 1.2, box[2] - 0.6, box[3] - 0.6)
    requests = [_request(each, others, bounds, size) for each, others in zip(labelled, rivals, strict=True)]
    placed = place(requests, lines=lines, keep_out=keep_out, bounds=bounds)
    vague = [_is_vague(*each) for each in zip(labelled, rivals, placed, strict=True)]
    if any(vague):
        requests = [replace(each, always_leader=led) for each, led in zip(requests, vague, strict=True)]
        placed = place(requests, lines=lines, keep_out=keep_out, bounds=bounds)
    groups, boxes = [], list(taken)
    for trace, spot in zip(labelled, placed, strict=True):
        if spot.fits:
            leader = (
                [Path((Contour((Run(spot.leader),)),), Pen(BLACK, WEIGHTS["thin"]))] if spot.leader else []
            )
            groups.append(Group((*leader, Lettering(trace.label, spot.at, size)), "text"))
            boxes.append(spot.box)
            boxes += [shapely.LineString(spot.leader).bounds] if spot.leader else []
    misfits = [each for each, spot in zip(labelled, placed, strict=True) if not spot.fits]
    return groups, boxes, [(each.label, each) for each in misfits]


def _are_rivals(labelled: _Trace, other: _Trace) -> bool:
    """An unnamed curve that the author gave the same colour goes by the same label."""
    mine, its = labelled.series.style, other.series.style
    is_companion = mine.colour and mine.colour == its.colour and not (other.label or its.legend)
    return other is not labelled and not is_companion


def _request(trace: _Trace, others: Any, bounds: Box, size: float) -> Request:
    """A label would rather stand where its curve is farthest from the others, and towards its end."""
    extent, shape = measure(trace.label, size), trace.shape
    if trace.series.kind == "band":
        inside = shapely.Point(shape.representative_point().x, shape.bounds[3] - 2.2 * size)
        middle = inside if shape.contains(inside) else shape.representative_point()
        return Request(extent, ((middle.x, middle.y), (middle.x, middle.y)), 0.1, math.pi / 2)
    if trace.marker:
        points = shapely.get_parts(shape)[::-1]
    else:
        points = shapely.line_interpolate_point(shape, np.linspace(0.9, 0.08, 20), normalized=True)
    apart = np.nan_to_num(shapely.distance(points, others), nan=math.inf)
    edge = shapely.distance(points, shapely.box(*bounds).boundary)
    room = np.minimum(np.minimum(apart, 3 * size), 2 * edge + size)
    best = points[np.argsort(-room.round(1), kind="stable")[:12]]
    anchors = tuple((x, y) for x, y in shapely.get_coordinates(best).tolist())
    away = math.pi / 2
    if trace.series.kind == "curve" and extent.width > 3 * size:  # a long label is clearest past the end
        x, y = shapely.get_coordinates(shape)[-1].tolist()
        beyond = shapely.box(x + 0.8, y - 0.1, x + 1.3 + extent.width, y + 0.1)
        if x >= shape.bounds[2] and shapely.box(*bounds).contains(beyond) and not others.intersects(beyond):
            return Request(extent, ((x, y), (x, y)), 1.0, 0.0)
    if not others.is_empty and others.distance(best[0]) < 4 * size:
        (x0, y0), (x1, y1) = shapely.shortest_line(others, best[0]).coords
        away = math.atan2(y1 - y0, x1 - x0)
    return Request(extent, anchors, 1.4 if trace.marker else 0.8, away)


def _is_vague(trace: _Trace, others: Any, spot: Placed) -> bool:
    """Whether the label could be taken for another curve's."""
    box = shapely.box(*spot.box)
    if spot.leader or trace.series.kind in ("band", "note") or others.is_empty:
        return False
    if trace.series.kind == "curve" and spot.box[0] > max(trace.shape.bounds[2], others.bounds[2]):
        return False  # past the ends, a leader would be read as more of the curve
    return bool(others.distance(box) < trace.shape.distance(box) + 0.6)


def _legend(
    entries: Sequence[tuple[Text, _Trace]], size: float, room: float, columns: int
) -> tuple[Group, float, float]:
    """The legend with its corner at the origin, its width and its height."""
    indent, pitch = _SAMPLE + 1.5, LEADING * size
    rows = math.ceil(len(entries) / columns)
    items: list[Path | Lettering] = []
    x = wide = tall = 0.0
    for first in range(0, len(entries), rows):
        y = -pitch / 2
        for text, trace in entries[first : first + rows]:
            if trace.series.kind == "band":
                items.append(
                    Path(_contours(shapely.box(x, y - size / 2, x + _SAMPLE, y + size / 2)), None, trace.tint)
                )
            elif trace.marker:
                items.append(_marker(trace, (x + _SAMPLE / 2, y)))
            else:
                items.append(Path((Contour((Run(((x, y), (x + _SAMPLE, y))),)),), trace.pen))
            for line in wrap(text, size, max(room - indent, 2 * size)):
                extent = measure(line, size)
                y -= max(0.0, extent.ascent - 1.2 * size)
                items.append(Lettering(line, (x + indent, y - size / 2), size))
                wide = max(wide, x + indent + extent.width)
                y -= pitch + max(0.0, extent.descent - 0.4 * size)
        x, tall = wide + 2 * size, max(tall, -y - pitch / 2 + 0.1 * size)
    return shifted(Group(tuple(items), "text"), 0, tall), wide, tall


def _clear_spot(wide: float, tall: float, box: Box, taken: Sequence[Any]) -> Xy | None:
    """The bottom left of a clear place along the inside of the frame, in a corner if one is free."""
    spare_x, spare_y = box[2] - box[0] - wide - 3, box[3] - box[1] - tall - 3
    if min(spare_x, spare_y) < 0:
        return None
    everything = shapely.GeometryCollection(list(taken))
    shares = [(1, 1), (0, 1), (1, 0), (0, 0), (0.5, 1), (0.5, 0), (1, 0.5), (0, 0.5)]
    for across, up in shares:
        x, y = box[0] + 1.5 + across * spare_x, box[1] + 1.5 + up * spare_y
        if not shapely.dwithin(everything, shapely.box(x, y, x + wide, y + tall), 1.0):
            return x, y
    return None
