"""The marks of a circle or an arc: its radius, its diameter and its centre lines."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import partial

from geomkit.drawing.canvas.clipping import clipped
from geomkit.drawing.canvas.ink import Ink, Seat, arrowhead, pen_of, run, unit, xy
from geomkit.drawing.look import DASHES
from geomkit.drawing.marks.measure import LABEL_SHARES, STUB, Measure, meaning_of
from geomkit.drawing.marks.pins import Pin, at_ends, turned
from geomkit.drawing.marks.seats import on_line, past_end
from geomkit.drawing.marks.stencil import Stencil, inked
from geomkit.drawing.marks.surroundings import CRAMPED, Ruling
from geomkit.drawing.page import Dimension, Path, Pen
from geomkit.record.marking import CENTRE, DIAMETER, RADIUS

_GAPS = (0.3, 2.0, 4.0, 6.0, 9.0, 12.0, 16.0, 20.0)  # mm from a line's end to a text beyond it
_SLOPES = (45, 135, 225, 315, 30, 150, 210, 330, 60, 120, 240, 300)  # degrees, clear of the centre lines
_PAST_RIM = 2.0  # mm that a centre line runs past its circle
_SHORTEST_CHAIN = 10.001  # mm: a shorter arm would be little more than its first dash


class Radial(Measure, draws=[RADIUS]):
    is_straight = True

    @property
    def sign(self) -> str:
        return "R" if self.is_iso else ""

    def ink(self) -> Ink:
        centre, rim = self.spots
        way, pen, has_value = unit(rim - centre), self.pen, self.mark.value is not None
        if abs(rim - centre) < 1e-6:
            return Ink()
        if is_inside := abs(rim - centre) > 2 * CRAMPED:
            end, anchors, prefer = rim, tuple(rim + (centre - rim) * share for share in LABEL_SHARES), None
            anchors += (rim, centre) if has_value else ()
        else:
            end = rim + way * (STUB if has_value else 6)
            anchors, prefer = (end, end - way), way

        def seats(width: float) -> Iterator[Seat]:
            yield from on_line(centre, rim, width, 2.0) if is_inside else ()
            yield from past_end(end, way, width, _GAPS[is_inside:])
            yield from past_end(centre, -way, width, _GAPS[:3])

        self.ruling = Ruling((centre, end))
        paths = (Path((run(centre, end),), pen), arrowhead(rim, way if is_inside else -way, pen.colour))
        tag = self.tag(anchors, prefer, rim - centre, seats if has_value or self.is_iso else None)
        return self.inked(paths, tag, Dimension("radial", (xy(centre), xy(rim)), xy(anchors[0])))


class Diameter(Measure, draws=[DIAMETER]):
    """Of an arc that doesn't reach its far end, it has one arrow and stops a little past the centre."""

    anchored = slice(1)  # the centre. However small, it is legible without a detail view

    @property
    def sign(self) -> str:
        return "Ø" if self.is_iso or not self.thing.label else ""

    def precedence(self) -> tuple[float, ...]:
        centre, rim, *_ = self.spots
        return () if self.mark.size is not None else (not self.thing.on_plate, 1, round(abs(rim - centre), 6))

    def ink(self) -> Ink:
        centre, given, *_ = self.spots
        if (radius := abs(given - centre)) < 1e-6:
            return Ink()
        way, pen = unit(given - centre), self.pen
        if self.mark.size is None:
            slopes = (cmath.rect(1, math.radians(slope)) for slope in _SLOPES)
            ways = [*(slope for slope in slopes if _reaches(self.spots, slope)), way]
            way = min(ways, key=partial(self._clutter, centre, radius, self.text_width))
        is_whole, is_inside = _reaches(self.spots, -way), radius > CRAMPED
        turn, stub = (1, 0.0) if is_inside else (-1, STUB)
        rim, opposite = centre + way * radius, centre - way * radius
        start = opposite - way * stub if is_whole else centre - way * min(radius / 2, 6.0)
        end = rim + way * stub

        def seats(width: float) -> Iterator[Seat]:
            yield from on_line(centre, rim, width, 2.0) if is_inside else ()
            yield from on_line(centre, start, width, 2.0) if is_inside else ()
            yield from past_end(end, way, width, _GAPS[is_inside:])
            yield from past_end(start, -way, width, _GAPS[is_inside:]) if is_whole else ()

        self.ruling = Ruling((start, end))
        paths = [Path((run(start, end),), pen), arrowhead(rim, way * turn, pen.colour)]
        paths += [arrowhead(opposite, -way * turn, pen.colour)] if is_whole else []
        anchors = ((centre + rim) / 2, end, start) if is_inside else (end, start)
        tag = self.tag(anchors, None if is_inside else way, 2 * radius * way, seats)
        return self.inked(tuple(paths), tag, Dimension("diameter", (xy(opposite), xy(rim)), xy(anchors[0])))

    def pins(self, ink: Ink) -> list[Pin]:
        """Its two ends, and the centre."""
        (centre, given, *_), window = self.mark.points, self.window
        rim = complex(*meaning_of(ink).points[1])
        arm = turned(given - centre, (rim - window(centre)) / (window(given) - window(centre)))
        return [*at_ends(centre - arm, centre + arm), Pin(centre, arm)]

    def _clutter(self, centre: complex, radius: float, width: float, way: complex) -> int:
        """How much is in the way of its line and its text at this slope."""
        around, rim = self.around, centre + way * radius
        start = centre + way * 4 if width + 4 < radius else rim + way * STUB
        end = rim - way * STUB if width + 4 < radius else start + way * (width + 1)
        in_the_way = around.is_on_outline(start, end) + around.dimensions_near(start, end)
        is_taken = any(abs(level) < 0.5 for level in around.levels_beside(centre, way))
        return in_the_way + (3 + 9 * is_taken) * around.is_crowded(2 * centre - rim, rim)


class CentreLines(Stencil, draws=[CENTRE]):
    """Four arms from the centre, so that long dashes cross there. One that meets no arc is short."""

    anchored = slice(1)

    def ink(self) -> Ink:
        (centre, rim, *_), window, paths = self.spots, self.window, []
        pen = pen_of(self.thing, window.look, "thin") or self.thin
        for way in (1, 1j, -1, -1j):
            length = _PAST_RIM + abs(rim - centre) * _reaches(self.spots, way)
            dashes = pen.dashes if self.thing.style.dash else _chain(length)
            arm = (run(centre, centre + way * length),)
            if seen := clipped(arm, window.clip):
                paths.append(Path(seen, Pen(pen.colour, pen.width, dashes)))
        return inked("centre", *paths)

    def pins(self, ink: Ink) -> list[Pin]:
        centre, rim, *_ = self.mark.points
        ways = (way for way in (1, 1j, -1, -1j) if _reaches(self.spots, way))
        return [Pin(centre), *(Pin(centre + turned(rim - centre, way)) for way in ways)]


def _chain(length: float) -> tuple[float, ...]:
    """A chain line's dashes, with the long one fitted so that an arm of this length starts and ends on it."""
    if length < _SHORTEST_CHAIN:
        return ()
    long, *between = DASHES["chain"]
    breaks = max(1, round((length - long) / (long + sum(between)) + 1e-6))
    return (round((length - breaks * sum(between)) / (breaks + 1) + 0.05, 1), *between)


def _reaches(spots: Sequence[complex], way: complex) -> bool:
    """Whether a mark's circle or arc lies in this direction from its centre."""
    centre, _, *ends = spots
    if not ends or centre in ends:
        return True
    start, end = (spot - centre for spot in ends)
    return (cmath.phase(way / start) + 1e-6) % math.tau <= cmath.phase(end / start) % math.tau + 2e-6
