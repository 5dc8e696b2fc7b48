"""One answer by two routes, on sketches that keep falling into special positions."""

import random
from contextlib import suppress

import numpy as np
import pytest

from geomkit import GeomkitError
from geomkit.exact import Real, nearest_float
from geomkit.record.replay import Replay
from tests.differential.figures import ROUND, Figure, values

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")

BLOCKS = [0, *(pytest.param(block, marks=pytest.mark.slow) for block in range(1, 30))]


def seeds(block):
    return range(20 * block, 20 * block + 20)


def elsewhere(figure, count):
    """Other values, of which most differ from the figure's own in one input only."""
    chance = figure.chance
    changes = [{name: chance.choice(ROUND[name])} for name in chance.choices("aabbt", k=count)]
    return [figure.start | change if place % 3 else values(chance) for place, change in enumerate(changes)]


def verdicts(sketch):
    found = {}
    for claim in sketch.claims:
        with suppress(GeomkitError):
            found[claim.text] = claim.verdict, claim.scope
    return found


@pytest.mark.parametrize("block", BLOCKS)
def test_a_generic_verdict_is_never_refuted_elsewhere(block):
    compared = 0
    for seed in seeds(block):
        figure = Figure(seed)
        sketch = figure.with_claims(16)
        generic = [text for text, found in verdicts(sketch).items() if found == ("proved", "generic")]
        for inputs in elsewhere(figure, 8) if generic else ():
            with suppress(GeomkitError):
                for claim in sketch.at(**inputs).claims:
                    if claim.text in generic:
                        assert claim.verdict != "refuted", (seed, inputs, claim.text)
                        compared += 1
    assert compared > 30


@pytest.mark.parametrize("block", BLOCKS)
def test_a_replay_goes_through_only_if_a_condition_in_an_if_comes_out_the_same(block):
    compared = 0
    for seed in seeds(block):
        figure = Figure(seed)
        try:
            condition = figure.condition()
            with figure.s.step("Choose"):
                outcome = bool(condition)
        except GeomkitError:
            continue
        for inputs in elsewhere(figure, 6):
            replay = Replay(figure.s._record, inputs)
            with suppress(GeomkitError):
                replay.run()
                assert bool(replay.carried(condition)) == outcome, (seed, inputs)
                compared += 1
    assert compared > 10


def plain(value):
    if not isinstance(value, Real):
        return [plain(each) for each in value]
    try:
        return nearest_float(value)
    except GeomkitError:
        return np.nan


def replayed(sketch, inputs):
    try:
        return {name: plain(value) for name, value in sketch.at(**inputs).results.items()}
    except GeomkitError:
        return None


@pytest.mark.parametrize("block", BLOCKS)
def test_a_row_equals_its_replay_whatever_its_neighbours(block):
    possible = 0
    for seed in seeds(block)[::2]:
        figure = Figure(seed)
        sketch, rows = figure.with_results(), elsewhere(figure, 10)
        rows += [row | {"a": row["a"] + 1e-10} for row in rows[:3]]
        expected = [replayed(sketch, row) for row in rows]
        possible += sum(each is not None for each in expected)
        everything, chance = range(len(rows)), random.Random(seed)
        for chosen in (everything, chance.sample(everything, 2), chance.choices(everything, k=30)):
            table = sketch.sweep(**{name: [rows[each][name] for each in chosen] for name in ROUND})
            for place, each in enumerate(chosen):
                where = f"seed {seed}, {rows[each]}: {table['status'][place]}"
                assert (table["status"][place] == "ok") == (expected[each] is not None), where
                for name, value in (expected[each] or {}).items():
                    np.testing.assert_allclose(
                        table[name][place], value, 1e-9, 1e-9, err_msg=f"{name}, {where}"
                    )
    assert possible > 20
