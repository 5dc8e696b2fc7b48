"""geomkit forecast"""

import json
import sys
import warnings
from argparse import ArgumentParser, Namespace
from pathlib import Path

from constructions import GEOMKIT_COMMANDS
from constructions.brake_shoe.forecast import UnreadColumnsWarning, forecast
from geomkit import Command, GeomkitWarning
from geomkit.formats.registry import page_format_names

_PROGRESS_EVERY = 250  # shoes


def _configure(parser: ArgumentParser) -> None:
    help = "CSV or .xlsx with the columns distance (km), top and bottom (mm), and perhaps middle and shoe"
    parser.add_argument("file", type=Path, metavar="FILE", help=help)
    parser.add_argument("--out", type=Path, metavar="DIR", help="write forecast.csv and fig-07.svg here")
    formats = ",".join(page_format_names())
    parser.add_argument("--format", default="svg", metavar=formats, help="the figure's formats")
    parser.add_argument("--shoe", metavar="NAME", help="the shoe to draw (default: the first one due)")
    parser.add_argument("--json", action="store_true", help="print one JSON document and nothing else")


def _run(options: Namespace) -> int:
    with warnings.catch_warnings(action="always", category=GeomkitWarning):
        warnings.showwarning = _show_warning
        made = forecast(
            options.file,
            options.out,
            format=options.format,
            shoe=options.shoe,
            inputs=options.inputs,
            progress=_show_progress,
            **options.drawing,
        )
    if made.files:
        table, *figures = (file.name for file in made.files)
        _say(f"Wrote {table} and {', '.join(figures)} in {options.out}.")
    if options.json:
        print(json.dumps(made.data, indent=2, allow_nan=False))
        return 0
    print(made.text)
    for warning in made.data["warnings"]:
        _say(f"warning: {warning}")
    return 0


def _show_warning(message: Warning | str, category: type[Warning], *_place: object, **_more: object) -> None:
    _say(str(message) if category is UnreadColumnsWarning else f"warning: {message}")


def _show_progress(done: int, total: int, _name: str) -> None:
    if done and done % _PROGRESS_EVERY == 0:
        _say(f"[{done}/{total}] shoes")


def _say(message: str) -> None:
    print(message, file=sys.stderr)


COMMAND = Command(
    "forecast",
    help=GEOMKIT_COMMANDS["brake-shoe"]["forecast"],
    configure=_configure,
    run=_run,
    takes_inputs=True,
    draws=True,
)
