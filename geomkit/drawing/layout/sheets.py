"""The sheet of one step: what is new on it, what that is built from, and which details it opens."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, pairwise

import shapely

from geomkit.drawing.canvas.ink import paths_in, route
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.instruments import work_strokes
from geomkit.drawing.layout.blocks import Block, paragraph, stacked
from geomkit.drawing.layout.step_notes import StepNotes
from geomkit.drawing.look import BLACK, COLOURS, FADED, WEIGHTS, WHITE, Look, tint
from geomkit.drawing.marks.stencil import standing_at
from geomkit.drawing.page import Group, Lettering, Path
from geomkit.drawing.views.crowds import Detail
from geomkit.drawing.views.viewport import Drawn, Viewport
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point
from geomkit.geometry.traits import Trait
from geomkit.record.items import Entry, Step

ACCENT = "red"


@dataclass(frozen=True, eq=False)
class Sheet:
    """`number` is the one shown, which counts on through a plate's sketches."""

    number: int
    count: int
    scene: Scene
    step: Step
    look: Look
    edits: Edits
    symbols: Mapping[str, str]

    @property
    def caption(self) -> str:
        return self.edits.step_captions.get(self.number, reworded(self.step.caption, self.edits))

    @property
    def is_last(self) -> bool:
        return self.step.number >= len(self.scene.record.steps)

    def shows(self, thing: Thing) -> bool:
        """The last sheet also has what was drawn after the last step."""
        return thing.shown_at(self.step.number) or (self.is_last and thing.entry.since > self.step.number)

    def is_new(self, thing: Thing) -> bool:
        return thing.entry.step == self.step.number or thing.entry is self.scene.gap

    def heading(self, width: float, scale: float = 1) -> Block:
        text = self._notes.heading(self.number, self.count, self.caption)
        return paragraph(text, scale * self.look.lettering, width)

    def notes(self, width: float) -> Block:
        size, accent, lines = self.look.lettering, self.look.ink(ACCENT), self._notes.lines(self.is_last)
        return stacked(
            (paragraph(text, size, width, accent if wrong else BLACK) for text, wrong in lines), 0.4
        )

    def opens(self, detail: Detail, things: list[Thing]) -> bool:
        """Whether something new happens in the detail, beside something else."""
        if detail.asked and detail.asked.entry.step == self.step.number:
            return True
        news = (
            thing
            for thing in self.scene.new_in(self.step.number)
            if (self.shows(thing) and _is_held(thing, detail)) or _starts_in(thing, detail)
        )
        if not any(thing in things for thing in news):
            return False
        if detail.held is None:
            detail.held = [thing for thing in things if _is_held(thing, detail)]
        points = chain.from_iterable(map(standing_at, filter(self.shows, detail.held)))
        return any(one != other for one, other in pairwise(map(self.scene.at, points)))

    def groups(self, view: Viewport, hidden: Container[Thing], opened: list[Detail]) -> Iterator[Group]:
        """Older ink first, so that the step's own lies on top; points stay above all lines."""
        present = ((drawn, drawn.thing) for drawn in view.drawn if drawn.thing)
        shown = {drawn: thing for drawn, thing in present if self.shows(thing) and thing not in hidden}
        accent = self.look.ink(ACCENT)
        work = {d: work_strokes(t, view.window, accent) for d, t in shown.items() if self.is_new(t)}
        strokes = [route(line) for path in paths_in(chain(*work.values())) for line in path.contours]
        crossed = view.labels_on(shapely.MultiLineString(strokes))
        old_lines, new_lines, rings, old_points, new_points = (list[Group]() for _ in range(5))
        for drawn, thing in shown.items():
            old, new = (old_points, new_points) if isinstance(thing.shape, Point) else (old_lines, new_lines)
            (new if drawn in work else old).extend(self._toned(drawn, thing, drawn in crossed))
            new_lines += work.get(drawn, ())
        for drawn in view.drawn:
            if drawn.detail and drawn.detail in opened:
                rings += drawn.groups(self.look.lettering, BLACK, drawn in crossed)
        return chain(old_lines, new_lines, rings, old_points, new_points)

    @property
    def _notes(self) -> StepNotes:
        return StepNotes(self.scene, self.step, self.edits, self.symbols)

    @cached_property
    def _sources(self) -> set[Entry]:
        made = self.scene.new_in(self.step.number)
        return {source for thing in made for source in self.scene.visible_sources(thing.entry)}

    def _toned(self, drawn: Drawn, thing: Thing, is_backed: bool) -> list[Group]:
        """In the accent if it is new, black if it is given or built on here, and otherwise faded."""
        is_new, is_given = self.is_new(thing), thing.entry.step == 0 and thing.entry.since >= self.step.number
        colour = BLACK if is_given or thing.entry in self._sources else FADED
        colour = self.look.ink(ACCENT) if is_new else colour
        if (key := (colour, is_new, is_backed)) not in drawn.toned:
            lettered = COLOURS["grey"] if colour == FADED else colour
            groups = drawn.groups(self.look.lettering, lettered, is_backed)
            least = WEIGHTS["thick" if self.look.mono else "medium"] if is_new else 0
            drawn.toned[key] = [_recoloured(group, colour, least) for group in groups]
        return drawn.toned[key]


def _recoloured(group: Group, colour: str, least_width: float) -> Group:
    """White stays white. Only the lines of the geometry are widened."""

    def recoloured(item: Path | Lettering) -> Path | Lettering:
        if isinstance(item, Lettering):
            return item
        pen, fill = item.pen, item.fill
        if pen and pen.colour != WHITE:
            is_line = group.layer in ("construction", "outline", "hidden")
            pen = replace(pen, colour=colour, width=max(pen.width, least_width if is_line else 0))
        if fill and fill != WHITE:
            fill = tint(colour, 0.1) if group.layer == "hatch" else colour
        return Path(item.contours, pen, fill)

    return replace(group, items=tuple(map(recoloured, group.items)))


def _starts_in(thing: Thing, detail: Detail) -> bool:
    """Whether it is a side of a force polygon, or a parallel, that is drawn from a point in the detail."""
    is_carried = isinstance(thing.shape, Side) or thing.entry.operation.has(Trait.CARRIES_DIRECTION)
    return is_carried and detail.holds(thing.points[0])


def _is_held(thing: Thing, detail: Detail) -> bool:
    points = standing_at(thing)
    return thing.style.view != "main" and bool(points) and detail.holds(*points)
