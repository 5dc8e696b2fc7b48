"""The wear that fits a shoe's measurements best, and the lives that they leave possible.

For one lean the fit is nearly linear, so it is made for many leans at once. That finds the best of all, and
gives a profile-likelihood interval, which stays right at the kink where the rub begins to show.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import stdtrit

from constructions.brake_shoe.forecast.curves import Curves, Wear
from constructions.brake_shoe.forecast.readings import Readings

CONFIDENCE = 0.9
FITTED = 3  # the thickness at the start, and the two rates

_GROUPS = 200  # a longer series is fitted by the means of so many stretches
_ZOOMS = 5
_NUDGE = 1e-5
_OFFSETS = np.geomspace(1e-5, 1, 60)


@dataclass(frozen=True)
class Fit:
    wear: Wear
    rms: float
    limit_km: float
    interval_km: tuple[float, float]


@dataclass(frozen=True)
class _Profile:
    """For each lean, the best start and speed, their sum of squares, and the life that they give.

    `spread` is the standard error of the life's logarithm, if measurements scatter by 1 mm.
    """

    leans: Any
    starts: Any
    speeds: Any
    squares: Any
    lives: Any
    spread: Any


def fit(readings: Readings, curves: Curves, speed: float, limit: float) -> Fit:
    """`speed` is a first guess, in mm per km."""
    series = _Series(readings, curves, limit)
    found = series.profile(curves.leans, speed)
    for _ in range(_ZOOMS):
        best = int(found.squares.argmin())
        low, high = found.leans[[max(best - 1, 0), min(best + 1, len(found.leans) - 1)]]
        found = series.profile(np.linspace(low, high, 21), found.speeds[best], rounds=2)
    best = int(found.squares.argmin())
    wear = Wear(float(found.starts[best]), float(found.speeds[best]), float(found.leans[best]))
    modelled = [curves.thickness(wear, place, readings.distance) for place in readings.thickness]
    misses = np.array(modelled) - list(readings.thickness.values())
    freedom = misses.size - FITTED
    allowed = stdtrit(freedom, (1 + CONFIDENCE) / 2) ** 2 * (misses**2).sum() / freedom

    leans = np.clip(wear.lean + np.r_[0, _OFFSETS, -_OFFSETS], curves.leans[0], curves.leans[-1])
    near = series.profile(leans, wear.speed)
    slack = allowed - (near.squares - near.squares[0])
    possible = slack >= 0
    lives = near.lives[possible]
    factors = np.exp(np.minimum(near.spread[possible] * np.sqrt(slack[possible]), 10))
    interval = float((lives / factors).min()), float((lives * factors).max())
    return Fit(wear, float(np.sqrt(np.mean(misses**2))), float(near.lives[0]), interval)


class _Series:
    def __init__(self, readings: Readings, curves: Curves, limit: float) -> None:
        self._curves, self._limit, self._places = curves, limit, list(readings.thickness)
        count = len(readings.distance)
        groups = np.arange(count) * min(count, _GROUPS) // count
        sizes = np.bincount(groups)
        self._distance = np.bincount(groups, readings.distance) / sizes
        self._measured = np.concatenate(
            [np.bincount(groups, values) / sizes for values in readings.thickness.values()]
        )
        self._weights = np.tile(sizes, len(self._places))

    def profile(self, leans: Any, speed: float, rounds: int = 4) -> _Profile:
        """Gauss–Newton steps in the speed. The start follows from the mean."""
        weights, total = self._weights, self._weights.sum()
        speeds = np.full(len(leans), speed)
        for _ in range(rounds):
            depths = self._depths(leans, speeds)
            growth = (self._depths(leans, speeds * (1 + _NUDGE)) - depths) / _NUDGE
            mean_growth = growth @ weights / total
            centred = growth - mean_growth[:, None]
            leverage = centred**2 @ weights
            speeds = speeds * np.clip(1 - (centred * (self._measured + depths)) @ weights / leverage, 0.1, 10)
        implied = self._measured + self._depths(leans, speeds)
        starts = implied @ weights / total
        usable = np.maximum(starts - self._limit, 1e-3)
        spread = np.sqrt(1 / (total * usable**2) + (mean_growth / usable - 1) ** 2 / leverage)
        lives = self._curves.progress_to(leans, usable) / speeds
        return _Profile(leans, starts, speeds, (implied - starts[:, None]) ** 2 @ weights, lives, spread)

    def _depths(self, leans: Any, speeds: Any) -> Any:
        progress = speeds[:, None] * self._distance
        return np.hstack([self._curves.depth(place, leans[:, None], progress) for place in self._places])
