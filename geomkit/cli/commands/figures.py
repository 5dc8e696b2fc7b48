"""geomkit figures"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import (
    TARGET_HELP,
    add_drawing_options,
    add_format_option,
    add_input_options,
    keywords,
)
from geomkit.cli.terminal import progress_shown, say_folder
from geomkit.publish.figures import FiguresFailedError, write_figures


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{TARGET_HELP} (default: every method)")
    parser.add_argument("--out", type=Path, default=Path("figures"), metavar="DIR", help="default: figures")
    add_format_option(parser, "the plates' formats")
    add_input_options(parser)
    add_drawing_options(parser)


def run(options: Namespace) -> int:
    try:
        with progress_shown("Drawing") as progress:
            written = write_figures(
                options.targets or None,
                options.out,
                format=options.format,
                progress=progress,
                **keywords(options),
            )
    except FiguresFailedError as error:
        if error.written:
            say_folder(error.written)
        raise
    return say_folder(written)
