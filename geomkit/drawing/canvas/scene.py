"""A record as a drawing sees it: float positions, and how each visible object is to look.

Floats place ink here. They decide nothing about the construction.
"""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geomkit.drawing.page import Layer
from geomkit.errors import InputError, UndefinedError
from geomkit.exact import Real, rough_float
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.measures import distance
from geomkit.geometry.shapes import (
    Circle,
    Conic,
    Line,
    Point,
    Ray,
    Round,
    Shape,
    Straight,
    Vector,
    find_all,
)
from geomkit.geometry.tangents import Census
from geomkit.record.items import Approximation, Claim, Entry, Failure, Limit, Step, condition_of
from geomkit.record.marks import Mark, mark
from geomkit.record.record import Record
from geomkit.record.style import Style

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
    """A visible object, with the choices that its style left open made."""

    entry: Entry
    colour: str
    weight: str
    dash: str
    layer: Layer
    extent: str | None

    @property
    def shape(self) -> Shape:
        return self.entry.value

    @cached_property
    def points(self) -> tuple[Point, ...]:
        return tuple(find_all(Point, self.shape))

    @property
    def style(self) -> Style:
        return self.entry.style

    @property
    def label(self) -> str:
        return (self.entry.name or "") if self.style.label is None else self.style.label

    @property
    def on_plate(self) -> bool:
        return self.style.visible is True

    def shown_at(self, step: int) -> bool:
        return self.entry.since == step if self.style.visible == "step" else self.entry.since <= step


class Scene:
    """`failure` adds the gap at which the record ends."""

    def __init__(self, record: Record, failure: Failure | None = None) -> None:
        self.record, self.failure = record, failure
        self.entries = record.all(Entry)
        self._floats: dict[int, tuple[Real, float | None]] = {}
        self._riders: dict[int, list[Point]] = {}
        self.users: dict[int, list[Entry]] = defaultdict(list)
        for entry in self.entries:
            for argument in _shapes(tuple(entry.arguments.values())):
                self.users[id(argument)].append(entry)
        self._claimed = {
            id(each) for claim in record.claims for each in _shapes(condition_of(claim).subjects)
        }
        self.gap = _gap(failure) if failure and failure.gap else None
        self.things = [self._thing(e) for e in (*self.entries, *filter(None, [self.gap])) if _is_drawn(e)]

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
            raise InputError(f"A coordinate is too large to draw: the limit is {_LARGEST:g}.")
        return complex(x, y)

    def size(self, length: Real) -> float:
        return self.at(Vector(length, 0)).real

    @cached_property
    def first_uses(self) -> dict[str, int]:
        return self.record.first_uses()

    @cached_property
    def crossed_limits(self) -> list[Limit]:
        return self.record.crossed_limits()

    def things_in(self, diagram: str) -> list[Thing]:
        return [thing for thing in self.things if thing.entry.diagram == diagram]

    def entries_of(self, step: int) -> list[Entry]:
        return self._entries_by_step.get(step, [])

    def new_in(self, step: int) -> list[Thing]:
        """What the step draws, and the gap."""
        made = (*self.entries_of(step), *[self.gap] * (self.gap is not None))
        return [self._things[each] for each in made if each in self._things]

    def statements_of(self, step: int) -> list[Claim | Approximation]:
        """Those of the step, and those made outside any step just after it."""
        return self._statements.get(step, [])

    def points_at(self, point: Point, diagram: str) -> list[Thing]:
        """The visible points that stand where this one does."""
        return self._points_by_place.get((diagram, self.at(point)), [])

    @cached_property
    def _entries_by_step(self) -> dict[int, list[Entry]]:
        found = defaultdict(list)
        for entry in self.entries:
            found[entry.step].append(entry)
        return found

    @cached_property
    def _things(self) -> dict[Entry | None, Thing]:
        return {each.entry: each for each in self.things}

    @cached_property
    def _statements(self) -> dict[int, list[Claim | Approximation]]:
        found: dict[int, list[Claim | Approximation]] = defaultdict(list)
        latest = 1
        for item in self.record.log:
            latest = item.number if isinstance(item, Step) else latest
            if isinstance(item, Claim | Approximation):
                found[item.step or latest].append(item)
        return found

    @cached_property
    def _points_by_place(self) -> dict[tuple[str, complex], list[Thing]]:
        found = defaultdict(list)
        for thing in self.things:
            if isinstance(thing.shape, Point):
                found[thing.entry.diagram, self.at(thing.shape)].append(thing)
        return found

    def sources(self, entry: Entry) -> Iterator[Entry]:
        """The visible objects that an entry was built from."""
        for argument in _shapes(tuple(entry.arguments.values())):
            if source := self.record.entry_of(argument):
                yield from [source] if _is_drawn(source) else self.sources(source)

    def riders(self, thing: Thing) -> list[Point]:
        """The points that a line must reach, or that a compass stroke passes through."""
        if id(thing) not in self._riders:
            find = self._on_line if isinstance(thing.shape, Straight) else self._struck
            self._riders[id(thing)] = find(thing.entry)
        return self._riders[id(thing)]

    def _found_with(self, entry: Entry) -> list[Point]:
        found = [e.value for e in self.users[id(entry.value)] if e.operation.name in ("meet", "foot")]
        return [each for each in found if isinstance(each, Point)]

    def _struck(self, entry: Entry) -> list[Point]:
        circle, through = entry.value, entry.arguments.get("through")
        assert isinstance(circle, Round)
        found = self._found_with(entry)
        if self.gap and isinstance(self.gap.value, Mark):
            centre, radius = self.at(circle.centre), self.size(circle.radius)
            found += [p for p in self.gap.value.points if math.isclose(abs(self.at(p) - centre), radius)]
        return [*found, through] if found and isinstance(through, Point) else found

    def _on_line(self, entry: Entry) -> list[Point]:
        line = entry.value
        assert isinstance(line, Straight)
        is_ruled = "tangent" in entry.operation.name or entry.operation.name in ("line", "ray")
        riders = [line.start, *([line.end] if is_ruled else []), *self._found_with(entry)]
        points, spots = self._dots[entry.diagram]
        start, along = self.at(line.start), self.at(line.direction)
        if len(points) and along:
            local = (spots - start) / (along / abs(along))
            on = np.abs(local.imag) <= _ON_CURVE * np.abs(local).max()
            riders += [points[i] for i in np.flatnonzero(on & ((local.real > 0) | isinstance(line, Line)))]
        return riders

    @cached_property
    def _dots(self) -> dict[str, tuple[list[Point], np.typing.NDArray[np.complex128]]]:
        points: dict[str, list[Point]] = {name: [] for name in self.record.diagrams}
        for thing in self.things:
            if isinstance(thing.shape, Point) and cmath.isfinite(self.at(thing.shape)):
                points[thing.entry.diagram].append(thing.shape)
        return {name: (each, np.array([self.at(p) for p in each], complex)) for name, each in points.items()}

    def _thing(self, entry: Entry) -> Thing:
        style, shape = entry.style, entry.value
        colour, weight, dash, layer = _ROLES[style.role or self._role(entry)]
        if isinstance(shape, Force | Couple | Side):
            layer = "force"
        elif isinstance(shape, Mark) and not style.role:
            weight, layer = "thin", "dimension"
        extent = style.extent or ("marks" if self._is_compass_work(entry) else None)
        return Thing(entry, style.colour or colour, style.weight or weight, style.dash or dash, layer, extent)

    def _role(self, entry: Entry) -> str:
        """What is only there to find something else is light, and what the last step arrives at is heavy."""
        if not isinstance(entry.value, Line | Ray | Circle | Conic):
            return "outline"
        users = [each for each in self.users[id(entry.value)] if not isinstance(each.value, Mark)]
        if entry.style.extent == "marks" or (entry.step and users):
            return "construction"
        arrived_at = entry.step == len(self.record.steps) or id(entry.value) in self._claimed
        return "result" if entry.step and arrived_at and not self.failure else "outline"

    def _is_compass_work(self, entry: Entry) -> bool:
        users = self.users[id(entry.value)]
        is_struck = entry.operation.name in ("circle", "transfer") and entry.step and not entry.name
        is_plain = entry.style.role in (None, "construction") and id(entry.value) not in self._claimed
        return bool(is_struck and is_plain and users and all(e.operation.name == "meet" for e in users))


def _is_drawn(entry: Entry) -> bool:
    if isinstance(entry.value, Point) and entry.name is None and entry.style.label is None:
        return False
    return bool(entry.style.visible) and not isinstance(entry.value, Census | Vector)


def _shapes(value: object) -> list[Shape]:
    return find_all(Shape, value)


def _gap(failure: Failure) -> Entry:
    assert failure.gap
    value = Mark("dimension", failure.gap, distance(*failure.gap), "", 0.0, None)
    style = Style(label="gap", colour="red", weight="medium")
    return Entry(mark, {}, value, "gap", failure.step, failure.step or 1, failure.diagram, style, ())
