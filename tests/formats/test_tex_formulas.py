"""Whatever TeX a plate accepts, pdflatex compiles."""

import random
import re

import pytest
from latex2mathml import commands
from latex2mathml.symbols_parser import SYMBOLS

from geomkit.formats import tex_formulas
from geomkit.formats.documents.latex import to_latex
from geomkit.formats.documents.model import Document, Equation, Heading, Paragraph, Table
from geomkit.formats.tex import as_prose, as_tex
from geomkit.formats.tex_formulas import for_pdflatex
from geomkit.formats.tikz import to_tikz
from geomkit.text.maths import maths, row, sign
from geomkit.text.spans import Box, Span, bold, plain, symbol
from tests.formats.samples import ink, printed, run, text_page
from tests.formats.test_print import compiled

BEYOND_LATEX = [r"30\degree", r"\bm{F}_1", r"a\lt b\gt c", r"\mathscr{L}", r"\overparen{AB}", r"\tg\alpha"]
SLIPS = [r"\text{a_b}", r"a\\b", r"\mathbb{k}", r"\begin{cases}a&b\end{cases}"]


def tex(source):
    return (Span(source, "tex"),)


@pytest.mark.parametrize(
    ("typed", "source"),
    [
        (r"30\degree", r"$30\mbox{\textdegree{}}$"),
        (r"\bm F\lt x^\degree", r"$\boldsymbol{F}< x^{\mbox{\textdegree{}}}$"),
        (r"\frac{g}{2}+x^\sqrt2", r"$\frac{g}{2}+x^{\sqrt{2}}$"),
        (r"\left(O′_1\right.\sqrt[3]{0{,}5}", r"$\left(O'_{1}\right.\sqrt[{3}]{0{,}5}$"),
        *((drawn, None) for drawn in [*BEYOND_LATEX[3:], *SLIPS]),
    ],
)
def test_a_formula_is_set_by_tex_or_else_drawn(typed, source):
    assert as_tex(tex(typed)) == source


def test_a_decimal_comma_has_no_space_after_it_but_a_lists_has():
    numbers = row(Box("number", "−0,5"), sign(","), Box("number", "2"))
    assert re.sub(" ", "", as_tex(maths(numbers))) == "$-0{,}5,2$"


@pytest.mark.slow
def test_tikz_and_a_report_compile_with_tex_that_latex_lacks(tmp_path):
    texts = [tex(source) for source in [*BEYOND_LATEX, *SLIPS]]
    rows = ink(printed(compiled(tmp_path, to_tikz(text_page(*texts))), 254)).any(1)
    assert all(rows[60 * line + 45 : 60 * line + 60].any() for line in range(len(texts)))
    blocks = [block for text in texts for block in (Heading(text), Paragraph(text), Equation([text, text]))]
    compiled(tmp_path, to_latex(Document(texts[4], [*blocks, Table([texts[3]], [[text] for text in texts])])))
    assert "U+" not in run("pdftotext", "plate.pdf", "-", folder=tmp_path)


@pytest.mark.slow
def test_all_that_is_passed_on_compiles(tmp_path):
    """Each command that a plate knows, in several forms, and then seeded jumbles of TeX's syntax."""
    named = [each for each in vars(commands).values() if isinstance(each, str) and each.startswith("\\")]
    ours = [name for table in vars(tex_formulas).values() if isinstance(table, set | dict) for name in table]
    names = sorted(name for name in {*SYMBOLS, *named, *commands.FUNCTIONS, *ours} if name.startswith("\\"))
    forms = ("a@ b", "@{A}{B}_1^2", "x_@{A}{B}", r"\left@ x\right@", r"\big@", r"@\limits_1", r"\hat@{A}{B}'")
    sources = [form.replace("@", name) for name in names for form in forms]
    pieces = (
        r"x 1 { } { } ^ _ ' ′ ° α ∛ [ ] \left( \right) \sqrt \frac \hat \bm \text \sum \, \quad ~ \mathrm"
    )
    jumble = random.Random(1)
    sources += [" ".join(jumble.choices([*pieces.split(), ""], k=6)) for _ in range(5000)]
    sources += ["".join(jumble.choices(pieces.split(), k=6)) for _ in range(5000)]
    passed = [source for source in sources if for_pdflatex(source)]
    assert len(passed) > 2000
    lines = "\n".join(rf"\sbox0{{{as_prose(tex(source))}}}" for source in passed)
    preamble = r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{amsmath,amssymb,lmodern}"
    compiled(tmp_path, rf"{preamble}\begin{{document}}x{lines}\end{{document}}".encode())


@pytest.mark.slow
def test_ukrainian_is_set_by_tex(tmp_path):
    words = "Її ґанок і об’єм, ІЇЄҐ 0,5 мм"
    texts = [
        plain(words),
        bold(words),
        plain("обʼєм „так“ «ні»"),
        symbol("F_її"),
        maths(Box("number", "7,25")),
    ]
    source = to_tikz(text_page(*texts))
    assert b"Drawn" not in source
    compiled(tmp_path, source)
    found = run("pdftotext", "plate.pdf", "-", folder=tmp_path)
    assert found.count("0,5 мм") == 2 and "ґанок" in found and "7,25" in found


def test_an_index_within_a_script_is_set_by_tex():
    assert as_tex(symbol("v_{A₃Q}")) == "$v_{A{}_{3}Q}$"
