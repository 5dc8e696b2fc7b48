"""Cuts each step into tasks: what the student does, and what is then drawn in."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from geomkit.errors import GeomkitError
from geomkit.geometry.crossings import candidates
from geomkit.geometry.loads import Side
from geomkit.geometry.meeting import branches
from geomkit.geometry.shapes import Curve, Point, Polygon, Round, Straight
from geomkit.geometry.traits import Trait
from geomkit.lesson.practice.needs import Needs
from geomkit.lesson.practice.picks import Drawing, Paper, Size, entries_of
from geomkit.lesson.practice.strokes import Stroke, joining, stroke_for
from geomkit.record.facts import key_of
from geomkit.record.givens import given_steps, is_free
from geomkit.record.items import Entry
from geomkit.record.marks import Mark
from geomkit.record.moves import Move, Notation
from geomkit.record.moves.live import UntellableError
from geomkit.record.moves.naming import Namer
from geomkit.record.moves.strokes import name_of
from geomkit.record.record import Record
from geomkit.record.working import Line, symbol_of
from geomkit.record.working.terms import is_leaf
from geomkit.text.sentences import practice as says
from geomkit.text.spans import Text, phrased

_MOST_SIDES = 12  # a polygon with more is drawn in


@dataclass(eq=False)
class Task:
    """One that is `asked` has a `stroke`, a crossing's `choices`, or a `line`.

    A `spare` stroke leads to nothing, so no one could guess it. It is accepted, or else drawn in at the end.
    """

    place: int
    role: Literal["asked", "spare", "given"]
    needs: set[int]
    entries: list[Entry] = field(default_factory=list)
    move: int | None = None
    diagram: str = ""
    goal: Text = ()
    stroke: Stroke | None = None
    choices: Sequence[Point] = ()
    line: Line | None = None

    @property
    def finds_point(self) -> bool:
        return self.role == "asked" and bool(self.entries) and isinstance(self.entries[0].value, Point)


class Practice:
    """Of one sketch. `objects` are the entries that its lesson draws."""

    def __init__(self, record: Record, notation: Notation, objects: Mapping[Entry, int]) -> None:
        self.record, self.notation = record, notation
        self.drawing = Drawing(notation, objects)
        self._given = given_steps(record)
        self._needs, self._count = Needs(record), 0

    def tasks(self, step: int, moves: Sequence[Move], lines: Sequence[Line]) -> list[Task]:
        """Of one step, or with 0 of a sketch that has none. Steps must be asked for in order."""
        if 0 < step <= self._given:
            return []
        in_moves = {entry: at for at, move in enumerate(moves) for entry in move.made}
        place, first = self.record.place, self._count
        tasks: list[Task] = []
        struck: dict[Hashable, Task] = {}
        items: list[Entry | Line] = [*self.record.entries_of(step), *lines]
        for item in sorted(items, key=lambda item: place(item.before if isinstance(item, Line) else item)):
            if isinstance(item, Line):
                tasks += self._number(item, tasks)
            elif item not in self.drawing.objects:
                self._needs.made(item, None)
            else:
                at = in_moves.get(item)
                is_stroke = at is not None and moves[at].stroke is item
                home = self._home(item, at, is_stroke, tasks, struck)
                home.entries.append(item)
                self._needs.made(item, home.place)
        for task in tasks:
            task.needs = {need for need in task.needs if first <= need < task.place}
        self._settle(tasks)
        return tasks if any(task.role == "asked" for task in tasks) else []

    def _new(self, role: Literal["asked", "spare", "given"], needs: frozenset[int]) -> Task:
        self._count += 1
        return Task(self._count - 1, role, set(needs))

    def _number(self, line: Line, earlier: Sequence[Task]) -> list[Task]:
        """Only a result that a calculator gives from other numbers is asked for."""
        formula, needs = line.formula, self._needs
        if line.how == "measured" and not line.points:  # it is read off after the stroke before it
            last = [task.place for task in earlier if task.stroke][-1:]
            needs.worked_out(line.quantity.value, {*last, *needs.of_numbers([line.quantity.value])})
        if not (line.result and line.how == "formula" and formula and formula.quantities) or is_leaf(formula):
            return []
        used = formula.quantities
        measured = needs.of_entries(point for quantity in used for point in quantity.points)
        task = self._new("asked", needs.of_numbers(quantity.value for quantity in used) | measured)
        task.line, task.goal = line, symbol_of(line.quantity, self.notation)
        needs.worked_out(line.quantity.value, [task.place])
        return [task]

    def _home(
        self, entry: Entry, move: int | None, is_stroke: bool, tasks: list[Task], struck: dict[Hashable, Task]
    ) -> Task:
        """The task that draws the entry. New ones are added to `tasks`."""
        if isinstance(entry.value, Round) and (same := struck.get(key_of(entry.value))):
            return same
        paper = Paper(self.drawing, Namer(self.notation, entry))
        made = [] if is_free(self.record, entry) else list(self._asked(paper, is_stroke))
        if not made or isinstance(entry.value, Polygon):
            needs = self._needs.before(entry) | {task.place for task in made}
            last = tasks[-1] if tasks and not made else None
            if last and last.role == "given" and last.move == move and not isinstance(entry.value, Point):
                last.needs |= needs
                return last
            made.append(self._new("given", needs))
            made[-1].needs |= {task.place for task in tasks if task.move == move and move is not None}
        for task in made:
            task.move, task.diagram = move, entry.diagram
        tasks += made
        if isinstance(entry.value, Round):
            struck[key_of(entry.value)] = made[-1]
        return made[-1]

    def _asked(self, paper: Paper, is_stroke: bool) -> Iterator[Task]:
        entry, shape = paper.namer.now, paper.namer.now.value
        if entry.operation.has(Trait.CROSSING):
            if isinstance(shape, Point) and self.notation.label(entry):
                task = self._new("asked", self._needs.before(entry) | self._carriers(paper))
                task.goal, task.choices = name_of(paper.namer), (shape, *_crossings(entry))
                yield task
        elif isinstance(shape, Polygon) and is_stroke:
            yield from self._sides(paper, shape)
        elif is_stroke and (stroke := stroke_for(paper)):
            if not isinstance(shape, Straight) or stroke.aim.kind != "line":
                yield self._struck(stroke, self._title(paper))
            elif self._title(paper) or not any(paper.drawn_along(shape)):
                is_spare = stroke.mode == "join" and self._is_idle(paper)
                yield self._struck(stroke, self._title(paper), is_spare=is_spare)

    def _struck(self, stroke: Stroke, goal: Text, *, is_spare: bool = False) -> Task:
        picked = self._needs.of_entries(entry for pick in stroke.picks for entry in entries_of(pick))
        sizes = self._needs.of_numbers(pick.value for pick in stroke.picks if isinstance(pick, Size))
        task = self._new("spare" if is_spare else "asked", picked | sizes)
        task.stroke, task.goal = stroke, goal
        return task

    def _sides(self, paper: Paper, polygon: Polygon) -> list[Task]:
        with suppress(UntellableError):
            if len(polygon.vertices) <= _MOST_SIDES:
                missing = [(e.start, e.end) for e in polygon.edges if not any(paper.drawn_along(e))]
                strokes = [(joining(paper, *pair), paper.namer.span(*pair)) for pair in missing]
                return [self._struck(stroke, name) for stroke, name in strokes]
        return []

    def _carriers(self, paper: Paper) -> frozenset[int]:
        """A crossing may be recorded on a hidden line, along which another is drawn."""
        lines = [curve for curve in paper.namer.now.arguments.values() if isinstance(curve, Straight)]
        hidden = [line for line in lines if self.record.entry_of(line) not in self.drawing.objects]
        return self._needs.of_entries(guide.entry for line in hidden for guide in paper.drawn_along(line))

    def _title(self, paper: Paper) -> Text:
        """Nothing for a curve that has no name of its own."""
        namer = paper.namer
        is_labelled = self.notation.label(namer.now) and isinstance(namer.now.value, Point | Side)
        return name_of(namer) if is_labelled else namer.title(namer.now, own=True)

    def _is_idle(self, paper: Paper) -> bool:
        """Whether it has no name, and nothing but marks is made from it."""
        users = self.record.users(paper.namer.now)
        return not self._title(paper) and all(isinstance(user.value, Mark) for user in users)

    def _settle(self, tasks: Sequence[Task]) -> None:
        """What the student needs comes as early as it can. The rest waits, so as to give nothing away."""
        roles = [task.role for task in tasks if not task.line]
        if roles.count("spare") > roles.count("asked"):  # then they are what the step is about
            for task in tasks:
                task.role = "asked" if task.role == "spare" else task.role
        needed: dict[int, Task] = {}  # each with the first asked task that it leads to
        for task in reversed(tasks):
            if task.role == "spare" and task.place in needed:
                task.role = "asked"
            if task.role == "asked" and not task.goal:
                task.goal = self._goal(task, needed.get(task.place))
            if task.role == "asked" or task.place in needed:
                leads_to = task if task.finds_point else needed.get(task.place, task)
                needed |= dict.fromkeys(task.needs, leads_to)
        asked = [task.place for task in tasks if task.role == "asked"]
        for task in tasks:
            if task.role == "given" and task.place not in needed:
                task.needs |= {place for place in asked if place < task.place}

    def _goal(self, task: Task, later: Task | None) -> Text:
        """What to make, without how: "an arc for D₁"."""
        namer = Namer(self.notation, task.entries[0])
        shape = namer.now.value
        if later and later.finds_point:
            phrase = says.ARC_FOR if isinstance(shape, Round) else says.LINE_FOR
            return phrased(phrase, point=later.goal)
        with suppress(UntellableError):
            if isinstance(shape, Straight):
                return namer.span(shape.start, shape.end)
        with suppress(UntellableError):
            if isinstance(shape, Straight):
                return phrased(says.LINE_THROUGH, point=namer.point(shape.start))
            if isinstance(shape, Round):
                return phrased(says.ARC_ABOUT, point=namer.point(shape.centre))
        return name_of(namer)


def _crossings(entry: Entry) -> list[Point]:
    """All the common points of its curves. The page leaves out those that don't exist, and its own."""
    a, b = entry.arguments["a"], entry.arguments["b"]
    assert isinstance(a, Curve) and isinstance(b, Curve)
    with suppress(GeomkitError):
        found = candidates(a, b)
        is_plain = isinstance(a, Straight | Round) and isinstance(b, Straight | Round)
        return [found[branch].point for branch in (range(len(found)) if is_plain else branches(a, b))]
    return []
