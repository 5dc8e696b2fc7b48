"""Which defaults come from the papers. Every input that isn't listed here is assumed."""

import pytest

import geomkit

PRINTED = {
    "brake-shoe": {"friction": 0.2, "uniform_wear": 0},
    "band-brake": {
        "linings": 7, "friction": 0.2, "last_pitch": 20, "entry_pitch": 0, "stiffness_ratio": 5,
        "frequency_ratio": 1.5,
    },
    "ball-ramp-brake": {
        "arm": 85, "cylinders": 2, "balls": 8, "ball_circle": 145, "ball_radius": 10, "ramp_angle": 30,
        "poisson": 0.4, "friction": 0.25, "faces": 2,
    },
    "bushing-wear": {},
    "lobed-bearing": {},
}  # fmt: skip
INFERRED = {
    "brake-shoe": {"wrap_angle": 45, "thickness": 65, "push": 17000},
    "ball-ramp-brake": {"push": 2400, "modulus": 100000},
}
OPTIONS = {
    "brake-shoe": {"states", "fixed_unique_point"},
    "band-brake": {"spacing", "total_wrap", "required_torque"},
    "ball-ramp-brake": {"mean_radius", "rolling", "required_gain", "required_torque"},
    "bushing-wear": {"start_angle", "rpm", "exaggeration"},
    "lobed-bearing": {"intervals", "max_revolutions", "exaggeration"},
}
FIGURES_PRINTED = {("band-brake", "fig-05"): {"linings": 10, "friction": 0.3, "stiffness_ratio": 5.08}}


def _of(inputs, standing):
    return {declared.name: declared.default for declared in inputs if declared.standing == standing}


@pytest.mark.parametrize("name", PRINTED)
def test_each_default_has_its_standing(name):
    method = geomkit.method(name)
    assert _of(method.inputs, "printed") == PRINTED[name]
    assert _of(method.inputs, "inferred") == INFERRED.get(name, {})
    assert set(_of(method.inputs, "option")) == OPTIONS[name]
    for figure in method.figures:
        own = method.values()._with_defaults(figure.defaults)._declared.values()
        printed = PRINTED[name] | FIGURES_PRINTED.get((name, figure.name), {})
        if (name, figure.name) == ("band-brake", "fig-01"):
            del printed["linings"]  # the figure chooses an even count, and its caption says which
        assert _of(own, "printed") == printed


def test_the_brake_shoes_caption_keeps_our_values_from_the_papers():
    ours, _, papers = geomkit.method("brake-shoe").figure("fig-09").caption.partition("From the paper:")
    assumed, _, inferred = ours.partition("Inferred:")
    assert "Δl = 20 mm" in assumed
    assert "P = 17000 N" in inferred
    assert papers == " μ = 0.2."


def test_our_readings_of_damaged_print_are_disclosed():
    ball_ramp = geomkit.method("ball-ramp-brake")
    assert "124 kN" in ball_ramp.figure("fig-01").caption
    assert "124 kN" in ball_ramp.inputs[0].about
    assert "which we read as λ" in geomkit.method("band-brake").figure("fig-05").caption
