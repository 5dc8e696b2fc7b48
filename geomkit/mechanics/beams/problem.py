"""`beam`, as a user calls it, and what it returns."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from geomkit import Couple, Force, InputError, Point, Real, Sketch, number, where
from geomkit.mechanics.beams.diagrams import draw_dimensions
from geomkit.mechanics.beams.effects import Effects
from geomkit.mechanics.beams.holds import hold
from geomkit.mechanics.beams.sections import Reading, Section
from geomkit.mechanics.beams.span import Span
from geomkit.mechanics.board import Board
from geomkit.mechanics.bodies.holding import check_held
from geomkit.mechanics.bodies.stating import checked, count_unknowns, draw_problem, points_of
from geomkit.mechanics.present import present_sign, present_value
from geomkit.mechanics.supports import Load, Support

# Heights, as shares of the beam's length. The reactions' arrows need the room above the dimensions.
_DIMENSIONS, _POLYGON = -0.33, -0.39

Side = Literal["before", "after"] | None


@dataclass(frozen=True)
class Beam:
    """What `beam` found. Its numbers follow the sketch's inputs.

    `greatest_moment` is the bending moment of the greatest size, with its sign. `greatest_at` is its distance
    from the beam's start: the least, if there are several.
    """

    reactions: tuple[Force | Couple, ...]
    greatest_moment: Real
    greatest_at: Real
    length: Real
    _reading: Reading = field(repr=False)

    def shear(self, x: float | Real, *, side: Side = None) -> Real:
        """The shear at the distance x from the start: the slope of the bending moment.

        At a jump it is the value just after x, or just before the beam's end, unless `side` says otherwise.
        """
        return self._at(self._reading.shear, x, side)

    def moment(self, x: float | Real, *, side: Side = None) -> Real:
        """The bending moment at the distance x from the start, sagging positive. `side` is as for `shear`."""
        return self._at(self._reading.moment, x, side)

    def _at(self, read: Callable[[Section], Real], x: float | Real, side: Side) -> Real:
        if side not in ("before", "after", None):
            raise InputError(f'side must be "before" or "after", not {side!r}.')
        if isinstance(x, Point):
            raise InputError(
                "A section is given by its distance from the beam's start, as in distance(A, C)."
            )
        place = number(x)
        if present_sign(place) < 0 or present_sign(place - self.length) > 0:
            given, length = present_value(place), present_value(self.length)
            raise InputError(f"x = {given:.15g} is off the beam, which runs from 0 to {length:.15g}.")
        before, after = read(Section(place, is_after=False)), read(Section(place))
        return (
            where(place == self.length, before, after)
            if side is None
            else after
            if side == "after"
            else before
        )


def beam(s: Sketch, A: Point, B: Point, loads: Iterable[Load], supports: Iterable[Support]) -> Beam:
    """Constructs the reactions of the straight beam AB, and its diagrams of shear and bending moment.

    >>> from geomkit import Sketch
    >>> from geomkit.mechanics import Pin, Roller, beam
    >>> s = Sketch(unit="m")
    >>> A, B = s.point("A", 0, 0), s.point("B", 10, 0)
    >>> found = beam(s, A, B, [s.force("F", s.point("C", 3, 0), 100, (0, -1))], [Pin(A), Roller(B)])
    >>> float(found.shear(1)), float(found.moment(5)), float(found.greatest_moment)
    (70.0, 150.0, 210.0)
    """
    board = Board(s, "beam")
    given, held = checked(board, loads, supports)
    span = Span(
        board, A, B, [*(support.point for support in held), *(p for load in given for p in points_of(load))]
    )
    check_held(board, held, "beam")
    _draw_beam(board, span, given, held)
    reactions, acting, polygon, bottom = hold(board, span, given, held, span.length * _POLYGON)
    effects = Effects(board, span, polygon, [*given, *acting], board.force_unit(given))
    effects.measure_intercepts()
    greatest = effects.draw_moment(effects.draw_shear(bottom))
    return Beam(reactions, greatest.moment, greatest.x, span.length, effects.reading)


def _draw_beam(board: Board, span: Span, loads: Sequence[Load], supports: Sequence[Support]) -> None:
    s = board.s
    span.require_whole()
    draw_problem(board, loads, supports, [span.start, span.end], span.length)
    with s.styled(role="result"):
        s.segment(span.start, span.end)
    draw_dimensions(board, span, span.length * _DIMENSIONS)
    count_unknowns(board)
