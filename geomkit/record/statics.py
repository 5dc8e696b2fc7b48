"""Graphical statics: the bodies of `Sketch.unique_points` and `Sketch.force_polygon`."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from functools import partial
from typing import TypeAlias

from geomkit.errors import InputError, UndefinedError
from geomkit.exact import ONE, ZERO, Comparison, rough_float
from geomkit.geometry import circles, lines, loads, meeting, points
from geomkit.geometry.conditions import equal
from geomkit.geometry.loads import Force
from geomkit.geometry.measures import kind_of
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Circle, Point, Round, Straight, Vector
from geomkit.record import callers
from geomkit.record.constructing import guide, make
from geomkit.record.declaring import claim, diagram, require, step, style, warn_if
from geomkit.record.record import Record
from geomkit.record.style import checked_text
from geomkit.record.units import polygon_unit, trusting_units
from geomkit.record.wording import in_step
from geomkit.text.lists import chained, listed
from geomkit.text.numbers import filled
from geomkit.text.sentences import record as sentences

Action: TypeAlias = Straight | tuple[Point, Point | Straight | Vector]

_MARGIN = 10**9  # allows for directions given as floats, and spares each replay and row a proof of zero


def unique_points(
    record: Record, name: str | None, names: Sequence[str | None], friction_circle: Circle, contact: Point
) -> tuple[Circle, Point, Point]:
    if not isinstance(friction_circle, Round) or not isinstance(names, tuple | list) or len(names) != 2:
        raise InputError("unique_points takes two names, a friction circle and a point of contact.")
    centre = friction_circle.centre
    middle = make(record, points.midpoint, None, a=centre, b=contact)
    circle = make(record, circles.circle_through, name, centre=middle, through=contact)
    left = make(record, meeting.meet, names[0], a=friction_circle, b=circle, left_of=(centre, middle))
    right = make(record, meeting.meet, names[1], a=friction_circle, b=circle, right_of=(centre, middle))
    return circle, left, right


def force_polygon(
    record: Record,
    known: Sequence[Force],
    find: Mapping[str, Action] | None,
    scale: float | None,
    unit: str | None,
    title: str,
    moments: bool,
) -> tuple[Force, ...]:
    if not isinstance(find, Mapping | None):
        raise InputError('find gives a line of action for each name: {"T": (A, B), "S": line}.')
    if not known or not all(isinstance(force, Force) for force in known) or len(find or {}) not in (0, 2):
        raise InputError("A force polygon takes known forces, and two unknown ones or none.")
    actions = {name: _action(record, action) for name, action in (find or {}).items()}
    labels = [_label(record, force) for force in known]
    unit = polygon_unit(record, known, labels, unit and checked_text("unit", unit))
    if title == sentences.FORCE_POLYGON.singular:
        title = sentences.FORCE_POLYGON()
    polygon = _Polygon(record, title, unit, scale, moments)
    with trusting_units(record):
        start, tip = polygon.lay_off(known, labels, must_close=not actions)
        return polygon.close(start, tip, known, labels, actions) if actions else ()


class _Polygon:
    def __init__(self, record: Record, title: str, unit: str, scale: float | None, moments: bool) -> None:
        self._record, self._checks_moments = record, moments
        self._moment_unit = f"{unit}·{record.unit}" if unit and record.unit else ""
        self._panel = partial(diagram, record, f"forces {len(record.diagrams)}", title, unit, scale)

    def lay_off(
        self, known: Sequence[Force], labels: Sequence[str], *, must_close: bool
    ) -> tuple[Point, Point]:
        """Draws the known forces tip to tail, and returns the start and the last tip."""
        record = self._record
        with self._step(sentences.LAY_OFF_FORCES(forces=chained(labels))), self._panel():
            start = tip = make(record, points.point, None, x=ZERO, y=ZERO)
            for force, label in zip(known, labels, strict=True):
                side = make(record, loads.force_side, None, start=tip, force=force)
                style(record, [side], {"label": label})
                tip = side.end
            if must_close:
                claim(record, sentences.POLYGON_CLOSES(sum=" + ".join(labels)), equal(tip, start))
                self._check_moments(known, labels)
        return start, tip

    def close(
        self,
        start: Point,
        tip: Point,
        known: Sequence[Force],
        labels: Sequence[str],
        actions: Mapping[str, tuple[Point, Straight | Vector]],
    ) -> tuple[Force, ...]:
        """Finds the two forces that lead back from the tip to the start."""
        record, load = self._record, tip - start
        (first, (_, first_guide)), (second, (_, second_guide)) = actions.items()
        with self._step(sentences.RULE_PARALLELS(first=first, second=second)), self._panel():
            from_tip = make(record, lines.parallel, None, through=tip, line=first_guide)
            from_start = make(record, lines.parallel, None, through=start, line=second_guide)
            u, v = from_tip.direction.unit(), from_start.direction.unit()
            require(record, Comparison(u.cross(v), "!="), sentences.CANNOT_CLOSE(first=first, second=second))
            corner = make(record, meeting.meet, None, a=from_tip, b=from_start)

        with self._step(sentences.MEASURE_FORCES(first=first, second=second)):
            with self._panel():
                sides = [
                    make(record, loads.closing_side, None, start=tip, end=corner, direction=from_tip),
                    make(record, loads.closing_side, None, start=corner, end=start, direction=from_start),
                ]
            found = []
            for side, (name, (point, direction)) in zip(sides, actions.items(), strict=True):
                style(record, [side], {"label": name, "colour": "red"})
                found.append(
                    make(record, loads.force, name, point=point, size=side.size, direction=direction)
                )
            forces, labels, nothing = [*known, *found], [*labels, first, second], Vector(ZERO, ZERO)
            total = sum((force.vector for force in forces), nothing)
            claim(record, f"{' + '.join(labels)} = 0", equal(total, nothing))
            by_algebra = Vector(v.cross(load), load.cross(u)) / u.cross(v)
            measured = Vector(*(force.size for force in found))
            claim(record, sentences.MATCH_ALGEBRA(first=first, second=second), equal(measured, by_algebra))
            self._check_moments(forces, labels)
        return tuple(found)

    def _step(self, caption: str) -> AbstractContextManager[object]:
        return nullcontext() if self._record.step else step(self._record, caption)

    def _check_moments(self, forces: Sequence[Force], labels: Sequence[str]) -> None:
        """A warning that follows the inputs, since they may balance at some values and not at others."""
        if not self._checks_moments:
            return
        pivot, others = forces[-1].point, forces[:-1]
        moment = sum((force.moment_about(pivot) for force in others), ZERO)
        if moment is ZERO:
            return
        reach = sum(((force.point - pivot).dot(force.point - pivot) for force in others), ONE)
        sizes = sum((force.size * force.size for force in others), ZERO)
        unbalanced = Comparison(moment * moment * _MARGIN**2 - reach * sizes, ">")
        names = [label.replace("{}", "{ }") for label in labels]  # only the moment's place may be filled in
        amount = f"{{}} {self._moment_unit}".strip()
        fault = sentences.MOMENTS_UNBALANCED(forces=listed(names), last=names[-1], moment=amount)
        message = in_step(self._record.step, fault)
        warn_if(self._record, unbalanced, message, [moment])
        with suppress(UndefinedError):
            if is_true(unbalanced):
                callers.warn(filled(message, [rough_float(moment)]))


def _action(record: Record, action: Action) -> tuple[Point, Straight | Vector]:
    if isinstance(action, Straight):
        return action.start, action
    if isinstance(action, tuple) and len(action) == 2 and isinstance(action[0], Point):
        direction = guide(record, action) if isinstance(action[1], Point) else action[1]
        if isinstance(direction, Straight | Vector):
            return action[0], direction
    raise InputError(f"A line of action is a line, or a point and a direction, not {kind_of(action)}.")


def _label(record: Record, force: Force) -> str:
    entry = record.entry_of(force)
    return (entry and (entry.style.label or entry.name)) or sentences.A_FORCE()
