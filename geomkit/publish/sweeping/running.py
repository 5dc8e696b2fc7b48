"""Runs a sweep into its files. They are replaced only when it has finished."""

import itertools
import re
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit.api.plate import Plate
from geomkit.cli.options import drawing_options
from geomkit.cli.terminal import progress, say
from geomkit.drawing.charts.plot import Plot
from geomkit.errors import InputError, UnknownNameError
from geomkit.formats.files import check_writable, write_atomically
from geomkit.formats.writers import SUFFIXES, check_installed
from geomkit.methods.targets import Target
from geomkit.publish.sweeping.grid import read_grid, split_specs
from geomkit.publish.sweeping.plotting import MAX_RESULTS, plot_sweep, shown_places
from geomkit.publish.sweeping.table import Subject, Tabulator
from geomkit.sweep.pool import in_order
from geomkit.sweep.screening import output_units

_TICKS = 20
_REASONS_SHOWN = 3


class _MoreResultsError(Exception):
    """A row has a result that the header lacks."""


def run_sweep(options: Namespace) -> int:
    specs = split_specs(options.vary)
    _check_files(options)
    target = Target.of(options.target, options)
    subject = Subject(target.without(specs))
    grid = read_grid(specs, subject.inputs)
    tabulator = Tabulator(subject, grid, shown=shown_places(grid) if options.plot else ())
    run = _Run(tabulator, list(dict.fromkeys(options.result)))
    while True:
        try:
            write_atomically(options.out, run.text())
            break
        except _MoreResultsError:
            continue
    run.report(options.out)
    for warning in subject.frozen():
        say(f"warning: {warning}")
    if options.plot:
        plot_sweep(subject, grid, run.kept(), tabulator.units, run.asked).save(
            options.plot, **drawing_options(options)
        )
        say(f"Plotted in {options.plot}.")
    return 0


def _check_files(options: Namespace) -> None:
    if options.out.suffix.lower() not in (".csv", ".txt", ""):
        raise InputError(f"A sweep is written as CSV, so --out can't be {options.out}. Name a .csv file.")
    if options.params and options.params.resolve() == options.out.resolve():
        raise InputError(f"--out would overwrite the parameter file {options.params}.")
    check_writable(options.out)
    if options.result and not options.plot:
        raise InputError("--result chooses what to plot, so it needs --plot.")
    if len(set(options.result)) > MAX_RESULTS:
        raise InputError(f"A plot can show {MAX_RESULTS} results at most.")
    if options.plot:
        if options.plot.suffix.lower() not in SUFFIXES:
            raise InputError(f"--plot must end in one of {', '.join(SUFFIXES)}, not {options.plot.name}.")
        check_installed(options.plot.suffix)
        check_writable(options.plot)
        Plate(Plot())._layout(drawing_options(options))  # so that a wrong width doesn't wait for the sweep


class _Run:
    def __init__(self, tabulator: Tabulator, asked: Sequence[str]) -> None:
        self.tabulator, self.asked = tabulator, asked
        grid = tabulator.grid
        firsts = [
            dict.fromkeys(axis.at(np.arange(min(axis.count, _TICKS))).tolist())
            for axis in grid.axes
            if not tabulator.subject.inputs[axis.name]._continuous
        ]
        self._lists: set[str] = set()
        for shape in itertools.islice(itertools.product(*firsts), _TICKS):
            if screen := tabulator.sweeper.screen(shape):
                tabulator.units |= output_units(screen.record)
                self._lists |= {name for name, each in screen.outputs.items() if isinstance(each, tuple)}
        if tabulator.units:
            self._check_asked()

    def _check_asked(self) -> None:
        for name in self.asked:
            if name not in self.tabulator.units:
                raise UnknownNameError.among("result", name, self.tabulator.units)
            if name in self._lists:
                raise InputError(f"{name} is a list, and a plot needs one number for each row.")

    def text(self) -> Iterator[bytes]:
        tabulator, total = self.tabulator, self.tabulator.grid.size
        self.refusals, self.warnings = Counter[str](), Counter[str]()
        self._kept: dict[str, list[NDArray[Any]]] = {name: [] for name in tabulator.units}
        examples: dict[str, str] = {}
        tasks = tabulator.sweeper.stretches(total)
        every = -(-len(tasks) // _TICKS)
        yield tabulator.header()
        with (
            progress("Sweeping", -(-len(tasks) // every)) as advance,
            closing(in_order(tabulator, tasks, picklable=True)) as stretches,
        ):
            for done, (rows, stretch) in enumerate(zip(tasks, stretches, strict=True), 1):
                if stretch.units.keys() - tabulator.units.keys():
                    tabulator.units |= stretch.units
                    raise _MoreResultsError
                yield stretch.text
                for reason, count in stretch.refusals.items():  # those that differ in numbers alone are one
                    self.refusals[examples.setdefault(re.sub(r"[-.0-9]+", "", reason), reason)] += count
                self.warnings += stretch.warnings
                for name, parts in self._kept.items():
                    parts += [stretch.kept[name]] if name in stretch.kept else []
                self._lists |= self._kept.keys() - stretch.kept.keys() if tabulator.shown else set()
                if done % every == 0 or done == len(tasks):
                    advance(_rows(rows.stop))

    def kept(self) -> dict[str, NDArray[Any]]:
        self._check_asked()
        return {name: np.concatenate(parts) for name, parts in self._kept.items() if name not in self._lists}

    def report(self, path: Path) -> None:
        impossible = f", {self.refusals.total():,} of them impossible" if self.refusals else ""
        say(f"Wrote {_rows(self.tabulator.grid.size)} to {path}{impossible}.")
        for reason, count in self.refusals.most_common(_REASONS_SHOWN):
            say(f"  {_rows(count)}{', such as' * (count > 1)}: {reason}")
        for warning, count in self.warnings.items():
            say(f"warning, for {_rows(count)}: {warning}")


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * (count != 1)}"
