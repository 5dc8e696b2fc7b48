"""A force polygon as something to go on drawing from."""

import pytest

from geomkit import InputError, Point, Sketch


def loaded():
    s = Sketch()
    O = s.point("O", 0, 0)
    return s, O, s.force("W", O, s.param("load", 100, unit="kN"), (0, -1))


def test_it_gives_its_corners_and_is_still_a_tuple_of_forces():
    s, O, W = loaded()
    s.polygon_ = polygon = s.force_polygon(W, find={"T": (O, (3, 4)), "S": (O, (-1, 0))})
    assert polygon == (s["T"], s["S"]) and polygon.unit == "kN"
    assert polygon.corners == (Point(0, 0), Point(0, -100), Point(75, 0))
    assert s.at(load=4).polygon_.corners[2] == Point(3, 0)
    closed = s.force_polygon(W, *polygon)
    assert closed == () and closed.corners == polygon.corners


def test_a_load_line_claims_nothing_and_can_be_continued():
    s, O, W = loaded()
    line = s.force_polygon(W, closed=False)
    assert not s.claims and line.corners == (Point(0, 0), Point(0, -100))
    with s.diagram(line.diagram):
        more = s.force_polygon(W, start=line.corners[-1], find={"T": (O, (3, 4)), "S": (O, (-1, 0))})
    assert (more.diagram, more.corners[2], more[0].size) == (line.diagram, Point(75, -100), 125)
    assert (s.unit_of(more.corners[2]), s._record.named["T"].diagram) == ("kN", "")


def test_options_that_contradict_are_refused():
    s, O, W = loaded()
    with pytest.raises(InputError, match="isn't closed"):
        s.force_polygon(W, closed=False, find={"T": (O, (3, 4)), "S": (O, (-1, 0))})
    with pytest.raises(InputError, match=r"inside `with s\.diagram"):
        s.force_polygon(W, start=O)
