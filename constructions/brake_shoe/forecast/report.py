"""A fleet's forecasts, as data, as a table's columns and as text."""

from typing import Any

from constructions.brake_shoe.forecast.fitting import ShoeForecast
from constructions.brake_shoe.forecast.fleet import Fleet
from constructions.brake_shoe.forecast.inputs import MODEL_INPUTS, NOT_VALIDATED
from constructions.brake_shoe.forecast.least_squares import CONFIDENCE
from geomkit import Inputs
from geomkit.text.numbers import fixed, grouped, percent, rounded, significant


def _figures(made: ShoeForecast) -> dict[str, Any]:
    return {
        "shoe": made.readings.name,
        "remaining_km": round(made.remaining_km, 3),
        "limit_km": round(made.limit_km, 3),
        "limit_low_km": round(made.interval_km[0], 3),
        "limit_high_km": round(made.interval_km[1], 3),
        "distance_km": made.distance_km,
        "rms_mm": rounded(made.rms, 7),
        "wasted_share": rounded(made.wasted, 7),
        "thinnest": made.thinnest,
        "braking_rate": rounded(made.wear.braking_rate, 7),
        "rub_rate": rounded(made.wear.rub_rate, 7) if made.rubs else None,
        "start_mm": rounded(made.wear.start, 7),
        "line_limit_km": round(made.lines.limit_km, 3),
        "line_rms_mm": rounded(made.lines.rms, 7),
        "rows": len(made.readings.rows),
    }


def _entries(fleet: Fleet) -> list[dict[str, Any]]:
    entries = [_figures(made) | {"status": "ok", "warnings": made.warnings} for made in fleet.forecasts]
    blank = dict.fromkeys(entries[0])
    return entries + [
        blank | {"shoe": name, "status": why, "warnings": []} for name, why in fleet.refused.items()
    ]


def document(fleet: Fleet, inputs: Inputs) -> dict[str, Any]:
    return _figures(fleet.forecasts[0]) | {
        "confidence": CONFIDENCE,
        "shoes": _entries(fleet),
        "warnings": fleet.warnings(),
        "note": NOT_VALIDATED,
        "inputs": {name: float(inputs[name]) for name in MODEL_INPUTS},
    }


def columns(fleet: Fleet) -> dict[str, list[Any]]:
    entries = [
        entry | {"warnings": " ".join(entry["warnings"]), "note": NOT_VALIDATED} for entry in _entries(fleet)
    ]
    return {name: [entry[name] for entry in entries] for name in entries[0]}


def text(fleet: Fleet, limit: float) -> str:
    first = fleet.forecasts[0]
    wear, lines, (low, high) = first.wear, first.lines, first.interval_km
    rub = f"rub {significant(wear.rub_rate, 3)}" if first.rubs else "no rub to be seen"
    due = f"{grouped(first.limit_km)} km (thinnest point: {first.thinnest})"
    facts = {
        "distance left": f"{grouped(first.remaining_km)} km, after {grouped(first.distance_km)} km",
        f"reaches {significant(limit)} mm at": due,
        f"{percent(CONFIDENCE)} interval": f"{grouped(low)} to {grouped(high)} km",
        "misfit": f"{fixed(first.rms, 2)} mm rms",
        "lost to the wedge": f"{percent(first.wasted)} of the lining",
        "mm per 1000 km": f"braking {significant(wear.braking_rate, 3)}, {rub}",
        "straight line": f"{grouped(lines.limit_km)} km, misfit {fixed(lines.rms, 2)} mm rms",
    }
    name = first.readings.name
    heading = "Forecast" if name is None else f"Forecast for shoe {name!r}"
    rows = [f"{heading}, the first one due" if len(fleet.forecasts) > 1 else heading, ""]
    rows += [f"  {fact:<20}{value}" for fact, value in facts.items()]
    if len(fleet.forecasts) > 1:
        rows += ["", *_table(fleet.forecasts)]
    return "\n".join([*rows, "", NOT_VALIDATED])


def _table(forecasts: list[ShoeForecast]) -> list[str]:
    rows = [["shoe", "km left", "limit at km", "interval", "misfit mm", "lost", "straight line"]]
    for made in forecasts:
        name = "".join(letter if letter.isprintable() else "?" for letter in made.readings.name or "")
        left, due, low, high, line = (
            grouped(km) for km in (made.remaining_km, made.limit_km, *made.interval_km, made.lines.limit_km)
        )
        rows.append([name, left, due, f"{low} to {high}", fixed(made.rms, 2), percent(made.wasted), line])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  " + "   ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])])
        for name, *cells in rows
    ]
