"""The method as its user meets it."""

import numpy as np
import pytest

import geomkit
from geomkit.methods.report import report

METHOD = geomkit.method("lobed-bearing")


def listed(sketch, name):
    return [float(value) for value in sketch[name]]


def test_the_example():
    s = METHOD.sketch()
    found = report(s)["results"]
    assert found["contact_angles"] == pytest.approx([48.446, -48.446], rel=1e-5)
    assert [found[name] for name in ("life", "hours", "shaft_wear")] == pytest.approx(
        [1.9199e6, 2666.6, 0.06118], rel=1e-4
    )
    assert [claim.verdict for claim in s.claims] == ["agrees"] * 5
    assert ["over a fifth" in given for given in s.warnings] == [True]


def test_round_parts():
    s = METHOD.sketch(preset="round")
    assert (float(s["hours"]), float(s["final_pressure"])) == pytest.approx((1536.8, 10.877), rel=1e-4)
    assert [claim.verdict for claim in s.claims] == ["proved"] * 2
    assert not s.warnings


@pytest.mark.parametrize(
    ("lobes", "shaft", "bore", "crest", "flat"),
    [
        (2, 0, 0, (3.552, 20.545), (0, 100, 3.552, 20.545)),
        (2, 0.1, 0, (3.185, 22.913), (0, 100, 4.964, 14.707)),
        (2, 0.3, 0, (2.699, 27.033), (52.733, 82.572, 3.353, 17.973)),
        (3, 0.2, 0, (2.159, 33.800), (43.193, 68.582, 2.080, 24.054)),
        (4, 0.2, 0, (1.690, 43.159), (38.509, 63.897, 1.412, 33.025)),
        (2, 0.3, 0.05, (2.609, 27.969), (48.446, 75.378, 3.732, 14.741)),
    ],
)
def test_reference_contacts(lobes, shaft, bore, crest, flat):
    names = "contact_angles", "contact_forces", "contact_half_angles", "peak_pressures"
    s = METHOD.sketch(shaft_lobes=lobes, shaft_out_of_round=shaft, bore_out_of_round=bore, shaft_angle=0)
    assert [value for name in names for value in listed(s, name)] == pytest.approx([0, 100, *crest], abs=6e-4)
    turned = s.at(shaft_angle=180 / lobes)
    assert [listed(turned, name)[0] for name in names] == pytest.approx(flat, abs=6e-4)
    assert len(turned["contact_forces"]) == (2 if flat[0] else 1)


def test_unequal_areas_by_replay():
    s = METHOD.sketch(preset="oval").at(shaft_angle=60)
    assert listed(s, "contact_angles") == pytest.approx([22.733, -82.733], abs=6e-4)
    assert listed(s, "contact_forces") == pytest.approx([102.924, 40.096], abs=6e-4)
    assert listed(s, "peak_pressures") == pytest.approx([20.067, 12.523], abs=6e-4)


def test_a_normal_may_pass_the_horizontal():
    s = METHOD.sketch(preset="oval", shaft_angle=45)
    assert listed(s, "contact_angles") == pytest.approx([7.733, -97.733], abs=6e-4)
    assert {claim.verdict for claim in s.claims} == {"agrees"}


@pytest.mark.slow
def test_a_sweep_passes_from_one_area_to_two():
    table = METHOD.sketch().sweep(shaft_angle=[0, 20, 90, 100, 170])
    assert set(table["status"]) == {"ok"}
    assert list(np.isfinite(table["contact_forces"]).sum(axis=1)) == [1, 1, 2, 2, 1]
    assert table["life"] == pytest.approx(1.9199e6, rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"shaft_out_of_round": 0.36}, "can't turn.* 0.41 mm"),
        ({"shaft_lobes": 4, "shaft_radius": 2}, "shaft isn't convex: .* below 0.2857 mm"),
        ({"shaft_lobes": 4, "exaggeration": 30}, "convex at this exaggeration"),
        ({"radial_clearance": 60}, "well below shaft_radius"),
        ({"shaft_lobes": 2.5}, "whole number"),
        ({"bush_threshold_stress": 0}, "above 0"),
    ],
)
def test_refusals(inputs, cause):
    with pytest.raises(geomkit.GeomkitError, match=cause):
        METHOD.sketch(**inputs)


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        ({"preset": "oval", "shaft_out_of_round": 0.205, "wear_limit": 0.01}, "capped at 90°"),
        ({"preset": "oval", "shaft_out_of_round": 0.206, "wear_limit": 0.01}, "areas overlap"),
        ({"preset": "round", "line_load": 4000, "wear_limit": 0.01}, "Above 20°"),
        ({"intervals": 90}, "Raise intervals"),
        ({"radial_clearance": 3, "wear_limit": 0.01}, "under about 5 %"),
    ],
)
@pytest.mark.slow
def test_warnings(inputs, warning):
    assert any(warning in given for given in METHOD.sketch(**inputs).warnings)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"friction": 0.002}, "the life is infinite"),
        ({"max_revolutions": 1000}, "max_revolutions"),
        ({"bush_threshold_stress": 50}, "a tenth of its radius"),
    ],
)
@pytest.mark.slow
def test_a_limit_that_is_not_reached(inputs, reason):
    document = report(METHOD.sketch(**inputs))
    assert [document["results"][name] for name in ("life", "hours", "shaft_wear")] == [None] * 3
    assert any("limit not reached" in given and reason in given for given in document["warnings"])


def test_the_misplaced_curvature_stops_the_method():
    with pytest.raises(geomkit.ConstructionError, match=r"Step 8: .* -?−?0\.19 mm"):
        METHOD.sketch(preset="oval", as_printed="curvature-angle")


@pytest.mark.slow
def test_errata_that_change_the_wear():
    assert float(METHOD.sketch(as_printed="bush-point")["life"]) < 1e6
    coarse, fine = (
        float(METHOD.sketch(as_printed="shaft-interval", intervals=count, wear_limit=0.01)["shaft_wear"])
        for count in (360, 720)
    )
    assert coarse / fine == pytest.approx(2, rel=0.05)


@pytest.mark.parametrize(("wear", "printed", "corrected"), [(0.1, 14.8, 17.9), (0.2, 6.5, 14.7)])
@pytest.mark.slow
def test_the_printed_worn_pressure_falls_too_fast(wear, printed, corrected):
    inputs = {"preset": "round", "wear_limit": wear, "shaft_threshold_stress": 1000}
    found = [
        float(METHOD.sketch(as_printed=erratum, **inputs)["final_pressure"])
        for erratum in ("worn-pressure", None)
    ]
    assert found == pytest.approx([printed, corrected], abs=0.06)
