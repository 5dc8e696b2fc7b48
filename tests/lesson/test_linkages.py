"""A linkage's polygons can be practised, also where the crank stops or lies along the stroke."""

import pytest

from tests.lesson.student import play
from tests.mechanics import turning_linkages as known


@pytest.mark.slow
@pytest.mark.parametrize("linkage", [known.slider_crank, known.four_bar, known.shaper, known.scotch_yoke])
def test_the_practice_can_be_finished(desk, tmp_path, linkage):
    known.built(linkage)[0].save(path := tmp_path / "lesson.html")
    for fields in ("", "set.theta=0", "set.theta=210&set.omega=-4", "set.omega=0"):
        played = play(desk, path, fields)
        assert played["asked"] and not played["troubles"] and not desk.faults
