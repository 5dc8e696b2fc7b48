"""The plates of both wear methods."""

import math

import pytest

import geomkit
from geomkit.record.marks import Mark
from geomkit.record.record import record_of
from tests.drawing.measure import problems

PLOTS = pytest.mark.slow


@pytest.mark.parametrize(
    ("target", "inputs", "words"),
    [
        ("bushing-wear/fig-01", {}, "k = 15"),
        ("bushing-wear/fig-01", {"wear_limit": 0.004, "exaggeration": 50}, "k = 50"),
        ("bushing-wear/fig-02", {"shaft_wear_at_stable": 0, "shaft_wear_at_zero": 0}, "drawn enlarged"),
        ("bushing-wear/fig-03", {}, "our addition"),
        ("lobed-bearing/fig-01", {}, "on two areas"),
        ("lobed-bearing/fig-01", {"preset": "round"}, "on one area"),
        ("lobed-bearing/fig-02", {"preset": "trilobe"}, "k = 20"),
        pytest.param("bushing-wear/design-plots", {"load": 20000}, "These plots are ours", marks=PLOTS),
        pytest.param("lobed-bearing/design-plots", {"preset": "round"}, "(19)", marks=PLOTS),
        pytest.param("lobed-bearing/design-plots", {"friction": 0.002}, "These plots are ours", marks=PLOTS),
    ],
)
def test_a_plate_is_legible_and_says_what_it_shows(target, inputs, words, tmp_path):
    method, figure = target.split("/")
    plate = geomkit.method(method).figure(figure, **inputs)
    plate.save(tmp_path / "plate.svg")
    svg = (tmp_path / "plate.svg").read_text(encoding="utf-8")
    assert not problems(svg.encode())
    assert words in svg.replace("\N{NO-BREAK SPACE}", " ")
    assert all(claim.verdict != "refuted" for sketch in plate.sketches for claim in sketch.claims)


def _sketch(target, **inputs):
    method, figure = target.split("/")
    return geomkit.method(method).figure(figure, **inputs).sketches[0]


def _marks(sketch, kind):
    """The marks of one kind, by their labels."""
    entries = record_of(sketch).entries
    return {e.style.label: e.value for e in entries if isinstance(e.value, Mark) and e.value.kind == kind}


def _span(mark):
    return float(geomkit.distance(*mark.points))


def test_the_block_dimensions_its_centres_and_the_growth_of_its_arc():
    s = _sketch("bushing-wear/fig-02")
    assert _marks(s, "dimension")["R0 − r0 + U12"].points == (s["O"], s["O1"])
    turned = math.radians(float(s["angle_after"] - s["angle_before"]))
    assert float(_marks(s, "text")["ΔL/2"].value) == pytest.approx(25 * turned)


@pytest.mark.parametrize(
    ("inputs", "delta1", "delta2"),
    [({}, 0.05, 0.3), pytest.param({"preset": "trilobe", "shaft_angle": 20}, 0, 0.2, marks=pytest.mark.slow)],
)
def test_the_semi_axes_are_drawn_enlarged_and_give_true_values(inputs, delta1, delta2):
    s = _sketch("lobed-bearing/fig-01", **inputs)
    dimensions, k = _marks(s, "dimension"), float(s["exaggeration"])
    for label, excess in (("R1", 0.41), ("R1'", 0.41 - delta1), ("R2", 0), ("R2'", delta2)):
        assert float(dimensions[label].value) == pytest.approx(50 + excess)
        assert _span(dimensions[label]) == pytest.approx(50 + k * excess)


def test_a_contact_angle_is_marked_across_its_area():
    s = _sketch("lobed-bearing/fig-01", exaggeration=1)
    for i, gamma in enumerate(s["contact_half_angles"], 1):
        marked = geomkit.degrees(geomkit.angle(*_marks(s, "angle")[f"2γ{i}"].points))
        assert float(marked) == pytest.approx(2 * float(gamma), rel=0.01)


@pytest.mark.parametrize("method", ["bushing-wear", "lobed-bearing"])
@pytest.mark.parametrize("figure", ["fig-01", "fig-02"])
def test_every_step_has_a_reason_and_a_source(method, figure):
    steps = _sketch(f"{method}/{figure}").steps
    assert steps
    assert all(step.why and step.cites for step in steps)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("method", "ours", "papers"),
    [("bushing-wear", ("ε", "u₁₂", "U₁₂"), "½Δ"), ("lobed-bearing", ("θ", "β₁", "p_max"), "λ₁")],
)
def test_the_papers_notation_reaches_every_sheet(method, ours, papers, tmp_path):
    def written(folder, **style):
        geomkit.method(method).figure("fig-01").save_steps(tmp_path / folder, **style)
        return "".join(path.read_text(encoding="utf-8") for path in (tmp_path / folder).glob("*.svg"))

    plain, styled = written("plain"), written("styled", style=geomkit.method(method).styles["paper"])
    assert [symbol for symbol in ours if symbol in plain] == list(ours)
    assert [symbol for symbol in ours if symbol in styled] == []
    assert papers in styled
