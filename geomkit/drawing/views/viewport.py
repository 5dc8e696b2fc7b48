"""One main or detail view, with every label placed once: for the plate, and for all its steps."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import shapely

from geomkit.drawing.canvas import ink
from geomkit.drawing.canvas.ink import Ink, Tag, bounds, corners, grown, xy
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.texts import tag_text
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.edits import Edits, label_of
from geomkit.drawing.labels.crowded import is_crowded, place_in_crowd
from geomkit.drawing.labels.placing import Obstacle, Placed, Request, beside, place, place_again
from geomkit.drawing.look import BLACK, THIN, WEIGHTS, WHITE
from geomkit.drawing.marks.stencil import Painter, anchors_of, lowest_first, standing_at
from geomkit.drawing.page import Box, Dimension, Group, Hatch, Lettering, Path, Pen, stroke
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.aligned import Room, text_corners
from geomkit.drawing.views.crowds import CROWDED, Detail, crowds
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point
from geomkit.text.spans import Text, bold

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
        return self.thing.on_plate if self.thing else not self.detail or self.detail.on_plate

    @cached_property
    def unlabelled(self) -> "Drawn":
        return Drawn(self.thing, self.ink)

    @cached_property
    def obstacles(self) -> list[Obstacle]:
        return list(_obstacles(self))

    @cached_property
    def extent(self) -> Box | None:
        """Of its ink, without its label."""
        spots = ink.inked_points(self.ink.groups)
        return bounds(spots) if spots else None

    def groups(self, size: float, colour: str, backed: bool = False) -> list[Group]:
        """Its ink and its label, which has a white ground if it lies on lines or is to be `backed`."""
        if not self.placed or not self.text:
            return self.ink.groups
        items: list[Path | Lettering] = []
        if self.placed.leader:
            items.append(stroke(Pen(colour, WEIGHTS["thin"]), self.placed.leader))
        if self.placed.on_lines and self.angle:
            ground = text_corners(
                complex(*self.placed.at), cmath.rect(1, self.angle), measure(self.text, size), 0.4
            )
            items.append(Path((ink.run(*ground, closed=True),), None, WHITE))
        elif self.placed.on_lines or backed:
            items.append(Path((ink.rectangle(grown(self.placed.box, 0.25)),), None, WHITE))
        *under, last = self.ink.groups
        if isinstance(last.meaning, Dimension):
            last = replace(
                last, meaning=replace(last.meaning, text=self.text, leader=self.placed.leader or ())
            )
        label = Lettering(self.text, self.placed.at, size, colour, self.angle)
        return [*under, replace(last, items=(*last.items, *items, label))]


class Viewport:
    """`box` is the room it takes, and `details` are those ringed on it. A main view has no `detail`.

    If not `labelled`, it is left to each sheet to label what it needs.
    """

    def __init__(
        self,
        window: Window,
        things: Sequence[Thing],
        details: Sequence[Detail],
        box: Box,
        edits: Edits,
        detail: Detail | None = None,
        *,
        labelled: bool = True,
    ) -> None:
        self.window, self.details, self.box, self.detail = window, details, box, detail
        self._edits = edits
        self._painter = Painter(window)
        inks = self._painter.all(filter(self._wants, lowest_first(things)))
        if details:
            self._leave_to_details(things, inks)
        self.drawn = [
            Drawn(thing, inked, tag_text(inked.tag, window.scene) if inked.tag and labelled else ())
            for thing, inked in inks.items()
            if inked.groups
        ]
        self.drawn += map(self._ring, details)
        self._lines = [obstacle for drawn in self.drawn for obstacle in drawn.obstacles]
        self._solids = [box for drawn in self.drawn for box in drawn.ink.solids]
        self.unlabelled = 0
        self._place_labels()
        if not detail:
            _, bottom, _, top = grown(bounds(self.covered() or [0j]), 1.0)
            self.box = (box[0], bottom, box[2], top)
        on_plate = [drawn for drawn in self.drawn if drawn.on_plate]
        self._boxes = [box for drawn in on_plate for box in drawn.ink.solids]
        self._boxes += [drawn.placed.box for drawn in on_plate if drawn.placed]
        if labelled:
            self._edit(edits)

    def completed(
        self, shown: Sequence[Drawn], needed: Iterable[Thing], rings: Sequence[Detail]
    ) -> list[Drawn]:
        """What a sheet shows, with the `needed` things drawn and labelled, and its close-ups ringed.

        The labels that have a place keep it, and the others keep clear of what is shown. Only the label of a
        polygon's short side, which stands just where its ring goes, makes way.
        """
        present, paint = {drawn.thing: drawn for drawn in shown}, self._painter.continued()
        added = []
        for thing in needed:
            if not ((old := present.get(thing)) and old.placed) and (inked := paint(thing)).groups:
                tag = inked.tag and replace(inked.tag, words=edited_label(thing, inked.tag, self._edits))
                if tag or not old:
                    present[thing] = Drawn(
                        thing, replace(inked, tag=tag), tag_text(tag, self.window.scene) if tag else ()
                    )
                    added.append(present[thing])
        added += (ringed := list(map(self._ring, rings)))
        for side, old in present.items():
            if side and isinstance(side.shape, Side) and old.placed and _is_crossed(old.placed, ringed):
                present[side] = Drawn(side, old.ink, old.text)
                added.append(present[side])
        every = [*present.values(), *ringed]
        if labelled := [drawn for drawn in added if drawn.text]:
            solids = [box for drawn in every for box in drawn.ink.solids]
            requests = [_among(self._request(drawn), solids) for drawn in labelled]
            taken = [*solids, *(drawn.placed.box for drawn in every if drawn.placed)]
            lines = [obstacle for drawn in every for obstacle in drawn.obstacles]
            lines += _leaders(every)
            placing = place_in_crowd if is_crowded(requests) else place
            found = placing(requests, lines=lines, keep_out=taken, bounds=self._limits(_MORE_ROOM[1]))
            for drawn, placed in zip(labelled, found, strict=True):
                drawn.placed = placed if placed.fits else None
        return every

    def colour_of(self, drawn: Drawn) -> str:
        """Of its label. Grey is for lines: lettering stays black."""
        thing = drawn.thing
        return self.window.look.ink(thing.colour) if thing and thing.colour != "grey" else BLACK

    def covered(self) -> list[complex]:
        """Points along all its ink, and the corners of its labels."""
        spots = [spot for drawn in self.drawn for spot in ink.inked_points(drawn.ink.groups)]
        boxes = (drawn.placed.box for drawn in self.drawn if drawn.placed)
        return spots + [corner for box in boxes for corner in corners(box)]

    def footprint(self) -> list[shapely.Geometry]:
        """Where the view has ink on the plate, as laid out before any edits."""
        obstacles = (line for drawn in self.drawn if drawn.on_plate for line in drawn.obstacles)
        lines = [line.points for line in obstacles if len(line.points) > 1]
        return [*map(shapely.LineString, lines), *(shapely.box(*box) for box in self._boxes)]

    @cached_property
    def of_things(self) -> dict[Thing, Drawn]:
        return {drawn.thing: drawn for drawn in self.drawn if drawn.thing}

    def _wants(self, thing: Thing) -> bool:
        """A mark meant for the details falls back to the main view if none of them holds it."""
        if self.detail or thing.style.view != "details":
            is_dot = isinstance(thing.shape, Point) and self.detail and self.detail.is_close_up
            return not self.detail or thing.style.view != "main" or bool(is_dot)
        return bool(anchors_of(thing)) and not self._is_detailed(anchors_of(thing))

    def _is_detailed(self, points: Sequence[Point]) -> bool:
        return any(detail.holds(*points) for detail in self.details)

    def _leave_to_details(self, things: Sequence[Thing], inks: dict[Thing, Ink]) -> None:
        """Of a crowd that a detail shows, only the first point is labelled here. Tiny marks are left out."""
        window, followers = self.window, set()
        for detail in self.details:
            held = [thing for thing in things if isinstance(thing.shape, Point) and detail.holds(thing.shape)]
            apart = _TOO_SMALL if detail.asked else CROWDED
            followers |= {id(point) for crowd in crowds(held, window, apart) for point in crowd[1:]}
        for thing, inked in inks.items():
            ends = standing_at(thing)
            is_small = len(ends) == 2 and abs(window(ends[0]) - window(ends[1])) < _TOO_SMALL
            is_left = is_small and self._is_detailed(ends)
            if id(thing.shape) in followers or (is_left and isinstance(thing.shape, Side)):
                inked.tag = None
            elif is_left and thing.style.view != "main":
                inks[thing] = Ink()

    def _ring(self, detail: Detail) -> Drawn:
        low, high = corners(bounds(map(self.window, detail.points)))
        centre, (left, bottom, right, top) = (low + high) / 2, self.box
        room = min(centre.real - left, right - centre.real)
        if self.detail:  # only a main view grows in height to hold its ink
            room = min(room, centre.imag - bottom, top - centre.imag)
        solids = (box for drawn in self.drawn for box in drawn.ink.solids)
        is_on_pin = any(ink.inside(centre, box) and box[2] - box[0] > 2 for box in solids)
        radius = max(0.3, min(max(abs(high - low) / 2 + 1.7, _ROUND_A_PIN if is_on_pin else 0), room - 0.2))
        ring = Path((ink.bow(centre, radius),), THIN)
        anchors = tuple(centre + cmath.rect(radius, -0.8 + turn * 3 * math.tau / 8) for turn in range(8))
        tag = Tag(detail.numeral, anchors, clearance=0.6)
        return Drawn(None, Ink([Group((ring,), "frame")], tag), bold(detail.numeral), detail=detail)

    def _request(self, drawn: Drawn, edited_side: float | None = None) -> Request:
        tag, side = (
            drawn.ink.tag,
            drawn.thing and drawn.thing.style.side if edited_side is None else edited_side,
        )
        assert tag
        pin = math.radians(side) if isinstance(side, float | int) else None
        extent = measure(drawn.text, self.window.look.lettering)
        if tag.centred and pin is None:
            foot = tag.anchors[0] - 1j * ((extent.ascent + extent.descent) / 2 + tag.clearance)
            return Request(extent, (xy(foot),), tag.clearance, pin=math.pi / 2)
        return Request(
            extent,
            tuple(map(xy, tag.anchors)),
            tag.clearance,
            cmath.phase(tag.prefer) if tag.prefer else None,
            beside(pin, tag.astride) if tag.astride and pin is not None else pin,
            tag.always_leader,
            bool(tag.astride) or tag.value is not None,
        )

    def _place_labels(self) -> None:
        taken = self._write_along_lines()
        labelled = [drawn for drawn in self.drawn if drawn.text and not drawn.placed]
        if self.detail and not self.detail.is_close_up:  # in so little room, the plate's labels choose first
            self._place([drawn for drawn in labelled if drawn.on_plate], taken)
            taken += [drawn.placed.box for drawn in labelled if drawn.placed]
            self._lines += _leaders(labelled)
            labelled = [drawn for drawn in labelled if not drawn.on_plate]
        self._place(labelled, taken)

    def _place(self, labelled: Sequence[Drawn], taken: Sequence[Box]) -> None:
        requests = [self._request(drawn) for drawn in labelled]
        widest = self.box[2] - self.box[0] - 1
        placing, rooms = (place_in_crowd, _MORE_ROOM[-1:]) if is_crowded(requests) else (place, _MORE_ROOM)
        for extra in rooms[: 1 if self.detail else None]:
            limits = self._limits(10 + extra)
            found = placing(requests, lines=self._lines, keep_out=[*self._solids, *taken], bounds=limits)
            missed = (asked for asked, placed in zip(requests, found, strict=True) if not placed.fits)
            if all(asked.extent.width > widest for asked in missed):
                break
        for drawn, placed in zip(labelled, found, strict=True):
            drawn.placed = placed if placed.fits else None
            self.unlabelled += not placed.fits and (drawn.on_plate or not self.detail)

    def _limits(self, spare: float) -> Box:
        """Where labels may stand: inside a detail's frame, or up to `spare` above and below a main view."""
        return grown(self.box, -0.7) if self.detail else grown(self.box, 0, spare)

    def _write_along_lines(self) -> list[Box]:
        """The boxes that these values take. They keep well away from points, which need room for labels."""
        room = Room(self._lines, [grown(box, 2.0) for box in self._solids], self._limits(10))
        for drawn in self.drawn:
            drawn.placed, drawn.angle = self._along_its_line(drawn, room) or (None, 0.0)
        self._lines += _leaders(self.drawn)
        return room.written

    def _along_its_line(self, drawn: Drawn, room: Room) -> tuple[Placed, float] | None:
        thing, tag, look = drawn.thing, drawn.ink.tag, self.window.look
        if not (thing and thing.style.side is None and tag and drawn.text):
            return None
        only_above = look.dimensions == "iso" and tag.seats is not None
        is_aligned = only_above or (tag.along and tag.value is not None)
        return (
            room.write(tag, measure(drawn.text, look.lettering), only_above=only_above)
            if is_aligned
            else None
        )

    def _edit(self, edits: Edits) -> None:
        """After the layout, so that only what is edited moves."""
        for drawn in self.drawn:
            if (thing := drawn.thing) and (tag := drawn.ink.tag):
                words, side = edited_label(thing, tag, edits), edits.sides.get(thing.entry.name or "")
                if words != tag.words or side is not None:
                    self._relabel(drawn, replace(tag, words=words), side)

    def _relabel(self, drawn: Drawn, tag: Tag, side: float | None) -> None:
        drawn.ink.tag, drawn.text = tag, tag_text(tag, self.window.scene)
        if not drawn.text:
            return
        request = self._request(drawn, side)
        if side is None and drawn.placed and len(tag.anchors) == 1:
            middle = sum(corners(drawn.placed.box)) / 2
            request = replace(request, prefer=cmath.phase(middle - tag.anchors[0]))
        others = {d: d.placed for d in self.drawn if d is not drawn and d.text and d.placed}
        lines = [line for line in self._lines if not drawn.placed or line.points != drawn.placed.leader]
        taken = [*self._solids, *(placed.box for placed in others.values())]
        if side is None and (aligned := self._along_its_line(drawn, Room(lines, taken, self._limits(0)))):
            drawn.placed, drawn.angle = aligned
            return
        requests, places = [*map(self._request, others), request], list(others.values())
        placed = place_again(
            len(others), requests, places, lines=self._lines, keep_out=self._solids, bounds=self._limits(0)
        )
        drawn.placed, drawn.angle = placed if placed.fits else None, 0.0
        self.unlabelled += not placed.fits


def _leaders(every: Iterable[Drawn]) -> list[Obstacle]:
    return [Obstacle(drawn.placed.leader, 2.0) for drawn in every if drawn.placed and drawn.placed.leader]


def _is_crossed(placed: Placed, rings: Iterable[Drawn]) -> bool:
    lines = (shapely.LineString(line.points) for ring in rings for line in ring.obstacles)
    return any(map(shapely.box(*placed.box).intersects, lines))


def _among(request: Request, solids: Iterable[Box]) -> Request:
    """Beside another dot, only a leader says which point is meant."""
    near = (
        box
        for box in solids
        if box[2] - box[0] < 2 and ink.inside(complex(*request.anchors[0]), grown(box, 2))
    )
    return (
        replace(request, always_leader=True) if request.anchors[1:] == () and len(list(near)) > 1 else request
    )


def edited_label(thing: Thing, tag: Tag, edits: Edits) -> str:
    return label_of(thing.entry.name, tag.words, edits)


def _obstacles(drawn: Drawn) -> Iterator[Obstacle]:
    """What a label should keep off. Hatching, thin lines and what only a step shows count for less."""
    share = 1.0 if drawn.on_plate else 0.45
    for group in drawn.ink.groups:
        if isinstance(group.meaning, Hatch):
            first, *rest = map(ink.route, group.meaning.boundary)
            outer = shapely.Polygon(first)
            holes = tuple(ring for ring in rest if outer.contains(shapely.Point(ring[0])))
            yield Obstacle(first, 0.35 * share, True, holes)
            yield from (Obstacle(ring, 0.35 * share, True) for ring in rest if ring not in holes)
        elif group.layer not in ("hatch", "point"):
            for path in ink.paths_in([group]):
                weight = share * (min(2.0, 0.3 + 2.8 * path.pen.width) if path.pen else 2.0)
                width = path.pen.width if path.pen else 0.0
                yield from (Obstacle(ink.route(contour), weight, width=width) for contour in path.contours)
