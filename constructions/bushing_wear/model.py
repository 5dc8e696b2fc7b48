"""The paper's equations that have a closed form. Those that need a solver are in `rates` and `history`.

Index 1 is the bushing and 2 the shaft. U12 is how far the shaft's axis has sunk, and U2 what its radius has
lost. u12 and u2 are the same for one revolution. Angles are from the load line, at the shaft's centre.
"""

from dataclasses import dataclass

from constructions.common import arccos, combined_modulus
from geomkit import Real, Sketch, atan2, cos, maximum, pi, sin, sqrt, where


@dataclass(frozen=True)
class Law:
    """A part's wear depth for each unit of sliding distance: equations (1) and (2)."""

    I0: Real
    B: Real
    nu: Real

    @staticmethod
    def of(s: Sketch, part: str) -> "Law":
        """`part` is "bush" or "shaft"."""
        I0, Ig, nu = (s[f"{part}_{name}"] for name in ("wear_at_zero", "wear_at_stable", "exponent"))
        return Law(I0, (Ig - I0) / s["stable_pressure"] ** nu, nu)

    def intensity(self, p: Real) -> Real:
        return self.I0 + self.B * p**self.nu

    def pressure(self, intensity: Real) -> Real:
        """The law turned round, as in equation (12)."""
        return (maximum(0, intensity - self.I0) / self.B) ** (1 / self.nu)


def bush_path(s: Sketch) -> Real:
    """Equation (5): S1, how far the shaft slides over a point of the bushing in one revolution."""
    return 2 * pi * s.get("shaft_radius", Real)


def shaft_path(s: Sketch, alpha: Real) -> Real:
    """Equation (6): S2, how far a point of the shaft slides in contact in one revolution."""
    return 2 * s.get("shaft_radius", Real) * alpha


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
    return where(cosine**2 < 1, arccos(cosine), atan2(0, cosine))  # the misprinted sign may pass 1


def contact_angle(epsilon: Real, U12: Real, U2: Real) -> Real:
    """Equation (16): cos α_n = (ε + U2)/(ε + U12)."""
    return arccos((epsilon + U2) / (epsilon + U12))


def clearance(s: Sketch) -> Real:
    """ε = Δ/2."""
    return s.get("diametral_clearance", Real) / 2


def elastic_angle(s: Sketch) -> Real:
    """Our substitute for equation (18): cot² α0 = πE*ε/(4q). It has Hertz's limit for a narrow contact."""
    q = s["load"] / s["length"]
    return atan2(sqrt(4 * q / (pi * combined_modulus(s) * clearance(s))), 1)


def elastic_drop(s: Sketch) -> Real:
    """Equation (19): U12(0) = ε(1 − cos α0)/cos α0."""
    return clearance(s) * (1 - cos(s["start_angle"])) / cos(s["start_angle"])


def final_drop(s: Sketch) -> Real:
    """U12 at the end of life: the wear limit, unless the elastic start is already past it."""
    return maximum(s["wear_limit"], elastic_drop(s))
