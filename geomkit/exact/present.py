"""What the graph comes to at the parameters' present values: the chosen arms, and the plain rationals."""

import operator
from collections.abc import Callable, Sequence
from typing import Any

from flint import fmpq

from geomkit import exact
from geomkit.exact.graph import fold
from geomkit.exact.prove.budget import Budget
from geomkit.exact.real import ZERO, Real, facts, number

OPERATORS: dict[str, Callable[..., Any]] = {
    "add": operator.add, "sub": operator.sub, "mul": operator.mul,
    "div": operator.truediv, "neg": operator.neg,
}  # fmt: skip


def choice(value: Real) -> Real:
    """The number that a `where` or a `sign` now stands for."""
    side = exact.decide(value._args[0]).sign
    return number(side) if value._op == "sign" else value._args[1 if side > 0 else 2]


def live_parts(value: Real) -> Sequence[Real]:
    """The arguments that the number's present value is made from."""
    return (choice(value),) if value._op in ("where", "sign") else value._args


def note_equal(value: Real, factor: int, other: Real) -> None:
    """Keeps a proof that value = factor · other at the present values, for later proofs to use."""
    facts(value)["equals"] = (factor, other)


def known_equal(value: Real) -> tuple[int, Real] | None:
    """What `note_equal` was told, or zero for a number that is proved zero."""
    decision = value._decision
    if decision is not None and decision.certain and decision.sign == 0 and not value._taint:
        return 1, ZERO
    return None if value._facts is None else value._facts.get("equals")


def _arguments(value: Real) -> Sequence[Real]:
    return value._args


class Rationals:
    """The values of nodes that are made from rationals and parameters by + − × ÷ alone."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._known: dict[int, fmpq] = {}

    def __call__(self, value: Real) -> fmpq:
        return fold(value, _arguments, self._combine, self._known)

    def _combine(self, value: Real, args: list[fmpq]) -> fmpq:
        if args:
            result: fmpq = OPERATORS[value._op](*args)
            self._budget.spend(2 + result.height_bits() // 100)
        else:
            result = value._payload if value._op == "rational" else value._payload.value
        return fmpq(result)
