"""From a target to its sweep's files."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Unpack

import numpy as np

from geomkit.api.artwork import artwork_of
from geomkit.api.options import SaveOptions, StrPath, check_option_names, files_in
from geomkit.api.plate import Plate
from geomkit.api.wording import worded_quietly
from geomkit.drawing.charts.plot import Plot
from geomkit.errors import InputError
from geomkit.formats.files import check_writable, checked_path, protecting
from geomkit.formats.registry import page_format, suffixes
from geomkit.methods.targets import Target, TargetLike
from geomkit.publish.sweeping.plotting import MAX_RESULTS, plot_sweep, plotted_rows, styled_as
from geomkit.publish.sweeping.table import Table, counted_rows
from geomkit.publish.written import Progress, Written, checked_progress
from geomkit.sweep.vary import checked_vary
from geomkit.text.numbers import grouped

_REASONS_SHOWN = 3


def write_sweep(
    target: TargetLike,
    out: StrPath,
    *,
    vary: Mapping[str, object],
    plot: StrPath | None = None,
    result: str | Iterable[str] = (),
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    progress: Progress | None = None,
    **options: Unpack[SaveOptions],
) -> Written:
    """Writes a CSV file with a row for each combination of some inputs' values, as `geomkit sweep` does.

    `vary` gives each input a sequence of values, or text such as "0:70:15" (start, stop and count) or
    "11 kN, 17 kN". An impossible row stays in the table, with the reason as its status. `plot` is a file for
    curves over one input or contours over two, and `result` names one or more results to plot.
    `progress(done, total, name)` is told of the rows so far. The target and the other keywords are as in
    `export`. For arrays instead of a file, see `Sketch.sweep`.

    >>> from geomkit import Sketch, write_sweep
    >>> s = Sketch("A wheel")
    >>> s.result("diameter", 2 * s.param("R", 5, unit="mm", range=(1, 9)), unit="mm")
    >>> print(write_sweep(s, "wheel.csv", vary={"R": "0:8:5"}).summary)
    Wrote 5 rows to wheel.csv, 1 of them impossible.
      1 row: R must be from 1 to 9 mm
    """
    varied = checked_vary(vary)
    names = list(result) if isinstance(result, Iterable) and not isinstance(result, str) else [result]
    if not all(isinstance(name, str) for name in names):
        raise InputError(f"result takes the name of a result, or several, not {result!r}.")
    asked = list(dict.fromkeys(names))
    path, plot_path = checked_path(out), None if plot is None else checked_path(plot)
    with protecting([target, params, *files_in(options)]):
        _check_table(path, params)
        chosen = Target.of(target, inputs, preset, params, problem, as_printed)
        _check_plot(plot_path, asked, chosen, options)
    table = Table(chosen.without(varied), varied)
    plotted = plotted_rows(table.grid) if plot_path else np.arange(0)
    table.preview()
    if table.units:  # otherwise only the rows will tell which results there are
        table.check_plottable(asked)
    table.write(path, plotted, checked_progress(progress))
    summary = "\n".join(_report(table, path))
    if plot_path:
        try:
            table.check_plottable(asked)
            plot_sweep(table, asked).save(plot_path, **options)
        except Exception as error:
            error.add_note(summary)  # the table is written all the same
            raise
        summary += f"\nPlotted in {plot_path}."
    files = (path, plot_path) if plot_path else (path,)
    return Written(path=path, files=files, summary=summary, warnings=(*table.warnings, *table.subject.frozen))


def _check_table(path: Path, params: StrPath | None) -> None:
    if path.suffix.lower() not in (".csv", ".txt", ""):
        raise InputError(f"A sweep is written as CSV, so --out can't be {path}. Name a .csv file.")
    if params and checked_path(params).resolve() == path.resolve():
        raise InputError(f"--out would overwrite the parameter file {params}.")
    check_writable(path)


def _check_plot(path: Path | None, asked: Sequence[str], target: Target, options: SaveOptions) -> None:
    check_option_names(options)
    if asked and not path:
        raise InputError("--result chooses what to plot, so it needs --plot.")
    if len(asked) > MAX_RESULTS:
        raise InputError(f"A plot can show {MAX_RESULTS} results at most.")
    if path:
        if path.suffix.lower() not in suffixes("page"):
            raise InputError(f"--plot must end in one of {', '.join(suffixes('page'))}, not {path.name}.")
        page_format(path.suffix).check_installed()
        check_writable(path)
        # A wrong width or style is refused before the sweep.
        with worded_quietly(artwork := artwork_of(styled_as(target, Plate(Plot()))), options):
            artwork.layout(options)


def _report(table: Table, path: Path) -> Iterator[str]:
    impossible = f", {grouped(table.refusals.total())} of them impossible" if table.refusals else ""
    yield f"Wrote {counted_rows(table.grid.size)} to {path}{impossible}."
    for reason, count in table.refusals.most_common(_REASONS_SHOWN):
        yield f"  {counted_rows(count)}{', such as' if count > 1 else ''}: {reason}"
    for warning, count in table.warnings.items():
        yield f"warning, for {counted_rows(count)}: {warning}"
    yield from (f"warning: {warning}" for warning in table.subject.frozen)
