"""One object in one view, as the page redraws it: a live curve, ink pinned to live points, and a label."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace

from geomkit.drawing.canvas.ink import Ink, fill_of, paths_in, pen_of
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.texts import tag_text
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.edits import Edits
from geomkit.drawing.marks.axes import Axis
from geomkit.drawing.marks.stencil import Painter, Stencil
from geomkit.drawing.page import Hatch, Pen
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.viewport import Drawn, Viewport, edited_label
from geomkit.geometry import shapes
from geomkit.lesson.labels import Glyphs
from geomkit.lesson.looks import looks_of
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.pins import Pinning


def items(drawn: Drawn, view: Viewport, edits: Edits, nodes: Nodes, glyphs: Glyphs) -> Iterator[Json]:
    """One for each look that it can take, with the tests that choose among them."""
    assert drawn.thing
    painter = Painter(view.window)
    for thing, sets in looks_of(drawn.thing, view.window.scene).items():
        for tests, stencil in painter.stencil(thing).forms():
            own = drawn if thing is drawn.thing and not tests else _redrawn(drawn, stencil, edits)
            when = [list(map(nodes.test, (*some, *tests))) for some in sets]
            yield _item(own, stencil, view, nodes, glyphs) | ({"when": when} if any(when) else {})


def _redrawn(drawn: Drawn, stencil: Stencil, edits: Edits) -> Drawn:
    """In another look. Its label keeps the place that it has on the plate, if it belongs there still."""
    other = labelled(stencil.thing, stencil.ink(), stencil.window, edits)
    if drawn.ink.tag and other.ink.tag and drawn.ink.tag.anchors == other.ink.tag.anchors:
        other.placed, other.angle = drawn.placed, drawn.angle
    return other


def labelled(thing: Thing, inked: Ink, window: Window, edits: Edits) -> Drawn:
    """With the text of its label, which has no place yet."""
    if not (tag := inked.tag):
        return Drawn(thing, inked)
    tag = replace(tag, words=edited_label(thing, tag, edits))
    return Drawn(thing, replace(inked, tag=tag), tag_text(tag, window.scene))


def _item(drawn: Drawn, stencil: Stencil, view: Viewport, nodes: Nodes, glyphs: Glyphs) -> Json:
    thing, window, inked = stencil.thing, view.window, drawn.ink
    made: Json = {"curve": None, "paint": {}, "hatch": None, "art": [], "label": None}
    if isinstance(stencil, Axis):  # the page finds its ticks, which change with its length
        assert stencil.mark.value is not None
        made["axis"] = {
            "points": list(map(nodes.place, stencil.mark.points)),
            "scale": nodes(stencil.mark.value),
            "isCrossed": stencil.is_crossed,
        }
        inked = Ink(inked.groups[-1:])
    pinning = Pinning(stencil, inked)
    if pinning.pins:
        for path in pinning.paths:
            contours = [pinning.moves(contour, path) for contour in path.contours]
            made["art"].append({"paint": paint(path.pen, path.fill), "contours": contours})
    else:
        made |= _curved(thing, drawn, window, nodes)
    if drawn.ink.tag and drawn.text:
        made["label"] = _label(drawn, view, pinning) | glyphs.label(drawn.ink.tag, window.scene, nodes)
    shared = not thing.style.view and (isinstance(thing.shape, shapes.Point) or not pinning.pins)
    return made | {"pins": pinning.listed(nodes), "shared": shared}


def paint(pen: Pen | None, fill: str | None = None) -> Json:
    stroke = {"colour": pen.colour, "width": pen.width, "dashes": pen.dashes} if pen else {}
    return {key: value for key, value in {**stroke, "fill": fill}.items() if value}


def _curved(thing: Thing, drawn: Drawn, window: Window, nodes: Nodes) -> Json:
    shape, look = thing.shape, window.look
    curve = _curve(shape, nodes)
    is_struck = isinstance(shape, shapes.Round) and thing.extent == "marks"
    if is_struck or (isinstance(shape, shapes.Line | shapes.Ray) and thing.extent != "whole"):
        curve["through"] = [nodes.place(rider) for rider in window.scene.riders(thing)] or None
    areas = [group for group in drawn.ink.groups if group.layer == "hatch"]
    paths = paths_in(areas)
    fills = (path.fill for path in paths if path.fill)
    hatch = next((group.meaning for group in areas if isinstance(group.meaning, Hatch)), None)
    hatching = paint(next((path.pen for path in paths if path.pen), None))
    return {
        "curve": curve,
        "paint": paint(pen_of(thing, look), next(fills, None if drawn.ink.groups else fill_of(thing, look))),
        "hatch": hatch and {"angle": hatch.angle, "spacing": hatch.spacing, "paint": hatching},
    }


def _curve(shape: shapes.Shape, nodes: Nodes) -> Json:
    def through(*points: shapes.Point, closed: bool = False, smooth: bool = False) -> Json:
        places = list(map(nodes.place, points))
        return {"kind": "points", "points": places, "closed": closed, "smooth": smooth}

    match shape:
        case shapes.Point():
            return through(shape)
        case shapes.Segment():
            return through(shape.start, shape.end)
        case shapes.Polygon():
            return through(*shape.vertices, closed=True)
        case shapes.Trace():
            return through(*shape.samples, closed=shape.closed, smooth=True)
        case shapes.Line() | shapes.Ray():
            places = {"at": nodes.place(shape.start), "along": nodes.place(shape.direction)}
            return {"kind": "line", "ray": isinstance(shape, shapes.Ray), "through": None, **places}
        case shapes.Round():
            ends = list(map(nodes.place, (shape.start, shape.end))) if isinstance(shape, shapes.Arc) else None
            places = {"centre": nodes.place(shape.centre)}
            return {"kind": "circle", "radius": nodes(shape.radius), "ends": ends, "through": None, **places}
        case shapes.Conic():
            places = {"origin": nodes.place(shape.origin), "axis": nodes.place(shape.axis)}
            return {"kind": "conic", "form": shape.kind, "a": nodes(shape.a), "b": nodes(shape.b), **places}
    assert isinstance(shape, shapes.Region), shape
    return {"kind": "region", "boundaries": [[_curve(p, nodes) for p in edge] for edge in shape.boundaries]}


def _label(drawn: Drawn, view: Viewport, pinning: Pinning) -> Json:
    """One that the plate left out is `spare`: it stands above and to the right, whenever there is room."""
    tag, placed, size = drawn.ink.tag, drawn.placed, view.window.look.lettering
    assert tag
    half = complex(measure(drawn.text, size).width, size) / 2
    start = complex(*placed.at) if placed else tag.anchors[0]
    middle = start + half * cmath.rect(1, drawn.angle) if placed else start + half + (0.8 + 0.8j)
    leader = [complex(*point) for point in placed.leader] if placed and placed.leader else []
    anchor = min(tag.anchors, key=lambda spot: abs(spot - (leader[0] if leader else middle)))
    pin = pinning.stencil.label_pin(pinning.pins, anchor)
    aside = (anchor - middle).real
    return {
        "at": pinning.spot(middle, pin),
        "size": size,
        "colour": view.colour_of(drawn),
        "align": math.copysign(1, aside) if abs(aside) > half.real / 2 else 0,
        "leader": [pinning.spot(spot, pin) for spot in leader],
        "turns": bool(drawn.angle or (tag.along and not leader and abs(tag.along.imag) < 1e-6)),
        "backed": not placed or placed.on_lines or tag.value is not None,
        "spare": placed is None,
    }
