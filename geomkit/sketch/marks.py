"""Drafting marks. They are recorded as operations are, so they follow the geometry on a replay."""

from dataclasses import dataclass
from typing import Literal

from geomkit.exact import Real
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Point, Shape

MarkKind = Literal[
    "dimension",  # the two measured points; `size` is the offset
    "radius",  # the centre and a point of the circle
    "angle",  # a point of the first arm, the vertex, a point of the second; `size` is the radius
    "right angle",  # as for an angle
    "equal",  # the ends of each segment in turn; `size` is the number of strokes
    "leader",
    "text",
    "pin",
    "link",  # the two pins of a bar
    "support",  # the pin, and a point toward the ground
    "ground",  # the two ends, with the ground on the right
    "arrow",  # tail and head
    "load",  # the tail and head of each arrow in turn
    "rotation",  # the centre, and the middle of the arrow if it is at a true radius; `value` gives the sense
    "detail",  # what it must show; `size` is the ratio
    "remark",
]


@dataclass(frozen=True, eq=False)
class Mark(Shape):
    """`value` follows the label, in `unit`. `size` is on the paper; None leaves it to the drawing."""

    noun = "mark"
    kind: MarkKind
    points: tuple[Point, ...]
    value: Real | None
    unit: str
    size: float | None
    axis: Literal["x", "y"] | None


@operation("a {kind} mark")
def mark(
    kind: MarkKind,
    points: tuple[Point, ...],
    value: Real | None = None,
    unit: str = "",
    size: float | None = None,
    axis: Literal["x", "y"] | None = None,
) -> Mark:
    return Mark(kind, points, value, unit, size, axis)
