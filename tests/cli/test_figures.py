"""geomkit figures, steps and export."""

import html
import re
from urllib.parse import unquote

import pypdf
import pytest

from geomkit import Erratum, Figure, Input, Method, Plate, Plot
from geomkit.methods import shelf, targets
from geomkit.sweep import pool
from tests.cli.drawing_support import TANGENT, contents, geomkit, script
from tests.drawing.measure import labels, problems


def construct(inputs):
    s = inputs.sketch("Apex")
    A, B = s.point("A", 0, 0), s.point("B", 40, 0)
    with s.step("Strike two arcs"):
        r = s["reach"] * {"doubled": 2, "tenth": 0.1}.get(inputs.as_printed, 1)
        arcs = s.compass(A, radius=r), s.compass(B, radius=r)
    with s.step("They meet at C"):
        s.result("height", s.meet("C", *arcs, left_of=(A, B)).y, unit="mm")
    return s


def method(name, extra):
    return Method(
        name,
        title=f"The {name} method",
        source="Nobody (2000)",
        inputs=[Input("reach", 25, unit="mm", symbol="r"), Input(extra, 1)],
        construct=construct,
        figures=[
            Figure("fig-01", "A plot", lambda i: Plate(Plot(x="x").curve([0, 1], [0, i["reach"]]))),
            Figure("fig-03", "The apex", lambda inputs: Plate(construct(inputs))),
        ],
        main_figure="fig-03",
        missing={"fig-02": "Its data are lost."},
        errata=[
            Erratum(each, place="step 1", printed=f"a {each} radius", correct="r", runnable=True)
            for each in ("doubled", "tenth")
        ],
    )


@pytest.fixture
def methods(monkeypatch):
    installed = {"apex": method("apex", "one"), "other": method("other", "two")}
    monkeypatch.setattr(targets, "method_names", lambda: list(installed))
    monkeypatch.setattr(targets, "method", installed.__getitem__)
    monkeypatch.setattr(shelf, "method_names", lambda: [shelf.SHELF])  # which leaves no worked problems
    monkeypatch.setattr(pool, "cores", lambda: 1)  # another process may not see these methods


def words(svg):
    return " ".join(text for text, _ in labels(svg))


def gallery_text(folder):
    page = (folder / "index.html").read_text("utf-8")
    for link in re.findall(r'(?:href|src)="(?!#|data:)([^"]+)"', page):
        assert (folder / unquote(link)).is_file(), link
    return html.unescape(re.sub(r"<(script|style).*?</\1>|<[^>]+>", "", page, flags=re.S)).replace(
        "\xa0", " "
    )


def test_users_files_are_drawn_side_by_side_in_every_format(tmp_path, capsys):
    files = script(tmp_path), script(tmp_path, name="a #2")
    assert geomkit("figures", *files, "--out", tmp_path / "out", "--format", "pdf,png,tikz,dxf,SVG") == 0
    own = {name for name in contents(tmp_path / "out") if name.startswith("tangent")}
    assert own == {
        *(f"tangent.{suffix}" for suffix in ("svg", "pdf", "png", "tikz", "dxf")),
        *(f"tangent/{name}" for name in ("preview.svg", "step-01.svg", "step-02.svg")),
        *("tangent/steps.html", "tangent/index.html"),
    }
    assert gallery_text(tmp_path / "out").count("2 steps") == 2
    assert "[2/2]" in capsys.readouterr().err


def test_redrawing_one_figure_keeps_the_rest_listed(tmp_path, methods):
    assert geomkit("figures", "--out", tmp_path, "--set", "two=5") == 0
    assert geomkit("figures", "apex/fig-03", "--out", tmp_path, "--set", "reach=3cm", "--format", "tikz") == 0
    text = gallery_text(tmp_path)
    assert [text.count(each) for each in ("Fig. 1. A plot", "Fig. 3. The apex", "Its data are lost.")] == [
        2
    ] * 3
    assert [text.count(each) for each in ("Given: r = 30 mm", "two = 5", "Assumed: r = 25 mm")] == [1, 1, 3]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--set", "three=1"], "Unknown input 'three'"),
        (["--set", "reach=far"], "reach"),
        (["--format", "jpg"], "--format takes"),
        (["--width", "wide"], "width"),
        (["--style", "absent.toml"], "no style file"),
        (["apex", "apex/fig-02"], "data are lost"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, methods, capsys, arguments, message):
    assert geomkit("figures", *arguments, "--out", tmp_path / "out") == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_folder_in_the_way_stops_it_before_the_first_file(tmp_path, methods):
    (tmp_path / "other" / "fig-01.svg").mkdir(parents=True)
    assert geomkit("figures", "--out", tmp_path) == 2
    assert contents(tmp_path) == {}


def test_a_failure_is_drawn_clear_of_earlier_output_and_goes_with_the_next_success(tmp_path, methods, capsys):
    geomkit("figures", "apex", "--out", tmp_path)
    before = contents(tmp_path)
    assert geomkit("figures", "apex/fig-03", "--out", tmp_path, "--set", "reach=15") == 2
    assert "by 10 mm" in capsys.readouterr().err
    after = contents(tmp_path)
    assert {name: data for name, data in after.items() if "/failed/" not in name} == before
    assert "gap = 10 mm" in words(after["apex/fig-03/failed/step-02.svg"])
    geomkit("figures", "apex", "--out", tmp_path)
    assert contents(tmp_path) == before


def test_an_impossible_figure_leaves_the_others_drawn(tmp_path, methods, capsys):
    assert geomkit("figures", "--out", tmp_path, "--set", "reach=15") == 2
    assert "2 of 4 figures can't be drawn.\napex/fig-03, other/fig-03: Step 2" in capsys.readouterr().err
    assert {"apex/fig-01.svg", "other/fig-01.svg"} == {
        name for name in contents(tmp_path) if name.count("/") == 1
    }
    text = gallery_text(tmp_path)
    assert "2 figures" in text and "apex/fig-03 is not drawn" in text
    assert [text.count(each) for each in ("by 10 mm", "Steps up to the failure")] == [2, 2]
    assert geomkit("figures", "--out", tmp_path) == 0
    assert "failure" not in gallery_text(tmp_path)


def test_the_gallery_says_that_a_failed_figures_drawing_is_an_earlier_one(tmp_path, methods):
    geomkit("figures", "apex", "--out", tmp_path)
    before = contents(tmp_path)
    for _ in range(2):
        assert geomkit("figures", "apex", "--out", tmp_path, "--set", "reach=15") == 2
    assert contents(tmp_path)["apex/fig-03.svg"] == before["apex/fig-03.svg"]
    text = gallery_text(tmp_path)
    assert [text.count(each) for each in ("an earlier drawing", "r = 25 mm", "r = 15 mm")] == [1, 1, 1]
    geomkit("figures", "apex", "--out", tmp_path)
    assert contents(tmp_path) == before


def test_a_broken_file_leaves_the_others_drawn(tmp_path, capsys):
    files = script(tmp_path, "1 / 0", name="broken"), script(tmp_path)
    assert geomkit("figures", *files, "--out", tmp_path / "out") == 2
    assert "ZeroDivisionError" in capsys.readouterr().err
    assert "broken is not drawn" in gallery_text(tmp_path / "out")
    assert (tmp_path / "out" / "tangent.svg").exists()


def test_a_users_failing_file_is_drawn_too(tmp_path):
    file = script(tmp_path, TANGENT.replace('"R", 30', '"R", 130'))
    assert geomkit("steps", file, "--out", tmp_path / "out") == 2
    assert set(contents(tmp_path / "out")) == {"step-01.svg", "step-02.svg", "index.html"}
    assert "Step 2" in gallery_text(tmp_path / "out")


@pytest.mark.parametrize("command", ["figures", "steps"])
def test_files_of_others_are_left_alone(tmp_path, command):
    theirs = {"index.html": b"mine", "step-07.svg": b"<svg/>", "failed/step-01.svg": b"<svg/>"}
    (tmp_path / "out" / "failed").mkdir(parents=True)
    for name, data in theirs.items():
        (tmp_path / "out" / name).write_bytes(data)
    assert geomkit(command, script(tmp_path), "--out", tmp_path / "out") == 0
    assert contents(tmp_path / "out").items() >= theirs.items()
    assert (tmp_path / "out" / "index-geomkit.html").exists()


def test_a_refuted_claim_is_drawn_and_exits_1(tmp_path, capsys):
    file = script(tmp_path, TANGENT + 's.claim("T is <b>far</b>", T.x > 50)')
    assert geomkit("figures", file, "--out", tmp_path) == 1
    assert "Refuted: T is <b>far</b>" in gallery_text(tmp_path)
    assert "refuted in tangent" in capsys.readouterr().err


def test_slides_are_of_one_landscape_size(tmp_path):
    assert geomkit("steps", script(tmp_path), "--out", tmp_path, "--format", "pdf") == 0
    first, second = pypdf.PdfReader(tmp_path / "steps.pdf").pages
    assert first.mediabox == second.mediabox
    assert first.mediabox.width > 1.3 * first.mediabox.height
    assert "It cuts the wheel" in second.extract_text()


@pytest.mark.parametrize("width", [170, 85])
def test_as_printed_shows_both_constructions_and_both_results(tmp_path, methods, width):
    assert (
        geomkit("export", "apex", "--as-printed", "doubled", "--width", width, "--out", tmp_path / "a.svg")
        == 0
    )
    svg = (tmp_path / "a.svg").read_bytes()
    assert re.search("As printed.*Corrected.*a doubled radius.*height 45.8258 15 mm", words(svg))
    assert problems(svg) == []


def test_as_printed_never_replaces_the_right_figure(tmp_path, methods):
    geomkit("figures", "apex", "--out", tmp_path)
    before = contents(tmp_path / "apex")
    assert geomkit("figures", "apex", "--as-printed", "doubled", "--out", tmp_path) == 0
    assert geomkit("figures", "apex", "--as-printed", "tenth", "--out", tmp_path) == 2
    assert geomkit("export", "apex", "--as-printed", "tenth", "--out", tmp_path / "apex" / "fig-03.svg") == 2
    after = contents(tmp_path / "apex")
    assert after.items() >= before.items()
    assert "fig-03-as-printed-doubled.svg" in after
    assert "As printed, it fails" in words(after["fig-03-as-printed-tenth/as-printed.svg"])


def test_export_takes_its_format_from_the_suffix(tmp_path, capsys):
    for name, start in {"t.PDF": b"%PDF", "t.json": b"{", "t.html": b"<!", "t.ggb": b"PK"}.items():
        assert geomkit("export", script(tmp_path), "--out", tmp_path / name) == 0
        assert (tmp_path / name).read_bytes().startswith(start)
    assert geomkit("export", script(tmp_path), "--out", tmp_path / "t.jpg") == 2
    assert "names no format" in capsys.readouterr().err
