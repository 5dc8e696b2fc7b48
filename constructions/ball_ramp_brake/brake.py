"""One brake, by the equations: its loads from the inputs, its limits and its results."""

from dataclasses import dataclass, replace

from constructions.ball_ramp_brake.model import Loads, Ramps, mean_radii
from geomkit import Inputs, Real, Sketch, Vector, atan2, degrees, maximum, minimum, number, pi, sin, where

MM_PER_M = 1000
_GRABBING_GAIN = 4
_HERTZ_LIMIT = 0.1  # of b/r_b


@dataclass(frozen=True)
class Brake:
    """`moment` is M_a in N·mm. The loads, and the torques in N·m, are keyed "parked" and "running"."""

    ramps: Ramps
    moment: Real
    mean_radius: Real
    loads: dict[str, Loads]
    torques: dict[str, Real]


def lining_radii(s: Sketch) -> dict[str, Real]:
    R, r = s["outer_radius"], s["inner_radius"]
    s.require(r < R, "inner_radius ({} mm) must be less than outer_radius ({} mm)", r, R)
    return mean_radii(R, r)


def solve_brake(s: Sketch, inputs: Inputs) -> Brake:
    """Its loads mean something only once `require_unlocked` and `require_rolling` have passed."""
    friction, circle, radius, balls = s["friction"], s["ball_circle"], s["ball_radius"], inputs["balls"]
    mean = lining_radii(s)[inputs["mean_radius"]]
    largest = circle * sin(pi / balls) if balls > 2 else circle
    s.require(
        radius < largest,
        f"{balls} balls of radius {{}} mm don't fit on their circle: the radius must be below {{}} mm",
        radius,
        largest,
    )
    slope, softness = Vector.polar(1, s["ramp_angle"]), (1 - s["poisson"] ** 2) / s["modulus"]
    ramps = Ramps(balls, circle, radius, slope, softness, inputs["rolling"])
    moment = s["push"] * s["arm"] * inputs["cylinders"]
    loads = {
        state: _loads(s, ramps, moment, drag_arm, inputs.as_printed)
        for state, drag_arm in (("parked", number(0)), ("running", friction * mean))
    }
    arm = inputs["faces"] * mean / MM_PER_M
    torques = {state: friction * arm * each.clamp for state, each in loads.items()}
    if inputs.as_printed == "eq-9":
        torques["parked"] /= s["arm"] / MM_PER_M
    if inputs.as_printed == "eq-14":
        torques["running"] = arm * loads["running"].clamp
    return Brake(ramps, moment, mean, loads, torques)


def require_unlocked(s: Sketch, brake: Brake) -> None:
    """With δ = 0, which is the safe side."""
    ramps, drag_arm = brake.ramps, s["friction"] * brake.mean_radius
    s.require(
        ramps.lever(number(0), drag_arm) > 0,
        "the brake self-locks, since f·R_f reaches R_b·tan α. At a ramp angle of {}° the friction must be "
        "below {}, and at friction {} the ramp angle must be above {}°",
        degrees(s["ramp_angle"]),
        _locking_friction(ramps, brake.mean_radius),
        s["friction"],
        degrees(atan2(drag_arm, ramps.circle)),
    )


def require_rolling(s: Sketch, loads: Loads) -> None:
    s.require(
        loads.clamp > 0,
        "the balls jam: the ramp angle of {}° and the rolling angle of {}° together reach 90°",
        degrees(s["ramp_angle"]),
        degrees(atan2(loads.tilt, 1)),
    )


def _locking_friction(ramps: Ramps, mean: Real) -> Real:
    return ramps.circle * ramps.slope.y / (ramps.slope.x * mean)


def _loads(s: Sketch, ramps: Ramps, moment: Real, drag_arm: Real, erratum: str | None) -> Loads:
    """The paper finds k once, from the parked load without rolling resistance."""
    zero, cosine = number(0), ramps.slope.x
    first = ramps.loads_at(zero, moment, zero).ball_normal
    if erratum == "eq-3":
        found = ramps.loads_at(ramps.tilt_under(first * cosine**2), moment, drag_arm)
        return replace(found, ball_normal=found.clamp / ramps.balls * cosine)
    if erratum == "eq-8":
        return ramps.loads_at(zero, moment * (1 - ramps.tilt_under(first) * first / s["push"]), drag_arm)
    return ramps.loads(moment, drag_arm)


def add_results(s: Sketch, inputs: Inputs, brake: Brake) -> None:
    for state, loads in brake.loads.items():
        s.result(f"clamp_{state}", loads.clamp, unit="N")
        s.result(f"ball_normal_{state}", loads.ball_normal, unit="N")
        s.result(f"torque_{state}", brake.torques[state], unit="N·m")
        s.result(f"rolling_angle_{state}", degrees(atan2(loads.tilt, 1)), unit="deg")
        s.result(f"rolling_resistance_{state}", loads.tilt * loads.ball_normal, unit="N")
        s.result(f"contact_stress_{state}", brake.ramps.peak_stress(loads.ball_normal), unit="MPa")
    for name, radius in mean_radii(s["outer_radius"], s["inner_radius"]).items():
        s.result(f"radius_{name.replace('-', '_')}", radius, unit="mm")
    _add_locking(s, inputs, brake)
    _add_stresses(s, brake)
    _add_travel(s, brake.ramps)
    _add_requirements(s, inputs, brake)


def _add_locking(s: Sketch, inputs: Inputs, brake: Brake) -> None:
    ramps, mean, friction, drift = brake.ramps, brake.mean_radius, s["friction"], s["friction_drift"]
    locking = _locking_friction(ramps, mean)
    gain, margin = locking / (locking - friction), locking - friction * (1 + drift)
    s.result("gain", gain)
    s.result("locking_friction", locking)
    s.result("locking_ramp_angle", degrees(atan2(friction * mean, ramps.circle)), unit="deg")
    s.result("locking_margin", margin)
    s.warn_if(
        gain > _GRABBING_GAIN,
        "The brake is near self-locking and will grab: 1 % more friction gives {} % more torque.",
        gain,
    )
    s.warn_if(
        margin <= 0,
        "The brake self-locks at friction {}, which is within the drift of {} %.",
        locking,
        100 * drift,
    )
    for name, drifted in (("low", friction * (1 - drift)), ("high", friction * (1 + drift))):
        clamp = ramps.loads(brake.moment, drifted * mean).clamp / where(
            drifted < locking, 1, 0
        )  # none, locked
        s.result(f"torque_{name}_friction", inputs["faces"] * drifted * mean * clamp / MM_PER_M, unit="N·m")


def _add_stresses(s: Sketch, brake: Brake) -> None:
    ramps, running = brake.ramps, brake.loads["running"]
    stress, contact = ramps.peak_stress(running.ball_normal), ramps.contact_radius(running.ball_normal)
    pressure = running.clamp / (pi * (s["outer_radius"] ** 2 - s["inner_radius"] ** 2))
    fewest = _ceiling(ramps.balls_for(s["stress_limit"], brake.moment, s["friction"] * brake.mean_radius))
    s.result("contact_radius", contact, unit="mm")
    s.result("lining_pressure", pressure, unit="MPa")
    s.result("fewest_balls", fewest)
    s.warn_if(
        stress > s["stress_limit"],
        "The balls' peak contact stress is {} MPa, over the limit of {} MPa. It takes {} balls to meet it.",
        stress,
        s["stress_limit"],
        fewest,
    )
    s.warn_if(
        pressure > s["pressure_limit"],
        "The linings' mean pressure is {} MPa, over the limit of {} MPa.",
        pressure,
        s["pressure_limit"],
    )
    s.warn_if(
        contact > ramps.radius * _HERTZ_LIMIT,
        "The contact radius is {} mm, over a tenth of the ball's, so Hertz's formula is unreliable.",
        contact,
    )


def _ceiling(value: Real) -> Real:
    """Of a positive number, bit by bit so that it stays live. One above 65536 is left as it is."""
    below = number(0)
    for bit in reversed(range(16)):
        below += where(value > below + 2**bit, 2**bit, 0)
    return maximum(below + 1, value)


def _add_travel(s: Sketch, ramps: Ramps) -> None:
    lift, (cosine, sine) = s["clearance"] + s["wear"], ramps.slope
    turn, rolled = lift * cosine / (sine * ramps.circle), lift / (2 * sine)
    s.result("turn", degrees(turn), unit="deg")
    s.result("stroke", s["arm"] * turn, unit="mm")
    s.result("ramp_length", rolled, unit="mm")
    # A groove ends where the discs' faces would touch, or else where the next groove begins.
    to_next_groove = (pi * ramps.circle / ramps.balls - ramps.radius * sine) / cosine
    longest = minimum(ramps.radius * cosine / sine, to_next_groove)
    s.warn_if(
        rolled > longest,
        "The balls would leave their ramps: clearance and wear need {} mm of ramp, and there is {} mm.",
        rolled,
        longest,
    )


def _add_requirements(s: Sketch, inputs: Inputs, brake: Brake) -> None:
    ramps, drag_arm = brake.ramps, s["friction"] * brake.mean_radius
    if "required_gain" in s:
        s.require(drag_arm > 0, "with no friction, no ramp angle gives the required gain")
        angle = atan2(drag_arm, ramps.circle * (1 - 1 / s["required_gain"]))
        s.result("required_ramp_angle", degrees(angle), unit="deg")
    if "required_torque" in s:
        s.require(drag_arm > 0, "with no friction, no cylinder force gives the required torque")
        per_clamp = inputs["faces"] * drag_arm / MM_PER_M
        if ramps.rolling:
            most = per_clamp * ramps.greatest_clamp
            s.require(s["required_torque"] < most, "rolling resistance keeps the torque below {} N·m", most)
        for state, arm in (("parked", number(0)), ("running", drag_arm)):
            moment = ramps.moment_for(s["required_torque"] / per_clamp, arm)
            s.result(f"required_push_{state}", moment / (s["arm"] * inputs["cylinders"]), unit="N")
