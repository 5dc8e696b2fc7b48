"""What solving reports, as the record keeps it."""

from dataclasses import dataclass
from typing import TypeAlias

from geomkit.constraints.rough import listed
from geomkit.errors import ConstructionError, InputError
from geomkit.exact import Real
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Shape

Stated: TypeAlias = tuple[str, str, tuple[Shape | Real, ...]]  # kind, text, and what it is said of
Implied: TypeAlias = tuple[int, tuple[int, ...]]  # a constraint, and those that imply it


class ConflictError(ConstructionError):
    """Constraints that can't all hold. `constraints` words them: without any one, the rest can."""

    def __init__(self, message: str, constraints: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.constraints = constraints


@dataclass(frozen=True, eq=False, repr=False)
class Solution(Shape):
    """The degrees of `freedom`, and names: of points, or such as "O.radius" for a circle about O."""

    noun = "solution"
    constraints: tuple[str, ...]
    freedom: int
    movable: tuple[str, ...]
    numerical: tuple[str, ...]
    _implied: tuple[Implied, ...]

    @property
    def redundant(self) -> dict[str, tuple[str, ...]]:
        """Each constraint that holds anyway, with those that imply it."""
        return {self.constraints[n]: tuple(self.constraints[each] for each in by) for n, by in self._implied}

    def __repr__(self) -> str:
        lines = ["Fully constrained."]
        if self.freedom:
            degrees = f"{self.freedom} degree{'s' * (self.freedom > 1)} of freedom"
            lines = [f"{degrees}: {listed(list(self.movable))} can still change."]
        if self.numerical:
            lines.append(f"Found numerically: {listed(list(self.numerical))}.")
        for text, others in self.redundant.items():
            lines.append(
                f"Redundant: “{text}” {f'follows from {quoted(others)}' if others else 'holds already'}."
            )
        return "\n".join(lines)


def quoted(texts: tuple[str, ...]) -> str:
    return listed([f"“{each}”" for each in texts])


@operation("the solution of the constraints")
def constraints(
    stated: tuple[Stated, ...],
    freedom: int,
    movable: tuple[str, ...],
    numerical: tuple[str, ...],
    implied: tuple[Implied, ...],
) -> Solution:
    numbers = [each for number, others in implied for each in (number, *others)]
    if freedom < 0 or (freedom and not movable) or not all(0 <= each < len(stated) for each in numbers):
        raise InputError("constraints: the report doesn't fit the constraints that are stated.")
    return Solution(tuple(text for _, text, _ in stated), freedom, movable, numerical, implied)
