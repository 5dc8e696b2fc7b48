"""A whole plot: its frame, its data, their labels, and a legend that is clear of them."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import box_about, xy
from geomkit.drawing.charts.axes import Frame
from geomkit.drawing.charts.series import PlotData, Setting
from geomkit.drawing.charts.traces import MARKER_RADIUS, Trace, path_of, routes, traces_of
from geomkit.drawing.labels.placing import Obstacle, Placed, Request, place
from geomkit.drawing.look import THIN, WHITE, Look
from geomkit.drawing.page import Box, Group, Lettering, Path, Xy, shifted, stroke
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.wrapping import CHART_PITCH, Paragraph
from geomkit.text.spans import Text
from geomkit.text.symbols import as_text

_SAMPLE = 9.0  # mm: the length of a line in the legend
_TRIALS, _PAD = 25, 0.5  # places along a line, and mm around the text


def draw_plot(plot: PlotData, width: float, look: Look, setting: Setting) -> tuple[list[Group], float]:
    frame, size = Frame(plot, width, look, setting), look.lettering
    traces = traces_of(plot.series, frame, look)
    levels, patches = _label_levels(traces, frame.box, size)
    bands = [trace.drawn(frame) for trace in traces if trace.kind == "band"]
    rest = [trace.drawn(frame) for trace in traces if trace.kind not in ("band", "key")]
    groups = [*bands, frame.grid(), frame.drawn(), *rest, *levels]
    is_end_given = plot.scales["x"].range[1] is not None
    labels, boxes, unplaced = _label_traces(traces, frame.box, size, patches, is_end_given)
    entries = [(as_text(words), trace) for trace in traces if (words := trace.series.style.legend)]
    entries += [(trace.label, trace) for trace in unplaced]
    entries = list({(text, trace.pen, trace.marker): (text, trace) for text, trace in entries}.values())
    if not entries:
        return groups + labels, frame.height
    legend, wide, tall = _legend(entries, size, width, 1)
    taken = [trace.shape for trace in traces if trace.kind != "band"] + [shapely.box(*b) for b in boxes]
    if corner := _clear_spot(wide + 2, tall + 1, frame.box, taken):
        x, y = corner
        backing = path_of(shapely.box(-1, -0.5, wide + 1, tall + 0.5), None, WHITE)
        legend = replace(legend, items=(backing, *legend.items))
        return [*groups, shifted(legend, x + 1, y + 0.5), *labels], frame.height
    columns = max(1, min(len(entries), int((width + 2 * size) // (wide + 2 * size))))
    legend, wide, tall = _legend(entries, size, width, columns)
    raised = [shifted(group, 0, tall + 1.5) for group in groups + labels]
    x = min(max(0.0, (frame.box[0] + frame.box[2] - wide) / 2), max(0.0, width - wide))
    return [*raised, shifted(legend, x, 0)], frame.height + tall + 1.5


def _legend(
    entries: Sequence[tuple[Text, Trace]], size: float, room: float, columns: int
) -> tuple[Group, float, float]:
    """The legend with its corner at the origin, its width and its height."""
    indent, pitch = _SAMPLE + 1.5, CHART_PITCH * size
    rows = math.ceil(len(entries) / columns)
    items: list[Path | Lettering] = []
    x = wide = tall = 0.0
    for first in range(0, len(entries), rows):
        y = -pitch / 2
        for text, trace in entries[first : first + rows]:
            if trace.kind == "band":
                swatch = shapely.box(x, y - size / 2, x + _SAMPLE, y + size / 2)
                items.append(path_of(swatch, None, trace.tint))
            elif trace.marker:
                items.append(trace.marker_at((x + _SAMPLE / 2, y)))
            else:
                items.append(stroke(trace.pen, ((x, y), (x + _SAMPLE, y))))
            for line, extent in Paragraph(text, size, max(room - indent, 2 * size)).lines:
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
    for across, up in ((1, 1), (0, 1), (1, 0), (0, 0), (0.5, 1), (0.5, 0), (1, 0.5), (0, 0.5)):
        x, y = box[0] + 1.5 + across * spare_x, box[1] + 1.5 + up * spare_y
        if not shapely.dwithin(everything, shapely.box(x, y, x + wide, y + tall), 1.0):
            return x, y
    return None


def _label_levels(traces: Sequence[Trace], box: Box, size: float) -> tuple[list[Group], list[Box]]:
    """Cuts a gap in each contour for its value. A line too short or too crowded for one goes without."""
    groups, patches = [], list[Any]()
    for trace in (trace for trace in traces if trace.kind == "contours"):
        lines = [other.shape for other in traces if other is not trace and other.kind != "band"]
        boxes = [patch.envelope for patch in patches]
        if found := _level_label(trace.shape, trace.label, size, box, lines, boxes):
            groups.append(Group((found[0],), "text"))
            patches.append(found[1])
            trace.shape = shapely.line_merge(trace.shape.difference(found[1]))
        trace.label = ()
    return groups, [patch.bounds for patch in patches]


def _level_label(
    line: Any, text: Text, size: float, frame: Box, lines: Sequence[Any], labels: Sequence[Any]
) -> tuple[Lettering, Any] | None:
    """The label and the patch that it clears, off other `lines` and `labels`. None if there is no room."""
    half = complex(measure(text, size).width / 2 + _PAD, size / 2 + _PAD / 2)
    inside, others = shapely.box(*frame), shapely.GeometryCollection([*lines, *labels])
    best: tuple[float, Lettering, Any] | None = None
    for part in (part for part in shapely.get_parts(line) if part.length >= 3 * half.real):
        for along in np.linspace(half.real, part.length - half.real, _TRIALS):
            ends = shapely.line_interpolate_point(part, [along - half.real, along, along + half.real])
            start, middle, stop = (complex(x, y) for x, y in shapely.get_coordinates(ends))
            angle = (cmath.phase(stop - start) + math.pi / 2) % math.pi - math.pi / 2
            turn = cmath.rect(1, angle)
            corners = [middle + turn * way for way in (half, -half.conjugate(), -half, half.conjugate())]
            patch = shapely.Polygon(map(xy, corners))
            clear = 2 * size if others.is_empty else min(others.distance(patch), 2 * size)
            is_taken = clear <= 0 or any(label.intersects(patch.envelope) for label in labels)
            if is_taken or not inside.contains(patch):
                continue
            score = clear - 3 * abs(middle - (start + stop) / 2) - 3 * abs(along / part.length - 0.5)
            if best is None or score > best[0]:
                at = middle - turn * complex(half.real - _PAD, size / 2)
                best = score, Lettering(text, xy(at), size, angle=angle), patch
    return best and best[1:]


def _label_traces(
    traces: Sequence[Trace], box: Box, size: float, taken: Sequence[Box], is_end_given: bool
) -> tuple[list[Group], list[Box], list[Trace]]:
    """The labels, the boxes that they take, and the traces whose labels found no room."""
    visible = [trace for trace in traces if not trace.shape.is_empty]
    labelled = [trace for trace in visible if trace.label]
    strokes = [trace for trace in visible if trace.kind != "band"]
    rivals = [_rivals(trace, strokes) for trace in labelled]
    lines = [Obstacle(run, 2.0) for trace in strokes if not trace.marker for run in routes(trace.shape)]
    spots = [at for trace in strokes if trace.marker for (at,) in routes(trace.shape)]
    keep_out = [box_about(complex(*at), MARKER_RADIUS) for at in spots] + list(taken)
    bounds = (box[0] + 1.2, box[1] + 1.2, box[2] - 0.6, box[3] - 0.6)
    requests = [
        _request(trace, others, bounds, size, is_end_given)
        for trace, others in zip(labelled, rivals, strict=True)
    ]
    placed = place(requests, lines=lines, keep_out=keep_out, bounds=bounds)
    vague = [_is_vague(*trial) for trial in zip(labelled, rivals, placed, strict=True)]
    if any(vague):
        requests = [replace(asked, always_leader=led) for asked, led in zip(requests, vague, strict=True)]
        placed = place(requests, lines=lines, keep_out=keep_out, bounds=bounds)
    groups, boxes = [], list(taken)
    for trace, spot in zip(labelled, placed, strict=True):
        if spot.fits:
            leader = [stroke(THIN, spot.leader)] if spot.leader else []
            groups.append(Group((*leader, Lettering(trace.label, spot.at, size)), "text"))
            boxes.append(spot.box)
            boxes += [shapely.LineString(spot.leader).bounds] if spot.leader else []
    return groups, boxes, [trace for trace, spot in zip(labelled, placed, strict=True) if not spot.fits]


def _rivals(labelled: Trace, strokes: Sequence[Trace]) -> Any:
    """The lines that its label might be taken for. An unnamed curve in the same colour shares the label."""
    colour = labelled.series.style.colour
    unnamed = (other for other in strokes if not (other.label or other.series.style.legend))
    own = {labelled, *(other for other in unnamed if colour and other.series.style.colour == colour)}
    return shapely.GeometryCollection([other.shape for other in strokes if other not in own])


def _request(trace: Trace, others: Any, bounds: Box, size: float, is_end_given: bool) -> Request:
    """A label would rather stand where its curve is farthest from the others, and towards its end."""
    extent, shape = measure(trace.label, size), trace.shape
    if trace.kind == "band":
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
    # A long label is clearest past the end, and any label goes there if the author has left room for it.
    if trace.kind == "curve" and (is_end_given or extent.width > 3 * size):
        x, y = shapely.get_coordinates(shape)[-1].tolist()
        beyond = shapely.box(x + 0.8, y - 0.1, x + 1.3 + extent.width, y + 0.1)
        if x >= shape.bounds[2] and shapely.box(*bounds).contains(beyond) and not others.intersects(beyond):
            return Request(extent, ((x, y), (x, y)), 1.0, 0.0)
    if not others.is_empty and others.distance(best[0]) < 4 * size:
        (x0, y0), (x1, y1) = shapely.shortest_line(others, best[0]).coords
        away = math.atan2(y1 - y0, x1 - x0)
    return Request(extent, anchors, 1.4 if trace.marker else 0.8, away)


def _is_vague(trace: Trace, others: Any, spot: Placed) -> bool:
    """Whether the label could be taken for another curve's."""
    box = shapely.box(*spot.box)
    if spot.leader or trace.kind in ("band", "note") or others.is_empty:
        return False
    if trace.kind == "curve" and spot.box[0] > max(trace.shape.bounds[2], others.bounds[2]):
        return False  # past the ends, a leader would be read as more of the curve
    return bool(others.distance(box) < trace.shape.distance(box) + 0.6)
