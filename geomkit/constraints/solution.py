"""What solving reports, as the record keeps it."""

from dataclasses import dataclass
from typing import TypeAlias

from geomkit.constraints.rough import listed
from geomkit.errors import ConstructionError, InputError
from geomkit.exact import Real
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Shape
from geomkit.geometry.traits import Calculation
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import constraints as sentences

Stated: TypeAlias = tuple[str, str, tuple[Shape | Real, ...]]  # kind, text, and what it is said of
Implied: TypeAlias = tuple[int, tuple[int, ...]]  # a constraint, and those that imply it


class ConflictError(ConstructionError):
    """Constraints that can't all hold. `constraints` words them: without any one, the rest can.

    >>> from geomkit import ConflictError, Sketch
    >>> c = Sketch().constraints()
    >>> A, B = c.point("A", 0, 0, fixed=True), c.point("B", 30, 5)
    >>> c.distance(A, B, 30)
    >>> c.distance(A, B, 40)
    >>> try:
    ...     c.solve()
    ... except ConflictError as error:
    ...     print(error.constraints)
    ('AB = 30 mm', 'AB = 40 mm')
    """

    def __init__(self, message: str, constraints: tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.constraints = constraints


@dataclass(frozen=True, eq=False, repr=False)
class Solution(Shape):
    """What `Constraints.solve` or `check` found. It prints as a short report.

    `constraints` words them all, and `freedom` counts the degrees of freedom that are left. `movable` names
    what can still change, and `numerical` what ruler and compass didn't reach: points, or such as "O.radius"
    for a circle about O.

    >>> from geomkit import Sketch
    >>> c = Sketch().constraints()
    >>> c.distance(c.point("A", 0, 0, fixed=True), c.point("B", 30, 5), 30)
    >>> c.check()
    1 degree of freedom: B can still change.
    """

    noun = "solution"
    constraints: tuple[str, ...]
    freedom: int
    movable: tuple[str, ...]
    numerical: tuple[str, ...]
    _implied: tuple[Implied, ...]

    @property
    def redundant(self) -> dict[str, tuple[str, ...]]:
        """Each constraint that holds anyway, with those that imply it."""
        texts = self.constraints
        return {texts[number]: tuple(texts[other] for other in others) for number, others in self._implied}

    def __repr__(self) -> str:
        lines = [sentences.FULLY_CONSTRAINED()]
        if self.freedom:
            lines = [sentences.FREEDOM(count=self.freedom, names=listed(self.movable))]
        if self.numerical:
            lines.append(sentences.FOUND_NUMERICALLY(names=listed(self.numerical)))
        for text, others in self.redundant.items():
            wording = sentences.FOLLOWS if others else sentences.HOLDS_ALREADY
            lines.append(wording(constraint=text, others=quoted(others)))
        return "\n".join(lines)


def quoted(texts: tuple[str, ...]) -> str:
    return listed([f"“{text}”" for text in texts])


@operation(
    sentences.SOLUTION,
    instrument=Calculation(Phrase("Check every constraint.")),
)
def constraints(
    stated: tuple[Stated, ...],
    freedom: int,
    movable: tuple[str, ...],
    numerical: tuple[str, ...],
    implied: tuple[Implied, ...],
) -> Solution:
    numbers = [index for number, others in implied for index in (number, *others)]
    if freedom < 0 or (freedom and not movable) or not all(0 <= index < len(stated) for index in numbers):
        raise InputError("constraints: the report doesn't fit the constraints that are stated.")
    return Solution(tuple(text for _, text, _ in stated), freedom, movable, numerical, implied)
