"""Every slider of every shipped lesson and preset, against a fresh build of the figure."""

from collections import Counter
from dataclasses import replace
from functools import partial

import pytest

import geomkit
from geomkit import Plate
from geomkit.methods.registry import method_names
from tests.differential.figures import ROUND, Figure
from tests.lesson.agreement import compare_now, slide_everything
from tests.lesson.sketches import stay

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")

FIGURES = [(name, figure.name) for name in method_names() for figure in geomkit.method(name).figures]


def test_a_method_that_chooses_agrees_with_python(read):
    reader = read(replace(stay(), presets={}).figure("fig-01"))
    outcomes = slide_everything(reader, partial(stay().figure, "fig-01"), samples=(0, 1))
    assert outcomes.keys() == {"exists", "impossible"}


@pytest.mark.slow
@pytest.mark.parametrize(("name", "figure"), FIGURES)
def test_a_shipped_lesson_agrees_with_python(read, name, figure):
    method = geomkit.method(name)
    reader = read(method.figure(figure))
    for place, preset in enumerate(reader.page.locator("#preset option").all_text_contents()):
        if place:  # it starts at the first, which may be a figure's own
            reader.page.select_option("#preset", preset)
        build = partial(method.figure, figure, preset=None if preset == "default" else preset)
        outcomes = slide_everything(reader, build)
        assert not outcomes["lost"]


@pytest.mark.slow
def test_random_sketches_in_special_positions_agree_with_their_replays(read):
    outcomes = Counter()
    for seed in range(24):
        figure = Figure(seed)
        figure.with_claims(6)
        sketch = figure.with_results()
        reader = read(sketch)
        for name in reader.sliders():
            for value in ROUND[name]:
                reader.follow_link(**{name: value})
                outcomes[compare_now(reader, partial(replayed, sketch), {name: str(value)})] += 1
    assert outcomes["exists"] > 4 * outcomes["lost"] and outcomes["impossible"]


def replayed(sketch, **inputs):
    return Plate(sketch.at(**inputs))
