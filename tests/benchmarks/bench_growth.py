"""What ten times the points, steps, claims or rows cost, in CPU time, on a page of the default width.

Run as `python -m tests.benchmarks.bench_growth`, or with words that pick cases, such as `points` or `sweep`.
"""

import gc
import multiprocessing
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np

from tests.drawing.growing import ARRANGEMENTS, chain, scattered, strip, truss

RUNS, PATIENCE = 3, 180  # the last in seconds, for one case


# Each case prepares for a size, and gives the work to time. Work that may grow with its bytes returns them.
def points(arrangement, count, folder):
    return partial(scattered(arrangement, count).save, folder / "plate.svg")


def building(build, count, folder):
    return lambda: build(count) and None


def plate(build, count, folder):
    return partial(build(count).save, folder / "plate.svg")


def sheets(build, count, folder):
    sketch = build(count)
    return lambda: sum(path.stat().st_size for path in sketch.save_steps(folder))


def lesson(build, count, folder):
    sketch, path = build(count), folder / "lesson.html"
    return lambda: sketch.save(path) or path.stat().st_size


def claims(count, folder):
    def work():
        assert [claim.verdict for claim in chain(count, claims=True).claims] == ["proved"] * count

    return work


def sweep(build, name, size, rows, folder):
    sketch = build(size)

    def work():
        assert (sketch.sweep(**{name: np.linspace(10, 10.05, rows)})["status"] == "ok").all()

    return work


def sweep_points(build, name, rows, size, folder):
    return sweep(build, name, size, rows, folder)


CASES = {
    **{f"points, {name}": (partial(points, name), 100) for name in ARRANGEMENTS},
    **{
        f"steps of a {build.__name__}, {case.__name__}": (partial(case, build), 20)
        for build in (chain, truss)
        for case in (building, plate, sheets, lesson)
    },
    "claims on a chain, stated and judged": (claims, 20),
    "sweep rows, a chain of 20 steps": (partial(sweep, chain, "reach", 20), 1000),
    "sweep steps of a chain, 1,000 rows": (partial(sweep_points, chain, "reach", 1000), 20),
    **{
        f"sweep rows, a strip of {size:,} points": (partial(sweep, strip, "side", size), 100)
        for size in (100, 1000)
    },
    **{
        f"sweep points of a strip, {rows:,} rows": (partial(sweep_points, strip, "side", rows), 100)
        for rows in (100, 1000)
    },
}


def once(prepare, count):
    with tempfile.TemporaryDirectory() as folder:
        work = prepare(count, Path(folder))
        gc.collect()
        start = time.process_time()
        written = work()
        return time.process_time() - start, written


def measure(name):
    """The least seconds and the bytes, for both sizes. A first run loads the libraries, and doesn't count."""
    prepare, count = CASES[name]
    once(prepare, count)
    runs = [(once(prepare, count), once(prepare, 10 * count))]
    while len(runs) < RUNS and runs[0][1][0] < 10:
        runs.append((once(prepare, count), once(prepare, 10 * count)))
    return [min(size, key=lambda run: run[0]) for size in zip(*runs, strict=True)]


def main(words):
    for name in (case for case in CASES if all(word in case for word in words)):
        count = CASES[name][1]
        print(f"{name:42}{count:5} → {10 * count:<6}", end="", flush=True)
        with multiprocessing.Pool(1) as pool:
            try:
                (small, few), (large, many) = pool.apply_async(measure, (name,)).get(PATIENCE)
            except multiprocessing.TimeoutError:
                print(f"no answer in {PATIENCE} s")
                continue
        written = f", for {many / few:.1f} times the bytes ({many / 1e6:.2f} MB)" if few else ""
        print(f"{small:7.3f} s →{large:7.3f} s: {large / small:5.1f} times{written}")


if __name__ == "__main__":
    main(sys.argv[1:])
