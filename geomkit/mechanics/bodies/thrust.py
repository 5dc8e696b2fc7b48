"""The line of thrust of an arch: the line of action of all the forces on one side of each section."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from geomkit import Couple, Force, Point, Real, Shape, Vector, maximum, minimum, sign, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.halves import Divide, split
from geomkit.mechanics.bodies.live import (
    DOWN,
    RIGHT,
    ZERO,
    chosen,
    clamped,
    flag,
    greatest,
    in_order,
    least,
    or_one,
    reach_of,
    total,
)
from geomkit.mechanics.bodies.loading import weight_of
from geomkit.mechanics.bodies.stating import points_of
from geomkit.mechanics.supports import Load, Spread
from geomkit.text.phrase import Phrase

_DRAW = Phrase("Draw the line of thrust from {first} to {second}.")
_WHY = Phrase(
    "Each string is the line of the force that the arch carries there, so it starts along the first reaction "
    "and turns on each load's line. A hinge carries no moment, so it passes through all three."
)
_THRUST = Phrase("line of thrust")
_NO_LINE = Phrase("At these values the line of thrust is too far away to draw, or there is none.")

_FAR = 3  # times the size of the arch


class _Piece(NamedTuple):
    """A load, or a strip of spread load that reaches `half` to either side of its point."""

    point: Point
    way: Vector
    size: Real
    couple: Real = ZERO
    half: Real = ZERO


def draw_thrust(
    board: Board, loads: Sequence[Load], reaction: Force, divide: Divide, end: Point, told: Mapping[Load, int]
) -> None:
    """From the first pin, whose `reaction` this is, to the pin at `end`."""
    s, start = board.s, reaction.point
    force, moment = reaction.vector, ZERO  # of all that has been passed, about the start
    path, turns = [start], [force.dot(force)]
    for piece in _pieces(loads, divide, told):
        before, aside = (force, moment), RIGHT * piece.half
        force = force + piece.way * piece.size
        moment = moment + (piece.point - start).cross(piece.way) * piece.size + piece.couple
        acts = abs(piece.size) + abs(piece.couple) > 0
        turns.append(where(acts, abs(force.cross(piece.way)), 1))
        cuts = (before, piece.point - aside), (before, piece.point), ((force, moment), piece.point + aside)
        path += [chosen(acts, _crossing(start, *line, point, piece.way), path[-1]) for line, point in cuts]
    arcs = list(zip(path[1::3], path[2::3], path[3::3], strict=True))
    reach = _FAR * reach_of(divide.hinge, [start, end])
    room = where(least(turns) > 0, reach - greatest(abs(p.x - start.x) + abs(p.y - start.y) for p in path), 0)
    with s.step(_DRAW(first=board.name(start), second=board.name(end)), why=_WHY()):
        with s.styled(role="outline", colour="red", legend=_THRUST()):
            s.style(
                *_strokes(board, start, arcs, end, any(isinstance(load, Spread) for load in loads)),
                when=room <= 0,
                visible=False,
            )
        s.style(s.mark.remark(_NO_LINE()), when=room > 0, visible=False)


def _strokes(
    board: Board, start: Point, arcs: Sequence[tuple[Point, Point, Point]], end: Point, curved: bool
) -> list[Shape]:
    s, strokes, last = board.s, list[Shape](), start
    for entry, apex, leaving in arcs:
        strokes.append(s.segment(last, entry))
        if curved:
            strokes.append(s.curve(partial(_on_parabola, entry, apex, leaving), 0, 1, samples=9))
        else:
            strokes.append(s.segment(entry, leaving))
        last = leaving
    return [*strokes, s.segment(last, end)]


def _on_parabola(entry: Point, apex: Point, leaving: Point, t: Real) -> Point:
    """The parabola that touches the two strings which meet at the apex."""
    return apex + (entry - apex) * ((1 - t) * (1 - t)) + (leaving - apex) * (t * t)


def _crossing(origin: Point, force: Vector, moment: Real, point: Point, way: Vector) -> Point:
    """Where a force with this moment about the origin cuts a line."""
    turn = way.cross(force)
    return point + way * where(
        turn != 0, (moment - (point - origin).cross(force)) / where(turn != 0, turn, 1), 0
    )


def _pieces(loads: Sequence[Load], divide: Divide, told: Mapping[Load, int]) -> list[_Piece]:
    """In their order along the arch, whatever the inputs."""
    first, second = ([_whole(load, divide) for load in loads if told.get(load) == part] for part in (0, 1))
    rest = [_whole(load, divide) for load in loads if load not in told and not isinstance(load, Spread)]
    if spreads := [load for load in loads if load not in told and isinstance(load, Spread)]:
        rest += _strips(spreads, [point for load in loads for point in points_of(load)], divide)
    keyed = [(minimum(divide.beyond(piece.point), 0), piece) for piece in first]
    keyed += [(divide.beyond(piece.point), piece) for piece in rest]
    keyed += [(maximum(divide.beyond(piece.point), 0), piece) for piece in second]
    rows = in_order((key, *p.point, *p.way, p.size, p.couple, p.half) for key, p in keyed)
    return [_Piece(Point(x, y), Vector(dx, dy), *sizes) for _, x, y, dx, dy, *sizes in rows]


def _whole(load: Load, divide: Divide) -> _Piece:
    if isinstance(load, Couple):
        return _Piece(load.point, divide.across.turned(), ZERO, load.moment)
    if isinstance(load, Force):
        return _Piece(load.point, load.direction, load.size)
    weight, along = weight_of(load), load.end - load.start
    return _Piece(weight.point, DOWN, weight.size, half=along.x * sign(along.dot(divide.across)) / 2)


def _strips(spreads: Sequence[Spread], cuts: Sequence[Point], divide: Divide) -> list[_Piece]:
    """The spread loads in upright strips between the cuts, so that those which overlap add up."""
    places = [x for (x,) in in_order([x] for x in {id(cut.x): cut.x for cut in cuts}.values())]
    onward, strips = where(divide.across.x < 0, -1, 1), []
    for left, right in pairwise(places):
        weight = total(weight_of(spread).size * _share(spread, left, right) for spread in spreads)
        middle = Point((left + right) / 2, divide.hinge.y)
        strips.append(
            _Piece(middle, DOWN, weight * flag(divide.is_upright), half=onward * (right - left) / 2)
        )
    for spread in spreads:  # one that upright cuts can't part is taken in two pieces
        is_left_over = 1 - flag(divide.is_upright) * flag(spread.start.x != spread.end.x)
        parts = (_whole(part, divide) for part in split(spread, divide))
        strips += [part._replace(size=part.size * is_left_over) for part in parts]
    return strips


def _share(spread: Spread, left: Real, right: Real) -> Real:
    """The part of it that lies between two verticals."""
    low, high = minimum(spread.start.x, spread.end.x), maximum(spread.start.x, spread.end.x)
    return (clamped(right, low, high) - clamped(left, low, high)) / or_one(high - low)
