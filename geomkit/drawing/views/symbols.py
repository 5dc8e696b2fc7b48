"""Marks that have a fixed size on the paper: arrows, pins, supports, and the marks of geometry."""

import cmath
import math
from collections.abc import Callable

from geomkit.drawing.canvas.clipping import clipped
from geomkit.drawing.canvas.ink import Ink, Tag, arrowhead, bow, box_about, inside, pen_of, run, unit
from geomkit.drawing.canvas.outlines import smoothed, spots_along
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WEIGHTS, WHITE
from geomkit.drawing.page import Contour, Group, Layer, Path, Pen
from geomkit.exact import Real
from geomkit.geometry.loads import Force
from geomkit.record.marks import Mark

_FORCE, _HEAD, _PIN = 14.0, 3.2, 1.1  # mm


class Symbols:
    """Draws one object's symbol. Each kind of mark has the method of its name."""

    def __init__(self, thing: Thing, window: Window) -> None:
        self.thing, self.window, self.colour = thing, window, window.look.ink(thing.colour)
        self.thin = Pen(self.colour, WEIGHTS["thin"])
        self.medium = pen_of(thing, window.look, "medium")

    def of_mark(self, mark: Mark) -> Ink:
        draw: Callable[..., Ink] = getattr(self, mark.kind.replace(" ", "_"))
        return draw(mark, *map(self.window, mark.points))

    def force(self, force: Force) -> Ink:
        """Not to scale: the force polygon is."""
        at, vector = self.window(force.point), self.window.scene.at(force.vector)
        if not vector:
            return Ink()
        way = unit(vector)
        tail = at - way * (_FORCE + 0.7) if self.thing.style.push else at
        ink = self.shaft(tail, tail + way * _FORCE)
        far, outward = (tail, -way) if self.thing.style.push else (tail + way * _FORCE, way)
        ink.tag = Tag(
            self.thing.label, tuple(far - outward * d for d in (0, 2.5, 5)), clearance=1.1, prefer=outward
        )
        return ink

    def shaft(self, tail: complex, head: complex, value: Real | None = None, unit_name: str = "") -> Ink:
        """An arrow drawn to scale, labelled beside its middle."""
        length, way = abs(head - tail), unit(head - tail)
        size = min(_HEAD, 0.85 * length)
        line = (
            clipped([run(tail, head - way * size * 0.8)], self.window.clip) if self.window.is_detail else None
        )
        line = (run(tail, head - way * size * 0.8),) if line is None else line
        items = [Path(line, pen_of(self.thing, self.window.look))] * (length > 1e-6 and bool(line))
        if self.thing.layer == "dimension" and items:
            items = [Path(line, self.medium)]
        if items and (not self.window.is_detail or inside(head, self.window.clip)):
            items.append(arrowhead(head, way, self.colour, size, 0.21))
        if not line:
            return Ink()
        anchors = spots_along(line, (0.5, 0.35, 0.65, 0.2, 0.8))
        outward = 1j * way * (1 if (anchors[0] / way).imag >= 0 else -1)
        return self._ink(
            items,
            "force",
            Tag(
                self.thing.label,
                anchors,
                value,
                unit_name,
                1.0,
                outward,
                along=head - tail,
            ),
        )

    def turning(self, centre: complex, sense: Real, through: complex | None = None) -> Ink:
        turn = self.window.scene.number(sense)
        if not turn:
            return Ink()
        turn, radius = math.copysign(1, turn), 5.0 if through is None else max(abs(through - centre), 3)
        middle = math.pi / 2 if through is None else cmath.phase(through - centre)
        sweep = turn * (4.0 if through is None else min(18 / radius, 4.0))
        start, neck = middle - sweep / 2, sweep - turn * 2.4 / radius

        def at(angle: float) -> complex:
            return centre + cmath.rect(radius, start + angle)

        items = [
            Path((bow(centre, radius, start, neck),), self.medium),
            arrowhead(at(sweep), at(sweep) - at(neck), self.colour, 2.8, 0.22),
        ]
        anchors = tuple(at(sweep * share) for share in (0.5, 0.3, 0.7, 0.1, 0.9))
        aside = (centre - anchors[0]) * (1 if radius > 12 else -1)  # a small arrow has no room within it
        return self._ink(items, "force", Tag(self.thing.label, anchors, clearance=1.2, prefer=aside))

    def arrow(self, mark: Mark, tail: complex, head: complex) -> Ink:
        return self.shaft(tail, head, mark.value, mark.unit)

    def rotation(self, mark: Mark, centre: complex, through: complex | None = None) -> Ink:
        assert mark.value is not None
        return self.turning(centre, mark.value, through)

    def load(self, mark: Mark, *ends: complex) -> Ink:
        tails = ends[::2]
        arrows = [
            (tail, head) for tail, head in zip(tails, ends[1::2], strict=True) if abs(head - tail) > 0.05
        ]
        distinct = list(dict.fromkeys(tails))
        envelope = smoothed(distinct, closed=False) if len(distinct) > 2 else distinct
        items = [Path((run(*envelope), *(run(*each) for each in arrows)), self.thin)]
        items += [arrowhead(b, b - a, self.colour, min(2.0, abs(b - a)), 0.2) for a, b in arrows]
        by_length = sorted(arrows, key=lambda each: -round(abs(each[1] - each[0]), 6))
        anchors = tuple(tail for tail, _ in by_length[:5]) or tails
        away = by_length[0][0] - by_length[0][1] if arrows else None
        return self._ink(items, "force", Tag(self.thing.label, anchors, prefer=away))

    def right_angle(self, mark: Mark, a: complex, vertex: complex, b: complex) -> Ink:
        size = min(2.2, 0.6 * abs(a - vertex), 0.6 * abs(b - vertex))
        u, v = unit(a - vertex) * size, unit(b - vertex) * size
        return self._ink([Path((run(vertex + u, vertex + u + v, vertex + v),), self.thin)] * (size > 0.2))

    def equal(self, mark: Mark, *ends: complex) -> Ink:
        count, strokes = int(mark.size or 1), []
        for a, b in zip(ends[::2], ends[1::2], strict=True):
            for i in range(count * (abs(b - a) > 1)):
                middle, way = (a + b) / 2 + unit(b - a) * 0.7 * (i - (count - 1) / 2), unit(b - a)
                strokes.append(run(middle - 1.1j * way, middle + 1.1j * way))
        return self._ink([Path(tuple(strokes), self.thin)])

    def leader(self, mark: Mark, at: complex) -> Ink:
        tag = Tag(self.thing.label, (at,), mark.value, mark.unit, 3.0, always_leader=True)
        return self._ink([Path((bow(at, 0.3),), None, self.colour)], "text", tag)

    def text(self, mark: Mark, at: complex) -> Ink:
        return self._ink([], "text", Tag(self.thing.label, (at,), mark.value, mark.unit, 0.4))

    def pin(self, mark: Mark, at: complex) -> Ink:
        ink = self._ink([Path((bow(at, _PIN),), self.medium, WHITE)], "outline")
        ink.solids.append(box_about(at, _PIN))
        return ink

    def link(self, mark: Mark, a: complex, b: complex) -> Ink:
        across = cmath.phase(b - a) + math.pi / 2
        ends = bow(a, 1.8, across, math.pi), bow(b, 1.8, across + math.pi, math.pi)
        bar = Contour((*ends[0].pieces, *ends[1].pieces), True)
        return self._ink([Path((bar,), self.medium, WHITE)], "outline")

    def support(self, mark: Mark, at: complex, ground: complex) -> Ink:
        down = unit(ground - at)
        bracket = Path(
            (run(at, at + down * (5 + 2.8j), at + down * (5 - 2.8j), closed=True),), self.medium, WHITE
        )
        base, ink = self.ground(mark, at + down * (5 - 5j), at + down * (5 + 5j)), self.pin(mark, at)
        ink.groups[:0] = [Group((bracket,), "outline"), *base.groups]
        ink.solids.append(box_about(at + down * 4.2, 2.4))
        return ink

    def ground(self, mark: Mark, a: complex, b: complex) -> Ink:
        way, count = unit(b - a), max(1, round(min(abs(b - a), 3000) / 1.4))
        feet = (a + (b - a) * (i + 1) / count for i in range(count))
        strokes = tuple(run(foot, foot - way * (1.4 + 1.4j)) for foot in feet)
        return self._ink([Path((run(a, b),), self.medium), Path(strokes, self.thin)], "outline")

    def _ink(self, items: list[Path], layer: Layer = "dimension", tag: Tag | None = None) -> Ink:
        return Ink([Group(tuple(items), layer)], tag)
