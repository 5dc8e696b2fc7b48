"""Pinning the plate's ink to live points, so that the page needs no drawing code for any kind of mark.

Positions on the page are complex numbers, as they are in the views.
"""

import cmath
import math
from dataclasses import dataclass, replace

from geomkit.drawing.canvas.ink import Ink, polyline, unit
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.page import Bow, Contour, Dimension, Path
from geomkit.drawing.pieces import along
from geomkit.exact import ONE, Real, sign
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Ray, Round, Vector, find_all
from geomkit.lesson.nodes import Json, Nodes
from geomkit.record.marks import Mark

_ACROSS, _UP = Vector(1, 0), Vector(0, 1)
_HEAD_ROOM = 3.8  # mm: on a shorter arrow the head shrinks
_STROKE = 2.5  # mm: no tick or stroke of a ground is longer


@dataclass(frozen=True, eq=False)
class Pin:
    """A live point, moved by `offset` in the model's units along and across the live direction `way`.

    What is pinned turns with `way`, is mirrored when `hand` is negative and vanishes when it is zero. It
    shrinks when `way` is shorter on the paper than `room`.
    """

    at: Point
    way: Vector = _ACROSS
    hand: Real = ONE
    offset: complex = 0j
    room: float = 0.0


class Pinning:
    """The pins of one object in one view."""

    def __init__(self, thing: Thing, ink: Ink, window: Window) -> None:
        self.thing, self.ink, self.window = thing, ink, window
        self.pins = self._chosen()
        self._used: dict[Pin, int] = {}

    def listed(self, nodes: Nodes) -> list[Json]:
        return [
            [*nodes.place((*pin.at, *pin.way, pin.hand)), *_rounded(pin.offset, 6, "g"), round(pin.room, 2)]
            for pin in self._used
        ]

    def spot(self, at: complex, pin: Pin | None = None) -> list[float]:
        pin = pin or self._nearest(at)
        return self.local((at - self._position(pin)) / self._heading(pin), pin)

    def local(self, offset: complex, pin: Pin) -> list[float]:
        return [self._used.setdefault(pin, len(self._used)), *_rounded(offset, 2, "f")]

    def moves(self, contour: Contour, path: Path) -> list[Json]:
        """An arrowhead or a tick moves as one. Of anything else, each corner goes with its nearest pin."""
        points = polyline(contour)
        shape = self.thing.shape
        is_tick = isinstance(shape, Mark) and shape.kind in ("ground", "equal")
        is_rigid = not path.pen or (is_tick and abs(points[-1] - points[0]) < _STROKE)
        pin = self._nearest(points[0]) if is_rigid else None
        moves: list[Json] = []
        for piece in contour.pieces:
            if not isinstance(piece, Bow):
                moves += [self.spot(complex(*each), pin) for each in piece.points]
                continue
            about = self.spot(complex(*piece.centre), pin)
            shares = (0, 0.5, 1) if abs(piece.sweep) >= math.tau else (0, 1)
            first, *rest = (self.spot(complex(*along(piece, share)), pin) for share in shares)
            moves += [first, *({"to": each, "about": about, "clockwise": piece.sweep < 0} for each in rest)]
        return [*moves, moves[0]] if contour.closed else moves

    def label_pin(self, anchor: complex) -> Pin:
        """One that stays at the same place on the object as this anchor of its label."""
        shape = self.thing.shape
        if isinstance(shape, Mark) and shape.kind == "angle":
            a, vertex, b = shape.points
            halving = ((a - vertex).unit() - (b - vertex).unit()).turned()
            return self._moved(Pin(vertex, halving), anchor)
        if isinstance(shape, Side) or (
            isinstance(shape, Mark) and shape.kind in ("dimension", "radius", "arrow")
        ):
            first, second = self.pins[:2]
            span = self.window(second.at) - self.window(first.at)
            share = round(((anchor - self.window(first.at)) / span).real, 4) if span else 0.5
            pin = Pin(first.at + (second.at - first.at) * min(max(share, 0), 1), first.way)
            return self._moved(pin, anchor) if first.offset else pin
        return self._nearest(anchor) if self.pins else self._on_curve(anchor)

    def _on_curve(self, anchor: complex) -> Pin:
        """The point that makes a triangle of constant shape with two points of the curve."""
        shape, window = self.thing.shape, self.window
        riders = isinstance(shape, Line | Ray) or (isinstance(shape, Round) and self.thing.extent == "marks")
        points = window.scene.riders(self.thing) if riders else []
        if isinstance(shape, Conic):
            points = [shape.origin, shape.origin + shape.axis * shape.a]
        elif isinstance(shape, Round):
            points = points or ([shape.start, shape.end] if isinstance(shape, Arc) else [])
            rim = min(points, key=lambda each: abs(window(each) - anchor), default=None)
            points = [shape.centre, rim or shape.centre + _ACROSS * shape.radius]
        elif isinstance(shape, Line | Ray):
            points = [*points, shape.start + shape.direction]
        else:
            points = find_all(Point, shape) + [
                each.centre + _ACROSS * each.radius for each in find_all(Circle, shape)
            ]
        points = [each for each in points if cmath.isfinite(window(each))]
        a, *others = sorted(points, key=lambda each: abs(window(each) - anchor))
        b = next((each for each in others if abs(window(each) - window(a)) > 0.5), None)
        if b is None:
            return self._moved(Pin(a), anchor)
        share, aside = _rounded((anchor - window(a)) / (window(b) - window(a)), 5, "f")
        return Pin(a + (b - a) * share + (b - a).turned() * aside)

    def _chosen(self) -> list[Pin]:
        match shape := self.thing.shape:
            case Point():
                return [Pin(shape)]
            case Side():
                return _ends(shape.start, shape.end, _HEAD_ROOM)
            case Force():
                return [Pin(shape.point, shape.vector, shape.size * shape.size)]
            case Couple():
                return [Pin(shape.point, _UP, self._hand(shape.moment))]
            case Mark():
                return self._of_mark(shape)
        return []

    def _of_mark(self, mark: Mark) -> list[Pin]:
        points, window = mark.points, self.window
        pairs = list(zip(points[::2], points[1::2], strict=False))
        meaning = next((g.meaning for g in self.ink.groups if isinstance(g.meaning, Dimension)), None)
        through = complex(*meaning.through) if meaning else 0j
        match mark.kind:
            case "dimension":
                return self._of_dimension(mark, through)
            case "angle":
                a, vertex, b = points
                reach = abs(through - window(vertex)) / window.scale
                arms = [Pin(vertex, end - vertex, offset=reach) for end in (a, b)]
                return [
                    *arms,
                    Pin(vertex),
                    *(
                        Pin(end, end - vertex)
                        for end in (a, b)
                        if abs(window(end) - window(vertex)) < reach * window.scale - 4
                    ),
                ]
            case "right angle":
                a, vertex, b = points
                return [Pin(vertex, a - vertex, self._hand((a - vertex).cross(b - vertex)))]
            case "equal":
                return [Pin(a + (b - a) / 2, b - a) for a, b in pairs]
            case "support":
                return [Pin(points[0], points[1] - points[0])]
            case "rotation" if mark.value is not None:
                return [Pin(points[-1], points[1] - points[0] if points[1:] else _UP, self._hand(mark.value))]
            case "ground":
                a, b = points
                count = max(
                    len(path.contours) for g in self.ink.groups for path in g.items if isinstance(path, Path)
                )
                return [Pin(a + (b - a) * each / count, b - a) for each in range(count + 1)]
            case "arrow":
                return _ends(points[0], points[1], _HEAD_ROOM)
            case "load":
                return [pin for a, b in pairs for pin in _ends(a, b, min(2, abs(window(b) - window(a))))]
        return [pin for a, b in pairs for pin in _ends(a, b)] or [Pin(each) for each in points]

    def _of_dimension(self, mark: Mark, through: complex) -> list[Pin]:
        """The ends of its line, and then the measured points if witness lines join them."""
        a, b = feet = mark.points
        if mark.axis:
            along_axis = 1 if mark.axis == "x" else 1j
            level = min(
                a, b, a + (b - a) / 2, key=lambda each: abs(((self.window(each) - through) / along_axis).imag)
            )
            feet = tuple(Point(p.x, level.y) if mark.axis == "x" else Point(level.x, p.y) for p in (a, b))
        way = feet[1] - feet[0]
        aside = ((through - self.window(feet[0])) / unit(self.window.scene.at(way))).imag
        ends = [Pin(each, way, offset=1j * aside / self.window.scale) for each in feet]
        return [*ends, *(Pin(each, way) for each in (a, b) if mark.axis or abs(aside) > 1)]

    def _hand(self, value: Real) -> Real:
        return sign(value) * math.copysign(1, self.window.scene.number(value) or 1)

    def _moved(self, pin: Pin, to: complex) -> Pin:
        return replace(pin, offset=(to - self.window(pin.at)) / self._heading(pin) / self.window.scale)

    def _heading(self, pin: Pin) -> complex:
        return unit(self.window.scene.at(pin.way))

    def _position(self, pin: Pin) -> complex:
        return self.window(pin.at) + pin.offset * self.window.scale * self._heading(pin)

    def _nearest(self, at: complex) -> Pin:
        return min(self.pins, key=lambda pin: round(abs(self._position(pin) - at), 6))


def _ends(a: Point, b: Point, room: float = 0.0) -> list[Pin]:
    return [Pin(each, b - a, room=room) for each in (a, b)]


def _rounded(value: complex, digits: int, style: str) -> list[float]:
    return [float(f"{each:.{digits}{style}}") or 0 for each in (value.real, value.imag)]
