"""The worked lines of the band brake and the ball-ramp brake, and the index of each on its page."""

import re
from functools import cache
from pathlib import Path

import pytest

import geomkit
from geomkit.record.record import record_of
from geomkit.record.working import lines_of

BAND, BALL = "band-brake", "ball-ramp-brake"
slow = pytest.mark.slow
pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")


@cache
def sketch_of(method, **inputs):
    return geomkit.method(method).sketch(**inputs)


def lines(method, **inputs):
    return {
        line.result.name: line for line in lines_of(record_of(sketch_of(method, **inputs))) if line.result
    }


def cases(method, *inputs, marks=()):
    return [pytest.param(method, each, marks=marks, id=f"{method}-{each}") for each in inputs]


def as_printed(method):
    return [{"as_printed": erratum.id} for erratum in geomkit.method(method).errata if erratum.runnable]


SPACINGS = ("paired", "smooth", "uniform")
COUNTS = [
    {"spacing": spacing, "linings": count, **given}
    for spacing in SPACINGS
    for count in (2, 3, 4, 40)
    for given in ({"last_pitch": 4, "entry_pitch": 25}, {"total_wrap": 120})
]


@pytest.mark.parametrize(
    ("method", "inputs"),
    [
        *cases(BAND, *({"spacing": spacing} for spacing in SPACINGS), {"frequency_ratio": 9}),
        *cases(
            BAND, {"preset": "wrap-270"}, {"required_torque": 500}, *COUNTS, *as_printed(BAND), marks=slow
        ),
        *cases(BALL, {}, {"rolling": False}, {"mean_radius": "pressure"}, {"mean_radius": "equal-work"}),
        *cases(BALL, {"balls": 1, "cylinders": 1, "faces": 1, "required_gain": 2}, *as_printed(BALL)),
    ],
)
def test_the_key_results_follow_from_the_inputs_by_calculator_alone(method, inputs):
    found = lines(method, **inputs)
    by_quantity = {line.quantity: line for line in found.values()}
    needed = [found[name] for name in geomkit.method(method).key_results]
    for line in needed:
        assert line.how in ("formula", "solved") and line.step and line.about and line.cites, (
            line.quantity.name
        )
        if line.how == "solved":
            assert line.equation and abs(float(line.residual)) < 1e-9
        else:
            earlier = [by_quantity[q] for q in line.formula.quantities if q.kind == "line"]
            needed += [each for each in earlier if each not in needed]
    # These rework whole steps for other values, so their words stand for a formula.
    repeats = ("load_spread", "torque_low_friction", "torque_high_friction", "fewest_balls")
    stated = [name for name, line in found.items() if line.about and line.how == "stated"]
    assert [name for name in stated if not name.startswith(repeats)] == []
    symbols = [line.quantity.name for line in found.values()]
    assert len(set(symbols)) == len(symbols)


@pytest.mark.parametrize(
    "inputs", [*COUNTS[:4], *(pytest.param(each, marks=slow) for each in COUNTS[4:])], ids=str
)
def test_the_bands_lines_equal_its_lists(inputs):
    s, checked = sketch_of(BAND, **inputs), set()
    for stem, values, first in (
        ("pitch", "pitches", 1),
        ("tension", "tensions", 0),
        ("normal_load", "normal_loads", 1),
    ):
        for i, value in enumerate(s[values], first):
            if (name := f"{stem}_{i}") in s.results:
                assert float(s[name]) == pytest.approx(float(value), rel=1e-9)
                checked.add(name)
    n = inputs["linings"]
    assert {f"pitch_{n}", f"tension_{n}", "normal_load_1"} <= checked
    assert len([name for name in checked if not name.startswith("pitch")]) <= 5


@pytest.mark.parametrize(
    ("method", "erratum", "name", "departure"),
    [
        (BAND, "eq-2", "normal_load_1", "(2), with the plus sign"),
        (BAND, "eq-11", "slope_5", "(10), with the indices of m and p exchanged"),
        (BAND, "eq-18", "stop_time", "(18), with its numerator restored"),
        (BALL, "eq-3", "ball_normal_parked", "(3), with its cosine as a divisor"),
        (BALL, "eq-8", "thrust_parked", "(8), with our δ"),
        (BALL, "eq-8", "clamp_running", "(13), with our δ"),
        (BALL, "eq-9", "torque_parked", "(9), with its h restored"),
        (BALL, "eq-14", "torque_running", "(14), with its f restored"),
    ],
)
def test_a_citation_says_whether_its_line_departs_from_the_print(method, erratum, name, departure):
    assert lines(method)[name].cites.startswith(departure)
    assert lines(method, as_printed=erratum)[name].cites.startswith(f"{departure.split()[0]} as printed")


@pytest.mark.parametrize(("method", "count"), [(BAND, 18), (BALL, 16)])
def test_the_index_has_every_equation_with_the_lines_that_cite_it(method, count):
    page = Path(__file__).parents[2].joinpath("docs", "methods", f"{method}.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (\(\d+\)) \|(.*)\|(.*)\|(.*)\|$", page, re.MULTILINE)
    assert [row[0] for row in rows] == [f"({number})" for number in range(1, count + 1)]
    for equation, steps, names, note in rows:
        found = lines(method, **dict(re.findall(r"only with `(\w+)=(\w+)`", note)))
        listed = [found[name] for name in re.findall(r"`(\w+)`", names)]
        assert all(equation in line.cites for line in listed), equation
        assert {line.step for line in listed} == set(map(int, re.findall(r"\d+", steps))), equation
        assert listed or note.strip()
        assert all(line in listed for line in found.values() if line.cites.startswith(equation)), equation


@pytest.mark.parametrize("method", [BAND, BALL])
@slow
def test_no_step_of_any_figure_has_a_typed_formula(method):
    paper = geomkit.method(method)
    sketches = [sketch for figure in paper.figures for sketch in paper.figure(figure.name).sketches]
    assert sketches
    assert [step.formula for sketch in sketches for step in sketch.steps if step.formula] == []
