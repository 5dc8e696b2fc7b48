"""Sentences for the page: symbols set as mathematics, and numbers that follow the inputs. Never markup."""

import re
from collections.abc import Collection, Iterable, Sequence
from copy import copy

from geomkit.drawing.edits import Edits, reworded
from geomkit.exact import Real
from geomkit.lesson.live_text import LiveText
from geomkit.lesson.names import Names, Setting
from geomkit.lesson.nodes import Json, Nodes
from geomkit.lesson.prose_names import linked
from geomkit.record.items import Entry
from geomkit.text.markup import as_elements
from geomkit.text.sentences.views import NOTE, SOURCE
from geomkit.text.spans import Composed, Span, Text, phrased, printable
from geomkit.text.symbols import as_plain, as_text, prose, with_units_tied

_NUMBER = re.compile("\0([0-9]+)\0")


class Words:
    """`symbols` are the sketch's. `show` stands in for a number in a string that goes to `sentence`.

    With `names`, what a `Namer` mentions is tied to its objects. So is an author's prose, after `at`.
    """

    def __init__(
        self, nodes: Nodes, symbols: Collection[str], edits: Edits, names: Names | None = None
    ) -> None:
        self._nodes, self._symbols, self._edits, self._names = nodes, symbols, edits, names
        self._setting: Setting | None = None
        self._numbers: list[Json] = []
        self._typeset: dict[tuple[str, str], Text] = {}  # the words between numbers recur

    def at(self, step: int, about: Iterable[Entry] = ()) -> "Words":
        """For the words of one of the record's steps, or with 0 of none. See `Setting`."""
        placed = copy(self)
        placed._setting = Setting(step, tuple(about))
        return placed

    def show(self, value: Real, unit: str = "") -> str:
        self._numbers.append({"ref": self._nodes(value), "unit": printable(unit)})
        return f"\0{len(self._numbers) - 1}\0"

    def reworded(self, text: str) -> str:
        return reworded(text, self._edits)

    def text(self, sentence: str) -> Text:
        return as_text(sentence, self._symbols)

    def rich(self, text: Text) -> Json:
        """In what a `Namer` gives, the numbers and the senses follow the inputs."""
        return self._live(self._linked(text)).rich

    def live(self, text: Text) -> Json:
        """A `Namer`'s words, with the tests under which they are true. See StepMove in web/moves.d.ts."""
        live = self._live(text)
        return {"words": live.rich, "holds": live.holds()}

    def objects_of(self, symbol: Text, value: Real, points: Sequence[Entry] = ()) -> list[int]:
        """Those that a formula's symbol stands for. A measure is known by its `points`."""
        names, setting = self._names, self._setting or Setting(0)
        if not names:
            return []
        return (
            names.of_entries(points, setting) if points else names.of_number(as_plain(symbol), value, setting)
        )

    def sentence(self, text: str) -> Json:
        return self.as_worded(self.reworded(text))

    def headed(self, heading: str, text: str) -> Json:
        """As a note on a step's sheet has it. A citation's letters are its source's, and not the figure's."""
        note = self.text(self.reworded(text))
        note = note if heading == SOURCE() else self._linked(note)
        return self._live(phrased(NOTE, heading=self.reworded(heading), note=note)).rich

    def as_worded(self, text: str) -> Json:
        """For text that has the author's edits already."""
        parts: list[Json] = []
        for place, piece in enumerate(_NUMBER.split(text)):
            if place % 2:
                parts += self._numbers[int(piece) :][:1]
                continue
            lead = "0" if place else ""  # after a number, "N" and "m" are units
            if (lead, piece) not in self._typeset:
                first, *rest = prose(with_units_tied(lead + piece), self._symbols) or (Span(""),)
                self._typeset[lead, piece] = (Span(first.text.removeprefix(lead), first.kind), *rest)
            parts += self.rich(self._typeset[lead, piece])
        return parts

    def _linked(self, text: Text) -> Text:
        if not self._names or not self._setting or isinstance(text, Composed):
            return text
        return linked(text, self._names, self._setting)

    def _live(self, text: Text) -> LiveText:
        return LiveText(text, self._nodes, self._names, self._setting or Setting(0))


def symbol(name: str) -> Json:
    return as_elements((Span(name, "name"),))
