"""Lines of a calculation: the author's own formula, with numbers that a calculator can follow."""

import math
import re

import pytest

from geomkit import (
    InputError,
    Math,
    Plate,
    Sketch,
    Vector,
    View,
    angle,
    atan2,
    cbrt,
    cos,
    degrees,
    distance,
    load,
    maximum,
    minimum,
    pi,
    radians,
    sin,
    sqrt,
    tan,
    where,
    write_steps,
)
from geomkit.drawing.type import lettering
from geomkit.drawing.type.glyphs import can_build, glyph
from geomkit.record.moves import Notation, moves_of
from geomkit.record.record import record_of
from geomkit.record.working import lines_of, remark_on, set_equation, set_line
from geomkit.text.symbols import as_plain
from tests.drawing.measure import labels


def shown(s, words=lambda line, notation: set_line(line, notation).text):
    record = record_of(s)
    texts = [as_plain(words(line, Notation(record))) for line in lines_of(record) if line.is_worked]
    return [text.replace("\N{NO-BREAK SPACE}", " ") for text in texts]


@pytest.fixture
def s():
    s = Sketch()
    s.param("R", 475, unit="mm"), s.param("mu", 0.2), s.param("g", 45, unit="deg")
    return s


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        (lambda R, mu, g: R * mu / sqrt(1 + mu**2), "Rμ/√(1 + μ²) = 475 × 0.2/√(1 + 0.2²) = 93.16"),
        (lambda R, mu, g: R - (mu - R), "R − (μ − R) = 475 − (0.2 − 475) = 949.8"),
        (lambda R, mu, g: R / (mu * R + 1), "R/(μR + 1) = 475/(0.2 × 475 + 1) = 4.948"),
        (lambda R, mu, g: (R + mu) ** 3, "(R + μ)³ = (475 + 0.2)³ = 1.073×10⁸"),
        (lambda R, mu, g: 2 * pi * cbrt(R), "2π∛R = 2 × π × ∛475 = 49.02"),
        (lambda R, mu, g: R * tan(g) ** 2, "R tan² g = 475 × tan² 45° = 475"),
        (lambda R, mu, g: abs(mu - 1), "|μ − 1| = |0.2 − 1| = 0.8"),
        (lambda R, mu, g: minimum(R, mu), "min(R, μ) = min(475, 0.2) = 0.2"),
        (lambda R, mu, g: maximum(R, mu), "max(R, μ) = max(475, 0.2) = 475"),
        (lambda R, mu, g: maximum(R, mu, 4, 2 * R), "max(R, μ, 4, 2R) = max(475, 0.2, 4, 2 × 475) = 950"),
        (lambda R, mu, g: minimum(maximum(R, mu), 4), "min(max(R, μ), 4) = min(max(475, 0.2), 4) = 4"),
        (lambda R, mu, g: radians(R), "R·π/180 = 475 × π/180 = 8.29"),
        (lambda R, mu, g: sin(radians(R)), "sin R° = sin 475° = 0.9063"),
        (lambda R, mu, g: degrees(atan2(mu, 1)), "arctan μ = arctan 0.2 = 11.31"),
        (lambda R, mu, g: g + sin(g), "g + sin g = 45° × π/(180°) + sin 45° = 1.493"),
        (lambda R, mu, g: R * atan2(mu, 1), "R arctan μ = 475 × (arctan 0.2) × π/(180°) = 93.76"),
        (lambda R, mu, g: degrees(atan2(sqrt(1 - mu**2), mu)), "arccos μ = arccos 0.2 = 78.46"),
        (lambda R, mu, g: degrees(atan2(mu, sqrt(1 - mu**2))), "arcsin μ = arcsin 0.2 = 11.54"),
        (lambda R, mu, g: R ** (1 / mu - 4 * mu), "R^(1/μ − 4μ) = 475^(1/0.2 − 4 × 0.2) = 1.746×10¹¹"),
        (lambda R, mu, g: where(mu > 1, R, R / mu), "R/μ = 475/0.2 = 2375"),
        (lambda R, mu, g: where(mu > 1, R, 0), "0"),
        (lambda R, mu, g: sin(g + 2 * pi / 3), "sin(g + 2π/3) = sin(45° + 2 × 180°/3) = 0.2588"),
        (lambda R, mu, g: sin(g + radians(120)), "sin(g + 120°) = sin(45° + 120°) = 0.2588"),
        (lambda R, mu, g: degrees(g), "g = 45"),
        (lambda R, mu, g: (1 + mu) ** 360, "(1 + μ)³⁶⁰ = (1 + 0.2)³⁶⁰ = 3.201×10²⁸"),
        (lambda R, mu, g: mu**8191, "μ⁸¹⁹¹ = 0.2⁸¹⁹¹ = 5.454×10⁻⁵⁷²⁶"),
    ],
)
def test_a_formula_keeps_its_authors_form(s, formula, line):
    s.calculate("x", formula(s["R"], s["mu"], s["g"]))
    assert shown(s) == [f"x = {line}"]


def test_a_formula_is_in_earlier_lines_and_never_in_later_ones(s):
    square = s["mu"] ** 2
    s.calculate("a", s["R"] * square, unit="mm")
    s.calculate("square", square, symbol="k")
    s.calculate("b", square + 1)
    assert shown(s) == ["a = Rμ² = 475 × 0.2² = 19 mm", "k = μ² = 0.2² = 0.04", "b = k + 1 = 0.04 + 1 = 1.04"]


def test_a_line_in_degrees_stands_for_its_angle(s):
    psi = atan2(s["mu"], 1)
    s.calculate("psi", degrees(psi), unit="deg")
    s.calculate("r", s["R"] * sin(psi), unit="mm")
    assert shown(s)[1] == "r = R sin ψ = 475 × sin 11.31° = 93.16 mm"


@pytest.mark.parametrize(
    ("value", "numeral"),
    [("293.15", "293.2"), ("-15.625", "−15.63"), ("1234.5", "1235"), ("1.0625e-5", "1.063×10⁻⁵")],
)
def test_a_tie_is_rounded_as_a_calculator_rounds_it(s, value, numeral):
    s.calculate("x", s.param("a", value))
    assert shown(s) == [f"x = a = {numeral}"]


def test_a_negative_number_is_bracketed(s):
    k = s.param("k", -3)
    s.calculate("x", s["R"] - k * k + s["mu"] * k)
    assert shown(s) == ["x = R − k² + μk = 475 − (−3)² + 0.2 × (−3) = 465.4"]


@pytest.mark.parametrize("places", [3, 9, 20])
def test_terms_that_nearly_cancel_get_the_digits_that_they_need(places):
    s = Sketch()
    x = s.param("x", 2)
    a, b = s.calculate("a", sqrt(x + x / 10**places)), s.calculate("b", sqrt(x))
    s.calculate("d", a - b)
    numbers = set_line(lines_of(record_of(s))[-1], Notation(record_of(s))).numbers
    first, second = (int(part.replace(".", "").ljust(40, "0")) for part in as_plain(numbers).split(" − "))
    assert f"{(first - second) / 10**39:.3e}" == f"{float(a - b):.3e}"
    assert len(as_plain(numbers)) <= 2 * (places + 9) + 3


def test_lengths_and_angles_on_the_drawing_get_lines_of_their_own():
    s = Sketch()
    P = s.param("P", 100, unit="N")
    O, A, B = s.point("O", 0, 0), s.point("A", 30, 40), s.point("B", 60, 0)
    s.calculate("M", P * distance(O, A) * sin(angle(B, O, A)), unit="N·mm", about="moment", cites="(3)")
    s.calculate("N", P * distance(O, A), unit="N·mm")
    assert shown(s) == [
        "OA = 50 mm",
        "∠BOA = 53.13°",
        "M = P·OA sin ∠BOA = 100 × 50 × sin 53.13° = 4000 N·mm",
        "N = P·OA = 100 × 50 = 5000 N·mm",
    ]
    assert shown(s, remark_on) == ["measured", "measured", "moment; (3)", ""]


def test_a_formula_of_lengths_alone_is_shown_and_one_of_coordinates_is_measured():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 60, 0)
    C = s.meet("C", s.circle(A, radius=50), s.circle(B, radius=50), left_of=(A, B))
    s.calculate("p", 2 * distance(A, C) + distance(A, B))
    D = s.meet("D", s.circle(A, radius=50), s.circle(B, radius=50), right_of=(A, B))
    s.calculate("h", C.y - D.y)
    assert shown(s)[-2:] == ["p = 2·AC + AB = 2 × 50 + 60 = 160", "h = 80"]
    assert shown(s, remark_on)[-1] == "measured"


def test_a_plain_result_has_its_formula_only_if_that_is_short(s):
    long = s["mu"]
    for _ in range(20):
        long = sqrt(long + s["R"])
    s.result("area", pi * s["R"] ** 2, unit="mm²"), s.result("long", long)
    assert shown(s) == ["area = πR² = π × 475² = 708822 mm²"]


def test_a_formula_too_long_to_read_gives_only_its_value(s):
    value = s["mu"]
    for _ in range(300):
        value = sin(value) + value / 3
    s.calculate("x", value)
    assert shown(s) == [f"x = {float(value):.4g}"]


def test_a_solved_line_shows_its_equation_and_its_true_residual(s):
    rough = s.numerical(lambda mu: 0.74, s["mu"])
    x = s.calculate("x", rough, solves=cos(rough) == rough)
    s.calculate("y", 2 * x)
    assert shown(s) == ["x = 0.74", "y = 2x = 2 × 0.74 = 1.48"]
    miss = f"{math.cos(0.74) - 0.74:.2g}".replace("-", "−")
    assert shown(s, set_equation) == [f"It solves cos x = x, with a residual of {miss}.", ""]


def test_only_a_residual_that_is_zero_makes_a_solution_exact(s):
    mu = s["mu"]
    s.calculate("right", sqrt(mu), solves=sqrt(mu) ** 2 == mu)
    s.calculate("wrong", 2 * mu, solves=(2 * mu) ** 2 == mu)
    s.calculate("unchecked", 3 * mu, solves="something in words")
    s.calculate("unnamed", 2 * s.numerical(lambda mu: 3 * mu, mu) + mu)
    assert shown(s, remark_on) == ["solved exactly", "not an exact solution", "", "found numerically"]


def test_a_replay_has_the_same_formulas_with_its_own_numbers(s):
    s.calculate("r", s["R"] * s["mu"] / sqrt(1 + s["mu"] ** 2), unit="mm")
    assert shown(s.at(mu=0.75)) == ["r = Rμ/√(1 + μ²) = 475 × 0.75/√(1 + 0.75²) = 285 mm"]
    assert list(s.sweep(mu=[0, 0.75])["r"]) == pytest.approx([0, 285])


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"name": " "}, "needs a name"),
        ({"about": 3}, "about"),
        ({"solves": 0}, "equation"),
        ({"residual": 0}, "residual"),
    ],
)
def test_a_bad_line_is_refused_and_leaves_nothing(s, options, cause):
    with pytest.raises(InputError, match=cause):
        s.calculate(**{"name": "x", "value": s["mu"] + 1, **options})
    assert shown(s) == []


def test_a_sheet_sets_its_steps_lines_and_keeps_a_users_words_as_text(s, tmp_path):
    O = s.point("O", 0, 0)
    with s.step("Draw the circle."):
        s.circle(
            O, radius=s.calculate("r", s["R"] * s["mu"], unit="mm", about="<b>radius</b> & co", cites="(4)")
        )
    (sheet,) = s.save_steps(tmp_path)
    words = " ".join(text for text, _ in labels(sheet.read_text("utf-8"))).replace("\N{NO-BREAK SPACE}", " ")
    assert "r = Rμ = 475 × 0.2 = 95 mm" in words
    assert "<b>radius</b> & co; (4)" in words


def test_a_long_step_runs_in_the_lines_that_repeat_a_formula(s, tmp_path):
    with s.step("Tabulate."):
        s.point("O", 0, 0)
        for n in range(2, 12):
            s.calculate(f"x{n}", s["R"] / (s["mu"] + n))
    (sheet,) = s.save_steps(tmp_path)
    words = " ".join(text for text, _ in labels(sheet.read_text("utf-8"))).replace("\N{NO-BREAK SPACE}", " ")
    assert words.count("R/(μ +") == 1
    assert "Likewise: x₃ = 475/(0.2 + 3) = 148.4; x₄ =" in words


def test_a_line_that_repeats_a_formula_keeps_a_source_of_its_own(s, tmp_path):
    with s.step("Tabulate."):
        s.point("O", 0, 0)
        for n in range(2, 12):
            s.calculate(f"x{n}", s["R"] / (s["mu"] + n), cites="(7)" if n == 7 else "(1)")
    (sheet,) = s.save_steps(tmp_path)
    texts = [text for text, _ in labels(sheet.read_text("utf-8"))]
    assert (texts.count("(1)"), texts.count("(7)")) == (1, 1)


def test_a_move_has_the_lines_that_lead_to_its_number_and_no_others(s, tmp_path):
    O = s.point("O", 0, 0)
    with s.step("Set off two lengths."):
        s.point("A", O + Vector(s["R"], 0))
        s.calculate("v", s["R"] / 7)
        u = s.calculate("u", s["R"] * s["mu"])
        s.lay_off("B", O, Vector(0, 1), s.calculate("w", 2 * u))
    write_steps(s, tmp_path, moves=True)
    *_, first, second = (
        {text[0] for text, _ in labels(path.read_text("utf-8")) if text[1:3] == " ="}
        for path in sorted(tmp_path.glob("moves/*.svg"))
    )
    assert (first, second) == ({"v"}, {"u", "w"})


def test_a_product_with_an_input_is_no_measure_though_the_input_is_a_coordinate(s):
    O, P = s.point("O", 0, 0, fixed=True), s.point("P", s["R"], s["mu"])
    Q = s.meet("Q", s.circle(O, radius=400), s.circle(P, radius=300), left_of=(O, P))
    s.calculate("u", Q.x * s["mu"])
    assert [line.how for line in lines_of(record_of(s))] == ["measured", "formula"]


def test_a_move_names_no_line_of_a_later_step(s):
    with s.step("Draw."):
        circle = s.circle(s.point("O", 0, 0), radius=s["R"] * s["mu"])
    with s.step("Calculate."):
        s.calculate("r", circle.radius, unit="mm")
    (*_, move) = moves_of(Notation(record_of(s)), 1)
    assert "95 mm" in move.text
    assert "r =" not in move.text


@pytest.mark.parametrize(("symbol", "is_bracketed"), [("E*", False), ("a_{n−1}", False), ("R/2", True)])
def test_only_a_symbol_that_is_an_expression_is_bracketed(s, symbol, is_bracketed):
    s.calculate("y", 2 * s.calculate("x", s["R"] + 1, symbol=symbol))
    assert ("(" in shown(s)[1]) == is_bracketed


@pytest.mark.parametrize("solves", [None, "a balance"])
def test_a_line_without_a_value_says_so(s, solves):
    s.calculate("x", sqrt(-s["mu"]), solves=solves, about="a root")
    assert shown(s)[0].endswith("= undefined")
    assert shown(s, remark_on)[0].startswith("a root")


def test_a_plates_caption_lists_no_input_that_only_a_line_uses(s):
    s.circle(s.point("O", 0, 0, fixed=True), radius=s["R"])
    s.calculate("x", s["mu"] + 1)
    assert list(record_of(s).first_uses()) == ["R"]
    assert list(record_of(s).first_uses(with_lines=True)) == ["R", "mu"]


@pytest.mark.parametrize("symbol", ["(U1)ₙ", "Ⴀ_x"])
def test_a_symbol_that_the_font_of_formulas_lacks_is_still_drawn(s, symbol):
    s.calculate("y", s.calculate("x", s["R"] + 1, symbol=symbol) / s["mu"])
    (formula,) = set_line(lines_of(record_of(s))[-1], Notation(record_of(s))).formula
    assert can_build(formula.box) == symbol.endswith("ₙ")
    stamps = lettering.set_line((formula,)).stamps
    assert can_build(formula.box) or glyph("Ⴀ", "upright") in [stamp.glyph for stamp in stamps]


def sheet_words(drawing, folder):
    texts = (" ".join(text for text, _ in labels(p.read_text("utf-8"))) for p in drawing.save_steps(folder))
    return [text.replace("\N{NO-BREAK SPACE}", " ") for text in texts]


def test_a_name_with_a_hyphen_is_set_in_a_formula(s, tmp_path):
    with s.step("Divide."):
        s.point("O", 0, 0)
        s.calculate("r", (1 + s.param("pre-load", 4)) / s["R"])
    assert "r = (1 + pre-load)/R" in sheet_words(s, tmp_path)[0].replace("(pre-load)", "pre-load")


def test_each_sketch_of_a_plate_keeps_its_own_symbols(tmp_path):
    def wheel(symbol):
        s = Sketch()
        radius = s.param("size", 40, symbol=symbol)
        with s.step("Draw it."):
            s.circle(s.point("O", 0, 0), radius=radius)
            s.calculate("d", radius + 1)
        return View(s)

    sheets = sheet_words(Plate(wheel("R"), wheel("r"), wheel(" ")), tmp_path)
    assert [re.search(r"d = (\w+) \+", words)[1] for words in sheets] == ["R", "r", "size"]


def test_a_symbol_is_not_tex(s):
    for make in (s.param, s.calculate):
        with pytest.raises(InputError, match="can't be TeX"):
            make("x", 1, symbol=Math(r"\hat x"))


def test_constraints_call_an_input_by_its_symbol():
    s = Sketch()
    c = s.constraints()
    c.distance(c.point("A", 0, 0, fixed=True), c.point("B", 9, 1), s.param("coupler", 9, symbol="b"))
    c.solve()
    assert "AB = b" in [claim.text for claim in s.claims]


def test_a_force_of_no_size_keeps_its_direction(s):
    s.force("G", s.point("O", 0, 0), s.param("weight", 0), Vector(0, -1))
    assert moves_of(Notation(record_of(s)), 0)[-1].text == "At O, draw G, pointing downward."


def test_a_symbol_of_two_small_labels_is_set_as_a_length():
    s = Sketch()
    a, b = s.point("a", 0, 0), s.point("b", 3, 4)
    s.calculate("ba", 2 * distance(a, b))
    notation = Notation(record_of(s))
    symbol = set_line(lines_of(record_of(s))[-1], notation).symbol
    assert symbol == notation.words("b") + notation.words("a") != notation.words("ba")


def test_a_measured_line_shows_no_formula_on_a_replay_or_in_a_saved_file(tmp_path):
    sketch = Sketch()
    y = sketch.calculate("y", 2 * sketch.param("a", 3), measured=True)
    sketch.calculate("M", 5 * y)
    sketch.save(tmp_path / "measured.json")
    for version in (sketch, sketch.at(a=4), load(tmp_path / "measured.json")):
        assert [line.how for line in lines_of(record_of(version))] == ["measured", "formula"]


def test_a_measured_length_is_called_by_its_ends():
    sketch = Sketch()
    sketch.calculate("v", distance(sketch.point("P", 0, 0), sketch.point("A", 3, 4)), measured=True)
    assert [point.label for point in lines_of(record_of(sketch))[-1].points] == ["P", "A"]
