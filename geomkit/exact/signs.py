"""The sign of a number: the one question that everything else asks."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from flint import arb

from geomkit.exact.balls import ASSUMED, FIRST_PRECISION, NUMERICAL, enclose, refinements, rough_float
from geomkit.exact.proof import Scope, prove_zero
from geomkit.exact.real import SIGNS, Comparison, Real

Verdict: TypeAlias = Literal["proved", "refuted", "agrees"]

_WORTH_A_PROOF = arb((1, -80))
_GIVE_UP = arb((1, -3400))


@dataclass(frozen=True, slots=True)
class Decision:
    """A sign. It is not `certain` only when it is a zero that could be neither proved nor refuted."""

    sign: int
    certain: bool = True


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
        value._decision = _decide(value)
    return value._decision


def _decide(value: Real) -> Decision:
    tried_proof = False
    for ball in refinements(value):
        if not ball.contains(0):
            return Decision(1 if ball > 0 else -1)
        if ball.is_zero():
            return Decision(0, not value._taint)
        if not tried_proof and ball.rad() < _WORTH_A_PROOF:
            tried_proof = True
            if not value._taint and prove_zero(value):
                return Decision(0)
        if ball.rad() < _GIVE_UP:
            break
    return Decision(0, certain=False)


def judge(comparison: Comparison) -> Judgement:
    """The verdict on a comparison, with the widest scope that can be proved."""
    value = comparison.value
    decision = decide(value)
    if decision.certain and decision.sign not in SIGNS[comparison.relation]:
        return Judgement("refuted")
    assert value._ball is not None
    radius = value._ball.rad()
    if value._taint & NUMERICAL:
        return Judgement("agrees", tolerance=float(radius))
    if value._taint or not decision.certain:
        return Judgement("agrees", digits=1000)
    if value._owner is None:
        return Judgement("proved", "generic")
    return Judgement("proved", (decision.sign == 0 and prove_zero(value, generic=True)) or "these values")


def vanishes_generically(value: Real) -> bool:
    """Whether the number is proved zero for all values of the parameters, so that a formula may rely on it."""
    if not enclose(value, FIRST_PRECISION).contains(0) or abs(rough_float(value)) > 0 or value._taint:
        return False
    return prove_zero(value, generic=True) == "generic"


def assume(value: Real) -> None:
    """Marks a number whose construction took an undecided number as zero."""
    if value._args:
        value._taint |= ASSUMED
