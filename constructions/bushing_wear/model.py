"""The paper's equations that have a closed form. Those that need a solver are in `rates` and `history`.

Index 1 is the bushing and 2 the shaft. U12 is how far the shaft's axis has sunk, and U2 what its radius has
lost. u12 and u2 are the same for one revolution. Angles are from the load line, at the shaft's centre.
"""

from constructions.common import compliance
from geomkit import Real, Sketch, atan2, cos, maximum, pi, sin, sqrt


def wear_depth(alpha: Real, r: Real, u12: Real, u2: Real) -> Real:
    """Equation (9), solved for u1(α)."""
    return r - u2 + u12 * cos(alpha) - sqrt(r**2 - (u12 * sin(alpha)) ** 2)


def exact_cosine(R0: Real, e: Real, r: Real, sign: int) -> Real:
    """The equation before (16): cos α_n for a shaft of radius r, with its centre e below the bore's.

    The correct `sign` is −1.
    """
    return (R0**2 + sign * e**2 - r**2) / (2 * e * r)


def exact_angle(R0: Real, e: Real, r: Real, sign: int) -> Real:
    cosine = exact_cosine(R0, e, r, sign)
    return atan2(sqrt(maximum(0, 1 - cosine**2)), cosine)


def contact_angle(epsilon: Real, U12: Real, U2: Real) -> Real:
    """Equation (16): cos α_n = (ε + U2)/(ε + U12)."""
    adjacent = epsilon + U2
    return atan2(sqrt((U12 - U2) * (adjacent + epsilon + U12)), adjacent)


def clearance(s: Sketch) -> Real:
    """ε = Δ/2."""
    return s.get("diametral_clearance", Real) / 2


def elastic_angle(s: Sketch) -> Real:
    """Our substitute for equation (18): cot² α0 = πE*ε/(4q). It has Hertz's limit for a narrow contact."""
    q = s["load"] / s["length"]
    return atan2(sqrt(4 * q * compliance(s) / (pi * clearance(s))), 1)


def elastic_drop(s: Sketch) -> Real:
    """Equation (19): U12(0) = ε(1 − cos α0)/cos α0."""
    return clearance(s) * (1 - cos(s["start_angle"])) / cos(s["start_angle"])


def final_drop(s: Sketch) -> Real:
    """U12 at the end of life: the wear limit, unless the elastic start is already past it."""
    return maximum(s["wear_limit"], elastic_drop(s))
