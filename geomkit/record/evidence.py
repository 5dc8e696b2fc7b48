"""A claim as something to check by hand: the two values that it compares, and where to look."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Literal

from geomkit import exact
from geomkit.errors import GeomkitError
from geomkit.exact import ZERO, Real, decide, degrees, number, rough_float
from geomkit.geometry.measures import angle, distance
from geomkit.geometry.needs import collecting
from geomkit.geometry.points import foot
from geomkit.geometry.shapes import Conic, Line, Point, Round, Straight, Vector, find_all, rough_position
from geomkit.record.items import Claim, condition_of, tests_of
from geomkit.record.measured import measured_between
from geomkit.record.record import Record
from geomkit.record.units import known_unit
from geomkit.text.numbers import FLOAT_FIGURES, figures_shown, printed_quantity, several
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import moves as say


@dataclass(frozen=True)
class Reading:
    """One number, or a pair of coordinates. `wording` says what it is, around its {value}."""

    numbers: tuple[Real, ...]
    unit: str
    wording: Phrase = say.VALUE

    def text(self, figures: int) -> str:
        if len(self.numbers) == 1:
            return self.wording(value=printed_quantity(rough_float(self.numbers[0]), self.unit, figures))
        parts = several(printed_quantity(rough_float(part), self.unit, figures) for part in self.numbers)
        return say.COORDINATES(coordinates=parts)


@dataclass(frozen=True)
class Sight:
    """Something to draw for a check.

    length    ticks between two points         angle     an arc at the second of three points
    spot      a ring about a point             square    a right angle at the second of three points
    line      a line through all the points    parallel  a chevron between two points
    """

    kind: Literal["length", "angle", "spot", "square", "line", "parallel"]
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Evidence:
    """`relation` is the one that holds between the two readings now. The sights lie in `diagram`."""

    first: Reading
    second: Reading
    relation: str
    sights: tuple[Sight, ...]
    diagram: str

    @property
    def text(self) -> str:
        """With enough digits to show a difference, if there is one. Nothing, where floats can't."""
        if not all(math.isfinite(rough_float(part)) for part in (*self.first.numbers, *self.second.numbers)):
            return ""
        first, second = (replace(reading, wording=say.VALUE) for reading in (self.first, self.second))
        for figures in range(figures_shown(), FLOAT_FIGURES + 1):
            if self.relation in "=≈" or first.text(figures) != second.text(figures):
                first, second = self.first, self.second
                return say.COMPARED(
                    first=first.text(figures), relation=self.relation, second=second.text(figures)
                )
        return ""


def evidence_of(record: Record, claim: Claim) -> Evidence | None:
    """None for a claim that is left out, or whose values don't exist."""
    if not claim.verdict or not (tests := tests_of(claim)):
        return None
    with suppress(GeomkitError, ArithmeticError), collecting():
        return _Witness(record, claim, abs(tests.miss)).evidence()
    return None


class _Witness:
    def __init__(self, record: Record, claim: Claim, miss: Real) -> None:
        self.record, self.claim, self.miss = record, claim, miss
        subjects = record.subjects(claim)
        self.diagram = subjects[0].diagram if subjects else ""
        self.sights: list[Sight] = []

    def evidence(self) -> Evidence:
        condition = condition_of(self.claim)
        first, second = self._readings(condition.kind, *condition.subjects)
        if condition.kind == "compared" and condition.subjects[1] != "==":
            relation = "=><"[decide(condition.subjects[0]).sign]
        elif self.claim.verdict == "refuted":
            relation = "≠"
        else:
            relation = "≈" if self.claim.tolerance else "="
        return Evidence(first, second, relation, tuple(self.sights), self.diagram)

    def _readings(self, kind: str, *subjects: Any) -> tuple[Reading, Reading]:
        match kind, subjects:
            case "equal", (Point() | Vector() as a, b):
                return self._coordinates(a, b)
            case "equal", (a, b):
                return self._numbers(a, b)
            case "compared", (value, _):
                is_difference = exact.kind(value) == "sub"
                return self._numbers(*(exact.arguments(value) if is_difference else (value, ZERO)))
            case "apart", (a, b, length):
                self._see("length", a, b)
                return self._length(distance(a, b)), self._length(length)
            case "offset", (point, a, b, length):
                self._see("length", point, below := foot(point, _straight((a, b))))
                return self._length(distance(point, below)), self._length(abs(length))
            case "on", (point, curve):
                return self._on(point, curve)
            case "tangent", (a, b) if not isinstance(a, Conic) and not isinstance(b, Conic):
                return self._touching(*((a, b) if isinstance(a, Round) else (b, a)))
            case "parallel", (Vector() as a, Vector() as b):
                return _inclination(a, say.ANGLE), _inclination(b)
            case "parallel" | "perpendicular" | "turn", (a, b, *turn):
                return self._turned(a, b, kind, turn)
            case "collinear", _:
                self._see("line", *subjects)
        self.sights += [Sight("spot", (point,)) for point in subjects if isinstance(point, Point)]
        unit = "" if kind == "tangent" else self._unit
        return Reading((self.miss,), unit, say.GREATEST_MISS), Reading((ZERO,), unit)

    def _coordinates(self, a: Point | Vector, b: Point | Vector) -> tuple[Reading, Reading]:
        if isinstance(a, Point) and isinstance(b, Point):
            self.sights += [Sight("spot", (a,)), Sight("spot", (b,))]
            return Reading(tuple(a), self._unit), Reading(tuple(b), self._unit)
        unit = known_unit(self.record, a.x) or known_unit(self.record, a.y)
        return Reading(tuple(a), unit), Reading(tuple(b), unit)

    def _numbers(self, a: Real, b: Real) -> tuple[Reading, Reading]:
        found = [sight for value in (a, b) if (sight := self._measured(value))]
        self.sights += found
        unit = known_unit(self.record, a) or known_unit(self.record, b)
        if found:
            unit = self._unit if found[0].kind == "length" else "rad"
        if unit == "rad" and not all(map(self._may_be_angle, (a, b))):
            unit = ""  # an angle that is compared with a ratio is a plain number
        if unit == "rad":
            return Reading((degrees(a),), "deg"), Reading((degrees(b),), "deg")
        return Reading((a,), unit), Reading((b,), unit)

    def _may_be_angle(self, value: Real) -> bool:
        return (
            exact.is_constant(value) or exact.kind(value) == "atan2" or bool(known_unit(self.record, value))
        )

    def _measured(self, value: Real) -> Sight | None:
        if not (entries := measured_between(self.record, value, self.claim)):
            return None
        self.diagram = entries[0].diagram
        return Sight(
            "angle" if entries[2:] else "length", tuple(find_all(Point, tuple(e.value for e in entries)))
        )

    def _on(self, point: Point, curve: Any) -> tuple[Reading, Reading]:
        self._see("spot", point)
        if isinstance(curve, Round):
            reach = self._length(distance(point, curve.centre), say.FROM_CENTRE)
            return reach, self._length(curve.radius, say.RADIUS)
        if isinstance(curve, tuple):
            self._see("line", point, *curve)
        return self._length(self.miss, say.OFF_CURVE), self._length(ZERO)

    def _touching(self, circle: Round, other: Any) -> tuple[Reading, Reading]:
        centre = circle.centre
        if isinstance(other, Round):
            apart, added = distance(centre, other.centre), circle.radius + other.radius
            taken = abs(circle.radius - other.radius)
            is_outside = abs(rough_float(apart - added)) <= abs(rough_float(apart - taken))
            is_beyond = is_outside or rough_float(circle.radius - other.radius) > 0
            self._see(
                "spot", centre + (other.centre - centre) * (circle.radius / (apart if is_beyond else -apart))
            )
            radii = (added, say.RADII_ADDED) if is_outside else (taken, say.RADII_SUBTRACTED)
            return self._length(apart, say.BETWEEN_CENTRES), self._length(*radii)
        line = _straight(other)
        contact = foot(centre, line)
        self._see("spot", contact)
        self._see("square", centre, contact, _farther(contact, line))
        return self._length(distance(centre, contact), say.FROM_CENTRE), self._length(
            circle.radius, say.RADIUS
        )

    def _turned(self, a: Any, b: Any, kind: str, turn: Sequence[Real]) -> tuple[Reading, Reading]:
        lines = [_straight(subject) for subject in (a, b) if not isinstance(subject, Vector)]
        u, v = (
            subject if isinstance(subject, Vector) else _straight(subject).direction for subject in (a, b)
        )
        if kind == "parallel":
            self.sights += [Sight("parallel", (line.start, line.end)) for line in lines]
        elif lines[1:] and rough_float(across := u.cross(v)):
            corner = lines[0].start + u * ((lines[1].start - lines[0].start).cross(v) / across)
            ends = [_farther(corner, line) for line in lines]
            self._see("angle" if turn else "square", ends[0], corner, ends[1])
        if turn:  # as it was stated, even if that is obtuse or reflex
            excess = angle(u.turned(turn[0]), v, signed=True)
            if abs(rough_float(excess)) > math.pi / 2:  # the claim is of lines, which may run either way
                excess = angle(u.turned(turn[0]), -v, signed=True)
            sense = -1 if rough_float(turn[0]) < 0 else 1
            found, expected = sense * degrees(turn[0] + excess), sense * degrees(turn[0])
        else:
            found = degrees(angle(Vector(1, 0), Vector(abs(u.dot(v)), abs(u.cross(v)))))
            expected = number(90 if kind == "perpendicular" else 0)
        return Reading((found,), "deg", say.ANGLE), Reading((expected,), "deg")

    def _see(self, kind: Any, *points: Point) -> None:
        self.sights.append(Sight(kind, points))

    def _length(self, value: Real, wording: Phrase = say.VALUE) -> Reading:
        return Reading((value,), self._unit, wording)

    @property
    def _unit(self) -> str:
        return self.record.diagrams[self.diagram].unit


def _inclination(way: Vector, wording: Phrase = say.VALUE) -> Reading:
    """From 0 up to 180°, as of a line."""
    is_upward = (rough_float(way.y), rough_float(way.x)) > (0, 0)
    return Reading((degrees(angle(Vector(1, 0), way if is_upward else -way)),), "deg", wording)


def _straight(subject: Straight | tuple[Point, Point]) -> Straight:
    return subject if isinstance(subject, Straight) else Line(*subject, subject[1] - subject[0])


def _farther(point: Point, line: Straight) -> Point:
    return max(line.start, line.end, key=lambda end: abs(rough_position(end) - rough_position(point)))
