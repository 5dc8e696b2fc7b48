"""Seeded random numbers and identities, against mpmath at 300 digits."""

from fractions import Fraction
from functools import partial
from random import Random

import mpmath
import pytest
import sympy

from geomkit.exact import decide, require_nonnegative
from geomkit.exact.evaluate.balls import enclose
from geomkit.exact.prove import algebra, proof
from geomkit.exact.prove.budget import Budget
from geomkit.exact.prove.merging import proves_by_merging
from tests.exact.expressions import (
    ALGEBRAIC,
    DIGITS,
    NOTHING,
    OPERATIONS,
    UnclearError,
    exactly,
    roughly,
    tree,
)
from tests.exact.support import parameters, scope, verdict

NAMES = ("x", "y", "z")
SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 4))]


@pytest.fixture(autouse=True)
def many_digits():
    with mpmath.workdps(DIGITS):
        yield


def place(random):
    """Small values, so that zeros and ties are common. z is never negative."""
    return {name: Fraction(random.randint(-4 * (name != "z"), 6), random.choice([1, 1, 2])) for name in NAMES}


def live(values):
    nodes = dict(zip(values, parameters(**values), strict=True))
    require_nonnegative(nodes["z"])
    return nodes


def samples(seed, count, depth):
    random = Random(seed)
    while count:
        expression, values = tree(random, depth, list(OPERATIONS), (*NAMES, "pi")), place(random)
        try:
            yield random, expression, values, roughly(expression, values)
        except UnclearError:
            continue
        count -= 1


@pytest.mark.parametrize("seed", SEEDS)
def test_signs_floats_and_digits(seed):
    for _, expression, values, expected in samples(seed, 300, 4):
        value = exactly(expression, live(values))
        if abs(expected) < NOTHING:
            assert decide(value).sign == 0, expression
            continue
        assert decide(value).sign == mpmath.sign(expected), expression
        assert float(value) == float(expected), expression
        assert abs(mpmath.mpf(value.digits(60)) / expected - 1) < 1e-59, expression


@pytest.mark.parametrize("seed", SEEDS)
def test_closed_forms_have_the_numbers_value_here_and_elsewhere(seed):
    for random, expression, values, expected in samples(seed, 50, 3):
        value = exactly(expression, live(values))
        assert abs(value.sympy().evalf(30) - expected) < 1e-12 * (1 + abs(expected)), expression
        form, elsewhere = value.sympy(symbolic=True), place(random)
        try:
            expected = roughly(expression, elsewhere)
        except UnclearError:
            continue
        found = form.subs({sympy.Symbol(name, real=True): sympy.Rational(v) for name, v in elsewhere.items()})
        assert abs(found.evalf(30) - expected) < 1e-12 * (1 + abs(expected)), (expression, form, elsewhere)


def rewritings(a, b):
    """Pairs that are equal always, or for some signs of a and b, or on some branch."""
    square, other = ("*", a, a), ("*", b, b)
    length, turn, two = ("sqrt", ("+", square, other)), ("atan2", a, b), Fraction(2)
    return [
        (("sqrt", square), a),
        (("sqrt", square), ("abs", a)),
        (("sqrt", ("*", square, b)), ("*", a, ("sqrt", b))),
        (("sqrt", ("*", square, b)), ("*", ("abs", a), ("sqrt", b))),
        (("sqrt", ("*", a, b)), ("*", ("sqrt", a), ("sqrt", b))),
        (("sqrt", ("/", square, other)), ("/", a, b)),
        (("sqrt", ("+", ("+", a, b), ("*", two, ("sqrt", ("*", a, b))))), ("+", ("sqrt", a), ("sqrt", b))),
        (("sqrt", ("-", ("+", a, b), ("*", two, ("sqrt", ("*", a, b))))), ("-", ("sqrt", a), ("sqrt", b))),
        (("*", ("sign", a), a), ("abs", a)),
        (("*", ("sign", a), ("sign", a)), Fraction(1)),
        (("*", ("sign", a), ("sign", b)), ("sign", ("*", a, b))),
        (("abs", ("+", a, b)), ("+", ("abs", a), ("abs", b))),
        (("abs", ("*", a, b)), ("*", ("abs", a), ("abs", b))),
        (("max", a, b), ("/", ("+", ("+", a, b), ("abs", ("-", a, b))), two)),
        (("max", a, b), a),
        (("where", a, b, ("-", b, a)), ("-", b, ("where", a, Fraction(0), a))),
        (("where", a, b, a), ("where", b, b, a)),
        (("cbrt", ("*", square, a)), a),
        (("cbrt", ("*", square, a)), ("sqrt", square)),
        (("*", ("cos", turn), length), b),
        (("*", ("cos", ("/", turn, two)), two), ("sqrt", ("+", two, ("/", ("*", two, b), length)))),
        (("*", ("sin", ("/", turn, two)), two), ("sqrt", ("-", two, ("/", ("*", two, b), length)))),
        (("atan2", ("sin", a), ("cos", a)), a),
        (("+", turn, ("atan2", b, a)), ("/", "pi", two)),
        (("atan2", ("abs", a), b), ("atan2", ("abs", ("*", a, b)), other)),
        (("sqrt", ("-", Fraction(1), ("*", ("sin", a), ("sin", a)))), ("cos", a)),
        (("sin", ("+", a, b)), ("+", ("*", ("sin", a), ("cos", b)), ("*", ("cos", a), ("sin", b)))),
    ]  # fmt: skip


def claims(random, count):
    """Differences that may be zero, each with values at which it exists, and whether it is zero there."""
    while count:
        a, b, c = (tree(random, random.randint(0, 2), ALGEBRAIC, NAMES) for _ in range(3))
        sides = random.choice(rewritings(a, b))
        sides = random.choice([sides, [("*", e, c) for e in sides], [("sqrt", ("+", e, c)) for e in sides]])
        claim, values = ("-", *sides), place(random)
        try:
            yield claim, values, abs(roughly(claim, values)) < NOTHING
        except UnclearError:
            continue
        count -= 1


@pytest.mark.parametrize("seed", SEEDS)
def test_no_proof_is_false_and_no_generic_proof_fails_elsewhere(seed):
    random, outcomes = Random(seed), []
    for claim, values, holds in claims(random, 250):
        value = exactly(claim, live(values))
        outcomes.append(scope(value))
        assert (outcomes[-1] != "refuted") == holds, (claim, values)
        assert not holds or verdict(value + Fraction(1, 10 ** random.choice([40, 400]))) == "refuted", claim
        for _ in range(25 * (outcomes[-1] == "generic")):
            elsewhere = place(random)
            try:
                assert abs(roughly(claim, elsewhere)) < NOTHING, (claim, values, elsewhere)
            except UnclearError:
                continue
    assert min(map(outcomes.count, ("generic", "these values", "refuted"))) > 20
    assert outcomes.count("agrees") < 5


@pytest.mark.parametrize("seed", SEEDS)
def test_no_route_proves_a_number_that_balls_would_have_refuted(seed):
    """The routes are called directly, with balls too wide to see a miss of 1e-400, which misleads them."""
    routes = [
        lambda x: proof._backwards(x, 20_000),
        lambda x: proof._backwards(x, 20_000, generic=True),
        lambda x: proof._in_tower(x, 20_000),
        lambda x: proves_by_merging(x, 256, per_pair=10_000, total=100_000),
        lambda x: algebra.vanishes(x, Budget(20_000)),
    ]
    for claim, values, holds in claims(Random(seed), 120):
        spoiled = ("-", ("+", claim[1], Fraction(1, 10**400)), claim[2]) if holds else claim
        for route in routes:
            value = exactly(spoiled, live(values))
            enclose(value, 256)
            assert not proof._attempt(partial(route, value)), (spoiled, values)
