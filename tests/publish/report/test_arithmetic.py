"""Every formula of every report, worked again from its own values and from its numbers as printed."""

from contextlib import suppress
from fractions import Fraction
from functools import reduce
from pathlib import Path
from random import Random

import pytest

import geomkit
from geomkit.formats.documents.html import to_html
from geomkit.formats.saved.notation import IDENTIFIER, evaluate
from geomkit.methods.targets import Target
from geomkit.publish.report.contents import Contents
from geomkit.publish.report.data import data_of
from geomkit.publish.report.pages import document_of
from geomkit.publish.report.solution import Solution
from tests.drawing.measure import problems
from tests.drawing.sheet_faults import seeded_inputs
from tests.publish.report.calculator import agrees, equations, gives, is_close, worked

METHODS = geomkit.installed_methods()
EXAMPLES = sorted((Path(__file__).parents[3] / "docs" / "examples").glob("*.py"))
FIGURES = [f"{m.name}/{figure.name}" for m in METHODS for figure in m.figures if figure.name != m.main_figure]


def check_data(data):
    """Gives the lines that have a formula."""
    known = {given["symbol"]: given["value"] for given in data["inputs"]}
    assert len(known) == len(data["inputs"])
    lines = [line for step in data["steps"] for line in step["lines"]]
    for line in lines:
        formula, values = line["formula"], line["values"]
        assert IDENTIFIER.fullmatch(line["name"]) and line["name"].isidentifier()
        assert line["name"] not in known
        assert values.items() <= known.items(), line
        assert (formula is not None) == (line["how"] == "formula")
        known[line["name"]] = line["value"]
        if formula and line["value"] is not None:
            assert is_close(worked(formula, values), line["value"], formula, values), line
            assert isinstance(
                evaluate(formula, {k: geomkit.number(v) for k, v in values.items()}), geomkit.Real
            )
        if line["numbers"] and line["value"]:
            assert agrees(worked(line["numbers"]), line["printed"]), line
    return [line for line in lines if line["formula"]]


def check(target, inputs=None):
    """The data and the page share one sweep, which is most of the time."""
    contents = Contents(Solution.of(Target.of(target, inputs), {}), {})
    lines, page = check_data(data_of(contents)), to_html(document_of(contents, ".html")).decode()
    printed = list(equations(page))
    assert [numeral for _, numeral, _ in printed] == [
        line["printed"].replace("e+", "e") for line in lines if line["numbers"]
    ]
    # No rounding of its numbers gives a zero that comes of cancelling.
    assert [found for found in printed if found[1] != "0" and not gives(*found)] == []
    return lines


def test_the_calculator_notices_a_wrong_last_digit():
    assert gives("475*0.2/sqrt(1+(0.2)**(2))", "93.16", "mm")
    assert not gives("475*0.2/sqrt(1+(0.2)**(2))", "93.15", "mm")
    assert not gives("1/0.3333", "3.001", "")
    assert not gives("3.001", "3", "")


def test_angles_roots_signs_and_near_cancelling():
    s = geomkit.Sketch()
    a, x, y = s.param("alpha", 33.333333, unit="deg"), s.param("x", "1/3"), s.param("y", 0.33333)
    gap = s.calculate("gap", y - x)
    s.calculate("steep", 1 / gap**2 + abs(gap) * geomkit.cbrt(gap))
    s.calculate("tiny", gap * gap * geomkit.sin(a) ** 2 / geomkit.tan(a / 2))
    s.calculate("turn", geomkit.degrees(geomkit.atan2(x, y) + a), unit="deg")
    s.calculate("arc", geomkit.minimum(x, y) * a + geomkit.sqrt(x))
    assert len(check(s)) == 5


@pytest.mark.slow
@pytest.mark.parametrize("seed", [None, 1, 2])
@pytest.mark.parametrize("method", METHODS, ids=lambda method: method.name)
def test_a_method(method, seed):
    assert check(method, inputs=seeded_inputs(method, seed) if seed else {})


@pytest.mark.slow
@pytest.mark.parametrize("target", [*FIGURES, *EXAMPLES], ids=lambda target: getattr(target, "name", target))
def test_any_other_figure_or_example(target):
    check(target)


def test_a_high_power_of_a_negative_number():
    s = geomkit.Sketch()
    s.calculate("y", s.param("x", -1.0001) ** 8191)
    assert [line["printed"] for line in check(s)] == ["-2.268"]


def test_what_a_solver_leaves_over_can_be_worked_again():
    s = geomkit.Sketch()
    a = s.param("a", 2)
    x = s.calculate("x", s.numerical(lambda a: a**0.5, a))
    s.calculate("size", abs(s.calculate("left", x * x - a)))
    assert [line["printed"] for line in check(s)] == ["2.734e-16"] * 2


def random_formula(random, leaves, depth):
    if not depth or random.random() < 0.15:
        return random.choice(leaves)
    a, b = (random_formula(random, leaves, depth - 1) for _ in range(2))
    forms = [
        lambda: a + b, lambda: a - b, lambda: a * b, lambda: a / b, lambda: -a, lambda: a**2, lambda: a**3,
        lambda: abs(a), lambda: geomkit.sqrt(abs(a)), lambda: geomkit.cbrt(a), lambda: geomkit.sin(a),
        lambda: geomkit.tan(a), lambda: geomkit.atan2(a, 1), lambda: geomkit.atan2(a, b),
        lambda: geomkit.maximum(a, b), lambda: abs(a) ** leaves[0], lambda: geomkit.where(a > 0, a + 1, b),
    ]  # fmt: skip
    return random.choice(forms)()


@pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in range(1, 8))])
def test_random_formulas_keep_their_brackets(seed):
    random, s = Random(seed), geomkit.Sketch()
    leaves = [s.param("a", 1.37), s.param("b", -2.9), s.param("c", "22/7"), s.param("t", 37, unit="deg")]
    leaves += [*map(geomkit.number, (2, -3, 0.25, Fraction(2, 3))), geomkit.pi]
    for count in range(40):
        with suppress(geomkit.GeomkitError):
            if 1e-6 < abs(float(value := random_formula(random, leaves, 3))) < 1e6:
                s.calculate(f"x{count}", value)
    assert len(check(s)) > 20


NESTINGS = {
    "greatest": (geomkit.maximum, 40, True),
    "Horner": (lambda total, x: (total + 1) * x, 11, True),
    "deeper": (lambda total, x: (total + 1) * x, 12, False),
    "roots": (lambda total, x: geomkit.sqrt(total + x), 11, True),
    "fractions": (lambda total, x: x + 1 / total, 11, True),
    "sizes": (lambda total, x: abs(total - x), 11, False),
    "squares": (lambda total, x: (total / 4) ** 2 + x, 7, False),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", NESTINGS)
def test_a_deep_formula_is_written_in_every_format_or_not_at_all(name, tmp_path):
    combine, count, has_formula = NESTINGS[name]
    s = geomkit.Sketch()
    inputs = [s.param(f"k{n}", Fraction(100 + n, 97)) for n in range(count)]
    with s.step("Combine them."):
        s.point("A", 0, 0)
        s.calculate("M", reduce(combine, inputs))
    assert len(check_data(geomkit.report(s))) == has_formula
    for suffix in ("pdf", "html", "tex", "docx"):
        geomkit.write_report(s, tmp_path / f"report.{suffix}")
    assert problems(s.save_steps(tmp_path)[0].read_text("utf-8")) == []
