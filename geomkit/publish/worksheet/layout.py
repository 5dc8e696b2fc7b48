"""The paper, each diagram's scale, and which diagrams share a row or the first page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.edits import Edits
from geomkit.drawing.look import Look
from geomkit.drawing.page import Xy
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError
from geomkit.formats.handouts import Stationery
from geomkit.publish.worksheet import drawings
from geomkit.record.items import Diagram

PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0)}
_LEAST_SPAN = 50.0  # mm. No diagram is made smaller than this for the sake of sharing the first page


@dataclass
class Layout:
    """`scales` has each diagram's units to a millimetre. The `near` ones share the first page."""

    title: str
    look: Look
    edits: Edits
    paper: str = "A4"
    size: Xy = PAPERS["A4"]
    scales: dict[str, float] = field(default_factory=dict)
    near: Sequence[str] = ()

    @property
    def stationery(self) -> Stationery:
        return Stationery(self.title, self.paper, self.size, self.look.lettering)

    def choose(self, scene: Scene, paper: str | None, scale: float | None) -> None:
        """Unless a paper is asked for it is A4, or A3 for a `scale` that A4 can't hold."""
        first, *others = drawings.diagrams_of(scene)
        papers = [paper] if paper else list(PAPERS) if scale else ["A4"]
        main = next(filter(None, (self._choose_sheet(scene, first, name, scale) for name in papers)), None)
        if not main:
            raise InputError(f"The drawing doesn't fit on {papers[-1]} at this scale. Choose a smaller one.")
        slid_to = [diagram for diagram in others if drawings.takes_directions(scene, diagram.name)]
        found = [self._largest(scene, diagram, self._room_under(main, len(slid_to))) for diagram in slid_to]
        if all(view and drawings.span_of(view) >= _LEAST_SPAN for _, view in found):
            self.near = [diagram.name for diagram in slid_to]
            self.scales |= dict(zip(self.near, (scale for scale, _ in found), strict=True))
        for diagram in others[len(self.near) :]:
            self.scales[diagram.name], view = self._largest(
                scene, diagram, self.stationery.room(is_first=False)
            )
            if not view:
                raise InputError(
                    f"The diagram {diagram.title or diagram.name!r} doesn't fit on {self.paper}."
                )

    def views(self, scene: Scene) -> list[Viewport] | None:
        """None if they don't fit the paper at these scales."""
        found: list[Viewport] = []
        for name, scale in self.scales.items():
            is_near = name in self.near
            room = (
                self._room_under(found[0], len(self.near))
                if is_near
                else self.stationery.room(is_first=not found)
            )
            if not (view := drawings.fitted(scene, name, scale, self.look, self.edits, room)):
                return None
            found.append(view)
        return found

    def _choose_sheet(
        self, scene: Scene, diagram: Diagram, paper: str, scale: float | None
    ) -> Viewport | None:
        """Upright, unless the drawing is then reduced more than on the turned sheet."""
        self.paper, options = paper, []
        for self.size in (PAPERS[paper], PAPERS[paper][::-1]):
            found, view = self._largest(scene, diagram, self.stationery.room(is_first=True), scale)
            options += [(found, self.size, view)] if view else []
            if view and found <= 1 and diagram.unit == "mm":
                break
        if not options:
            return None
        self.scales[diagram.name], self.size, view = min(options, key=lambda option: option[:2])
        return view

    def _largest(
        self, scene: Scene, diagram: Diagram, room: Xy, only: float | None = None
    ) -> tuple[float, Viewport | None]:
        for scale in [only] if only else drawings.round_scales(scene, diagram, self.look, room):
            if view := drawings.fitted(scene, diagram.name, scale, self.look, self.edits, room):
                return scale, view
        return 0.0, None

    def _room_under(self, main: Viewport, count: int) -> Xy:
        """For each of `count` diagrams, two to a row."""
        width, height = self.stationery.room(is_first=True)
        row = (height - drawings.height_of(main)) / math.ceil(count / 2)
        return width / min(count, 2), row - self.stationery.heights["caption"]
