"""An author's changes to a finished plate, and their effect on its words."""

from dataclasses import dataclass, field

from geomkit.text.renaming import renaming
from geomkit.text.spans import Math, Text
from geomkit.text.symbols import as_label, name_text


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


def reworded(text: str, edits: Edits) -> str:
    """The author's phrase for this text, or else the text with the author's labels for its symbols.

    What it gives is for typesetting: each new symbol in a sentence is fenced, as `prose` expects.
    """
    if text in edits.phrases:
        return edits.phrases[text]
    labels = tuple(pair for pair in edits.labels.items() if pair[1] and not isinstance(pair[1], Math))
    if isinstance(text, Math) or not labels:
        return text
    return renaming(labels, edits.symbols, edits.points)(text)


def result_name(name: str, edits: Edits) -> Text:
    """A result's name in a table, or the author's label for it."""
    words = reworded(name, edits)
    return name_text(name) if words == name else as_label(words, edits.symbols)
