"""One main or detail view, with every label placed once: for the plate, and for all its steps."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import shapely

from geomkit.drawing.canvas.ink import (
    Ink,
    Tag,
    bounds,
    bow,
    corners,
    grown,
    inked_points,
    inside,
    polyline,
    rectangle,
    xy,
)
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.texts import tag_text
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.labels.crowded import is_crowded, place_in_crowd
from geomkit.drawing.labels.placing import Obstacle, Placed, Request, place, place_again
from geomkit.drawing.look import BLACK, WEIGHTS, WHITE
from geomkit.drawing.marks import anchors_of
from geomkit.drawing.page import Box, Contour, Dimension, Group, Lettering, Path, Pen, Run
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.aligned import Room, aligned
from geomkit.drawing.views.crowds import CROWDED, Detail, crowds
from geomkit.drawing.views.painting import Painter, depth, standing_at
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point
from geomkit.text.spans import Span, Text
from geomkit.text.symbols import as_plain

_TOO_SMALL = 4.4  # mm: a dimension or side shorter than this is labelled in its detail alone
_ROUND_A_PIN = 3.2  # mm: a smaller ring would pass for part of the joint
_MORE_ROOM = (0.0, 8.0, 24.0, 60.0)  # mm above and below, tried until the labels fit


@dataclass(eq=False)
class Drawn:
    """An object, or the ring of a `detail`, with its label once that has a place."""

    thing: Thing | None
    ink: Ink
    text: Text = ()
    placed: Placed | None = None
    detail: Detail | None = None
    angle: float = 0.0
    toned: dict[tuple[str, bool, bool], list[Group]] = field(default_factory=dict)  # as sheets have inked it

    @property
    def on_plate(self) -> bool:
        source = self.thing or (self.detail and self.detail.asked)
        return not source or source.on_plate

    def groups(self, size: float, colour: str, backed: bool = False) -> list[Group]:
        """Its ink and its label, which has a white ground if it lies on lines or is to be `backed`."""
        if not self.placed or not self.text:
            return self.ink.groups
        items: list[Path | Lettering] = []
        if self.placed.leader:
            items.append(Path((Contour((Run(self.placed.leader),)),), Pen(colour, WEIGHTS["thin"])))
        if self.placed.on_lines or backed:
            items.append(Path((rectangle(grown(self.placed.box, 0.25)),), None, WHITE))
        *under, last = self.ink.groups
        if isinstance(last.meaning, Dimension):
            last = replace(last, meaning=replace(last.meaning, text=as_plain(self.text)))
        label = Lettering(self.text, self.placed.at, size, colour, self.angle)
        return [*under, replace(last, items=(*last.items, *items, label))]


class Viewport:
    """`box` is the room it takes, and `details` are those ringed on it. It is the `detail`, if it is one."""

    def __init__(
        self,
        window: Window,
        things: Sequence[Thing],
        details: Sequence[Detail],
        box: Box,
        edits: Edits,
        detail: Detail | None = None,
    ) -> None:
        self.window, self.details, self.box, self.detail = window, details, box, detail
        paint = Painter(window)
        self.drawn = [Drawn(each, paint(each)) for each in sorted(things, key=depth) if self._wants(each)]
        self._leave_to_details(things)
        self.drawn = [each for each in self.drawn if each.ink.groups]
        self.drawn += map(self._ring, details)
        for each in self.drawn:
            if each.thing and each.ink.tag:
                each.text = tag_text(each.ink.tag, window.scene)
        self.unlabelled = 0
        self._place_labels()
        self._boxes = self._solids + [each.placed.box for each in self.drawn if each.placed]
        self._edit(edits)

    def colour_of(self, drawn: Drawn) -> str:
        """Of its label. Grey is for lines: lettering stays black."""
        thing = drawn.thing
        return self.window.look.ink(thing.colour) if thing and thing.colour != "grey" else BLACK

    def footprint(self) -> list[shapely.Geometry]:
        """Where the view has ink, as laid out before any edits."""
        lines = [each.points for each in self._lines if len(each.points) > 1]
        return [*map(shapely.LineString, lines), *(shapely.box(*each) for each in self._boxes)]

    def labels_on(self, lines: shapely.Geometry) -> set[Drawn]:
        """Those whose label is level, and lies on the lines."""
        level, boxes = self._level_labels
        return {level[index] for index in boxes.query(lines, "intersects")}

    @cached_property
    def _level_labels(self) -> tuple[list[Drawn], shapely.STRtree]:
        level = {each: each.placed.box for each in self.drawn if each.placed and not each.angle}
        return list(level), shapely.STRtree([shapely.box(*box) for box in level.values()])

    def _wants(self, thing: Thing) -> bool:
        """A mark meant for the details falls back to the main view if none of them holds it."""
        if self.detail or thing.style.view != "details":
            return not self.detail or thing.style.view != "main"
        return bool(anchors_of(thing)) and not self._is_detailed(anchors_of(thing))

    def _is_detailed(self, points: Sequence[Point]) -> bool:
        return any(all(map(detail.holds, points)) for detail in self.details)

    def _leave_to_details(self, things: Sequence[Thing]) -> None:
        """Of a crowd that a detail shows, only the first point is labelled here."""
        if not self.details:
            return
        window, is_detailed = self.window, self._is_detailed
        followers = set()
        for detail in self.details:
            held = [each for each in things if isinstance(each.shape, Point) and detail.holds(each.shape)]
            apart = _TOO_SMALL if detail.asked else CROWDED
            followers |= {id(point) for crowd in crowds(held, window, apart) for point in crowd[1:]}
        for each in self.drawn:
            assert each.thing
            shape = each.thing.shape
            ends = standing_at(each.thing)
            is_small = len(ends) == 2 and abs(window(ends[0]) - window(ends[1])) < _TOO_SMALL
            if id(shape) in followers or (is_small and isinstance(shape, Side) and is_detailed(ends)):
                each.ink.tag = None
            elif is_small and each.thing.style.view != "main" and is_detailed(ends):
                each.ink = Ink()

    def _ring(self, detail: Detail) -> Drawn:
        window = self.window
        low, high = corners(bounds(map(window, detail.points)))
        centre = (low + high) / 2
        edge = min(centre.real - self.box[0], self.box[2] - centre.real) - 0.2
        edge = (
            min(edge, centre.imag - self.box[1] - 0.2, self.box[3] - centre.imag - 0.2)
            if self.detail
            else edge
        )
        is_on_pin = any(
            inside(centre, box) and box[2] - box[0] > 2 for d in self.drawn for box in d.ink.solids
        )
        radius = max(0.3, min(max(abs(high - low) / 2 + 1.7, _ROUND_A_PIN * is_on_pin), edge))
        ring = Path((bow(centre, radius),), Pen(BLACK, WEIGHTS["thin"]))
        anchors = tuple(centre + cmath.rect(radius, -0.8 + turn * 3 * math.tau / 8) for turn in range(8))
        ink = Ink([Group((ring,), "frame")], Tag(detail.numeral, anchors, clearance=0.6))
        return Drawn(None, ink, (Span(detail.numeral, "bold"),), detail=detail)

    def _request(self, drawn: Drawn) -> Request:
        tag, side = drawn.ink.tag, drawn.thing and drawn.thing.style.side
        assert tag
        return Request(
            measure(drawn.text, self.window.look.lettering),
            tuple(map(xy, tag.anchors)),
            tag.clearance,
            cmath.phase(tag.prefer) if tag.prefer else None,
            math.radians(side) if isinstance(side, float) else None,
            tag.always_leader,
        )

    def _place_labels(self) -> None:
        self._lines = [obstacle for each in self.drawn for obstacle in _obstacles(each)]
        self._solids = [box for each in self.drawn for box in each.ink.solids]
        taken = self._write_along_lines()
        labelled = [each for each in self.drawn if each.text and not each.placed]
        requests = [self._request(each) for each in labelled]
        widest = self.box[2] - self.box[0] - 1
        placing, rooms = (place_in_crowd, _MORE_ROOM[-1:]) if is_crowded(requests) else (place, _MORE_ROOM)
        for extra in rooms[: 1 if self.detail else None]:
            limits = grown(self.box, -0.7) if self.detail else grown(self.box, 0, 10 + extra)
            found = placing(requests, lines=self._lines, keep_out=[*self._solids, *taken], bounds=limits)
            if all(
                each.fits or asked.extent.width > widest for each, asked in zip(found, requests, strict=True)
            ):
                break
        for each, placed in zip(labelled, found, strict=True):
            each.placed = placed if placed.fits else None
            self.unlabelled += not placed.fits
        if not self.detail:
            spots = [spot for each in self.drawn for spot in inked_points(each.ink.groups)]
            spots += [corner for each in self.drawn if each.placed for corner in corners(each.placed.box)]
            _, bottom, _, top = grown(bounds(spots or [0j]), 1.0)
            self.box = (self.box[0], bottom, self.box[2], top)

    def _write_along_lines(self) -> list[Box]:
        """The boxes that these values take. They keep well away from points, which need room for labels."""
        limits = grown(self.box, -0.7) if self.detail else grown(self.box, 0, 10)
        room = Room(self._lines, [grown(box, 2.0) for box in self._solids], limits)
        taken: list[Box] = []
        for each in self.drawn:
            if (
                each.text
                and each.thing
                and each.thing.style.side is None
                and (tag := each.ink.tag)
                and tag.along
            ):
                extent = measure(each.text, self.window.look.lettering)
                if found := aligned(tag, extent, room):
                    each.placed, each.angle = found
                    taken.append(grown(each.placed.box, 0.5))
                    room.take(taken[-1])
        return taken

    def _edit(self, edits: Edits) -> None:
        """After the layout, so that only what is edited moves."""
        for each in self.drawn:
            name, tag = each.thing and each.thing.entry.name, each.ink.tag
            if not each.thing or not tag:
                continue
            words = edits.labels.get(name or "", reworded(tag.words, edits))
            if words == tag.words and name not in edits.sides:
                continue
            each.ink.tag = replace(tag, words=words)
            each.text = tag_text(each.ink.tag, self.window.scene)
            if not each.text:
                continue
            request = self._request(each)
            if name in edits.sides:
                request = replace(request, pin=math.radians(edits.sides[name or ""]))
            elif each.placed and len(tag.anchors) == 1:
                request = replace(
                    request, prefer=cmath.phase(sum(corners(each.placed.box)) / 2 - tag.anchors[0])
                )
            others = [other for other in self.drawn if other is not each and other.text and other.placed]
            placed = place_again(
                len(others),
                [*map(self._request, others), request],
                [other.placed for other in others if other.placed],
                lines=self._lines,
                keep_out=self._solids,
                bounds=grown(self.box, -0.7 if self.detail else 0),
            )
            each.placed, each.angle = placed if placed.fits else None, 0.0
            self.unlabelled += not placed.fits


def _obstacles(drawn: Drawn) -> list[Obstacle]:
    found = []
    share = 1.0 if drawn.on_plate else 0.45
    for group in drawn.ink.groups:
        if group.layer == "hatch":
            if rings := [tuple(map(xy, polyline(each))) for each in getattr(group.meaning, "boundary", ())]:
                outer = shapely.Polygon(rings[0])
                holes = tuple(each for each in rings[1:] if outer.contains(shapely.Point(each[0])))
                found.append(Obstacle(rings[0], 0.35 * share, True, holes))
                found += [Obstacle(each, 0.35 * share, True) for each in rings[1:] if each not in holes]
        elif group.layer != "point":
            for path in group.items:
                assert isinstance(path, Path)
                weight = share * (min(2.0, 0.3 + 2.8 * path.pen.width) if path.pen else 2.0)
                found += [Obstacle(tuple(map(xy, polyline(each))), weight) for each in path.contours]
    return found
