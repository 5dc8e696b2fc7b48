"""Finds the subcommands, runs one, and turns errors into exit statuses."""

import argparse
import errno
import os
import pkgutil
import signal
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from pathlib import Path

from geomkit.cli import commands
from geomkit.cli.options import add_drawing_options, add_input_options, drawing_options
from geomkit.cli.stopping import Stopped, stoppable
from geomkit.cli.terminal import prepare_streams, say
from geomkit.errors import GeomkitError, GeomkitWarning
from geomkit.formats.files import protecting
from geomkit.methods.method import Command, Method
from geomkit.methods.targets import Target, installed_methods

UNUSABLE_INPUT = 2
SIGNALLED = 128  # plus the signal's number, as shells have it


def main(arguments: Sequence[str] | None = None) -> int:
    """Exits 0 on success, 1 when a claim is refuted or a check fails, and 2 for input that can't be used."""
    prepare_streams()
    with stoppable():
        try:
            return _run(list(sys.argv[1:] if arguments is None else arguments))
        except KeyboardInterrupt as stop:
            with suppress(OSError):  # the terminal may be gone
                say("geomkit: interrupted")
            return SIGNALLED + int(stop.args[0] if isinstance(stop, Stopped) else signal.SIGINT)


def _run(arguments: list[str]) -> int:
    options = _parser(arguments).parse_args(arguments)
    try:
        with warnings.catch_warnings(), protecting(_sources(options)):
            warnings.simplefilter("ignore", GeomkitWarning)  # each command reports its sketch's warnings
            status: int = options.run(options)
        sys.stdout.flush()
    except GeomkitError as error:
        say(f"geomkit: {error}")
        return UNUSABLE_INPUT
    except BrokenPipeError:
        _drop_output()
        return 0
    except OSError as error:  # such as a full disk under standard output
        if sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename:  # a closed pipe
            _drop_output()
            return 0
        say(f"geomkit: Can't use {error.filename or 'the output'}: {(error.strerror or str(error)).lower()}.")
        try:
            sys.stdout.flush()
        except OSError:
            _drop_output()
        return UNUSABLE_INPUT
    return status


def _drop_output() -> None:
    """Or Python would try to write it again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _sources(options: argparse.Namespace) -> list[Path]:
    """The files that the command reads."""
    given = [getattr(options, name, None) for name in ("target", "file", "params", "style")]
    return [Path(each) for each in (*given, *getattr(options, "targets", ())) if isinstance(each, str | Path)]


def _parser(arguments: list[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="geomkit", description="Exact geometric constructions, checked and drawn step by step."
    )
    if "--version" in arguments or not arguments or arguments[0].startswith("-"):
        from importlib.metadata import version

        parser.add_argument("--version", action="version", version=f"geomkit {version('geomkit-sketch')}")
    modules = [each.name for each in pkgutil.iter_modules(commands.__path__)]
    wanted = [name for name in modules if [name.rstrip("_")] == arguments[:1]]
    found: list[Command] = [
        import_module(f"{commands.__name__}.{name}").COMMAND for name in wanted or modules
    ]
    if not wanted:
        brought = (
            _with_options(command, method) for method in installed_methods() for command in method.commands
        )
        found += {each.name: each for each in brought if all(each.name != own.name for own in found)}.values()
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in found:
        subparser = subparsers.add_parser(command.name, help=command.help, description=command.help)
        subparser.set_defaults(run=command.run)
        command.configure(subparser)
    return parser


def _with_options(command: Command, method: Method) -> Command:
    def configure(parser: argparse.ArgumentParser) -> None:
        command.configure(parser)
        if command.takes_inputs:
            add_input_options(parser, errata=False)
        if command.draws:
            add_drawing_options(parser)

    def run(options: argparse.Namespace) -> int:
        if command.takes_inputs:
            options.inputs = Target.of(method.name, options).values
        if command.draws:
            options.drawing = drawing_options(options)
        return command.run(options)

    return replace(command, configure=configure, run=run)
