"""The styles, numbering and page of a Word file, in place of those in python-docx's template."""

import docx
from docx.document import Document as WordFile
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm

from geomkit.drawing.page import Xy
from geomkit.formats.documents.fitting import BOTTOM, GAP, TOP
from geomkit.text.language import language_tag

SIZE, TABLE_SIZE = 10.5, 9.5  # points
_UNUSED_PARTS = ("thumbnail", "stylesWithEffects", "customXml", "extended-properties")
_RED_BAR = '<w:left w:val="single" w:sz="12" w:space="6" w:color="B3261E"/>'
_SMALL_AND_GREY = '<w:color w:val="4D4D4D"/><w:sz w:val="19"/>'


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{20 * before}" w:after="{20 * after}"/>'


def _heading(level: int, size: int) -> tuple[str, str]:
    outline = f'<w:outlineLvl w:val="{level - 1}"/>'
    return (
        f"<w:keepNext/><w:keepLines/>{_spacing(18 - 2 * level, 5)}{outline}",
        f'<w:b/><w:sz w:val="{2 * size}"/>',
    )


# The properties of each style's paragraphs and of its letters, in the schema's order.
_STYLES = {
    "Normal": (f"<w:widowControl/>{_spacing(0, 6)}", ""),
    "Title": (f"<w:keepNext/>{_spacing(0, 8)}", '<w:b/><w:sz w:val="36"/>'),
    "heading 1": _heading(1, 14),
    "heading 2": _heading(2, 11),
    "heading 3": _heading(3, 11),
    "List Number": (_spacing(0, 3), ""),
    "List Bullet": (_spacing(0, 3), ""),
    "footer": (f'{_spacing(0, 0)}<w:jc w:val="center"/>', _SMALL_AND_GREY),
    "Aside": ("", _SMALL_AND_GREY),
    "Warning": (f'<w:pBdr>{_RED_BAR}</w:pBdr><w:ind w:left="170"/>', ""),
    "Equation": (f'<w:keepLines/>{_spacing(3, 4)}<w:ind w:left="340"/>', ""),
    "Equation Continued": (f'<w:keepLines/>{_spacing(0, 4)}<w:ind w:left="780"/>', ""),
    "Equation Note": ('<w:ind w:left="340"/>', ""),
    "Equation Remark": ('<w:keepLines/><w:jc w:val="right"/>', _SMALL_AND_GREY),
    "Table Text": (_spacing(2, 2), f'<w:sz w:val="{2 * TABLE_SIZE:g}"/>'),
    "After Table": ('<w:spacing w:after="0" w:line="160" w:lineRule="exact"/>', ""),
    "After Equation": ('<w:spacing w:after="0" w:line="20" w:lineRule="exact"/>', ""),
    "Figure": (f'{_spacing(2, 6)}<w:jc w:val="center"/>', ""),
    "Command": (
        '<w:ind w:left="340"/>',
        '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:noProof/><w:sz w:val="18"/>',
    ),
}  # fmt: skip
RULE = 'w:val="single" w:sz="6" w:space="0" w:color="000000"'
_MARGIN = f'w:w="{10 * GAP * TABLE_SIZE:.0f}" w:type="dxa"'
_OTHER_STYLES = f"""
<w:style w:type="character" w:customStyle="1" w:styleId="Remark">
  <w:name w:val="Remark"/><w:rPr>{_SMALL_AND_GREY}</w:rPr>
</w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="RuledTable"><w:name w:val="Ruled Table"/><w:tblPr>
  <w:tblBorders><w:top {RULE}/><w:bottom {RULE}/></w:tblBorders>
  <w:tblCellMar><w:left {_MARGIN}/><w:right {_MARGIN}/></w:tblCellMar>
</w:tblPr></w:style>
<w:style w:type="table" w:customStyle="1" w:styleId="EquationTable"><w:name w:val="Equation Table"/><w:tblPr>
  <w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>
</w:tblPr></w:style>"""
_DEFAULTS = f"""
<w:docDefaults><w:rPrDefault><w:rPr>
  <w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:cs="Times New Roman"/>
  <w:sz w:val="{2 * SIZE:g}"/><w:lang w:val="{{language}}"/>
</w:rPr></w:rPrDefault></w:docDefaults>"""
_NUMBERINGS = "".join(
    f'<w:abstractNum w:abstractNumId="{number}"><w:multiLevelType w:val="singleLevel"/><w:lvl w:ilvl="0">'
    f'<w:start w:val="1"/><w:numFmt w:val="{kind}"/><w:lvlText w:val="{label}"/><w:lvlJc w:val="left"/>'
    '<w:pPr><w:ind w:left="480" w:hanging="380"/></w:pPr></w:lvl></w:abstractNum>'
    for number, (kind, label) in enumerate([("bullet", "•"), ("decimal", "%1.")])
)


def elements(xml: str) -> list[BaseOxmlElement]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r')}>{xml}</w:body>"))


def blank_file(title: str, paper: Xy, text_width: float) -> WordFile:
    """With page numbers, and with no date or author, so that the same document gives the same bytes."""
    file = docx.Document()
    defaults = _DEFAULTS.format(language=_language())
    file.styles.element[:] = elements(defaults + "".join(map(_style, _STYLES)) + _OTHER_STYLES)
    file.part.numbering_part.element[:] = elements(_NUMBERINGS)
    for relations in (file.part.rels, file.part.package.rels):
        for key in [key for key, relation in relations.items() if relation.reltype.endswith(_UNUSED_PARTS)]:
            del relations[key]
    _modernise(file.settings.element)

    properties = file.core_properties
    properties.title, properties.author, properties.comments = title[:255], "", ""
    properties.last_modified_by = "geomkit"
    for date in properties._element.xpath("dcterms:*"):
        date.getparent().remove(date)

    section = file.sections[0]
    section.page_width, section.page_height = map(Mm, paper)
    section.left_margin = section.right_margin = Mm((paper[0] - text_width) / 2 - 0.02)
    section.top_margin, section.bottom_margin, section.footer_distance = Mm(TOP), Mm(BOTTOM), Mm(9)
    page_number = '<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
    section.footer.paragraphs[0]._p.extend(elements(page_number))
    return file


def new_list(file: WordFile, is_numbered: bool) -> int:
    """The number of a list that starts at 1."""
    numbering = file.part.numbering_part.element.add_num(int(is_numbered))
    numbering.add_lvlOverride(0).add_startOverride(1)
    return int(numbering.numId)


def _language() -> str:
    """Word finds its rules for spelling and hyphens only by a tag that has a region."""
    if (tag := language_tag()) == "en":
        return "en-GB"
    from geomkit.formats.catalogues import with_region

    return with_region(tag)


def _style(name: str) -> str:
    paragraph, letters = _STYLES[name]
    is_words_own = name.startswith(("Normal", "Title", "heading", "List", "footer"))
    flag = 'w:default="1"' if name == "Normal" else "" if is_words_own else 'w:customStyle="1"'
    return (
        f'<w:style w:type="paragraph" {flag} w:styleId="{name.title().replace(" ", "")}">'
        + f'<w:name w:val="{name}"/>'
        + ("" if name == "Normal" else '<w:basedOn w:val="Normal"/>')
        + f"<w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{letters}</w:rPr></w:style>"
    )


def _modernise(settings: BaseOxmlElement) -> None:
    """Or else Word opens the file in the compatibility mode of 2010."""
    for setting in settings.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")
    for unwanted in settings.xpath("w:zoom | w:savePreviewPicture | w:rsids | w:compat/w:useFELayout"):
        unwanted.getparent().remove(unwanted)
