"""What is known of a node beside its definition: a circle that its point lies on, or an earlier proof.

A proof that needs no more than that can stop there, and never read how the node was found.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from geomkit.exact.prove.budget import UNCOUNTED, Budget
from geomkit.exact.prove.polynomial import Goal
from geomkit.exact.real import ZERO, Real, facts

_KEPT = 4  # relations of one node
_TRAIL, _SHORT = 6, 16  # goals of one proof, and terms of each


class KnownRelation(NamedTuple):
    """A polynomial in `nodes` that is zero: wherever they exist if `generic`, or else at these values."""

    nodes: tuple[Real, ...]
    polynomial: Callable[..., Any]
    generic: bool

    @classmethod
    def of(cls, proved: Goal) -> "KnownRelation":
        terms = list(proved.terms(proved.polynomial))
        nodes = tuple(proved.nodes.values())

        def polynomial(*values: Any) -> Any:
            by_serial = {node._serial: value for node, value in zip(nodes, values, strict=True)}
            total = values[0] * 0
            for monomial, factor in terms:
                total += math.prod((by_serial[node._serial] ** n for node, n in monomial), start=factor)
            return total

        return cls(nodes, polynomial, generic=False)


def note_relation(node: Real, relation: KnownRelation) -> None:
    if any(other._owner is not None and other._owner is not node._owner for other in relation.nodes):
        return  # the note would keep a sketch alive
    if node._depth or node._owner is not None:
        known = facts(node).setdefault("relations", [])
        if len(known) < _KEPT:
            known.append(relation)


def relations(node: Real) -> Sequence[KnownRelation]:
    return () if node._facts is None else node._facts.get("relations", ())


def note_equal(value: Real, factor: int, other: Real) -> None:
    """Keeps a proof that value = factor · other at the present values, for later proofs to use."""
    facts(value)["equals"] = (factor, other)


def known_equal(value: Real) -> tuple[int, Real] | None:
    """What `note_equal` was told, or zero for a number that is proved zero."""
    decision = value._decision
    if decision is not None and decision.certain and decision.sign == 0 and not value._taint:
        return 1, ZERO
    return None if value._facts is None else value._facts.get("equals")


def note_on_circle(x: Real, y: Real, centre_x: Real, centre_y: Real, radius_squared: Real) -> None:
    """Proofs take this on trust, so it must follow from the formulas of x and y alone, for all values."""
    relation = KnownRelation((x, y, centre_x, centre_y, radius_squared), _off_circle, generic=True)
    note_relation(y if (y._depth, y._serial) > (x._depth, x._serial) else x, relation)


def _off_circle(x: Any, y: Any, centre_x: Any, centre_y: Any, radius_squared: Any) -> Any:
    return (x - centre_x) ** 2 + (y - centre_y) ** 2 - radius_squared


class Trail:
    """The first short goals of one proof, each with the node that was next to go.

    A later proof that comes to one of them stops there. So claims along a chain, each about the chain's
    start, take one link each and not the whole chain. `generic` and `since` are those of the proof's Symbols.
    """

    def __init__(self, generic: bool, since: int) -> None:
        self._generic, self._since = generic, since
        self._goals: list[tuple[Real, Goal]] = []

    def reaches_lemma(self, node: Real, goal: Goal) -> bool:
        """Whether the goal is proved already. It joins the trail if there is room."""
        if goal.cases or node._owner is None or len(goal.polynomial) > _SHORT:
            return False
        if len(self._goals) < _TRAIL:
            self._goals.append((node, goal.copy(Budget(UNCOUNTED))))
        if node._facts is None or "lemmas" not in node._facts:
            return False
        lemmas, unsorted = node._facts["lemmas"]
        for generic, proved, then in unsorted:  # most are never looked for, so their keys wait until now
            lemmas.setdefault((generic, proved.key()), then)
        unsorted.clear()
        # A generic proof may have used the signs that were required by then.
        since = lemmas.get((self._generic, goal.copy(Budget(UNCOUNTED)).key()))
        return since is not None and since <= self._since

    def keep(self) -> None:
        """For when the proof has succeeded."""
        for node, goal in self._goals:
            facts(node).setdefault("lemmas", ({}, []))[1].append((self._generic, goal, self._since))
