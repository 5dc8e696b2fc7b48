"""An author's changes to a finished plate, and their effect on its words."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from geomkit.text.language import translated
from geomkit.text.renaming import renaming
from geomkit.text.spans import Math, Text
from geomkit.text.symbols import as_label, name_text

_rephrased: ContextVar[set[str] | None] = ContextVar("rephrased", default=None)


@dataclass
class Edits:
    """Changes made after the layout, so that nothing else moves. Objects are known by name."""

    labels: dict[str, str] = field(default_factory=dict)
    sides: dict[str, float] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)
    hidden_steps: set[int] = field(default_factory=set)
    parts: dict[str, bool] = field(default_factory=dict)  # panels and details by name: kept, or dropped
    step_captions: dict[int, str] = field(default_factory=dict)
    phrases: dict[str, str] = field(default_factory=dict)  # any other text, by its wording
    symbols: frozenset[str] = frozenset()  # all that the plate uses, by which a run such as ED1 is read
    points: frozenset[str] = frozenset()  # the symbols that others are named after, as DS and M_E are

    def phrase_for(self, text: str) -> str | None:
        if text in self.phrases and (noted := _rephrased.get()) is not None:
            noted.add(text)
        return self.phrases.get(text)


@contextmanager
def noting_rephrased() -> Iterator[set[str]]:
    """The texts that a phrase replaces within the block. Some, such as a warning, exist only once drawn."""
    token = _rephrased.set(noted := set[str]())
    try:
        yield noted
    finally:
        _rephrased.reset(token)


def reworded(text: str, edits: Edits) -> str:
    """The author's phrase for this text, or else the text with the author's labels for its symbols.

    What it gives is in the present language, and is for typesetting: each new symbol in a sentence is
    fenced, as `prose` expects.
    """
    if (phrase := edits.phrase_for(text)) is not None:
        return translated(phrase)
    labels = tuple(pair for pair in edits.labels.items() if pair[1] and not isinstance(pair[1], Math))
    return translated(text, renaming(labels, edits.symbols, edits.points)) if labels else translated(text)


def label_of(name: str | None, words: str, edits: Edits) -> str:
    """An object's label: the one that the author has given its name, or else its own words."""
    return translated(edits.labels[name]) if name in edits.labels and name else reworded(words, edits)


def step_caption(number: int, caption: str, edits: Edits) -> str:
    own = edits.step_captions.get(number)
    return reworded(caption, edits) if own is None else translated(own)


def result_name(name: str, edits: Edits) -> Text:
    """A result's name in a table, or the author's label for it."""
    words = reworded(name, edits)
    return name_text(name) if words == name else as_label(words, edits.symbols)
