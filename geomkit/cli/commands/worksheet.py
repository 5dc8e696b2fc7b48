"""geomkit worksheet"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import add_drawing_options, add_input_options, add_target, keywords
from geomkit.cli.terminal import progress_shown, say, say_findings
from geomkit.publish.worksheet.booklet import PAPERS
from geomkit.publish.worksheet.writing import write_worksheet


def configure(parser: ArgumentParser) -> None:
    add_target(parser)
    parser.add_argument("--out", type=Path, required=True, metavar="FILE.pdf")
    parser.add_argument("--paper", type=str.upper, choices=PAPERS, help="default: as the drawing needs")
    parser.add_argument("--scale", metavar="1:2", help="default: the largest round scale that fits")
    parser.add_argument("--variants", type=int, metavar="N", help="different inputs for each of N students")
    parser.add_argument(
        "--seed", type=int, default=1, metavar="S", help="the same seed gives the same variants"
    )
    add_input_options(parser)
    add_drawing_options(parser, plate=False)


def run(options: Namespace) -> int:
    own = {name: getattr(options, name) for name in ("paper", "scale", "variants", "seed")}
    with progress_shown("Setting variants") as progress:
        written = write_worksheet(options.target, options.out, progress=progress, **own, **keywords(options))
    say(written.summary)
    return say_findings(written)
