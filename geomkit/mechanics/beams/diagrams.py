"""What is drawn along a beam: its dimensions, the tinted funicular figure, and the two diagrams."""

from cmath import phase
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from math import degrees
from typing import Literal

from geomkit import Point, Real, Shape, minimum, sign
from geomkit.mechanics.beams.sections import Bay
from geomkit.mechanics.beams.span import Span
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.live import ZERO, greatest, least, or_one
from geomkit.mechanics.present import present_place

_DEPTH = 0.28  # of a diagram, as a share of the beam's length
_AXIS = 0.08  # and how far before the beam its axis stands
_CLEAR = 0.006  # and how far a value stands off the outline
_OVERRUN = 0.015  # and how far an extension line passes the dimensions


def draw_dimensions(board: Board, span: Span, height: Real) -> None:
    with board.s.styled(role="construction"):
        for station in span.stations:
            board.s.segment(span.at(station.x), span.at(station.x, height - span.length * _OVERRUN))
    for start, end in pairwise(span.in_order):
        chain = board.s.mark.dimension(span.at(start, height), span.at(end, height), offset=0)
        board.s.style(chain, when=end <= start, visible=False)


def edge(
    board: Board,
    bays: Sequence[Bay],
    place: Callable[[Bay, Real], Point],
    is_curved: bool,
    *,
    is_drawn: bool = False,
) -> list[Shape]:
    """The outline that runs through `place(bay, share)`, for each bay from share 0 to 1.

    With `is_drawn`, its parabolas are drawn as curves of their own.
    """
    if not is_curved:
        return [place(bay, ZERO + share) for bay in bays for share in (0, 1)]
    curves: list[Shape] = []
    with board.s.styled(colour="blue", visible=is_drawn):
        for bay in bays:
            curves.append(board.s.curve(partial(place, bay), 0, 1, samples=9))
            if is_drawn:
                is_straight = (bay.shears[0] - bay.shears[1]) * (bay.end - bay.start) == 0
                board.s.style(curves[-1], when=is_straight, visible=False)
    return curves


class Diagram:
    """A band under the height `top`, which holds these values and zero. `bottom` is where it ends."""

    def __init__(self, board: Board, span: Span, top: Real, values: Sequence[Real]) -> None:
        self._board, self._span = board, span
        self._high, self._low = greatest([ZERO, *values]), least([ZERO, *values])
        self._scale = or_one(self._high - self._low) / (span.length * _DEPTH)
        self._zero = top - self._high / self._scale
        self._top, self.bottom = top, top - span.length * _DEPTH

    def at(self, x: Real, value: Real) -> Point:
        return self._span.at(x, self._zero + value / self._scale)

    def draw(
        self, outline: Sequence[Shape], symbol: str, unit: str, colour: Literal["blue", "green"], legend: str
    ) -> None:
        s, span = self._board.s, self._span
        with s.styled(fill=colour, colour=colour, weight="medium", legend=legend):
            s.region(self.at(ZERO, ZERO), *outline, self.at(span.length, ZERO))
        before = -span.length * _AXIS
        with s.styled(weight="thin"):
            s.segment(self.at(before, ZERO), self.at(span.length, ZERO))
        ends = span.at(before, self.bottom), span.at(before, self._top)
        s.mark.axis(*ends, symbol, zero=self.at(before, ZERO), scale=self._scale, unit=unit)

    def write(self, x: Real, value: Real, wanted: Real, label: str = "", lean: int = 0) -> None:
        """A key value, on the outer side of the outline. It is left out unless `wanted` is above zero.

        It leans toward the beam's end or its start if `lean` is 1 or -1.
        """
        s, span = self._board.s, self._span
        clear = (span.up * sign(value) + span.along * lean) * (span.length * _CLEAR)
        text = s.mark.text(self.at(x, value) + clear, label, value=value)
        above, below = (degrees(phase(present_place(up + span.along * lean))) for up in (span.up, -span.up))
        s.style(text, side=round(above))
        s.style(text, when=value < 0, side=round(below))
        s.style(text, when=minimum(wanted, abs(value)) <= 0, visible=False)


def draw_verticals(board: Board, span: Span, top: Real, bottom: Real) -> None:
    """But for the one at the start, where an axis stands and needs room for its title."""
    with board.s.styled(role="construction"):
        for station in span.stations[1:]:
            board.s.segment(span.at(station.x, top), span.at(station.x, bottom))
