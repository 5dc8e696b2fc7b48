"""The paper's equations as lines of the worked solution, in the order that the steps of Fig. 1 take them.

A prime marks the running brake's value of a quantity that the parked one has too.
"""

from constructions.ball_ramp_brake.brake import Brake, require_rolling
from constructions.ball_ramp_brake.model import K_OVER_B, mean_radii
from constructions.common import MM_PER_M
from geomkit import Real, Sketch, atan2, cos, degrees, number, pi, sin, tan

_PRIMES = {"parked": "", "running": "'"}
_RADII = {
    "arithmetic": ("R_a", "arithmetic mean radius", "after (12)"),
    "pressure": ("R_p", "mean radius for uniform pressure", "after (12)"),
    "equal-work": ("R_w", "mean radius of equal work", "(12)"),
}


def mean_radius(s: Sketch, kind: str, symbol: str = "") -> Real:
    own_symbol, about, cites = _RADII[kind]
    radius = mean_radii(s["outer_radius"], s["inner_radius"])[kind]
    return s.calculate(f"radius_{kind.replace('-', '_')}", radius, symbol=symbol or own_symbol, unit="mm",
                       about=about, cites=cites)  # fmt: skip


def travel(s: Sketch, brake: Brake) -> None:
    """The true travel, which the drawing exaggerates."""
    lift, alpha = s["clearance"] + s["wear"], s["ramp_angle"]
    slide = s.calculate("slide", lift / tan(alpha), symbol="s", unit="mm",
                        about="true slide, to take up the clearance and wear", cites="ours")  # fmt: skip
    s.calculate("turn", degrees(slide / brake.ramps.R_b), symbol="θ", unit="deg",
                about="turn of one disc against the other", cites="ours")  # fmt: skip
    s.calculate("stroke", s["arm"] * slide / brake.ramps.R_b, symbol="s_c", unit="mm",
                about="stroke of a cylinder", cites="ours")  # fmt: skip
    s.calculate("ramp_length", slide / (2 * cos(alpha)), symbol="l", unit="mm",
                about="a ball's path on each flank", cites="ours")  # fmt: skip


def tangential_force(s: Sketch, brake: Brake) -> Real:
    ramps = brake.ramps
    s.calculate("actuating_moment", brake.M_a, symbol="M_a", unit="N·mm",
                about=f"moment of the cylinders, with n = {brake.n}", cites="(1)")  # fmt: skip
    return s.calculate("tangential_force", brake.M_a / (ramps.R_b * ramps.i), symbol="F", unit="N",
                       about=f"tangential force on one ball, with i = {ramps.i}", cites="ours")  # fmt: skip


def plain_thrust(s: Sketch, brake: Brake) -> Real:
    return s.calculate("plain_thrust", brake.ramps.plain_thrust(brake.M_a), symbol="N0", unit="N",
                       about="its thrust, with no rolling resistance", cites="(2)")  # fmt: skip


def rolling_angle(s: Sketch, brake: Brake, state: str) -> Real:
    """δ, in radians. Its equation is tan δ = k/r_b, with k under the load that δ itself causes."""
    name, ramps, variant = f"rolling_angle_{state}", brake.ramps, brake.variant
    if not ramps.rolling:
        s.result(name, 0, unit="deg")
        return number(0)
    delta, equation, cites = atan2(brake.tilt(state), 1), None, f"with {variant.printed} as printed"
    if not variant.tilt:
        lean, F, r_b = s["ramp_angle"] + delta, s["tangential_force"], ramps.r_b
        force, part = F, sin(lean)
        if state == "running":
            force, part = F * ramps.R_b, ramps.R_b * sin(lean) - brake.drag_arm * cos(lean)
        b_cubed = 3 * r_b * (1 - ramps.mu**2) * force * cos(delta) / (4 * ramps.E * part)
        equation = (r_b * tan(delta) / K_OVER_B) ** 3 == b_cubed
        cites = "ours: b{0}³ by (4) with k{0} = r_b·tan δ{0}, and by (5)".format(_PRIMES[state])
    s.calculate(name, degrees(delta), symbol=f"δ{_PRIMES[state]}", unit="deg",
                about=f"rolling angle, {state}", cites=cites, solves=equation)  # fmt: skip
    return delta


def thrust(s: Sketch, brake: Brake, delta: Real) -> Real:
    F = brake.variant.net(s["tangential_force"], brake.ramps, s["push"], brake.M_a)
    N = s.calculate("thrust_parked", F / tan(s["ramp_angle"] + delta), symbol="N", unit="N",
                    about="one ball's thrust, parked",
                    cites=brake.variant.citing("(8)", "with our δ in place of W"))  # fmt: skip
    require_rolling(s, N, delta)
    return N


def running_clamp(s: Sketch, brake: Brake, delta: Real) -> Real:
    ramps, variant = brake.ramps, brake.variant
    M_a = variant.net(brake.M_a, ramps, s["push"], brake.M_a)
    departure = "as printed" if variant.printed == "(8)" else "with our δ' in place of W"
    Q = s.calculate("clamp_running", M_a / (ramps.R_b * tan(s["ramp_angle"] + delta) - brake.drag_arm),
                    symbol="Q", unit="N", about="clamp force, running",
                    cites=f"(13), {departure if ramps.rolling else 'with W = 0'}")  # fmt: skip
    require_rolling(s, Q, delta)
    return Q


def running_thrust(s: Sketch, brake: Brake) -> Real:
    return s.calculate("thrust_running", s["clamp_running"] / brake.ramps.i, symbol="N'", unit="N",
                       about=f"one ball's thrust, running, with i = {brake.ramps.i}",
                       cites="ours")  # fmt: skip


def contact(s: Sketch, brake: Brake, state: str, N: Real, delta: Real) -> Real:
    """The contact of a ball whose thrust is N. Returns its normal load."""
    ramps, variant, prime, alpha = brake.ramps, brake.variant, _PRIMES[state], s["ramp_angle"]
    N_n = N * cos(delta) / cos(alpha + delta) if ramps.rolling else N / cos(alpha)
    departure = "with its cosine as a divisor" + (" and our tilt" if ramps.rolling else "")
    N_n = s.calculate(f"ball_normal_{state}", N * cos(alpha) if variant.printed == "(3)" else N_n,
                      symbol=f"N{prime}_n", unit="N", about=f"normal load on one ball, {state}",
                      cites=variant.citing("(3)", departure))  # fmt: skip
    b = s.calculate("contact_radius" if prime else "contact_radius_parked", ramps.contact_radius(N_n),
                    symbol=f"b{prime}", unit="mm", about="radius of its contact",
                    cites="(5), whose 0.9086 is ∛(3/4)")  # fmt: skip
    s.calculate(f"contact_stress_{state}", 3 * N_n / (2 * pi * b**2), symbol=f"σ{prime}", unit="MPa",
                about=f"peak contact stress, {state}", cites="ours, after Hertz")  # fmt: skip
    if not ramps.rolling:
        s.result(f"rolling_resistance_{state}", 0, unit="N")
        return N_n
    k, cites = K_OVER_B * b, "(4) without its exponential, as in (6)"
    if variant.tilt:  # δ was not found under this load
        k, cites = ramps.r_b * tan(delta), "ours"
    s.calculate(f"rolling_arm_{state}", k, symbol=f"k{prime}", unit="mm", about="arm of rolling friction",
                cites=cites)  # fmt: skip
    s.calculate(f"rolling_resistance_{state}", k * N_n / ramps.r_b, symbol=f"W{prime}", unit="N",
                about="rolling resistance of one ball", cites=f"(7), with this N{prime}_n")  # fmt: skip
    return N_n


def torques(s: Sketch, brake: Brake, N: Real) -> None:
    z, f, R_f, variant = brake.z, brake.f, brake.R_f, brake.variant
    Q = s.calculate("clamp_parked", brake.ramps.i * N, symbol="Q_p", unit="N",
                    about=f"clamp force, parked, with i = {brake.ramps.i}", cites="ours")  # fmt: skip
    M = z * f * R_f * Q / (s["arm"] if variant.printed == "(9)" else MM_PER_M)
    s.calculate("torque_parked", M, symbol="M_p", unit="N·m", about="braking torque, parked",
                cites=variant.citing("(9)", "with its h restored") + f"; z = {z}")  # fmt: skip
    M = (z if variant.printed == "(14)" else z * f) * R_f * s["clamp_running"] / MM_PER_M
    s.calculate("torque_running", M, symbol="M", unit="N·m", about="braking torque, running",
                cites=variant.citing("(14)", "with its f restored") + f"; z = {z}")  # fmt: skip


def gain(s: Sketch, brake: Brake) -> None:
    f, R_b = brake.f, brake.ramps.R_b
    S = s.calculate("gain_index", brake.R_f / (R_b * tan(s["ramp_angle"])), symbol="S_k",
                    about="design index of self-energising", cites="after (16)")  # fmt: skip
    s.calculate("gain", 1 / (1 - f * S), symbol="ε", about="gain, with no rolling resistance",
                cites="(16), which the paper calls the relative sensitivity")  # fmt: skip
    locking = s.calculate("locking_friction", 1 / S, symbol="f_lock",
                          about="friction at which the brake locks", cites="ours")  # fmt: skip
    s.calculate("locking_margin", locking - f * (1 + s["friction_drift"]), symbol="Δf",
                about="its margin over the highest friction in service", cites="ours")  # fmt: skip
    s.calculate("locking_ramp_angle", degrees(atan2(brake.drag_arm / R_b, 1)), symbol="α_lock", unit="deg",
                about="ramp angle at which it locks", cites="ours")  # fmt: skip
    if "required_gain" in s:
        s.require(brake.drag_arm > 0, "with no friction, no ramp angle gives the required gain")
        alpha = atan2(brake.drag_arm / (R_b * (1 - 1 / s["required_gain"])), 1)
        s.calculate("required_ramp_angle", degrees(alpha), symbol="α_req", unit="deg",
                    about="ramp angle for the required gain", cites="(16), solved for α")  # fmt: skip


def lining(s: Sketch, brake: Brake) -> None:
    area = pi * (s["outer_radius"] ** 2 - s["inner_radius"] ** 2)
    s.calculate("lining_pressure", s["clamp_running"] / area, symbol="p", unit="MPa",
                about="mean pressure on a whole ring of lining, running", cites="ours")  # fmt: skip
    for kind in _RADII:
        if kind != brake.mean_radius:
            mean_radius(s, kind)
