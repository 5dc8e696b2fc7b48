"""What a pencil's error does to the answers.

The construction is replayed with a handle on every point that the student marks. Where two curves fix a
point, each is off by the error across itself, so a shallow crossing magnifies it. Any other point is off by
the error in x and in y. The errors are independent, and add as a root sum of squares.
"""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Real, rough_float, stand_in, walk
from geomkit.exact.arrays import Floats, slopes
from geomkit.geometry.conics import normal_at
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point, Round, Straight, Vector, find_all
from geomkit.geometry.traits import Trait
from geomkit.record.givens import is_given
from geomkit.record.items import Calculated, Entry, Result, Step
from geomkit.record.marks import Mark, traits_of
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.replay import Replay
from geomkit.record.working import Term, lines_by_step, lines_of
from geomkit.text.spans import Math

PENCIL = 0.25  # mm on the paper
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


class _Marked(Replay):
    """A replay at the same inputs, in which each point marked after the givens has nodes of its own."""

    def __init__(self, record: Record, given: int) -> None:
        super().__init__(record, {})
        self.given = given
        self.marked: list[tuple[Entry, Point]] = []
        self.measures: dict[str, tuple[Real, str]] = {}  # by label, in the old record's numbers
        for item in record.log:
            if isinstance(item, Parameter | Step | Entry | Result):
                self.repeat(item)

    def repeat_entry(self, entry: Entry) -> None:
        old = entry.value
        if isinstance(old, Mark | Side) and (measure := _measure(self.old, entry, self.given)):
            self.measures.setdefault(measure[0], measure[1:])
        if isinstance(old, Mark):
            return
        drawn = entry.step and entry.style.visible and not entry.operation.has(Trait.ALREADY_MARKED)
        if not isinstance(old, Point) or not drawn or is_given(self.old, entry, self.given):
            super().repeat_entry(entry)
            return
        self.new.diagram = entry.diagram
        found = self.new.make(entry.operation, entry.name, self.carried(entry.arguments), entry.style)
        assert isinstance(found, Point)
        self.shapes[id(old)] = point = Point(*(stand_in(value, self.new) for value in found))
        self.marked.append((entry, point))
        for before, after in zip(old, point, strict=True):
            self.substitute.replace(before, after)


def answers(
    record: Record, given: int, scales: Mapping[str, float], key_results: Collection[str] = ()
) -> tuple[list[Answer], list[Answer]]:
    """The results and the named points. Steps up to `given` are printed, and have no error.

    `scales` has each diagram's units to a millimetre of paper. A line among `key_results` is always asked.
    """
    replay = _Marked(record, given)
    marked = [(entry, point) for entry, point in replay.marked if entry.diagram in scales]
    count = 2 * len(marked)
    steps = np.repeat([entry.step for entry, _ in marked], 2).astype(int)
    nudges: dict[int, Floats] = {}
    for index, (entry, point) in enumerate(marked):
        for node, row in zip(point, _slips(entry) * PENCIL * scales[entry.diagram], strict=True):
            nudges[exact.serial(node)] = np.zeros(count)
            nudges[exact.serial(node)][2 * index : 2 * index + 2] = row
    unasked = _unasked(record, key_results)
    results = [
        (name, (value,), unit)
        for name, value, unit in step_results(record, replay.new)
        if name not in unasked
    ]
    stated = len(results)
    results += [(name, (replay.substitute(value),), unit) for name, (value, unit) in replay.measures.items()]
    points = [
        (entry.name, tuple(point), record.diagrams[entry.diagram].unit)
        for entry, point in marked
        if entry.name and entry.style.label != ""
    ]
    changes = iter(slopes([node for _, nodes, _ in results + points for node in nodes], nudges, count))
    found = []
    for name, nodes, unit in results + points:
        squares = np.bincount(steps, sum(next(changes) ** 2 for _ in nodes), minlength=1)
        worst, total = int(squares.argmax()), float(squares.sum())
        share = float(squares[worst]) / total if total else 0.0
        found.append(Answer(name, tuple(map(rough_float, nodes)), unit, total**0.5, worst, share))
    declared = found[:stated]
    measured = [answer for answer in found[stated : len(results)] if answer.tolerance]
    if not any(answer.tolerance for answer in declared):  # all come from equations, so ask what is drawn
        in_steps = any(result.step for result in record.results.values())
        declared = [*(declared if in_steps or not points else []), *measured]
    return declared, found[len(results) :]


def _unasked(record: Record, key_results: Collection[str]) -> set[str]:
    """The lines that are no answer: those that are given, and those that a later line or the drawing uses.

    A key result is always an answer. Where the steps reach one, no other formula is.
    """
    reached = _reached(record)
    lines = [line for line in lines_of(record) if line.before.name in reached]
    terms = (term for line in lines for term in (line.formula, *line.equation) if isinstance(term, Term))
    used = {quantity for term in terms for quantity in term.quantities}
    shapes = tuple(entry.value for entry in record.visible_entries if not isinstance(entry.value, Mark))
    drawn = {exact.serial(node) for node in walk(list(find_all(Real, shapes)))}
    has_aim = any(name in key_results for name, _, _ in step_results(record))
    kinds = ("measured",) if has_aim else ("measured", "formula")
    return {
        line.result.name
        for line in lines
        if isinstance(line.result, Calculated) and line.result.name not in key_results
        if line.how not in kinds or line.quantity in used or exact.serial(line.quantity.value) in drawn
    }


def _reached(record: Record) -> list[str]:
    """The names of the results that the steps arrive at or print, or of all if they declare none."""
    if not any(result.step for result in record.results.values()):
        return list(record.results)
    printed = {line.before.name for lines in lines_by_step(record).values() for line in lines}
    return [name for name, result in record.results.items() if result.step or name in printed]


def step_results(record: Record, replayed: Record | None = None) -> list[tuple[str, Real, str]]:
    """Those that are reached, with their `replayed` values if given. A list gives one for each member."""
    asked = []
    for result in ((replayed or record).results[name] for name in _reached(record)):
        is_list = isinstance(result.value, tuple)
        for place, value in enumerate(find_all(Real, result.value), 1):
            with suppress(UndefinedError):
                rough_float(value)
                asked.append((f"{result.name}_{place}" if is_list else result.name, value, result.unit))
    return asked


def _measure(record: Record, entry: Entry, given: int) -> tuple[str, Real, str] | None:
    """A labelled length, angle or force that the student can measure: its label, value and unit."""
    shape, label, unit = entry.value, entry.style.label, record.diagrams[entry.diagram].unit
    if not label or isinstance(label, Math) or not entry.style.visible or is_given(record, entry, given):
        return None
    if isinstance(shape, Side):
        return label, shape.size, unit
    if isinstance(shape, Mark) and traits_of(shape).is_measure and shape.value is not None:
        return label, shape.value, shape.unit
    return None


def _slips(entry: Entry) -> Floats:
    """A column for each of the point's two errors: how far a unit of it moves the point."""
    assert isinstance(entry.value, Point)
    curves = [entry.arguments[key] for key in "ab"] if entry.operation.has(Trait.CROSSING) else []
    normals = [_normal(curve, entry.value) for curve in curves]
    if len(normals) == 2 and abs(np.linalg.det(normals)) > _TOUCHING:
        return np.asarray(np.linalg.inv(normals))
    return np.eye(2)


def _normal(curve: object, point: Point) -> Floats:
    """The unit normal at the point, or zero for a curve that isn't ruled or struck."""
    across = normal_at(curve, point) if isinstance(curve, Straight | Round) else Vector(0, 0)
    normal = np.array([rough_float(value) for value in across])
    return np.asarray(normal / (np.hypot(*normal) or 1.0))
