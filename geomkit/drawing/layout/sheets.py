"""A step as a plate has it, and what the sheet of that step, or of one of its moves, shows as new."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.edits import Edits, step_caption
from geomkit.drawing.look import Look
from geomkit.record.items import Entry, Step
from geomkit.record.moves import Move, Notation, moves_of
from geomkit.record.working import Line

SLIDE_PICTURE = (200.0, 144.0)  # mm: the most that a slide has for its picture


@dataclass(frozen=True, eq=False)
class ShownStep:
    """`number` is the one shown, which counts on through a plate's sketches."""

    number: int
    count: int
    scene: Scene
    step: Step
    look: Look
    edits: Edits
    symbols: Mapping[str, str]
    notation: Callable[[], Notation]

    @property
    def caption(self) -> str:
        return step_caption(self.number, self.step.caption, self.edits)

    @property
    def is_last(self) -> bool:
        return self.step.number >= len(self.scene.record.steps)

    @cached_property
    def lines(self) -> list[Line]:
        return self.scene.lines.get(self.step.number, [])

    @cached_property
    def moves(self) -> list[Move]:
        """A sketch with no steps counts as one, with all its strokes."""
        return moves_of(self.notation(), self.step.number if self.scene.record.steps else 0)

    @cached_property
    def moves_of_lines(self) -> dict[Line, Move | None]:
        """A worked line goes with the move before it, or with the next if its stroke needs that line."""
        lines = [line for line in self.lines if line.is_worked]
        place, moves = self.scene.record.place, self.moves
        if not moves:
            return dict.fromkeys(lines)
        starts, found = [place(move.made[0]) for move in moves], dict[Line, Move | None]()
        for after, group in groupby(lines, lambda line: bisect_left(starts, place(line.before))):
            between = list(group)
            stroke = moves[after].stroke if after < len(moves) else None
            cut = _first_needed(between, stroke.arguments.values() if stroke else ())
            found |= {
                line: moves[after if at >= cut else max(after - 1, 0)] for at, line in enumerate(between)
            }
        return found


@dataclass(frozen=True, eq=False)
class Sheet:
    """Of the whole step, or of the move with this number."""

    step: ShownStep
    move_number: int = 0
    is_slide: bool = False  # its views are packed to fill a slide, and its moves are left to the speaker
    is_bare: bool = False  # it is only the picture, for a document that sets the words itself

    @property
    def scene(self) -> Scene:
        return self.step.scene

    @property
    def move(self) -> Move | None:
        return self.step.moves[self.move_number - 1] if self.move_number and self.step.moves else None

    @property
    def ends_step(self) -> bool:
        return not self.move or self.move is self.step.moves[-1]

    @cached_property
    def new(self) -> dict[Thing, None]:
        """In the order made. The gap at which a construction fails is new too."""
        scene = self.scene
        if not self.move:
            return dict.fromkeys(scene.new_in(self.step.step.number))
        made = (*self.move.made, scene.gap) if self.ends_step else self.move.made
        return dict.fromkeys(thing for entry in made if entry and (thing := scene.thing_of(entry)))

    def shows(self, thing: Thing) -> bool:
        """The last sheet also has what was drawn after the last step."""
        number = self.step.step.number
        if self.step.is_last and self.ends_step and thing.entry.since > number:
            return True
        return thing.shown_at(number) and thing.entry not in self._to_come

    def has_passed(self, thing: Thing) -> bool:
        """Whether it was shown for earlier steps alone."""
        return thing.until < self.step.step.number

    @cached_property
    def _to_come(self) -> set[Entry | None]:
        if self.ends_step:
            return set()
        return {
            self.scene.gap,
            *(entry for move in self.step.moves[self.move_number :] for entry in move.made),
        }


def _first_needed(lines: Sequence[Line], numbers: Iterable[object]) -> int:
    """The place of the first line that is one of the numbers or leads to one, or else that of the end."""
    first, needed = len(lines), set(map(id, numbers))
    for place, line in reversed(list(enumerate(lines))):
        if id(line.quantity.value) in needed:
            first = place
            needed |= {id(used.value) for used in line.formula.quantities} if line.formula else set()
    return first
