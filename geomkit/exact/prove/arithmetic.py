"""Plain exact arithmetic, which settles most equations long before a proof for all values could."""

from geomkit.errors import UndefinedError
from geomkit.exact.evaluate.balls import FIRST_PRECISION, enclosed_or_nan
from geomkit.exact.prove.budget import Budget, OutOfBudget
from geomkit.exact.prove.rationals import Rationals
from geomkit.exact.prove.tower import Tower
from geomkit.exact.real import Real

_EACH = 50_000  # the budget for one number of a run


class Arithmetic:
    """Settles a run of numbers made of fractions, choices and a few roots. What they share is done once."""

    def __init__(self) -> None:
        self._budget = Budget(0)
        self._rationals = Rationals(self._budget)
        self._tower: Tower | None = Tower(self._budget, 256, adopts=False)

    def is_zero(self, value: Real) -> bool:
        """False also for a number that doesn't exist, is tainted or takes more than that."""
        field = (self._tower and self._tower.element) if value._depth else self._rationals
        if not field or not enclosed_or_nan(value, FIRST_PRECISION).is_finite() or value._taint:
            return False
        self._budget.left = _EACH
        try:
            return not field(value)
        except (OutOfBudget, UndefinedError):
            if value._depth:  # the rest of the run would mostly fail in the same way, and as slowly
                self._tower = None
            return False
