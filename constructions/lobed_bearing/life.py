"""The last steps of Fig. 1: the wear of a small turn and of the life, and what can be checked by hand."""

from constructions.common import combined_modulus
from constructions.lobed_bearing import model, solved, styles
from constructions.lobed_bearing.as_printed import Variant
from constructions.lobed_bearing.model import Parts
from constructions.lobed_bearing.solved import Life
from geomkit import Inputs, Point, Real, Sketch, cos, degrees, pi, sqrt, tan


def _path(s: Sketch, inputs: Inputs) -> Real:
    """How far the shaft slides in a small turn."""
    path: Real = 2 * pi * s["shaft_radius"] / inputs["intervals"]
    return path


def step_10(s: Sketch, inputs: Inputs, drawn: Parts, O1: Point, p_max: Real, variant: Variant) -> Life:
    """`p_max` is that of the first area."""
    of_bush = "which we sum at every point of the bore" if variant.bush_has_profile else "as printed"
    of_shaft = "which we sum over a point's whole passage" if variant.shaft_wears_throughout else "as printed"
    with s.step(
        "Work out the wear in one small turn Δα. Repeat steps 2 to 9 for each turn, up to the wear limit.",
        why="The pressure hardly changes in a small turn, so each point under it wears by the distance slid, "
        "over its resistance Φ. The bush's wear h1 then eases the pressure, and the shaft's h2 raises it.",
        cites="(1), (2), (4) and (21) to (30). Following every point of the bore, and the limit, are ours",
    ):
        L = s.calculate("turn_path", _path(s, inputs), unit="mm", symbol="L",
                        about=f"sliding in one of the J = {inputs['intervals']} small turns",
                        cites="(22), times the speed")  # fmt: skip
        tau = s.calculate("friction_stress", s["friction"] * p_max, unit="MPa", symbol="τ",
                          about="friction stress at the peak", cites="(2)")  # fmt: skip
        I1 = s.calculate("bush_intensity", model.intensity(s, "bush", tau), symbol="I1",
                         about="the bush's wear for each unit of sliding", cites="(4), as 1/Φ1")  # fmt: skip
        I2 = s.calculate("shaft_intensity", model.intensity(s, "shaft", tau), symbol="I2",
                         about="the shaft's wear for each unit of sliding", cites="(4), as 1/Φ2")  # fmt: skip
        s.calculate("bush_turn_wear", L * I1, unit="mm", symbol="Δh1",
                    about="the bush's wear at the peak, in one small turn",
                    cites="(1), which is how we read the damaged (21)")  # fmt: skip
        s.calculate("shaft_turn_wear", L * I2, unit="mm", symbol="Δh2",
                    about="the shaft's wear at the peak, in one small turn",
                    cites="(1) and (21), likewise")  # fmt: skip

        life = found, again, h1 = solved.life(s, inputs)
        n = s.calculate("life", found["life"], unit="rev", symbol="n", about="the life",
                        cites=f"(26) and (28), {of_bush}",
                        solves="h_lim = Σ Δh1 (in mm, over n revolutions, where the sum is largest)",
                        residual=s["wear_limit"] - again["bush_wear"])  # fmt: skip
        s.calculate("hours", n / (60 * s["rpm"]), unit="h", symbol="T", about="the life in hours",
                    cites="(30), in hours and with a symbol of its own for the speed")  # fmt: skip
        s.calculate("shaft_wear", found["shaft_wear"], unit="mm", symbol="h_{2,max}",
                    about="the shaft's deepest wear", cites=f"(27) and (29), {of_shaft}",
                    solves="h_{2,max} = Σ Δh2 (in mm, over n revolutions, where the sum is largest)",
                    residual=found["shaft_wear"] - again["shaft_wear"])  # fmt: skip
        styles.worn_bore(s, O1, drawn.bore, h1)
    return life


def step_11(s: Sketch, inputs: Inputs, life: Life, variant: Variant) -> None:
    found, again, epsilon = life.found, life.again, s["radial_clearance"]
    alpha2, theta, N = found["shaft_angle"], found["normal"], found["force"] * s["line_load"]
    h1, h2, other_push = found["h1"] * epsilon, found["h2"] * epsilon, found["other_push"] * s["line_load"]
    conformity = epsilon * Parts.of(s, inputs, 1, alpha2).clearance_share(
        epsilon, variant.curvature_angle(theta)
    )
    opening = h2 - h1
    gamma, p_worn = (
        model.half_angle(s, N, conformity + opening),
        model.peak_pressure(s, N, conformity + opening),
    )
    cites = "(14) to (16), (24) and (25), as one contact in place of the printed sum of two"
    if not variant.one_worn_contact:
        added = model.contact_stiffness(s, gamma) * opening * tan(gamma / 2)
        p_worn, cites = model.peak_pressure(s, N, conformity) + added, "(14) to (16), as printed"
    with s.step(
        "Work out the highest pressure of the last revolution, and check the life roughly.",
        why="Wear only changes the difference of the radii, so step 9 serves for a worn contact too. "
        "Half of that change gives a typical pressure, and so a typical rate of wear.",
        cites="(14) to (18), and (23) to (25). Taking the paper's two pressures as one contact is ours, "
        "as is the rough check",
        tool="calculation",
    ):
        s.calculate("final_shaft_angle", degrees(alpha2), unit="deg", symbol="α_{2w}",
                    about="the shaft's angle at the last revolution's highest peak", cites="ours",
                    solves="p_worn = the highest peak of all J turns (in MPa)",
                    residual=p_worn - found["final_pressure"])  # fmt: skip
        s.calculate("final_normal", degrees(theta), unit="deg", symbol="θ_w", about="the normal at that peak",
                    cites="ours, as in step 4", solves=solved.FITS,
                    residual=solved.trespass(s, inputs, alpha2, theta))  # fmt: skip
        s.calculate("final_force", N, unit="N/mm", symbol="N_w", about="the force on the area of that peak",
                    cites="(13), as in step 7",
                    solves="N = Σ N_i cos θ_i (in N/mm, over the areas of that turn)",
                    residual=s["line_load"] - (N * cos(theta) + other_push))  # fmt: skip
        s.calculate("final_bush_wear", h1, unit="mm", symbol="h1", about="the bush's wear at that peak",
                    cites="(28)", solves="h1 = Σ Δh1 (in mm)", residual=h1 - again["h1"])  # fmt: skip
        s.calculate("final_shaft_wear", h2, unit="mm", symbol="h2", about="the shaft's wear at that peak",
                    cites="(29)", solves="h2 = Σ Δh2 (in mm)", residual=h2 - again["h2"])  # fmt: skip
        s.calculate("final_conformity", conformity, unit="mm", symbol="ε_{δw}",
                    about="the unworn difference of the radii at that peak",
                    cites="as in step 8")  # fmt: skip
        s.calculate("final_opening", opening, unit="mm", symbol="ε_h",
                    about="what wear has added to the difference of the radii",
                    cites="(23), with the depths really worn")  # fmt: skip
        s.calculate("final_half_angle", degrees(gamma), unit="deg", symbol="γ_w", about="the worn half-angle",
                    cites="(17) or (18), which we take as one contact")  # fmt: skip
        s.calculate("final_pressure", p_worn, unit="MPa", symbol="p_worn",
                    about="the highest pressure at the end of life", cites=cites)  # fmt: skip
        _estimate_life(s, inputs, N, conformity + 0.5 * opening, found["turns"])


def _estimate_life(s: Sketch, inputs: Inputs, N: Real, conformity: Real, turns: Real) -> None:
    """As if the bush's most worn point always bore the peak of this one contact. The model doesn't use it."""
    conformity = model.capped_conformity(s, N, conformity)
    hertz = sqrt(N * combined_modulus(s) * conformity / (pi * s["shaft_radius"] ** 2))
    p = s.calculate("halfway_pressure", hertz, unit="MPa", symbol="p_half",
                    about="the peak at half the wear, for a rough check",
                    cites="ours, by Hertz's formula")  # fmt: skip
    I1 = s.calculate("halfway_intensity", model.intensity(s, "bush", s["friction"] * p), symbol="I_half",
                     about="the bush's I1 at p_half", cites="(2) and (4)")  # fmt: skip
    s.calculate("loaded_turns", turns, symbol="J_w",
                about="turns in a revolution that wear the bush's most worn point", cites="ours",
                solves="J_w = the count of unworn arcs of contact that cover it")  # fmt: skip
    rate = turns * _path(s, inputs) * I1
    s.calculate("estimated_life", s["wear_limit"] / rate, unit="rev", symbol="n_est",
                about="the life if J_w turns a revolution wore at p_half, to compare with n",
                cites="ours")  # fmt: skip
