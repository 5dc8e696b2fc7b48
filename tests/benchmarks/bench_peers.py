"""geomkit beside the exact peers and plain floats.

    python -m tests.benchmarks.bench_peers [--limit 20] [CASE... | chains]

Each run has a process of its own, so that no cache outlives it and a CPU limit can stop it. POSIX only.
"""

import argparse
import gc
import multiprocessing
import resource
import time
from functools import partial

from tests.benchmarks.peer_cases import questions, walk
from tests.benchmarks.peer_kits import (
    Calcium,
    Constructible,
    Core,
    Floats,
    Geomkit,
    Qqbar,
    Sympy,
    sketched_chain,
)

CASES = [
    "a",
    "a-rat",
    "b",
    "e",
    "f",
    "c-5",
    "c-200",
    "d-5",
    "d-200",
    "back-5",
    "back-50",
    "turn-5",
    "turn-100",
]
PEERS = {"sympy": Sympy, "constructible": Constructible, "Calcium": Calcium, "qqbar": Qqbar, "CORE": Core}
TIMED_OUT = "timed out"
REPEATS = 5  # of a run under a second, of which the least counts


def isolated(work, limit, warm_up):
    """The CPU seconds that it took, a remark or None, and its peak memory in MB."""
    receiver, sender = multiprocessing.Pipe(duplex=False)

    def run():
        resource.setrlimit(resource.RLIMIT_CPU, (limit, limit))
        gc.freeze()  # or a collection would pay for the other contenders' modules
        warm_up()
        start = time.thread_time()
        try:
            remark = work()
        except NotImplementedError:
            remark = "can't"
        except Exception as error:
            remark = type(error).__name__
        seconds = time.thread_time() - start
        sender.send((seconds, remark, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024))

    process = multiprocessing.get_context("fork").Process(target=run)
    process.start()
    sender.close()
    try:
        return receiver.recv()
    except EOFError:
        return limit, TIMED_OUT, 0
    finally:
        process.join()


def best(work, limit, warm_up=lambda: None):
    runs = [isolated(work, limit, warm_up)]
    runs += [isolated(work, limit, warm_up) for _ in range((REPEATS - 1) * (runs[0][0] < 1))]
    return min(runs, key=lambda run: run[0])


def exercise(kit):
    """A small unrelated question, so that the timed one doesn't pay for a new process's first page faults."""
    a, b = kit.sqrt(kit.number(101)), kit.sqrt(kit.number(103))
    kit.is_zero(a * b - kit.sqrt(kit.number(101 * 103)))


def answer(kit, case):
    for expected, value in questions(kit, case):
        found = kit.digits(value) if expected is None else kit.is_zero(value)
        if expected is not None and found is not expected:
            return "undecided" if found is None else "wrong"
    return None


def compare(cases, limit):
    kits = {"geomkit": Geomkit(), "floats": Floats()}
    for name, kind in PEERS.items():
        try:
            kits[name] = kind()
        except (ImportError, AttributeError) as error:
            print(f"{name} is left out: {error}")
    print(f"CPU seconds, with a limit of {limit}. Ratios are a peer's time over geomkit's.\n")
    print("| case |", " | ".join(kits), "| fastest exact peer | sympy |")
    print("| --- " * (len(kits) + 3) + "|")
    stalled = {}  # by contender and family: a longer chain begins with the one that ran out of time
    for case in cases:
        family, _, size = case.partition("-")
        size, results = int(size) if size.isdigit() else 0, {}
        for name, kit in kits.items():
            if size > stalled.get((name, family), size):
                results[name] = limit, TIMED_OUT
                continue
            results[name] = best(partial(answer, kit, case), limit, partial(exercise, kit))[:2]
            if results[name][1] == TIMED_OUT and size:
                stalled[name, family] = size
        cells = [remark or f"{seconds:.2g}" for seconds, remark in results.values()]
        ratios = [_ratio(results, names) for names in (PEERS, ["sympy"])]
        print(f"| {case} |", " | ".join(cells + ratios), "|", flush=True)


def _ratio(results, names):
    rivals = [results[name] for name in names if name in results and results[name][1] in (None, TIMED_OUT)]
    if not rivals or results["geomkit"][1]:
        return "–"
    seconds, remark = min(rivals, key=lambda each: each[0])
    ratio = seconds / results["geomkit"][0]
    return f"{'over ' if remark else ''}{ratio:,.{int(ratio < 10)}f}"


def scaling():
    def by_kit(kit, count):
        last = walk(kit, count)[-1][0]
        return None if isinstance(last, float) else last.digits(15) and None

    ways = {
        "numbers": lambda count: by_kit(Geomkit(), count),
        "a sketch": lambda count: sketched_chain(count)[1][-1].x.digits(15) and None,
    }
    floats = best(lambda: by_kit(Floats(), 200), 10)[0]
    print(f"\nThe chain, and its last point to 15 digits. Floats take {floats:.2g} s for 200 steps.\n")
    print("| built as | 200 steps | over floats | 2,000 steps | over 200 | 20,000 steps | memory |")
    print("| --- " * 7 + "|")
    for name, way in ways.items():
        short, long, longest = (best(partial(way, count), 240) for count in (200, 2000, 20_000))
        print(
            f"| {name} | {short[0]:.2g} s | {short[0] / floats:.0f} | {long[0]:.2g} s "
            f"| {long[0] / short[0]:.0f} | {longest[1] or f'{longest[0]:.0f} s'} | {longest[2]} MB |",
            flush=True,
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help="default: all, and then the long chains")
    parser.add_argument("--limit", type=int, default=20, help="CPU seconds for one run")
    options = parser.parse_args()
    if options.cases != ["chains"]:
        compare(options.cases or CASES, options.limit)
    if options.cases in ([], ["chains"]):
        scaling()
