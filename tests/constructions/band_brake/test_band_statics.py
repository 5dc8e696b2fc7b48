import math
from fractions import Fraction
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

import geomkit
from constructions.band_brake import model
from geomkit import GeomkitError, Vector, number, radians
from geomkit.methods.report import report

BAND = geomkit.method("band-brake")
AWAY = [
    {"linings": 2, "friction": 0.6, "last_pitch": 70, "entry_pitch": 30},
    {"linings": 4, "friction": 0.35, "last_pitch": 31, "entry_pitch": 150, "drum_radius": 80},
    {"linings": 6, "friction": 0.15, "last_pitch": 24, "spacing": "smooth", "slack_tension": 12.5},
    {"linings": 5, "friction": 0.9, "last_pitch": 85, "spacing": "uniform", "entry_pitch": 85},
]


@cache
def results(**inputs):
    found = BAND.sketch(**inputs).results
    return {k: [*map(float, v)] if isinstance(v, tuple) else float(v) for k, v in found.items()}


def by_equilibrium(pitches, entry, friction, slack):
    """Each lining's two equations of balance, solved in the plane."""
    halves, tensions, loads = np.radians([entry, *pitches]) / 2, [slack], []
    for before, after in pairwise(halves):
        unknowns = [[math.cos(after), -friction], [-math.sin(after), 1]]
        tension, load = np.linalg.solve(
            unknowns, tensions[-1] * np.array([math.cos(before), math.sin(before)])
        )
        tensions.append(tension)
        loads.append(load)
    return tensions, loads


def test_the_defaults_are_the_middle_row_of_tables_1_and_2():
    found = results()
    assert found["pitches"] == pytest.approx([33.2131, 27.9865, 27.249, 23.3379, 23.076, 20, 20], abs=1e-4)
    assert found["normal_loads"] == pytest.approx([317.155, *[612.702] * 6], abs=1e-3)
    assert (found["wrap"], found["tension_ratio"]) == pytest.approx((154.862, 1.82642), rel=1e-5)


def test_the_drawing_is_proved_to_match_the_equations():
    sketch = BAND.sketch()
    assert {claim.verdict for claim in sketch.claims} == {"proved"}
    assert not sketch.warnings


@pytest.mark.parametrize("inputs", AWAY)
def test_loads_balance_away_from_the_example(inputs):
    found, given = results(**inputs), BAND.values(**inputs)
    friction, radius = float(given["friction"]), float(given["drum_radius"]) / 1000
    tensions, loads = by_equilibrium(
        found["pitches"], float(given["entry_pitch"]), friction, float(given["slack_tension"])
    )
    assert found["tensions"] == pytest.approx(tensions)
    assert found["normal_loads"] == pytest.approx(loads)
    assert (found["drawn_tight_tension"], found["drawn_last_load"]) == pytest.approx(
        (tensions[-1], loads[-1])
    )
    assert found["torque"] == pytest.approx(friction * radius * sum(loads))
    if given["spacing"] != "uniform":
        assert loads[1:] == pytest.approx([loads[-1]] * (len(loads) - 1))
    assert "refuted" not in {claim.verdict for claim in BAND.sketch(**inputs).claims}


def test_end_tensions_and_reactions_sum_to_zero():
    sketch, found = BAND.sketch(entry_pitch=14), results(entry_pitch=14)
    outward = [complex(*map(float, sketch[f"P{i}"])) / 500 for i in range(1, 8)]
    reactions = sum(
        load * radius * (1 + 0.2j) for load, radius in zip(found["normal_loads"], outward, strict=True)
    )
    slack = found["tensions"][0] * outward[0] * 1j * np.exp(1j * math.radians(7))
    tight = found["tensions"][-1] * outward[-1] * -1j * np.exp(-1j * math.radians(10))
    assert abs(reactions + slack + tight) < 1e-9


def test_the_exact_paired_case():
    expected = [Fraction(102, 25), Fraction(114, 23), Fraction(126, 25), 6, 6]
    assert model.cotangents(number(6), number(0.25), 5, "paired") == expected


@pytest.mark.parametrize("grading", ["paired", "smooth"])
def test_the_closed_forms_satisfy_equation_11_and_lock_at_the_stated_ratio(grading):
    friction = number(0.17)
    layout = model.cotangents(number(9), friction, 12, grading)
    assert all(
        layout[j] == model.earlier_cotangent(layout[j + 1], layout[j + 2], friction) for j in range(10)
    )
    for count in range(2, 9):
        assert (
            model.cotangents(friction * model.locking_ratio(count, grading), friction, count, grading)[0]
            == friction
        )


@pytest.mark.parametrize(("count", "ratio"), [(10, 4.233255), (100, 4.11238)])
def test_equal_pitches_tend_to_eulers_formula_from_above(count, ratio):
    chords = [Vector.polar(1, radians(270) / count / 2)] * (count + 1)
    found = float(model.tensions(chords, number(0.3), number(1))[-1])
    assert found == pytest.approx(ratio, abs=5e-6)
    assert 0 < (found - math.exp(0.3 * math.radians(270))) * count**2 < 12.5


@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
@pytest.mark.parametrize("grading", ["paired", "smooth"])
def test_with_no_friction_nothing_changes_along_the_band_and_the_drum_never_stops(grading):
    document = report(BAND.sketch(friction=0, entry_pitch=20, spacing=grading, linings=4))
    assert document["results"]["pitches"] == pytest.approx([20] * 4)
    assert document["results"]["tensions"] == pytest.approx([1000] * 5)
    assert document["results"]["stop_time"] is None
    assert any("never stops" in warning for warning in document["warnings"])


@pytest.mark.parametrize(
    ("grading", "first", "last", "peak", "ratio"),
    [
        ("paired", 53.752, 16.287, 1249.0, 4.5978),
        ("smooth", 55.333, 15.585, 1244.2, 4.5884),
        ("uniform", 30, 30, 2299.6, 4.7996),
    ],
)
def test_spacing_from_a_given_wrap(grading, first, last, peak, ratio):
    found = results(preset="wrap-270", spacing=grading)
    assert (found["pitches"][0], found["pitches"][-1]) == pytest.approx((first, last), abs=5e-4)
    assert (max(found["normal_loads"]), found["tension_ratio"]) == pytest.approx((peak, ratio), rel=5e-5)
    assert found["wrap"] == pytest.approx(270, abs=1e-9)


def test_nothing_that_rests_on_the_solved_pitch_is_proved():
    claims = BAND.sketch(total_wrap=200).claims
    assert [claim.text for claim in claims if claim.verdict != "agrees"] == [
        "OK = R sin ρ"  # it is found at P1, which no pitch moves
    ]


@pytest.mark.parametrize(
    "inputs",
    [
        {"total_wrap": 309.1, "friction": 0.5},
        {"total_wrap": 359.9, "linings": 40, "friction": 0.4},
        {"total_wrap": 90, "linings": 40, "friction": 0, "as_printed": "eq-11"},
        {"total_wrap": 0.001},
        {"total_wrap": 100, "linings": 2},
        {"total_wrap": 120, "friction": 1e-9},
    ],
)
@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
def test_a_wrap_is_met_near_the_limits(inputs):
    assert float(BAND.sketch(**inputs)["wrap"]) == pytest.approx(inputs["total_wrap"], rel=1e-9)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"friction": 0.47}, r"self-locks at chord 1.*below 0\.4694"),
        ({"linings": 2, "spacing": "smooth", "last_pitch": 90, "friction": 0.4}, r"self-locks.*0\.3333"),
        ({"friction": 0.5}, r"last pitch below 18\.8°"),
        ({"friction": 1, "last_pitch": 90, "linings": 3, "spacing": "uniform"}, "self-locks"),
        ({"friction": 0.1, "last_pitch": 45.54}, r"wrap 360\.1°.*limit is 360°"),
        ({"last_pitch": 60, "spacing": "uniform"}, "limit is 360°"),
        ({"total_wrap": 400}, "below 360"),
        ({"total_wrap": 320, "friction": 0.5}, r"self-locks.*309\.2°"),
        ({"total_wrap": 170, "linings": 2, "spacing": "uniform"}, r"self-locks.*157\.4°"),
        ({"entry_pitch": 180}, "below 180°"),
        ({"slack_tension": 0}, "above 0"),
        ({"friction": -0.1}, "at least 0"),
        ({"linings": 1}, "from 2 to 40"),
        ({"friction": 0, "required_torque": 5, "linings": 2}, "no friction"),
    ],
)
@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
def test_a_refusal_names_the_cause_and_the_limit(inputs, message):
    with pytest.raises(GeomkitError, match=message):
        BAND.sketch(**inputs)


@pytest.mark.slow
def test_a_replay_is_a_fresh_run_and_keeps_the_limits():
    sketch = BAND.sketch()
    replayed = sketch.at(friction=0.35, frequency_ratio=0.3, entry_pitch=9)
    fresh = results(friction=0.35, frequency_ratio=0.3, entry_pitch=9)
    assert all(np.array(replayed[name], float) == pytest.approx(fresh[name]) for name in fresh)
    with pytest.raises(GeomkitError, match="self-locks"):
        sketch.at(friction=0.6)


def test_the_equalising_entry_pitch_and_the_required_tension_do_what_they_say():
    found = results(required_torque=1500)
    loads = results(entry_pitch=found["equal_load_entry_pitch"])["normal_loads"]
    assert loads[0] == pytest.approx(loads[1])
    assert results(slack_tension=found["required_slack_tension"])["torque"] == pytest.approx(1500)


def test_the_load_spread_is_that_of_the_built_layout_under_other_conditions():
    found = results(entry_pitch=10)

    def spread(loads):
        return 100 * (1 - min(loads) / max(loads))

    for name, friction in (("low_friction", 0.16), ("high_friction", 0.24), ("reversed", -0.2)):
        _, loads = by_equilibrium(found["pitches"], 10, friction, 1)
        assert found[f"load_spread_{name}"] == pytest.approx(spread(loads[1:]))
    assert found["load_spread"] == 0
    assert found["locking_margin"] == pytest.approx(90 - 33.2131 / 2 - math.degrees(math.atan(0.2)), abs=1e-4)


def test_the_marking_out_list_matches_the_drawing():
    sketch, found = BAND.sketch(), results()
    linings = [sketch[f"P{i}"] for i in range(1, 8)]
    assert found["chord_lengths"] == pytest.approx(
        [float(geomkit.distance(*ends)) for ends in pairwise(linings)]
    )
    assert found["lining_angles"] == pytest.approx(
        [180 - math.degrees(math.atan2(p.y, p.x)) for p in linings]
    )


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"lining_length": 180}, "overlap"),
        ({"slack_tension": 40000}, "over the limit of 1 MPa"),
        ({"friction": 0.465}, "within the drift"),
        ({"friction": 0.465}, "No entry pitch"),
    ],
)
def test_warnings(inputs, message):
    assert any(message in warning for warning in BAND.sketch(**inputs).warnings)
