"""Drawing objects in one view, each through its stencil."""

import cmath
from dataclasses import replace

from geomkit.drawing.canvas.ink import Ink, inked_points
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.marks import Stencil, anchors_of, stencil_of
from geomkit.drawing.marks.surroundings import Surroundings
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point


class Painter:
    """Each dimension that it draws keeps clear of those that it drew before."""

    def __init__(self, window: Window) -> None:
        self.window = window
        self._around = Surroundings(window, lambda thing: stencil_of(thing).is_straight)

    def __call__(self, thing: Thing) -> Ink:
        ink = self._paint(thing)
        ink.groups = [replace(group, name=thing.entry.name, step=thing.entry.step) for group in ink.groups]
        if ink.tag and not ink.tag.words and ink.tag.value is None:
            ink.tag = None
        return ink

    def stencil(self, thing: Thing) -> Stencil:
        return stencil_of(thing)(thing, self.window, self._around)

    def _paint(self, thing: Thing) -> Ink:
        """An object with anchors is drawn whole or not at all."""
        window, stencil = self.window, self.stencil(thing)
        if not stencil.anchored:
            return stencil.ink()
        if not window.holds(*anchors_of(thing)) or not all(map(cmath.isfinite, stencil.spots)):
            return Ink()
        ink = stencil.ink()
        if not window.is_detail or window.shows(*inked_points(ink.groups)):
            return ink
        if stencil.can_draw_in and window.slack > 0.3:
            return Painter(replace(window, slack=0.6 * window.slack))._paint(thing)
        return Ink()


def depth(thing: Thing) -> int:
    return stencil_of(thing).depth


def standing_at(thing: Thing) -> tuple[Point, ...]:
    """The points that a detail view must hold, to hold the object. A curve has none."""
    return thing.points if isinstance(thing.shape, Point | Side) else anchors_of(thing)
