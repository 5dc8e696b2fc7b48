"""At the ends of its inputs' ranges, a method is right or refuses."""

import random
from contextlib import suppress

import pytest

import geomkit
from geomkit import ConstructionError, InputError
from geomkit.methods.inputs import declaration_of
from geomkit.methods.registry import method_names
from geomkit.methods.report import report

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")


@pytest.mark.parametrize("exponent", [0.001, pytest.param(0.0001, marks=pytest.mark.slow)])
def test_a_narrow_peak_of_pressure_carries_the_load(exponent):
    claim = geomkit.method("bushing-wear").sketch(bush_exponent=exponent).claims[-1]
    assert (claim.text, claim.verdict) == ("2r0 ∫ p cos α dα = Q/L", "agrees")


def test_a_narrower_peak_is_refused():
    with pytest.raises(ConstructionError, match=r"bush_exponent \(1e-09\) must be at least 0\.0001"):
        geomkit.method("bushing-wear").sketch(bush_exponent=1e-9)


@pytest.mark.slow
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_wear_law_that_runs_off_its_axis_is_still_plotted(tmp_path):
    plate = geomkit.method("lobed-bearing").figure("design-plots", shaft_exponent=660, line_load=0.1)
    plate.save(tmp_path / "plots.svg")
    assert "Wear resistance" in (tmp_path / "plots.svg").read_text()


def test_a_rub_through_the_shoe_is_warned_of():
    assert "rubbed through" in geomkit.method("brake-shoe").sketch(rub_depth=70).warnings[0]


@pytest.mark.slow
@pytest.mark.parametrize("name", method_names())
def test_no_extreme_value_refutes_a_claim(name):
    method, chance, built = geomkit.method(name), random.Random(0), 0
    for declared in (declared for declared in method.inputs if declaration_of(declared).is_continuous):
        ends = [end for end in declared.range or () if end is not None and not declared.exclusive]
        value = chance.choice(
            [*ends, 1e-9, 1e9, (declared.default or 10) / 1000, (declared.default or 10) * 20]
        )
        with suppress(ConstructionError, InputError):
            claims = report(method.sketch(**{declared.name: value}))["claims"]
            assert all(claim["verdict"] != "refuted" for claim in claims), (declared.name, value)
            built += 1
    assert built >= 3
