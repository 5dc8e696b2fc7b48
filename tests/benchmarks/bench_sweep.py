"""A brake-shoe sweep beside the same formulas in plain NumPy, and the memory of a million rows.

Run as `python -m tests.benchmarks.bench_sweep`.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import geomkit
from tests.benchmarks.brake_shoe_by_hand import results

GRIDS = {
    "wedge_wear × friction": {"wedge_wear": (0, 65, 400), "friction": (0.05, 0.4, 250)},
    "wedge_wear × push": {"wedge_wear": (0, 65, 400), "push": (11000, 17000, 250)},
    "wedge_wear × uniform_wear": {"wedge_wear": (0, 30, 400), "uniform_wear": (0, 30, 250)},
    "wheel_radius × wrap_angle": {"wheel_radius": (400, 500, 400), "wrap_angle": (40, 60, 250)},
}

# The parent's peak, and that of its largest worker, in MB.
PEAKS = """
import resource, sys
{}
unit = 1e6 if sys.platform == "darwin" else 1e6 / 1024
print(*(resource.getrusage(who).ru_maxrss / unit for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)))
"""
FROM_PYTHON = """
import geomkit, numpy as np
table = geomkit.method("brake-shoe").sketch().sweep(
    wedge_wear=np.linspace(0, 65, 1000)[:, None], friction=np.linspace(0.05, 0.4, 1000))
"""
FROM_THE_COMMAND = """
from geomkit.cli import main
main(["sweep", "brake-shoe", "--vary", "wedge_wear=0:65:1000", "--vary", "friction=0.05:0.4:1000",
      "--out", sys.argv[1]])
"""


def best_of(count, function):
    times = []
    for _ in range(count):
        start = time.process_time()
        answer = function()
        times.append(time.process_time() - start)
    return min(times), answer


def compare(name, grid):
    sketch = geomkit.method("brake-shoe").sketch()
    axes = np.meshgrid(*(np.linspace(*each) for each in grid.values()), indexing="ij")
    columns = dict(zip(grid, map(np.ravel, axes), strict=True))
    values = {key: float(each) for key, each in sketch.inputs.items()} | columns
    by_hand, expected = best_of(3, lambda: results(values))
    swept, table = best_of(3, lambda: sketch.sweep(**columns))
    assert (table["status"] == "ok").all() and expected.keys() == sketch.results.keys()
    for key, each in expected.items():
        np.testing.assert_allclose(table[key], each, rtol=1e-6, atol=1e-3, err_msg=key)
    print(f"{name:28}{swept:8.2f}{by_hand:10.2f}{swept / by_hand:8.1f}")


def main():
    # First, since a process inherits the peak of the one that started it.
    print("1,000,000 rows, peak MB")
    with tempfile.TemporaryDirectory() as folder:
        for name, code in (("Sketch.sweep", FROM_PYTHON), ("geomkit sweep", FROM_THE_COMMAND)):
            command = [sys.executable, "-c", PEAKS.format(code), str(Path(folder) / "rows.csv")]
            own, worker = map(float, subprocess.run(command, capture_output=True, check=True).stdout.split())
            print(f"{name:28}{own:8.0f}" + (f", and {worker:.0f} for each worker" if worker else ""))
    print(f"\n{'100,000 rows, CPU seconds':28}{'sweep':>8}{'by hand':>10}{'ratio':>8}")
    for name, grid in GRIDS.items():
        compare(name, grid)


if __name__ == "__main__":
    main()
