"""geomkit prove"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from geomkit.cli.options import add_json_option
from geomkit.cli.terminal import print_json, say
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import nearest_float
from geomkit.formats import limits
from geomkit.methods.method import Command
from geomkit.record.wording import outcome

if TYPE_CHECKING:
    from geomkit.importers.jgex.syntax import Problem


def _configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="problems in the JGEX format")
    parser.add_argument("--problem", metavar="NAME", help="only this problem")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="draw other figures; default: 0")
    add_json_option(parser)


def _run(options: Namespace) -> int:
    from geomkit.importers.jgex.syntax import chosen, problems

    try:
        found = problems(limits.read_bytes(options.file))
        found = found if options.problem is None else [chosen(found, options.problem)]
    except GeomkitError as error:
        raise InputError(f"Can't open {options.file}. {error}") from None
    rows = []
    for problem in found:
        row, words = _verdict(problem, options.seed)
        rows.append({"name": problem.name, **row})
        if not options.json:
            print(f"{problem.name}: {words}", flush=True)
    counts = Counter(row["verdict"] for row in rows)
    if options.json:
        print_json({"problems": rows})
    say(", ".join(f"{verdict}: {count}" for verdict, count in counts.most_common()))
    return 2 if counts["error"] else int(counts["refuted"] > 0)


def _verdict(problem: "Problem", seed: int) -> tuple[dict[str, object], str]:
    from geomkit.importers.jgex.building import build

    try:
        claims = build(problem, seed=seed).claims
        if not claims or claims[0].verdict is None:
            raise InputError("It has no goal: write one after a '?'.")
    except GeomkitError as error:
        message = f"line {problem.line}: {error}"
        return {"verdict": "error", "scope": None, "message": message}, f"error, {message}"
    claim = claims[0]
    row: dict[str, object] = {"verdict": claim.verdict, "scope": claim.scope, "goal": claim.text}
    if claim.verdict == "agrees":
        row["digits"] = claim.digits
    elif claim.miss is not None:
        row["miss"] = nearest_float(claim.miss)
    words = outcome(claim).removesuffix(" for these values").replace("all values", "all positions")
    return row, words if claim.scope == "generic" else f"{words} in this figure"


COMMAND = Command("prove", help="a verdict for each problem in a JGEX file", configure=_configure, run=_run)
