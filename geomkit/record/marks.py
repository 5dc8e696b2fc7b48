"""Drafting marks. They are recorded as operations are, so they follow the geometry on a replay."""

import sys
from collections.abc import Container
from dataclasses import dataclass
from typing import Literal

from geomkit.errors import InputError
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


_POINTS: dict[str, Container[int]] = {
    **dict.fromkeys(("leader", "text", "pin"), (1,)),
    **dict.fromkeys(("dimension", "radius", "link", "support", "ground", "arrow"), (2,)),
    **dict.fromkeys(("angle", "right angle"), (3,)),
    **dict.fromkeys(("load", "detail"), range(1, sys.maxsize)),
    "rotation": (1, 2),
}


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
    count = len(points)
    if count not in _POINTS.get(kind, (count,)) or (kind in ("equal", "load") and count % 2):
        raise InputError(f"A mark of the kind {kind!r} can't have {count} point{'s' * (count != 1)}.")
    return Mark(kind, points, value, unit, size, axis)
