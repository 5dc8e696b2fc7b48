"""Runs a method's code, so that every choice in it is recorded, and runs it again when one changes."""

import weakref
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Protocol, Self

from geomkit import exact
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError
from geomkit.exact import Real, rough_float, walk
from geomkit.geometry.shapes import find_all
from geomkit.methods.additions import carry_additions, mark_complete
from geomkit.methods.inputs import Input, Inputs, declaration_of
from geomkit.methods.reads import hold
from geomkit.record.items import Entry, Guard, Result, tests_of
from geomkit.record.parameters import Declaration
from geomkit.record.rebuilding import replay_in_place
from geomkit.record.record import Record, record_of
from geomkit.record.style import Style


class Buildable(Protocol):
    """What it takes of a `Method` to build its construction."""

    @property
    def name(self) -> str: ...
    @property
    def inputs(self) -> Sequence[Input]: ...
    @property
    def construct(self) -> Callable[[Inputs], Sketch]: ...


def build(method: Buildable, values: Inputs) -> Sketch:
    """The main construction, which `at` and `sweep` build anew where a replay wouldn't do."""
    inputs = values._unread()
    read, reads = inputs._reads.names, weakref.ref(inputs._reads)
    sketch = method.construct(inputs)
    record = record_of(sketch)
    del inputs
    if reads():  # something kept the inputs. If it is a solver, it must read them now, so they are guarded
        _run_solvers(record)
    start = _set_values(record)
    hold(record, read)
    # The method may have made its sketch from `inputs.replace(...)`, with values of its own.
    asked = {name: value for name, value in values._values.items() if isinstance(value, Real)}
    hold(record, [name for name, value in asked.items() if start.get(name) != value])
    if record.frozen_numbers.suspected:  # any parameter may have gone into a float
        hold(record, record.parameters)
    record.attribute_guards(f"the method {method.name}")
    mark_complete(record)
    styles = {name: entry.style for name, entry in record.named.items()}
    record.builder = Rebuild(method, values._given, values._erratum, start, styles)
    return sketch


def declarations(method: Buildable) -> dict[str, Declaration]:
    """The method's inputs by name, in the form that a record's `parameters` also have."""
    return {declared.name: declaration_of(declared) for declared in method.inputs}


def finish(name: str, sketches: Iterable[Sketch], inputs: Inputs) -> None:
    """Guards every choice that a figure's code made, even in a sketch that `inputs.sketch` didn't make."""
    for record in map(record_of, sketches):
        hold(record, inputs._reads.names)
        record.attribute_guards(f"the method {name}")
        if record.log and isinstance(record.log[-1], Guard):
            mark_complete(record)


@dataclass(frozen=True, eq=False)
class Rebuild:
    """How a sketch was built. `start` and `styles` are as the method left them. Its replays share this."""

    method: Buildable
    given: Mapping[str, object]
    as_printed: str | None
    start: Mapping[str, Real]
    styles: Mapping[str, Style]

    def __call__(self, old: Record, changes: Mapping[str, object]) -> Sketch:
        declared = {source.name: source for source in self.method.inputs}
        moved = {name: value for name, value in _set_values(old).items() if value != self.start.get(name)}
        inputs: dict[str, object] = dict(self.given)
        others: dict[str, object] = {}  # such as a free point
        for name, value in (moved | dict(changes)).items():
            is_other = name not in declared and (name in old.parameters or f"{name}.x" in old.parameters)
            (others if is_other else inputs)[name] = value
        sketch = build(self.method, Inputs(declared, inputs, self.as_printed))
        for name, entry in record_of(sketch).named.items():
            if name in old.named and old.named[name].style != self.styles.get(name):
                entry.style = old.named[name].style
        carry_additions(old, record_of(sketch))
        if others:
            replay_in_place(sketch, others)
        return sketch

    @property
    def declarations(self) -> dict[str, Declaration]:
        return declarations(self.method)

    def __deepcopy__(self, memo: object) -> Self:
        return self


def _set_values(record: Record) -> dict[str, Real]:
    return {name: parameter.given for name, parameter in record.parameters.items() if not parameter.follows}


def _run_solvers(record: Record) -> None:
    used: list[Any] = [item.value for item in record.log if isinstance(item, Entry | Result)]
    used += [(limit.test.value, limit.values) for limit in record.limits]
    used += [approximation.miss for approximation in record.approximations]
    used += [test.value for tests in map(tests_of, record.claims) if tests for test in tests.comparisons]
    for node in walk(find_all(Real, tuple(used))):
        if exact.kind(node) == "solved":
            with suppress(GeomkitError):
                rough_float(node)
