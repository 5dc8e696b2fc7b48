"""The nodes to which a replay may give other values: parameters, and stand-ins for computed numbers."""

from typing import NamedTuple

from flint import fmpq

from geomkit.exact.real import ZERO, Owner, Real, number

_STAND_IN = "stand-in"


class Binding(NamedTuple):
    """A parameter's name and present value. An irrational value is the node's argument instead."""

    name: str
    value: fmpq | None


def parameter(name: str, value: fmpq | Real, owner: Owner) -> Real:
    """A symbol whose present value is this constant."""
    if isinstance(value, Real) and value._op != "rational":
        return Real("parameter", (value,), Binding(name, None), owner, max(value._depth, 1))
    return Real("parameter", (), Binding(name, value._payload if isinstance(value, Real) else value), owner)


def stand_in(value: Real, owner: Owner) -> Real:
    """A node of its own that equals `value`, so that a replay can replace it and nothing else."""
    return Real("add", (value, ZERO), _STAND_IN, owner, value._depth)


def is_settable(value: Real) -> bool:
    """Whether a replay may give the node any value, so that a generic proof must keep it as a symbol."""
    return value._op == "parameter" or value._payload is _STAND_IN


def present_value(settable: Real) -> Real:
    """The number that a parameter or a stand-in now stands for."""
    return settable._args[0] if settable._args else number(settable._payload.value)
