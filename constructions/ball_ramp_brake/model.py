"""The paper's equations, corrected, in newtons and millimetres.

Rolling resistance moves each contact by k, which tilts the force through a ball by δ, with tan δ = k/r_b.
Since k³ is in proportion to the ball's load, the balance is a quartic in tan δ, and it is solved in radicals.
"""

from dataclasses import dataclass
from fractions import Fraction

from geomkit import Real, Vector, cbrt, number, pi, sqrt

K_OVER_B = Fraction(16, 100)  # equation (4): the arm of rolling friction over the contact radius
PARKED = number(0)  # the drag arm of a brake that isn't turning


def mean_radii(R: Real, r: Real) -> dict[str, Real]:
    """R_f for uniform wear, for uniform pressure, and by equation (12), which halves the work."""
    return {
        "arithmetic": (R + r) / 2,
        "pressure": 2 * (R**3 - r**3) / (3 * (R**2 - r**2)),
        "equal-work": cbrt((R**3 + r**3) / 2),
    }


@dataclass(frozen=True)
class Loads:
    tan_delta: Real
    Q: Real  # the clamp force
    N_n: Real  # the normal load on one ball


@dataclass(frozen=True)
class Ramps:
    """The balls and their ramps. A `drag_arm` is f·R_f for a running brake, and 0 for a parked one."""

    i: int
    R_b: Real
    r_b: Real
    slope: Vector  # (cos α, sin α)
    E: Real
    mu: Real
    rolling: bool

    @property
    def hertz(self) -> Real:
        """b³/N_n, the constant of equation (5)."""
        return 3 * self.r_b * ((1 - self.mu**2) / self.E) / 4

    def contact_radius(self, N_n: Real) -> Real:
        """Equation (5): b."""
        return cbrt(3 * N_n * self.r_b * (1 - self.mu**2) / (4 * self.E))

    def tilt_under(self, N_n: Real) -> Real:
        """tan δ = k/r_b, with k from equation (6)."""
        return K_OVER_B * self.contact_radius(N_n) / self.r_b if self.rolling else number(0)

    def thrust(self, tan_delta: Real) -> Vector:
        """The axial and the tangential part of a ball's force, for each unit of N_n."""
        return self.slope + self.slope.turned() * tan_delta

    def lever(self, tan_delta: Real, drag_arm: Real) -> Real:
        """M_a for each unit of i·N_n. The brake self-locks unless it is positive."""
        axial, tangential = self.thrust(tan_delta)
        return self.R_b * tangential - drag_arm * axial

    def locking_friction(self, R_f: Real) -> Real:
        """The f at which f·R_f = R_b·tan α, so that (13) has no solution at δ = 0."""
        return self.R_b * self.slope.y / (self.slope.x * R_f)

    def loads_at(self, tan_delta: Real, M_a: Real, drag_arm: Real) -> Loads:
        """Equations (8) and (13): Q = M_a/(R_b·tan(α + δ) − f·R_f)."""
        N_n = M_a / (self.i * self.lever(tan_delta, drag_arm))
        return Loads(tan_delta, self.i * N_n * self.thrust(tan_delta).x, N_n)

    def plain_thrust(self, M_a: Real) -> Real:
        """Equation (2): one ball's thrust, parked, with no rolling resistance."""
        return M_a / (self.R_b * self.i) / (self.slope.y / self.slope.x)

    def loads(self, M_a: Real, drag_arm: Real) -> Loads:
        """Equations (6), (8) and (13) together: the loads with the tilt that they themselves cause."""
        if not self.rolling:
            return self.loads_at(number(0), M_a, drag_arm)
        scale = self._tilt_cubed_per_load * M_a / self.i
        rise = self.R_b * self.slope.x + drag_arm * self.slope.y
        cot_delta = _largest_root(self.lever(number(0), drag_arm) / scale, rise / scale)
        return self.loads_at(1 / cot_delta, M_a, drag_arm)

    def moment_for(self, Q: Real, drag_arm: Real) -> Real:
        """The M_a that gives the clamp force Q: the inverse of `loads`."""
        scale, tan_delta = self._tilt_cubed_per_load * Q / self.i, number(0)
        if self.rolling:
            tan_delta = 1 / _largest_root(self.slope.x / scale, -self.slope.y / scale)
        return Q * self.lever(tan_delta, drag_arm) / self.thrust(tan_delta).x

    def balls_for(self, stress: Real, M_a: Real, drag_arm: Real) -> Real:
        """The number of balls, not yet whole, at which the peak stress is `stress`."""
        N_n = (2 * pi * stress / 3) ** 3 * self.hertz**2
        return M_a / (N_n * self.lever(self.tilt_under(N_n), drag_arm))

    @property
    def greatest_clamp(self) -> Real:
        """The greatest Q with rolling resistance. Past it, the tilt takes away more than the load adds."""
        return self.i * 27 * self.slope.x**4 / (256 * self.slope.y**3 * self._tilt_cubed_per_load)

    @property
    def _tilt_cubed_per_load(self) -> Real:
        return self.hertz * (K_OVER_B / self.r_b) ** 3


def _largest_root(p: Real, q: Real) -> Real:
    """Of y⁴ = p·y + q, for p > 0, by Ferrari's method. Cardano's root is arranged so that nothing cancels."""
    w = cbrt(p**2 / 16 + sqrt(p**4 / 256 + q**3 / 27))
    width = p / (2 * sqrt(w**2 + q / 3 + (q / (3 * w)) ** 2))
    return (width + sqrt(2 * p / width - width**2)) / 2
