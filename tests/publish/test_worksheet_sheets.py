"""Worksheets as they are printed: their paper and scale, the room on them, and the brake shoe's by pencil."""

import re
from pathlib import Path

import numpy as np
import pytest

import geomkit
from constructions.brake_shoe.exercise import exercise
from constructions.brake_shoe.inputs import SCHEMATIC, WORKSHEET
from geomkit import Circle, Point, Segment, Sketch
from geomkit.publish.worksheet import drawings
from geomkit.publish.worksheet.booklet import Booklet
from geomkit.record.givens import is_given
from tests.formats.pdf_text import letters_of, pages_of, text_of
from tests.formats.samples import ink, run

EXAMPLES = Path(__file__).parents[2] / "docs/examples"
A4, A3 = [210, 297], [297, 420]


def printed(folder, target, **options):
    """What was written, its pages, and the exercises on them."""
    exercises, handouts = [], Booklet.handouts
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Booklet, "handouts", lambda *given: exercises.extend(given[1]) or handouts(*given))
        written = geomkit.write_worksheet(target, folder / "w.pdf", **options)
    return written, pages_of(written.path), exercises


def sizes(pages):
    sides = ((page.mediabox.width, page.mediabox.height) for page in pages)
    return [list(size) for size in {tuple(sorted(round(x * 25.4 / 72) for x in pair)) for pair in sides}]


def off_the_paper(task):
    """The points that the steps mark, rule to or set a compass on, with under 2 mm of paper round them."""
    record, lost = task.scene.record, []
    for view in task.views:
        left, bottom, right, top = view.box
        for entry in record.visible_entries:
            shape = entry.value
            if entry.diagram != view.window.diagram.name or not entry.step:
                continue
            if not entry.is_drawn or is_given(record, entry, task.questions.given):
                continue
            points = (
                [shape.centre] if isinstance(shape, Circle) else [shape] if isinstance(shape, Point) else []
            )
            for point in (shape.start, shape.end) if isinstance(shape, Segment) else points:
                spot = view.window(point)
                if not (left + 2 < spot.real < right - 2 and bottom + 2 < spot.imag < top - 2):
                    lost.append((entry.step, entry.name))
    return lost


@pytest.fixture(scope="module")
def shoe(tmp_path_factory):
    return printed(tmp_path_factory.mktemp("shoe"), "brake-shoe")


def test_the_brake_shoes_exercise_is_two_pages_of_a4_at_full_size(shoe):
    written, pages, [task] = shoe
    assert sizes(pages) == [A4]
    assert written.summary.endswith("5 pages of A4, scale 1:1. Print it at actual size.")
    assert "Exercise, page 2 of 2" in text_of(pages[1])
    assert text_of(pages[0]).count("Force polygon") == 2  # within a set square's reach of the shoe
    assert [view.window.scale for view in task.views] == pytest.approx([1, 0.1, 0.1])
    assert "These values are ours" in text_of(pages[1])


def test_it_asks_for_four_answers_under_their_symbols(shoe):
    table = letters_of(shoe[1][1]).partition("Youranswers")[2]
    assert re.findall(r"(F1|Mforward|Mreverse|ΔM)\.{5,}(N·m|N)", table) == [
        ("F1", "N"), ("Mforward", "N·m"), ("Mreverse", "N·m"), ("ΔM", "N·m"),
    ]  # fmt: skip
    assert len(re.findall(r"\.{5,}", table)) == 4


def test_its_steps_say_which_points_are_meant_and_only_the_key_cites_the_paper(shoe):
    steps, key = letters_of(shoe[1][1]), letters_of(*shoe[1][2:])
    # Arms that are measured to the printed D and S give ΔM = 20.8 N·m, where the key has 22.9 ± 1.3.
    for words in ("hingeisnowatD1,andtheweightatS1", "Δlintotheshoe", "pullTparalleltoED1"):
        assert words in steps
    assert "(11),(12)" in key and "(11),(12)" not in steps


def test_its_points_are_on_the_paper_and_far_enough_apart(shoe):
    [task] = shoe[2]
    assert not off_the_paper(task)
    main = task.views[0]
    spots = [main.window(thing.shape) for thing in main.of_things if isinstance(thing.shape, Point)]
    assert len(spots) > 20
    least = min(abs(a - b) for place, a in enumerate(spots) for b in spots[:place])
    assert least > 6
    assert drawings.closest_points(task.views)[0] == pytest.approx(least)


def by_pencil(count):
    """The sheet's steps in floats, each stroke and each reading off by a normal 0.25 mm."""
    chance, v = np.random.default_rng(5), WORKSHEET
    R, l, P, G = v["wheel_radius"], v["hanger_length"], v["push"], v["weight"]

    def slip():
        return chance.normal(0, 0.25, count)

    def marked(point):
        return point + slip() + 1j * slip()

    def cross(a, b):
        return (np.conj(a) * b).imag

    def unit(a):
        return a / abs(a)

    def arcs(a, r, b, s, side):
        r, s, d = r + slip(), s + slip(), abs(b - a)
        x = (r**2 - s**2 + d**2) / (2 * d)
        return a + unit(b - a) * (x + side * 1j * np.sqrt(r**2 - x**2))

    out, half = np.exp(-1j * np.radians(v["drop_angle"])), np.exp(1j * np.radians(v["wrap_angle"] / 2))
    A, B, C, D = R * out / half, R * out * half, R * out, (R + v["thickness"] + v["holder_depth"]) * out
    S, E = D - v["weight_offset"] * out, D + 1j * l * out
    U = marked(1j * v["friction"] * B)
    r = abs(marked(B - unit(U - B) * (np.conj(unit(U - B)) * B).real))
    top = arcs(A, abs(B - A), B, v["wedge_wear"], -1)
    D1 = arcs(0, abs(D - arcs(A, R, top, R, 1)), E, l, -1)
    A1 = arcs(0, R, D1, abs(D - A), -1)
    S1, C1 = arcs(A1, abs(S - A), D1, abs(S - D), 1), arcs(0, R, A1, abs(C - A), 1)
    middle = marked(C1 / 2)
    h_x, h_e, h_s = (E - D1).imag + slip(), (E - S1).real + slip(), (D1 - S1).real + slip()
    forces, moments, hanger = [], [], unit(E - D1)
    for side in (1, -1):
        K, q = (
            arcs(0, r, middle, abs(C1 - middle), side),
            (P * h_x - G * h_e) / (G * h_s - side * 1000 * v["hinge_moment"]),
        )
        along = unit(marked(E - hanger * q * l / (1 + q)) - K)
        tip = marked(marked(-P / 10) - 1j * G / 10) + 1j * hanger * slip()  # at 10 N to the millimetre
        start = 1j * along * slip()
        forces.append(10 * (cross(hanger, start - tip) / cross(hanger, along) + slip()))
        moments.append(forces[-1] * (cross(C1 - K, along) + slip()) / 1000)
    return {"F1": forces[0], "Mforward": moments[0], "Mreverse": moments[1], "ΔM": sum(moments)}


def test_done_by_pencil_19_sheets_in_20_are_within_the_keys_tolerances(shoe):
    key = letters_of(*shoe[1][2:]).partition("Answers")[2]
    for symbol, found in by_pencil(20_000).items():
        value, tolerance = map(float, re.search(rf"{symbol}([\d.]+)±([\d.]+)", key).groups())
        assert 0.93 < np.mean(abs(found - value) <= tolerance) < 0.98, symbol
        assert tolerance < 0.1 * value


@pytest.mark.parametrize(
    "inputs",
    [
        WORKSHEET,
        SCHEMATIC,
        WORKSHEET | {"weight_offset": -5},
        WORKSHEET | {"uniform_wear": 5},
        WORKSHEET | {"weight_offset": 0, "uniform_wear": 2},
    ],
)
def test_the_exercise_arrives_at_the_whole_methods_results(inputs):
    method = geomkit.method("brake-shoe")
    short, whole = exercise(method.values(**inputs)), method.sketch(**inputs)
    names = [name for name in method.exercise_results if name in whole.results]
    assert [float(short[name]) for name in names] == pytest.approx([float(whole[name]) for name in names])


@pytest.mark.slow
def test_in_print_the_wheel_has_its_true_radius(shoe):
    run("pdftoppm", "-r", "254", "-png", "-l", "1", "w.pdf", "page", folder=(folder := shoe[0].path.parent))
    page = ink(next(folder.glob("page-*.png")).read_bytes())
    # Left of the shoe and under O, the only ink is the rim.
    y, x = np.nonzero(page[1300:1850, 250:950])
    a, b, c = np.linalg.lstsq(np.c_[2 * x, 2 * y, np.ones(len(x))], x**2 + y**2)[0]
    assert (c + a**2 + b**2) ** 0.5 / 10 == pytest.approx(WORKSHEET["wheel_radius"], abs=0.3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("target", "options", "scale", "count", "most_pages"),
    [
        ("brake-shoe", {"style": "paper"}, "1:1", 4, 2),
        ("brake-shoe", {"variants": 3}, "1:1", 4, 2),
        ("brake-shoe", {"as_printed": "step-8"}, "1:1", 4, 4),
        ("brake-shoe/fig-08-schematic", {}, "1:2", 5, 3),
        ("ball-ramp-brake", {}, "2:1", 4, 4),
        ("band-brake", {}, "1:10", 4, 3),
        ("bushing-wear", {}, "2.5:1", 4, 3),
        ("lobed-bearing", {}, "1:1", 4, 4),
        (EXAMPLES / "four_bar.py", {}, "1:1", 1, 1),
        (EXAMPLES / "pentagon.py", {}, "1:1", 1, 1),
        (EXAMPLES / "pulleys.py", {}, "1:1", 1, 2),
        (EXAMPLES / "slider_crank.py", {}, "1:2", 2, 1),
    ],
    ids=lambda value: getattr(value, "name", None),
)
def test_every_paper_and_example_is_on_a4_with_room_for_its_strokes(
    tmp_path, target, options, scale, count, most_pages
):
    written, pages, exercises = printed(tmp_path, target, **options)
    assert sizes(pages) == [A4]
    assert f"scale {scale}." in written.summary
    assert int(re.search(r"page 1 of (\d+)", text_of(pages[0]))[1]) <= most_pages
    for task in exercises:
        assert len(task.questions.asked) == count
        assert not off_the_paper(task)


def flat_arc(radius):
    s = Sketch("A flat arc")
    A, B = s.point("A", -30, 0), s.point("B", 30, 0)
    with s.step("Find the centre, and strike the arc."):
        with s.styled(visible="step"):
            O = s.meet("O", s.compass(A, radius=radius), s.compass(B, radius=radius), right_of=(A, B))
        s.arc(O, B, A)
    return s


def test_a_compass_centre_that_the_plate_leaves_out_is_on_the_paper(tmp_path):
    written, pages, [task] = printed(tmp_path, flat_arc(300))
    assert (sizes(pages), "scale 1:2." in written.summary, off_the_paper(task)) == ([A4], True, [])


@pytest.mark.parametrize("options", [{"paper": "a3"}, {"scale": "1:1"}])
def test_a3_is_for_whoever_asks_for_it_or_for_a_scale_that_needs_it(tmp_path, options):
    written, pages, _ = printed(tmp_path, flat_arc(300), **options)
    assert sizes(pages) == [A3]
    assert "A3, scale 1:1." in written.summary


@pytest.mark.parametrize(
    ("length", "gap", "on_paper", "advice"), [(100, 0.2, 0.2, "inputs."), (330, 1.4, 0.7, "or --paper A3.")]
)
def test_the_teacher_is_told_of_points_too_close_to_mark_and_of_a3_if_it_helps(
    tmp_path, length, gap, on_paper, advice
):
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", length, 0)
    with s.step("Set off a little."):
        s.lay_off("C", A, (A, B), gap)
    summary = printed(tmp_path, s)[0].summary
    assert f"A and C are {on_paper} mm apart" in summary and summary.endswith(advice)


@pytest.mark.slow
def test_only_a_printed_value_is_called_the_papers(tmp_path):
    pages = printed(tmp_path, "brake-shoe", inputs={"friction": 0.2})[1]
    assert "Fromthepaper:μ.Theothervaluesareours" in letters_of(pages[1])


def test_a_line_that_is_set_off_backwards_is_not_given_twice(tmp_path):
    s = Sketch()
    O, r = s.point("O", 0, 0), s.param("r", 20, unit="mm")
    with s.step("Set off d to the left."):
        s.lay_off("A", O, (1, 0), -s.calculate("d", 2 * r, unit="mm"))
    with s.step("Measure OA."):
        s.calculate("e", geomkit.distance(O, s["A"]), unit="mm")
    _, pages, _ = printed(tmp_path, s)
    assert "distance =" not in " ".join(map(text_of, pages))
