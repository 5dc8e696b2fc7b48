"""What it costs to build and judge a body's reactions and a beam, in CPU time.

Run as `python -m tests.benchmarks.bench_bodies`.
"""

import time

from geomkit import Sketch, mechanics
from geomkit.mechanics import Pin, Roller

RUNS = 3


def body(s, A, B, loads):
    mechanics.reactions(s, loads, [Pin(A), Roller(B)])


def beam(s, A, B, loads):
    mechanics.beam(s, A, B, loads, [Pin(A), Roller(B)])


def seconds(solve, count):
    s = Sketch(unit="m")
    A, B, size = s.point("A", 0, 0), s.point("B", count + 1, 0), s.param("size", 10, unit="kN")
    loads = [s.force(None, s.point(f"P{i}", i + 1, 0), size * (1 + i % 3), (0, -1)) for i in range(count)]
    start = time.process_time()
    solve(s, A, B, loads)
    assert all(claim.verdict == "proved" for claim in s.claims)
    return time.process_time() - start


if __name__ == "__main__":
    for solve, count in ((body, 20), (body, 200), (beam, 3), (beam, 10), (beam, 30)):
        print(f"{solve.__name__}, {count} loads: {min(seconds(solve, count) for _ in range(RUNS)):.3f} s")
