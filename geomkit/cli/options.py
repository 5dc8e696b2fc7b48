"""Options that several commands share."""

from argparse import Action, ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from geomkit.errors import InputError

TARGET_HELP = (
    "a method, METHOD/FIGURE, a Python file that leaves a Sketch in `sketch`, or a saved or imported file"
)

_OF_A_PLATE: dict[str, dict[str, Any]] = {
    "width": {"metavar": "170mm", "help": "the plate's width"},
    "height": {"metavar": "230mm", "help": "the most that the plate may take"},
    "bare": {"action": "store_true", "help": "no caption on the plate"},
    "drop": {"action": "append", "metavar": "NAME", "help": "leave out a panel or a detail; may be repeated"},
    "keep": {"action": "append", "metavar": "NAME", "help": "never leave this one out; may be repeated"},
    "text": {"metavar": "live", "help": "SVG text that can be edited (default: outlines)"},
    "dpi": {"type": int, "metavar": "600", "help": "the resolution of PNG and TIFF"},
}
_OF_ANY_DRAWING: dict[str, dict[str, Any]] = {
    "lettering": {"metavar": "2.5mm", "help": "the height of capitals"},
    "mono": {"action": "store_true", "help": "black and white"},
    "style": {"metavar": "FILE.toml", "help": "a style file, or the name of one that the method ships"},
    "lang": {"metavar": "uk", "help": "a language, or the path of a gettext catalogue"},
    "digits": {"type": int, "metavar": "4", "help": "significant digits of the values shown"},
    "dimensions": {"metavar": "iso", "help": "as in ISO 129: 120, R8, Ø12 (default: plain)"},
}


class _Once(Action):
    """A second file would silently take the place of the first."""

    def __call__(
        self, parser: ArgumentParser, options: Namespace, value: object, flag: str | None = None
    ) -> None:
        if getattr(options, self.dest) is not None:
            parser.error(f"{flag} can be given only once")
        setattr(options, self.dest, value)


def add_target(parser: ArgumentParser) -> None:
    parser.add_argument("target", metavar="TARGET", help=TARGET_HELP)


def add_input_options(parser: ArgumentParser, *, errata: bool = True) -> None:
    group = parser.add_argument_group("inputs")
    group.add_argument("--preset", metavar="NAME", help="start from one of the method's presets")
    help = "inputs from a TOML, JSON, CSV or .xlsx file"
    group.add_argument("--params", type=Path, action=_Once, metavar="FILE", help=help)
    help = "set one input; may be repeated"
    group.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help=help)
    group.add_argument("--problem", metavar="NAME", help="which problem of a JGEX file")
    parser.set_defaults(as_printed=None)
    if errata:
        group.add_argument(
            "--as-printed", metavar="ID", help="follow the print at one place where we depart from it"
        )


def add_drawing_options(parser: ArgumentParser, *, plate: bool = True) -> list[str]:
    """Gives the names of those that it adds. One that a method's command has for itself stays its own."""
    taken = {name for action in parser._actions for name in (action.dest, *action.option_strings)}
    offered = (_OF_A_PLATE if plate else {}) | _OF_ANY_DRAWING
    names = [name for name in offered if not {name, f"--{name}"} & taken]
    group = parser.add_argument_group("drawing")
    for name in names:
        group.add_argument(f"--{name}", **offered[name])
    return names


def add_language_option(parser: ArgumentParser) -> None:
    parser.add_argument("--lang", **_OF_ANY_DRAWING["lang"])


def add_json_option(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON document and nothing else")


def input_options(options: Namespace) -> dict[str, Any]:
    """What `add_input_options` added, as keywords. The values of --set are still text."""
    inputs: dict[str, str] = {}
    for setting in options.set:
        name, equals, value = (part.strip() for part in setting.partition("="))
        if not (name and equals and value):
            raise InputError(f"--set takes NAME=VALUE, not {setting!r}.")
        if name in inputs:
            raise InputError(f"--set gives {name} twice.")
        inputs[name] = value
    others = {name: getattr(options, name) for name in ("preset", "params", "problem", "as_printed")}
    return {"inputs": inputs, **others}


def drawing_options(options: Namespace, names: Iterable[str]) -> dict[str, Any]:
    """What `add_drawing_options` added, as keywords."""
    given = {name: getattr(options, name) for name in names}
    return {name: value for name, value in given.items() if value is not None or name == "style"}


def keywords(options: Namespace) -> dict[str, Any]:
    """Every option, as a publishing function takes it. One that wasn't given takes the function's default."""
    given = {name: value for name, value in vars(options).items() if value not in (None, [])}
    return {name: given[name] for name in given if name not in ("run", "set")} | input_options(options)
