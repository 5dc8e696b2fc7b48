"""How a worksheet words one sketch: in its author's labels and phrases, and its method's symbols."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial

from geomkit.drawing.edits import Edits, label_of, result_name, reworded, step_caption
from geomkit.formats.documents.model import Heading
from geomkit.publish.worksheet.questions import Question
from geomkit.record.items import Calculated, Entry, Step
from geomkit.record.moves import Notation
from geomkit.record.record import Record
from geomkit.record.working.setting import symbol_of
from geomkit.text.sentences.publish import MEASURE_IT
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_label, as_text, name_in_prose, name_text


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

    def answer(self, question: Question) -> Text:
        """Its symbol in the steps. A measure that only has a name in words goes by its points: ∠ABQ."""
        asked, line = question.quantity, question.line
        if line and isinstance(line.result, Calculated):
            return symbol_of(line.quantity, self.notation)
        if points := self._points(question):
            return symbol_of(replace(asked, points=points), self.notation)
        if question.diagram is not None:
            return as_label(reworded(asked.name, self.edits), self.names)
        is_renamed = reworded(asked.name, self.edits) != asked.name
        return result_name(asked.name, self.edits) if is_renamed else symbol_of(asked, self.notation)

    def meaning(self, question: Question) -> Text:
        if question.diagram is not None:
            return plain(MEASURE_IT())
        if self._points(question):
            return self.sentence(name_in_prose(question.quantity.name))
        return self.sentence(question.line.about if question.line else "")

    def _points(self, question: Question) -> tuple[Entry, ...]:
        line, name = question.line, question.quantity.name
        if not line:
            return question.quantity.points
        is_spelled = sorted(name) == sorted("".join(point.label for point in line.points))
        has_symbol = isinstance(line.result, Calculated) or is_spelled or name_text(name) != plain(name)
        return () if has_symbol else line.points
