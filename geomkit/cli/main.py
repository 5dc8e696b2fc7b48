"""Finds the subcommands, runs one, and turns errors into exit statuses."""

import argparse
import os
import pkgutil
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module

from geomkit.cli import commands
from geomkit.cli.targets import installed_methods
from geomkit.cli.terminal import say
from geomkit.errors import GeomkitError, GeomkitWarning
from geomkit.methods.method import Command

UNUSABLE_INPUT = 2
INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Exits 0 on success, 1 when a claim is refuted or a check fails, and 2 for input that can't be used."""
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")  # a terminal may lack ′ and φ
    options = _parser(arguments).parse_args(arguments)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", GeomkitWarning)  # each command reports its sketch's warnings
            status: int = options.run(options)
        sys.stdout.flush()
    except GeomkitError as error:
        say(f"geomkit: {error}")
        return UNUSABLE_INPUT
    except KeyboardInterrupt:
        say("geomkit: interrupted")
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status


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
        brought = (command for method in installed_methods() for command in method.commands)
        found += {each.name: each for each in brought if all(each.name != own.name for own in found)}.values()
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in found:
        subparser = subparsers.add_parser(command.name, help=command.help, description=command.help)
        subparser.set_defaults(run=command.run)
        command.configure(subparser)
    return parser
