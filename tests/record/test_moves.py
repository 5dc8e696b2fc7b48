"""A step's moves: one to a stroke, in words that name only what is drawn."""

import math
from itertools import pairwise

import pytest

import geomkit
from geomkit import Point, Sketch, Vector, radians
from geomkit.geometry.operation import OPERATIONS
from geomkit.record.moves import Notation, moves_of
from geomkit.record.record import record_of
from tests.formats.saved.test_saving import HERE


def moves(s, step=1):
    return moves_of(Notation(record_of(s)), step)


def said(s, step=1):
    return [move.text for move in moves(s, step)]


@pytest.fixture
def s():
    s = Sketch()
    s.point("A", 0, 0), s.point("B", 40, 10), s.point("C", 10, 30)
    return s


def test_a_crossing_is_told_with_the_stroke_that_finds_it(s):
    A, B, C, R = s["A"], s["B"], s["C"], s.param("R", 30, unit="mm")
    with s.step("Find D."):
        first, second = s.compass(A, radius=(B, C)), s.compass(B, radius=R)
        s.meet("D", first, second, left_of=(A, B))
        s.meet("E", first, second, right_of=(A, B))
        s.segment(A, s["D"])
    assert [(move.tool, move.text) for move in moves(s)] == [
        ("compass", "About A, draw an arc with the radius BC = 36.06 mm."),
        ("compass", "About B, draw an arc with the radius R = 30 mm. It cuts the arc about A at D and E."),
        ("ruler", "Rule a line from A to D."),
    ]


def test_two_circles_about_one_centre_are_told_apart_by_their_radii(s):
    with s.step("Cut both."):
        circles = [s.circle(s["A"], radius=radius) for radius in (5, 8)]
        ray = s.ray(s["A"], s["B"])
        s.meet("P", ray, circles[0]), s.meet("Q", ray, circles[1])
    assert said(s)[2].endswith("radius 5 mm about A at P. It cuts the circle of radius 8 mm about A at Q.")


def test_a_direction_is_told_by_the_points_that_it_came_from(s):
    A, B, C = s["A"], s["B"], s["C"]
    with s.step("Rule."):
        s.parallel(C, (A, B))
        s.parallel(A, (C - B) * 3)
        s.perpendicular(A, Vector(1, 0))
        s.parallel(B, Vector(4, 1))  # along AB, but only until B moves
    assert said(s) == [
        "Through C, rule a line parallel to AB.",
        "Through A, rule a line parallel to BC.",
        "Through A, rule a line vertically.",
        "Through B, rule a line at 14.04° anticlockwise from the horizontal.",
    ]


def test_a_point_is_set_off_with_its_sense_and_its_symbols(s):
    A, B, g = s["A"], s["B"], s.param("g", 50, unit="deg")
    with s.step("Set off."):
        s.result("l1", s.param("l", 30, unit="mm") / 3, unit="mm")
        s.lay_off("P", B, (A, B), s["l1"])
        s.lay_off("Q", B, (A, B), -5)
        s.rotate("T", B, -(g / 2), about=A)
        s.polar("U", A, 7, radians(30))
        s.point("W", B + Vector(-50, 0))
    assert said(s) == [
        "From B, set off l₁ = 10 mm directly away from A, to P.",
        "From B, set off 5 mm toward A, to Q.",
        "Turn B about A by g/2 = 25° clockwise, to give T.",
        "From A, set off 7 mm at 30° anticlockwise from the horizontal, to U.",
        "From A, go 10 mm to the left and 10 mm upward, and mark W.",
    ]


def test_a_guide_is_never_two_points_of_different_diagrams(s):
    with s.diagram("other"):
        far = s.point("Z", 7, 7)
    with s.step("Rule."):
        s.parallel(s["C"], far - s["A"])
    assert said(s) == ["Through C, rule a line at 45° anticlockwise from the horizontal."]


def test_an_arc_that_stops_short_of_a_point_says_so(s):
    with s.step("Swing."):
        s.arc(s["A"], s["B"], s["C"])
    assert said(s) == ["About A, draw an arc from B anticlockwise to the ray from A through C."]


def test_a_solved_direction_is_not_taken_for_another(s):
    slope = s.numerical(math.tan, s.param("turn", 1))
    with s.step("Set off."):
        rail = s.parallel(s["A"], Vector(1, slope), name="rail")
        s.lay_off("P", s["A"], rail, 5)
    assert said(s) == [
        "Through A, rule the rail at 57.3° anticlockwise from the horizontal.",
        "From A, set off 5 mm along the rail, upward, to P.",
    ]


def test_a_force_polygon_within_a_step_goes_a_side_at_a_time(s):
    A, B, C = s["A"], s["B"], s["C"]
    with s.styled(visible=False):
        W = s.force("W", A, 100, Vector(0, -1))
    with s.step("Close the polygon."):
        s.force_polygon(W, find={"T": (A, C), "S": (A, B)})
    assert said(s)[:5] == [
        "Begin the polygon: lay off W = 100 N to scale, downward.",
        "Through the tip of W, rule a line parallel to AC.",
        "Through the tail of W, rule a line parallel to AB.",
        "Measure the side from the tip of W to where the two parallels cross: T = 115 N.",
        "Measure the side from the tip of T to the tail of W: S = 37.48 N. "
        "It points against the direction given for it, so it counts as negative.",
    ]


def test_what_is_hidden_or_gone_is_not_named(s):
    with s.step("Work unseen."):
        s.style(s.midpoint("H", s["A"], s["B"]), visible=False)
        s.style(s.midpoint("G", s["A"], s["C"]), visible="step")
    with s.step("Use it."):
        s.segment(s["H"], s["G"])
    assert said(s, 2) == ["Rule a line from the midpoint of A and B to the midpoint of A and C."]


def test_a_picture_is_one_move_and_a_dimension_is_none(s):
    with s.step("Draw the plate."):
        corners = [Point(x, y) for x, y in ((50, 0), (60, 0), (60, 9))]
        s.style(s.region(*corners), legend="cover plate")
        for a, b in pairwise(corners):
            s.segment(a, b)
        s.mark.link(s["A"], s["B"])
        s.style(s.segment(s["C"], s.foot(None, s["C"], (s["A"], s["B"]))), label="h")
        s.mark.dimension(s["A"], s["C"])
    assert said(s) == [
        "Draw in the cover plate and the link AB, as shown.",
        "Drop a perpendicular from C to AB: its length is h = 26.68 mm.",
    ]
    assert [len(move.made) for move in moves(s)] == [4, 2]


def test_every_drawn_object_of_every_operation_is_in_one_move():
    record = record_of(geomkit.load(HERE / "version-1.json"))
    notation = Notation(record)
    for step in record.steps:
        found = moves_of(notation, step.number)
        made = [entry for move in found for entry in move.made]
        drawn = [entry for entry in record.entries_of(step.number) if entry.is_drawn]
        assert not found or sorted(made, key=record.place) == drawn
        assert all(
            move.text.endswith(".") and "{" not in move.text and "None" not in move.text for move in found
        )


@pytest.mark.parametrize("name", OPERATIONS)
def test_every_operation_has_a_note_in_terms_of_its_arguments(name):
    operation = OPERATIONS[name]
    fields = {field for note in operation.instrument.notes for field in note.fields}
    assert operation.instrument.notes
    assert fields <= {*operation.kinds, "name", "length", "opposed", "span", "corner", "heading", "reaches"}


@pytest.mark.parametrize(("side", "name"), [(1, "d"), (-1, "|d|")])
def test_a_dropped_length_is_the_size_of_a_signed_line(side, name):
    s = Sketch()
    P, base = s.point("P", 5, 20 * side), s.line(s.point("A", 0, 0), s.point("B", 40, 0))
    with s.step("Measure."):
        s.style(s.segment(P, s.foot(None, P, base)), label="d")
        s.calculate("d", P.y - s["A"].y)
    assert said(s)[-1].endswith(f"its length is {name} = 20 mm.")


def test_a_direction_is_not_told_by_the_points_of_a_third_diagram(s):
    with s.diagram("first"):
        p, q = s.point("p", 0, 0, fixed=True), s.point("q", 5, 0, fixed=True)
    with s.step("Rule."), s.diagram("second"):
        s.parallel(r := s.point("r", 1, 1, fixed=True), Vector(1, 0))
        s.parallel(r, q - p)
    assert said(s)[1:] == ["Through r, rule a line horizontally.", "Through r, rule a line parallel to pq."]


def test_a_similar_point_is_told_by_both_figures(s):
    with s.step("Find c."), s.diagram("image"):
        a, b = s.point("a", 0, 0), s.point("b", -2, 8)
        c = s.similar("c", s["C"], (s["A"], s["B"]), (a, b))
    assert c == Point(-6, 2) and s.at(b=(0, 0))["c"] == Point(0, 0)
    assert said(s)[-1] == (
        "Mark c at 6.325 mm from a and 7.211 mm from b, so that it lies to them as C does to A and B."
    )


def test_going_over_a_line_to_show_a_sign_takes_no_stroke(s):
    A, B, C = s["A"], s["B"], s["C"]
    with s.step("Join."):
        s.style(s.segment(A, B), s.segment(A, C), s.segment(A, B), when=B.x > 0, colour="red")
    assert said(s) == ["Rule a line from A to B.", "Rule a line from A to C."]


def test_a_line_between_numbered_points_has_a_dash():
    s = Sketch()
    a, b, c = s.point("1", 0, 0), s.point("12", 9, 4), s.point("3", 2, 7)
    with s.step("Rule."):
        s.parallel(c, s.segment(a, b))
    assert said(s)[-1] == "Through 3, rule a line parallel to 1–12."


def test_a_curve_of_another_diagram_is_described_in_its_own_unit(s):
    inner, _ = s.circle(s["A"], radius=5), s.circle(s["A"], radius=7)
    touching = s.tangent(s["B"], inner, side=1)
    with s.step("Rule its parallel."), s.diagram("forces", unit="kN"):
        s.parallel(s.point("a", 0, 0), touching)
    assert "radius 5 mm" in said(s)[-1]


def test_a_numbered_line_is_called_by_its_legend(s):
    with s.step("Rule a ray and its string."):
        with s.styled(label="2", legend="ray"):
            ray = s.segment(s["A"], s["B"])
        with s.styled(label="2", legend="string"):
            s.parallel(s["C"], ray)
    assert said(s) == ["Rule ray 2 from A to B.", "Through C, rule string 2 parallel to ray 2."]


def test_a_direction_in_the_main_view_is_told_by_its_own_points_first(s):
    with s.diagram("velocities", unit="mm/s"):
        s.point("p", 0, 0, fixed=True), s.point("b", Point(0, 0) + (s["B"] - s["A"]) * 50)
    with s.step("Set it off."):
        s.lay_off("D", s["C"], (s["B"] - s["A"]) * 2, 5)
    assert "parallel to AB" in said(s)[0]
