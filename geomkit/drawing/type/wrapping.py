"""The one layout of text: breaking it into lines, and spacing them."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from geomkit.drawing.look import BLACK
from geomkit.drawing.page import Lettering
from geomkit.drawing.type.glyphs import glyph
from geomkit.drawing.type.lettering import centred, measure, set_line
from geomkit.text.spans import Span, Text, merged
from geomkit.text.symbols import SPACE_BEFORE_UNIT, as_plain

CHART_PITCH = 1.65  # from baseline to baseline, in heights of a capital
_NEWLINE = r"\r\n|[\n\r\u2028\u2029]"
# An equals sign keeps its number, a number its unit, and a dash the word before it.
_SPACE = rf"(?!{SPACE_BEFORE_UNIT}| [=≈<>≤≥+—] |(?<==) [-−(]?\d)[ \t\v\f]+"


class Spacing(NamedTuple):
    """In heights of a capital. A line whose ink is taller or deeper takes more, and keeps the clearances."""

    pitch: float
    above: float  # the part of the pitch that is over the baseline
    clear_above: float = 0.0
    clear_below: float = 0.0


class Paragraph:
    """Text broken into `lines` that fit the room. `width` is that of the widest."""

    def __init__(self, text: Text, size: float, room: float) -> None:
        self.size, self.room = size, room
        self.lines = [(line, measure(line, size)) for line in wrap(text, size, room)]
        self.width = max((extent.width for _, extent in self.lines), default=0.0)

    def hung(
        self, spacing: Spacing, x: float = 0.0, *, right: bool = False, colour: str = BLACK
    ) -> tuple[list[Lettering], float]:
        """The lines from y = 0 down, at the left or the right of the room, and the height that they take."""
        size, letterings, y = self.size, [], 0.0
        for line, (width, ascent, descent) in self.lines:
            y -= max(spacing.above * size, ascent + spacing.clear_above * size)
            letterings.append(Lettering(line, (x + (self.room - width if right else 0.0), y), size, colour))
            y -= max((spacing.pitch - spacing.above) * size, descent + spacing.clear_below * size)
        return letterings, -y


class CentredParagraph(Paragraph):
    """For a chart: evenly spaced lines, as few as the room allows, and the last not a stray word."""

    def __init__(self, text: Text, size: float, room: float) -> None:
        super().__init__(text, size, room)
        widths = [extent.width for _, extent in self.lines]
        if len(widths) > 1 and widths[-1] < room / 3:
            even = sum(widths) / len(widths) + 3 * size
            if 12 * size < even < room and len(wrap(text, size, even)) == len(widths):
                super().__init__(text, size, even)
        tallest = max((extent.ascent + extent.descent for _, extent in self.lines), default=0.0)
        self.pitch = max(CHART_PITCH * size, tallest + 0.15 * size)
        self.height = self.pitch * len(self.lines)

    def around(self, x: float, y: float) -> list[Lettering]:
        top = y + (self.height - self.pitch) / 2 + 0.1 * self.size
        return [centred(line, (x, top - n * self.pitch), self.size) for n, (line, _) in enumerate(self.lines)]


def wrap(text: Text, size: float, width: float) -> list[Text]:
    """Lines no wider than `width`. A newline breaks a line; a TeX span is never broken.

    Mathematics that is too wide is written on one line instead, and so can be broken.
    """
    room, space = width / size, glyph(" ").advance
    text = tuple(Span(s.text) if s.box and measure((s,), 1).width > room - 2 else s for s in text)
    lines: list[Text] = []
    for paragraph in _split(text, _NEWLINE):
        line: list[Span] = []
        used = 0.0
        for word in (part for whole in _split(paragraph, _SPACE) if whole for part in _broken(whole, room)):
            setting = set_line(word)
            if line and used + space + setting.box[2] > room:
                lines.append(merged(line))
                line = []
            used = (used + space if line else -setting.box[0]) + setting.advance
            line += [Span(" "), *word] if line else word
        lines.append(merged(line))
    while lines and not lines[-1]:
        lines.pop()
    return lines


def _split(spans: Iterable[Span], gap: str) -> list[Text]:
    """What stands between the gaps, which are sought in all but TeX."""
    parts: list[list[Span]] = [[]]
    for span in spans:
        first, *rest = [span.text] if span.kind in ("tex", "maths") else re.split(gap, span.text)
        parts[-1].append(Span(first, span.kind, span.box))
        parts += [[Span(piece, span.kind)] for piece in rest]
    return [tuple(span for span in part if span.text) for part in parts]


def _broken(word: Text, room: float) -> Iterator[Text]:
    if measure(word, 1).width <= room:
        yield word
        return
    part: list[Span] = []
    for span in word:
        whole = span.kind == "tex" or (span.kind in ("name", "maths") and measure((span,), 1).width <= room)
        letters = [Span(letter, "bold" if span.kind == "bold" else "plain") for letter in as_plain((span,))]
        for piece in [span] if whole else letters:
            if part and measure(merged([*part, piece]), 1).width > room:
                yield merged(part)
                part = []
            part.append(piece)
    yield merged(part)
