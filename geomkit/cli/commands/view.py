"""`geomkit view`."""

from argparse import ArgumentParser, Namespace

import geomkit
from geomkit.cli.options import TARGET_HELP, add_drawing_options, add_input_options, keywords


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("target", nargs="?", metavar="TARGET", help=f"{TARGET_HELP} (default: the gallery)")
    parser.add_argument("--port", type=int, metavar="N", help="the port on 127.0.0.1 (default: any free one)")
    parser.add_argument("--no-browser", dest="browser", action="store_false", help="only print the address")
    add_input_options(parser)
    add_drawing_options(parser)
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    geomkit.view(**keywords(options))
    return 0
