"""Documents and slides as PDF."""

import re
from io import BytesIO

import numpy as np
import pypdf
import pytest

from geomkit import Sketch, write_steps
from geomkit.drawing.page import Group, Page, stroke
from geomkit.formats.documents.model import (
    Document,
    Equation,
    Heading,
    Listing,
    Paragraph,
    Picture,
    Table,
    Verbatim,
)
from geomkit.formats.documents.pdf import to_pdf
from geomkit.text.maths import maths, row, sign
from geomkit.text.spans import Box, Span, bold, plain, symbol
from geomkit.text.symbols import prose
from tests.formats.pdf_text import letters_of, pages_of, text_of
from tests.formats.samples import ink, run

MARKUP = '") #panic("run") ] #import "@preview/x:1.0.0" $x$ \\ */ `a` *b* _c_ <d> @e -- // f'


def written(*blocks, title="A title"):
    return to_pdf(Document(plain(title), blocks))


def black(width, height):
    corners = [(0, 0), (width, 0), (width, height), (0, height)]
    return Picture(Page(width, height, (Group((stroke(None, corners, closed=True, fill="#000000"),)),)))


def inked(pdf, folder):
    """Each page, at a pixel to half a millimetre."""
    (folder / "a.pdf").write_bytes(pdf)
    run("pdftoppm", "-r", "50.8", "-png", "a.pdf", "page", folder=folder)
    return [ink(path.read_bytes()) for path in sorted(folder.glob("page-*.png"))]


def long_sum(count):
    return row(*(part for n in range(count) for part in (sign("+"), Box("number", f"{1000 + n}.5"))))


def test_text_can_be_searched_in_embedded_fonts():
    words = "The wheel turns. Колесо вращается. Ο τροχός γυρίζει."
    pdf = written(Heading(plain("Тормоз")), Paragraph((*plain(words), *bold(" Firm"), *prose(" at O'1"))))
    (page,) = pages_of(pdf)
    assert f"Тормоз {words} Firm at O′1".replace(" ", "") in letters_of(page)
    assert words in text_of(page)
    fonts = [
        font["/DescendantFonts"][0].get_object()
        for font in (font.get_object() for font in page["/Resources"]["/Font"].values())
    ]
    assert all("STIX" in font["/BaseFont"] and "/FontFile2" in font["/FontDescriptor"] for font in fonts)


def test_markup_stays_text_in_every_block():
    text = plain(MARKUP)
    blocks = [
        Heading(text),
        Paragraph(text, "warning"),
        Listing([text]),
        Equation([text, maths(Box("word", MARKUP))], text),
        Table([text], [[text]]),
        Verbatim(MARKUP),
    ]
    pdf = written(*blocks, title=MARKUP)
    assert letters_of(*pages_of(pdf)).count(MARKUP.replace(" ", "")) == 10
    assert pypdf.PdfReader(BytesIO(pdf)).metadata.title == MARKUP


@pytest.mark.parametrize("odd", ["漢字", "\x00\ud800", "\u0301", "👩‍🔬", "", " ", "a\nb", "שלום"])
def test_no_character_stops_it(odd):
    texts = [plain(odd), bold(odd), symbol(f"x_{{{odd}}}"), maths(Box("letter", odd)), maths(sign(odd))]
    blocks = [*map(Heading, texts), Equation(texts), Table(texts, [texts]), Verbatim(odd)]
    assert "The end" in text_of(*pages_of(written(*blocks, Paragraph(plain("The end")), title=odd)))


def test_empty_blocks_show_nothing():
    pdf = written(Listing([]), Equation([]), Table([], []), Table([()], []), Paragraph(()))
    assert text_of(*pages_of(pdf)) == "A title 1"


def test_the_same_document_gives_the_same_bytes_and_no_date():
    pdf = written(Paragraph((Span(r"\frac{g}{2}", "tex"),)), black(20, 20))
    assert pdf == written(Paragraph((Span(r"\frac{g}{2}", "tex"),)), black(20, 20))
    assert b"Date" not in pdf


def test_headings_are_in_the_outline_and_stay_with_what_follows():
    pdf = written(Heading(plain("Steps")), black(100, 150), Heading(prose("Find F_x"), 2), black(100, 150))
    section, (step,) = pypdf.PdfReader(BytesIO(pdf)).outline
    assert (section.title, step.title) == ("Steps", "Find F_x")
    assert list(map(letters_of, pages_of(pdf))) == ["AtitleSteps1", "FindFx2"]


def test_a_number_stays_on_the_line_of_its_unit():
    (page,) = pages_of(written(Paragraph(plain(" ".join(f"{7**n % 10 ** (n % 6)} mm" for n in range(200))))))
    assert all(line.rstrip().endswith("mm") for line in page.extract_text().splitlines()[1:-1])


def test_a_table_repeats_its_header():
    rows = [[plain(f"row{number}")] for number in range(70)]
    first, second = map(text_of, pages_of(written(Table([plain("Head")], rows))))
    assert second.startswith("Head row")
    assert re.findall(r"row(\d+)", first + " " + second) == list(map(str, range(70)))


@pytest.mark.parametrize(("count", "above", "expected"), [(15, 200, [0, 15]), (40, 229, [0, 40])])
def test_a_short_table_stays_whole_and_a_long_one_leaves_no_stray_row(count, above, expected):
    pdf = written(black(100, above), Table([plain("Head")], [[plain("row")]] * count))
    assert [text_of(page).count("row") for page in pages_of(pdf)] == expected


def test_an_attached_paragraph_stays_with_its_equation():
    pair = [Equation([symbol("x"), plain("1")]), Paragraph(plain("It solves it."), is_attached=True)]
    for page in pages_of(written(Paragraph(plain("First.")), *pair * 60)):
        assert letters_of(page).count("x=1") == text_of(page).count("It solves it.")


def test_a_long_equation_breaks_before_its_equals_signs():
    (page,) = pages_of(written(Equation([symbol("M"), maths(long_sum(8)), maths(long_sum(8))])))
    assert [line.strip()[0] for line in page.extract_text().splitlines()[1:3]] == ["𝑀", "="]


@pytest.mark.parametrize(
    "block",
    [
        Equation([symbol("M"), maths(long_sum(40))], plain("a remark " * 30)),
        Equation([maths(Box("fraction", parts=(long_sum(13), long_sum(1))))] * 2),
        Equation([symbol("M"), maths(Box("root", "√", (long_sum(40),)))]),
        Equation([symbol("M"), (Span("+".join("x" * 36), "tex"),)]),
        Paragraph(maths(Box("root", "√", (long_sum(40),)))),
        Paragraph(plain("w" * 300)),
        Table([plain("head")] * 30, [[plain("−0.1234")] * 30]),
        Verbatim("geomkit " + "x" * 300),
    ],
)
def test_nothing_runs_into_the_margins(block, tmp_path):
    columns = np.flatnonzero(inked(written(block), tmp_path)[0].any(0)) / 2
    assert columns.min() >= 19.5 and 150 < columns.max() <= 190.5


@pytest.mark.parametrize(("height", "is_true"), [(230, True), (400, False)])
def test_a_picture_is_at_true_size_or_says_that_it_is_not(height, is_true, tmp_path):
    pdf = written(black(170, height))
    widest = max(page.sum(1).max() for page in inked(pdf, tmp_path)) / 2
    assert (widest == pytest.approx(170, abs=0.6)) == is_true
    assert ("only a scale bar" not in text_of(*pages_of(pdf))) == is_true


def test_words_fill_the_gap_before_a_tall_picture_but_keep_to_their_section():
    step = [Heading(plain("Second")), Paragraph(plain("why")), black(100, 200), Paragraph(plain("moves"))]
    pdf = written(black(100, 100), *step, Heading(plain("Third")), Paragraph(plain("end")))
    assert list(map(text_of, pages_of(pdf))) == [
        "A title Second why moves 1",
        "Second (continued) Third end 2",
    ]


def slides(folder, lines, **options):
    s = Sketch("A bar")
    with s.step("Draw #the bar", why="It is *given*."):
        length = s.param("l", 80, unit="mm")
        s.segment(A := s.point("A", 0, 0), B := s.point("B", length, 30))
    with s.step("Halve it"):
        s.midpoint("M", A, B)
        for number in range(lines):
            s.calculate(f"n{number}", length + number + 1, unit="mm", about=f"line {number}")
    write_steps(s, folder, format="pdf", **options)
    return pages_of(folder / "steps.pdf")


def test_words_that_are_too_many_continue_on_a_slide_of_the_same_size(tmp_path):
    pages = slides(tmp_path, 30)
    (shape,) = {(float(page.mediabox.width), float(page.mediabox.height)) for page in pages}
    assert shape[0] / shape[1] == pytest.approx(16 / 9)
    first, second, third = map(text_of, pages)
    assert "Draw #the bar" in first and "It is *given*." in first
    assert "Halve it (continued)" in third and "continued" not in second
    assert re.findall(r"=(\d+)mm", letters_of(*pages[1:])) == list(map(str, range(81, 111)))


def test_a_crowded_slide_changes_no_other(tmp_path):
    few, many = (slides(tmp_path / str(lines), lines)[0].get_contents().get_data() for lines in (0, 30))
    assert few == many


def test_each_move_has_a_slide(tmp_path):
    slides(tmp_path, 0, moves=True)
    texts = [text_of(page) for page in pages_of(tmp_path / "moves.pdf")]
    assert len(texts) > 2 and all("move" in text.lower() for text in texts)
