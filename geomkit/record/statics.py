"""The force polygon of graphical statics."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from functools import partial
from typing import Self, TypeAlias

from geomkit.errors import InputError, UndefinedError
from geomkit.exact import ONE, ZERO, Comparison, Number, rough_float
from geomkit.geometry import lines, loads, meeting, points
from geomkit.geometry.conditions import equal
from geomkit.geometry.loads import Force
from geomkit.geometry.measures import kind_of
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Point, Segment, Straight, Vector
from geomkit.record import callers
from geomkit.record.constructing import diagram, guide, make, step, styled
from geomkit.record.record import Record
from geomkit.record.style import checked_text
from geomkit.record.units import polygon_unit, trusting_units
from geomkit.record.wording import in_step
from geomkit.text.lists import chained, listed
from geomkit.text.numbers import filled
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import record as sentences

Action: TypeAlias = Straight | tuple[Point, Point | Straight | Vector | tuple[Number, Number]]
_Actions: TypeAlias = Mapping[str, tuple[Point, Straight | Vector]]

_MARGIN = 10**9  # allows for directions given as floats, and spares each replay and row a proof of zero


def lines_of_action(record: Record, known: Sequence[Force], find: Mapping[str, Action] | None) -> _Actions:
    """Checks what a polygon is given, and returns each unknown force's point and direction."""
    if not isinstance(find, Mapping | None):
        raise InputError('find gives a line of action for each name: {"T": (A, B), "S": line}.')
    if not known or not all(isinstance(force, Force) for force in known) or len(find or {}) not in (0, 2):
        raise InputError("A force polygon takes known forces, and two unknown ones or none.")
    return {name: _action(record, action) for name, action in (find or {}).items()}


class ForcePolygon(tuple[Force, ...]):
    """What `Sketch.force_polygon` returns: a tuple of the forces that it found, which also knows its drawing.

    `corners` are the first force's tail and then each force's tip, without the last if the polygon is
    closed. To draw more beside them, open `s.diagram(polygon.diagram)`. Its forces are in `unit`. `sides`
    are the arrows of the known forces, for `Sketch.style`.

    >>> from geomkit import Sketch
    >>> s = Sketch()
    >>> W = s.force("W", s.point("O", 0, 0), 100, (0, -1))
    >>> s.force_polygon(W, closed=False).corners
    (Point(0, 0), Point(0, -100))
    >>> s.force_polygon(W, closed=False).sides[0].direction
    Vector(0, -100)
    """

    corners: tuple[Point, ...]
    diagram: str
    unit: str
    sides: tuple[Segment, ...]

    def __new__(
        cls,
        found: Iterable[Force] = (),
        corners: Iterable[Point] = (),
        diagram: str = "",
        unit: str = "",
        sides: Iterable[Segment] = (),
    ) -> Self:
        made = super().__new__(cls, found)
        made.corners, made.diagram, made.unit, made.sides = tuple(corners), diagram, unit, tuple(sides)
        return made


class PolygonDrawing:
    def __init__(
        self,
        record: Record,
        known: Sequence[Force],
        title: str,
        unit: str | None,
        scale: float | None,
        moments: bool,
        start: Point | None,
    ) -> None:
        self._record, self._checks_moments = record, moments
        self._forces, self._labels = list(known), [_label(record, force) for force in known]
        if not isinstance(start, Point | None):
            raise InputError(f"A force polygon's start must be a point, not {kind_of(start)}.")
        if start is not None and not record.diagram:
            raise InputError("A force polygon with a start must be drawn inside `with s.diagram(…)`.")
        self._start, self._name = start, f"forces {len(record.diagrams)}" if start is None else record.diagram
        self._home = record.diagram if start is None else ""  # where the forces that it finds act
        self._corners: list[Point] = []
        self._sides: list[Segment] = []
        if start is None:
            unit = polygon_unit(record, known, self._labels, unit and checked_text("unit", unit))
        else:
            unit = record.unit
        title = sentences.FORCE_POLYGON() if title == sentences.FORCE_POLYGON.singular else title
        length = record.unit if start is None else record.diagrams[""].unit
        self._moment_unit = f"{unit}·{length}" if unit and length else ""
        self._panel = partial(diagram, record, self._name, title, unit, scale)

    def draw(self, actions: _Actions, closed: bool) -> ForcePolygon:
        if actions and not closed:
            raise InputError("A force polygon that isn't closed can't find forces.")
        found = self._laid_off(actions, closed)
        unit = self._record.diagrams[self._name].unit
        return ForcePolygon(found, self._corners, self._name, unit, self._sides)

    def _laid_off(self, actions: _Actions, closed: bool) -> tuple[Force, ...]:
        """Lays the known forces off tip to tail, and returns any that are found to close the polygon."""
        record, labels = self._record, self._labels
        with trusting_units(record):
            with (
                self._step(sentences.LAY_OFF_FORCES(forces=chained(labels)), sentences.WHY_LAY_OFF),
                self._panel(),
            ):
                start = tip = self._start or make(record, points.point, None, x=ZERO, y=ZERO)
                self._corners.append(start)
                for force, label in zip(self._forces, labels, strict=True):
                    with styled(record, {"label": label}):
                        self._sides.append(make(record, loads.force_side, None, start=tip, force=force))
                    self._corners.append(tip := self._sides[-1].end)
                if not closed:
                    return ()
                if not actions:
                    self._corners.pop()
                    self._claim(sentences.POLYGON_CLOSES(sum=" + ".join(labels)), tip, start)
                    self._check_moments()
                    return ()
            return self._close(start, tip, actions)

    def _close(self, start: Point, tip: Point, actions: _Actions) -> tuple[Force, ...]:
        """Finds the two forces that lead back from the tip to the start."""
        record, load = self._record, tip - start
        (first, (_, first_guide)), (second, (_, second_guide)) = actions.items()
        with (
            self._step(sentences.RULE_PARALLELS(first=first, second=second), sentences.WHY_PARALLELS),
            self._panel(),
        ):
            from_tip = make(record, lines.parallel, None, through=tip, line=first_guide)
            from_start = make(record, lines.parallel, None, through=start, line=second_guide)
            u, v = from_tip.direction.unit(), from_start.direction.unit()
            parallel = checked_text("message", sentences.CANNOT_CLOSE(first=first, second=second))
            record.add_limit(Comparison(u.cross(v), "!="), parallel, (), fatal=True)
            corner = make(record, meeting.meet, None, a=from_tip, b=from_start)
            self._corners.append(corner)

        with self._step(sentences.MEASURE_FORCES(first=first, second=second), sentences.WHY_MEASURE):
            sizes = []
            for name, a, b, rail in ((first, tip, corner, from_tip), (second, corner, start, from_start)):
                with self._panel(), styled(record, {"label": name, "colour": "red"}):
                    sizes.append(make(record, loads.closing_side, None, start=a, end=b, direction=rail).size)
            for size, (name, (point, along)) in zip(sizes, actions.items(), strict=True):
                with diagram(record, self._home, "", None, None):
                    found = make(record, loads.force, name, point=point, size=size, direction=along)
                self._forces.append(found)
                self._labels.append(name)
            nothing = Vector(ZERO, ZERO)
            total = sum((force.vector for force in self._forces), nothing)
            self._claim(f"{' + '.join(self._labels)} = 0", total, nothing)
            by_algebra = Vector(v.cross(load), load.cross(u)) / u.cross(v)
            measured = Vector(*(force.size for force in self._forces[-2:]))
            self._claim(sentences.MATCH_ALGEBRA(first=first, second=second), measured, by_algebra)
            self._check_moments()
        return tuple(self._forces[-2:])

    def _claim(self, text: str, a: Point | Vector, b: Point | Vector) -> None:
        self._record.add_claim(checked_text("claim", text), equal(a, b))

    def _step(self, caption: str, why: Phrase) -> AbstractContextManager[object]:
        return nullcontext() if self._record.step else step(self._record, caption, why=why())

    def _check_moments(self) -> None:
        """A warning that follows the inputs, since they may balance at some values and not at others."""
        if not self._checks_moments:
            return
        pivot, others = self._forces[-1].point, self._forces[:-1]
        moment = sum((force.moment_about(pivot) for force in others), ZERO)
        if moment is ZERO:
            return
        reach = sum(((force.point - pivot).dot(force.point - pivot) for force in others), ONE)
        sizes = sum((force.size * force.size for force in others), ZERO)
        unbalanced = Comparison(moment * moment * _MARGIN**2 - reach * sizes, ">")
        names = [label.replace("{}", "{ }") for label in self._labels]  # only the moment is filled in
        amount = f"{{}} {self._moment_unit}".strip()
        fault = sentences.MOMENTS_UNBALANCED(forces=listed(names), last=names[-1], moment=amount)
        message = in_step(self._record.step, fault)
        self._record.add_limit(~unbalanced, checked_text("message", message), [moment], fatal=False)
        with suppress(UndefinedError):
            if is_true(unbalanced):
                callers.warn(filled(message, [rough_float(moment)]))


def _action(record: Record, action: Action) -> tuple[Point, Straight | Vector]:
    if isinstance(action, Straight):
        return action.start, action
    if isinstance(action, tuple) and len(action) == 2 and isinstance(action[0], Point):
        direction = guide(record, action if isinstance(action[1], Point) else action[1])
        if isinstance(direction, Straight | Vector):
            return action[0], direction
    raise InputError(f"A line of action is a line, or a point and a direction, not {kind_of(action)}.")


def _label(record: Record, force: Force) -> str:
    entry = record.entry_of(force)
    return (entry and (entry.style.label or entry.name)) or sentences.A_FORCE()
