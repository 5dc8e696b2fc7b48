"""The forces in a slider-crank with inertia and friction: stated and judged, and swept over 3,600 positions.

Run as `python -m tests.benchmarks.bench_forces`.
"""

import runpy
from pathlib import Path

import numpy as np

from tests.benchmarks.bench_sweep import best_of

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "slider_crank_forces.py"


def judged():
    sketch = runpy.run_path(str(EXAMPLE))["sketch"]
    assert all(claim.verdict != "refuted" for claim in sketch.claims)
    return sketch


def swept():
    assert set(judged().sweep(theta=np.arange(3600) / 10)["status"]) == {"ok"}


if __name__ == "__main__":
    for what, work in (("stated and judged", judged), ("and swept", swept)):
        print(f"{what}: {best_of(3, work)[0]:.3f} s")
