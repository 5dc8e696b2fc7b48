"""The present values of plainly rational nodes, worked out within a budget."""

from operator import attrgetter

from flint import fmpq

from geomkit.exact.evaluate.balls import FIRST_PRECISION, enclosed_or_nan
from geomkit.exact.graph import fold
from geomkit.exact.kinds import OPERATORS
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.real import Real

_arguments = attrgetter("_args")
_EACH = 50_000  # the budget for one number of a run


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


class Arithmetic:
    """Settles a run of plainly rational numbers, and works out only once what they share."""

    def __init__(self) -> None:
        self._budget = Budget(0)
        self._rationals = Rationals(self._budget)

    def is_zero(self, value: Real) -> bool:
        """False also for a number that isn't plainly rational, doesn't exist, is tainted or is too long."""
        if value._depth:
            return False
        self._budget.left = _EACH
        try:
            return (
                enclosed_or_nan(value, FIRST_PRECISION).is_finite()
                and not value._taint
                and not self._rationals(value)
            )
        except OutOfBudget:
            return False
