import math
import re

import pytest

import geomkit
from geomkit.api.artwork import artwork_of
from tests.constructions.brake_shoe.by_hand import seeded
from tests.drawing.measure import labels, problems

METHOD = geomkit.method("brake-shoe")
NAMES = [figure.name for figure in METHOD.figures]


def pages(name, folder, inputs=(), **options):
    plate = METHOD.figure(name, **dict(inputs))
    assert "refuted" not in {claim.verdict for sketch in plate.sketches for claim in sketch.claims}
    plate.save(folder / "plate.svg", **options)
    return [path.read_text("utf-8") for path in (folder / "plate.svg", *plate.save_steps(folder, **options))]


def check(svgs):
    assert [problem for svg in svgs for problem in problems(svg)] == []
    assert not any("left out for lack of room" in svg for svg in svgs)


def test_all_eleven_are_there():
    assert [f"fig-{number:02}" for number in range(1, 12)] == NAMES


@pytest.mark.parametrize("name", NAMES)
def test_nothing_overlaps_or_leaves_the_page(name, tmp_path):
    plate, *steps = svgs = pages(name, tmp_path)
    check(svgs)
    assert len(plate.encode()) < 300_000
    assert len({re.search('viewBox="[^"]+"', page)[0] for page in steps}) <= 1
    assert bool(steps) == (name not in ("fig-07", "fig-10", "fig-11"))


def test_figure_8_keeps_its_lettering_in_a_journal_column(tmp_path):
    wide, narrow = (pages("fig-08", tmp_path, width=width) for width in (170, 85))
    check(narrow)
    heights = [{text: box[3] - box[1] for text, box in labels(svgs[0])} for svgs in (wide, narrow)]
    for name in ("O′₁", "D₁", "D₂", "K′", "φ₁", "H_forward", "H_reverse"):
        assert heights[1][name] == pytest.approx(heights[0][name], abs=0.03)


@pytest.mark.parametrize("preset", [None, "classroom"])
def test_figure_8_shows_its_force_polygons_in_the_step_that_closes_them(preset, tmp_path):
    steps = pages("fig-08", tmp_path, {"preset": preset})[1:]
    assert sum("Force polygon, forward" in page and "Force polygon, reverse" in page for page in steps) == 1


def test_every_curve_of_figure_11_is_whole():
    plots = artwork_of(METHOD.figure("fig-11")).composition.panels
    curves = [curve for plot in plots for curve in plot._data.series]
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
