"""`geomkit figures` from a cold start, beside a process that only loads the libraries that it draws with."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def cost(*arguments):
    """CPU seconds of Python and its workers, wall seconds, and the megabytes of the largest of them."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(arguments)} exited {process.returncode}")
    return usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss / 1024


def main():
    with tempfile.TemporaryDirectory() as folder:
        figures = "-m", "geomkit", "figures", "--out", folder
        costs = {
            "loading the libraries": cost("-c", "import flint, fontTools.ttLib, numpy, shapely, svgwrite"),
            "Fig. 8, its steps and its lesson": min(cost(*figures, "brake-shoe/fig-08") for _ in range(3)),
            "all figures, steps and lessons": cost(*figures),
        }
        size, name = max(
            (each.stat().st_size, each.relative_to(folder)) for each in Path(folder).glob("*/*.svg")
        )
    for what, (cpu, wall, megabytes) in costs.items():
        print(f"{what}: {cpu:.1f} s of CPU, {wall:.1f} s on the clock, largest process {megabytes:.0f} MB")
    print(f"largest plate: {name}, {size / 1000:.0f} kB")


if __name__ == "__main__":
    main()
