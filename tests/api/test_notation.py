"""A style's labels give one notation in every output."""

import re
from html import unescape

import pytest

import geomkit
from geomkit import (
    Erratum,
    Figure,
    Flowchart,
    Input,
    InputError,
    Method,
    Plate,
    Plot,
    Vector,
    distance,
    equal,
)
from geomkit.text.symbols import FENCE
from tests.formats.pdf_text import letters_of, pages_of, text_of

# Each old symbol has a letter that no word has, but K2, which is also the new name of another point.
STYLE = """
[labels]
"μ" = "ж_k"
"ξ" = "ю"
phi1 = "ф1"
"K(0.2)" = "K2"
K2 = "Q"
"Λ_forward" = "M_в"
"Ω" = "W"
"""
OLD = re.compile(rf"[μξφΛΩ{FENCE}]|phi|K\(0|\\u(03bc|03be|03c6|039b|03a9|2063)")


def construct(inputs):
    s = inputs.sketch("A bar for μ")
    O, K = s.point("O", 0, 0, fixed=True), s.point("K(0.2)", 60, 0, fixed=True)
    with s.step("Draw OK(0.2).", why="It is the base of φ₁."):
        s.style(s.segment(O, K), legend="the base of phi1")
    with s.step(
        "Raise φ1 over K(0.2), and K2.", formula="ξ = 100μ", why="K(0.2)phi1 is ξ.", cites="(1), for μ"
    ):
        phi = s.point("phi1", 60, 100 * s["friction"])
        s.segment(phi, s.midpoint("K2", O, phi))
        s.compass(O, through=phi)
        s.mark.dimension(K, phi, "ξ")
        s.mark.remark("Here μ is small.")
        s.force("Ω", phi, 10, Vector(1, 0))
        s.claim("Oφ₁ is twice K2φ₁", equal(distance(O, phi), 2 * distance(s["K2"], phi)))
        s.result("Λ_forward", distance(O, phi) * (2 if inputs.as_printed else 1), unit="mm")
    return s


def charts(inputs):
    plot = Plot(x="μ", y=("Λ_forward", "mm"), title="ξ against μ")
    plot.curve([0, 1], [0, 1], label="μ²").curve([0, 1], [1, 0], legend="at φ1")
    return Plate(plot, Flowchart.of(construct(inputs)))


@pytest.fixture
def bar(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "paper.toml").write_text(STYLE, "utf-8")
    return Method(
        "bar",
        title="A bar",
        source="",
        inputs=[Input("friction", 0.3, symbol="μ", about="the slope of OK(0.2) at phi1")],
        construct=construct,
        figures=[
            Figure("fig-01", "From K(0.2) to K2.", lambda inputs: Plate(construct(inputs))),
            Figure("fig-02", "Charts of μ.", charts),
        ],
        main_figure="fig-01",
        styles={"paper": tmp_path / "paper.toml"},
        errata=[Erratum("twice", place="(2)", printed="2", correct="1", runnable=True)],
    )


def lettering(*files):
    found = (re.findall('aria-label="([^"]*)"', file.read_text("utf-8")) for file in files)
    return unescape(" ".join(text for texts in found for text in texts))


def test_plates_sheets_and_charts(bar, tmp_path):
    geomkit.write_figures(bar, "out", style="paper")
    text = lettering(*tmp_path.rglob("*.svg"))
    assert not OLD.findall(text)
    for wanted in (
        "From K₂ to Q.",
        "ж_k = 0.3",
        "Raise ф₁ over K₂, and Q.",
        "K₂ф₁ is ю",
        "Oф₁ is twice Qф₁",
        "ж_k²",
    ):
        assert wanted in text


def test_the_lesson(bar):
    page = geomkit.export(bar, "bar.html", style="paper").path.read_text("utf-8")
    data = page[page.index('"scenes":') :].partition("</script>")[0]
    # A command knows things by their names, and an object its row of the legend by its key.
    assert not OLD.findall(re.sub('"(name|key)":"[^"]*"', "", data))
    title = re.search(r'"title":(\[.*?\]),"caption"', data)[1]
    assert re.findall('"([KQ])"', title) == ["K", "Q"]


def test_the_worksheet(bar):
    written = geomkit.write_worksheet(bar, "bar.pdf", style="paper", variants=2)
    text = letters_of(*pages_of(written.path))
    assert not OLD.findall(text)
    assert "Mв" in text


def test_a_sweeps_plot_and_a_comparison(bar, tmp_path):
    geomkit.write_sweep(bar, "rows.csv", vary={"friction": "0.1:0.3:3"}, plot="plot.svg", style="paper")
    geomkit.export(bar, "both.svg", as_printed="twice", style="paper")
    for name in ("plot.svg", "both.svg"):
        assert not OLD.findall(text := lettering(tmp_path / name))
        assert "M_в" in text


def test_one_figures_section_may_name_a_symbol_but_not_a_slip(bar, tmp_path):
    (style := tmp_path / "mine.toml").write_text('[figures.fig-01.labels]\n"ξ" = "ю"\n"φ₁" = "Z"', "utf-8")
    assert "K(0.2)Z is ю" in lettering(*geomkit.write_steps(bar, style=style).files[:-1])
    sheet = pages_of(geomkit.write_worksheet(bar, "bar.pdf", style=style).path)
    assert "Raise Z" in text_of(*sheet)
    style.write_text('[figures.fig-01.labels]\nphi2 = "Z"', "utf-8")
    with pytest.raises(InputError, match="Unknown object 'phi2'"):
        geomkit.export(bar, "bar.svg", style=style)


def test_a_point_is_renamed_in_sentences_that_call_it_by_its_label(tmp_path):
    s = geomkit.Sketch()
    with s.step("Draw AB."):
        s.segment(s.point("A", 0, 0), far := s.point("far end", 40, 0))
    s.style(far, label="B")
    Plate(s, title="The bar AB").label("far end", "Z").save(tmp_path / "bar.svg")
    assert "The bar AZ" in lettering(tmp_path / "bar.svg")


def test_a_worksheets_own_formulas_take_an_expression_as_a_label(tmp_path):
    s = geomkit.Sketch()
    O, radius = s.point("O", 0, 0), s.param("R", 60, unit="mm")
    with s.step("Draw a circle."):
        s.circle(O, radius=radius / 3)
    (style := tmp_path / "mine.toml").write_text('[labels]\nR = "D0/2"', "utf-8")
    page = pages_of(geomkit.write_worksheet(s, tmp_path / "a.pdf", style=style).path)[0]
    assert "radius=D0/23" in letters_of(page)  # D₀/2 over 3


def test_a_point_is_renamed_in_dimensions_results_and_subscripts(tmp_path):
    s = geomkit.Sketch()
    with s.step("Measure the moment M_S."):
        D, S = s.point("D", 0, 0), s.point("S", s.param("offset", 40, unit="mm", symbol="DS"), 0)
        s.mark.dimension(D, S, "DS")
        s.calculate("M_S", 2 * s["offset"], unit="mm")
        s.result("DS_max", 50, unit="mm")
    text = lettering(*Plate(s).label("S", "Z").save_steps(tmp_path))
    assert not re.findall(r"S(?!tep)", text)
    for wanted in ("DZ = 40", "moment M_Z", "M_Z = 2·DZ", "DZ_max = 50"):
        assert wanted in text.replace("\xa0", " ")


@pytest.mark.slow
def test_a_superscript_in_every_output(tmp_path):
    s = geomkit.Sketch()
    with s.step("Draw a_B^n."):
        s.style(s.segment(s.point("A", 0, 0), s.point("B", 40, 0)), label="a^t_{BA}")
        s.calculate("next", 2 * s.param("x", 3, symbol="x^{n+1}"), symbol="a_B^n")
    assert "$a^{t}_{BA}$" in geomkit.export(s, tmp_path / "a.tikz").path.read_text("utf-8")
    assert '{"tag":"sup","parts":[{"tag":"i","parts":["n"]}]}' in s.lesson()._page
    report = geomkit.write_report(s, tmp_path / "a.html").path.read_text("utf-8")
    assert "<sub><i>B</i></sub><sup><i>n</i></sup>" in report
    assert "<msubsup><mi>a</mi><mi>B</mi><mi>n</mi></msubsup>" in report
    assert "^" not in re.sub("<(svg|style).*?</\\1>", "", report, flags=re.S)
