"""Which answers a worksheet asks for, and what it leaves out."""

import pytest

from geomkit import Sketch, distance, write_worksheet
from geomkit.publish.worksheet.questions import Questions
from tests.formats.pdf_text import pages_of, text_of


def questions_of(sketch, *aims):
    return Questions(sketch._record, {"": 1}, aims)


def asked(sketch, *aims):
    return {answer.name: answer.values[0] for answer in questions_of(sketch, *aims).answers}


def apex():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 60, 0)
    with s.step("Strike two arcs"):
        s.meet("C", s.circle(A, radius=50), s.circle(B, radius=50), left_of=(A, B))
    return s


def test_where_results_come_from_equations_a_dimension_that_is_found_is_asked():
    s = apex()
    with s.step("Drop the height"):
        s.mark.dimension(s["C"], s.foot("F", s["C"], (s["A"], s["B"])), "h")
        s.mark.dimension(s["A"], s["C"], "b")
        s.mark.dimension(s["A"], s["B"], "c")
    s.result("area", 20 * s["B"].x)
    assert asked(s) == {"h": pytest.approx(40)}


def linkage():
    s = Sketch()
    c = s.constraints()
    A, D = c.point("A", 0, 0, fixed=True), c.point("D", 100, 0, fixed=True)
    B, C = c.point("B", 15, 25), c.point("C", 95, 60)
    c.length(c.segment(A, B), s.param("a", 30, unit="mm"))
    c.length(c.segment(B, C), s.param("b", 90, unit="mm"))
    c.length(c.segment(C, D), 70, label="c")
    c.angle(D, A, B, s.param("theta", 60, unit="deg"))
    c.solve()
    return s


def test_a_constraint_sketch_is_asked_for_no_length_that_it_gives():
    s = linkage()
    assert asked(s) == pytest.approx({"DB": 7900**0.5, "AC": float(distance(s["A"], s["C"]))})
    s.result("coupler", distance(s["B"], s["C"]), unit="mm")
    s.result("diagonal", distance(s["B"], s["D"]), unit="mm")
    assert list(asked(s)) == ["diagonal"]


def test_a_length_that_only_comes_out_equal_to_an_input_is_asked():
    s = Sketch()
    O, A = s.point("O", 0, 0, fixed=True), s.point("A", s.param("R", 40, unit="mm"), 0)
    with s.step("Step the radius off on the circle."):
        B = s.meet("B", s.circle(O, through=A), s.compass(A, through=O), left_of=(O, A))
        s.result("side", distance(A, B), unit="mm")
    assert asked(s) == {"side": pytest.approx(40)}


def test_with_no_line_to_ask_a_distance_is_asked():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 60, 0)
    with s.step("Set off a third"):
        third = s.calculate("third", s.param("l", 90, unit="mm") / 3, unit="mm")
        s.lay_off("C", A, s.perpendicular(A, (A, B)), third)
    assert asked(s) == {"BC": pytest.approx(4500**0.5)}


def test_with_no_point_to_mark_the_last_line_is_asked_or_else_the_sheet_says_so(tmp_path):
    s = Sketch()
    O, R = s.point("O", 0, 0), s.param("R", 60, unit="mm")
    with s.step("Draw a circle."):
        s.circle(O, radius=R / 3)
    assert "the drawing is your answer" in text_of(pages_of(write_worksheet(s, tmp_path / "a.pdf").path)[0])
    with s.step("Draw another."):
        s.circle(O, radius=s.calculate("r", R / 2, unit="mm"))
    assert asked(s) == {"r": 30}


def loaded_apex():
    s = apex()
    with s.step("Find the moment"):
        arm = s.calculate("arm", s["C"].y - s["A"].y + distance(s["A"], s["B"]), unit="mm")
        s.calculate("spare", s.param("k", 3) * arm, unit="mm")
        s.calculate("moment", s.param("F", 7, unit="N") * arm, unit="N·mm")
    with s.step("Find the life"):
        load = s.param("load", 5)
        s.calculate("life", s.numerical(lambda load: load**0.3, load))
    return s


def test_what_leads_to_no_aim_is_left_out():
    questions = questions_of(loaded_apex(), "moment")
    assert [answer.name for answer in questions.answers] == ["moment"]
    assert [line.result.name for line in questions.lines[2] if line.result] == ["arm", "moment"]
    assert [step.number for step in questions.steps] == [1, 2]
    assert {given.name for given in questions.parameters} & {"F", "k", "load"} == {"F"}


def test_an_aim_that_only_a_solver_finds_is_not_asked():
    assert list(asked(loaded_apex(), "moment", "life")) == ["moment"]
