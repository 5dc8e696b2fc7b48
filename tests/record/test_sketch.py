import gc
import subprocess
import sys
import weakref
from decimal import Decimal
from fractions import Fraction

import pytest
import sympy

from geomkit import (
    ConstructionError,
    GeomkitError,
    GeomkitWarning,
    InputError,
    Point,
    Sketch,
    degrees,
    distance,
    equal,
    less_than,
    maximum,
    on,
    sign,
    sqrt,
    tangent,
    where,
)


@pytest.fixture
def s():
    s = Sketch("Tangent from a point")
    R = s.param("R", 5, unit="mm", range=(1, 20))
    O, P = s.point("O", 0, 0), s.point("P", 13, 0)
    wheel = s.circle(O, radius=R, name="wheel")
    with s.step("Draw the circle on OP as diameter"):
        thales = s.circle(s.midpoint("M", O, P), through=O)
    with s.step("It cuts the wheel at the point of contact"):
        T = s.meet("T", wheel, thales, left_of=(O, P))
        s.claim("PT touches the wheel", tangent(s.line(P, T), wheel))
        s.result("length", distance(P, T), unit="mm")
    return s


def test_values_verdicts_and_closed_forms(s):
    assert s["T"].x.sympy() == sympy.Rational(25, 13)
    assert s["T"].y.digits(20) == "4.6153846153846153846"
    assert [(claim.verdict, claim.step) for claim in s.claims] == [("proved", 2)]


def test_a_replay_follows_and_leaves_the_original_alone(s):
    assert s.at(R=12)["length"] == 5
    assert s.at(**{"P.x": 14})["T"].x == Fraction(25, 14)
    assert s.at(P=(0, 13)).at(R=12)["T"] == Point(Fraction(-60, 13), Fraction(144, 13))
    assert s["length"] == 12


def test_a_failed_replay_names_the_step_the_objects_and_the_miss(s):
    with pytest.raises(ConstructionError) as failure:
        s.at(R=15)
    assert str(failure.value) == (
        "Step 2: the wheel misses the circle about M through O (radius 6.5 mm) by 2 mm"
    )


@pytest.mark.parametrize(
    ("inputs", "message"),
    [({"R": 0}, "from 1 to 20 mm"), ({"r": 2}, "Unknown input 'r'"), ({"R": "big"}, "not a number")],
)
def test_bad_inputs(s, inputs, message):
    with pytest.raises(GeomkitError, match=message):
        s.at(**inputs)


@pytest.mark.parametrize("tenth", [0.1, Fraction(1, 10), Decimal("0.1"), sympy.Rational(1, 10)])
def test_every_kind_of_number_is_exact(tenth):
    assert Sketch().point("A", tenth, 0).x * 3 == Fraction(3, 10)


def test_an_angle_is_given_in_degrees_and_is_radians_inside():
    s = Sketch()
    turn = s.param("turn", 30, unit="deg")
    s.polar("A", Point(0, 0), 2, turn)
    s.result("back", degrees(turn))
    assert (s["A"].y, s.at(turn=90)["A"], s.at(turn=90)["back"]) == (1, Point(0, 2), 90)


def test_near_chooses_once_and_a_replay_keeps_the_branch():
    s = Sketch()
    hint = s.point("hint", 9, 0)
    s.meet("Q", s.line(Point(-1, 0), Point(1, 0)), s.circle(Point(0, 0), radius=3), near=hint)
    assert s.at(hint=(-9, 0))["Q"] == Point(3, 0)


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({}, "more than one common point"),
        ({"near": Point(0, 7)}, "equally far"),
        ({"left_of": (Point(-9, -1), Point(9, -1))}, "more than one"),
        ({"right_of": (Point(-9, -1), Point(9, -1))}, "no common point to the right"),
        ({"index": 2}, "none has index 2"),
        ({"index": 0, "near": Point(1, 0)}, "only one of"),
    ],
)
def test_a_choice_that_picks_no_one_point_raises(choice, message):
    s = Sketch()
    with pytest.raises(GeomkitError, match=message):
        s.meet("Q", s.line(Point(-1, 0), Point(1, 0)), s.circle(Point(0, 0), radius=3), **choice)


def test_a_sole_point_satisfies_a_side():
    s = Sketch()
    curves = s.line(Point(0, 3), Point(1, 3)), s.circle(Point(0, 0), radius=3)
    assert s.meet("T", *curves, right_of=(Point(0, 0), Point(1, 0))) == Point(0, 3)


def test_a_replay_notices_a_new_common_point():
    s = Sketch()
    height = s.param("height", 5)
    assert s.intersections(s.line(Point(0, height), Point(1, height)), s.circle(Point(0, 0), radius=3)) == ()
    with pytest.raises(ConstructionError, match="wasn't there before"):
        s.at(height=1)


def test_functions_stay_live():
    s = Sketch()
    x = s.param("x", 4)
    s.result("all", [sign(x), maximum(x, 1), where(x > 0, sqrt(x), -1), abs(x)])
    assert s.at(x=-9)["all"] == (-1, 1, -1, 9)


def test_the_side_of_a_tangent_may_be_an_expression():
    s = Sketch()
    speed = s.param("speed", 2)
    s.point("T", s.tangent(Point(-5, 0), s.circle(Point(0, 0), radius=3), side=speed).end)
    assert [float(s.at(speed=each)["T"].y) for each in (1, -1)] == [2.4, -2.4]


def test_a_python_if_guards_the_replay():
    s = Sketch()
    x = s.param("x", 4)
    s.point("A", x if x > 3 else 0, 0)
    assert s.at(x=5)["A"].x == 5
    with pytest.raises(ConstructionError, match=r"test_sketch\.py, line \d+ comes out the other way"):
        s.at(x=2)


def test_a_float_inside_a_step_warns():
    s = Sketch()
    x = s.param("x", 4)
    with pytest.warns(GeomkitWarning, match="won't follow"), s.step("Freeze it"):
        s.point("A", float(x), 0)


def test_a_claim_about_a_collapsed_object_is_left_out(s):
    with pytest.warns(GeomkitWarning, match="left out"):
        touching = s.at(R=13)
    assert (touching.claims, touching["T"]) == ((), Point(13, 0))


def test_refuted_claims_carry_their_miss(s):
    wrong = [on(s["M"], s["wheel"]), equal(s["length"], 12 + Fraction(1, 10**400)), less_than(s["R"], 5)]
    claims = [s.claim("wrong", each) for each in wrong]
    assert [each.verdict for each in claims] == ["refuted"] * 3
    assert [each.miss for each in claims] == [1.5, Fraction(1, 10**400), 0]


def test_nothing_that_rests_on_a_solver_is_proved():
    s = Sketch()
    root = s.numerical(lambda x: x**0.5, s.param("x", 4))
    s.claim("a root", equal(root**2, s["x"]))
    assert [(each.verdict, bool(each.tolerance)) for each in s.at(x=2).claims] == [("agrees", True)]


def test_limits_stop_or_warn_on_a_replay():
    s = Sketch()
    x = s.param("x", 1)
    s.require(x < 10, "x is {}, too large", x)
    s.warn_if(x > 5, "x is high")
    assert (s.warnings, s.at(x=6).warnings) == ((), ("x is high",))
    with pytest.raises(ConstructionError, match="x is 12, too large"):
        s.at(x=12)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda s: s.point("O", 1, 1), "already in use"),
        (lambda s: s.point("A", "one", 1), "Expected a number"),
        (lambda s: s.point("A", float("nan"), 1), "finite"),
        (lambda s: s.line(s["O"], s["wheel"]), "must be a point, not a circle"),
        (lambda s: s.circle(s["O"]), "radius= or through="),
        (lambda s: s.claim("true", True), "takes a condition"),
        (lambda s: s.style("O", color="red"), "Did you mean 'colour'"),
        (lambda s: s.line(s["O"], s.at(R=6)["T"]), "another sketch"),
    ],
)
def test_mistakes_are_named(s, mistake, message):
    with pytest.raises(InputError, match=message):
        mistake(s)


def test_a_dropped_sketch_frees_its_memory(s):
    replay = s.at(R=6)
    assert replay.claims[0].verdict == "proved"
    alive = weakref.ref(replay["T"].y)
    del replay
    gc.collect()
    assert alive() is None


def test_importing_loads_no_heavy_library():
    code = "import sys, geomkit; print([m for m in ('sympy', 'matplotlib', 'numpy') if m in sys.modules])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
