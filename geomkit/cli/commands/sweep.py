"""geomkit sweep"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import add_drawing_options, add_input_options, add_target, keywords
from geomkit.cli.terminal import progress_shown, say
from geomkit.errors import GeomkitError, InputError


def configure(parser: ArgumentParser) -> None:
    add_target(parser)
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


def run(options: Namespace) -> int:
    from geomkit.publish.sweeping.writing import write_sweep
    from geomkit.sweep.vary import split_vary

    vary: dict[str, object] = {}
    for name, values in map(split_vary, options.vary):
        if name in vary:
            raise InputError(f"--vary gives {name} twice.")
        vary[name] = values
    own = {"plot": options.plot, "result": options.result, **keywords(options)}
    try:
        with progress_shown("Sweeping") as progress:
            written = write_sweep(options.target, options.out, vary=vary, progress=progress, **own)
    except GeomkitError as error:
        for note in getattr(error, "__notes__", ()):  # what was written before the plot failed
            say(note)
        raise
    say(written.summary)
    return 0
