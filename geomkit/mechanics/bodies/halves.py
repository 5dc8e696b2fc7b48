"""Which part of a three-hinged arch each load acts on, now and after it has moved."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from geomkit import Couple, Force, InputError, Point, Real, Vector, sign, where
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.hinged import Strayed
from geomkit.mechanics.bodies.live import NOTHING, RIGHT, ZERO, clamped, total
from geomkit.mechanics.bodies.loading import as_actions, weight_of
from geomkit.mechanics.present import present_place, present_sign
from geomkit.mechanics.supports import Load, Spread


class Halves(NamedTuple):
    first: list[Load]
    second: list[Load]
    strayed: Strayed | None  # None if no input can move a load past the hinge
    told: Mapping[Load, int]  # the part, 0 or 1, of each load that the user has placed


class Divide:
    """The line through the hinge that parts the two bodies.

    It is the vertical while that has a pin on either side. Otherwise it halves the angle between the pins.
    """

    def __init__(self, first: Point, hinge: Point, second: Point) -> None:
        self.hinge, (a, b) = hinge, (first - hinge, second - hinge)
        self.is_upright = a.x * b.x < 0
        upright, halving = RIGHT * sign(b.x), b.unit() - a.unit()
        self.across = Vector(*(where(self.is_upright, p, q) for p, q in zip(upright, halving, strict=True)))

    def beyond(self, point: Point) -> Real:
        """Positive on the side of the second pin."""
        return (point - self.hinge).dot(self.across)


def halves_of(
    board: Board, loads: Sequence[Load], pins: Sequence[Point], divide: Divide, told: object
) -> Halves:
    """`told` gives the pin of a load's part, where the user has said so. It records nothing."""
    placed = _placed(loads, pins, told)
    parts: tuple[list[Load], list[Load]] = ([], [])
    # Each with 1 if it has come to the first part, -1 if it has left it, and otherwise 0.
    strays: list[tuple[Load, Real]] = []
    for load in loads:
        if load in placed:
            parts[placed[load]].append(load)
        elif isinstance(load, Spread):
            pieces = _cut(board, load, divide)
            for piece in pieces:
                side = int(present_sign(divide.beyond(weight_of(piece).point)) > 0)
                parts[side].append(piece)
                strays += [
                    (part, _come(divide, weight_of(part).point, side)) for part in split(piece, divide)
                ]
        else:
            _check_clear(board, load, divide)
            side = int(present_sign(divide.beyond(load.point)) > 0)
            parts[side].append(load)
            strays.append((load, _come(divide, load.point, side)))
    moved = list(zip(as_actions([load for load, _ in strays]), (come for _, come in strays), strict=True))
    force = sum((load.vector * come for load, come in moved if isinstance(load, Force)), NOTHING)
    strayed = Strayed(force, total(load.moment_about(divide.hinge) * come for load, come in moved))
    return Halves(*parts, None if all(come is ZERO for _, come in moved) else strayed, placed)


def _come(divide: Divide, point: Point, side: int) -> Real:
    return where(divide.beyond(point) > 0, side - 1, side)


def split(spread: Spread, divide: Divide) -> list[Spread]:
    """Its two pieces, either of which may have no length."""
    near, far = divide.beyond(spread.start), divide.beyond(spread.end)
    cut = spread.start + (spread.end - spread.start) * where(
        near != far, clamped(near / _gap(near, far), 0, 1), 0
    )
    return [Spread(spread.start, cut, spread.intensity), Spread(cut, spread.end, spread.intensity)]


def _gap(near: Real, far: Real) -> Real:
    return where(near != far, near - far, 1)


def _cut(board: Board, spread: Spread, divide: Divide) -> list[Spread]:
    """In two, if it now crosses the divide."""
    sides = [present_sign(divide.beyond(end)) for end in (spread.start, spread.end)]
    if not any(sides):
        _check_clear(board, weight_of(spread), divide)
    return split(spread, divide) if sides[0] * sides[1] < 0 else [spread]


def _check_clear(board: Board, load: Force | Couple, divide: Divide) -> None:
    """A force through the hinge gives the same reactions on either part. Any other load must choose."""
    arm = 1 if isinstance(load, Couple) else (load.point - divide.hinge).cross(load.direction)
    if not present_sign(divide.beyond(load.point)) and (isinstance(arm, int) or present_sign(arm)):
        raise InputError(
            f"The load {board.s.label_of(load) or 'between the two parts'} could act on either side of "
            f"the hinge {board.name(divide.hinge)}. Name the pin of its part, as in halves={{load: A}}."
        )


def _placed(loads: Sequence[Load], pins: Sequence[Point], told: object) -> dict[Load, int]:
    if not isinstance(told, Mapping | None):
        raise InputError(f"halves gives a pin's point for a load, as in halves={{load: A}}, not {told!r}.")
    places, placed = [present_place(pin) for pin in pins], {}
    for load, pin in (told or {}).items():
        point = getattr(pin, "point", pin)
        if not any(load is given for given in loads):
            raise InputError("halves names something that isn't among the loads.")
        if not isinstance(point, Point) or present_place(point) not in places:
            raise InputError(f"halves must give the point of one of the two pins, not {pin!r}.")
        placed[load] = places.index(present_place(point))
    return placed
