"""What a report holds, for each kind of target, and what its command refuses."""

import json
import re
import shlex
from dataclasses import replace
from pathlib import Path

import pytest

import geomkit
from geomkit import Cell, Erratum, Figure, Plate, Sketch, View
from geomkit.record.record import record_of
from tests.cli.drawing_support import TANGENT, script
from tests.cli.drawing_support import geomkit as command
from tests.formats.geogebra.support import document, expression, packed, slider
from tests.lesson.conftest import browser  # noqa: F401 (a fixture)
from tests.publish.report.reading import words_in, words_of
from tests.publish.report.test_arithmetic import check_data
from tests.publish.report.test_sensitivity import beam

MARKUP = '</p><script>alert("&amp;")</script><img src=//x>'


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def in_order(words, *parts):
    assert re.search(".*".join(map(re.escape, parts)), words), [part for part in parts if part not in words]


def scattered():
    s = Sketch("Scattered")
    d = s.calculate("d", 2 * s.param("R", 30, unit="mm"), unit="mm")
    with s.step("Mark the ends.", why="They are given.", cites="Fig. 2"):
        A, B = s.point("A", 0, 0), s.point("B", d, 0)
        e = s.calculate("e", d / 3, unit="mm", about="a third", cites="(4)")
    s.result("ends", [d, e], unit="mm")
    with s.step("Halve AB."):
        M = s.midpoint("M", A, B)
        s.claim("the halves are equal", geomkit.equal(geomkit.distance(A, M), s["R"]))
    s.calculate("f", d + e, unit="mm")
    s.claim("it is short", d < 50)
    s.warn_if(d > 50, "it is {} long", d)
    return s


def test_what_is_made_outside_the_steps_stands_where_it_was_made(tmp_path):
    in_order(
        words_of(scattered(), tmp_path),
        "1 is refuted", "Inputs", "Before step 1 d =2R", "Step 1. Mark the ends.", "Why: They are given.",
        "Source: Fig. 2", "=20 mm a third; (4)", "Before step 2 Result: ends = 60 mm, 20 mm.", "Step 2.",
        "the halves are equal 30 mm = 30 mm proved", "After step 2 f =d+e =60+20 =80 mm", "it is short",
        "refuted", "Warnings it is 60 long", "Results", "Sensitivity",
        "from an object that a Python program gave",
    )  # fmt: skip


def test_the_data_has_the_promised_shape():
    first, second = geomkit.report(scattered())["steps"]
    assert (
        first.items()
        >= {"number": 1, "caption": "Mark the ends.", "why": "They are given.", "cites": "Fig. 2"}.items()
    )
    line = {"name": "e", "formula": "d / 3", "values": {"d": 60}, "value": 20, "unit": "mm", "cites": "(4)"}
    assert first["lines"][1].items() >= line.items()
    assert [(line["name"], line["in_step"]) for line in first["lines"]] == [("d", False), ("e", True)]
    assert [set(move) for move in second["moves"]] == [{"tool", "text"}]
    claim = {"text": "the halves are equal", "verdict": "proved", "by_construction": False}
    assert second["claims"][0].items() >= claim.items()


def test_the_sketch_is_left_as_it_was():
    s = beam().sketch()
    before = list(record_of(s).log)
    geomkit.write_report(s, "beam.html")
    assert record_of(s).log == before


def test_keys_are_unique_identifiers_whatever_the_symbols():
    s = Sketch()
    A, total = s.point("A", 1, 2), s.param("pi", 3)
    for name, symbol in enumerate(
        ["x", "x", "x_2", "K(0.4)", "sin", "2nd", "q′", "∠ABC", "A_x", "+", "lambda", "a₁"]
    ):
        total = s.calculate(f"line {name}", total * 2 + A.x, symbol=symbol)
    lines = check_data(geomkit.report(s))
    assert [line["name"] for line in lines[:4]] == ["x", "x_3", "x_2", "K_0_4"]
    assert lines[3]["symbol"] == "K(0.4)"
    assert lines[6]["name"] == "q_prime"
    assert [eval(line["formula"], {}, line["values"]) for line in lines] == [line["value"] for line in lines]


def test_an_undefined_number_is_null_and_has_a_warning(capsys, tmp_path):
    source = (
        TANGENT
        + "from geomkit import sqrt\nprint('hello')\ns.calculate('next', s.calculate('bad', sqrt(-R)) + 1)"
    )
    assert command("report", script(tmp_path, source), "--json") == 0
    data = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert [line["value"] for line in data["steps"][-1]["lines"][-2:]] == [None, None]
    assert data["steps"][-1]["lines"][-1]["values"] == {"bad": None}
    assert "bad is not finite" in data["warnings"][0]


def test_a_plate_has_all_its_sketches_even_those_without_sheets(tmp_path):
    first, second = scattered(), scattered().at(R=10)
    plate = Plate(View(first, steps=[2]), View(second, steps=[]))
    data = geomkit.report(plate)
    assert [given["value"] for given in data["inputs"] if given["name"] == "R"] == [30, 10]
    assert [line["value"] for line in check_data(data)] == pytest.approx([60, 20, 80, 20, 20 / 3, 80 / 3])
    in_order(words_of(plate, tmp_path), "=80 mm", "=26.67 mm")


def test_a_long_table_of_results_does_not_repeat_the_solution(tmp_path):
    s = Sketch()
    x = s.param("x", 1)
    for count in range(13):
        x = s.calculate(f"x{count}", 2 * x)
    s.result("pair", [x, x])
    assert "Results result value pair 8192, 8192 The solution works out 13 more" in words_of(s, tmp_path)


def test_a_method_is_worked_in_full_whatever_its_main_figure_shows():
    def only_a_point(_):
        s = Sketch()
        s.point("Z", 0, 0)
        return Plate(s)

    method = replace(beam(), figures=[Figure("fig-01", "A point.", only_a_point)])
    assert [result["name"] for result in geomkit.report(method)["results"]] == ["M", "overhang"]


def test_saved_geogebra_and_jgex_files(tmp_path):
    scattered().save("saved.json")
    with pytest.warns(geomkit.GeomkitWarning, match="60 long"):
        assert geomkit.report("saved.json")["steps"] == geomkit.report(scattered())["steps"]
    numbers = packed(
        tmp_path / "numbers.ggb", document(slider("r", 1, 0, 2), expression("twice", "2r", "numeric"))
    )
    assert "twice =2r =2×1 =2" in words_of(numbers, tmp_path)
    Path("problems.txt").write_text("halves\na b = segment a b; m = midpoint a b ? cong m a m b")
    words = words_of("problems.txt", tmp_path, problem="halves")
    in_order(
        words,
        "whether this holds:",
        "The solution has 1 check",
        "geomkit report problems.txt --problem halves --out",
    )


def test_the_command_at_its_end_writes_the_same_file(tmp_path):
    script(tmp_path, name="it's mine")
    Path("my values.toml").write_text("R = 40")
    given = ["it's mine.py", "--params", "my values.toml", "--set", "P.x=12 cm", "--mono", "--width", "120mm"]
    assert command("report", *given, "--out", tmp_path / "deep" / "first.html") == 0
    page = (tmp_path / "deep" / "first.html").read_text("utf-8")
    assert str(tmp_path) not in page
    in_order(words_in(page), "R 40 mm given in my values.toml", "P.x 120 mm given")
    assert command(*shlex.split(words_in(page).partition("writes it again:")[2])[1:]) == 0
    assert Path("report.html").read_text("utf-8") == page


def test_a_paper_has_its_print_beside_ours(tmp_path):
    def cells():
        for row in range(40):
            yield Cell(
                table="2",
                row=f"row {row}",
                column="T",
                printed="1.0",
                recomputed=1 + (row == 7),
                tolerance=0.05,
            )

    def construct(inputs):
        s = beam().construct(inputs)
        s.result("sag", s["span"] * (2 if inputs.as_printed else 1))
        return s

    errata = [
        Erratum("aside", place="p. 3", printed="one way", correct="the other", kind="reading"),
        Erratum("twice", place="(2)", printed="double", correct="single", evidence="Units.", runnable=True),
    ]
    method = replace(
        beam(),
        source="An Author (2020)",
        about="Find the sag.",
        construct=construct,
        printed=cells,
        errata=errata,
    )
    words = words_of(method, tmp_path, as_printed="twice")
    in_order(
        words, "An Author (2020) Find the sag.",
        "with the misprint “twice” left in", "as printed corrected", "sag 8 4",
        "follow the inputs of this report", "39 agree", "Table 2, row 7, T 1.0 2 unexplained",
        "Misprints", "which this report follows as printed double single. Units.",
        "Our readings", "the other",
    )  # fmt: skip
    assert "row 8" not in words


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--out", "report.svg"], "There are: .pdf, .html, .tex, .docx."),
        ([], "Give --out FILE"),
        (["--out", "old.html", "--set", "Q=1"], "Unknown input 'Q'"),
        (["--out", "old.html", "--set", "R=150"], "Step 2"),
        (["--json", "--set", "R=150"], "Step 2"),
        (["--out", "old.html", "--width", "3mm"], "The width must be"),
        (["--out", "old.html", "--style", "old.html"], "which is an input"),
    ],
)
def test_a_refusal_writes_nothing(options, said, tmp_path, capsys):
    Path("old.html").write_text("# old")
    assert command("report", script(tmp_path), *options) == 2
    out, err = capsys.readouterr()
    assert (out, said in err) == ("", True), err
    assert sorted(path.name for path in tmp_path.glob("*.*")) == ["old.html", "tangent.py"]
    assert Path("old.html").read_text() == "# old"


@pytest.mark.parametrize("output", [["--json"], ["--out", "report.html"]])
def test_a_refuted_claim_exits_with_1(output, tmp_path):
    assert command("report", script(tmp_path, TANGENT + "s.claim('small', R < 1)"), *output) == 1


@pytest.mark.slow
def test_in_a_browser_markup_stays_text_and_nothing_loads_or_overflows(browser):  # noqa: F811
    s = Sketch(MARKUP)
    x = s.param("x", 1 / 3, about=MARKUP)
    with s.step(MARKUP, why=MARKUP, cites=MARKUP):
        s.style(s.point("A", x, 0), label=MARKUP)
        s.calculate(MARKUP, sum(x / (x + n) for n in range(1, 12)), about=MARKUP, cites=MARKUP)
        s.claim(MARKUP, x > 0)
    path, requests = geomkit.write_report(s, "report.html").path.resolve(), []
    page = browser.new_page(viewport={"width": 390, "height": 800})
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: requests.append(message.text))
    page.goto(path.as_uri())
    assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
    assert page.locator("script, img").count() == 0
    assert page.inner_text("h1") == page.title() == MARKUP
    assert page.inner_text("main").count(MARKUP) >= 7
    assert page.evaluate("document.fonts.ready.then((fonts) => [...fonts].map((font) => font.status))") == [
        "loaded"
    ]
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    page.close()


@pytest.mark.slow
def test_the_gallery_links_a_methods_report_while_it_is_there():
    link = '<a class="report" href="beam/report.html">'
    written = geomkit.write_figures(beam(), "figures")
    assert written.path.read_text("utf-8").count(link) == 1
    assert Path("figures/beam/report.html") in written.files
    way_back = b'<nav><a href="../index.html#beam">All figures</a></nav>\n'
    assert (
        Path("figures/beam/report.html").read_bytes().replace(way_back, b"")
        == geomkit.write_report(beam(), "a.html").path.read_bytes()
    )
    assert link in geomkit.write_figures(scattered(), "figures").path.read_text("utf-8")
    Path("figures/beam/report.html").unlink()
    assert link not in geomkit.write_figures(scattered(), "figures").path.read_text("utf-8")


def test_run_leads_with_the_key_results(capsys):
    assert command("run", "ball-ramp-brake") == 0
    lead = capsys.readouterr().out.partition("Steps")[0].partition("Key results")[2]
    assert re.findall(r"^(\w+) +-?\d", lead, re.MULTILINE) == list(
        geomkit.method("ball-ramp-brake").key_results
    )
