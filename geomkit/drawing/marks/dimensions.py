"""Linear and angular dimensions."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from geomkit.drawing.canvas.ink import Ink, Seat, arrowhead, bow, readable, run, unit, xy
from geomkit.drawing.marks.measure import EXTENSION_GAP, LABEL_SHARES, OVERSHOOT, STUB, Measure, meaning_of
from geomkit.drawing.marks.pins import Pin, turned
from geomkit.drawing.marks.seats import on_arc, on_line, past_end
from geomkit.drawing.marks.stacking import Span, stacked_level
from geomkit.drawing.marks.surroundings import CRAMPED
from geomkit.drawing.page import Dimension, Path
from geomkit.geometry.shapes import Point
from geomkit.record.marking import ANGLE, DIMENSION

_PITCH = 2.8  # from one row of dimensions to the next, in heights of a capital


class Linear(Measure, draws=[DIMENSION]):
    can_draw_in = True

    def precedence(self) -> tuple[float, ...]:
        """After those with an offset of their own, the shortest first."""
        return () if self.mark.size is not None else (not self.thing.on_plate, 0, round(self._span.length, 6))

    def ink(self) -> Ink:
        span, window, size = self._span, self.window, self.window.look.lettering
        if span.length < 1e-6:
            return Ink()
        if self.mark.size is None:
            level = stacked_level(span, self.around, _PITCH * size * window.slack)
        else:
            level = span.level_of(self.mark.size * window.slack)
        self.ruling = span.ruling(level)
        (start, end), way, pen = self.ruling.line, span.way, self.pen
        turn = 1 if span.length > CRAMPED else -1
        stub = way * STUB * (turn < 0)
        extensions = [
            run(point + unit(foot - point) * EXTENSION_GAP, foot + unit(foot - point) * OVERSHOOT)
            for point, foot in self.ruling.extensions
            if abs(foot - point) > 1
        ]
        paths = (
            Path((run(start - stub, end + stub),), pen),
            Path(tuple(extensions), self.thin),
            arrowhead(start, -way * turn, pen.colour),
            arrowhead(end, way * turn, pen.colour),
        )
        anchors = tuple(start + (end - start) * share for share in LABEL_SHARES)
        offset = level - min(max(level, min(span.rise, 0)), max(span.rise, 0))
        tag = self.tag(anchors, 1j * way * (-1 if offset < 0 else 1), end - start)
        if self.is_iso:
            tag = replace(tag, anchors=(*anchors, start, end), seats=partial(_iso_seats, start, end))
        # A value stands over its line, as ISO 129 has it, unless the part is too near.
        if self.text_width + 2 > span.length:
            tag = replace(tag, clearance=OVERSHOOT + 0.45) if extensions and turn > 0 else tag
        elif turn > 0 and abs(offset) >= 2 * size - 1e-6:
            tag = replace(tag, prefer=1j * readable(way))
        meaning = Dimension("linear", (xy(span.a), xy(span.b)), xy(anchors[0]), slope=cmath.phase(way))
        return self.inked(paths, tag, meaning)

    def pins(self, ink: Ink) -> list[Pin]:
        """The ends of its line, and then the measured points if extension lines join them."""
        axis, window, through = self.mark.axis, self.window, complex(*meaning_of(ink).through)
        a, b = feet = self.mark.points
        if axis:
            along = 1 if axis == "x" else 1j
            level = min(a, b, a + (b - a) / 2, key=lambda p: abs(((window(p) - through) / along).imag))
            feet = tuple(Point(p.x, level.y) if axis == "x" else Point(level.x, p.y) for p in (a, b))
        way = feet[1] - feet[0]
        aside = ((through - window(feet[0])) / unit(window.scene.at(way))).imag
        ends = [Pin(foot, way, offset=1j * aside / window.scale) for foot in feet]
        return [*ends, *(Pin(point, way) for point in (a, b) if axis or abs(aside) > 1)]

    @property
    def _span(self) -> Span:
        (a, b), axis = self.spots, self.mark.axis
        if axis is None:
            return Span(a, b, unit(b - a))
        along = 1 if axis == "x" else 1j  # even if they are level, and it measures nothing
        return Span(a, b, complex(along * math.copysign(1, ((b - a) / along).real)))


def _iso_seats(start: complex, end: complex, width: float) -> Iterator[Seat]:
    """Between the extension lines, or else past the right or upper one, or else past the other."""
    way, is_cramped = readable(end - start), abs(end - start) <= CRAMPED
    first, last = (start, end) if ((end - start) / way).real > 0 else (end, start)
    yield from on_line(start, end, width, 0.6)
    for gap in (0.0, 2.5, 5.0):
        for tip, outward in ((last, way), (first, -way)):
            yield from past_end(
                tip + outward * STUB * is_cramped, outward, width, (gap + 1.5 * (not is_cramped),)
            )


class Angular(Measure, draws=[ANGLE]):
    anchored = slice(1, 2)  # the vertex

    def ink(self) -> Ink:
        a, vertex, b = self.spots
        arms = a - vertex, b - vertex
        shorter, longer = sorted(map(abs, arms))
        if shorter < 1e-6 or (sweep := cmath.phase(arms[1] / arms[0]) % math.tau) < 1e-9:
            return Ink()
        asked = self.mark.size and min(self.mark.size * self.window.look.narrowing, max(longer, 9.0))
        radius = asked or max(6.0, min(max(9.0, 8 / sweep), 0.75 * (shorter if shorter > 12 else longer)))
        start, pen = cmath.phase(arms[0]), self.pen
        turn = 1 if radius * sweep > CRAMPED else -1
        stub, lean = STUB / radius * (turn < 0), min(1.2 / radius, 0.5) * turn

        def at(angle: float) -> complex:
            return vertex + cmath.rect(radius, start + angle)

        reach = radius + OVERSHOOT
        extensions = [run(vertex + arm, vertex + unit(arm) * reach) for arm in arms if abs(arm) < radius]
        extensions += [
            run(vertex + unit(arm) * 2, vertex + unit(arm) * reach)
            for arm in arms
            if abs(arm) >= radius and not self.around.is_ruled(vertex, vertex + unit(arm) * radius)
        ]
        paths = (
            Path((bow(vertex, radius, start - stub, sweep + 2 * stub), *extensions), pen),
            arrowhead(at(0), -1j * turn * (at(lean) - vertex), pen.colour),
            arrowhead(at(sweep), 1j * turn * (at(sweep - lean) - vertex), pen.colour),
        )
        anchors = tuple(at(sweep * share) for share in LABEL_SHARES)
        meaning = Dimension("angular", (xy(vertex), xy(a), xy(b)), xy(anchors[0]))
        text_reach = 1 + 1.5 * self.window.look.lettering / radius
        self.around.keep_off((vertex, vertex + (spot - vertex) * text_reach) for spot in anchors[::3])
        is_aligned = self.is_iso and self.mark.value is not None
        seats = partial(on_arc, vertex, radius, start + sweep / 2, sweep) if is_aligned else None
        return self.inked(paths, self.tag(anchors, anchors[0] - vertex, seats=seats), meaning)

    def pins(self, ink: Ink) -> list[Pin]:
        """The ends of its arc, its vertex, and the end of any arm that an extension line lengthens."""
        (a, vertex, b), window = self.mark.points, self.window
        radius = abs(complex(*meaning_of(ink).through) - window(vertex)) / window.scale
        short = [end for end in (a, b) if abs(window(end) - window(vertex)) < radius * window.scale - 4]
        at_arrows = [Pin(vertex, end - vertex, offset=radius) for end in (a, b)]
        return [*at_arrows, Pin(vertex), *(Pin(end, end - vertex) for end in short)]

    def label_pin(self, pins: Sequence[Pin], anchor: complex) -> Pin:
        a, vertex, b = self.mark.points
        way = ((a - vertex).unit() - (b - vertex).unit()).turned()  # the bisector
        if self.is_iso:  # a text along the arc turns with the tangent there
            way = turned(way, 1j * unit(anchor - self.window(vertex)) / unit(self.window.scene.at(way)))
        return Pin(vertex, way).moved(anchor, self.window)
