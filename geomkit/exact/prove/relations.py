"""What is known of a node beside its definition, such as a circle that its point lies on.

A proof that needs no more than that can stop there, and never read how the point was found.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from geomkit.exact.prove.polynomial import Goal
from geomkit.exact.real import Real, facts

_KEPT = 4  # for one node


@dataclass(frozen=True, slots=True)
class Relation:
    """A polynomial in `nodes` that is zero: wherever they exist if `generic`, or else at these values."""

    nodes: tuple[Real, ...]
    polynomial: Callable[..., Any]
    generic: bool

    @classmethod
    def of(cls, proved: Goal) -> "Relation":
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


def note_relation(node: Real, relation: Relation) -> None:
    for each in relation.nodes:
        if each._owner is not None and each._owner is not node._owner:
            return  # the note would keep a sketch alive
    if node._depth or node._owner is not None:
        known = facts(node).setdefault("relations", [])
        if len(known) < _KEPT:
            known.append(relation)


def relations(node: Real) -> Sequence[Relation]:
    return () if node._facts is None else node._facts.get("relations", ())


def note_on_circle(x: Real, y: Real, centre_x: Real, centre_y: Real, radius_squared: Real) -> None:
    """Proofs take this on trust, so it must follow from the formulas of x and y alone, for all values."""
    relation = Relation((x, y, centre_x, centre_y, radius_squared), _off_circle, generic=True)
    note_relation(y if (y._depth, y._serial) > (x._depth, x._serial) else x, relation)


def _off_circle(x: Any, y: Any, centre_x: Any, centre_y: Any, radius_squared: Any) -> Any:
    return (x - centre_x) ** 2 + (y - centre_y) ** 2 - radius_squared
