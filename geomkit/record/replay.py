"""The same construction for other inputs."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, TypeVar, cast

from geomkit.errors import ConstructionError, InputError, UndefinedError, UnknownNameError
from geomkit.exact import Comparison, Freezing, Real, Substitution, rough_float
from geomkit.geometry.needs import is_coincidence, is_true
from geomkit.geometry.shapes import Point, Shape, find_all, members, rebuilt
from geomkit.record.items import Approximation, Claim, Entry, Guard, Item, Limit, Result, Step, StyleCase
from geomkit.record.marks import Mark
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record, Recorded, StepFailedError
from geomkit.record.statics import ForcePolygon
from geomkit.record.units import trust_units, warn_of_mixed_units
from geomkit.record.wording import describe, in_step
from geomkit.text.sentences import record as sentences

Varied = TypeVar("Varied", bound=Recorded)


class ChoiceChangedError(StepFailedError):
    """A Python `if` would go the other way. Only code that can build the sketch anew gets past it."""


def varied(sketch: Varied, inputs: Mapping[str, object]) -> Varied:
    """A sketch for other inputs: by a replay where that will do, or else by the code that built it."""
    old = sketch._record
    if old.builder and not all(name in old.parameters or f"{name}.x" in old.parameters for name in inputs):
        return cast(Varied, old.builder(old, inputs))
    warn_of_mixed_units(old)
    try:
        replay = Replay(old, inputs, rebuilds=old.builder is not None)
        new = replay.run()
    except ChoiceChangedError:
        if old.builder is None:
            raise
        return cast(Varied, old.builder(old, inputs))
    trust_units(new, old)
    new.builder = old.builder
    return replay.counterpart(sketch)


def extras_of(sketch: Recorded) -> dict[str, object]:
    """What a subclass or its user keeps on the sketch."""
    return {key: value for key, value in vars(sketch).items() if key != "_record"}


def replay_in_place(sketch: Recorded, inputs: Mapping[str, object]) -> None:
    """Gives the sketch itself other values, for a builder that has just made it."""
    old = sketch._record
    sketch._record = Replay(old, inputs).run()
    sketch._record.builder = old.builder


def _values(record: Record, inputs: Mapping[str, object]) -> dict[str, Real]:
    given: dict[str, object] = {}
    for name, value in inputs.items():
        is_pair = isinstance(value, Point) or (isinstance(value, tuple | list) and len(value) == 2)
        if is_pair and f"{name}.x" in record.parameters:
            given[f"{name}.x"], given[f"{name}.y"] = value  # type: ignore[misc]
        elif name in record.parameters:
            given[name] = value
        elif f"{name}.x" in record.parameters:
            raise InputError(f"{name} is a free point, and takes a pair (x, y), not {value!r}.")
        elif name in record.named:
            raise UnknownNameError(f"{name} is constructed or fixed, so it isn't an input.")
        else:
            raise UnknownNameError.among("input", name, record.parameters)
    return {name: Freezing()(record.parameters[name].number(value)) for name, value in given.items()}


class Replay:
    """Repeats the items of `old` in the record `new`. A subclass may override the `repeat…` methods.

    With `rebuilds`, whoever asked for it builds the sketch anew if a choice changes. With `onto`, it adds to
    that record, and the caller says what the old one's objects and numbers are there, in `shapes` and
    `substitute`.
    """

    def __init__(
        self, old: Record, inputs: Mapping[str, object], *, rebuilds: bool = False, onto: Record | None = None
    ) -> None:
        self._rebuilds = rebuilds
        self.old, self.values = old, _values(old, inputs)
        if onto is None:
            onto = Record(old.title, old.diagrams[""].unit)
            onto.finished, onto.diagrams = old.finished, {}
        self.new = onto
        self.new.diagrams = old.diagrams | onto.diagrams
        self.substitute = Substitution()
        self.shapes: dict[int, Shape] = {}  # by the id() of the old one
        self._collapsed: dict[int, str] = {}  # objects that only claims needed, and why they are gone
        self._special = ""  # set once a step takes the formula of a special position, as it didn't before
        self._same_ids = True  # whether the new entries' ids would come out as the old ones' by themselves

    def run(self) -> Record:
        try:
            for name, value in self.values.items():
                self.old.parameters[name].check_range(value)
        except InputError as refusal:
            try:
                self.repeat_all(self.old.log)
            except ChoiceChangedError:
                pass
            except StepFailedError as reason:  # often the very reason for the range
                raise StepFailedError(f"{reason}. {refusal}", reason.record, reason.failure) from None
            raise
        self.repeat_all(self.old.log)
        if not self._same_ids:
            made = {old: self.new.entry_of(self.shapes.get(id(old.value))) for old in self.old.entries}
            self.new.inherit_ids({new: self.old.id_of(old) for old, new in made.items() if new})
        return self.new

    def repeat_all(self, items: Iterable[Item]) -> None:
        """Repeats these items of the old record, and then warns of the numbers that were frozen in it."""
        binding, new = binding_guards(self.old), self.new
        for item in items:
            if isinstance(item, Guard):
                self.repeat_guard(item, binding=item in binding)
            else:
                self.repeat(item)
        new.step, new.diagram = 0, ""
        new.frozen_numbers.confirm(*self.old.frozen())
        for warning in new.frozen():
            new.notice(warning)

    def repeat(self, item: Item) -> None:
        new = self.new
        new.step = getattr(item, "step", 0)
        match item:
            case Parameter():
                given = self.values[item.name] if item.name in self.values else self.substitute(item.given)
                self.substitute.replace(item.node, new.add_parameter(item, given).node)
            case Step():
                new.add_step(item.caption, item.tool, item.formula, item.why, item.cites)
            case Entry():
                self.repeat_entry(item)
            case Claim():
                self._repeat_claim(item)
            case Approximation():
                new.add(replace(item, miss=self.substitute(item.miss)))
            case Result():
                new.add_line(type(item)(**self.carried(vars(item))))
            case Limit():
                new.add_limit(self._test(item.test), item.message, self.carried(item.values), item.fatal)
            case StyleCase() if entry := new.entry_of(self.shapes.get(id(item.subject))):
                new.add_style_case(entry, self._test(item.test), dict(item.options))

    def _repeat_claim(self, old: Claim) -> None:
        condition, gone = self.carried(old._condition), self._gone(old._condition)
        if not (gone or old._tests):  # its subject may have collapsed in an earlier replay
            try:
                with self.new.attempt(sentences.CLAIMS_SUBJECT()):
                    self.new.check_numbers(condition)
            except StepFailedError as error:
                gone = str(error)
        claim = self.new.add_claim(old.text, condition, left_out=gone)
        with suppress(ConstructionError):  # the old one may be undefined
            if self._special and _fails_plainly(claim) and old.scope == "generic":
                self.new.judge.leave_out(claim, self._special)

    def repeat_entry(self, entry: Entry) -> None:
        if isinstance(entry.value, Mark) and self._gone(entry.arguments):
            return
        self.new.diagram = entry.diagram
        carried = self.carried(entry.arguments)
        arguments = entry.operation.replayed(entry.arguments, carried)
        try:
            value = self.new.make(entry.operation, entry.name, arguments, entry.plain_style)
        except StepFailedError as error:
            if not (error.degenerate and entry in serving_claims_alone(self.old)):
                raise
            self._collapsed[id(entry.value)] = str(error)
            self._same_ids = False
            return
        made = self.new.entries[-1]
        made.source = entry.source
        has_needs = bool(made.needs or entry.needs)
        is_reshaped = arguments is not carried or (has_needs and _formula(made) != _formula(entry))
        if (is_reshaped and self.values) or entry.inherited_id:
            self._same_ids = False
        if has_needs and not self._special and is_coincidence(made.needs) and not is_coincidence(entry.needs):
            name = describe(self.new, value)
            self._special = in_step(entry.step, sentences.SPECIAL_POSITION(name=name))
        self.shapes[id(entry.value)] = value
        for old, new in zip(find_all(Real, entry.value), find_all(Real, value), strict=True):
            self.substitute.replace(old, new)

    def repeat_guard(self, guard: Guard, *, binding: bool) -> None:
        self.new.step = guard.step
        test = self._test(guard.test)
        holds = False
        excused = (UndefinedError,) if guard.staleness else ()
        with self.new.attempt(sentences.COMPARISON(source=guard.source)), suppress(*excused):
            holds = is_true(test)
        if holds:
            self.new.add(replace(guard, test=test))
        elif guard.staleness and not self._rebuilds:
            self.new.frozen_numbers.confirm(guard.staleness)
        elif binding:
            refusal = self.new.failure(sentences.CHOICE_CHANGED(source=guard.source))
            raise ChoiceChangedError(str(refusal), refusal.record, refusal.failure)
        else:
            self.new.notices.append(sentences.INSPECTION_CHANGED(source=guard.source))

    def _test(self, test: Comparison) -> Comparison:
        return Comparison(self.substitute(test.value), test.relation)

    def carried(self, value: Any) -> Any:
        """The counterpart in the new record of a number, a shape or a tuple of them."""
        if isinstance(value, Real):
            return self.substitute(value)
        return self.shapes[id(value)] if id(value) in self.shapes else rebuilt(value, self.carried)

    def counterpart(self, sketch: Varied) -> Varied:
        """A sketch of the same class for the new record, whose attributes hold that record's objects."""
        twin = object.__new__(type(sketch))
        vars(twin).update(self._kept(extras_of(sketch)), _record=self.new)
        return twin

    def _kept(self, value: Any) -> Any:
        if type(value) is dict:
            return rebuilt(value, self._kept)
        if type(value) in (list, tuple):
            return type(value)(map(self._kept, value))
        if isinstance(value, ForcePolygon):
            return ForcePolygon(self.carried(value), self.carried(value.corners), value.diagram, value.unit)
        if isinstance(value, Claim) and value in self.old.claims:
            return self.new.claims[self.old.claims.index(value)]
        return self.carried(value) if isinstance(value, Real | Shape) else value

    def _gone(self, value: object) -> str:
        if not self._collapsed:
            return ""
        return self._collapsed.get(id(value)) or next(filter(None, map(self._gone, members(value))), "")


def _formula(entry: Entry) -> list[str]:
    """Tells which of its formulas the operation took."""
    return [need.test.relation for need in entry.needs if need.special]


def _fails_plainly(claim: Claim) -> bool:
    """Whether a number that should be zero isn't. It takes no proof, so a replay stays lazy."""
    try:
        tests = claim._tests.comparisons if claim._tests else ()
        return any(rough_float(test.value) and not is_true(test) for test in tests)
    except UndefinedError:
        return False


def binding_guards(record: Record) -> set[Guard]:
    """One that nothing was built after is most likely an inspection, such as a test's `assert`."""
    last_built = record.last_built()
    guards = ((place, item) for place, item in enumerate(record.log) if isinstance(item, Guard))
    return {guard for place, guard in guards if guard.step or place < last_built or record.finished}


def serving_claims_alone(record: Record) -> set[Entry]:
    """The unnamed objects that claims mention, and that nothing is built on."""
    claimed = _contents([claim._condition for claim in record.claims])
    used = _contents([entry.arguments for entry in record.entries if not isinstance(entry.value, Mark)])
    alone = claimed - used
    return {entry for entry in record.entries if not entry.name and id(entry.value) in alone}


def _contents(values: list[object]) -> set[int]:
    """The ids of the values and of all within them. The list is used up."""
    found: set[int] = set()
    while values:
        if id(value := values.pop()) not in found:
            found.add(id(value))
            values += members(value)
    return found
