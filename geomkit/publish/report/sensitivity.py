"""How far each result moves for a change of 1% in each input, from one small sweep."""

import math
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from geomkit import exact
from geomkit.errors import ConstructionError, GeomkitError, GeomkitWarning
from geomkit.exact import Real, number
from geomkit.methods.method import declarations
from geomkit.publish.report.inputs import Given
from geomkit.publish.report.solution import Part, Solution, is_main
from geomkit.record.record import Record, record_of
from geomkit.record.working.rounding import decimal
from geomkit.sweep.grid import Grid, as_numbers
from geomkit.sweep.outcome import OK, Outcome, outcome_of
from geomkit.sweep.rows import Sweeper
from geomkit.sweep.subject import Subject, sketch_subject
from geomkit.text.sentences.report import OTHER_SKETCHES

_FACTORS = (number(101) / 100, number(99) / 100)
_ROUNDING = 1e-9  # a sweep's accuracy: relative, or in its own unit for a result that is 0


class Component(NamedTuple):
    """A result, or with a `place` one number of a list."""

    name: str
    place: int | None = None

    def __str__(self) -> str:
        return self.name if self.place is None else f"{self.name}[{self.place}]"


class Change(NamedTuple):
    """What 1% more of an input adds to a result, as found from 1% `more` and from 1% `less`."""

    value: float
    more: float | None
    less: float | None

    @property
    def amount(self) -> float | None:
        """The central difference, or else the one side that exists."""
        sides = [side for side in (self.more, self.less) if side is not None]
        return sum(side / len(sides) for side in sides) if sides else None

    def in_percent(self, amount: float | None) -> float | None:
        """Positive if the result grows in size. One that is 0 has no percentage."""
        share = 100 * amount / self.value + 0.0 if amount is not None and self.value else math.nan
        return share if math.isfinite(share) else None

    @property
    def percent(self) -> float | None:
        return self.in_percent(self.amount)


@dataclass(frozen=True, eq=False)
class Effect:
    """Of one input. `reasons` say why it can't be 1% more, or less."""

    given: Given
    difference: Literal["central", "forward", "backward", "impossible", "zero", "discrete", "fixed"]
    changes: dict[Component, Change] = field(default_factory=dict)
    reasons: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Sensitivity:
    """`cautions` are of numbers that don't follow the inputs."""

    components: list[Component]
    effects: list[Effect]
    cautions: list[str]

    @property
    def varied(self) -> list[Effect]:
        return [effect for effect in self.effects if effect.changes]


def sensitivity_of(solution: Solution, part: Part, givens: Sequence[Given]) -> Sensitivity:
    """The results come with the key ones first."""
    values = dict(_values(solution, part))
    own = [given for given in givens if given.is_used and (part in given.parts or not given.parts)]
    if not values:
        return Sensitivity([], [], [])
    subject = _subject(solution, part)
    numbers = [given for given in own if isinstance(given.value, Real)]
    moving = [given for given in numbers if not _is_zero(given) and _can_vary(given, subject)]
    # A sweep sets each of its inputs in every row, and one that is set no longer follows the others.
    batches = [[given for given in moving if given.standing != "follows" and given.parts]]
    batches += [[given] for given in moving if given.standing == "follows" or not given.parts]
    effects: dict[Given, Effect] = {}
    stale = {guard.staleness for guard in part.record.guards}
    cautions = list(subject.frozen)
    for batch in filter(None, batches):
        outcome = _swept(subject, batch)
        effects |= {given: _effect(given, 2 * row, outcome, values) for row, given in enumerate(batch)}
        cautions += [warning for warning in outcome.warnings if warning in stale]
    for given in (given for given in own if given not in effects):
        effects[given] = Effect(
            given, "discrete" if given not in numbers else "zero" if _is_zero(given) else "fixed"
        )
    ordered = [effects[given] for given in own]
    return Sensitivity(list(values), ordered, list(dict.fromkeys(cautions)))


def _is_zero(given: Given) -> bool:
    """Unlike ==, this leaves no guard in the sketch."""
    return isinstance(given.value, Real) and not exact.decide(given.value).sign


def _can_vary(given: Given, subject: Subject) -> bool:
    """A method's code may put a value of its own in the place of whatever it is given."""
    return given.name in subject.inputs and (given.standing != "figure" or bool(given.place))


def _values(solution: Solution, part: Part) -> Iterator[tuple[Component, float]]:
    """Those that exist. A zero that comes of cancelling is 0, as the report prints it."""
    floats = outcome_of(part.record).results if part.record.results else {}
    for result in solution.results_of(part):
        is_list = not isinstance(result.value, Real)
        exactly = [result.value] if isinstance(result.value, Real) else result.value
        for place, (value, near) in enumerate(zip(exactly, floats[result.name].flat, strict=True)):
            if math.isfinite(near):
                is_zero = decimal(value, 1) == "0"
                yield Component(result.name, place if is_list else None), 0.0 if is_zero else float(near)


def _subject(solution: Solution, part: Part) -> Subject:
    """A method's sketch is built anew where a replay wouldn't do."""
    target = solution.target
    if target.method is None or is_main(target):
        return sketch_subject(target.sketch if target.method else part.sketch, {})
    place = target.sketches.index(part.sketch)

    def build(changes: dict[str, Any]) -> Record:
        sketches = (replace(target, inputs=target.inputs | changes) if changes else target).sketches
        if len(sketches) != len(target.sketches):
            raise ConstructionError(OTHER_SKETCHES())
        return record_of(sketches[place])

    return Subject(declarations(target.method), build, True, part.sketch.title, part.record.frozen())


def _swept(subject: Subject, givens: Sequence[Given]) -> Outcome:
    """Two rows for each input, with 1% more and 1% less of it."""
    columns, held = {}, {given.name: given.value for given in givens}
    for place, given in enumerate(givens):
        assert isinstance(given.value, Real)
        value = given.value if exact.is_constant(given.value) else number(exact.nearest_float(given.value))
        three = np.empty(3, dtype=object)
        three[:] = [value, *(value * factor for factor in _FACTORS)]
        choice = np.zeros(2 * len(givens), dtype=int)
        choice[2 * place : 2 * place + 2] = 1, 2
        columns[given.name] = as_numbers(subject.inputs[given.name], three)[choice]

    def build(row: dict[str, Any]) -> Record:
        """Only what differs is set. A method's own floats may fail just beside the inputs that work."""
        try:
            return subject.build(
                {name: value for name, value in row.items() if number(value) is not held[name]}
            )
        except GeomkitError:
            raise
        except (ArithmeticError, ValueError) as error:
            raise ConstructionError(f"{type(error).__name__}: {error}") from error

    with warnings.catch_warnings(action="ignore", category=GeomkitWarning):
        return Sweeper(replace(subject, build=build), Grid(columns)).run(range(2 * len(givens)))[1]


def _effect(given: Given, row: int, outcome: Outcome, values: dict[Component, float]) -> Effect:
    statuses = [str(status).removesuffix(".") for status in outcome.status[row : row + 2]]
    reasons = tuple(dict.fromkeys(status for status in statuses if status != OK))
    if OK not in statuses:
        return Effect(given, "impossible", reasons=reasons)

    def side(component: Component, row: int, direction: int) -> float | None:
        found = np.ravel(outcome.results[component.name][row]) if component.name in outcome.results else ()
        if outcome.status[row] != OK or len(found) <= (component.place or 0):
            return None
        change = direction * (float(found[component.place or 0]) - values[component])
        if not math.isfinite(change):
            return None
        return change if abs(change) > _ROUNDING * abs(values[component] or 1) else 0.0

    changes = {key: Change(value, side(key, row, 1), side(key, row + 1, -1)) for key, value in values.items()}
    if not reasons:
        return Effect(given, "central", changes)
    return Effect(given, "forward" if statuses[0] == OK else "backward", changes, reasons)
