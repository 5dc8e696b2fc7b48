"""Builds the parser, loading only what the given arguments need.

A top-level package may have `GEOMKIT_COMMANDS`: for each method under it that brings commands, their names
and lines of help. Its methods are then loaded only to run such a command.
"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from importlib import import_module
from pkgutil import resolve_name
from typing import TYPE_CHECKING

from geomkit.cli.commands import COMMANDS
from geomkit.cli.options import add_drawing_options, add_input_options, drawing_options, input_options
from geomkit.methods.registry import method_modules

if TYPE_CHECKING:
    from geomkit.methods.command import Command
    from geomkit.methods.method import Method


def parser_for(arguments: Sequence[str]) -> ArgumentParser:
    """What it parses has `run`, the function that carries out the command and gives the exit status."""
    parser = ArgumentParser(
        prog="geomkit", description="Exact geometric constructions, checked and drawn step by step."
    )
    first = arguments[0] if arguments else "--help"
    if "--version" in arguments or first.startswith("-"):
        from importlib.metadata import version

        parser.add_argument("--version", action="version", version=f"geomkit {version('geomkit-sketch')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    wanted = next((word for word in arguments if not word.startswith("-")), "")
    for name, (function, help) in COMMANDS.items():
        subparser = commands.add_parser(name, help=help, description=help)
        if name == wanted:
            resolve_name(f"geomkit.cli.commands.{function}")(subparser)
    if first not in COMMANDS:
        for name, (help, configure) in _brought(wanted).items():
            subparser = commands.add_parser(name, help=help, description=help)
            if configure and name == wanted:
                configure(subparser)
    return parser


def _brought(wanted: str) -> dict[str, tuple[str, Callable[[ArgumentParser], None] | None]]:
    """The methods' commands, each with its help and, if it had to be loaded, what adds its arguments."""
    found: dict[str, tuple[str, Callable[[ArgumentParser], None] | None]] = {}
    for name, module in method_modules().items():
        announced = _announced(name, module.partition(".")[0])
        if announced is None or wanted in announced:
            from geomkit.methods.targets import loaded_methods

            for method in loaded_methods([name]):
                for command in method.commands:
                    found[command.name] = command.help, partial(_configure, command, method)
        else:
            found |= {command: (help, None) for command, help in announced.items()}
    return {name: found[name] for name in found if name not in COMMANDS}  # geomkit's own can't be replaced


def _announced(method: str, package: str) -> Mapping[str, str] | None:
    try:
        commands: Mapping[str, str] = import_module(package).GEOMKIT_COMMANDS.get(method, {})
    except Exception:  # it announces nothing, or is broken, which loading the method will report
        return None
    return commands


def _configure(command: Command, method: Method, parser: ArgumentParser) -> None:
    def run(options: Namespace) -> int:
        from geomkit.methods.targets import Target

        if command.takes_inputs:
            options.inputs = Target.of(method, **input_options(options)).values
        if command.draws:
            options.drawing = drawing_options(options, drawing)
        return command.run(options)

    parser.set_defaults(run=run)
    command.configure(parser)
    if command.takes_inputs:
        add_input_options(parser, errata=False)
    drawing = add_drawing_options(parser) if command.draws else []
