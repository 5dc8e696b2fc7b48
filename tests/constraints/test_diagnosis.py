"""Degrees of freedom, redundancy and conflicts."""

import random
from fractions import Fraction

import pytest

from geomkit import ConflictError, Point, Sketch, distance, radians
from tests.constraints import sketches
from tests.constraints.seeded import Seeded
from tests.constraints.test_constructing import start


def agrees_with_the_jacobian(seed):
    seeded = Seeded(seed)
    solution = seeded.c.solve()
    miss, nullity, movable = seeded.measure()
    assert miss < 1e-60, seed
    assert solution.freedom == nullity == len(seeded.sketch.inputs) - _spare_inputs(seeded.sketch), seed
    assert [name for name in solution.movable if "radius" not in name] == movable, seed


def _spare_inputs(sketch):
    """A point that runs along a curve has two inputs for its one freedom."""
    return sum(" anywhere on " in step.caption for step in sketch.steps)


def test_freedom_is_the_nullity_of_the_jacobian():
    for seed in range(15):
        agrees_with_the_jacobian(seed)


@pytest.mark.slow
def test_freedom_is_the_nullity_of_the_jacobian_on_200_sketches():
    for seed in range(200):
        agrees_with_the_jacobian(seed)


def test_check_counts_down_and_records_nothing():
    s, c, (A, B, C) = sketches.corner()
    assert repr(c.check()) == "2 degrees of freedom: B and C can still change."
    c.distance(A, B, 30)
    assert (c.check().freedom, c.check().movable) == (1, ("C",))
    c.equal((A, B), (A, C))
    assert repr(c.check()) == "Fully constrained."
    assert (s.points, s.steps, s.inputs, s.solutions) == ({}, (), {}, ())


def test_what_can_move_stays_near_and_can_be_dragged():
    s, c, A, B, C, _ = start(A=(0, 0, 1), B=(28, 2), C=(30, 20), P=(7, 8))
    c.horizontal(A, B)
    c.distance(B, C, s.param("d", 25))
    wheel = c.circle(A, 3, name="wheel")
    solution = c.solve()
    assert (solution.freedom, solution.movable) == (5, ("B", "C", "P", "wheel.radius"))
    assert (*s["B"], *s["P"], c[wheel].radius) == (28, 0, 7, 8, 3)
    assert tuple(s.at(C=(31, 4))["C"]) == (43, 20)
    far = s.at(B=(500, 9), **{"wheel.radius": 4})
    assert (*far["B"], far["wheel"].radius) == (500, 0, 4)
    assert far["C"].y > 24


def test_a_free_crank_goes_where_the_linkage_can_close():
    s, c, A, D, B, C = start(A=(0, 0, 1), D=(100, 0, 1), B=(-20, 25), C=(70, 30))
    for ends, length in (((A, B), 30), ((B, C), 50), ((C, D), 35)):
        c.length(ends, length)
    assert c.solve().freedom == 1
    assert distance(s["C"], s["D"]) == 35


def rectangle(diagonal):
    s, c, A, B, C, D = start(A=(0, 0, 1), B=(38, 2), C=(41, 28), D=(-1, 31))
    c.horizontal((A, B), (C, D))
    c.vertical((B, C), (D, A))
    c.distance(A, B, 40)
    c.distance(B, C, 30)
    c.distance(c.point("E", 70, 5), B, 25)
    c.distance(A, C, diagonal)
    return s, c


def test_a_redundant_constraint_is_named_with_what_implies_it_and_proved():
    s, c = rectangle(50)
    solution = c.solve()
    assert solution.redundant == {
        "AC = 50 mm": ("AB is horizontal", "BC is vertical", "AB = 40 mm", "BC = 30 mm")
    }
    assert (solution.freedom, solution.movable) == (1, ("E",))
    assert {claim.verdict for claim in s.claims} == {"proved"}


@pytest.mark.parametrize("excess", [1, Fraction(1, 10**9), Fraction(1, 10**40)])
def test_the_least_disagreement_is_a_conflict_and_nothing_is_recorded(excess):
    s, c = rectangle(50 + excess)
    with pytest.raises(ConflictError) as caught:
        c.solve()
    *others, last = caught.value.constraints
    assert others == ["AB is horizontal", "BC is vertical", "AB = 40 mm", "BC = 30 mm"]
    assert last.startswith("AC = ")
    assert (s.points, s.steps, s.inputs) == ({}, (), {})


def test_a_theorem_is_redundant():
    _, c, A, B, C, H = start(A=(0, 0, 1), B=(9, 1), C=(3, 8), H=(3, 3))
    for corner, side in ((A, (B, C)), (B, (C, A)), (C, (A, B))):
        c.perpendicular((corner, H), side)
    solution = c.solve()
    assert (solution.freedom, list(solution.redundant)) == (4, ["CH is perpendicular to AB"])


def test_of_a_symmetry_and_its_half_the_half_is_redundant():
    _, c, O, Y, A, B = start(O=(0, 0, 1), Y=(0, 9, 1), A=(-4, 1), B=(5, 2))
    c.horizontal(A, B)
    c.symmetric(A, B, (O, Y))
    assert list(c.solve().redundant) == ["AB is horizontal"]


@pytest.mark.parametrize("third", [10, 7 + Fraction(1, 10**20)])
def test_sides_that_dont_close_conflict_by_themselves(third):
    _, c, A, B, C = start(A=(0, 0, 1), B=(7, 1), C=(3, 2))
    c.horizontal(A, B)
    for ends, length in (((A, B), third), ((B, C), 4), ((C, A), 3)):
        c.length(ends, length)
    with pytest.raises(ConflictError) as caught:
        c.solve()
    assert [text[:2] for text in caught.value.constraints] == ["AB", "BC", "CA"]


@pytest.mark.parametrize(
    ("state", "count"),
    [
        (lambda c, A, B, C: c.vertical(A, B), 2),
        (lambda c, A, B, C: c.parallel((A, B), (A, C)), 2),
        (lambda c, A, B, C: (c.angle(A, B, C, radians(60)), c.angle(B, C, A, radians(70))), 3),
        (lambda c, A, B, C: (c.coincident(B, C), c.distance(B, C, 5)), 2),
        (lambda c, A, B, C: c.fixed(B), 3),
    ],
)
def test_no_conflict_escapes_by_shrinking_or_flying_apart(state, count):
    _, c, points = sketches.corner()
    state(c, *points)
    with pytest.raises(ConflictError, match="Without any one") as caught:
        c.solve()
    assert len(caught.value.constraints) == count


def test_a_constraint_on_constructed_objects_can_conflict_alone():
    s = Sketch()
    c = s.constraints()
    c.distance(s.point("A", 0, 0), s.point("B", 3, 4), 6)
    with pytest.raises(ConflictError, match="“AB = 6 mm” can't hold"):
        c.solve()


def braced(seed, only=None):
    """Random distances that a figure meets, and one that it doesn't."""
    chance = random.Random(seed)
    s = Sketch()
    c = s.constraints()
    places = [(chance.randint(0, 999), chance.randint(0, 999)) for _ in range(6)]
    points = [c.point(name, *at) for name, at in zip("ABCDEF", places, strict=True)]
    pairs = chance.sample([(i, j) for i in range(6) for j in range(i)], 12)
    for number, (i, j) in enumerate(pairs):
        if only is None or "ABCDEF"[i] + "ABCDEF"[j] in only:
            true = distance(*(s.point(None, *places[each]) for each in (i, j)))
            c.distance(points[i], points[j], true + int(number == 0), show=False)
    return c


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 8))])
def test_a_conflict_is_irreducible(seed):
    with pytest.raises(ConflictError) as caught:
        braced(seed).solve()
    blamed = {text[:2] for text in caught.value.constraints}
    with pytest.raises(ConflictError):
        braced(seed, blamed).check()
    for each in blamed:
        assert not braced(seed, blamed - {each}).check().redundant


def test_a_short_line_is_turned_and_not_shrunk_away():
    _, c, A, B, P, Q, R = start(A=(-59, 8), B=(-59, 102), P=(-62.6, 50.8), Q=(-55.6, 54.9), R=(85, -76))
    c.symmetric(P, Q, (A, B))
    c.angle(Q, P, R, radians(143))
    c.distance(R, Point(-6, -36), 94)
    assert c.solve().freedom == 6
