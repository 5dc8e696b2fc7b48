"""A target's rows, a stretch at a time, as CSV."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit.formats.tables.writing import csv_cell, csv_header, csv_rows
from geomkit.methods.inputs import Input
from geomkit.methods.targets import Target
from geomkit.publish.sweeping.grid import Grid
from geomkit.record.record import Record, record_of
from geomkit.sweep.rows import Sweeper, result_column
from geomkit.sweep.screening import OK, Outcome

_FIGURES = "%.12g"  # of a result, whose last digits are rounding


class Subject:
    """What is swept. A file is loaded without its inputs, since only the varied ones may make it possible."""

    def __init__(self, target: Target) -> None:
        self.target, self.method = target, target.method
        if self.method:
            if target.figure:
                self.method._figure(target.figure)
            self.inputs = {each.name: each for each in self.method.inputs}
            self._values, self.title = target.values, self.method.title
            return
        self._sketch = replace(target, inputs={}, places={}).sketch
        parameters, self.title = record_of(self._sketch).parameters, self._sketch.title
        self.inputs = {name: Input(name, 0, unit=each.unit) for name, each in parameters.items()}
        target.check_inputs({name: each.read for name, each in parameters.items()})

    def __reduce__(self) -> tuple[type, tuple[Target]]:
        return Subject, (self.target,)

    def frozen(self) -> list[str]:
        """Warnings of a file's values that don't follow the varied inputs."""
        return [] if self.method else record_of(self._sketch).frozen()

    def build(self, changes: dict[str, Any]) -> Record:
        if self.method and self._values:
            return record_of(self.method._sketch(self._values.replace(**changes)))
        inputs = self.target.inputs | changes
        return record_of(self._sketch.at(**inputs) if inputs else self._sketch)


@dataclass
class Stretch:
    """Some rows. `units` names every result that they have, and `kept` holds the values for a plot."""

    text: bytes
    units: dict[str, str]
    refusals: Counter[str]
    warnings: Counter[str]
    kept: dict[str, NDArray[Any]] = field(default_factory=dict)


@dataclass
class Tabulator:
    """`units` lists the columns of results. `shown` has the places along each axis that a plot needs."""

    subject: Subject
    grid: Grid
    units: dict[str, str] = field(default_factory=dict)
    shown: Sequence[NDArray[np.intp]] = ()

    def __reduce__(self) -> tuple[type, tuple[Any, ...]]:
        return Tabulator, (self.subject, self.grid, self.units, self.shown)

    @cached_property
    def sweeper(self) -> Sweeper:
        subject, names = self.subject, self.grid.names
        discrete = [name for name in names if not subject.inputs[name]._continuous]
        return Sweeper(subject.build, names, discrete, rebuilds=subject.method is not None)

    def header(self) -> bytes:
        names = self.grid.names
        return csv_header([*names, *(result_column(each, names) for each in self.units), "status"])

    def __call__(self, rows: range) -> Stretch:
        columns = self.grid.columns(rows)
        outcome = self.sweeper.run(columns, len(rows))
        refusals = Counter(outcome.status[outcome.status != OK].tolist())
        stretch = Stretch(self._text(columns, outcome), outcome.units, refusals, outcome.warnings)
        if self.shown:
            pairs = zip(self.grid.places(rows), self.shown, strict=True)
            kept = np.all([np.isin(places, wanted) for places, wanted in pairs], axis=0)
            stretch.kept = {name: self._result(outcome, name)[kept] for name in self._single(outcome)}
        return stretch

    def _single(self, outcome: Outcome) -> list[str]:
        return [name for name in self.units if self._result(outcome, name).ndim == 1]

    def _result(self, outcome: Outcome, name: str) -> NDArray[Any]:
        return outcome.results.get(name, np.full(len(outcome.status), np.nan))

    def _text(self, columns: Mapping[str, NDArray[Any]], outcome: Outcome) -> bytes:
        cells: list[Iterable[str]] = [map(_input_cell, each.tolist()) for each in columns.values()]
        cells += [_result_cells(self._result(outcome, name)) for name in self.units]
        statuses = outcome.status.tolist()
        worded = {each: csv_cell(each) for each in set(statuses)}
        return csv_rows([*cells, map(worded.__getitem__, statuses)])


def _input_cell(value: Any) -> str:
    return repr(value + 0.0).removesuffix(".0") if isinstance(value, float) else csv_cell(value)


def _result_cells(values: NDArray[Any]) -> list[str]:
    """One formatting call for a whole column is several times faster than one for each cell."""
    if values.ndim > 1:
        return [csv_cell([float(_FIGURES % each) for each in row]) for row in values.tolist()]
    if len(values) > 1 and (values == values[0]).all():
        return _result_cells(values[:1]) * len(values)
    text = ",".join([_FIGURES] * len(values)) % tuple((values + 0.0).tolist())
    return text.replace("nan", "").split(",")
