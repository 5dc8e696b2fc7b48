"""One object, as ink in one view."""

import cmath
import math
from dataclasses import replace

from geomkit.drawing.canvas.clipping import area_within, clipped, hatching
from geomkit.drawing.canvas.ink import (
    DOT,
    Ink,
    Tag,
    bow,
    box_about,
    fill_of,
    grown,
    inked_points,
    inside,
    pen_of,
    xy,
)
from geomkit.drawing.canvas.outlines import contours_of, spots_along
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WEIGHTS, WHITE, tint
from geomkit.drawing.page import Dot, Group, Hatch, Path, Pen
from geomkit.drawing.views import dimensions
from geomkit.drawing.views.symbols import Symbols
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.shapes import Point
from geomkit.record.marks import Mark

_HATCH_SPACING = 1.5  # mm
# Where a label may stand, as shares of a curve's length, best first.
# A line stops just past a point, so a label at its very end would be read as that point's.
_OFF_CENTRE, _MIDWAY = (0.72, 0.28, 0.6, 0.4, 0.92, 0.08), (0.5, 0.35, 0.65, 0.2, 0.8)
_LABEL_SPOTS = {"line": _OFF_CENTRE, "ray": _OFF_CENTRE, "segment": _MIDWAY, "arc": _MIDWAY}
_ROUND_ABOUT = (0.375, 0.125, 0.625, 0.875, 0.25, 0.5, 0.75, 0.05, 0.95)


class Painter:
    def __init__(self, window: Window) -> None:
        self.window = window
        self._surroundings = dimensions.Surroundings(window)

    def __call__(self, thing: Thing) -> Ink:
        ink = self._paint(thing)
        ink.groups = [replace(g, name=thing.entry.name, step=thing.entry.step) for g in ink.groups]
        if ink.tag and not ink.tag.words and ink.tag.value is None:
            ink.tag = None
        return ink

    def _paint(self, thing: Thing) -> Ink:
        window, shape = self.window, thing.shape
        if isinstance(shape, Point):
            return self._dot(thing, window(shape))
        if isinstance(shape, Side):
            ends = window(shape.start), window(shape.end)
            is_whole = all(inside(each, window.clip) for each in ends)
            return Symbols(thing, window).shaft(*ends, shape.size if is_whole else None, window.diagram.unit)
        if not isinstance(shape, Mark | Force | Couple):
            return self._curve(thing)
        spots = [window(each) for each in anchors_of(thing)]
        if not spots or not all(inside(each, window.clip) for each in spots):
            return Ink()
        ink = self._symbol(thing, shape)
        overflows = window.is_detail and not all(inside(p, window.clip) for p in inked_points(ink.groups))
        if overflows and isinstance(shape, Mark) and shape.kind == "dimension" and window.slack > 0.3:
            return Painter(replace(window, slack=0.6 * window.slack))._paint(thing)  # closer in, it may fit
        return Ink() if overflows else ink

    def _symbol(self, thing: Thing, shape: Mark | Force | Couple) -> Ink:
        window = self.window
        if isinstance(shape, Force):
            return Symbols(thing, window).force(shape)
        if isinstance(shape, Couple):
            return Symbols(thing, window).turning(window(shape.point), shape.moment)
        if not all(cmath.isfinite(window(each)) for each in shape.points):
            return Ink()
        if shape.kind == "dimension":
            return dimensions.linear(thing, shape, window, self._surroundings)
        if shape.kind == "angle":
            return dimensions.angular(thing, shape, window, self._surroundings)
        if shape.kind == "radius":
            return dimensions.radial(thing, shape, window)
        return Symbols(thing, window).of_mark(shape)

    def _dot(self, thing: Thing, at: complex) -> Ink:
        if not inside(at, grown(self.window.clip, -1.5)):
            return Ink()
        colour = self.window.look.ink(thing.colour)
        marker = Path((bow(at, DOT),), Pen(WHITE, WEIGHTS["thin"]), colour)
        group = Group((marker,), "point", meaning=Dot(xy(at)))
        return Ink([group], Tag(thing.label, (at,), clearance=1.15), [box_about(at, DOT + 0.1)])

    def _curve(self, thing: Thing) -> Ink:
        window, groups = self.window, []
        contours, fill, angle = contours_of(thing, window), fill_of(thing, window.look), thing.style.hatch
        colour, closed = window.look.ink(thing.colour), [each for each in contours if each.closed]
        if angle is not None and window.is_detail:  # hatching would bury what a detail is there to show
            fill, angle = fill if fill not in (None, WHITE) else tint(colour, 0.07), None
        if (fill or angle is not None) and (area := area_within(closed, window.clip)):
            if fill:
                groups.append(Group((Path(area, None, fill),), "hatch"))
            if angle is not None:
                meaning = Hatch(area, math.radians(angle), _HATCH_SPACING)
                lines = Path(
                    hatching(area, meaning.angle, meaning.spacing), Pen(tint(colour, 0.6), WEIGHTS["thin"])
                )
                groups.append(Group((lines,), "hatch", meaning=meaning))
        if not (seen := clipped(contours, window.clip)):
            return Ink(groups)
        pen = pen_of(thing, window.look)
        groups.append(Group((Path(seen, pen),) if pen else (), thing.layer))
        if window.is_detail and thing.style.view != "details":
            return Ink(groups)
        shares = _LABEL_SPOTS.get(thing.shape.noun, _ROUND_ABOUT)
        return Ink(groups, Tag(thing.label, spots_along(seen, shares)) if thing.label else None)


def anchors_of(thing: Thing) -> tuple[Point, ...]:
    """The points that must be in view for a force or a mark to be drawn."""
    shape = thing.shape
    if isinstance(shape, Force | Couple):
        return (shape.point,)
    if not isinstance(shape, Mark) or shape.kind in ("detail", "remark"):
        return ()
    picked = {
        "support": slice(1),
        "rotation": slice(-1, None),
        "angle": slice(1, 2),
        "right angle": slice(1, 2),
    }
    return shape.points[picked.get(shape.kind, slice(None))]


def depth(thing: Thing) -> int:
    """Bodies and lines lie lowest, in the order made. Then come dimensions, forces, pins and points."""
    shape = thing.shape
    if isinstance(shape, Mark):
        return {"link": 0, "arrow": 2, "rotation": 2, "pin": 3, "support": 3}.get(shape.kind, 1)
    return 4 if isinstance(shape, Point) else 2 if isinstance(shape, Force | Couple | Side) else 0
