"""Whether constraints can hold together, and which of them are to blame when they can't."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

from geomkit.constraints.equations import Equation, as_balls, length, slots_of, value
from geomkit.constraints.kinds import Constraint
from geomkit.constraints.network import Network
from geomkit.constraints.numerics import Equations
from geomkit.constraints.rough import RoughFigure
from geomkit.exact import working_precision

_SHAKES = (0.02, 0.15, 0.4, 0.4, 0.8)  # of further starts, as a share of the figure
_BITS = 1024


@dataclass(frozen=True)
class Search:
    """Numerical searches from the rough placement. `miss` is by how much the exact construction failed."""

    figure: RoughFigure
    miss: float | None

    def placement(self, constraints: Sequence[Constraint]) -> tuple[list[float] | None, list[Constraint]]:
        """Values that meet the constraints, or else the constraints that the best compromise strains."""
        net = Network(self.figure, constraints, self.figure.values)
        equations = [equation for _, equation in net.equations]
        if not equations:
            return net.hints, []
        used = {slot for equation in equations for slot in slots_of(equation)}
        unknown = sorted(used - net.constants.keys())
        system, chance, strained = Equations(equations, unknown, net.hints), random.Random(0), []
        for shake in (0, *_SHAKES):
            start = list(net.hints)
            for slot in unknown:
                size = start[slot] if slot in net.circles else net.extent
                start[slot] += chance.uniform(-shake, shake) * size
            values, misses = system.relax(start, start)
            close = net.is_met(equations, values, misses)
            if not close and (shrunk := net.shrunk(equations, values, net.extent * 1e-3)):
                propped = _propped(equations, unknown, start, shrunk)
                values, misses = system.relax(propped, propped)
                close = net.is_met(equations, values, misses)
            if close and self.miss is not None and self.miss < net.extent * 1e-5:  # too small for floats
                with working_precision(_BITS):
                    misses = system.polish(as_balls(values, net.constants, _BITS), self.miss * 1e-7)
                close = bool(abs(misses).max() <= self.miss * 1e-6)
            if close:
                return values, []
            if not shake:
                is_felt = abs(misses) > abs(misses).max() * 1e-4
                felt = {number for number, _ in compress(net.equations, is_felt)}
                strained = [constraints[number] for number in sorted(felt)]
        return None, strained

    def irreducible(
        self, constraints: Sequence[Constraint], strained: Sequence[Constraint]
    ) -> list[Constraint]:
        """Constraints that conflict, though the others hold when any one of them is taken away."""
        suspects = list(strained if self._conflict(strained) else constraints)
        needed, stride = 0, 1
        while needed < len(suspects):  # those that aren't to blame go in ever longer runs
            rest = suspects[:needed] + suspects[needed + stride :]
            if self._conflict(rest):
                suspects, stride = rest, stride * 2
            elif stride > 1:
                stride //= 2
            else:
                needed += 1
        return suspects

    def _conflict(self, constraints: Sequence[Constraint]) -> bool:
        return self.placement(constraints)[0] is None


def _propped(
    equations: list[Equation], unknown: list[int], start: list[float], arms: list[tuple[int, ...]]
) -> list[float]:
    """A better start where short lines shrank to nothing, which is the cheapest way to turn them."""
    props: list[Equation] = [((1, "distance", arm), value(-1, n)) for n, arm in enumerate(arms, len(start))]
    values = start + [length(arm, start) for arm in arms]
    return Equations(equations + props, unknown, values).relax(values, values)[0][: len(start)]
