"""The operations that stand in a record for points that ruler and compass don't reach."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from flint import arb, arb_mat

from geomkit import exact
from geomkit.constraints.equations import Equation, evaluate, is_well_formed
from geomkit.errors import InputError, UndefinedError
from geomkit.exact import Real
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Point, Shape

if TYPE_CHECKING:
    from geomkit.constraints.numerics import Equations

MAX_UNKNOWNS = 300
_MAX_INPUTS = 10 * MAX_UNKNOWNS
_TOLERANCE = 1e-10  # of the floats that a sweep reads
_BOX = 2.0**-380  # relative to the figure: about 114 digits


@dataclass(frozen=True, eq=False)
class Unknowns(Shape):
    noun = "numerical solution"
    values: tuple[Real, ...]


@operation("the numerical solution of the remaining constraints", tool="numerical")
def simultaneous(
    equations: tuple[Equation, ...], inputs: tuple[Real, ...], start: tuple[float, ...]
) -> Unknowns:
    """The slots are the unknowns, one for each equation, and then the inputs.

    `start` is one solution, inputs included. Any other is reached from it without passing a dead point.
    """
    if len(equations) > MAX_UNKNOWNS or len(inputs) > _MAX_INPUTS:
        raise InputError(
            f"These constraints leave {len(equations)} unknowns to be solved together, from {len(inputs)} "
            f"numbers. The limits are {MAX_UNKNOWNS} and {_MAX_INPUTS}."
        )
    fits = equations and inputs and len(start) == len(equations) + len(inputs)
    if not (
        fits and all(map(math.isfinite, start)) and all(is_well_formed(e, len(start)) for e in equations)
    ):
        raise InputError("simultaneous: the equations, inputs and start don't fit one another.")
    branch = _Branch(equations, start)
    values = exact.solved(
        exact.Solver(branch.floats, _TOLERANCE, polish=branch.balls), inputs, len(equations)
    )
    exact.rough_float(values[0])  # so that a failure is reported at this step
    return Unknowns(values)


@operation("a point of {solution}", tool="numerical")
def solved_point(solution: Unknowns, index: int) -> Point:
    if not 0 <= index < len(solution.values) - 1:
        raise InputError(f"solved_point: the solution has no point at {index}.")
    return Point(*solution.values[index : index + 2])


@dataclass
class _Branch:
    equations: tuple[Equation, ...]
    start: tuple[float, ...]

    @cached_property
    def _system(self) -> "Equations":
        from geomkit.constraints.numerics import Equations

        return Equations(self.equations, range(len(self.equations)), self.start)

    def floats(self, *inputs: float) -> list[float]:
        count = len(self.equations)
        found = self._system.track(self.start, [*self.start[:count], *inputs])
        return found[:count] if found else [math.nan] * count

    def balls(self, inputs: Sequence[arb]) -> list[arb]:
        count, rough = len(self.equations), [float(each) for each in inputs]
        found = self.floats(*rough)
        if math.isnan(found[0]):
            raise UndefinedError("the constraints can't be met without passing a dead point")
        values = [*map(arb, found), *inputs]
        size = max(map(abs, found + rough))
        self._system.polish(values, size * _BOX * 2**-50)
        if (radius := self._certain_radius(values, size)) is None:
            raise UndefinedError("the constraints are at a dead point, where they don't fix the figure")
        return [arb(each, radius) for each in values[:count]]

    def _certain_radius(self, values: list[arb], size: float) -> arb | None:
        """Krawczyk's test: where Newton's map shrinks a box into itself, the box has exactly one solution."""
        import numpy as np

        count = len(self.equations)

        def jacobian(at: Sequence[arb]) -> arb_mat:
            rows = [evaluate(each, at)[1] for each in self.equations]
            return arb_mat([[row.get(column, 0) for column in range(count)] for row in rows])

        def largest(matrix: arb_mat) -> float:
            sums = [float(sum(map(abs, row), arb(0)).upper()) for row in matrix.tolist()]
            return max(sums) if all(map(math.isfinite, sums)) else math.inf

        rough = np.array([[float(each) for each in row] for row in jacobian(values).tolist()])
        try:
            inverse = arb_mat(np.linalg.inv(rough).tolist())
        except np.linalg.LinAlgError:
            return None
        step = largest(inverse * arb_mat([[evaluate(each, values)[0]] for each in self.equations]))
        radius = arb(max(4 * step, size * _BOX))
        box = [*(arb(each, radius) for each in values[:count]), *values[count:]]
        identity = arb_mat([[int(i == j) for j in range(count)] for i in range(count)])
        return radius if largest(identity - inverse * jacobian(box)) < 0.5 else None
