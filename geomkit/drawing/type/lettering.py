"""Setting a line of text: its size and its outlines. Its ink starts exactly at its origin."""

import math
from functools import lru_cache
from typing import NamedTuple

from geomkit.drawing.page import Box, Lettering, Xy
from geomkit.drawing.type.glyphs import Glyph, built_up, can_build, formula, glyph
from geomkit.text.spans import Text
from geomkit.text.symbols import Atom, atoms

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


class Line(NamedTuple):
    """Text as it is set, with capitals of height 1. `advance` is where the next text would start."""

    stamps: tuple[Stamp, ...]
    advance: float
    box: Box


def measure(text: Text, size: float) -> Extent:
    """The extent of the text's ink, when capitals are `size` high."""
    left, bottom, right, top = set_line(text).box
    return Extent((right - left) * size, max(top, 0.0) * size, max(-bottom, 0.0) * size)


def centred(text: Text, at: Xy, size: float) -> Lettering:
    """With the middle of its capitals at this point."""
    return Lettering(text, (at[0] - measure(text, size).width / 2, at[1] - size / 2), size)


def outline(lettering: Lettering) -> list[Stamp]:
    """The glyphs on the page, in millimetres. Each is still to be turned by the lettering's angle."""
    line, size, (left, base) = set_line(lettering.text), lettering.size, lettering.at
    cos, sin = math.cos(lettering.angle), math.sin(lettering.angle)
    level = ((shape, (x - line.box[0]) * size, y * size, scale) for shape, (x, y), scale in line.stamps)
    return [
        Stamp(shape, (left + x * cos - y * sin, base + x * sin + y * cos), k * size)
        for shape, x, y, k in level
    ]


def by_colour(lettering: Lettering) -> dict[str, list[Stamp]]:
    """The glyphs of `outline`, with those of its accents set apart."""
    stamps = outline(lettering)
    colours = [lettering.colour] * len(stamps)
    for index, colour in lettering.accents:
        first, last = (len(set_line(lettering.text[:end]).stamps) for end in (index, index + 1))
        colours[first:last] = [colour] * (last - first)
    found: dict[str, list[Stamp]] = {}
    for stamp, colour in zip(stamps, colours, strict=True):
        found.setdefault(colour, []).append(stamp)
    return found


@lru_cache(maxsize=8192)
def set_line(text: Text) -> Line:
    stamps: list[Stamp] = []
    x = 0.0
    for span in text:
        if span.kind == "tex" or (span.box and can_build(span.box)):
            stamps.append(Stamp(built_up(span.box) if span.box else formula(span.text), (x, 0.0), 1.0))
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
    return Line(inked, x, (min(lefts), min(bottoms), max(rights), max(tops)))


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
