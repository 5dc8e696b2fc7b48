"""A TrueType font of just the glyphs that a file uses, for the file to embed.

It is built from the outlines that the page was laid out with, so text in it looks exactly like them. The
licences of their fonts ask that such a font have another name, and carry their notices.
"""

from collections.abc import Mapping, Sequence
from io import BytesIO
from typing import Any

from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT, Glyph

FAMILY = "Geomkit Lettering"
ASCENT, DESCENT = 0.762, 0.238  # in ems
_EM = 2000  # twice that of STIX Two, whose curves meet halfway between its points
_UNITS = _EM * CAPITAL_HEIGHT  # to the height of a capital
_LARGEST = 12  # heights of a capital from the origin: TrueType's steps have 16 bits
_NOTICES = {
    "copyright": "Glyphs from STIX Two Math, copyright 2001-2020 The STIX Fonts Project Authors; "
    "STIXGeneral, copyright 2001-2010 the STI Pub Companies, with portions by MicroPress, Inc. and Elsevier, "
    "Inc.; and DejaVu Sans, copyright 2003 Bitstream, Inc. and 2006 Tavmjong Bah. "
    "STIX Fonts is a trademark of the IEEE, and Bitstream Vera of Bitstream, Inc.",
    "licenseDescription": "SIL Open Font License 1.1, https://scripts.sil.org/OFL. "
    "For the glyphs of DejaVu Sans, https://dejavu-fonts.github.io/License.html",
}


def can_hold(shape: Glyph) -> bool:
    """Whether it is a character, and no bracket of many lines' height."""
    return bool(shape.character) and max(map(abs, (shape.advance, *(shape.box or ())))) < _LARGEST


def advance_in_thousandths(shape: Glyph) -> int:
    """Of an em. It is whole, since some readers of PDF would round it."""
    return round(1000 * shape.advance * CAPITAL_HEIGHT)


def truetype(shapes: Sequence[Glyph], codes: Mapping[int, Glyph], *, as_woff: bool = False) -> bytes:
    """The glyphs are numbered from 1, and `codes` are the code points by which text finds them."""
    from fontTools.fontBuilder import FontBuilder

    names = {shape: f"g{number}" for number, shape in enumerate(shapes, 1)}
    outlines = {".notdef": _outline(Glyph((), 0.0, None))} | {name: _outline(s) for s, name in names.items()}
    advances = {name: advance_in_thousandths(shape) * _EM // 1000 for shape, name in names.items()}
    ascent, descent = round(ASCENT * _EM), round(DESCENT * _EM)
    builder = FontBuilder(_EM)
    builder.updateHead(created=0, modified=0)
    builder.setupGlyphOrder(list(outlines))
    builder.setupCharacterMap({code: names[shape] for code, shape in codes.items()})
    builder.setupGlyf(outlines)
    builder.setupHorizontalMetrics({name: (advances.get(name, 0), o.xMin) for name, o in outlines.items()})
    builder.setupHorizontalHeader(ascent=ascent, descent=-descent)
    naming = {"familyName": FAMILY, "styleName": "Regular", "psName": FAMILY.replace(" ", "")}
    builder.setupNameTable(naming | _NOTICES, mac=False)
    builder.setupOS2(
        sTypoAscender=ascent, sTypoDescender=-descent, usWinAscent=ascent, usWinDescent=descent, fsType=0
    )
    builder.setupPost(keepGlyphNames=False)
    builder.font.flavor = "woff" if as_woff else None
    builder.save(data := BytesIO())
    return data.getvalue()


def _outline(shape: Glyph) -> Any:
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    pen = TTGlyphPen(None)
    for loop in shape.loops:
        (start,), *segments = ([(round(x * _UNITS), round(y * _UNITS)) for x, y in part] for part in loop)
        pen.moveTo(start)
        for segment in segments:
            (pen.qCurveTo if len(segment) > 1 else pen.lineTo)(*segment)
        pen.closePath()
    return pen.glyph(dropImpliedOnCurves=True)
