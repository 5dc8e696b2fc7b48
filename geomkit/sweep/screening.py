"""One record's checks and results, evaluated on a batch of rows."""

import operator
from collections import Counter
from typing import Any

import numpy as np

from geomkit import exact
from geomkit.exact import Real
from geomkit.exact.arrays import Batch, ExactRows, Floats, Mask, Program, reach_of
from geomkit.geometry.shapes import find_all
from geomkit.record.checks import Check, checks
from geomkit.record.items import Guard, Limit
from geomkit.record.record import Record
from geomkit.sweep.grid import Arrays
from geomkit.sweep.outcome import Outcome, all_ok, output_units, outputs, without_values
from geomkit.text.numbers import filled

_HOLDS = {
    "<": operator.lt, "<=": operator.le, "==": operator.eq,
    "!=": operator.ne, ">=": operator.ge, ">": operator.gt,
}  # fmt: skip
_WORTH_THINNING = 2000  # rows: fewer take about as long as one


class Screen:
    """A record made ready for other values of the `varied` parameters.

    With `rebuilds`, a row that takes Python's other branch is left open, since it can be built anew.
    """

    def __init__(self, record: Record, varied: list[str], *, rebuilds: bool) -> None:
        self.record, self._rebuilds = record, rebuilds
        parameters = [record.parameters[name] for name in varied]
        inputs = {parameter.name: parameter.node for parameter in parameters}
        self._margins = [(bound, margin) for bound in parameters for margin in bound.margins(bound.node)]
        stale = [] if rebuilds else [guard for guard in record.guards if guard.staleness]
        candidates = checks(record, stale)
        reach = reach_of(inputs, [check.value for check in candidates])
        self._checks = [check for check in candidates if reach[exact.serial(check.value)]]
        self.outputs, self._units = outputs(record), output_units(record)
        numbers = find_all(Real, self.outputs)
        self._count = len(numbers)
        self._cautions = [limit for limit in record.limits if not limit.fatal]
        self._cautions += [Limit(guard.test, guard.staleness, (), False, guard.step) for guard in stale]
        # A batch hands these out in this order, which `run` must follow.
        roots = [margin for _, margin in self._margins]
        roots += [value for check in self._checks for value in (check.value, *_quoted(check))]
        roots += [*numbers, *(limit.test.value for limit in self._cautions)]
        self.program = Program(inputs, roots, reach)
        self._exact_rows = ExactRows(self.program)

    def run(self, columns: Arrays, rows: int) -> tuple[Outcome, Mask, Mask]:
        """The outcome, the rows that it leaves open, and those that it puts off.

        Once the checks have left few rows, these are better run again by themselves.
        """
        rounded = np.zeros(rows, dtype=bool)
        for column in columns.values():
            if column.dtype == object:
                rounded |= [isinstance(value, Real) for value in column]
        floats = {name: column.astype(float, copy=False) for name, column in columns.items()}
        batch = Batch(self.program, self._exact_rows, floats, rows, rounded)
        status = all_ok(rows)
        for parameter, _ in self._margins:
            if (outside := parameter.refuses(batch.signed())).any():
                status[outside & batch.wanted] = f"{parameter.name} must be {parameter.range_wording()}"
                batch.wanted &= ~outside
        for check in self._checks:
            self._apply(check, batch, status)
            if np.count_nonzero(batch.wanted) <= (rows // 4 if rows >= _WORTH_THINNING else 0):
                return Outcome(self._blanks(rows), status, self._units), batch.lost, batch.wanted
        found = iter(batch.accurate(self._count))
        results = {
            name: np.array([next(found) for _ in value]).reshape(len(value), rows).T
            if isinstance(value, tuple)
            else next(found)
            for name, value in self.outputs.items()
        }
        crossed = [(limit, _crosses(limit, batch.signed())) for limit in self._cautions]
        for row, message in batch.errors.items():
            if batch.wanted[row] and any(np.isnan(column[row]).any() for column in results.values()):
                status[row], batch.wanted[row] = message, False
        if not batch.wanted.all():
            results = {name: np.where(batch.wanted, column.T, np.nan).T for name, column in results.items()}
        warnings = Counter[str]()
        for limit, where in crossed:
            warnings[without_values(limit)] += int((where & batch.wanted).sum())
        return Outcome(results, status, self._units, +warnings), batch.lost, np.zeros(rows, dtype=bool)

    def _blanks(self, rows: int) -> dict[str, Floats]:
        return {
            name: np.broadcast_to(np.nan, (rows, len(value)) if isinstance(value, tuple) else rows)
            for name, value in self.outputs.items()
        }

    def _apply(self, check: Check, batch: Batch, status: Any) -> None:
        """Refuses the rows that fail the check, or leaves them open if another formula may serve them."""
        values = batch.signed() if check.relation else batch.rough()
        if not _quoted(check) and check.relation in (None, ">", ">=", "!=") and values[values.argmin()] > 0:
            return
        undefined = np.isnan(values)
        failing = undefined | ~_HOLDS[check.relation](values, 0) if check.relation else undefined.copy()
        quoted = [batch.quoted(failing) for _ in _quoted(check)]
        failing &= batch.wanted
        if not failing.any():
            return
        refused = [row for row in batch.errors if failing[row] and undefined[row]]
        status[refused], batch.wanted[refused] = [batch.errors[row] for row in refused], False
        if not check.final or (self._rebuilds and isinstance(check.item, Guard)):
            batch.lose(failing)
        elif check.need or isinstance(check.item, Limit | Guard):
            # With no gap at all, curves may lie along each other, which takes other formulas.
            batch.lose(failing & (undefined | ((values == 0) & bool(check.need and check.need.gap))))
        for column in quoted:
            batch.lose(failing & np.isnan(column))
        failing &= batch.wanted
        batch.wanted &= ~failing
        status[failing] = _filled(check.reason(self.record), [column[failing] for column in quoted])


def _crosses(limit: Limit, values: Floats) -> Mask:
    holds: Mask = _HOLDS[limit.test.relation](values, 0)
    return ~(holds | np.isnan(values))


def _quoted(check: Check) -> tuple[Real, ...]:
    return check.item.values if isinstance(check.item, Limit) else ()


def _filled(message: str, columns: list[Floats]) -> str | list[str]:
    if not columns:
        return message
    rows = list(zip(*(column.tolist() for column in columns), strict=True))
    worded = {values: filled(message, values) for values in dict.fromkeys(rows)}
    return [worded[values] for values in rows]
