"""A lettering as runs of characters that could be typed, in fonts that an editor is likely to have."""

import unicodedata
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import NamedTuple

from geomkit.drawing.page import Lettering
from geomkit.drawing.type.glyphs import BOLD_CAPITAL_HEIGHT, CAPITAL_HEIGHT, Glyph, Stamp, glyph
from geomkit.drawing.type.lettering import BEFORE_PRIME, BETWEEN_PRIMES, characters
from geomkit.text.symbols import Face

_UNSEEN, _ALIKE = 0.007, 0.13  # in heights of a capital: a gap, and how far two cuts of a letter differ


class Cut(NamedTuple):
    """Our bold Cyrillic `is_like_times`, and not like STIX Two Text, whose own is a tenth wider."""

    face: Face
    is_like_times: bool = False


class Style(NamedTuple):
    """`size` is the height of capitals, and `rise` that of the baseline, in millimetres."""

    cut: Cut
    size: float
    rise: float
    colour: str


@dataclass
class TypedRun:
    """Characters in one style. It starts at `x`, which is `gap` past the end of the run before."""

    style: Style
    x: float
    gap: float
    glyphs: list[Glyph] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(shape.character for shape in self.glyphs)


def runs_of(lettering: Lettering) -> tuple[list[TypedRun], dict[str, list[Stamp]]]:
    """Also what can't be typed, by colour: a formula's rules, roots, accents and stretched signs."""
    stamps = characters(lettering)
    has_bold_cyrillic = any(s.face == "bold" and "Ѐ" <= s.character <= "ӿ" for (s, _, _), _ in stamps)
    has_formula = any(span.box or span.kind == "tex" for span in lettering.text)
    runs, drawn, end = list[TypedRun](), dict[str, list[Stamp]](), 0.0
    for stamp, colour in stamps:
        if (ordinary := _ordinary(stamp)) is None or (has_formula and _is_attached(stamp.glyph)):
            drawn.setdefault(colour, []).append(stamp)
            continue
        shape, (x, y), size = ordinary
        cut = Cut(shape.face, has_bold_cyrillic and shape.face == "bold")
        if cut.is_like_times:  # whose capitals take more of the em
            share = BOLD_CAPITAL_HEIGHT / CAPITAL_HEIGHT
            shape, size = _moved(shape, share, 0.0), size / share
        gap = x - end if not runs or abs(x - end) > _UNSEEN * lettering.size else 0.0
        style = Style(cut, size, round(y, 3), colour)
        if not runs or gap or style != runs[-1].style:
            runs.append(TypedRun(style, x, gap if runs else 0.0))
        runs[-1].glyphs.append(shape)
        end += gap + shape.advance * size
    has_ink = any(shape.box for run in runs for shape in run.glyphs)
    return runs if has_ink else [], {c: some for c, some in drawn.items() if any(s.glyph.box for s in some)}


def _ordinary(stamp: Stamp) -> Stamp | None:
    """The same with the glyph that typing its character gives, if that looks much the same."""
    shape, (x, y), scale = stamp
    if not shape.character:
        return None
    usual = _close_prime() if shape.character == "′" else glyph(shape.character, shape.face)
    if shape.box == usual.box:
        return stamp._replace(glyph=usual)
    if not (shape.box and usual.box):
        return None
    if shape.character in "′″‴":  # a formula's prime is a large one, made small and raised
        share = round((shape.box[3] - shape.box[1]) / (usual.box[3] - usual.box[1]), 6)
        dx, dy = (scale * (shape.box[side] - share * usual.box[side]) for side in (0, 1))
        return Stamp(usual, (x + dx, y + dy), scale * share)
    is_alike = all(abs(ours - its) < _ALIKE for ours, its in zip(shape.box, usual.box, strict=True))
    return stamp._replace(glyph=usual) if is_alike else None


def _is_attached(shape: Glyph) -> bool:
    """Another font would place an accent anew, and its root wouldn't meet the rule."""
    return shape.character == "√" or unicodedata.category(shape.character) == "Mn"


@cache
def _close_prime() -> Glyph:
    """With the spacing that lettering gives it. A step back instead would crowd it in another font."""
    left, _, right, _ = glyph("′").box or (0, 0, 0, 0)
    return replace(_moved(glyph("′"), 1.0, BEFORE_PRIME - left), advance=right - left + BETWEEN_PRIMES)


@lru_cache(maxsize=1024)
def _moved(shape: Glyph, scale: float, dx: float) -> Glyph:
    loops = (
        tuple(tuple((scale * x + dx, scale * y) for x, y in part) for part in loop) for loop in shape.loops
    )
    box = shape.box
    if box:
        box = (scale * box[0] + dx, scale * box[1], scale * box[2] + dx, scale * box[3])
    return replace(shape, loops=tuple(loops), advance=scale * shape.advance, box=box)
