"""Text in a PDF, which a search finds, and which looks just like the outlines."""

from dataclasses import replace
from io import BytesIO

import pytest
from fontTools.ttLib import TTFont

from geomkit import Sketch, export, write_steps, write_worksheet
from geomkit.drawing.page import Group, Lettering, Page, stroke
from geomkit.formats.documents import pdf as report
from geomkit.formats.documents.model import Document, Paragraph, Picture
from geomkit.formats.pdf import to_pdf
from geomkit.formats.png import to_png
from geomkit.text.maths import maths, row, sign
from geomkit.text.spans import Box, Span, bold, plain, symbol
from geomkit.text.symbols import prose
from tests.formats.pdf_text import pages_of, text_of
from tests.formats.samples import ink, printed, run, stray_pixels, text_page

UKRAINIAN = "Коло тертя: об’єм, ґанок, її кінці"
FRACTION = Box("fraction", parts=(Box("letter", "h"), Box("root", "√", (Box("number", "2"),))))


def tex(source):
    return (Span(source, "tex"),)


def read(page):
    """With no normalising, which would hide a mathematical italic."""
    return " ".join(pages_of(to_pdf(page))[0].extract_text().split())


def fonts_of(pdf):
    """Each one's type, and whether it is embedded, a subset, and mapped to Unicode."""
    rows = [line.split() for line in run("pdffonts", pdf.name, folder=pdf.parent).splitlines()[2:]]
    return [(row[0].partition("+")[2], " ".join(row[1:-6]), *row[-5:-2]) for row in rows]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (prose("The friction circle about D", ["D"]), "The friction circle about D"),
        ((*bold("Рис. 8. Worn"), *plain(f" {UKRAINIAN}")), f"Рис. 8. Worn {UKRAINIAN}"),
        (prose("O'1 and phi_k in mm²"), "O′1 and φk in mm2"),
        (plain("0,5\xa0мм 漢"), "0,5 мм 漢"),
        (maths(row(Box("letter", "r"), sign("="), FRACTION)), "r = h√2"),
        (tex(r"\mathscr L_D = 5\,\text{kN each}"), "LD = 5 kN each"),
    ],
)
def test_text_is_found_as_it_would_be_typed(text, found):
    assert read(text_page(text)) == found


def test_neighbouring_labels_are_separate_words():
    labels = (Lettering(symbol("D"), (9, 3), 2.5), Lettering(symbol("S"), (3, 3), 2.5))
    assert read(Page(20, 10, (Group(labels),))) == "D S"


@pytest.mark.slow
def test_more_characters_than_a_byte_counts_are_all_found():
    letters = [chr(code) for code in (*range(0x100, 0x180), *range(0x400, 0x460), *range(0x3B1, 0x3CA))]
    page = text_page(*(face("".join(letters)) for face in (plain, bold)))
    assert read(page).split() == ["".join(letters)] * 2


def test_the_font_has_its_own_name_and_its_sources_notices():
    (font,) = pages_of(to_pdf(text_page(plain("abba"))))[0]["/Resources"]["/Font"].values()
    file = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]["/FontFile2"]
    embedded = TTFont(BytesIO(file.get_data()))
    family, notice, licence = map(embedded["name"].getDebugName, (1, 0, 13))
    assert "STIX" not in family and "STIX Fonts Project" in notice and "Open Font License" in licence
    assert len(embedded.getGlyphOrder()) == 4  # the blank one, a, b and the space


def test_what_is_painted_later_covers_text(tmp_path):
    cover = stroke(None, [(0, 0), (20, 0), (20, 10), (0, 10)], closed=True, fill="#ffffff")
    label = Lettering(plain("mm"), (3, 3), 5)
    for items, is_seen in (((label, cover), False), ((cover, label), True)):
        (tmp_path / "a.pdf").write_bytes(to_pdf(Page(20, 10, (Group(items),))))
        assert ink(printed(tmp_path / "a.pdf", 100)).any() == is_seen


@pytest.mark.slow
def test_text_lies_on_its_outlines(tmp_path):
    tall = r"\left\{\begin{matrix}" + r"\\".join("abcdefghijklmnopqrst") + r"\end{matrix}\right."
    page = text_page(
        (*bold("Гальмо and brake ✓ " * 4), *plain("漢")),
        prose("B''12, H_forward and mm² " * 3),
        tex(r"\vec F_1'+\hat x^2=\left(\frac ab\right)\sqrt[3]2\phantom{xx}\bm v\overparen{AB}\sum_i^n"),
    )
    turned = (Lettering(maths(FRACTION), (20, 40), 8, angle=2.0), Lettering(tex(tall), (90, 90), 2.5))
    page = replace(page, height=160, groups=(*page.groups, Group(turned)))
    (pdf := tmp_path / "a.pdf").write_bytes(to_pdf(page))
    assert stray_pixels(printed(pdf, 400), to_png(page, dpi=400)) == 0


@pytest.mark.slow
def test_poppler_finds_a_papers_plate_by_its_labels_and_caption(tmp_path):
    export("brake-shoe/fig-08", pdf := tmp_path / "a.pdf")
    text = " ".join(run("pdftotext", pdf.name, "-", folder=tmp_path).split())
    assert "friction circle" in text and {"D", "O′1", "δ0"} <= set(text.split())
    assert "Fig. 8. Construction of the centres of wear of a worn shoe." in text
    assert fonts_of(pdf) == [("GeomkitLettering", "CID TrueType", "yes", "yes", "yes")]


def test_a_reports_pictures_are_text_in_one_font(tmp_path):
    pictures = [Picture(text_page(plain(words))) for words in ("friction circle", UKRAINIAN)]
    blocks = [*pictures, Paragraph(tex(r"\frac{Q}{7}"))]
    (pdf := tmp_path / "a.pdf").write_bytes(report.to_pdf(Document(plain("Title"), blocks)))
    assert text_of(*pages_of(pdf)).startswith(f"Title friction circle {UKRAINIAN} Q7")
    assert [font[0] for font in fonts_of(pdf)].count("GeomkitLettering") == 1


@pytest.mark.slow
def test_the_labels_of_slides_and_worksheets_are_found(tmp_path):
    s = Sketch("A bar")
    with s.step("Draw it."):
        A, B = s.point("A", 0, 0), s.point("B", s.param("l", 80, unit="mm"), 30)
        s.mark.text(A, "тільки на рисунку")
    with s.step("Halve it."):
        s.result("half", s.midpoint("M", A, B).x, unit="mm")
    write_steps(s, tmp_path, format="pdf")
    write_worksheet(s, tmp_path / "sheet.pdf")
    for name in ("steps.pdf", "sheet.pdf"):
        assert "тільки на рисунку" in " ".join(run("pdftotext", name, "-", folder=tmp_path).split())
        assert {font[1:] for font in fonts_of(tmp_path / name)} == {("CID TrueType", "yes", "yes", "yes")}
