"""Words at a point, and the two marks that a panel sets outside the view: remarks and details."""

from collections.abc import Iterable, Iterator

from geomkit.drawing.canvas.ink import Ink, Tag, bow
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.marks.stencil import Stencil, inked, stencil_of
from geomkit.drawing.page import Path
from geomkit.record.marking import DETAIL, LEADER, REMARK, TEXT
from geomkit.record.marks import Mark


class Leader(Stencil, draws=LEADER):
    def ink(self) -> Ink:
        (at,) = self.spots
        tag = Tag(self.thing.label, (at,), self.mark.value, self.mark.unit, 3.0, always_leader=True)
        return inked("text", Path((bow(at, 0.3),), None, self.colour), tag=tag)


class Words(Stencil, draws=TEXT):
    def ink(self) -> Ink:
        return inked(
            "text", tag=Tag(self.thing.label, tuple(self.spots), self.mark.value, self.mark.unit, 0.4)
        )


class _OutsideView(Stencil):
    anchored = None

    def ink(self) -> Ink:
        return Ink()


class Remark(_OutsideView, draws=REMARK):
    """A line of the panel's footer."""


class AskedDetail(_OutsideView, draws=DETAIL):
    """A magnified view of its points."""


def remarks(things: Iterable[Thing]) -> Iterator[tuple[Thing, Mark]]:
    for thing in things:
        if isinstance(thing.shape, Mark) and stencil_of(thing) is Remark:
            yield thing, thing.shape


def asked_details(things: Iterable[Thing]) -> Iterator[tuple[Thing, float | None]]:
    """Each with the ratio to true size that its author asked for, if any."""
    for thing in things:
        if isinstance(thing.shape, Mark) and stencil_of(thing) is AskedDetail:
            yield thing, thing.shape.size
