"""CPU seconds to solve sketches that come apart, beside scipy's least squares and SolveSpace."""

import gc
import time
from importlib.util import find_spec

import numpy as np
from scipy.optimize import least_squares
from scipy.sparse import csr_matrix

from geomkit import Sketch
from tests.constraints.sketches import strip


def stairs(count):
    """A stepped outline, with horizontals, verticals and lengths that are parameters."""
    s = Sketch("Stairs")
    c, sizes = s.constraints(), (s.param("run", 28), s.param("rise", 17))
    before = c.point("P0", 0, 0, fixed=True)
    for i in range(1, count // 2 + 1):
        point = c.point(f"P{i}", 30 * ((i + 1) // 2) + i % 3, 15 * (i // 2) - i % 5)
        edge, before = c.segment(before, point), point
        (c.horizontal if i % 2 else c.vertical)(edge)
        c.length(edge, sizes[1 - i % 2])
    return s, c


def solve(build, count):
    """The seconds to state, solve and record, and then to prove every claim."""
    gc.collect()
    began = time.process_time()
    s, c = build(count)
    assert c.solve().freedom == 0
    solved = time.process_time()
    assert all(claim.verdict == "proved" for claim in s.claims)
    return solved - began, time.process_time() - solved


def floats(count):
    later = np.repeat(np.arange(2, count // 2 + 1), 2)
    back = np.tile([1, 2], len(later) // 2)
    lengths = np.where(back == 1, 10 + later % 3 / 4, 10 + later % 5 / 8)
    rough = np.array([(5.0 * i, 9.0 * (i % 2)) for i in range(count // 2 + 1)])

    def spans(x):
        points = np.vstack([rough[:2], x.reshape(-1, 2)])
        return points[later] - points[later - back]

    def jacobian(x):
        units = spans(x) / np.hypot(*spans(x).T)[:, None]
        rows = np.tile(np.arange(len(later)), 4)
        columns = np.concatenate([2 * ends + axis for ends in (later, later - back) for axis in (0, 1)])
        return csr_matrix((np.concatenate([*units.T, *-units.T]), (rows, columns)))[:, 4:]

    began = time.process_time()
    found = least_squares(
        lambda x: np.hypot(*spans(x).T) - lengths, rough[2:].ravel(), jacobian, max_nfev=100
    )
    return time.process_time() - began, abs(found.fun).max()


def solvespace(count):
    """The seconds to state and solve the strip, and how the solver ended: 0 if it succeeded."""
    import slvs

    began = time.process_time()
    slvs.clear_sketch()
    plane = slvs.add_base_2d(1)
    points = [slvs.add_point_2d(1 if i < 2 else 2, 5 * i, 9 * (i % 2), plane) for i in range(count // 2 + 1)]
    for i in range(2, len(points)):
        slvs.distance(2, points[i - 1], points[i], 10 + i % 3 / 4, plane)
        slvs.distance(2, points[i - 2], points[i], 10 + i % 5 / 8, plane)
    found = slvs.solve_sketch(2, False)
    return time.process_time() - began, found["result"]


def main():
    for build in (strip, stairs):
        runs = [(solve(build, 200), solve(build, 2000)) for _ in range(5)]
        small, large = map(min, zip(*runs, strict=True))
        for count, (solving, proving) in ((200, small), (2000, large)):
            print(f"{build.__name__:7}{count:5} constraints: solve {solving:.3f} s, prove {proving:.3f} s")
        print(f"{build.__name__:7} ten times as many cost {large[0] / small[0]:.1f} times as much to solve")
    for count in (200, 2000):
        print("strip  {:5} by least_squares: {:.3f} s, largest miss {:.1g} mm".format(count, *floats(count)))
    for count in (200, 2000) if find_spec("slvs") else ():
        seconds, outcome = min(solvespace(count) for _ in range(5))
        print(f"strip  {count:5} by SolveSpace: {seconds:.3f} s", f"FAILED ({outcome})" if outcome else "")


if __name__ == "__main__":
    main()
