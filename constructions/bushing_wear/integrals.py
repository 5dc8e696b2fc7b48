"""The right sides of the solver's equations, worked out again from its answers by other quadratures."""

import math
from collections.abc import Callable

import numpy as np
from scipy.integrate import quad

from constructions.bushing_wear.as_printed import Variant
from constructions.bushing_wear.history import history
from constructions.bushing_wear.pair import Pair
from constructions.bushing_wear.rates import Array, Revolution, shaft_rise


def over_the_arc(
    variant: Variant, *, angle: float, peak: float, u2: float, **inputs: float
) -> dict[str, float]:
    """The integrals of (20) and (13), for the pressure (12) that has this peak and goes with this u2."""
    pair = Pair.of(inputs, variant)
    r0, pressed = pair.shaft_radius, pair.bush_rise * (peak / pair.stable_pressure) ** pair.bush_exponent
    u12 = math.tau * r0 * (pair.bush_wear_at_zero + pressed) - variant.u2_sign * u2
    now = Revolution(pair, angle, math.tau * r0 * pressed / u12, peak, u12, u2)

    def integral(function: Callable[[Array], Array]) -> float:
        found = quad(lambda a: float(function(np.array(a))), 0, now.loaded_angle, epsabs=0, full_output=True)
        return float(found[0])

    rise = integral(lambda a: shaft_rise(pair, pressed, now.bracket(a)))
    return {
        "carried": 2 * r0 * integral(lambda a: now.pressure(a) * np.cos(a)),
        "thinning": 2 * r0 * (pair.shaft_wear_at_zero * angle + rise),
    }


def over_the_life(variant: Variant, *, drop: float, **inputs: float) -> dict[str, float]:
    """∫ dU12/u12 and ∫ u2/u12 dU12 up to this drop, by Gauss's rule within each of the solver's blocks."""
    life, (places, weights) = history(Pair.of(inputs, variant)), np.polynomial.legendre.leggauss(3)
    ends = np.log([*(state.drop for state in life.states if state.drop < drop), drop])
    revolutions = shaft_wear = 0.0
    for start, width in zip(ends[:-1], np.diff(ends), strict=True):
        for place, weight in zip(places, weights, strict=True):
            state = life.at_drop(math.exp(start + width * (1 + place) / 2))
            block = width * weight / 2 * state.drop / state.next.sinking
            revolutions, shaft_wear = revolutions + block, shaft_wear + block * state.next.shaft_wear
    return {"revolutions": revolutions, "shaft_wear": shaft_wear}
