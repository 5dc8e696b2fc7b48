"""The practice: what it accepts, what it says of a mistake, and what it keeps."""

import math
import runpy
from pathlib import Path

import pytest

import geomkit
from geomkit import Sketch, atan2, degrees, distance, radians
from tests.lesson.browser import PHONE
from tests.lesson.sketches import tangent_from_a_point
from tests.lesson.student import TOOLS, Diligent, Student, stored_data

EXAMPLES = Path(__file__).parents[2] / "docs/examples"


@pytest.fixture
def practise(read):
    def opened(subject, fields="", hand="mouse", **device):
        return Student(read(subject, f"#practice=on&{fields}", **device), hand)

    return opened


def triangle(*, a_name="A"):
    s = Sketch("A triangle from its sides")
    b, a = s.param("b", 50, unit="mm", range=(20, 90)), s.param("a", 30, unit="mm", range=(20, 90))
    with s.step("Draw the base."):
        A, B = s.point(a_name, 0, 0), s.point("B", 60, 0)
        M = s.point("M", 20, 0)
        s.point("N", 45, 45)
        base = s.line(A, B)
    with s.step("Find C above the base.", why="It is b from A and a from B.", cites="Euclid I.22"):
        C = s.meet("C", s.circle(A, radius=b), s.circle(B, radius=a), left_of=(A, B))
        s.segment(C, M)
    with s.step("Rule the parallel through C, and set off half of b along it."):
        half = s.calculate("k", b / 2, unit="mm", about="half the side")
        top = s.parallel(C, base)
        s.lay_off("D", C, top, half)
        s.calculate("φ", degrees(atan2(a, b)), unit="deg")
    return s


def test_the_page_states_the_aim_and_hides_all_that_would_answer_it(practise):
    student = practise(triangle(), "step=2")
    assert "Find C above the base." in student.all("#aim")[0] and "Euclid I.22" in student.all("#aim")[0]
    assert not student.all("#moves, #lines, #result-rows, #claims, #move")
    assert not student.all('#figure [data-step="2"]') and student.all('#figure [data-name="B"]')
    student.press("#practise")
    assert student.all('#figure [data-name="C"]') and not student.all("#practice")


def test_each_kind_of_wrong_arc_has_its_own_message_and_is_shown_faintly(practise):
    student = practise(triangle(), "step=2")
    long = "an arc for C That arc has the radius AB = 60 mm. The one that is needed is shorter."
    assert student.stroke("through", "A", "B") == long
    assert student.all(".ghost path", "d")[0].count("L") > 10
    assert "has the radius 12 mm. The one that is needed is longer." in student.stroke("radius", "A", 12)
    assert "radius b = 50 mm is right, but M is not the centre." in student.stroke("radius", "M", "b = 50 mm")
    assert student.stroke("radius", "M", "A", "N") == "This step needs no further arc about M."
    assert student.stroke("join", "A", "N") == "This step needs no such line."
    assert student.stroke("join", "M", "B") == "That is drawn already."
    assert student.stroke("join", "M", "M") == "That point is picked already. Pick another."
    assert student.all("#goals h2") == ["Done: 0 of 3"]
    student.press("#dots button", 3)
    assert student.totals() == [0, 0, 0, 7, 5]


def test_the_wrong_crossing_is_refused_and_the_arcs_do_not_give_the_right_one_away(practise):
    student = practise(triangle(), "step=2")
    assert student.stroke("radius", "B", 30).endswith("Right.")
    assert student.stroke("radius", "A", "b = 50 mm").endswith("Right.")
    assert len(student.all(".choice circle")) == 2 and not student.all('#figure [data-step="2"]')
    wrong = "C That is the other crossing. The one that is meant lies nearer to N."
    assert student.choose("the lower one") == wrong
    assert not student.all('#figure [data-name="C"]')
    assert student.choose("the upper one") == "C Right."
    assert student.on_figure == 4 and student.all('#figure [data-name="C"]')
    assert len(student.all('#figure [data-step="2"]')) == 4, "the spare line CM is drawn in"


@pytest.mark.parametrize("guide", [["AB"], ["M", "B"], ["B", "A"], ["the horizontal line"]], ids="".join)
def test_any_picks_that_give_the_same_line_will_do(practise, guide):
    student = practise(triangle(), "step=3")
    assert student.stroke("parallel", "C", *guide) == "a line for D Right."


def test_each_kind_of_wrong_line_and_length_has_its_own_message(practise):
    student = practise(triangle(), "step=3")
    assert "does pass through C, but in another direction." in student.stroke("square", "C", "AB")
    assert "right direction, but lies in the wrong place." in student.stroke("parallel", "N", "AB")
    assert student.stroke("square", "C", "the vertical line").endswith("Right.")
    assert "Your first pick, N, is not" in student.stroke("along", "N", "AB", 25)
    assert "It is measured from C, but in another direction." in student.stroke("toward", "C", "N", 25)
    assert "The length 26 mm is too long." in student.stroke("along", "C", "AB", 26)
    assert student.stroke("radius", "C", 25) == "", "a compass sets off a length too"
    assert "That is the other way." in student.choose("the left one")
    assert student.choose("the right one") == "D Right."


def test_each_kind_of_wrong_number_has_its_own_message(practise):
    student = practise(triangle(), "step=3")
    assert student.all("#question .known") == ["b = 50 mm"] and "25" not in student.all("#practice")[0]
    for typed, reply in {
        "-25": "its sign is not",
        "0.025": "a factor of 1000",
        "25.5": "That is close.",
        "100": "too large",
        "3": "too small",
        "b/2": "number",
    }.items():
        assert reply in student.answer(typed)
    assert student.answer("50/2 mm").startswith("Right.")
    student.press("#goals button", 3)
    assert "in radians" in student.answer(math.atan2(30, 50))
    assert student.answer("31.0").startswith("Right.")
    student.take("radius")
    student.pick("C")
    assert student.all("#offers .length") == ["k = 25 mm"], "it is on offer once it is worked out"


def test_hints_come_by_degrees_and_the_summary_counts_them(practise, tmp_path):
    student = practise(triangle(), "step=2")
    for _ in range(4):
        student.press("#hint")
    assert student.all("#hints li") == [
        "Compass: with a radius.",
        "The first pick is A.",
        "About A, draw a circle with the radius b = 50 mm. The picks are A → b = 50 mm.",
    ]
    student.stroke("radius", "A", 50)
    assert not student.all("#hints li")
    student.stroke("radius", "B", 30)
    student.press("#show-me")
    student.press("#dots button", 3)
    assert student.totals() == [1, 1, 1, 4, 0] and student.all("#verdict") == [
        "4 tasks are still to be done."
    ]

    student.page.fill("#student", "<b>Ada</b>")
    with student.page.expect_download() as download:
        student.press("#save-summary")
    saved = Path(download.value.path()).read_text("utf-8")
    assert "Your name: <b>Ada</b>" in saved and saved.splitlines()[-3].split() == ["All", *"11140"]
    student.page.emulate_media(media="print")
    student.page.wait_for_selector("#record .efforts")
    assert "<b>Ada</b>" in student.all("#record")[0] and not student.all("#practice, #record b, #record svg")


def test_progress_survives_a_reload_and_belongs_to_its_inputs(practise):
    student = practise(triangle(), "step=2")
    student.stroke("radius", "B", 30)
    student.page.reload()
    student.page.wait_for_selector("#aim")
    assert student.all("#goals h2") == ["Done: 1 of 3"] and len(student.all(".struck path")) == 1

    student.page.evaluate("location.hash = 'practice=on&step=2&set.a=40'")
    student.page.wait_for_selector("#given h2")
    assert student.all("#goals h2") == ["Done: 0 of 3"] and "a = 40 mm" in student.all("#given")[0]
    assert "is needed is longer" in student.stroke("radius", "B", 30)
    assert student.stroke("radius", "B", "a = 40 mm").endswith("Right.")

    student.press("#dots button", 3)
    student.press("#restart")
    assert student.totals()[0] == 1, "one press only asks"
    student.press("#restart")
    student.press("#dots button", 3)
    assert student.totals() == [0, 0, 0, 7, 0]


@pytest.mark.parametrize(
    "stored", ["{", "null", '{"efforts": [7, {"done": 3, "hints": "x"}], "student": []}']
)
def test_damaged_progress_is_a_fresh_start(practise, stored):
    student = practise(triangle(), "step=2")
    student.press("#hint")
    student.page.evaluate("(text) => localStorage.setItem(localStorage.key(0), text)", stored)
    student.page.reload()
    student.page.wait_for_selector("#aim")
    student.press("#dots button", 3)
    assert student.totals() == [0, 0, 0, 7, 0]


def test_inputs_at_which_the_step_fails_leave_nothing_to_do_beyond_it(practise):
    student = practise(triangle(), "step=3&set.a=20&set.b=20")
    assert (
        "no further" in student.all("#step-done")[0] and "Step 2 is impossible" in student.all("#alerts")[0]
    )


def test_points_too_close_to_tell_apart_are_asked_about(practise):
    s = Sketch()
    A, B, _ = s.point("A", 0, 0), s.point("B", 100, 0), s.point("C", 100, 0.2)
    with s.step("Draw the circle."):
        s.circle(A, through=B)
    student = practise(s, "step=1", "finger", **PHONE)
    student.take("through")
    student.pick("A")
    student.page.touchscreen.tap(*student.reader.pixel("B"))
    assert sorted(student.all("#pick-menu button")) == ["B", "C"]
    student.press("#pick-menu button", student.all("#pick-menu button").index("B"))
    assert student.reply().endswith("Right.")


def test_the_keys_take_an_instrument_and_take_a_pick_back(practise):
    student = practise(triangle(), "step=2", "keys")
    student.reader.press("2", "2", "Enter", "B", "Enter")
    assert student.all("#picks .taken") == ["B"] and student.all("#modes [aria-pressed=true]") == [
        "with a radius"
    ]
    student.reader.press("Z", "Enter")
    assert student.reply() == "Nothing that can be picked now is called “Z”."
    student.reader.press("Escape", "A", "Enter", "b", "Enter")
    assert student.reply() == "an arc for C Right."
    student.reader.press("Escape", "h")
    assert student.phase() == "idle" and len(student.all("#hints li")) == 1


def test_a_number_typed_in_the_middle_of_a_stroke_goes_to_the_box(practise):
    student = practise(triangle(), "step=2")
    student.take("radius")
    student.pick("B")
    student.reader.press("3", "0", "Enter")
    assert student.reply() == "an arc for C Right."


def every_instrument():
    s = Sketch("Every instrument")
    t, w = s.param("t", 35, unit="deg"), s.param("w", 12, unit="mm")
    A, B, C = s.point("A", 0, 0), s.point("B", 70, 5), s.point("C", 20, 45)
    with s.step("Use the ruler and the compass."):
        base = s.line(A, B, name="base")
        s.perpendicular_bisector(A, C, name="mediator")
        s.angle_bisector(B, A, C, name="bisector")
        s.circumcircle(A, B, C)
        wheel = s.circle(B, radius=w, name="wheel")
        s.circle(C, radius=distance(A, C) / 3)
        s.compass(s.midpoint("M", A, C), radius=(B, C))
        s.circle(A, through=C)
        s.tangents(C, wheel)
    with s.step("Use the others."):
        s.parallel(C, base, name="top")
        s.foot("F", C, base)
        s.reflect("P", C, base)
        s.reflect("Q", C, A)
        s.lay_off("R", A, (A, B), w)
        s.lay_off("S", C, base, -w)
        s.lay_off("T", B, base.direction.turned(), w)
        s.translate(None, base, base.direction.turned().unit() * -w)
        s.rotate("U", B, radians(t), about=A)
        s.rotate(None, base, radians(-t), about=A)
        s.polar("V", B, w, radians(t))
    return s


@pytest.mark.slow
@pytest.mark.parametrize("hand", ["mouse", "keys"])
def test_every_way_of_using_an_instrument_is_asked_for_and_accepted(read, tmp_path, hand):
    every_instrument().save(path := tmp_path / "every.html")
    student = Diligent(read(path, "#practice=on&set.t=50"), path, {}, hand, t=50)
    used = {task["stroke"]["mode"] for task in student.tasks if "stroke" in task}
    assert used == {mode for modes in TOOLS.values() for mode in modes}
    student.do_all()
    assert student.totals() == [len(student.order), 0, 0, 0, 0] and len(student.order) >= 20


def test_a_sketch_with_no_steps_is_practised_whole(read, tmp_path):
    s = Sketch("Equilateral triangle")
    A, B = s.point("A", 0, 0), s.point("B", 40, 0)
    s.meet("C", s.circle(A, through=B), s.circle(B, through=A), left_of=(A, B))
    s.save(path := tmp_path / "whole.html")
    student = Diligent(read(path, "#practice=on"), path, {})
    student.do_all()
    assert student.totals() == [3, 0, 0, 0, 0]


def test_a_sketch_with_nothing_to_make_offers_no_practice(read):
    s = Sketch()
    s.point("A", 0, 0)
    assert not read(s, "#practice=on").page.is_visible("#practise")


def test_a_notebooks_frame_can_practise_though_it_has_no_storage(read, tmp_path):
    (path := tmp_path / "notebook.html").write_text(tangent_from_a_point().lesson()._repr_html_())
    frame = read(path).page.frame_locator("iframe")
    frame.locator("#practise").click()
    frame.locator("#show-me").click()
    frame.locator("#dots button").last.click()
    assert "won't keep your progress" in frame.locator("#practice").text_content()


def test_a_task_waits_only_for_what_it_is_made_from(tmp_path):
    geomkit.export(runpy.run_path(str(EXAMPLES / "four_bar.py"))["sketch"], path := tmp_path / "a.html")
    tasks = [task for task in stored_data(path)["scenes"][0]["practice"]["tasks"] if task["step"] == 2]
    assert [(task["role"], task["needs"]) for task in tasks[:3]] == [
        ("asked", []),
        ("asked", []),
        ("asked", [0, 1]),
    ]


def test_a_length_is_not_offered_before_the_line_that_works_it_out(practise):
    s = Sketch()
    O, d = s.point("O", 0, 0), s.param("d", 30, unit="mm")
    with s.step("Draw the wheel."):
        s.circle(O, radius=d / 2)
        s.calculate("r", d / 2, unit="mm")
    student = practise(s, "step=1")
    assert student.phase() == "number"
    student.take("radius")
    student.pick("O")
    assert not student.all("#offers .length")


def test_names_are_typed_as_a_keyboard_allows(practise):
    s = Sketch()
    A, B, C = s.point("A", 0, 0), s.point("phi'1", 30, 0), s.point("C", 0, 50)
    with s.step("Carry the span to C."):
        s.compass(C, radius=(A, B))
    student = practise(s, "step=1", "keys")
    student.take("radius")
    student.type("c")
    student.type("Aphi1'")
    assert student.reply().endswith("Right.")
