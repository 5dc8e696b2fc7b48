"""`reactions`, as a user calls it."""

from collections.abc import Iterable, Mapping, Sequence

from geomkit import Couple, Force, InputError, Point, Sketch
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.halves import Divide, halves_of
from geomkit.mechanics.bodies.hinged import find_hinged_reactions
from geomkit.mechanics.bodies.holding import check_held, check_hinged
from geomkit.mechanics.bodies.live import reach_of
from geomkit.mechanics.bodies.rigid import find_reactions
from geomkit.mechanics.bodies.stating import checked, count_unknowns, draw_problem, points_of
from geomkit.mechanics.bodies.thrust import draw_thrust
from geomkit.mechanics.supports import Load, Pin, Support


def reactions(
    s: Sketch,
    loads: Iterable[Load],
    supports: Iterable[Support],
    *,
    hinge: Point | None = None,
    halves: Mapping[Load, Point] | None = None,
) -> tuple[Force | Couple, ...]:
    """Constructs the reactions of one rigid body, in the order of the supports.

    A clamp's couple follows its force. With a `hinge` and two pins, it is a three-hinged arch. A load then
    acts on the part on its side of the hinge, unless `halves` gives the point of that part's pin.

    >>> from geomkit import Sketch
    >>> from geomkit.mechanics import Pin, Roller, reactions
    >>> s = Sketch(unit="m")
    >>> A, B = s.point("A", 0, 0), s.point("B", 10, 0)
    >>> load = s.force("F", s.point("C", 3, 0), 100, (0, -1))
    >>> [float(reaction.size) for reaction in reactions(s, [load], [Pin(A), Roller(B)])]
    [70.0, 30.0]
    """
    board = Board(s, "reactions")
    given, held = checked(board, loads, supports)
    if not isinstance(hinge, Point | None):
        raise InputError(f"The hinge must be a point, not {hinge!r}.")
    if hinge is not None:
        return _of_arch(board, given, held, hinge, halves)
    if halves is not None:
        raise InputError("halves is for a three-hinged arch: give its hinge too.")
    check_held(board, held)
    _state(board, given, held)
    return find_reactions(board, given, held)


def _of_arch(
    board: Board, loads: Sequence[Load], supports: Sequence[Support], hinge: Point, told: object
) -> tuple[Force, Force]:
    check_hinged(board, supports, hinge)
    pins = [support for support in supports if isinstance(support, Pin)]
    divide = Divide(pins[0].point, hinge, pins[1].point)
    halves = halves_of(board, loads, [pin.point for pin in pins], divide, told)
    _state(board, loads, supports, hinge)
    found = find_hinged_reactions(
        board, halves.first, halves.second, pins, hinge, strayed=halves.strayed, true_rays=True
    )
    if loads:
        draw_thrust(board, loads, found[0], divide, pins[1].point, halves.told)
    return found


def _state(board: Board, loads: Sequence[Load], supports: Sequence[Support], *hinges: Point) -> None:
    body = [
        *(support.point for support in supports),
        *hinges,
        *(p for load in loads for p in points_of(load)),
    ]
    for point in body[: len(supports) + len(hinges)]:
        board.name(point)
    for hinge in hinges:
        board.s.mark.pin(hinge)
    draw_problem(board, loads, supports, body, reach_of(body[0], body))
    count_unknowns(board)
