"""Where the print differs from what is right, and the printed formulas that `--as-printed` runs."""

from collections.abc import Callable
from dataclasses import dataclass

from constructions.ball_ramp_brake.model import Ramps
from geomkit import Erratum, Real, number


@dataclass(frozen=True)
class Variant:
    """The equation that is taken as `printed`, and what that changes besides its own line.

    `tilt` gives tan δ from M_a, where it isn't solved for. `net` is what rolling leaves of a force or moment.
    """

    printed: str = ""
    tilt: Callable[[Ramps, Real], Real] | None = None
    net: Callable[[Real, Ramps, Real, Real], Real] = lambda gross, ramps, P, M_a: gross

    def citing(self, equation: str, departure: str) -> str:
        return f"{equation}, {'as printed' if equation == self.printed else departure}"


def _tilt_times_cosine(ramps: Ramps, M_a: Real) -> Real:
    """Equation (3) as printed: N_n = N·cos α. The paper finds k once, from the loads of (2)."""
    return ramps.tilt_under(ramps.plain_thrust(M_a) * ramps.slope.x)


def _resistance_off_the_push(gross: Real, ramps: Ramps, P: Real, M_a: Real) -> Real:
    """Equation (8) as printed: P − W stands for P, and nothing tilts."""
    N_n = ramps.plain_thrust(M_a) / ramps.slope.x
    return gross * (1 - ramps.tilt_under(N_n) * N_n / P) if ramps.rolling else gross


VARIANTS = {
    None: Variant(),
    "eq-3": Variant("(3)", tilt=_tilt_times_cosine),
    "eq-8": Variant("(8)", tilt=lambda ramps, M_a: number(0), net=_resistance_off_the_push),
    "eq-9": Variant("(9)"),
    "eq-14": Variant("(14)"),
}

ERRATA = (
    Erratum("eq-3", kind="misprint", place="eq. (3), and so (6) and (7)", printed="N_n = N·cos α",
            correct="N_n = N/cos α", runnable=True,
            evidence="Equation (2) takes N as the axial part of N_n, which is then 703 N and not 528 N."),
    Erratum("eq-9", kind="misprint", place="eq. (9), Table 1", printed="the parked torque has no lever arm h",
            correct="multiply by h", runnable=True,
            evidence="Unlike (8) and (14), (9) lacks h, so it is a force: 4102 N × 0.085 m = 348.7 N·m."),
    Erratum("eq-14", kind="misprint", place="eq. (14), Table 2",
            printed="the running torque has no f in its numerator", correct="multiply by f", runnable=True,
            evidence="Equation (9) has it, as a friction torque must. 2435.3 × 0.25 = 608.8 N·m."),
    Erratum("gain", kind="misprint", place="Tables 1 and 2",
            printed="the running torque is less than the parked one", correct="it is 1.745 times as great",
            evidence="Equations (8) and (13) give that ratio of the thrusts. The lost h and f hide it."),
    Erratum("eq-8", kind="approximation", place="eq. (8), (13), (14)",
            printed="one ball's resistance W is taken off the force P",
            correct="the force through each ball tilts by δ, with tan δ = k/r_b", runnable=True,
            evidence="W acts at every ball, along the ramp, at R_b. The torques differ by under 3 %."),
    Erratum("rolling-loss", kind="approximation", place="conclusions",
            printed="rolling resistance costs tenths of a per cent",
            correct="1.3 % parked and 2.7 % running, with the tilt δ",
            evidence="The paper's figure follows from its (8). Both rest on the empirical (4)."),
    Erratum("torque-arm", kind="approximation", place="eq. (12)",
            printed="the radius that halves the work serves as the torque's arm",
            correct="the arm is the arithmetic mean radius, unless mean_radius chooses another",
            evidence="At uniform pressure the true arm is 144.03 mm. The mean is 143 mm, and (12) gives "
            "146.02 mm. The paper too finds the radii close."),
    Erratum("eq-10", kind="reading", place="eq. (10), (11)",
            printed="our copy garbles the differential, the pressure and the constant",
            correct="dA = 2π·ψ·f·p·ρ²·dρ",
            evidence="It is a strip's friction times its path. The constants cancel in (12)."),
)  # fmt: skip
