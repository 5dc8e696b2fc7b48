import math
from functools import cache

import pytest
from scipy.integrate import quad

import geomkit
from geomkit import GeomkitError
from geomkit.methods.report import report

BRAKE = geomkit.method("ball-ramp-brake")
HIGHEST = "torque_high_friction"  # there is none if the brake locks at that friction
AWAY = [
    {"push": 90, "arm": 30, "cylinders": 1, "balls": 3, "ball_circle": 40, "ball_radius": 4, "ramp_angle": 17,
     "modulus": 210000, "poisson": 0.3, "friction": 0.1, "faces": 6, "outer_radius": 70, "inner_radius": 0},
    {"ramp_angle": 72, "modulus": 40, "poisson": 0.5, "friction": 1.2, "balls": 1, "push": 100},
    {"friction": 0.5854},
    {"modulus": 1e20, "balls": 40},
]  # fmt: skip


@cache
def results(**inputs):
    return {name: float(value) for name, value in BRAKE.sketch(**inputs).results.items() if name != HIGHEST}


def iterated(inputs, running):
    """Q, N_n and M by bisection on δ."""
    given = {name: float(v) for name, v in BRAKE.values(**inputs).items() if not isinstance(v, str | None)}
    ramp, mean = math.radians(given["ramp_angle"]), (given["outer_radius"] + given["inner_radius"]) / 2
    moment, radius = given["push"] * given["arm"] * given["cylinders"], given["ball_radius"]
    low, high = 0, math.pi / 2 - ramp
    for _ in range(100):
        tilt = (low + high) / 2
        clamp = moment / (given["ball_circle"] * math.tan(ramp + tilt) - running * given["friction"] * mean)
        normal = clamp / given["balls"] * math.cos(tilt) / math.cos(ramp + tilt)
        contact = (3 * normal * radius * (1 - given["poisson"] ** 2) / (4 * given["modulus"])) ** (1 / 3)
        low, high = (tilt, high) if math.tan(tilt) < 0.16 * contact / radius else (low, tilt)
    return clamp, normal, given["faces"] * given["friction"] * mean * clamp / 1000


@pytest.mark.parametrize(
    ("state", "rolling", "expected"),
    [
        ("parked", False, (4873.63, 703.45, 348.46, 0)),
        ("parked", True, (4810.73, 696.64, 343.97, 0.3234)),
        ("running", False, (8506.06, 1227.74, 608.18, 0)),
        ("running", True, (8279.42, 1199.72, 591.98, 0.3876)),
    ],
)
def test_the_reference_values(state, rolling, expected):
    found = results(rolling=rolling)
    values = [found[f"{name}_{state}"] for name in ("clamp", "ball_normal", "torque")]
    assert values == pytest.approx(expected[:3], abs=0.005)
    assert found[f"rolling_angle_{state}"] == pytest.approx(expected[3], abs=5e-5)


def test_the_limits_and_radii_of_the_example():
    assert not BRAKE.sketch().warnings
    found = results()
    assert (found["gain"], found["locking_friction"]) == pytest.approx((1.7453, 0.5854), abs=5e-5)
    radii = [found[f"radius_{name}"] for name in ("arithmetic", "pressure", "equal_work")]
    assert [found["locking_ramp_angle"], *radii] == pytest.approx([13.85, 143, 144.03, 146.02], abs=0.005)
    assert (found["drawn_thrust"], found["drawn_clamp"]) == pytest.approx((609.20, 8279.42), abs=0.005)
    assert found["contact_stress_parked"] == pytest.approx(2700, abs=50)


@pytest.mark.parametrize("inputs", AWAY)
def test_the_closed_form_matches_an_iteration(inputs):
    found = results(**inputs)
    for running, state in enumerate(("parked", "running")):
        values = [found[f"{name}_{state}"] for name in ("clamp", "ball_normal", "torque")]
        assert values == pytest.approx(iterated(inputs, running), rel=1e-9)
        assert found[f"torque_{state}"] < results(**inputs, rolling=False)[f"torque_{state}"]


@pytest.mark.parametrize("inputs", [{}, {"rolling": False}, {"friction": 0}, AWAY[0]])
def test_the_drawing_is_proved_to_match_the_equations(inputs):
    assert {claim.verdict for claim in BRAKE.sketch(**inputs).claims} == {"proved"}


def test_the_lines_with_the_rolling_angle_are_proved_for_all_values():
    claims = [claim for claim in BRAKE.sketch().claims if "drawn" in claim.text or "KU" in claim.text]
    assert [claim.scope for claim in claims] == ["generic"] * 6


def test_without_rolling_the_torque_is_in_proportion_to_the_push_whatever_the_balls():
    plain = results(rolling=False)
    other = results(rolling=False, push=7200, balls=5, ball_radius=3, modulus=7)
    assert other["torque_running"] == pytest.approx(3 * plain["torque_running"])
    assert plain["torque_running"] / plain["torque_parked"] == pytest.approx(plain["gain"])
    assert results(modulus=1e25)["torque_running"] == pytest.approx(plain["torque_running"])


def test_the_gain_is_the_torques_sensitivity_to_friction():
    found = report(BRAKE.sketch(rolling=False, friction_drift=1e-5))["results"]
    assert math.log(found["torque_high_friction"] / found["torque_low_friction"]) / 2e-5 == pytest.approx(
        found["gain"]
    )


def test_the_cylinders_work_equals_the_clamps_work():
    found = results(rolling=False, clearance=1.46112, wear=0)
    assert found["turn"] == pytest.approx(1, rel=1e-5)
    assert 2 * 2400 * found["stroke"] == pytest.approx(found["clamp_parked"] * 1.46112)
    assert found["ramp_length"] == pytest.approx(1.46112)


@pytest.mark.parametrize("rolling", [True, False])
def test_the_required_push_gives_the_required_torque(rolling):
    found = results(required_torque=900, rolling=rolling)
    for state in ("parked", "running"):
        assert results(push=found[f"required_push_{state}"], rolling=rolling)[
            f"torque_{state}"
        ] == pytest.approx(900)


def test_the_ramp_angle_for_a_gain():
    angle = results(required_gain=2)["required_ramp_angle"]
    assert angle == pytest.approx(26.248, abs=5e-4)
    assert results(ramp_angle=angle)["gain"] == pytest.approx(2)


@pytest.mark.parametrize("limit", [2000, 3204, 3205, 5000])
def test_the_fewest_balls_meet_the_stress_limit_and_one_fewer_does_not(limit):
    fewest = int(results(stress_limit=limit)["fewest_balls"])
    enough, too_few = (results(balls=count)["contact_stress_running"] for count in (fewest, fewest - 1))
    assert enough <= limit < too_few


@pytest.mark.parametrize(("outer", "inner"), [(164, 122), (50, 0), (100, 99.9)])
def test_the_constructed_radii(outer, inner):
    sketch = BRAKE.figure("fig-02", outer_radius=outer, inner_radius=inner).sketches[0]
    arithmetic, pressure, equal_work = (
        float(sketch[f"radius_{name}"]) for name in ("arithmetic", "pressure", "equal_work")
    )

    def moment(power, start, stop):
        return quad(lambda radius: radius**power, start, stop)[0]

    assert inner < arithmetic < pressure < equal_work < outer
    assert pressure == pytest.approx(moment(2, inner, outer) / moment(1, inner, outer))
    assert moment(2, inner, equal_work) == pytest.approx(moment(2, equal_work, outer))
    assert {claim.verdict for claim in sketch.claims} == {"proved"}


def test_the_constructions_replay():
    lining = BRAKE.figure("fig-02").sketches[0].at(inner_radius=0)
    assert float(lining["radius_equal_work"]) == pytest.approx(164 / 2 ** (1 / 3))
    brake = BRAKE.sketch().at(ramp_angle=55, friction=0.5)
    assert float(brake["torque_running"]) == pytest.approx(
        iterated({"ramp_angle": 55, "friction": 0.5}, 1)[2]
    )
    with pytest.raises(GeomkitError, match="self-locks"):
        brake.at(ramp_angle=20)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"friction": 0.586}, r"self-locks.*below 0\.5854"),
        ({"ramp_angle": 13.8}, r"self-locks.*above 13\.85°"),
        ({"ramp_angle": 45, "friction": 1, "ball_circle": 143}, "self-locks"),
        ({"ramp_angle": 89.9}, "jam"),
        ({"ramp_angle": 90}, "below 90"),
        ({"balls": 46}, r"don't fit.*9\.895 mm"),
        ({"inner_radius": 164}, "less than outer_radius"),
        ({"poisson": 0.51}, "0 to 0.5"),
        ({"faces": 1.5}, "whole"),
        ({"friction": 0, "required_torque": 1}, "no friction"),
        ({"required_torque": 1e12}, "keeps the torque below"),
    ],
)
def test_a_refusal_names_the_cause_and_the_limit(inputs, message):
    with pytest.raises(GeomkitError, match=message):
        BRAKE.sketch(**inputs)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"friction": 0.45}, "will grab"),
        ({"friction": 0.5}, "within the drift"),
        ({"balls": 4}, "It takes 5 balls"),
        ({"inner_radius": 160}, "mean pressure"),
        ({"modulus": 3000}, "Hertz"),
        ({"wear": 17}, "leave their ramps"),
    ],
)
def test_warnings(inputs, message):
    assert any(message in warning for warning in BRAKE.sketch(**inputs).warnings)


@pytest.mark.parametrize("rolling", [True, False])
def test_there_is_no_torque_at_a_friction_that_locks(rolling):
    assert report(BRAKE.sketch(friction=0.5, rolling=rolling))["results"][HIGHEST] is None


def test_all_eleven_printed_numbers_agree_with_the_papers_own_formulas():
    cells = list(BRAKE.printed())
    assert [cell.status for cell in cells] == ["agrees"] * 11
    assert [cell.printed for cell in cells if cell.calibrated] == ["2.71", "609.6", "2435.3", "2525.9"]
    corrected = [601.34, 609.20, 343.97, 348.46, 351.18, 355.78, 591.98, 608.18, 613.65, 630.81]
    assert [cell.corrected for cell in cells[1:]] == pytest.approx(corrected, abs=0.0051)


@pytest.mark.parametrize(
    ("erratum", "rolling", "result", "expected"),
    [
        ("eq-3", False, "ball_normal_parked", 527.59),
        ("eq-8", True, "torque_parked", 348.465 * (1 - 3.983 / 2400)),
        ("eq-9", False, "torque_parked", 348.465 / 0.085),
        ("eq-14", False, "torque_running", 608.183 / 0.25),
    ],
)
def test_an_erratum_as_printed_changes_its_result_and_refutes_a_claim(erratum, rolling, result, expected):
    sketch = BRAKE.sketch(as_printed=erratum, rolling=rolling)
    assert float(sketch[result]) == pytest.approx(expected, rel=1e-5)
    assert "refuted" in {claim.verdict for claim in sketch.claims}
