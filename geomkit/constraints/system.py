"""`sketch.constraints()`: say what must hold, and let the construction be found."""

import math
import warnings
from typing import Any, Literal

from geomkit import exact
from geomkit.constraints import dimensions, kinds, steps, tangency
from geomkit.constraints.dimensions import Dimension, StatedValue
from geomkit.constraints.objects import LARGEST, AnyCircle, AnyLine, AnyPoint, RoughObjects
from geomkit.constraints.retrying import construct, strays_of
from geomkit.constraints.rough import Rough, RoughCircle, RoughLine, RoughPoint, corners, cross, side
from geomkit.constraints.solution import Solution
from geomkit.errors import GeomkitWarning, InputError
from geomkit.exact import Number, number, rough_float
from geomkit.geometry.needs import is_true
from geomkit.record.style import checked_text
from geomkit.record.units import trust_units, warn_of_mixed_units, warn_of_use
from geomkit.text.numbers import significant


class Constraints(RoughObjects):
    """Rough objects, and what must hold of them. `solve` turns them into steps of the sketch.

    A pair of points stands for the segment between them. Objects that the sketch has already constructed
    may be named too, and don't move. A constraint that can only be met beyond the ends of a segment or
    an arc is met there, with a warning.

    A dimension is drawn on the plate unless `show` is False. Its `label` is its parameter's name unless
    another is given, and its `offset` is in millimetres of paper.

    >>> from geomkit import Sketch
    >>> s = Sketch()
    >>> c = s.constraints()
    >>> A, B = c.point("A", 0, 0, fixed=True), c.point("B", 28, 2)
    >>> c.horizontal(A, B)
    >>> c.distance(A, B, s.param("w", 30))
    >>> c.solve()
    Fully constrained.
    >>> float(c[B].x), float(s.at(w=45)["B"].x)
    (30.0, 45.0)
    """

    def fixed(self, *points: RoughPoint) -> None:
        """The points stay exactly where they were placed."""
        for point in list(map(self._as_point, points)):
            self._state(kinds.Fixed(point))

    def coincident(self, a: AnyPoint, b: AnyPoint) -> None:
        """Two points are in one place. Each keeps its name."""
        self._state(kinds.Coincident(self._as_point(a), self._as_point(b)))

    def on(self, point: AnyPoint, curve: AnyLine | AnyCircle) -> None:
        """The point is on a line, a segment, a circle or an arc."""
        subject, carrier = self._as_point(point), self._take(curve)
        if isinstance(carrier, RoughCircle):
            self._state(kinds.OnCircle(subject, carrier))
        else:
            self._state(kinds.OnLine(subject, self._as_line(carrier)))

    def horizontal(self, *lines: AnyLine | AnyPoint) -> None:
        """Each of the lines is horizontal, or the two points are level."""
        for line in self._lines(lines):
            self._state(kinds.Horizontal(line))

    def vertical(self, *lines: AnyLine | AnyPoint) -> None:
        """Each of the lines is vertical, or one of the two points is above the other."""
        for line in self._lines(lines):
            self._state(kinds.Vertical(line))

    def _lines(self, subjects: tuple[object, ...]) -> list[RoughLine]:
        is_pair = len(subjects) == 2 and isinstance(self._take(subjects[0]), RoughPoint)
        return list(map(self._as_line, [subjects] if is_pair else subjects))

    def parallel(self, a: AnyLine, b: AnyLine) -> None:
        """Two lines are parallel, whichever way each runs."""
        self._state(kinds.Parallel(self._as_line(a), self._as_line(b)))

    def perpendicular(self, a: AnyLine, b: AnyLine) -> None:
        """Two lines are at right angles. A corner that they share is marked on the plate."""
        self._state(kinds.Perpendicular(self._as_line(a), self._as_line(b)))

    def tangent(self, a: AnyLine | AnyCircle, b: AnyLine | AnyCircle) -> None:
        """A circle touches a line or another circle, from the side on which it is roughly placed."""
        first, second = as_stated = self._take(a), self._take(b)
        if isinstance(first, RoughCircle) and isinstance(second, RoughCircle):
            large, small = sorted((first, second), key=lambda circle: -circle.radius)
            outside = side(abs(large.centre.at - small.centre.at) - large.radius)
            self._state(tangency.TangentCircles(as_stated, large, small, outside))
        else:
            first, second = (second, first) if isinstance(first, RoughCircle) else as_stated
            line, circle = self._as_line(first), self._as_circle(second)
            self._state(tangency.TangentLine(as_stated, line, circle, _side_of(circle.centre, line)))

    def equal(
        self, first: AnyLine | AnyCircle, second: AnyLine | AnyCircle, *more: AnyLine | AnyCircle
    ) -> None:
        """Segments are equally long, or circles and arcs have the same radius."""
        model, *others = map(self._take, (first, second, *more))
        if isinstance(model, RoughCircle):
            for circle in list(map(self._as_circle, others)):
                self._state(kinds.EqualRadii(circle, model))
        else:
            span, *spans = map(self._span, (model, *others))
            for other in spans:
                self._state(kinds.EqualLengths(other, span))

    def _span(self, subject: Rough) -> RoughLine:
        if not isinstance(subject, RoughLine) or subject.kind != "segment":
            raise InputError(f"Expected a segment or a pair of points, not {subject.words}.")
        return subject

    def midpoint(self, point: AnyPoint, a: AnyPoint | AnyLine, b: AnyPoint | None = None) -> None:
        """The point is halfway between two others, or along a segment."""
        middle, span = self._as_point(point), self._span(self._take(a if b is None else (a, b)))
        self._state(kinds.Midpoint(middle, span.start, span.end, span.words))

    def symmetric(self, a: AnyPoint, b: AnyPoint, mirror: AnyLine | AnyPoint) -> None:
        """Two points are mirror images, in a line or through a point."""
        first, second, glass = self._as_point(a), self._as_point(b), self._take(mirror)
        if isinstance(glass, RoughPoint):
            self._state(kinds.SymmetricInPoint(glass, first, second))
        else:
            self._state(kinds.SymmetricInLine(first, second, self._as_line(glass)))

    def distance(
        self,
        a: AnyPoint | AnyLine,
        b: AnyPoint | AnyLine,
        value: Number,
        *,
        axis: Literal["x", "y"] | None = None,
        label: str | None = None,
        offset: float | None = None,
        show: bool = True,
    ) -> None:
        """Between two points, if need be along one `axis`, or from a point to a line.

        For two lines it is from the start of the first, and says nothing of their being parallel.
        """
        first, second = self._take(a), self._take(b)
        stated = self._stated(value, self._record.unit, label, offset, show)
        if axis not in (None, "x", "y"):
            raise InputError(f"axis must be 'x' or 'y', not {axis!r}.")
        if axis:
            start, end = self._as_point(first), self._as_point(second)
            sense = side((end.at - start.at).real if axis == "x" else (end.at - start.at).imag)
            self._dimension(dimensions.AxisDistance(stated, start, end, axis, sense))
        elif isinstance(first, RoughPoint) and isinstance(second, RoughPoint):
            self._dimension(dimensions.Distance(stated, first, second))
        else:
            first, second = (second, first) if isinstance(second, RoughPoint) else (first, second)
            point = first if isinstance(first, RoughPoint) else self._as_line(first).start
            line = self._as_line(second)
            self._dimension(dimensions.LineDistance(stated, point, line, _side_of(point, line)))

    def length(
        self,
        segment: AnyLine,
        value: Number,
        *,
        label: str | None = None,
        offset: float | None = None,
        show: bool = True,
    ) -> None:
        """The distance between a segment's ends."""
        span = self._span(self._take(segment))
        self.distance(span.start, span.end, value, label=label, offset=offset, show=show)

    def radius(
        self, circle: AnyCircle, value: Number, *, label: str | None = None, show: bool = True
    ) -> None:
        """The radius of a circle or an arc."""
        subject = self._as_circle(circle)
        self._dimension(dimensions.Radius(self._stated(value, self._record.unit, label, None, show), subject))

    def angle(
        self,
        *arms_and_value: AnyPoint | AnyLine | Number,
        signed: bool = False,
        label: str | None = None,
        offset: float | None = None,
        show: bool = True,
    ) -> None:
        """`angle(A, B, C, value)` at B, or `angle(first, second, value)` between two lines, in radians.

        Segments that share an end are measured at that corner, and others between their directions. The
        angle opens to the side that the rough placement shows, or with `signed`, anticlockwise.
        """
        if len(arms_and_value) not in (3, 4):
            raise InputError("angle takes three points or two lines, and then the angle.")
        *arms, value = arms_and_value
        lines = [(arms[1], arms[0]), (arms[1], arms[2])] if len(arms) == 3 else arms
        first, second = map(self._as_line, lines)
        stated = self._stated(value, "deg", label, offset, show)
        if abs(size := rough_float(stated.value)) > 2 * math.pi + 1e-9:
            shown = significant(size)
            raise InputError(
                f"{shown} radians is more than a full turn. For degrees, write radians({shown})."
            )
        if corner := next(corners(first, second), None):
            a, vertex, b = corner
            first, second = self._as_line((vertex, a)), self._as_line((vertex, b))
        is_sideless = signed or abs(math.sin(size)) < 1e-9
        sense = 1 if is_sideless else side(math.sin(size) * cross(first.run, second.run))
        self._dimension(dimensions.Angle(stated, first, second, sense))

    def _stated(
        self, value: object, unit: str, label: str | None, offset: float | None, show: bool
    ) -> StatedValue:
        exactly = number(value)
        self._record.check_numbers(exactly)
        if not abs(rough_float(exactly)) < LARGEST:
            raise InputError(f"This dimension is too large: the limit is {LARGEST}.")
        if offset is not None and not (isinstance(offset, int | float) and math.isfinite(offset)):
            raise InputError(f"offset must be a number of millimetres, not {offset!r}.")
        warn_of_use(self._record, exactly, "rad" if unit == "deg" else unit, "a constraint's dimension")
        words, own_label, is_rounded = self._naming(exactly, unit)
        if label is not None:
            own_label = checked_text("label", label)
            if label and not exact.is_constant(exactly):
                words, is_rounded = label, False
        return StatedValue(exactly, words, own_label, show, offset, is_rounded)

    def _dimension(self, dimension: Dimension) -> None:
        if (least := dimension.least()) is not None and not is_true(least):
            raise InputError(dimension.refusal(significant(rough_float(least.value))) + ".")
        self._state(dimension)

    def check(self) -> Solution:
        """What `solve` would report, with nothing recorded, so that more constraints can follow."""
        self._check_open()
        return steps.report(construct(self._record, self._figure, self._constraints))

    def solve(self) -> Solution:
        """Finds a construction and records it, with each constraint as a claim.

        Raises `ConflictError`, and records nothing, if the constraints can't all hold.
        """
        self._check_open()
        warn_of_mixed_units(self._record)
        attempt = construct(self._record, self._figure, self._constraints)
        solution = steps.report(attempt)
        steps.record_steps(attempt, solution)
        self._solved = attempt.shapes
        trust_units(self._record)  # each coordinate and dimension was looked at when it was given
        for stray in strays_of(attempt):
            warnings.warn(stray.warning, GeomkitWarning, stacklevel=2)
        return solution

    def __getitem__(self, rough: Rough) -> Any:
        """The exact object that a rough one has become."""
        if self._solved is None:
            raise InputError("These constraints aren't solved yet: call solve() first.")
        if not isinstance(rough, Rough) or rough not in self._solved:
            raise InputError("Only an object that these constraints placed has a solved counterpart.")
        return self._solved[rough]


def _side_of(point: RoughPoint, line: RoughLine) -> int:
    return side(cross(line.run, point.at - line.start.at))
