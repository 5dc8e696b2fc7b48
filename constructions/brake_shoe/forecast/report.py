"""A fleet's forecasts, as text, JSON and files."""

import json
import sys
import warnings
from argparse import Namespace
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from constructions.brake_shoe.forecast.curves import Curves
from constructions.brake_shoe.forecast.figure import fitted, thickness_limit
from constructions.brake_shoe.forecast.fitting import Forecast, forecast
from constructions.brake_shoe.forecast.inputs import MODEL_INPUTS, NOT_VALIDATED
from constructions.brake_shoe.forecast.least_squares import CONFIDENCE
from constructions.brake_shoe.forecast.model import Shoe
from constructions.brake_shoe.forecast.readings import Readings, read_shoes
from geomkit import GeomkitWarning, InputError, write_table

_FORMATS = ("svg", "pdf", "png", "tikz", "dxf")
_PROGRESS_EVERY = 250


@dataclass(frozen=True)
class Fleet:
    """`forecasts` has the first one due first. `refused` gives the reason for each shoe that has none."""

    forecasts: list[Forecast]
    refused: dict[str | None, str]

    def warnings(self) -> list[str]:
        return [
            *(f"{_called(name)}no forecast, since {reason}" for name, reason in self.refused.items()),
            *(_called(each.readings.name) + warning for each in self.forecasts for warning in each.warnings),
        ]


def run(options: Namespace) -> int:
    formats = _formats(options)
    limit = thickness_limit(options.inputs)
    with warnings.catch_warnings(record=True, action="always", category=GeomkitWarning) as caught:
        shoes, ignored = read_shoes(options.file)
    for each in caught:
        _say(f"warning: {each.message}")
    if ignored:
        _say(f"Columns not read: {', '.join(map(repr, ignored))}.")
    curves = Curves(Shoe(options.inputs))
    fleet = _fleet(options.file, shoes, curves, limit)
    drawn = _chosen(fleet, options.shoe)
    if options.out:
        plate = fitted(drawn, curves, limit)
        for suffix in formats:
            plate.save(options.out / f"fig-07.{suffix}", **options.drawing)
        write_table(options.out / "forecast.csv", _columns(fleet))
        _say(f"Wrote forecast.csv and {', '.join(f'fig-07.{each}' for each in formats)} in {options.out}.")
    if options.json:
        inputs = {name: float(options.inputs[name]) for name in MODEL_INPUTS}
        print(json.dumps(_document(fleet) | {"inputs": inputs}, indent=2, allow_nan=False))
        return 0
    print(_text(fleet, limit))
    for warning in fleet.warnings():
        _say(f"warning: {warning}")
    return 0


def _formats(options: Namespace) -> list[str]:
    formats = list(dict.fromkeys(each.strip().lower() for each in options.format.split(",")))
    for each in set(formats) - set(_FORMATS):
        raise InputError(f"Unknown format {each!r}. There are: {', '.join(_FORMATS)}.")
    if options.out and (options.out / "forecast.csv").resolve() == options.file.resolve():
        raise InputError(f"The forecast would overwrite {options.file}. Choose another folder for --out.")
    return formats


def _fleet(path: Path, shoes: list[Readings], curves: Curves, limit: float) -> Fleet:
    fleet = Fleet([], {})
    for done, readings in enumerate(shoes, 1):
        try:
            fleet.forecasts.append(forecast(readings, curves, limit))
        except InputError as error:
            fleet.refused[readings.name] = str(error)
        if done % _PROGRESS_EVERY == 0:
            _say(f"[{done}/{len(shoes)}] shoes")
    if not fleet.forecasts:
        name, reason = next(iter(fleet.refused.items()))
        others = " No other shoe has a forecast either." * (len(shoes) > 1)
        raise InputError(f"{path}: {_called(name)}{reason}{others}")
    fleet.forecasts.sort(key=lambda each: each.remaining_km)
    return fleet


def _chosen(fleet: Fleet, name: str | None) -> Forecast:
    named = {each.readings.name: each for each in fleet.forecasts}
    if name is None or name in named:
        return fleet.forecasts[0] if name is None else named[name]
    if name in fleet.refused:
        raise InputError(f"{_called(name)}{fleet.refused[name]}")
    close = get_close_matches(name, [each for each in named if each], n=1)
    raise InputError(f"The file has no shoe {name!r}." + (f" Did you mean {close[0]!r}?" if close else ""))


def _called(name: str | None) -> str:
    return "" if name is None else f"shoe {name!r}: "


def _say(message: str) -> None:
    print(message, file=sys.stderr)


def _figures(made: Forecast) -> dict[str, Any]:
    def rounded(value: float) -> float:
        return float(f"{value:.7g}")

    return {
        "shoe": made.readings.name,
        "remaining_km": round(made.remaining_km, 3),
        "limit_km": round(made.limit_km, 3),
        "limit_low_km": round(made.interval_km[0], 3),
        "limit_high_km": round(made.interval_km[1], 3),
        "distance_km": made.distance_km,
        "rms_mm": rounded(made.rms),
        "wasted_share": rounded(made.wasted),
        "thinnest": made.thinnest,
        "braking_rate": rounded(made.wear.braking_rate),
        "rub_rate": rounded(made.wear.rub_rate) if made.rubs else None,
        "start_mm": rounded(made.wear.start),
        "line_limit_km": round(made.lines.limit_km, 3),
        "line_rms_mm": rounded(made.lines.rms),
        "rows": len(made.readings.rows),
    }


def _entries(fleet: Fleet) -> list[dict[str, Any]]:
    entries = [_figures(each) | {"status": "ok", "warnings": each.warnings} for each in fleet.forecasts]
    blank = dict.fromkeys(entries[0])
    return entries + [
        blank | {"shoe": name, "status": why, "warnings": []} for name, why in fleet.refused.items()
    ]


def _document(fleet: Fleet) -> dict[str, Any]:
    return _figures(fleet.forecasts[0]) | {
        "confidence": CONFIDENCE,
        "shoes": _entries(fleet),
        "warnings": fleet.warnings(),
        "note": NOT_VALIDATED,
    }


def _columns(fleet: Fleet) -> dict[str, list[Any]]:
    entries = [
        each | {"warnings": " ".join(each["warnings"]), "note": NOT_VALIDATED} for each in _entries(fleet)
    ]
    return {name: [each[name] for each in entries] for name in entries[0]}


def _text(fleet: Fleet, limit: float) -> str:
    first = fleet.forecasts[0]
    wear, lines, (low, high) = first.wear, first.lines, first.interval_km
    rub = f"rub {wear.rub_rate:.3g}" if first.rubs else "no rub to be seen"
    facts = {
        "distance left": f"{first.remaining_km:,.0f} km, after {first.distance_km:,.0f} km",
        f"reaches {limit:g} mm at": f"{first.limit_km:,.0f} km (thinnest point: {first.thinnest})",
        f"{CONFIDENCE:.0%} interval": f"{low:,.0f} to {high:,.0f} km",
        "misfit": f"{first.rms:.2f} mm rms",
        "lost to the wedge": f"{first.wasted:.0%} of the lining",
        "mm per 1000 km": f"braking {wear.braking_rate:.3g}, {rub}",
        "straight line": f"{lines.limit_km:,.0f} km, misfit {lines.rms:.2f} mm rms",
    }
    name = first.readings.name
    heading = "Forecast" if name is None else f"Forecast for shoe {name!r}"
    text = [heading + ", the first one due" * (len(fleet.forecasts) > 1), ""]
    text += [f"  {fact:<20}{value}" for fact, value in facts.items()]
    if len(fleet.forecasts) > 1:
        text += ["", *_table(fleet.forecasts)]
    return "\n".join([*text, "", NOT_VALIDATED])


def _table(forecasts: list[Forecast]) -> list[str]:
    rows = [["shoe", "km left", "limit at km", "interval", "misfit mm", "lost", "straight line"]]
    for each in forecasts:
        name = "".join(letter if letter.isprintable() else "?" for letter in each.readings.name or "")
        left, due, low, high, line = (
            f"{km:,.0f}" for km in (each.remaining_km, each.limit_km, *each.interval_km, each.lines.limit_km)
        )
        rows.append([name, left, due, f"{low} to {high}", f"{each.rms:.2f}", f"{each.wasted:.0%}", line])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  " + "   ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])])
        for name, *cells in rows
    ]
