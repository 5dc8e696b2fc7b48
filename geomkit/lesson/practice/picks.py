"""What a student can pick: the drawn points and curves, and the sizes that the strokes need."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, islice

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
from geomkit.text.spans import Text, phrased

_MOST_PAIRED = 40  # of the latest points, among which two are sought that give a direction
_AXES = (Vector(1, 0), Vector(0, 1))


@dataclass(frozen=True, eq=False)
class Anchor:
    """A labelled point, or a corner of a force polygon. It is there once its `entry` is drawn."""

    entry: Entry
    point: Point
    name: Text


@dataclass(frozen=True, eq=False)
class Guide:
    """A drawn line, force or circle. If it has no `name`, the page calls it by its definition."""

    entry: Entry
    start: Point
    direction: Vector | None
    name: Text


@dataclass(frozen=True, eq=False)
class Size:
    """A length, or an angle in degrees."""

    value: Real
    name: Text
    is_angle: bool = False


# One of those, two points, or the place of an axis.
Pick = Anchor | Guide | Size | tuple[Anchor, Anchor] | int


@dataclass(eq=False)
class Drawing:
    """All that one sketch's lesson ever offers. `objects` are the entries that the page draws."""

    notation: Notation
    objects: Mapping[Entry, Json]
    anchors: list[Anchor] = field(default_factory=list)
    guides: list[Guide] = field(default_factory=list)

    def __post_init__(self) -> None:
        for entry in filter(self.objects.__contains__, self.notation.record.entries):
            shape, label = entry.value, self.notation.label(entry)
            name = self.notation.words(label) if label else ()
            if isinstance(shape, Point) and name:
                self.anchors.append(Anchor(entry, shape, name))
            elif isinstance(shape, Force) and name:
                self.guides.append(Guide(entry, shape.point, shape.direction, name))
            elif isinstance(shape, Side) and name:
                self._add_side(entry, shape, name)
            elif isinstance(shape, Straight):
                self.guides.append(Guide(entry, shape.start, shape.direction, self._name_of(entry)))
            elif isinstance(shape, Round):
                self.guides.append(Guide(entry, shape.centre, None, self._name_of(entry)))

    def _add_side(self, entry: Entry, side: Side, name: Text) -> None:
        self.guides.append(Guide(entry, side.start, side.direction, name))
        known = [anchor.point for anchor in self.anchors if anchor.entry.diagram == entry.diagram]
        for corner, phrase in ((side.start, say.TAIL), (side.end, say.TIP)):
            if not any(coincide(corner, point) for point in known):
                self.anchors.append(Anchor(entry, corner, phrased(phrase, force=name)))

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

    @cached_property
    def anchors(self) -> list[Anchor]:
        """The latest first."""
        return [anchor for anchor in self.drawing.anchors[::-1] if self.namer.is_there(anchor.entry)]

    @cached_property
    def guides(self) -> list[Guide]:
        return [guide for guide in self.drawing.guides[::-1] if self.namer.is_there(guide.entry)]

    def anchor(self, point: Point) -> Anchor:
        own = self.namer.notation.record.entry_of(point)
        diagram = (own or self.namer.now).diagram
        near = [anchor for anchor in self.anchors if anchor.entry.diagram == diagram]
        for anchor in sorted(near, key=lambda anchor: anchor.point is not point):
            if coincide(anchor.point, point):
                return anchor
        raise UntellableError

    def drawn_along(self, line: Straight) -> Iterator[Guide]:
        """The lines of this diagram that lie on that one."""
        for guide in self.guides:
            is_here = guide.direction and guide.entry.diagram == self.namer.now.diagram
            if is_here and guide.direction and is_parallel(guide.direction, line.direction):
                offset = guide.start - line.start
                if coincide(guide.start, line.start) or is_parallel(offset, line.direction):
                    yield guide

    def line(self, line: Straight) -> Pick:
        """A drawn line that lies on it, or else its two points."""
        return next(self.drawn_along(line), None) or (self.anchor(line.start), self.anchor(line.end))

    def circle(self, circle: Round) -> Guide:
        for guide in self.guides:
            if guide.entry.value is circle:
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
            yield from ((guide, line.direction) for guide in self.guides if guide.entry.value is line)
            with suppress(UntellableError):
                yield (self.anchor(line.start), self.anchor(line.end)), line.end - line.start

    def _lines(self) -> Iterator[tuple[Pick, Vector]]:
        return ((guide, guide.direction) for guide in self.guides if guide.direction)

    def _pairs(self) -> Iterator[tuple[Pick, Vector]]:
        for second, first in combinations(islice(self.anchors, _MOST_PAIRED), 2):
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
    turn = position(a) * position(b).conjugate()
    return bool(turn) and abs(turn.imag) <= 1e-9 * abs(turn) and _vanish(a.cross(b))


def _vanish(*values: Real) -> bool:
    with suppress(UndefinedError):
        return all(map(exact.may_vanish_generically, values))
    return False
