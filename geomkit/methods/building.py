"""Runs a method's code, so that every choice in it is recorded, and runs it again when one changes."""

import weakref
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Protocol, Self

from geomkit import exact
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError
from geomkit.exact import Real, rough_float, walk
from geomkit.geometry.shapes import find_all
from geomkit.methods.additions import carry_additions, mark_complete
from geomkit.methods.inputs import Input, Inputs, declaration_of
from geomkit.methods.reads import hold
from geomkit.record.items import Approximation, Entry, Guard, Limit, Result, tests_of
from geomkit.record.parameters import Declaration
from geomkit.record.record import Record, record_of
from geomkit.record.replay import Replay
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
    read, kept = inputs._reads.names, weakref.ref(inputs._reads)
    sketch = method.construct(inputs)
    record = record_of(sketch)
    del inputs
    if kept():  # a solver may hold the inputs, and would read them only after a replay had passed the guards
        _run_solvers(record)
    start = _set_values(record)
    hold(record, read)
    asked = {name: value for name, value in values._values.items() if isinstance(value, Real)}
    hold(record, [name for name, value in asked.items() if start.get(name) != value])  # by `replace`
    if record.floats:  # any parameter may have gone into a float
        hold(record, record.parameters)
    _sign_guards(record, method.name)
    mark_complete(record)
    styles = {name: entry.style for name, entry in record.named.items()}
    sketch._rebuild = Rebuild(method, values._given, values._erratum, start, styles)
    sketch._further_inputs = {each.name: each.unit if each._continuous else None for each in method.inputs}
    return sketch


def finish(name: str, sketches: Iterable[Sketch], inputs: Inputs) -> None:
    """Makes all of a figure's choices bind, also in a sketch that didn't come from `inputs.sketch`."""
    for record in (record_of(each) for each in sketches):
        hold(record, inputs._reads.names)
        _sign_guards(record, name)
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

    def __call__(self, current: Sketch, changes: Mapping[str, object]) -> Sketch:
        old, declared = record_of(current), {each.name: each for each in self.method.inputs}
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
            sketch._record = Replay(record_of(sketch), others).run()
        return sketch

    @property
    def declarations(self) -> dict[str, Declaration]:
        return {declared.name: declaration_of(declared) for declared in self.method.inputs}

    def __deepcopy__(self, memo: object) -> Self:
        return self


def _sign_guards(record: Record, name: str) -> None:
    """A line of the method's code means nothing to its user, who may meet the guard in a saved file."""
    for place, item in enumerate(record.log):
        if isinstance(item, Guard) and not item.staleness:
            record.log[place] = replace(item, source=f"the method {name}")


def _set_values(record: Record) -> dict[str, Real]:
    return {name: each.given for name, each in record.parameters.items() if not each.follows}


def _run_solvers(record: Record) -> None:
    used: list[Any] = [each.value for each in record.log if isinstance(each, Entry | Result)]
    used += [(each.test.value, each.values) for each in record.all(Limit)]
    used += [each.miss for each in record.all(Approximation)]
    used += [test.value for tests in map(tests_of, record.claims) if tests for test in tests.comparisons]
    for node in walk(find_all(Real, tuple(used))):
        if exact.kind(node) == "solved":
            with suppress(GeomkitError):
                rough_float(node)
