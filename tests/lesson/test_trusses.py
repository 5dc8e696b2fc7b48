"""A truss can be practised, also with a load reversed or gone."""

import pytest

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
