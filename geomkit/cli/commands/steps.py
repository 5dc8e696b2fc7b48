"""geomkit steps"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from geomkit.cli.options import (
    add_drawing_options,
    add_format_option,
    add_input_options,
    add_target,
    keywords,
)
from geomkit.cli.terminal import say_folder
from geomkit.formats.registry import FORMATS
from geomkit.publish.steps import write_steps


def configure(parser: ArgumentParser) -> None:
    add_target(parser)
    parser.add_argument("--out", type=Path, default=Path("steps"), metavar="DIR", help="default: steps")
    slides = [format.name for format in FORMATS if format.slides_writer]
    add_format_option(parser, "; ".join(f"{name} is one file of slides, steps.{name}" for name in slides))
    add_input_options(parser)
    add_drawing_options(parser)


def run(options: Namespace) -> int:
    return say_folder(write_steps(options.target, options.out, format=options.format, **keywords(options)))
