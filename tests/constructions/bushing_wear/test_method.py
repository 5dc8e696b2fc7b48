"""The method as its user meets it."""

import pytest

import geomkit
from constructions.bushing_wear.block import construct as construct_block

METHOD = geomkit.method("bushing-wear")


def results(sketch):
    return {name: float(value) for name, value in sketch.results.items()}


def test_the_example():
    s = METHOD.sketch(rpm=100)
    expected = {
        "life": 1.2498e7, "hours": 2083.0, "initial_angle": 11.225, "final_angle": 77.435,
        "exact_final_angle": 77.827, "initial_pressure": 12.915, "final_pressure": 3.3224,
        "shaft_wear": 0.026142, "crescent_depth": 0.273858, "combined_modulus": 80819,
        "bush_wear_factor": 2.69147e-11, "shaft_wear_factor": 1.09317e-11, "initial_drop": 0.00097513,
        "initial_sinking": 9.6045e-8, "initial_thinning": 1.8241e-9, "final_sinking": 2.3155e-8,
        "final_thinning": 2.1545e-9,
    }  # fmt: skip
    assert {name: float(s[name]) for name in expected} == pytest.approx(expected, rel=5e-5, abs=0)
    assert not s.warnings
    assert [claim.verdict for claim in s.claims] == ["proved"] * 2 + ["agrees"] * 3


def test_the_linear_example():
    s = METHOD.sketch(bush_exponent=1, bush_wear_at_zero=0, shaft_wear_at_zero=0, shaft_wear_at_stable=0)
    found = [results(s)[name] for name in ("life", "final_angle", "final_pressure", "shaft_wear")]
    assert found == pytest.approx([1.145575e7, 81.787, 3.18707, 0], rel=3e-6)


def test_the_circles_cross_at_the_exact_angle_when_not_exaggerated():
    s = METHOD.sketch(exaggeration=1)
    drawn = geomkit.degrees(geomkit.angle(s["B"], s["O1"], s["A"]))
    assert float(drawn) == pytest.approx(float(s["exact_final_angle"]), rel=1e-9)


@pytest.mark.parametrize(
    "inputs",
    [
        {"load": 300, "wear_limit": 0.002},
        {"shaft_radius": 200, "diametral_clearance": 0.5, "length": 150, "load": 4e5, "wear_limit": 2},
        {"start_angle": 0.5, "bush_exponent": 0.4, "shaft_exponent": 3},
    ],
)
@pytest.mark.slow
def test_a_replay_equals_a_new_sketch(inputs):
    replayed, built = METHOD.sketch().at(**inputs), METHOD.sketch(**inputs)
    assert results(replayed) == pytest.approx(results(built))
    block = construct_block(METHOD.values(**inputs))
    assert {claim.verdict for claim in (*replayed.claims, *block.claims)} == {"proved", "agrees"}


def test_a_sweep():
    table = METHOD.sketch().sweep(load=[2500, 5000], bush_wear_at_stable=[1e-11, 1e-9])
    assert "must be above bush_wear_at_zero" in table["status"][0]
    assert table["life"][1] == pytest.approx(1.2498e7, rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"bush_wear_at_stable": 2e-11}, "pressure is undefined"),
        ({"shaft_wear_at_stable": 0}, "at least shaft_wear_at_zero"),
        ({"shaft_exponent": 4.2}, r"below bush_exponent \+ 3 \(4.2\)"),
        ({"start_angle": 90}, "below 90"),
        ({"diametral_clearance": 0}, "above 0"),
        ({"wear_limit": 30}, "well below shaft_radius"),
        ({"exaggeration": 100}, "keep it below 71.4"),
        ({"bush_exponent": 900}, "too large or too small"),
    ],
)
def test_refusals(inputs, cause):
    with pytest.raises(geomkit.GeomkitError, match=cause):
        METHOD.sketch(**inputs)


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        ({"stable_pressure": 10}, "reaches 12.9"),
        ({"shaft_wear_at_stable": 1e-8, "start_angle": 70}, "arc shrinks"),
        ({"wear_limit": 2}, "assumes under about 5 %"),
    ],
)
def test_warnings(inputs, warning):
    assert [warning in given for given in METHOD.sketch(**inputs).warnings] == [True]


def test_a_limit_within_the_elastic_start_gives_no_life():
    s = METHOD.sketch(wear_limit=0.0005)
    found = results(s)
    assert (found["life"], found["shaft_wear"]) == (0, 0)
    assert found["final_angle"] == pytest.approx(found["initial_angle"])
    assert "the life is 0" in s.warnings[0]


@pytest.mark.slow
def test_errata_that_change_the_life():
    assert float(METHOD.sketch(as_printed="shaft-law-sign")["shaft_wear"]) < 0
    assert float(METHOD.sketch(as_printed="pressure-sign")["life"]) > 1.5e7
    assert float(METHOD.sketch(as_printed="inner-constants")["shaft_wear"]) > 0.05


def test_the_misprinted_pythagoras_is_refuted():
    s = METHOD.sketch(as_printed="pythagoras")
    assert [claim.step for claim in s.claims if claim.verdict == "refuted"] == [7]
    assert float(geomkit.cos(geomkit.radians(s["exact_final_angle"]))) == pytest.approx(0.2249, abs=1e-4)


@pytest.mark.parametrize(
    ("erratum", "failure"),
    [("no-start", "Step 3: .* angle of 0"), ("unclipped", "Step 5: .* negative number")],
)
def test_errata_that_stop_the_method(erratum, failure):
    with pytest.raises(geomkit.ConstructionError, match=failure):
        METHOD.sketch(as_printed=erratum)
