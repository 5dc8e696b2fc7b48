"""Proofs by cancelling fractions, in which each root, sine and the like is just a letter.

It suits a long chain of straight lines whose slopes have many unrelated roots. An identity in the letters
holds for their present values too, since no divisor of a number that exists is zero.
"""

from collections.abc import Sequence
from typing import TypeAlias

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from geomkit.exact.graph import fold, live_parts
from geomkit.exact.kinds import OPERATORS
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.polynomial import times
from geomkit.exact.real import Real

Quotient: TypeAlias = tuple[fmpq_mpoly, fmpq_mpoly]  # in lowest terms

_MOST_LETTERS = 64
_PASSING = ("parameter", "where", "sign")  # each now stands for one other number


def cancels(value: Real, budget: Budget) -> bool:
    """Whether the number is proved zero at the parameters' present values."""
    rationals: dict[int, fmpq | None] = {}
    letters: dict[int, int] = {}  # each node's place among them

    def as_rational(node: Real, below: list[fmpq | None]) -> fmpq | None:
        found = _rational(node, below)
        budget.spend(1 + (found.height_bits() // 256 if found else 0))
        return found

    def parts(node: Real) -> Sequence[Real]:
        is_compound = rationals[node._serial] is None and node._op in (*OPERATORS, *_PASSING)
        return live_parts(node) if is_compound else ()

    def note_letter(node: Real, below: list[None]) -> None:
        if not below and rationals[node._serial] is None:
            letters[node._serial] = len(letters)

    fold(value, live_parts, as_rational, rationals)
    fold(value, parts, note_letter, {})
    if len(letters) > _MOST_LETTERS:
        raise OutOfBudget
    ring = fmpq_mpoly_ctx.get(("x", max(len(letters), 1)), "lex")

    def quotient(node: Real, below: list[Quotient]) -> Quotient:
        if below:
            return below[0] if node._op in _PASSING else _combined(node._op, below, budget)
        known = rationals[node._serial]
        return ring.gen(letters[node._serial]) if known is None else ring.constant(known), ring.constant(1)

    return bool(fold(value, parts, quotient, {})[0].is_zero())


def _rational(node: Real, below: list[fmpq | None]) -> fmpq | None:
    """Its value, if that is plainly a fraction."""
    known = [part for part in below if part is not None]
    if node._op == "rational":
        return fmpq(node._payload)
    if node._op == "parameter" and not below:
        return fmpq(node._payload.value)
    if len(known) < len(below) or (node._op == "div" and not known[1]):
        return None
    if node._op == "sqrt" and known[0].p.is_square() and known[0].q.is_square():
        return fmpq(known[0].p.isqrt(), known[0].q.isqrt())
    if node._op in OPERATORS:
        return fmpq(OPERATORS[node._op](*known))
    return known[0] if node._op in _PASSING else None


def _combined(op: str, operands: list[Quotient], budget: Budget) -> Quotient:
    if op == "neg":
        return -operands[0][0], operands[0][1]
    (a, b), (c, d) = operands
    if op == "div":
        if c.is_zero():
            raise OutOfBudget
        c, d = d, c
    if op in ("mul", "div"):
        (a, d), (c, b) = _reduced(a, d, budget), _reduced(c, b, budget)
        return times(a, c, budget), times(b, d, budget)
    own, other = _reduced(b, d, budget)
    top = OPERATORS[op](times(a, other, budget), times(c, own, budget))
    return _reduced(top, times(b, other, budget), budget)


def _reduced(top: fmpq_mpoly, bottom: fmpq_mpoly, budget: Budget) -> Quotient:
    budget.spend(1 + len(top) + len(bottom))
    common = top.gcd(bottom) * bottom.leading_coefficient()
    return top / common, bottom / common
