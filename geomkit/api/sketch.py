"""The public Sketch."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Self, TypeAlias, TypeVar, Unpack, cast, overload

from geomkit import exact
from geomkit.api import output
from geomkit.api.artwork import Artwork
from geomkit.api.lesson import Lesson, embedded
from geomkit.api.options import LessonOptions, SaveOptions, StrPath
from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import Comparison, Number, Real, number
from geomkit.geometry import circles, conics, lines, loads, meeting, motions, points, tangents, traces
from geomkit.geometry.conditions import Condition, compared
from geomkit.geometry.loads import Couple, Force
from geomkit.geometry.measures import kind_of
from geomkit.geometry.operation import Operation, Tool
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
from geomkit.record import constructing, copying, statics, tracing, units
from geomkit.record.items import Approximation, Claim, Step, tests_of
from geomkit.record.marking import Marking
from geomkit.record.parameters import Declaration, checked_bounds
from geomkit.record.record import Record
from geomkit.record.replay import varied
from geomkit.record.solvers import Sought, UserSolver
from geomkit.record.style import StyleOptions, checked_symbol, checked_text
from geomkit.record.units import warn_of_mixed_units

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from geomkit.constraints.solution import Solution
    from geomkit.constraints.system import Constraints

Kind = TypeVar("Kind", bound=Shape | Real)
S = TypeVar("S", bound=Shape)
Range = tuple[Number | None, Number | None]
Pair: TypeAlias = tuple[Point, Point]
Radius: TypeAlias = Number | Pair | Segment
Direction: TypeAlias = Straight | Vector | Pair | tuple[Number, Number]
_ALONG_X = Vector(1, 0)
_DEGREES = ("deg", "degree", "degrees", "°")


class Sketch:
    """A construction, recorded once. Its numbers, proofs, steps and figures are all read from that record.

    A point takes its name first, and None for no name. Where an operation only follows a line or measures
    from it, a pair of points will do. A direction may also be a pair of numbers, such as (0, -1).

    >>> from geomkit import Sketch, distance, equal
    >>> s = Sketch("An equilateral triangle")
    >>> A, B = s.point("A", 0, 0), s.point("B", 40, 0)
    >>> with s.step("Swing AB about each end."):
    ...     C = s.meet("C", s.compass(A, through=B), s.compass(B, through=A), left_of=(A, B))
    >>> s.claim("AC = BC", equal(distance(A, C), distance(B, C))).verdict
    'proved'
    >>> s.at(B=(60, 0))["C"].x.digits(4)
    '30.00'
    """

    def __init__(self, title: str = "", *, unit: str = "mm") -> None:
        """A new, empty sketch whose lengths are in `unit`."""
        self._record = Record(checked_text("title", title), checked_text("unit", unit))

    def _make(self, operation: Operation[S], name: str | None, /, **arguments: object) -> S:
        return constructing.make(self._record, operation, name, **arguments)

    def _guide(self, guide: object) -> object:
        return constructing.guide(self._record, guide)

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
        symbol: str = "",
    ) -> Real:
        """Declares an input. One with `unit="deg"` is given in degrees, and comes back in radians.

        A value outside `range` is refused, and so are its ends if `exclusive`. `slider` is a narrower range
        for a lesson. A `value` made from other parameters follows them until it is set. Moves and formulas
        call it by its `symbol`, if it has one.

        >>> from geomkit import Sketch
        >>> s = Sketch()
        >>> R = s.param("R", 50, unit="mm", range=(0, None))
        >>> s.at(R="2 cm").inputs["R"].digits(3)
        '20.0'
        """
        unit = "deg" if checked_text("unit", unit).lower() in _DEGREES else unit
        bounds, ends = checked_bounds(name, range), checked_bounds(name, slider)
        words = checked_text("description", about), checked_symbol(symbol)
        declared = Declaration(name, unit, bounds, bool(exclusive), ends, *words)
        if exact.is_constant(given := declared.number(value)):
            declared.check_range(given)
        self._record.add_parameter(declared, given)
        warn_of_mixed_units(self._record)
        return self.get(name, Real)

    def step(
        self, caption: str, *, tool: Tool | None = None, formula: str = "", why: str = "", cites: str = ""
    ) -> AbstractContextManager[Step]:
        """Groups what is built inside the `with` block into one numbered step.

        The caption says what is done, `why` says why it is right, and `cites` where a source has it, such as
        "step 5; (11)". The step's moves are read from what it builds.

        Operations say for themselves when they take more than ruler and compass. For arithmetic of your own,
        give `tool` ("calculation", "protractor", "numerical") and the `formula`.
        """
        return constructing.step(self._record, caption, tool, formula, why, cites)

    def diagram(
        self,
        name: str,
        *,
        title: str = "",
        unit: str | None = None,
        scale: float | None = None,
        scale_bar: bool = True,
    ) -> AbstractContextManager[None]:
        """Puts what is built inside the block in a panel of its own, at `scale` units to the millimetre.

        An object in it may take a name that is in use outside it. That is then its label, and its name is
        "diagram.name". `scale_bar=False` suits a diagram that is not to scale.
        """
        return constructing.diagram(self._record, name, title, unit, scale, scale_bar)

    def claim(self, text: str, condition: Condition | Comparison | bool) -> Claim:
        """States a condition such as `equal(a, b)`, to be proved or refuted.

        >>> from geomkit import Sketch, collinear
        >>> s = Sketch()
        >>> A, B = s.point("A", 0, 0), s.point("B", 4, 2)
        >>> claim = s.claim("M is on AB", collinear(A, s.midpoint("M", A, B), B))
        >>> claim.verdict, claim.scope
        ('proved', 'generic')
        """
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
        record = self._record
        record.check_numbers(miss := number(miss), evaluate=False)
        unit = record.unit if unit is None else checked_text("unit", unit)
        record.frozen_numbers.check_words(text)
        record.add(Approximation(checked_text("text", text), miss, unit, record.step))
        warn_of_mixed_units(record)

    def result(self, name: str, value: Number | Sequence[Number], *, unit: str = "") -> None:
        """Declares an output: a number or a list of them. `unit` only labels it, so pass `degrees(angle)`."""
        is_list = isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) == 1
        exactly = tuple(map(number, cast(Sequence[Number], value))) if is_list else number(value)
        self._record.add_result(name, exactly, checked_text("unit", unit))
        warn_of_mixed_units(self._record)

    def calculate(
        self,
        name: str,
        value: Number,
        *,
        unit: str = "",
        about: str = "",
        cites: str = "",
        symbol: str = "",
        solves: Comparison | str | None = None,
        residual: Number | None = None,
        measured: bool = False,
    ) -> Real:
        """Names a line of the calculation, and returns its number. It is a result too, under this `name`.

        The line is shown as symbol = formula = numbers = result. Its formula is read from `value`, in terms
        of the inputs, earlier lines, and lengths and angles measured on the drawing. `symbol` is shown in
        place of the name, `about` says what it means, and `cites` where a source has it. As in `result`,
        `unit` only labels it, so pass `degrees(angle)`.

        For a value from `numerical`, `solves` is the equation that it meets, such as `cos(x) == x`. One that
        can't be written so is given in words, and then you can give its `residual`. A value that is
        `measured` on the drawing is shown as such, with no formula.

        >>> from geomkit import Sketch, sqrt
        >>> s = Sketch()
        >>> R, mu = s.param("R", 475, unit="mm"), s.param("mu", 0.2)
        >>> r = s.calculate("r", R * mu / sqrt(1 + mu**2), unit="mm", about="friction radius", cites="(4)")
        >>> s.at(mu=0.75)["r"].digits(3)
        '285'
        """
        words = {"unit": unit, "symbol": symbol, "about": about, "cites": cites}
        constructing.calculate(
            self._record, name, exactly := number(value), solves, residual, words, measured
        )
        warn_of_mixed_units(self._record)
        return exactly

    def require(self, test: Comparison | bool, message: str, *values: Number) -> None:
        """Stops the construction, now and on a replay, unless `test` holds. Each {} takes one of `values`."""
        self._record.add_limit(_comparison(test), checked_text("message", message), values, fatal=True)
        warn_of_mixed_units(self._record)

    def warn_if(self, test: Comparison | bool, message: str, *values: Number) -> None:
        """Adds `message` to the warnings whenever `test` holds. Each {} takes one of `values`."""
        self._record.add_limit(~_comparison(test), checked_text("message", message), values, fatal=False)
        warn_of_mixed_units(self._record)

    @overload
    def numerical(
        self,
        function: Callable[..., Any],
        *inputs: Number,
        count: int,
        given: Mapping[str, Number] = ...,
        tolerance: float = ...,
        vectorized: bool = ...,
    ) -> tuple[Real, ...]: ...
    @overload
    def numerical(
        self,
        function: Callable[..., Any],
        *inputs: Number,
        given: Mapping[str, Number] = ...,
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

        >>> import math
        >>> from geomkit import Sketch
        >>> s = Sketch()
        >>> turns = s.numerical(math.log2, s.param("ratio", 8))
        >>> float(turns)
        3.0
        """
        solver = UserSolver(function, tolerance, count, given, find)
        self._record.frozen_numbers.solvers.add(solver)
        if self._record.step and self._record.steps[-1].tool is None:
            self._record.edit_step(tool="numerical")
        return solver.solved((*inputs, *given.values()), vectorized)

    def style(
        self, *objects: Shape | str, when: Comparison | bool | None = None, **options: Unpack[StyleOptions]
    ) -> None:
        """Sets how objects, given as such or by name, are drawn.

        role     "construction", "outline", "result", "centre" or "hidden": a weight and dash together
        colour   "black", "grey", "blue", "red", "green", "purple" or "orange"
        weight   "thin", "medium", "thick" or "none"
        dash     "solid", "dashed", "chain", "dotted" or "phantom"
        fill     a colour, drawn as a tint, or "white" to cover what lies beneath
        hatch    True, or the hatching's angle in degrees
        extent   "marks" for short strokes through the points found, "whole" for a line across the view,
                 or a circle that the view must hold; "cropped" for what may run out of the view
        visible  False; "steps" for the steps but not the plate; "step" for its own step alone;
                 "stage" for as long as each further step adds to what has this option
        view     "main" or "details", to draw it in those alone
        label    other text than its name; "" for none
        side     where the label goes: "above", "below left", … or an angle in degrees
        legend   a line for the legend
        push     True puts a force's arrowhead at its point, not its tail

        With `when`, a comparison such as `force > 0`, the options apply only while that holds.

        >>> from geomkit import Sketch
        >>> s = Sketch()
        >>> A, B = s.point("A", 0, 0), s.point("B", 4, 2)
        >>> s.style(s.segment(A, B), "A", colour="red", weight="thick")
        """
        named = self._record.named
        self._record.frozen_numbers.check_words(options.get("label"), options.get("legend"))
        for subject in objects:
            if isinstance(subject, str) and subject not in named:
                raise UnknownNameError.among("object", subject, named)
            if not (entry := named[subject] if isinstance(subject, str) else self._record.entry_of(subject)):
                raise InputError("Only an object that this sketch has made can be styled.")
            if when is None:
                self._record.restyle(entry, options)
            else:
                self._record.add_style_case(entry, _comparison(when), options)

    def styled(self, **options: Unpack[StyleOptions]) -> AbstractContextManager[None]:
        """Gives the options of `style` to everything built inside the block."""
        return constructing.styled(self._record, options)

    def __copy__(self) -> Self:
        """A sketch of its own: adding to either leaves the other as it is."""
        return copying.copied(self)

    def __deepcopy__(self, memo: dict[int, object]) -> Self:
        return copying.copied(self, memo)

    def __getstate__(self) -> bytes:
        return copying.pickled(self)

    def __setstate__(self, state: bytes) -> None:
        copying.unpickle(self, state)

    def __getitem__(self, name: str) -> Any:
        """The object, parameter or result of this name. `get` gives it with a known type."""
        record = self._record
        if name in record.named:
            return record.named[name].value
        if parameter := record.parameters.get(name):
            return exact.radians(parameter.node) if parameter.unit == "deg" else parameter.node
        if name in record.results:
            return record.results[name].value
        raise UnknownNameError.among("name", name, [*record.named, *record.parameters, *record.results])

    def get(self, name: str, kind: type[Kind]) -> Kind:
        """As `s[name]`, but of a type that an editor knows. Anything of another kind raises `InputError`.

        >>> from geomkit import Point, Sketch
        >>> s = Sketch()
        >>> A = s.point("A", 3, 4)
        >>> s.get("A", Point) is A
        True
        """
        if not (isinstance(kind, type) and issubclass(kind, Shape | Real)):
            raise InputError(f"get takes a name and a type, such as Point or Real, not {kind!r}.")
        if not isinstance(found := self[name], kind):
            what = "a list of numbers" if isinstance(found, tuple) else kind_of(found)
            raise InputError(f"{name!r} is {what}, and not of the type {kind.__name__}.")
        return found

    def label_of(self, shape: Shape) -> str:
        """What the drawing calls an object: its label, or else its name, or "" if it has neither.

        >>> from geomkit import Sketch
        >>> s = Sketch()
        >>> s.label_of(s.point("A", 3, 4))
        'A'
        """
        entry = self._record.entry_of(shape)
        return entry.label if entry else ""

    def unit_of(self, subject: Shape | Number) -> str:
        """The unit of a number, of a force, or of the lengths in a shape's diagram. It is "" if unknown.

        A number's is that of the input or result which it is, or else the one that its formula gives it.
        What rests on another sketch's inputs is refused.

        >>> from geomkit import Sketch
        >>> s = Sketch(unit="m")
        >>> s.unit_of(s.point("A", 3, 4)), s.unit_of(2 * s.param("load", 12, unit="kN"))
        ('m', 'kN')
        """
        known = subject if isinstance(subject, Shape) else number(subject)
        self._record.check_numbers(known, evaluate=False)
        return units.unit_in(self._record, known)

    def __contains__(self, name: object) -> bool:
        return name in self._record.named or name in self._record.parameters or name in self._record.results

    def __repr__(self) -> str:
        return f"<Sketch {self.title!r}: {len(self.steps)} steps, {len(self.points)} named points>"

    @property
    def title(self) -> str:
        """The title, which a plate of this sketch takes as its own."""
        return self._record.title

    @property
    def inputs(self) -> dict[str, Real]:
        """Each parameter's value, in its own unit."""
        parameters = self._record.parameters
        return {name: known.node if known.follows else known.given for name, known in parameters.items()}

    @property
    def points(self) -> dict[str, Point]:
        """The named points, in the order in which they were made."""
        named = self._record.named
        return {name: entry.value for name, entry in named.items() if isinstance(entry.value, Point)}

    @property
    def results(self) -> dict[str, Any]:
        """What `result` has declared: a number or a tuple of them for each name."""
        return {name: result.value for name, result in self._record.results.items()}

    @property
    def steps(self) -> tuple[Step, ...]:
        """The steps, in order."""
        return tuple(self._record.steps)

    @property
    def claims(self) -> tuple[Claim, ...]:
        """The claims, in order, without those that are left out because their subject has collapsed."""
        return tuple(claim for claim in self._record.claims if tests_of(claim))

    @property
    def warnings(self) -> tuple[str, ...]:
        """All that the sketch warns of at its present values, with each `warn_if` that holds."""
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
        record, across, up = self._record, number(x), number(y)
        if name is not None and not fixed and exact.is_fraction(across) and exact.is_fraction(up):
            record.check_name(own := record.own_name(name))
            record.check_name(f"{own}.y")
            across = record.add_parameter(Declaration(f"{own}.x", record.unit), across).node
            up = record.add_parameter(Declaration(f"{own}.y", record.unit), up).node
        return self._make(points.point, name, x=across, y=up)

    def midpoint(self, name: str | None, a: Point, b: Point) -> Point:
        """The point halfway between two points."""
        return self._make(points.midpoint, name, a=a, b=b)

    def foot(self, name: str | None, source: Point, line: Straight | Pair) -> Point:
        """The foot of the perpendicular from `source`, on the line extended as far as need be."""
        return self._make(points.foot, name, source=source, line=self._guide(line))

    def lay_off(self, name: str | None, start: Point, direction: Direction, distance: Number) -> Point:
        """The point at a signed distance from `start`, in the direction of a line or vector."""
        along = self._guide(direction)
        return self._make(points.lay_off, name, start=start, direction=along, distance=distance)

    def polar(self, name: str | None, start: Point, distance: Number, angle: Number) -> Point:
        """The point at a distance from `start`, at an angle anticlockwise from the x axis."""
        return self._make(points.polar, name, start=start, distance=distance, angle=angle)

    def centre(self, name: str | None, circle: Round) -> Point:
        """The centre of a circle or an arc."""
        return self._make(points.centre, name, circle=circle)

    def line(self, a: Point, b: Point, *, name: str | None = None) -> Line:
        """The whole line through two distinct points, directed from `a` to `b`."""
        return self._make(lines.line, name, a=a, b=b)

    def ray(self, a: Point, b: Point, *, name: str | None = None) -> Ray:
        """The half-line from `a` through `b`."""
        return self._make(lines.ray, name, a=a, b=b)

    def segment(self, a: Point, b: Point, *, name: str | None = None) -> Segment:
        """The segment from `a` to `b`."""
        return self._make(lines.segment, name, a=a, b=b)

    def parallel(self, through: Point, line: Direction, *, name: str | None = None) -> Line:
        """The line through a point, in the direction of `line`."""
        return self._make(lines.parallel, name, through=through, line=self._guide(line))

    def perpendicular(self, through: Point, line: Direction, *, name: str | None = None) -> Line:
        """The line through a point, directed to the left of `line`."""
        return self._make(lines.perpendicular, name, through=through, line=self._guide(line))

    def perpendicular_bisector(self, a: Point, b: Point, *, name: str | None = None) -> Line:
        """The line of the points that are equally far from `a` and `b`."""
        return self._make(lines.perpendicular_bisector, name, a=a, b=b)

    def angle_bisector(
        self, a: Point, vertex: Point, b: Point, *, external: bool = False, name: str | None = None
    ) -> Line:
        """The line that halves the angle at `vertex`, or with `external` the one square to it."""
        return self._make(lines.angle_bisector, name, a=a, vertex=vertex, b=b, external=external)

    def polygon(self, *vertices: Point, name: str | None = None) -> Polygon:
        """The closed polygon through these vertices, in order."""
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
        """The circle that touches the three sides of a triangle from within."""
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
        by_name = {"first_side": sides[0], "second_side": sides[1]}
        return self._make(tangents.common_tangent, name, first=first, second=second, **by_name)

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

        >>> from geomkit import Sketch
        >>> s = Sketch()
        >>> O, A = s.point("O", 0, 0), s.point("A", 5, 0)
        >>> B = s.meet("B", s.circle(O, through=A), s.line(O, A), other_than=A)
        >>> float(B.x)
        -5.0
        """
        lasting = {"left_of": left_of, "right_of": right_of, "other_than": other_than}  # a replay asks again
        if sum(option is not None for option in (near, far_from, index, *lasting.values())) > 1:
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
        return self._make(meeting.meet, name, a=a, b=b, branch=branch, **lasting)

    def rotate(self, name: str | None, shape: S, angle: Number, *, about: Point) -> S:
        """Any shape, turned anticlockwise."""
        return cast(S, self._make(motions.rotate, name, shape=shape, angle=angle, about=about))

    def reflect(self, name: str | None, shape: S, mirror: Straight | Pair | Point) -> S:
        """Any shape, mirrored in a line or through a point."""
        return cast(S, self._make(motions.reflect, name, shape=shape, mirror=self._guide(mirror)))

    def translate(self, name: str | None, shape: S, by: Vector | tuple[Number, Number]) -> S:
        """Any shape, shifted by a vector."""
        return cast(S, self._make(motions.translate, name, shape=shape, by=constructing.as_vector(by)))

    def move(self, name: str | None, shape: S, source: Pair, target: Pair) -> S:
        """Any shape, under the rigid motion that takes two points to two others equally far apart."""
        return cast(S, self._make(motions.move, name, shape=shape, source=source, target=target))

    def similar(self, name: str | None, point: Point, source: Pair, target: Pair) -> Point:
        """The point that stands to `target` as `point` does to `source`, in a similar figure, not mirrored.

        The two targets may coincide, and may be in another diagram.

        >>> from geomkit import Point, Sketch
        >>> Sketch().similar("c", Point(1, 1), (Point(0, 0), Point(2, 0)), (Point(0, 0), Point(0, 6)))
        Point(-3, 3)
        """
        return self._make(motions.similar, name, point=point, source=source, target=target)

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
        """The parabola with this vertex and this focus."""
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
        """A smooth curve through `function(t)`, for t from `start` to `stop`. It can't be intersected."""
        if not callable(function):
            raise InputError(f"A curve takes a function that gives a point, not {kind_of(function)}.")
        found = [function(value) for value in tracing.spaced(start, stop, samples, closed)]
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
        values = tracing.spaced(start, stop, samples, closed)
        return tracing.locus(self._record, name, point, parameter, values, closed)

    def region(
        self, *boundary: Shape, holes: Sequence[Shape | Sequence[Shape]] = (), name: str | None = None
    ) -> Region:
        """An area to outline, hatch or fill: a closed curve, or points, arcs and curves joined in order."""
        if not isinstance(holes, list | tuple):
            raise InputError(f"holes takes a list of shapes, not {kind_of(holes)}.")
        inner = [tuple(hole) if isinstance(hole, list | tuple) else (hole,) for hole in holes]
        return self._make(traces.region, name, boundaries=(boundary, *inner))

    def force(self, name: str | None, at: Point, size: Number, direction: Direction) -> Force:
        """A force through a point. A negative size acts against the direction.

        It may have the name of a parameter, such as its size. `s[name]` is then the force.
        """
        return self._make(loads.force, name, point=at, size=size, direction=self._guide(direction))

    def couple(self, name: str | None, at: Point, moment: Number) -> Couple:
        """A pure moment, positive anticlockwise, in units of force × length."""
        return self._make(loads.couple, name, point=at, moment=moment)

    def line_of_action(self, force: Force, *, name: str | None = None) -> Line:
        """The line along which a force acts."""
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
        find: Mapping[str, statics.Action] | None = None,
        scale: float | None = None,
        unit: str | None = None,
        title: str = "Force polygon",
        moments: bool = True,
        closed: bool = True,
        start: Point | None = None,
    ) -> statics.ForcePolygon:
        """Lays forces off tip to tail in a panel of their own, and finds the two that close the polygon.

        `find` gives each unknown's name and its line of action: a line, or the point where it acts and a
        second point or a direction. The forces come back in that order, signed along those lines. With
        nothing to find, the claim is that the known forces balance. `scale` is force to a millimetre.
        Outside a step, the polygon makes its own steps.

        Its unit is `unit`, or else the loads', or else N. A `unit` that contradicts the loads is overruled,
        with a warning.

        A closed polygon balances the forces alone: if their moments don't balance too, the sketch gets a
        warning. Give `moments=False` where a couple acts too, or a line of action gives only a direction.

        With `closed=False` the forces are only laid off, as a load line. With a `start`, they are laid off
        from that point in the diagram that is open, and in its unit.

        >>> from geomkit import Sketch, Vector
        >>> s = Sketch()
        >>> O = s.point("O", 0, 0)
        >>> W = s.force("W", O, 100, Vector(0, -1))
        >>> T, S = s.force_polygon(W, find={"T": (O, Vector(3, 4)), "S": (O, Vector(-1, 0))})
        >>> float(T.size), float(S.size)
        (125.0, 75.0)
        """
        actions = statics.lines_of_action(self._record, known, find)
        return statics.PolygonDrawing(self._record, known, title, unit, scale, moments, start).draw(
            actions, closed
        )

    @property
    def mark(self) -> Marking:
        """Dimensions, leaders, supports and the other drafting marks."""
        return Marking(self._record)

    def constraints(self) -> "Constraints":
        """Rough objects and constraints, whose `solve()` adds their construction to this sketch."""
        from geomkit.constraints.system import Constraints

        return Constraints(self._record)

    @property
    def solutions(self) -> "tuple[Solution, ...]":
        """What each `solve()` reported."""
        made = (entry.value for entry in self._record.entries)  # told by noun, to leave the solver unloaded
        return tuple(cast("Solution", value) for value in made if value.noun == "solution")

    def at(self, /, **inputs: object) -> Self:
        """The same construction for other inputs, on the same branches. A free point takes `P=(x, y)`.

        The recorded operations are repeated, and not your Python code, though a method's sketch runs the
        method again where it must.

        This sketch stays as it is. A step that is impossible for the values raises `ConstructionError`.

        >>> from geomkit import Sketch
        >>> s = Sketch()
        >>> s.result("double", 2 * s.param("a", 3))
        >>> float(s.at(a=5)["double"])
        10.0
        """
        return varied(self, inputs)

    def sweep(self, /, **inputs: object) -> "dict[str, NDArray[Any]]":
        """The results for many values of the inputs, given as arrays that broadcast together.

        Returns an array of that shape for each input given, each result, and "status": "ok", or the reason
        why the row is impossible, and then its results are NaN. A result that is a list has one more axis.
        A sketch with no results gives its points' coordinates.

        >>> from geomkit import Sketch
        >>> s = Sketch()
        >>> s.result("double", 2 * s.param("a", 3))
        >>> s.sweep(a=[1, 2])["double"].tolist()
        [2.0, 4.0]
        """
        from geomkit.sweep.arrays import sweep_arrays

        return sweep_arrays(self, inputs)

    def save(self, path: StrPath, **options: Unpack[SaveOptions]) -> None:
        """Writes one file, in the format that its suffix names. The options are those of `Plate.save`."""
        output.save(Artwork.of(self), path, options)

    def save_steps(self, folder: StrPath, **options: Unpack[SaveOptions]) -> list[Path]:
        """Writes step-01.svg, step-02.svg, … into the folder, and returns their paths."""
        return output.save_steps(Artwork.of(self), folder, options)

    def lesson(self, *, height: int = 640, **options: Unpack[LessonOptions]) -> Lesson:
        """The live lesson, for a notebook, `height` pixels high. To write it to a file, `save` as .html."""
        return embedded(Artwork.of(self), height, options)

    def _repr_svg_(self) -> str:
        return output.svg_text(Artwork.of(self))


def _comparison(test: Comparison | bool) -> Comparison:
    if isinstance(test, bool):
        return Comparison(number(int(test)), ">")
    if not isinstance(test, Comparison):
        raise InputError(f"Expected a comparison such as R > 3, not {test!r}.")
    return test


def sketch_of(record: Record) -> Sketch:
    sketch = Sketch()
    sketch._record = record
    return sketch
