"""How well views can be read, to tell whether smaller ones will still do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.crowds import crowds
from geomkit.drawing.views.viewport import Viewport

_RUN_TOGETHER = 1.2  # mm between two dots
_MORE_CLUTTER, _MORE_A_LABEL = 2, 0.3  # what smaller views may add: in all, and for each of their labels
_DENSEST, _DENSER = 0.24, 1.5  # the density that they may reach: in any case, and over the usual one


@dataclass(frozen=True)
class Legibility:
    """What is `labelled` on the plate, and how many labels are `missing`, `led` or `covering` lines.

    `merged` counts the points whose dots run into another's, with no detail to part them. `density` is the
    area of the first view's labels over that of its drawing.
    """

    labelled: frozenset[Thing]
    missing: int
    led: int
    covering: int
    merged: int
    density: float

    @classmethod
    def of(cls, views: Sequence[Viewport]) -> Legibility:
        drawn = [one for view in views for one in view.drawn if one.on_plate and one.text]
        places = [one.placed for one in drawn if one.placed]
        return cls(
            frozenset(one.thing for one in drawn if one.thing and one.placed),
            len(drawn) - len(places),
            sum(bool(placed.leader) for placed in places),
            sum(placed.on_lines for placed in places),
            sum(map(_merged, views)),
            _density(views[0]),
        )

    def among(self, things: set[Thing]) -> Legibility:
        return replace(self, labelled=self.labelled & things)

    @property
    def clutter(self) -> float:
        return self.led / 4 + self.covering + self.merged

    @property
    def greatest_density(self) -> float:
        """That a smaller view may have."""
        return max(_DENSEST, _DENSER * self.density)

    def keeps_labels_of(self, usual: Legibility) -> bool:
        return self.missing <= usual.missing and self.labelled >= usual.labelled

    def will_do_for(self, usual: Legibility) -> bool:
        allowed = usual.clutter + _MORE_CLUTTER + _MORE_A_LABEL * len(usual.labelled)
        is_roomy = self.density <= usual.greatest_density
        return self.keeps_labels_of(usual) and self.clutter <= allowed + 1e-9 and is_roomy


def _density(view: Viewport) -> float:
    """A flat drawing has room above and below it."""
    size, (left, bottom, right, top) = view.window.look.lettering, view.window.clip
    area = sum(measure(one.text, size).width * 1.3 * size for one in view.drawn if one.on_plate and one.text)
    short, long = sorted((right - left, top - bottom))
    return round(area / (long * max(short, long / 2)), 3)


def _merged(view: Viewport) -> int:
    groups = crowds(list(view.of_things), view.window, _RUN_TOGETHER)
    return sum(len(group) - 1 for group in groups if not any(d.holds(*group) for d in view.details))
