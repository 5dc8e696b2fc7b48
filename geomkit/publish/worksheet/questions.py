"""What a worksheet asks for, and the lines, steps and inputs that those answers need."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, islice

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Real, rough_float, walk
from geomkit.geometry.loads import Side
from geomkit.geometry.measures import distance
from geomkit.geometry.shapes import Point, find_all
from geomkit.geometry.traits import Trait
from geomkit.publish.worksheet.pencil import Answer, Pencil, Reading
from geomkit.record.givens import given_steps, is_given
from geomkit.record.items import Calculated, Entry, Step
from geomkit.record.marks import Mark, traits_of
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.working import Line, Quantity, Term, lines_by_step, lines_of
from geomkit.record.working.terms import angle_of
from geomkit.text.spans import Math
from geomkit.text.symbols import as_text

_MOST_MEASURES, _DISTANCES = 4, 2  # that stand in for results
_LATEST_POINTS = 12  # among which those distances are sought


@dataclass(frozen=True)
class Question:
    """A result with its `line`, if it has one. Or else something to measure, on the `diagram`."""

    quantity: Quantity
    step: int
    line: Line | None = None
    diagram: str | None = None


class Questions:
    """`scales` has each diagram's units to a millimetre of paper, and `aims` names the results that matter.

    If the steps reach an aim, whatever leads neither to an answer nor to the drawing is left out.
    """

    def __init__(self, record: Record, scales: Mapping[str, float], aims: Collection[str] = ()) -> None:
        self.record, self.given = record, given_steps(record)
        self._pencil = Pencil(record, scales)
        self._by_step = lines_by_step(record)
        reached = list(self._results())
        aimed = [found for found in reached if found.quantity.name in aims and _is_workable(found)]
        self.is_trimmed = bool(aimed)
        self.asked = self._with_drawing(aimed or self._final(reached), reached)

    @cached_property
    def answers(self) -> list[Answer]:
        """One for each that is `asked`."""
        return self._answers(self.asked)

    @cached_property
    def points(self) -> list[Answer]:
        return self._pencil.points(self._readings)

    @cached_property
    def lines(self) -> dict[int, list[Line]]:
        """Those that are printed, by step."""
        if not self.is_trimmed:
            return self._by_step
        needed = {found.line.quantity for found in self.asked if found.line} | self._set_off
        for number in sorted(self._by_step, reverse=True):
            lines = self._by_step[number]
            if self._draws(number) or any(line.quantity in needed for line in lines):
                named = {span.text for span in as_text(self.record.steps[number - 1].caption)}
                needed |= {line.quantity for line in lines if line.quantity.name in named}
            for line in reversed(lines):
                needed.update(line.formula.quantities if line.formula and line.quantity in needed else ())
        return {n: [line for line in lines if line.quantity in needed] for n, lines in self._by_step.items()}

    @cached_property
    def steps(self) -> list[Step]:
        """Without those that only calculate, and have lost all their lines."""
        lost = {number for number, lines in self._by_step.items() if lines and not self.lines[number]}
        lost -= {found.step for found in self.asked}
        return [step for step in self.record.steps if step.number not in lost or self._draws(step.number)]

    @cached_property
    def parameters(self) -> list[Parameter]:
        """Those that the drawing, a printed line or an answer depends on."""
        kept = {0, *(step.number for step in self.steps)}
        roots = [*find_all(Real, tuple(e.value for e in self.record.visible_entries if e.step in kept))]
        roots += [line.quantity.value for lines in self.lines.values() for line in lines]
        reached = _serials(walk([*roots, *(found.quantity.value for found in self.asked)]))
        return [given for given in self.record.parameters.values() if exact.serial(given.node) in reached]

    def is_printed(self, terms: Iterable[Term]) -> bool:
        """Whether the student is told every quantity in these."""
        printed = {line.quantity for lines in self.lines.values() for line in lines}
        inputs = {given.name for given in self.parameters}
        used = (quantity for term in terms for quantity in term.quantities)
        return not self.is_trimmed or all(q in printed or q.name in inputs for q in used)

    def _draws(self, step: int) -> bool:
        """After the last answer, what takes a numerical solution doesn't count."""
        is_late = step > max((found.step for found in self.asked), default=step)
        if is_late and self.record.steps[step - 1].tool == "numerical":
            return False
        return any(entry.is_drawn for entry in self.record.entries_of(step))

    def _answers(self, asked: Sequence[Question]) -> list[Answer]:
        read = [Reading(q.quantity, q.step, q.diagram) for q in asked if q.diagram is not None]
        return self._pencil.answers([found.quantity for found in asked], [*self._readings, *read])

    # The results

    def _results(self) -> Iterator[Question]:
        """Those that the steps arrive at or print, or all if they declare none. A list gives one a member."""
        record = self.record
        own_lines = {line.result.name: line for line in lines_of(record) if line.result}
        printed = {line.before.name: number for number, lines in self._by_step.items() for line in lines}
        any_in_steps = any(result.step for result in record.results.values())
        for name, result in record.results.items():
            if (step := result.step or printed.get(name, 0)) or not any_in_steps:
                for place, value in enumerate(find_all(Real, result.value), 1):
                    own_name = f"{name}_{place}" if isinstance(result.value, tuple) else name
                    with suppress(UndefinedError):
                        rough_float(value)
                        yield Question(
                            Quantity(own_name, value, result.unit, "line"), step, own_lines.get(name)
                        )

    def _final(self, reached: Sequence[Question]) -> list[Question]:
        """The plain results, and the lines that neither a later line nor the drawing uses."""
        terms = (
            t for q in reached if q.line for t in (q.line.formula, *q.line.equation) if isinstance(t, Term)
        )
        used = {quantity for term in terms for quantity in term.quantities} | self._set_off
        return [
            found
            for found in reached
            if _is_workable(found) and not self._is_told(found)
            if not (found.line and isinstance(found.line.result, Calculated) and found.line.quantity in used)
        ]

    @cached_property
    def _set_off(self) -> set[Quantity]:
        """The lines that the drawing takes its numbers from, without those that only lead to them."""
        lines: dict[int, Quantity] = {}
        for line in lines_of(self.record):
            for value in (line.quantity.value, angle_of(line.quantity.value)):
                if value is not None and not exact.is_fraction(value):
                    lines.setdefault(exact.serial(value), line.quantity)
        drawn = [entry for entry in self.record.visible_entries if not isinstance(entry.value, Mark)]
        roots = list(find_all(Real, tuple(entry.value for entry in drawn)))
        parts = (part for node in walk(roots, lines) for part in exact.arguments(node))
        measured = {line.quantity for line in lines_of(self.record) if line.how == "measured"}
        return {lines[serial] for serial in _serials([*roots, *parts]) if serial in lines} - measured

    @cached_property
    def _readings(self) -> list[Reading]:
        sides = {
            exact.serial(e.value.size): e.diagram for e in self.record.entries if isinstance(e.value, Side)
        }
        found = []
        for line in (line for line in lines_of(self.record) if line.how == "measured"):
            # The diagrams that it may be read on, with the likeliest first.
            places = [sides.get(exact.serial(line.quantity.value)), *(end.diagram for end in line.points)]
            places += [entry.diagram for entry in self.record.entries_of(line.step)[::-1]]
            units = {name: diagram.unit for name, diagram in self.record.diagrams.items()}
            fitting = (
                name for name in (*places, "") if name in units and line.quantity.unit in (units[name], "deg")
            )
            if (diagram := next(fitting, None)) is not None:
                found.append(Reading(line.quantity, line.step or len(self.record.steps), diagram))
        return found

    # What stands in for results that don't test the drawing

    def _with_drawing(self, chosen: list[Question], reached: Sequence[Question]) -> list[Question]:
        """If no answer rests on the drawing, it adds what can be measured there."""
        if any(answer.tolerance for answer in self._answers(chosen)):
            return chosen
        if self.is_trimmed:
            measures = [q for q in self._final(reached) if q.line and q.line.how == "measured"][
                -_MOST_MEASURES:
            ]
        else:
            measures = self._dimensions()[-_MOST_MEASURES:] or list(islice(self._distances(), _DISTANCES))
            if measures and not any(found.step for found in reached):
                chosen = []  # the steps don't say how to work them out
        last_line = [found for found in reached if _is_workable(found) and not self._is_told(found)][-1:]
        return sorted([*chosen, *measures], key=lambda found: found.step) or last_line

    def _dimensions(self) -> list[Question]:
        """The labelled lengths, angles and forces that the student finds."""
        found: dict[str, Question] = {}
        for entry, value, unit in self._marked_values:
            label = entry.style.label
            if label and not isinstance(label, Math) and not self._is_stated(value):
                found.setdefault(
                    label, Question(Quantity(label, value, unit, "line"), entry.since, None, entry.diagram)
                )
        questions = list(found.values())
        drawn = self._pencil.answers([question.quantity for question in questions], ())
        return [question for question, answer in zip(questions, drawn, strict=True) if answer.tolerance]

    def _distances(self) -> Iterator[Question]:
        """From the points that are marked last, the longest first. None is a length that the sheet shows."""
        points = [e for e in self.record.entries if isinstance(e.value, Point) and e.is_drawn and e.name]
        points = [entry for entry in points if entry.label == entry.name and " " not in entry.label]
        pairs = [
            (a, b, distance(_point(a), _point(b)))
            for a, b in combinations(points[-_LATEST_POINTS:], 2)
            if a.diagram == b.diagram and not is_given(self.record, b, self.given)
        ]
        shown = [0.0, *(rough_float(value) for _, value, _ in self._marked_values)]
        for a, b, length in sorted(
            pairs, key=lambda pair: (-self.record.place(pair[1]), -rough_float(pair[2]))
        ):
            if not self._is_stated(length) and not _is_among(rough_float(length), shown):
                shown.append(rough_float(length))
                unit = self.record.diagrams[b.diagram].unit
                yield Question(
                    Quantity(a.label + b.label, length, unit, "line", (a, b)), b.since, None, b.diagram
                )

    @cached_property
    def _marked_values(self) -> list[tuple[Entry, Real, str]]:
        found = []
        for entry in self.record.visible_entries:
            shape = entry.value
            if isinstance(shape, Side):
                found.append((entry, shape.size, self.record.diagrams[entry.diagram].unit))
            elif isinstance(shape, Mark) and traits_of(shape).is_measure and shape.value is not None:
                found.append((entry, shape.value, shape.unit))
        return [(entry, value, unit) for entry, value, unit in found if _floats([value])]

    # What the sheet gives away

    def _is_told(self, found: Question) -> bool:
        """Whether it is an input by another name, or a length or angle that a step sets off."""
        value, ends = found.quantity.value, found.line.points if found.line else ()
        if any(value is given.node for given in self.record.parameters.values()):
            return True
        makers = (maker for end in ends for maker in (end, *self.record.sources(end)))
        is_dimension = any(
            _is_among(rough_float(value), _floats([shown])) for _, shown, _ in self._marked_values
        )
        return bool(ends) and (
            _is_among(rough_float(value), _numbers_in(makers)) or (is_dimension and self._is_stated(value))
        )

    def _is_stated(self, value: Real) -> bool:
        return _is_among(rough_float(value), self._stated)

    @cached_property
    def _stated(self) -> list[float]:
        """The inputs, and the numbers that are set off."""
        inputs = _floats(given.node for given in self.record.parameters.values())
        return [*inputs, *_numbers_in(self.record.entries)]


def _is_workable(found: Question) -> bool:
    """A line that only a solver finds, or that has no formula to print, is given to the student."""
    line = found.line
    return not (line and isinstance(line.result, Calculated) and line.how in ("solved", "stated"))


def _numbers_in(entries: Iterable[Entry]) -> list[float]:
    """The lengths and angles that they were made with. An angle is recorded in radians."""
    made = (e for e in entries if not isinstance(e.value, Mark) and not e.operation.has(Trait.BY_COORDINATES))
    numbers = _floats(
        value for entry in made for value in entry.arguments.values() if isinstance(value, Real)
    )
    return [*numbers, *map(math.degrees, numbers)]


def _floats(values: Iterable[Real]) -> list[float]:
    found = []
    for value in values:
        with suppress(UndefinedError):
            found.append(rough_float(value))
    return found


def _is_among(value: float, others: Iterable[float]) -> bool:
    return any(math.isclose(abs(value), abs(other), rel_tol=1e-7, abs_tol=1e-12) for other in others)


def _serials(nodes: Iterable[Real]) -> set[int]:
    return set(map(exact.serial, nodes))


def _point(entry: Entry) -> Point:
    assert isinstance(entry.value, Point)
    return entry.value
