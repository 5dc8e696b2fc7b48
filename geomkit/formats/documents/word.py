"""A document as a Word file, with Word's own equations, styles, lists and tables."""

import zipfile
from collections.abc import Sequence
from html import escape
from io import BytesIO
from typing import assert_never

from docx.document import Document as WordFile
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from geomkit.drawing.page import Page, Xy
from geomkit.formats.documents import fitting
from geomkit.formats.documents.fitting import GAP, NEWLINE, POINTS_PER_MM, Columns, width_of
from geomkit.formats.documents.model import (
    Block,
    Document,
    Equation,
    Heading,
    Listing,
    Paragraph,
    Picture,
    Table,
    Verbatim,
)
from geomkit.formats.documents.omml import as_omml
from geomkit.formats.documents.word_styles import RULE, TABLE_SIZE, blank_file, elements, new_list
from geomkit.formats.registry import render
from geomkit.formats.svg import to_svg
from geomkit.text.sentences.publish import SHRUNK_TO_FIT
from geomkit.text.spans import Span, Text, plain, printable
from geomkit.text.symbols import Atom, as_plain, atoms

_INDENT = 2.5  # ems: enough for a list or an equation
_MATHS_SIZE = 11  # points: LibreOffice sets a formula larger than its text
_TABLE_EM = 0.94 * TABLE_SIZE  # Times runs narrower than the estimates
_KEEP = "<w:keepNext/>"
_FLUSH_LEFT = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
_FACES = {"upright": "", "italic": "<w:i/>", "bold": "<w:b/>"}
_SVG_EXTENSION = (
    '<a:extLst {namespaces}><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}">'
    '<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main"'
    ' r:embed="{relation}"/>'
    "</a:ext></a:extLst>"
)


def to_docx(document: Document) -> bytes:
    """The same document gives the same bytes."""
    area = fitting.text_area(document)
    file = blank_file(as_plain(document.title), document.paper, area[0])
    _add(file, _paragraph("Title", _runs(document.title, area[0] * POINTS_PER_MM / 18)))
    for block in document.blocks:
        _add_block(file, block, area)
    return _packed(file)


def _add(file: WordFile, *xml: str) -> None:
    for element in elements("".join(xml)):
        file.element.body.sectPr.addprevious(element)


def _packed(file: WordFile) -> bytes:
    """Again, without the time of day that python-docx gives each member."""
    dated, packed = BytesIO(), BytesIO()
    file.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(packed, "w") as archive:
        for name in source.namelist():
            archive.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _add_block(file: WordFile, block: Block, area: Xy) -> None:
    width = area[0] * POINTS_PER_MM
    room = width / _MATHS_SIZE - _INDENT
    match block:
        case Heading(text, level):
            _add(file, _paragraph(f"Heading{min(level, 3)}", _runs(text, room)))
        case Paragraph(text, "plain", is_attached=True):
            _add(file, _paragraph("EquationNote", _runs(text, room)))
        case Paragraph(text, tone):
            _add(file, _paragraph("Normal" if tone == "plain" else tone.title(), _runs(text, room)))
        case Listing(items, is_numbered):
            number = f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{new_list(file, is_numbered)}"/></w:numPr>'
            style = "ListNumber" if is_numbered else "ListBullet"
            _add(file, *(_paragraph(style, _runs(item, room), number) for item in items))
        case Equation():
            _add(file, _equation(block, room, width))
        case Table():
            _add(file, *map(_table, fitting.columns_of(block, width / _TABLE_EM - GAP)))
        case Picture(page):
            _add_picture(file, page, area)
        case Verbatim(text):
            _add(file, _paragraph("Command", "<w:r><w:br/></w:r>".join(map(_run, NEWLINE.split(text)))))
        case _:
            assert_never(block)


def _paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def _run(words: str, properties: str = "") -> str:
    text = f'<w:t xml:space="preserve">{escape(printable(words))}</w:t>'
    return f"<w:r><w:rPr>{properties}</w:rPr>{text}</w:r>" if words else ""


def _runs(text: Text, room: float, style: str = "") -> str:
    """Word breaks a long word by itself, but LibreOffice breaks no formula."""
    runs = []
    for span in fitting.tied(text):
        if span.box or span.kind == "tex":
            parts = fitting.breakable((span,), room)
            runs.append(_run(" ").join(f"<m:oMath>{as_omml(part)}</m:oMath>" for part in parts))
        else:
            lines = (atoms(Span(line, span.kind)) for line in NEWLINE.split(span.text))
            runs.append("<w:r><w:br/></w:r>".join(_atoms(line, style) for line in lines))
    return "".join(runs)


def _atoms(several: Sequence[Atom], style: str, position: str = "") -> str:
    return "".join(
        _run(atom.text, style + _FACES[atom.face] + position)
        + _run("′" * atom.primes, style)
        + _atoms(atom.below, style, '<w:vertAlign w:val="subscript"/>')
        + _atoms(atom.above, style, '<w:vertAlign w:val="superscript"/>')
        for atom in several
    )


def _equation(equation: Equation, room: float, width: float) -> str:
    """Each row is an equation of its own, since LibreOffice ignores a break inside one."""
    head, (first, *rest) = fitting.broken(equation.sides, room)
    rows, remark = [as_omml(row) for row in (head + first, *rest)], equation.remark
    spare = room - max(width_of(row) for row in (head + first, *rest)) - fitting.RUN_ON * bool(rest)
    if remark and not rest and "<m:f>" not in rows[0] and width_of(remark) < spare:
        tab = f'<w:tabs><w:tab w:val="right" w:pos="{20 * width:.0f}"/></w:tabs>'
        words = _runs(remark, room, '<w:rStyle w:val="Remark"/>')
        return _paragraph("Equation", f"<m:oMath>{rows[0]}</m:oMath><w:r><w:tab/></w:r>{words}", tab)
    is_beside = bool(remark) and width_of(remark) < (2 * spare if spare > room / 5 else spare)
    shown = "".join(
        _paragraph(
            "EquationContinued" if number else "Equation",
            f"<m:oMathPara>{_FLUSH_LEFT}<m:oMath>{row}</m:oMath></m:oMathPara>",
            _KEEP if not is_beside and (remark or number < len(rest)) else "",
        )
        for number, row in enumerate(rows)
    )
    if not is_beside:
        return shown + (_paragraph("EquationRemark", _runs(remark, room)) if remark else "")
    # Word sets a fraction small if text shares its paragraph, so the remark gets a cell of its own.
    right = round(20 * _MATHS_SIZE * min(spare, width_of(remark) + GAP))
    left, middle = round(20 * width) - right, '<w:vAlign w:val="center"/>'
    words = _paragraph("EquationRemark", _runs(remark, spare), '<w:spacing w:after="0"/>')
    row = _row(_cell(shown, left) + _cell(words, right, middle))
    return _grid("EquationTable", [left, right], row) + _paragraph("AfterEquation", "")


def _table(table: Columns) -> str:
    twips = [round(20 * _TABLE_EM * (width + GAP)) for width in table.widths]

    def cells(texts: Sequence[Text], keeps_next: bool, properties: str = "") -> str:
        xml = ""
        for text, size, room, is_right in zip(texts, twips, table.widths, table.is_right, strict=True):
            layout = (_KEEP if keeps_next else "") + ('<w:jc w:val="right"/>' if is_right else "")
            xml += _cell(_paragraph("TableText", _runs(text, room), layout), size, properties)
        return xml

    rule = f'<w:tcBorders><w:bottom {RULE}/></w:tcBorders><w:vAlign w:val="bottom"/>'
    header = _row(cells(table.header, True, rule), "<w:tblHeader/>") if table.header else ""
    last = len(table.rows) - 1  # no row stands alone on a page
    rows = (_row(cells(row, at in (0, last - 1) and at < last)) for at, row in enumerate(table.rows))
    return _grid("RuledTable", twips, header + "".join(rows)) + _paragraph("AfterTable", "")


def _grid(style: str, twips: Sequence[int], rows: str) -> str:
    """A paragraph must follow it, or else Word joins it to the next table."""
    columns = "".join(f'<w:gridCol w:w="{size}"/>' for size in twips)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(twips)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>'
    )


def _row(cells: str, properties: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{cells}</w:tr>"


def _cell(paragraphs: str, twips: int, properties: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips}" w:type="dxa"/>{properties}</w:tcPr>{paragraphs}</w:tc>'


def _add_picture(file: WordFile, page: Page, area: Xy) -> None:
    """As SVG, with a PNG for the programs that can't show that."""
    share = fitting.reduction(page, area)
    _add(file, _paragraph("Figure", "", _KEEP if share < 1 else ""))
    size = Mm(share * page.width), Mm(share * page.height)
    shape = file.paragraphs[-1].add_run().add_picture(BytesIO(render(page, "png")), *size)._inline
    shape.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
    shape.docPr.set("descr", printable(page.description or page.title))
    name = PackURI(f"/word/media/drawing{shape.docPr.id}.svg")
    svg = Part(name, "image/svg+xml", to_svg(page), file.part.package)
    relation = file.part.relate_to(svg, RELATIONSHIP_TYPE.IMAGE)
    extension = _SVG_EXTENSION.format(namespaces=nsdecls("a", "r"), relation=relation)
    shape.graphic.graphicData.pic.blipFill.blip.append(parse_xml(extension))
    if share < 1:
        _add(file, _paragraph("Aside", _runs(plain(SHRUNK_TO_FIT()), 0), '<w:jc w:val="center"/>'))
