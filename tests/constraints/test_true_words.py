import numpy as np
import pytest

from geomkit import ConstructionError, GeomkitWarning, Point, Sketch, Vector, load, radians, sqrt
from geomkit.record.items import Entry
from geomkit.record.marks import Mark

pytestmark = pytest.mark.filterwarnings("error::geomkit.GeomkitWarning")


def lower_half(s, given=False):
    c = s.constraints()
    place = s.point if given else c.point
    O, A, B = (place(name, x, 0, fixed=True) for name, x in (("O", 0), ("A", -10), ("B", 10)))
    return c, O, (s if given else c).arc(O, A, B)


def at(point):
    return pytest.approx([float(each) for each in point])


def texts(s, word):
    return [(each.text, each.verdict) for each in s.claims if word in each.text]


@pytest.mark.parametrize("given", [False, True])
@pytest.mark.parametrize("rough", [4, -4, 30])
def test_a_level_segment_touches_the_half_that_is_there(given, rough):
    s = Sketch()
    c, _, arc = lower_half(s, given)
    edge = c.segment(c.point("P", -6, rough), c.point("Q", 7, rough))
    c.horizontal(edge)
    c.tangent(edge, arc)
    c.solve()
    assert (at(s["P"]), at(s["Q"])) == ([-6, -10], [7, -10])
    assert s.warnings == ()


def test_a_point_goes_to_the_crossing_that_is_on_the_arc():
    s = Sketch()
    c, O, arc = lower_half(s)
    P = c.point("P", 6, 7)
    c.on(P, arc)
    c.distance(O, P, 6, axis="x")
    c.solve()
    assert s["P"] == Point(6, -8)
    assert texts(s, "P is on") == [("P is on the arc AB", "proved")]


def test_a_tangent_from_a_point_takes_its_named_contact_along():
    s = Sketch()
    c, _, arc = lower_half(s)
    T = c.point("T", 4, 9)
    c.on(T, arc)
    c.tangent(c.segment(c.point("P", 26, 0, fixed=True), T), arc)
    c.solve()
    assert at(s["T"]) == [50 / 13, -120 / 13]


@pytest.mark.parametrize(("radius", "rough", "y"), [(2, 11, -12), (2, 7, -8), (15, -4, 5)])
def test_a_circle_touches_the_arc_outside_or_inside(radius, rough, y):
    s = Sketch()
    c, O, arc = lower_half(s)
    C = c.point("C", 1, rough)
    circle = c.circle(C, radius)
    c.radius(circle, radius)
    c.vertical(O, C)
    c.tangent(circle, arc)
    c.solve()
    assert s["C"] == Point(0, y)


def test_an_arc_that_can_move_comes_to_the_line():
    s = Sketch()
    c = s.constraints()
    floor = c.line(c.point("P", -20, 0, fixed=True), c.point("Q", 20, 0, fixed=True))
    O, A, B = c.point("O", 0, -4), c.point("A", -10, -4), c.point("B", 10, -4)
    arc = c.arc(O, A, B)
    c.radius(arc, 10)
    c.horizontal((A, O), (O, B))
    c.tangent(floor, arc)
    c.solve()
    assert s["O"].y == 10


def test_with_no_solution_on_the_arc_the_words_speak_of_its_circle():
    s = Sketch()
    c, O, arc = lower_half(s)
    P = c.point("P", 7, 7)
    c.on(P, arc)
    c.distance(O, P, 6, axis="y")
    with pytest.warns(GeomkitWarning, match="“P is on the arc AB” holds only beyond the ends") as caught:
        c.solve()
    assert s.warnings == (str(caught[0].message),)
    assert s["P"] == Point(8, 6)
    assert texts(s, "P is on") == [("P is on the circle about O through A", "proved")]


def on_a_rail(rough, reach):
    s = Sketch()
    c = s.constraints()
    A, B, P = c.point("A", 0, 0, fixed=True), c.point("B", 10, 0, fixed=True), c.point("P", rough, 1)
    c.on(P, c.segment(A, B))
    c.distance(c.point("C", 7, 3, fixed=True), P, s.param("reach", reach))
    c.solve()
    s.result("x", s["P"].x)
    return s


@pytest.mark.parametrize("rough", [9, 12])
def test_a_point_keeps_its_assembly_beyond_its_segment_with_a_warning(rough):
    with pytest.warns(GeomkitWarning, match="beyond the ends of AB, on the line AB"):
        assert on_a_rail(rough, 5)["x"] == 11


def test_a_replay_and_a_saved_file_warn_when_the_contact_leaves(tmp_path):
    s = on_a_rail(2, 5)
    s.save(tmp_path / "rail.json")
    for each in (s, load(tmp_path / "rail.json")):
        assert each.warnings == each.at(reach=sqrt(58)).warnings == ()
        far = each.at(reach=9)
        assert far.warnings == ("“P is on AB” holds only beyond the ends of AB, on the line AB.",)
        assert texts(far, "P is on") == [("P is on the line AB", "proved")]


def test_a_ray_has_one_end():
    s = Sketch()
    ray = s.ray(s.point("A", 0, 0), s.point("B", 1, 0), name="beam")
    c = s.constraints()
    P = c.point("P", 9, 1)
    c.on(P, ray)
    c.distance(s.point("C", 5, 3), P, 5)
    c.solve()
    assert s.warnings == ()
    assert "beyond the ends of the beam" in s.at(C=(-9, 3)).warnings[0]


def test_a_formula_for_parallel_lines_is_not_replayed_for_others():
    s = Sketch()
    floor = s.line(s.point("A", 0, 0, fixed=True), s.point("B", 10, 0, fixed=True))
    roof = s.line(s.point("C", 0, 6, fixed=True), s.point("D", 10, s.param("h", 6)))
    c = s.constraints()
    O = c.point("O", 5, 2)
    ball = c.circle(O, 2)
    c.tangent(floor, ball)
    c.tangent(roof, ball)
    c.distance(s["A"], O, s.param("d", 5))
    c.solve()
    s.result("x", s["O"].x)
    assert s.at(d=sqrt(10))["O"] == Point(1, 3)
    with pytest.raises(ConstructionError, match="special position"):
        s.at(h=8)
    assert np.isnan(s.sweep(h=[6, 8])["x"]).tolist() == [False, True]


def test_a_constraint_that_was_redundant_by_chance_warns_elsewhere():
    s = Sketch()
    c = s.constraints()
    A, B, C = c.point("A", 0, 0, fixed=True), c.point("B", 4, 0, fixed=True), c.point("C", 4, 3)
    c.vertical(B, C)
    c.distance(B, C, s.param("h", 3))
    c.distance(A, C, 5)
    c.solve()
    assert s.warnings == ()
    [warning] = s.at(h=4).warnings
    assert "held for the values that it was solved at" in warning


def test_words_hold_no_number_that_an_input_can_change():
    s = Sketch()
    w = s.param("w", 7)
    c = s.constraints()
    P = c.point("P", 3, 5)
    c.distance(s.point(None, 2 * w, 0), P, 20)
    c.distance(s.lay_off(None, Point(0, 1), Vector(1, 0), sqrt(w)), P, 20)
    c.solve()
    said = " ".join([*(each.text for each in s.claims), *(each.caption for each in s.steps)])
    assert "(2·w, 0)" in said
    assert "14" not in said and "2.6" not in said


def test_a_rounded_dimension_says_so():
    s = Sketch()
    c = s.constraints()
    A, B, C = c.point("A", 0, 0, fixed=True), c.point("B", 1, 0), c.point("C", 2, 1)
    c.horizontal(A, B)
    c.distance(A, B, sqrt(2))
    c.distance(A, C, 2.5)
    c.angle(B, A, C, radians(30))
    c.solve()
    assert sorted(text for text, _ in texts(s, "=")) == [
        "AB = 1.41421356237 mm (shown to 12 digits)",
        "AC = 2.5 mm",
        "∠BAC = 30°",
    ]


@pytest.mark.parametrize(("first", "then"), [(30, -30), (-30, 200), (30, 400)])
def test_the_mark_of_an_angle_shows_the_value_that_its_label_names(first, then):
    s = Sketch()
    c = s.constraints()
    A, B, C = c.point("A", 0, 0, fixed=True), c.point("B", 9, 0, fixed=True), c.point("C", 4, 1)
    c.distance(A, C, 5, show=False)
    c.angle(B, A, C, s.param("theta", first, unit="deg"), signed=True)
    c.solve()
    [mark] = [each.value for each in s.at(theta=then)._record.all(Entry) if isinstance(each.value, Mark)]
    assert mark.value == then
    assert (mark.points[0 if then > 0 else 2]) == Point(9, 0)


def test_a_locus_warns_where_a_python_choice_would_change():
    s = Sketch()
    t = s.param("t", 1)
    P = s.point("P", t, t if t > 0 else -t)
    s.locus(P, "t", 0.5, 2)
    with pytest.warns(GeomkitWarning, match="for some t the comparison in test_true_words.py"):
        s.locus(P, "t", -2, 2)
    assert len(s.at(t=2).warnings) == 1


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        (lambda w, n, turn: w / (n - 1), "w/(n − 1)"),
        (lambda w, n, turn: (w + 5) * (n + 1), "(w + 5 mm)·(n + 1)"),
        (lambda w, n, turn: (2 * w + 5) / 2, "(2·w + 5 mm)/2"),
        (lambda w, n, turn: w * (turn + radians(10)), "w·(turn + 10°)"),
        (lambda w, n, turn: w / (2 * n + 1), "the given length"),
    ],
)
def test_a_constant_in_a_formula_has_its_own_unit(formula, words):
    s = Sketch()
    length = formula(s.param("w", 30, unit="mm"), s.param("n", 4), s.param("turn", 20, unit="deg"))
    c = s.constraints()
    c.distance(c.point("A", 0, 0, fixed=True), c.point("B", 9, 1), length)
    assert c.check().constraints[-1] == f"AB = {words}"
