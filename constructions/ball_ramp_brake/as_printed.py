"""Where the print differs from what is right, and the printed formulas that `--as-printed` runs."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from constructions.ball_ramp_brake.model import Loads, Ramps, torque
from constructions.common import MM_PER_M
from geomkit import Erratum, Real, number


@dataclass(frozen=True)
class Variant:
    """The formulas that an erratum can replace. The defaults are the correct ones."""

    loads: Callable[[Ramps, Real, Real, Real], Loads] = lambda ramps, P, M_a, arm: ramps.loads(M_a, arm)
    parked_torque: Callable[[int, Real, Real, Real, Real], Real] = lambda z, f, R_f, Q, h: torque(
        z, f, R_f, Q
    )
    running_torque: Callable[[int, Real, Real, Real], Real] = torque


def _times_cosine(ramps: Ramps, P: Real, M_a: Real, drag_arm: Real) -> Loads:
    """Equation (3) as printed: N_n = N·cos α. The paper finds k once, from the loads of (2)."""
    cosine = ramps.slope.x
    found = ramps.loads_at(ramps.tilt_under(ramps.plain_loads(M_a).N_n * cosine**2), M_a, drag_arm)
    return replace(found, N_n=found.Q / ramps.i * cosine)


def _resistance_off_the_push(ramps: Ramps, P: Real, M_a: Real, drag_arm: Real) -> Loads:
    """Equation (8) as printed: P − W stands for P, and nothing tilts."""
    N_n = ramps.plain_loads(M_a).N_n
    W = ramps.tilt_under(N_n) * N_n
    return ramps.loads_at(number(0), M_a * (1 - W / P), drag_arm)


VARIANTS = {
    None: Variant(),
    "eq-3": Variant(loads=_times_cosine),
    "eq-8": Variant(loads=_resistance_off_the_push),
    "eq-9": Variant(parked_torque=lambda z, f, R_f, Q, h: torque(z, f, R_f, Q) / (h / MM_PER_M)),
    "eq-14": Variant(running_torque=lambda z, f, R_f, Q: z * R_f / MM_PER_M * Q),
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
            correct="at uniform pressure the arm is 2(R³ − r³)/3(R² − r²)",
            evidence="That is 144.03 mm, and 146.02 mm is 1.4 % more. The paper too finds the radii close."),
    Erratum("eq-10", kind="reading", place="eq. (10), (11)",
            printed="our copy garbles the differential, the pressure and the constant",
            correct="dA = 2π·ψ·f·p·ρ²·dρ",
            evidence="It is a strip's friction times its path. The constants cancel in (12)."),
)  # fmt: skip
