import math

import pytest

from geomkit import GeomkitWarning, Point, Sketch, Vector, load, method, where
from tests.drawing.measure import labels

pytestmark = pytest.mark.filterwarnings("error::geomkit.GeomkitWarning")
DOWN = Vector(0, -1)


def beam(at, place=lambda x: x):
    """The reactions' lines meet over the middle, so only a load there is in balance."""
    s = Sketch("Beam")
    weight = s.force("W", Point(place(s.param("x", at, unit="mm")), 0), 10, DOWN)
    s.force_polygon(weight, find={"A": (Point(0, 0), Vector(1, 1)), "B": (Point(100, 0), Vector(-1, 1))})
    return s


def test_a_closed_polygon_says_when_the_moments_do_not_balance(tmp_path):
    with pytest.warns(GeomkitWarning, match="moments of W, A and B don't balance.* 200 N·mm") as caught:
        s = beam(30)
    assert [(str(each.message), each.filename) for each in caught] == [(*s.warnings, __file__)]
    last = " ".join(text for text, _ in labels(s.save_steps(tmp_path)[-1].read_bytes()))
    assert "Warning: the moments" in last and "200 N·mm" in last


def test_the_warning_follows_a_replay_and_a_saved_file(tmp_path):
    s = beam(50)
    s.save(tmp_path / "s.json")
    for each in (s, load(tmp_path / "s.json")):
        assert not each.warnings
        assert "-200 N·mm" in each.at(x=70).warnings[0]
        assert not each.at(x=70).at(x=50).warnings
        assert each.at(x=50.000001).warnings
        assert not each.at(x=50.000000001).warnings


@pytest.mark.parametrize("place", [lambda s: Point(25, 0), lambda s: s.point("P", 25, 0)])
def test_directions_given_as_floats_balance(place):
    s = Sketch()
    left, right = (Vector(math.cos(each), math.sin(each)) for each in map(math.radians, (60, 150)))
    s.force_polygon(
        s.force("W", place(s), 10, DOWN), find={"A": (Point(0, 0), left), "B": (Point(100, 0), right)}
    )
    assert not s.warnings


def test_a_balance_that_holds_on_one_branch_is_checked_on_the_other():
    s = beam(1, lambda x: where(x > 0, 50, 30))
    assert not s.warnings and not s.at(x=2).warnings
    assert "200 N·mm" in s.at(x=-1).warnings[0]


def test_the_check_can_be_left_out_where_a_couple_acts():
    s = Sketch()
    s.force_polygon(s.force("F", Point(0, 0), 3, DOWN), s.force("G", Point(2, 0), -3, DOWN), moments=False)
    assert not s.warnings


def test_known_forces_that_form_a_couple_get_the_warning():
    s = Sketch(unit="m")
    pair = s.force("F", Point(0, 0), 3, DOWN), s.force("G", Point(2, 0), -3, DOWN)
    with pytest.warns(GeomkitWarning, match="F and G don't balance.* 6 N·m "):
        s.force_polygon(*pair)
    assert s.claims[0].verdict == "proved"


@pytest.mark.parametrize("inputs", [{}, {"wedge_wear": 40, "friction": 0.3}, {"push": 11000, "weight": 900}])
def test_the_brake_shoe_gets_no_warning_for_the_friction_at_its_hinge(inputs):
    assert not [each for each in method("brake-shoe").sketch().at(**inputs).warnings if "moments" in each]
