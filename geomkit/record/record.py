"""The record itself: everything that a sketch has done, in order."""

import re
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Protocol, TypeVar, cast, runtime_checkable

from geomkit import exact
from geomkit.errors import ConstructionError, GeomkitWarning, InputError, UndefinedError
from geomkit.exact import Comparison, Judgement, OutOfReachError, Real
from geomkit.geometry.conditions import Condition
from geomkit.geometry.criteria import Tests
from geomkit.geometry.needs import Findings, UnmetNeedError, collecting, is_coincidence, is_true
from geomkit.geometry.operation import Operation
from geomkit.geometry.shapes import Point, Shape, Trace, copied, find_all, members, rebuilt
from geomkit.record import callers
from geomkit.record.items import Claim, Diagram, Entry, Failure, Guard, Item, Limit, Result, Step
from geomkit.record.parameters import Bounds, Parameter
from geomkit.record.style import Style, checked_text
from geomkit.record.wording import describe, in_step
from geomkit.text.numbers import filled, quantity

S = TypeVar("S", bound=Shape)
Kind = TypeVar("Kind")

_NUMERAL = re.compile(r"\d+(?:\.\d+)?")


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


class Record:
    """A construction's items in order, with indexes into them. It owns its parameters' nodes."""

    def __init__(self, title: str, unit: str) -> None:
        self.title = title
        self.log: list[Item] = []
        self.parameters: dict[str, Parameter] = {}
        self.named: dict[str, Entry] = {}
        self.results: dict[str, Result] = {}
        self.steps: list[Step] = []
        self.claims: list[Claim] = []
        self.diagrams = {"": Diagram("", unit)}
        self.notices: list[str] = []
        self.floats: dict[str, int] = {}  # a warning for each frozen number, and the log's length at the time
        self.step = 0  # the step, diagram and style that new items get
        self.diagram = ""
        self.style = Style()
        self.finished = False  # if so, even a guard at the very end may have decided something
        self._entries: dict[int, Entry] = {}
        self._judged = 0
        self._texts: set[str] = set()  # the numerals that the user's code has written out

    def all(self, kind: type[Kind]) -> list[Kind]:
        return [item for item in self.log if isinstance(item, kind)]

    def first_uses(self) -> dict[str, int]:
        """Each parameter that a visible object depends on, and the first step whose sheet shows one."""
        by_node = {id(each.node): name for name, each in self.parameters.items()}
        found: dict[str, int] = {}
        seen: set[int] = set()
        for entry in self.all(Entry):
            for node in exact.walk(find_all(Real, entry.value), seen) if entry.style.visible else ():
                seen.add(exact.serial(node))
                if id(node) in by_node:
                    found[by_node[id(node)]] = entry.since
        return {name: found[name] for name in self.parameters if name in found}

    def entry_of(self, shape: object) -> Entry | None:
        return self._entries.get(id(shape))

    def add_parameter(
        self,
        name: str,
        given: Real,
        unit: str = "",
        range: Bounds = (None, None),
        exclusive: bool = False,
        slider: Bounds = (None, None),
        about: str = "",
    ) -> Parameter:
        self.check_name(name)
        self.check_numbers(given)
        follows = not exact.is_constant(given)
        node = (
            exact.stand_in(given, self)
            if follows
            else exact.parameter(name, exact.payload(given) if exact.is_fraction(given) else given, self)
        )
        made = self.parameters[name] = Parameter(
            name, given, node, unit, range, exclusive, slider, about, follows
        )
        if not follows and range[0] is not None and range[0] >= 0:
            exact.require_nonnegative(node)
        self.log.append(made)
        return made

    def add_step(self, step: Step) -> None:
        self.check_words(step.caption)
        self.check_words(step.formula)
        self.steps.append(step)
        self.log.append(step)

    def make(
        self,
        operation: Operation[S],
        name: str | None,
        arguments: Mapping[str, object],
        style: Style | None = None,
    ) -> S:
        """Carries an operation out and records it."""
        entry = self.draft(operation, name, arguments, style)
        self.keep(entry)
        return cast(S, entry.value)

    def draft(
        self,
        operation: Operation[Shape],
        name: str | None,
        arguments: Mapping[str, object],
        style: Style | None = None,
    ) -> Entry:
        """Carries an operation out, for `keep` to record if its result turns out to be wanted."""
        if name is not None:
            self.check_name(name)
        checked = operation.checked(arguments)
        for each in checked.values() if self._texts else ():
            self.check_words(each)
        with self.attempt(name) as findings:
            self.check_numbers(checked, evaluate=operation.name != "trace")
            value = copied(operation(**checked))  # the result may be one of the arguments
        if findings.assumed or is_coincidence(findings.needs):
            value = self._detached(value, assumed=findings.assumed)
        return Entry(
            operation, checked, value, name, 0, 0, self.diagram, style or self.style, tuple(findings.needs)
        )

    def _detached(self, value: Kind, *, assumed: bool) -> Kind:
        """With numbers of its own. A formula that may not hold must not pass on those of its arguments."""
        if isinstance(value, Real):
            own = exact.stand_in(value, self)
            if assumed:
                exact.assume(own)
            return cast(Kind, own)
        if id(value) in self._entries:
            return value
        return rebuilt(value, lambda member: self._detached(member, assumed=assumed))

    def keep(self, entry: Entry) -> None:
        entry.step, entry.since = self.step, self.step or len(self.steps) + 1
        self.log.append(entry)
        for need in entry.needs:
            if need.test.relation in (">", ">=") and not (need.degenerate or need.special):
                exact.require_nonnegative(need.test.value)
        self._entries[id(entry.value)] = entry
        if entry.name is not None:
            self.named[entry.name] = entry

    def name(self, entry: Entry, name: str) -> None:
        """Names an object that was made without a name."""
        self.check_name(name)
        entry.name, self.named[name] = name, entry

    def undo(self, length: int) -> None:
        """Forgets all but the first `length` items, so that a reader can try one branch and then another."""
        while len(self.log) > length:
            match item := self.log.pop():
                case Parameter():
                    del self.parameters[item.name]
                case Step():
                    self.steps.pop()
                case Entry():
                    for need in item.needs:
                        exact.withdraw_requirement(need.test.value)
                    del self._entries[id(item.value)]
                    self.named.pop(item.name or "", None)
                case Claim():
                    self.claims.pop()
                    self._judged = min(self._judged, len(self.claims))
                case Result():
                    del self.results[item.name]

    @contextmanager
    def attempt(self, name: str | None = None) -> Iterator[Findings]:
        """Runs geometry, and words its failure with the step and the objects' names."""
        unit = self.diagrams[self.diagram].unit
        try:
            with collecting() as findings:
                yield findings
        except UnmetNeedError as error:
            need = error.need
            reason = need.explain(lambda each: describe(self, each), lambda miss: quantity(miss, unit))
            raise self.failure(reason, need.gap() if need.gap else None, need.degenerate) from None
        except UndefinedError as error:
            raise self.failure(f"{name or 'a value'} is undefined: {error}") from None

    def failure(
        self, reason: str, gap: tuple[Point, Point] | None = None, degenerate: bool = False
    ) -> StepFailedError:
        message = in_step(self.step, reason)
        return StepFailedError(message, self, Failure(message, self.step, self.diagram, gap), degenerate)

    def add_claim(self, text: str, condition: Condition, left_out: str = "") -> Claim:
        self.check_words(text)
        tests = None
        try:
            if not left_out:
                with self.attempt("the claim's subject"):
                    self.check_numbers(condition, evaluate=False)
                    tests = _checked(condition.tests())
        except StepFailedError as error:
            if not error.degenerate:
                raise
            left_out = str(error)
        claim = Claim(text, self.step, condition, tests, self._judge_through)
        if left_out:
            self.leave_out(claim, left_out)
        self.log.append(claim)
        self.claims.append(claim)
        return claim

    def leave_out(self, claim: Claim, reason: str) -> None:
        claim._tests = None
        self.notice(f"{reason}. The claim “{claim.text}” is left out.")

    def _judge_through(self, last: Claim) -> None:
        """In order, since a proof may use earlier ones and verdicts must not depend on who asks first."""
        while last._tests and last._judgement is None:
            claim = last if self._judged == len(self.claims) else self.claims[self._judged]
            self._judged = min(self._judged + 1, len(self.claims))
            try:
                if claim._tests:
                    claim._judgement = _weakest(claim._tests)
            except OutOfReachError as error:
                self.leave_out(claim, in_step(claim.step, str(error)))
            except UndefinedError as error:
                if claim is last:
                    raise ConstructionError(
                        in_step(claim.step, f"the claim “{claim.text}” is undefined: {error}")
                    ) from None

    def add_result(self, name: str, value: Real | tuple[Real, ...], unit: str) -> None:
        if checked_text("name", name) in self.results:
            raise InputError(f"There is already a result named {name!r}.")
        self.check_numbers(value, evaluate=False)
        self.results[name] = Result(name, value, unit, self.step)
        self.log.append(self.results[name])

    def add_limit(self, test: Comparison, message: str, values: tuple[Real, ...], fatal: bool) -> None:
        self.check_numbers((test.value, values), evaluate=False)
        self.check_words(message)
        limit = Limit(test, message, values, fatal, self.step)
        with self.attempt():
            if fatal and not is_true(test):
                raise self.failure(limit_wording(limit))
        self.log.append(limit)

    def warnings(self) -> list[str]:
        return [*self.notices, *map(limit_wording, self.crossed_limits())]

    def crossed_limits(self) -> list[Limit]:
        return [each for each in self.all(Limit) if not each.fatal and _fails(each.test)]

    def notice(self, message: str) -> None:
        if message not in self.notices:
            self.notices.append(message)
            warnings.warn(message, GeomkitWarning, stacklevel=callers.caller()[1])

    def note_comparison(self, comparison: Comparison, outcome: bool) -> None:
        self.log.append(Guard(comparison if outcome else ~comparison, callers.caller()[0], self.step))

    def note_float(self, value: Real) -> None:
        turned = f"a number was turned into a float ({callers.caller()[0]})"
        if self.step:
            warning = in_step(self.step, f"{turned}, so it won't follow when an input changes.")
            self.floats[warning] = 0
            self.notice(warning)
        elif callers.is_users(callers.CONVERSIONS):
            warning = in_step(0, f"{turned}, so whatever was made from that won't follow the inputs.")
            self.floats.setdefault(warning, len(self.log))

    def note_hash(self) -> None:
        """A set or a dict that finds no equal hash compares nothing, so it leaves no guard."""
        if callers.is_users(callers.HASHING):
            looked_up = f"a number was hashed for a set or a dict ({callers.caller()[0]})"
            warning = in_step(self.step, f"{looked_up}, so what was found there won't follow the inputs.")
            self.floats.setdefault(warning, 0 if self.step else len(self.log))

    def note_text(self, text: str) -> None:
        if callers.is_users(callers.WRITING):
            self._texts.update(_NUMERAL.findall(text))

    def check_words(self, words: object) -> None:
        """A number that was only printed does no harm. One in the sketch's own words goes stale."""
        if self._texts and isinstance(words, str):
            numerals = {*_NUMERAL.findall(words), *_NUMERAL.findall(words.replace(",", "."))}
            if not self._texts.isdisjoint(numerals):
                self.floats.setdefault(
                    f"“{words}” seems to quote a number, which won't follow the inputs.", 0
                )

    def frozen(self) -> list[str]:
        """What a replay must warn of. A float that nothing was built after is most likely an inspection."""
        last_built = self.last_built() if self.floats else -1
        return [warning for warning, position in self.floats.items() if position <= last_built]

    def last_built(self) -> int:
        """The place in the log of the last item that is no guard."""
        return next((i for i in reversed(range(len(self.log))) if not isinstance(self.log[i], Guard)), -1)

    def check_name(self, name: str) -> None:
        if not checked_text("name", name).strip():
            raise InputError("A name can't be blank. Give None for an object with no name.")
        if name in self.named or name in self.parameters:
            raise InputError(f"The name {name!r} is already in use.")

    def check_numbers(self, value: object, *, evaluate: bool = True) -> None:
        """Refuses another sketch's numbers, which a replay couldn't update, and those that don't exist."""
        if isinstance(value, Real):
            if not exact.is_constant(value) and exact.owner(value) is not self:
                raise InputError(
                    "This object belongs to another sketch. Get its counterpart by name: sketch[name]."
                )
            if evaluate and exact.arguments(value) and not value._precision:
                exact.rough_float(value)
        elif id(value) not in self._entries:
            for member in members(value):
                self.check_numbers(member, evaluate=evaluate and not isinstance(value, Trace))


@runtime_checkable
class Recorded(Protocol):
    """A `Sketch`, as the layers beneath that class know it."""

    @property
    def _record(self) -> Record: ...
    @property
    def title(self) -> str: ...
    @property
    def steps(self) -> tuple[Step, ...]: ...


def record_of(sketch: Recorded) -> Record:
    return sketch._record


def limit_wording(limit: Limit) -> str:
    return filled(limit.message, [exact.rough_float(value) for value in limit.values])


def _fails(test: Comparison) -> bool:
    try:
        return not is_true(test)
    except UndefinedError:
        return False


def _checked(tests: Tests) -> Tests:
    if tests.collapse and not all(map(is_true, tests.comparisons)):
        raise UnmetNeedError(tests.collapse)
    return tests


def _weakest(tests: Tests) -> Judgement:
    judgements: list[Judgement] = []
    for comparison in tests.comparisons:
        widest = not tests.is_chosen and all(each.scope == "generic" for each in judgements)
        judgements.append(exact.judge(comparison, widest=widest, assumed=tests.assumed))
        if judgements[-1].verdict == "refuted":
            return judgements[-1]
    weakest = min(
        judgements,
        key=lambda j: (j.verdict == "proved", j.scope == "generic", -(j.tolerance or 0), j.digits or 0),
    )
    return replace(weakest, scope="these values") if tests.is_chosen else weakest
