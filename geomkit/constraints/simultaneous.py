"""The operations that stand in a record for points that ruler and compass don't reach."""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

from flint import arb, arb_mat

from geomkit import exact
from geomkit.constraints.equations import Equation, evaluate, is_well_formed
from geomkit.errors import InputError, UndefinedError
from geomkit.exact import Real
from geomkit.geometry.needs import refuse
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Point, Shape
from geomkit.geometry.traits import Calculation, Trait
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import constraints as sentences

if TYPE_CHECKING:
    from geomkit.constraints.numerics import Equations

MAX_UNKNOWNS = 300
_MAX_INPUTS = 10 * MAX_UNKNOWNS
_TOLERANCE = 1e-10  # of the floats that a sweep reads
_SHORTEST_RUN = 1 / 32
_BOX = 2.0**-380  # relative to the figure: about 114 digits

_Stop: TypeAlias = tuple[float, Sequence[float]]  # a share of the way, and the inputs there


@dataclass(frozen=True, eq=False)
class Unknowns(Shape):
    noun = "numerical solution"
    values: tuple[Real, ...]


@operation(
    sentences.NUMERICAL_SOLUTION,
    tool="numerical",
    instrument=Calculation(Phrase("Solve the remaining constraints numerically.")),
)
def simultaneous(
    equations: tuple[Equation, ...],
    inputs: tuple[Real, ...],
    start: tuple[float, ...],
    drivers: tuple[tuple[Real, float], ...] = (),
) -> Unknowns:
    """The slots are the unknowns, one for each equation, and then the inputs.

    `start` is one solution, inputs included. The inputs are made from the `drivers`, each of which is given
    with its value then. Any other solution is reached by changing the drivers evenly, past no dead point.
    """
    if len(equations) > MAX_UNKNOWNS or len(inputs) + len(drivers) > _MAX_INPUTS:
        raise InputError(
            f"These constraints leave {len(equations)} unknowns to be solved together, from {len(inputs)} "
            f"numbers. The limits are {MAX_UNKNOWNS} and {_MAX_INPUTS}."
        )
    fits = equations and inputs and len(start) == len(equations) + len(inputs)
    is_finite = all(map(math.isfinite, [*start, *(then for _, then in drivers)]))
    if not (fits and is_finite and all(is_well_formed(equation, len(start)) for equation in equations)):
        raise InputError("simultaneous: the equations, inputs and start don't fit one another.")
    branch = _Branch(equations, inputs, start, drivers)
    solver = exact.Solver(branch.floats, _TOLERANCE, polish=branch.balls)
    values = exact.solved(solver, [*inputs, *(node for node, _ in drivers)], len(equations))
    try:
        exact.rough_float(values[0])
    except UndefinedError as error:
        reason = str(error)
        refuse(lambda **_: reason)
    return Unknowns(values)


def drivers_of(inputs: Sequence[Real], parameters: Container[int]) -> list[tuple[Real, float]]:
    """The parameters, listed by their ids, and the earlier numerical values that the inputs are made from."""
    found, seen, waiting = [], set(), list(inputs)
    while waiting:
        node = waiting.pop()
        if not exact.is_constant(node) and id(node) not in seen:
            seen.add(id(node))
            if id(node) in parameters or exact.kind(node) == "solved":
                found.append((node, exact.rough_float(node)))
            else:
                waiting.extend(exact.arguments(node))
    return found


@operation(
    sentences.SOLVED_POINT,
    tool="numerical",
    instrument=Calculation(Phrase("Plot {name} from the numerical solution.")),
    traits=Trait.BY_COORDINATES,
)
def solved_point(solution: Unknowns, index: int) -> Point:
    if not 0 <= index < len(solution.values) - 1:
        raise InputError(f"solved_point: the solution has no point at {index}.")
    return Point(*solution.values[index : index + 2])


@dataclass
class _Branch:
    equations: tuple[Equation, ...]
    inputs: tuple[Real, ...]
    start: tuple[float, ...]
    drivers: tuple[tuple[Real, float], ...]

    @cached_property
    def _system(self) -> "Equations":
        from geomkit.constraints.numerics import Equations

        return Equations(self.equations, range(len(self.equations)), self.start)

    def floats(self, *arguments: float) -> list[float]:
        count, given = len(self.equations), len(self.inputs)
        values: list[float] | None = list(self.start)
        for inputs in self._way((0, self.start[count:]), (1, arguments[:given]), arguments[given:]):
            values = values and self._system.track(values, [*values[:count], *inputs])
        return values[:count] if values else [math.nan] * count

    def _way(self, first: _Stop, last: _Stop, goal: Sequence[float]) -> list[Sequence[float]]:
        """The inputs at enough stops for straight runs between them: a crank's pin goes round, not across."""
        share, substitute = (first[0] + last[0]) / 2, exact.Substitution()
        if last[0] - first[0] <= _SHORTEST_RUN or list(goal) == [then for _, then in self.drivers]:
            return [last[1]]
        for (node, then), now in zip(self.drivers, goal, strict=True):
            substitute.replace(node, exact.number(then + (now - then) * share))
        try:
            halfway = [exact.rough_float(substitute(node)) for node in self.inputs]
        except UndefinedError:
            return [last[1]]
        straight = [(a + b) / 2 for a, b in zip(first[1], last[1], strict=True)]
        if math.dist(halfway, straight) <= math.dist(first[1], last[1]) / 10:
            return [last[1]]
        return self._way(first, (share, halfway), goal) + self._way((share, halfway), last, goal)

    def balls(self, arguments: Sequence[arb]) -> list[arb]:
        count, inputs = len(self.equations), arguments[: len(self.inputs)]
        found, rough = self.floats(*map(float, arguments)), [float(ball) for ball in inputs]
        if math.isnan(found[0]):
            raise UndefinedError(sentences.PAST_DEAD_POINT())
        values = [*map(arb, found), *inputs]
        size = max(map(abs, found + rough))
        self._system.polish(values, size * _BOX * 2**-50)
        if (radius := self._certain_radius(values, size)) is None:
            raise UndefinedError(sentences.AT_DEAD_POINT())
        return [arb(ball, radius) for ball in values[:count]]

    def _certain_radius(self, values: list[arb], size: float) -> arb | None:
        """Krawczyk's test: where Newton's map shrinks a box into itself, the box has exactly one solution."""
        import numpy as np

        count = len(self.equations)

        def jacobian(at: Sequence[arb]) -> arb_mat:
            rows = [evaluate(equation, at)[1] for equation in self.equations]
            return arb_mat([[row.get(column, 0) for column in range(count)] for row in rows])

        def largest(matrix: arb_mat) -> float:
            sums = [float(sum(map(abs, row), arb(0)).upper()) for row in matrix.tolist()]
            return max(sums) if all(map(math.isfinite, sums)) else math.inf

        rough = np.array([[float(entry) for entry in row] for row in jacobian(values).tolist()])
        try:
            inverse = arb_mat(np.linalg.inv(rough).tolist())
        except np.linalg.LinAlgError:
            return None
        step = largest(inverse * arb_mat([[evaluate(equation, values)[0]] for equation in self.equations]))
        radius = arb(max(4 * step, size * _BOX))
        box = [*(arb(ball, radius) for ball in values[:count]), *values[count:]]
        identity = arb_mat([[int(i == j) for j in range(count)] for i in range(count)])
        return radius if largest(identity - inverse * jacobian(box)) < 0.5 else None
