import random
import re
import xml.etree.ElementTree as ET

import pytest

from geomkit import GeomkitError, Plate, Point, Sketch, Vector, View, on, sin, sqrt
from geomkit.drawing.look import COLOURS, FADED
from tests.drawing.measure import SVG, labels, path_box, problems


def paths(svg, name):
    groups = (g for g in ET.fromstring(svg).iter(f"{SVG}g") if g.get("data-name") == name)
    return [path for group in groups for path in group.findall(f"{SVG}path")]


def texts(svg):
    return [text for text, _ in labels(svg)]


def triangle():
    s = Sketch("An equilateral triangle")
    A, B = s.point("A", 0, 0), s.point("B", 60, 0)
    s.point("Z", 30, -10)
    with s.step("Strike the two arcs."):
        arcs = s.compass(A, radius=(A, B), name="left"), s.compass(B, radius=(A, B), name="right")
        C = s.meet("C", *arcs, left_of=(A, B))
        s.claim("C is on the first", on(C, arcs[0]))
    with s.step("Rule a side."):
        s.segment(A, C, name="b")
    s.style("left", "right", label="")
    return s


def test_a_named_point_in_each_corner_stays_on_the_page(draw):
    s = Sketch()
    names = ["north_west_corner", "north_east_corner", "south_west_corner", "south_east_corner"]
    for name, (x, y) in zip(names, ((0, 70), (100, 70), (0, 0), (100, 0)), strict=True):
        s.point(name, x, y)
    assert set(names) <= set(texts(draw(s)))


def test_the_scale_is_true_and_round(draw):
    s = Sketch()
    s.segment(Point(0, 0), Point(700, 0), name="bar")
    svg = draw(s)
    left, _, right, _ = path_box(paths(svg, "bar")[0].get("d"))
    assert right - left == pytest.approx(140, abs=0.01)
    assert "100 mm (1:5)" in texts(svg)


def test_a_compass_arc_is_a_short_stroke(draw):
    left, top, right, bottom = path_box(paths(draw(triangle()), "left")[0].get("d"))
    assert abs(complex(right - left, bottom - top)) == pytest.approx(8, abs=0.1)


def test_steps_keep_their_frame_and_show_what_is_new(tmp_path):
    first, second = (path.read_text("utf-8") for path in triangle().save_steps(tmp_path))
    assert dict(labels(first))["C"] == dict(labels(second))["C"]
    fills = [paths(svg, name)[0].get("fill") for svg, name in ((first, "C"), (second, "C"), (second, "Z"))]
    assert fills == [COLOURS["red"], COLOURS["black"], FADED]
    assert not paths(first, "b")
    notes = " ".join(texts(first))
    assert "with the radius AB = 60 mm" in notes
    assert re.search("By construction: C is on the first", notes)


def test_a_step_says_when_it_is_not_ruler_and_compass(tmp_path):
    s = Sketch()
    with s.step("Turn."):
        s.polar("A", s.point("O", 0, 0), 10, 1)
    assert "it takes a protractor" in s.save_steps(tmp_path)[0].read_text("utf-8")


def test_crowded_points_get_a_detail_with_its_ratio(draw):
    s = Sketch()
    for name, x in (("A", 0), ("B", 500), ("C", 500.5)):
        s.point(name, x, 0)
    found = texts(draw(s))
    assert [found.count(name) for name in "ABC"] == [1, 2, 1]
    assert "I (50:1)" in found
    assert "I" not in texts(draw(Plate(View(s, details=False))))


@pytest.mark.parametrize(
    "edit",
    [
        lambda plate: plate.label("C", "apex"),
        lambda plate: plate.label("C", side="left"),
        lambda plate: plate.hide("C"),
    ],
)
def test_an_edit_moves_nothing_else(draw, edit):
    before, after = (set(labels(draw(plate))) for plate in (Plate(triangle()), edit(Plate(triangle()))))
    assert [text for text, _ in before - after] == ["C"]
    assert len(after - before) <= 1


def test_a_hidden_step_takes_its_objects_and_its_sheet(draw, tmp_path):
    plate = Plate(triangle()).hide_step(1)
    assert not paths(draw(plate), "left")
    assert [path.name for path in plate.save_steps(tmp_path)] == ["step-02.svg"]


def test_mono_has_no_colour_and_bare_no_caption(draw):
    s = triangle()
    s.style("b", colour="blue")
    svg = draw(s, mono=True, bare=True)
    assert all(r == g == b for r, g, b in re.findall(r'"#(..)(..)(..)"', svg))
    assert s.title not in texts(svg)


def every_mark():
    s = Sketch("Marks")
    width = s.param("width", 80)
    A, B, C = s.point("A", 0, 0), s.point("B", width, 0), s.point("C", width, 50)
    hole = s.circle(Point(58, 15), radius=8)
    s.style(s.region(A, B, C, holes=[hole]), hatch=True, legend="steel")
    s.mark.dimension(A, B, "a")
    s.mark.dimension(A, C, axis="y", offset=8)
    s.mark.radius(hole, "r", toward=B)
    s.mark.angle(B, A, C, "alpha")
    s.mark.right_angle(A, B, C)
    s.mark.equal((A, B), strokes=2)
    s.mark.leader(Point(30, 8), "1")
    s.mark.support(A)
    s.mark.link(C, C + Vector(25, 5))
    s.mark.ground(B + Vector(10, 0), B + Vector(30, 0))
    s.mark.load([(A + (C - A) * i / 6, Vector(3, -5) * i / 2) for i in range(1, 6)], "q")
    s.mark.rotation(C, -1, "omega")
    s.mark.remark("Stretched", value=2)
    s.force("F", B, 10, Vector(1, 1))
    s.couple("M", Point(0, 40), 5)
    s.curve(lambda t: Point(t, 70 + 4 * sin(t / 5)), 0, 80)
    s.hyperbola(Point(120, 30), 4, 6)
    return s


@pytest.mark.parametrize("width", [60, 85, 170, 400])
def test_the_drafting_vocabulary_follows_a_replay(draw, width):
    found = texts(draw(every_mark().at(width=50), width=width))
    assert {"a = 50 mm", "50 mm", "r = 8 mm", "α = 45°", "1", "q", "ω", "F", "M", "steel"} <= set(found)


def test_the_same_input_gives_the_same_bytes(draw):
    assert draw(every_mark()) == draw(every_mark())


@pytest.mark.parametrize(
    "build",
    [
        lambda s: None,
        lambda s: s.point("A", 3, 4),
        lambda s: (s.point("A", 1, 1), s.point("B", 1, 1), s.segment(s["A"], s["B"])),
        lambda s: s.circle(s.point("A", 0, 0), radius=0),
        lambda s: s.line(Point(0, 0), Point(0, 1)),
        lambda s: s.circle(s.point("A", 10**12, 10**12), radius=3),
        lambda s: s.segment(s.point("A", 0, 0), s.point("B", 1e-9, 0)),
        lambda s: s.circumcircle(s.point("A", 0, 0), s.point("B", 1, 1e-9), s.point("C", 2, 0)),
        lambda s: s.curve(lambda t: Point(t, sqrt(t * t - 1)), -3, 3),
        lambda s: s.point("A" * 300, 0, 0),
    ],
)
def test_odd_sketches_still_draw(draw, tmp_path, build):
    s = Sketch()
    build(s)
    assert "nan" not in draw(s)
    assert [problems(path.read_text("utf-8")) for path in s.save_steps(tmp_path)] == [[]]


@pytest.mark.parametrize("seed", range(4))
def test_a_hundred_points_never_overlap(draw, seed):
    s, pick = Sketch(), random.Random(seed).randint
    for i in range(100):
        s.point(f"P{i}", pick(0, 300), pick(0, 200))
    assert len({text for text in texts(draw(s)) if text.startswith("P")}) == 100


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda s, path: s.save(path, width=10), "width must be 50 to 2000"),
        (lambda s, path: s.save(path, width="wide"), "must be a length"),
        (lambda s, path: Plate(View(s, frame=["Q"])).save(path), "Unknown object 'Q'"),
        (lambda s, path: View(s, scale=0), "scale must be a positive number"),
        (lambda s, path: s.at(B=(1e200, 0)).save(path), "too large to draw"),
    ],
)
def test_refusals_leave_no_file(tmp_path, mistake, message):
    with pytest.raises(GeomkitError, match=message):
        mistake(triangle(), tmp_path / "plate.svg")
    assert not list(tmp_path.iterdir())


def test_a_dimension_steps_past_the_outline(draw):
    s = Sketch()
    s.polygon(Point(0, 0), Point(100, 0), Point(100, 40), Point(0, 40), name="plate")
    s.circle(Point(50, 26), radius=9)
    s.mark.dimension(s.point("A", 10, 21), s.point("B", 90, 21), name="span")
    svg = draw(s)
    _, top, _, _ = path_box(paths(svg, "plate")[0].get("d"))
    _, line, _, _ = path_box(paths(svg, "span")[0].get("d"))
    assert not top - 2 < line < top + 1.5 * 23 + 2
