"""SVG whose every label is one <text>, which an editor can retype.

Its runs follow one another, so they reflow when the words or the font change. A browser has the embedded
font, and shows the same as the outlines. An editor takes the first font of the rest that is installed.
"""

import unicodedata
from base64 import b64encode
from collections import Counter
from dataclasses import dataclass
from functools import cache
from math import degrees
from typing import Any

from geomkit.drawing.page import Lettering, Page
from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT, Glyph, Stamp, glyph, is_missing
from geomkit.drawing.type.lettering import BEFORE_PRIME, BETWEEN_PRIMES, characters, on_page
from geomkit.formats.svg import ELEMENTS, lettered_svg, letters, numbers, to_svg
from geomkit.text.symbols import Face

# After our own: the same design, and then Times and its free twin, which run a little narrower.
_FALLBACKS = "'STIX Two Text','Times New Roman','Liberation Serif',serif"
_FACES: dict[Face, dict[str, str]] = {
    "upright": {"font-style": "normal", "font-weight": "normal"},
    "italic": {"font-style": "italic", "font-weight": "normal"},
    "bold": {"font-style": "normal", "font-weight": "bold"},
}
_UNSEEN, _ALIKE = 0.007, 0.13  # in heights of a capital: a gap, and how far two cuts of a letter differ


@dataclass
class _Run:
    """Characters that are set alike. It starts at `x`, which is `gap` past the end of the run before."""

    style: dict[str, str]
    x: float
    gap: float
    text: str = ""


def to_svg_as_asked(page: Page) -> bytes:
    """With live text if the page's finish asks for it, and otherwise with outlines."""
    return lettered_svg(page, _live, _font_faces(page)) if page.finish.has_live_text else to_svg(page)


def _live(lettering: Lettering, height: float) -> list[Any]:
    typed, drawn = _sorted(lettering)
    paths = [
        ELEMENTS.path(letters(lettering, on_page(lettering, stamps), height), fill=colour)
        for colour, stamps in drawn.items()
    ]
    if not any(stamp.glyph.box for stamp, _ in typed):
        return paths
    return [_text(lettering, height, typed, is_pinned=bool(paths)), *paths]


def _sorted(lettering: Lettering) -> tuple[list[tuple[Stamp, str]], dict[str, list[Stamp]]]:
    """What can be typed, with its colour; and by colour, a formula's rules, accents and stretched signs."""
    typed, drawn = [], dict[str, list[Stamp]]()
    for stamp, colour in characters(lettering):
        if ordinary := _ordinary(stamp):
            typed.append((ordinary, colour))
        elif stamp.glyph.box:
            drawn.setdefault(colour, []).append(stamp)
    return typed, drawn


def _ordinary(stamp: Stamp) -> Stamp | None:
    """The same with the glyph that typing its character gives, if that looks much the same."""
    shape, (x, y), scale = stamp
    if not shape.character:
        return None
    usual = _close_prime() if shape.character == "′" else glyph(shape.character, shape.face)
    if shape is usual or shape.box is usual.box:
        return stamp
    # Another font would place an accent anew, and its root wouldn't meet the rule.
    if (
        not (shape.box and usual.box)
        or unicodedata.category(shape.character) == "Mn"
        or shape.character == "√"
    ):
        return None
    if shape.character in "′″‴":  # a formula's prime is a large one, made small and raised
        share = (shape.box[3] - shape.box[1]) / (usual.box[3] - usual.box[1])
        dx, dy = (scale * (shape.box[side] - share * usual.box[side]) for side in (0, 1))
        return Stamp(usual, (x + dx, y + dy), scale * share)
    is_alike = all(abs(ours - its) < _ALIKE for ours, its in zip(shape.box, usual.box, strict=True))
    return stamp._replace(glyph=usual) if is_alike else None


@cache
def _close_prime() -> Glyph:
    """With the spacing that lettering gives it. A step back instead would crowd it in another font."""
    prime = glyph("′")
    assert prime.box is not None
    left, bottom, right, top = prime.box
    shift = BEFORE_PRIME - left
    loops = tuple(tuple(tuple((x + shift, y) for x, y in part) for part in loop) for loop in prime.loops)
    return Glyph(loops, right - left + BETWEEN_PRIMES, (left + shift, bottom, right + shift, top), "′")


def _text(lettering: Lettering, height: float, typed: list[tuple[Stamp, str]], *, is_pinned: bool) -> Any:
    """If it `is_pinned`, each run keeps its place among the paths of its formula, whatever the font."""
    from geomkit.formats.fonts import FAMILY

    left, base = lettering.at[0], height - lettering.at[1]
    faces = Counter(stamp.glyph.face for stamp, _ in typed if not stamp.at[1])
    usual = _style(
        max(faces, key=faces.__getitem__, default="upright"), lettering.size, 0.0, lettering.colour
    )
    runs = _runs(typed, _UNSEEN * lettering.size)
    text = ELEMENTS.text("", class_="label", font_family=f"'{FAMILY}',{_FALLBACKS}")
    text.update({name: value for name, value in usual.items() if value not in ("normal", "0")})
    text.update({"x": numbers([left + runs[0].x]), "y": numbers([base]), "xml:space": "preserve"})
    if lettering.angle:
        text["transform"] = f"rotate({numbers([-degrees(lettering.angle), left, base])})"
    for run in runs:
        own = {name: value for name, value in run.style.items() if value != usual[name]}
        if is_pinned and run is not runs[0]:
            own["x"] = numbers([left + run.x])
        elif run.gap:
            own["dx"] = numbers([run.gap])
        if own or run is not runs[0]:
            text.add(ELEMENTS.tspan(run.text)).update(own)
        else:
            text.text = run.text
    return text


def _runs(typed: list[tuple[Stamp, str]], unseen: float) -> list[_Run]:
    runs: list[_Run] = []
    end = typed[0][0].at[0]
    for (shape, (x, y), size), colour in typed:
        style, gap = _style(shape.face, size, y, colour), x - end if abs(x - end) > unseen else 0.0
        if not runs or gap or style != runs[-1].style:
            runs.append(_Run(style, x, gap))
        runs[-1].text += shape.character
        end += gap + shape.advance * size
    return runs


def _style(face: Face, size: float, rise: float, colour: str) -> dict[str, str]:
    """A script is a shift of the baseline, and no `dy`, which would outlast it if it were deleted."""
    sizes = {"font-size": numbers([size / CAPITAL_HEIGHT], 4), "baseline-shift": numbers([rise])}
    return _FACES[face] | sizes | {"fill": colour}


def _font_faces(page: Page) -> str:
    from geomkit.formats.fonts import FAMILY, truetype

    used: dict[Face, dict[int, Glyph]] = {}
    for lettering in (item for group in page.groups for item in group.items if isinstance(item, Lettering)):
        for (shape, _, _), _ in _sorted(lettering)[0]:
            if not is_missing(shape):  # the reader may have a font for it
                used.setdefault(shape.face, {})[ord(shape.character)] = shape
    rules = []
    for face, codes in used.items():
        data = b64encode(truetype(list(codes.values()), codes, as_woff=True)).decode()
        traits = "".join(f"{name}:{value};" for name, value in _FACES[face].items())
        # With its range, a subset doesn't hide that of another drawing in the same web page.
        traits += "unicode-range:" + ",".join(f"U+{code:X}" for code in sorted(codes))
        rules.append(f"@font-face{{font-family:'{FAMILY}';{traits};src:url(data:font/woff;base64,{data})}}")
    return "\n".join(rules)
