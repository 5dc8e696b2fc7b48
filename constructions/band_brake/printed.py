"""What the paper printed, and how each number is recomputed. `printed.csv` holds the paper's own values."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from importlib.resources import files
from typing import Any, TypeAlias

from constructions.band_brake import model, spacing
from geomkit import Cell, Erratum, Real, Vector, cos, degrees, number, radians, sin

Printed: TypeAlias = Mapping[str, str]  # one row, by column
Row: TypeAlias = dict[str, Real]

_ONE = number(1)
_FRICTION = {"5": 0.5, "6": 0.3}
_LININGS, _TURN, _STIFFNESS = 10, radians(270), number(5)  # of Tables 5 and 6
_MEANT_FREQUENCY = {("5", "k=10 uniform"): "0.501", ("6", "k=8 uniform"): "2.33"}


def cells() -> Iterator[Cell]:
    lines = files(__package__).joinpath("printed.csv").read_text(encoding="utf-8").splitlines()
    records: list[dict[str, Any]] = list(csv.DictReader(line for line in lines if not line.startswith("#")))
    printed: dict[tuple[str, str], dict[str, str]] = {}
    for each in records:
        printed.setdefault((each["table"], each["row"]), {})[each["column"]] = each["printed"]
    rows = {place: _recomputed(*place, printed) for place in printed}
    for each in records:
        row, column = rows[each["table"], each["row"]], each["column"]
        value, corrected = float(row[column]), row.get(f"corrected {column}")
        yield Cell(
            **each,
            recomputed=value,
            tolerance=_last_digit(each["printed"], column) + 0.003 * abs(value),
            echo=column == "T0" or ("uniform" in each["row"] and column.startswith("beta")),
            corrected=None if corrected is None else float(corrected),
        )


def _last_digit(printed: str, column: str) -> float:
    """The authors often truncate, and drop a final ".0" except from α and w₀."""
    if column == "limit f":
        return 0  # a value at which the text says that the layout exists, and not a rounded result
    decimals = -int(Decimal(printed).as_tuple().exponent)
    return 10.0 ** -(decimals or column not in ("alpha", "w0"))


def _recomputed(table: str, row: str, printed: Mapping[tuple[str, str], Printed]) -> Row:
    if table in _FRICTION:
        return _stop_row(table, row, printed[table, row])
    if row == "last pitch 20":
        return {"limit f": _cot(radians(20) / 2) / spacing.locking_ratio(7, "paired")}
    friction = number(Decimal(row.removeprefix("f=")))
    graded = _static_row(spacing.cotangents(_cot(radians(20) / 2), friction, 7, "paired"), friction)
    if table in ("1", "2"):
        return graded | {"N": graded["N2"]}
    uniform = _static_row([_cot(radians(Decimal(printed["3", row]["beta"])) / 2)] * 7, friction)
    return uniform | {
        "beta": number(_pitch_for_ratio(float(graded["gamma"]), friction)),
        "peak load ratio": uniform["N7"] / graded["N2"],
    }


def _cot(angle: Real) -> Real:
    return cos(angle) / sin(angle)


def _static_row(cotangents: Sequence[Real], friction: Real, entry: Vector | None = None) -> Row:
    chords = [entry or Vector(1, 0), *map(model.half_pitch, cotangents)]
    pitches = [degrees(spacing.pitch(u)) for u in cotangents]
    tensions = model.tensions(chords, friction, _ONE)
    return {
        **{f"beta{i}": each for i, each in enumerate(pitches, 1)},
        **{f"T{i}": each for i, each in enumerate(tensions)},
        **{f"N{i}": each for i, each in enumerate(model.normal_loads(chords, tensions), 1)},
        "alpha": sum(pitches[:-1], number(0)),
        "gamma": tensions[-1],
    }


def _pitch_for_ratio(ratio: float, friction: Real) -> float:
    """The common pitch of seven linings that gives this Tₙ/T₀, in degrees."""
    from scipy.optimize import brentq

    def excess(pitch: float) -> float:
        chords = [Vector(1, 0), *[Vector.polar(1, radians(pitch) / 2)] * 7]
        return float(model.tensions(chords, friction, _ONE)[-1]) - ratio

    return float(brentq(excess, 1, 60, xtol=1e-9))


def _stop_row(table: str, row: str, printed: Printed) -> Row:
    """k smooth pitches and then repeats of the last, or equal ones, that turn the band through 270°."""
    friction, (label, layout) = _FRICTION[table], row.split()
    sliding = int(label.removeprefix("k="))
    if layout == "uniform":
        cotangents = [_cot(_TURN / _LININGS / 2)] * _LININGS
    else:
        sliding = min(sliding, _LININGS - 1)  # the rows labelled 10 were computed with 9
        weights = [1] * (sliding - 1) + [_LININGS - sliding + 1]
        share = spacing.last_pitch_share(float(_TURN), friction, weights=weights, spacing="smooth")
        last = _cot(_TURN / _LININGS * share / 2)
        cotangents = spacing.cotangents(last, number(friction), sliding, "smooth")
        cotangents += [last] * (_LININGS - sliding)
    end = model.half_pitch(cotangents[-1])
    static = _static_row(cotangents, number(friction), end)
    frequency = number(Decimal(_MEANT_FREQUENCY.get((table, row), printed["w0"])))
    stop = model.Stop(end.x, end.x, _STIFFNESS, frequency)
    load_share = static["N10"] / static["T10"] if sliding == _LININGS else 2 * end.y
    return static | {
        "w0": stop.threshold(static[f"T{sliding}"]),
        "tau_m": _STIFFNESS + stop.quarter_period,
        "corrected tau_m": stop.start_time + stop.quarter_period,
        "Tmax": stop.free_peak,
        "Nmax": stop.free_peak * load_share,
    }


ERRATA = (
    Erratum("eq-2", place="eq. (2)", printed="Nᵢ = Tᵢsᵢ − Tᵢ₋₁sᵢ₋₁", correct="Nᵢ = Tᵢsᵢ + Tᵢ₋₁sᵢ₋₁",
            evidence="Equations (4) and (12) and Table 2 all need the plus.", runnable=True),
    Erratum("eq-11", place="eq. (10), (11)", printed="zⱼ₋₂ = 1/(mⱼpⱼ₋₁ − f)", correct="zⱼ₋₂ = 1/(mⱼ₋₁pⱼ − f)",
            evidence="At f = 0.1 the printed form gives β₁ = 29.7°, and Table 1 has 25.1°.", runnable=True),
    Erratum("eq-13", place="eq. (13)", printed="mⱼ = (1 − fzⱼ)/(1 + fzⱼ)",
            correct="mⱼ = (cⱼ − fsⱼ)/(cⱼ₋₁ + fsⱼ₋₁)",
            evidence="The short form holds only for equal pitches.", runnable=True),
    Erratum("eq-14", place="eq. (14)", printed="the inertia term has mR²", correct="it has mR",
            evidence="The term must be a force."),
    Erratum("eq-18", place="eq. (18)", printed="the torque has the factor c₀ − γcₙ", correct="γcₙ − c₀",
            evidence="As printed, the full slip lasts a negative time.", runnable=True),
    Erratum("start-time", place="Tables 5 and 6, τₘ", printed="the stretch starts at the time λ = 5",
            correct="it starts at 1/λ, so each τₘ is 4.8 too large",
            evidence="τₘ and Tmax need reciprocal values of λ, and Tmax is the one that fits (6).",
            runnable=True),
    Erratum("middle-friction", place="text on Tables 1 and 2", printed="the middle row has f = 0.3",
            correct="f = 0.2, as the row itself says", evidence="0.3 gives β₁ = 47.9°, not 33.2°."),
    Erratum("table-3-heading", place="Table 3", printed="a column is headed β₀",
            correct="it holds the common pitch", evidence="T₁ is right only for β₀ = 0."),
    Erratum("wrap-limit", place="text on the limit at 20°", printed="the wrap passes 360° from f = 0.5",
            correct="the layout self-locks first, at f = 0.4694",
            evidence="At f = 0.5 the tensions are negative."),
    Erratum("radians", place="Tables 5 and 6", printed="the angles are in radians", correct="degrees"),
    Erratum("paired-start", place="Tables 5 and 6", printed="the grading starts from two equal pitches",
            correct="it is the smooth layout", evidence="Along each row, cot(β/2) steps by 2f."),
    Erratum("nine-slide", place="Tables 5 and 6, first rows", printed="k = 10", correct="k = 9",
            evidence="Ten would give Tmax = 12.80 and 4.31, not 11.44 and 3.94."),
    Erratum("conclusion", place="conclusion", printed="uniform spacing cuts the peaks 1.5 to 2 times",
            correct="graded spacing cuts Nmax, and only when many linings slide",
            evidence="Table 5 has 4.62 against 2.43 at k = 10, and no gain at k ≤ 4."),
    Erratum("load-and-friction", place="text", printed="the equal load hardly depends on f",
            correct="for a fixed T₀ it does", evidence="In Table 2 it rises from 0.45 to 2.36."),
    Erratum("shrinking-end", place="text", printed="the pitches shrink toward the running-off end",
            correct="they shrink toward the tight, running-on end", evidence="Tables 1 and 2 show it."),
)  # fmt: skip
