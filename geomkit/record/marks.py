"""A drafting mark as the record keeps it, and the traits of each kind of mark."""

from collections.abc import Container
from dataclasses import dataclass
from typing import Literal

from geomkit.exact import Real
from geomkit.geometry.shapes import Point, Shape
from geomkit.text.phrase import Phrase

MARK_KINDS: dict[str, "MarkKind"] = {}


@dataclass(frozen=True, eq=False)
class Mark(Shape):
    """A dimension or another drafting mark, as the methods of `Sketch.mark` return it.

    `kind` is the method's name, with a space for an underscore, and `points` place the mark. `value` is the
    number written after the label, in `unit`; a length with no unit is in the diagram's. `size` holds the
    method's one plain number (`offset`, `radius`, `strokes` or `ratio`), or None to let the drawing choose.
    A diameter's is 0 if it was given its direction. `axis` is a dimension's.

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
    is the command that makes its counterpart from those points, if GeoGebra has one. `needs` names the other
    fields of `Mark` that it can't be drawn without, so that a saved file which lacks one is refused.
    """

    name: str
    title: Phrase  # what a page calls it
    point_counts: Container[int]
    states: Literal["length", "angle", "note", "sense", "scale"] | None = None
    geogebra: str = ""
    needs: tuple[str, ...] = ()
    is_part: bool = False  # it pictures a part of a machine, and is no note on the drawing

    def __post_init__(self) -> None:
        assert self.name not in MARK_KINDS, self.name
        MARK_KINDS[self.name] = self

    @property
    def is_measure(self) -> bool:
        """Whether its value can be read off the drawing, with a ruler or a protractor."""
        return self.states in ("length", "angle")

    @property
    def is_quantity(self) -> bool:
        """Whether its value is one to show to a reader. A sense or a scale only says how it is drawn."""
        return self.states not in ("sense", "scale")


def traits_of(mark: Mark) -> MarkKind:
    return MARK_KINDS[mark.kind]


def unit_of(mark: Mark, diagram_unit: str) -> str:
    """The unit of the mark's value. A length that states none is in the diagram's."""
    return mark.unit or (diagram_unit if traits_of(mark).states == "length" else "")
