"""Every paper's steps give a reason and a source, and their sheets can be followed."""

import pytest

import geomkit
from tests.drawing.sheet_faults import faults_of, seeded_inputs

METHODS = ("brake-shoe", "band-brake", "ball-ramp-brake", "bushing-wear", "lobed-bearing")
FIGURES = [(name, figure.name) for name in METHODS for figure in geomkit.method(name).figures]
pytestmark = pytest.mark.slow


@pytest.mark.parametrize(("name", "figure"), FIGURES)
def test_every_step_says_why_and_cites_its_source(name, figure):
    steps = [step for sketch in geomkit.method(name).figure(figure).sketches for step in sketch.steps]
    assert [step.caption for step in steps if not (step.why and step.cites)] == []


@pytest.mark.parametrize(("name", "figure"), FIGURES)
def test_the_sheets_meet_the_standard_at_the_defaults(name, figure):
    assert list(faults_of(geomkit.method(name), [figure], {})) == []


@pytest.mark.parametrize("name", METHODS)
def test_the_main_figures_sheets_meet_it_for_other_inputs(name):
    method = geomkit.method(name)
    for inputs in (*({"preset": preset} for preset in method.presets), seeded_inputs(method, 0)):
        assert list(faults_of(method, [method.main_figure], inputs)) == []
