"""geomkit prove"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path

from geomkit.cli.options import add_json_option
from geomkit.cli.terminal import print_json, say
from geomkit.publish.proving import Attempt, prove
from geomkit.record.wording import outcome


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="problems in the JGEX format")
    parser.add_argument("--problem", metavar="NAME", help="only this problem")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="draw other figures; default: 0")
    add_json_option(parser)


def run(options: Namespace) -> int:
    rows = []
    for attempt in prove(options.file, problem=options.problem, seed=options.seed):
        rows.append(attempt.as_data())
        if not options.json:
            print(f"{attempt.name}: {_verdict(attempt)}", flush=True)
    counts = Counter(row["verdict"] for row in rows)
    if options.json:
        print_json({"problems": rows})
    say(", ".join(f"{verdict}: {count}" for verdict, count in counts.most_common()))
    return 2 if counts["error"] else int(counts["refuted"] > 0)


def _verdict(attempt: Attempt) -> str:
    if attempt.goal is None:
        return f"error, {attempt.error}"
    words = outcome(attempt.goal).removesuffix(" for these values").replace("all values", "all positions")
    return words if attempt.goal.scope == "generic" else f"{words} in this figure"
