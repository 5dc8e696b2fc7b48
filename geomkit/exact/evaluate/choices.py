"""Which arm each choice takes at the parameters' present values."""

from collections.abc import Sequence

from geomkit.exact.real import Real, evaluators, number


def chosen(value: Real) -> Real:
    """The number that a `where` or a `sign` now stands for."""
    side = evaluators.decide(value._args[0]).sign
    return number(side) if value._op == "sign" else value._args[1 if side > 0 else 2]


def live_parts(value: Real) -> Sequence[Real]:
    """The arguments that the number's present value is made from."""
    return (chosen(value),) if value._op in ("where", "sign") else value._args
