"""`Sketch.sweep`: arrays in, arrays out."""

import warnings
from collections.abc import Mapping
from typing import Any

from numpy.typing import NDArray

from geomkit.errors import GeomkitWarning, InputError
from geomkit.record.record import Recorded
from geomkit.sweep.grid import Grid, as_array, as_numbers
from geomkit.sweep.rows import Sweeper
from geomkit.sweep.subject import STATUS, result_column, sketch_subject
from geomkit.text.numbers import grouped


def sweep_arrays(sketch: Recorded, inputs: Mapping[str, object]) -> dict[str, NDArray[Any]]:
    if not inputs:
        raise InputError("sweep takes values for one input or more, such as sweep(R=[1, 2, 3]).")
    subject = sketch_subject(sketch, {})
    continuous = [declared for declared in map(subject.varied, inputs) if declared.is_continuous]
    grid = Grid({name: as_array(name, values) for name, values in inputs.items()})
    for declared in continuous:
        grid.values[declared.name] = as_numbers(declared, grid.values[declared.name])
    for warning in subject.frozen:
        warnings.warn(warning, GeomkitWarning, stacklevel=3)
    outcome, total = Sweeper(subject, grid).run_all(), grouped(grid.size)
    for warning, rows in outcome.warnings.items():
        warnings.warn(f"In {grouped(rows)} of {total} rows: {warning}", GeomkitWarning, stacklevel=3)
    table = grid.columns(range(grid.size))
    table |= {declared.name: table[declared.name].astype(float, copy=False) for declared in continuous}
    table |= {result_column(name, inputs): column for name, column in outcome.results.items()}
    table[STATUS] = outcome.status
    return {name: column.reshape(grid.shape + column.shape[1:]) for name, column in table.items()}
