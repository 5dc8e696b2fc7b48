"""The rows that --vary asks for. The last input varies fastest."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit import exact
from geomkit.errors import InputError, UnknownNameError
from geomkit.exact import Real, nearest_float, number
from geomkit.methods.inputs import Input
from geomkit.record.parameters import read_value
from geomkit.sweep.rows import MAX_ROWS, check_size
from geomkit.text.quantities import split_quantity


@dataclass(frozen=True, eq=False)
class Axis:
    """A `listed` value for each place, or else (first + place × step) / scale, rounded only once.

    So the fourth value of 0:1:11 is 0.3, and not 0.30000000000000004.
    """

    name: str
    unit: str
    count: int
    listed: NDArray[Any] | None = None
    first: int = 0
    step: int = 0
    scale: int = 1

    @property
    def is_numeric(self) -> bool:
        return self.listed is None or self.listed.dtype.kind == "f"

    def at(self, places: NDArray[np.intp]) -> NDArray[Any]:
        if self.listed is not None:
            return self.listed[places]
        distinct, kinds = np.unique(places, return_inverse=True)
        return np.array([(self.first + each * self.step) / self.scale for each in distinct.tolist()])[kinds]


class Grid:
    def __init__(self, axes: Sequence[Axis]) -> None:
        self.axes, self.names = list(axes), [each.name for each in axes]
        self.shape = tuple(each.count for each in axes)
        self.size = math.prod(self.shape)

    def places(self, rows: range) -> tuple[NDArray[np.intp], ...]:
        return np.unravel_index(np.arange(rows.start, rows.stop), self.shape)

    def columns(self, rows: range) -> dict[str, NDArray[Any]]:
        return {axis.name: axis.at(each) for axis, each in zip(self.axes, self.places(rows), strict=True)}


def split_specs(specs: Sequence[str]) -> dict[str, list[str] | tuple[str, str, int]]:
    """Each input's list of values, or its start, stop and count. Too large a grid is refused here."""
    found: dict[str, list[str] | tuple[str, str, int]] = {}
    for spec in specs:
        name, _, values = (part.strip() for part in spec.partition("="))
        parts = [part.strip() for part in values.split(":" if ":" in values else ",")]
        if not name or not all(parts) or (":" in values and len(parts) != 3):
            raise InputError(f"--vary takes NAME=START:STOP:COUNT or NAME=A,B,C, not {spec!r}.")
        if name in found:
            raise InputError(f"--vary gives {name} twice.")
        found[name] = (parts[0], parts[1], _count(name, parts[2])) if ":" in values else parts
    check_size(math.prod(each[2] if isinstance(each, tuple) else len(each) for each in found.values()))
    return found


def _count(name: str, text: str) -> int:
    count = nearest_float(read_value(f"the count of {name}", text, ""))
    if count > 1e15:
        raise InputError(f"A sweep can have at most {MAX_ROWS:,} rows, and {name} alone has {count:.3g}.")
    if count < 1 or count != round(count):
        raise InputError(f"--vary {name}: the count of values must be a whole number from 1 up, not {text}.")
    return round(count)


def read_grid(specs: Mapping[str, list[str] | tuple[str, str, int]], inputs: Mapping[str, Input]) -> Grid:
    axes = []
    for name, spec in specs.items():
        if name not in inputs:
            raise UnknownNameError.among("input", name, inputs)
        if name == "status":
            raise InputError("An input named status can't be varied: a sweep has a column of that name.")
        axes.append(_spaced(inputs[name], *spec) if isinstance(spec, tuple) else _listed(inputs[name], spec))
    return Grid(axes)


def _listed(declared: Input, texts: list[str]) -> Axis:
    if declared._continuous or declared.whole:
        values: list[Any] = [nearest_float(each) for each in _numbers(declared, texts)]
    else:
        values = [declared._read(each) for each in texts]
    return Axis(declared.name, declared.unit, len(values), np.array(values))


def _spaced(declared: Input, start: str, stop: str, count: int) -> Axis:
    if not (declared._continuous or declared.whole):
        words = ",".join(declared.choices or ("false", "true"))
        raise InputError(f"{declared.name} isn't a number. List its values: --vary {declared.name}={words}")
    low, high = (
        exact.payload(each if exact.is_fraction(each) else number(nearest_float(each)))
        for each in _numbers(declared, [start, stop])
    )
    step = (high - low) / max(count - 1, 1)
    first, stride, scale = int(low.p * step.q), int(step.p * low.q), int(low.q * step.q)
    return Axis(declared.name, declared.unit, count, None, first, stride, scale)


def _numbers(declared: Input, texts: list[str]) -> list[Real]:
    values = [read_value(declared.name, each, declared.unit) for each in texts]
    for text, value in zip(texts, values, strict=True):
        if not math.isfinite(nearest_float(value)):
            raise InputError(f"{declared.name}: {text} is too large for a sweep.")
    bare = [text for text, value in zip(texts, values, strict=True) if value and not split_quantity(text)[2]]
    for text, value in zip(texts, values, strict=True):
        numerator, denominator, unit = split_quantity(text)
        if bare and value != read_value(declared.name, f"{numerator}/{denominator or 1}", ""):
            raise InputError(f"--vary {declared.name}: {text} is in {unit}, so give {bare[0]} its unit too.")
    return values
