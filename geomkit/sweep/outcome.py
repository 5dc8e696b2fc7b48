"""What a sweep has found for some of its rows."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from geomkit.errors import UndefinedError
from geomkit.exact import Real, nearest_float
from geomkit.exact.arrays import Floats
from geomkit.geometry.shapes import Point
from geomkit.record.items import Limit
from geomkit.record.record import Record

Rows: TypeAlias = NDArray[np.intp]

OK = "ok"


@dataclass
class Outcome:
    """Each row's results and status. A result that is a list has a second axis. `warnings` counts rows."""

    results: dict[str, Floats]
    status: NDArray[np.object_]
    units: dict[str, str] = field(default_factory=dict)
    warnings: Counter[str] = field(default_factory=Counter)

    def store(self, rows: Rows | slice, part: "Outcome") -> None:
        """What a row lacks is NaN: a construction of another shape may have more results, or longer lists."""
        self.status[rows] = part.status
        self.units |= part.units
        self.warnings += part.warnings
        for name, values in part.results.items():
            if (whole := self.results.get(name)) is None:
                whole = np.full((len(self.status), *values.shape[1:]), np.nan)
            if values.ndim == 1:
                whole[rows] = values
            else:
                if (lacking := values.shape[1] - whole.shape[1]) > 0:
                    whole = np.pad(whole, ((0, 0), (0, lacking)), constant_values=np.nan)
                whole[rows, : values.shape[1]] = values
            self.results[name] = whole


def all_ok(rows: int) -> NDArray[np.object_]:
    """One string that all rows share: np.full would make one for each."""
    return np.array([OK], dtype=object).repeat(rows)


def outcome_of(record: Record) -> Outcome:
    """The one row that a record stands for, evaluated exactly."""
    results = {name: np.array([_floats(value)], dtype=float) for name, value in outputs(record).items()}
    warnings = Counter(map(without_values, record.crossed_limits()))
    return Outcome(results, all_ok(1), output_units(record), warnings)


def _floats(value: Real | tuple[Real, ...]) -> Any:
    if isinstance(value, tuple):
        return list(map(_floats, value))
    with suppress(UndefinedError):
        if np.isfinite(nearest := nearest_float(value)):
            return nearest
    return np.nan


def outputs(record: Record) -> dict[str, Real | tuple[Real, ...]]:
    """The results, or the named points' coordinates if the sketch declares none."""
    if record.results:
        return {name: result.value for name, result in record.results.items()}
    points = {name: entry.value for name, entry in record.named.items() if isinstance(entry.value, Point)}
    pairs = ((f"{name}.{axis}", getattr(point, axis)) for name, point in points.items() for axis in "xy")
    return {name: value for name, value in pairs if name not in record.parameters}


def output_units(record: Record) -> dict[str, str]:
    if record.results:
        return {name: result.unit for name, result in record.results.items()}
    return dict.fromkeys(outputs(record), record.diagrams[""].unit)


def without_values(limit: Limit) -> str:
    """A warning's words, which are then the same for all the rows that have it."""
    return limit.message.replace("{}", "…", len(limit.values))
