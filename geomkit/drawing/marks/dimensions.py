"""Linear, radial and angular dimensions."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace

from geomkit.drawing.canvas.ink import Ink, Tag, arrowhead, bow, pen_of, readable, run, unit, xy
from geomkit.drawing.canvas.texts import tag_text
from geomkit.drawing.marks.pins import Pin, between
from geomkit.drawing.marks.stencil import Stencil
from geomkit.drawing.page import Dimension, Group, Path, Pen
from geomkit.drawing.type.lettering import measure
from geomkit.geometry.shapes import Point
from geomkit.record.marking import ANGLE, DIMENSION, RADIUS
from geomkit.text.symbols import as_plain

_CRAMPED = 6.0  # mm, under which the arrows go outside
_STUB = 3.6  # mm that the line then runs on, to carry them
_PAST_WITNESS = 1.3  # mm that a witness line runs past the dimension line
_LABEL_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)  # of the line's length, best first


class _Measure(Stencil):
    """A line with arrowheads and a value, which a CAD format writes as a dimension of its own."""

    def label_pin(self, pins: Sequence[Pin], anchor: complex) -> Pin:
        return between(pins[0], pins[1], anchor, self.window)

    @property
    def _pen(self) -> Pen:
        return pen_of(self.thing, self.window.look, "thin") or self.thin

    def _tag(self, anchors: tuple[complex, ...], prefer: complex | None, along: complex = 0j) -> Tag:
        stated_unit = self.mark.unit or self.window.diagram.unit
        return Tag(self.thing.label, anchors, self.mark.value, stated_unit, 0.7, prefer, along=along)

    def _inked(self, paths: tuple[Path, ...], tag: Tag, meaning: Dimension) -> Ink:
        meaning = replace(meaning, text=as_plain(tag_text(tag, self.window.scene)))
        return Ink([Group(paths, "dimension", meaning=meaning)], tag)


class Linear(_Measure, draws=[DIMENSION]):
    can_draw_in = True

    def ink(self) -> Ink:
        (a, b), axis, window = self.spots, self.mark.axis, self.window
        way = unit(b - a if axis is None else (b - a).real if axis == "x" else 1j * (b - a).imag)
        length, rise = xy((b - a) / way)
        if length < 1e-6:
            return Ink()

        def line_at(offset: float) -> tuple[complex, complex]:
            level = max(rise, 0) if offset > 0 else min(rise, 0) if offset else rise / 2
            start = a + 1j * way * (offset + level)
            return start, start + way * length

        size, offset = window.look.lettering, self.mark.size and self.mark.size * window.slack
        if offset is None:
            side = 1 if (((a + b) / 2 - self.around.middle) / way).imag >= 0 else -1
            offsets = [side * (2.8 * size) * window.slack * row for row in (1, 2, 3, -1, 4, 5, -2, 6)]
            offset = offsets[self.around.best(map(line_at, offsets))]
        start, end = line_at(offset)
        self.around.take((start, end))
        pen, turn = self._pen, 1 if length > _CRAMPED else -1
        stub = way * _STUB * (turn < 0)
        witnesses = [
            run(point + unit(foot - point) * 0.9, foot + unit(foot - point) * _PAST_WITNESS)
            for point, foot in ((a, start), (b, end))
            if abs(foot - point) > 1
        ]
        paths = (
            Path((run(start - stub, end + stub),), pen),
            Path(tuple(witnesses), self.thin),
            arrowhead(start, -way * turn, pen.colour),
            arrowhead(end, way * turn, pen.colour),
        )
        anchors = tuple(start + (end - start) * share for share in _LABEL_SHARES)
        # A value stands over its line, as ISO 129 has it, unless the part is too near.
        tag = self._tag(anchors, 1j * way * (-1 if offset < 0 else 1), end - start)
        if measure(tag_text(tag, window.scene), size).width + 2 > length:
            tag = replace(tag, clearance=_PAST_WITNESS + 0.45) if witnesses and turn > 0 else tag
        elif turn > 0 and abs(offset) >= 2 * size:
            tag = replace(tag, prefer=1j * readable(way))
        measured = (a, b) if axis is None else (start, end)
        return self._inked(paths, tag, Dimension("linear", tuple(map(xy, measured)), xy(anchors[0]), ""))

    def pins(self, ink: Ink) -> list[Pin]:
        """The ends of its line, and then the measured points if witness lines join them."""
        axis, window, through = self.mark.axis, self.window, _middle_of_line(ink)
        a, b = feet = self.mark.points
        if axis:
            along = 1 if axis == "x" else 1j
            level = min(a, b, a + (b - a) / 2, key=lambda p: abs(((window(p) - through) / along).imag))
            feet = tuple(Point(p.x, level.y) if axis == "x" else Point(level.x, p.y) for p in (a, b))
        way = feet[1] - feet[0]
        aside = ((through - window(feet[0])) / unit(window.scene.at(way))).imag
        ends = [Pin(foot, way, offset=1j * aside / window.scale) for foot in feet]
        return [*ends, *(Pin(point, way) for point in (a, b) if axis or abs(aside) > 1)]


class Radial(_Measure, draws=[RADIUS]):
    is_straight = True

    def ink(self) -> Ink:
        centre, rim = self.spots
        way, pen = unit(rim - centre), self._pen
        if abs(rim - centre) < 1e-6:
            return Ink()
        if abs(rim - centre) > 2 * _CRAMPED:
            paths = (Path((run(centre, rim),), pen), arrowhead(rim, way, pen.colour))
            anchors, prefer = tuple(rim + (centre - rim) * share for share in _LABEL_SHARES), None
        else:
            paths = (Path((run(centre, rim + 6 * way),), pen), arrowhead(rim, -way, pen.colour))
            anchors, prefer = (rim + 6 * way, rim + 5 * way), way
        meaning = Dimension("radial", (xy(centre), xy(rim)), xy(anchors[0]), "")
        return self._inked(paths, self._tag(anchors, prefer, rim - centre), meaning)


class Angular(_Measure, draws=[ANGLE]):
    anchored = slice(1, 2)  # the vertex

    def ink(self) -> Ink:
        a, vertex, b = self.spots
        arms = a - vertex, b - vertex
        shorter, longer = sorted(map(abs, arms))
        if shorter < 1e-6 or (sweep := cmath.phase(arms[1] / arms[0]) % math.tau) < 1e-9:
            return Ink()
        asked = self.mark.size and min(self.mark.size * self.window.look.narrowing, max(longer, 9.0))
        radius = asked or max(6.0, min(max(9.0, 8 / sweep), 0.75 * (shorter if shorter > 12 else longer)))
        start, pen = cmath.phase(arms[0]), self._pen
        turn = 1 if radius * sweep > _CRAMPED else -1
        stub, lean = _STUB / radius * (turn < 0), min(1.2 / radius, 0.5) * turn

        def at(angle: float) -> complex:
            return vertex + cmath.rect(radius, start + angle)

        reach = radius + _PAST_WITNESS
        witnesses = [run(vertex + arm, vertex + unit(arm) * reach) for arm in arms if abs(arm) < radius]
        witnesses += [
            run(vertex + unit(arm) * 2, vertex + unit(arm) * reach)
            for arm in arms
            if abs(arm) >= radius and not self.around.is_ruled(vertex, vertex + unit(arm) * radius)
        ]
        paths = (
            Path((bow(vertex, radius, start - stub, sweep + 2 * stub), *witnesses), pen),
            arrowhead(at(0), -1j * turn * (at(lean) - vertex), pen.colour),
            arrowhead(at(sweep), 1j * turn * (at(sweep - lean) - vertex), pen.colour),
        )
        anchors = tuple(at(sweep * share) for share in _LABEL_SHARES)
        meaning = Dimension("angular", (xy(vertex), xy(a), xy(b)), xy(anchors[0]), "")
        return self._inked(paths, self._tag(anchors, anchors[0] - vertex), meaning)

    def pins(self, ink: Ink) -> list[Pin]:
        """The ends of its arc, its vertex, and the end of any arm that a witness line lengthens."""
        (a, vertex, b), window = self.mark.points, self.window
        radius = abs(_middle_of_line(ink) - window(vertex)) / window.scale
        short = [end for end in (a, b) if abs(window(end) - window(vertex)) < radius * window.scale - 4]
        on_arc = [Pin(vertex, end - vertex, offset=radius) for end in (a, b)]
        return [*on_arc, Pin(vertex), *(Pin(end, end - vertex) for end in short)]

    def label_pin(self, pins: Sequence[Pin], anchor: complex) -> Pin:
        a, vertex, b = self.mark.points
        bisector = ((a - vertex).unit() - (b - vertex).unit()).turned()
        return Pin(vertex, bisector).moved(anchor, self.window)


def _middle_of_line(ink: Ink) -> complex:
    meaning = ink.groups[0].meaning
    assert isinstance(meaning, Dimension)
    return complex(*meaning.through)
