"""The values of a sweep's inputs, as arrays."""

import math
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from geomkit.errors import InputError
from geomkit.exact import Freezing, Real, nearest_float, number
from geomkit.record.parameters import Declaration
from geomkit.text.numbers import grouped

# A continuous input's array holds floats, or objects: floats, and exact numbers that no float shows.
Arrays: TypeAlias = dict[str, NDArray[Any]]

_MAX_ROWS = 10_000_000
SIZE_LIMIT = f"A sweep can have at most {grouped(_MAX_ROWS)} rows"


class Grid:
    """The inputs' `values` broadcast to one `shape`, with a row for each of its cells."""

    def __init__(self, values: Arrays) -> None:
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array in values.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, array in values.items())
            raise InputError(
                f"These shapes don't broadcast together: {shapes}. For a grid, pass a[:, None] and b."
            ) from None
        self.values, self.size = values, math.prod(self.shape)
        check_size(self.size)

    def columns(self, rows: range) -> Arrays:
        cells = {name: np.broadcast_to(array, self.shape) for name, array in self.values.items()}
        if len(rows) == self.size:  # several times faster than a slice
            return {name: array.flatten() for name, array in cells.items()}
        return {name: array.flat[rows.start : rows.stop] for name, array in cells.items()}


def check_size(rows: int) -> None:
    if rows > _MAX_ROWS:
        raise InputError(f"{SIZE_LIMIT}, and this one would have {grouped(rows)}.")


def as_array(name: str, values: object) -> NDArray[Any]:
    if isinstance(values, range):
        check_size(len(values))
    if hasattr(values, "magnitude") and hasattr(values, "units"):  # Pint's, whose unit NumPy would drop
        return np.asarray(np.strings.add(as_array(name, values.magnitude).astype(str), f" {values.units:~P}"))
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError(f"The values of {name} must form an array, with rows of one length.") from None
    if isinstance(values, list | tuple) and array.dtype.kind in "if":
        # One type for all would change a narrow float or a long integer that stands among others.
        each = np.array(values, dtype=object)
        types = set(map(type, each.flat))
        if len(types) > 1 and (types - {bool, int, float, np.float64} or np.abs(array).max() >= 2**53):
            return each
    return array


def as_numbers(declared: Declaration, values: NDArray[Any]) -> NDArray[Any]:
    """Floats in the input's unit. A number that no float shows stays exact, in an array of objects."""
    if values.dtype.kind == "f" and not np.isfinite(values).all():
        raise _not_finite(declared, values[~np.isfinite(values)][0])
    if values.dtype.kind == "f" and values.itemsize < 8:  # each means the decimal that it shows
        shown, places = np.unique(values, return_inverse=True)
        return shown.astype(str).astype(float)[places].reshape(values.shape)
    if values.dtype == float or (values.dtype.kind in "iu" and (np.abs(values.astype(float)) < 2**53).all()):
        return values.astype(float, copy=False)
    read = np.empty(values.size, dtype=object)
    read[:] = [_float_or_exact(declared, value) for value in values.ravel().tolist()]
    return (read if _has_exact(read) else read.astype(float)).reshape(values.shape)


def as_shown(values: NDArray[Any]) -> NDArray[Any]:
    """A command's axis or column, with the nearest float for each exact number."""
    return values.astype(float) if _has_exact(values) else values


def _has_exact(values: NDArray[Any]) -> bool:
    return values.dtype == object and any(isinstance(value, Real) for value in values.flat)


def _float_or_exact(declared: Declaration, value: object) -> float | Real:
    exactly = Freezing()(declared.number(value))
    if not math.isfinite(nearest := nearest_float(exactly)):
        raise _not_finite(declared, nearest)
    return nearest if number(nearest) is exactly else exactly


def _not_finite(declared: Declaration, value: float) -> InputError:
    return InputError(f"The values of {declared.name} must be finite numbers, not {value}.")
