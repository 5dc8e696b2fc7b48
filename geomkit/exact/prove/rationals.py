"""The present values of plainly rational nodes, worked out within a budget."""

from operator import attrgetter

from flint import fmpq

from geomkit.exact.graph import fold
from geomkit.exact.kinds import OPERATORS
from geomkit.exact.prove.budget import Budget
from geomkit.exact.real import Real

_arguments = attrgetter("_args")


class Rationals:
    """The values of nodes that are made from rationals and parameters by + − × ÷ alone."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._known: dict[int, fmpq] = {}

    def __call__(self, value: Real) -> fmpq:
        return fold(value, _arguments, self._combine, self._known)

    def _combine(self, value: Real, args: list[fmpq]) -> fmpq:
        if args:
            result: fmpq = OPERATORS[value._op](*args)
            self._budget.spend(2 + result.height_bits() // 100)
        else:
            result = value._payload if value._op == "rational" else value._payload.value
        return fmpq(result)
