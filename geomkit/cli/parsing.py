"""Builds the parser, loading only what the given arguments need."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping, Sequence
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from geomkit.cli.commands import HELP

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

    def add(name: str, help: str) -> ArgumentParser:
        return commands.add_parser(name, help=help, description=help)

    if first in ("-h", "--help", "--version"):  # no command will run
        for name, help in _listing().items():
            add(name, help)
        return parser
    for name in [first] if first in HELP else HELP:
        module = import_module(f"geomkit.cli.commands.{name}")
        subparser = add(name, HELP[name])
        subparser.set_defaults(run=module.run)
        module.configure(subparser)
    if first not in HELP:
        for command, method in _brought().values():
            _configure(add(command.name, command.help), command, method)
    return parser


def _listing() -> dict[str, str]:
    """Every command's line of help. A method can't replace one of geomkit's own."""
    from geomkit.methods.announced import announced_commands

    brought: dict[str, str] = {}
    for method, announced in announced_commands().items():
        brought |= _loaded_help(method) if announced is None else announced
    return HELP | {name: help for name, help in brought.items() if name not in HELP}


def _loaded_help(method: str) -> Mapping[str, str]:
    return {name: command.help for name, (command, _) in _brought([method]).items()}


def _brought(names: Sequence[str] | None = None) -> dict[str, tuple[Command, Method]]:
    from geomkit.methods.targets import installed_methods

    pairs = ((command, method) for method in installed_methods(names) for command in method.commands)
    return {command.name: (command, method) for command, method in pairs if command.name not in HELP}


def _configure(parser: ArgumentParser, command: Command, method: Method) -> None:
    from geomkit.cli.options import add_drawing_options, add_input_options

    parser.set_defaults(run=partial(_run, command, method))
    command.configure(parser)
    if command.takes_inputs:
        add_input_options(parser, errata=False)
    if command.draws:
        add_drawing_options(parser)


def _run(command: Command, method: Method, options: Namespace) -> int:
    from geomkit.cli.options import drawing_options, input_options
    from geomkit.methods.targets import Target

    if command.takes_inputs:
        options.inputs = Target.of(method, **input_options(options)).values
    if command.draws:
        options.drawing = drawing_options(options)
    return command.run(options)
