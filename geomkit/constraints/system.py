"""`sketch.constraints()`: say what must hold, and let the construction be found."""

import math
import warnings
from typing import Any, Literal

from geomkit import exact
from geomkit.constraints import dimensions, kinds, solving, tangency
from geomkit.constraints.dimensions import Dimension, Figure
from geomkit.constraints.placing import LARGEST, AnyCircle, AnyLine, AnyPoint, Placing
from geomkit.constraints.rough import Rough, RoughCircle, RoughLine, RoughPoint, cross, joined, side
from geomkit.constraints.solution import Solution
from geomkit.constraints.strays import strays_of
from geomkit.errors import GeomkitWarning, InputError
from geomkit.exact import Number, number, rough_float
from geomkit.geometry.needs import is_true
from geomkit.record.style import checked_text
from geomkit.record.units import trust_units, warn_of_mixed_units, warn_of_use


class Constraints(Placing):
    """Rough objects, and what must hold of them. `solve` turns them into steps of the sketch.

    A pair of points stands for the segment between them. Objects that the sketch has already constructed
    may be named too, and don't move. A constraint that can only be met beyond the ends of a segment or
    an arc is met there, with a warning.

    A dimension is drawn on the plate unless `show` is False. Its `label` is its parameter's name unless
    another is given, and its `offset` is in millimetres of paper.
    """

    def fixed(self, *points: RoughPoint) -> None:
        """The points stay exactly where they were placed."""
        for point in [self._as_point(each) for each in points]:
            self._state(kinds.Fixed(f"{point.words} is fixed", point))

    def coincident(self, a: AnyPoint, b: AnyPoint) -> None:
        first, second = self._as_point(a), self._as_point(b)
        self._state(kinds.Coincident(f"{first.words} coincides with {second.words}", first, second))

    def on(self, point: AnyPoint, curve: AnyLine | AnyCircle) -> None:
        subject, carrier = self._as_point(point), self._take(curve)
        text = f"{subject.words} is on {carrier.words}"
        if isinstance(carrier, RoughCircle):
            self._state(kinds.OnCircle(text, subject, carrier))
        else:
            self._state(kinds.OnLine(text, subject, self._as_line(carrier)))

    def horizontal(self, *lines: AnyLine | AnyPoint) -> None:
        """Each of the lines is horizontal, or the two points are level."""
        for line in self._lines(lines):
            self._state(kinds.Horizontal(f"{line.words} is horizontal", line))

    def vertical(self, *lines: AnyLine | AnyPoint) -> None:
        """Each of the lines is vertical, or one of the two points is above the other."""
        for line in self._lines(lines):
            self._state(kinds.Vertical(f"{line.words} is vertical", line))

    def _lines(self, subjects: tuple[object, ...]) -> list[RoughLine]:
        is_pair = len(subjects) == 2 and isinstance(self._take(subjects[0]), RoughPoint)
        return [self._as_line(each) for each in ([subjects] if is_pair else subjects)]

    def parallel(self, a: AnyLine, b: AnyLine) -> None:
        first, second = self._as_line(a), self._as_line(b)
        self._state(kinds.Parallel(f"{first.words} is parallel to {second.words}", first, second))

    def perpendicular(self, a: AnyLine, b: AnyLine) -> None:
        first, second = self._as_line(a), self._as_line(b)
        self._state(kinds.Perpendicular(f"{first.words} is perpendicular to {second.words}", first, second))

    def tangent(self, a: AnyLine | AnyCircle, b: AnyLine | AnyCircle) -> None:
        """A circle touches a line or another circle, from the side on which it is roughly placed."""
        first, second = self._take(a), self._take(b)
        text = f"{first.words} touches {second.words}"
        if isinstance(first, RoughCircle) and isinstance(second, RoughCircle):
            large, small = sorted((first, second), key=lambda each: -each.radius)
            outside = side(abs(large.centre.at - small.centre.at) - large.radius)
            self._state(tangency.TangentCircles(text, large, small, outside))
        else:
            first, second = (second, first) if isinstance(first, RoughCircle) else (first, second)
            line, circle = self._as_line(first), self._as_circle(second)
            self._state(tangency.TangentLine(text, line, circle, _side_of(circle.centre, line)))

    def equal(
        self, first: AnyLine | AnyCircle, second: AnyLine | AnyCircle, *more: AnyLine | AnyCircle
    ) -> None:
        """Segments are equally long, or circles and arcs have the same radius."""
        model, *others = map(self._take, (first, second, *more))
        if isinstance(model, RoughCircle):
            for circle in [self._as_circle(each) for each in others]:
                self._state(
                    kinds.EqualRadii(f"{circle.words} has the radius of {model.words}", circle, model)
                )
        else:
            span, *spans = (self._span(each) for each in (model, *others))
            for each in spans:
                self._state(
                    kinds.EqualLengths(
                        f"{joined(each.start, each.end)} = {joined(span.start, span.end)}", each, span
                    )
                )

    def _span(self, subject: Rough) -> RoughLine:
        if not isinstance(subject, RoughLine) or subject.kind != "segment":
            raise InputError(f"Expected a segment or a pair of points, not {subject.words}.")
        return subject

    def midpoint(self, point: AnyPoint, a: AnyPoint | AnyLine, b: AnyPoint | None = None) -> None:
        """The point is halfway between two others, or along a segment."""
        middle, span = self._as_point(point), self._span(self._take(a if b is None else (a, b)))
        self._state(
            kinds.Midpoint(f"{middle.words} is the midpoint of {span.words}", middle, span.start, span.end)
        )

    def symmetric(self, a: AnyPoint, b: AnyPoint, mirror: AnyLine | AnyPoint) -> None:
        """Two points are mirror images, in a line or through a point."""
        first, second, glass = self._as_point(a), self._as_point(b), self._take(mirror)
        text = f"{first.words} and {second.words} are symmetric about {glass.words}"
        if isinstance(glass, RoughPoint):
            self._state(kinds.Midpoint(text, glass, first, second))
        else:
            self._state(kinds.Symmetric(text, first, second, self._as_line(glass)))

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
        figure = self._figure(value, self._unit, label, offset, show)
        if axis not in (None, "x", "y"):
            raise InputError(f"axis must be 'x' or 'y', not {axis!r}.")
        if axis:
            start, end = self._as_point(first), self._as_point(second)
            sense = side((end.at - start.at).real if axis == "x" else (end.at - start.at).imag)
            way = {"x": ("left of", "right of"), "y": ("below", "above")}[axis][sense > 0]
            text = f"{end.words} is {figure.words} {way} {start.words}"
            self._dimension(dimensions.AxisDistance(text, figure, start, end, axis, sense))
        elif isinstance(first, RoughPoint) and isinstance(second, RoughPoint):
            self._dimension(
                dimensions.Distance(f"{joined(first, second)} = {figure.words}", figure, first, second)
            )
        else:
            first, second = (second, first) if isinstance(second, RoughPoint) else (first, second)
            point, line = (
                first if isinstance(first, RoughPoint) else self._as_line(first).start,
                self._as_line(second),
            )
            text = f"{point.words} is {figure.words} from {line.words}"
            self._dimension(dimensions.LineDistance(text, figure, point, line, _side_of(point, line)))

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
        subject, figure = self._as_circle(circle), self._figure(value, self._unit, label, None, show)
        self._dimension(dimensions.Radius(f"{subject.words} has the radius {figure.words}", figure, subject))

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
        first, second = map(
            self._as_line, [(arms[1], arms[0]), (arms[1], arms[2])] if len(arms) == 3 else arms
        )
        figure, text = (
            self._figure(value, "deg", label, offset, show),
            f"the angle from {first.words} to {second.words}",
        )
        if abs(size := rough_float(figure.value)) > 2 * math.pi + 1e-9:
            raise InputError(
                f"{size:g} radians is more than a full turn. For degrees, write radians({size:g})."
            )
        one, other = (first.start, first.end), (second.start, second.end)
        for (vertex, a), (shared, b) in ((u, v) for u in (one, one[::-1]) for v in (other, other[::-1])):
            if vertex is shared:
                first, second, text = (
                    self._as_line((vertex, a)),
                    self._as_line((vertex, b)),
                    f"∠{joined(a, vertex, b)}",
                )
                break
        sense = (
            1 if signed or abs(math.sin(size)) < 1e-9 else side(math.sin(size) * cross(first.run, second.run))
        )
        self._dimension(dimensions.Angle(f"{text} = {figure.words}", figure, first, second, sense))

    def _figure(
        self, value: object, unit: str, label: str | None, offset: float | None, show: bool
    ) -> Figure:
        exactly = number(value)
        self._record.check_numbers(exactly)
        if not abs(rough_float(exactly)) < LARGEST:
            raise InputError(f"This dimension is too large: the limit is {LARGEST:g}.")
        if offset is not None and not (isinstance(offset, int | float) and math.isfinite(offset)):
            raise InputError(f"offset must be a number of millimetres, not {offset!r}.")
        warn_of_use(self._record, exactly, "rad" if unit == "deg" else unit, "a constraint's dimension")
        words, own_label = self._naming(exactly, unit)
        is_rounded = self._naming.is_rounded(exactly, unit)
        if label is not None:
            own_label = checked_text("label", label)
            if label and not exact.is_constant(exactly):
                words, is_rounded = label, False
        return Figure(exactly, words, own_label, show, offset, is_rounded)

    def _dimension(self, dimension: Dimension) -> None:
        if (least := dimension.least()) is not None and not is_true(least):
            raise InputError(dimension.refusal().replace("{}", f"{rough_float(least.value):g}") + ".")
        self._state(dimension)

    def check(self) -> Solution:
        """What `solve` would report, with nothing recorded, so that more constraints can follow."""
        self._check_open()
        return solving.report(solving.construct(self._record, self._outline, self._constraints))

    def solve(self) -> Solution:
        """Finds a construction and records it, with each constraint as a claim.

        Raises `ConflictError`, and records nothing, if the constraints can't all hold.
        """
        self._check_open()
        warn_of_mixed_units(self._record)
        attempt = solving.construct(self._record, self._outline, self._constraints)
        solution = solving.report(attempt)
        solving.record_steps(attempt, solution)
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
