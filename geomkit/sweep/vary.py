"""What --vary asks for: every combination of some inputs' values. The last input varies fastest."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Real, nearest_float, number
from geomkit.record.parameters import Declaration
from geomkit.sweep.grid import SIZE_LIMIT, Grid, as_array, as_numbers, check_size
from geomkit.sweep.subject import Subject
from geomkit.text.numbers import significant
from geomkit.text.typed_numbers import split_quantity


class Spaced(NamedTuple):
    """START:STOP:COUNT, with its ends still as text."""

    start: str
    stop: str
    size: int


Values: TypeAlias = Spaced | NDArray[Any]


def split_vary(typed: str) -> tuple[str, Values]:
    """The name and the values in NAME=START:STOP:COUNT or NAME=A,B,C."""
    name, _, values = (part.strip() for part in typed.partition("="))
    parts = [part.strip() for part in values.split(":" if ":" in values else ",")]
    if not name or not all(parts) or (":" in values and len(parts) != 3):
        raise InputError(f"--vary takes NAME=START:STOP:COUNT or NAME=A,B,C, not {typed!r}.")
    return name, Spaced(parts[0], parts[1], _count(name, parts[2])) if ":" in values else np.array(parts)


def checked_vary(vary: Mapping[str, object]) -> dict[str, Values]:
    """Each input's values, from text or a sequence. Too large a grid is refused before anything is loaded."""
    found: dict[str, Values] = {}
    for name, values in vary.items() if isinstance(vary, Mapping) else ():
        given = split_vary(f"{name}={values}")[1] if isinstance(values, str) else values
        found[name] = given if isinstance(given, Spaced) else as_array(name, given).ravel()
    if not found or not (size := math.prod(values.size for values in found.values())):
        raise InputError('vary takes values for one input or more, such as {"R": [1, 2, 3]}.')
    check_size(size)
    return found


def combinations(subject: Subject, vary: Mapping[str, Values]) -> Grid:
    """With an axis for each input."""
    axes = [_axis(subject.varied(name), values) for name, values in vary.items()]
    return Grid(dict(zip(vary, np.meshgrid(*axes, indexing="ij", sparse=True, copy=False), strict=True)))


def _count(name: str, text: str) -> int:
    count = nearest_float(Declaration(f"the count of {name}").number(text))
    if count > 1e15:
        raise InputError(f"{SIZE_LIMIT}, and {name} alone has {significant(count, 3)}.")
    if count < 1 or count != round(count):
        raise InputError(f"--vary {name}: the count of values must be a whole number from 1 up, not {text}.")
    return round(count)


def _axis(declared: Declaration, values: Values) -> NDArray[Any]:
    if isinstance(values, Spaced):
        return _spaced(declared, values)
    if not declared.is_number:
        return np.array([declared.read(value) for value in values.tolist()])
    if values.dtype.kind == "U":
        values = np.array(_typed_numbers(declared, values.tolist()), dtype=object)
    return as_numbers(declared, values)


def _spaced(declared: Declaration, spaced: Spaced) -> NDArray[Any]:
    """Each value is rounded only once, so the fourth of 0:1:11 is 0.3, and not 0.30000000000000004."""
    if not declared.is_number:
        words = ",".join(declared.choices or ("false", "true"))
        raise InputError(f"{declared.name} isn't a number. List its values: --vary {declared.name}={words}")
    low, high = (
        exact.payload(end if exact.is_fraction(end) else number(nearest_float(end)))
        for end in _typed_numbers(declared, [spaced.start, spaced.stop])
    )
    step = (high - low) / max(spaced.size - 1, 1)
    first, stride, scale = int(low.p * step.q), int(step.p * low.q), int(low.q * step.q)
    if max(abs(first) + abs(stride) * spaced.size, scale) < 2**53:  # floats hold these integers exactly
        return (first + stride * np.arange(spaced.size)) / scale
    return np.fromiter(((first + place * stride) / scale for place in range(spaced.size)), float, spaced.size)


def _typed_numbers(declared: Declaration, texts: Sequence[str]) -> list[Real]:
    """Refuses 11:17kN, where the 11 would be taken for newtons."""
    values = {text: declared.number(text) for text in texts}
    for text, value in values.items():
        if not math.isfinite(nearest_float(value)):
            raise InputError(f"{declared.name}: {text} is too large for a sweep.")
    bare = [text for text, value in values.items() if value and not split_quantity(text)[2]]
    for text, value in values.items():
        numerator, denominator, unit = split_quantity(text)
        if bare and value != declared.number(f"{numerator}/{denominator or 1}"):
            raise InputError(f"--vary {declared.name}: {text} is in {unit}, so give {bare[0]} its unit too.")
    return [values[text] for text in texts]
