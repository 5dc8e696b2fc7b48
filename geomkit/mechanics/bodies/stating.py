"""A problem as the user gives it: checked, and then drawn."""

from collections.abc import Sequence

from geomkit import Couple, Force, InputError, Point, Real
from geomkit.mechanics.board import Board, members_of
from geomkit.mechanics.bodies.loading import draw_spreads, label_loads
from geomkit.mechanics.present import present_place
from geomkit.mechanics.supports import Clamp, Load, Pin, Roller, Spread, Support
from geomkit.text.phrase import Phrase

_COUNT = Phrase("Count the unknown reactions.")
_WHY_COUNT = Phrase(
    "A roller's reaction has a known line, so it is one unknown. A pin or a hinge has two, and a clamp adds "
    "a couple. Each body gives three equations of equilibrium, which here is just enough."
)


def checked(board: Board, loads: object, supports: object) -> tuple[list[Load], list[Support]]:
    given: list[Load] = members_of("loads", loads, Force, Couple, Spread)
    held: list[Support] = members_of("supports", supports, Pin, Roller, Clamp)
    for load in given:
        if not isinstance(load, Spread):
            try:
                board.s.style(load)
            except InputError:
                raise InputError("A load must be made by this sketch, with s.force or s.couple.") from None
    board.force_unit(given)
    return given, held


def points_of(load: Load) -> tuple[Point, ...]:
    return (load.start, load.end) if isinstance(load, Spread) else (load.point,)


def draw_problem(
    board: Board, loads: Sequence[Load], supports: Sequence[Support], body: Sequence[Point], size: Real
) -> None:
    """The supports and the loads of a body that has these points, and about this size.

    Call it outside the steps, so that they are given, and a worksheet prints them.
    """
    s, middle = board.s, sum(map(present_place, body)) / len(body)
    for support in supports:
        board.name(support.point)
        board.draw_support(support, middle)
    board.mark_letters()
    label_loads(board, loads)
    unit = board.force_unit(loads)
    s.style(*(load for load in loads if isinstance(load, Force)), push=True)
    draw_spreads(board, [load for load in loads if isinstance(load, Spread)], size, unit)
    for load in loads:
        if isinstance(load, Force):
            s.mark.remark(s.label_of(load), value=load.size, unit=unit)
        elif isinstance(load, Couple):
            s.mark.remark(s.label_of(load), value=load.moment, unit=board.moment_unit(unit))


def count_unknowns(board: Board) -> None:
    """The first step, whose sheet shows the problem as it is given."""
    with board.s.step(_COUNT(), why=_WHY_COUNT()):
        pass
