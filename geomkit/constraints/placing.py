"""The part of `Constraints` that places objects roughly, and takes in those already constructed."""

from copy import copy
from typing import Any, Literal, NoReturn, Self, TypeAlias

from geomkit import exact
from geomkit.constraints.figures import Naming
from geomkit.constraints.kinds import ArcEnds, Constraint, Fixed
from geomkit.constraints.locus import roughly
from geomkit.constraints.rough import Outline, Rough, RoughCircle, RoughLine, RoughPoint, joined
from geomkit.errors import InputError
from geomkit.exact import Number, number, rough_float
from geomkit.geometry.measures import kind_of
from geomkit.geometry.shapes import Arc, Point, Round, Segment, Shape, Straight
from geomkit.record.record import Record
from geomkit.record.units import warn_of_use
from geomkit.record.wording import describe

AnyPoint: TypeAlias = RoughPoint | Point
AnyLine: TypeAlias = RoughLine | Straight | tuple[AnyPoint, AnyPoint]
AnyCircle: TypeAlias = RoughCircle | Round

LARGEST = 1e100  # so that a product of rough values is still a float


class Placing:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._naming = Naming(record)
        self._outline = Outline()
        self._constraints: list[Constraint] = []
        self._own: dict[int, Rough] = {}  # by the id of a rough object, or of a shape that was taken in
        self._names: set[str] = set()
        self._solved: dict[Rough, Shape] | None = None

    def __copy__(self) -> Self:
        """Another set for the same sketch. It shares the objects placed so far, and nothing added later."""
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        twin._outline = Outline(*map(copy, vars(self._outline).values()))
        twin._constraints, twin._own, twin._names = list(self._constraints), dict(self._own), set(self._names)
        return twin

    def __reduce__(self) -> NoReturn:
        raise InputError(
            "A set of constraints belongs to its sketch, so it has no deep copy and no pickle. "
            "Use copy.copy, or solve it and copy the sketch."
        )

    def point(self, name: str, x: Number, y: Number, *, fixed: bool = False) -> RoughPoint:
        """A point at roughly these coordinates, or exactly there if it is `fixed`."""
        if not isinstance(name, str):
            raise InputError('A rough point takes a name and two coordinates: point("A", 1, 2).')
        point = self._point(Point(x, y), name, name)
        if fixed:
            self._state(Fixed(f"{name} is fixed", point))
        return point

    def segment(self, a: AnyPoint, b: AnyPoint, *, name: str | None = None) -> RoughLine:
        return self._ruled(a, b, "segment", name)

    def line(self, a: AnyPoint, b: AnyPoint, *, name: str | None = None) -> RoughLine:
        """A line without ends, drawn as a construction line."""
        return self._ruled(a, b, "line", name)

    def circle(self, centre: AnyPoint, radius: Number, *, name: str | None = None) -> RoughCircle:
        """A circle of roughly this radius."""
        middle, placed = self._as_point(centre), number(radius)
        self._record.check_numbers(placed)
        if not 0 < rough_float(placed) < LARGEST:
            raise InputError(f"A circle's rough radius must be positive, not {rough_float(placed):g}.")
        words = _called(name, "circle") or f"the circle about {middle.words}"
        return self._round(middle, rough_float(placed), (), name, words)

    def arc(
        self, centre: AnyPoint, start: AnyPoint, end: AnyPoint, *, name: str | None = None
    ) -> RoughCircle:
        """The arc that runs anticlockwise from `start` to `end`, which stay equally far from the centre."""
        middle, first, last = map(self._as_point, (centre, start, end))
        for pair in ((middle, first), (middle, last), (first, last)):
            _check_apart(*pair)
        radius = (abs(first.at - middle.at) + abs(last.at - middle.at)) / 2
        arc = self._round(
            middle, radius, (first, last), name, _called(name, "arc") or f"the arc {joined(first, last)}"
        )
        self._state(ArcEnds(f"{first.words} and {last.words} are on one arc about {middle.words}", arc))
        return arc

    @property
    def _unit(self) -> str:
        return self._record.diagrams[self._record.diagram].unit

    def _state(self, constraint: Constraint) -> None:
        self._check_open()
        self._constraints.append(constraint)

    def _check_open(self) -> None:
        if self._solved is not None:
            raise InputError("These constraints are solved. Start another set with sketch.constraints().")

    def _identity(self, name: str | None, words: str) -> dict[str, Any]:
        self._check_open()
        if name is not None:
            self._record.check_name(name)
            if name in self._names:
                raise InputError(f"The name {name!r} is already in use.")
            self._names.add(name)
        return {"name": name, "words": words, "style": self._record.style}

    def _point(self, placed: Point, name: str | None, words: str) -> RoughPoint:
        self._record.check_numbers(placed)
        if not abs(at := roughly(placed)) < LARGEST:
            raise InputError(f"{words} is too far out: constraints take coordinates up to {LARGEST:g}.")
        for value in () if self._record.entry_of(placed) else placed:
            warn_of_use(self._record, value, self._unit, "a coordinate")
        identity = self._identity(name, words)
        point = RoughPoint(
            **identity, slot=self._outline.slot(at.real, at.imag), at=at, placed=placed, given=not name
        )
        self._outline.points.append(point)
        self._own[id(point)] = point
        return point

    def _ruled(
        self, a: AnyPoint, b: AnyPoint, kind: Literal["line", "segment"], name: str | None
    ) -> RoughLine:
        start, end = self._as_point(a), self._as_point(b)
        _check_apart(start, end)
        identity = self._identity(name, _called(name, kind) or joined(start, end))
        line = RoughLine(**identity, start=start, end=end, kind=kind)
        self._outline.curves.append(line)
        self._own[id(line)] = line
        return line

    def _round(
        self,
        centre: RoughPoint,
        radius: float,
        ends: tuple[RoughPoint, ...],
        name: str | None,
        words: str,
        given: Round | None = None,
    ) -> RoughCircle:
        identity = self._identity(name, words)
        circle = RoughCircle(
            **identity, slot=self._outline.slot(radius), centre=centre, radius=radius, ends=ends, given=given
        )
        self._outline.curves.append(circle)
        self._own[id(circle)] = circle
        return circle

    def _take(self, subject: object) -> Rough:
        """The rough object that stands for whatever a constraint is said of."""
        if id(subject) in self._own:
            return self._own[id(subject)]
        if isinstance(subject, Rough):
            raise InputError(
                f"{subject.words} belongs to another set of constraints. Solve that, and use its result."
            )
        if isinstance(subject, tuple) and len(subject) == 2:
            start, end = map(self._as_point, subject)
            pair = RoughLine(**self._identity(None, joined(start, end)), start=start, end=end, kind="segment")
            return self._own.setdefault(id(pair), pair)
        if not isinstance(subject, Point | Straight | Round):
            raise InputError(
                f"Constraints are said of points, lines, circles and arcs, not of {kind_of(subject)}."
            )
        self._record.check_numbers(subject)
        entry, words = (
            self._record.entry_of(subject),
            describe(self._record, subject, 1, self._naming.in_definition),
        )
        if isinstance(subject, Point):
            found: Rough = self._point(
                subject,
                None,
                words
                if entry or exact.owner(subject.x) is exact.owner(subject.y) is None
                else "the given point",
            )
        elif isinstance(subject, Round):
            ends = (subject.start, subject.end) if isinstance(subject, Arc) else ()
            centre, radius = self._as_point(subject.centre), rough_float(subject.radius)
            found = self._round(centre, radius, tuple(map(self._as_point, ends)), None, words, subject)
        else:
            ruled = subject.end - subject.start
            through = ruled.x is subject.direction.x and ruled.y is subject.direction.y
            start, end = (
                self._as_point(subject.start),
                self._as_point(subject.end if through else subject.start + subject.direction),
            )
            kind: Literal["line", "segment"] = "segment" if isinstance(subject, Segment) else "line"
            found = RoughLine(**self._identity(None, words), start=start, end=end, kind=kind, given=subject)
            self._outline.curves.append(found)
        self._own[id(subject)] = self._own[id(found)] = found
        return found

    def _as_point(self, subject: object) -> RoughPoint:
        if not isinstance(found := self._take(subject), RoughPoint):
            raise InputError(f"Expected a point, not {found.words}.")
        return found

    def _as_line(self, subject: object) -> RoughLine:
        if not isinstance(found := self._take(subject), RoughLine):
            raise InputError(f"Expected a line, a segment or a pair of points, not {found.words}.")
        _check_apart(found.start, found.end)
        return found

    def _as_circle(self, subject: object) -> RoughCircle:
        if not isinstance(found := self._take(subject), RoughCircle):
            raise InputError(f"Expected a circle or an arc, not {found.words}.")
        return found


def _called(name: str | None, noun: str) -> str | None:
    if not isinstance(name, str):
        return None
    return (
        name
        if name.startswith("the ") or name.isupper()
        else f"the {name}"
        if len(name) > 2
        else f"the {noun} {name}"
    )


def _check_apart(a: RoughPoint, b: RoughPoint) -> None:
    if a.at == b.at:
        raise InputError(f"{a.words} and {b.words} are placed at the same spot, so they show no direction.")
