"""geomkit export"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import add_drawing_options, add_input_options, add_target, keywords
from geomkit.cli.terminal import say, say_findings
from geomkit.formats.registry import suffixes
from geomkit.publish.exporting import export


def configure(parser: ArgumentParser) -> None:
    add_target(parser)
    parser.add_argument(
        "--out", type=Path, required=True, metavar="FILE", help=f"ends in {', '.join(suffixes())}"
    )
    add_input_options(parser)
    add_drawing_options(parser)


def run(options: Namespace) -> int:
    written = export(options.target, options.out, **keywords(options))
    say(written.summary)
    return say_findings(written)
