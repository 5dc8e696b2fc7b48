"""geomkit prove"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from geomkit.cli.options import add_json_option
from geomkit.cli.terminal import print_json, say
from geomkit.publish.proving import attempts
from geomkit.record.items import Claim
from geomkit.record.wording import outcome


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="problems in the JGEX format")
    parser.add_argument("--problem", metavar="NAME", help="only this problem")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="draw other figures; default: 0")
    add_json_option(parser)
    parser.set_defaults(run=_run)


def _run(options: Namespace) -> int:
    rows = []
    for row, goal in attempts(options.file, options.problem, options.seed):
        rows.append(row)
        if not options.json:
            verdict = _verdict(goal) if goal is not None else f"error, {row['message']}"
            print(f"{row['name']}: {verdict}", flush=True)
    counts = Counter(row["verdict"] for row in rows)
    if options.json:
        print_json({"problems": rows})
    say(", ".join(f"{verdict}: {count}" for verdict, count in counts.most_common()))
    return 2 if counts["error"] else int(counts["refuted"] > 0)


def _verdict(goal: Claim) -> str:
    words = outcome(goal).removesuffix(" for these values").replace("all values", "all positions")
    return words if goal.scope == "generic" else f"{words} in this figure"
