"""A subcommand of `geomkit`. This module stays light, since `geomkit --help` loads it."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass


@dataclass(frozen=True)
class Command:
    """A subcommand that a method brings to the command line.

    `configure` adds its arguments to the parser, and `run` returns the exit status. One that `takes_inputs`
    has --preset, --params and --set, and finds the method's `Inputs` in `options.inputs`. One that `draws`
    has --width and the like, and finds the options of `Plate.save` in `options.drawing`.

    >>> from geomkit import Command
    >>> def run(options):
    ...     print(options.inputs["radius"])
    ...     return 0
    >>> command = Command("radius", help="print R", configure=lambda parser: None, run=run, takes_inputs=True)
    >>> command.name
    'radius'
    """

    name: str
    _: KW_ONLY
    help: str
    configure: Callable[[ArgumentParser], None]
    run: Callable[[Namespace], int]
    takes_inputs: bool = False
    draws: bool = False
