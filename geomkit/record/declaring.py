"""What an author states beside the geometry: inputs, steps, diagrams, claims, results, limits and styles.

Each function is the body of the `Sketch` method of that name, which documents it.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from geomkit import exact
from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import Comparison, Number, Real, number, rough_float
from geomkit.geometry.conditions import Condition, compared
from geomkit.geometry.measures import kind_of
from geomkit.geometry.operation import Tool
from geomkit.geometry.shapes import Shape
from geomkit.record.items import Approximation, Claim, Diagram, Step
from geomkit.record.parameters import Declaration, checked_bounds
from geomkit.record.record import Record
from geomkit.record.style import checked_text
from geomkit.record.units import warn_of_mixed_units

Kind = TypeVar("Kind", bound=Shape | Real)

_DEGREES = ("deg", "degree", "degrees", "°")


def param(
    record: Record,
    name: str,
    value: Number,
    unit: str,
    range: object,
    exclusive: bool,
    slider: object,
    about: str,
) -> Real:
    unit = "deg" if checked_text("unit", unit).lower() in _DEGREES else unit
    bounds, ends = checked_bounds(name, range), checked_bounds(name, slider)
    declared = Declaration(name, unit, bounds, bool(exclusive), ends, checked_text("description", about))
    if exact.is_constant(given := declared.number(value)):
        declared.check_range(given)
    record.add_parameter(declared, given)
    warn_of_mixed_units(record)
    return get(record, name, Real)


@contextmanager
def step(record: Record, caption: str, tool: Tool | None = None, formula: str = "") -> Iterator[Step]:
    if record.step:
        raise InputError(f"A step can't begin inside step {record.step}.")
    begun = record.add_step(caption, tool, formula)
    record.step = begun.number
    try:
        yield begun
        warn_of_mixed_units(record)
    finally:
        record.step = 0


@contextmanager
def diagram(record: Record, name: str, title: str, unit: str | None, scale: float | None) -> Iterator[None]:
    before = record.diagram
    if checked_text("name", name) not in record.diagrams:
        if scale is not None and not rough_float(number(scale)) > 0:
            raise InputError(f"A diagram's scale must be positive, not {scale}.")
        unit = record.diagrams[""].unit if unit is None else checked_text("unit", unit)
        title = checked_text("title", title)
        record.diagrams[name] = Diagram(name, unit, title, scale and rough_float(number(scale)))
    record.diagram = name
    try:
        yield
    finally:
        record.diagram = before


def claim(record: Record, text: str, condition: Condition | Comparison | bool) -> Claim:
    if isinstance(condition, Comparison):
        condition = compared(condition)
    if not isinstance(condition, Condition):
        raise InputError(
            f"A claim takes a condition such as equal(a, b) or on(P, circle), not {condition!r}."
        )
    made = record.add_claim(checked_text("claim", text), condition)
    warn_of_mixed_units(record)
    return made


def approximation(record: Record, text: str, miss: Number, unit: str | None) -> None:
    record.check_numbers(miss := number(miss), evaluate=False)
    unit = record.unit if unit is None else checked_text("unit", unit)
    record.frozen_numbers.check_words(text)
    record.add(Approximation(checked_text("text", text), miss, unit, record.step))
    warn_of_mixed_units(record)


def result(record: Record, name: str, value: Any, unit: str) -> None:
    is_list = isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) == 1
    record.add_result(
        name, tuple(map(number, value)) if is_list else number(value), checked_text("unit", unit)
    )
    warn_of_mixed_units(record)


def require(record: Record, test: Comparison | bool, message: str, values: Sequence[Number] = ()) -> None:
    record.add_limit(_comparison(test), checked_text("message", message), values, fatal=True)
    warn_of_mixed_units(record)


def warn_if(record: Record, test: Comparison | bool, message: str, values: Sequence[Number]) -> None:
    record.add_limit(~_comparison(test), checked_text("message", message), values, fatal=False)
    warn_of_mixed_units(record)


def _comparison(test: Comparison | bool) -> Comparison:
    if isinstance(test, bool):
        return Comparison(number(int(test)), ">")
    if not isinstance(test, Comparison):
        raise InputError(f"Expected a comparison such as R > 3, not {test!r}.")
    return test


def style(record: Record, objects: Iterable[Shape | str], options: Mapping[str, object]) -> None:
    for subject in objects:
        entry = record.named.get(subject) if isinstance(subject, str) else record.entry_of(subject)
        if entry is None and isinstance(subject, str):
            raise UnknownNameError.among("object", subject, record.named)
        if entry is None:
            raise InputError("Only an object that this sketch has made can be styled.")
        entry.style = entry.style.changed(options)


@contextmanager
def styled(record: Record, options: Mapping[str, object]) -> Iterator[None]:
    before = record.style
    record.style = before.changed(options)
    try:
        yield
    finally:
        record.style = before


def look_up(record: Record, name: str) -> Shape | Real | tuple[Real, ...]:
    """`sketch[name]`."""
    if name in record.named:
        return record.named[name].value
    if parameter := record.parameters.get(name):
        return exact.radians(parameter.node) if parameter.unit == "deg" else parameter.node
    if name in record.results:
        return record.results[name].value
    raise UnknownNameError.among("name", name, [*record.named, *record.parameters, *record.results])


def get(record: Record, name: str, kind: type[Kind]) -> Kind:
    if not (isinstance(kind, type) and issubclass(kind, Shape | Real)):
        raise InputError(f"get takes a name and a type, such as Point or Real, not {kind!r}.")
    found = look_up(record, name)
    if not isinstance(found, kind):
        what = "a list of numbers" if isinstance(found, tuple) else kind_of(found)
        raise InputError(f"{name!r} is {what}, and not of the type {kind.__name__}.")
    return found
