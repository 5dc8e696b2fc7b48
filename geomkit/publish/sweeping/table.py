"""A sweep's CSV file. It is written as the rows come, and replaces an earlier one only when it is whole."""

import itertools
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit.errors import InputError, UnknownNameError
from geomkit.formats.files import write_atomically
from geomkit.formats.tables.writing import csv_header
from geomkit.publish.sweeping.stretches import Stretch, Tabulator
from geomkit.publish.sweeping.subject import TargetSubject
from geomkit.publish.written import Progress
from geomkit.sweep.grid import Grid
from geomkit.sweep.outcome import Rows, output_units
from geomkit.sweep.pool import in_order
from geomkit.sweep.rows import Sweeper
from geomkit.sweep.subject import STATUS, result_column
from geomkit.text.numbers import grouped

_TICKS = 20  # reports of progress
_PREVIEWED = 20  # variants that are built first, to learn which results there are


class _MoreResultsError(Exception):
    """A row has a result that the header lacks."""


class Table:
    """`units` has every result found so far. `plotted` has the places that a plot needs, by axis.

    Once it is written, `refusals` counts the impossible rows by reason, and `warnings` the rows with each.
    """

    def __init__(self, subject: TargetSubject, grid: Grid, plotted: Sequence[Rows]) -> None:
        self._sweeper, self._grid, self._places = Sweeper(subject, grid), grid, plotted
        self._picklable = subject.target.given is None
        self.units: dict[str, str] = {}
        self._lists: set[str] = set()
        discrete = [
            dict.fromkeys(axis.at(np.arange(min(axis.count, _PREVIEWED))).tolist())
            for axis in grid.axes
            if not subject.inputs[axis.name].is_continuous
        ]
        for variant in itertools.islice(itertools.product(*discrete), _PREVIEWED):
            for screen in self._sweeper.screens(variant):
                self.units |= output_units(screen.record)
                self._lists |= {name for name, value in screen.outputs.items() if isinstance(value, tuple)}

    def check_plottable(self, results: Sequence[str]) -> None:
        for name in results:
            if name not in self.units:
                raise UnknownNameError.among("result", name, self.units)
            if name in self._lists:
                raise InputError(f"{name} is a list, and a plot needs one number for each row.")

    def write(self, path: Path, progress: Progress) -> None:
        """Starts again if a result turns up late, as one may that only some rows have."""
        while True:
            with suppress(_MoreResultsError):
                return write_atomically(path, self._text(progress))

    def plotted(self) -> dict[str, NDArray[Any]]:
        return {name: np.concatenate(parts) for name, parts in self._parts.items() if name not in self._lists}

    def _text(self, progress: Progress) -> Iterator[bytes]:
        self.refusals, self.warnings = Counter[str](), Counter[str]()
        self._parts: dict[str, list[NDArray[Any]]] = {name: [] for name in self.units}
        self._examples: dict[str, str] = {}
        names, tasks = self._grid.names, self._sweeper.stretches()
        tabulator = Tabulator(self._sweeper, self._grid, list(self.units), self._places)
        every = math.ceil(len(tasks) / _TICKS)
        ticks = math.ceil(len(tasks) / every)
        yield csv_header([*names, *(result_column(name, names) for name in self.units), STATUS])
        progress(0, ticks, "")
        with closing(in_order(tabulator, tasks, picklable=self._picklable)) as stretches:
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
        if self._places:
            self._lists |= self.units.keys() - stretch.plotted.keys()


def counted_rows(count: int) -> str:
    return "1 row" if count == 1 else f"{grouped(count)} rows"
