"""How the time to draw a plate grows with its labelled points, beside Matplotlib's unplaced labels."""

import io
import math
import random
import tempfile
import time
from pathlib import Path

from matplotlib.figure import Figure

from geomkit import Plate, Sketch, View
from tests.drawing.measure import labels, problems

COUNTS = (100, 1000)


def spots(count):
    chance = random.Random(count)
    return [(round(chance.uniform(0, 100), 2), round(chance.uniform(0, 100), 2)) for _ in range(count)]


def least_cpu(work):
    times = []
    for _ in range(7):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def ours(count, width, path):
    sketch = Sketch()
    for number, (x, y) in enumerate(spots(count)):
        sketch.point(f"P{number}", x, y)
    plate = Plate(View(sketch, max_height=width))
    return least_cpu(lambda: plate.save(path, width=width))


def unplaced(count):
    def draw():
        axes = Figure().subplots()
        for number, spot in enumerate(spots(count)):
            axes.annotate(f"$P_{{{number}}}$", spot, annotation_clip=False)
        axes.figure.savefig(io.BytesIO(), format="svg")

    return least_cpu(draw)


def main():
    seconds = {}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plate.svg"
        for count in COUNTS:
            width = round(170 * math.sqrt(count / COUNTS[0]))  # the same points to an area of paper
            seconds[count] = ours(count, width, path)
            svg = path.read_bytes()
            named = len({text for text, _ in labels(svg) if text.startswith("P")})
            print(
                f"{count} points on {width} mm: {seconds[count]:.2f} s, {named} labelled, "
                f"{len(problems(svg))} overlaps. Matplotlib, with no placement: {unplaced(count):.2f} s"
            )
    growth = seconds[COUNTS[1]] / seconds[COUNTS[0]]
    print(f"Ten times the points take {growth:.1f} times as long.")


if __name__ == "__main__":
    main()
