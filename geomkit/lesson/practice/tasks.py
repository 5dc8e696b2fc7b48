"""Cuts each step into tasks: what the student does, and what is then drawn in."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice, takewhile
from math import inf
from typing import Literal

from geomkit.errors import GeomkitError
from geomkit.geometry.crossings import candidates
from geomkit.geometry.loads import Side
from geomkit.geometry.meeting import branches
from geomkit.geometry.shapes import Circle, Curve, Point, Polygon, Round, Segment, Straight
from geomkit.geometry.traits import Trait
from geomkit.lesson.practice.needs import Needs
from geomkit.lesson.practice.picks import Anchor, Drawing, Paper, Size, entries_of
from geomkit.lesson.practice.strokes import Stroke, joining, stroke_for
from geomkit.record.facts import key_of
from geomkit.record.givens import given_steps, is_free
from geomkit.record.items import Entry
from geomkit.record.marks import Mark
from geomkit.record.moves import Move, Notation
from geomkit.record.moves.live import UntellableError
from geomkit.record.moves.naming import Namer
from geomkit.record.moves.notation import position
from geomkit.record.moves.strokes import name_of
from geomkit.record.record import Record
from geomkit.record.working import Line, symbol_of
from geomkit.record.working.terms import is_leaf
from geomkit.text.sentences import practice as says
from geomkit.text.sentences.moves import A_LINE
from geomkit.text.spans import Text, phrased, plain

_MOST_SIDES = 12  # a polygon with more is drawn in


@dataclass(eq=False)
class Task:
    """One that is `asked` has a `stroke`, a crossing's `choices`, or a `line`.

    A `spare` stroke leads to nothing, so no one could guess it. It is accepted, or else drawn in at the end.
    One that is `given` and that no asked task needs `waits` for those before it, so as to give nothing away.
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
    finds: Anchor | None = None  # a bare one
    waits: bool = False

    @property
    def finds_point(self) -> bool:
        return self.role == "asked" and bool(self.entries) and isinstance(self.entries[0].value, Point)


class Practice:
    """Of one sketch. `objects` are the entries that its lesson draws."""

    def __init__(self, record: Record, notation: Notation, objects: Mapping[Entry, int]) -> None:
        self.record, self.notation = record, notation
        self.drawing = Drawing(notation, objects)
        is_built = any(entry.operation.has(Trait.CROSSING) for entry in record.entries_of(1))
        self._given = 0 if is_built else given_steps(record)
        self._needs, self._count = Needs(record), 0

    def tasks(self, step: int, moves: Sequence[Move], lines: Sequence[Line]) -> list[Task]:
        """Of one step, or with 0 of a sketch that has none. Steps must be asked for in order."""
        in_moves = {entry: at for at, move in enumerate(moves) for entry in move.made}
        first = self._count
        tasks: list[Task] = []
        struck: dict[Hashable, Task] = {}
        for item in self._in_order(step, lines):
            if isinstance(item, Line):
                tasks += self._number(item, tasks)
            elif found := self._bare(item):
                tasks.append(found)
                self._needs.made(item, found.place)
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
        for task in tasks if 0 < step <= self._given else ():
            task.role = "given"
        self._settle(tasks)
        is_asked = any(task.role == "asked" for task in tasks)
        return tasks if is_asked else [Task(t.place, "given", set(), finds=t.finds) for t in tasks if t.finds]

    def _in_order(self, step: int, lines: Sequence[Line]) -> list[Entry | Line]:
        """As recorded, but a line in the inputs alone goes before a stroke that gives its number away."""
        entries, place = self.record.entries_of(step), self.record.place
        uses = {id(given): place(entry) for entry in entries[::-1] for given in entry.arguments.values()}
        places: dict[Entry | Line, float] = {entry: place(entry) for entry in entries}
        for line in lines:
            is_plain = line.formula and all(quantity.kind == "input" for quantity in line.formula.quantities)
            used_at = uses.get(id(line.quantity.value), inf) if is_plain else inf
            places[line] = min(place(line.before), used_at - 0.5)
        return sorted(places, key=places.__getitem__)

    def _new(self, role: Literal["asked", "spare", "given"], needs: frozenset[int]) -> Task:
        self._count += 1
        return Task(self._count - 1, role, set(needs))

    def _number(self, line: Line, earlier: Sequence[Task]) -> list[Task]:
        """Only a result that a calculator gives from other numbers is asked for."""
        formula, needs = line.formula, self._needs
        if line.how == "measured" and not line.points:  # it is read off after the stroke before it
            last = islice((task.place for task in reversed(earlier) if task.stroke), 1)
            needs.worked_out(line.quantity.value, {*last, *needs.of_numbers([line.quantity.value])})
        if not (line.result and line.how == "formula" and formula and formula.quantities) or is_leaf(formula):
            return []
        used = formula.quantities
        measured = needs.of_entries(point for quantity in used for point in quantity.points)
        task = self._new("asked", needs.of_numbers(quantity.value for quantity in used) | measured)
        task.line, task.goal = line, symbol_of(line.quantity, self.notation)
        needs.worked_out(line.quantity.value, [task.place])
        return [task]

    def _bare(self, entry: Entry) -> Task | None:
        """Finds a point that isn't drawn, if strokes are made from it. A crossing needn't be asked for."""
        point, drawn = entry.value, self.drawing.objects
        if not isinstance(point, Point) or entry in drawn:
            return None
        users = [
            user for user in self.record.users(entry) if user in drawn and not isinstance(user.value, Side)
        ]
        if not users:
            return None
        paper = Paper(self.drawing, Namer(self.notation, entry))
        if entry.operation.has(Trait.CROSSING):
            if any(self.record.entry_of(entry.arguments[key]) not in drawn for key in "ab"):
                return None
            task = self._new("given", self._needs.before(entry))
        elif any(self._is_built_on(user, entry) for user in users) and (stroke := stroke_for(paper)):
            try:
                goal = Namer(self.notation, users[0]).made_as(point)
            except UntellableError:
                return None
            task = self._struck(stroke, goal)
        else:
            return None
        name = task.goal or self.drawing.next_name()
        task.entries, task.diagram = [entry], entry.diagram
        task.finds = self.drawing.add(Anchor(entry, point, name, is_bare=True))
        return task

    def _is_built_on(self, user: Entry, point: Entry) -> bool:
        """Whether the point serves the construction, and isn't a picture's corner or a line's own foot."""
        if isinstance(user.value, Straight) and point.operation.has(Trait.DROPPED):
            return False
        return isinstance(user.value, Circle) or self._is_crossed(user)

    def _is_crossed(self, entry: Entry) -> bool:
        is_curve = isinstance(entry.value, Straight | Round)
        return is_curve and any(user.operation.has(Trait.CROSSING) for user in self.record.users(entry))

    def _home(
        self, entry: Entry, move: int | None, is_stroke: bool, tasks: list[Task], struck: dict[Hashable, Task]
    ) -> Task:
        """The task that draws the entry. New ones are added to `tasks`."""
        if isinstance(entry.value, Round) and (same := struck.get(key_of(entry.value))):
            return same
        paper = Paper(self.drawing, Namer(self.notation, entry))
        if isinstance(side := entry.value, Side):
            tasks += self._tail(entry, side)
        is_tried = is_stroke or self._is_crossed(entry) or self._joins_crossing(entry)
        made = [] if is_free(self.record, entry) else list(self._asked(paper, is_tried))
        if made and not is_stroke and not entry.operation.has(Trait.CROSSING):
            move = None  # its words are those of a picture
        if not made or isinstance(entry.value, Polygon):
            needs = self._needs.before(entry) | {task.place for task in made}
            last = tasks[-1] if tasks and not made else None
            if last and last.role == "given" and last.move == move and not isinstance(entry.value, Point):
                last.needs |= needs
                return last
            made.append(self._new("given", needs))
            same_move = takewhile(lambda task: move is not None and task.move == move, reversed(tasks))
            made[-1].needs |= {task.place for task in same_move}
        for task in made:
            task.move, task.diagram = move, entry.diagram
        tasks += made
        if isinstance(entry.value, Round):
            struck[key_of(entry.value)] = made[-1]
        return made[-1]

    def _tail(self, entry: Entry, side: Side) -> Iterator[Task]:
        """A force polygon starts from a point that nothing has marked."""
        for anchor in self.drawing.at(entry.diagram, side.start):
            if anchor.entry is entry and anchor.is_bare:
                yield replace(self._new("given", frozenset()), finds=anchor)

    def _joins_crossing(self, entry: Entry) -> bool:
        is_long = isinstance(entry.value, Straight) and not isinstance(entry.value, Segment)
        return is_long and any(source.operation.has(Trait.CROSSING) for source in self.record.sources(entry))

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
        """Whether it is a segment with no name, of which nothing is claimed and nothing but marks is made."""
        entry = paper.namer.now
        is_unused = all(isinstance(user.value, Mark) for user in self.record.users(entry))
        is_unsaid = not self._title(paper) and not self.record.is_claimed(entry)
        return isinstance(entry.value, Segment) and is_unused and is_unsaid

    def _settle(self, tasks: Sequence[Task]) -> None:
        """What the student needs comes as early as it can. The rest waits, so as to give nothing away."""
        _pair_off(tasks)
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
            task.waits = task.role == "given" and task.place not in needed and not task.finds
            if task.role == "asked" or task.place in needed:
                leads_to = task if task.finds_point else needed.get(task.place, task)
                needed |= dict.fromkeys(task.needs, leads_to)

    def _goal(self, task: Task, later: Task | None) -> Text:
        """What to make, without how: "an arc for D₁"."""
        namer = Namer(self.notation, task.entries[0])
        shape, anchor = namer.now.value, Paper(self.drawing, namer).anchor
        is_remote = isinstance(shape, Segment) and later and task.place not in later.needs
        if later and later.finds_point and not is_remote:
            phrase = says.ARC_FOR if isinstance(shape, Round) else says.LINE_FOR
            return phrased(phrase, point=later.goal)
        with suppress(UntellableError):
            if isinstance(shape, Straight):
                return namer.span(shape.start, shape.end)
        with suppress(UntellableError):
            if isinstance(shape, Straight):
                return phrased(says.LINE_THROUGH, point=anchor(shape.start).name)
            if isinstance(shape, Round):
                is_whole = isinstance(shape, Circle) and namer.now.style.extent != "marks"
                phrase = says.CIRCLE_ABOUT if is_whole else says.ARC_ABOUT
                return phrased(phrase, point=anchor(shape.centre).name)
        if isinstance(before := namer.now.arguments.get("shape"), Straight):
            with suppress(UntellableError):
                return phrased(says.COPY_OF, line=namer.curve(before))
            return plain(A_LINE())
        return name_of(namer)


def _pair_off(tasks: Sequence[Task]) -> None:
    """If both ways of a stroke are wanted, and no name tells them apart, there is nothing to choose."""
    unnamed = [(task, task.stroke) for task in tasks if task.stroke and task.stroke.choices and not task.goal]
    wanted = {(stroke.mode, position(stroke.choices[0])) for _, stroke in unnamed}
    for task, stroke in unnamed:
        if (stroke.mode, position(stroke.choices[1])) in wanted:
            task.stroke = replace(stroke, choices=stroke.choices[:1])


def _crossings(entry: Entry) -> list[Point]:
    """All the common points of its curves. The page leaves out those that don't exist, and its own."""
    a, b = entry.arguments["a"], entry.arguments["b"]
    assert isinstance(a, Curve) and isinstance(b, Curve)
    with suppress(GeomkitError):
        found = candidates(a, b)
        is_plain = isinstance(a, Straight | Round) and isinstance(b, Straight | Round)
        return [found[branch].point for branch in (range(len(found)) if is_plain else branches(a, b))]
    return []
