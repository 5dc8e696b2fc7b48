"""The results that have no short formula, and the warnings."""

from constructions.ball_ramp_brake.brake import Brake
from constructions.ball_ramp_brake.model import PARKED, Ramps
from constructions.common import MM_PER_M
from geomkit import Real, Sketch, maximum, minimum, number, pi, where

_GRABBING_GAIN = 4
_HERTZ_LIMIT = 0.1  # of b/r_b


def add_results(s: Sketch, brake: Brake) -> None:
    _add_locking(s, brake)
    _add_stresses(s, brake)
    _check_travel(s, brake.ramps)
    _add_requirements(s, brake)


def _add_locking(s: Sketch, brake: Brake) -> None:
    ramps, f, R_f, drift = brake.ramps, brake.f, brake.R_f, s["friction_drift"]
    locking, gain, margin = s["locking_friction"], s["gain"], s["locking_margin"]
    grabs = "The brake is near self-locking and will grab: 1 % more friction gives {} % more torque."
    s.warn_if(gain > _GRABBING_GAIN, grabs, gain)
    may_lock = "The brake self-locks at friction {}, which is within the drift of {} %."
    s.warn_if(margin <= 0, may_lock, locking, 100 * drift)
    for name, drifted in (("low", f * (1 - drift)), ("high", f * (1 + drift))):
        # Where the brake locks, the division by 0 leaves this one result without a value.
        Q = ramps.loads(brake.M_a, drifted * R_f).Q / where(drifted < locking, 1, 0)
        s.calculate(f"torque_{name}_friction", brake.z * drifted * R_f * Q / MM_PER_M, symbol=f"M_{name}",
                    unit="N·m", about=f"M of steps 9 and 10, with f at the {name} end of its drift",
                    cites="ours")  # fmt: skip


def _add_stresses(s: Sketch, brake: Brake) -> None:
    ramps, limit = brake.ramps, s["stress_limit"]
    stress, b, pressure = s["contact_stress_running"], s["contact_radius"], s["lining_pressure"]
    fewest = _ceiling(ramps.balls_for(limit, brake.M_a, brake.drag_arm))
    s.calculate("fewest_balls", fewest, symbol="i_min", cites="ours",
                about="the fewest balls that keep σ' within the stress limit")  # fmt: skip
    too_few = (
        "The balls' peak contact stress is {} MPa, over the limit of {} MPa. It takes {} balls to meet it."
    )
    s.warn_if(stress > limit, too_few, stress, limit, fewest)
    overloaded = "The linings' mean pressure is {} MPa, over the limit of {} MPa."
    s.warn_if(pressure > s["pressure_limit"], overloaded, pressure, s["pressure_limit"])
    too_wide = "The contact radius is {} mm, over a tenth of the ball's, so Hertz's formula is unreliable."
    s.warn_if(b > ramps.r_b * _HERTZ_LIMIT, too_wide, b)


def _ceiling(value: Real) -> Real:
    """A positive number rounded up. One above 65536 is left as it is.

    It is found one binary digit at a time, since `math.ceil` would not follow a change of the inputs.
    """
    below = number(0)
    for bit in reversed(range(16)):
        below += where(value > below + 2**bit, 2**bit, 0)
    return maximum(below + 1, value)


def _check_travel(s: Sketch, ramps: Ramps) -> None:
    rolled, (cosine, sine) = s["ramp_length"], ramps.slope
    # A groove ends where the discs' faces would touch, or else where the next groove begins.
    to_next_groove = (pi * ramps.R_b / ramps.i - ramps.r_b * sine) / cosine
    longest = minimum(ramps.r_b * cosine / sine, to_next_groove)
    too_short = (
        "The balls would leave their ramps: clearance and wear need {} mm of ramp, and there is {} mm."
    )
    s.warn_if(rolled > longest, too_short, rolled, longest)


def _add_requirements(s: Sketch, brake: Brake) -> None:
    ramps, drag_arm = brake.ramps, brake.drag_arm
    if "required_torque" in s:
        s.require(drag_arm > 0, "with no friction, no cylinder force gives the required torque")
        per_clamp = brake.z * drag_arm / MM_PER_M
        if ramps.rolling:
            most = per_clamp * ramps.greatest_clamp
            s.require(s["required_torque"] < most, "rolling resistance keeps the torque below {} N·m", most)
        for state, arm in (("parked", PARKED), ("running", drag_arm)):
            M_a = ramps.moment_for(s["required_torque"] / per_clamp, arm)
            s.result(f"required_push_{state}", M_a / (s["arm"] * brake.n), unit="N")
