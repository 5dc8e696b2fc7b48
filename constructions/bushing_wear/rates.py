"""One revolution: the pressure and the wear that go with a given contact angle, equations (1) to (21)."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from constructions.bushing_wear.pair import Pair
from geomkit import InputError

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Revolution:
    """The pressure and wear of one revolution, on an arc of the half-angle `angle`.

    Equation (12) is written as p = `peak`·(1 − (1 − cos α)/`reach`)^(1/ν1). So `reach` is the 1 − cos α at
    which the pressure would fall to zero, and it alone fixes the pressure's shape.
    """

    pair: Pair
    angle: float
    reach: float
    peak: float
    sinking: float  # u12
    shaft_wear: float  # u2

    @property
    def loaded_angle(self) -> float:
        return _loaded_angle(self.angle, self.reach)

    @property
    def bush_wear(self) -> float:
        """u1 on the load line, by (7)."""
        return math.tau * self.pair.shaft_radius * self.pair.bush_wear_at_zero + self.reach * self.sinking

    def bracket(self, angles: Array) -> Array:
        """(p/`peak`)^ν1, within the arc."""
        return _bracket(angles, self.reach)

    def pressure(self, angles: Array) -> Array:
        """Equation (12)."""
        shape = self.bracket(angles) ** (1 / self.pair.bush_exponent)
        return np.where(np.abs(angles) <= self.angle, self.peak * shape, 0.0)


def revolution(pair: Pair, angle: float) -> Revolution:
    """Solves the system (21) as one bracketed root in `reach`, so the paper's tuned factor K isn't needed."""

    @cache
    def residual(log_reach: float) -> float:
        trial = _trial(pair, angle, math.exp(log_reach))
        idle = math.tau * pair.shaft_radius * pair.bush_wear_at_zero
        return 1 - trial.reach - (idle - pair.variant.u2_sign * trial.shaft_wear) / trial.sinking

    high, low = 0.0, -1.0
    while residual(high) > 0 and high < 20:  # only a misprinted sign puts the root beyond a reach of 1
        low, high = high, high + 1
    while residual(low) < 0 and low > -200:
        high, low = low, 2 * low
    if residual(low) * residual(high) > 0:
        raise InputError(
            f"No pressure fits both wear laws at a contact angle of {math.degrees(angle):.3g}°: "
            "the shaft wears too much faster than the bushing."
        )
    return _trial(pair, angle, math.exp(brentq(residual, low, high, xtol=1e-12)))


def _trial(pair: Pair, angle: float, reach: float) -> Revolution:
    """The pressure of this shape that carries the load, by (20), and the wear that it causes."""
    radius, loaded = pair.shaft_radius, _loaded_angle(angle, reach)
    sharpness = max(1, pair.shaft_exponent) / pair.bush_exponent  # the highest power of the bracket
    angles, weights = (loaded * column for column in _rule(60 if sharpness < 20 else 480))
    bracket = _bracket(angles, reach)
    carried = float(weights @ (bracket ** (1 / pair.bush_exponent) * np.cos(angles)))
    peak = pair.line_load / (2 * radius * carried)
    pressed = pair.bush_rise * (peak / pair.stable_pressure) ** pair.bush_exponent  # B1·p_max^ν1

    rise = float(weights @ shaft_rise(pair, pressed, bracket))
    shaft_wear = 2 * radius * (pair.shaft_wear_at_zero * angle + rise)  # (8)
    return Revolution(pair, angle, reach, peak, math.tau * radius * pressed / reach, shaft_wear)


def shaft_rise(pair: Pair, pressed: float, bracket: Array) -> Array:
    """B2·p^ν2 in equation (13), where B1·p^ν1 is `pressed` times `bracket`."""
    if not pair.variant.bush_constants_inside and pair.shaft_rise:
        shaft_constant = pair.shaft_rise * pair.stable_pressure ** (pair.bush_exponent - pair.shaft_exponent)
        level = (pressed * bracket + pair.bush_wear_at_zero - pair.shaft_wear_at_zero) / shaft_constant
        level = np.maximum(level, 0)
    else:
        level = pressed * bracket / pair.bush_rise  # (p/pg)^ν1
    rise: Array = pair.shaft_rise * level ** (pair.shaft_exponent / pair.bush_exponent)
    return pair.variant.shaft_law_sign * rise


@cache
def _rule(intervals: int) -> tuple[Array, Array]:
    """The tanh-sinh rule on (0, 1). It isn't troubled by the pressure's vertical tangent at the edge."""
    steps = np.linspace(-3, 3, intervals + 1)
    nodes = 1 / (1 + np.exp(-np.pi * np.sinh(steps)))
    weights = np.cosh(steps) * nodes * (1 - nodes)
    return nodes, weights / weights.sum()


def _loaded_angle(angle: float, reach: float) -> float:
    return min(angle, 2 * math.asin(math.sqrt(min(reach / 2, 1))))


def _bracket(angles: Array, reach: float) -> Array:
    versines: Array = 2 * np.sin(angles / 2) ** 2
    return np.maximum(0, 1 - versines / reach)
