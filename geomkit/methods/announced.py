"""The commands that methods bring, found without loading the methods where a package allows it.

A top-level package may have `GEOMKIT_COMMANDS`: for each method under it that brings commands, their names
and lines of help. `geomkit --help` then takes the package's word, and imports none of its methods.
"""

from collections.abc import Mapping
from importlib import import_module

from geomkit.methods.registry import method_modules


def announced_commands() -> dict[str, Mapping[str, str] | None]:
    """For each installed method, its commands with their help. None if it must be loaded to tell."""
    return {name: _announced(name, module.partition(".")[0]) for name, module in method_modules().items()}


def _announced(method: str, package: str) -> Mapping[str, str] | None:
    try:
        commands: Mapping[str, str] = import_module(package).GEOMKIT_COMMANDS.get(method, {})
    except Exception:  # it announces nothing, or is broken, which loading the method will report
        return None
    return commands
