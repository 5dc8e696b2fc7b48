"""What other packages may read of a node. Its fields stay this package's own."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from geomkit.exact.real import Op, Owner, Real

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
