"""Blocks and text as the data of the Typst programs in `programs/`, which set and page them.

Nothing that a user wrote is ever read as markup.
"""

import json
import re
from collections.abc import Iterable, Mapping
from importlib.util import find_spec
from itertools import cycle
from pathlib import Path
from typing import TypeAlias, assert_never

from geomkit.drawing.page import Group, Lettering, Page
from geomkit.drawing.type.glyphs import CAPITAL_HEIGHT
from geomkit.drawing.type.lettering import measure
from geomkit.formats.documents.model import (
    Block,
    Equation,
    Heading,
    Listing,
    Numbered,
    Paragraph,
    Picture,
    Table,
    Verbatim,
)
from geomkit.formats.pdf_file import pdf_of
from geomkit.text.language import language_tag
from geomkit.text.maths import boxed, maths, row
from geomkit.text.sentences.publish import SHRUNK_TO_FIT
from geomkit.text.spans import Box, Span, Text, printable
from geomkit.text.symbols import SPACE_BEFORE_UNIT, SUPERSCRIPTS, Atom, as_plain, atoms

Data: TypeAlias = dict[str, object]

_FONTS = (("ziamath", "fonts"), ("matplotlib", "mpl-data/fonts/ttf"))  # the folders of a plate's fonts
_NEWLINE = r"\r\n|[\n\r\u2028\u2029]"
# A word so long that it may be broken anywhere, or a number that stays with its unit.
_SET_APART = re.compile(rf"(\S{{40,}})|(?<!\S)((?:= )?\S{{0,20}}\d{SPACE_BEFORE_UNIT}\S{{1,16}})(?!\S)")
# 10⁻⁷ mm is set in pieces, so the pattern above can't find it.
_AFTER_POWER = re.compile(f"(?<=[{SUPERSCRIPTS}]){SPACE_BEFORE_UNIT}")
_TEX_SIZE = 10.0  # mm. A TeX span is outlined at this size, and then scaled to its text


def paged(program: str, data: Data) -> bytes:
    """The PDF that the program of this name makes. The same data give the same bytes."""
    data = data | {"language": language_tag().partition("-")[0]}
    from geomkit.formats.typesetting import typeset  # Typst may be absent, which callers check for

    pictures: list[Page] = []

    def page_number(picture: Page) -> int:
        pictures.append(picture)
        return len(pictures)

    # The pictures are the pages of one PDF, so that they share a font.
    as_json = json.dumps(data, default=page_number)
    return typeset(program, as_json, pdf_of(pictures), _font_folders())


def _font_folders() -> list[str]:
    found = ((find_spec(package), folder) for package, folder in _FONTS)
    return [str(Path(spec.origin).parent / folder) for spec, folder in found if spec and spec.origin]


def blocks_data(blocks: Iterable[Block | Numbered]) -> list[Data]:
    """A listing gives one for each of its items."""
    found: list[Data] = []
    for block in blocks:
        if isinstance(block, Listing):
            for number, item in enumerate(block.items, 1):
                found.append(
                    {"kind": "item", "text": text_data(item), "number": number if block.is_numbered else None}
                )
        else:
            found.append(_block(block))
    return found


def _block(block: Heading | Paragraph | Equation | Table | Picture | Verbatim | Numbered) -> Data:
    match block:
        case Heading(text, level):
            return {"kind": "heading", "text": text_data(text), "level": level, "plain": as_plain(text)}
        case Paragraph(text, tone, is_attached):
            return {"kind": "paragraph", "text": text_data(text), "tone": tone, "attached": is_attached}
        case Equation(sides, remark):
            terms = [list(map(text_data, _terms(side))) for side in sides]
            return {"kind": "equation", "sides": terms, "remark": text_data(remark)}
        case Table():
            return _table(block)
        case Picture(page):
            return {"kind": "picture", **picture_data(page), "if-shrunk": SHRUNK_TO_FIT()}
        case Numbered(number, text, blocks):
            inner = blocks_data(blocks)
            return {"kind": "numbered", "number": number, "text": text_data(text), "blocks": inner}
        case Verbatim(text):
            lines = [printable(line).split(" ") for line in re.split(_NEWLINE, text)]
            return {"kind": "verbatim", "lines": lines}
    assert_never(block)


def picture_data(page: Page) -> Data:
    alt = printable(page.description or page.title)
    return {"page": page, "width": page.width, "height": page.height, "alt": alt}


def _table(table: Table) -> Data:
    count = max(map(len, (table.header, *table.rows)))
    header, *rows = ([*cells, *[()] * (count - len(cells))] for cells in (table.header, *table.rows))
    return {
        "kind": "table",
        "header": list(map(text_data, header)) if any(header) else [],
        "rows": [list(map(text_data, cells)) for cells in rows],
        "right": [column in table.right for column in range(count)],
    }


def _terms(side: Text) -> list[Text]:
    """The parts of an equation's side that a line may break between."""
    if len(side) != 1 or side[0].box is None or side[0].box.kind != "row":
        return [side]
    terms: list[list[Box]] = [[]]
    for part in side[0].box.parts:
        if terms[-1] and terms[-1][-1].kind != "sign" and part.kind == "sign" and part.text in "+−×":
            terms.append([Box("word")])  # after this, the sign is spaced as an operator
        terms[-1].append(part)
    return [maths(row(*term)) for term in terms]


def text_data(text: Text, colours: Mapping[Span, str] | None = None) -> list[Data]:
    """`colours` are for the spans that have one of their own."""
    return [
        piece | {"colour": colours[span]} if colours and span in colours else piece
        for span in text
        for piece in _span(span)
    ]


def _span(span: Span) -> list[Data]:
    if span.box:
        return [{"kind": "maths", "box": _box(span.box), "flat": _span(Span(span.text))}]
    if span.kind == "tex":
        return [_outlined(span)]
    if span.kind == "name" and any(atom != Atom(atom.text) for atom in atoms(span)):
        return [{"kind": "maths", "box": _box(boxed((span,))), "flat": _span(Span(as_plain((span,))))}]
    pieces: list[Data] = []
    for number, line in enumerate(re.split(_NEWLINE, span.text)):
        if number:
            pieces.append({"kind": "newline"})
        tied = _AFTER_POWER.sub("\N{NO-BREAK SPACE}", line)
        pieces += [piece for atom in atoms(Span(tied, span.kind)) for piece in _atom(atom)]
    return pieces


def _atom(atom: Atom) -> list[Data]:
    """Of running text, where a script is an atom of its own."""
    if scripts := atom.below or atom.above:
        return [{"kind": "below" if atom.below else "above", "text": scripts[0].text}]
    kinds = cycle(("words", "long-word", "amount"))
    parts = zip(kinds, _SET_APART.split(atom.text), strict=False)
    return [{"kind": kind, "text": part, "bold": atom.face == "bold"} for kind, part in parts if part]


def _box(box: Box) -> list[object]:
    return [box.kind, printable(box.text), list(map(_box, box.parts))]


def _outlined(span: Span) -> Data:
    """A TeX span as a plate draws it, with its size in ems."""
    width, ascent, descent = (max(length, 0.01) for length in measure((span,), _TEX_SIZE))
    page = Page(width, ascent + descent, (Group((Lettering((span,), (0.0, descent), _TEX_SIZE),)),))
    em = _TEX_SIZE / CAPITAL_HEIGHT
    size = {"width": width / em, "height": page.height / em, "descent": descent / em}
    return {"kind": "outlined", **picture_data(page), **size, "alt": printable(span.text)}
