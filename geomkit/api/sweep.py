"""`Sketch.sweep`: arrays in, arrays out."""

from __future__ import annotations

import math
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from geomkit.errors import GeomkitWarning, InputError, UnknownNameError
from geomkit.exact import Real, nearest_float, number
from geomkit.exact.graph import Freezing
from geomkit.record.parameters import read_value
from geomkit.record.record import record_of
from geomkit.sweep.rows import Sweeper, check_size, result_column

if TYPE_CHECKING:
    from geomkit.api.sketch import Sketch


def sweep(sketch: Sketch, inputs: Mapping[str, Any]) -> dict[str, NDArray[Any]]:
    if not inputs:
        raise InputError("sweep takes values for one input or more, such as sweep(R=[1, 2, 3]).")
    units = {
        **sketch._further_inputs,
        **{name: each.unit for name, each in record_of(sketch).parameters.items()},
    }
    for name in inputs:
        if name not in units:
            raise UnknownNameError.among("input", name, units)
    given = {name: _array(name, values) for name, values in inputs.items()}
    try:
        shape = np.broadcast_shapes(*(each.shape for each in given.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {each.shape}" for name, each in given.items())
        raise InputError(
            f"These shapes don't broadcast together: {shapes}. For a grid, pass a[:, None] and b."
        ) from None
    check_size(count := math.prod(shape))
    columns = {
        name: np.broadcast_to(_checked(name, each, units[name]), shape).flatten()
        for name, each in given.items()
    }
    for warning in record_of(sketch).frozen():
        warnings.warn(warning, GeomkitWarning, stacklevel=3)
    discrete = [name for name in columns if units[name] is None]
    sweeper = Sweeper(
        lambda values: record_of(sketch.at(**values) if values else sketch),
        [*columns],
        discrete,
        rebuilds=sketch._rebuild is not None,
    )
    outcome = sweeper.run_on_all_cores(columns, count)
    for warning, rows in outcome.warnings.items():
        warnings.warn(f"In {rows:,} of {count:,} rows: {warning}", GeomkitWarning, stacklevel=3)
    results = {result_column(name, [*columns]): each for name, each in outcome.results.items()}
    shown = {
        name: each if name in discrete else each.astype(float, copy=False) for name, each in columns.items()
    }
    table: dict[str, NDArray[Any]] = {**shown, **results, "status": outcome.status}
    return {name: each.reshape(shape + each.shape[1:]) for name, each in table.items()}


def _array(name: str, values: Any) -> NDArray[Any]:
    if name == "status":
        raise InputError("An input named status can't be varied: a sweep has a column of that name.")
    if isinstance(values, range):
        check_size(len(values))
    try:
        return np.asarray(values)
    except ValueError:
        raise InputError(f"The values of {name} must form an array, with rows of one length.") from None


def _checked(name: str, values: NDArray[Any], unit: str | None) -> NDArray[Any]:
    if unit is None:
        return values
    if values.dtype.kind == "f" and not np.isfinite(values).all():
        raise InputError(
            f"The values of {name} must be finite numbers, not {values[~np.isfinite(values)][0]}."
        )
    if values.dtype.kind == "f" and values.itemsize < 8:  # each means the decimal that it shows
        shown, places = np.unique(values, return_inverse=True)
        return shown.astype(str).astype(float)[places].reshape(values.shape)
    if values.dtype == float or (values.dtype.kind in "iu" and (np.abs(values.astype(float)) < 2**53).all()):
        return values.astype(float, copy=False)
    read = np.empty(values.size, dtype=object)
    read[:] = [_plainest(name, read_value(name, each, unit)) for each in values.ravel().tolist()]
    return read.reshape(values.shape)


def _plainest(name: str, value: Real) -> float | Real:
    """A float if one shows this very number."""
    value = Freezing()(value)
    if not math.isfinite(nearest := nearest_float(value)):
        raise InputError(f"The values of {name} must be finite numbers, not {nearest}.")
    return nearest if number(nearest) is value else value
