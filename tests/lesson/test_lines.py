"""The lines of the calculation, as the inputs move."""

import math
import random
import re

import pytest

import geomkit
from geomkit import Sketch, atan2, cbrt, cos, degrees, distance, minimum, radians, sin, sqrt, tan, where
from geomkit.record.record import record_of
from tests.lesson.browser import PHONE
from tests.lesson.calculator import LINES, check_lines, worked_out


def lines(reader):
    return {line["name"]: line for line in reader.page.evaluate(LINES, "#lines li")}


def sides(reader, name):
    line = lines(reader)[name]
    return " = ".join(filter(None, (line[side] for side in ("symbol", "formula", "numbers", "result"))))


def two_inputs(a=3, b=2):
    s = Sketch()
    return s, s.param("a", a, slider=(-5, 5)), s.param("b", b, slider=(-5, 5))


def every_form():
    s, a, b = two_inputs()
    turn = s.param("phi", 25, unit="deg", range=(-80, 80))
    O, P = s.point("O", 0, 0, fixed=True), s.point("P", a, b)
    with s.step("Work them out"):
        Q = s.foot("Q", s.point("R", 1, 9, fixed=True), s.line(O, P))
        c = s.calculate("c", a * b - a**2 + b**3 - (a - b) * (a + 3), unit="mm")
        s.calculate("d", -a / (1 + b**2) - b * sqrt(a**2 + c**2) + cbrt(b))
        s.calculate("e", a * sin(turn) ** 2 - cos(2 * turn) * tan(turn) + sin(b))
        s.calculate("f", abs(a - b) * minimum(b, a) + b * turn + turn**2)
        s.calculate("g", degrees(atan2(a, b) - turn), unit="deg")
        tiny = s.calculate("tiny", a / 10**7)
        s.calculate("h", b / tiny - tiny**2 + sin(tiny) * tiny)
        s.calculate("p", abs(a) ** b + (2 + sin(turn)) ** (b / 2) + atan2(a / 6, sqrt(1 - (a / 6) ** 2)))
        s.calculate("k", distance(O, Q) * c)
    return s


def test_the_calculator_minds_brackets():
    assert (worked_out("−3^{2}"), worked_out("(−3)^{2}"), worked_out("{{1+2}/{4}}×|−2|")) == (-9, 9, 1.5)
    assert float(worked_out("sin^{2} 30°×2")) == pytest.approx(0.5)
    with pytest.raises(AssertionError):
        worked_out("2×−3")


def test_a_line_follows_its_sliders(read):
    s = Sketch()
    R, mu = s.param("R", 475, unit="mm"), s.param("mu", 0.2)
    with s.step("Draw the friction circle"):
        r = s.calculate(
            "radius", R * mu / sqrt(1 + mu**2), unit="mm", symbol="r", about="its size", cites="(4)"
        )
        s.circle(s.point("O", 0, 0), radius=r)
    reader = read(s, "#step=1")
    assert sides(reader, "radius") == "r = {{Rμ}/{sqrt{1+μ^{2}}}} = {{475×0.2}/{sqrt{1+0.2^{2}}}} = 93.16 mm"
    assert lines(reader)["radius"]["remark"] == "its size; (4)"
    assert reader.page.evaluate("document.querySelector('#lines mfrac') instanceof MathMLElement")
    reader.page.locator("[type=range][name=mu]").fill("0.3")
    assert sides(reader, "radius").endswith("= {{475×0.3}/{sqrt{1+0.3^{2}}}} = 136.5 mm")
    reader.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert reader.page.evaluate(LINES, "#record .lines li") == list(lines(reader).values())
    reader.page.click("#next")
    assert not reader.page.is_visible("#working")


def test_the_numbers_give_the_result_and_it_is_pythons(read):
    sketch, seeded = every_form(), random.Random(14)
    reader = read(sketch, "#step=1")
    assert check_lines(lines(reader).values(), [record_of(sketch)]) == 9
    for _ in range(12):
        values = {
            name: f"{seeded.uniform(-5, 5) * size:.7f}" for name, size in (("a", 1), ("b", 1), ("phi", 15))
        }
        reader.type(**values)
        assert check_lines(lines(reader).values(), [record_of(sketch.at(**values))]) == 9


def test_a_number_that_turns_negative_gets_brackets(read):
    s, a, b = two_inputs()
    s.calculate("c", a * b - b + a**2 + sin(radians(b)))
    reader = read(s)
    assert lines(reader)["c"]["numbers"] == "3×2−2+3^{2}+sin 2°"
    reader.type(a=-3, b=-2)
    assert lines(reader)["c"]["numbers"] == "−3×(−2)−(−2)+(−3)^{2}+sin (−2)°"
    reader.type(a="2e-6", b=2)
    assert lines(reader)["c"]["numbers"] == "2×10^{−6}×2−2+(2×10^{−6})^{2}+sin 2°"


def test_a_tie_is_rounded_as_on_the_sheets(read):
    s, a, _ = two_inputs()
    s.calculate("c", a + 273.15)
    reader = read(s)
    reader.type(a=2)
    assert lines(reader)["c"]["result"] == "275.2"


def test_terms_that_nearly_cancel_get_more_digits_until_floats_run_out(read):
    s, a, b = two_inputs(b="3.0000000000000000000123412")
    s.calculate("c", b - a)
    reader = read(s)
    assert sides(reader, "c") == "c = b−a = 3.00000000000000000001234−3 = 1.234×10^{−20}"
    reader.type(a="1.23456789", b="1.23458")
    assert sides(reader, "c") == "c = b−a = 1.23458−1.23456789 = 1.211×10^{−5}"
    reader.type(a=1, b="1.0000000000012345")
    assert sides(reader, "c") == "c = b−a" and "Floats can't" in lines(reader)["c"]["caution"]
    reader.type(b="1.00000000000000001")
    assert "as far as floats can tell" in lines(reader)["c"]["caution"]


def test_numbers_are_withheld_if_floats_have_too_few_of_their_digits(read):
    s, a, b = two_inputs()
    s.calculate("d", s.calculate("c", 1 / (b - a)) - s.calculate("e", 1 / (b - a) - a))
    reader = read(s)
    reader.type(a="1.1", b="1.100000007")
    assert lines(reader)["c"]["numbers"]
    assert not lines(reader)["d"]["numbers"] and "loats" in lines(reader)["d"]["caution"]


def test_a_formula_is_withdrawn_when_its_choice_changes(read):
    s, a, b = two_inputs()
    s.calculate("c", where(a > 1, a * b, a + b))
    reader = read(s)
    reader.type(a=4)
    assert sides(reader, "c") == "c = ab = 4×2 = 8"
    reader.type(a=0.5)
    assert sides(reader, "c") == "c = 2.5" and "Another formula" in lines(reader)["c"]["caution"]
    reader.type(a=2)
    assert (sides(reader, "c"), lines(reader)["c"]["caution"]) == ("c = ab = 2×2 = 4", "")


def test_a_line_without_a_value_shows_no_number(read):
    s, a, b = two_inputs(a=-1)
    with s.step("Work"):
        s.calculate("c", sqrt(a) * b)
        s.require(b > 0, "b must be positive")
        s.calculate("d", a + b)
    reader = read(s, "#step=1")
    assert (sides(reader, "c"), lines(reader)["c"]["lack"]) == ("c = sqrt{a}b", "undefined at these values")
    reader.type(a=4, b=-1)
    assert sides(reader, "c") == "c = sqrt{a}b = sqrt{4}×(−1) = −2"
    assert (sides(reader, "d"), lines(reader)["d"]["lack"]) == ("d = a+b", "not reached")


def test_a_solved_line_has_its_equation_and_a_live_residual(read):
    s = Sketch()
    a, b = s.param("a", 4, range=(1, 9)), s.param("b", 2)
    x = s.numerical(lambda value: math.sqrt(value) * (1 + 3e-7), a, tolerance=1e-6)
    s.point("P", s.calculate("x", x, solves=x**2 == a), b)
    y = s.calculate("y", s.numerical(math.exp, b), solves="ln y = b")
    s.calculate("z", x * y)
    reader = read(s)
    assert lines(reader)["x"]["equation"] == "It solves x^{2} = a."
    assert lines(reader)["x"]["residual"] == "Its residual is 2.4×10^{−6}."
    reader.type(a=9)
    assert (sides(reader, "x"), lines(reader)["x"]["residual"]) == ("x = 3", "Its residual is 5.4×10^{−6}.")
    assert sides(reader, "z") == "z = xy = 3×7.389 = 22.17"
    reader.type(b=2.1)
    assert (sides(reader, "z"), lines(reader)["z"]["lack"]) == ("z = xy", "needs the solver")
    assert (sides(reader, "y"), lines(reader)["y"]["residual"]) == ("y", "")


def test_a_plain_result_shows_its_formula_with_the_finished_figure(read):
    s, a, b = two_inputs()
    with s.step("Mark P"):
        s.result("OP", distance(s.point("O", 0, 0), s.point("P", a, b)))
    s.result("area", a * b / 2)
    reader = read(s, "#set.a=4")
    assert list(lines(reader)) == ["area"] and sides(reader, "area").endswith("{{4×2}/{2}} = 4")


def test_a_users_markup_stays_text(read):
    s, a, b = two_inputs()
    marked = "<u>&</u></script>\x07"
    c = s.calculate("c", a * b, unit=marked, symbol=marked, about=marked, cites=marked)
    s.calculate("d", c + a, symbol="#0")
    reader = read(s)
    assert reader.page.locator("u").count() == 0
    assert lines(reader)["c"]["result"] == "6 <u>&</u></script>"
    assert "&<" in lines(reader)["d"]["formula"] and lines(reader)["d"]["symbol"] == "#0"


def test_a_long_line_wraps_or_scrolls_on_a_phone(read):
    s, a, b = two_inputs()
    long = sum((a + n) * (b - n) for n in range(2, 12))
    s.calculate("c", long)
    s.calculate("d", (long + a) * sum((a - n) * b for n in range(2, 12)) / b)
    page = read(s, **PHONE).page
    overflows = "(all) => all.map((element) => element.scrollWidth > element.clientWidth)"
    assert page.eval_on_selector_all("html, .sides", overflows) == [False, False, True]


def test_lines_are_folded_away_behind_the_plain_results(read):
    s, a, b = two_inputs()
    s.result("total", sum(s.calculate(f"x_{n}", a + n * b) for n in range(2, 10)))
    reader = read(s)
    assert reader.page.locator("#result-rows th:visible").all_text_contents() == ["total"]
    reader.page.get_by_text("8 more results").click()
    assert reader.page.locator("#result-rows th:visible").count() == 9


@pytest.mark.slow
def test_the_brake_shoe_leads_with_its_key_results_and_its_lines_stay_true(read):
    method = geomkit.method("brake-shoe")
    reader = read(method.figure("fig-08"))
    leading = reader.page.eval_on_selector_all(
        "#result-rows tr:visible", "(all) => all.map((row) => row.title)"
    )
    assert leading == list(method.key_results)
    for values in (
        {},
        {"friction": "0.31", "wedge_wear": "7.3"},
        {"friction": "0.25", "wedge_wear": "9", "uniform_wear": "5"},
    ):
        reader.type(**values)
        reader.page.evaluate("dispatchEvent(new Event('beforeprint'))")
        shown = reader.page.evaluate(LINES, "#record .lines li")
        records = list(map(record_of, method.figure("fig-08", **values).sketches))
        assert check_lines(shown, records) > 10
        assert not [line for line in shown if line["lack"] or re.search("digits", line["caution"])]
