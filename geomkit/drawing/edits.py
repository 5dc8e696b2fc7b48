"""An author's changes to a finished plate, and their effect on its words."""

from dataclasses import dataclass, field

from geomkit.text.spans import Math
from geomkit.text.symbols import prose


@dataclass
class Edits:
    """Changes made after the layout, so that nothing else moves. Objects are known by name."""

    labels: dict[str, str] = field(default_factory=dict)
    sides: dict[str, float] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)
    hidden_steps: set[int] = field(default_factory=set)
    step_captions: dict[int, str] = field(default_factory=dict)
    phrases: dict[str, str] = field(default_factory=dict)  # any other text, by its wording


def reworded(text: str, edits: Edits) -> str:
    """The author's phrase for this text, or else the text with the author's labels for its symbols."""
    if text in edits.phrases:
        return edits.phrases[text]
    labels = {name: label for name, label in edits.labels.items() if label and not isinstance(label, Math)}
    if isinstance(text, Math) or not labels:
        return text
    spans = prose(text, labels)
    return "".join(labels.get(span.text, span.text) if span.kind == "name" else span.text for span in spans)
