"""Whether supports hold a body, with just as many unknowns as statics can find."""

from collections.abc import Sequence
from itertools import combinations

from geomkit import ConstructionError, InputError, Point, Real, Vector
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.live import RIGHT, UP
from geomkit.mechanics.present import present_place, present_sign
from geomkit.mechanics.supports import Clamp, Pin, Roller, Support
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

_NOT_HELD = Phrase("the reactions at {points} are parallel or pass through one point, so the body can move")
_FLAT = Phrase("the hinges {points} lie on one line, so the middle one can move across it")

_UNKNOWNS = {Roller: 1, Pin: 2, Clamp: 3}
_ENOUGH = "A body needs a pin and a roller, three rollers, or one clamp."


def check_held(board: Board, supports: Sequence[Support], body: str = "body") -> None:
    """Refuses supports that are too few, too many or badly placed. It records nothing."""
    for support in supports:
        if isinstance(support, Roller) and not present_sign(support.normal.dot(support.normal)):
            raise InputError(f"The normal of {_called(board, [support])} has no length.")
    count = sum(_UNKNOWNS[type(support)] for support in supports)
    if count > 3:
        two_pins = [type(support) for support in supports] == [Pin, Pin]
        way = "Make one of the pins a roller, or join two parts by a hinge." if two_pins else _ENOUGH
        raise ConstructionError(
            f"The {body} is statically indeterminate: there are {count} unknowns in "
            f"{_called(board, supports)}, and equilibrium gives 3 equations, so {count - 3} too many. {way}"
        )
    if not supports:
        raise ConstructionError(f"The {body} has no supports, so it can move freely. {_ENOUGH}")
    if count < 3:
        raise ConstructionError(
            f"The {body} can {_motion(board, supports)}, being held only by {_called(board, supports)}. "
            f"That is too few supports. {_ENOUGH}"
        )
    if supports[1:] and not present_sign(_hold(supports)):
        raise ConstructionError(
            f"The {body} can {_motion(board, supports)}: the reactions of {_called(board, supports)} are "
            f"{'parallel' if _crossing(supports) is None else 'concurrent'}. "
            "Turn a roller's normal, or move it."
        )


def require_held(board: Board, supports: Sequence[Support]) -> None:
    if supports[1:]:
        names = listed(board.name(support.point) for support in supports)
        board.s.require(_hold(supports) != 0, _NOT_HELD(points=names))


def check_hinged(board: Board, supports: Sequence[Support], hinge: Point) -> None:
    """As `check_held`, for two bodies that share a hinge."""
    if [type(support) for support in supports] != [Pin, Pin]:
        count = sum(_UNKNOWNS[type(support)] for support in supports)
        fault = "can fold at the hinge" if count < 4 else "is statically indeterminate"
        raise ConstructionError(
            f"With a hinge at {board.name(hinge)} and {_called(board, supports) or 'no supports'}, the "
            f"structure {fault if count != 4 else 'is not a three-hinged arch'}. Give it two pins."
        )
    first, second = (support.point for support in supports)
    if not present_sign((first - hinge).cross(second - hinge)):
        raise ConstructionError(
            f"The hinges {listed(map(board.name, (first, hinge, second)))} lie on one line, so "
            f"{board.name(hinge)} can move across it. Move {board.name(hinge)} off that line."
        )


def require_hinged(board: Board, first: Point, hinge: Point, second: Point) -> None:
    names = listed(map(board.name, (first, hinge, second)))
    board.s.require((first - hinge).cross(second - hinge) != 0, _FLAT(points=names))


def _lines(supports: Sequence[Support]) -> list[tuple[Point, Vector]]:
    """A pin holds as two rollers do."""
    return [
        (s.point, way) for s in supports for way in ([s.normal] if isinstance(s, Roller) else [RIGHT, UP])
    ]


def _hold(supports: Sequence[Support]) -> Real:
    """The determinant of the three equations of equilibrium."""
    (p, a), (q, b), (r, c) = _lines(supports)
    return (q - p).cross(b) * c.cross(a) + (r - p).cross(c) * a.cross(b)


def _crossing(supports: Sequence[Support]) -> Point | None:
    for (p, a), (q, b) in combinations(_lines(supports), 2):
        if present_sign(a.cross(b)):
            return p + a * ((q - p).cross(b) / a.cross(b))
    return None


def _motion(board: Board, supports: Sequence[Support]) -> str:
    if (centre := _crossing(supports)) is None:
        normal = present_place(_lines(supports)[0][1])
        way = "horizontally" if not normal.real else "vertically" if not normal.imag else "along its rollers"
        return f"slide {way}"
    place = present_place(centre)
    there = (board.name(s.point) for s in supports if present_place(s.point) == place)
    return f"turn about {next(there, f'the point ({place.real:g}, {place.imag:g})')}"


def _called(board: Board, supports: Sequence[Support]) -> str:
    return listed(
        f"the {type(support).__name__.lower()} at {board.name(support.point)}" for support in supports
    )
