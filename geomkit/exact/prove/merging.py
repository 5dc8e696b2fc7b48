"""Proofs that span many steps: from the bottom up, each node is proved equal to an earlier one of its value.

A chain that is walked back, or built twice, then falls into local identities, each resting on the last.
"""

from collections import deque
from contextlib import suppress

from geomkit.exact.graph import live_parts
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.elimination import Elimination, Equation
from geomkit.exact.prove.knowledge import known_equal
from geomkit.exact.prove.symbols import Symbols
from geomkit.exact.real import ZERO, Real, facts

_FAILURES_ALLOWED = 2  # as many whole allowances may go on pairs that aren't proved
_HEAD_START = 0.05


def proves_by_merging(value: Real, precision: int, per_pair: int, total: int) -> bool:
    """Whether the number is proved zero, with `per_pair` units of work for a pair and `total` for all."""
    budget = Budget(total // 4)
    symbols = Symbols(value, budget, precision, generic=False)
    pairs = _pairs(sorted(_nearest(value, total // 100), key=symbols.rank))
    elimination = Elimination(symbols, learns=True)
    spare = _FAILURES_ALLOWED * per_pair
    used = 0
    for position, (node, _, _) in enumerate(pairs):
        if node is value or node._serial in symbols.merged or facts(node).get("resisted", 0) >= per_pair:
            continue
        both = pairs[position : position + 2]
        may_be_point = len(both) == 2 and all(later._op in ("add", "sub") for later, _, _ in both)
        for group in (both, both[:1]) if may_be_point else (both[:1],):
            budget.left, proved = per_pair, False
            with suppress(OutOfBudget):
                proved = elimination.proves_point(*group) if group[1:] else elimination.proves(*group[0])
            spent = per_pair - max(budget.left, 0)
            used += spent
            if proved:
                symbols.merged.update({later._serial: (factor, earlier) for later, earlier, factor in group})
                break
        else:
            facts(node)["resisted"] = per_pair
            spare -= spent
        if spare <= 0 or used > total * max(position / len(pairs), _HEAD_START):
            break  # at this rate the work would run out, so stop now
    budget.left = per_pair
    return elimination.proves(value)


def _pairs(nodes: list[Real]) -> list[Equation]:
    """Each node that seems to be an earlier one, or its negative."""
    earliest = {0.0: ZERO}
    found = []
    for node in nodes:
        size = _size(node)
        earlier = node if size is None else earliest.setdefault(size, node)
        if earlier is not node and node._depth:
            found.append((node, earlier, -1 if node._ball * earlier._ball < 0 else 1))
    return found


def _nearest(root: Real, count: int) -> list[Real]:
    """Up to `count` of the nodes that the root's value is made from, leaving out those already merged."""
    found: list[Real] = []
    seen, queue = {root._serial}, deque([root])
    while queue and len(found) < count:
        current = queue.popleft()
        if equal := known_equal(current):
            parts = [equal[1]]
        else:
            found.append(current)
            parts = list(live_parts(current))
        for part in parts:
            if part._serial not in seen:
                seen.add(part._serial)
                queue.append(part)
    return found


def _size(node: Real) -> float | None:
    ball = node._ball
    if not node._precision or node._taint:
        return None
    if ball.contains(0):
        return 0.0
    return (abs(float(ball)) or None) if ball.rel_accuracy_bits() > 64 else None
