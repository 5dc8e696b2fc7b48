"""Copies and pickles of a record. Both end in a replay, so each number of the copy is the copy's own."""

import io
import pickle
import warnings
from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from typing import Any

from flint import fmpq

from geomkit import exact
from geomkit.errors import GeomkitWarning, InputError
from geomkit.exact import Op, Owner, Real, Solver, is_settable
from geomkit.geometry.criteria import Tests
from geomkit.geometry.operation import OPERATIONS, Operation
from geomkit.geometry.shapes import Shape, find_all
from geomkit.record.items import Claim, Entry, Item, Result
from geomkit.record.record import Record
from geomkit.record.replay import Replay
from geomkit.record.units import trust_units, warn_of_mixed_units


class UnpicklableError(InputError, pickle.PicklingError):
    """A sketch that holds something which pickle can't."""


class Copy(Replay):
    """A replay at the same values, with the same warnings and no new alarm. `new` is the copy."""

    def __init__(self, old: Record) -> None:
        warn_of_mixed_units(old)
        super().__init__(old, {})
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", GeomkitWarning)
            self.run()
        self.new.notices, self.new.builder = list(old.notices), old.builder
        self.new.frozen_numbers.suspected = dict(old.frozen_numbers.suspected)
        trust_units(self.new)

    def repeat(self, item: Item) -> None:
        if isinstance(item, Claim):  # one that was left out stays so: its subject may be gone from the record
            self.new.step = item.step
            self.new.add_claim(item.text, self.carried(item._condition), "" if item._tests else "It was so")
        else:
            super().repeat(item)

    def counterparts(self) -> dict[int, object]:
        """For the memo of `deepcopy`, so that what is copied with a sketch belongs to the sketch's copy."""
        values = [each.value for each in self.old.log if isinstance(each, Entry | Result)]
        numbers = find_all(Real, (*values, *(each.node for each in self.old.parameters.values())))
        return {**{id(each): self.substitute(each) for each in exact.walk(numbers)}, **self.shapes}


def pickled(record: Record, extras: Mapping[str, object]) -> bytes:
    """The record's items, without what a replay works out again, and any `extras` that go with them."""
    warn_of_mixed_units(record)
    stream = io.BytesIO()
    head = record.diagrams, record.notices, record.frozen_numbers.suspected, record.finished, record.builder
    try:
        _Pickler(stream, record).dump((record, [_bare(each) for each in record.log], head, extras))
    except (pickle.PicklingError, AttributeError, TypeError) as error:
        raise UnpicklableError(
            f"This sketch can't be pickled ({error}). A function given to numerical, or kept on the sketch, "
            "must be defined at the top level of a module. functools.partial can give it its other arguments."
        ) from error
    return stream.getvalue()


def unpickled(data: bytes) -> tuple[Copy, dict[str, Any]]:
    record, log, head, extras = pickle.loads(data)
    for item in log:
        record.add(item)
    record.diagrams, record.notices, record.frozen_numbers.suspected, record.finished, record.builder = head
    trust_units(record)
    return Copy(record), extras


def _bare(item: Item) -> Item:
    if isinstance(item, Entry):
        return replace(item, needs=())
    if isinstance(item, Claim):
        return Claim(item.text, item.step, item._condition, item._tests and Tests((), exact.ZERO), _unjudged)
    return item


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
            self._listed.update(exact.serial(each) for each in (*parts, value))
            owner = exact.owner(value) if is_settable(value) else None
            return _number, (parts, exact.kind(value), exact.arguments(value), exact.payload(value), owner)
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


def _number(parts: list[Real], op: Op, args: tuple[Real, ...], payload: Any, owner: Owner | None) -> Real:
    return exact.restored(op, args, payload, owner)


def _operation(module: str, name: str) -> Operation[Shape]:
    import_module(module)  # which registers it
    return OPERATIONS[name]
