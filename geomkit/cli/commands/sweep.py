"""geomkit sweep"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import TARGET_HELP, add_drawing_options, add_input_options
from geomkit.methods.method import Command


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("target", metavar="TARGET", help=TARGET_HELP)
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="NAME=START:STOP:COUNT",
        help="an input's values, evenly spaced, or listed as NAME=A,B,C; may be repeated",
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE.csv", help="a row for each combination"
    )
    parser.add_argument("--plot", type=Path, metavar="FILE", help="curves for one input, contours for two")
    parser.add_argument(
        "--result", action="append", default=[], metavar="NAME", help="a result to plot; may be repeated"
    )
    add_input_options(parser)
    add_drawing_options(parser)


def _run(options: Namespace) -> int:
    from geomkit.publish.sweeping.running import run_sweep

    return run_sweep(options)


COMMAND = Command("sweep", help="the results for many values of the inputs", configure=_configure, run=_run)
