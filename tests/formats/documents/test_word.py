"""A document as a Word file."""

import re
import shutil
import zipfile
from functools import cache
from io import BytesIO
from xml.etree.ElementTree import fromstring

import docx
import pytest
from PIL import Image

from geomkit.errors import InputError
from geomkit.formats.documents.model import Document, Paragraph
from geomkit.formats.documents.omml import as_omml
from geomkit.formats.documents.word import to_docx
from geomkit.formats.svg import to_svg
from geomkit.text.maths import boxed, bracketed, maths, raised
from geomkit.text.spans import Box, Span, symbol
from tests.formats.documents import office_samples as samples
from tests.formats.documents.office_samples import number
from tests.formats.samples import lacking, run, sample


@cache
def ordinary():
    return to_docx(samples.ordinary())


def opened(data):
    return docx.Document(BytesIO(data))


def shape_of(text):
    """An equation's elements and characters, without their properties."""

    def shape(element):
        tag = element.tag.rpartition("}")[2]
        inner = "".join(map(shape, element))
        return (
            ""
            if tag.endswith("Pr")
            else element.text
            if tag == "t"
            else inner
            if tag == "r"
            else f"{tag}({inner})"
        )

    return "".join(map(shape, fromstring(f'<all xmlns:m="m" xmlns:w="w">{as_omml(text)}</all>')))


def converted(folder, data, suffix):
    if not shutil.which("lomath"):
        lacking("LibreOffice Math isn't installed")
    (folder / "report.docx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    run("lowriter", profile, "--headless", "--convert-to", suffix, "report.docx", folder=folder)
    return folder / f"report.{suffix}"


@pytest.mark.parametrize(
    ("text", "shape"),
    [
        (samples.friction_radius().sides[1], "f(num(Rμ)den(rad(deg()e(1+sSup(e(μ)sup(2))))))"),
        (maths(boxed(symbol("O'1"))), "sSub(e(O′)sub(1))"),
        (maths(raised(boxed(symbol("h_x")), number("2"))), "sSubSup(e(h)sub(x)sup(2))"),
        (maths(bracketed(Box("root", "∛", (number("2"),)), "||")), "d(e(rad(deg(3)e(2))))"),
        ((Span(r"\hat a < \overline{AB}", "tex"),), "acc(e(a))<bar(e(AB))"),
        ((Span(r"\begin{matrix}a&b\end{matrix}", "tex"),), "m(mr(e(a)e(b)))"),
    ],
)
def test_mathematics_becomes_words_own(text, shape):
    assert shape_of(text) == shape


def test_tex_that_a_plate_refuses_is_refused():
    with pytest.raises(InputError, match="Can't set the TeX"):
        to_docx(Document((), [Paragraph((Span(r"\input{x}", "tex"),))]))


def test_it_has_real_headings_lists_and_tables():
    file = opened(ordinary())
    styles = {paragraph.text: paragraph.style.name for paragraph in file.paragraphs}
    assert file.core_properties.title == "Колодка and α"
    assert [styles[text] for text in ("Колодка and α", "The problem", "Find O′1")] == [
        "Title",
        "Heading 1",
        "Heading 2",
    ]
    first, second, again, _ = file.element.xpath("//w:numId/@w:val")
    assert first == second != again
    (table,) = (table for table in file.tables if table.style.name == "Ruled Table")
    assert [cell.text for cell in table.rows[-1].cells] == ["F69", "force number 69", "69.5"]
    assert file.element.xpath("//w:tr[w:trPr/w:tblHeader]//w:t/text()") == ["symbol", "meaning", "value"]
    used = file.element.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val")
    assert set(used) <= {style.style_id for style in file.styles}


def test_a_picture_is_an_svg_and_a_png_at_true_size():
    file = opened(ordinary())
    (shape,) = file.inline_shapes
    assert (shape.width.mm, shape.height.mm) == (120, 80)
    assert file.element.xpath("//wp:docPr/@descr") == [sample().description]
    png, svg = (file.part.related_parts[key].blob for key in file.element.xpath("//@r:embed"))
    assert Image.open(BytesIO(png)).width == pytest.approx(120 / 25.4 * 300, abs=1)
    assert svg == to_svg(sample())


def test_the_same_document_gives_the_same_bytes_at_any_time():
    assert to_docx(samples.ordinary()) == ordinary()
    assert {member.date_time[0] for member in zipfile.ZipFile(BytesIO(ordinary())).infolist()} == {1980}


def test_markup_stays_text():
    file = opened(to_docx(samples.with_markup()))
    assert "".join(file.element.xpath("//w:t/text() | //m:t/text()")).count(samples.MARKUP) == 12


@pytest.mark.slow
def test_libreoffice_keeps_the_equations(tmp_path):
    with zipfile.ZipFile(converted(tmp_path, ordinary(), "odt")) as file:
        formulas = [file.read(name).decode() for name in file.namelist() if name.endswith("/content.xml")]
    assert len(formulas) == len(opened(ordinary()).element.xpath("//m:oMath")) > 4
    assert any(re.search("<mfrac>.*μ.*<msqrt>.*<msup>.*57.47", formula, re.DOTALL) for formula in formulas)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("document", "words", "count"),
    [(samples.ordinary, "symbolmeaningvalue", 2), (samples.with_markup, r"\input{nothing}$y$5%#1", 12),
     (samples.oversized, "Reducedtofitthepage", 2)],
)  # fmt: skip
def test_libreoffice_prints_it_with_no_broken_formula(tmp_path, document, words, count):
    pdf = converted(tmp_path, to_docx(document()), "pdf")
    pages = run("pdftotext", "-layout", pdf.name, "-", folder=tmp_path).split("\f")[:-1]
    assert [page.split()[-1] for page in pages] == [str(n + 1) for n in range(len(pages))]
    text = re.sub(r"\s", "", "".join(pages))
    assert text.count(words) >= count
    assert not re.search("[¿❑]", text)  # its marks for an error and for an empty place
