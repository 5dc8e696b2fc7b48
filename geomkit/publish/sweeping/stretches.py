"""A stretch of a sweep's rows as CSV. This is the part of the work that other processes share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit.formats.tables.writing import csv_cell, csv_rows
from geomkit.sweep.grid import Grid
from geomkit.sweep.outcome import OK, Rows
from geomkit.sweep.rows import Sweeper

_FIGURES = "%.12g"  # of a result, whose last digits are rounding


@dataclass
class Stretch:
    """Some rows. `units` names every result that they have, and `plotted` holds the values for a plot."""

    text: bytes
    units: dict[str, str]
    refusals: Counter[str]
    warnings: Counter[str]
    plotted: dict[str, NDArray[Any]]


@dataclass
class Tabulator:
    """`results` names the table's columns of results. `plotted` has the places that a plot needs, by axis."""

    sweeper: Sweeper
    grid: Grid
    results: Sequence[str]
    plotted: Sequence[Rows] = ()

    def __call__(self, rows: range) -> Stretch:
        inputs, outcome = self.sweeper.run(rows)
        missing = np.full(len(rows), np.nan)
        results = {name: outcome.results.get(name, missing) for name in self.results}
        statuses = outcome.status.tolist()
        status_cells = {status: csv_cell(status) for status in set(statuses)}
        cells: list[Iterable[str]] = [map(_input_cell, column.tolist()) for column in inputs.values()]
        cells += [*map(_result_cells, results.values()), map(status_cells.__getitem__, statuses)]
        plotted = {}
        if self.plotted:
            kept = np.all(list(map(np.isin, self.grid.places(rows), self.plotted)), axis=0)
            plotted = {name: column[kept] for name, column in results.items() if column.ndim == 1}
        refusals = Counter(outcome.status[outcome.status != OK].tolist())
        return Stretch(csv_rows(cells), outcome.units, refusals, outcome.warnings, plotted)


def _input_cell(value: Any) -> str:
    return repr(value + 0.0).removesuffix(".0") if isinstance(value, float) else csv_cell(value)


def _result_cells(values: NDArray[Any]) -> list[str]:
    """One formatting call for a whole column is several times faster than one for each cell."""
    if values.ndim > 1:
        return [csv_cell([float(_FIGURES % value) for value in row]) for row in values.tolist()]
    if len(values) > 1 and (values == values[0]).all():
        return _result_cells(values[:1]) * len(values)
    text = ",".join([_FIGURES] * len(values)) % tuple((values + 0.0).tolist())
    return text.replace("nan", "").split(",")
