"""One brake for the given inputs: its dimensions, its rolling angles and its limits."""

from dataclasses import dataclass

from constructions.ball_ramp_brake.as_printed import VARIANTS, Variant
from constructions.ball_ramp_brake.model import PARKED, Ramps, mean_radii
from geomkit import Inputs, Real, Sketch, Vector, atan2, degrees, number, pi, sin


@dataclass(frozen=True)
class Brake:
    ramps: Ramps
    n: int
    z: int
    f: Real
    R_f: Real
    M_a: Real  # in N·mm
    mean_radius: str
    variant: Variant

    @property
    def drag_arm(self) -> Real:
        """f·R_f: the moment with which the turning housing drags the disc, for each unit of Q."""
        return self.f * self.R_f

    def tilt(self, state: str) -> Real:
        """tan δ, "parked" or "running". It means something only once `require_unlocked` has passed."""
        if self.variant.tilt:
            return self.variant.tilt(self.ramps, self.M_a)
        return self.ramps.loads(self.M_a, PARKED if state == "parked" else self.drag_arm).tan_delta


def require_lining(s: Sketch) -> None:
    R, r = s["outer_radius"], s["inner_radius"]
    s.require(r < R, "inner_radius ({} mm) must be less than outer_radius ({} mm)", r, R)


def solve_brake(s: Sketch, inputs: Inputs) -> Brake:
    P, h, f, R_b, r_b = s["push"], s["arm"], s["friction"], s["ball_circle"], s["ball_radius"]
    i, n, z, variant = inputs["balls"], inputs["cylinders"], inputs["faces"], VARIANTS[inputs.as_printed]
    require_lining(s)
    R_f = mean_radii(s["outer_radius"], s["inner_radius"])[inputs["mean_radius"]]
    largest = R_b * sin(pi / i) if i > 2 else R_b
    crowded = f"{i} balls of radius {{}} mm don't fit on their circle: the radius must be below {{}} mm"
    s.require(r_b < largest, crowded, r_b, largest)
    slope = Vector.polar(1, s["ramp_angle"])
    ramps = Ramps(i, R_b, r_b, slope, s["modulus"], s["poisson"], inputs["rolling"])
    return Brake(ramps, n, z, f, R_f, P * h * n, inputs["mean_radius"], variant)


def require_unlocked(s: Sketch, brake: Brake) -> None:
    """Refuses a brake that self-locks. It takes δ = 0, which is the safe side."""
    s.require(
        brake.ramps.lever(number(0), brake.drag_arm) > 0,
        "the brake self-locks, since f·R_f reaches R_b·tan α. At a ramp angle of {}° the friction must be "
        "below {}, and at friction {} the ramp angle must be above {}°",
        degrees(s["ramp_angle"]),
        brake.ramps.locking_friction(brake.R_f),
        brake.f,
        degrees(atan2(brake.drag_arm, brake.ramps.R_b)),
    )


def require_rolling(s: Sketch, clamp: Real, delta: Real) -> None:
    jammed = "the balls jam: the ramp angle of {}° and the rolling angle of {}° together reach 90°"
    s.require(clamp > 0, jammed, degrees(s["ramp_angle"]), degrees(delta))
