"""The calculated lines of both wear methods: no gap, real residuals, fair estimates and a true index."""

import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import geomkit
from constructions.bushing_wear import history, integrals
from constructions.bushing_wear.as_printed import CORRECT
from constructions.bushing_wear.pair import pair_inputs
from constructions.lobed_bearing import seating, wear
from constructions.lobed_bearing.bearing import bearing_from, bearing_inputs, settings
from geomkit.record.record import record_of
from geomkit.record.working import lines_of

slow = pytest.mark.slow
LOBED = [
    ("lobed-bearing", {}),
    ("lobed-bearing", {"preset": "round"}),
    *(
        pytest.param("lobed-bearing", {"preset": name}, marks=slow)
        for name in ("oval", "trilobe", "tetralobe")
    ),
]
_SOFT = {"preset": "round", "bush_threshold_stress": 0.001}
CASES = [("bushing-wear", {"rpm": 100}), *LOBED]


@cache
def _sketch(target, **inputs):
    name, _, figure = target.partition("/")
    method = geomkit.method(name)
    return method.figure(figure, **inputs).sketches[0] if figure else method.sketch(**inputs)


def _lines(target, **inputs):
    return lines_of(record_of(_sketch(target, **inputs)))


@pytest.mark.parametrize(("name", "inputs"), CASES)
def test_every_line_has_a_formula_in_true_values_or_an_equation(name, inputs):
    for line in _lines(name, **inputs):
        assert line.about
        if line.how == "solved":
            assert line.equation
        else:
            assert line.how == "formula", line.result.name
            assert "exaggeration" not in [quantity.name for quantity in line.formula.quantities]


@pytest.mark.parametrize(("name", "inputs"), [*CASES, ("bushing-wear/fig-02", {})])
def test_no_line_depends_on_the_enlargement(name, inputs):
    s = _sketch(name, **inputs)
    smaller = s.at(exaggeration=2)
    # The block's ray is placed on the drawing.
    names = {line.result.name for line in _lines(name, **inputs)} - {
        "ray_angle",
        "deepening",
        "linear_deepening",
    }
    assert {n: float(smaller[n]) for n in names} == pytest.approx({n: float(s[n]) for n in names}, rel=1e-9)


@pytest.mark.parametrize(("name", "inputs"), [*CASES, ("bushing-wear/fig-02", {})])
def test_the_residuals_are_small(name, inputs):
    solved = {line.result.name: line for line in _lines(name, **inputs) if line.how == "solved"}
    solved.pop("loaded_turns", None)  # a count
    assert solved
    for line in solved.values():
        size = abs(float(line.quantity.value)) if name.startswith("bushing") else 100
        assert abs(float(line.residual)) < 1e-6 * size, line.result.name


def _pair():
    return {name: float(value) for name, value in pair_inputs(_sketch("bushing-wear", rpm=100)).items()}


def test_a_wrong_revolution_has_a_residual():
    s = _sketch("bushing-wear", rpm=100)
    peak, u2 = float(s["final_pressure"]), float(s["final_thinning"])
    angle = math.radians(float(s["final_angle"]))
    found = integrals.over_the_arc(CORRECT, angle=angle, peak=1.01 * peak, u2=u2, **_pair())
    assert [found["carried"] / 125, found["thinning"] / u2] == pytest.approx([1.01, 1.01], abs=0.003)


def test_a_wrong_history_of_the_bushing_has_a_residual(monkeypatch):
    """With rates that are twice those that the solver followed, the sum is half of its life."""
    s, at_drop = _sketch("bushing-wear", rpm=100), history.History.at_drop

    def faster(life, drop):
        state = at_drop(life, drop)
        return replace(state, next=replace(state.next, sinking=2 * state.next.sinking))

    life = float(s["life"])
    monkeypatch.setattr(history.History, "at_drop", faster)
    assert integrals.over_the_life(CORRECT, drop=0.3, **_pair())["revolutions"] == pytest.approx(life / 2)


def test_a_wrong_life_or_seat_of_the_lobed_bearing_has_a_residual():
    inputs = geomkit.method("lobed-bearing").values()
    values = {name: float(value) for name, value in bearing_inputs(inputs.sketch("")).items()} | settings(
        inputs
    )
    bearing = bearing_from(values)
    longer = [replace(state, revolutions=1.01 * state.revolutions) for state in wear.history(bearing).states]
    assert wear.Turn(bearing).summed_again(longer).max() == pytest.approx(0.303, rel=1e-3)
    assert seating.trespass(shaft_angle=np.pi / 2, normal=0, **values) > 0.01  # it really rests on two areas


def test_the_bushings_estimates_are_near():
    found = {name: float(value) for name, value in _sketch("bushing-wear", rpm=100).results.items()}
    for estimate, solved, within in (
        ("estimated_line_load", "line_load", 1e-4),
        ("estimated_thinning", "initial_thinning", 1e-4),
        ("estimated_life", "life", 0.07),
        ("estimated_shaft_wear", "shaft_wear", 0.12),
    ):
        assert found[estimate] == pytest.approx(found[solved], rel=within, abs=0)


@pytest.mark.parametrize(("name", "inputs"), LOBED)
def test_the_lobed_bearings_estimate_is_a_little_short(name, inputs):
    s = _sketch(name, **inputs)
    assert 0.935 < float(s["estimated_life"] / s["life"]) < 0.975


@slow
@pytest.mark.parametrize(
    "inputs",
    [
        {"preset": "tetralobe"},
        {"as_printed": "worn-pressure"},
        {**_SOFT, "wear_limit": 0.42, "shaft_threshold_stress": 1000, "intervals": 90},  # the angle is capped
        {**_SOFT, "shaft_radius": 0.5, "radial_clearance": 2e-4, "line_load": 0.02, "wear_limit": 1e-4},
    ],
)
def test_the_last_pressure_by_hand_is_the_solvers(inputs):
    values = geomkit.method("lobed-bearing").values(**inputs)
    last = wear.history(bearing_from(bearing_inputs(values.sketch("")) | settings(values))).states[-1]
    assert float(_sketch("lobed-bearing", **inputs)["final_pressure"]) == pytest.approx(last.peak, rel=1e-6)


def _cited(line):
    spans = re.findall(r"(?<!before )(?<!after )\((\d+)\)(?: to \((\d+)\))?", line.cites)
    return {n for first, last in spans for n in range(int(first), int(last or first) + 1)}


@pytest.mark.parametrize(
    ("name", "last", "sketches"),
    [
        ("bushing-wear", 25, [("", "bushing-wear", {"rpm": 100}), ("Fig. 2, ", "bushing-wear/fig-02", {})]),
        ("lobed-bearing", 30, [("", "lobed-bearing", {}), ("", "lobed-bearing", {"preset": "round"})]),
    ],
)
def test_the_index_lists_every_equation_with_the_lines_that_cite_it(name, last, sketches):
    page = (Path(__file__).parents[2] / "docs" / "methods" / f"{name}.md").read_text(encoding="utf-8")
    index = page.partition("## Index of equations")[2].partition("\n## ")[0]
    rows = re.findall(r"^\| \((\d+)\) \| .+ \| (.+) \|$", index, re.MULTILINE)
    assert [int(number) for number, _ in rows] == list(range(1, last + 1))
    listed = {
        (int(number), part.partition(":")[0], line)
        for number, cell in rows
        for part in cell.split("; ")
        for line in re.findall("`(.+?)`", part)
    }
    assert listed == {
        (number, f"{figure}{line.step}", line.result.name)
        for figure, target, inputs in sketches
        for line in _lines(target, **inputs)
        for number in _cited(line)
    }
