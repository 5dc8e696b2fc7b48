"""geomkit verify"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from typing import Any

from geomkit.cli.options import add_json_option
from geomkit.cli.terminal import print_json, print_table, say
from geomkit.methods.verification import verify
from geomkit.text.numbers import significant

_SUMMARY = {
    "cells": "numbers",
    "agrees": "agree",
    "independent": "independent",
    "calibrated": "calibrated",
    "echo": "echoes",
    "misprint": "misprints",
    "unexplained": "unexplained",
}
# Each kind of erratum: its name in the summary, its heading, and what our version is called.
_KINDS = {
    "misprint": ("misprints", "Misprints, which the paper's own text shows", "correct"),
    "approximation": ("approximations", "Approximations that the paper chooses, and we do without", "ours"),
    "reading": ("our readings", "Our readings, where the text allows more than one", "we read"),
}


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("methods", nargs="*", metavar="METHOD", help="by default, all of them")
    add_json_option(parser)
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    document = verify(options.methods or None)
    if options.json:
        print_json(document)
    else:
        for method in document["methods"]:
            print(f"{method['name']}\n{method['source']}\n")
            if method["about_printed"]:
                print(method["about_printed"], end="\n\n")
            _print_cells([cell for cell in document["cells"] if cell["method"] == method["name"]])
            _print_errata([erratum for erratum in document["errata"] if erratum["method"] == method["name"]])
        _print_summary(document["methods"])
        _print_kinds(document["errata"])
    surprises = [cell for cell in document["cells"] if cell["status"] != cell["documented"]]
    for cell in surprises:
        say(
            f"failed: {cell['method']}, {_place(cell)}: printed {cell['printed_text']}, recomputed "
            f"{_shown(cell['recomputed'])}. The outcome is “{cell['status']}”, but “{cell['documented']}” "
            "is documented."
        )
    return int(bool(surprises))


def _print_cells(cells: list[dict[str, Any]]) -> None:
    if not cells:
        print("The paper prints no number that can be recomputed.\n")
    values = ["recomputed", *(["corrected"] if any(cell["corrected"] is not None for cell in cells) else [])]
    rows = [
        (
            _place(cell),
            cell["printed_text"],
            *(_shown(cell[key]) for key in values),
            ", ".join([cell["status"], *(key for key in ("calibrated", "echo") if cell[key])]),
            cell["note"],
        )
        for cell in cells
    ]
    # Our formula may replace an approximation or another reading, so its value isn't headed "corrected".
    header = ("place", "printed", *("recomputed", "by our formula")[: len(values)], "status", "note")
    print_table("Printed numbers", header, rows, right=range(1, 2 + len(values)))


def _print_errata(errata: list[dict[str, Any]]) -> None:
    for kind, (_, heading, ours) in _KINDS.items():
        if found := [erratum for erratum in errata if erratum["kind"] == kind]:
            print(heading, end="\n\n")
        for erratum in found:
            print(erratum["place"] + (f"  (--as-printed {erratum['id']})" if erratum["runnable"] else ""))
            for lead, key in (("printed", "printed"), (ours, "correct"), ("evidence", "evidence")):
                if erratum[key]:
                    print(f"  {lead:<9} {erratum[key]}")
            print()


def _print_kinds(errata: list[dict[str, Any]]) -> None:
    counts = Counter((erratum["method"], erratum["kind"]) for erratum in errata)
    methods = dict.fromkeys(name for name, _ in counts)
    rows = [(name, *(str(counts[name, kind]) for kind in _KINDS)) for name in methods]
    header = ("method", *(plural for plural, _, _ in _KINDS.values()))
    print_table("Where we depart from the print", header, rows, right=range(1, len(header)))


def _print_summary(methods: list[dict[str, Any]]) -> None:
    rows = [
        (method["name"], part, *(str(method[part][key]) for key in _SUMMARY))
        for method in methods
        for part in ("tables", "text")
        if method[part]["cells"]
    ]
    print_table("Summary", ("method", "in", *_SUMMARY.values()), rows, right=range(2, 2 + len(_SUMMARY)))
    if rows:
        print(
            "Of those that agree, a calibrated number was used to infer an input, and an echo repeats one.\n"
            "Only the independent ones are a check.\n"
        )


def _place(cell: dict[str, Any]) -> str:
    table = f"Table {cell['table']}" if cell["table"][:1].isdigit() else cell["table"]
    return ", ".join(filter(None, (table, cell["row"], cell["column"])))


def _shown(value: float | None) -> str:
    return "–" if value is None else significant(value)
