"""Values that come from a numerical solver. Nothing that rests on one is ever proved."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from geomkit.errors import UndefinedError
from geomkit.exact.real import Number, Real, node, number


@dataclass(eq=False)
class Solver:
    """A float function of float inputs. Each output is trusted to `tolerance` × max(1, |output|).

    A `vectorized` function also takes NumPy arrays, and gives NaN for a row with no answer.
    """

    function: Callable[..., Sequence[Any]]
    tolerance: float
    vectorized: bool = False
    _latest: tuple[tuple[float, ...], Sequence[Any]] | None = field(default=None, repr=False)

    def output(self, inputs: tuple[float, ...], index: int) -> float:
        latest = self._latest
        if latest is None or latest[0] != inputs:
            latest = self._latest = (inputs, self.function(*inputs))
        value = float(latest[1][index])
        if not math.isfinite(value):
            raise UndefinedError("the numerical solver finds no finite value")
        return value


def solved(solver: Solver, inputs: Sequence[Number], count: int) -> tuple[Real, ...]:
    """The solver's outputs as nodes. It runs when one of them is first needed, and again on a replay."""
    arguments = [number(each) for each in inputs]
    return tuple(node("solved", *arguments, payload=(solver, index)) for index in range(count))
