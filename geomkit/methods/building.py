"""Runs a method's code, so that every choice in it is recorded, and runs it again when one changes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from geomkit.api.sketch import Sketch
from geomkit.errors import InputError
from geomkit.methods.inputs import Inputs
from geomkit.methods.reads import hold
from geomkit.sketch.base import SketchBase
from geomkit.sketch.items import Guard

if TYPE_CHECKING:
    from geomkit.methods.method import Method


def build(method: Method, values: Inputs) -> Sketch:
    """The main construction, which `at` and `sweep` build anew where a replay wouldn't do."""
    inputs = values._unread()
    sketch = method.construct(inputs)
    record = sketch._record
    if record.frozen():  # a float was taken of some number, which any parameter may have gone into
        hold(record, record.parameters)
    finish([sketch], inputs)
    sketch._rebuild = Rebuild(method, values._given, values._erratum, _size(sketch))
    sketch._further_inputs = {each.name: each.unit if each._continuous else None for each in method.inputs}
    return sketch


def finish(sketches: Iterable[SketchBase], inputs: Inputs) -> None:
    """Makes all of a method's choices bind, also in a sketch that didn't come from `inputs.sketch`."""
    for sketch in sketches:
        record = sketch._record
        hold(record, inputs._reads.names)
        if record.log and isinstance(record.log[-1], Guard):
            # A guard with nothing after it passes for an inspection, but this one chose to build nothing.
            sketch.require(True, "the method is complete")


@dataclass(frozen=True, eq=False)
class Rebuild:
    """How a sketch was built. `size` counts its items, to tell whether more were added since."""

    method: Method
    given: Mapping[str, object]
    as_printed: str | None
    size: int

    def __call__(self, current: Sketch, changes: Mapping[str, object]) -> Sketch:
        declared = {each.name: each for each in self.method.inputs}
        now = {
            name: each.given
            for name, each in current._record.parameters.items()
            if name in declared and not each.follows
        }
        values = Inputs(declared, {**self.given, **now, **changes}, self.as_printed)
        if _size(current) > self.size:
            raise InputError(
                "This input builds the method anew, which would lose what was added to the sketch."
            )
        return build(self.method, values)


def _size(sketch: Sketch) -> int:
    return sum(not isinstance(item, Guard) for item in sketch._record.log)
