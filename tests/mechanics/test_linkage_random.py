"""Random linkages beside the derivatives of their positions, which are worked out by other means."""

import pytest
from mpmath import mp

from tests.mechanics.random_linkages import DIGITS, KINDS, random_problem


def agrees(found, expected):
    parts = [mp.mpf(part.digits(40)) for part in (found if hasattr(found, "x") else [found])]
    return abs(mp.mpc(*parts) - expected) < mp.mpf("1e-25") * (1 + abs(expected))


def check(seed):
    with mp.workdps(DIGITS):
        problem = random_problem(seed)
        omega, alpha = problem.random.choice([-7, -1, 3, 10]), problem.random.choice([0, -20, 35])
        s, motion = problem.stated(omega, alpha, fixed=seed % 7 == 0)
        for key, (first, second) in problem.derivatives(omega, alpha).items():
            points = [s[name] for name in key]
            rates = (motion.omega, motion.alpha) if points[1:] else (motion.velocity, motion.acceleration)
            assert agrees(rates[0](*points), first), (problem.kinds, key)
            assert agrees(rates[1](*points), second), (problem.kinds, key)
    assert len(motion.chain.dyads) == len(problem.kinds)
    assert len(s.claims) >= 4 * len(problem.kinds)
    assert [claim.text for claim in s.claims if claim.verdict != "proved"] == []
    assert not s.warnings


@pytest.mark.parametrize("seed", range(2 * len(KINDS)))
def test_each_kind_of_dyad_agrees_with_the_derivatives(seed):
    check(seed)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2 * len(KINDS), 200))
def test_random_linkages_agree_with_the_derivatives(seed):
    check(seed)
