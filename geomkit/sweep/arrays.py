"""`Sketch.sweep`: arrays in, arrays out."""

import math
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit.errors import GeomkitWarning, InputError
from geomkit.exact import Freezing, Real, nearest_float, number
from geomkit.record.parameters import Declaration
from geomkit.record.record import Recorded, record_of
from geomkit.sweep.rows import Columns, Sweeper
from geomkit.sweep.subject import STATUS, Subject, check_size, result_column, sketch_subject
from geomkit.text.numbers import grouped


class _Broadcast:
    """Arrays of values, broadcast to one `shape`, with a row for each of its cells."""

    def __init__(self, subject: Subject, inputs: Mapping[str, object]) -> None:
        declared = {name: subject.varied(name) for name in inputs}
        arrays = {name: as_array(name, values) for name, values in inputs.items()}
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
            raise InputError(
                f"These shapes don't broadcast together: {shapes}. For a grid, pass a[:, None] and b."
            ) from None
        self.names, self.size = list(inputs), math.prod(self.shape)
        check_size(self.size)
        self._columns = {}
        for name, array in arrays.items():
            values = as_numbers(declared[name], array) if declared[name].is_continuous else array
            self._columns[name] = np.broadcast_to(values, self.shape).flatten()

    def columns(self, rows: range) -> Columns:
        return {name: column[rows.start : rows.stop] for name, column in self._columns.items()}


def sweep_arrays(sketch: Recorded, inputs: Mapping[str, object]) -> dict[str, NDArray[Any]]:
    if not inputs:
        raise InputError("sweep takes values for one input or more, such as sweep(R=[1, 2, 3]).")
    subject = sketch_subject(sketch, {})
    settings = _Broadcast(subject, inputs)
    for warning in record_of(sketch).frozen():
        warnings.warn(warning, GeomkitWarning, stacklevel=3)
    outcome = Sweeper(subject, settings).run_all()
    for warning, rows in outcome.warnings.items():
        counted = f"In {grouped(rows)} of {grouped(settings.size)} rows: {warning}"
        warnings.warn(counted, GeomkitWarning, stacklevel=3)
    table: dict[str, NDArray[Any]] = {
        name: column.astype(float, copy=False) if subject.inputs[name].is_continuous else column
        for name, column in settings.columns(range(settings.size)).items()
    }
    table |= {result_column(name, settings.names): column for name, column in outcome.results.items()}
    table[STATUS] = outcome.status
    return {name: column.reshape(settings.shape + column.shape[1:]) for name, column in table.items()}


def as_array(name: str, values: object) -> NDArray[Any]:
    if isinstance(values, range):
        check_size(len(values))
    try:
        return np.asarray(values)
    except ValueError:
        raise InputError(f"The values of {name} must form an array, with rows of one length.") from None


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
    return read.reshape(values.shape)


def _float_or_exact(declared: Declaration, value: object) -> float | Real:
    exactly = Freezing()(declared.number(value))
    if not math.isfinite(nearest := nearest_float(exactly)):
        raise _not_finite(declared, nearest)
    return nearest if number(nearest) is exactly else exactly


def _not_finite(declared: Declaration, value: float) -> InputError:
    return InputError(f"The values of {declared.name} must be finite numbers, not {value}.")
