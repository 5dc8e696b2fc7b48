"""The command that writes a report again."""

import os
import shlex
from dataclasses import replace
from typing import Final

from geomkit.api.options import SaveOptions, names_in
from geomkit.errors import GeomkitError
from geomkit.lesson.origin import as_typed
from geomkit.methods.method import method
from geomkit.methods.targets import Target
from geomkit.publish.report.solution import is_main

_REPEATED: Final = ("drop", "keep")


def version() -> str:
    from importlib import metadata

    return metadata.version("geomkit-sketch")


def command_for(target: Target, options: SaveOptions, suffix: str | None) -> str | None:
    """With no `suffix`, it prints the data. None for an object that no command can name.

    The file always has the same name in it, so that a report doesn't depend on where it was written.
    """
    if target.given is not None and not _is_installed(target):
        return None
    text = target.method.name if target.method and is_main(target) else target.text
    words = ["geomkit", "report", f"./{text}" if text.startswith("-") else text]
    if not target.places.keys() <= target.inputs.keys():  # the file also serves other methods
        target = replace(target, params=None, places={})
    settings: list[tuple[str, object]] = [
        ("problem", target.problem),
        ("preset", target.preset),
        ("params", target.params),
        *(("set", setting) for setting in _settings(target)),
        ("as-printed", target.as_printed),
        *((name, value) for name, value in options.items() if name not in _REPEATED),
        *((name, part) for name in _REPEATED for part in names_in(options, name)),
    ]
    for name, value in settings:
        if name in ("mono", "bare"):
            words += [f"--{name}"] if value else []
        elif value is not None and value != "":
            text = os.fspath(value) if isinstance(value, os.PathLike) else as_typed(value)
            words += [f"--{name}={text}"] if text.startswith("-") else [f"--{name}", text]
    return shlex.join([*words, *(["--out", f"report{suffix}"] if suffix else ["--json"])])


def _settings(target: Target) -> list[str]:
    """In Python, a free point can be given as a pair."""
    found = []
    for name, value in target.inputs.items():
        if isinstance(value, tuple | list):
            found += [f"{name}.{axis}={as_typed(part)}" for axis, part in zip("xy", value, strict=False)]
        elif value is not None and name not in target.places:
            found.append(f"{name}={as_typed(value)}")
    return found


def _is_installed(target: Target) -> bool:
    try:
        return target.method is not None and method(target.method.name) is target.method
    except GeomkitError:
        return False
