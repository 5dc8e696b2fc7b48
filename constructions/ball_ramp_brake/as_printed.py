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
    Erratum("eq-3", place="eq. (3), and so (6) and (7)", printed="N_n = N·cos α", correct="N_n = N/cos α",
            evidence="N is a component of N_n, which is 703 N and not 528 N.", runnable=True),
    Erratum("eq-8", place="eq. (8), (13), (14)", printed="one ball's resistance W is taken off the force P",
            correct="the force through each ball tilts by δ, with tan δ = k/r_b",
            evidence="W acts at every ball, along the ramp, at the radius R_b.", runnable=True),
    Erratum("eq-9", place="eq. (9), Table 1", printed="the parked torque has no lever arm h",
            correct="multiply by h",
            evidence="The printed form is a force: 4102 N × 0.085 m = 348.7 N·m.", runnable=True),
    Erratum("eq-14", place="eq. (14), Table 2", printed="the running torque has no f in its numerator",
            correct="multiply by f", evidence="2435.3 × 0.25 = 608.8 N·m.", runnable=True),
    Erratum("gain", place="Tables 1 and 2", printed="the running torque is less than the parked one",
            correct="it is 1.745 times as great", evidence="Equation (16). The two lost factors hide it."),
    Erratum("rolling-loss", place="conclusion", printed="rolling resistance costs about 0.1 %",
            correct="1.3 % parked and 2.7 % running", evidence="Both rest on the empirical equation (4)."),
    Erratum("eq-10", place="eq. (10), (11)", printed="the differential, pressure and constant are garbled",
            correct="dA = 2π·ψ·f·p·ρ²·dρ", evidence="The constants cancel in (12), which is right."),
    Erratum("torque-arm", place="eq. (12)", printed="the equal-work radius is the better torque arm",
            correct="it only halves the work",
            evidence="At uniform pressure the arm is 144.03 mm, and 146.02 mm is 1.4 % more."),
)  # fmt: skip
