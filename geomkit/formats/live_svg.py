"""SVG whose every label is one <text>, which an editor can retype.

Its runs follow one another, so they reflow when the words or the font change. A browser has the embedded
font, and shows the same as the outlines. An editor takes the first of the other fonts that is installed.
"""

from base64 import b64encode
from collections import Counter
from math import degrees
from typing import Any

from geomkit.drawing.page import Lettering, Page
from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT, Glyph, is_missing
from geomkit.drawing.type.lettering import on_page
from geomkit.formats.fonts import FAMILY, truetype
from geomkit.formats.live_runs import Cut, Style, TypedRun, runs_of
from geomkit.formats.svg import ELEMENTS, lettered_svg, letters, numbers, to_svg

_SAME_DESIGN, _TIMES = "'STIX Two Text'", "'Times New Roman','Liberation Serif',serif"


def to_svg_as_asked(page: Page) -> bytes:
    """With live text if the page's finish asks for it, and otherwise with outlines."""
    return lettered_svg(page, _live, _font_faces(page)) if page.finish.has_live_text else to_svg(page)


def _live(lettering: Lettering, height: float) -> list[Any]:
    runs, drawn = runs_of(lettering)
    paths = [
        ELEMENTS.path(letters(lettering, on_page(lettering, stamps), height), fill=colour)
        for colour, stamps in drawn.items()
    ]
    return [_text(lettering, height, runs, is_pinned=bool(paths)), *paths] if runs else paths


def _text(lettering: Lettering, height: float, runs: list[TypedRun], *, is_pinned: bool) -> Any:
    """If it `is_pinned`, each run keeps its place among the paths of its formula, whatever the font."""
    left, base = lettering.at[0], height - lettering.at[1]
    # The commonest style on the baseline is the element's own, so that new words take it.
    level = Counter(run.style for run in runs if not run.style.rise for _ in run.glyphs)
    usual = _attributes(max(level, key=level.__getitem__, default=runs[0].style._replace(rise=0.0)))
    text = ELEMENTS.text("", class_="label")
    text.update({name: value for name, value in usual.items() if value not in ("normal", "0")})
    text.update({"x": numbers([left + runs[0].x]), "y": numbers([base]), "xml:space": "preserve"})
    if lettering.angle:
        text["transform"] = f"rotate({numbers([-degrees(lettering.angle), left, base])})"
    for run in runs:
        own = {name: value for name, value in _attributes(run.style).items() if value != usual[name]}
        if is_pinned and run is not runs[0]:
            own["x"] = numbers([left + run.x])
        elif run.gap:
            own["dx"] = numbers([run.gap])
        if own or run is not runs[0]:
            text.add(ELEMENTS.tspan(run.text)).update(own)
        else:
            text.text = run.text
    return text


def _attributes(style: Style) -> dict[str, str]:
    """A script is a shift of the baseline, and no `dy`, which would outlast it if it were deleted."""
    traits = _traits(style.cut)
    fallbacks = _TIMES if style.cut.is_like_times else f"{_SAME_DESIGN},{_TIMES}"
    return traits | {
        "font-family": f"{traits['font-family']},{fallbacks}",
        "font-size": numbers([style.size / CAPITAL_HEIGHT], 4),
        "baseline-shift": numbers([style.rise]),
        "fill": style.colour,
    }


def _traits(cut: Cut) -> dict[str, str]:
    """Those of the embedded font."""
    return {
        "font-family": f"'{FAMILY} Cyrillic'" if cut.is_like_times else f"'{FAMILY}'",
        "font-style": "italic" if cut.face == "italic" else "normal",
        "font-weight": "bold" if cut.face == "bold" else "normal",
    }


def _font_faces(page: Page) -> str:
    used: dict[Cut, dict[int, Glyph]] = {}
    letterings = (item for group in page.groups for item in group.items if isinstance(item, Lettering))
    for run in (run for lettering in letterings for run in runs_of(lettering)[0]):
        for shape in run.glyphs:
            if not is_missing(shape.character):  # the reader may have a font for it
                used.setdefault(run.style.cut, {})[ord(shape.character)] = shape
    rules = []
    for cut, codes in used.items():
        data = b64encode(truetype(list(codes.values()), codes, as_woff=True)).decode()
        traits = _traits(cut) | {
            # With its range, a subset doesn't hide that of another drawing in the same web page.
            "unicode-range": ",".join(f"U+{code:X}" for code in sorted(codes)),
            "src": f"url(data:font/woff;base64,{data})",
        }
        rules.append("@font-face{" + ";".join(f"{name}:{value}" for name, value in traits.items()) + "}")
    return "\n".join(rules)
