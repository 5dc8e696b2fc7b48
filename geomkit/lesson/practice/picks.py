"""What a student can pick: the drawn points and curves, and the sizes that the strokes need."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, count
from typing import TypeVar

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Real
from geomkit.geometry.loads import Force, Side
from geomkit.geometry.shapes import Point, Round, Straight, Vector
from geomkit.lesson.nodes import Json
from geomkit.record.items import Entry
from geomkit.record.moves import Notation
from geomkit.record.moves.live import UntellableError
from geomkit.record.moves.naming import Namer
from geomkit.record.moves.notation import position
from geomkit.text.sentences import moves as say
from geomkit.text.sentences.practice import POINT_NUMBER
from geomkit.text.spans import Text, phrased, plain

_MOST_PAIRED = 40  # of the latest points, among which two are sought that give a direction
_MOST_LINES = 100  # of the latest lines, among which one is sought
_AXES = (Vector(1, 0), Vector(0, 1))


@dataclass(frozen=True, eq=False)
class Anchor:
    """A point, or a corner of a force polygon. It is there once its `entry` is drawn.

    A bare one has no object to show it, so it is there once a task has found it.
    """

    entry: Entry
    point: Point
    name: Text
    is_bare: bool = False


@dataclass(frozen=True, eq=False)
class Guide:
    """A drawn line, force or circle. If it has no `name`, the page calls it by its definition."""

    entry: Entry
    start: Point
    direction: Vector | None
    name: Text

    @cached_property
    def place(self) -> complex:
        return position(self.start)

    @cached_property
    def way(self) -> complex:
        return position(self.direction) if self.direction else 0


@dataclass(frozen=True, eq=False)
class Size:
    """A length, or an angle in degrees."""

    value: Real
    name: Text
    is_angle: bool = False


# One of those, two points, or the place of an axis.
Pick = Anchor | Guide | Size | tuple[Anchor, Anchor] | int
Thing = TypeVar("Thing", Anchor, Guide)


@dataclass(eq=False)
class Drawing:
    """All that one sketch's lesson ever offers. `objects` are the entries that the page draws."""

    notation: Notation
    objects: Mapping[Entry, Json]
    anchors: dict[tuple[str, complex], list[Anchor]] = field(default_factory=dict)  # by diagram and place
    guides: dict[Entry, Guide] = field(default_factory=dict)
    labelled: list[Anchor] = field(default_factory=list)
    lines: list[Guide] = field(default_factory=list)
    _numbers: Iterator[int] = field(default_factory=lambda: count(1))

    def __post_init__(self) -> None:
        for entry in filter(self.objects.__contains__, self.notation.record.entries):
            shape, label = entry.value, self.notation.label(entry)
            name = self.notation.words(label) if label else ()
            if isinstance(shape, Point) and name:
                self.labelled.append(self.add(Anchor(entry, shape, name)))
            elif isinstance(shape, Point) and self.notation.record.users(entry):
                self.add(Anchor(entry, shape, self.next_name()))
            elif isinstance(shape, Force) and name:
                self.guides[entry] = Guide(entry, shape.point, shape.direction, name)
            elif isinstance(shape, Side) and name:
                self._add_side(entry, shape, name)
            elif isinstance(shape, Straight):
                self.guides[entry] = Guide(entry, shape.start, shape.direction, self._name_of(entry))
            elif isinstance(shape, Round):
                self.guides[entry] = Guide(entry, shape.centre, None, self._name_of(entry))
        self.lines = [guide for guide in self.guides.values() if guide.direction]

    def at(self, diagram: str, point: Point) -> list[Anchor]:
        return [a for a in self.anchors.get((diagram, position(point)), ()) if coincide(a.point, point)]

    def add(self, anchor: Anchor) -> Anchor:
        self.anchors.setdefault((anchor.entry.diagram, position(anchor.point)), []).append(anchor)
        return anchor

    def next_name(self) -> Text:
        return plain(POINT_NUMBER(number=next(self._numbers)))

    def _add_side(self, entry: Entry, side: Side, name: Text) -> None:
        self.guides[entry] = Guide(entry, side.start, side.direction, name)
        for corner, phrase in ((side.start, say.TAIL), (side.end, say.TIP)):
            if not self.at(entry.diagram, corner):
                is_bare = phrase is say.TAIL and isinstance(entry.arguments.get("force"), Force)
                anchor = Anchor(entry, corner, phrased(phrase, force=name), is_bare)
                self.labelled.append(self.add(anchor))

    def _name_of(self, entry: Entry) -> Text:
        namer, shape = Namer(self.notation, entry), entry.value
        if isinstance(shape, Straight) and not self.notation.label(entry):
            with suppress(UntellableError):
                return namer.span(shape.start, shape.end)
        return namer.title(entry, own=True)


@dataclass(frozen=True, eq=False)
class Paper:
    """What is on the paper just before one entry is made. A search that fails raises `UntellableError`."""

    drawing: Drawing
    namer: Namer

    def _has(self, thing: Anchor | Guide) -> bool:
        place = self.namer.notation.record.place
        if isinstance(thing, Anchor) and thing.is_bare:
            return place(thing.entry) < place(self.namer.now) + isinstance(thing.entry.value, Side)
        return self.namer.is_there(thing.entry)

    def _latest(self, things: Sequence[Thing], most: int) -> list[Thing]:
        """The last first. Looking no further back keeps a long construction's time in proportion."""
        place = self.namer.notation.record.place
        end = bisect_left(things, place(self.namer.now), key=lambda thing: place(thing.entry))
        return list(filter(self._has, reversed(things[max(0, end - most) : end])))

    def _guide(self, curve: Straight | Round) -> Iterator[Guide]:
        entry = self.namer.notation.record.entry_of(curve)
        if entry and (guide := self.drawing.guides.get(entry)) and self._has(guide):
            yield guide

    def anchor(self, point: Point) -> Anchor:
        """Its own, or else the latest in its place. One with a label comes first."""
        own = self.namer.notation.record.entry_of(point)
        found = list(filter(self._has, self.drawing.at((own or self.namer.now).diagram, point)))
        if not found:
            raise UntellableError
        return min(reversed(found), key=lambda anchor: (anchor.is_bare, anchor.point is not point))

    def drawn_along(self, line: Straight) -> Iterator[Guide]:
        """The lines of this diagram that lie on that one."""
        start, way = position(line.start), position(line.direction)
        for guide in dict.fromkeys([*self._latest(self.drawing.lines, _MOST_LINES), *self._guide(line)]):
            is_here = guide.entry.diagram == self.namer.now.diagram and _seem_parallel(guide.way, way)
            if is_here and guide.direction and _seem_on(guide.place, start, way):
                offset = guide.start - line.start
                if _vanish(guide.direction.cross(line.direction), offset.cross(line.direction)):
                    yield guide

    def line(self, line: Straight) -> Pick:
        """A drawn line that lies on it, or else its two points."""
        return next(self.drawn_along(line), None) or (self.anchor(line.start), self.anchor(line.end))

    def circle(self, circle: Round) -> Guide:
        for guide in self._guide(circle):
            return guide
        raise UntellableError

    def direction(self, way: Vector, sources: Sequence[Straight]) -> tuple[Pick, bool]:
        """What it is parallel to, or with True what it is square to. Its `sources` are tried first."""
        for picks in (self._own(sources), enumerate(_AXES), self._lines(), self._pairs()):
            options = list(picks)
            for is_square, wanted in ((False, way), (True, way.turned())):
                for pick, direction in options:
                    if is_parallel(direction, wanted):
                        return pick, is_square
        raise UntellableError

    def _own(self, sources: Sequence[Straight]) -> Iterator[tuple[Pick, Vector]]:
        for line in sources:
            yield from ((guide, line.direction) for guide in self._guide(line))
            with suppress(UntellableError):
                yield (self.anchor(line.start), self.anchor(line.end)), line.end - line.start

    def _lines(self) -> Iterator[tuple[Pick, Vector]]:
        lines = self._latest(self.drawing.lines, _MOST_LINES)
        yield from ((guide, guide.direction) for guide in lines if guide.direction)

    def _pairs(self) -> Iterator[tuple[Pick, Vector]]:
        for second, first in combinations(self._latest(self.drawing.labelled, _MOST_PAIRED), 2):
            if first.entry.diagram == second.entry.diagram:
                yield (first, second), second.point - first.point


def entries_of(pick: Pick) -> list[Entry]:
    """What must be drawn before it can be picked."""
    parts = pick if isinstance(pick, tuple) else (pick,)
    return [part.entry for part in parts if isinstance(part, Anchor | Guide)]


def coincide(a: Point, b: Point) -> bool:
    """Now, and at values nearby, so that the pick serves a student's own inputs too."""
    return a is b or (position(a) == position(b) and _vanish(*(a - b)))


def is_parallel(a: Vector, b: Vector) -> bool:
    return _seem_parallel(position(a), position(b)) and _vanish(a.cross(b))


def _seem_parallel(a: complex, b: complex) -> bool:
    turn = a * b.conjugate()
    return bool(turn) and abs(turn.imag) <= 1e-9 * abs(turn)


def _seem_on(point: complex, start: complex, way: complex) -> bool:
    return abs(((point - start) * way.conjugate()).imag) <= 1e-9 * abs(way) * (abs(point) + abs(start))


def _vanish(*values: Real) -> bool:
    with suppress(UndefinedError):
        return all(map(exact.may_vanish_generically, values))
    return False
