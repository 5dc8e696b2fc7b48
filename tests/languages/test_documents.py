"""Reports, worksheets, slides and other pages in another language."""

import re
import shutil
import subprocess
from io import BytesIO
from zipfile import ZipFile

import pypdf
import pytest
from babel.messages.pofile import read_po

import geomkit
from geomkit import Sketch, report, strings, write_report, write_steps, write_sweep, write_worksheet
from geomkit.api.languages import catalogue_for
from geomkit.formats.documents.fitting import tied
from geomkit.formats.paging import text_data
from geomkit.text.language import translated
from geomkit.text.markup import as_html
from geomkit.text.phrase import translating
from geomkit.text.spans import plain
from tests.formats.pdf_text import pages_of, text_of
from tests.languages.lever import WORDS, english_in, lever, texts_in
from tests.languages.support import catalogue, shown

pytestmark = pytest.mark.filterwarnings("error:there is no translation")


@pytest.fixture
def lang(tmp_path):
    return catalogue(tmp_path, WORDS)


def language_of(pdf):
    return pypdf.PdfReader(pdf).root_object["/Lang"]


def test_a_web_report(tmp_path, lang):
    page = write_report(lever(), tmp_path / "report.html", lang=lang).path.read_text("utf-8")
    assert '<html lang="uk">' in page
    assert english_in(texts_in(page)) == {}
    assert ">arctg</mi>" in page
    assert "<mn>42,5</mn><mo>;</mo><mn>12,5</mn>" in page
    assert "Перетин з ободом дає" in page


def test_a_reports_data_has_its_prose_translated_and_the_rest_for_programs(lang):
    english, ukrainian = report(lever()), report(lever(), lang=lang)
    first, second = ukrainian["steps"]
    assert (ukrainian["title"], first["why"]) == ("Важіль", "На ньому лежать усі кінці.")
    assert ukrainian["warnings"] == ["Плече 42,5 мм задовге."]
    for key in ("name", "formula", "values", "value", "unit", "numbers", "printed", "result"):
        assert [line[key] for line in second["lines"]] == [line[key] for line in english["steps"][1]["lines"]]
    assert (ukrainian["results"], ukrainian["sensitivity"]) == (english["results"], english["sensitivity"])


@pytest.mark.slow
def test_a_reports_command_keeps_the_language_and_the_digits():
    with pytest.warns(geomkit.GeomkitWarning, match="The regular pentagon"):
        command = report("docs/examples/pentagon.py", lang="uk", digits=3)["command"]
    assert command.endswith("--lang uk --digits 3 --json")


@pytest.mark.slow
def test_a_reports_values_have_the_digits_that_were_asked_for(tmp_path):
    texts = texts_in(write_report(lever(), tmp_path / "report.html", digits=3).path.read_text("utf-8"))
    assert {"711000", "711000\xa0N·mm", "23", "16737"} <= set(texts)  # an input stays as it was given
    assert not re.search(r"7113|23\.03", " ".join(texts))


@pytest.mark.slow
def test_a_report_as_pdf_and_for_word(tmp_path, lang):
    pdf = write_report(lever(), tmp_path / "report.pdf", lang=lang).path
    assert english_in(text_of(*pages_of(pdf)).split()) == {}
    assert language_of(pdf) == "uk"
    with ZipFile(write_report(lever(), tmp_path / "report.docx", lang=lang).path) as file:
        assert english_in(texts_in(file.read("word/document.xml").decode())) == {}
        assert '<w:lang w:val="uk-UA"/>' in file.read("word/styles.xml").decode()


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("pdflatex"), reason="it needs pdflatex")
def test_a_report_for_latex(tmp_path, lang):
    source = write_report(lever(), tmp_path / "report.tex", lang=lang).path.read_text("utf-8")
    assert "42{,}5" in source
    assert r"\language\csname l@ukrainian\endcsname" in source
    assert source.count("gkmissing") == 1  # its definition
    subprocess.run(
        ["pdflatex", "-halt-on-error", "report.tex"], cwd=tmp_path, check=True, capture_output=True
    )
    assert language_of(tmp_path / "report.pdf") == "uk"


@pytest.mark.slow
def test_a_worksheet_with_its_key_and_slides(tmp_path, lang):
    write_worksheet(lever(), tmp_path / "sheet.pdf", variants=2, lang=lang)
    write_steps(lever(), tmp_path, format="pdf", lang=lang)
    for pdf in (tmp_path / "sheet.pdf", tmp_path / "steps.pdf"):
        assert english_in(text_of(*pages_of(pdf)).split()) == {}
        assert language_of(pdf) == "uk"
    assert pypdf.PdfReader(tmp_path / "steps.pdf").metadata.title == "Важіль"


@pytest.mark.slow
def test_a_sweeps_plot_is_translated_and_its_table_is_not(tmp_path, lang):
    tables = []
    for options in ({}, {"lang": lang, "digits": 3}):
        vary = {"arm": "20:80:5", "load": "100:200:3"}
        write_sweep(lever(), tmp_path / "rows.csv", vary=vary, plot=tmp_path / "plot.svg", **options)
        tables.append((tmp_path / "rows.csv").read_bytes())
    assert tables[0] == tables[1]
    assert english_in(shown(tmp_path / "plot.svg")) == {}


@pytest.mark.slow
def test_a_comparison_with_the_print_adds_digits_only_to_show_a_difference(tmp_path):
    geomkit.export("ball-ramp-brake", tmp_path / "both.svg", as_printed="eq-3", lang="uk", digits=3)
    texts = shown(tmp_path / "both.svg")
    assert {"Як надруковано", "8330", "8280", "344,4"} <= set(texts)
    assert english_in(texts) == {}


@pytest.mark.slow
def test_the_page_of_a_failure(tmp_path, lang):
    program = tmp_path / "fails.py"
    program.write_text("from tests.languages.lever import lever\nsketch = lever()\n")
    with pytest.raises(geomkit.ConstructionError, match="Step 2"):
        write_steps(program, tmp_path / "out", inputs={"arm": 80}, lang=lang)
    assert english_in(texts_in((tmp_path / "out/index.html").read_text("utf-8"))) == {}
    assert english_in(shown(tmp_path / "out/step-02.svg")) == {}


@pytest.mark.slow
def test_a_whole_catalogue_in_latin_letters_gets_no_warning(tmp_path):
    """Words that are translated already look like English, and must not be looked up again."""
    entries = {}
    for entry in read_po(BytesIO(strings(lever()).encode()), charset="utf-8"):
        forms = entry.id if entry.pluralizable else (entry.id,)
        marked = tuple(
            re.sub(r"(\{\w+\})|([a-z]{3,})", lambda m: m[1] or f"{m[2]}zo", form) for form in forms
        )
        if entry.id:
            key = entry.id if entry.pluralizable else (entry.context, entry.id)
            entries[key] = marked if entry.pluralizable else marked[0]
    lang = catalogue(tmp_path, entries, language="eo")
    write_steps(lever(), tmp_path / "steps", moves=True, lang=lang)
    write_worksheet(lever(), tmp_path / "sheet.pdf", variants=2, lang=lang)
    page = write_report(lever(), tmp_path / "report.html", lang=lang).path.read_text("utf-8")
    assert "Stepzo 1. Drawzo thezo rimzo." in page


def test_a_lessons_warning_names_a_message_as_its_author_wrote_it(tmp_path):
    s = Sketch()
    s.point("A", arm := s.param("a", 5), 0)
    s.warn_if(arm > 9, "It is {} long.", arm)
    with pytest.warns(geomkit.GeomkitWarning, match=r"no translation of 'It is \{\} long\.'"):
        s.save(tmp_path / "lesson.html", lang="uk")


@pytest.mark.parametrize("amount", ["5 mm", "0,5 кН·м", "2×10⁻⁷ mm", "3 in", "12 %"])
def test_a_number_stays_with_its_unit_in_every_format(amount):
    text, unbroken = plain(f"about {amount} long"), amount.replace(" ", "\xa0")
    assert unbroken in as_html(text)
    assert unbroken in tied(text)[0].text
    breakable = [piece["text"].split(" ") for piece in text_data(text) if piece["kind"] == "words"]
    assert amount.split()[1] not in [word for words in breakable for word in words]


@pytest.mark.parametrize(
    ("english", "ukrainian"),
    [
        ("Construct X = Intersect(c, d, 1).", "Побудуйте X = Intersect(c, d, 1)."),
        ("The misprint “wrong-sign” is not applied to this figure.", "помилку «wrong-sign» до"),
        ("Mark M, the midpoint of A and B.", "Позначте M — середину між A і B."),
        ("M_{min}(0.05)", "M_{min}(0,05)"),
        ("the force polygon", "the force polygon"),
    ],
)
def test_recorded_words_of_the_engine(english, ukrainian):
    with translating(catalogue_for("uk")):
        assert ukrainian in translated(english)


def test_a_choice_of_points_is_refused_in_words_that_can_be_translated():
    s = Sketch()
    circles = [s.circle(s.point(name, x, 0), radius=5.5) for name, x in (("O", 0), ("P", 4))]
    with pytest.raises(geomkit.ConstructionError) as refusal:
        s.meet("T", *circles)
    with translating(catalogue_for("uk")):
        words = translated(str(refusal.value))
    assert "оло з центром у O (радіус 5,5 мм) і коло з центром у P" in words
    assert re.search("за допомогою left_of, .* або index", words)
