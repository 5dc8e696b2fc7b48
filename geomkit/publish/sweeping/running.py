"""`write_sweep`, which is the `sweep` command as a function."""

from argparse import Namespace

from geomkit.api.plate import Plate
from geomkit.cli.options import drawing_options
from geomkit.cli.terminal import progress, say
from geomkit.drawing.charts.plot import Plot
from geomkit.errors import InputError
from geomkit.formats.files import check_writable
from geomkit.formats.writers import SUFFIXES, check_installed
from geomkit.methods.targets import Target
from geomkit.publish.sweeping.plotting import MAX_RESULTS, plot_sweep, plotted_places
from geomkit.publish.sweeping.subject import TargetSubject
from geomkit.publish.sweeping.table import Table, counted_rows
from geomkit.sweep.grid import Grid, checked_vary, split_vary
from geomkit.text.numbers import grouped

_REASONS_SHOWN = 3


def run_sweep(options: Namespace) -> int:
    typed: dict[str, object] = {}
    for name, values in map(split_vary, options.vary):
        if name in typed:
            raise InputError(f"--vary gives {name} twice.")
        typed[name] = values
    vary = checked_vary(typed)
    _check_files(options)
    subject = TargetSubject(Target.of(options.target, options).without(vary))
    grid, asked = Grid(subject, vary), list(dict.fromkeys(options.result))
    table = Table(subject, grid, plotted_places(grid) if options.plot else ())
    if table.units:
        table.check_plottable(asked)
    table.write(options.out, progress)
    impossible = f", {grouped(table.refusals.total())} of them impossible" if table.refusals else ""
    say(f"Wrote {counted_rows(grid.size)} to {options.out}{impossible}.")
    for reason, count in table.refusals.most_common(_REASONS_SHOWN):
        say(f"  {counted_rows(count)}{', such as' if count > 1 else ''}: {reason}")
    for warning, count in table.warnings.items():
        say(f"warning, for {counted_rows(count)}: {warning}")
    for warning in subject.frozen:
        say(f"warning: {warning}")
    if options.plot:
        table.check_plottable(asked)
        plot_sweep(subject, grid, table.plotted(), table.units, asked).save(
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
