"""Adds to a record as its author would. `Sketch` shares these with the code beneath it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TypeVar, cast

from geomkit.errors import InputError
from geomkit.exact import Comparison, Number, Real, number, rough_float
from geomkit.geometry import lines
from geomkit.geometry.operation import Operation, Tool, as_kind
from geomkit.geometry.shapes import Point, Shape, Vector
from geomkit.record.items import Calculated, Diagram, Step
from geomkit.record.record import Record
from geomkit.record.style import checked_symbol, checked_text
from geomkit.record.units import warn_of_mixed_units

S = TypeVar("S", bound=Shape)


def make(record: Record, operation: Operation[S], name: str | None, /, **arguments: object) -> S:
    """Records an operation as an author's own, and so warns if it mixes units."""
    made = record.make(operation, name, arguments)
    warn_of_mixed_units(record)
    return made


def guide(record: Record, given: object) -> object:
    """Two points as the line through them, which isn't drawn, and two numbers as a vector.

    Anything else stays as it is, for the operation that takes it to refuse.
    """
    if not isinstance(given, tuple | list) or list(map(type, given)) != [Point, Point]:
        return as_vector(given)
    with styled(record, {"visible": False}):
        return make(record, lines.line, None, a=given[0], b=given[1])


def as_vector(given: object) -> object:
    """Two numbers as a vector. Anything else stays as it is."""
    try:
        return Vector(*cast(tuple[Real, Real], as_kind(given, tuple[Real, Real])))
    except TypeError:
        return given


@contextmanager
def step(
    record: Record, caption: str, tool: Tool | None = None, formula: str = "", why: str = "", cites: str = ""
) -> Iterator[Step]:
    if record.step:
        raise InputError(f"A step can't begin inside step {record.step}.")
    begun = record.add_step(caption, tool, formula, why, cites)
    record.step = begun.number
    try:
        yield begun
        warn_of_mixed_units(record)
    finally:
        record.step = 0


def calculate(
    record: Record,
    name: str,
    value: Real,
    solves: object,
    residual: Number | None,
    words: Mapping[str, str],
    measured: bool = False,
) -> None:
    """`words` are the line's unit, symbol, meaning and citation."""
    if not checked_text("name", name).strip():
        raise InputError("A line of a calculation needs a name.")
    if not isinstance(solves, str | None) and not (
        isinstance(solves, Comparison) and solves.relation == "=="
    ):
        raise InputError(f"solves takes an equation in the sketch's numbers, or words, not {solves!r}.")
    if residual is not None and not isinstance(solves, str):
        raise InputError("Give a residual only with an equation in words. Any other has its own.")
    equation = solves.value if isinstance(solves, Comparison) else solves and checked_text("equation", solves)
    miss = equation if isinstance(equation, Real) else None if residual is None else number(residual)
    words = {**words, "symbol": checked_symbol(words["symbol"])}
    checked = {key: checked_text(key, text) for key, text in words.items()}
    record.frozen_numbers.check_words(*(text for key, text in checked.items() if key != "cites"), equation)
    record.add_line(
        Calculated(
            name, value, step=record.step, solves=equation, residual=miss, measured=bool(measured), **words
        )
    )


@contextmanager
def diagram(
    record: Record, name: str, title: str, unit: str | None, scale: float | None, scale_bar: bool = True
) -> Iterator[None]:
    before = record.diagram
    if checked_text("name", name) not in record.diagrams:
        if scale is not None and not rough_float(number(scale)) > 0:
            raise InputError(f"A diagram's scale must be positive, not {scale}.")
        unit = record.diagrams[""].unit if unit is None else checked_text("unit", unit)
        record.frozen_numbers.check_words(checked_text("title", title))
        record.diagrams[name] = Diagram(
            name, unit, title, scale and rough_float(number(scale)), bool(scale_bar)
        )
    record.diagram = name
    try:
        yield
    finally:
        record.diagram = before


@contextmanager
def styled(record: Record, options: Mapping[str, object]) -> Iterator[None]:
    before = record.style
    record.style = before.changed(options)
    record.frozen_numbers.check_words(options.get("label"), options.get("legend"))
    try:
        yield
    finally:
        record.style = before
