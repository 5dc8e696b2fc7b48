"""Any sketch can be practised, however its author wrote it."""

import random

import pytest

import geomkit
from geomkit import Sketch, radians, sin
from tests.differential.figures import values
from tests.drawing.growing import truss
from tests.lesson import school
from tests.lesson.student import Diligent, Student, play, stored_data

pytestmark = pytest.mark.slow


@pytest.fixture
def saved(tmp_path):
    def save(sketch, **options):
        sketch.save(path := tmp_path / "lesson.html", **options)
        return path

    return save


@pytest.fixture
def practise(read):
    def opened(subject, fields):
        reader = read(subject)
        reader.page.evaluate("localStorage.clear()")
        reader.page.evaluate("(fields) => { location.hash = fields }", f"practice=on&{fields}")
        reader.page.wait_for_selector("#aim")
        return Student(reader)

    return opened


def tasks_of(path):
    return stored_data(path)["scenes"][0]["practice"]["tasks"]


@pytest.mark.parametrize(
    ("make", "step", "asked"),
    [
        (school.euclid_1, 1, "through through crossing"),
        (school.euclid_9, 1, "radius join join through through join"),
        (school.euclid_10, 1, "through through join join crossing"),
        (school.euclid_23, 1, "radius crossing radius radius crossing join"),
        (school.thales, 1, "halve through"),
        (school.thales, 2, "crossing join crossing join"),
        (school.statics, 2, "along along parallel parallel"),
        (school.constrained, 3, "turn line radius crossing"),
    ],
)
def test_what_is_constructed_is_asked_for(saved, make, step, asked):
    tasks = [task for task in tasks_of(saved(make())) if (task["step"], task["role"]) == (step, "asked")]
    assert " ".join(task["stroke"]["mode"] if "stroke" in task else "crossing" for task in tasks) == asked


def test_a_crossing_with_no_label_can_be_picked_once_both_its_curves_are_drawn(practise):
    student = practise(school.euclid_10(), "step=1")
    student.stroke("through", "B", "A")
    student.take("join")
    assert student.all("#offers .point") == ["A", "B", "C"]
    student.stroke("through", "A", "B")
    assert student.stroke("join", "point 2", "point 1") == "a line for M Right."

    student = practise(school.euclid_9(), "step=1")
    student.stroke("radius", "A", 20), student.stroke("join", "A", "B")
    assert "the radius point 1 – B = 50.18 mm." in student.stroke("through", "point 1", "B")


def test_a_dot_with_no_label_can_be_picked(practise):
    s, A, _, C = school.triangle()
    s.style(C, label="")
    with s.step("Draw the circle."):
        s.circle(C, through=A)
    assert practise(s, "step=1").stroke("through", "point 1", "A") == "a circle about point 1 Right."


def test_either_of_two_unnamed_tangents_may_come_first(practise):
    s, A, B, _ = school.triangle()
    wheel = s.circle(A, radius=20, name="wheel")
    with s.step("Draw both tangents."):
        s.tangents(B, wheel)
    student = practise(s, "step=1")
    assert [student.stroke("tangent", "B", "the wheel") for _ in "ab"] == ["a line through B Right."] * 2


def test_a_turned_line_may_be_ruled_in_any_way(practise):
    s, A, B, _ = school.triangle()
    base = s.line(A, B)
    with s.step("Turn AB."):
        s.rotate(None, base, radians(90), about=A)
    student = practise(s, "step=1")
    assert student.stroke("square", "A", "AB") == "" and student.phase() == "choosing"


def test_a_shifted_line_is_called_a_copy_and_a_level_crank_is_asked_for(practise):
    s, A, B, _ = school.triangle()
    base = s.line(A, B)
    with s.step("Shift AB, and set off the crank."):
        s.translate(None, base, base.direction.turned().unit() * 10)
        s.polar("D", B, 15, s.param("t", 0, unit="deg"))
    student = practise(s, "step=1")
    assert student.all("#goals button") == ["a copy of AB", "D"]
    assert student.stroke("polar", "B", 15, "t = 0°") == "D Right."


def test_an_angle_may_be_measured_the_shorter_way_round(practise):
    s, A, B, _ = school.triangle()
    with s.step("Turn B."):
        s.rotate("D", B, radians(300), about=A)
    student = practise(s, "step=1")
    assert "The angle 70° is too large." in student.stroke("turn", "A", "B", 70)
    student.stroke("turn", "A", "B", 60)
    assert student.choose("the lower one") == "D Right."


def test_far_from_the_origin_a_near_miss_is_still_refused(practise):
    s, A, _, C = school.triangle(shift=10**9)
    s.point("D", A.x + 0.5, A.y)
    with s.step("Draw the circle."):
        s.circle(A, radius=(A, C))
    student = practise(s, "step=1")
    assert "D is not the centre" in student.stroke("radius", "D", "A", "C")
    assert student.stroke("through", "A", "C") == "a circle about A Right."


def test_an_angle_with_both_arms_alike_bisects_nothing(practise):
    s, A, B, C = school.triangle()
    s.midpoint("M", A, s.point("D", 40, 0)), s.point("E", 80, 0)
    with s.step("Bisect the angle."):
        s.angle_bisector(B, A, C)
    assert "Right." not in practise(s, "step=1").stroke("angle", "M", "A", "E")


def test_the_few_digits_that_a_lesson_shows_are_enough(practise, saved):
    s = Sketch()
    A, r = s.point("A", 0, 0), s.param("r", 37.4, unit="mm")
    with s.step("Draw the circle."):
        s.calculate("d", 2 * r + 0.6, unit="mm")
        s.circle(A, radius=r)
    student = practise(saved(s, digits=2), "step=1")
    assert "Right." not in student.answer("74") and "Right." in student.answer("75")
    assert student.stroke("radius", "A", 37).endswith("Right.")


def test_a_result_of_zero_is_checked_only_if_floats_give_it(practise):
    s = Sketch()
    a, t = s.param("a", 3), s.param("t", 180, unit="deg")
    s.point("A", 0, 0)
    with s.step("Work them out."):
        s.calculate("x", a * a - 9)
        s.calculate("y", a * sin(t))
    student = practise(s, "step=1")
    assert student.answer("5") == "x That is too large."
    while student.phase() == "number":
        assert student.answer("0").startswith("Right.")


def test_a_stroke_whose_picks_coincide_is_drawn_in(desk, saved):
    path = saved(school.coincidences())
    played, tasks = play(desk, path), tasks_of(path)
    assert not played["troubles"] and not desk.faults
    assert [tasks[at]["stroke"]["mode"] for at in played["drawnIn"]] == ["toward", "radius", "turn"]


def test_the_data_of_one_long_step_grows_in_proportion(saved):
    def needs(count):
        s, A, B, _ = school.triangle()
        for at in range(count):
            s.circle(A, radius=at + 1), s.ellipse(B, at + 2, 1)
        return sum(len(task["needs"]) for task in tasks_of(saved(s)))

    assert needs(20) <= 2 * needs(10)


@pytest.mark.parametrize("make", [*school.SKETCHES, lambda: truss(60)], ids=lambda make: make.__name__)
def test_a_school_construction_can_be_done_in_any_order(desk, saved, make):
    played = play(desk, saved(make()), seed=1)
    assert played["asked"] and not played["troubles"] and not desk.faults
    assert not played["drawnIn"] or make is school.coincidences


@pytest.mark.parametrize("make", [school.euclid_9, school.thales, school.statics])
def test_points_that_nothing_shows_are_picked_in_the_figure(read, saved, make):
    path = saved(make())
    student = Diligent(read(path, "#practice=on", reduced_motion="reduce"), path, {})
    student.do_all()
    assert student.totals() == [6, 0, 0, 0, 0] and student.on_figure >= 10


@pytest.mark.parametrize("suffix", ["ggb", "json"])
@pytest.mark.parametrize("make", [school.euclid_2, school.centres, school.hexagon])
def test_a_sketch_that_is_read_from_a_file_can_be_practised(desk, saved, tmp_path, make, suffix):
    make().save(path := tmp_path / f"sketch.{suffix}")
    played = play(desk, saved(geomkit.load(path)))
    assert played["asked"] >= 5 and not played["troubles"] and not played["drawnIn"] and not desk.faults


@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
@pytest.mark.parametrize("seed", range(40))
def test_the_practice_of_a_random_sketch_can_be_finished_at_any_inputs(desk, saved, seed):
    path = saved(school.Homework(seed).s)
    own = "&".join(f"set.{name}={value}" for name, value in values(random.Random(-seed)).items())
    for fields in ("", own):
        played = play(desk, path, fields, seed)
        assert played["asked"] and not played["troubles"] and not desk.faults
