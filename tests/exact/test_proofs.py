"""What must be proved, and above all what must not."""

import gc
import math
import weakref
from fractions import Fraction

import pytest

from geomkit import (
    Point,
    Sketch,
    angle,
    atan2,
    cbrt,
    cos,
    distance,
    equal,
    load,
    maximum,
    method,
    number,
    on,
    pi,
    radians,
    sign,
    sin,
    sqrt,
    tangent,
    where,
)
from geomkit.errors import UndecidedError, UndefinedError
from geomkit.exact import real_roots, vanishes_generically
from geomkit.exact.prove import factors
from geomkit.exact.prove.budget import Budget
from geomkit.exact.prove.elimination import Elimination
from geomkit.exact.prove.knowledge import relations
from geomkit.exact.prove.polynomial import Goal
from geomkit.exact.prove.symbols import Symbols
from geomkit.geometry import crossings
from geomkit.geometry.measures import off_curve
from tests.benchmarks.peer_cases import link, questions, square, walk
from tests.benchmarks.peer_kits import Geomkit, sketched_chain
from tests.exact.support import judged, parameters, scope, verdict

MISSES = [Fraction(1, 10**40), Fraction(-1, 10**400)]
slow = pytest.mark.slow


@pytest.mark.parametrize(
    "case",
    [
        *["a", "a-rat", "b", "e", "f", "c-5", "c-200", "d-5", "d-200", "back-5", "turn-8"],
        *(pytest.param(case, marks=slow) for case in ("back-50", "turn-100")),
    ],
)
def test_benchmark_claims_are_proved_and_their_near_misses_refuted(case):
    for expected, value in questions(Geomkit(), case):
        if expected:
            assert [verdict(value + miss) for miss in MISSES] == ["refuted"] * 2
        assert verdict(value) == ("proved" if expected else "refuted")
        if expected:  # again, now that the proof's facts are kept
            assert verdict(value + Fraction(1, 10**60)) == "refuted"


@slow
def test_a_claim_out_of_reach_agrees_and_is_not_decided():
    [(_, value)] = questions(Geomkit(), "turn-600")
    assert judged(value).verdict == "agrees"
    assert judged(value).digits >= 100
    with pytest.raises(UndecidedError):
        bool(value == 0)


@pytest.mark.parametrize("miss", MISSES)
def test_a_miss_deep_inside_a_chain_is_refuted(miss):
    k = Geomkit()
    shifted = walk(k, 12, lambda p: (p[0] + miss, p[1]) if p[1] == 1 else p)
    assert verdict(square(shifted[-1], walk(k, 12)[-1])) == "refuted"


def test_a_miss_beyond_a_thousand_digits_is_never_proved():
    miss = Fraction(1, 10**3000)
    assert verdict(sqrt(2) * sqrt(3) - sqrt(6 + miss)) == "refuted"
    assert verdict(sin(number(1)) ** 2 + cos(1 + miss) ** 2 - 1) == "agrees"


@pytest.mark.parametrize("tiny", [1, Fraction(1, 10**80), Fraction(1, 10**800)])
def test_the_other_branch_is_refuted_however_near(tiny):
    """The norm of each difference is zero."""
    x = sqrt(2) * tiny
    assert verdict(sqrt(x * x) + x) == "refuted"
    assert verdict(sqrt((1 - sqrt(2)) ** 2 * tiny**2) - (1 - sqrt(2)) * tiny) == "refuted"
    assert verdict(sqrt((1 - sqrt(2)) ** 2 * tiny**2) + (1 - sqrt(2)) * tiny) == "proved"
    assert verdict(sqrt(1 - cos(x) ** 2) + sin(x)) == "refuted"


def test_radicals_that_are_secretly_rational():
    two = sqrt(3 + 2 * sqrt(2)) - sqrt(3 - 2 * sqrt(2))
    one = cbrt(sqrt(5) + 2) - cbrt(sqrt(5) - 2)
    for secret, value in ((two, 2), (one, 1), (sqrt(two + 7), 3), (2 * cos(pi / 3), 1)):
        assert verdict(secret - value) == "proved"
        assert verdict(secret + value) == "refuted"
        assert verdict(1 / (secret + value) - Fraction(1, 2 * value)) == "proved"


@pytest.mark.parametrize(
    "spoil", [lambda z: z / z - 1, lambda z: 0 * (1 / z), lambda z: 1 / z - 1 / z, lambda z: atan2(z, z)]
)
def test_a_denominator_that_is_exactly_zero_proves_nothing(spoil):
    [x] = parameters(x=3)
    for zero in (sqrt(2) * sqrt(3) - sqrt(6), x * x - 9, sin(x) ** 2 + cos(x) ** 2 - 1):
        with pytest.raises(UndefinedError):
            judged(spoil(zero))


def test_what_rests_on_an_undecided_zero_at_best_agrees():
    undecided = sin(number(1)) ** 2 + cos(1 + Fraction(1, 10**3000)) ** 2 - 1
    assert verdict(sign(undecided)) == "agrees"
    assert verdict(where(sqrt(2) > 1, sign(undecided), 0) + sqrt(2) - sqrt(2)) == "agrees"


def test_reading_a_solved_number_again_costs_no_more_precision():
    y = sin(Sketch().numerical(lambda: 1.0))
    assert {float(y) for _ in range(20)} == {math.sin(1)}
    assert y._precision <= 512


def test_a_float_follows_the_solvers_own_value():
    x = Sketch().numerical(lambda: 0.7, tolerance=1e-4)
    expected = math.atan2(math.sqrt(0.7), math.cos(0.7)) / 0.7
    assert float(atan2(sqrt(x), cos(x)) / abs(x)) == pytest.approx(expected, rel=1e-15)


@pytest.mark.parametrize("degrees", [3, 18, 22.5, 30, 45, 100.5, 195, -72])
def test_angles_that_the_compass_can_make_mix_with_square_roots(degrees):
    turn = radians(degrees)
    value = (cos(turn) + sqrt(7) * sin(turn)) ** 2 - 1 - 6 * sin(turn) ** 2 - sqrt(7) * sin(2 * turn)
    assert verdict(value) == "proved"
    assert float(cos(turn).sympy()) == pytest.approx(float(cos(turn)), abs=1e-15)


@pytest.mark.parametrize(
    ("claim", "expected"),
    [
        (lambda x, y: sqrt(x * x) - abs(x), "generic"),
        (lambda x, y: sqrt(x * x) - x, "these values"),
        (lambda x, y: where(x > y, x, y) + where(x > y, y, x) - x - y, "generic"),
        (lambda x, y: maximum(x, y) - x, "these values"),
        (lambda x, y: x - y - 1, "these values"),
        (lambda x, y: sin(x + y) - sin(x) * cos(y) - cos(x) * sin(y), "generic"),
        (lambda x, y: atan2(sin(y), cos(y)) - y, "these values"),
        (lambda x, y: (r := real_roots([-2, 1, where(x > 0, 1, 0)])[-1]) * r + r - 2, "these values"),
    ],
)
def test_scope(claim, expected):
    assert scope(claim(*parameters(x=3, y=2))) == expected


def test_a_parameter_may_be_irrational():
    s = Sketch()
    a, turn = s.param("a", sqrt(2)), s.param("turn", pi / 3)
    claims = equal(a * a, 2), equal(cos(turn), 0.5), equal((a + 1) ** 2, a * a + 2 * a + 1)
    assert [s.claim("", each).scope for each in claims] == ["these values", "these values", "generic"]
    assert [each.verdict for each in s.at(a=1).claims] == ["refuted", "proved", "proved"]


def test_a_parameter_that_follows_another_is_a_symbol_of_its_own():
    """It can be set by itself, so nothing about the value that it follows holds generically."""
    s = Sketch()
    a = s.param("a", 3)
    b, zero = s.param("b", a * a), s.param("zero", a - a)
    tied = [equal(b, a * a), equal(sin(b), sin(a * a)), equal(sqrt(b * b), b), equal(zero * a, 0)]
    assert [s.claim("", each).scope for each in tied] == ["these values"] * 4
    assert s.claim("", equal(sqrt(b * b), abs(b))).scope == "generic"
    assert [each.verdict for each in s.at(b=-1, zero=1).claims] == ["refuted"] * 4 + ["proved"]
    assert str((b + 1).sympy(symbolic=True)) == "a**2 + 1"


def test_a_sign_counts_once_the_construction_requires_it():
    s = Sketch()
    R, O = s.param("R", 5), s.point("O", 0, 0)
    P = s.polar("P", O, R, s.param("turn", 1))
    before = s.claim("OP = R", equal(distance(O, P), R))
    length = len(s._record.log)
    s.circle(O, radius=R)
    assert s.claim("PO = R", equal(R, distance(P, O))).scope == "generic"
    assert before.scope == "these values"
    s._record.undo(length)
    assert s.claim("2·OP = 2R", equal(2 * distance(O, P), 2 * R)).scope == "these values"


def test_claims_about_a_chosen_point_hold_for_either_choice():
    s = Sketch()
    R, O, P = s.param("R", 5), s.point("O", 0, 0), s.point("P", 13, 0)
    wheel = s.circle(O, radius=R)
    T = s.meet("T", wheel, s.circle(s.midpoint("M", O, P), through=O), left_of=(O, P))
    claims = tangent((P, T), wheel), on(T, wheel), equal(angle(O, T, P), pi / 2)
    assert [s.claim("", each).scope for each in claims] == ["generic"] * 3
    assert s.claim("", equal((P - O).cross(T - O), R * distance(P, T))).scope == "these values"


def test_the_circles_that_proofs_take_on_trust_are_provable(monkeypatch):
    noted = []
    monkeypatch.setattr(crossings, "note_on_circle", lambda *numbers: noted.append(numbers))
    s = Sketch()
    A, B, C = s.point("A", 0, 1), s.point("B", 5, 2), s.point("C", -1, 3)
    circle = s.circle(A, radius=s.param("r", 4))
    s.intersections(circle, s.circle(B, radius=s.param("t", 3)))
    s.intersections(circle, s.line(B, C))
    assert len(noted) >= 6
    for x, y, centre_x, centre_y, radius_squared in noted:
        assert not relations(x) and not relations(y)
        assert vanishes_generically(square((x, y), (centre_x, centre_y)) - radius_squared)
    assert not vanishes_generically(off_curve(Point(*noted[0][:2]), s.line(B, C)))


def test_a_sketched_chain_is_walked_back():
    s, points, circles = sketched_chain(15)
    P = points[-1]
    for i in range(15, 1, -1):
        P = s.meet(None, s.circle(P, radius=link(i)[0]), circles[i - 1], left_of=(P, circles[i - 1].centre))
    assert s.claim("It returns", equal(P, points[1])).verdict == "proved"


def test_thirty_inscribed_circles():
    s = Sketch()
    circle = s.circle(s.point("O", 0, 2), radius=2)
    base, side = s.line(Point(0, 0), Point(1, 0)), s.tangent(s.point("T", 0, 8), circle, side=-1)
    A = s.meet("A", side, base)
    assert Point(-2 * sqrt(2), 0) == A
    for n in range(1, 31):
        axis = s.line(A, circle.centre)
        wall = s.perpendicular(s.meet(None, axis, circle, near=A), axis)
        circle = s.incircle(A, s.meet(None, wall, base), s.meet(None, wall, side))
        assert s.claim(f"r{n}", equal(circle.radius, 2 * (2 - sqrt(3)) ** n)).verdict == "proved"


@pytest.mark.parametrize("inputs", [{"hanger_angle": 83.3}, {"wedge_wear": 0}, {"friction": 0}])
def test_the_brake_shoe_is_proved_at_odd_and_degenerate_inputs(inputs):
    assert {each.verdict for each in method("brake-shoe").sketch(states=1, **inputs).claims} == {"proved"}


def test_what_proofs_keep_on_a_constant_does_not_keep_the_sketch():
    constant, s = sqrt(2) * sqrt(3) + 1, Sketch()
    assert s.claim("", equal(constant, sqrt(s.param("six", 6)) + 1)).verdict == "proved"
    record = weakref.ref(s._record)
    del s
    gc.collect()
    assert record() is None
    assert constant > 3


def test_whole_parts_are_exact():
    three, tiny = sqrt(3) * sqrt(3), Fraction(1, 10**30)
    values = [three, three - tiny, three + tiny, tiny - three, three * 10**40 - tiny, three - 3]
    assert [math.floor(each) for each in values] == [3, 2, 3, -3, 3 * 10**40 - 1, 0]
    assert [math.ceil(each) for each in values] == [3, 3, 4, -2, 3 * 10**40, 0]
    assert [int(each) for each in values[:4]] == [3, 2, 3, -2]
    assert (round(sqrt(2), 3), round(sqrt(3))) == (1.414, 2)


def segments_end_to_end(height=0):
    s = Sketch()
    A, B, C, D = s.point("A", 0, 0), s.point("B", 2, 0), s.point("C", 2, height), s.point("D", 5, 0)
    return s, s.meet("P", s.segment(A, B), s.segment(C, D))


def test_a_formula_for_a_special_position_proves_nothing_generic(tmp_path):
    s, P = segments_end_to_end()
    beyond = (s["A"] - s["D"]).dot(s["B"] - s["A"])
    claims = s.claim("P is B", equal(P, s["B"])), s.claim("", equal(abs(beyond), -beyond))
    assert [(each.verdict, each.scope) for each in claims] == [("proved", "these values")] * 2
    s.result("twice", 2 * P.x)
    s.save(tmp_path / "ends.json")
    for sketch in (s, load(tmp_path / "ends.json")):
        crossed = sketch.at(C=(1, 1), D=(1, -1))
        assert crossed.claims[0].verdict == "refuted"
        assert crossed.results["twice"] == 2


def test_an_end_that_is_only_assumed_to_be_a_common_point_at_best_agrees():
    s, P = segments_end_to_end(sin(number(1)) ** 2 + cos(1 + Fraction(1, 10**3000)) ** 2 - 1)
    assert s.claim("P is B", equal(P, s["B"])).verdict == "agrees"
    assert s.claim("B is B", equal(s["B"].x, 2)).verdict == "proved"


def test_a_point_is_proved_whole_only_on_its_chord_its_circle_and_its_side():
    def is_proved(u, v):
        root = sqrt(11 + 6 * sqrt(2))  # 3 + √2
        x, y = sqrt(3) + 2 * root, sqrt(5) - 3 * root
        assert x > y
        symbols = Symbols(x, Budget(100_000), 256, generic=False)
        return Elimination(symbols, learns=True).proves_point((x, sqrt(3) + u, 1), (y, sqrt(5) + v, 1))

    u, v = 2 * (3 + sqrt(2)), -3 * (3 + sqrt(2))
    assert is_proved(u, v)
    assert not any(is_proved(*wrong) for wrong in [(-u, -v), (u, -v), (2 * u, 2 * v), (u, v + MISSES[1])])


def test_a_chain_of_tangents_is_walked_back():
    s = Sketch()
    inner = s.circle(Point(0, 0), radius=4)
    rims = [s.circle(Point(Fraction(i, 5), Fraction(i, 7)), radius=10 + Fraction(i, 9)) for i in range(4)]
    P = start = s.meet(None, s.line(Point(0, 1), Point(1, 2)), rims[0], index=0)
    for side, rim in [*((1, rim) for rim in rims[1:]), *((-1, rim) for rim in rims[-2::-1])]:
        touching = s.tangent(P, inner, side=side)
        P = s.meet(None, s.line(touching.start, touching.end), rim, index=1)
    assert s.claim("It returns", equal(P, start)).verdict == "proved"


def test_a_remembered_goal_is_charged_as_it_was_at_first():
    factors._unsplit.clear()
    left = []
    for _ in range(2):
        a, b, c, d = nodes = parameters(a=2, b=3, c=5, d=7)
        symbols = Symbols(a * b * c * d, budget := Budget(10_000), 256, generic=True)
        goal = Goal(budget)
        goal.polynomial = sum(symbols.term(goal, node) for node in nodes) ** 2 + 1
        factors.keep_vanishing_factor(goal, symbols)
        left.append(budget.left)
    assert len(factors._unsplit) == 1
    assert left[0] == left[1] < 10_000
