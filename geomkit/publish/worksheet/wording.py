"""How a worksheet words one sketch: in its author's labels and phrases, and its method's symbols."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial

from geomkit.drawing.edits import Edits, label_of, result_name, reworded, step_caption
from geomkit.exact import Real
from geomkit.formats.documents.model import Heading
from geomkit.record.items import Calculated, Step
from geomkit.record.moves import Notation
from geomkit.record.record import Record
from geomkit.record.working import Quantity
from geomkit.record.working.setting import symbol_of
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_text


@dataclass(frozen=True)
class Wording:
    record: Record
    edits: Edits
    symbols: Mapping[str, str]

    @cached_property
    def names(self) -> frozenset[str]:
        """The symbols to recognise in typed text."""
        return frozenset((*self.record.named, *self.record.parameters))

    @cached_property
    def notation(self) -> Notation:
        edits = self.edits
        return Notation(
            self.record,
            label=lambda entry: label_of(entry.name, entry.label, edits),
            symbol=lambda name: reworded(self.symbols.get(name, name), edits),
            reworded=partial(reworded, edits=edits),
        )

    def sentence(self, typed: str) -> Text:
        return as_text(reworded(typed, self.edits), self.names)

    def caption(self, step: Step) -> Text:
        typed = step_caption(step.number, step.caption, self.edits)
        return as_text(typed, self.names)

    def heading(self, words: str) -> Heading:
        return Heading(plain(reworded(words, self.edits)))

    def answer(self, name: str) -> Text:
        """A line goes by the symbol that its formula has."""
        line = self.record.results.get(name)
        if isinstance(line, Calculated) and isinstance(line.value, Real):
            return symbol_of(Quantity(line.symbol or name, line.value, line.unit, "line"), self.notation)
        return result_name(name, self.edits)
