"""The wear model for any rates, by interpolation between histories that are stepped once.

Only the ratio of the two rates shapes a history. Their size just scales its distance.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.interpolate import RectBivariateSpline

from constructions.brake_shoe.forecast.model import Shoe

_RATIOS = 64
_MOST_RUB = 20  # times the braking: beyond it the lower face hardly wears, and the ratio can't be told


@dataclass(frozen=True)
class Wear:
    """One shoe's life. Its rates are the legs of a right triangle: `speed`, in mm per km, is the hypotenuse.

    `lean` is the angle from the braking rate toward the rub, and `start` the thickness at no distance.
    """

    start: float
    speed: float
    lean: float

    @property
    def braking_rate(self) -> float:
        return float(1000 * self.speed * np.cos(self.lean))

    @property
    def rub_rate(self) -> float:
        return float(1000 * self.speed * np.sin(self.lean))


class Curves:
    """`leans` begins where the rub first shows: a slower one never gets ahead of the braking.

    Above `lean_from_new` it is ahead from the start.
    """

    def __init__(self, shoe: Shoe) -> None:
        self.shoe = shoe
        unrubbed = shoe.wear(np.zeros(1))
        rates = np.minimum(unrubbed.depths["top"][0, 1:] / unrubbed.progress[1:], _MOST_RUB / 2)
        least = rates[unrubbed.progress[1:] <= shoe.thickness].min()
        self.leans = np.linspace(np.arctan(least), np.arctan(_MOST_RUB), _RATIOS)
        self.lean_from_new = float(np.arctan(rates[0]))
        self._history = history = shoe.wear(np.tan(self.leans))
        self._splines = {
            place: RectBivariateSpline(self.leans, history.progress, depths)
            for place, depths in history.depths.items()
        }

    def depth(self, place: str, lean: Any, progress: Any) -> Any:
        """Beyond the histories' end, wear goes on at its average rate."""
        within = np.minimum(progress, end := self._history.progress[-1])
        return self._splines[place].ev(lean, within) * np.maximum(progress / end, 1)

    def thickness(self, wear: Wear, place: str, distance: Any) -> Any:
        return wear.start - self.depth(place, wear.lean, wear.speed * distance)

    def progress_to(self, lean: Any, depth: Any) -> Any:
        """When the deepest point has this depth. The two are nearly in proportion, so this converges fast."""
        progress = depth
        for _ in range(8):
            progress = progress * depth / self.depth("deepest", lean, progress)
        return progress

    def holds(self, wear: Wear, distance: float) -> bool:
        return bool(wear.speed * distance <= self._history.valid[self._row(wear)])

    def thinnest(self, wear: Wear, distance: float) -> str:
        history = self._history
        place = np.interp(wear.speed * distance, history.progress, history.deepest_at[self._row(wear)])
        side = "top" if place > 0 else "bottom"
        return side if abs(place) > 0.9 else "middle" if abs(place) < 0.25 else f"toward the {side}"

    def wasted(self, wear: Wear, distance: float) -> float:
        """The share of a new lining that is left then, over what a shoe with no wedge would leave."""
        deepest, mean = (self.depth(place, wear.lean, wear.speed * distance) for place in ("deepest", "mean"))
        return max(0.0, float(self.shoe.even_mean(deepest) - mean) / wear.start)

    def _row(self, wear: Wear) -> int:
        return int(np.abs(self.leans - wear.lean).argmin())
