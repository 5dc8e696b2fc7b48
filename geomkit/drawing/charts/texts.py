"""The text of a chart: typed words as lettering, with an author's replacements."""

from geomkit.drawing.page import Lettering, Xy
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.wrapping import wrap
from geomkit.text.spans import Text

LEADING = 1.65  # from baseline to baseline, in heights of a capital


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


from geomkit.drawing.edits import reworded  # noqa: E402, F401  # MOVED
from geomkit.text.symbols import as_text  # noqa: E402, F401  # MOVED
