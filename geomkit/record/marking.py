"""`sketch.mark`: dimensions and the rest of the drafting vocabulary."""

import math
from collections.abc import Sequence
from typing import Literal

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Comparison, Number, Real, degrees, number, pi, where
from geomkit.geometry.measures import angle, distance, kind_of
from geomkit.geometry.shapes import Point, Round, Vector
from geomkit.record.marks import Mark
from geomkit.record.marks import mark as mark
from geomkit.record.mixed_units import warn_of_mixed_units
from geomkit.record.record import Record
from geomkit.record.stated_units import given_in, in_degrees, measured_in, noted_in
from geomkit.record.style import checked_text

_DOWN = Vector(0, -1)
_NOTES = ("leader", "text", "arrow", "remark")


class Marking:
    """Sizes and offsets are millimetres of paper. Each mark can be passed to `Sketch.style`.

    A dimension writes "label = value". Give `value=False` for the label alone, or a number for the true
    value of something drawn exaggerated. A dimension or a radius converts to `unit` what it measures, and a
    `value` that is a bare input or a bare measure.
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
        """The distance from a to b, or its part along one `axis`. A positive `offset` is to the left."""
        _check_points(a, b)
        measured = distance(a, b) if axis is None else abs((b - a).x if axis == "x" else (b - a).y)
        stated = self._length("dimension", value, measured, unit)
        return self._add("dimension", (a, b), label, name, *stated, offset, axis)

    def radius(
        self,
        circle: Round,
        label: str = "",
        *,
        toward: Point | Vector,
        value: Number | bool = True,
        unit: str = "",
        name: str | None = None,
    ) -> Mark:
        """A circle's radius, drawn toward a point or in a direction."""
        if not isinstance(circle, Round) or not isinstance(toward, Point | Vector):
            raise InputError("radius takes a circle or arc, and toward= a point or vector.")
        outward = toward - circle.centre if isinstance(toward, Point) else toward
        reach = where(Comparison(outward.dot(outward), ">"), circle.radius / outward.length, 0)
        return self._add(
            "radius",
            (circle.centre, circle.centre + outward * reach),
            label,
            name,
            *self._length("radius", value, circle.radius, unit),
        )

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
        """The angle at `vertex`: the smaller one, or with `reflex` the turn anticlockwise from a to b."""
        _check_points(a, vertex, b)
        u, v = a - vertex, b - vertex
        turn = where(Comparison(u.dot(u) * v.dot(v), ">"), angle(u, v, signed=True), 0)
        backward = Comparison(turn, "<")
        if reflex:
            turn = where(backward, turn + 2 * pi, turn)
        else:
            turn = where(backward, -turn, turn)
            a, b = (Point(where(backward, q.x, p.x), where(backward, q.y, p.y)) for p, q in ((a, b), (b, a)))
        shown = degrees(turn) if value is True else None if value is False else self._degrees(value)
        return self._add("angle", (a, vertex, b), label, name, shown, "deg", radius)

    def right_angle(self, a: Point, vertex: Point, b: Point) -> Mark:
        return self._add("right angle", (a, vertex, b))

    def equal(self, *segments: tuple[Point, Point], strokes: int = 1) -> Mark:
        """The same number of short strokes across each pair of points."""
        if strokes not in (1, 2, 3) or not all(
            isinstance(each, tuple) and len(each) == 2 for each in segments
        ):
            raise InputError("equal takes pairs of points, and 1, 2 or 3 strokes.")
        return self._add("equal", [end for each in segments for end in each], size=strokes)

    def leader(
        self, at: Point, label: str, *, value: Number | None = None, unit: str = "", name: str | None = None
    ) -> Mark:
        """An item number or a note, on a leader to the point."""
        return self._add("leader", (at,), label, name, value, unit)

    def text(
        self, at: Point, label: str, *, value: Number | None = None, unit: str = "", name: str | None = None
    ) -> Mark:
        """Words beside a point that isn't itself marked."""
        return self._add("text", (at,), label, name, value, unit)

    def pin(self, at: Point) -> Mark:
        return self._add("pin", (at,))

    def link(self, a: Point, b: Point) -> Mark:
        """A bar between two pins."""
        return self._add("link", (a, b))

    def support(self, at: Point, *, toward: Vector = _DOWN) -> Mark:
        """A pin on a fixed bracket, with the ground in the direction `toward`."""
        _check_points(at)
        if not isinstance(toward, Vector):
            raise InputError(f"A support's toward must be a vector, not {kind_of(toward)}.")
        return self._add("support", (at, at + toward))

    def ground(self, a: Point, b: Point) -> Mark:
        """A fixed surface, hatched on the right of the line from a to b."""
        return self._add("ground", (a, b))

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
        """An arrow that is drawn to scale."""
        return self._add("arrow", (tail, head), label, name, value, unit)

    def load(
        self, arrows: Sequence[tuple[Point, Vector]], label: str = "", *, name: str | None = None
    ) -> Mark:
        """A distributed load: each arrow ends at its point, and a curve joins their tails."""
        if (
            not isinstance(arrows, list | tuple)
            or not all(
                isinstance(each, tuple) and [type(part) for part in each] == [Point, Vector]
                for each in arrows
            )
            or not arrows
        ):
            raise InputError("load takes a list of (point, vector) pairs.")
        return self._add("load", [end for head, arrow in arrows for end in (head - arrow, head)], label, name)

    def rotation(
        self,
        centre: Point,
        sense: Number,
        label: str = "",
        *,
        at: Point | None = None,
        name: str | None = None,
    ) -> Mark:
        """A curved arrow, anticlockwise for a positive `sense`: close about the centre, or through `at`."""
        return self._add("rotation", (centre,) if at is None else (centre, at), label, name, number(sense))

    def detail(
        self, *points: Point, ratio: float | None = None, title: str = "", name: str | None = None
    ) -> Mark:
        """A view of these points at `ratio` times true size, if that fits. A crowd gets one unasked."""
        if not points or (ratio is not None and not (isinstance(ratio, int | float) and ratio > 0)):
            raise InputError("detail takes at least one point, and a positive ratio.")
        return self._add("detail", points, title, name, size=ratio)

    def remark(self, text: str, *, value: Number | None = None, unit: str = "") -> Mark:
        """A line under the view. It is the place to state an exaggeration."""
        return self._add("remark", (), text, None, value, unit)

    def _length(
        self, kind: str, value: Number | bool, measured: Real, unit: str
    ) -> tuple[Number | None, str]:
        if value is True or (value is measured and exact.is_constant(measured)):
            return measured_in(self._record, measured, checked_text("unit", unit))
        if isinstance(value, Real):
            return given_in(self._record, value, checked_text("unit", unit), kind)
        return None if value is False else value, unit

    def _degrees(self, value: Number) -> Real:
        return in_degrees(self._record, number(value))

    def _add(
        self,
        kind: str,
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
        if kind in _NOTES and isinstance(value, Real):
            unit = noted_in(self._record, value, checked_text("unit", unit), kind)
        arguments = {
            "kind": kind,
            "points": tuple(points),
            "value": value,
            "unit": unit,
            "size": size,
            "axis": axis,
        }
        made = self._record.make(mark, name, arguments, self._record.style.changed({"label": label}))
        if unit and kind in ("dimension", "radius"):
            warn_of_mixed_units(self._record)
        return made


def _check_points(*points: object) -> None:
    for each in points:
        if not isinstance(each, Point):
            raise InputError(f"A mark is placed by points, not by {kind_of(each)}.")
