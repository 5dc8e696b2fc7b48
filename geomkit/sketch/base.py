"""The part of a sketch that isn't geometry: inputs, steps, claims, results and styles."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import replace
from typing import Any, Self, TypeVar, cast, get_args, overload

from geomkit import exact
from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import Comparison, Number, Real, number
from geomkit.geometry.conditions import Condition, compared
from geomkit.geometry.operation import Operation, Tool
from geomkit.geometry.shapes import Point, Shape
from geomkit.sketch.copying import Copy, pickled, unpickled
from geomkit.sketch.items import Approximation, Claim, Diagram, Entry, Step
from geomkit.sketch.mixed_units import trust_units, warn_of_mixed_units
from geomkit.sketch.parameters import check_range, checked_bounds, read_value
from geomkit.sketch.record import Record
from geomkit.sketch.replay import Replay
from geomkit.sketch.solvers import as_solver
from geomkit.sketch.style import checked_text

S = TypeVar("S", bound=Shape)
Range = tuple[Number | None, Number | None]
_DEGREES = ("deg", "degree", "degrees", "°")


class SketchBase:
    def __init__(self, title: str = "", *, unit: str = "mm") -> None:
        """A new, empty sketch whose lengths are in `unit`."""
        self._record = Record(checked_text("title", title), checked_text("unit", unit))

    @classmethod
    def _of(cls, record: Record) -> Self:
        sketch = cls()
        sketch._record = record
        return sketch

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
        given, bounds = read_value(name, value, unit), checked_bounds(name, range)
        if given._owner is None:
            check_range(name, given, bounds, exclusive, unit)
        self._record.add_parameter(
            name,
            given,
            unit,
            bounds,
            bool(exclusive),
            checked_bounds(name, slider),
            checked_text("description", about),
        )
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
        record.check_words(text)
        record.log.append(Approximation(checked_text("text", text), miss, unit, record.step))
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
    def numerical(
        self,
        function: Callable[..., Any],
        *inputs: Number,
        count: int | None = None,
        tolerance: float = 1e-9,
        vectorized: bool = False,
    ) -> Real | tuple[Real, ...]:
        """The value, or the `count` values, that `function` finds from the inputs as floats.

        It runs when a value is first needed, and again on a replay. Each value is trusted to `tolerance`,
        relative above 1 and absolute below, and a claim that rests on one at best `agrees`. A `vectorized`
        function also takes NumPy arrays, and gives NaN where there is no answer.
        """
        if not callable(function) or not (isinstance(tolerance, float) and 0 < tolerance < 1):
            raise InputError("numerical takes a function, its inputs, and a tolerance between 0 and 1.")
        if count is not None and not (isinstance(count, int) and count >= 0):
            raise InputError(f"count must be a whole number, not {count!r}.")
        record = self._record
        if record.step and (step := record.steps[-1]).tool is None:
            record.log[record.log.index(step)] = record.steps[-1] = replace(step, tool="numerical")
        solver = exact.Solver(as_solver(function, count), tolerance, vectorized)
        values = exact.solved(solver, inputs, 1 if count is None else count)
        return values[0] if count is None else values

    def style(self, *objects: Shape | str, **options: Any) -> None:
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
    def styled(self, **options: Any) -> Iterator[None]:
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

    def at(self, /, **inputs: object) -> Self:
        """The same construction for other inputs, on the same branches. A free point takes `P=(x, y)`."""
        return self._replayed(inputs, rebuilds=False)

    def _replayed(self, inputs: Mapping[str, object], *, rebuilds: bool) -> Self:
        warn_of_mixed_units(self._record)
        record = Replay(self._record, inputs, rebuilds=rebuilds).run()
        trust_units(record, self._record)
        return self._of(record)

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
        return tuple(claim for claim in self._record.claims if claim._tests)

    @property
    def warnings(self) -> tuple[str, ...]:
        warn_of_mixed_units(self._record)
        return tuple(self._record.warnings())


def _as_comparison(test: Comparison | bool) -> Comparison:
    if isinstance(test, bool):
        return Comparison(number(int(test)), ">")
    if not isinstance(test, Comparison):
        raise InputError(f"Expected a comparison such as R > 3, not {test!r}.")
    return test
