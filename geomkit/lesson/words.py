"""Sentences for the page: symbols set as mathematics, and numbers that follow the inputs. Never markup."""

import re
from collections.abc import Collection

from geomkit.drawing.edits import Edits, reworded
from geomkit.exact import Real
from geomkit.lesson.live_text import LiveText
from geomkit.lesson.nodes import Json, Nodes
from geomkit.text.markup import as_elements
from geomkit.text.sentences.views import NOTE
from geomkit.text.spans import Span, Text, phrased, printable
from geomkit.text.symbols import as_text, prose, with_units_tied

_NUMBER = re.compile("\0([0-9]+)\0")


class Words:
    """`names` are the sketch's symbols. `show` stands in for a number in a string that goes to `sentence`."""

    def __init__(self, nodes: Nodes, names: Collection[str], edits: Edits) -> None:
        self._nodes, self._names, self._edits = nodes, names, edits
        self._numbers: list[Json] = []
        self._typeset: dict[tuple[str, str], list[Json]] = {}  # the words between numbers recur

    def show(self, value: Real, unit: str = "") -> str:
        self._numbers.append({"ref": self._nodes(value), "unit": printable(unit)})
        return f"\0{len(self._numbers) - 1}\0"

    def reworded(self, text: str) -> str:
        return reworded(text, self._edits)

    def text(self, sentence: str) -> Text:
        return as_text(sentence, self._names)

    def rich(self, text: Text) -> Json:
        """In what a `Namer` gives, the numbers and the senses follow the inputs."""
        return LiveText(text, self._nodes).rich

    def live(self, text: Text) -> Json:
        """As `rich`, with the tests under which it is true. See StepMove in web/moves.d.ts."""
        live = LiveText(text, self._nodes)
        return {"words": live.rich, "holds": live.holds()}

    def sentence(self, text: str) -> Json:
        return self.as_worded(self.reworded(text))

    def headed(self, heading: str, text: str) -> Json:
        """As a note on a step's sheet has it."""
        return as_elements(phrased(NOTE, heading=self.reworded(heading), note=self.text(self.reworded(text))))

    def as_worded(self, text: str) -> Json:
        """For text that has the author's edits already."""
        parts: list[Json] = []
        for place, piece in enumerate(_NUMBER.split(text)):
            if place % 2:
                parts += self._numbers[int(piece) :][:1]
                continue
            lead = "0" if place else ""  # after a number, "N" and "m" are units
            if (lead, piece) not in self._typeset:
                first, *rest = prose(with_units_tied(lead + piece), self._names) or (Span(""),)
                self._typeset[lead, piece] = as_elements(
                    (Span(first.text.removeprefix(lead), first.kind), *rest)
                )
            parts += self._typeset[lead, piece]
        return parts


def symbol(name: str) -> Json:
    return as_elements((Span(name, "name"),))
