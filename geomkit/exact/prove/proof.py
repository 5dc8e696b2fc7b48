"""Exact proofs that a number is zero: which routes are tried, in what order, and with how much work."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Literal, TypeAlias

from geomkit.errors import UndefinedError
from geomkit.exact.evaluate.nearby import nearby_value
from geomkit.exact.graph import fold, live_parts
from geomkit.exact.kinds import ARITHMETIC
from geomkit.exact.prove import algebra
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.elimination import Elimination
from geomkit.exact.prove.fractions import cancels
from geomkit.exact.prove.knowledge import note_equal
from geomkit.exact.prove.merging import proves_by_merging
from geomkit.exact.prove.symbols import Symbols
from geomkit.exact.prove.tower import Tower
from geomkit.exact.real import Real, facts

Scope: TypeAlias = Literal["generic", "these values"]

# Up to this nesting of roots and angles, and this size, working forwards from the parameters is worth a try.
_SHALLOW, _FEW_NODES = 3, 1500
_FEW_ROOTS = 8  # the depth up to which the whole tower is likely the quickest route


def holds_generically(value: Real) -> bool:
    """Whether a number that depends on parameters is proved zero wherever it exists."""
    known = facts(value)
    if "generic" not in known:
        known["generic"] = nearby_value(value).contains(0) and (
            _backwards(value, 12_000, generic=True)
            or _attempt(lambda: _is_shallow(value) and algebra.vanishes(value, Budget(15_000)))
        )
    return bool(known["generic"])


def is_zero_here(value: Real, effort: int) -> bool | None:
    """Whether the number is zero at the parameters' present values, or None if that wasn't settled.

    Effort runs from 0 to 4. The last differs only in the narrower balls that steer it.
    """
    match effort:
        case 0:
            if value._facts is not None and value._facts.get("generic"):
                return True
            if value._depth <= _FEW_ROOTS and (settled := _in_tower(value, 8_000)) is not None:
                return settled
            proved = _backwards(value, 3_000, merges=False)
        case 1:
            if _attempt(lambda: cancels(value, Budget(100_000))):
                return True
            if (settled := _in_tower(value, 20_000)) is not None:
                return settled
            proved = _backwards(value, 25_000) or (value._owner is not None and holds_generically(value))
        case 2:
            if _attempt(lambda: proves_by_merging(value, _precision(value), 100_000, 5_000_000)):
                return True
            proved = _backwards(value, 100_000)
        case 3:
            if (settled := _in_tower(value, 600_000)) is not None:
                return settled
            proved = _backwards(value, 300_000, merges=False)
        case _:
            proved = _backwards(value, 30_000)
    return proved or None


def note_difference(zero: Real) -> None:
    """Where a − b is proved zero, lets later proofs read the more remote of the two as the other."""
    if zero._op == "sub" and zero._args[0] is not zero._args[1]:
        with suppress(OutOfBudget):
            earlier, later = sorted(zero._args, key=Symbols(zero, Budget(2_000), 256, generic=False).rank)
            if later._depth and earlier._owner in (None, later._owner):
                note_equal(later, 1, earlier)


def _is_shallow(value: Real) -> bool:
    if value._depth <= _SHALLOW:
        return True
    budget = Budget(_FEW_NODES)

    def parts(node: Real) -> Sequence[Real]:
        budget.spend(1)
        return live_parts(node)

    def nesting(node: Real, below: list[int]) -> int:
        return max(below, default=0) + (node._op not in (*ARITHMETIC, "where", "sign") and bool(below))

    return fold(value, parts, nesting, {}) <= _SHALLOW


def _precision(value: Real) -> int:
    return min(max(256, value._precision), 1024)


def _backwards(value: Real, units: int, *, generic: bool = False, merges: bool = True) -> bool:
    symbols = Symbols(value, Budget(units), _precision(value), generic=generic, merges=merges)
    return bool(_attempt(lambda: Elimination(symbols).proves(value)))


def _in_tower(value: Real, units: int) -> bool | None:
    return _attempt(lambda: Tower(Budget(units), _precision(value)).proves(value))


def _attempt(route: Callable[[], bool]) -> bool | None:
    try:
        return route()
    except (OutOfBudget, UndefinedError):  # an arm that isn't chosen now need not exist now
        return None
