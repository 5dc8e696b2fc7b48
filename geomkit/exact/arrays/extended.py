"""Results worked again in the long floats of x86: 11 more bits, at a quarter of the cost of `doubled.py`."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from geomkit.exact.arrays.program import Instruction, Program
from geomkit.exact.arrays.shaken import Floats
from geomkit.exact.evaluate.balls import enclosed_or_nan
from geomkit.exact.evaluate.precision import working_precision
from geomkit.exact.real import Real

_BITS = 128
IS_AVAILABLE = np.finfo(np.longdouble).nmant == 63  # elsewhere they are plain floats, or slow
GAIN = 128  # in accuracy: a sixteenth of what the bits give, since an estimate of an error is rough


def extended(program: Program, roots: Sequence[Real], columns: Mapping[str, Floats]) -> dict[int, Floats]:
    """Each root's values, by serial, or NaN. It is for rows in which floats left no sign in doubt."""

    def constant(node: Real) -> Any:
        ball = enclosed_or_nan(node, _BITS)
        high = float(ball.mid())
        return np.array([high], np.longdouble) + float((ball - high).mid())

    def given(name: str) -> Any:
        return np.array([np.longdouble(repr(value)) for value in columns[name].tolist()])

    with working_precision(_BITS), np.errstate(all="ignore"):
        found = program.carry_out(roots, given, constant, _operate)
        return {serial: values.astype(float) for serial, values in found.items()}


def _operate(step: Instruction, args: list[Any]) -> Any:
    if not (on_arrays := step.kind.array):
        return np.full(1, np.nan)
    if step.kind.doubled:  # plain arithmetic, which doesn't look for a shaken copy
        return on_arrays(np, *args)
    return on_arrays(np, *(np.broadcast_to(arg, (2, len(arg))) for arg in args))[0]
