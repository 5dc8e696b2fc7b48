"""geomkit list"""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import redirect_stdout

from geomkit.cli.options import add_json_option, add_language_option
from geomkit.cli.terminal import print_json, print_table
from geomkit.errors import InputError
from geomkit.methods.inputs import Input
from geomkit.methods.listing import allowed_values, description, template
from geomkit.methods.method import Figure, Method, listed_inputs, method
from geomkit.methods.targets import installed_methods


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("method", nargs="?", metavar="METHOD", help="show this method's inputs")
    help = "print a TOML file for --params to start from"
    parser.add_argument("--template", action="store_true", help=help)
    help = "print a gettext catalogue of all its text, to translate. METHOD may then be any target"
    parser.add_argument("--strings", action="store_true", help=help)
    add_language_option(parser)
    parser.add_argument("--problem", metavar="NAME", help="with --strings, which problem of a JGEX file")
    add_json_option(parser)
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    if options.strings or options.lang or options.problem:
        return _print_strings(options)
    if options.template and (options.json or not options.method):
        raise InputError("--template takes a method, and no --json: geomkit list METHOD --template")
    methods = [method(options.method)] if options.method else installed_methods()
    if options.template:
        _print_file(template(methods[0]))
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


def _print_strings(options: Namespace) -> int:
    from geomkit.publish.strings import strings

    if not (options.strings and options.method) or options.json or options.template:
        raise InputError("A catalogue is asked for as: geomkit list TARGET --strings [--lang uk]")
    with redirect_stdout(sys.stderr):  # a user's script may print
        catalogue = strings(options.method, lang=options.lang, problem=options.problem)
    _print_file(catalogue)
    return 0


def _print_file(text: str) -> None:
    """In UTF-8, whatever the terminal's encoding."""
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
    print(text)


def _print_method(found: Method) -> None:
    print(f"{found.name}: {found.title}\n{found.source}\n")
    header = ("name", "unit", "default", "range", "standing", "meaning")
    print_table("Inputs", header, map(_input_row, listed_inputs(found)), right=[2])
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
