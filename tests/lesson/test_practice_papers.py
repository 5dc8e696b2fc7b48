"""Each paper's main construction is practised from end to end."""

import pytest

import geomkit
from tests.lesson.browser import PHONE
from tests.lesson.firefox import find_firefox, firefox_reader
from tests.lesson.student import Diligent, Student

pytestmark = pytest.mark.slow

SCHEMATIC = ("brake-shoe", "fig-08-schematic")
FIGURES = [
    SCHEMATIC,
    ("ball-ramp-brake", "fig-01"),
    ("band-brake", "fig-03"),
    ("bushing-wear", "fig-01"),
    ("lobed-bearing", "fig-01"),
]


def results_of(plate):
    return {name: value for sketch in plate.sketches for name, value in sketch.results.items()}


@pytest.fixture(scope="module")
def lessons(tmp_path_factory):
    made = {}

    def lesson(figure):
        if figure not in made:
            plate = geomkit.method(figure[0]).figure(figure[1])
            plate.save(path := tmp_path_factory.mktemp("practice") / "lesson.html")
            made[figure] = path, results_of(plate)
        return made[figure]

    return lesson


def assert_flawless(student):
    asked = [at for at, task in enumerate(student.tasks) if task["role"] == "asked"]
    assert sorted(student.order) == asked and student.totals() == [len(asked), 0, 0, 0, 0]
    assert sum("stroke" in student.tasks[at] for at in asked) >= 10


@pytest.mark.parametrize("figure", FIGURES, ids=lambda figure: figure[0])
def test_by_mouse_by_keys_and_in_another_order(read, lessons, figure):
    path, results = lessons(figure)
    by_finger = [("finger", 2, PHONE)] if figure == SCHEMATIC else []
    for hand, seed, device in (("keys", None, {}), ("mouse", 1, {}), *by_finger):
        reader = read(path, "#practice=on", reduced_motion="reduce", **device)
        student = Diligent(reader, path, results, hand)
        student.do_all(seed)
        assert_flawless(student)
        assert seed is None or student.order != sorted(student.order)
        assert student.on_figure >= 20 or hand == "keys"


def test_a_link_carries_a_students_own_inputs(read, lessons):
    own = {"friction": 0.33, "wedge_wear": 14, "push": 1500}
    results = results_of(geomkit.method(SCHEMATIC[0]).figure(SCHEMATIC[1], **own))
    path, usual = lessons(SCHEMATIC)
    assert float(results["delta_M"]) != pytest.approx(float(usual["delta_M"]), rel=0.05)
    link = "#practice=on" + "".join(f"&set.{name}={value}" for name, value in own.items())
    student = Diligent(read(path, link, reduced_motion="reduce"), path, results, **own)
    student.do_all(seed=2)
    assert_flawless(student)


def test_the_worn_hinge_is_found_as_the_paper_says_and_no_other_way(read, lessons):
    """Written from the paper's step 5, and not from the record."""
    student = Student(read(lessons(SCHEMATIC)[0], "#practice=on&step=5", reduced_motion="reduce"))
    too_long = "an arc for D1 That arc has the radius OD = 151 mm. The one that is needed is shorter."
    assert student.stroke("through", "O", "D") == too_long
    assert "O′1D = 141.4 mm is right, but O′1 is not the centre." in student.stroke("through", "O′1", "D")
    assert student.stroke("radius", "O", "D", "O′2") == "an arc for D2 Right."
    assert student.stroke("through", "E", "D") == "the hinge's path Right."
    assert student.choose("the upper one").startswith("D2 That is the other crossing.")
    assert student.choose("the lower one") == "D2 Right."
    assert student.stroke("radius", "O", "O′1", "D") == "an arc for D1 Right."
    assert student.choose("the lower one") == "D1 Right."
    assert student.stroke("radius", "D1", "A", "D") == "That is right, but belongs to a later step."
    assert student.stroke("join", "D2", "E").endswith("Right.")
    assert student.stroke("join", "E", "D1").endswith("Right.") and student.phase() == "done"


def test_a_point_that_the_plate_labels_only_in_a_detail_is_labelled_once_made(read, lessons):
    student = Student(read(lessons(SCHEMATIC)[0], "#practice=on&step=7", reduced_motion="reduce"))
    student.stroke("radius", "A1", "A", "C")
    labels = len(student.all("#figure .label", "aria-label"))
    student.choose("the upper one")
    assert len(student.all("#figure .label", "aria-label")) == labels + 1


@pytest.mark.parametrize("hand", ["mouse", "keys"])
def test_in_firefox(lessons, tmp_path, hand):
    pytest.importorskip("marionette_driver", reason="install the extra `firefox`")
    if not find_firefox():
        pytest.skip("needs Firefox on PATH")
    path, results = lessons(SCHEMATIC if hand == "mouse" else FIGURES[3])
    with firefox_reader(tmp_path / "profile", f"{path.as_uri()}#practice=on") as reader:
        student = Diligent(reader, path, results, hand)
        student.do_all()
        assert_flawless(student)


def test_a_stroke_that_only_a_detail_draws_opens_that_detail(read, lessons):
    student = Student(read(lessons(SCHEMATIC)[0], "#practice=on&step=9", reduced_motion="reduce"))
    assert not student.all('#figure [data-step="9"]')
    assert student.stroke("square", "C1", "Kφ1").endswith("Right.")
    assert student.all('#figure [data-step="9"]')


def test_a_phone_shows_what_a_stroke_made_before_it_turns_to_another_diagram(read, lessons):
    reader = read(lessons(SCHEMATIC)[0], "#practice=on&step=9", reduced_motion="reduce", **PHONE)
    student = Student(reader, "finger")
    while "δ1" not in student.all("#goal")[0]:
        student.press("#show-me")
    assert any("1018" in label for label in student.all("#figure .label", "aria-label"))
    student.take("square")
    assert student.all('#figure [data-name="C1"]')
