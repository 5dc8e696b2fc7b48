"""One brake for the given inputs: its loads and torques by the equations, and its limits."""

from dataclasses import dataclass

from constructions.ball_ramp_brake.as_printed import VARIANTS
from constructions.ball_ramp_brake.model import PARKED, Loads, Ramps, mean_radii
from geomkit import Inputs, Real, Sketch, Vector, atan2, degrees, number, pi, sin


@dataclass(frozen=True)
class Brake:
    """The loads mean something only once `require_unlocked` and `require_rolling` have passed."""

    ramps: Ramps
    n: int
    z: int
    f: Real
    R_f: Real
    M_a: Real  # in N·mm
    parked: Loads
    running: Loads
    M_parked: Real  # in N·m
    M_running: Real

    @property
    def drag_arm(self) -> Real:
        """f·R_f: the moment with which the turning housing drags the disc, for each unit of Q."""
        return self.f * self.R_f


def lining_radii(s: Sketch) -> dict[str, Real]:
    R, r = s["outer_radius"], s["inner_radius"]
    s.require(r < R, "inner_radius ({} mm) must be less than outer_radius ({} mm)", r, R)
    return mean_radii(R, r)


def solve_brake(s: Sketch, inputs: Inputs) -> Brake:
    P, h, f, R_b, r_b = s["push"], s["arm"], s["friction"], s["ball_circle"], s["ball_radius"]
    i, n, z, variant = inputs["balls"], inputs["cylinders"], inputs["faces"], VARIANTS[inputs.as_printed]
    R_f = lining_radii(s)[inputs["mean_radius"]]
    largest = R_b * sin(pi / i) if i > 2 else R_b
    crowded = f"{i} balls of radius {{}} mm don't fit on their circle: the radius must be below {{}} mm"
    s.require(r_b < largest, crowded, r_b, largest)
    slope, softness = Vector.polar(1, s["ramp_angle"]), (1 - s["poisson"] ** 2) / s["modulus"]
    ramps = Ramps(i, R_b, r_b, slope, softness, inputs["rolling"])
    M_a = P * h * n  # (1)
    parked, running = variant.loads(ramps, P, M_a, PARKED), variant.loads(ramps, P, M_a, f * R_f)
    M_parked = variant.parked_torque(z, f, R_f, parked.Q, h)
    M_running = variant.running_torque(z, f, R_f, running.Q)
    return Brake(ramps, n, z, f, R_f, M_a, parked, running, M_parked, M_running)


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


def require_rolling(s: Sketch, loads: Loads) -> None:
    jammed = "the balls jam: the ramp angle of {}° and the rolling angle of {}° together reach 90°"
    s.require(loads.Q > 0, jammed, degrees(s["ramp_angle"]), degrees(atan2(loads.tan_delta, 1)))
