"""A drafting mark as the record keeps it, and the traits of each kind of mark."""

import sys
from collections.abc import Container
from dataclasses import dataclass
from typing import Any, Literal

from geomkit.errors import InputError
from geomkit.exact import Real
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Point, Shape
from geomkit.text.phrase import Phrase

MARK_KINDS: dict[str, "MarkKind"] = {}


@dataclass(frozen=True, eq=False)
class Mark(Shape):
    """A dimension or another drafting mark, as the methods of `Sketch.mark` return it.

    `kind` is the method's name, with a space for an underscore, and `points` place the mark. `value` is the
    number written after the label, in `unit`; a length with no unit is in the diagram's. `size` holds the
    method's one plain number (`offset`, `radius`, `strokes` or `ratio`), or None to let the drawing choose.
    `axis` is a dimension's.

    >>> from geomkit import Sketch
    >>> s = Sketch()
    >>> mark = s.mark.dimension(s.point("A", 0, 0), s.point("B", 30, 40), "d", unit="cm")
    >>> mark.kind, float(mark.value), mark.unit
    ('dimension', 5.0, 'cm')
    """

    noun = "mark"
    kind: str
    points: tuple[Point, ...]
    value: Real | None
    unit: str
    size: float | None
    axis: Literal["x", "y"] | None


@dataclass(frozen=True, eq=False)
class MarkKind:
    """What all marks of one kind have in common. Making one registers it under the name that files store.

    `point_counts` are the numbers of points that it may have, and `states` is what its value is. `geogebra`
    is the command that makes its counterpart from those points, if GeoGebra has one.
    """

    name: str
    point_counts: Container[int]
    states: Literal["length", "angle", "note", "sense"] | None = None
    geogebra: str = ""

    def __post_init__(self) -> None:
        assert self.name not in MARK_KINDS, self.name
        MARK_KINDS[self.name] = self

    @property
    def title(self) -> Phrase:
        """What a page calls a mark of this kind."""
        return Phrase(self.name)

    @property
    def is_measure(self) -> bool:
        """Whether its value can be read off the drawing, with a ruler or a protractor."""
        return self.states in ("length", "angle")

    @property
    def is_quantity(self) -> bool:
        """Whether its value is one to show to a reader. A sense only says which way an arrow turns."""
        return self.states != "sense"


def traits_of(mark: Mark) -> MarkKind:
    return MARK_KINDS[mark.kind]


def unit_of(mark: Mark, diagram_unit: str) -> str:
    """The unit of the mark's value. A length that states none is in the diagram's."""
    return mark.unit or (diagram_unit if traits_of(mark).states == "length" else "")


_ANY = sys.maxsize

DIMENSION = MarkKind("dimension", {2}, "length")
RADIUS = MarkKind("radius", {2}, "length")
ANGLE = MarkKind("angle", {3}, "angle", geogebra="Angle")
RIGHT_ANGLE = MarkKind("right angle", {3})
EQUAL = MarkKind("equal", range(0, _ANY, 2))
LEADER = MarkKind("leader", {1}, "note")
TEXT = MarkKind("text", {1}, "note")
PIN = MarkKind("pin", {1})
LINK = MarkKind("link", {2}, geogebra="Segment")
SUPPORT = MarkKind("support", {2})
GROUND = MarkKind("ground", {2})
ARROW = MarkKind("arrow", {2}, "note", geogebra="Vector")
LOAD = MarkKind("load", range(2, _ANY, 2))
ROTATION = MarkKind("rotation", {1, 2}, "sense")
DETAIL = MarkKind("detail", range(1, _ANY))
REMARK = MarkKind("remark", range(_ANY), "note")

KindName: Any = Literal[tuple(MARK_KINDS)]


@operation("a {kind} mark")
def mark(
    kind: KindName,
    points: tuple[Point, ...],
    value: Real | None = None,
    unit: str = "",
    size: float | None = None,
    axis: Literal["x", "y"] | None = None,
) -> Mark:
    if len(points) not in MARK_KINDS[kind].point_counts:
        counted = "1 point" if len(points) == 1 else f"{len(points)} points"
        raise InputError(f"A mark of the kind {kind!r} can't have {counted}.")
    return Mark(kind, points, value, unit, size, axis)
