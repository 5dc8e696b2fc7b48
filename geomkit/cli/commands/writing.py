"""The commands that write files. Each passes its options, as keywords, to a public function."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import partial
from pathlib import Path

import geomkit
from geomkit.cli.options import TARGET_HELP, add_drawing_options, add_input_options, add_target, keywords
from geomkit.cli.terminal import progress_shown, say
from geomkit.formats.registry import FORMATS, page_format_names, suffixes
from geomkit.publish.written import Written


def export(parser: ArgumentParser) -> None:
    add_target(parser)
    help = f"ends in {', '.join(suffixes())}"
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help=help)
    _complete(parser, partial(_write, geomkit.export))


def figures(parser: ArgumentParser) -> None:
    parser.add_argument(
        "targets", nargs="*", metavar="TARGET", help=f"{TARGET_HELP} (default: every method, and mechanics)"
    )
    _add_folder(parser, "figures", "the plates' formats")
    _complete(parser, partial(_write, geomkit.write_figures, activity="Drawing"))


def steps(parser: ArgumentParser) -> None:
    add_target(parser)
    slides = [format.name for format in FORMATS if format.slides_writer]
    _add_folder(parser, "steps", "; ".join(f"{name} is one file of slides, steps.{name}" for name in slides))
    help = "also a sheet for each stroke: DIR/moves/05-02.svg is step 5, move 2"
    parser.add_argument("--moves", action="store_true", help=help)
    _complete(parser, partial(_write, geomkit.write_steps))


def sweep(parser: ArgumentParser) -> None:
    add_target(parser)
    add = parser.add_argument
    help = "an input's values, evenly spaced, or listed as NAME=A,B,C; may be repeated"
    add("--vary", action="append", required=True, metavar="NAME=START:STOP:COUNT", help=help)
    add("--out", type=Path, required=True, metavar="FILE.csv", help="a row for each combination")
    add("--plot", type=Path, metavar="FILE", help="curves for one input, contours for two")
    add("--result", action="append", metavar="NAME", help="a result to plot; may be repeated")
    _complete(parser, _sweep)


def worksheet(parser: ArgumentParser) -> None:
    from geomkit.publish.worksheet.layout import PAPERS

    add_target(parser)
    add = parser.add_argument
    add("--out", type=Path, required=True, metavar="FILE.pdf")
    add("--paper", type=str.upper, choices=PAPERS, help="default: A4")
    add("--scale", metavar="1:2", help="default: the largest round scale that fits")
    add("--variants", type=int, metavar="N", help="different inputs for each of N students")
    add("--seed", type=int, metavar="S", help="the same seed gives the same variants")
    _complete(parser, partial(_write, geomkit.write_worksheet, activity="Setting variants"), plate=False)


def _add_folder(parser: ArgumentParser, default: str, format_help: str) -> None:
    parser.add_argument("--out", type=Path, default=Path(default), metavar="DIR", help=f"default: {default}")
    parser.add_argument("--format", metavar=",".join(page_format_names()), help=format_help)


def _complete(parser: ArgumentParser, run: Callable[[Namespace], int], *, plate: bool = True) -> None:
    add_input_options(parser)
    add_drawing_options(parser, plate=plate)
    parser.set_defaults(run=run)


def _sweep(options: Namespace) -> int:
    from geomkit.sweep.vary import split_vary

    vary: dict[str, object] = {}
    for name, values in map(split_vary, options.vary):
        if name in vary:
            raise geomkit.InputError(f"--vary gives {name} twice.")
        vary[name] = values
    options.vary = vary
    return _write(geomkit.write_sweep, options, activity="Sweeping")


def _write(function: Callable[..., Written], options: Namespace, *, activity: str = "") -> int:
    """An `activity` has its progress shown under that name."""
    if activity:
        with progress_shown(activity) as progress:
            written = function(**keywords(options), progress=progress)
    else:
        written = function(**keywords(options))
    say(written.summary)
    return int(bool(written.refuted))
