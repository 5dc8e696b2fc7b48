"""A construction that is worked out but not yet recorded. Only what the result needs goes into the record."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import TypeVar, cast

from geomkit import exact
from geomkit.exact import Real
from geomkit.geometry.operation import Operation, Tool
from geomkit.geometry.shapes import Shape
from geomkit.record.items import Entry
from geomkit.record.parameters import Declaration, Parameter
from geomkit.record.record import Record
from geomkit.record.style import MAX_TEXT, Style

S = TypeVar("S", bound=Shape)

HIDDEN = Style(visible=False)
GUIDE = Style(visible="steps", role="construction")
STROKE = replace(GUIDE, extent="marks")


@dataclass(eq=False)
class Move:
    """One step: what it makes, its caption, and why it is right."""

    caption: str
    shapes: list[Shape] = field(default_factory=list)
    tool: Tool | None = None
    after: list[Shape] = field(default_factory=list)  # what earlier steps should have made
    why: str = ""


class Plan:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.moves: list[Move] = []
        self.parameters: list[Parameter] = []
        self._drafts: dict[int, tuple[int, Entry, tuple[object, ...]]] = {}
        self._asides: dict[int, Move] = {}  # steps that are taken only if a later one needs them

    def make(
        self, operation: Operation[S], style: Style = HIDDEN, after: Iterable[Shape] = (), /, **given: object
    ) -> S:
        """Carries an operation out, before anything is kept. `after` is what its numbers were taken from."""
        entry = self.record.draft(operation, None, given, style)
        self._drafts[id(entry.value)] = (len(self._drafts), entry, (*after, *entry.arguments.values()))
        return cast(S, entry.value)

    def present(self, shape: Shape, name: str | None, style: Style) -> None:
        entry = self._drafts[id(shape)][1]
        entry.name, entry.style = name, style

    def aside(self, move: Move) -> None:
        for shape in move.shapes:
            self._asides.setdefault(id(shape), move)

    def parameter(self, name: str, value: Real) -> Real:
        node = exact.parameter(name, exact.payload(value), self.record)
        self.parameters.append(Declaration(name, self.record.unit).as_parameter(value, node))
        return node

    @contextmanager
    def taking(self, move: Move) -> Iterator[None]:
        """Records a step, after any asides that it needs. The block adds to that step."""
        asides = [self._asides.get(id(entry.value)) for entry in self._unrecorded(move.shapes + move.after)]
        record, before = self.record, self.record.step
        try:
            for step in (*dict.fromkeys(filter(None, asides)), move):
                if not before:  # inside a step of the author's own, everything stays in that step
                    caption, why = step.caption[:MAX_TEXT], step.why[:MAX_TEXT]
                    record.step = record.add_step(caption, step.tool, why=why).number
                self.keep(*step.shapes)
            yield
        finally:
            record.step = before

    def keep(self, *shapes: object) -> None:
        """Records the shapes, and whatever they were made from."""
        for entry in self._unrecorded(shapes):
            del self._drafts[id(entry.value)]
            self.record.keep(entry)

    def _unrecorded(self, shapes: Iterable[object]) -> list[Entry]:
        found: dict[int, Entry] = {}
        parts = list(shapes)
        for part in parts:  # which grows
            if (draft := self._drafts.get(id(part))) and draft[0] not in found:
                found[draft[0]] = draft[1]
                parts += draft[2]
            elif isinstance(part, tuple):
                parts += part
        return [found[order] for order in sorted(found)]
