"""Setting a line of text: its size and its outlines. Its ink starts exactly at its origin."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from geomkit.drawing.page import Box, Lettering, Xy
from geomkit.drawing.type.glyphs import Glyph, Stamp, built_up, can_build, formula, glyph
from geomkit.text.spans import Text
from geomkit.text.symbols import Atom, atoms

# In heights of a capital.
_SCRIPT, _DROP, _DROP_UNDER_PRIME, _RISE = 0.72, 0.24, 0.3, 0.56
BEFORE_PRIME, BETWEEN_PRIMES = 0.05, 0.02
_LEAST_SPACE = 0.24  # a gap in a formula that reads as a space: a thin one does


class Extent(NamedTuple):
    """The ink of a line of text: its width, and how far it reaches above and below the baseline."""

    width: float
    ascent: float
    descent: float


class Line(NamedTuple):
    """Text as it is set, with capitals of height 1. `advance` is where the next text would start.

    `stamps` are those with ink, and `by_span` has the spaces too.
    """

    stamps: tuple[Stamp, ...]
    advance: float
    box: Box
    by_span: tuple[tuple[Stamp, ...], ...]


def measure(text: Text, size: float) -> Extent:
    """The extent of the text's ink, when capitals are `size` high."""
    left, bottom, right, top = set_line(text).box
    return Extent((right - left) * size, max(top, 0.0) * size, max(-bottom, 0.0) * size)


def centred(text: Text, at: Xy, size: float) -> Lettering:
    """With the middle of its capitals at this point."""
    return Lettering(text, (at[0] - measure(text, size).width / 2, at[1] - size / 2), size)


def outline(lettering: Lettering) -> list[Stamp]:
    """The glyphs on the page, in millimetres. Each is still to be turned by the lettering's angle."""
    line, size = set_line(lettering.text), lettering.size
    level = ((shape, ((x - line.box[0]) * size, y * size), k * size) for shape, (x, y), k in line.stamps)
    return on_page(lettering, level)


def on_page(lettering: Lettering, level: Iterable[tuple[Glyph, Xy, float]]) -> list[Stamp]:
    """Stamps that are placed from the lettering's origin and along its baseline, moved to the page."""
    (left, base), cos, sin = lettering.at, math.cos(lettering.angle), math.sin(lettering.angle)
    return [
        Stamp(shape, (left + x * cos - y * sin, base + x * sin + y * cos), k) for shape, (x, y), k in level
    ]


def by_colour(lettering: Lettering) -> dict[str, list[Stamp]]:
    """The glyphs of `outline`, with those of its accents set apart."""
    stamps, accents = outline(lettering), dict(lettering.accents)
    spans = enumerate(set_line(lettering.text).by_span)
    colours = [accents.get(at, lettering.colour) for at, span in spans for stamp in span if stamp.glyph.box]
    found: dict[str, list[Stamp]] = {}
    for stamp, colour in zip(stamps, colours, strict=True):
        found.setdefault(colour, []).append(stamp)
    return found


def characters(lettering: Lettering) -> list[tuple[Stamp, str]]:
    """For the formats that keep text: a stamp and a colour for each character, in reading order.

    Spaces are among them, and a formula's rules are a stamp with no character. Places are in millimetres
    from the lettering's origin, before it is turned.
    """
    line, size, accents = set_line(lettering.text), lettering.size, dict(lettering.accents)
    return [
        (
            Stamp(shape, ((x - line.box[0]) * size, y * size), scale * size),
            accents.get(index, lettering.colour),
        )
        for index, stamps in enumerate(line.by_span)
        for whole in stamps
        for shape, (x, y), scale in (_taken_apart(whole) if whole.glyph.parts else [whole])
    ]


def _taken_apart(whole: Stamp) -> Iterator[Stamp]:
    end, baseline = whole.glyph.parts[0].at[0], 0.0
    for shape, (x, y), scale in whole.glyph.parts:
        if x - end > _LEAST_SPACE and min(abs(y), abs(baseline), abs(y - baseline)) < 1e-6 and shape.box:
            yield Stamp(glyph(" "), (whole.at[0] + end, y), scale)
        yield Stamp(shape, (whole.at[0] + x, y), scale)
        end, baseline = max(end, x + shape.advance * scale), y


@lru_cache(maxsize=8192)
def set_line(text: Text) -> Line:
    stamps: list[Stamp] = []
    by_span = []
    x = 0.0
    for span in text:
        first = len(stamps)
        if span.kind == "tex" or (span.box and can_build(span.box)):
            stamps.append(Stamp(built_up(span.box) if span.box else formula(span.text), (x, 0.0), 1.0))
            x += stamps[-1].glyph.advance
        else:
            x = _set_atoms(atoms(span), x, 0.0, 1.0, stamps)
        by_span.append(tuple(stamps[first:]))
    boxes = [
        (at[0] + box[0] * scale, at[1] + box[1] * scale, at[0] + box[2] * scale, at[1] + box[3] * scale)
        for shape, at, scale in stamps
        if (box := shape.box)
    ]
    lefts, bottoms, rights, tops = zip(*(boxes or [(0.0, 0.0, 0.0, 0.0)]), strict=True)
    inked = tuple(stamp for stamp in stamps if stamp.glyph.box)
    return Line(inked, x, (min(lefts), min(bottoms), max(rights), max(tops)), tuple(by_span))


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
            stamps.append(Stamp(prime, (clear + (BEFORE_PRIME - left) * scale, y + 0.04 * scale), scale))
            clear += (right - left + BETWEEN_PRIMES) * scale
        drop = _DROP_UNDER_PRIME if atom.primes or atom.above else _DROP
        x = max(
            _set_atoms(atom.below, x, y - drop * scale, scale * _SCRIPT, stamps),
            _set_atoms(atom.above, clear, y + _RISE * scale, scale * _SCRIPT, stamps),
        )
        if atom.primes or atom.below:
            x += 0.04 * scale
    return x
