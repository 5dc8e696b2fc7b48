"""One record's checks and results, evaluated on a batch of rows."""

import operator
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit import exact
from geomkit.exact import Real
from geomkit.exact.arrays.batch import Batch
from geomkit.exact.arrays.doubts import Doubts
from geomkit.exact.arrays.lanes import Floats, Mask
from geomkit.exact.arrays.program import Program, reach_of
from geomkit.geometry.shapes import Point, find_all
from geomkit.record.checks import Check, checks
from geomkit.record.items import Guard, Limit
from geomkit.record.parameters import Parameter, range_wording
from geomkit.record.record import Record
from geomkit.text.numbers import filled

OK = "ok"

_HOLDS = {
    "<": operator.lt, "<=": operator.le, "==": operator.eq,
    "!=": operator.ne, ">=": operator.ge, ">": operator.gt,
}  # fmt: skip


@dataclass
class Outcome:
    """Each row's results and status. A result that is a list has a second axis. `warnings` counts rows."""

    results: dict[str, Floats]
    status: NDArray[np.object_]
    units: dict[str, str] = field(default_factory=dict)
    warnings: Counter[str] = field(default_factory=Counter)


def all_ok(rows: int) -> NDArray[np.object_]:
    """One string that all rows share: np.full would make one for each."""
    return np.array([OK], dtype=object).repeat(rows)


def outputs(record: Record) -> dict[str, Real | tuple[Real, ...]]:
    """The results, or the named points' coordinates if the sketch declares none."""
    if record.results:
        return {name: each.value for name, each in record.results.items()}
    points = {name: each.value for name, each in record.named.items() if isinstance(each.value, Point)}
    pairs = ((f"{name}.{axis}", getattr(point, axis)) for name, point in points.items() for axis in "xy")
    return {name: value for name, value in pairs if name not in record.parameters}


def output_units(record: Record) -> dict[str, str]:
    if record.results:
        return {name: each.unit for name, each in record.results.items()}
    return dict.fromkeys(outputs(record), record.diagrams[""].unit)


def without_values(limit: Limit) -> str:
    return limit.message.replace("{}", "…", len(limit.values))


class Screen:
    """A record made ready for other values of the `varied` parameters.

    With `rebuilds`, a row that takes Python's other branch is left open, since it can be built anew.
    """

    def __init__(self, record: Record, varied: list[str], *, rebuilds: bool) -> None:
        self.record, self.varied, self._rebuilds = record, varied, rebuilds
        parameters = [record.parameters[name] for name in varied]
        self._bounds = [
            (each, each.node - end if low else end - each.node)
            for each in parameters
            for low, end in zip((True, False), each.range, strict=True)
            if end is not None
        ]
        self.outputs = outputs(record)
        inputs, candidates = {each.name: each.node for each in parameters}, checks(record)
        stale = [] if rebuilds else [each for each in record.all(Guard) if each.staleness]
        candidates = [each for each in candidates if each.item not in stale]
        reach = reach_of(inputs, [each.value for each in candidates])
        self._checks = [each for each in candidates if reach[exact.serial(each.value)]]
        roots = [margin for _, margin in self._bounds]
        for check in self._checks:
            roots += [check.value, *_quoted(check)]
        numbers = find_all(Real, self.outputs)
        roots += numbers
        self._count = len(numbers)
        self._cautions = [each for each in record.all(Limit) if not each.fatal]
        self._cautions += [Limit(each.test, each.staleness, (), False, each.step) for each in stale]
        roots += [each.test.value for each in self._cautions]
        self.program = Program(inputs, roots)
        self._doubts = Doubts(self.program)

    def run(self, columns: Mapping[str, Floats], rows: int, rounded: Mask) -> tuple[Outcome, Mask]:
        """The outcome, and the rows that it leaves open. The inputs of `rounded` rows are no floats."""
        batch = Batch(self.program, self._doubts, columns, rows, rounded)
        status = all_ok(rows)
        for parameter, _ in self._bounds:
            margin = batch.signed()
            self._refuse_range(parameter, (margin <= 0 if parameter.exclusive else margin < 0), batch, status)
        for check in self._checks:
            self._apply(check, batch, status)
        found = iter(batch.accurate(self._count))
        results = {
            name: np.array([next(found) for _ in value]).reshape(len(value), rows).T
            if isinstance(value, tuple)
            else next(found)
            for name, value in self.outputs.items()
        }
        crossed = [(each, _crosses(each, batch.signed())) for each in self._cautions]
        for row, message in batch.errors.items():
            if batch.wanted[row] and any(np.isnan(each[row]).any() for each in results.values()):
                status[row], batch.wanted[row] = message, False
        if not batch.wanted.all():
            results = {name: np.where(batch.wanted, each.T, np.nan).T for name, each in results.items()}
        warnings = Counter[str]()
        for limit, where in crossed:
            warnings[without_values(limit)] += int((where & batch.wanted).sum())
        return Outcome(results, status, output_units(self.record), +warnings), batch.lost

    def _refuse_range(self, parameter: Parameter, outside: Mask, batch: Batch, status: Any) -> None:
        if outside.any():
            wording = range_wording(parameter.range, parameter.exclusive, parameter.unit)
            status[outside & batch.wanted] = f"{parameter.name} must be {wording}"
            batch.wanted &= ~outside

    def _apply(self, check: Check, batch: Batch, status: Any) -> None:
        values = batch.signed() if check.relation else batch.rough()
        quoted = [batch.rough() for _ in _quoted(check)]
        if check.relation in (None, ">", ">=", "!=") and values.min() > 0:
            return
        undefined = np.isnan(values)
        failing = undefined | ~_HOLDS[check.relation](values, 0) if check.relation else undefined.copy()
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
        failing &= batch.wanted
        batch.wanted &= ~failing
        status[failing] = _filled(check.reason(self.record), [each[failing] for each in quoted])


def _crosses(limit: Limit, values: Floats) -> Mask:
    holds: Mask = _HOLDS[limit.test.relation](values, 0)
    return ~(holds | np.isnan(values))


def _quoted(check: Check) -> tuple[Real, ...]:
    return check.item.values if isinstance(check.item, Limit) else ()


def _filled(message: str, columns: list[Floats]) -> str | list[str]:
    if not columns:
        return message
    rows = list(zip(*(each.tolist() for each in columns), strict=True))
    worded = {values: filled(message, values) for values in dict.fromkeys(rows)}
    return [worded[values] for values in rows]
