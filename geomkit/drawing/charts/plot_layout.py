"""A whole plot: its frame, its data, their labels, and a legend that is clear of them."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import shapely

from geomkit.drawing.charts.axes import Frame
from geomkit.drawing.charts.plot_labels import label_levels, label_traces
from geomkit.drawing.charts.series import PlotData
from geomkit.drawing.charts.traces import Trace, path_of, traces_of
from geomkit.drawing.look import WHITE, Look
from geomkit.drawing.page import Box, Group, Lettering, Path, Xy, shifted, stroke
from geomkit.drawing.type.wrapping import CHART_PITCH, Paragraph
from geomkit.text.spans import Text
from geomkit.text.symbols import as_text

_SAMPLE = 9.0  # mm: the length of a line in the legend


def draw_plot(plot: PlotData, width: float, look: Look) -> tuple[list[Group], float]:
    frame, size = Frame(plot, width, look), look.lettering
    traces = traces_of(plot.series, frame, look)
    levels, patches = label_levels(traces, frame.box, size)
    bands = [trace.drawn(frame) for trace in traces if trace.kind == "band"]
    rest = [trace.drawn(frame) for trace in traces if trace.kind not in ("band", "key")]
    groups = [*bands, frame.grid(), frame.drawn(), *rest, *levels]
    labels, boxes, unplaced = label_traces(traces, frame.box, size, patches)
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
