"""How often the forecast's 90% interval holds the truth, on data that its own model made.

Run as `python -m tests.benchmarks.bench_forecast`.
"""

import time

import numpy as np

from constructions.brake_shoe.forecast.fitting import forecast_shoe
from tests.constructions.brake_shoe.test_forecast import curves, synthetic

TRIALS = 1000
CASES = [(0.2, 0.3, 11), (0.2, 0.4, 3), (0.1, 0.5, 5), (0.3, 0, 8)]  # braking, rub, distances


def main():
    rng = np.random.default_rng(0)
    print("braking   rub  distances  covered  median miss  ms a shoe")
    for braking, rub, count in CASES:
        trials = [synthetic(braking, rub, np.linspace(0, 6e4, count), 0.4, rng) for _ in range(TRIALS)]
        truth, fitted, start = trials[0][1], curves(), time.process_time()
        made = [forecast_shoe(readings, fitted, 10) for readings, _ in trials]
        each = 1000 * (time.process_time() - start) / TRIALS
        covered = np.mean([low <= truth <= high for low, high in (one.interval_km for one in made)])
        miss = np.median([abs(one.limit_km / truth - 1) for one in made])
        print(f"{braking:7}{rub:6}{count:11}{covered:9.1%}{miss:13.1%}{each:11.0f}")


if __name__ == "__main__":
    main()
