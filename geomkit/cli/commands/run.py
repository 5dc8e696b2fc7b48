"""geomkit run"""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import redirect_stdout
from dataclasses import replace
from typing import Any

from geomkit.cli.options import TARGET_HELP, add_input_options, add_json_option
from geomkit.cli.terminal import print_json, print_table, say
from geomkit.methods.method import Command
from geomkit.methods.report import report
from geomkit.methods.targets import Target
from geomkit.record.wording import outcome


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("target", metavar="TARGET", help=TARGET_HELP)
    add_json_option(parser)
    add_input_options(parser)


def _run(options: Namespace) -> int:
    target = Target.of(options.target, options)
    with redirect_stdout(sys.stderr):  # a user's solver runs only now, and may print
        document = _document(target)
    if options.json:
        print_json(document)
    else:
        _print(target, document)
    return int(any(claim["verdict"] == "refuted" for claim in document["claims"]))


def _document(target: Target) -> dict[str, Any]:
    document = report(target.sketch, target.values)
    if target.as_printed:
        document["as_printed"] = target.as_printed
        document["corrected_results"] = report(replace(target, as_printed=None).sketch)["results"]
    if solutions := target.sketch.solutions:
        keys = ("freedom", "movable", "numerical", "redundant")
        document["constraints"] = [{key: getattr(each, key) for key in keys} for each in solutions]
    return document


def _print(target: Target, document: dict[str, Any]) -> None:
    print(target.sketch.title, end="\n\n")
    for solution in target.sketch.solutions:
        print(solution, end="\n\n")
    print_table(
        "Points",
        ("name", "x", "y"),
        [(name, *map(_shown, xy)) for name, xy in document["points"].items()],
        right=[1, 2],
    )
    columns = {"value": document["results"]}
    if target.as_printed:
        columns = {"as printed": document["results"], "corrected": document["corrected_results"]}
    rows = [
        (name, *(_shown(each.get(name)) for each in columns.values()), unit)
        for name, unit in document["units"].items()
    ]
    print_table("Results", ("name", *columns, "unit"), rows, right=range(1, 1 + len(columns)))
    print_table(
        "Claims",
        ("step", "claim", "verdict"),
        [(str(each.step or ""), each.text, outcome(each)) for each in target.sketch.claims],
        right=[0],
    )
    rows = [
        (str(each["step"] or ""), each["text"], _shown(each["miss"]), each["unit"])
        for each in document["approximations"]
    ]
    print_table("Approximations", ("step", "the method assumes", "miss", "unit"), rows, right=[0, 2])
    for warning in document["warnings"]:
        say(f"warning: {warning}")


def _shown(value: float | list[float] | None) -> str:
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    if value is None:
        return "none"
    return f"{value:.6f}" if not value or 1e-3 <= abs(value) < 1e9 else f"{value:.6e}"


COMMAND = Command("run", help="points, results and claims", configure=_configure, run=_run)
