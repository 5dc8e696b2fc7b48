"""Setting text: its size, its outlines and its line breaks. A line's ink starts exactly at its origin."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from geomkit.drawing.glyphs import Glyph, formula, glyph
from geomkit.drawing.notation import Atom, as_plain, atoms
from geomkit.drawing.page import Box, Lettering, Span, Text, Xy
from geomkit.drawing.sentences import UNIT, prose

__all__ = ["Extent", "as_plain", "ink_box", "measure", "outline", "plain", "prose", "symbol", "wrap"]

# In heights of a capital.
_SCRIPT, _DROP, _DROP_UNDER_PRIME, _RISE = 0.72, 0.24, 0.3, 0.56


class Extent(NamedTuple):
    """The ink of a line of text: its width, and how far it reaches above and below the baseline."""

    width: float
    ascent: float
    descent: float


class Stamp(NamedTuple):
    """A glyph, scaled about its origin and put at a point."""

    glyph: Glyph
    at: Xy
    scale: float


class _Line(NamedTuple):
    stamps: tuple[Stamp, ...]
    advance: float
    box: Box


def plain(text: str) -> Text:
    """Text that is set letter for letter."""
    return (Span(text),)


def symbol(name: str) -> Text:
    """A name as people type it, set as mathematics."""
    return (Span(name, "name"),)


def measure(text: Text, size: float) -> Extent:
    """The extent of the text's ink, when capitals are `size` high."""
    left, bottom, right, top = _set(text).box
    return Extent((right - left) * size, max(top, 0.0) * size, max(-bottom, 0.0) * size)


def ink_box(lettering: Lettering) -> Box:
    """The upright box on the page that holds the lettering."""
    width, ascent, descent = measure(lettering.text, lettering.size)
    corners = [_on_page(lettering, x, y) for x in (0, width) for y in (-descent, ascent)]
    xs, ys = zip(*corners, strict=True)
    return (min(xs), min(ys), max(xs), max(ys))


def outline(lettering: Lettering) -> list[Stamp]:
    """The glyphs on the page, in millimetres. Each is still to be turned by the lettering's angle."""
    line, size = _set(lettering.text), lettering.size
    return [
        Stamp(shape, _on_page(lettering, (x - line.box[0]) * size, y * size), scale * size)
        for shape, (x, y), scale in line.stamps
    ]


def wrap(text: Text, size: float, width: float) -> list[Text]:
    """Lines no wider than `width`. A newline breaks a line; a TeX span is never broken."""
    room, space = width / size, glyph(" ").advance
    lines: list[Text] = []
    for paragraph in _paragraphs(text):
        line: list[Span] = []
        used = 0.0
        for word in (part for whole in _words(paragraph) for part in _broken(whole, room)):
            setting = _set(word)
            if line and used + space + setting.box[2] > room:
                lines.append(_joined(line))
                line = []
            used = (used + space if line else -setting.box[0]) + setting.advance
            line += [Span(" "), *word] if line else word
        lines.append(_joined(line))
    while lines and not lines[-1]:
        lines.pop()
    return lines


def _on_page(lettering: Lettering, x: float, y: float) -> Xy:
    cos, sin = math.cos(lettering.angle), math.sin(lettering.angle)
    return (lettering.at[0] + x * cos - y * sin, lettering.at[1] + x * sin + y * cos)


@lru_cache(maxsize=8192)
def _set(text: Text) -> _Line:
    stamps: list[Stamp] = []
    x = 0.0
    for span in text:
        if span.kind == "tex":
            stamps.append(Stamp(formula(span.text), (x, 0.0), 1.0))
            x += stamps[-1].glyph.advance
        else:
            x = _set_atoms(atoms(span), x, 0.0, 1.0, stamps)
    boxes = [
        (at[0] + box[0] * scale, at[1] + box[1] * scale, at[0] + box[2] * scale, at[1] + box[3] * scale)
        for shape, at, scale in stamps
        if (box := shape.box)
    ]
    lefts, bottoms, rights, tops = zip(*(boxes or [(0.0, 0.0, 0.0, 0.0)]), strict=True)
    inked = tuple(stamp for stamp in stamps if stamp.glyph.box)
    return _Line(inked, x, (min(lefts), min(bottoms), max(rights), max(tops)))


def _set_atoms(several: tuple[Atom, ...], x: float, y: float, scale: float, stamps: list[Stamp]) -> float:
    """Add the atoms' stamps, and return where the next one starts."""
    for atom in several:
        clear = x  # past the overhang of an italic letter, under which a subscript may tuck
        for character in atom.text:
            shape = glyph(character, atom.face)
            stamps.append(Stamp(shape, (x, y), scale))
            reach = shape.box[2] + 0.03 if shape.box and atom.face == "italic" else 0.0
            clear = x + max(shape.advance, reach) * scale
            x += shape.advance * scale
        prime = glyph("′")
        for _ in range(atom.primes):
            left, _, right, _ = prime.box or (0, 0, 0, 0)
            stamps.append(Stamp(prime, (clear + (0.05 - left) * scale, y + 0.04 * scale), scale))
            clear += (right - left + 0.02) * scale
        drop = _DROP_UNDER_PRIME if atom.primes or atom.above else _DROP
        x = max(
            _set_atoms(atom.below, x, y - drop * scale, scale * _SCRIPT, stamps),
            _set_atoms(atom.above, clear, y + _RISE * scale, scale * _SCRIPT, stamps),
        )
        if atom.primes or atom.below:
            x += 0.04 * scale
    return x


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
            if part and measure(_joined([*part, piece]), 1).width > room:
                yield _joined(part)
                part = []
            part.append(piece)
    yield _joined(part)


def _joined(spans: list[Span]) -> Text:
    """The same text with neighbouring plain, or bold, spans as one."""
    joined: list[Span] = []
    for kind, run in groupby(spans, lambda span: span.kind):
        if kind in ("plain", "bold"):
            joined.append(Span("".join(span.text for span in run), kind))
        else:
            joined += run
    return tuple(joined)
