"""The page fits its screens: measured in the browser, at every step."""

from itertools import product
from pathlib import Path

import pytest

import geomkit
from geomkit import Sketch, distance, equal
from geomkit.cli import main
from geomkit.methods.registry import method_names
from tests.lesson.browser import PHONE
from tests.lesson.fit import PHONES, hidden_while_sliding, misfits, resize, screens_by_preset, settle

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")]

STILL = {"reduced_motion": "reduce"}
# Every method's main figure in the wordier language, Fig. 8 in both, a chart, and a user's script.
LESSONS = [
    *((name, "uk") for name in method_names()),
    ("brake-shoe/fig-08", "en"),
    ("brake-shoe/fig-11", "en"),
    (Path(__file__).parents[2] / "docs" / "examples" / "four_bar.py", "en"),
]

_WHOLE_LABELS = """(title) => [...document.querySelectorAll("#figure > .pane:not([display])")]
  .filter((pane) => pane.querySelector(".title").textContent.split(" ·")[0] === title)
  .flatMap((pane) => [...pane.querySelectorAll(".label:not([display])")].filter((label) => {
    const [own, paper] = [label.lastChild, pane.firstChild].map((part) => part.getBoundingClientRect());
    return own.left >= paper.left && own.right <= paper.right &&
      own.top >= paper.top && own.bottom <= paper.bottom;
  }).map((label) => label.ariaLabel))"""


@pytest.fixture(scope="module")
def schematic(tmp_path_factory):
    """The wordiest lesson, in the wordier language."""
    path = tmp_path_factory.mktemp("fit") / "lesson.html"
    geomkit.method("brake-shoe").figure("fig-08-schematic").save(path, lang="uk")
    return path


def test_the_wordiest_lesson_fits_a_laptop(read, schematic):
    reader = read(schematic)
    assert misfits(reader, least=0.55) == []
    reader.page.click("#by-move")
    assert misfits(reader) == []


def test_a_phone_shows_the_figure_a_slider_and_the_results_together(read, schematic):
    reader = read(schematic, "#step=9", **PHONE, **STILL)
    for size in PHONES[1:3]:
        resize(reader, *size)
        assert hidden_while_sliding(reader) == []


def test_the_audit_notices_a_caption_that_is_cut_off(read, schematic):
    reader = read(schematic)
    reader.page.add_style_tag(content="#caption { min-height: 0; height: 5rem }")
    assert any("is cut off" in fault for fault in misfits(reader))


def test_a_view_that_the_bar_has_no_room_for_is_in_its_menu(read, schematic):
    page = read(schematic).page
    chip = page.locator("#view-menu button").last
    assert not chip.is_visible()
    page.click("#more-views")
    title = chip.text_content()
    chip.click()
    assert not chip.is_visible() and chip.get_attribute("aria-pressed") == "true"
    assert page.locator(".pane:not([display])[x='0'][y='0'] .title").text_content() == title


def test_long_words_of_an_author_are_shown_whole(read):
    s = Sketch("A title that goes on about the wheel, its axle and all that stands on it, " * 3)
    O = s.point("O", 0, 0)
    with s.step("Draw the wheel."):
        s.circle(O, radius=s.param("R", 5, about="radius of the wheel, as far as the tread, " * 3))
    with s.step("Mark a point. " * 12, why="It is as far from O as the others are. " * 10):
        for count in range(1, 7):
            s.claim(f"OP{count} = {count}", equal(distance(O, s.point(f"P{count}", count, 0)), count))
    assert misfits(read(s)) == []


def test_key_inputs_come_first(read, schematic):
    assert list(read(schematic).sliders())[:4] == ["friction", "wedge_wear", "push", "wheel_radius"]


def test_the_key_stays_through_the_steps_in_their_colours(read):
    s = Sketch()
    O = s.point("O", 0, 0)
    for radius, name in enumerate(("hub", "rim"), 1):
        with s.step(f"Draw the {name}."):
            s.style(s.circle(O, radius=radius), legend=name, colour="green")
    reader = read(s)

    def inks(selector):
        found = reader.page.locator(selector)
        return found.evaluate_all("(paths) => paths.map((path) => getComputedStyle(path).stroke)")

    finished = inks("#legend path")
    reader.press("ArrowLeft")
    assert reader.page.locator("#legend li:visible").all_text_contents() == ["hub", "rim"]
    assert inks("#legend path") == inks("#figure [data-step]:not(.point) path") != finished


def test_the_key_of_one_plot_is_shown_with_the_others(read):
    reader = read(geomkit.method("brake-shoe").figure("fig-11"), **PHONE)
    assert reader.page.locator("#figure > .pane:not([display])").count() < 3
    keys = reader.page.locator("#legend li:visible").all_text_contents()
    assert [key.replace("\xa0", " ") for key in keys[2:]] == ["17 kN", "11 kN"]


def card_of(reader, name):
    settle(reader)
    reader.page.mouse.move(0, 0)
    reader.page.mouse.move(*reader.pixel(name))
    return reader.text("#card")


def test_a_card_has_degrees_that_follow_the_slider(read):
    s = Sketch()
    O, turn = s.point("O", 0, 0), s.param("turn", 30, unit="deg")
    P = s.polar("P", O, s.param("arm_length", 5, unit="mm"), turn)
    s.rotate("Q", P, 2 * turn, about=O)
    reader = read(s)
    assert "the point 5 mm from O at the angle 30°" in card_of(reader, "P")
    reader.type(turn=40)
    assert "P turned about O by 80°" in card_of(reader, "Q")


def test_a_card_names_only_what_is_labelled_at_that_step(read):
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 8, 0)
    with s.step("Halve it thrice."):
        passing = s.midpoint("M", A, B)
        s.style(passing, visible="step")
        s.midpoint("N", A, passing)
        unseen = s.point("U", 8, 6)
        s.style(unseen, visible=False)
        s.midpoint("V", B, unseen)
    with s.step("Join the ends."):
        s.segment(A, B)
    reader = read(s, "#step=1")
    assert "the midpoint of A and M" in card_of(reader, "N")
    assert "the midpoint of B and the point (8 mm, 6 mm)" in card_of(reader, "V")
    for _ in range(2):
        reader.press("ArrowRight")
        assert "the midpoint of A and the midpoint of A and B" in card_of(reader, "N")


@pytest.mark.parametrize("figure", ["fig-08", "fig-08-schematic"])
def test_the_detail_that_measures_from_c1_shows_it(read, figure):
    reader, lacking = read(geomkit.method("brake-shoe").figure(figure), **STILL), []
    for preset, sizes in screens_by_preset(reader):
        for size, step, view in product(sizes, (9, 10, 12), ("auto", "detail")):
            resize(reader, *size)
            for button in (f"#dots button:nth-child({step})", f"#views .{view}"):
                reader.page.eval_on_selector(button, "(button) => button.click()")
            labels = reader.page.evaluate(_WHOLE_LABELS, "Detail I")
            if (labels or step == 9 or view == "detail") and not {"C1", "C₁"} & set(labels):
                lacking.append((preset, size, step, view))
    assert lacking == []


@pytest.mark.parametrize(("target", "lang"), LESSONS, ids=lambda value: getattr(value, "name", None))
def test_each_kind_of_lesson_fits_every_screen(read, tmp_path, target, lang):
    main(["export", str(target), "--lang", lang, "--out", str(path := tmp_path / "lesson.html")])
    reader, faults = read(path, **STILL), []
    for preset, sizes in screens_by_preset(reader):
        for size in sizes:
            resize(reader, *size)
            faults += [
                f"{size}, {preset}, {fault}" for fault in misfits(reader, 0.45 if size[1] < 768 else 0.5)
            ]
    if reader.page.is_visible("#by-move"):
        reader = read(path, "#step=1&move=1", **STILL)
        faults += [f"by moves, {fault}" for fault in misfits(reader, 0.45)]
    reader = read(path, **PHONE, **STILL)
    for size in PHONES:
        resize(reader, *size)
        faults += [f"{size}, {fault}" for fault in hidden_while_sliding(reader)]
    assert faults == []
