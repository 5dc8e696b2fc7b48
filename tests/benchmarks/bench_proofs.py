"""The brake shoe's claims, and files of JGEX problems: python -m tests.benchmarks.bench_proofs [FILE...]

The baseline is the time to build the same figure without judging a claim.
"""

import sys
import time
from collections import Counter
from functools import partial
from pathlib import Path
from statistics import median

import geomkit
from geomkit.importers.jgex.building import build
from geomkit.importers.jgex.syntax import problems


def timed(make):
    """The CPU seconds to build, those to build and judge, and the verdicts."""
    start = time.process_time()
    claims = make().claims
    built = time.process_time() - start
    verdicts = [f"{each.verdict} ({each.scope})" for each in claims]
    return built, time.process_time() - start, verdicts


if __name__ == "__main__":
    built, total, verdicts = min(timed(geomkit.method("brake-shoe").sketch) for _ in range(5))
    print(f"brake shoe: built in {built:.2f} s, and judged by {total:.2f} s: {dict(Counter(verdicts))}")
    found = [each for name in sys.argv[1:] for each in problems(Path(name).read_bytes())]
    if found:
        built, totals, verdicts = zip(*(timed(partial(build, each)) for each in found), strict=True)
        print(
            f"{len(found)} problems: built in a median of {median(built) * 1000:.0f} ms, and judged by "
            f"{median(totals) * 1000:.0f} ms, at most {max(totals):.1f} s: "
            f"{dict(Counter(each[0] for each in verdicts))}"
        )
