"""A move's sentence follows the inputs, and is never shown where it would be false."""

import pickle
import runpy
from functools import partial
from itertools import product
from pathlib import Path

import pytest

import geomkit
from geomkit import Point, Sketch, Vector
from geomkit.drawing.edits import Edits
from geomkit.exact import serial
from geomkit.lesson.nodes import Nodes
from geomkit.lesson.words import Words
from geomkit.record.moves import Namer, Notation, moves_of
from geomkit.record.record import record_of
from tests.lesson.sentences import compare_moves, fresh_moves, seeded_inputs, shown_moves
from tests.lesson.sketches import stay

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")

EXAMPLES = sorted((Path(__file__).parents[2] / "docs" / "examples").glob("*.py"))
PAPERS = [
    *product(("ball-ramp-brake/fig-01", "band-brake/fig-01", "band-brake/fig-03"), ("en", "uk")),
    ("brake-shoe/fig-08-schematic", "uk"),
    ("brake-shoe/fig-08", "en"),
    ("lobed-bearing/fig-01", "uk"),
]


def senses():
    """Each input decides a choice of words."""
    s = Sketch()
    given = {"g": 40, "d": 12, "x": 30, "y": 0, "F": 50, "u": 3, "v": 1, "h": 9}
    units = {"g": "deg", "F": "N", "u": "", "v": ""}
    g, d, x, y, F, u, v, h = (
        s.param(name, value, unit=units.get(name, "mm"), slider=(-100, 100)) for name, value in given.items()
    )
    O = s.point("O", 0, 0, fixed=True)
    with s.step("Set it out."):
        A = s.point("A", x, y)
        s.rotate("B", A, g / 2, about=O)
        s.lay_off("C", O, s.line(O, A), d)
        s.force("P", A, F, Vector(0, -1))
        s.lay_off("D", A, Vector(u, v), 10)
        H = s.point("H", 7, 2 * h)
        s.calculate("δ", H.y, unit="mm")
        axis = s.line(O, s.point("X", 50, 0, fixed=True))
        s.style(s.segment(H, s.foot(None, H, axis)), label="δ")
    return s


def test_numbers_and_senses_change_as_a_fresh_build_has_them(read):
    reader, build = read(senses()), senses().at
    trials = [{"g": -50}, {"d": -7.5}, {"x": -20}, {"y": -4}, {"F": -8}, {"F": 0}, {"h": -3}]
    trials += [{"u": -1, "v": -2}, {"x": -3, "y": 8, "d": -2, "g": -100, "F": -1}]
    counts, others = compare_moves(reader, build, trials)
    assert not others and counts == {"same": len(trials) * len(fresh_moves(senses())[0])}
    reader.follow_link(g=-50, x=-20, y=-4, F=-8, h=-3)
    said = " ".join(shown_moves(reader)[0])
    for words in ("by 25° clockwise", "20 mm to the left and 4 mm downward", "pointing upward", "|δ| = 6 mm"):
        assert words in said


def test_they_are_in_the_lessons_language_and_digits(read, tmp_path):
    options = {"lang": "uk", "digits": 2}
    senses().save(path := tmp_path / "uk.html", **options)
    reader = read(path)
    trials = [{"g": -15.26, "d": -7.54, "y": -4.44, "F": -8}, {"x": -123, "h": -3.21}]
    counts, others = compare_moves(reader, senses().at, trials, **options)
    assert not others and counts.keys() == {"same"}
    assert "120 мм ліворуч" in (said := " ".join(shown_moves(reader)[0])) and "6,4 мм" in said


def twins():
    s = Sketch()
    w = s.param("w", 0, unit="mm", slider=(0, 10))
    O, A = s.point("O", 0, 0, fixed=True), s.point("A", 20, 0, fixed=True)
    with s.step("Draw from the worn place."):
        s.circle(Point(20 + w, 0), radius=5)
        s.circle(s.midpoint(None, O, Point(40, 0) + Vector(0, w)), radius=3 + w)
        s.segment(O, A)
    return s


def test_a_point_is_called_by_its_twin_only_while_they_stand_together(read):
    reader = read(twins())
    assert all(words.startswith("About A,") for words in shown_moves(reader)[0][:2])
    reader.follow_link(w=2)
    assert shown_moves(reader) == [[None, None, "Rule a line from O to A."]]


def test_a_twin_gives_way_to_how_the_point_was_made(read):
    s = Sketch()
    O, A = s.point("O", 0, 0, fixed=True), s.point("A", s.param("a", 40), 0)
    s.point("M", 20, 0, fixed=True)
    with s.step("Draw a circle."):
        s.circle(s.midpoint(None, O, A), through=O)
    reader = read(s)
    assert shown_moves(reader) == [["About M, draw a circle through O."]]
    reader.follow_link(a=50)
    assert shown_moves(reader) == [["About the midpoint of O and A, draw a circle through O."]]


def test_two_curves_that_share_a_name_at_the_start_are_told_apart(read):
    s = Sketch()
    O, A = s.point("O", 0, 0, fixed=True), s.point("A", 50, 0, fixed=True)
    a, b = s.param("a", 5), s.param("b", 5)
    with s.step("Cut them."):
        circles = [s.circle(O, radius=2 * radius) for radius in (a, b)]
        ray = s.ray(O, A)
        for name, circle in zip("PQ", circles, strict=True):
            s.meet(name, ray, circle)
    reader = read(s)
    assert compare_moves(reader, s.at, [{"b": 8}]) == ({"same": 3}, [])
    assert "radius 16 mm about O at Q" in shown_moves(reader)[0][-1]


def test_another_course_has_its_own_moves(read):
    reader, build = read(stay().figure("fig-01")), partial(stay().figure, "fig-01")
    assert shown_moves(reader)[2] == []
    assert compare_moves(reader, build, [{"height": 14}]) == ({"same": 4}, [])
    assert shown_moves(reader)[2] == ["Find M, halfway between O and T."]


def test_any_of_a_namers_texts_has_live_numbers():
    record = record_of(s := senses())
    nodes = Nodes({serial(p.node): name for name, p in record.parameters.items()})
    words, namer = Words(nodes, record.named, Edits()), Namer(Notation(record), record.entries[-1])
    assert words.rich(namer(2 * s["d"], "radius")) == [{"ref": nodes(2 * s["d"]), "unit": "mm"}]
    (turn,) = words.rich(namer.angle(s["g"]))
    assert turn["test"] == [nodes(s["g"]), ">="]
    assert (turn["parts"][-1], turn["otherwise"][-1]) == (" anticlockwise", " clockwise")


def test_a_sheets_words_can_go_to_another_process():
    for move in moves_of(Notation(record_of(senses())), 1):
        assert pickle.loads(pickle.dumps(move.words)) == move.live_words


def check_at_other_inputs(read, tmp_path, build, count, *, is_near=False, **options):
    build().save(path := tmp_path / "moves.html", **options)
    reader = read(path)
    assert shown_moves(reader) == fresh_moves(build(), **options)
    trials = list(seeded_inputs(reader, 1, count))
    counts, others = compare_moves(reader, build, trials[1::2] if is_near else trials, **options)
    assert not others and counts["same"] > 20 * counts["withheld"]


@pytest.mark.slow
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_an_examples_moves_agree_with_python(read, tmp_path, example):
    # In part of its turn the pump's force is parallel to its rod. A fresh build then says so, and the page
    # goes on giving the angle.
    is_near = example.stem == "slider_crank_forces"
    check_at_other_inputs(read, tmp_path, runpy.run_path(str(example))["s"].at, 6, is_near=is_near)


@pytest.mark.slow
@pytest.mark.parametrize(("target", "lang"), PAPERS)
def test_a_papers_moves_agree_with_python(read, tmp_path, target, lang):
    name, figure = target.split("/")
    options = {"lang": "uk", "digits": 3} if lang == "uk" else {}
    check_at_other_inputs(read, tmp_path, partial(geomkit.method(name).figure, figure), 4, **options)
