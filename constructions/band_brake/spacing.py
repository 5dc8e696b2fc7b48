"""Pitches that load the linings equally, and their limits. A pitch β is known by u = cot(β/2)."""

import math
from collections.abc import Sequence
from typing import TypeVar

from geomkit import Real, atan2, number, sqrt

X = TypeVar("X", Real, float)


def cotangents(last: X, friction: X, count: int, spacing: str) -> list[X]:
    """u₁ … uₙ from uₙ: the closed forms of equation (11) for each start."""
    found = []
    for back in reversed(range(count)):
        if spacing == "smooth" and back:
            found.append(last - 2 * back * friction)
        elif spacing == "paired" and back > 1:
            divisor = last - friction if back % 2 else last + friction
            found.append(last - 4 * (back // 2) * friction * last / divisor)
        else:
            found.append(last)
    return found


def earlier(middle: Real, later: Real, friction: Real) -> Real:
    """Equation (11): uⱼ₋₂ from uⱼ₋₁ and uⱼ. Each appears once, so that error bounds grow slowly."""
    return (later - friction) * (1 - 2 * friction / (middle + friction)) - friction


def pitch(cotangent: Real) -> Real:
    return 2 * atan2(1, cotangent)


def locking_ratio(count: int, spacing: str) -> Real:
    """The uₙ/f at which chord 1, always the first to lock, has u₁ = f."""
    if spacing == "paired":
        return count - 1 + sqrt((count - 1) ** 2 + (1 if count % 2 else -1))
    return number(2 * count - 1 if spacing == "smooth" else 1)


def locking_total(friction: Real, weights: Sequence[int], spacing: str) -> Real:
    """Σ weightⱼ·βⱼ at the point of locking. Every u is then in proportion to f."""
    ratios = cotangents(locking_ratio(len(weights), spacing), number(1), len(weights), spacing)
    return sum((times * pitch(friction * u) for times, u in zip(weights, ratios, strict=True)), number(0))


def last_pitch_share(total: float, friction: float, *, weights: Sequence[int], spacing: str) -> float:
    """The last pitch over the mean pitch when Σ weightⱼ·βⱼ is `total`, or NaN if the layout locks first."""
    from scipy.optimize import brentq

    count, mean = len(weights), total / sum(weights)

    def excess(share: float) -> float:
        layout = cotangents(1 / math.tan(share * mean / 2), friction, count, spacing)
        return sum(times * 2 * math.atan2(1, u) for times, u in zip(weights, layout, strict=True)) - total

    if not (total > 0 and friction >= 0):
        return math.nan
    locked = 2 * math.atan2(1, friction * float(locking_ratio(count, spacing)))
    highest = min(locked / mean, 1 + 1e-9)  # no pitch is less than the last
    if excess(highest) < 0:
        return math.nan
    return float(brentq(excess, highest * 1e-6, highest, xtol=1e-16))
