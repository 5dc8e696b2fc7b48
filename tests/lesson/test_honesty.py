"""Where the page can't follow or the construction fails, it says so, and shows no number that isn't true."""

import re
import shlex

import pytest

import geomkit
from geomkit import Figure, Input, Method, Plate, Sketch, distance, on
from geomkit.api.artwork import artwork_of
from geomkit.cli import main
from tests.lesson import sketches
from tests.lesson.calculator import LINES

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")

OVERLAPPING = """
from geomkit import Sketch
sketch = s = Sketch()
a = s.segment(s.point("A", 0, 0, fixed=True), s.point("B", 4, 0, fixed=True))
b = s.segment(s.point("C", 4, 0, fixed=True), s.point("D", 8, s.param("rise", 3, range=(0, 6))))
with s.step("Find where they meet"):
    s.meet("P", a, b)
"""


@pytest.fixture(scope="module")
def stay(tmp_path_factory):
    path = tmp_path_factory.mktemp("lesson") / "stay.html"
    sketches.stay().figure("fig-01").save(path)
    return path


def branching():
    s = Sketch()
    a, b = s.param("a", 2, range=(0, 9)), s.param("b", 1)
    O = s.point("O", 0, 0, fixed=True)
    with s.step("Choose"):
        P = s.point("P", a, 1 if a < 5 else 2)
    if b == 1:
        s.segment(O, P)
    s.result("OP", distance(O, P))
    return s


def scale_bars(reader):
    return reader.page.locator("#figure .pane:not([display]) > text:last-child").all_text_contents()


def test_a_branch_of_a_sketch_is_no_impossibility_and_names_no_source(read, tmp_path):
    branching().save(path := tmp_path / "a.html")
    assert not re.search(r"test_honesty|line \d", path.read_text(encoding="utf-8"))
    reader = read(path, "#set.a=7")
    assert reader.text("#alerts") == (
        "This page can't follow step 1: the construction takes another course at these values. "
        "Run the code that made it again, with these values."
    )
    assert reader.results() == {"OP": "—"} and not reader.drawn("P").is_visible()
    assert list(reader.sliders()) == ["a"]
    assert "chose its course for this very value" in reader.page.inner_text("#fixed")


def test_a_branch_of_a_method_is_precomputed_and_keeps_the_slider_in_hand(read, stay):
    reader = read(stay, "#step=3")
    reader.page.focus("[type=range][name=height]")
    reader.press("PageUp", "PageDown", *["ArrowRight"] * 21)
    assert reader.text("#sentence") == "Stay it at the middle"
    assert reader.text("#alerts") == "" and list(reader.results()) == ["lower stay"]
    assert reader.text("#claims") == "the stay is held on the mast by construction"
    reader.press("ArrowLeft")
    assert reader.text("#sentence") == "Stay it at the top"


def test_a_branch_that_is_not_precomputed_gives_the_call_that_follows_it(read):
    sketch = sketches.stay().sketch()
    reader = read(sketch, "#set.height=14")
    assert "can't follow" in reader.text("#alerts") and "mpossible" not in reader.text("#alerts")
    assert list(eval(reader.text("#alerts code")).results) == ["lower stay"]


def test_another_formula_is_no_impossibility_and_its_command_works(read, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "meet.py").write_text(OVERLAPPING)
    assert main(["export", "meet.py", "--out", "lesson.html"]) == 0
    reader = read(tmp_path / "lesson.html", "#set.rise=0")
    assert reader.text("#alerts").startswith("This page can't follow step 1")
    assert main(shlex.split(reader.text("#alerts code"))[1:]) == 0


def test_an_input_read_as_a_plain_value_is_fixed_with_its_command(read, stay):
    reader = read(stay)
    assert reader.page.locator("[name=foot]").count() == 0
    assert "Another value builds the construction anew" in reader.page.inner_text("#fixed")
    assert reader.text("#fixed code") == "geomkit export stay/fig-01 --set foot=8 --out figure.svg"


def test_a_link_says_what_it_could_not_set(read, stay):
    link = "#preset=short&step=9&set.height=99&set.foot=6&set.colour=1&set.lean=x&height=3"
    reader = read(stay, link)
    assert reader.page.locator("#notice p").all_inner_texts() == [
        "There is no preset “short”. This lesson has: default, tall.",
        "height = 99 is left out. Must be from 1 to 20.",
        "foot = 6 is left out. Another value builds the construction anew.",
        "colour = 1 is left out. This lesson has no such input.",
        "lean = x is left out. Type a number, such as 0.25 or 1/4.",
        "height = 3 is left out. A link has only step, preset and set.NAME.",
        "There is no step 9.",
    ]
    reader.type(height=4)
    assert not reader.page.is_visible("#notice")
    assert not read(stay, "#preset=tall&step=2&set.height=4&set.foot=8").page.is_visible("#notice")
    reader = read(sketches.kepler(), "#set.e=0.8&set.mean=3")
    assert "e = 0.8 is left out. It isn't precomputed together with mean." in reader.text("#notice")


def test_nothing_from_beyond_a_failure_is_shown_and_the_frame_stays(read, stay):
    reader = read(stay, "#preset=tall")
    place, before = reader.pixel("F"), reader.text("#notes")
    reader.type(height=20)
    assert reader.text("#alerts") == "Step 2 is impossible: the mast is too tall"
    assert re.fullmatch(r"slope = [\d.]+", before) and reader.text("#notes") == "slope = —"
    assert reader.pixel("F") == pytest.approx(place, abs=0.5)
    reader.page.emulate_media(media="print")
    reader.page.wait_for_selector("#record h1")
    assert "slope = —" in reader.text("#record")


def test_an_object_that_rests_on_what_a_claim_could_spare_still_fails(read):
    s = Sketch()
    A, B = s.point("A", 0, 0, fixed=True), s.point("B", s.param("x", 3), 0)
    s.claim("A is on AB", on(A, s.line(A, B)))
    s.line(A, B, name="kept")
    with pytest.raises(geomkit.ConstructionError):
        s.at(x=0)
    assert read(s, "#set.x=0").text("#alerts").startswith("Impossible")


def test_a_part_made_from_a_float_is_said_not_to_follow(read):
    s = Sketch()
    s.segment(s.point("A", a := s.param("a", 2), 0), s.point("B", 0, float(a), fixed=True))
    reader = read(s)
    assert reader.text("#warnings") == ""
    reader.type(a=3)
    assert "doesn't follow the inputs" in reader.text("#warnings")


def test_a_slider_that_starts_between_notches_comes_back(read):
    s = Sketch()
    s.result("a", s.point("A", s.param("a", "10/3", range=(0, 10)), 1).x)
    reader = read(Plate(s))
    reader.page.focus("[type=range][name=a]")
    reader.press("ArrowRight")
    assert reader.results() == {"a": "3.4"}
    reader.press("ArrowLeft")
    assert reader.results() == {"a": "3.33333"}


@pytest.mark.slow
def test_fig_8_past_a_failure_and_in_its_details(read):
    plate = geomkit.method("brake-shoe").figure("fig-08")
    artwork_of(plate).presets = {}
    reader = read(plate, "#step=8", viewport={"width": 1920, "height": 1080})
    panes = reader.page.locator("#figure .pane:not([display])")

    def pixels_to_a_millimetre(pane):
        width = re.search(r"h([\d.]+)", pane.locator("> path").last.get_attribute("d"))[1]
        return float(width) / float(pane.locator("> text").last.text_content().split()[0])

    details = [each for each in panes.all() if "×" in each.text_content()]
    assert any("Detail IV" in each.text_content() for each in details)
    for pane in details:
        times = pixels_to_a_millimetre(pane) / pixels_to_a_millimetre(panes.first)
        assert float(
            re.search(r"×([\d.]+)", pane.locator("> text").nth(-2).text_content())[1]
        ) == pytest.approx(times, rel=0.06)

    def moment_in_step_9():
        reader.page.locator("#dots button").nth(8).click()
        (line,) = reader.page.evaluate(LINES, "#lines [data-name=M_forward]")
        reader.press("End")
        return line["result"] or line["lack"]

    assert moment_in_step_9() == "387.1 N·m"
    bars = scale_bars(reader)
    for inputs in ({"wedge_wear": 70}, {"push": 0}):
        reader.follow_link(**inputs)
        assert "impossible" in reader.text("#alerts")
        assert scale_bars(reader) == bars
        assert moment_in_step_9() == "not reached"


@pytest.mark.slow
def test_an_input_with_no_precomputed_state_is_fixed(read, monkeypatch):
    monkeypatch.setattr("geomkit.lesson.writer.STATES", 2)
    reader = read(sketches.kepler())
    assert reader.page.locator(".stepped").count() == 1
    assert re.search(r"no state for it is precomputed.*mean\s+1", reader.page.inner_text("#fixed"), re.DOTALL)


def test_a_warning_names_no_step_that_the_plate_numbers_otherwise(read):
    s = Sketch()
    O, load = s.point("O", 0, 0), s.force("W", s.point("E", s.param("e", 0), 0), 6, geomkit.Vector(0, -1))
    s.force_polygon(load, find={"T": (O, s.point("A", -4, 3)), "S": (O, s.point("B", -4, 0))})
    reader = read(Plate(sketches.tangent_from_a_point(), s), "#set.e=1")
    assert reader.text("#warnings").startswith("the moments of W, T and S don't balance")


@pytest.mark.parametrize("side", ["below right", "above left"])
def test_a_rings_numeral_covers_no_label(read, side):
    s = Sketch()
    A, B = s.point("A", 50, 30), s.point("B", 50.2, 30)
    s.polygon(s.point("O", 0, 0), s.point("P", 100, 0), s.point("Q", 50, 70))
    s.mark.detail(A, B)
    s.style(s.mark.text(A, "a long note"), side=side, view="main")
    pane = read(s).page.locator("#figure .pane").first
    (x, y, width, height), (u, v, across, down) = (
        pane.locator(each).bounding_box().values() for each in ("> g > text", "[aria-label='a long note']")
    )
    assert x + width <= u or u + across <= x or y + height <= v or v + down <= y


def test_an_input_follows_the_others_by_the_formula_of_the_present_branch(read):
    def construct(inputs):
        s = inputs.sketch("A corner")
        s.result("b", s.point("P", s["a"], s["b"]).y)
        return s

    def follows(s):
        return s["a"] / 2 if s["a"] < 5 else 2 * s["a"] if s["a"] < 8 else 3

    inputs = [Input("a", 4, range=(1, 10)), Input("b", None, range=(0, 30), follows=follows)]
    figures = [Figure("fig-01", "A corner", lambda inputs: Plate(construct(inputs)))]
    method = Method(
        "corner", title="A corner", source="A test", inputs=inputs, construct=construct, figures=figures,
        main_figure="fig-01",
    )  # fmt: skip
    reader = read(method.figure("fig-01"))
    for a, b in ((6, "12"), (9, "3")):
        reader.type(a=a)
        assert reader.page.input_value("[type=text][name=b]") == reader.results()["b"] == b
    reader.type(b=2)
    assert reader.results() == {"b": "—"} and "--set a=9 --set b=2" in reader.text("#alerts")


def test_a_last_branch_that_was_not_taken_gets_a_warning(read):
    s = Sketch()
    P = s.point("P", x := s.param("x", 1), 1)
    if x > 3:
        s.circle(P, radius=1)
    reader = read(s, "#set.x=2")
    assert reader.text("#warnings") == ""
    reader.type(x=4)
    assert "Whatever it would then add is missing" in reader.text("#warnings")


def test_an_undefined_comparison_is_no_other_course(read):
    s = Sketch()
    x = s.param("x", 1)
    with s.step("Choose"):
        s.point("P", x, 1 if geomkit.sqrt(x) < 2 else 2)
    reader = read(s, "#set.x=-1")
    assert reader.text("#alerts") == "Step 1 is impossible: a number that decides its course is undefined"


def test_the_page_goes_on_past_a_caught_failure_as_a_replay_does(read):
    s = Sketch()
    x = s.param("x", 5)
    O, P = s.point("O", 0, 0, fixed=True), s.point("P", x, 0)
    with s.step("Try"):
        with pytest.raises(geomkit.ConstructionError):
            s.meet("Q", s.circle(O, radius=1), s.circle(P, radius=1), index=0)
        s.result("half", s.midpoint("M", O, P).x)
    reader = read(s, "#set.x=4")
    assert reader.text("#warnings") == ""
    reader.type(x=1)
    assert reader.results() == {"half": "0.5"} and reader.text("#alerts") == ""
    assert "isn't tried again" in reader.text("#warnings") and "line" not in reader.text("#warnings")
