"""A sketch's geometric operations."""

from collections.abc import Callable, Sequence
from typing import TypeAlias, TypeVar, cast

from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import Number, Real, Substitution, number
from geomkit.geometry import circles, conics, lines, meeting, motions, points, tangents, traces
from geomkit.geometry.measures import kind_of
from geomkit.geometry.shapes import (
    Arc,
    Circle,
    Conic,
    Curve,
    Line,
    Point,
    Polygon,
    Ray,
    Region,
    Round,
    Segment,
    Shape,
    Straight,
    Trace,
    Vector,
)
from geomkit.sketch.base import SketchBase
from geomkit.sketch.choices import warn_of_changed_choice

S = TypeVar("S", bound=Shape)
Pair: TypeAlias = tuple[Point, Point]
Direction: TypeAlias = Straight | Vector | Pair
Radius: TypeAlias = Number | Pair | Segment

MAX_SAMPLES = 2000
_ALONG_X = Vector(1, 0)


class Constructing(SketchBase):
    """A point takes its name first, and None for no name. Two points may stand wherever a line is a guide."""

    def point(
        self, name: str | None, x: Number | Point, y: Number | None = None, *, fixed: bool = False
    ) -> Point:
        """A point by its coordinates, or from an expression such as `A + v`.

        A named point with plain coordinates is free unless `fixed`: they are the parameters "P.x" and "P.y".
        """
        if isinstance(x, Point) and y is None:
            return self._make(points.point, name, x=x.x, y=x.y)
        if not isinstance(name, str | None) or y is None:
            raise InputError('point takes a name and two coordinates: point("A", 1, 2).')
        across, up = number(x), number(y)
        if name is not None and not fixed and across._op == up._op == "rational":
            record = self._record
            unit = record.diagrams[record.diagram].unit
            for each in (name, f"{name}.y"):
                record.check_name(each)
            across, up = (
                record.add_parameter(f"{name}.{axis}", v, unit).node for axis, v in (("x", across), ("y", up))
            )
        return self._make(points.point, name, x=across, y=up)

    def midpoint(self, name: str | None, a: Point, b: Point) -> Point:
        return self._make(points.midpoint, name, a=a, b=b)

    def foot(self, name: str | None, source: Point, line: Straight | Pair) -> Point:
        """The foot of the perpendicular from `source`, on the line extended as far as need be."""
        return self._make(points.foot, name, source=source, line=self._guide(line))

    def lay_off(self, name: str | None, start: Point, direction: Direction, distance: Number) -> Point:
        """The point at a signed distance from `start`, in the direction of a line or vector."""
        return self._make(
            points.lay_off, name, start=start, direction=self._guide(direction), distance=distance
        )

    def polar(self, name: str | None, start: Point, distance: Number, angle: Number) -> Point:
        """The point at a distance from `start`, at an angle anticlockwise from the x axis."""
        return self._make(points.polar, name, start=start, distance=distance, angle=angle)

    def centre(self, name: str | None, circle: Round) -> Point:
        return self._make(points.centre, name, circle=circle)

    def line(self, a: Point, b: Point, *, name: str | None = None) -> Line:
        return self._make(lines.line, name, a=a, b=b)

    def ray(self, a: Point, b: Point, *, name: str | None = None) -> Ray:
        return self._make(lines.ray, name, a=a, b=b)

    def segment(self, a: Point, b: Point, *, name: str | None = None) -> Segment:
        return self._make(lines.segment, name, a=a, b=b)

    def parallel(self, through: Point, line: Direction, *, name: str | None = None) -> Line:
        return self._make(lines.parallel, name, through=through, line=self._guide(line))

    def perpendicular(self, through: Point, line: Direction, *, name: str | None = None) -> Line:
        """The line through a point, directed to the left of `line`."""
        return self._make(lines.perpendicular, name, through=through, line=self._guide(line))

    def perpendicular_bisector(self, a: Point, b: Point, *, name: str | None = None) -> Line:
        return self._make(lines.perpendicular_bisector, name, a=a, b=b)

    def angle_bisector(
        self, a: Point, vertex: Point, b: Point, *, external: bool = False, name: str | None = None
    ) -> Line:
        return self._make(lines.angle_bisector, name, a=a, vertex=vertex, b=b, external=external)

    def polygon(self, *vertices: Point, name: str | None = None) -> Polygon:
        return self._make(lines.polygon, name, vertices=vertices)

    def circle(
        self,
        centre: Point,
        *,
        radius: Radius | None = None,
        through: Point | None = None,
        name: str | None = None,
    ) -> Circle:
        """A circle through a point, or of a radius: a number, or the span of two points or a segment."""
        if (radius is None) == (through is None):
            raise InputError("A circle takes either radius= or through=.")
        if through is not None:
            return self._make(circles.circle_through, name, centre=centre, through=through)
        if isinstance(radius, Segment):
            radius = (radius.start, radius.end)
        if isinstance(radius, tuple) and len(radius) == 2:
            return self._make(circles.transfer, name, centre=centre, a=radius[0], b=radius[1])
        return self._make(circles.circle, name, centre=centre, radius=radius)

    def compass(
        self,
        centre: Point,
        *,
        radius: Radius | None = None,
        through: Point | None = None,
        name: str | None = None,
    ) -> Circle:
        """As `circle`, but drawn only as short strokes through the points that it finds."""
        with self.styled(extent="marks"):
            return self.circle(centre, radius=radius, through=through, name=name)

    def circumcircle(self, a: Point, b: Point, c: Point, *, name: str | None = None) -> Circle:
        """The circle through three points."""
        return self._make(circles.circumcircle, name, a=a, b=b, c=c)

    def incircle(self, a: Point, b: Point, c: Point, *, name: str | None = None) -> Circle:
        return self._make(circles.incircle, name, a=a, b=b, c=c)

    def arc(self, centre: Point, start: Point, end: Point, *, name: str | None = None) -> Arc:
        """The arc that runs anticlockwise from `start` to the ray from the centre through `end`."""
        return self._make(circles.arc, name, centre=centre, start=start, end=end)

    def tangent(self, source: Point, circle: Round, *, side: Number, name: str | None = None) -> Line:
        """The tangent from a point. Its `.end` is the point of contact.

        It passes left of the centre, as seen from the point, where `side` is positive, right where it is
        negative, and through the centre where it is zero. The side may be an expression.
        """
        return self._make(tangents.tangent, name, source=source, circle=circle, side=side)

    def common_tangent(
        self, first: Round, second: Round, *, sides: tuple[Number, Number], name: str | None = None
    ) -> Line:
        """The line from `.start` on the first circle to `.end` on the second. Sides are as in `tangent`."""
        if not isinstance(sides, tuple | list) or len(sides) != 2:
            raise InputError(f"sides must be two numbers, such as (1, -1), not {sides!r}.")
        return self._make(
            tangents.common_tangent,
            name,
            first=first,
            second=second,
            first_side=sides[0],
            second_side=sides[1],
        )

    def tangents(self, first: Point | Round, second: Round) -> tuple[Line, ...]:
        """Every tangent from a point, or common to two circles: left, right, and then the inner ones."""
        tangents.no_other_tangents.checked({"first": first, "second": second, "count": 0})
        with self._record.attempt():
            found = tangents.tangent_sides(first, second)
        self._make(tangents.no_other_tangents, None, first=first, second=second, count=len(found))
        if isinstance(first, Point):
            return tuple(self.tangent(first, second, side=side) for _, side in found)
        return tuple(self.common_tangent(first, second, sides=sides) for sides in found)

    def intersections(self, a: Curve, b: Curve) -> tuple[Point, ...]:
        """Every common point. A tangency is one point, and curves that overlap raise.

        The order follows the polygon, or else the line, if there is one. For two circles, the point to the
        left of the line from the first centre to the second comes first.
        """
        meeting.meet.checked({"a": a, "b": b})
        with self._record.attempt():
            found = tuple(meeting.branches(a, b))
        self._make(meeting.no_other_points, None, a=a, b=b, known=found)
        return tuple(self._make(meeting.meet, None, a=a, b=b, branch=branch) for branch in found)

    def meet(
        self,
        name: str | None,
        a: Curve,
        b: Curve,
        *,
        left_of: Pair | None = None,
        right_of: Pair | None = None,
        other_than: Point | None = None,
        near: Point | None = None,
        far_from: Point | None = None,
        index: int | None = None,
    ) -> Point:
        """One common point. Where there are more, one option says which.

        `near`, `far_from` and `index` (into `intersections`) choose once, and a replay keeps to that branch.
        """
        if sum(each is not None for each in (left_of, right_of, other_than, near, far_from, index)) > 1:
            raise InputError(
                "meet takes only one of left_of, right_of, other_than, near, far_from and index."
            )
        branch = None
        if (reference := far_from if near is None else near) is not None or index is not None:
            meeting.meet.checked({"a": a, "b": b})
            if not isinstance(reference, Point | None):
                raise InputError(f"near and far_from take a point, not {kind_of(reference)}.")
            with self._record.attempt(name):
                if reference is not None:
                    branch = meeting.branch_by_distance(a, b, reference, nearest=near is not None)
                elif index is not None:
                    branch = meeting.branch_by_index(a, b, index)
        return self._make(
            meeting.meet,
            name,
            a=a,
            b=b,
            branch=branch,
            left_of=left_of,
            right_of=right_of,
            other_than=other_than,
        )

    def rotate(self, name: str | None, shape: S, angle: Number, *, about: Point) -> S:
        """Any shape, turned anticlockwise."""
        return cast(S, self._make(motions.rotate, name, shape=shape, angle=angle, about=about))

    def reflect(self, name: str | None, shape: S, mirror: Straight | Pair | Point) -> S:
        """Any shape, mirrored in a line or through a point."""
        return cast(S, self._make(motions.reflect, name, shape=shape, mirror=self._guide(mirror)))

    def translate(self, name: str | None, shape: S, by: Vector) -> S:
        return cast(S, self._make(motions.translate, name, shape=shape, by=by))

    def move(self, name: str | None, shape: S, source: Pair, target: Pair) -> S:
        """Any shape, under the rigid motion that takes two points to two others equally far apart."""
        return cast(S, self._make(motions.move, name, shape=shape, source=source, target=target))

    def ellipse(
        self, centre: Point, a: Number, b: Number, *, axis: Direction = _ALONG_X, name: str | None = None
    ) -> Conic:
        """The ellipse with the semi-axis `a` along `axis`, and `b` across it."""
        return self._make(conics.ellipse, name, centre=centre, a=a, b=b, axis=self._guide(axis))

    def hyperbola(
        self, centre: Point, a: Number, b: Number, *, axis: Direction = _ALONG_X, name: str | None = None
    ) -> Conic:
        """Both branches of x²/a² − y²/b² = 1, with x along `axis`."""
        return self._make(conics.hyperbola, name, centre=centre, a=a, b=b, axis=self._guide(axis))

    def parabola(self, vertex: Point, focus: Point, *, name: str | None = None) -> Conic:
        return self._make(conics.parabola, name, vertex=vertex, focus=focus)

    def curve(
        self,
        function: Callable[[Real], Point],
        start: Number,
        stop: Number,
        *,
        samples: int = 48,
        closed: bool = False,
        name: str | None = None,
    ) -> Trace:
        """A smooth curve through `function(t)`, for exact t from `start` to `stop`. It meets nothing."""
        if not callable(function):
            raise InputError(f"A curve takes a function that gives a point, not {kind_of(function)}.")
        if not isinstance(samples, int) or not 2 <= samples <= MAX_SAMPLES:
            raise InputError(f"A curve takes 2 to {MAX_SAMPLES} samples, not {samples!r}.")
        first, span = number(start), number(stop) - number(start)
        found = [function(first + span * i / (samples if closed else samples - 1)) for i in range(samples)]
        return self._make(traces.trace, name, samples=found, closed=closed)

    def locus(
        self,
        point: Point,
        parameter: str,
        start: Number,
        stop: Number,
        *,
        samples: int = 48,
        closed: bool = False,
        name: str | None = None,
    ) -> Trace:
        """The path of a point while a parameter runs from `start` to `stop`, in its own unit.

        It has gaps where the point's circles and lines, taken whole, don't meet. It keeps to the formulas
        of the present values, and warns where a Python `if` or a special position would change them.
        """
        if not isinstance(parameter, str):
            raise InputError(f"A locus takes the name of its parameter, not {kind_of(parameter)}.")
        if parameter not in self._record.parameters:
            raise UnknownNameError.among("input", parameter, self._record.parameters)
        if not isinstance(point, Point):
            raise InputError(f"A locus is traced by a point, not {kind_of(point)}.")

        substitutions: list[Substitution] = []

        def position(value: Real) -> Point:
            substitute = Substitution()
            substitute.replace(self._record.parameters[parameter].node, value)
            substitutions.append(substitute)
            return Point(substitute(point.x), substitute(point.y))

        path = self.curve(position, start, stop, samples=samples, closed=closed, name=name)
        warn_of_changed_choice(self._record, point, parameter, substitutions)
        return path

    def region(
        self, *boundary: Shape, holes: Sequence[Shape | Sequence[Shape]] = (), name: str | None = None
    ) -> Region:
        """An area to outline, hatch or fill: a closed curve, or points, arcs and curves joined in order."""
        if not isinstance(holes, list | tuple):
            raise InputError(f"holes takes a list of shapes, not {kind_of(holes)}.")
        inner = [tuple(each) if isinstance(each, list | tuple) else (each,) for each in holes]
        return self._make(traces.region, name, boundaries=(boundary, *inner))

    def _guide(self, guide: object) -> object:
        """Two points, as the line through them, which isn't drawn."""
        if not isinstance(guide, tuple) or len(guide) != 2:
            return guide
        with self.styled(visible=False):
            return self.line(*guide)
