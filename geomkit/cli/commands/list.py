"""geomkit list"""

import sys
from argparse import ArgumentParser, Namespace

from geomkit.cli.options import add_json_option
from geomkit.cli.terminal import print_json, print_table
from geomkit.errors import InputError
from geomkit.methods.inputs import Input
from geomkit.methods.listing import allowed_values, description, template
from geomkit.methods.method import Figure, Method, method
from geomkit.methods.targets import installed_methods


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("method", nargs="?", metavar="METHOD", help="show this method's inputs")
    help = "print a TOML file for --params to start from"
    parser.add_argument("--template", action="store_true", help=help)
    add_json_option(parser)
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    if options.template and (options.json or not options.method):
        raise InputError("--template takes a method, and no --json: geomkit list METHOD --template")
    methods = [method(options.method)] if options.method else installed_methods()
    if options.template:
        if hasattr(sys.stdout, "reconfigure"):
            sys.stdout.reconfigure(encoding="utf-8")  # TOML is, whatever the terminal's encoding
        print(template(methods[0]))
    elif options.json:
        print_json({"methods": list(map(description, methods))})
    elif options.method:
        _print_method(methods[0])
    else:
        rows = [
            (found.name, found.title, " ".join(figure.name for figure in found.figures)) for found in methods
        ]
        print_table("Methods", ("name", "title", "figures"), rows)
    return 0


def _print_method(found: Method) -> None:
    print(f"{found.name}: {found.title}\n{found.source}\n")
    header = ("name", "unit", "default", "range", "standing", "meaning")
    print_table("Inputs", header, map(_input_row, found.inputs), right=[2])
    figures = [(figure.name, _shows(figure)) for figure in found.figures]
    figures += [(name, f"Not drawn. {why}") for name, why in found.missing.items()]
    print_table("Figures", ("name", "shows"), figures)
    errata = [
        (erratum.id, erratum.kind, f"{erratum.place}: {erratum.printed}")
        for erratum in found.errata
        if erratum.runnable
    ]
    print_table("Where --as-printed can follow the print", ("id", "kind", "as printed"), errata)
    for kind, names in (("Presets", found.presets), ("Styles", found.styles)):
        if names:
            print(f"{kind}: {', '.join(names)}")


def _shows(figure: Figure) -> str:
    return f"{figure.caption} (always with the preset {figure.preset})" if figure.preset else figure.caption


def _input_row(declared: Input) -> tuple[str, ...]:
    unset = "follows" if declared.follows else "not set"
    default = unset if declared.default is None else str(declared.default).lower()
    return declared.name, declared.unit, default, allowed_values(declared), declared.standing, declared.about
