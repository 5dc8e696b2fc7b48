"""The record of a construction, which carries operations out and checks what is added to it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from itertools import starmap
from typing import TYPE_CHECKING, Protocol, Self, TypeAlias, TypeVar, cast, get_args, runtime_checkable

from geomkit import exact
from geomkit.errors import ConstructionError, InputError, UndefinedError, UnknownNameError
from geomkit.exact import Comparison, Number, Real, number
from geomkit.geometry.conditions import Condition
from geomkit.geometry.measures import distance
from geomkit.geometry.needs import Findings, Need, UnmetNeedError, collecting, is_coincidence, is_true
from geomkit.geometry.operation import Operation, Tool
from geomkit.geometry.shapes import Shape, Trace, copied, members, rebuilt
from geomkit.geometry.traits import Trait
from geomkit.record import callers
from geomkit.record.frozen import FrozenNumbers
from geomkit.record.items import FAILING, Claim, Entry, Failure, Guard, Limit, Result, Step, StyleCase
from geomkit.record.judging import Judge
from geomkit.record.log import Log
from geomkit.record.overrides import overrides
from geomkit.record.parameters import Declaration, Parameter
from geomkit.record.style import Style, checked_text
from geomkit.record.wording import describe, in_step
from geomkit.text.numbers import exact_quantity
from geomkit.text.sentences import record as sentences

MAX_FOLLOWED = 4  # a lesson holds an object in each of the looks that their signs can give it

S = TypeVar("S", bound=Shape)
Kind = TypeVar("Kind")
_Arguments: TypeAlias = Mapping[str, object]


class StepFailedError(ConstructionError):
    """A failed construction, with the record up to the failure, so that it can still be drawn."""

    def __init__(
        self,
        message: str,
        record: "Record | None" = None,
        failure: Failure | None = None,
        degenerate: bool = False,
    ) -> None:
        super().__init__(message)
        self.record, self.failure, self.degenerate = record, failure, degenerate

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), self.args  # a record can't cross to another process


class Record(Log, exact.Owner):
    """A log that can be built on. It owns its parameters' nodes, and so hears when Python reads a number."""

    def __init__(self, title: str, unit: str) -> None:
        super().__init__(title, unit)
        self.step = 0  # the step, diagram and style that new items get
        self.diagram = ""
        self.style = Style()
        self.finished = False  # if so, even a guard at the very end may have decided something
        self.builder: Builder | None = None
        self.judge = Judge(self)
        self._stage: list[int] = []  # its first step and its latest
        self.frozen_numbers = FrozenNumbers(self)

    @property
    def unit(self) -> str:
        """That of the diagram which new items go into."""
        return self.diagrams[self.diagram].unit

    def add_parameter(self, declared: Declaration, given: Real) -> Parameter:
        self.check_name(declared.name)
        self.check_numbers(given)
        if declared.name in overrides() and callers.of_operation():
            declared.check_range(given := declared.number(overrides()[declared.name]))
        if exact.is_constant(given):
            value = exact.payload(given) if exact.is_fraction(given) else given
            node, least = exact.parameter(declared.name, value, self), declared.range[0]
            if least is not None and least >= 0:
                exact.require_nonnegative(node)
        else:
            node = exact.stand_in(given, self)
        self.add(made := declared.as_parameter(given, node))
        return made

    def add_step(
        self, caption: str, tool: Tool | None = None, formula: str = "", why: str = "", cites: str = ""
    ) -> Step:
        """Lists the next step. To put items into it, set `step` to its number."""
        if tool is not None and tool not in get_args(Tool):
            raise UnknownNameError.among("tool", tool, get_args(Tool))
        words = {"caption": caption, "formula": formula, "reason": why}
        checked_text("citation", cites)  # its numbers are a source's, and never go stale
        self.frozen_numbers.check_words(*starmap(checked_text, words.items()))
        self.add(step := Step(len(self.steps) + 1, caption, tool, formula, why, cites))
        return step

    def make(
        self, operation: Operation[S], name: str | None, arguments: _Arguments, style: Style | None = None
    ) -> S:
        """Carries an operation out and records it."""
        entry = self.draft(operation, name, arguments, style)
        self.keep(entry)
        return cast(S, entry.value)

    def draft(
        self, operation: Operation[Shape], name: str | None, arguments: _Arguments, style: Style | None
    ) -> Entry:
        """Carries an operation out, for `keep` to record if its result turns out to be wanted."""
        if name is not None:
            name, style = self._named(operation, name, style or self.style)
        checked = operation.checked(arguments)
        if self.frozen_numbers.numerals:
            self.frozen_numbers.check_words(*checked.values())
        try:  # as `attempt` does, without the cost of its generator
            with collecting() as findings:
                self.check_numbers(checked, evaluate=Trait.HAS_GAPS not in operation.traits)
                value = copied(operation.function(**checked))  # the result may be one of the arguments
        except (UnmetNeedError, UndefinedError) as error:
            raise self._worded(error, name) from None
        if findings.assumed or is_coincidence(findings.needs):
            value = self._detached(value, assumed=findings.assumed)
        needs = tuple(findings.needs)
        return Entry(operation, checked, value, name, 0, 0, self.diagram, style or self.style, needs)

    def _named(self, operation: Operation[Shape], name: str, style: Style) -> tuple[str, Style]:
        """A load may have its parameter's name. So may an image its original's, which is then its label."""
        if (own := self.own_name(name)) != name and style.label is None:
            style = replace(style, label=name)
        if not (operation.has(Trait.LOAD) and own in self.parameters and own not in self.named):
            self.check_name(own)
        return own, style

    def own_name(self, name: str) -> str:
        """With the present diagram's name before it, if something outside that diagram has it already."""
        holder = self.named.get(checked_text("name", name))
        is_taken = holder.diagram != self.diagram if holder else name in self.parameters
        return f"{self.diagram}.{name}" if self.diagram and is_taken else name

    def _detached(self, value: Kind, *, assumed: bool) -> Kind:
        """With numbers of its own. A formula that may not hold must not pass on those of its arguments."""
        if isinstance(value, Real):
            own = exact.stand_in(value, self)
            if assumed:
                exact.assume(own)
            return cast(Kind, own)
        if id(value) in self._by_value:
            return value
        return rebuilt(value, lambda member: self._detached(member, assumed=assumed))

    def keep(self, entry: Entry) -> None:
        entry.step, entry.since = self.step, self.step or len(self.steps) + 1
        if entry.style.visible == "stage":
            if not self._stage or entry.since > self._stage[-1] + 1:
                self._stage = []
            self._stage[1:] = [entry.since]
            entry.stage = self._stage
        if callers.noting_lines:
            entry.source = callers.maker()
        self.add(entry)
        for need in entry.needs:
            if need.test.relation in (">", ">=") and not (need.degenerate or need.special):
                exact.require_nonnegative(need.test.value)

    def undo(self, checkpoint: int) -> None:
        super().undo(checkpoint)
        self.judge.undo()

    @contextmanager
    def attempt(self, name: str | None = None) -> Iterator[Findings]:
        """Runs geometry, and words its failure with the step and the objects' names."""
        try:
            with collecting() as findings:
                yield findings
        except (UnmetNeedError, UndefinedError) as error:
            raise self._worded(error, name) from None

    def _worded(self, error: UnmetNeedError | UndefinedError, name: str | None) -> StepFailedError:
        if isinstance(error, UndefinedError):
            return self.failure(sentences.UNDEFINED_BECAUSE(name=name or sentences.A_VALUE(), cause=error))
        need = error.need
        if not exact.is_constant(need.test.value) and (source := callers.of_operation()):
            self.add(Guard(~need.test, FAILING + source, self.step))  # to catch the error is to choose
        miss = exact_quantity(distance(*need.gap()), self.unit) if need.gap else ""
        return self.failure(need.explain(partial(describe, self), miss), need)

    def failure(self, reason: str, need: Need | None = None) -> StepFailedError:
        gap = need.gap() if need and need.gap else None
        failure = Failure(in_step(self.step, reason), self.step, self.diagram, gap)
        return StepFailedError(failure.message, self, failure, bool(need and need.degenerate))

    def add_claim(self, text: str, condition: Condition, left_out: str = "") -> Claim:
        self.frozen_numbers.check_words(text)
        tests = None
        try:
            if not left_out:
                with self.attempt(sentences.CLAIMS_SUBJECT()):
                    self.check_numbers(condition, evaluate=False)
                    found = condition.tests()
                    if found.collapse and not all(map(is_true, found.comparisons)):
                        raise UnmetNeedError(found.collapse)
                    tests = found
        except StepFailedError as error:
            if not error.degenerate:
                raise
            left_out = str(error)
        claim = Claim(text, self.step, condition, tests, self.judge)
        if left_out:
            self.judge.leave_out(claim, left_out)
        self.add(claim)
        return claim

    def add_result(self, name: str, value: Real | tuple[Real, ...], unit: str) -> None:
        self.add_line(Result(name, value, unit, self.step))

    def add_line(self, line: Result) -> None:
        if checked_text("name", line.name) in self.results:
            raise InputError(f"There is already a result named {line.name!r}.")
        self.check_numbers(tuple(vars(line).values()), evaluate=False)
        self.add(line)

    def add_limit(self, test: Comparison, message: str, values: Sequence[Number], fatal: bool) -> None:
        if message.count("{}") < len(values):
            raise InputError(f"The message needs a {{}} for each of its {len(values)} values.")
        limit = Limit(test, message, tuple(map(number, values)), fatal, self.step)
        self.check_numbers((test.value, limit.values), evaluate=False)
        self.frozen_numbers.check_words(message)
        with self.attempt():
            if fatal and not is_true(test):
                raise self.failure(limit.wording())
        self.add(limit)

    def add_style_case(self, entry: Entry, test: Comparison, options: Mapping[str, object]) -> None:
        """A test that is undefined doesn't hold."""
        entry.style.changed(options)  # which refuses a wrong one, whether it holds or not
        self.check_numbers(test.value, evaluate=False)
        if len({id(test.value), *(id(case.test.value) for case in entry.cases)}) > MAX_FOLLOWED:
            raise InputError(f"An object's style can follow the signs of at most {MAX_FOLLOWED} numbers.")
        self.add(case := StyleCase(entry.value, test, tuple(options.items()), _fails(~test), self.step))
        entry.cases += (case,)
        self.restyle(entry, {})

    def warnings(self) -> list[str]:
        return [*self.notices, *map(Limit.wording, self.crossed_limits())]

    def crossed_limits(self) -> list[Limit]:
        return [limit for limit in self.limits if not limit.fatal and _fails(limit.test)]

    def frozen(self) -> list[str]:
        """The warnings of numbers that won't follow the inputs."""
        return self.frozen_numbers.warnings()

    def note_comparison(self, comparison: Comparison, outcome: bool) -> None:
        if not self.frozen_numbers.caught_solver():
            self.add(Guard(comparison if outcome else ~comparison, callers.source(), self.step))

    def note_float(self, value: Real) -> None:
        self.frozen_numbers.note_float(self.step)

    def note_hash(self) -> None:
        self.frozen_numbers.note_hash(self.step)

    def note_text(self, text: str) -> None:
        self.frozen_numbers.note_text(text)

    def check_numbers(self, value: object, *, evaluate: bool = True) -> None:
        """Refuses another sketch's numbers, which a replay couldn't update, and those that don't exist."""
        if isinstance(value, Real):
            if exact.owner(value) not in (None, self):
                raise InputError(
                    "This object belongs to another sketch. Get its counterpart by name: sketch[name]."
                )
            if evaluate:
                exact.check_exists(value)
        elif id(value) not in self._by_value:
            evaluate = evaluate and not isinstance(value, Trace)
            for member in members(value):
                self.check_numbers(member, evaluate=evaluate)


@runtime_checkable
class Recorded(Protocol):
    """A `Sketch`, as the layers beneath that class know it."""

    _record: Record

    @property
    def title(self) -> str: ...
    @property
    def steps(self) -> tuple[Step, ...]: ...
    def at(self, /, **inputs: object) -> Self: ...


class Builder(Protocol):
    """The code that built a sketch, which can build it anew where a replay won't do, as for another count."""

    @property
    def declarations(self) -> Mapping[str, Declaration]:
        """Its inputs, by name. They may be more than the sketch's parameters."""

    def __call__(self, current: Record, changes: Mapping[str, object], /) -> Recorded:
        """A new sketch for the inputs of `current` with these changes."""


if TYPE_CHECKING:
    import typing_extensions

    # With a default, so that a class that is generic in it may also be named bare.
    SketchT = typing_extensions.TypeVar("SketchT", bound=Recorded, default=Recorded, covariant=True)
else:
    SketchT = TypeVar("SketchT", bound=Recorded, covariant=True)


def record_of(sketch: Recorded) -> Record:
    return sketch._record


def _fails(test: Comparison) -> bool:
    try:
        return not is_true(test)
    except UndefinedError:
        return False
