"""The marks that constraints leave on a plate."""

from collections.abc import Iterable

from geomkit.geometry import lines
from geomkit.geometry.shapes import Point, Shape, Straight
from geomkit.record.marking import Marking
from geomkit.record.record import Record
from geomkit.record.style import Style


class Drafting(Marking):
    def __init__(self, record: Record, shapes: Iterable[Shape]) -> None:
        super().__init__(record)
        self._joined = {frozenset((id(s.start), id(s.end))) for s in shapes if isinstance(s, Straight)}

    def arm(self, vertex: Point, tip: Point) -> None:
        """A thin line for an angle to start from, unless one is drawn there."""
        if (ends := frozenset((id(vertex), id(tip)))) not in self._joined:
            self._joined.add(ends)
            self._record.make(lines.segment, None, {"a": vertex, "b": tip}, Style(role="construction"))
