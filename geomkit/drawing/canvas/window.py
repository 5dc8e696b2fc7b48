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
STANDARD = (1, 2, 2.5, 4, 5)  # times a power of ten. Their reciprocals are standard too
_NEARLY_FULL = 0.9  # a standard scale is preferred if it keeps this share of the largest
_FINE_STEPS = 80  # to a decade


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

    @classmethod
    def unscaled(cls, scene: Scene, diagram: Diagram, look: Look) -> "Window":
        """One that leaves the model's coordinates as they are."""
        return cls(scene, diagram, look, 0j, 1.0, (0, 0, 0, 0))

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


def is_standard(scale: float) -> bool:
    return math.isclose(scale, standard_scale(scale), rel_tol=1e-8)


def standard_scale(largest: float) -> float:
    """The greatest standard scale up to this one."""
    return round_below(largest, (*STANDARD, 10))


def filling_scale(largest: float) -> float:
    """A standard scale if one is nearly as large, or else one of a fine series that rounding can't shift."""
    fine = float(10 ** (math.floor(_FINE_STEPS * math.log10(largest) + 1e-6) / _FINE_STEPS))
    return standard if (standard := standard_scale(largest)) >= _NEARLY_FULL * fine else fine


def round_below(limit: float, digits: tuple[float, ...] = (1, 2, 5, 10)) -> float:
    decade = 10.0 ** math.floor(math.log10(limit))
    return max(digit * decade for digit in digits if digit * decade <= limit * (1 + 1e-9))
