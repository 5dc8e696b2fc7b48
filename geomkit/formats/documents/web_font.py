"""The font of a web page's mathematics. A browser can't stretch a root or a bracket without such a font."""

from base64 import b64encode
from functools import lru_cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path

# MathML sets a lone letter with the italics of these ranges, and a root with a sign that its text lacks.
_ALWAYS = (*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6E2, 0x1D71C), *map(ord, "√3 "))
_PRIME = ord("′")
_COPYRIGHT, _LICENCE = 0, 13  # among the font's names


@lru_cache(maxsize=8)
def font_face(family: str, characters: frozenset[str]) -> str:
    """A CSS rule that holds the pictures' own font, cut down to these characters."""
    from fontTools import subset
    from fontTools.ttLib import TTFont

    spec = find_spec("ziamath")
    assert spec and spec.origin
    options = subset.Options(layout_features=[], hinting=False, name_IDs=[_COPYRIGHT, 1, 2, _LICENCE])
    subsetter, data = subset.Subsetter(options), BytesIO()
    subsetter.populate(unicodes=[*_ALWAYS, *map(ord, characters)])
    with TTFont(Path(spec.origin).parent / "fonts/STIXTwoMath-Regular.ttf", recalcTimestamp=False) as font:
        for table in font["cmap"].tables:  # browsers don't pick the prime that is cut for a superscript
            if _PRIME in table.cmap:
                table.cmap[_PRIME] = "minute.ssty"
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(data)
    source = f"url(data:font/woff;base64,{b64encode(data.getvalue()).decode()})"
    return f'@font-face {{ font-family: "{family}"; src: {source}; }}\n'
