"""What the paper printed. Its numbers agree with its own faulty formulas, so each also has a corrected value.

The printed values are from N. P. Dovbnia, L. M. Bondarenko, D. V. Bobir and R. A. Korenjuk, "Update
supplemented by calculations brake with gain".
"""

from collections.abc import Iterator
from decimal import Decimal

from constructions.ball_ramp_brake.brake import MM_PER_M
from constructions.ball_ramp_brake.model import Ramps
from geomkit import Cell, Erratum, Inputs, Real, Vector, cbrt, number, radians, sqrt

_TAN_RAMP = number(0.577)  # the authors' tan 30°
_MEAN_RADII = {"arithmetic": 143, "equal-work": 146}  # mm, as the tables need them
_TABLES = {  # with rolling resistance, and without
    ("1", "arithmetic"): ("4097", "4102"),
    ("1", "equal-work"): ("4183", "4188"),
    ("2", "arithmetic"): ("2432.6", "2435.3"),
    ("2", "equal-work"): ("2523.1", "2525.9"),
}
_COLUMNS = {True: "with rolling", False: "without rolling"}


def cells(inputs: Inputs) -> Iterator[Cell]:
    P, h, n, f, z = (inputs[name] for name in ("push", "arm", "cylinders", "friction", "faces"))
    circle, radius, balls = inputs["ball_circle"], inputs["ball_radius"], inputs["balls"]
    softness, slope = (
        (1 - inputs["poisson"] ** 2) / inputs["modulus"],
        Vector.polar(1, radians(inputs["ramp_angle"])),
    )
    ramps = {rolling: Ramps(balls, circle, radius, slope, softness, rolling) for rolling in _COLUMNS}
    parked = {rolling: each.loads(P * h * n, number(0)) for rolling, each in ramps.items()}

    thrust_per_push = h * n / (circle * balls * _TAN_RAMP)
    normal = P * thrust_per_push / sqrt(1 + _TAN_RAMP**2)
    W = 0.145 * normal / radius * cbrt(normal * radius * softness)
    net = {True: P - W, False: P}

    resistance = parked[True].tilt * parked[True].ball_normal
    yield _cell(("text", "W", _COLUMNS[True]), "2.71", W, resistance, "by (7) as printed, in N", inferred="E")
    for rolling, printed in ((True, "608.9"), (False, "609.6")):
        yield _cell(
            ("text", "N", _COLUMNS[rolling]),
            printed,
            net[rolling] * thrust_per_push,
            parked[rolling].clamp / balls,
            "by (8) as printed, in N",
            inferred="" if rolling else "P",
        )
    for (table, row), pair in _TABLES.items():
        mean = _MEAN_RADII[row]
        for rolling, printed in zip(_COLUMNS, pair, strict=True):
            if table == "1":
                value = f * net[rolling] * mean * n * z / (circle * _TAN_RAMP)
                loads, note = parked[rolling], "by (9) as printed, which lacks h"
            else:
                value = net[rolling] * h * n * z * mean / (circle * _TAN_RAMP - f * mean) / MM_PER_M
                loads, note = ramps[rolling].loads(P * h * n, f * mean), "by (14) as printed, which lacks f"
            yield _cell(
                (table, row, _COLUMNS[rolling]),
                printed,
                value,
                z * f * mean * loads.clamp / MM_PER_M,
                f"{note}; the corrected torque is in N·m",
                inferred=f"R_f = {mean} mm" if table == "2" and not rolling else "",
            )


def _cell(
    place: tuple[str, str, str], printed: str, value: Real, corrected: Real, note: str, *, inferred: str
) -> Cell:
    """It agrees within half a unit of the last printed digit."""
    table, row, column = place
    return Cell(
        table=table,
        row=row,
        column=column,
        printed=printed,
        recomputed=float(value),
        tolerance=10.0 ** int(Decimal(printed).as_tuple().exponent) / 2,
        note=f"{note}; {inferred} was inferred from it" if inferred else note,
        calibrated=bool(inferred),
        corrected=float(corrected),
    )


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
