"""Values that come from a numerical solver. Nothing that rests on one is ever proved."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from flint import arb

from geomkit.errors import UndefinedError
from geomkit.exact.evaluate.balls import enclose
from geomkit.exact.evaluate.precision import working_precision
from geomkit.exact.evaluate.rounding import nearest_float
from geomkit.exact.real import Number, Real, node, number

POLISHED_BITS = 448  # over 100 digits, with some to lose


@dataclass(eq=False)
class Solver:
    """A float function of float inputs. Each output is trusted to `tolerance` × max(1, |output|).

    A `vectorized` function also takes NumPy arrays, and gives NaN for a row with no answer.
    `polish` turns balls around the inputs into far narrower balls around the outputs than floats can give.
    """

    function: Callable[..., Sequence[Any]]
    tolerance: float
    vectorized: bool = False
    polish: Callable[[Sequence[arb]], Sequence[arb]] | None = None
    _polished: tuple[list[int], Sequence[arb]] | None = field(default=None, repr=False)
    _latest: tuple[tuple[float, ...], Sequence[Any]] | None = field(default=None, repr=False)

    def output(self, inputs: tuple[float, ...], index: int) -> float:
        latest = self._latest
        if latest is None or latest[0] != inputs:
            latest = self._latest = (inputs, self.function(*inputs))
        value = float(latest[1][index])
        if not math.isfinite(value):
            raise UndefinedError("the numerical solver finds no finite value")
        return value

    def enclosure(self, inputs: Sequence[Real], index: int) -> arb:
        if self.polish is None:
            value = self.output(tuple(map(nearest_float, inputs)), index)
            return arb(value, self.tolerance * max(1.0, abs(value)))
        latest, key = self._polished, [value._serial for value in inputs]
        if latest is None or latest[0] != key:
            balls = [enclose(value, POLISHED_BITS) for value in inputs]
            with working_precision(POLISHED_BITS):
                latest = self._polished = (key, self.polish(balls))
        return latest[1][index]


def solved(solver: Solver, inputs: Sequence[Number], count: int) -> tuple[Real, ...]:
    """The solver's outputs as nodes. It runs when one of them is first needed, and again on a replay."""
    arguments = tuple(map(number, inputs))
    return tuple(node("solved", arguments, (solver, index)) for index in range(count))
