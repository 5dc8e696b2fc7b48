"""The contours, and the paper's equations of one unworn contact. `contact` has the same for arrays.

Index 1 is the bush and 2 the shaft. θ is measured from the load line, with the rotation. The paper leaves
its contours to references, so their form is ours.
"""

from dataclasses import dataclass

from geomkit import Inputs, Real, Sketch, Vector, atan2, cos, maximum, pi, sin, sqrt, tan


def u(theta: Real) -> Vector:
    """The direction θ on the page: the load acts down, and the shaft turns anticlockwise."""
    return Vector(sin(theta), -cos(theta))


@dataclass(frozen=True)
class Contour:
    """A contour given by its support function ρ(θ) = R + (δ/2)(1 + cos z(θ − phase)).

    ρ is the distance from the centre to the tangent with the normal u(θ). A bore has a negative δ.
    """

    R: Real
    delta: Real
    z: int
    phase: Real

    def rho(self, theta: Real) -> Real:
        return self.R + self.delta / 2 * (1 + cos(self.z * (theta - self.phase)))

    def curvature_radius(self, theta: Real) -> Real:
        """ρ + ρ″"""
        return self.rho(theta) - self.delta / 2 * self.z**2 * cos(self.z * (theta - self.phase))

    def out_of_roundness(self, theta: Real) -> Real:
        """The paper's D: the radius of curvature there is R + δ·D/2."""
        return 1 - (self.z**2 - 1) * cos(self.z * (theta - self.phase))

    def slope(self, theta: Real) -> Real:
        """ρ′"""
        return -self.delta / 2 * self.z * sin(self.z * (theta - self.phase))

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
        bore = Contour(R1, -k * s["bore_out_of_round"], inputs["bore_lobes"], s["bore_angle"])
        return Parts(bore, Contour(R2, k * s["shaft_out_of_round"], inputs["shaft_lobes"], alpha2))

    def gap(self, theta: Real) -> Real:
        """g = ρ1 − ρ2."""
        return self.bore.rho(theta) - self.shaft.rho(theta)

    def conformity(self, theta: Real) -> Real:
        """ε_δ, the difference between the radii of curvature."""
        return self.bore.curvature_radius(theta) - self.shaft.curvature_radius(theta)


def pressure_share(gamma: Real, place: Real | float) -> Real:
    """Equations (6) and (7): p/p_max, at a place from −1 to 1 across an area of the half-angle γ."""
    return sqrt(maximum(0, 1 - (tan(gamma * place / 2) / tan(gamma / 2)) ** 2))


def peak_pressure(N_i: Real, gamma: Real, R: Real) -> Real:
    """Equations (8) and (9)."""
    return N_i * tan(gamma / 2) / (4 * pi * R * sin(gamma / 4) ** 2)


def half_angle(N_i: Real, E: Real, conformity: Real) -> Real:
    """Equations (10) to (12): sin²(γ/2) = N_i/(πE*ε_δ), with γ held to 90° at most."""
    least = N_i / (pi * E)
    return 2 * atan2(sqrt(least), sqrt(maximum(conformity - least, least)))


def contact_forces(N: Real, theta1: Real, theta2: Real) -> tuple[Real, Real]:
    """Equation (13): N1 and N2, where θ1 − θ2 is 2λ."""
    return N * sin(-theta2) / sin(theta1 - theta2), N * sin(theta1) / sin(theta1 - theta2)
