"""What the paper printed. Its numbers follow its own formulas, so each also has our model's value.

The printed values are from N. P. Dovbnia, L. M. Bondarenko, D. V. Bobir and R. A. Korenjuk, "Update
supplemented by calculations brake with gain".
"""

from collections.abc import Iterator
from decimal import Decimal

from constructions.ball_ramp_brake.model import PARKED, Ramps
from constructions.common import MM_PER_M
from geomkit import Cell, Inputs, Real, Vector, cbrt, number, radians, sqrt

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
    """The three worked numbers and the eight of the tables, each by the paper's arithmetic and corrected."""
    P, h, n, f, z = (inputs[name] for name in ("push", "arm", "cylinders", "friction", "faces"))
    R_b, r_b, i = inputs["ball_circle"], inputs["ball_radius"], inputs["balls"]
    E, mu = inputs["modulus"], inputs["poisson"]
    slope = Vector.polar(1, radians(inputs["ramp_angle"]))
    ramps = {rolling: Ramps(i, R_b, r_b, slope, E, mu, rolling) for rolling in _COLUMNS}
    parked = {rolling: ramps[rolling].loads(P * h * n, PARKED) for rolling in _COLUMNS}

    thrust_per_push = h * n / (R_b * i * _TAN_RAMP)
    N_n = P * thrust_per_push / sqrt(1 + _TAN_RAMP**2)
    W = 0.145 * N_n / r_b * cbrt(N_n * r_b * (1 - mu**2) / E)
    net_push = {True: P - W, False: P}

    resistance = parked[True].tan_delta * parked[True].N_n
    yield _cell(("text", "W", True), "2.71", W, resistance, "by (7) as printed, in N", "E")
    for rolling, printed, inferred in ((True, "608.9", ""), (False, "609.6", "P")):
        N, corrected = net_push[rolling] * thrust_per_push, parked[rolling].Q / i
        yield _cell(("text", "N", rolling), printed, N, corrected, "by the paper's (8), in N", inferred)
    for (table, row), pair in _TABLES.items():
        R_f = _MEAN_RADII[row]
        for rolling, printed in zip(_COLUMNS, pair, strict=True):
            if table == "1":
                M = f * net_push[rolling] * R_f * n * z / (R_b * _TAN_RAMP)
                loads, note = parked[rolling], "by (9) as printed, which lacks h"
            else:
                M = net_push[rolling] * h * n * z * R_f / (R_b * _TAN_RAMP - f * R_f) / MM_PER_M
                loads, note = ramps[rolling].loads(P * h * n, f * R_f), "by (14) as printed, which lacks f"
            corrected, note = z * f * R_f * loads.Q / MM_PER_M, f"{note}; the corrected torque is in N·m"
            inferred = f"R_f = {R_f} mm" if table == "2" and not rolling else ""
            yield _cell((table, row, rolling), printed, M, corrected, note, inferred)


def _cell(
    place: tuple[str, str, bool], printed: str, value: Real, corrected: Real, note: str, inferred: str
) -> Cell:
    """A cell that agrees within half a unit of its last digit. `inferred` names the input that it gave."""
    table, row, rolling = place
    return Cell(
        table=table,
        row=row,
        column=_COLUMNS[rolling],
        printed=printed,
        recomputed=float(value),
        tolerance=10.0 ** int(Decimal(printed).as_tuple().exponent) / 2,
        note=f"{note}; {inferred} was inferred from it" if inferred else note,
        calibrated=bool(inferred),
        corrected=float(corrected),
    )
