"""What a panel draws, before it has a size, and which panels are drawn to one scale."""

import math
from collections.abc import Collection, Iterable, Sequence
from copy import copy
from functools import cached_property

from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.window import MILLIMETRES, Window
from geomkit.drawing.composition import View
from geomkit.drawing.look import USUAL_WIDTH, Look
from geomkit.drawing.page import Xy
from geomkit.drawing.views.framing import extent_of, main_window
from geomkit.errors import UnknownNameError
from geomkit.geometry.shapes import Shape

_ALIKE_LENGTHS, _ALIKE_FORCES = 1.5, 2.5  # the most that the sizes of two comparable diagrams differ by


class Subject:
    """A view's diagram and things. One that `is_alone` on its plate may be taller, to fill the width."""

    def __init__(self, view: View, scene: Scene, look: Look, *, is_alone: bool = False) -> None:
        self.view, self.scene, self.look, self.is_alone = view, scene, look, is_alone
        if view.diagram not in scene.record.diagrams:
            raise UnknownNameError.among("diagram", view.diagram, scene.record.diagrams)
        self.diagram = scene.record.diagrams[view.diagram]
        self.title = self.diagram.title if view.title is None else view.title
        self.has_scale_bar = view.scale_bar and self.diagram.scale_bar
        self.stated_scale = view.scale or self.diagram.scale
        only, hide = (set(map(scene.record.entry_of, self._shapes(part))) for part in (view.only, view.hide))
        things = scene.things_in(view.diagram)
        self.things = [t for t in things if t.entry not in hide and (not only or t.entry in only)]

    def without(self, things: Collection[Thing]) -> "Subject":
        rest = copy(self)
        rest.things = [thing for thing in self.things if thing not in things]
        return rest

    @cached_property
    def extent(self) -> complex:
        """Its width and height, in the diagram's unit."""
        return extent_of(self._unscaled, self.things, self._shapes(self.view.frame))[0]

    @property
    def is_standard_only(self) -> bool:
        """A force is read off with a ruler, so its scale is never one that merely fills the room."""
        return self.has_scale_bar and self.diagram.unit not in (*MILLIMETRES, "")

    def height(self, width: float) -> float:
        """The most that its main view usually takes in a panel of this width."""
        if self.view.max_height:
            return self.view.max_height * self.look.narrowing
        of_plate, of_panel = (0.9, 1.6) if self.is_alone else (0.72, 1.25)
        return min(of_plate * max(self.look.width, USUAL_WIDTH), of_panel * width)

    def window(self, room: Xy, most: float = math.inf) -> Window:
        """As large as the `room` allows, at a scale of `most` or less."""
        frame, stated, standard = self._shapes(self.view.frame), self.stated_scale, self.is_standard_only
        return main_window(self._unscaled, self.things, frame, room, stated, most, is_standard=standard)

    def is_like(self, other: "Subject") -> bool:
        """Whether a reader would compare the two: they state one scale, or are alike in size and in room."""
        if self.diagram.unit != other.diagram.unit or self.stated_scale != other.stated_scale:
            return False
        if self.stated_scale:
            return True
        if (self.view.max_height, self.has_scale_bar) != (other.view.max_height, other.has_scale_bar):
            return False
        small, large = sorted(max(one.extent.real, one.extent.imag) for one in (self, other))
        return round(large / small, 6) <= (_ALIKE_FORCES if self.is_standard_only else _ALIKE_LENGTHS)

    @property
    def _unscaled(self) -> Window:
        return Window.unscaled(self.scene, self.diagram, self.look)

    def _shapes(self, chosen: Sequence[Shape | str]) -> list[Shape]:
        named = self.scene.record.named
        for item in chosen:
            if not isinstance(item, Shape) and item not in named:
                raise UnknownNameError.among("object", str(item), named)
        return [item if isinstance(item, Shape) else named[item].value for item in chosen]


def compared(subjects: Iterable[tuple[Subject, float]]) -> list[list[int]]:
    """Given each with its panel's width, the places of those that share a scale, group by group."""
    groups: list[tuple[Subject, float, list[int]]] = []
    for place, (subject, width) in enumerate(subjects):
        alike = (
            places
            for first, its_width, places in groups
            if (subject.stated_scale or abs(width - its_width) < 0.5) and subject.is_like(first)
        )
        if places := next(alike, None):
            places.append(place)
        else:
            groups.append((subject, width, [place]))
    return [places for _, _, places in groups if len(places) > 1]
