"""The contours, and the paper's equations of one contact. `contact` has the same for arrays.

Index 1 is the bush and 2 the shaft. θ is measured from the load line, with the rotation. The paper leaves
its contours to references, so their form is ours.
"""

from dataclasses import dataclass

from constructions.common import arcsin, combined_modulus
from geomkit import Inputs, Real, Sketch, Vector, cos, maximum, pi, sin, sqrt, tan, where


def u(theta: Real) -> Vector:
    """The direction θ on the page: the load acts down, and the shaft turns anticlockwise."""
    return Vector(sin(theta), -cos(theta))


@dataclass(frozen=True)
class Contour:
    """A contour given by its support function ρ(θ) = R ± δ(1 + cos z(θ − phase))/2.

    ρ is the distance from the centre to the tangent with the normal u(θ). A bore has the minus.
    """

    R: Real
    delta: Real
    z: int
    phase: Real
    is_bore: bool = False

    def off_circle(self, length: Real) -> Real:
        """R, less this length for a bore and plus it for a shaft."""
        return self.R - length if self.is_bore else self.R + length

    def rho(self, theta: Real) -> Real:
        return self.off_circle(self.delta / 2 * (1 + cos(self.z * (theta - self.phase))))

    def curvature_radius(self, theta: Real) -> Real:
        """ρ + ρ″"""
        bend = self.delta / 2 * self.z**2 * cos(self.z * (theta - self.phase))
        return self.rho(theta) + (bend if self.is_bore else -bend)

    def out_of_roundness(self, theta: Real) -> Real:
        """The paper's D: the radius of curvature there is R ± δ·D/2."""
        return 1 - (self.z**2 - 1) * cos(self.z * (theta - self.phase))

    def slope(self, theta: Real) -> Real:
        """ρ′"""
        fall = self.z * self.delta / 2 * sin(self.z * (theta - self.phase))
        return fall if self.is_bore else -fall

    def reach(self, theta: Real) -> Vector:
        """From the centre to the point whose normal is u(θ): ρu + ρ′u′."""
        return u(theta) * self.rho(theta) + u(theta).turned() * self.slope(theta)


@dataclass(frozen=True)
class Parts:
    bore: Contour
    shaft: Contour

    @staticmethod
    def of(s: Sketch, inputs: Inputs, k: Real | int, alpha2: Real) -> "Parts":
        """The shaft turned to α2 in its bore, with ε, δ1 and δ2 at k times their size."""
        R2, R1 = s["shaft_radius"], s["shaft_radius"] + k * s["radial_clearance"]
        bore = Contour(R1, k * s["bore_out_of_round"], inputs["bore_lobes"], s["bore_angle"], is_bore=True)
        return Parts(bore, Contour(R2, k * s["shaft_out_of_round"], inputs["shaft_lobes"], alpha2))

    def gap(self, theta: Real) -> Real:
        """g = ρ1 − ρ2."""
        return self.bore.rho(theta) - self.shaft.rho(theta)

    def gap_slope(self, theta: Real) -> Real:
        """g′"""
        return self.bore.slope(theta) - self.shaft.slope(theta)

    def clearance_share(self, epsilon: Real, theta: Real) -> Real:
        """The paper's Σ_δ. The radii of curvature differ by ε_δ = ε·Σ_δ."""
        bore, shaft = (
            part.delta / (2 * epsilon) * part.out_of_roundness(theta) for part in (self.bore, self.shaft)
        )
        return 1 - bore - shaft


def pressure_share(gamma: Real, place: Real | float) -> Real:
    """Equations (6) and (7): p/p_max, at a place from −1 to 1 across an area of the half-angle γ."""
    return sqrt(maximum(0, 1 - (tan(gamma * place / 2) / tan(gamma / 2)) ** 2))


def _if_uncapped(s: Sketch, N_i: Real, conformity: Real, *, then: Real, or_else: Real) -> Real:
    """Chooses `then` while equation (10) gives a half-angle below 90°."""
    return where(pi * combined_modulus(s) * conformity > 2 * N_i, then, or_else)


def capped_conformity(s: Sketch, N_i: Real, conformity: Real) -> Real:
    """ε_δ, or the least that holds the half-angle to 90°."""
    return _if_uncapped(s, N_i, conformity, then=conformity, or_else=2 * N_i / (pi * combined_modulus(s)))


def half_angle(s: Sketch, N_i: Real, conformity: Real) -> Real:
    """Equations (10) to (12), which come to sin²(γ/2) = N_i/(πE*ε_δ)."""
    gamma = 2 * arcsin(sqrt(N_i / (pi * combined_modulus(s) * conformity)))
    return _if_uncapped(s, N_i, conformity, then=gamma, or_else=pi / 2)


def contact_stiffness(s: Sketch, gamma: Real) -> Real:
    """The paper's E_δ."""
    return combined_modulus(s) * cos(gamma / 4) ** 2 / s.get("shaft_radius", Real)


def peak_pressure(s: Sketch, N_i: Real, conformity: Real) -> Real:
    """Equations (8) and (9)."""
    gamma = half_angle(s, N_i, conformity)
    return contact_stiffness(s, gamma) * capped_conformity(s, N_i, conformity) * tan(gamma / 2)


def contact_forces(N: Real, theta1: Real, theta2: Real) -> tuple[Real, Real]:
    """Equation (13): N1 and N2."""
    spread = 2 * half_spread(theta1, theta2)
    return N * sin(-theta2) / sin(spread), N * sin(theta1) / sin(spread)


def half_spread(theta1: Real, theta2: Real) -> Real:
    """λ"""
    return (theta1 - theta2) / 2


def intensity(s: Sketch, part: str, tau: Real) -> Real:
    """Equation (4), as 1/Φ: the wear of the "bush" or the "shaft" for each unit of sliding distance."""
    B, m, tau0 = (
        s.get(f"{part}_{name}", Real) for name in ("wear_resistance", "exponent", "threshold_stress")
    )
    return maximum(0, tau - tau0) ** m / (B * tau0**m)
