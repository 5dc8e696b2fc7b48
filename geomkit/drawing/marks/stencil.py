"""What every kind of object must say to be drawn, and the painter that draws each through its stencil."""

from cmath import isfinite
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from enum import IntEnum
from typing import ClassVar, TypeVar

from geomkit.drawing.canvas.ink import Ink, Tag, inked_points, pen_of
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.marks.pins import Pin, at_ends, nearest
from geomkit.drawing.marks.surroundings import Ruling, Surroundings
from geomkit.drawing.page import Group, Layer, Path, Pen
from geomkit.exact import Comparison
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Circle, Point, Shape
from geomkit.record.marking import SLIDER, SLOT
from geomkit.record.marks import Mark, MarkKind, traits_of

Member = TypeVar("Member")

STENCILS: dict[MarkKind | type[Shape], type["Stencil"]] = {}


class Depth(IntEnum):
    """What lies over what. Objects of one depth lie in the order made."""

    BODIES, NOTES, SUPPORTS, FORCES, PINS, POINTS = range(6)


class Stencil:
    """Draws one object in one view. A subclass lists the kinds of mark or classes of shape that it `draws`.

    Only `ink` must be written. The rest suits a mark that is drawn at its points, or between pairs of them.
    """

    depth: ClassVar[Depth] = Depth.NOTES
    anchored: ClassVar[slice | None] = slice(None)  # the points that must be in view; None if it is cropped
    is_straight: ClassVar[bool] = False  # it is a line between its points, which an angle can start from
    can_draw_in: ClassVar[bool] = False  # it keeps closer to its points in a window with less slack
    has_ticks: ClassVar[bool] = False  # in a lesson, each short stroke moves as one piece
    is_shaft: ClassVar[bool] = False  # in a lesson, it is a whole arrow from its first pin to its second

    def __init_subclass__(cls, draws: Sequence[MarkKind | type[Shape]] = ()) -> None:
        for kind in draws:
            assert kind not in STENCILS, kind
            STENCILS[kind] = cls

    def __init__(self, thing: Thing, window: Window, around: Surroundings) -> None:
        self.thing, self.shape, self.window, self.around = thing, thing.shape, window, around
        self.colour = window.look.ink(thing.colour)
        self.ruling: Ruling | None = None  # what its ink takes, for later dimensions to keep clear of

    def precedence(self) -> tuple[float, ...]:
        """Of the marks that choose their own places, the one with the least chooses first."""
        return ()

    def ink(self) -> Ink:
        """The object on the paper, with a tag that says where its label may stand."""
        raise NotImplementedError

    def pins(self, ink: Ink) -> list[Pin]:
        """What the ink follows in a lesson: each of its corners moves with the nearest of these."""
        points = self.thing.points
        return [pin for a, b in pairs(points) for pin in at_ends(a, b)] or list(map(Pin, points))

    def forms(self) -> Sequence[tuple[Sequence[Comparison], "Stencil"]]:
        """Each way in which a lesson may have to draw it, with the tests under which it does."""
        return [((), self)]

    def label_pin(self, pins: Sequence[Pin], anchor: complex) -> Pin:
        """A pin that stays at the same place on the object as this anchor of its label."""
        return nearest(pins, anchor, self.window)

    @property
    def mark(self) -> Mark:
        assert isinstance(self.shape, Mark)
        return self.shape

    @property
    def spots(self) -> list[complex]:
        """Its points on the paper."""
        return list(map(self.window, self.thing.points))

    @property
    def thin(self) -> Pen:
        return Pen(self.colour, WEIGHTS["thin"])

    @property
    def medium(self) -> Pen | None:
        """A solid pen of medium weight, unless the author chose another."""
        return pen_of(self.thing, self.window.look, "medium")


class Painter:
    """Draws objects in one view. Each dimension keeps clear of those that it drew before."""

    def __init__(self, window: Window) -> None:
        self.window = window
        self._around = Surroundings(window, lambda thing: stencil_of(thing).is_straight)
        self._settled: dict[Thing, Ink] = {}  # the dimensions, which keep their places

    def __call__(self, thing: Thing) -> Ink:
        """An object with anchors is drawn whole or not at all."""
        return replace(self._settled.get(thing) or self._inked(thing, self.window))

    def all(self, things: Iterable[Thing]) -> dict[Thing, Ink]:
        """In the order given, though the dimensions choose their places in an order of their own."""
        inks = dict.fromkeys(things, Ink())
        for thing in sorted(inks, key=lambda thing: self.stencil(thing).precedence()):
            inks[thing] = self(thing)
        return inks

    def continued(self) -> "Painter":
        """One that goes on from what this has drawn, and leaves this as it is."""
        twin = copy(self)
        twin._around, twin._settled = copy(self._around), dict(self._settled)
        return twin

    def stencil(self, thing: Thing) -> Stencil:
        return stencil_of(thing)(thing, self.window, self._around)

    def _inked(self, thing: Thing, window: Window) -> Ink:
        stencil = stencil_of(thing)(thing, window, self._around)
        if stencil.anchored and not (window.holds(*anchors_of(thing)) and all(map(isfinite, stencil.spots))):
            return Ink()
        ink = stencil.ink()
        if stencil.anchored and window.is_detail and not window.shows(*inked_points(ink.groups)):
            closer = replace(window, slack=0.6 * window.slack)
            return self._inked(thing, closer) if stencil.can_draw_in and window.slack > 0.3 else Ink()
        groups = [replace(group, name=thing.entry.name, step=thing.entry.step) for group in ink.groups]
        has_label = ink.tag and (ink.tag.words or ink.tag.value is not None)
        ink = Ink(groups, ink.tag if has_label else None, ink.solids)
        if stencil.ruling:
            self._around.take(stencil.ruling)
            self._settled[thing] = ink
        return ink


def stencil_of(thing: Thing) -> type[Stencil]:
    """Any shape with no stencil of its own is a curve, which is registered for `Shape`."""
    if isinstance(shape := thing.shape, Mark):
        return STENCILS[traits_of(shape)]
    return STENCILS[type(shape) if type(shape) in STENCILS else Shape]


def anchors_of(thing: Thing) -> tuple[Point, ...]:
    """The points that must be in view for a force or a mark to be drawn."""
    anchored = stencil_of(thing).anchored
    return thing.points[anchored] if anchored else ()


def standing_at(thing: Thing) -> tuple[Point, ...]:
    """The points that a detail view must hold, to hold the object. A curve has none."""
    return thing.points if isinstance(thing.shape, Point | Side) else anchors_of(thing)


def lowest_first(things: Sequence[Thing]) -> list[Thing]:
    """An open circle about a block's pin, such as its friction circle, lies over the block."""
    marks = (thing.shape for thing in things if isinstance(thing.shape, Mark))
    pins = {tuple(map(id, mark.points[0])) for mark in marks if mark.kind in (SLIDER.name, SLOT.name)}

    def depth(thing: Thing) -> Depth:
        is_ring = isinstance(thing.shape, Circle) and tuple(map(id, thing.shape.centre)) in pins
        return Depth.FORCES if is_ring and not thing.style.fill else stencil_of(thing).depth

    return sorted(things, key=lambda thing: (depth(thing), not is_wash(thing)))


def is_wash(thing: Thing) -> bool:
    """A tint with no outline and no hatching is no part, so it hides no line."""
    return thing.weight == "none" and thing.style.fill not in (None, "white") and thing.style.hatch is None


def inked(layer: Layer, *paths: Path, tag: Tag | None = None) -> Ink:
    return Ink([Group(paths, layer)], tag)


def pairs(members: Sequence[Member]) -> Iterator[tuple[Member, Member]]:
    """The first and second, the third and fourth, and so on."""
    return zip(members[::2], members[1::2], strict=False)
