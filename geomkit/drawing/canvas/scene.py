"""A record as a drawing sees it: float positions, and how each visible object is to look.

Floats place ink here. They decide nothing about the construction.
"""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geomkit.drawing.page import Layer
from geomkit.errors import InputError, UndefinedError
from geomkit.exact import Real, rough_float
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.measures import distance
from geomkit.geometry.shapes import Circle, Conic, Line, Point, Ray, Round, Shape, Straight, Vector, find_all
from geomkit.geometry.traits import Trait
from geomkit.record import working
from geomkit.record.items import Entry, Failure, Limit
from geomkit.record.marking import DIMENSION, REMARK, mark
from geomkit.record.marks import Mark, MarkKind
from geomkit.record.record import Record
from geomkit.record.style import Style
from geomkit.record.tables import TableMark
from geomkit.text.numbers import significant
from geomkit.text.sentences.views import GAP

_ROLES: dict[str, tuple[str, str, str, Layer]] = {
    "construction": ("grey", "thin", "solid", "construction"),
    "outline": ("black", "medium", "solid", "outline"),
    "result": ("black", "thick", "solid", "outline"),
    "centre": ("black", "thin", "chain", "centre"),
    "hidden": ("black", "thin", "dashed", "hidden"),
}
_LARGEST = 1e100
_ON_CURVE = 1e-9  # of the drawing's size


@dataclass(frozen=True, eq=False)
class Thing:
    """A visible object, with a colour, weight, dash and layer even where its style gives none."""

    entry: Entry
    shape: Shape
    colour: str
    weight: str
    dash: str
    layer: Layer
    extent: str | None
    style: Style

    @cached_property
    def points(self) -> tuple[Point, ...]:
        return tuple(find_all(Point, self.shape))

    @property
    def label(self) -> str:
        return (self.entry.name or "") if self.style.label is None else self.style.label

    @property
    def on_plate(self) -> bool:
        return self.style.visible is True

    @property
    def until(self) -> float:
        """The last step that shows it."""
        return self.entry.since if self.style.visible == "step" else self.entry.until

    def shown_at(self, step: int) -> bool:
        return self.entry.since <= step <= self.until


class Scene:
    """With a `failure`, it also holds a dimension across the `gap` at which the record ends.

    `first` is the first record of its plate, whose unit is the one that the plate may state once for all.
    """

    def __init__(self, record: Record, failure: Failure | None = None, first: Record | None = None) -> None:
        self.record, self.failure = record, failure
        self.plate_unit = (record if first is None else first).diagrams[""].unit
        self._floats: dict[int, tuple[Real, float | None]] = {}  # the number is kept, so that its id lasts
        self._riders: dict[Thing, list[Point]] = {}
        self.gap = _gap(failure) if failure and failure.gap else None
        entries = [*record.entries, self.gap] if self.gap else record.entries
        self._things = {entry: self.styled(entry, entry.style) for entry in entries if entry.is_drawn}
        self.things = list(self._things.values())

    def number(self, value: Real) -> float | None:
        """None where the number is undefined."""
        if id(value) not in self._floats:
            try:
                found = rough_float(value)
            except UndefinedError:
                found = None
            self._floats[id(value)] = value, found
        return self._floats[id(value)][1]

    def at(self, pair: Point | Vector) -> complex:
        """NaN where the point doesn't exist, as some samples of a locus don't."""
        x, y = self.number(pair.x), self.number(pair.y)
        if x is None or y is None:
            return complex(math.nan, math.nan)
        if max(abs(x), abs(y)) > _LARGEST:
            raise InputError(f"A coordinate is too large to draw: the limit is {significant(_LARGEST)}.")
        return complex(x, y)

    def size(self, length: Real) -> float:
        return self.at(Vector(length, 0)).real

    @cached_property
    def first_uses(self) -> dict[str, int]:
        return self.record.first_uses(with_lines=True)

    @cached_property
    def crossed_limits(self) -> list[Limit]:
        return self.record.crossed_limits()

    @cached_property
    def lines(self) -> dict[int, list[working.Line]]:
        return working.lines_by_step(self.record)

    @cached_property
    def remarks(self) -> list[Thing]:
        return [thing for thing, _ in marks_among(self.things, REMARK)]

    @cached_property
    def tables(self) -> list[Thing]:
        return [thing for thing in self.things if isinstance(thing.shape, TableMark)]

    def things_in(self, diagram: str) -> list[Thing]:
        return [thing for thing in self.things if thing.entry.diagram == diagram]

    def new_in(self, step: int) -> list[Thing]:
        """What the step draws, and the gap."""
        made = (*self.record.entries_of(step), self.gap)
        return [self._things[entry] for entry in made if entry and entry in self._things]

    def thing_of(self, entry: Entry) -> Thing | None:
        return self._things.get(entry)

    def visible_sources(self, entry: Entry) -> Iterator[Entry]:
        """The nearest visible objects that an entry was built from."""
        for source in self.record.sources(entry):
            yield from [source] if source.is_drawn else self.visible_sources(source)

    def riders(self, thing: Thing) -> list[Point]:
        """The points that a line must reach, or that a compass stroke passes through."""
        if thing not in self._riders:
            find = self._on_line if isinstance(thing.shape, Straight) else self._struck
            self._riders[thing] = find(thing.entry)
        return self._riders[thing]

    def _found_with(self, curve: Entry) -> list[Point]:
        found = (user.value for user in self.record.users(curve) if user.operation.has(Trait.ON_CURVE))
        return [shape for shape in found if isinstance(shape, Point)]

    def _struck(self, entry: Entry) -> list[Point]:
        circle, through = entry.value, entry.arguments.get("through")
        assert isinstance(circle, Round)
        found = self._found_with(entry)
        if self.failure and self.failure.gap:
            centre, radius = self.at(circle.centre), self.size(circle.radius)
            found += [end for end in self.failure.gap if math.isclose(abs(self.at(end) - centre), radius)]
        return [*found, through] if found and isinstance(through, Point) else found

    def _on_line(self, entry: Entry) -> list[Point]:
        line = entry.value
        assert isinstance(line, Straight)
        ends = (line.start, line.end) if entry.operation.has(Trait.REACHES_END) else (line.start,)
        riders = [*ends, *self._found_with(entry)]
        dots, spots = self._dots[entry.diagram]
        start, along = self.at(line.start), self.at(line.direction)
        if dots and along:
            local = (spots - start) / (along / abs(along))
            on = np.abs(local.imag) <= _ON_CURVE * np.abs(local).max()
            ahead = (local.real > 0) | isinstance(line, Line)
            riders += [dots[index].points[0] for index in np.flatnonzero(on & ahead)]
        return riders

    @cached_property
    def _dots(self) -> dict[str, tuple[list[Thing], np.typing.NDArray[np.complex128]]]:
        """The visible points of each diagram, and their positions."""
        found: dict[str, dict[Thing, complex]] = {name: {} for name in self.record.diagrams}
        for thing in self.things:
            if isinstance(thing.shape, Point) and cmath.isfinite(spot := self.at(thing.shape)):
                found[thing.entry.diagram][thing] = spot
        return {name: (list(dots), np.array(list(dots.values()), complex)) for name, dots in found.items()}

    def styled(self, entry: Entry, style: Style) -> Thing:
        """The object as it looks in this style, which is its own or that of one of its cases."""
        shape = entry.value
        colour, weight, dash, layer = _ROLES[style.role or self._role(entry)]
        if isinstance(shape, Force | Couple | Side):
            layer = "force"
        elif isinstance(shape, Mark) and not style.role:
            weight, layer = "thin", "dimension"
        extent = style.extent or ("marks" if self._is_compass_work(entry) else None)
        colour, weight, dash = style.colour or colour, style.weight or weight, style.dash or dash
        return Thing(entry, shape, colour, weight, dash, layer, extent, style)

    def _role(self, entry: Entry) -> str:
        """What is only there to find something else is light, and what the last step arrives at is heavy."""
        if not isinstance(entry.value, Line | Ray | Circle | Conic):
            return "outline"
        is_built_on = any(not isinstance(user.value, Mark) for user in self.record.users(entry))
        if entry.style.extent == "marks" or (entry.step and is_built_on):
            return "construction"
        arrived_at = entry.step == len(self.record.steps) or self.record.is_claimed(entry)
        return "result" if entry.step and arrived_at and not self.failure else "outline"

    def _is_compass_work(self, entry: Entry) -> bool:
        """Whether it is a circle that was struck only to find crossings, so that short strokes will do."""
        if not entry.operation.has(Trait.CARRIES_DISTANCE) or not entry.step or entry.name:
            return False
        users = self.record.users(entry)
        is_plain = entry.style.role in (None, "construction") and not self.record.is_claimed(entry)
        return is_plain and bool(users) and all(user.operation.has(Trait.CROSSING) for user in users)


def marks_among(things: Iterable[Thing], kind: MarkKind) -> list[tuple[Thing, Mark]]:
    return [(t, t.shape) for t in things if isinstance(t.shape, Mark) and t.shape.kind == kind.name]


def _gap(failure: Failure) -> Entry:
    assert failure.gap
    value = Mark(DIMENSION.name, failure.gap, distance(*failure.gap), "", 0.0, None)
    style = Style(label=GAP(), colour="red", weight="medium")
    return Entry(mark, {}, value, "gap", failure.step, failure.step or 1, failure.diagram, style, ())
