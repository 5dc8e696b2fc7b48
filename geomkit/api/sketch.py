"""The public Sketch."""

import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from copy import deepcopy
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Self, TypeAlias, TypeVar, Unpack, cast, get_args, overload

from geomkit import exact
from geomkit.api.plate import Plate, SaveOptions, StrPath
from geomkit.constraints.solution import Solution
from geomkit.constraints.system import Constraints
from geomkit.errors import GeomkitWarning, InputError, UndefinedError, UnknownNameError
from geomkit.exact import ONE, ZERO, Comparison, Number, Real, Substitution, number, rough_float
from geomkit.geometry import circles, conics, lines, loads, meeting, motions, points, tangents, traces
from geomkit.geometry.conditions import Condition, compared, equal
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.measures import kind_of
from geomkit.geometry.needs import is_true
from geomkit.geometry.operation import Operation, Tool
from geomkit.geometry.shapes import (
    ORIGIN,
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
from geomkit.record.choices import warn_of_changed_choice
from geomkit.record.copying import Copy, pickled, unpickled
from geomkit.record.items import Approximation, Claim, Diagram, Entry, Step, tests_of
from geomkit.record.marking import Marking
from geomkit.record.parameters import Declaration, checked_bounds
from geomkit.record.rebuilding import varied
from geomkit.record.record import Record
from geomkit.record.replay import ChoiceChangedError, Replay
from geomkit.record.solvers import Sought, numerical
from geomkit.record.style import StyleOptions, checked_text
from geomkit.record.units import polygon_unit, trust_units, trusting_units, warn_of_mixed_units
from geomkit.record.wording import in_step
from geomkit.text.numbers import filled

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from geomkit.api.lesson import Embedded

Kind = TypeVar("Kind", bound=Shape | Real)
S = TypeVar("S", bound=Shape)
Range = tuple[Number | None, Number | None]
_DEGREES = ("deg", "degree", "degrees", "°")
Pair: TypeAlias = tuple[Point, Point]
Direction: TypeAlias = Straight | Vector | Pair
Radius: TypeAlias = Number | Pair | Segment
MAX_SAMPLES = 2000
_ALONG_X = Vector(1, 0)
Action: TypeAlias = Straight | tuple[Point, Point | Straight | Vector]
_MARGIN = 10**9


class Sketch:
    """A construction, recorded once. Its numbers, proofs, steps and figures are all read from that record.

    A point takes its name first, and None for no name. Two points may stand wherever a line is a guide.
    """

    # A method's sketch is built anew for an input that changes its shape, such as a count.
    _rebuild: Callable[["Sketch", Mapping[str, object]], "Sketch"] | None = None
    # A method's inputs, with their units. Those that aren't continuous have None.
    _further_inputs: Mapping[str, str | None] = MappingProxyType({})

    def __init__(self, title: str = "", *, unit: str = "mm") -> None:
        """A new, empty sketch whose lengths are in `unit`."""
        self._record = Record(checked_text("title", title), checked_text("unit", unit))

    def _make(self, operation: Operation[S], name: str | None, /, **arguments: object) -> S:
        made = self._record.make(operation, name, arguments)
        warn_of_mixed_units(self._record)
        return made

    def param(
        self,
        name: str,
        value: Number,
        *,
        unit: str = "",
        range: Range | None = None,
        exclusive: bool = False,
        slider: Range | None = None,
        about: str = "",
    ) -> Real:
        """Declares an input. One with `unit="deg"` is given in degrees, and comes back in radians.

        A value outside `range` is refused, and so are its ends if `exclusive`. `slider` is a narrower range
        for a lesson. A `value` made from other parameters follows them until it is set.
        """
        unit = "deg" if checked_text("unit", unit).lower() in _DEGREES else unit
        bounds, ends = checked_bounds(name, range), checked_bounds(name, slider)
        declared = Declaration(name, unit, bounds, bool(exclusive), ends, checked_text("description", about))
        if exact.is_constant(given := declared.number(value)):
            declared.check_range(given)
        self._record.add_parameter(declared, given)
        warn_of_mixed_units(self._record)
        return self[name]  # type: ignore[no-any-return]

    @contextmanager
    def step(self, caption: str, *, tool: Tool | None = None, formula: str = "") -> Iterator[Step]:
        """Groups what is built inside the `with` block into one numbered step.

        Operations say for themselves when they take more than ruler and compass. For arithmetic of your own,
        give `tool` ("calculation", "protractor", "numerical") and the `formula`.
        """
        record = self._record
        if record.step:
            raise InputError(f"A step can't begin inside step {record.step}.")
        if tool is not None and tool not in get_args(Tool):
            raise UnknownNameError.among("tool", tool, get_args(Tool))
        step = Step(
            len(record.steps) + 1, checked_text("caption", caption), tool, checked_text("formula", formula)
        )
        record.add_step(step)
        record.step = step.number
        try:
            yield step
            warn_of_mixed_units(record)
        finally:
            record.step = 0

    @contextmanager
    def diagram(
        self, name: str, *, title: str = "", unit: str | None = None, scale: float | None = None
    ) -> Iterator[None]:
        """Puts what is built inside the block in a panel of its own, at `scale` units to the millimetre."""
        record, before = self._record, self._record.diagram
        if checked_text("name", name) not in record.diagrams:
            if scale is not None and not exact.rough_float(number(scale)) > 0:
                raise InputError(f"A diagram's scale must be positive, not {scale}.")
            unit = record.diagrams[""].unit if unit is None else checked_text("unit", unit)
            record.diagrams[name] = Diagram(
                name, unit, checked_text("title", title), scale and exact.rough_float(number(scale))
            )
        record.diagram = name
        try:
            yield
        finally:
            record.diagram = before

    def claim(self, text: str, condition: Condition | Comparison | bool) -> Claim:
        """States a condition such as `equal(a, b)`, to be proved or refuted."""
        if isinstance(condition, Comparison):
            condition = compared(condition)
        if not isinstance(condition, Condition):
            raise InputError(
                f"A claim takes a condition such as equal(a, b) or on(P, circle), not {condition!r}."
            )
        claim = self._record.add_claim(checked_text("claim", text), condition)
        warn_of_mixed_units(self._record)
        return claim

    def approximation(self, text: str, miss: Number, *, unit: str | None = None) -> None:
        """States what the method only assumes. The step shows the miss: a length, or in `unit`."""
        record, miss = self._record, number(miss)
        record.check_numbers(miss, evaluate=False)
        unit = record.diagrams[record.diagram].unit if unit is None else checked_text("unit", unit)
        record.frozen_numbers.check_words(text)
        record.add(Approximation(checked_text("text", text), miss, unit, record.step))
        warn_of_mixed_units(record)

    def result(self, name: str, value: Number | Sequence[Number], *, unit: str = "") -> None:
        """Declares an output: a number or a list of them. `unit` only labels it, so pass `degrees(angle)`."""
        is_list = isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) == 1
        exactly = tuple(map(number, cast(Sequence[Number], value))) if is_list else number(value)
        self._record.add_result(name, exactly, checked_text("unit", unit))
        warn_of_mixed_units(self._record)

    def require(self, test: Comparison | bool, message: str, *values: Number) -> None:
        """Stops the construction, now and on a replay, unless `test` holds. Each {} takes one of `values`."""
        self._limit(_as_comparison(test), message, values, fatal=True)

    def warn_if(self, test: Comparison | bool, message: str, *values: Number) -> None:
        """Adds `message` to the warnings whenever `test` holds. Each {} takes one of `values`."""
        self._limit(~_as_comparison(test), message, values, fatal=False)

    def _limit(self, test: Comparison, message: str, values: Sequence[Number], *, fatal: bool) -> None:
        if checked_text("message", message).count("{}") < len(values):
            raise InputError(f"The message needs a {{}} for each of its {len(values)} values.")
        self._record.add_limit(test, message, tuple(map(number, values)), fatal)
        warn_of_mixed_units(self._record)

    @overload
    def numerical(
        self, function: Callable[..., Any], *inputs: Number, tolerance: float = ..., vectorized: bool = ...
    ) -> Real: ...
    @overload
    def numerical(
        self,
        function: Callable[..., Any],
        *inputs: Number,
        count: int,
        tolerance: float = ...,
        vectorized: bool = ...,
    ) -> tuple[Real, ...]: ...
    @overload
    def numerical(
        self,
        function: Callable[..., Any],
        *inputs: Number,
        given: Mapping[str, Number],
        tolerance: float = ...,
        vectorized: bool = ...,
    ) -> Real: ...
    @overload
    def numerical(
        self,
        function: Callable[..., Any],
        *inputs: Number,
        given: Mapping[str, Number] = ...,
        find: Sequence[Sought],
        tolerance: float = ...,
        vectorized: bool = ...,
    ) -> dict[str, Any]: ...
    def numerical(
        self,
        function: Callable[..., Any],
        *inputs: Number,
        count: int | None = None,
        given: Mapping[str, Number] = MappingProxyType({}),
        find: Sequence[Sought] | None = None,
        tolerance: float = 1e-9,
        vectorized: bool = False,
    ) -> Real | tuple[Real, ...] | dict[str, Any]:
        """The value that `function` finds from the inputs as floats. It gets those in `given` as keywords.

        For several values, name them in `find`: the function returns a mapping of those names, and so does
        this call. A pair such as `("shape", 12)` names a list of that length. With `count` instead, both
        return that many values in order.

        It runs when a value is first needed, and again on a replay. Each value is trusted to `tolerance`,
        relative above 1 and absolute below, and a claim that rests on one at best `agrees`. A `vectorized`
        function also takes NumPy arrays, and gives NaN where there is no answer.
        """
        return numerical(self._record, function, inputs, count, given, find, tolerance, vectorized)

    def style(self, *objects: Shape | str, **options: Unpack[StyleOptions]) -> None:
        """Sets how objects, given as such or by name, are drawn.

        role     "construction", "outline", "result", "centre" or "hidden": a weight and dash together
        colour   "black", "grey", "blue", "red", "green", "purple" or "orange"
        weight   "thin", "medium", "thick" or "none"
        dash     "solid", "dashed", "chain", "dotted" or "phantom"
        fill     a colour, drawn as a tint, or "white" to cover what lies beneath
        hatch    True, or the hatching's angle in degrees
        extent   "marks" for short strokes through the points found, "whole" for a line across the view,
                 or a circle that the view must hold; "cropped" for what may run out of the view
        visible  False; "steps" for the steps but not the plate; "step" for its own step alone
        view     "main" or "details", to draw it in those alone
        label    other text than its name; "" for none
        side     where the label goes: "above", "below left", … or an angle in degrees
        legend   a line for the legend
        push     True puts a force's arrowhead at its point, not its tail
        """
        for entry in map(self._entry, objects):
            entry.style = entry.style.changed(options)

    @contextmanager
    def styled(self, **options: Unpack[StyleOptions]) -> Iterator[None]:
        """Gives the options of `style` to everything built inside the block."""
        record, before = self._record, self._record.style
        record.style = before.changed(options)
        try:
            yield
        finally:
            record.style = before

    def _entry(self, subject: Shape | str) -> Entry:
        record = self._record
        entry = record.named.get(subject) if isinstance(subject, str) else record.entry_of(subject)
        if entry is None and isinstance(subject, str):
            raise UnknownNameError.among("object", subject, record.named)
        if entry is None:
            raise InputError("Only an object that this sketch has made can be styled.")
        return entry

    def _replayed(self, inputs: Mapping[str, object], *, rebuilds: bool) -> Self:
        warn_of_mixed_units(self._record)
        record = Replay(self._record, inputs, rebuilds=rebuilds).run()
        trust_units(record, self._record)
        replayed = type(self)()
        replayed._record = record
        return replayed

    def __copy__(self) -> Self:
        """A sketch of its own: adding to either leaves the other as it is."""
        twin, copy = object.__new__(type(self)), Copy(self._record)
        vars(twin).update(copy.carried(self._extras()), _record=copy.new)
        return twin

    def __deepcopy__(self, memo: dict[int, object]) -> Self:
        memo[id(self)] = twin = object.__new__(type(self))
        twin._become(Copy(self._record), self._extras(), memo)
        return twin

    def __getstate__(self) -> bytes:
        return pickled(self._record, self._extras())

    def __setstate__(self, state: bytes) -> None:
        self._become(*unpickled(state), {})

    def _extras(self) -> dict[str, Any]:
        """What a method or a subclass keeps on the sketch."""
        return {key: value for key, value in vars(self).items() if key != "_record"}

    def _become(self, copy: Copy, extras: dict[str, Any], memo: dict[int, object]) -> None:
        self._record = copy.new
        memo.update(copy.counterparts())
        for key, value in extras.items():
            vars(self)[key] = copy.carried(value) if isinstance(value, Real) else deepcopy(value, memo)

    def __getitem__(self, name: str) -> Any:
        """The object, parameter or result of this name."""
        record = self._record
        if name in record.named:
            return record.named[name].value
        if name in record.parameters:
            parameter = record.parameters[name]
            return exact.radians(parameter.node) if parameter.unit == "deg" else parameter.node
        if name in record.results:
            return record.results[name].value
        raise UnknownNameError.among("name", name, [*record.named, *record.parameters, *record.results])

    def get(self, name: str, kind: type[Kind]) -> Kind:
        """As `s[name]`, but of a type that an editor knows. Anything of another kind raises `InputError`."""
        found = self[name]
        if not isinstance(found, kind):
            raise InputError(f"{name} is {kind_of(found)}.")
        return found

    def __contains__(self, name: object) -> bool:
        return any(
            name in each for each in (self._record.named, self._record.parameters, self._record.results)
        )

    def __repr__(self) -> str:
        return f"<Sketch {self.title!r}: {len(self.steps)} steps, {len(self.points)} named points>"

    @property
    def title(self) -> str:
        return self._record.title

    @property
    def inputs(self) -> dict[str, Real]:
        """Each parameter's value, in its own unit."""
        return {
            name: each.node if each.follows else each.given for name, each in self._record.parameters.items()
        }

    @property
    def points(self) -> dict[str, Point]:
        return {
            name: each.value for name, each in self._record.named.items() if isinstance(each.value, Point)
        }

    @property
    def results(self) -> dict[str, Any]:
        return {name: each.value for name, each in self._record.results.items()}

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._record.steps)

    @property
    def claims(self) -> tuple[Claim, ...]:
        return tuple(claim for claim in self._record.claims if tests_of(claim))

    @property
    def warnings(self) -> tuple[str, ...]:
        warn_of_mixed_units(self._record)
        return tuple(self._record.warnings())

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
        if name is not None and not fixed and exact.kind(across) == exact.kind(up) == "rational":
            record = self._record
            unit = record.diagrams[record.diagram].unit
            for each in (name, f"{name}.y"):
                record.check_name(each)
            across, up = (
                record.add_parameter(Declaration(f"{name}.{axis}", unit), v).node
                for axis, v in (("x", across), ("y", up))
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

    def force(self, name: str | None, at: Point, size: Number, direction: Direction) -> Force:
        """A force through a point. A negative size acts against the direction."""
        return self._make(loads.force, name, point=at, size=size, direction=self._guide(direction))

    def couple(self, name: str | None, at: Point, moment: Number) -> Couple:
        """A pure moment, positive anticlockwise, in units of force × length."""
        return self._make(loads.couple, name, point=at, moment=moment)

    def line_of_action(self, force: Force, *, name: str | None = None) -> Line:
        return self._make(loads.line_of_action, name, force=force)

    def resultant(self, name: str | None, *parts: Force | Couple, near: Point) -> Force:
        """The one force that replaces these loads, at the point of its line that is nearest to `near`."""
        return self._make(loads.resultant, name, loads=parts, near=near)

    def friction_circle(self, journal: Round, friction: Number, *, name: str | None = None) -> Circle:
        """The circle of radius Rμ/√(1+μ²), which the reaction of a sliding journal or wheel touches."""
        return self._make(loads.friction_circle, name, journal=journal, friction=friction)

    def unique_points(
        self,
        names: tuple[str | None, str | None],
        friction_circle: Circle,
        contact: Point,
        *,
        name: str | None = None,
    ) -> tuple[Circle, Point, Point]:
        """The circle of unique points, and where a reaction at `contact` touches the friction circle.

        That circle has the radius to `contact` as its diameter. The first point is left of this radius.
        """
        if not isinstance(friction_circle, Round) or not isinstance(names, tuple | list) or len(names) != 2:
            raise InputError("unique_points takes two names, a friction circle and a point of contact.")
        centre = friction_circle.centre
        middle = self.midpoint(None, centre, contact)
        circle = self.circle(middle, through=contact, name=name)
        left = self.meet(names[0], friction_circle, circle, left_of=(centre, middle))
        return circle, left, self.meet(names[1], friction_circle, circle, right_of=(centre, middle))

    def force_polygon(
        self,
        *known: Force,
        find: Mapping[str, Action] | None = None,
        scale: float | None = None,
        unit: str | None = None,
        title: str = "Force polygon",
        moments: bool = True,
    ) -> tuple[Force, ...]:
        """Lays forces off tip to tail in a panel of their own, and finds the two that close the polygon.

        `find` gives each unknown's name and its line of action: a line, or the point where it acts and a
        second point or a direction. The forces come back in that order, signed along those lines. With
        nothing to find, the claim is that the known forces balance. `scale` is force to a millimetre.
        Outside a step, the polygon makes its own steps.

        It is in `unit`, unless its loads can't be, or else in their unit, or in N. A closed polygon balances
        the forces alone: if their moments don't balance too, the sketch gets a warning. Give
        `moments=False` where a couple acts too, or a line of action gives only a direction.
        """
        if not isinstance(find, Mapping | None):
            raise InputError('find gives a line of action for each name: {"T": (A, B), "S": line}.')
        find = find or {}
        if not known or not all(isinstance(each, Force) for each in known) or len(find) not in (0, 2):
            raise InputError("A force polygon takes known forces, and two unknown ones or none.")
        actions = {name: self._action(action) for name, action in find.items()}
        labels = [self._force_label(each) for each in known]
        drawn_in = polygon_unit(self._record, known, labels, unit and checked_text("unit", unit))
        with trusting_units(self._record):
            return self._polygon(known, labels, actions, title, drawn_in, scale, moments)

    def _polygon(
        self,
        known: Sequence[Force],
        labels: Sequence[str],
        actions: Mapping[str, tuple[Point, Straight | Vector]],
        title: str,
        drawn_in: str,
        scale: float | None,
        moments: bool,
    ) -> tuple[Force, ...]:
        lengths = self._record.diagrams[self._record.diagram].unit
        moments_in = f"{drawn_in}·{lengths}" if drawn_in and lengths else ""
        space = f"forces {len(self._record.diagrams)}"

        def stage(caption: str) -> AbstractContextManager[object]:
            return nullcontext() if self._record.step else self.step(caption)

        def panel() -> AbstractContextManager[None]:
            return self.diagram(space, title=title, unit=drawn_in, scale=scale)

        with stage(f"Lay off {' and '.join(labels)} tip to tail, to the force scale."), panel():
            start = tip = self.point(None, ORIGIN)
            for force, label in zip(known, labels, strict=True):
                side = self._make(loads.force_side, None, start=tip, force=force)
                self.style(side, label=label)
                tip = side.end
            load = tip - start
            if not actions:
                self.claim(f"The polygon closes: {' + '.join(labels)} = 0", equal(tip, start))
                if moments:
                    self._check_moments(known, labels, moments_in)
                return ()

        (first, (_, first_guide)), (second, (_, second_guide)) = actions.items()
        with (
            stage(f"Rule a parallel to {first} through the last tip, and one to {second} through the start."),
            panel(),
        ):
            rails = self.parallel(tip, first_guide), self.parallel(start, second_guide)
            u, v = (rail.direction.unit() for rail in rails)
            self.require(
                Comparison(u.cross(v), "!="),
                f"the lines of {first} and {second} are parallel, so the force polygon can't close",
            )
            corner = self.meet(None, *rails)

        with stage(f"The parallels meet at the last corner. Measure {first} and {second}."):
            with panel():
                sides: list[Side] = [
                    self._make(loads.closing_side, None, start=a, end=b, direction=rail)
                    for a, b, rail in ((tip, corner, rails[0]), (corner, start, rails[1]))
                ]
            found = []
            for side, (name, (point, guide)) in zip(sides, actions.items(), strict=True):
                self.style(side, label=name, colour="red")
                found.append(self.force(name, point, side.size, guide))
            total = sum((each.vector for each in (*known, *found)), Vector(ZERO, ZERO))
            self.claim(
                f"{' + '.join([*labels, first, second])} = 0",
                equal(total, Vector(ZERO, ZERO)),
            )
            by_algebra = Vector(v.cross(load), load.cross(u)) / u.cross(v)
            self.claim(
                f"{first} and {second} match the algebra",
                equal(Vector(*(each.size for each in found)), by_algebra),
            )
            if moments:
                self._check_moments((*known, *found), [*labels, first, second], moments_in)
        return tuple(found)

    def _check_moments(self, forces: Sequence[Force], labels: Sequence[str], unit: str) -> None:
        """A warning that follows the inputs, since they may balance at some values and not at others."""
        pivot = forces[-1].point
        moment = sum((each.moment_about(pivot) for each in forces[:-1]), ZERO)
        if moment is ZERO:
            return
        # The margin allows for directions given as floats, and spares each replay and row a proof of zero.
        reach = sum(((each.point - pivot).dot(each.point - pivot) for each in forces[:-1]), ONE)
        sizes = sum((each.size * each.size for each in forces[:-1]), ZERO)
        unbalanced = Comparison(moment * moment * _MARGIN**2 - reach * sizes, ">")
        *most, last = (each.replace("{}", "{ }") for each in labels)
        amount = f"{{}} {unit}".strip()
        message = in_step(
            self._record.step,
            f"the moments of {', '.join(most)} and {last} don't balance. About the point where {last} acts "
            f"they sum to {amount} anticlockwise, so these forces alone aren't in equilibrium.",
        )
        self.warn_if(unbalanced, message, moment)
        with suppress(UndefinedError):
            if is_true(unbalanced):
                warnings.warn(filled(message, [rough_float(moment)]), GeomkitWarning, stacklevel=4)

    def _action(self, action: Action) -> tuple[Point, Straight | Vector]:
        if isinstance(action, Straight):
            return action.start, action
        if isinstance(action, tuple) and len(action) == 2 and isinstance(action[0], Point):
            guide = self._guide(action) if isinstance(action[1], Point) else action[1]
            if isinstance(guide, Straight | Vector):
                return action[0], guide
        raise InputError(f"A line of action is a line, or a point and a direction, not {kind_of(action)}.")

    def _force_label(self, force: Force) -> str:
        entry = self._record.entry_of(force)
        return (entry and (entry.style.label or entry.name)) or "a force"

    @property
    def mark(self) -> Marking:
        """Dimensions, leaders, supports and the other drafting marks."""
        return Marking(self._record)

    def constraints(self) -> Constraints:
        """Rough objects and constraints, whose `solve()` adds their construction to this sketch."""
        return Constraints(self._record)

    @property
    def solutions(self) -> tuple[Solution, ...]:
        """What each `solve()` reported."""
        return tuple(each.value for each in self._record.all(Entry) if isinstance(each.value, Solution))

    def at(self, /, **inputs: object) -> Self:
        """The same construction for other inputs, on the same branches. A free point takes `P=(x, y)`."""
        known = self._record.parameters
        if self._record.builder:
            return varied(self, inputs)
        if self._rebuild and not all(name in known or f"{name}.x" in known for name in inputs):
            return cast(Self, self._rebuild(self, inputs))
        try:
            replayed = self._replayed(inputs, rebuilds=self._rebuild is not None)
        except ChoiceChangedError:
            if not self._rebuild:
                raise
            return cast(Self, self._rebuild(self, inputs))
        if self._rebuild:
            replayed._rebuild, replayed._further_inputs = self._rebuild, self._further_inputs
        return replayed

    def sweep(self, /, **inputs: object) -> "dict[str, NDArray[Any]]":
        """The results for many values of the inputs, given as arrays that broadcast together.

        Returns an array of that shape for each input given, each result, and "status": "ok", or the reason
        why the row is impossible, and then its results are NaN. A result that is a list has one more axis.
        A sketch with no results gives its points' coordinates.
        """
        from geomkit.api.sweep import sweep

        return sweep(self, inputs)

    def save(self, path: StrPath, **options: Unpack[SaveOptions]) -> None:
        """Writes one file, in the format that its suffix names. The options are those of `Plate.save`."""
        Plate(self).save(path, **options)

    def save_steps(self, folder: StrPath, **options: Unpack[SaveOptions]) -> list[Path]:
        """Writes step-01.svg, step-02.svg, … into the folder, and returns their paths."""
        return Plate(self).save_steps(folder, **options)

    def lesson(self, *, height: int = 640, **options: Unpack[SaveOptions]) -> "Embedded":
        """The live lesson, for a notebook, `height` pixels high. To write it to a file, `save` as .html."""
        return Plate(self).lesson(height=height, **options)

    def _repr_svg_(self) -> str:
        return Plate(self)._repr_svg_()


def sketch_of(record: Record) -> Sketch:
    sketch = Sketch()
    sketch._record = record
    return sketch


def _as_comparison(test: Comparison | bool) -> Comparison:
    if isinstance(test, bool):
        return Comparison(number(int(test)), ">")
    if not isinstance(test, Comparison):
        raise InputError(f"Expected a comparison such as R > 3, not {test!r}.")
    return test
