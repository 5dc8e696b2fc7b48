"""The lines of a record's calculation, each with its formula in the inputs, earlier lines and measures."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal
from weakref import WeakKeyDictionary

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import ZERO, Comparison, Real, degrees, serial
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point
from geomkit.geometry.traits import Trait
from geomkit.record.items import Calculated, Entry, Result
from geomkit.record.log import Log
from geomkit.record.measured import measured_between
from geomkit.record.parameters import Parameter
from geomkit.record.working.notation import most_copies
from geomkit.record.working.terms import Quantity, Reader, Term, UnwritableError, angle_of

_LONGEST, _SHORT = 160, 24  # terms, in the formula of a line and of a plain result
_DEEPEST, _MOST_COPIES = 20, 1000
_MOST_CLOSING_LINES = 8
_PLAIN_COORDINATE = 7  # terms: one that is made from so few is written out, as R cos α is


@dataclass(frozen=True, eq=False)
class Line:
    """`how` its value is had: by its `formula`, measured on the drawing, solved for, or only stated.

    A measure that a formula uses gets a line of its own just before, with no `result`. It is the distance or
    the angle of `points`, if there are such. A solved line may have its `equation`, as two terms or in words.
    The formulas hold while the `choices` do.
    """

    quantity: Quantity
    step: int
    before: Result  # the item that it is, or that it serves
    how: Literal["formula", "measured", "solved", "stated"]
    formula: Term | None = None
    result: Result | None = None
    points: tuple[Entry, ...] = ()
    equation: tuple[Term, Term] | str = ""
    residual: Real | None = None
    choices: tuple[Comparison, ...] = ()

    @property
    def about(self) -> str:
        return self.result.about if isinstance(self.result, Calculated) else ""

    @property
    def cites(self) -> str:
        return self.result.cites if isinstance(self.result, Calculated) else ""

    @property
    def is_worked(self) -> bool:
        """False for a plain result that has nothing to show but its value."""
        return self.how != "stated" or isinstance(self.result, Calculated)


_known: WeakKeyDictionary[Log, tuple[object, list[Line]]] = WeakKeyDictionary()


def lines_of(record: Log) -> list[Line]:
    """One for each result that is a single number, and for each measure that one of them uses."""
    state = len(record.log), [entry.style for entry in record.named.values()]
    if record not in _known or _known[record][0] != state:
        _known[record] = state, list(_Working(record).lines())
    return _known[record][1]


def lines_by_step(record: Log) -> dict[int, list[Line]]:
    """By the step that shows them. A `calculate` outside the steps goes with the next one.

    A few that close the sketch go with the last step. More are left to the report.
    """
    found: dict[int, list[Line]] = defaultdict(list)
    starts = [record.place(step) for step in record.steps]
    for line in lines_of(record):
        if line.step or isinstance(line.before, Calculated):
            found[line.step or bisect_left(starts, record.place(line.before)) + 1].append(line)
    if starts and len(closing := found.pop(len(starts) + 1, [])) <= _MOST_CLOSING_LINES:
        found[len(starts)] += closing
    return found


class _Working:
    """Goes through the log, so that each formula knows only what came before it."""

    def __init__(self, record: Log) -> None:
        self._record = record
        self._named: dict[int, Term] = {}
        self._drawn: dict[int, tuple[Entry, str]] = {}  # numbers of drawn things, and each one's name if any
        self._measures: dict[int, Line | None] = {}
        self._measured: set[Quantity | None] = set()  # the lines that their author named

    def lines(self) -> Iterator[Line]:
        for item in self._record.log:
            if isinstance(item, Parameter):
                self._name(Quantity(item.name, item.node, item.unit, "input"))
            elif isinstance(item, Entry):
                self._note(item)
            elif isinstance(item, Result) and isinstance(item.value, Real):
                line = self._line(item, item.value)
                used = {
                    q
                    for term in (line.formula, *line.equation)
                    if isinstance(term, Term)
                    for q in term.quantities
                }
                for measure in list(self._measures.values()):
                    if measure and measure.quantity in used and measure.quantity is not line.quantity:
                        self._name(measure.quantity)
                        yield replace(measure, step=item.step, before=item)
                self._measures.clear()
                self._name(line.quantity)
                if line.how == "measured":
                    self._measured.add(line.quantity)
                yield line

    def _name(self, quantity: Quantity) -> None:
        """An input keeps its name, and so does the first line that has a number."""
        term, value = Term("quantity", quantity=quantity), quantity.value
        if not exact.is_fraction(value):
            self._named.setdefault(serial(value), term)
            if (angle := angle_of(value)) is not None:
                self._named.setdefault(serial(angle), Term("radians", (term,)))

    def _note(self, entry: Entry) -> None:
        shape, label = entry.value, entry.label if entry.is_drawn else ""
        numbers: list[tuple[Real, str]] = []
        if isinstance(shape, Point):
            numbers = [
                (part, label and f"{axis}_{{{label}}}") for part, axis in zip(shape, "xy", strict=True)
            ]
        elif isinstance(shape, Side) and entry.operation.has(Trait.FINDS_FORCE):
            numbers = [(shape.size, entry.label)]
        for value, name in numbers:
            if not exact.is_constant(value) and (
                serial(value) not in self._drawn or not self._drawn[serial(value)][1]
            ):
                self._drawn[serial(value)] = entry, name

    def _line(self, result: Result, value: Real) -> Line:
        calculated = result if isinstance(result, Calculated) else None
        quantity = Quantity((calculated and calculated.symbol) or result.name, value, result.unit, "line")
        line = Line(quantity, result.step, result, "stated", result=result)
        if calculated and calculated.measured:
            points = measured_between(self._record, value, result, labelled=True)
            return replace(line, how="measured", points=tuple(points) if len(points) == 2 else ())
        if exact.is_fraction(value):
            return line
        if calculated and calculated.solves is not None:
            return self._solved(line, calculated)
        read, is_geometry = self._reader(result, _LONGEST if calculated else _SHORT), False
        with suppress(UnwritableError):
            value = read.taken(value)
            bare = value if (angle := angle_of(value)) is None else angle
            if serial(value) not in self._named and serial(bare) not in self._named:
                if measure := self._measure(bare, result):
                    return replace(line, how="measured", points=measure.points)
                if exact.kind(bare) in ("solved", "root"):
                    return replace(line, how="solved" if calculated else "stated")
                is_geometry = self._is_geometry(value)
            formula = _shallow(read(value))
            # What only coordinates can express is better read off the drawing.
            has_coordinates = is_geometry and any(map(self._is_coordinate, formula.quantities))
            if (calculated or formula.quantities) and not has_coordinates:
                return replace(line, how="formula", formula=formula, choices=tuple(read.choices))
        if calculated and (is_geometry or _rests_on_solver(value)):
            return replace(line, how="measured" if is_geometry else "solved")
        return line

    def _is_coordinate(self, quantity: Quantity) -> bool:
        measure = self._measures.get(serial(quantity.value))
        return bool(measure and not measure.points)

    def _solved(self, line: Line, item: Calculated) -> Line:
        """Its own symbol stands in its equation."""
        self._name(line.quantity)
        solved = replace(line, how="solved", residual=item.residual)
        if isinstance(item.solves, str):
            return replace(solved, equation=item.solves)
        assert item.solves is not None
        sides = exact.arguments(item.solves) if exact.kind(item.solves) == "sub" else (item.solves, ZERO)
        with suppress(UnwritableError):
            read = self._reader(item, _LONGEST)
            left, right = (_shallow(read(side)) for side in sides)
            return replace(solved, equation=(left, right), choices=tuple(read.choices))
        return solved

    def _reader(self, item: Result, most_terms: int) -> Reader:
        def named(node: Real) -> Term | None:
            if serial(node) in self._named or not (measure := self._measure(node, item)):
                return self._named.get(serial(node))
            term = Term("quantity", quantity=measure.quantity)
            return Term("radians", (term,)) if measure.quantity.unit == "deg" else term

        return Reader(named, most_terms)

    def _measure(self, node: Real, item: Result) -> Line | None:
        """A length or an angle between labelled points, a force that a polygon found, or a coordinate.

        A plain result's formula is no help if it takes coordinates.
        """
        if serial(node) not in self._measures:
            self._measures[serial(node)] = None
            entries = tuple(measured_between(self._record, node, item, labelled=True))
            entry, name = self._drawn.get(serial(node), (None, ""))
            if entries:
                entry, name = entries[0], "∠" * (len(entries) == 3) + "".join(e.label for e in entries)
            is_coordinate = bool(entry and not entries and isinstance(entry.value, Point))
            if (
                entry
                and name
                and not (is_coordinate and (not isinstance(item, Calculated) or self._is_plain(node)))
            ):
                unit = "deg" if len(entries) == 3 else self._record.diagrams[entry.diagram].unit
                value, points = degrees(node) if unit == "deg" else node, (entry,) * is_coordinate or entries
                quantity = Quantity(name, value, unit, "line", points)
                self._measures[serial(node)] = Line(quantity, item.step, item, "measured", points=entries)
        return self._measures[serial(node)]

    def _is_plain(self, coordinate: Real) -> bool:
        with suppress(UnwritableError):
            Reader(lambda node: self._named.get(serial(node)), _PLAIN_COORDINATE).opened(coordinate)
            return True
        return False

    def _is_geometry(self, value: Real) -> bool:
        """Whether it is made from measures and the coordinates of constructed points, and from nothing else.

        A named number passes for a coordinate only in a difference, which is how a measure would use it.
        """
        stack, seen, is_constructed = [(value, False)], set[int](), False
        while stack:
            node, is_in_difference = stack.pop()
            entry = self._drawn.get(serial(node), (None, ""))[0]
            if term := self._named.get(serial(node)):
                if term.quantity not in self._measured and not (entry and is_in_difference):
                    return False
            elif exact.is_constant(node) or serial(node) in seen:
                continue
            elif entry and isinstance(entry.value, Point):
                is_constructed = is_constructed or not self._is_plain(node)
            elif entry or exact.kind(node) == "solved":
                return False
            else:
                stack += ((part, exact.kind(node) == "sub") for part in exact.arguments(node))
            seen.add(serial(node))
        return is_constructed


def _shallow(formula: Term) -> Term:
    if formula.depth > _DEEPEST or most_copies(formula) > _MOST_COPIES:
        raise UnwritableError
    return formula


def _rests_on_solver(value: Real) -> bool:
    with suppress(UndefinedError):
        return exact.rests_on_solver(value)
    return False
