"""A reader's actions, in a real browser."""

import shlex
from xml.etree import ElementTree

import pytest

import geomkit
from geomkit import Sketch, equal
from geomkit.api.artwork import artwork_of
from geomkit.cli import main
from geomkit.methods.registry import method_names
from tests.lesson import sketches
from tests.lesson.browser import PHONE


@pytest.fixture(scope="module")
def tangent(tmp_path_factory):
    path = tmp_path_factory.mktemp("lesson") / "tangent.html"
    sketches.tangent_from_a_point().save(path)
    return path


def test_steps_turn_by_link_button_key_and_list(read, tangent):
    reader = read(tangent, "#step=1")
    assert reader.text("#sentence") == "Draw the circle on OP as diameter"
    assert reader.drawn("M").is_visible() and not reader.drawn("T").is_visible()
    reader.page.click("#next")
    assert reader.drawn("T").is_visible()
    assert "PT touches the wheel proved" in reader.text("#claims")
    reader.press("ArrowRight")
    assert reader.text("#position") == "Step 3 of 3"
    reader.press("End", "ArrowLeft", "ArrowLeft")
    reader.page.wait_for_url("**#step=2")
    reader.page.click("#tab-steps")
    reader.page.click("#step-list li:first-child > button")
    assert reader.text("#position") == "Step 1 of 3"


def test_an_impossible_step_says_why_and_recovers(read, tangent):
    reader = read(tangent)
    figure = reader.page.inner_html("#figure .pane > [data-name=T]")
    reader.page.focus("[type=range][name=R]")
    reader.press("End")
    assert reader.text("#alerts") == "Step 2 is impossible: the wheel misses the thales by 7 mm"
    assert reader.drawn("M").is_visible() and not reader.drawn("T").is_visible()
    assert reader.results() == {"PT": "—"}
    reader.press("Home")
    assert reader.text("#warnings") == "a wheel of 0 mm is too small"
    reader.type(R=5)
    assert reader.text("#alerts") == reader.text("#warnings") == ""
    assert reader.results() == {"PT": "12\xa0mm"}
    assert reader.page.inner_html("#figure .pane > [data-name=T]") == figure
    for typed, problem in (("21", "Must be from 0 to 20 mm."), ("1/0", "Type a number")):
        reader.page.fill("[type=text][name=R]", typed)
        reader.press("Enter")
        assert problem in reader.text("#controls")
        assert reader.results() == {"PT": "12\xa0mm"}


def test_compass_strokes_that_miss_are_drawn_whole(read):
    s = Sketch()
    A, B, r = s.point("A", 0, 0), s.point("B", 8, 0), s.param("r", 5)
    with s.step("Strike two arcs"):
        s.meet("C", s.compass(A, radius=r, name="a"), s.compass(B, radius=5), left_of=(A, B))
    reader = read(s, "#set.r=2")
    assert "misses the arc about B (radius 5 mm) by 1 mm" in reader.text("#alerts")
    diameter = (reader.pixel("B")[0] - reader.pixel("A")[0]) / 2
    assert reader.drawn("a").bounding_box()["width"] > diameter / 2  # the frame cuts its far side


def test_nothing_is_called_proved_at_other_values(read, tangent):
    reader = read(tangent, "#step=2&set.R=6")
    assert reader.page.locator("#claims li").all_text_contents() == [
        "PT touches the wheel holds in floats distance from the centre 6\xa0mm = radius 6\xa0mm",
        "PT = 12 fails in floats, by 0.4674 11.53\xa0mm ≠ 12\xa0mm",
    ]
    reader.press("End")
    assert "proved" not in reader.page.inner_text("body")
    reader.page.emulate_media(media="print")
    reader.page.wait_for_selector("#record h1")
    record = reader.page.inner_text("body")
    assert "proved" not in record and "Copy command" not in record
    for expected in ("geomkit 0.", "6\xa0mm", "Measure PT", "holds in floats", "11.5326"):
        assert expected in record
    reader.page.emulate_media(media="screen")
    reader.page.click("#reset")
    assert "2 proved" in reader.text("#claims")


def test_dragging_pointing_zooming_and_saving(read, tangent):
    reader = read(tangent)
    mouse, (x, y), (left, _) = reader.page.mouse, reader.pixel("P"), reader.pixel("O")
    millimetre = (x - left) / 13
    mouse.move(x, y)
    mouse.down()
    mouse.move(x - 3 * millimetre, y - 2 * millimetre, steps=3)
    mouse.up()
    assert reader.points()["P"] == pytest.approx([10, 2], abs=0.05)
    reader.type(**{"P.x": 12, "P.y": 5, "R": 12})
    assert reader.page.locator('#figure [aria-label="t = 5 mm"]').count() == 1

    mouse.move(*reader.pixel("M"))
    assert "the midpoint of O and P" in reader.text("#card")
    assert "x = 6 mm, y = 2.5 mm" in reader.text("#card")
    assert [reader.drawn(name).get_attribute("opacity") for name in "OPT"] == [None, None, "0.3"]

    before = reader.pixel("M"), reader.pixel("O")
    mouse.wheel(0, -100)
    reader.page.wait_for_selector("#fit[aria-disabled=false]")
    assert reader.pixel("M") == pytest.approx(before[0], abs=1)
    assert reader.pixel("O")[0] < before[1][0] - 10
    reader.page.click("#fit")
    assert reader.pixel("O") == pytest.approx(before[1])

    with reader.page.expect_download() as download:
        reader.page.click("#save")
    saved = ElementTree.parse(download.value.path()).getroot()
    assert {"O", "P", "T", "wheel"} <= {each.get("data-name") for each in saved.iter()}


@pytest.mark.slow
def test_a_detail_keeps_its_points_in_sight_however_far_they_go(read):
    s = Sketch()
    x, gap = s.param("x", 10), s.param("gap", 0.01)
    A, B = s.point("A", x, 0), s.point("B", x + gap, 0)
    s.polygon(A, s.point("C", 100, 0, fixed=True), s.point("D", 0, 80, fixed=True))
    s.mark.detail(A, B)
    reader = read(s)
    reader.type(x=50, gap=20)
    detail = reader.page.locator("#figure .pane").nth(1)
    assert [detail.locator(f'[aria-label="{name}"]').is_visible() for name in "AB"] == [True, True]


@pytest.mark.slow
def test_the_instruments_move_unless_motion_is_reduced(read, tangent):
    reader = read(tangent, reduced_motion="no-preference")
    reader.page.clock.install()
    reader.page.clock.pause_at("2100-01-01")
    reader.press("Space")
    reader.page.clock.run_for(800)
    assert reader.page.locator("#figure .compass").count() == 1
    reader.page.clock.run_for(2700)
    assert reader.text("#position") == "Step 2 of 3"
    assert reader.page.locator("#figure .ruler").count() == 1
    reader.press("Space")
    reader.page.emulate_media(reduced_motion="reduce")
    reader.press("End", "ArrowRight")
    assert reader.drawn("thales").is_visible()
    assert reader.page.locator("#figure .compass").count() == 0


@pytest.mark.slow
def test_on_a_phone_nothing_overflows_and_the_figure_stays_by_the_sliders(read, tangent):
    reader = read(tangent, **PHONE)
    assert reader.page.evaluate("document.documentElement.scrollWidth") == 390
    reader.page.touchscreen.tap(*reader.pixel("T"))
    assert "a common point of the wheel and the thales" in reader.text("#card")
    reader.page.locator("#result-rows").scroll_into_view_if_needed()
    assert reader.page.locator("#figure").bounding_box()["y"] >= 0


def test_markup_stays_text(read):
    text = '</script><img src=x onerror=alert(1)><!-- $data & "so" \0' + "7\0"
    s = Sketch(text, unit="<b>")
    with s.step(text, formula=text):
        P = s.point("<i>", s.param("</title>", 1, about=text), 2)
        s.segment(P, s.point("Q", 5, 5))
        s.claim(text, equal(1, 1))
    s.result("<u>", P.x, unit="</td>")
    reader = read(s, "#step=1")
    reader.press(".")
    for place in ("title", "#title", "#sentence", "#claims", "#notes", "#controls", "#step-list"):
        assert '</script><img src=x onerror=alert(1)><!-- $data & "so"' in reader.text(place)
    assert reader.results() == {"<u>": "1\xa0</td>"}
    assert reader.page.locator("img, u").count() == 0


def test_the_copied_command_reproduces_the_values(read, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    source = "from tests.lesson.sketches import *\nsketch = tangent_from_a_point()\n"
    (tmp_path / "my sketch.py").write_text(source)
    assert main(["export", "my sketch.py", "--set", "P.y=0", "--out", "lesson.html"]) == 0
    reader = read(tmp_path / "lesson.html")
    reader.type(R="35/4", **{"P.x": 9.25})
    reader.page.click("#copy-command")
    reader.page.wait_for_selector("#copied[open]")
    program, *words = shlex.split(reader.page.input_value("#copied-text"))
    assert (program, main(words)) == ("geomkit", 1)  # PT is 12 no longer
    assert 'aria-label="t = 3 mm"' in (tmp_path / "figure.svg").read_text()


@pytest.mark.slow
def test_a_notebook_embeds_the_lesson(read, tmp_path):
    embedded = sketches.tangent_from_a_point().lesson(height=500)._repr_html_()
    (notebook := tmp_path / "notebook.html").write_text(f"<!doctype html>{embedded * 2}")
    first, second = read(notebook).page.main_frame.child_frames
    first.click("#next")
    assert [each.text_content("#position") for each in (first, second)] == [
        "Step 1 of 3",
        "The finished figure",
    ]


@pytest.mark.slow
def test_a_preset_is_a_construction_of_its_own(read):
    reader = read(geomkit.method("brake-shoe").figure("fig-08"), "#step=5")
    assert "D2" in reader.text("#sentence")
    reader.page.select_option("#preset", "classroom")
    assert reader.page.input_value("[type=text][name=wheel_radius]") == "120"
    assert "D2" not in reader.text("#sentence") and "D2" not in reader.text("#moves")
    reader.press("End")
    assert "proved" in reader.text("#claims")
    reader.type(friction=0.25)
    reader.page.click("#copy-command")
    reader.page.wait_for_selector("#copied[open]")
    assert reader.page.input_value("#copied-text") == (
        "geomkit export brake-shoe/fig-08 --preset classroom --set friction=0.25 --out figure.svg"
    )


def go_through(reader):
    for _ in range(reader.page.locator("#dots button").count()):
        reader.press("ArrowRight", ".")
    assert reader.text("#position") == "The finished figure"
    ends = reader.slide_each_to_both_ends()
    assert ends and [each for each in ends if each[2]] == []


def test_every_step_and_both_ends_of_every_slider(read, tangent):
    go_through(read(tangent))


@pytest.mark.slow
@pytest.mark.parametrize("name", method_names())
def test_every_step_and_both_ends_of_every_slider_of_a_method(read, name):
    method = geomkit.method(name)
    plate = method.figure(method.main_figure)
    artwork_of(plate).presets = {}  # each is as slow to build as the figure itself
    go_through(read(plate))


def test_a_step_shows_its_reason_and_citation_as_text(read):
    s = Sketch()
    with s.step("Mark A.", why="<b>So</b> it begins.", cites="step 1; (4)"):
        s.point("A", 0, 0)
    with s.step("Mark B."):
        s.point("B", 40, 10)
    reader = read(s, "#step=1")
    assert reader.text("#reasons") == "Why: <b>So</b> it begins.Source: step 1; (4)"
    reader.press("ArrowRight")
    assert reader.text("#reasons") == ""


def a_triangle():
    s = Sketch()
    O, A = s.point("O", 0, 0, fixed=True), s.point("A", s.param("R", 40, unit="mm"), 0)
    with s.step("Step the radius off on the circle."):
        rim = s.circle(O, through=A)
        B = s.meet("B", rim, s.compass(A, through=O), left_of=(O, A))
        s.claim("B is on the rim", geomkit.on(B, rim))
        s.claim("B is over the middle", equal(B.x, s["R"] / 2))
        s.claim("B is high", B.y > 30)
    with s.step("Join them."):
        s.segment(A, B)
        s.mark.remark("It is equilateral.")
    return s


def test_a_findings_two_values_follow_the_inputs(read):
    reader = read(a_triangle(), "#step=1")
    compared = reader.page.locator("#claims .compared")

    def values():
        return [text.replace("\xa0mm", "") for text in compared.all_text_contents()]

    assert values() == ["20 = 20", "34.64 > 30"]
    reader.type(R=30)
    assert values() == ["15 = 15", "25.98 < 30"]


def test_a_claim_by_construction_is_marked_and_counted_apart(read):
    reader = read(a_triangle(), "#step=1")
    assert "B is on the rim by construction" in reader.text("#claims")
    reader.press("End")
    assert reader.text("#claims").split() == ["Claims:", "2", "proved", "1", "by", "construction"]


def test_moves_are_listed_at_any_values(read):
    reader = read(a_triangle(), "#step=1")
    reader.page.click("#show-moves")
    rows = reader.page.locator("#moves li")
    assert rows.count() == 2 and rows.last.is_visible()
    assert "at B" in rows.last.text_content()
    reader.page.click("#tab-inputs")
    reader.type(R=30)
    assert rows.count() == 2 and "at B" in rows.last.text_content()


def test_a_remark_waits_for_its_step(read):
    reader = read(a_triangle(), "#step=1")
    assert "equilateral" not in reader.text("#notes")
    reader.press("ArrowRight")
    assert "equilateral" in reader.text("#notes")
