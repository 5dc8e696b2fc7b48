"""What the paper printed, and how each number is recomputed. `printed.csv` holds the paper's own values."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from importlib.resources import files
from typing import Any, TypeAlias

from constructions.band_brake import model
from geomkit import Cell, Real, Vector, degrees, number, radians

Printed: TypeAlias = Mapping[str, str]  # one row as printed, by column
Row: TypeAlias = dict[str, Real]  # and as recomputed

_FRICTION = {"5": 0.5, "6": 0.3}  # by table
_LININGS, _TURN, _STIFFNESS = 10, radians(270), number(5)  # of Tables 5 and 6
_MEANT_FREQUENCY = {("5", "k=10 uniform"): "0.501", ("6", "k=8 uniform"): "2.33"}  # where w₀ is misprinted


def cells() -> Iterator[Cell]:
    """Every number of Tables 1 to 6, beside its recomputed value."""
    lines = files(__package__).joinpath("printed.csv").read_text(encoding="utf-8").splitlines()
    records: list[dict[str, Any]] = list(csv.DictReader(line for line in lines if not line.startswith("#")))
    printed: dict[tuple[str, str], dict[str, str]] = {}
    for record in records:
        printed.setdefault((record["table"], record["row"]), {})[record["column"]] = record["printed"]
    rows = {place: _recomputed(*place, printed) for place in printed}
    for record in records:
        row, column = rows[record["table"], record["row"]], record["column"]
        value, corrected = float(row[column]), row.get(f"corrected {column}")
        yield Cell(
            **record,
            recomputed=value,
            tolerance=_last_digit(record["printed"], column) + 0.003 * abs(value),
            echo=column == "T0" or ("uniform" in record["row"] and column.startswith("beta")),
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
        return {"limit f": model.cotangent(radians(20)) / model.locking_ratio(7, "paired")}
    friction = number(Decimal(row.removeprefix("f=")))
    graded = _static_row(model.cotangents(model.cotangent(radians(20)), friction, 7, "paired"), friction)
    if table in ("1", "2"):
        return graded | {"N": graded["N2"]}
    uniform = _static_row([model.cotangent(radians(Decimal(printed["3", row]["beta"])))] * 7, friction)
    return uniform | {
        "beta": number(_pitch_for_ratio(float(graded["gamma"]), friction)),
        "peak load ratio": uniform["N7"] / graded["N2"],
    }


def _static_row(cotangents: Sequence[Real], friction: Real, entry: Vector | None = None) -> Row:
    chords = [entry or Vector(1, 0), *map(model.half_pitch, cotangents)]
    pitches = [degrees(model.pitch(u)) for u in cotangents]
    tensions = model.tensions(chords, friction, number(1))
    return {
        **{f"beta{i}": beta for i, beta in enumerate(pitches, 1)},
        **{f"T{i}": T for i, T in enumerate(tensions)},
        **{f"N{i}": N for i, N in enumerate(model.normal_loads(chords, tensions), 1)},
        "alpha": sum(pitches[:-1], number(0)),
        "gamma": tensions[-1],
    }


def _pitch_for_ratio(ratio: float, friction: Real) -> float:
    """The common pitch of seven linings that gives this Tₙ/T₀, in degrees."""
    from scipy.optimize import brentq

    def excess(pitch: float) -> float:
        chords = [Vector(1, 0), *[Vector.polar(1, radians(pitch) / 2)] * 7]
        return float(model.tensions(chords, friction, number(1))[-1]) - ratio

    return float(brentq(excess, 1, 60, xtol=1e-9))


def _stop_row(table: str, row: str, printed: Printed) -> Row:
    """A row of Table 5 or 6, whose ten pitches add up to 270°.

    In a graded row the first k are smooth, and the rest repeat the k-th.
    """
    friction, (label, layout) = _FRICTION[table], row.split()
    sliding = int(label.removeprefix("k="))
    if layout == "uniform":
        cotangents = [model.cotangent(_TURN / _LININGS)] * _LININGS
    else:
        sliding = min(sliding, _LININGS - 1)  # in our reading, the rows labelled 10 have 9
        weights = [1] * (sliding - 1) + [_LININGS - sliding + 1]
        share = model.last_pitch_share(float(_TURN), friction, weights=weights, spacing="smooth")
        last = model.cotangent(_TURN / _LININGS * share)
        cotangents = model.cotangents(last, number(friction), sliding, "smooth")
        cotangents += [last] * (_LININGS - sliding)
    end = model.half_pitch(cotangents[-1])
    static = _static_row(cotangents, number(friction), end)
    frequency = number(Decimal(_MEANT_FREQUENCY.get((table, row), printed["w0"])))
    stop = model.Stop(end.x, end.x, _STIFFNESS, frequency)
    load_share = static["N10"] / static["T10"] if sliding == _LININGS else 2 * end.y
    return static | {
        "w0": stop.slip_threshold(static[f"T{sliding}"]),
        "tau_m": _STIFFNESS + stop.quarter_period,
        "corrected tau_m": stop.start_time + stop.quarter_period,
        "Tmax": stop.free_peak,
        "Nmax": stop.free_peak * load_share,
    }
