"""The lines of the calculation: that they are the paper's equations, and leave no gap."""

import re
from functools import cache
from pathlib import Path

import pytest

import geomkit
from geomkit import distance
from geomkit.record.record import record_of
from geomkit.record.working import lines_of
from tests.benchmarks import brake_shoe_by_hand
from tests.constructions.brake_shoe.by_hand import seeded, solve

METHOD = geomkit.method("brake-shoe")
PAGE = Path(__file__).parents[3] / "docs/methods/brake-shoe.md"
INDEX = re.findall(r"^\| (\(\d+\)) \| .* \| `(fig-\d+)` \| (\d+) \| (.*) \|$", PAGE.read_text("utf-8"), re.M)
LIFTING = {"wrap_angle": 20, "friction": 0.4, "wedge_wear": 0, "states": 1}


def named_lines(sketch):
    return {line.result.name: line for line in lines_of(record_of(sketch)) if line.result}


@cache
def lines_in(figure):
    return named_lines(METHOD.figure(figure).sketches[0])


def test_the_index_has_all_fifteen_equations():
    assert [row[0] for row in INDEX] == [f"({number})" for number in range(1, 16)]


@pytest.mark.parametrize(("equation", "figure", "step", "names"), INDEX)
def test_the_index_names_lines_that_cite_their_equation(equation, figure, step, names):
    for name in re.findall("`(.*?)`", names):
        for twin in {name, name.replace("_forward", "_reverse")}:
            line = lines_in(figure)[twin]
            assert equation in line.cites and line.step == int(step)


@pytest.mark.parametrize(
    "inputs", [{}, {"preset": "schematic"}, {"preset": "classroom"}, LIFTING, seeded(0)], ids=str
)
def test_no_number_is_only_stated_or_made_from_coordinates(inputs):
    lines = lines_of(record_of(METHOD.sketch(**inputs)))
    assert [line.quantity.name for line in lines if line.how == "stated" or not line.result] == []
    symbols = [line.quantity.name for line in lines]
    assert len(set(symbols)) == len(symbols)


def test_the_excess_moment_rests_on_the_polygons_force_and_the_measured_arm():
    lines = lines_in("fig-08")

    def parts(name):
        return {quantity.name for quantity in lines[name].formula.quantities}

    assert parts("delta_M") == {"M_forward", "M_reverse"}
    assert parts("M_forward") == {"F1", "δ1"}
    assert lines["F_forward"].how == lines["arm_forward"].how == "measured"
    assert parts("l1_forward") == {"q", "hanger_length"}
    assert parts("q_forward") == {"push", "weight", "hinge_moment", "h_x", "h_e", "h_s"}
    assert parts("symmetric_shift") == {"h", "friction"}


@pytest.mark.parametrize("inputs", [{}, seeded(1)], ids=str)
def test_the_balances_agree_and_differ_from_the_polygon_by_the_hinges_friction(inputs):
    s = METHOD.sketch(**inputs)
    for way, sense in (("forward", -1), ("reverse", 1)):
        F, by_pin, by_hinge, a, b = (float(s[f"{n}_{way}"]) for n in ("F", "F_pin", "F_hinge", "a", "b"))
        assert by_pin == pytest.approx(by_hinge)
        assert by_pin - F == pytest.approx(sense * 1000 * float(s["hinge_moment"]) / (a + b))
        assert a / b == pytest.approx(float(s[f"l1_{way}"] / s[f"l2_{way}"]))


@pytest.mark.parametrize("inputs", [{}, {"wrap_angle": 20, "friction": 0.4, "wedge_wear": 2}], ids=str)
def test_every_line_agrees_with_plain_numpy(inputs):
    s = METHOD.sketch(**inputs)
    expected = brake_shoe_by_hand.results({name: float(value) for name, value in s.inputs.items()})
    assert {name: float(s[name]) for name in s.results} == pytest.approx(expected, abs=1e-6)


@pytest.mark.slow
def test_an_infinite_q_puts_phi_on_the_hinge():
    inputs = {"drop_angle": 0, "wedge_wear": 0, "weight": 250}  # G·h_s = 250 N × 40 mm = M_fr
    for s in (METHOD.sketch(**inputs), METHOD.sketch().at(**inputs)):
        results = geomkit.run(s)["results"]
        undefined = {name for name, value in results.items() if value is None}
        assert undefined == {"q_forward", "q_forward_0", "q_forward_2", "F_hinge_forward"}
        assert s["l1_forward"] == 300 and distance(s["phi1"], s["D1"]) == 0
        assert results["M_forward"] == pytest.approx(solve(**inputs)[1]["M_forward"])


def test_step_10s_moments_are_those_of_the_whole_method_with_that_friction():
    s = METHOD.sketch()
    for mu in (0.05, 0.4):
        expected = solve(friction=mu, fixed_unique_point=True)[1]
        for way in ("forward", "reverse"):
            assert float(s[f"M_{way}({mu})"]) == pytest.approx(expected[f"M_{way}"])


@pytest.mark.parametrize("inputs", [{}, LIFTING], ids=str)
def test_the_pressures_leave_no_residual_to_speak_of(inputs):
    solved = [line for line in named_lines(METHOD.sketch(**inputs)).values() if line.how == "solved"]
    assert len(solved) == 10 and all(line.cites == "ours" and line.equation for line in solved)
    assert [float(line.residual) for line in solved] == pytest.approx([0] * 10, abs=1e-3)


@pytest.mark.slow
def test_the_printed_sign_of_the_hinges_friction_reaches_the_lines():
    s, usual = METHOD.sketch(as_printed="hinge-moment"), METHOD.sketch()
    assert float(s["q_forward"]) == pytest.approx(float(usual["q_reverse"]))
    assert {claim.verdict for claim in s.claims} == {"proved"}


@pytest.mark.parametrize(
    ("inputs", "is_said"),
    [({}, True), ({"fixed_unique_point": True}, False), ({"as_printed": "step-8"}, False)],
)
def test_step_10_differs_from_step_9_only_if_that_took_other_unique_points(inputs, is_said):
    step = geomkit.method("brake-shoe").sketch(**inputs).steps[9]
    assert ("own unique points" in step.why) == is_said
