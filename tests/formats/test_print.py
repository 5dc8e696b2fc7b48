"""PNG, PDF and TikZ."""

import multiprocessing
import re
import sys
from io import BytesIO

import numpy as np
import pypdf
import pytest
from PIL import Image

from geomkit.drawing.page import Group, Page, Pen, Run
from geomkit.errors import InputError
from geomkit.formats import tex
from geomkit.formats.pdf import to_pdf
from geomkit.formats.png import to_png
from geomkit.formats.tikz import to_tikz
from geomkit.text.spans import Span, plain, symbol
from tests.formats.samples import (
    AWKWARD,
    ink,
    need_tex,
    printed,
    run,
    sample,
    shapes,
    stray_pixels,
    stroke,
    text_page,
)


def saved(folder, name, data):
    (folder / name).write_bytes(data)
    return folder / name


def compiled(folder, source):
    need_tex()
    saved(folder, "plate.tex", source)
    run(
        "pdflatex",
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "plate.tex",
        folder=folder,
    )
    assert "Missing character" not in (folder / "plate.log").read_text(errors="replace")
    return folder / "plate.pdf"


def test_a_png_knows_its_resolution():
    image = Image.open(BytesIO(to_png(sample())))
    assert image.size == pytest.approx((120 / 25.4 * 300, 80 / 25.4 * 300), abs=1)
    assert image.info["dpi"] == pytest.approx((300, 300), abs=0.01)
    assert image.convert("RGBA").getpixel((0, 0)) == (255, 255, 255, 255)


@pytest.mark.parametrize(("side", "dpi"), [(100, 0), (100, float("nan")), (2000, 1200)])
def test_an_impossible_png_is_refused(side, dpi):
    with pytest.raises(InputError, match="dpi"):
        to_png(Page(side, side, ()), dpi=dpi)


def test_100_mm_measure_100_mm_in_the_pdf(tmp_path):
    line = stroke(Run(((10, 5), (110, 5))), pen=Pen("#000000", 1, (200, 1)))  # a dash has square ends
    pdf = saved(tmp_path, "line.pdf", to_pdf(Page(123.4, 10, (Group((line,)),))))
    columns = np.flatnonzero(ink(printed(pdf, 508)).any(0)) / 20
    assert (columns[0], columns[-1]) == pytest.approx((10, 110), abs=0.11)


def test_the_pdf_is_the_same_picture_in_vectors(tmp_path):
    pdf = saved(tmp_path, "plate.pdf", to_pdf(sample()))
    assert stray_pixels(printed(pdf, 200), to_png(sample(), dpi=200)) == 0
    assert not pypdf.PdfReader(pdf).pages[0].images
    assert AWKWARD in run("pdfinfo", pdf.name, folder=tmp_path)


def test_pages_of_a_pdf_keep_their_sizes(tmp_path):
    saved(tmp_path, "two.pdf", to_pdf([sample(), Page(210, 297, ())]))
    sizes = re.findall(r"size: +([\d.]+) x ([\d.]+)", run("pdfinfo", "-l", "9", "two.pdf", folder=tmp_path))
    assert np.array(sizes, float) / 72 * 25.4 == pytest.approx(np.array([(120, 80), (210, 297)]), abs=0.01)
    with pytest.raises(InputError, match="at least one page"):
        to_pdf([])


@pytest.mark.parametrize(
    ("text", "source"),
    [
        (symbol("B''12"), "$B''_{12}$"),
        (symbol("H_forward"), r"$H_{\mathrm{forward}}$"),
        (symbol("phi_k"), r"$\varphi_{k}$"),
        (symbol("M_в"), r"$M_{\gkscript{\gkcyr{в}}}$"),
        (plain(r"5% \x -- é"), r"5\% \textbackslash{}x -{}- \'{e}"),
        (plain("漢"), None),
    ],
)
def test_text_as_tex(text, source):
    assert tex.as_tex(text) == source


def test_tikz_alone_draws_the_same_shapes_on_one_page(tmp_path):
    page = Page(120, 80, shapes())
    pdf = compiled(tmp_path, to_tikz(page))
    assert len(pypdf.PdfReader(pdf).pages) == 1
    assert stray_pixels(printed(pdf, 150), to_png(page, dpi=150)) == 0


def test_tikz_goes_into_a_document_and_its_text_stays_text(tmp_path):
    saved(tmp_path, "figure.tikz", to_tikz(sample()))
    preamble = rb"\documentclass{article}\usepackage[T2A,T1]{fontenc}\usepackage{lmodern,tikz}"
    compiled(tmp_path, preamble + rb"\begin{document}\input{figure.tikz}\par Afterwards\end{document}")
    text = run("pdftotext", "plate.pdf", "-", folder=tmp_path)
    assert AWKWARD.replace(" ", "") in text.replace(" ", "")
    assert "Afterwards" in text


@pytest.mark.slow
def test_pdflatex_takes_every_character(tmp_path):
    characters = [*map(chr, range(32, 0x180)), *map(chr, range(0x391, 0x492)), *tex._TEXT, *tex._MATHS, "漢"]
    settable = "".join(each for each in characters if tex.as_tex(plain(each)))
    rows = [settable[at : at + 30] for at in range(0, len(settable), 30)]
    texts = [(Span(row, kind),) for row in rows for kind in ("plain", "bold", "name")]
    texts += [symbol(f"x_{{{row}}}") for row in rows] + [
        plain("漢 ✓"),
        symbol("x'^2_1"),
        (Span("α≤β°", "tex"),),
    ]
    assert len(pypdf.PdfReader(compiled(tmp_path, to_tikz(text_page(*texts)))).pages) == 1


def test_a_pdf_looks_like_the_png(tmp_path):
    pdf = saved(tmp_path, "plate.pdf", to_pdf(sample()))
    assert stray_pixels(printed(pdf, 200), to_png(sample(), dpi=200)) == 0


def test_a_missing_tex_package_is_a_skip_that_names_it(monkeypatch):
    need_tex()
    monkeypatch.delenv("CI", raising=False)
    with pytest.raises(pytest.skip.Exception, match=r"^TeX lacks absent\.sty \(of nowhere\)$"):
        need_tex({"tikz.sty": "pgf", "absent.sty": "nowhere"})


def test_text_never_becomes_typst_code():
    code = '") #panic("run") ] #import "@preview/x:1.0.0" $ \\ */ `'
    page = Page(170, 12, (Group(text_page(plain(code)).groups[0].items, "text", code),), code, code)
    document = pypdf.PdfReader(BytesIO(to_pdf(page)))
    assert document.metadata.title == code


def test_a_long_pdf_has_its_pages_in_order():
    widths = range(20, 65)
    pages = pypdf.PdfReader(BytesIO(to_pdf([Page(width, 10, ()) for width in widths]))).pages
    assert [each.mediabox.width / 72 * 25.4 for each in pages] == pytest.approx(list(widths), abs=0.001)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_of_a_process_that_has_written_a_pdf_writes_the_same():
    first = to_pdf(sample())
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(to_pdf, [sample()]).get(60) == first
