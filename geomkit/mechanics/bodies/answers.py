"""Reactions that have been found: their arrows, their lines of calculation, and the check of equilibrium."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from itertools import count

from geomkit import Couple, Force, Mark, Point, Real, Vector, equal, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.live import NOTHING, UP, ZERO, or_else, total
from geomkit.mechanics.bodies.loading import Action, moment_about, sum_of_forces, unused
from geomkit.mechanics.supports import Roller, Support
from geomkit.text.phrase import Phrase

FORCE_DIAGRAM = Phrase("Force diagram")
MEASURE = Phrase("Measure the reactions, and carry them to the supports.")
WHY_MEASURE = Phrase(
    "Forces in equilibrium form a closed polygon, with all its arrows running the same way round."
)
ARM = Phrase("arm of {force} about {point}")
_REACTION = Phrase("reaction at {point}")
_HORIZONTAL = Phrase("its horizontal part")
_VERTICAL = Phrase("its vertical part")
_COUPLE = Phrase("couple of the clamp at {point}, anticlockwise positive")
_FORCES_BALANCE = Phrase("The sum of the reactions is opposite to that of the loads")
_MOMENTS_BALANCE = Phrase("The reactions' moment about {point} is opposite to that of the loads")
_LOADS_MOMENT = Phrase("moment of the loads about {point}, anticlockwise positive")


class Answers:
    """Draws each reaction once. They stay on the plate even if the construction is kept off it."""

    def __init__(
        self, board: Board, supports: Sequence[Support], unit: str, diagram: str = "reactions"
    ) -> None:
        self.board, self.unit, self._supports, self._diagram = board, unit, supports, diagram
        self.vectors: dict[Support, Vector] = {}  # as measured: a Force keeps only a size and a direction
        self._found: dict[Support, list[Action]] = {support: [] for support in supports}
        names = [board.name(support.point) for support in supports]
        self._names = {s: names[i] + "'" * names[:i].count(names[i]) for i, s in enumerate(supports)}
        self._corners, self._arms = count(1), count(1)

    @property
    def reactions(self) -> tuple[Action, ...]:
        return tuple(reaction for support in self._supports for reaction in self._found[support])

    def label(self, support: Support) -> str:
        return f"R_{self._names[support]}"

    def corner_label(self) -> str:
        """For the next corner of a funicular polygon."""
        return unused(self.board, f"K_{next(self._corners)}")

    def forces(self) -> AbstractContextManager[None]:
        """The force diagram."""
        return self.board.diagram(self._diagram, FORCE_DIAGRAM(), self.unit)

    def side(
        self, label: str, tail: Point, head: Point, aside: Vector = NOTHING, *, sized: bool = True
    ) -> Mark:
        """A side of the force polygon, set `aside` where it would lie on others."""
        with self.forces(), self.board.s.styled(colour="red", weight="medium"):
            size = (head - tail).length if sized else None
            return self.board.s.mark.arrow(tail + aside, head + aside, label, value=size, unit=self.unit)

    def measure(self, support: Support, tail: Point, head: Point, aside: Vector = NOTHING) -> None:
        """The reaction that runs from tail to head in the force diagram."""
        self.side(self.label(support), tail, head, aside)
        self.force(support, head - tail)

    def force(self, support: Support, vector: Vector) -> None:
        board, label = self.board, self.label(support)
        about = _REACTION(point=board.name(support.point))
        self.vectors[support] = vector
        if isinstance(support, Roller):
            size = board.measure(label, vector.dot(support.normal.unit()), self.unit, about)
            with self._drawn(label):
                self._found[support].append(board.s.force(None, support.point, size, support.normal))
        else:
            self.components(label, vector, about)
            with self._drawn(label):
                self._found[support].append(
                    board.s.force(None, support.point, vector.length, or_else(vector, UP))
                )

    def components(self, label: str, vector: Vector, about: str) -> None:
        self.board.measure(label, vector.length, self.unit, about)
        self.board.measure(f"{label}x", vector.x, self.unit, _HORIZONTAL())
        self.board.measure(f"{label}y", vector.y, self.unit, _VERTICAL())

    def couple(self, support: Support, moment: Real, label: str = "") -> None:
        board, label = self.board, label or f"M_{self._names[support]}"
        board.calculate(label, moment, board.moment_unit(self.unit), _COUPLE(point=board.name(support.point)))
        with self._drawn(label):
            self._found[support].append(board.s.couple(None, support.point, moment))

    def claim_balance(
        self,
        loads: Sequence[Action],
        placed: Callable[[Point], Point] = lambda point: point,
        labels: Sequence[str] = (),
    ) -> None:
        """`placed` gives the point at which a support is taken to act."""
        s, centre = self.board.s, placed(self._supports[0].point)
        s.claim(_FORCES_BALANCE(), equal(sum(self.vectors.values(), NOTHING), -sum_of_forces(loads)))
        couples = [reaction for reaction in self.reactions if isinstance(reaction, Couple)]
        held = total(
            (placed(support.point) - centre).cross(vector) for support, vector in self.vectors.items()
        )
        name = self.board.name(self._supports[0].point)
        loaded = self.moment_of(loads, centre, name, _LOADS_MOMENT(point=name), labels=labels)
        s.claim(_MOMENTS_BALANCE(point=name), equal(loaded, -(held + moment_about(centre, couples))))

    def moment_of(
        self,
        loads: Sequence[Action],
        centre: Point,
        name: str,
        about: str,
        *,
        labels: Sequence[str] = (),
        more: Real = ZERO,
    ) -> Real:
        """A line for each force's arm, and one for the sum. Loads that aren't drawn need their `labels`."""
        board, moment = self.board, ZERO
        for load, label in zip(loads, labels or map(board.s.label_of, loads), strict=True):
            if isinstance(load, Force):
                arm, said = (load.point - centre).cross(load.direction), ARM(force=label, point=name)
                moment += load.size * board.measure(f"d_{next(self._arms)}", arm, board.length_unit, said)
            else:
                moment += load.moment
        unit = board.moment_unit(self.unit)
        moment = where(more == 0, moment, moment + more)  # the line needn't spell out a term that is zero
        return board.calculate(f"ΣM_{name}", moment, unit, about, name=f"load_moment_{name}")

    def force_at(self, support: Support) -> Force:
        return next(found for found in self._found[support] if isinstance(found, Force))

    def _drawn(self, label: str) -> AbstractContextManager[None]:
        return self.board.s.styled(label=label, push=True, colour="red", visible=True)
