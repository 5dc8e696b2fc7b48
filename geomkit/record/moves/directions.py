"""Which way something points, in words: by labelled points if it can be, and otherwise by its angle."""

import cmath
import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import combinations, islice

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Comparison, Real
from geomkit.geometry.shapes import Point, Straight, Vector
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.moves.live import (
    UntellableError,
    by_sign,
    derived_amount,
    until_negative,
    while_parallel,
    while_together,
    while_zero,
)
from geomkit.record.moves.naming import AXES, Namer
from geomkit.record.moves.notation import position
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import moves as say
from geomkit.text.spans import Text, phrased, plain

_MOST_GUIDES = 40  # of the latest labelled points, among which a direction's guide is sought


def heading(namer: Namer, way: Vector, start: Point | None = None, guide: object = None) -> Text:
    """Which way a vector points from `start`, by the `guide` that it was taken from if that has names."""
    if isinstance(guide, Straight):
        with suppress(UntellableError):
            return _along(namer, guide.start, guide.end, way, start)
    for axis in (1, 1j):
        if _part(way, axis) and _is_along(way, axis):
            return _while_along(_sense(way, axis), way, axis)
    if isinstance(guide, Straight):
        with suppress(UntellableError):
            line, chiefly = namer.curve(guide), _chiefly(way)
            beside = partial(phrased, say.BESIDE_LINE, line=line, way=chiefly)
            if not start or not _is_parallel(offset := start - guide.start, way):
                return beside()
            return while_zero(
                phrased(say.ALONG_LINE, line=line, way=chiefly), lambda: offset.cross(way), beside
            )
    with suppress(UntellableError):
        a, b = guide_of(namer, way, start)
        return while_parallel(_along(namer, a, b, way, start), way, a, b)
    with suppress(UntellableError):
        a, b = guide_of(namer, across := way.turned(), start)
        return while_parallel(phrased(say.SQUARE_TO, span=namer.span(a, b)), across, a, b)
    return _inclined(way)


def slope(namer: Namer, way: Vector) -> Text:
    """As `heading`, for a line that runs both ways."""
    for axis, phrase in ((1, say.HORIZONTALLY), (1j, say.VERTICALLY)):
        if _is_along(way, axis):
            return _while_along(plain(phrase()), way, axis)
    return heading(namer, way if position(way).imag > 0 else -way)


def _part(way: Vector, axis: complex) -> float:
    """How far it goes along the axis 1 or 1j. It is 0 if the vector is undefined."""
    return part if math.isfinite(part := (position(way) / axis).real) else 0


def _is_along(way: Vector, axis: complex) -> bool:
    return _is_parallel(way, Vector(int(axis.real), int(axis.imag)))


def _while_along(words: Text, way: Vector, axis: complex) -> Text:
    return while_zero(words, lambda: way.y if axis == 1 else way.x, partial(_inclined, way))


def _sense(way: Vector, axis: complex) -> Text:
    """To the right or to the left, or else upward or downward."""
    return by_sign(way.x if axis == 1 else way.y, lambda: plain(AXES[axis]()), lambda: plain(AXES[-axis]()))


def _chiefly(way: Vector) -> Text:
    across, up = partial(_sense, way, 1), partial(_sense, way, 1j)
    if max(AXES, key=lambda axis: (position(way) / axis).real) in (1, -1):
        return until_negative(across(), lambda: abs(way.x) - abs(way.y), up)
    return until_negative(up(), lambda: abs(way.y) - abs(way.x), across)


def _inclined(way: Vector) -> Text:
    def bearing() -> Real:
        angle = exact.degrees(exact.atan2(way.y, way.x))
        return exact.where(Comparison(angle, "<"), angle + 360, angle)

    present = math.degrees(cmath.phase(position(way))) % 360
    return phrased(say.INCLINED, angle=derived_amount(present, "deg", bearing))


def _along(namer: Namer, a: Point, b: Point, way: Vector, start: Point | None) -> Text:
    if ((position(b) - position(a)) * position(way).conjugate()).real < 0:
        a, b = b, a
    words = _from_to(namer, a, b, start)
    return until_negative(words, lambda: way.dot(b - a), partial(_from_to, namer, b, a, start))


def _from_to(namer: Namer, a: Point, b: Point, start: Point | None) -> Text:
    def by_both(phrase: Phrase = say.AS_FROM) -> Text:
        return phrased(phrase, span=namer.span(a, b), first=namer.label(a), second=namer.label(b))

    own = namer.notation.record.entry_of(a)
    if not start or (own and own.diagram != namer.now.diagram):  # their places say nothing of each other
        return by_both()
    if position(start) == position(a):
        return while_together(phrased(say.TOWARD, point=namer.label(b)), start, a, by_both)
    if position(start) == position(b):
        return while_together(phrased(say.AWAY_FROM, point=namer.label(a)), start, b, by_both)
    if _is_parallel(offset := start - a, b - a):
        return while_zero(by_both(say.ALONG), lambda: offset.cross(b - a), by_both)
    return by_both()


def guide_of(namer: Namer, way: Vector, start: Point | None = None) -> tuple[Point, Point]:
    """Two labelled points whose line has this direction, and not only at the present values."""
    along, found, here = position(way), [], namer.now.diagram
    pairs = ((name, pair) for name, group in namer.notation.points.items() for pair in _pairs(namer, group))
    for diagram, ((b, head), (a, tail)) in pairs:
        chord = head - tail
        if chord and abs((chord * along.conjugate()).imag) < 1e-9 * abs(chord) * abs(along):
            is_elsewhere = not start or position(start) not in (position(a), position(b))
            is_made_from = key_of(way) in (key_of(b - a), key_of(a - b))
            # One separate diagram has no need of another, unless the direction was taken from there.
            if is_made_from or not here or diagram in ("", here):
                is_abroad = bool(diagram) and not here  # the main view's own points serve it better
                found.append(((not is_made_from, is_abroad, is_elsewhere, -abs(chord)), a, b))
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
