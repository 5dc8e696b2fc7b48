"""The corrected equations, in newtons and millimetres.

Rolling resistance moves each contact by k, which tilts the force through a ball by δ, with tan δ = k/r_b.
Since k³ is in proportion to the ball's load, the balance is a quartic in tan δ, and it is solved in radicals.
"""

from dataclasses import dataclass
from fractions import Fraction

from geomkit import Real, Vector, cbrt, number, pi, sqrt

ARM_SHARE = Fraction(16, 100)  # equation (4): k over the contact radius b


def mean_radii(outer: Real, inner: Real) -> dict[str, Real]:
    """For uniform wear, for uniform pressure, and the paper's radius that halves the work (12)."""
    return {
        "arithmetic": (outer + inner) / 2,
        "pressure": 2 * (outer**2 + outer * inner + inner**2) / (3 * (outer + inner)),
        "equal-work": cbrt((outer**3 + inner**3) / 2),
    }


def _largest_root(p: Real, q: Real) -> Real:
    """Of y⁴ = p·y + q, for p > 0, by Ferrari's method. Cardano's root is arranged so that nothing cancels."""
    w = cbrt(p**2 / 16 + sqrt(p**4 / 256 + q**3 / 27))
    width = p / (2 * sqrt(w**2 + q / 3 + (q / (3 * w)) ** 2))
    return (width + sqrt(2 * p / width - width**2)) / 2


@dataclass(frozen=True)
class Loads:
    tilt: Real  # tan δ
    clamp: Real  # Q
    ball_normal: Real  # N_n


@dataclass(frozen=True)
class Ramps:
    """The balls and their ramps. A `drag_arm` is f·R_f for a running brake, and 0 for a parked one."""

    balls: int
    circle: Real  # R_b
    radius: Real  # r_b
    slope: Vector  # cos α and sin α
    softness: Real  # (1 − μ²)/E
    rolling: bool

    @property
    def hertz(self) -> Real:
        """Equation (5): b³/N_n."""
        return 3 * self.radius * self.softness / 4

    @property
    def _tilt_cubed_per_load(self) -> Real:
        return self.hertz * (ARM_SHARE / self.radius) ** 3

    def contact_radius(self, ball_normal: Real) -> Real:
        return cbrt(self.hertz * ball_normal)

    def peak_stress(self, ball_normal: Real) -> Real:
        return 3 * ball_normal / (2 * pi * self.contact_radius(ball_normal) ** 2)

    def tilt_under(self, ball_normal: Real) -> Real:
        """Equation (6), as tan δ."""
        return ARM_SHARE * self.contact_radius(ball_normal) / self.radius if self.rolling else number(0)

    def thrust(self, tilt: Real) -> Vector:
        """The axial and the tangential part of a ball's force, for each unit of N_n."""
        return self.slope + self.slope.turned() * tilt

    def lever(self, tilt: Real, drag_arm: Real) -> Real:
        """The actuating moment for each unit of i·N_n. The brake self-locks unless it is positive."""
        axial, tangential = self.thrust(tilt)
        return self.circle * tangential - drag_arm * axial

    def loads_at(self, tilt: Real, moment: Real, drag_arm: Real) -> Loads:
        """Equations (8) and (13)."""
        ball_normal = moment / (self.balls * self.lever(tilt, drag_arm))
        return Loads(tilt, self.balls * ball_normal * self.thrust(tilt).x, ball_normal)

    def loads(self, moment: Real, drag_arm: Real) -> Loads:
        """The loads with the tilt that they themselves cause."""
        if not self.rolling:
            return self.loads_at(number(0), moment, drag_arm)
        scale = self._tilt_cubed_per_load * moment / self.balls
        rise = self.circle * self.slope.x + drag_arm * self.slope.y
        tilt = 1 / _largest_root(self.lever(number(0), drag_arm) / scale, rise / scale)
        return self.loads_at(tilt, moment, drag_arm)

    @property
    def greatest_clamp(self) -> Real:
        """With rolling resistance. Past it, the tilt takes away more than the load adds."""
        return self.balls * 27 * self.slope.x**4 / (256 * self.slope.y**3 * self._tilt_cubed_per_load)

    def moment_for(self, clamp: Real, drag_arm: Real) -> Real:
        """The inverse of `loads`."""
        scale, tilt = self._tilt_cubed_per_load * clamp / self.balls, number(0)
        if self.rolling:
            tilt = 1 / _largest_root(self.slope.x / scale, -self.slope.y / scale)
        return clamp * self.lever(tilt, drag_arm) / self.thrust(tilt).x

    def balls_for(self, stress: Real, moment: Real, drag_arm: Real) -> Real:
        """The number of balls, not yet whole, at which the peak stress is `stress`."""
        ball_normal = (2 * pi * stress / 3) ** 3 * self.hertz**2
        return moment / (ball_normal * self.lever(self.tilt_under(ball_normal), drag_arm))
