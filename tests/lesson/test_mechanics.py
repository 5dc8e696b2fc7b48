"""Graphical mechanics in the lesson and the practice."""

import pytest

import geomkit
from geomkit.methods.shelf import shelved
from tests.lesson.student import play
from tests.mechanics.truss_cases import CASES
from tests.mechanics.truss_families import scissors


@pytest.mark.slow
@pytest.mark.parametrize("case", [CASES["cantilever"], scissors(1)], ids=["cantilever", "numbered"])
def test_the_practice_can_be_finished(desk, tmp_path, case):
    case.build()[0].save(path := tmp_path / "lesson.html")
    for fields in ("", "set.load1=-7", "set.load1=0"):
        played = play(desk, path, fields)
        assert played["asked"] and not played["troubles"] and not desk.faults


@pytest.mark.slow
def test_the_finished_figure_has_no_empty_panel_for_the_reactions(read):
    figure = read(CASES["triangle"].build()[0]).page.locator("#figure")
    assert figure.get_by_text("Maxwell–Cremona diagram").is_visible()
    assert not figure.get_by_text("Force diagram").is_visible()


@pytest.mark.slow
@pytest.mark.parametrize("name", shelved())
def test_each_worked_problem_can_be_practised(desk, tmp_path, name):
    played = play(desk, geomkit.export(name, tmp_path / "lesson.html").path, "")
    assert played["asked"] and not played["troubles"] and not desk.faults
