"""Shortening a goal to its factor that vanishes. Any factor will do: if it is zero, so is the goal."""

from flint import fmpq_mpoly

from geomkit.exact.prove.polynomial import Goal, coefficients
from geomkit.exact.prove.symbols import Symbols

_NARROW, _WIDEST = 3, 20  # nodes: with more, the cost of factoring soars and is hard to foresee
_REMEMBERED, _SHORT = 256, 100  # goals, and terms of each

_unsplit: dict[tuple[object, ...], int] = {}  # goals that no variable splits, and what it cost to find that


def keep_vanishing_factor(goal: Goal, symbols: Symbols) -> None:
    """Full factoring is dear. A goal in many nodes only sheds repeated factors, and those in fewer."""
    polynomial, size, is_narrow = goal.polynomial, len(goal.polynomial), len(goal.nodes) <= _NARROW
    if polynomial.total_degree() < 2 or len(goal.nodes) > _WIDEST:
        return
    if not is_narrow and size < 8 and polynomial.term_content().is_one():
        return
    if not is_narrow:  # FLINT would look for repeated factors once for every variable
        if _split_by_any(goal, symbols):
            keep_vanishing_factor(goal, symbols)
            return
        if not _has_repeated_factor(goal):
            return
    goal.budget.spend(50 + size * (24 if is_narrow else 4) * (1 + size // 2000))
    factors = (polynomial.factor() if is_narrow else polynomial.factor_squarefree())[1]
    _keep_one(goal, [factor for factor, _ in factors], symbols)
    if not is_narrow and len(goal.nodes) <= _NARROW:
        keep_vanishing_factor(goal, symbols)


def keep_plain_factor(goal: Goal, symbols: Symbols) -> None:
    """For a run of many proofs. It looks only at single nodes, and at what the idle ones leave out."""
    if not (common := goal.polynomial.term_content()).is_constant():
        _keep_one(goal, [common, goal.polynomial / common], symbols)
    for index, node in list(goal.nodes.items()):
        if node._serial in goal.idle and index in goal.nodes:
            _split_by(goal, index, symbols)


def _split_by_any(goal: Goal, symbols: Symbols) -> bool:
    """Like claims meet the same goals. One met again is charged again, so no verdict depends on history."""
    key = (str(goal.polynomial), *goal.nodes) if len(goal.polynomial) <= _SHORT else ()
    if (cost := _unsplit.get(key)) is not None:
        goal.budget.spend(cost)
        return False
    before = goal.budget.left
    if any(_split_by(goal, index, symbols) for index in list(goal.nodes)):
        return True
    if len(_unsplit) >= _REMEMBERED:
        _unsplit.clear()
    if key:
        _unsplit[key] = before - goal.budget.left
    return False


def _split_by(goal: Goal, index: int, symbols: Symbols) -> bool:
    """Keeps either the factors that have this variable or those that don't, if there are both."""
    common, *others = sorted(filter(None, coefficients(goal.polynomial, index, goal.budget)), key=len)
    for part in others:
        if common.is_constant():
            break
        goal.budget.spend(10 + len(part) // 4)
        common = common.gcd(part)
    if common.is_constant():
        return False
    _keep_one(goal, [common, goal.polynomial / common], symbols)
    return True


def _has_repeated_factor(goal: Goal) -> bool:
    """Of a goal whose factors each have every variable."""
    polynomial, degrees = goal.polynomial, goal.polynomial.degrees()
    index = min(goal.nodes, key=lambda place: degrees[place])
    if degrees[index] < 2:
        return False
    goal.budget.spend(len(polynomial))
    return not polynomial.gcd(polynomial.derivative(index)).is_constant()


def _keep_one(goal: Goal, factors: list[fmpq_mpoly], symbols: Symbols) -> None:
    *short, longest = sorted(factors, key=len)
    goal.polynomial = next((factor for factor in short if symbols.seems_zero(goal, factor)), longest)
    goal.tidy()
