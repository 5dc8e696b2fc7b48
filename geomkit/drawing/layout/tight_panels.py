"""A panel for a plate that is short of height: details cropped to their labels, and beside the main view."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

from geomkit.drawing.canvas.ink import bounds, corners, diagonal_of, grown
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window, standard_scale
from geomkit.drawing.layout.blocks import Block, packed, room_under
from geomkit.drawing.layout.panels import DETAIL_GAP, Panel, centred_box
from geomkit.drawing.marks.stencil import standing_at
from geomkit.drawing.page import Box
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.crowds import Cells, Detail
from geomkit.drawing.views.legibility import Legibility
from geomkit.drawing.views.viewport import Viewport
from geomkit.geometry.shapes import Point

# In heights of a capital.
_LEAST_VIEW, _LEAST_FRAME, _NARROW_CELL, _AROUND_POINTS, _HEADING, _FOOTER = 7, 7, 9.5, 1.6, 1.8, 3
_LEAST_SPREAD = 4  # of a detail's points, once its scale is lowered
_MOST_STRETCH = 10  # that a frame is given, to end level with its neighbours


@dataclass(frozen=True)
class Thrift:
    """How a plate saves on its details: it goes `without` some, `halves` the scales, or sets them beside."""

    without: frozenset[Detail] = frozenset()
    halves: bool = False
    is_beside: bool = False


@dataclass(frozen=True)
class Plan:
    """A main view's `window` in a `width`. Each detail has its scale, and some stand `beside` the view."""

    width: float
    window: Window
    scales: tuple[tuple[Detail, float], ...]
    beside: tuple[Detail, ...] = ()
    column: float = 0.0  # the width of those


class TightPanels:
    """Smaller forms of the `usual` panel, without its `dropped` details. They show nothing of the steps.

    They have its details under its numerals, and never any others, so a name means the same at any height.
    """

    def __init__(self, usual: Panel, dropped: Collection[Detail]) -> None:
        self.usual, self.size = usual, usual.look.lettering
        self._views = {v.detail: v for v in usual.plate_details if v.detail and v.detail not in dropped}
        self.details = list(self._views)
        unseen = {thing for thing in usual.things if not thing.on_plate}
        unseen |= _meant_for(dropped, usual.things) - _meant_for(self.details, usual.things)
        self.subject = usual.subject.without(unseen if len(unseen) < len(usual.things) else ())
        self._panels: dict[object, Panel] = {}
        self._closer: dict[object, Viewport] = {}
        self._frame, self._own = cache(self._frame_of), cache(self._things_of)
        self._window = cache(lambda width, most: self.subject.window((width, math.inf), most))

    def scale_in(self, width: float) -> float:
        """At its usual height."""
        return self.subject.window((width, self.subject.height(width))).scale

    @cached_property
    def least_scale(self) -> float:
        """At which its longer side is still some lines of text, and its labels don't swamp it."""
        extent, read = self.subject.extent, self.usual.legibility
        roomy = self.usual.main.window.scale * math.sqrt(read.density / read.greatest_density)
        return max(_LEAST_VIEW * self.size / max(extent.real, extent.imag), roomy)

    def plan(self, width: float, most: float, thrift: Thrift) -> Plan:
        """With a scale of `most` or less. Details stand beside the main view anyway if that costs nothing."""
        kept = [detail for detail in self.details if detail not in thrift.without]
        scales = tuple((d, self._halved[d] if thrift.halves else d.window.scale) for d in kept)
        whole = Plan(width, self._window(width, most), scales)
        sizes = {detail: diagonal_of(corners(self._frame(detail, scale))) for detail, scale in scales}
        room, beside = 2 * whole.window.clip[3] + _FOOTER * self.size, list[Detail]()
        for detail in sorted(kept, key=lambda detail: -round(sizes[detail].imag)):
            if (tall := sizes[detail].imag + _HEADING * self.size + 2) < room or not beside:
                beside.append(detail)
                room -= tall
        column = max((sizes[detail].real for detail in beside), default=width)
        if (rest := width - column - DETAIL_GAP) < 2 * _LEAST_VIEW * self.size:
            return whole
        window = self._window(rest, most)
        if window.slack < whole.window.slack or (window.scale < whole.window.scale and not thrift.is_beside):
            return whole
        return Plan(width, window, scales, tuple(detail for detail in kept if detail in beside), column)

    def panel(self, plan: Plan) -> Panel:
        key = (round(plan.width, 6), plan.window.scale, plan.window.slack, plan.scales, plan.beside)
        if key not in self._panels:
            self._panels[key] = self._panel(plan)
        return self._panels[key]

    def _panel(self, plan: Plan) -> Panel:
        scales, things, edits = dict(plan.scales), self.subject.things, self.usual.edits
        under = {d: self._frame(d, scale) for d, scale in scales.items() if d not in plan.beside}
        cells = self._cells(plan.width, under.values())
        views: dict[Detail, Viewport] = {}

        def closer(details: Iterable[Detail]) -> Iterator[Detail]:
            """Those that are kept. The inner details of one that isn't take its place."""
            for detail in details:
                inner = tuple(closer(detail.inner))
                if detail not in scales:
                    yield from inner
                    continue
                width = cells.holding(_width(under[detail])) if detail in under else plan.column
                views[detail] = self._view(detail, scales[detail], width, inner)
                yield from filter(None, [views[detail].detail])

        ringed = list(closer(self.usual.main.details))
        room = plan.width - (plan.column + DETAIL_GAP if plan.beside else 0)
        main = Viewport(plan.window, things, ringed, centred_box(things, plan.window, room), edits)
        spare = room_under([self.usual.detail_block(views[detail]) for detail in under], cells)
        for detail, more in zip(under, spare, strict=True):
            if 0.1 < more < _MOST_STRETCH * self.size:
                views[detail] = self._taller(views[detail], more)
        ordered, beside = [views[detail] for detail in scales], [views[detail] for detail in plan.beside]
        return Panel(self.subject, plan.width, edits, main, ordered, cells, beside)

    def _view(self, detail: Detail, scale: float, width: float, inner: tuple[Detail, ...]) -> Viewport:
        """In the smallest frame that leaves it as legible as it was. The last resort is its usual one."""
        if (key := (detail, scale, round(width, 6), inner)) in self._closer:
            return self._closer[key]
        usual, box, things = self._views[detail], self._frame(detail, scale), self.subject.things
        before = Legibility.of([usual]).among(self._own(detail))
        low, high = corners(box)
        middle = detail.window.middle + (low + high) / 2 / scale
        for more in (0, 2, 5, math.inf):
            if (height := (high - low).imag + more * self.size) > 2 * detail.window.clip[3] and more:
                height, middle = 2 * detail.window.clip[3], detail.window.middle
            clip = (-width / 2, -height / 2, width / 2, height / 2)
            window = replace(detail.window, middle=middle, scale=scale, clip=clip)
            cropped = replace(detail, window=window, inner=list(inner), held=None)
            view = Viewport(window, things, cropped.inner, clip, self.usual.edits, cropped)
            after = Legibility.of([view])
            if (
                after.keeps_labels_of(before) and after.covering <= before.covering
            ) or middle is detail.window.middle:
                break
        self._closer[key] = view
        return view

    def _taller(self, view: Viewport, more: float) -> Viewport:
        """Unless it then reads worse."""
        assert view.detail
        window = replace(view.window, clip=grown(view.box, 0, more / 2))
        detail = replace(view.detail, window=window)
        taller = Viewport(window, self.subject.things, view.details, window.clip, self.usual.edits, detail)
        before, after = Legibility.of([view]), Legibility.of([taller])
        return taller if after.keeps_labels_of(before) and after.clutter <= before.clutter else view

    def _things_of(self, detail: Detail) -> set[Thing]:
        """Its points, and the marks that it is there to show."""
        points = set(map(id, detail.points))
        dots = (t for t in self.subject.things if isinstance(t.shape, Point) and id(t.shape) in points)
        main = self.usual.main.of_things
        drawn = self._views[detail].of_things
        only_here = (t for t in self.subject.things if t in drawn and not (t in main and main[t].text))
        return {*dots, *(t for t in only_here if standing_at(t) or drawn[t].text)}

    @cached_property
    def _halved(self) -> dict[Detail, float]:
        """Each detail's scale, halved if it then reads as well."""

        def scale(detail: Detail) -> float:
            usual, lower = detail.window.scale, standard_scale(detail.window.scale / 2)
            spread = abs(diagonal_of(map(detail.window, detail.points))) * lower / usual
            has_rings = any(inner.asked for inner in detail.inner)
            if spread < _LEAST_SPREAD * self.size or has_rings or lower < 2 * self.usual.main.window.scale:
                return usual
            before, after = (
                Legibility.of([self._view(detail, own, _width(self._frame(detail, own)), ())])
                for own in (usual, lower)
            )
            is_as_good = after.keeps_labels_of(before.among(self._own(detail)))
            return lower if is_as_good and after.clutter <= before.clutter + 1 else usual

        return {detail: scale(detail) for detail in self.details}

    def _frame_of(self, detail: Detail, scale: float) -> Box:
        """What its points, marks and labels need, about its usual middle."""
        window, drawn = detail.window, self._views[detail].of_things
        own = [drawn[thing] for thing in self._own(detail) if thing in drawn]
        points = [*detail.points, *(point for inner in detail.inner for point in inner.points)]
        points += [point for one in own if one.thing for point in standing_at(one.thing)]
        held = bounds(map(window, points))
        boxes = [grown(held, _AROUND_POINTS * self.size)]
        boxes += [grown(one.placed.box, 1.0) for one in own if one.placed]
        boxes += [
            grown(one.extent, 0.7) for one in own if one.extent and one.thing and standing_at(one.thing)
        ]
        wanted = bounds(corner for box in boxes for corner in corners(box))
        within = (*map(max, wanted[:2], window.clip[:2]), *map(min, wanted[2:], window.clip[2:]))
        left, bottom, right, top = (
            w - h * (1 - scale / window.scale) for w, h in zip(within, held, strict=True)
        )
        untitled = replace(detail, window=replace(window, scale=scale), asked=None)
        heading = measure(self.usual.detail_heading(untitled), self.size).width + 0.2
        across = max(0.0, max(_NARROW_CELL * self.size, heading) - (right - left)) / 2
        return grown(
            (left, bottom, right, top), across, max(0.0, _LEAST_FRAME * self.size - (top - bottom)) / 2
        )

    def _cells(self, width: float, frames: Collection[Box]) -> Cells:
        """The grid in which these take the least height. Of equals, the one with the fewest columns."""

        def height(cells: Cells) -> int:
            heading = _HEADING * self.size
            blocks = [Block(cells.holding(_width(box)), box[3] - box[1] + heading) for box in frames]
            return round(packed(blocks, cells).height / 3)

        most = Cells.across(width, self.size, _NARROW_CELL).count
        least = min(most, Cells.across(width, self.size).count)
        return min((Cells.of(width, count) for count in range(least, most + 1)), key=height)


def _meant_for(details: Collection[Detail], things: Iterable[Thing]) -> set[Thing]:
    marks = (thing for thing in things if thing.style.view == "details" and standing_at(thing))
    return {thing for thing in marks if any(detail.holds(*standing_at(thing)) for detail in details)}


def _width(box: Box) -> float:
    return box[2] - box[0]
