"""`sketch.mark`: each kind of drafting mark, and the method that records it. `drawing.marks` draws them."""

import math
import sys
from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Comparison, Number, Real, degrees, number, pi, where
from geomkit.geometry.measures import angle, distance, kind_of
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Arc, Point, Round, Vector
from geomkit.geometry.traits import Pencil
from geomkit.record import units
from geomkit.record.constructing import as_vector
from geomkit.record.marks import MARK_KINDS, Mark, MarkKind
from geomkit.record.record import Record
from geomkit.record.style import checked_text
from geomkit.record.tables import TABLE, table
from geomkit.text.phrase import Phrase

Way: TypeAlias = Vector | tuple[Number, Number]

_DOWN, _LEFT, _RIGHT, _ASLANT = Vector(0, -1), Vector(-1, 0), Vector(1, 0), Vector(3, 4)
_ANY = sys.maxsize
_NO_LOAD = "load takes a list of (point, vector) pairs."

DIMENSION = MarkKind("dimension", Phrase("dimension"), {2}, "length")
RADIUS = MarkKind("radius", Phrase("radius"), {2}, "length")
# The points of these two are the centre and one on the rim, and then the ends of an arc.
DIAMETER = MarkKind("diameter", Phrase("diameter"), {2, 4}, "length")
CENTRE = MarkKind("centre", Phrase("centre mark"), {2, 4})
ANGLE = MarkKind("angle", Phrase("angle"), {3}, "angle", geogebra="Angle", needs=("unit",))
RIGHT_ANGLE = MarkKind("right angle", Phrase("right angle"), {3})
EQUAL = MarkKind("equal", Phrase("equal"), range(0, _ANY, 2))
LEADER = MarkKind("leader", Phrase("leader"), {1}, "note")
TEXT = MarkKind("text", Phrase("text"), {1}, "note")  # with a size of 0, it is centred on its point
PIN = MarkKind("pin", Phrase("pin"), {1}, is_part=True)
LINK = MarkKind("link", Phrase("link"), {2}, geogebra="Segment", is_part=True)
SUPPORT = MarkKind("support", Phrase("support"), {2}, is_part=True)
ROLLER = MarkKind("roller", Phrase("roller"), {2}, is_part=True)
CLAMP = MarkKind("clamp", Phrase("clamp"), {2}, is_part=True)
SLIDER = MarkKind("slider", Phrase("slider"), {2}, is_part=True)
SLOT = MarkKind("slot", Phrase("sliding block"), {2}, is_part=True)
GROUND = MarkKind("ground", Phrase("ground"), {2}, is_part=True)
ARROW = MarkKind("arrow", Phrase("arrow"), {2}, "note", geogebra="Vector")
LOAD = MarkKind("load", Phrase("load"), range(2, _ANY, 2))
ROTATION = MarkKind("rotation", Phrase("rotation"), {1, 2}, "sense", needs=("value",))
DETAIL = MarkKind("detail", Phrase("detail"), range(1, _ANY))
REMARK = MarkKind("remark", Phrase("remark"), range(_ANY), "note")
# Its points are its two ends and its zero, and its value is what one unit of length stands for.
AXIS = MarkKind("axis", Phrase("axis"), {3}, "scale", needs=("value",))
# It aims at the first point plus the way to the second, divided by its value.
POINTER = MarkKind("pointer", Phrase("pointer"), {2}, "scale", needs=("value",))

# So that the operation refuses any other. A table has its own.
KindName: Any = Literal[tuple(name for name in MARK_KINDS if name != TABLE.name)]


@operation(
    Phrase("a {kind} mark"),
    instrument=Pencil(Phrase("Draw {name} at {points}.")),
)
def mark(
    kind: KindName,
    points: tuple[Point, ...],
    value: Real | None = None,
    unit: str = "",
    size: float | None = None,
    axis: Literal["x", "y"] | None = None,
) -> Mark:
    if len(points) not in MARK_KINDS[kind].point_counts:
        counted = "1 point" if len(points) == 1 else f"{len(points)} points"
        raise InputError(f"A mark of the kind {kind!r} can't have {counted}.")
    given = {"value": value, "unit": unit or None, "size": size, "axis": axis}
    if missing := [field for field in MARK_KINDS[kind].needs if given[field] is None]:
        raise InputError(f"A mark of the kind {kind!r} needs its {missing[0]!r}.")
    return Mark(kind, points, value, unit, size, axis)


class Marking:
    """The drafting marks of a sketch, as `Sketch.mark` gives them.

    Marks are recorded as operations are, so they follow a replay. Each can be passed to `Sketch.style`.
    Offsets and radii are millimetres of paper. A dimension of any kind writes "label = value": give
    `value=False` for the label alone, or a number for the true value of something drawn exaggerated.

    >>> from geomkit import Sketch
    >>> s = Sketch()
    >>> A, B = s.point("A", 0, 0), s.point("B", s.param("span", 80), 0)
    >>> _ = s.style(s.mark.dimension(A, B, "L", name="length"), colour="blue")
    >>> float(s.at(span=95)["length"].value)
    95.0
    """

    def __init__(self, record: Record) -> None:
        self._record = record

    def dimension(
        self,
        a: Point,
        b: Point,
        label: str = "",
        *,
        value: Number | bool = True,
        unit: str = "",
        offset: float | None = None,
        axis: Literal["x", "y"] | None = None,
        name: str | None = None,
    ) -> Mark:
        """The distance from a to b, or its part along one `axis`.

        A positive `offset` sets the line to the left; with none, it steps clear of what is drawn. What it
        measures is converted to `unit`, and so is a `value` that is a bare input or a bare measure.

        >>> from geomkit import Point, Sketch
        >>> mark = Sketch().mark.dimension(Point(0, 0), Point(30, 40), "h", axis="y", offset=8)
        >>> float(mark.value)
        40.0
        """
        _check_points(a, b)
        measured = distance(a, b) if axis is None else abs((b - a).x if axis == "x" else (b - a).y)
        stated = self._length(DIMENSION, value, measured, unit)
        return self._add(DIMENSION, (a, b), label, name, *stated, offset, axis)

    def radius(
        self,
        circle: Round,
        label: str = "",
        *,
        toward: Point | Way | None = None,
        value: Number | bool = True,
        unit: str = "",
        name: str | None = None,
    ) -> Mark:
        """The radius of a circle or arc, drawn toward a point or in a direction: by default, to mid-arc.

        `value` and `unit` are as for `dimension`.

        >>> from geomkit import Point, Sketch, Vector
        >>> s = Sketch()
        >>> float(s.mark.radius(s.circle(Point(0, 0), radius=8), "R", toward=Vector(1, 1)).value)
        8.0
        """
        rim = _on_rim(RADIUS, circle, toward)
        stated = self._length(RADIUS, value, circle.radius, unit)
        return self._add(RADIUS, (circle.centre, rim), label, name, *stated)

    def diameter(
        self,
        circle: Round,
        label: str = "",
        *,
        toward: Point | Way | None = None,
        value: Number | bool = True,
        unit: str = "",
        name: str | None = None,
    ) -> Mark:
        """The diameter of a circle or arc. With no `toward`, it takes a slope that is clear of what is drawn.

        `value` and `unit` are as for `dimension`.

        >>> from geomkit import Point, Sketch
        >>> s = Sketch()
        >>> float(s.mark.diameter(s.circle(Point(0, 0), radius=6)).value)
        12.0
        """
        rim = _on_rim(DIAMETER, circle, toward)
        stated = self._length(DIAMETER, value, 2 * circle.radius, unit)
        turn = None if toward is None else 0.0
        return self._add(DIAMETER, (circle.centre, rim, *_ends(circle)), label, name, *stated, turn)

    def centre(self, circle: Round) -> Mark:
        """A cross of centre lines, which run a little past the circle or arc.

        >>> from geomkit import Point, Sketch
        >>> s = Sketch()
        >>> _ = s.mark.centre(s.circle(Point(0, 0), radius=6))
        """
        _check_round(CENTRE, circle)
        return self._add(CENTRE, (circle.centre, circle.centre + Vector(circle.radius, 0), *_ends(circle)))

    def angle(
        self,
        a: Point,
        vertex: Point,
        b: Point,
        label: str = "",
        *,
        value: Number | bool = True,
        radius: float | None = None,
        reflex: bool = False,
        name: str | None = None,
    ) -> Mark:
        """The angle at `vertex`: the smaller one, or with `reflex` the turn anticlockwise from a to b.

        It is written in degrees. A `value` is taken as radians, unless it is known to be in another unit.

        >>> from geomkit import Point, Sketch
        >>> float(Sketch().mark.angle(Point(0, 9), Point(0, 0), Point(9, 0), reflex=True).value)
        270.0
        """
        _check_points(a, vertex, b)
        u, v = a - vertex, b - vertex
        turn = where(Comparison(u.dot(u) * v.dot(v), ">"), angle(u, v, signed=True), 0)
        backward = Comparison(turn, "<")
        if reflex:
            turn = where(backward, turn + 2 * pi, turn)
        else:
            turn = where(backward, -turn, turn)
            a, b = (Point(where(backward, q.x, p.x), where(backward, q.y, p.y)) for p, q in ((a, b), (b, a)))
        if isinstance(value, bool):
            shown = degrees(turn) if value else None
        else:
            shown = units.in_degrees(self._record, number(value))
        return self._add(ANGLE, (a, vertex, b), label, name, shown, "deg", radius)

    def right_angle(self, a: Point, vertex: Point, b: Point) -> Mark:
        """A small square in the corner at `vertex`. It doesn't check that the angle is right.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.right_angle(Point(9, 0), Point(0, 0), Point(0, 9))
        """
        return self._add(RIGHT_ANGLE, (a, vertex, b))

    def equal(self, *segments: tuple[Point, Point], strokes: int = 1) -> Mark:
        """One, two or three short strokes across each pair of points. It doesn't compare their lengths.

        >>> from geomkit import Point, Sketch
        >>> A, B, C = Point(0, 0), Point(3, 4), Point(6, 0)
        >>> _ = Sketch().mark.equal((A, B), (B, C), strokes=2)
        """
        are_pairs = all(isinstance(pair, tuple) and len(pair) == 2 for pair in segments)
        if strokes not in (1, 2, 3) or not are_pairs:
            raise InputError("equal takes pairs of points, and 1, 2 or 3 strokes.")
        return self._add(EQUAL, [end for pair in segments for end in pair], size=strokes)

    def leader(
        self, at: Point, label: str, *, value: Number | None = None, unit: str = "", name: str | None = None
    ) -> Mark:
        """An item number or a note, on a leader to the point. A `value` is never converted.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.leader(Point(5, 5), "1")
        """
        return self._add(LEADER, (at,), label, name, value, unit)

    def text(
        self,
        at: Point,
        label: str,
        *,
        value: Number | None = None,
        unit: str = "",
        centred: bool = False,
        name: str | None = None,
    ) -> Mark:
        """Words beside a point that isn't itself marked, or `centred` on it. A `value` is never converted.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.text(Point(5, 5), "p", value=2.5, unit="MPa")
        """
        return self._add(TEXT, (at,), label, name, value, unit, 0.0 if centred else None)

    def pin(self, at: Point) -> Mark:
        """A pin joint: a small ring, which lies over the links that it joins.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.pin(Point(0, 0))
        """
        return self._add(PIN, (at,))

    def link(self, a: Point, b: Point) -> Mark:
        """A bar with round ends. The pins are marks of their own.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.link(Point(0, 0), Point(30, 40))
        """
        return self._add(LINK, (a, b))

    def support(self, at: Point, *, toward: Way = _DOWN) -> Mark:
        """A pin on a fixed bracket, with the ground in the direction `toward`: by default, below.

        >>> from geomkit import Point, Sketch, Vector
        >>> _ = Sketch().mark.support(Point(0, 0), toward=Vector(-1, 0))
        """
        return self._add(SUPPORT, _facing(SUPPORT, at, "toward", toward))

    def roller(self, at: Point, *, toward: Way = _DOWN) -> Mark:
        """A pin on a bracket with wheels, with the ground in the direction `toward`: by default, below.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.roller(Point(0, 0))
        """
        return self._add(ROLLER, _facing(ROLLER, at, "toward", toward))

    def clamp(self, at: Point, *, toward: Way = _LEFT) -> Mark:
        """A built-in end, with the wall in the direction `toward`: by default, to the left.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.clamp(Point(0, 0))
        """
        return self._add(CLAMP, _facing(CLAMP, at, "toward", toward))

    def slider(self, at: Point, *, along: Way = _RIGHT) -> Mark:
        """A block with a pin, on a fixed guide that lies to the right of the direction `along`.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.slider(Point(0, 0), along=(0, 1))
        """
        return self._add(SLIDER, _facing(SLIDER, at, "along", along))

    def slot(self, at: Point, *, along: Way = _RIGHT) -> Mark:
        """A block with a pin, which slides on a link that has the direction `along`.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.slot(Point(0, 0), along=(1, 3))
        """
        return self._add(SLOT, _facing(SLOT, at, "along", along))

    def ground(self, a: Point, b: Point) -> Mark:
        """A fixed surface, hatched on the right of the line from a to b.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.ground(Point(0, 0), Point(50, 0))
        """
        return self._add(GROUND, (a, b))

    def arrow(
        self,
        tail: Point,
        head: Point,
        label: str = "",
        *,
        value: Number | None = None,
        unit: str = "",
        name: str | None = None,
    ) -> Mark:
        """An arrow that is drawn to scale. It states a `value` only if given one, and never converts it.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.arrow(Point(0, 0), Point(30, 0), "v", value=3, unit="m/s")
        """
        return self._add(ARROW, (tail, head), label, name, value, unit)

    def load(self, arrows: Sequence[tuple[Point, Way]], label: str = "", *, name: str | None = None) -> Mark:
        """A distributed load: each arrow ends at its point, and a curve joins their tails.

        >>> from geomkit import Point, Sketch, Vector
        >>> _ = Sketch().mark.load([(Point(x, 0), Vector(0, -8)) for x in (0, 10, 20)], "q")
        """
        if not isinstance(arrows, list | tuple) or not arrows:
            raise InputError(_NO_LOAD)
        return self._add(LOAD, [end for arrow in arrows for end in _tail_and_head(arrow)], label, name)

    def rotation(
        self,
        centre: Point,
        sense: Number,
        label: str = "",
        *,
        at: Point | None = None,
        name: str | None = None,
    ) -> Mark:
        """A curved arrow: close about the centre, or through `at`.

        It turns anticlockwise for a positive `sense`, and isn't drawn for zero.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.rotation(Point(0, 0), -1, "omega")
        """
        return self._add(ROTATION, (centre,) if at is None else (centre, at), label, name, number(sense))

    def detail(
        self, *points: Point, ratio: float | None = None, title: str = "", name: str | None = None
    ) -> Mark:
        """A magnified view of these points, at `ratio` times true size if that fits.

        A ratio that isn't 1, 2, 2.5, 4 or 5 times a power of ten is lowered to one that is.
        It is left out if it would magnify less than about twice. Crowded points get one unasked.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.detail(Point(0, 0), Point(0.4, 0), ratio=20, title="clearance")
        """
        if not points or (ratio is not None and not (isinstance(ratio, int | float) and ratio > 0)):
            raise InputError("detail takes at least one point, and a positive ratio.")
        return self._add(DETAIL, points, title, name, size=ratio)

    def remark(self, text: str, *, value: Number | None = None, unit: str = "") -> Mark:
        """A line under the view. It is the place to state an exaggeration.

        >>> from geomkit import Sketch
        >>> _ = Sketch().mark.remark("Wear is drawn 20 times its size.")
        """
        return self._add(REMARK, (), text, None, value, unit)

    def axis(
        self,
        start: Point,
        end: Point,
        label: str = "",
        *,
        zero: Point | None = None,
        scale: Number = 1,
        unit: str | None = None,
        name: str | None = None,
    ) -> Mark:
        """An axis with ticks at round values, which grow from `start` to `end`.

        They count from `zero`, or else from `start`. One unit of the diagram's length stands for `scale` of
        the axis's `unit`, which is by default the diagram's own.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.axis(Point(0, -20), Point(0, 30), "M", zero=Point(0, 0), scale=5, unit="N·m")
        """
        stated = self._record.unit if unit is None else checked_text("unit", unit)
        return self._add(
            AXIS, (start, end, start if zero is None else zero), label, name, number(scale), stated
        )

    def pointer(
        self,
        start: Point,
        toward: Point | Way,
        label: str = "",
        *,
        divisor: Number = 1,
        name: str | None = None,
    ) -> Mark:
        """A line to a point that may be far away. If that is off the view, it is an arrow toward it.

        The point is `toward`, or that vector away from `start`. Its distance is divided by `divisor`, so a
        divisor of zero puts it at infinity.

        >>> from geomkit import Point, Sketch
        >>> _ = Sketch().mark.pointer(Point(0, 0), Point(3, 4000), "P")
        """
        ends = (start, toward) if isinstance(toward, Point) else _facing(POINTER, start, "toward", toward)
        return self._add(POINTER, ends, label, name, number(divisor))

    def table(
        self,
        columns: Sequence[str],
        rows: Sequence[Sequence[str | Number]],
        title: str = "",
        *,
        name: str | None = None,
    ) -> Mark:
        """A table under the view. A cell is text, or a number that follows the inputs.

        Put a unit in its column's heading, as in "N (kN)". A long table continues beside itself.

        >>> from geomkit import Sketch
        >>> _ = Sketch().mark.table(["bar", "N (kN)"], [("AB", 8), ("AC", -10)], "Forces in the bars")
        """
        record = self._record
        made = record.make(
            table, name, {"columns": columns, "rows": rows}, record.style.changed({"label": title})
        )
        record.frozen_numbers.check_words(*made.columns, *(cell for row in made.rows for cell in row))
        return made

    def _length(
        self, kind: MarkKind, value: Number | bool, measured: Real, unit: str
    ) -> tuple[Number | None, str]:
        if value is True or (value is measured and exact.is_constant(measured)):
            return units.measured_in(self._record, measured, checked_text("unit", unit))
        if isinstance(value, Real):
            return units.given_in(self._record, value, checked_text("unit", unit), kind.name)
        return None if value is False else value, unit

    def _add(
        self,
        kind: MarkKind,
        points: Sequence[Point],
        label: str = "",
        name: str | None = None,
        value: Number | None = None,
        unit: str = "",
        size: float | None = None,
        axis: str | None = None,
    ) -> Mark:
        _check_points(*points)
        if isinstance(size, float) and not math.isfinite(size):
            raise InputError(f"A mark's size must be finite, not {size}.")
        if kind.states == "note" and isinstance(value, Real):
            unit = units.noted_in(self._record, value, checked_text("unit", unit), kind.name)
        arguments = {"kind": kind.name, "points": tuple(points), "value": value, "unit": unit}
        arguments |= {"size": size, "axis": axis}
        made = self._record.make(mark, name, arguments, self._record.style.changed({"label": label}))
        if unit and kind.states == "length":
            units.warn_of_mixed_units(self._record)
        return made


def _facing(kind: MarkKind, at: Point, option: str, way: object) -> tuple[Point, Point]:
    _check_points(at)
    if not isinstance(vector := as_vector(way), Vector):
        raise InputError(f"A {kind.name}'s {option} must be a vector, not {kind_of(way)}.")
    return at, at + vector


def _tail_and_head(pair: object) -> tuple[Point, Point]:
    match pair:
        case (Point() as head, way) if isinstance(arrow := as_vector(way), Vector):
            return head - arrow, head
    raise InputError(_NO_LOAD)


def _on_rim(kind: MarkKind, circle: Round, toward: object) -> Point:
    _check_round(kind, circle)
    if toward is None:
        toward = (circle.start - circle.end).turned() if isinstance(circle, Arc) else _ASLANT
    outward = toward - circle.centre if isinstance(toward, Point) else as_vector(toward)
    if not isinstance(outward, Vector):
        raise InputError(f"A {kind.name}'s toward must be a point or vector, not {kind_of(toward)}.")
    reach = where(Comparison(outward.dot(outward), ">"), circle.radius / outward.length, 0)
    return circle.centre + outward * reach


def _ends(circle: Round) -> tuple[Point, ...]:
    return (circle.start, circle.end) if isinstance(circle, Arc) else ()


def _check_round(kind: MarkKind, circle: object) -> None:
    if not isinstance(circle, Round):
        raise InputError(f"{kind.name} takes a circle or arc, not {kind_of(circle)}.")


def _check_points(*points: object) -> None:
    for point in points:
        if not isinstance(point, Point):
            raise InputError(f"A mark is placed by points, not by {kind_of(point)}.")
