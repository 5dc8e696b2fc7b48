"""Seeded random numbers and identities, against mpmath at 300 digits."""

from fractions import Fraction
from random import Random

import mpmath
import pytest
import sympy

from geomkit.exact import decide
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
    """Small values, so that zeros and ties are common."""
    return {name: Fraction(random.randint(-4, 6), random.choice([1, 1, 2])) for name in NAMES}


def live(values):
    return dict(zip(values, parameters(**values), strict=True))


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


@pytest.mark.parametrize("seed", SEEDS)
def test_no_proof_is_false_and_no_generic_proof_fails_elsewhere(seed):
    random, outcomes = Random(seed), []
    while len(outcomes) < 250:
        a, b, c = (tree(random, random.randint(0, 2), ALGEBRAIC, NAMES) for _ in range(3))
        wrap = random.choice([lambda e: e, lambda e: ("*", e, c), lambda e: ("sqrt", ("+", e, c))])  # noqa: B023
        claim, values = ("-", *map(wrap, random.choice(rewritings(a, b)))), place(random)
        try:
            holds = abs(roughly(claim, values)) < NOTHING
        except UnclearError:
            continue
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
