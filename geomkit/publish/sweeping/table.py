"""A sweep's CSV file. It is written as the rows come, and replaces an earlier one only when it is whole."""

import itertools
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geomkit.errors import InputError, UnknownNameError
from geomkit.formats.files import write_atomically
from geomkit.formats.tables.writing import csv_cell, csv_header, csv_rows
from geomkit.methods.method import build, declarations, find_figure
from geomkit.methods.targets import Target
from geomkit.publish.written import Progress
from geomkit.record.items import Calculated
from geomkit.record.record import Record, record_of
from geomkit.sweep.grid import as_shown
from geomkit.sweep.outcome import OK, Rows, output_units
from geomkit.sweep.pool import in_order
from geomkit.sweep.rows import Sweeper
from geomkit.sweep.subject import STATUS, Subject, result_column, sketch_subject
from geomkit.sweep.vary import Values, combinations
from geomkit.text.numbers import grouped

_FIGURES = "%.12g"  # of a result, whose last digits are rounding
_TICKS = 20  # reports of progress
_PREVIEWED = 20  # variants that are built first, to learn which results there are


class _MoreResultsError(Exception):
    """A row has a result that the header lacks."""


class Stretch(NamedTuple):
    """Some rows. `units` names every result that they have, and `plotted` holds the values for a plot."""

    text: bytes
    units: dict[str, str]
    refusals: Counter[str]
    warnings: Counter[str]
    plotted: dict[str, NDArray[Any]]


class Table:
    """A target's sweep. `units` has every result found so far.

    Once it is written, `refusals` counts the impossible rows by reason, and `warnings` the rows with each.
    """

    def __init__(self, target: Target, vary: Mapping[str, Values]) -> None:
        self.target, self._vary, self.subject = target, vary, _subject(target)
        self.grid = combinations(self.subject, vary)
        self._sweeper = Sweeper(self.subject, self.grid)
        self.units: dict[str, str] = {}
        self.lines: set[str] = set()  # the results that are lines of the calculation
        self._lists: set[str] = set()

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Table, (self.target, self._vary)  # a record can't cross to another process

    def preview(self) -> None:
        """Learns which results there are, as far as it can before the rows are worked out.

        A method's key results come first, then plain results, and then the other lines.
        """
        discrete = [
            dict.fromkeys(values.flat[:_PREVIEWED].tolist())
            for name, values in self.grid.values.items()
            if not self.subject.inputs[name].is_continuous
        ]
        for variant in itertools.islice(itertools.product(*discrete), _PREVIEWED):
            for screen in self._sweeper.screens(variant):
                self.units |= output_units(screen.record)
                self._lists |= {name for name, value in screen.outputs.items() if isinstance(value, tuple)}
                self.lines |= {line.name for line in screen.record.all(Calculated)}
        keys = self.target.method.key_results if self.target.method else ()
        leading = [name for name in (*keys, *self.units) if name in keys or name not in self.lines]
        self.units = {name: self.units[name] for name in (*leading, *self.units) if name in self.units}

    def check_plottable(self, results: Sequence[str]) -> None:
        for name in results:
            if name not in self.units:
                raise UnknownNameError.among("result", name, self.units)
            if name in self._lists:
                raise InputError(f"{name} is a list, and a plot needs one number for each row.")

    def write(self, path: Path, plotted: Rows, progress: Progress) -> None:
        """Keeps the `plotted` rows. Starts again if a result that only some rows have turns up late."""
        while True:
            with suppress(_MoreResultsError):
                return write_atomically(path, self._text(plotted, progress))

    def plotted(self) -> dict[str, NDArray[Any]]:
        return {name: np.concatenate(parts) for name, parts in self._parts.items() if name not in self._lists}

    def stretch(self, names: Sequence[str], plotted: Rows, rows: range) -> Stretch:
        """The work that other processes share. `names` are the results that have a column."""
        inputs, outcome = self._sweeper.run(rows)
        missing = np.full(len(rows), np.nan)
        results = {name: outcome.results.get(name, missing) for name in names}
        statuses = outcome.status.tolist()
        status_cells = {status: csv_cell(status) for status in set(statuses)}
        cells: list[Iterable[str]] = [
            map(_input_cell, as_shown(column).tolist()) for column in inputs.values()
        ]
        cells += [*map(_result_cells, results.values()), map(status_cells.__getitem__, statuses)]
        places = plotted[(rows.start <= plotted) & (plotted < rows.stop)] - rows.start
        kept = {name: column[places] for name, column in results.items() if column.ndim == 1}
        refusals = Counter(outcome.status[outcome.status != OK].tolist())
        return Stretch(csv_rows(cells), outcome.units, refusals, outcome.warnings, kept)

    def _text(self, plotted: Rows, progress: Progress) -> Iterator[bytes]:
        self.refusals, self.warnings = Counter[str](), Counter[str]()
        self._parts: dict[str, list[NDArray[Any]]] = {name: [] for name in self.units}
        self._examples: dict[str, str] = {}
        work, tasks = partial(self.stretch, list(self.units), plotted), self._sweeper.stretches()
        every = math.ceil(len(tasks) / _TICKS)
        ticks = math.ceil(len(tasks) / every)
        yield csv_header([*self._vary, *(result_column(name, self._vary) for name in self.units), STATUS])
        progress(0, ticks, "")
        with closing(in_order(work, tasks, picklable=self.target.given is None)) as stretches:
            for done, (rows, stretch) in enumerate(zip(tasks, stretches, strict=True), 1):
                self._take(stretch)
                yield stretch.text
                if done % every == 0 or done == len(tasks):
                    progress(math.ceil(done / every), ticks, counted_rows(rows.stop))

    def _take(self, stretch: Stretch) -> None:
        if stretch.units.keys() - self.units.keys():
            self.units |= stretch.units
            raise _MoreResultsError
        for reason, count in stretch.refusals.items():  # those that differ in numbers alone count as one
            self.refusals[self._examples.setdefault(re.sub(r"[-.0-9]+", "", reason), reason)] += count
        self.warnings += stretch.warnings
        for name, values in stretch.plotted.items():
            self._parts[name].append(values)
        self._lists |= self.units.keys() - stretch.plotted.keys()


def _subject(target: Target) -> Subject:
    if (method := target.method) and target.figure:
        find_figure(method, target.figure)
    if method and (values := target.values) is not None:

        def built(changes: dict[str, Any]) -> Record:
            return record_of(build(method, values.replace(**changes)))

        return Subject(declarations(method), built, rebuilds=True, title=method.title)
    # Loaded without its inputs, since it may take the varied ones to make those possible.
    subject = sketch_subject(replace(target, inputs={}, places={}).sketch, target.inputs)
    target.check_inputs({name: declared.read for name, declared in subject.inputs.items()})
    return subject


def counted_rows(count: int) -> str:
    return "1 row" if count == 1 else f"{grouped(count)} rows"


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
