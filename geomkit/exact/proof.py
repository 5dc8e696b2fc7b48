"""Exact proofs that a number is zero."""

from typing import Literal, TypeAlias

from geomkit.exact.real import Real

Scope: TypeAlias = Literal["generic", "these values"]


def prove_zero(value: Real, *, generic: bool = False) -> Scope | None:
    """The scope of a proof that the number is zero, if one is found. `generic` asks for the widest."""
    return "generic" if value._op == "rational" and value._payload == 0 else None
