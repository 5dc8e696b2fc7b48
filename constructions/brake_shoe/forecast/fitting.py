"""One shoe's forecast: the wear model, and straight lines beside it, fitted by least squares."""

from dataclasses import dataclass

import numpy as np
from scipy.special import fdtri, stdtrit

from constructions.brake_shoe.forecast.curves import Curves
from constructions.brake_shoe.forecast.least_squares import FITTED, Fit, fit
from constructions.brake_shoe.forecast.readings import Readings
from geomkit import InputError
from geomkit.text.numbers import fixed, grouped, significant

_FEWEST = 3
_REGROWTH = 5.0  # mm: no gauge is this far out
_SAME_MISFIT = 0.01  # mm
_FASTEST = 20.0  # mm per 1000 km


@dataclass(frozen=True)
class Lines:
    """A straight line for each place. That of `place` is the first to reach the limit."""

    place: str
    start: float
    slope: float
    limit_km: float
    rms: float
    falls: bool


@dataclass(frozen=True)
class ShoeForecast(Fit):
    readings: Readings
    thinnest: str
    wasted: float
    rubs: bool
    lines: Lines
    warnings: list[str]

    @property
    def distance_km(self) -> float:
        return float(self.readings.distance[-1])

    @property
    def remaining_km(self) -> float:
        return self.limit_km - self.distance_km


def forecast_shoe(readings: Readings, curves: Curves, limit: float) -> ShoeForecast:
    _check(readings, limit)
    lines = _lines(readings, limit)
    if not lines.falls:
        raise InputError("the thickness doesn't fall with distance, beyond its scatter.")
    found = fit(readings, curves, -lines.slope, limit)
    wear, limit_km = found.wear, found.limit_km
    made = ShoeForecast(
        **vars(found),
        readings=readings,
        thinnest=curves.thinnest(wear, limit_km),
        wasted=curves.wasted(wear, limit_km),
        rubs=wear.lean > max(curves.lean_from_new, curves.leans[0] + 1e-3),
        lines=lines,
        warnings=[],
    )
    made.warnings.extend(_warnings(made, curves, limit))
    return made


def _check(readings: Readings, limit: float) -> None:
    if (count := len(set(readings.distance.tolist()))) < _FEWEST:
        distances = f"{count} distances" if count > 1 else f"{count} distance"
        raise InputError(
            f"too few points: there are measurements at {distances}, and a forecast needs at least {_FEWEST}."
        )
    for place, values in readings.thickness.items():
        for at in np.flatnonzero(values > np.minimum.accumulate(values) + _REGROWTH)[:1]:
            before = values[:at].argmin()
            raise InputError(
                f"the thickness doesn't fall: {place} rises from {significant(values[before])} mm in row "
                f"{readings.rows[before]} to {significant(values[at])} mm in row {readings.rows[at]}. "
                "If these are different shoes, name each in a column shoe."
            )
    if (first := min(values[0] for values in readings.thickness.values())) <= limit:
        raise InputError(
            f"its first measurement, {significant(first)} mm in row {readings.rows[0]}, is already down to "
            f"thickness_limit, {significant(limit)} mm. If it isn't in mm, say so in the header: top (cm)."
        )


def _lines(readings: Readings, limit: float) -> Lines:
    places, values = list(readings.thickness), np.array(list(readings.thickness.values()))
    offsets = readings.distance - readings.distance.mean()
    slopes = (values - values[:, :1]) @ offsets / (offsets @ offsets)
    starts = values.mean(axis=1) - slopes * readings.distance.mean()
    squares = ((values - starts[:, None] - slopes[:, None] * readings.distance) ** 2).sum()
    freedom = values.size - 2 * len(places)
    margin = stdtrit(freedom, 0.95) * np.sqrt(squares / freedom / (offsets @ offsets))
    reaches = [
        (limit - start) / slope if slope < 0 else np.inf for start, slope in zip(starts, slopes, strict=True)
    ]
    first = int(np.argmin(reaches))
    numbers = starts[first], slopes[first], reaches[first], np.sqrt(squares / values.size)
    start, slope, reach, rms = map(float, numbers)
    falls = bool(slopes.min() < -margin and slopes.sum() < 0)
    return Lines(places[first], start, slope, reach, rms, falls)


def _warnings(made: ShoeForecast, curves: Curves, limit: float) -> list[str]:
    readings, wear, lines = made.readings, made.wear, made.lines
    found = []
    if _fits_worse(made):
        found.append(
            f"The model fits worse than straight lines ({fixed(made.rms, 2)} against "
            f"{fixed(lines.rms, 2)} mm), so its interval can't be trusted. "
            f"The straight line gives {grouped(lines.limit_km)} km."
        )
    if made.remaining_km <= 0 or min(values[-1] for values in readings.thickness.values()) <= limit:
        found.append("The shoe has already reached the limit.")
    if abs(wear.start - curves.shoe.thickness) > 0.1 * curves.shoe.thickness:
        found.append(
            f"The fit starts from {fixed(wear.start, 1)} mm, "
            f"but a new shoe has {significant(curves.shoe.thickness)} mm. "
            "Count distance from when the shoe was fitted, or set thickness."
        )
    if 1000 * wear.speed > _FASTEST:
        found.append(
            f"The shoe loses {grouped(-1000 * lines.slope)} mm per 1000 km. "
            "If distance is in thousands of km, say so in the header: distance (thousand km)."
        )
    if not curves.holds(wear, made.limit_km):
        found.append("The model stops holding before the limit, and is carried on at its last rates.")
    return found


def _fits_worse(made: ShoeForecast) -> bool:
    """By an F test at 5%: the lines have more coefficients, so they always fit a little better."""
    places = len(made.readings.thickness)
    extra, freedom = 2 * places - FITTED, places * (len(made.readings.distance) - 2)
    allowed = made.lines.rms * np.sqrt(1 + fdtri(extra, freedom, 0.95) * extra / freedom)
    return bool(made.rms > max(allowed, made.lines.rms + _SAME_MISFIT))
