"""For every paper, a replay equals a fresh build in words and numbers, and a sweep's row equals a replay."""

import random
from contextlib import suppress
from functools import cache

import numpy as np
import pytest

import geomkit
from geomkit import GeomkitError, Real
from geomkit.exact import rough_float
from geomkit.geometry.shapes import find_all
from geomkit.methods.inputs import declaration_of
from geomkit.record.marks import Mark
from geomkit.record.record import record_of
from geomkit.record.replay import ChoiceChangedError, binding_guards

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
slow = pytest.mark.slow

# Where something vanishes, coincides or changes its shape. The first of each is tried in the quick tests.
SPECIAL = {
    "brake-shoe": [
        {"uniform_wear": 10},
        *({"friction": value} for value in (0, 0.05, 0.3, 0.4)),
        *({"wedge_wear": value} for value in (0, 40, 60, 65, 70)),
        {"uniform_wear": 45},
        {"wedge_wear": 0, "uniform_wear": 0, "wedge_wear_2": 0},
        {"wedge_wear_2": 20},
        {"rub_depth": 0},
        {"weight": 0, "hinge_moment": 0},
        {"drop_angle": 0, "weight_offset": 0},
        {"clearance": 100},
        {"states": 1},
    ],
    "band-brake": [
        {"friction": 0, "entry_pitch": 20},
        {"last_pitch": 30},
        {"last_pitch": 45, "friction": 0},
        {"total_wrap": 180},
        {"required_torque": 500},
        {"spacing": "uniform", "last_pitch": 30},
        {"linings": 2},
        {"lining_length": 100},
    ],
    "ball-ramp-brake": [
        {"friction": 0, "ramp_angle": 45},
        {"inner_radius": 0},
        {"inner_radius": 164},
        {"clearance": 0, "wear": 0},
        {"required_gain": 2},
        {"required_torque": 800},
        {"rolling": False, "ramp_angle": 60},
    ],
    "bushing-wear": [
        {"exaggeration": 15, "start_angle": 30},
        {"wear_limit": 0.001},
        {"shaft_wear_at_zero": 0, "shaft_wear_at_stable": 0},
        {"bush_exponent": 1, "shaft_exponent": 1},
        {"rpm": 60},
    ],
    "lobed-bearing": [
        {"shaft_out_of_round": 0.14},
        {"radial_clearance": 0.39},
        *({"shaft_angle": value} for value in (0, 45, 180)),
        {"shaft_out_of_round": 0.05},
        {"shaft_out_of_round": 0.205, "bore_out_of_round": 0},
        {"bore_angle": 90},
        {"friction": 0.0001},
    ],
}


@cache
def _default(name):
    return geomkit.method(name).sketch()


def _float(value):
    try:
        return rough_float(value)
    except GeomkitError:
        return np.nan


def _words(sketch):
    record = record_of(sketch)
    entries = record.entries
    marks = [entry.value for entry in entries if isinstance(entry.value, Mark)]
    return {
        "steps": sketch.steps,
        "claims": [(claim.text, claim.step, claim.verdict, claim.scope) for claim in sketch.claims],
        "objects": [
            (entry.operation.name, entry.name, entry.step, entry.diagram, entry.style) for entry in entries
        ],
        "marks": [(mark.kind, mark.unit, mark.size) for mark in marks],
        "approximations": [
            (approximation.text, approximation.unit) for approximation in record.approximations
        ],
        "results": [(name, result.unit) for name, result in record.results.items()],
        "warnings": sketch.warnings,
    }


def _numbers(sketch):
    record = record_of(sketch)
    values = [item.value for item in (*record.entries, *record.results.values())]
    values += [*(item.miss for item in record.approximations), *sketch.inputs.values()]
    return [_float(real) for real in find_all(Real, tuple(values))]


def _attempt(build, inputs):
    try:
        sketch = build(**inputs)
        return sketch, _words(sketch)
    except ChoiceChangedError:
        raise
    except GeomkitError as error:
        return None, str(error)


def _same(replay, build, changes, inputs):
    """The replayed sketch, or None where neither exists."""
    (replayed, said), (fresh, expected) = _attempt(replay, changes), _attempt(build, inputs)
    assert (replayed is None) == (fresh is None), (inputs, said if fresh else expected)
    if fresh is None:
        assert expected.removesuffix(".") in said, inputs
        return None
    for kind in expected:
        assert said[kind] == expected[kind], (kind, inputs)
    np.testing.assert_allclose(_numbers(replayed), _numbers(fresh), rtol=1e-6, atol=1e-6, err_msg=str(inputs))
    return replayed


def _round_values(declared):
    ends = [*(declared.slider or ()), *(() if declared.exclusive else declared.range or ())]
    scaled = [declared.default * factor for factor in (0.5, 1, 2)] if declared.default is not None else []
    return [value for value in (*ends, *scaled) if value is not None and abs(value) != 36000]


def _changes(name, chance):
    method = geomkit.method(name)
    if chance.random() < 0.5:
        return dict(chance.choice([*SPECIAL[name], *method.presets.values()]))
    free = [
        declared
        for declared in method.inputs
        if declaration_of(declared).is_continuous and _round_values(declared)
    ]
    return {declared.name: chance.choice(_round_values(declared)) for declared in chance.sample(free, 2)}


def _special_cases():
    for name, cases in SPECIAL.items():
        for i, changes in enumerate([*cases, *geomkit.method(name).presets.values()]):
            yield pytest.param(name, changes, marks=[slow] * bool(i), id=f"{name}-{i}")


@pytest.mark.parametrize(("name", "changes"), list(_special_cases()))
def test_a_special_position_replays_and_sweeps_as_it_builds(name, changes):
    replayed = _same(_default(name).at, geomkit.method(name).sketch, changes, changes)
    _check_row(_default(name).sweep(**{key: [value] for key, value in changes.items()}), 0, replayed)


@pytest.mark.parametrize(
    ("name", "seed", "links"),
    [
        ("brake-shoe", 0, 2),
        *(pytest.param(name, seed, 6, marks=slow) for name in SPECIAL for seed in (1, 2)),
    ],
)
def test_a_chain_of_replays_equals_a_fresh_build(name, seed, links):
    chance, method = random.Random(seed), geomkit.method(name)
    inputs = dict(SPECIAL[name][0])
    sketch = method.sketch(**inputs)
    back = {
        declared.name: declared.default
        for declared in method.inputs
        if declared.name in inputs and declared.default is not None
    }
    for changes in (back, *(_changes(name, chance) for _ in range(links))):
        if replayed := _same(sketch.at, method.sketch, changes, inputs | changes):
            sketch, inputs = replayed, inputs | changes


def _check_row(table, row, replayed):
    assert (table["status"][row] == "ok") == (replayed is not None), table["status"][row]
    for result, value in replayed.results.items() if replayed else ():
        expected = [_float(real) for real in find_all(Real, (value,))]
        found = np.atleast_1d(table[f"{result} (result)" if f"{result} (result)" in table else result][row])
        np.testing.assert_allclose(found[: len(expected)], expected, rtol=1e-6, atol=1e-7, err_msg=result)
        assert np.isnan(found[len(expected) :]).all()


@slow
@pytest.mark.parametrize("name", SPECIAL)
def test_a_row_among_others_equals_its_replay(name):
    chance, sketch = random.Random(3), _default(name)
    defaults = {declared.name: declared.default for declared in geomkit.method(name).inputs}
    rows = [*SPECIAL[name], *(_changes(name, chance) for _ in range(4))]
    rows = [row for row in rows if all(defaults[key] is not None for key in row)]
    rows = [{key: row.get(key, defaults[key]) for key in sorted(set().union(*rows))} for row in rows]
    table = sketch.sweep(**{key: [row[key] for row in rows] for key in rows[0]})
    for place, row in enumerate(rows):
        replayed = None
        with suppress(GeomkitError):
            replayed = sketch.at(**row)
        _check_row(table, place, replayed)


# The choices that a drawing really makes: each changes its words or its objects.
GUARDS = {
    "brake-shoe/fig-01": 0, "brake-shoe/fig-02": 0, "brake-shoe/fig-03": 1, "brake-shoe/fig-04": 0,
    "brake-shoe/fig-05": 1, "brake-shoe/fig-06": 1, "brake-shoe/fig-08": 3, "brake-shoe/fig-09": 1,
    "brake-shoe/fig-08-schematic": 3,
    "band-brake/fig-01": 0, "band-brake/fig-03": 0, "band-brake/fig-05": 0,
    "ball-ramp-brake/fig-01": 0, "ball-ramp-brake/fig-02": 0,
    "bushing-wear/fig-01": 0, "bushing-wear/fig-02": 0,
    "lobed-bearing/fig-01": 1, "lobed-bearing/fig-02": 1,
}  # fmt: skip


def _sketches(target, **inputs):
    name, figure = target.split("/")
    return geomkit.method(name).figure(figure, **inputs).sketches


@slow
@pytest.mark.parametrize("target", GUARDS)
def test_a_figure_has_no_needless_guard(target):
    guards = [guard for sketch in _sketches(target) for guard in binding_guards(record_of(sketch))]
    assert len(guards) == GUARDS[target]
    assert all(guard.test.relation != "==" for guard in guards)


@pytest.mark.parametrize(
    ("target", "changes"),
    [
        ("brake-shoe/fig-02", {"rub_depth": 0}),
        ("bushing-wear/fig-02", {"exaggeration": 40}),
        pytest.param("brake-shoe/fig-01", {"rub_depth": 0}, marks=slow),
        pytest.param("brake-shoe/fig-08", {"friction": 0.4, "wedge_wear": 60}, marks=slow),
        pytest.param("bushing-wear/fig-02", {"diametral_clearance": 0.2}, marks=slow),
        pytest.param("lobed-bearing/fig-02", {"radial_clearance": 0.39}, marks=slow),
    ],
)
def test_a_figure_stays_live(target, changes):
    for sketch, fresh in zip(_sketches(target), _sketches(target, **changes), strict=True):
        assert _same(sketch.at, lambda fresh=fresh: fresh, changes, {})


def test_even_wear_renames_the_ends_of_the_face():
    worn = _default("brake-shoe").at(uniform_wear=10)
    claims = {claim.text: claim.verdict for claim in worn.claims}
    assert claims["O'1A_w = R"] == claims["The motion of O'1D to OD1 takes A_w to A1"] == "proved"
    assert "O'1A = R" not in claims
    assert "the radius A_wD" in worn.steps[5].caption


def test_the_block_is_drawn_with_the_exaggeration_that_it_states():
    for given, k in (({}, 69.46), ({"exaggeration": 100}, 100)):
        (sketch,) = _sketches("bushing-wear/fig-02", **given)
        assert float(sketch.inputs["exaggeration"]) == pytest.approx(k, abs=0.005)
        assert float(sketch["bore"].radius) == pytest.approx(25 + k * 0.05, abs=0.001)
