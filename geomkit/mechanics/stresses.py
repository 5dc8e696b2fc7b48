"""Mohr's circle for plane stress, with its pole."""

from dataclasses import dataclass
from typing import SupportsFloat

from geomkit import (
    InputError,
    Point,
    Real,
    Sketch,
    Vector,
    angle,
    degrees,
    distance,
    equal,
    maximum,
    minimum,
    number,
    sign,
    sqrt,
    where,
)
from geomkit.mechanics.board import Board
from geomkit.text.phrase import Phrase

_CIRCLE = Phrase("Mohr's circle")
_ELEMENTS = Phrase("The element")
_GIVEN = Phrase("Draw the element with its stresses.")
_WHY_GIVEN = Phrase("Tension is positive. A positive τ_xy points along +y on the face that looks along +x.")
_PLOT = Phrase("Plot the stresses on the x face as X, and those on the y face as Y.")
_WHY_PLOT = Phrase(
    "A shear that would turn the element clockwise is plotted upward. "
    "A face and its point on the circle then turn the same way."
)
_ROUND = Phrase("Draw the circle on the diameter XY. It cuts the σ axis at S1 and S2.")
_WHY_ROUND = Phrase(
    "The stresses on every face give a point of this circle. At S1 and S2 there is no shear, "
    "so these are the principal stresses."
)
_POLE = Phrase("Find the pole P, and from it the principal planes.")
_WHY_POLE = Phrase(
    "A line from the pole, parallel to any face, cuts the circle at that face's stresses. So PS1 and PS2 are "
    "parallel to the principal planes. A face turns half as far as its point does about C."
)
_TURNED = Phrase("Draw the element turned through θ, with its faces parallel to PS1 and PS2.")
_WHY_TURNED = Phrase("These faces carry the principal stresses, and no shear.")
_GREATER = Phrase("the greater principal stress")
_LESSER = Phrase("the lesser principal stress")
_SHEAR = Phrase("the greatest shear in this plane")
_TURN = Phrase("from x to the direction of σ1, anticlockwise")
_PLANES = Phrase("a principal plane")
_EIGENVECTOR = Phrase("The stress on the turned face is σ1 along its normal")
_TRACE, _DETERMINANT = "σ1 + σ2 = σ_x + σ_y", "σ1·σ2 = σ_x·σ_y − τ_xy²"

_ACROSS, _UP = Vector(1, 0), Vector(0, 1)
_GIVEN_AT, _TURNED_AT = Point(0, 0), Point(0, -7)  # the elements' centres. Their sides are 2 long


@dataclass(frozen=True, eq=False)
class Stresses:
    """What `mohr` finds: the principal stresses `s1` ≥ `s2`, and `tau_max`, the greatest shear in the plane.

    `angle` is from x to the direction of `s1`, anticlockwise, in radians: above −π/2, and up to π/2.
    """

    s1: Real
    s2: Real
    angle: Real
    tau_max: Real


def mohr(
    s: Sketch, sx: SupportsFloat, sy: SupportsFloat, txy: SupportsFloat, *, unit: str | None = None
) -> Stresses:
    """Mohr's circle for the plane stresses σx, σy and τxy, with tension positive.

    They are in `unit`, or else in that of their parameters, or else in MPa.

    >>> from geomkit import Sketch, degrees, mechanics, sqrt
    >>> found = mechanics.mohr(Sketch(), 80, -20, 40)
    >>> bool(found.s1 == 30 + sqrt(4100)), degrees(found.angle).digits(4)
    (True, '19.33')
    """
    board, stresses = Board(s, "mohr"), tuple(map(number, (sx, sy, txy)))
    units = list(dict.fromkeys(filter(None, [unit, *map(s.unit_of, stresses)])))
    if units[1:]:
        raise InputError(f"The stresses are in {units[0]} and in {units[1]}. Give them in one unit.")
    return _Mohr(board, *stresses, unit=units[0] if units else "MPa" if unit is None else unit).draw()


class _Mohr:
    def __init__(self, board: Board, sx: Real, sy: Real, txy: Real, *, unit: str) -> None:
        self.board, self.s, self.unit = board, board.s, unit
        self.sx, self.sy, self.txy = sx, sy, txy
        with (
            board.diagram("elements", _ELEMENTS(), "", scale_bar=False),
            board.diagram("circle", _CIRCLE(), unit),
        ):
            pass  # so that both exist, in this order

    def draw(self) -> Stresses:
        self._given_element()
        X, Y = self._plot()
        C, S1, S2 = self._circle(X, Y)
        P, turn = self._pole(X, Y, C, S1, S2)
        self._turned_element(P, S1, S2, turn)
        return Stresses(S1.x, S2.x, turn, distance(C, X))

    def _given_element(self) -> None:
        with self.s.step(_GIVEN(), why=_WHY_GIVEN()), self.board.diagram("elements"):
            self._element(_GIVEN_AT, _ACROSS, {"σ_x": self.sx, "σ_y": self.sy})
            for normal, along in ((_ACROSS, _UP), (_UP, _ACROSS), (-_ACROSS, -_UP), (-_UP, -_ACROSS)):
                middle, half = _GIVEN_AT + normal * 1.22, along * (0.75 * sign(self.txy))
                self.s.mark.arrow(middle - half, middle + half)
            self.s.mark.text(_GIVEN_AT + Vector(1.25, 1.25), "τ_xy", value=self.txy, unit=self.unit)

    def _plot(self) -> tuple[Point, Point]:
        with self.s.step(_PLOT(), why=_WHY_PLOT()), self.board.diagram("circle"):
            self._axes()
            self.board.labelled(Point(0, 0), "O")
            X = self.board.labelled(Point(self.sx, -self.txy), "X")
            return X, self.board.labelled(Point(self.sy, self.txy), "Y")

    def _axes(self) -> None:
        """They reach a little past the origin and the circle, whatever the stresses."""
        middle, radius = (self.sx + self.sy) / 2, sqrt(((self.sx - self.sy) / 2) ** 2 + self.txy**2)
        low, high = minimum(0, middle - radius), maximum(0, middle + radius)
        spare = where(high > low, (high - low) / 10, 1)
        self.s.mark.axis(Point(low - spare, 0), Point(high + spare, 0), "σ", zero=Point(0, 0))
        self.s.mark.axis(Point(0, -radius - spare), Point(0, radius + spare), "τ", zero=Point(0, 0))

    def _circle(self, X: Point, Y: Point) -> tuple[Point, Point, Point]:
        s, board = self.s, self.board
        with s.step(_ROUND(), why=_WHY_ROUND()), board.diagram("circle"):
            s.segment(X, Y)
            with board.label("C"):
                C = s.midpoint(None, X, Y)
            s.style(circle := s.circle(C, through=X), role="result", extent="whole")
            with board.label("S1"):
                S1 = s.lay_off(None, C, _ACROSS, circle.radius)
            with board.label("S2"):
                S2 = s.lay_off(None, C, -_ACROSS, circle.radius)
            board.calculate("σ1", S1.x, self.unit, _GREATER(), name="s1")
            board.calculate("σ2", S2.x, self.unit, _LESSER(), name="s2")
            board.calculate("τ_max", distance(C, X), self.unit, _SHEAR(), name="tau_max")
            s.claim(_TRACE, equal(S1.x + S2.x, self.sx + self.sy))
            s.claim(_DETERMINANT, equal(S1.x * S2.x, self.sx * self.sy - self.txy * self.txy))
        return C, S1, S2

    def _pole(self, X: Point, Y: Point, C: Point, S1: Point, S2: Point) -> tuple[Point, Real]:
        s, board = self.s, self.board
        with s.step(_POLE(), why=_WHY_POLE()), board.diagram("circle"):
            x_face, y_face = s.parallel(X, _UP), s.parallel(Y, _ACROSS)
            with board.label("P"):
                P = s.meet(None, x_face, y_face)
            s.style(s.segment(P, S1), s.segment(P, S2), colour="red", dash="dashed", legend=_PLANES())
            s.mark.angle(X, C, S1, "2θ", value=False)
            # If the circle is a point, every direction is principal.
            turn = where(distance(C, X) > 0, angle(X, C, S1, signed=True), 0) / 2
            board.calculate("θ", degrees(turn), "deg", _TURN(), name="angle")
        return P, turn

    def _turned_element(self, P: Point, S1: Point, S2: Point, turn: Real) -> None:
        # Both terms point along σ1. Either vanishes when the pole is on the σ axis, but they never cancel.
        along = (P - S2) + (S1 - P).turned() * where(self.txy >= 0, 1, -1)
        normal = Vector(where(S1.x > S2.x, along.x, 1), along.y).unit()
        with self.s.step(_TURNED(), why=_WHY_TURNED()), self.board.diagram("elements"):
            self._element(_TURNED_AT, normal, {"σ1": S1.x, "σ2": S2.x})
            ahead, beside = _TURNED_AT + normal * 3, _TURNED_AT + _ACROSS * 3
            self.s.style(self.s.segment(_TURNED_AT, ahead), self.s.segment(_TURNED_AT, beside), role="centre")
            self.s.mark.angle(beside, _TURNED_AT, ahead, "θ", value=turn)
            on_face = Vector(Vector(self.sx, self.txy).dot(normal), Vector(self.txy, self.sy).dot(normal))
            self.s.claim(_EIGENVECTOR(), equal(on_face, normal * S1.x))

    def _element(self, centre: Point, first: Vector, stresses: dict[str, Real]) -> None:
        """A square with a pair of arrows for each normal stress, which point outward in tension."""
        second = first.turned()
        corners = (centre + first * a + second * b for a, b in ((1, 1), (-1, 1), (-1, -1), (1, -1)))
        self.s.style(self.s.polygon(*corners), fill="grey")
        for normal, (symbol, stress) in zip((first, second), stresses.items(), strict=True):
            for way in (normal, -normal):
                middle, half = centre + way * 2, way * (0.55 * sign(stress))
                self.s.mark.arrow(middle - half, middle + half)
            self.s.mark.text(centre + normal * 2.65, symbol, value=stress, unit=self.unit)
