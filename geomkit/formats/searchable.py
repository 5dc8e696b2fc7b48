"""An invisible copy of a page's text over its outlines, so that a PDF can be searched and read aloud."""

import math

import pypdf
from pypdf import generic
from pypdf.generic import ArrayObject, NameObject, NumberObject, PdfObject

from geomkit.drawing.page import Lettering, Page
from geomkit.drawing.type.lettering import measure
from geomkit.text.symbols import as_plain

POINTS_PER_MM = 72 / 25.4
_CODES = 255  # of one font
_EM, _ADVANCE = 1.45, 0.5  # in heights of a capital, and in ems


def add_text(document: pypdf.PdfWriter, sheet: pypdf.PageObject, page: Page) -> None:
    lines = [item for group in page.groups for item in group.items if isinstance(item, Lettering)]
    characters = sorted({character for line in lines for character in as_plain(line.text)})[:_CODES]
    codes = {character: code for code, character in enumerate(characters, 1)}
    commands = [f"{POINTS_PER_MM} 0 0 {POINTS_PER_MM} 0 0 cm BT 3 Tr /Hidden 1 Tf"]
    for line in lines:
        if shown := bytes(codes[letter] for letter in as_plain(line.text) if letter in codes):
            wide, tall = measure(line.text, line.size).width / len(shown) / _ADVANCE, _EM * line.size
            cos, sin = math.cos(line.angle), math.sin(line.angle)
            matrix = (wide * cos, wide * sin, -tall * sin, tall * cos, *line.at)
            commands.append(f"{' '.join(f'{entry:.3f}' for entry in matrix)} Tm <{shown.hex()}> Tj")
    layer = pypdf.PageObject.create_blank_page(document, sheet.mediabox.width, sheet.mediabox.height)
    layer[NameObject("/Resources")] = _table(Font=_table(Hidden=_blank_font(document, codes)))
    layer[NameObject("/Contents")] = _stream(document, "\n".join([*commands, "ET"]))
    sheet.merge_page(layer)


def _blank_font(document: pypdf.PdfWriter, codes: dict[str, int]) -> PdfObject:
    """Every glyph is empty, and stands for one character."""
    meanings = "".join(
        f"1 beginbfchar\n<{code:02x}> <{character.encode('utf-16-be').hex()}>\nendbfchar\n"
        for character, code in codes.items()
    )
    cmap = (
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Hidden def /CMapType 2 def\n"
        f"1 begincodespacerange\n<00> <ff>\nendcodespacerange\n{meanings}"
        "endcmap CMapName currentdict /CMap defineresource pop end end"
    )
    differences = ArrayObject([NumberObject(1), *[NameObject("/blank")] * _CODES])
    font = _table(
        Type=NameObject("/Font"),
        Subtype=NameObject("/Type3"),
        FontBBox=_numbers(0, -200, 1000 * _ADVANCE, 800),
        FontMatrix=_numbers(0.001, 0, 0, 0.001, 0, 0),
        CharProcs=_table(blank=_stream(document, f"{1000 * _ADVANCE:g} 0 d0")),
        Encoding=_table(Differences=differences),
        FirstChar=NumberObject(1),
        LastChar=NumberObject(_CODES),
        Widths=_numbers(*[1000 * _ADVANCE] * _CODES),
        ToUnicode=_stream(document, cmap),
    )
    return document._add_object(font)


def _table(**entries: PdfObject) -> generic.DictionaryObject:
    return generic.DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})


def _numbers(*values: float) -> ArrayObject:
    return ArrayObject(map(generic.FloatObject, values))


def _stream(document: pypdf.PdfWriter, text: str) -> PdfObject:
    stream = generic.DecodedStreamObject()
    stream.set_data(text.encode("ascii"))
    return document._add_object(stream)
