"""Where a view puts the model, and at what scale."""

import math
from dataclasses import dataclass

from geomkit.drawing.canvas.ink import inside
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.look import Look
from geomkit.drawing.page import Box, Placement
from geomkit.exact import Real
from geomkit.geometry.shapes import Point
from geomkit.record.items import Diagram
from geomkit.text.numbers import FIGURES, printed_quantity
from geomkit.text.sentences.views import ENLARGED, PER_MILLIMETRE, REDUCED

MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000}  # the units whose scale is stated as a ratio
_ROUND = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10)


@dataclass(frozen=True)
class Window:
    """The model's point `middle` is at the origin of the view. Nothing is ruled beyond `clip`."""

    scene: Scene
    diagram: Diagram
    look: Look
    middle: complex
    scale: float  # millimetres of paper to a unit
    clip: Box
    is_detail: bool = False
    slack: float = 1.0  # a narrow view draws its dimensions in to this share of their offsets

    def __call__(self, point: Point) -> complex:
        return (self.scene.at(point) - self.middle) * self.scale

    def shows(self, *spots: complex) -> bool:
        return all(inside(spot, self.clip) for spot in spots)

    def holds(self, *points: Point) -> bool:
        return all(inside(self(point), self.clip) for point in points)

    def length(self, length: Real) -> float:
        return self.scene.size(length) * self.scale

    def placement(self, origin: complex) -> Placement:
        """With the view's origin at this point of the page."""
        shift = origin - self.middle * self.scale
        return Placement((shift.real, shift.imag), self.scale, self.diagram.unit)

    @property
    def ratio(self) -> str:
        """The scale in words: 1:5, or 1 mm = 100 N. It stays true however few digits are asked for."""
        if self.diagram.unit not in MILLIMETRES:
            return PER_MILLIMETRE(amount=printed_quantity(1 / self.scale, self.diagram.unit, FIGURES))
        times = self.scale / MILLIMETRES[self.diagram.unit]
        return (ENLARGED if times >= 1 else REDUCED)(
            times=printed_quantity(max(times, 1 / times), "", FIGURES)
        )


def round_scale(largest: float, unit: str) -> float:
    """The greatest scale up to this one that `Window.ratio` can state in round numbers."""
    if largest >= MILLIMETRES.get(unit, math.inf):
        return round_below(largest, _ROUND)
    decade = 10.0 ** math.floor(math.log10(1 / largest))
    return 1 / min(digit * decade for digit in _ROUND if digit * decade * largest >= 1 - 1e-9)


def round_below(limit: float, digits: tuple[float, ...] = (1, 2, 5, 10)) -> float:
    decade = 10.0 ** math.floor(math.log10(limit))
    return max(digit * decade for digit in digits if digit * decade <= limit * (1 + 1e-9))
