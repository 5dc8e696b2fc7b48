"""A plate's main views, detail views and charts, for the page."""

from collections.abc import Iterator
from dataclasses import replace

from geomkit.drawing.canvas.ink import Ink, bounds, corners, fill_of, grown, inked_points, inside, pen_of
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.texts import tag_text
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.edits import reworded
from geomkit.drawing.layout.panels import Panel
from geomkit.drawing.look import tint
from geomkit.drawing.marks import anchors_of
from geomkit.drawing.page import Box
from geomkit.drawing.views.painting import Painter, depth
from geomkit.drawing.views.viewport import Drawn, Viewport
from geomkit.geometry.loads import Couple, Force
from geomkit.geometry.shapes import Circle, Line, Point, Ray, Vector, find_all
from geomkit.lesson.items import paint
from geomkit.lesson.nodes import Json
from geomkit.lesson.words import rich
from geomkit.record.marks import Mark

_SAMPLES = 24  # of one curve, that the frame follows


def drawn_in(view: Viewport, panel: Panel) -> list[Drawn]:
    """What the plate draws. A main view can be zoomed and its values changed, so it also gets the rest."""
    found = {id(each.thing): each for each in view.drawn if each.thing}
    if view.detail:
        return list(found.values())
    painter = Painter(replace(view.window, clip=grown(view.window.clip, 1e4)))
    every = []
    for thing in sorted(panel.things, key=depth):
        drawn = found.get(id(thing))
        if not drawn and (thing.style.view == "details" or isinstance(thing.shape, Mark | Force | Couple)):
            continue
        if isinstance(thing.shape, Point) and not (drawn and drawn.ink.tag):
            drawn = Drawn(thing, painter(thing))
            if tag := drawn.ink.tag:
                words = panel.edits.labels.get(thing.entry.name or "", reworded(tag.words, panel.edits))
                drawn.ink.tag = replace(tag, words=words)
                drawn.text = tag_text(drawn.ink.tag, panel.scene)
        if drawn is None or drawn.ink.groups:
            every.append(drawn or Drawn(thing, Ink()))
    return every


def window_of(view: Viewport) -> Box:
    """What the view shows, in the model's units."""
    box, window = view.box, view.window
    if not view.detail:
        spots = [spot for each in view.drawn for spot in inked_points(each.ink.groups)]
        spots += [corner for each in view.drawn if each.placed for corner in corners(each.placed.box)]
        box = grown(bounds(spots), 3) if spots else window.clip
    return bounds(window.middle + corner / window.scale for corner in corners(box))


def framed_points(view: Viewport) -> list[Point]:
    """Those that the view should keep in sight as the values change."""
    if view.detail:
        return list(view.detail.points)
    window = view.window
    things = [each.thing for each in view.drawn if each.thing and each.thing.extent != "cropped"]
    return [p for thing in things for p in _landmarks(thing, window) if inside(window(p), window.clip)]


def _landmarks(thing: Thing, window: Window) -> Iterator[Point]:
    shape = thing.shape
    if isinstance(shape, Circle):
        ways = (Vector(1, 0), Vector(0, 1), Vector(-1, 0), Vector(0, -1))
        extremes = [shape.centre + way * shape.radius for way in ways]
        if thing.extent != "marks" and all(inside(window(each), window.clip) for each in extremes):
            yield from extremes
    elif isinstance(shape, Mark):
        yield from anchors_of(thing)
    elif not isinstance(shape, Line | Ray):
        points = find_all(Point, shape)
        yield from points[:: 1 + len(points) // _SAMPLES]


def legend(panel: Panel, things: list[Thing]) -> list[Json]:
    def hatched(thing: Thing) -> str | None:
        return None if thing.style.hatch is None else tint(panel.look.ink(thing.colour), 0.3)

    keys = {thing.style.legend: thing for thing in reversed(things) if thing.style.legend and thing.on_plate}
    return [
        {
            "text": rich(panel.words(text)),
            "paint": paint(pen_of(thing, panel.look), fill_of(thing, panel.look) or hatched(thing)),
            "point": isinstance(thing.shape, Point),
        }
        for text, thing in reversed(keys.items())
    ]
