"""What a pencil's error does to the answers.

The construction is replayed with a handle on every point that the student marks. Where two curves fix a
point, each is off by the error across itself, so a shallow crossing magnifies it. Any other point is off by
the error in x and in y, and so is each length that is read off the drawing. The errors are independent, and
add as a root sum of squares.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from geomkit import exact
from geomkit.exact import Real, rough_float, stand_in
from geomkit.exact.arrays import Floats, slopes
from geomkit.geometry.conics import normal_at
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point, Round, Shape, Straight, Vector, find_all
from geomkit.geometry.traits import Trait
from geomkit.record.givens import given_steps, is_given
from geomkit.record.items import Entry, Step
from geomkit.record.marks import Mark
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.replay import Replay
from geomkit.record.working import Quantity

PENCIL = 0.25  # mm on the paper, and degrees on a protractor
_DEVIATIONS = 2  # to a tolerance, so that 19 careful drawings in 20 are within it
_TOUCHING = 1e-7  # the sine below which curves touch, and the point is found by a perpendicular


@dataclass(frozen=True)
class Answer:
    """A result, or a point's x and y. `step` has the largest `share` of the squared tolerance.

    The tolerance is 0 for what doesn't rest on the drawing, and NaN where it has no bound.
    """

    name: str
    values: tuple[float, ...]
    unit: str
    tolerance: float
    step: int
    share: float


@dataclass(frozen=True)
class Reading:
    """A number that the student measures in this step, on this diagram."""

    quantity: Quantity
    step: int
    diagram: str


def start_of(record: Record, diagram: str) -> Point | None:
    """For a diagram of which nothing is given: its first point, which is printed as a cross."""
    given, entries = given_steps(record), [entry for entry in record.entries if entry.diagram == diagram]
    if any(entry.is_drawn and is_given(record, entry, given) for entry in entries):
        return None
    shapes = tuple(entry.value for entry in entries)
    return next(chain((shape for shape in shapes if isinstance(shape, Point)), find_all(Point, shapes)), None)


class Pencil(Replay):
    """A replay at the same inputs, in which each point marked after the givens has nodes of its own.

    What is printed has no error. `scales` has each diagram's units to a millimetre.
    """

    def __init__(self, record: Record, scales: Mapping[str, float]) -> None:
        super().__init__(record, {})
        self._given, self._scales = given_steps(record), scales
        self._starts = {name: start_of(record, name) for name in scales}
        self._marked: list[tuple[Entry, Point]] = []
        for item in record.log:
            if isinstance(item, Parameter | Step | Entry):
                self.repeat(item)

    def repeat_entry(self, entry: Entry) -> None:
        old = entry.value
        if isinstance(old, Mark):
            return
        is_drawn = entry.step and entry.style.visible and entry.diagram in self._scales
        is_printed = is_given(self.old, entry, self._given) or old is self._starts.get(entry.diagram)
        if not is_drawn or is_printed or not _is_by_pencil(entry):
            super().repeat_entry(entry)
            return
        self.new.diagram = entry.diagram
        found = self.new.make(entry.operation, entry.name, self.carried(entry.arguments), entry.style)
        self.shapes[id(old)] = found = self._with_handles(entry, found)
        for before, after in zip(find_all(Real, old), find_all(Real, found), strict=True):
            self.substitute.replace(before, after)

    def _with_handles(self, entry: Entry, shape: Shape) -> Shape:
        def marked(point: Point) -> Point:
            self._marked.append((entry, handle := Point(*(stand_in(value, self.new) for value in point))))
            return handle

        if isinstance(shape, Point):
            return marked(shape)
        assert isinstance(shape, Straight)
        if isinstance(shape, Side):
            return replace(shape, end=marked(shape.end))
        is_from_point = any(isinstance(argument, Point) for argument in entry.arguments.values())
        start, end = shape.start if is_from_point else marked(shape.start), marked(shape.end)
        span = shape.end - shape.start
        return replace(
            shape,
            start=start,
            end=end,
            direction=(end - start) * (shape.direction.dot(span) / span.dot(span)),
        )

    def answers(self, asked: Sequence[Quantity], readings: Sequence[Reading]) -> list[Answer]:
        wanted = [(found.name, (self.substitute(found.value),), found.unit) for found in asked]
        return self._answers(wanted, readings)

    def points(self, readings: Sequence[Reading]) -> list[Answer]:
        """Those with a label."""
        wanted = [
            (entry.name, tuple(point), self.old.diagrams[entry.diagram].unit)
            for entry, point in self._marked
            if entry.name and entry.style.label != "" and isinstance(entry.value, Point)
        ]
        return self._answers(wanted, readings)

    def _answers(
        self, wanted: Sequence[tuple[str, Sequence[Real], str]], readings: Sequence[Reading]
    ) -> list[Answer]:
        causes = list(self._causes(readings))
        nudges: dict[int, Floats] = {}
        for index, (_, moved) in enumerate(causes):
            for node, change in moved:
                nudges.setdefault(exact.serial(node), np.zeros(len(causes)))[index] = change
        steps = np.array([step for step, _ in causes], int)
        changes = iter(slopes([node for _, nodes, _ in wanted for node in nodes], nudges, len(causes)))
        found = []
        for name, nodes, unit in wanted:
            squares = np.bincount(steps, sum(next(changes) ** 2 for _ in nodes), minlength=1)
            worst, total = int(squares.argmax()), float(squares.sum())
            share = float(squares[worst]) / total if total else 0.0
            values = tuple(map(rough_float, nodes))
            found.append(Answer(name, values, unit, _DEVIATIONS * total**0.5, worst, share))
        return found

    def _causes(self, readings: Sequence[Reading]) -> Iterator[tuple[int, list[tuple[Real, float]]]]:
        """Each independent error: its step, and what it adds to which numbers."""
        for entry, point in self._marked:
            for slip in _slips(entry).T * PENCIL * self._scales[entry.diagram]:
                yield entry.step, list(zip(point, slip, strict=True))
        for reading in {exact.serial(found.quantity.value): found for found in readings}.values():
            scale = 1 if reading.quantity.unit == "deg" else self._scales.get(reading.diagram, 0)
            yield reading.step, [(self.substitute(reading.quantity.value), PENCIL * scale)]


def _is_by_pencil(entry: Entry) -> bool:
    """A new point, the tip of a force that is laid off, or a tangent that is ruled by eye."""
    shape, has = entry.value, entry.operation.has
    if isinstance(shape, Side):
        return not has(Trait.FINDS_FORCE)
    if isinstance(shape, Straight):
        return has(Trait.TOUCHES) and rough_float((shape.end - shape.start).length) > _TOUCHING
    return isinstance(shape, Point) and not has(Trait.ALREADY_MARKED)


def _slips(entry: Entry) -> Floats:
    """A column for each of the point's two errors: how far a unit of it moves the point."""
    if isinstance(entry.value, Point) and entry.operation.has(Trait.CROSSING):
        normals = [_normal(entry.arguments[key], entry.value) for key in "ab"]
        if abs(np.linalg.det(normals)) > _TOUCHING:
            return np.asarray(np.linalg.inv(normals))
    return np.eye(2)


def _normal(curve: object, point: Point) -> Floats:
    """The unit normal at the point, or zero for a curve that isn't ruled or struck."""
    across = normal_at(curve, point) if isinstance(curve, Straight | Round) else Vector(0, 0)
    normal = np.array([rough_float(value) for value in across])
    return np.asarray(normal / (np.hypot(*normal) or 1.0))
