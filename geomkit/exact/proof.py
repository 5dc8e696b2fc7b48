"""Exact proofs that a number is zero: which routes are tried, in what order, and with how much work."""

from typing import Literal, TypeAlias

from geomkit.exact.budget import Budget, OutOfBudget
from geomkit.exact.elimination import Elimination
from geomkit.exact.real import Real, facts
from geomkit.exact.shadow import shadow
from geomkit.exact.tower import Tower

Scope: TypeAlias = Literal["generic", "these values"]

_GENERIC_BUDGET = 10_000


def holds_generically(value: Real) -> bool:
    """Whether a number that depends on parameters is proved zero wherever it exists."""
    known = facts(value)
    if "generic" not in known:
        route = Elimination(Budget(_GENERIC_BUDGET), 256, generic=True)
        known["generic"] = shadow(value).contains(0) and _attempt(route, value)
    return bool(known["generic"])


def holds_here(value: Real, effort: int) -> bool:
    """Whether the number is proved zero at the parameters' present values. Effort is 0, 1 or 2."""
    precision = min(max(256, value._precision), 1024)
    units = (2_000, 30_000, 600_000, 30_000)[effort]
    return _attempt(Elimination(Budget(units), precision, generic=False), value) or _attempt(
        Tower(Budget(units * 2), precision), value
    )


def _attempt(route: Elimination | Tower, value: Real) -> bool:
    try:
        return route.proves(value)
    except OutOfBudget:
        return False
