"""The text of a chart: typed words as lettering, with an author's replacements."""

from collections.abc import Collection, Mapping

from geomkit.drawing.lettering import measure, prose, wrap
from geomkit.drawing.page import Lettering, Span, Text, Xy
from geomkit.drawing.view import Edits
from geomkit.record.style import Math

LEADING = 1.65  # from baseline to baseline, in heights of a capital


def reworded(text: str, edits: Edits) -> str:
    """The author's phrase for this text, or else the text with the author's labels for its symbols."""
    if text in edits.phrases:
        return edits.phrases[text]
    return text if isinstance(text, Math) else _renamed(text, edits.labels)


def _renamed(text: str, labels: Mapping[str, str]) -> str:
    usable = {name: label for name, label in labels.items() if label and not isinstance(label, Math)}
    if not usable:
        return text
    return "".join(
        usable.get(span.text, span.text) if span.kind == "name" else span.text for span in prose(text, usable)
    )


def as_text(text: str, names: Collection[str] = ()) -> Text:
    return (Span(text, "tex"),) if isinstance(text, Math) else prose(text, names)


def centred(text: Text, at: Xy, size: float) -> Lettering:
    """One line, with the middle of its capitals at this point."""
    return Lettering(text, (at[0] - measure(text, size).width / 2, at[1] - size / 2), size)


def _balanced(text: Text, size: float, room: float) -> list[Text]:
    """As few lines as the room allows, and none of them a stray word."""
    lines = wrap(text, size, room)
    if len(lines) > 1 and measure(lines[-1], size).width < room / 3:
        even = sum(measure(line, size).width for line in lines) / len(lines) + 3 * size
        if 12 * size < even < room and len(shorter := wrap(text, size, even)) == len(lines):
            return shorter
    return lines


class Block:
    """Text in centred lines."""

    def __init__(self, text: Text, size: float, room: float) -> None:
        self.lines, self.size = _balanced(text, size, room), size
        self.width = max((measure(line, size).width for line in self.lines), default=0.0)
        extents = [measure(line, size) for line in self.lines]
        self.pitch = max([LEADING * size, *(each.ascent + each.descent + 0.15 * size for each in extents)])
        self.height = self.pitch * len(self.lines)

    def around(self, x: float, y: float) -> list[Lettering]:
        top = y + (self.height - self.pitch) / 2 + 0.1 * self.size
        return [centred(line, (x, top - row * self.pitch), self.size) for row, line in enumerate(self.lines)]
