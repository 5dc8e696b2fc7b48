"""The part of `Constraints` that places objects roughly, and takes in those already constructed."""

from copy import copy
from typing import Any, NoReturn, Self, TypeAlias, TypeVar

from geomkit import exact
from geomkit.constraints.kinds import ArcEnds, Constraint, Fixed
from geomkit.constraints.locus import roughly
from geomkit.constraints.naming import Naming
from geomkit.constraints.rough import Rough, RoughCircle, RoughFigure, RoughLine, RoughPoint, joined
from geomkit.errors import InputError
from geomkit.exact import Number, number, rough_float
from geomkit.geometry.measures import kind_of
from geomkit.geometry.shapes import Arc, Point, Round, Segment, Shape, Straight
from geomkit.record.record import Record
from geomkit.record.units import warn_of_use
from geomkit.record.wording import describe, has_article
from geomkit.text.numbers import significant
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import constraints as sentences

Kind = TypeVar("Kind", RoughPoint, RoughLine, RoughCircle)
AnyPoint: TypeAlias = RoughPoint | Point
AnyLine: TypeAlias = RoughLine | Straight | tuple[AnyPoint, AnyPoint]
AnyCircle: TypeAlias = RoughCircle | Round

LARGEST = 1e100  # so that a product of rough values is still a float


class RoughObjects:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._naming = Naming(record)
        self._figure = RoughFigure()
        self._constraints: list[Constraint] = []
        self._own: dict[int, Rough] = {}  # by the id of a rough object, or of a shape that was taken in
        self._names: set[str] = set()
        self._solved: dict[Rough, Shape] | None = None

    def __copy__(self) -> Self:
        """Another set for the same sketch. It shares the objects placed so far, and nothing added later."""
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        twin._figure = RoughFigure(*map(copy, vars(self._figure).values()))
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
            self._state(Fixed(point))
        return point

    def segment(self, a: AnyPoint, b: AnyPoint, *, name: str | None = None) -> RoughLine:
        """The segment between two points, drawn as an outline."""
        return self._ruled(a, b, "segment", name, sentences.SEGMENT)

    def line(self, a: AnyPoint, b: AnyPoint, *, name: str | None = None) -> RoughLine:
        """A line without ends, drawn as a construction line."""
        return self._ruled(a, b, "line", name, sentences.LINE)

    def circle(self, centre: AnyPoint, radius: Number, *, name: str | None = None) -> RoughCircle:
        """A circle of roughly this radius."""
        middle, placed = self._as_point(centre), number(radius)
        self._record.check_numbers(placed)
        if not 0 < (size := rough_float(placed)) < LARGEST:
            raise InputError(f"A circle's rough radius must be positive, not {significant(size)}.")
        words = _called(name, sentences.CIRCLE) or sentences.CIRCLE_ABOUT(centre=middle.words)
        return self._add(RoughCircle, name, words, centre=middle, radius=size)

    def arc(
        self, centre: AnyPoint, start: AnyPoint, end: AnyPoint, *, name: str | None = None
    ) -> RoughCircle:
        """The arc that runs anticlockwise from `start` to `end`, which stay equally far from the centre."""
        middle, first, last = map(self._as_point, (centre, start, end))
        for pair in ((middle, first), (middle, last), (first, last)):
            _check_apart(*pair)
        radius = (abs(first.at - middle.at) + abs(last.at - middle.at)) / 2
        words = _called(name, sentences.ARC) or sentences.ARC(name=joined(first, last))
        arc = self._add(RoughCircle, name, words, centre=middle, radius=radius, ends=(first, last))
        self._state(ArcEnds(arc))
        return arc

    def _state(self, constraint: Constraint) -> None:
        self._check_open()
        self._constraints.append(constraint)

    def _check_open(self) -> None:
        if self._solved is not None:
            raise InputError("These constraints are solved. Start another set with sketch.constraints().")

    def _add(self, rough_class: type[Kind], name: str | None, words: str, **fields: Any) -> Kind:
        self._figure.add(rough := self._new(rough_class, name, words, **fields))
        return rough

    def _new(self, rough_class: type[Kind], name: str | None, words: str, **fields: Any) -> Kind:
        self._check_open()
        if name is not None:
            self._record.check_name(name)
            if name in self._names:
                raise InputError(f"The name {name!r} is already in use.")
            self._names.add(name)
        slot = len(self._figure.values)
        rough = rough_class(name=name, words=words, style=self._record.style, slot=slot, **fields)
        self._own[id(rough)] = rough
        return rough

    def _point(self, placed: Point, name: str | None, words: str) -> RoughPoint:
        self._record.check_numbers(placed)
        if not abs(at := roughly(placed)) < LARGEST:
            raise InputError(f"{words} is too far out: constraints take coordinates up to {LARGEST}.")
        for value in () if self._record.entry_of(placed) else placed:
            warn_of_use(self._record, value, self._record.unit, "a coordinate")
        return self._add(RoughPoint, name, words, at=at, placed=placed, given=not name)

    def _ruled(self, a: AnyPoint, b: AnyPoint, kind: str, name: str | None, noun: Phrase) -> RoughLine:
        start, end = self._as_point(a), self._as_point(b)
        _check_apart(start, end)
        words = _called(name, noun) or joined(start, end)
        return self._add(RoughLine, name, words, start=start, end=end, kind=kind)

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
            return self._new(RoughLine, None, joined(start, end), start=start, end=end, kind="segment")
        if not isinstance(subject, Point | Straight | Round):
            raise InputError(
                f"Constraints are said of points, lines, circles and arcs, not of {kind_of(subject)}."
            )
        self._record.check_numbers(subject)
        words = describe(self._record, subject, 1, self._naming.in_definition)
        if isinstance(subject, Point):
            has_words = self._record.entry_of(subject) or all(map(exact.is_constant, subject))
            found: Rough = self._point(subject, None, words if has_words else sentences.GIVEN_POINT())
        elif isinstance(subject, Round):
            tips = (subject.start, subject.end) if isinstance(subject, Arc) else ()
            centre, *ends = map(self._as_point, (subject.centre, *tips))
            circle = {"centre": centre, "radius": rough_float(subject.radius), "ends": tuple(ends)}
            found = self._add(RoughCircle, None, words, **circle, given=subject)
        else:
            ruled = subject.end - subject.start
            through = ruled.x is subject.direction.x and ruled.y is subject.direction.y
            start = self._as_point(subject.start)
            end = self._as_point(subject.end if through else subject.start + subject.direction)
            kind = "segment" if isinstance(subject, Segment) else "line"
            found = self._add(RoughLine, None, words, start=start, end=end, kind=kind, given=subject)
        self._own[id(subject)] = found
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


def _called(name: str | None, with_noun: Phrase) -> str | None:
    """AB stays as it is, rim becomes "the rim", and k "the circle k"."""
    if not isinstance(name, str):
        return None
    if has_article(name) or name.isupper():
        return name
    return sentences.THE_NAME(name=name) if len(name) > 2 else with_noun(name=name)


def _check_apart(a: RoughPoint, b: RoughPoint) -> None:
    if a.at == b.at:
        raise InputError(f"{a.words} and {b.words} are placed at the same spot, so they show no direction.")
