"""Copies and pickles of a record. Both end in a replay, so each number of the copy is the copy's own."""

import io
import pickle
import warnings
from collections.abc import Mapping
from copy import deepcopy
from importlib import import_module
from typing import Any, TypeVar

from flint import fmpq

from geomkit import exact
from geomkit.errors import GeomkitWarning, InputError
from geomkit.exact import Real, Solver, is_settable
from geomkit.geometry.criteria import Tests
from geomkit.geometry.operation import OPERATIONS, Operation
from geomkit.geometry.shapes import Shape, find_all
from geomkit.record.items import Claim, Entry, Item, Result
from geomkit.record.record import Record, Recorded
from geomkit.record.replay import Replay, extras_of
from geomkit.record.units import trust_units, warn_of_mixed_units

Copied = TypeVar("Copied", bound=Recorded)


class UnpicklableError(InputError, pickle.PicklingError):
    """A sketch that holds something which pickle can't."""


class _Copy(Replay):
    """A replay at the same values, with the same warnings and no new alarm. `new` is the copy."""

    def __init__(self, old: Record) -> None:
        warn_of_mixed_units(old)
        super().__init__(old, {})
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", GeomkitWarning)
            self.run()
        self.new.notices, self.new.builder = list(old.notices), old.builder
        self.new.frozen_numbers.suspected = dict(old.frozen_numbers.suspected)
        self.new.frozen_numbers.numerals = set(old.frozen_numbers.numerals)
        trust_units(self.new)

    def repeat(self, item: Item) -> None:
        if isinstance(item, Claim):  # one that was left out stays so: its subject may be gone from the record
            self.new.step = item.step
            reason = "" if item._tests else "left out"  # never shown: the copy takes the old notices
            self.new.add_claim(item.text, self.carried(item._condition), reason)
        else:
            super().repeat(item)

    def fill(self, twin: Recorded, extras: Mapping[str, object], memo: dict[int, object]) -> None:
        """Gives `twin` the copy, and deep copies of the extras in which the sketch's parts are the copy's."""
        twin._record, old = self.new, self.old
        values = [item.value for item in old.log if isinstance(item, Entry | Result)]
        numbers = find_all(Real, (*values, *(parameter.node for parameter in old.parameters.values())))
        memo |= {id(node): self.substitute(node) for node in exact.walk(numbers)} | self.shapes
        memo.update(zip(map(id, old.claims), self.new.claims, strict=True))
        for key, value in extras.items():
            vars(twin)[key] = self.carried(value) if isinstance(value, Real) else deepcopy(value, memo)


def copied(sketch: Copied, memo: dict[int, object] | None = None) -> Copied:
    """A copy, which is a deep one if it is given the memo of `deepcopy`."""
    copy = _Copy(sketch._record)
    if memo is None:
        return copy.counterpart(sketch)
    twin = memo[id(sketch)] = object.__new__(type(sketch))
    copy.fill(twin, extras_of(sketch), memo)
    return twin


def pickled(sketch: Recorded) -> bytes:
    """The record's items, without what a replay works out again."""
    record, stream = sketch._record, io.BytesIO()
    warn_of_mixed_units(record)
    head = record.diagrams, record.notices, record.frozen_numbers.suspected, record.finished, record.builder
    try:
        _Pickler(stream, record).dump((record, record.log, head, extras_of(sketch)))
    except (pickle.PicklingError, AttributeError, TypeError) as error:
        raise UnpicklableError(
            f"This sketch can't be pickled ({error}). A function given to numerical, or kept on the sketch, "
            "must be defined at the top level of a module. functools.partial can give it its other arguments."
        ) from error
    return stream.getvalue()


def unpickle(sketch: Recorded, data: bytes) -> None:
    record, log, head, extras = pickle.loads(data)
    for item in log:
        record.add(item)
    record.diagrams, record.notices, record.frozen_numbers.suspected, record.finished, record.builder = head
    trust_units(record)
    _Copy(record).fill(sketch, extras, {})


def _unjudged(claim: Claim) -> None:
    """Verdicts are reached again in the copy."""


class _Pickler(pickle.Pickler):
    def __init__(self, stream: io.BytesIO, record: Record) -> None:
        super().__init__(stream, pickle.HIGHEST_PROTOCOL)
        self._original = record
        self._listed: set[int] = set()

    def reducer_override(self, value: object) -> Any:
        if isinstance(value, Real):
            # Its parts go first, each after its own, so the recursion stays shallow however long the formula.
            parts = exact.walk(exact.arguments(value), self._listed)
            self._listed.update(exact.serial(node) for node in (*parts, value))
            owner = exact.owner(value) if is_settable(value) else None
            return _number, (parts, exact.kind(value), exact.arguments(value), exact.payload(value), owner)
        if isinstance(value, Entry):
            return Entry, tuple((vars(value) | {"needs": ()}).values())
        if isinstance(value, Claim):
            tests = value._tests and Tests((), exact.ZERO)
            return Claim, (value.text, value.step, value._condition, tests, _unjudged)
        if isinstance(value, fmpq):
            return fmpq, (int(value.p), int(value.q))
        if isinstance(value, Record):
            return Record, (value.title, value.diagrams[""].unit)
        if isinstance(value, Operation):
            return _operation, (value.function.__module__, value.name)
        if isinstance(value, Solver):
            return Solver, (value.function, value.tolerance, value.vectorized, value.polish)
        if getattr(value, "__dict__", {}).get("_record") is self._original:
            raise pickle.PicklingError("it holds an object that holds the sketch")
        return NotImplemented


def _number(parts: list[Real], *fields: Any) -> Real:
    return exact.restored(*fields)


def _operation(module: str, name: str) -> Operation[Shape]:
    import_module(module)  # which registers it
    return OPERATIONS[name]
