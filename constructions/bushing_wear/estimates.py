"""What a calculator can give for the solver's values. The model itself uses none of it."""

from constructions.bushing_wear.as_printed import Variant
from constructions.bushing_wear.life import Worn
from constructions.bushing_wear.model import Law, bush_path, clearance, shaft_path
from constructions.common import arccos
from geomkit import Real, Sketch, cos, degrees, sin


def estimate_integrals(s: Sketch, alpha0: Real, start: Worn, variant: Variant) -> None:
    """The two integrals of the first revolution, by Simpson's rule on three pressures."""
    bush, shaft, p_max = Law.of(s, "bush"), Law.of(s, "shaft"), start.p_max

    def pressure(alpha: Real, place: str, short: str) -> Real:
        advance = start.u12 * cos(alpha)
        u1 = advance - start.u2 if variant.u2_sign < 0 else advance + start.u2
        sign = "the printed (12) has + u2" if variant.u2_sign < 0 else "with + u2, as in the printed (12)"
        I1 = s.calculate(f"{place}_intensity", u1 / bush_path(s), symbol=f"I_{short}",
                         about=f"the bushing's I1 at the half-arc's {place}",
                         cites=f"(11); {sign}")  # fmt: skip
        s.calculate(f"{place}_pressure", bush.pressure(I1), unit="MPa", symbol=f"p_{short}",
                    about=f"pressure at the half-arc's {place}",
                    cites="(12), with our floor at 0")  # fmt: skip
        return bush.pressure(I1)

    p_mid, p_edge = pressure(alpha0 / 2, "middle", "mid"), pressure(alpha0, "edge", "edge")
    S2 = shaft_path(s, alpha0)
    q = S2 / 6 * (p_max + 4 * p_mid * cos(alpha0 / 2) + p_edge * cos(alpha0))
    s.calculate("estimated_line_load", q, unit="N/mm", symbol="q_est",
                about="the load that the pressures carry, to compare with q",
                cites="our check of (20), by Simpson's rule")  # fmt: skip
    rise = shaft.B / 6 * (p_max**shaft.nu + 4 * p_mid**shaft.nu + p_edge**shaft.nu)
    u2 = S2 * (shaft.I0 + rise)
    s.calculate("estimated_thinning", u2, unit="mm", symbol="u_{2,est}",
                about="the shaft's wear under the pressures, to compare with u2",
                cites="our check of (8), by Simpson's rule")  # fmt: skip


def estimate_life(s: Sketch, first_drop: Real, U12: Real) -> None:
    """The life, if every revolution wore like the one halfway down. It takes no value from the solver."""
    r0, epsilon, q = s["shaft_radius"], clearance(s), s["load"] / s["length"]
    drop = s.calculate("halfway_drop", (first_drop + U12) / 2, unit="mm", symbol="U_half",
                       about="the drop halfway, for a rough check", cites="ours")  # fmt: skip
    alpha = arccos(epsilon / (epsilon + drop))
    s.calculate("halfway_angle", degrees(alpha), unit="deg", symbol="α_half", about="the half-angle halfway",
                cites="ours, from (16) without U2")  # fmt: skip
    p = s.calculate("halfway_pressure", q / (r0 * (alpha + sin(alpha) * cos(alpha))), unit="MPa",
                    symbol="p_half", about="the peak halfway, if the pressure falls as cos α",
                    cites="ours, from (20)")  # fmt: skip
    u1 = s.calculate("halfway_deepening", bush_path(s) * Law.of(s, "bush").intensity(p), unit="mm",
                     symbol="u_{1,half}", about="the bushing's wear in a revolution halfway",
                     cites="(7)")  # fmt: skip
    u2 = shaft_path(s, alpha) * Law.of(s, "shaft").intensity(p * sin(alpha) / alpha)
    s.calculate("halfway_thinning", u2, unit="mm", symbol="u_{2,half}",
                about="the shaft's wear in a revolution halfway",
                cites="ours, from (8) at the mean pressure")  # fmt: skip
    n = s.calculate("estimated_life", (U12 - first_drop) / (u1 + u2), unit="rev", symbol="n_est",
                    about="the life at the halfway rate, to compare with n", cites="ours")  # fmt: skip
    s.calculate("estimated_shaft_wear", n * u2, unit="mm", symbol="U_{2,est}",
                about="the shaft's wear at the halfway rate, to compare with U2", cites="ours")  # fmt: skip
