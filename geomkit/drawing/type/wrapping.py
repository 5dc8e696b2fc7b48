"""Breaking text into lines, and spacing the lines."""

import re
from collections.abc import Iterator

from geomkit.drawing.type.glyphs import glyph
from geomkit.drawing.type.lettering import measure, set_line
from geomkit.text.spans import Span, Text, merged
from geomkit.text.symbols import UNIT, as_plain


def wrap(text: Text, size: float, width: float) -> list[Text]:
    """Lines no wider than `width`. A newline breaks a line; a TeX span is never broken."""
    room, space = width / size, glyph(" ").advance
    lines: list[Text] = []
    for paragraph in _paragraphs(text):
        line: list[Span] = []
        used = 0.0
        for word in (part for whole in _words(paragraph) for part in _broken(whole, room)):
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


def _paragraphs(text: Text) -> list[list[Span]]:
    paragraphs: list[list[Span]] = [[]]
    for span in text:
        first, *rest = [span.text] if span.kind == "tex" else re.split(r"\r\n|[\n\r\u2028\u2029]", span.text)
        paragraphs[-1].append(Span(first, span.kind))
        paragraphs += [[Span(part, span.kind)] for part in rest]
    return paragraphs


def _words(paragraph: list[Span]) -> list[Text]:
    """What stands between spaces. An equals sign keeps its number, and a number its unit."""
    words: list[list[Span]] = [[]]
    for span in paragraph:
        gap = rf"(?!(?<=\d) {UNIT}\b| [=≈<>≤≥+] |(?<==) [-−(]?\d)[ \t\v\f]+"
        first, *rest = [span.text] if span.kind == "tex" else re.split(gap, span.text)
        words[-1].append(Span(first, span.kind))
        words += [[Span(part, span.kind)] for part in rest]
    return [kept for word in words if (kept := tuple(span for span in word if span.text))]


def _broken(word: Text, room: float) -> Iterator[Text]:
    if measure(word, 1).width <= room:
        yield word
        return
    part: list[Span] = []
    for span in word:
        whole = span.kind == "tex" or (span.kind == "name" and measure((span,), 1).width <= room)
        letters = [Span(each, "bold" if span.kind == "bold" else "plain") for each in as_plain((span,))]
        for piece in [span] if whole else letters:
            if part and measure(merged([*part, piece]), 1).width > room:
                yield merged(part)
                part = []
            part.append(piece)
    yield merged(part)
