"""What other packages may read of a node. Its fields stay this package's own."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from geomkit.exact.evaluate.rounding import rough_float
from geomkit.exact.kinds import KINDS, Op
from geomkit.exact.real import NUMERICAL, Owner, Real
from geomkit.exact.relations import Relation

# Getters, since readers call them for every node of a graph.
kind: Callable[[Real], Op] = attrgetter("_op")
arguments: Callable[[Real], tuple[Real, ...]] = attrgetter("_args")
payload: Callable[[Real], Any] = attrgetter("_payload")
owner: Callable[[Real], Owner | None] = attrgetter("_owner")
serial: Callable[[Real], int] = attrgetter("_serial")  # greater than that of every argument


def is_constant(value: Real) -> bool:
    """Whether it depends on no parameter."""
    return value._owner is None


def is_fraction(value: Real) -> bool:
    """Whether it is a constant that is written out as a fraction."""
    return value._op == "rational"


def rests_on_solver(value: Real) -> bool:
    """Whether its present value comes in part from a numerical solver. It must exist."""
    rough_float(value)
    return bool(value._taint & NUMERICAL)


def check_exists(value: Real) -> None:
    """Raises UndefinedError for a number that has no value at present."""
    if value._args and not value._precision:
        rough_float(value)


def existence_condition(value: Real) -> tuple[Real, Relation | None] | None:
    """`number relation 0`, which makes the node exist where its arguments do. None if it always exists.

    Where no such test can be stated, it is the node itself with no relation.
    """
    row = KINDS[value._op]
    if row.domain:
        return value._args[row.domain.argument], row.domain.relation
    return (value, None) if row.partial else None
