"""geomkit list"""

import json
import re
import sys
import textwrap
from argparse import ArgumentParser, Namespace
from typing import Any

from geomkit import exact
from geomkit.cli.options import add_json_option
from geomkit.cli.terminal import print_json, print_table
from geomkit.errors import InputError
from geomkit.exact import number
from geomkit.methods.inputs import Input
from geomkit.methods.method import Command, Method
from geomkit.methods.registry import method
from geomkit.methods.report import plain_value
from geomkit.methods.targets import installed_methods
from geomkit.record.parameters import checked_bounds, range_wording


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("method", nargs="?", metavar="METHOD", help="show this method's inputs")
    parser.add_argument(
        "--template", action="store_true", help="print a TOML file for --params to start from"
    )
    add_json_option(parser)


def _run(options: Namespace) -> int:
    if options.template and (options.json or not options.method):
        raise InputError("--template takes a method, and no --json: geomkit list METHOD --template")
    methods = [method(options.method)] if options.method else installed_methods()
    if options.template:
        _print_template(methods[0])
    elif options.json:
        print_json({"methods": [_document(each) for each in methods]})
    elif options.method:
        _print_method(methods[0])
    else:
        rows = [(each.name, each.title, " ".join(figure.name for figure in each.figures)) for each in methods]
        print_table("Methods", ("name", "title", "figures"), rows)
    return 0


def _document(found: Method) -> dict[str, Any]:
    defaults = found.values()
    return {
        "name": found.name,
        "title": found.title,
        "source": found.source,
        "figures": [each.name for each in found.figures],
        "main_figure": found.main_figure,
        "missing_figures": dict(found.missing),
        "presets": list(found.presets),
        "styles": list(found.styles),
        "as_printed": [each.id for each in found.errata if each.runnable],
        "inputs": [
            {
                "name": each.name,
                "unit": each.unit,
                "default": plain_value(defaults[each.name]),
                "range": [plain_value(end) for end in checked_bounds(each.name, each.range)],
                "exclusive": each.exclusive,
                "choices": list(each.choices),
                "standing": each.standing,
                "about": each.about,
            }
            for each in found.inputs
        ],
    }


def _print_method(found: Method) -> None:
    print(f"{found.name}: {found.title}\n{found.source}\n")
    rows = [
        (each.name, each.unit, _default(each), _range(each), each.standing, each.about)
        for each in found.inputs
    ]
    print_table("Inputs", ("name", "unit", "default", "range", "standing", "meaning"), rows, right=[2])
    figures = [(each.name, each.caption) for each in found.figures] + [
        (name, f"Not drawn. {why}") for name, why in found.missing.items()
    ]
    print_table("Figures", ("name", "shows"), figures)
    errata = [(each.id, f"{each.place}: {each.printed}") for each in found.errata if each.runnable]
    print_table("Errata that --as-printed can follow", ("id", "as printed"), errata)
    for kind, names in (("Presets", found.presets), ("Styles", found.styles)):
        if names:
            print(f"{kind}: {', '.join(names)}")


def _print_template(found: Method) -> None:
    lines = _comment(f"{found.name}: {found.title}")
    lines += _comment(f"Change what you need, and run: geomkit run {found.name} --params FILE.toml")
    lines += _comment(
        'A plain number is in the unit shown. Put one with a unit of its own in quotes: "17 kN".'
    )
    lines += _comment(
        "Delete what you don't know: it keeps its default, and captions go on calling it assumed."
    )
    for each in found.inputs:
        facts = [each.unit, _range(each), f"default {each.standing}" * (each.standing != "option")]
        about = ": ".join(filter(None, [each.symbol, each.about]))
        lines += ["", *_comment(f"{about} ({'; '.join(filter(None, facts))})".strip())]
        name = each.name if re.fullmatch(r"[A-Za-z0-9_-]+", each.name) else json.dumps(each.name)
        lines.append(f"# {name} =" if each.default is None else f"{name} = {_toml_value(each.default)}")
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")  # TOML is, whatever the terminal's encoding
    print("\n".join(lines))


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, 100, initial_indent="# ", subsequent_indent="# ", break_on_hyphens=False)


def _toml_value(default: object) -> str:
    if isinstance(default, bool | int | float | str):
        return json.dumps(default)
    exactly = number(default)
    return json.dumps(str(exactly) if exact.is_fraction(exactly) else plain_value(exactly))


def _default(declared: Input) -> str:
    if declared.default is None:
        return "follows" if declared.follows else "not set"
    return str(declared.default).lower()


def _range(declared: Input) -> str:
    if isinstance(declared.default, bool):
        return "true, false"
    return ", ".join(declared.choices) or range_wording(
        checked_bounds(declared.name, declared.range), declared.exclusive
    )


COMMAND = Command(
    "list", help="the methods and their figures, or one method's inputs", configure=_configure, run=_run
)
