"""The problems of friction, and the forces in a linkage, can be practised."""

import runpy
from pathlib import Path

import pytest

from tests.lesson.student import play
from tests.mechanics.test_kinetostatics import turning

EXAMPLES = Path(__file__).parents[2] / "docs/examples"


def finishes(desk, path, fields=""):
    played = play(desk, path, fields)
    assert played["asked"]
    assert not played["troubles"]
    assert not desk.faults


@pytest.mark.slow
@pytest.mark.parametrize("name", ["ladder", "drum_brake", "slider_crank_forces"])
def test_the_examples_practice_can_be_finished(desk, tmp_path, name):
    runpy.run_path(str(EXAMPLES / f"{name}.py"))["sketch"].save(path := tmp_path / "lesson.html")
    finishes(desk, path)


@pytest.mark.slow
@pytest.mark.parametrize(("rod_mass", "mu"), [(30, 0), (0, 0.25)])
def test_the_practice_follows_the_crank_and_the_load(desk, tmp_path, rod_mass, mu):
    turning(rod_mass, mu).save(path := tmp_path / "lesson.html")
    for fields in ("", "set.theta=0", "set.theta=210&set.push=-40", "set.push=0&set.w=0"):
        finishes(desk, path, fields)
