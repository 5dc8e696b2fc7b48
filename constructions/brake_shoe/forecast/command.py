"""geomkit forecast"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit import Command


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        metavar="FILE",
        help="CSV or .xlsx with the columns distance (km), top and bottom (mm), and perhaps middle and shoe",
    )
    parser.add_argument("--out", type=Path, metavar="DIR", help="write forecast.csv and fig-07.svg here")
    parser.add_argument(
        "--format", default="svg", metavar="svg,pdf,png,tikz,dxf", help="the figure's formats"
    )
    parser.add_argument("--shoe", metavar="NAME", help="the shoe to draw (default: the first one due)")
    parser.add_argument("--json", action="store_true", help="print one JSON document and nothing else")


def _run(options: Namespace) -> int:
    from constructions.brake_shoe.forecast.report import run

    return run(options)


COMMAND = Command(
    "forecast",
    help="brake-shoe wear fitted to measurements, and the distance left",
    configure=_configure,
    run=_run,
    takes_inputs=True,
    draws=True,
)
