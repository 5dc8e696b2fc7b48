import math
import re

import pytest

import geomkit
from geomkit.api.artwork import artwork_of
from tests.constructions.brake_shoe.by_hand import seeded, solve
from tests.drawing.measure import labels, problems

METHOD = geomkit.method("brake-shoe")
NAMES = [figure.name for figure in METHOD.figures]
QUICK = ("fig-02", "fig-07", "fig-09", "fig-10")


def pages(name, folder, inputs=(), **options):
    plate = METHOD.figure(name, **dict(inputs))
    assert "refuted" not in {claim.verdict for sketch in plate.sketches for claim in sketch.claims}
    plate.save(folder / "plate.svg", **options)
    return [path.read_text("utf-8") for path in (folder / "plate.svg", *plate.save_steps(folder, **options))]


def check(svgs):
    assert [problem for svg in svgs for problem in problems(svg)] == []
    assert not any("left out for lack of room" in svg for svg in svgs)


def test_all_eleven_are_there():
    assert sorted(NAMES) == sorted(["fig-08-schematic", *(f"fig-{number:02}" for number in range(1, 12))])


@pytest.mark.parametrize(
    "name", [name if name in QUICK else pytest.param(name, marks=pytest.mark.slow) for name in NAMES]
)
def test_nothing_overlaps_or_leaves_the_page(name, tmp_path):
    plate, *steps = svgs = pages(name, tmp_path)
    check(svgs)
    assert len(plate.encode()) < 300_000
    assert len({re.search('viewBox="0 0 [^ ]+', page)[0] for page in steps}) <= 1
    assert bool(steps) == (name not in ("fig-07", "fig-10", "fig-11"))


@pytest.mark.slow
def test_figure_8_keeps_its_lettering_in_a_journal_column(tmp_path):
    wide, narrow = (pages("fig-08", tmp_path, width=width) for width in (170, 85))
    check(narrow)
    heights = [{text: box[3] - box[1] for text, box in labels(svgs[0])} for svgs in (wide, narrow)]
    for name in ("O′₁", "D₁", "D₂", "K′", "φ₁", "H_forward", "H_reverse"):
        assert heights[1][name] == pytest.approx(heights[0][name], abs=0.03)


@pytest.mark.slow
@pytest.mark.parametrize("preset", [None, "classroom"])
def test_figure_8_shows_its_force_polygons_in_the_step_that_closes_them(preset, tmp_path):
    steps = pages("fig-08", tmp_path, {"preset": preset})[1:]
    assert sum("Force polygon, forward" in page and "Force polygon, reverse" in page for page in steps) == 1


def plate_and_height(name, folder, **options):
    METHOD.figure(name).save(folder / "plate.svg", **options)
    svg = (folder / "plate.svg").read_text("utf-8")
    return [text for text, _ in labels(svg)], float(re.search(r'height="([\d.]+)mm"', svg)[1])


def test_figure_8_fits_a_page_with_its_six_unique_points(tmp_path):
    texts, height = plate_and_height("fig-08", tmp_path)
    assert height <= 230
    assert {f"K{prime}({mu})" for prime in ("", "′") for mu in (0.05, 0.2, 0.4)} <= set(texts)


def test_the_schematic_has_one_detail_beside_its_view(tmp_path):
    texts, height = plate_and_height("fig-08-schematic", tmp_path)
    assert height < 180 and "I" in texts and "II" not in texts
    assert {"φ₀", "φ₁", "φ₂", "D₂", "δ₀", "δ′₂", "tread", "circle of unique points"} <= set(texts)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["fig-08", "fig-08-schematic"])
def test_the_paper_style_leaves_none_of_our_notation_in_figure_8(name, tmp_path):
    words = " ".join(text for svg in pages(name, tmp_path, style="paper") for text, _ in labels(svg))
    assert re.findall(r"μ|_forward|_reverse|M_fr|\bR\b|K′?\(0|φ[′₀₁₂]|δ′", words) == []
    assert "ΔM = M_в − M_н" in words and "K₄" in words


def test_every_curve_of_figure_11_is_whole():
    plots = artwork_of(METHOD.figure("fig-11")).composition.panels
    curves = [curve for plot in plots for curve in plot._data.series]
    curves = [curve for curve in curves if curve.kind == "curve"]
    assert len(curves) == 36 and all(math.isfinite(y) for curve in curves for y in curve.ys)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
@pytest.mark.parametrize("seed", range(50))
def test_seeded_inputs(seed, tmp_path):
    for name in NAMES:
        check(pages(name, tmp_path, seeded(seed)))


def test_a_caption_says_whether_an_erratum_reaches_its_figure():
    assert "As printed" in METHOD.figure("fig-09", as_printed="step-8").caption
    assert "is not applied" in METHOD.figure("fig-02", as_printed="step-8").caption


@pytest.mark.parametrize("name", ["fig-01", "fig-02"])
def test_a_shoe_with_nothing_rubbed_off_can_be_drawn(name):
    shoe = geomkit.method("brake-shoe").figure(name, rub_depth=0).sketches[-1]
    assert shoe["N"] == shoe["B"]


def words(name, folder, **inputs):
    METHOD.figure(name, **inputs).save(folder / "plate.svg", bare=True)
    return [text for text, _ in labels((folder / "plate.svg").read_text("utf-8"))]


# What the paper's text says that each figure shows.
SHOWN = {
    "fig-01": ["Q", "Cd = 40 mm", "1", "2", "C", "α", "β", "P", "G", "K"],
    "fig-02": ["1", "2", "3"],
    "fig-03": ["dF", "ds", "dg", "g_в", "g_н", "a", "b", "c", "F", "friction circle"],
    "fig-04": ["a", "b", "c", "tread", "friction circle", "circle of unique points", "forward"],
    "fig-05": [*"cφABHFGPTab", "M_fr", "h_x", "h_e", "h_s", "l₁", "l₂", "tread", "circle of unique points"],
    "fig-06": ["C", "H", "M", "δ = 23.13 mm"],
}


@pytest.mark.parametrize("name", SHOWN)
def test_a_figure_shows_what_the_paper_names(name, tmp_path):
    assert set(SHOWN[name]) - set(words(name, tmp_path)) == set()


@pytest.mark.parametrize("name", [*SHOWN, "fig-09"])
def test_every_step_has_its_reason_and_its_source(name):
    steps = [step for _, step in artwork_of(METHOD.figure(name)).composition.steps]
    assert steps and all(step.why and step.cites for step in steps)


def test_figure_2_states_its_exaggeration_and_keeps_the_true_numbers(tmp_path):
    (shoe,) = METHOD.figure("fig-02").sketches
    assert float(shoe["effective_wrap"]) == pytest.approx(35.287454)
    chord = float(geomkit.distance(shoe["O"], shoe["O_r"]))
    assert float(shoe["kink"]) == pytest.approx(math.degrees(2 * math.asin(chord / 950)))
    assert any("exaggerated" in text and text.endswith("= 5") for text in words("fig-02", tmp_path))
    assert any(text.endswith("true angle = 1") for text in words("fig-02", tmp_path, rub_depth=40))


def test_figure_5_has_the_arms_that_fix_phi():
    real, _ = METHOD.figure("fig-05").sketches
    arms = [float(real[name]) for name in ("h_x", "h_e", "h_s")]
    assert arms == pytest.approx([293.507, 101.726, 39.646], abs=5e-4)
    assert float(real["a"] / real["b"]) == pytest.approx(-1227.31, abs=5e-3)
    assert real["c"] == real["K1"]


def test_the_schematic_panel_of_figure_5_ignores_the_inputs_and_leaves_them_live():
    real, schematic = METHOD.figure("fig-05", friction=0.3, weight=200).sketches
    weight_moment = 300 * 30 * math.cos(math.radians(10))
    assert float(schematic["l2"]) == pytest.approx(weight_moment / 1000)  # P·l2 = G·h_s on a vertical hanger
    assert "friction" in real.inputs and not schematic.inputs


def test_figure_6a_draws_no_hinge(tmp_path):
    assert words("fig-06", tmp_path).count("D") == 1


def test_figure_6_says_why_no_pressure_can_be_drawn():
    with pytest.raises(geomkit.ConstructionError, match=r"no pressure .* can balance .* 33333 N across"):
        METHOD.figure("fig-06", hanger_angle=3, hinge_moment=10000)


def test_the_force_polygons_share_a_standard_scale(tmp_path):
    assert sum("1 mm = 200 N" in text for text in words("fig-09", tmp_path)) == 2


def test_figure_10_has_the_papers_eleven_boxes_and_its_loop():
    plate = METHOD.figure("fig-10")
    (chart,) = artwork_of(plate).composition.panels
    assert [int(node.text.split(".")[0]) for node in chart._nodes] == list(range(1, 12))
    assert [(jump.start, jump.stop) for jump in chart._jumps] == [("10", "2")]
    assert "inferred" in plate.caption


def test_figure_11_has_both_moments_in_each_panel_with_the_papers_signs():
    plots = artwork_of(METHOD.figure("fig-11")).composition.panels
    assert [plot.title for plot in plots] == ["L = L0", "L = ⅔L0", "L = ⅓L0"]
    for plot, left in zip(plots, (65, 65 * 2 / 3, 65 / 3), strict=True):
        forward, reverse = plot._data.series[:2]
        _, by_hand = solve(friction=0.05, uniform_wear=65 - left, wedge_wear=left)
        ends = by_hand["M_forward"], -by_hand["M_reverse"]
        assert (forward.ys[-1], reverse.ys[-1]) == pytest.approx(ends)
