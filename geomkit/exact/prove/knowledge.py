"""What is known of a node beside its definition, such as a circle that its point lies on.

A proof that needs no more than that can stop there, and never read how the point was found.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from geomkit.exact.prove.polynomial import Goal
from geomkit.exact.real import ZERO, Real, facts

_KEPT = 4  # for one node


@dataclass(frozen=True, slots=True)
class KnownRelation:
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
            for monomial, term in terms:
                for node, exponent in monomial:
                    term = term * by_serial[node._serial] ** exponent
                total += term
            return total

        return cls(nodes, polynomial, generic=False)


def note_relation(node: Real, relation: KnownRelation) -> None:
    for other in relation.nodes:
        if other._owner is not None and other._owner is not node._owner:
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
