"""What a plate's main and detail views hold, for the page."""

from collections.abc import Iterator
from dataclasses import replace

from geomkit.drawing.canvas.ink import Ink, bounds, corners, fill_of, grown, pen_of
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.charts.axes import Frame
from geomkit.drawing.charts.chart import Chart, plotted_in
from geomkit.drawing.charts.series import Setting
from geomkit.drawing.charts.traces import traces_of
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.layout.panels import Panel, legend_of
from geomkit.drawing.look import Look, tint
from geomkit.drawing.marks.stencil import Painter, anchors_of, lowest_first
from geomkit.drawing.page import Box
from geomkit.drawing.views.viewport import Drawn, Viewport
from geomkit.geometry.shapes import Circle, Line, Point, Ray, Vector
from geomkit.lesson.items import labelled, paint
from geomkit.lesson.nodes import Json
from geomkit.record.marks import Mark
from geomkit.text.markup import as_elements
from geomkit.text.sentences.views import DETAIL, TITLED_DETAIL
from geomkit.text.symbols import as_text

_SAMPLES = 24  # of one curve, that the frame follows


def drawn_in(view: Viewport, panel: Panel) -> dict[Thing, Drawn]:
    """What the plate draws. A main view can be zoomed and its values changed, so it also gets the rest."""
    on_plate = {drawn.thing: drawn for drawn in view.drawn if drawn.thing}
    if view.detail:
        return on_plate
    found = {}
    for thing in lowest_first(panel.things):
        drawn = on_plate.get(thing)
        if not drawn and (thing.style.view == "details" or anchors_of(thing)):
            continue
        if isinstance(thing.shape, Point) and not (drawn and drawn.ink.tag):
            drawn = unplaced(thing, view, panel.edits)
        if drawn.ink.groups if drawn else not isinstance(thing.shape, Mark):
            found[thing] = drawn or Drawn(thing, Ink())
    return found


def unplaced(thing: Thing, view: Viewport, edits: Edits) -> Drawn:
    """An object that the plate doesn't draw or label, wherever it lies."""
    window = replace(view.window, clip=grown(view.window.clip, 1e4))
    return labelled(thing, Painter(window)(thing), window, edits)


def window_of(view: Viewport) -> Box:
    """What the view shows, in the model's units."""
    box, window = view.box, view.window
    if not view.detail:
        box = grown(bounds(spots), 3) if (spots := view.covered()) else window.clip
    return bounds(window.middle + corner / window.scale for corner in corners(box))


def framed_points(view: Viewport) -> list[Point]:
    """Those that the view should keep in sight as the values change."""
    if view.detail:
        return list(view.detail.points)
    window = view.window
    things = [drawn.thing for drawn in view.drawn if drawn.thing and drawn.thing.extent != "cropped"]
    return [point for thing in things for point in _landmarks(thing, window) if window.holds(point)]


def _landmarks(thing: Thing, window: Window) -> Iterator[Point]:
    shape = thing.shape
    if isinstance(shape, Circle):
        ways = (Vector(1, 0), Vector(0, 1), Vector(-1, 0), Vector(0, -1))
        extremes = [shape.centre + way * shape.radius for way in ways]
        if thing.extent != "marks" and window.holds(*extremes):
            yield from extremes
    elif not isinstance(shape, Line | Ray):
        yield from anchors_of(thing) or thing.points[:: 1 + len(thing.points) // _SAMPLES]


def detail_title(numeral: str, asked: Json) -> list[Json]:
    """`asked` is the author's title for it, already set for the page."""
    before, _, after = (TITLED_DETAIL if asked else DETAIL)(numeral=numeral, title="\0").partition("\0")
    return list(filter(None, [before, *asked, after]))


def legend(panel: Panel, things: list[Thing]) -> list[Json]:
    keys = []
    for text, thing in legend_of(things):
        hatched = None if thing.style.hatch is None else tint(panel.look.ink(thing.colour), 0.3)
        sample = paint(pen_of(thing, panel.look), fill_of(thing, panel.look) or hatched)
        is_point = isinstance(thing.shape, Point)
        name = reworded(text, panel.edits)
        keys.append(
            {"name": name, "text": as_elements(panel.words(text)), "paint": sample, "point": is_point}
        )
    return keys


def chart_legend(chart: Chart, width: float, look: Look) -> list[Json]:
    """What `Plot.key` added. It may explain the other plots too, so the page shows it over them all."""
    plot = plotted_in(chart)
    keys = [series for series in plot.series if series.kind == "key"] if plot else []
    if not (plot and keys):
        return []
    return [
        {
            "name": name,
            "text": as_elements(as_text(name)),
            "paint": paint(trace.pen),
            "point": bool(trace.marker),
        }
        for trace in traces_of(keys, Frame(plot, width, look, Setting()), look)
        if (name := trace.series.style.legend)
    ]
