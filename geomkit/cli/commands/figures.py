"""geomkit figures"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import TARGET_HELP, add_drawing_options, add_input_options
from geomkit.methods.method import Command


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{TARGET_HELP} (default: every method)")
    parser.add_argument("--out", type=Path, default=Path("figures"), metavar="DIR", help="default: figures")
    parser.add_argument("--format", default="svg", metavar="svg,pdf,png,tikz,dxf", help="the plates' formats")
    add_input_options(parser)
    add_drawing_options(parser)


def _run(options: Namespace) -> int:
    from geomkit.publish.figures import publish_figures

    return publish_figures(options)


COMMAND = Command("figures", help="figures, their steps and a gallery", configure=_configure, run=_run)
