"""Which way something points, in words: by labelled points if it can be, and otherwise by its angle."""

import cmath
import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, combinations, islice

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.geometry.shapes import Point, Straight, Vector
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.moves.naming import AXES, Namer, UntellableError
from geomkit.record.moves.notation import position
from geomkit.text.numbers import printed_quantity
from geomkit.text.sentences import moves as say
from geomkit.text.spans import Text, phrased, plain

_MOST_GUIDES = 40  # of the latest labelled points, among which a direction's guide is sought


def heading(namer: Namer, way: Vector, start: Point | None = None, guide: object = None) -> Text:
    """Which way a vector points from `start`, by the `guide` that it was taken from if that has names."""
    along = position(way)
    if isinstance(guide, Straight):
        with suppress(UntellableError):
            return _along(namer, guide.start, guide.end, along, start)
    for axis, phrase in AXES.items():
        if (along / axis).real > 0 and _is_parallel(way, Vector(int(axis.real), int(axis.imag))):
            return plain(phrase())
    if isinstance(guide, Straight):
        with suppress(UntellableError):
            chiefly = max(AXES, key=lambda axis: (along / axis).real)
            phrase = say.ALONG_LINE if start and _is_parallel(start - guide.start, way) else say.BESIDE_LINE
            return phrased(phrase, line=namer.curve(guide), way=AXES[chiefly]())
    with suppress(UntellableError):
        return _along(namer, *guide_of(namer, way, start), along, start)
    with suppress(UntellableError):
        return phrased(say.SQUARE_TO, span=namer.span(*guide_of(namer, way.turned(), start)))
    return phrased(say.INCLINED, angle=printed_quantity(math.degrees(cmath.phase(along)) % 360, "deg"))


def slope(namer: Namer, way: Vector) -> Text:
    """As `heading`, for a line that runs both ways."""
    for axis, phrase in ((Vector(1, 0), say.HORIZONTALLY), (Vector(0, 1), say.VERTICALLY)):
        if _is_parallel(way, axis):
            return plain(phrase())
    return heading(namer, way if position(way).imag > 0 else -way)


def _along(namer: Namer, a: Point, b: Point, along: complex, start: Point | None) -> Text:
    if ((position(b) - position(a)) * along.conjugate()).real < 0:
        a, b = b, a
    if (own := namer.notation.record.entry_of(a)) and own.diagram != namer.now.diagram:
        start = None  # their places say nothing of each other
    if start and position(start) == position(a):
        return phrased(say.TOWARD, point=namer.label(b))
    if start and position(start) == position(b):
        return phrased(say.AWAY_FROM, point=namer.label(a))
    phrase = say.ALONG if start and _is_parallel(start - a, b - a) else say.AS_FROM
    return phrased(phrase, span=namer.span(a, b), first=namer.label(a), second=namer.label(b))


def guide_of(namer: Namer, way: Vector, start: Point | None = None) -> tuple[Point, Point]:
    """Two labelled points whose line has this direction, and not only at the present values."""
    along, found = position(way), []
    for (b, head), (a, tail) in chain(*(_pairs(namer, group) for group in namer.notation.points.values())):
        chord = head - tail
        if chord and abs((chord * along.conjugate()).imag) < 1e-9 * abs(chord) * abs(along):
            is_elsewhere = not start or position(start) not in (position(a), position(b))
            is_made_from = key_of(way) in (key_of(b - a), key_of(a - b))
            found.append(((not is_made_from, is_elsewhere, -abs(chord)), a, b))
    for _, a, b in sorted(found, key=lambda option: option[0]):
        if _is_parallel(way, b - a):
            return a, b
    raise UntellableError


def _pairs(namer: Namer, entries: Sequence[Entry]) -> Iterator[tuple[tuple[Point, complex], ...]]:
    """Of the latest points of one diagram, with their positions."""
    points = (entry.value for entry in islice(filter(namer.is_there, reversed(entries)), _MOST_GUIDES))
    return combinations([(point, position(point)) for point in points if isinstance(point, Point)], 2)


def _is_parallel(a: Vector, b: Vector) -> bool:
    """Now, and at values nearby. Of what a solver found, only the first can be told."""
    turn = position(a) * position(b).conjugate()
    with suppress(UndefinedError):
        return abs(turn.imag) <= 1e-9 * abs(turn) and exact.may_vanish_generically(a.cross(b))
    return False
