"""A beam's own coordinates, and its stations: the points where something acts on it."""

from collections.abc import Sequence
from typing import NamedTuple

from geomkit import InputError, Point, Real, distance, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.live import ZERO, clamped, in_order
from geomkit.mechanics.present import present_place, present_sign, present_value
from geomkit.text.phrase import Phrase

_OFF = Phrase("{point} has left the beam {start}{end}")
_NO_LENGTH = Phrase("the beam {start}{end} has no length")

_MARGIN = 10**9  # a point given as floats may miss the beam by this part of its length


class Station(NamedTuple):
    point: Point
    x: Real
    name: str  # "" for a point with no label that stands on another station


class Span:
    """x runs from `start` to `end`, and y across the beam: upward, or to the left of an upright one."""

    def __init__(self, board: Board, start: Point, end: Point, points: Sequence[Point]) -> None:
        """It records nothing, and refuses `points` that are off the beam."""
        for point in (start, end):
            if not isinstance(point, Point):
                raise InputError(f"A beam's ends must be points, not {point!r}.")
        self._board, self.start, self.end, self.chord = board, start, end, end - start
        self.names = {"start": board.name(start), "end": board.name(end)}
        if not present_sign(self.chord.dot(self.chord)):
            raise InputError("A beam's two ends must be apart.")
        self.length = distance(start, end)
        self.hand = where(self.chord.x < 0, -1, 1)  # -1 if these coordinates are a mirror image
        self.along = self.chord / self.length
        self.up = self.along.turned() * self.hand
        self._places = {_key(start): ZERO, _key(end): self.length}
        self.stations = [
            Station(start, ZERO, self.names["start"]),
            Station(end, self.length, self.names["end"]),
        ]
        for point in points:
            if _key(point) not in self._places:
                self._add(point)
        inner = [station.x for station in self.stations[2:]]
        self.in_order = [ZERO, *(x for (x,) in in_order([x] for x in inner)), self.length]  # for all inputs
        self.stations.sort(key=lambda station: present_value(station.x))

    def x_of(self, point: Point) -> Real:
        """Of a station."""
        return self._places[_key(point)]

    def at(self, x: Real, y: Real | int = 0) -> Point:
        return self.start + self.along * x + self.up * y

    def turning(self, moment: Real) -> Real:
        """An anticlockwise moment as one that turns from x to y, or the other way about."""
        return where(self.chord.x < 0, -moment, moment)

    def height_of(self, point: Point) -> Real:
        return (point - self.start).dot(self.up)

    def require_whole(self) -> None:
        """Records that the stations stay on the beam."""
        s = self._board.s
        s.require(self.chord.dot(self.chord) > 0, _NO_LENGTH(**self.names))
        for point, x, name in self.stations:
            if x is not ZERO and x is not self.length:
                s.require(self._leeway(point) >= 0, _OFF(point=name or "?", **self.names))

    def _add(self, point: Point) -> None:
        board, place = self._board, present_place(point)
        if present_sign(self._leeway(point)) < 0:
            called = board.s.label_of(point) or f"The point ({place.real:g}, {place.imag:g})"
            a, b = self.names.values()
            raise InputError(
                f"{called} is not on the beam {a}{b}. Put each load and support between {a} and {b}, as with "
                f"{a} + ({b} - {a}) * 0.3. A load on a bracket is a force on the beam and a couple."
            )
        x = self._places[_key(point)] = (point - self.start).dot(self.along)
        is_twin = any(present_place(station.point) == place for station in self.stations)
        self.stations.append(Station(point, x, board.s.label_of(point) if is_twin else board.name(point)))

    def _leeway(self, point: Point) -> Real:
        """It is negative for a point that is off the beam."""
        square, along = self.chord.dot(self.chord), (point - self.start).dot(self.chord)
        miss = abs(self.chord.cross(point - self.start)) + abs(along - clamped(along, 0, square))
        return square - miss * _MARGIN


def _key(point: Point) -> tuple[int, int]:
    """Equal formulas are one number, so this tells the points that are the same for all inputs."""
    return id(point.x), id(point.y)
