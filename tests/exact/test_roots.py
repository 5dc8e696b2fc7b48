import random
from fractions import Fraction

import pytest
from flint import fmpq

from geomkit.errors import InputError, UndefinedError
from geomkit.exact import Solver, Substitution, cos, number, parameter, pi, real_roots, solved, sqrt
from tests.exact.support import parameters, scope, verdict


def expand(roots):
    coefficients = [number(1)]
    for root in roots:
        coefficients = [a - root * b for a, b in zip([0, *coefficients], [*coefficients, 0], strict=True)]
    return coefficients


@pytest.mark.parametrize(
    ("coefficients", "expected"),
    [
        ([3], []),
        ([1, 0, 1], []),
        ([0, 1], [0]),
        ([0, 0, 0, 0, 1], [0]),
        ([0, -1, 0, 1], [-1, 0, 1]),
        ([4, 0, -4, 0, 1], [-sqrt(2), sqrt(2)]),
        ([2, -2 * sqrt(2), 1, sqrt(2) * sqrt(3) - sqrt(6)], [sqrt(2)]),
        ([-(10**48), 0, 0, 0, 1], [-(10**12), 10**12]),
        ([-Fraction(1, 10**80), 0, 0, 0, 1], [-1e-20, 1e-20]),
        ([2 - Fraction(1, 10**400), -2 * sqrt(2), 1], [sqrt(2) - 1e-200, sqrt(2) + 1e-200]),
        ([2 + Fraction(1, 10**400), -2 * sqrt(2), 1], []),
        ([-1, -6, 0, 8], [cos(7 * pi / 9), cos(5 * pi / 9), cos(pi / 9)]),
    ],
)
def test_roots_are_distinct_ascending_and_exact(coefficients, expected):
    roots = real_roots(coefficients)
    assert [verdict(a - b) for a, b in zip(roots, expected, strict=True)] == ["proved"] * len(expected)


@pytest.mark.parametrize("seed", range(20))
def test_roots_of_a_product_are_its_factors(seed):
    rng = random.Random(seed)
    pool = sorted([sqrt(2), -sqrt(3), 1 + sqrt(2), number(Fraction(-1, 3)), number(0)], key=float)
    chosen = rng.choices(range(len(pool)), k=4)
    roots = real_roots(expand(pool[each] for each in chosen))
    for root, index in zip(roots, sorted(set(chosen)), strict=True):
        assert verdict(root - pool[index]) == "proved"


def test_a_root_satisfies_its_polynomial_generically_and_follows_a_replay():
    [p] = parameters(p=2)
    low, high = real_roots([-1, p, 0, -3, 1])
    assert scope(high**4 - 3 * high**3 + p * high - 1) == "generic"
    assert high.digits(15) == "2.78897316234458"
    replay = Substitution()
    replay.replace(p, parameter("p", fmpq(3), p._owner))
    assert verdict(replay(low) + 1) == "proved"


def test_a_root_that_a_replay_loses_is_undefined():
    [p] = parameters(p=2)
    replay = Substitution()
    replay.replace(p, parameter("p", fmpq(-1), p._owner))
    with pytest.raises(UndefinedError):
        float(replay(real_roots([-p, 0, 1])[0]))


def test_roots_of_a_solvers_coefficients_only_agree():
    [two] = solved(Solver(lambda: [2.0], 1e-10), [], 1)
    assert verdict(real_roots([-two, 0, 1])[1] - sqrt(2)) == "agrees"
    assert verdict(real_roots([-two, 0, 1])[1] - 1.4142) == "refuted"


def test_unusable_polynomials_are_refused():
    with pytest.raises(UndefinedError):
        real_roots([0, sqrt(2) * sqrt(2) - 2])
    with pytest.raises(InputError, match="degree"):
        real_roots([1] * 40)
