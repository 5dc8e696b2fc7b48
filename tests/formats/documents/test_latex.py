"""A document as LaTeX."""

import re
from itertools import pairwise

import numpy as np
import pypdf
import pytest

from geomkit.drawing.page import Group, Page, Pen, Run
from geomkit.errors import InputError
from geomkit.formats import tex
from geomkit.formats.documents.latex import to_latex
from geomkit.formats.documents.model import Document, Equation, Paragraph, Picture, Table, Verbatim
from geomkit.formats.tikz import to_tikz
from geomkit.text.maths import boxed, bracketed, maths, raised, row, sign
from geomkit.text.spans import Box, Span, plain, symbol
from tests.formats.documents import office_samples as samples
from tests.formats.documents.office_samples import fraction, long_sum, number
from tests.formats.samples import ink, need_tex, printed, run, stroke, text_page


def source_of(*blocks):
    return to_latex(Document(plain("Title"), blocks)).decode().partition(r"\begin{document}")[2]


def compiled(folder, source):
    """Its text, page by page."""
    need_tex()
    (folder / "report.tex").write_bytes(source)
    run(
        "pdflatex",
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "report.tex",
        folder=folder,
    )
    assert not re.findall(
        "Overfull.*|Missing character.*", (folder / "report.log").read_text(errors="replace")
    )
    return run("pdftotext", "-layout", "report.pdf", "-", folder=folder).split("\f")[:-1]


@pytest.mark.parametrize(
    ("box", "source"),
    [
        (samples.friction_radius().sides[1][0].box, r"\frac{R \mu}{\sqrt{1 + \mu^{2}}}"),
        (boxed(symbol("B''12")), "B''_{12}"),
        (boxed(symbol("M_fr")), r"M_{\mathrm{fr}}"),
        (raised(boxed(symbol("O'")), number("2")), "(O')^{2}"),
        (row(raised(Box("word", "sin"), number("2")), Box("space"), Box("letter", "φ")), r"\sin^{2} \varphi"),
        (row(number("30"), Box("word", "°"), sign("×"), number("2")), r"30 {}^\circ \times 2"),
        (bracketed(fraction(number("1"), number("2"))), r"\left(\frac{1}{2}\right)"),
        (Box("root", "∛", (number("2"),)), r"\sqrt[3]{2}"),
        (Box("word", r"\x$"), r"\mbox{\textbackslash{}x\$}"),
    ],
)
def test_boxes_become_mathematics(box, source):
    assert tex.as_formula(maths(box)) == source


def test_a_sheet_has_its_fractions_at_full_size():
    page = text_page(maths(fraction(number("1"), Box("letter", "x"))))
    assert rb"{$\displaystyle \frac{1}{x}$}" in to_tikz(page)


def test_a_long_equation_breaks_before_an_equals_sign():
    sides = [symbol("S"), maths(long_sum(3)), maths(long_sum(3)), plain("2")]
    assert re.findall("&.", source_of(Equation(sides))) == ["&=", "&="]
    assert re.findall("&.", source_of(Equation([sides[0], sides[1], sides[3]]))) == ["&="]


def test_a_side_that_is_too_wide_breaks_between_its_terms_and_loses_none():
    source = source_of(Equation([symbol("S"), maths(long_sum(20))]))
    assert set(re.findall(r"&\\quad (.)", source)) == {"+"}
    assert re.findall(r"10\d\d\.25", source) == [f"{1000 + n}.25" for n in range(20)]


def test_tex_that_a_plate_refuses_is_refused():
    for block in (Paragraph((Span(r"\input{x}", "tex"),)), Equation([(Span(r"\input{x}", "tex"),)])):
        with pytest.raises(InputError, match="Can't set the TeX"):
            source_of(block)


def test_a_table_that_is_too_wide_goes_on_under_its_first_column():
    header = [plain("input"), *(plain(f"result{n}") for n in range(30))]
    source = source_of(Table(header, [[plain("radius"), *[plain("1.234")] * 30]]))
    assert source.count("radius") == source.count(r"\begin{longtable}") > 1
    assert re.findall(r"result(\d+)", source) == [str(n) for n in range(30)]


@pytest.mark.slow
def test_pdflatex_sets_every_kind_of_block(tmp_path):
    pages = compiled(tmp_path, to_latex(samples.ordinary()))
    assert "Колодка and α" in pages[0]
    assert "57.47 mm" in pages[0]
    assert samples.COMMAND in pages[-1]
    with_rows = [page for page in pages if "force number" in page]
    assert len(with_rows) > 1
    assert all(re.search("symbol +meaning +value", page) for page in with_rows)


@pytest.mark.slow
def test_markup_stays_text(tmp_path):
    (page,) = compiled(tmp_path, to_latex(samples.with_markup()))
    assert re.sub(r"\s", "", page).count(samples.MARKUP.replace(" ", "")) == 12
    assert "U+6F22" in page


@pytest.mark.slow
def test_nothing_overruns_the_page(tmp_path):
    text = "".join(compiled(tmp_path, to_latex(samples.oversized())))
    assert text.count("Reduced to fit the page") == 2


@pytest.mark.slow
def test_every_character_compiles_in_every_place(tmp_path):
    characters = "".join(map(chr, [*range(0x180), *range(0x391, 0x492)])) + "".join([*tex._TEXT, *tex._MATHS])
    blocks = []
    for start, end in pairwise(range(0, len(characters) + 12, 12)):
        some = characters[start:end]
        blocks += [
            Verbatim(some),
            Equation([symbol(f"x_{{{some}}}"), symbol(some), plain(some)], plain(some)),
        ]
    assert "Я" in "".join(compiled(tmp_path, to_latex(Document(plain("All"), blocks))))


@pytest.mark.slow
@pytest.mark.parametrize("width", [170, 186])
def test_a_picture_has_its_true_size(tmp_path, width):
    line = stroke(Run(((10, 5), (110, 5))), pen=Pen("#000000", 1, (200, 1)))  # a dash has square ends
    compiled(tmp_path, to_latex(Document((), [Picture(Page(width, 10, (Group((line,)),)))])))
    assert len(pypdf.PdfReader(tmp_path / "report.pdf").pages) == 1
    columns = np.flatnonzero(ink(printed(tmp_path / "report.pdf", 254))[:1000].any(0)) / 10
    left = (210 - width) / 2 + 10
    assert (columns[0], columns[-1]) == pytest.approx((left, left + 100), abs=0.21)


def test_short_cells_wrap_before_a_table_is_cut():
    source = source_of(Table([plain("name")] * 9, [[plain("two more words")] * 9]))
    assert source.count(r"\begin{longtable}") == 1


def test_a_fraction_or_a_root_that_is_too_wide_keeps_its_meaning():
    wide = long_sum(12)
    source = source_of(Equation([maths(fraction(samples.root(wide), row(number("2"), sign("+"), wide)))]))
    written = re.search(r"\\gkline\{(.*)\}\s+\{\}", source, re.DOTALL)[1].replace(r"\times", "*")
    python = (
        re.sub(r"\\quad|[\\&\s]", "", written).replace("^", "**").translate(str.maketrans("[]{}", "()()"))
    )
    total = 1 + sum((1000.25 + n) * 0.5 for n in range(12))
    assert eval(python) == pytest.approx(total**0.5 / (2 + total))
