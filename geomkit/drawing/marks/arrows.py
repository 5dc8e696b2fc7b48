"""Straight and curved arrows: forces, couples, the sides of force polygons, and the marks like them."""

import cmath
import math
from collections.abc import Sequence

from geomkit.drawing.canvas.clipping import clipped
from geomkit.drawing.canvas.ink import Ink, Tag, arrowhead, bow, pen_of, run, unit
from geomkit.drawing.canvas.outlines import MIDWAY, smoothed, spots_along
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.marks.mechanisms import reach_of_joint
from geomkit.drawing.marks.pins import UP, Pin, at_ends, between, hand_of
from geomkit.drawing.marks.stencil import Depth, Stencil, inked, pairs
from geomkit.drawing.page import Path
from geomkit.exact import Real
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.record.marking import ARROW, LOAD, ROTATION

_FORCE, _HEAD = 14.0, 3.2  # mm: the length of a force's arrow, and of its head
_HEAD_ROOM = 3.8  # mm: on a shorter arrow the head shrinks


def shaft(
    thing: Thing, window: Window, tail: complex, head: complex, value: Real | None = None, unit_name: str = ""
) -> Ink:
    """A straight arrow, labelled beside its middle. Only a detail view crops it."""
    length, way, look = abs(head - tail), unit(head - tail), window.look
    size = min(_HEAD, 0.85 * length)
    stem = (run(tail, head - way * size * 0.8),)
    if not (line := clipped(stem, window.clip) if window.is_detail else stem):
        return Ink()
    paths = []
    if length > 1e-6:
        paths.append(Path(line, pen_of(thing, look, "medium" if thing.layer == "dimension" else None)))
        if not window.is_detail or window.shows(head):
            paths.append(arrowhead(head, way, look.ink(thing.colour), size, 0.21))
    anchors = spots_along(line, MIDWAY)
    outward = 1j * way * (1 if (anchors[0] / way).imag >= 0 else -1)
    tag = Tag(thing.label, anchors, value, unit_name, 1.0, outward, along=head - tail)
    return inked("force", *paths, tag=tag)


class Arrow(Stencil, draws=[ARROW]):
    """From its tail to its head, to scale."""

    depth = Depth.FORCES
    is_straight = is_shaft = True

    def ink(self) -> Ink:
        tail, head = self.spots
        return shaft(self.thing, self.window, tail, head, self.mark.value, self.mark.unit)

    def pins(self, ink: Ink) -> list[Pin]:
        tail, head = self.thing.points
        return at_ends(tail, head, _HEAD_ROOM)

    def label_pin(self, pins: Sequence[Pin], anchor: complex) -> Pin:
        return between(pins[0], pins[1], anchor, self.window)


class PolygonSide(Arrow, draws=[Side]):
    """It states its size only where all of it is in view, and with no sign: it points the true way."""

    shape: Side
    anchored = None

    def ink(self) -> Ink:
        window, (tail, head) = self.window, self.spots
        size = abs(self.shape.size) if window.shows(tail, head) else None
        return shaft(self.thing, window, tail, head, size, window.diagram.unit)


class ForceArrow(Stencil, draws=[Force]):
    """All have one length: it is the force polygon that is to scale."""

    shape: Force
    depth = Depth.FORCES

    def ink(self) -> Ink:
        (at,), vector, pushes = self.spots, self.window.scene.at(self.shape.vector), self.thing.style.push
        if not vector:
            return Ink()
        way = unit(vector)
        joints = self.around.joints_at(at) if pushes else ()
        short = max((reach_of_joint(joint, -way, self.window) + 0.3 for joint in joints), default=0.7)
        tail = at - way * (_FORCE + short) if pushes else at
        ink = shaft(self.thing, self.window, tail, tail + way * _FORCE)
        far, outward = (tail, -way) if pushes else (tail + way * _FORCE, way)
        anchors = tuple(far - outward * back for back in (0, 2.5, 5))
        ink.tag = Tag(self.thing.label, anchors, clearance=1.1, prefer=outward)
        return ink

    def pins(self, ink: Ink) -> list[Pin]:
        return [Pin(self.shape.point, self.shape.vector, self.shape.size * self.shape.size)]


class Rotation(Stencil, draws=[ROTATION, Couple]):
    """About its first point: close to it, or through the second if there is one."""

    depth = Depth.FORCES
    anchored = slice(-1, None)

    @property
    def _sense(self) -> Real:
        sense = self.shape.moment if isinstance(self.shape, Couple) else self.mark.value
        assert sense is not None
        return sense

    def ink(self) -> Ink:
        if not (sense := self.window.scene.number(self._sense)):
            return Ink()
        (centre, *through), turn = self.spots, math.copysign(1, sense)
        radius, middle, sweep = 5.0, math.pi / 2, turn * 4.0
        if through:
            radius, middle = max(abs(through[0] - centre), 3), cmath.phase(through[0] - centre)
            sweep = turn * min(18 / radius, 4.0)
        start, neck = middle - sweep / 2, sweep - turn * 2.4 / radius

        def at(angle: float) -> complex:
            return centre + cmath.rect(radius, start + angle)

        arc = Path((bow(centre, radius, start, neck),), self.medium)
        head = arrowhead(at(sweep), at(sweep) - at(neck), self.colour, 2.8, 0.22)
        anchors = tuple(at(sweep * share) for share in (0.5, 0.3, 0.7, 0.1, 0.9))
        aside = (centre - anchors[0]) * (1 if radius > 12 else -1)  # a small arrow has no room within it
        return inked("force", arc, head, tag=Tag(self.thing.label, anchors, clearance=1.2, prefer=aside))

    def pins(self, ink: Ink) -> list[Pin]:
        centre, *through = self.thing.points
        hand = hand_of(self._sense, self.window)
        return [Pin(through[0], through[0] - centre, hand) if through else Pin(centre, UP, hand)]


class Load(Stencil, draws=[LOAD]):
    """Its points are the tail and the head of each arrow in turn."""

    def ink(self) -> Ink:
        tails = tuple(self.spots[::2])
        arrows = [(tail, head) for tail, head in pairs(self.spots) if abs(head - tail) > 0.05]
        distinct = list(dict.fromkeys(tails))
        envelope = smoothed(distinct, closed=False) if len(distinct) > 2 else distinct
        lines = Path((run(*envelope), *(run(*arrow) for arrow in arrows)), self.thin)
        heads = [arrowhead(b, b - a, self.colour, min(2.0, abs(b - a)), 0.2) for a, b in arrows]
        by_length = sorted(arrows, key=lambda arrow: -round(abs(arrow[1] - arrow[0]), 6))
        anchors = tuple(tail for tail, _ in by_length[:5]) or tails
        away = by_length[0][0] - by_length[0][1] if arrows else None
        return inked("force", lines, *heads, tag=Tag(self.thing.label, anchors, prefer=away))

    def pins(self, ink: Ink) -> list[Pin]:
        window, arrows = self.window, pairs(self.mark.points)
        return [pin for a, b in arrows for pin in at_ends(a, b, min(2, abs(window(b) - window(a))))]
