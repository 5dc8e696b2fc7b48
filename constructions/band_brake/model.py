"""The paper's equations, corrected: the band's statics, the equal-load pitches and the drum's stop.

Chord 0 is the slack end, and lining i lies between chords i − 1 and i. A chord of pitch β is given by the
vector (c, s) = (cos β/2, sin β/2), or by u = cot β/2.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

from geomkit import Real, Vector, atan2, cos, maximum, minimum, number, pi, sin, sqrt

X = TypeVar("X", Real, float)


def cotangent(beta: Real) -> Real:
    return cos(beta / 2) / sin(beta / 2)


def pitch(u: Real) -> Real:
    return 2 * atan2(1, u)


def half_pitch(u: Real) -> Vector:
    """(c, s), the cosine and sine of half the pitch."""
    return Vector(u, 1).unit()


def normal_loads(chords: Sequence[Vector], T: Sequence[Real]) -> list[Real]:
    """Equation (2): Nᵢ = Tᵢsᵢ + Tᵢ₋₁sᵢ₋₁, for N₁ … Nₙ."""
    return [a + b for a, b in pairwise(T_i * chord.y for T_i, chord in zip(T, chords, strict=True))]


def next_tension(T: Real, before: Vector, chord: Vector, f: Real) -> Real:
    """Equation (4): the tension of `chord`, from the tension T of the one `before` it."""
    return T * (before.x + f * before.y) / (chord.x - f * chord.y)


def tensions(chords: Sequence[Vector], f: Real, T0: Real) -> list[Real]:
    """T₀ … Tₙ while every lining slides."""
    T = [T0]
    for before, chord in pairwise(chords):
        T.append(next_tension(T[-1], before, chord, f))
    return T


def load_spread(chords: Sequence[Vector], f: Real, *, reverse: bool = False) -> Real:
    """How far the least of N₂ … Nₙ falls short of the greatest, as a share of it.

    Equation (4) is run back from the tight end, so that past a chord that locks the band is slack, where
    running it forward would give negative tensions. With `reverse`, the drum turns the other way.
    """
    from_tight = list(chords[1:] if reverse else chords[:0:-1])
    T = [number(1)]
    for (c, s), (c_before, s_before) in pairwise(from_tight):
        T.append(T[-1] * maximum(c - f * s, 0) / (c_before + f * s_before))
    N = normal_loads(from_tight, T)
    return 1 - minimum(*N) / maximum(*N)


def earlier_cotangent(u_before: Real, u: Real, f: Real) -> Real:
    """Equation (11): uⱼ₋₂ = (uⱼ − f)(uⱼ₋₁ − f)/(uⱼ₋₁ + f) − f, from uⱼ₋₁ and uⱼ.

    It is arranged so that each u appears once, which keeps the error bounds of a long chain small.
    """
    return (u - f) * (1 - 2 * f / (u_before + f)) - f


def cotangents(u_n: X, f: X, n: int, spacing: str) -> list[X]:
    """u₁ … uₙ from uₙ: equation (11) in closed form, for each of its two starts, or equal pitches."""

    def before_last(back: int) -> X:
        if spacing == "smooth" and back:
            return u_n - 2 * back * f
        if spacing == "paired" and back > 1:
            return u_n - 4 * (back // 2) * f * u_n / (u_n - f if back % 2 else u_n + f)
        return u_n

    return [before_last(back) for back in reversed(range(n))]


def locking_ratio(n: int, spacing: str) -> Real:
    """The uₙ/f at which chord 1, always the first to lock, has u₁ = f."""
    if spacing == "paired":
        return n - 1 + sqrt((n - 1) ** 2 + (1 if n % 2 else -1))
    return number(2 * n - 1 if spacing == "smooth" else 1)


def locking_total(f: Real, weights: Sequence[int], spacing: str) -> Real:
    """Σ weightⱼ·βⱼ at the point of locking. Every u is then in proportion to f."""
    ratios = cotangents(locking_ratio(len(weights), spacing), number(1), len(weights), spacing)
    return sum((weight * pitch(f * ratio) for weight, ratio in zip(weights, ratios, strict=True)), number(0))


def last_pitch_share(total: float, f: float, *, weights: Sequence[int], spacing: str) -> float:
    """The last pitch over the mean pitch when Σ weightⱼ·βⱼ is `total`, or NaN if the layout locks first."""
    from scipy.optimize import brentq

    n, mean = len(weights), total / sum(weights)

    def excess(share: float) -> float:
        layout = cotangents(1 / math.tan(share * mean / 2), f, n, spacing)
        return sum(weight * 2 * math.atan2(1, u) for weight, u in zip(weights, layout, strict=True)) - total

    if not (total > 0 and f >= 0):
        return math.nan
    locked = 2 * math.atan2(1, f * float(locking_ratio(n, spacing)))
    highest = min(locked / mean, 1 + 1e-9)  # no pitch is less than the last
    if excess(highest) < 0:
        return math.nan
    return float(brentq(excess, highest * 1e-6, highest, xtol=1e-16))


class Stop:
    """Equations (15) and (16), with tensions in units of T₀ and times in units of 1/ω₀.

    The tight end is a spring that the drum stretches, until the drum stops or the whole band slides.
    """

    def __init__(self, c_0: Real, c_n: Real, stiffness: Real, w_0: Real) -> None:
        self.c_n, self.stiffness, self.w_0 = c_n, stiffness, w_0  # `stiffness` is λ
        self.start_tension = number(1) if c_0 is c_n else c_0 / c_n
        self.start_time = c_0 / (stiffness * c_n)
        self.w = w_0 * sqrt(c_n)  # the angular frequency of the drum on the spring, in (16)
        self.quarter_period = pi / 2 / self.w
        self.free_peak = self.start_tension + stiffness / self.w  # Tmax, if the last lining never slid

    def slip_threshold(self, T: Real) -> Real:
        """The w₀ at which the peak just reaches the tension T."""
        return self.stiffness / ((T - self.start_tension) * sqrt(self.c_n))
