"""geomkit run"""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Sequence
from contextlib import redirect_stdout
from typing import Any

from geomkit.cli.options import add_input_options, add_json_option, add_target, input_options
from geomkit.cli.terminal import print_json, print_table, say
from geomkit.methods.errata import wording_of
from geomkit.methods.report import target_report
from geomkit.methods.targets import Target
from geomkit.record.items import Claim
from geomkit.record.wording import outcome
from geomkit.text.numbers import several, tabulated
from geomkit.text.spans import printable


def configure(parser: ArgumentParser) -> None:
    add_target(parser)
    add_json_option(parser)
    add_input_options(parser)
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    target = Target.of(options.target, **input_options(options))
    with redirect_stdout(sys.stderr):  # a user's solver runs only now, and may print
        document = target_report(target)
    if options.json:
        print_json(document)
    else:
        _print(target, document)
    return int(any(claim["verdict"] == "refuted" for claim in document["claims"]))


def _print(target: Target, document: dict[str, Any]) -> None:
    sketch = target.sketch
    for paragraph in (sketch.title, *sketch.solutions):
        print(paragraph, end="\n\n")
    keys = [name for name in target.method.key_results if name in document["units"]] if target.method else []
    _print_results("Key results", keys, target, document)
    _print_steps(document["steps"])
    rows = [(name, *map(_shown, xy)) for name, xy in document["points"].items()]
    print_table("Points", ("name", "x", "y"), rows, right=[1, 2])
    _print_results("Results", document["units"], target, document)
    _print_claims(sketch.claims)
    rows = [
        (str(assumed["step"] or ""), assumed["text"], _shown(assumed["miss"]), assumed["unit"])
        for assumed in document["approximations"]
    ]
    print_table("Approximations", ("step", "the method assumes", "miss", "unit"), rows, right=[0, 2])
    for warning in document["warnings"]:
        say(f"warning: {warning}")


def _print_results(title: str, names: Iterable[str], target: Target, document: dict[str, Any]) -> None:
    columns = {"value": document["results"]}
    if target.erratum:
        ours = wording_of(target.erratum).column()
        columns = {"as printed": document["results"], ours: document["corrected_results"]}
    rows = [
        (name, *(_shown(results.get(name)) for results in columns.values()), document["units"][name])
        for name in names
    ]
    print_table(title, ("name", *columns, "unit"), rows, right=range(1, 1 + len(columns)))


def _print_steps(steps: list[dict[str, Any]]) -> None:
    """Only if some have a reason or a citation: the captions alone need the drawing."""
    if not any(step["why"] or step["cites"] for step in steps):
        return
    print("Steps")
    for step in steps:
        print(f"{step['number']:>3}. {printable(step['caption'])}")
        for heading, key in (("Why", "why"), ("Source", "cites")):
            if step[key]:
                print(f"     {heading}: {printable(step[key])}")
    print()


def _print_claims(claims: Sequence[Claim]) -> None:
    def verdict(claim: Claim) -> str:
        return f"by construction ({outcome(claim)})" if claim.by_construction else outcome(claim)

    rows = [(str(claim.step or ""), claim.text, verdict(claim)) for claim in claims]
    print_table("Claims", ("step", "claim", "verdict"), rows, right=[0])
    if restated := sum(claim.by_construction for claim in claims):
        findings = sum(claim.verdict is not None for claim in claims) - restated
        print(f"Findings: {findings}. By construction, only restating how something was made: {restated}.\n")


def _shown(value: float | str | list[float] | None) -> str:
    if isinstance(value, str):  # beyond the range of floats
        return value
    if isinstance(value, list):
        return several(map(_shown, value))
    return "none" if value is None else tabulated(value)
