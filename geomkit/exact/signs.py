"""The sign of a number: the one question that everything else asks."""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

from flint import arb

from geomkit.exact.evaluate.balls import MAX_PRECISION, OutOfReachError, refinements
from geomkit.exact.evaluate.nearby import nearby_value
from geomkit.exact.evaluate.precision import magnitude
from geomkit.exact.prove.proof import Scope, holds_generically, is_zero_here, note_difference
from geomkit.exact.real import ASSUMED, NUMERICAL, Comparison, Real
from geomkit.exact.relations import SIGNS, Decision

Verdict: TypeAlias = Literal["proved", "refuted", "agrees"]

_DIGITS_BEFORE_PROOF = (15, 60, 100, 500, 1000, math.inf)
_DIGITS_TO_GIVE_UP = 1000
_POSITIVE, _NEGATIVE = Decision(1), Decision(-1)


@dataclass(frozen=True, slots=True)
class Judgement:
    """What is known of a comparison. `agrees` comes with its `digits` or its `tolerance`."""

    verdict: Verdict
    scope: Scope = "these values"
    digits: int | None = None
    tolerance: float | None = None


def decide(value: Real) -> Decision:
    """The sign of a number, by the cheapest route that settles it."""
    if value._decision is None:
        try:
            value._decision = _decide(value)
        except OutOfReachError:  # terms too large for any ball may still cancel as symbols
            if not value._precision or value._taint or not is_zero_here(value, 0):
                raise
            value._decision = Decision(0)
    return value._decision


def _decide(value: Real) -> Decision:
    effort, is_zero = 0, None
    for ball in refinements(value):
        if not ball.contains(0):
            return _POSITIVE if ball > 0 else _NEGATIVE
        if ball.is_zero():
            return Decision(0, not value._taint)
        digits = _digits_of_agreement(value)
        # Costlier proofs wait for more digits, so that a near miss is mostly refuted before them.
        while is_zero is None and not value._taint and digits >= _DIGITS_BEFORE_PROOF[effort]:
            is_zero, effort = is_zero_here(value, effort), effort + 1
        if is_zero:
            note_difference(value)
            return Decision(0)
        if is_zero is None and digits >= _DIGITS_TO_GIVE_UP:
            break
    return Decision(0, certain=False)


def _terms(value: Real) -> list[arb]:
    """The balls of a sum's or a difference's terms, but for those that may be zero."""
    terms = value._args if value._op in ("add", "sub") else ()
    return [term._ball for term in terms if not term._ball.contains(0)]


def _is_swamped(value: Real) -> bool:
    """Whether the error leaves no digit of the terms, even counted from 1 where they are smaller."""
    terms, width = _terms(value), 2 * value._ball.rad()
    return bool(terms) and width > 1 and all(width > abs(term.mid()) for term in terms)


def _digits_of_agreement(value: Real) -> int:
    """The decimals to which the ball is zero, counted from the size of the terms if they are under 1."""
    sizes = map(magnitude, _terms(value))
    return math.floor((min(0, max(sizes, default=1) - 1) - magnitude(value._ball)) * 0.30102)


def judge(comparison: Comparison, *, widest: bool = True, assumed: bool = False) -> Judgement:
    """The verdict on a comparison. A generic proof is looked for only if the `widest` scope is wanted.

    One that was chosen on an `assumed` zero at best agrees. Where its opposite would agree just as well,
    it is out of reach.
    """
    value = comparison.value
    if widest and value._owner is not None and comparison.relation == "==":
        vanishes_generically(value)  # first, since that proof would spare the other
    decision = decide(value)
    if decision.certain and decision.sign not in SIGNS[comparison.relation]:
        return Judgement("refuted")
    if not decision.certain and 0 not in SIGNS[comparison.relation]:
        raise OutOfReachError("the two sides of a strict inequality can't be told apart")
    if not decision.certain and _is_swamped(value):
        raise OutOfReachError("a number is known to no digit, since a solver's error has grown too large")
    if value._taint & NUMERICAL:
        return Judgement("agrees", tolerance=float(value._ball.rad()))
    if value._taint or assumed or not decision.certain:
        settled = decision.sign or value._ball.is_zero() or (decision.certain and not value._taint)
        return Judgement("agrees", digits=_DIGITS_TO_GIVE_UP if settled else _digits_of_agreement(value))
    generic = value._owner is None or (widest and decision.sign == 0 and holds_generically(value))
    return Judgement("proved", "generic" if generic else "these values")


def vanishes_generically(value: Real) -> bool:
    """Whether the number is proved zero for all values of the parameters, so a formula may rely on it."""
    if value._decision is not None and value._decision.sign:
        return False
    if value._owner is None:
        return decide(value) == Decision(0) and not value._taint
    for ball in refinements(value):
        if not ball.contains(0) or value._taint:
            return False
        is_narrow = ball.is_zero() or _digits_of_agreement(value) >= _DIGITS_BEFORE_PROOF[0]
        if is_narrow or value._precision >= MAX_PRECISION:
            break
    return holds_generically(value)


def may_vanish_generically(value: Real) -> bool:
    """False only for a number that isn't zero at values near the present ones, so that no proof can exist."""
    return bool(nearby_value(value).contains(0))


def assume(value: Real) -> None:
    """Marks a number whose construction took an undecided number as zero."""
    if value._args:
        value._taint |= ASSUMED
