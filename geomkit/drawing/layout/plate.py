"""A plate and the sheets of its steps, from a composition."""

import math
from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import TypeAlias

from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.composition import Composition, View
from geomkit.drawing.edits import label_of, reworded
from geomkit.drawing.layout.arranging import Arrangement, Arranger
from geomkit.drawing.layout.blocks import Block, paragraph, stacked
from geomkit.drawing.layout.fitting import TooTallError, best_within, can_fit, enough_to_drop, least_room
from geomkit.drawing.layout.grid import Grid
from geomkit.drawing.layout.panels import Panel
from geomkit.drawing.layout.parts import Parts
from geomkit.drawing.layout.rows import NARROWEST, Cell, lettered
from geomkit.drawing.layout.sheet_bodies import SheetBodies
from geomkit.drawing.layout.sheet_words import SheetWords, Slide
from geomkit.drawing.layout.sheets import Sheet, ShownStep
from geomkit.drawing.layout.subjects import Subject
from geomkit.drawing.look import USUAL_WIDTH, Look
from geomkit.drawing.page import Group, Page, Placement, shifted
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError
from geomkit.geometry.shapes import Point
from geomkit.record.items import Entry
from geomkit.record.moves import Notation
from geomkit.record.record import record_of
from geomkit.text.sentences.drawing import MOVE_TITLE, SHEET_TITLE
from geomkit.text.sentences.views import UNTITLED
from geomkit.text.symbols import emboldened

_MARGIN, _NOTCH = 1.5, 3.0  # mm
# The least worth of an arrangement that keeps the caption whole, and of one for a height nobody asked for.
_WITH_WHOLE_CAPTION, _FOR_A_PAGE = 0.75, 0.55
_CROWD = 150  # labels in a panel that is slow to lay out, and would only lose some if it were smaller

_Panels: TypeAlias = Sequence[View | Chart]


class Layout:
    """Views are laid out and labelled once. The plate and each sheet then choose what to ink.

    A plate that is too tall, or that drops a part, is arranged anew. Its sheets and its lesson never are.
    """

    def __init__(self, composition: Composition, look: Look) -> None:
        self.composition, self.look, self.width = composition, look, look.width - 2 * _MARGIN
        self._views = [panel for panel in composition.panels if isinstance(panel, View)]
        records = {id(record): record for record in (record_of(view.sketch) for view in self._views)}
        first = next(iter(records.values()), None)
        self.scenes = {key: Scene(record, composition.failure, first) for key, record in records.items()}
        self._cells = lettered(self._on_plate(composition.panels))
        self._grid = Grid(composition, look, self.width, cache(self._subject))
        self._sheet_bodies: dict[Scene, SheetBodies] = {}
        self._moved: dict[tuple[int, complex], tuple[Group, Group]] = {}

    def plate(self) -> Page:
        """With no height given it aims at a page's, and keeps its usual size if it can't reach that."""
        if (height := self.look.height) is None:
            is_crowd = any(len(p.legibility.labelled) > _CROWD for p in self._usual_panels.values())
            fitted = None if is_crowd else self.plate_within(self.look.page_height, _FOR_A_PAGE)
            return fitted or self._plate(self._arranger.usual, self._caption(self.composition.caption))
        if not (fitted := self.plate_within(height)):
            raise TooTallError(height, self.least_height(), list(self._remedies(height)))
        return fitted

    def plate_within(self, height: float, least_worth: float = 0.0) -> Page | None:
        """Its caption is cut short before its panels are made much smaller."""
        whole = self._caption(self.composition.caption)
        if found := best_within(self._arranger, room := self._room(height, whole), _WITH_WHOLE_CAPTION):
            return self._plate(found, whole)
        short = self._shortest_caption()
        found = best_within(self._arranger, self._room(height, short), least_worth)
        return self._plate(found, whole if found.block.height <= room else short) if found else None

    def least_height(self) -> float:
        return least_room(self._arranger) - self._room(0, self._shortest_caption())

    def panels(self) -> list[Panel | Chart]:
        """Each one at its usual size. Those that only the steps show are laid out small."""
        made = {panel.view: panel for panel in self._usual_panels.values()}
        width = max(0.4 * self.width, min(self.width, NARROWEST * self.look.lettering))
        for view in self._views:
            if view not in made:
                made[view] = self._grid.panel(view, width, 1 + sum(len(p.details) for p in made.values()))
        return [made[panel] if isinstance(panel, View) else panel for panel in self.composition.panels]

    @cached_property
    def parts(self) -> Parts:
        return Parts(self._cells, self._usual_panels, self.composition.edits)

    def check_parts(self) -> None:
        """Refuses a name to drop or keep that stands for nothing."""
        if self.composition.edits.parts:
            _ = self._arranger

    @cached_property
    def _usual_panels(self) -> dict[Cell, Panel]:
        return self._grid.panels(self._cells)

    @cached_property
    def _arranger(self) -> Arranger:
        composition = self.composition  # a construction that fails may end before the part that is named
        choice = self.parts.chosen(
            composition.edits.parts if composition.failure else composition.optional_parts
        )
        return Arranger(self._grid, self._usual_panels, self.parts, choice)

    def _plate(self, arrangement: Arrangement, caption: Block) -> Page:
        title = self.composition.title
        whole = stacked([arrangement.block, caption], 1.4 * self.look.lettering)
        page = self._page(whole, title, self.composition.caption or title)
        return replace(page, caption_height=whole.height - arrangement.block.height)

    def _remedies(self, height: float) -> Iterator[str]:
        """Options with which it fits, each of which has been tried."""
        if can_fit(self._arranger, self._room(height, Block())):
            yield "--bare"
        if more := enough_to_drop(self._arranger, self._room(height, self._shortest_caption())):
            yield " ".join(f"--drop {self.parts.names[part][0]}" for part in more)
        if self.look.width < USUAL_WIDTH:
            wider = Layout(self.composition, replace(self.look, width=USUAL_WIDTH))
            with suppress(InputError):  # it may lack a detail that is named
                if can_fit(wider._arranger, wider._room(height, wider._shortest_caption())):
                    yield f"--width {USUAL_WIDTH:.0f}mm"

    def _room(self, height: float, caption: Block) -> float:
        """What is left for the panels."""
        return height - 2 * _MARGIN - (caption.height and caption.height + 1.4 * self.look.lettering)

    def _shortest_caption(self) -> Block:
        whole = self.composition.caption
        forms = map(self._caption, (whole, self.composition.short_caption or whole))
        return min(forms, key=lambda block: round(block.height))

    def _caption(self, caption: str) -> Block:
        if self.look.bare:
            return Block()
        scene, lead = next(iter(self.scenes.values()), None), str(self.composition.title)
        if lead and caption:
            lead += " " if lead[-1] in ".?!" else ". "
        words = sentence(caption, scene, self.composition.symbols)
        return paragraph((*emboldened(sentence(lead, scene)), *words), self.look.lettering, self.width)

    @cached_property
    def steps(self) -> list[ShownStep]:
        """Every step that has a sheet, hidden or not."""
        chosen, edits, symbols = self.composition.steps, self.composition.edits, self.composition.symbols_in
        notations = {scene: cache(partial(self._notation, scene)) for scene in self.scenes.values()}
        steps = [(self.scenes[id(record)], step) for record, step in chosen]
        return [
            ShownStep(
                number, len(steps), scene, step, self.look, edits, symbols(scene.record), notations[scene]
            )
            for number, (scene, step) in enumerate(steps, 1)
        ]

    def sheets(self) -> dict[int, Page]:
        """One for each step."""
        self.check_parts()
        sheets = [Sheet(step) for step in self._shown_steps]
        return dict(zip((sheet.step.number for sheet in sheets), self._pages(sheets), strict=True))

    def move_sheets(self) -> dict[tuple[int, int], Page]:
        """One for each move, by its step's number and its own. A step with no moves has one all the same."""
        sheets = self._move_sheets
        return dict(zip(((s.step.number, s.move_number) for s in sheets), self._pages(sheets), strict=True))

    def slides(self, *, of_moves: bool = False) -> Iterator[Slide]:
        """One for each step, or for each move."""
        for sheet in self._move_sheets if of_moves else map(Sheet, self._shown_steps):
            said = SheetWords(replace(sheet, is_slide=True, is_bare=True))
            body = self._bodies(sheet.scene).of(said)
            page = self._page(body, self.composition.title or UNTITLED(), said.description)
            yield said.slide(replace(page, width=body.width + 2 * _MARGIN))

    def pictures(self) -> dict[int, Page]:
        """Each step's sheet without its heading and notes. One that draws nothing new has none."""
        found = {}
        for step in self._shown_steps:
            said = SheetWords(Sheet(step, is_bare=True))
            if (said.sheet.new or not step.scene.record.steps) and (
                body := self._bodies(step.scene).of(said)
            ).parts:
                found[step.number] = self._page(body, self.composition.title or UNTITLED(), said.description)
        return found

    @property
    def _shown_steps(self) -> list[ShownStep]:
        return [step for step in self.steps if step.number not in self.composition.edits.hidden_steps]

    @property
    def _move_sheets(self) -> list[Sheet]:
        return [Sheet(step, n + 1) for step in self._shown_steps for n in range(len(step.moves) or 1)]

    def _pages(self, sheets: Sequence[Sheet]) -> Iterator[Page]:
        width, title = self.width, self.composition.title or UNTITLED()
        words = [SheetWords(sheet) for sheet in sheets]
        headings = [said.heading(width) for said in words]
        tallest = max((heading.height for heading in headings), default=0.0)
        for sheet, said, heading in zip(sheets, words, headings, strict=True):
            body = self._bodies(sheet.scene).of(said)
            if tallest - heading.height < body.height / 14:  # so that the drawing stays in its place
                heading = replace(heading, height=tallest)
            name = (MOVE_TITLE if sheet.move_number else SHEET_TITLE)(
                title=title, number=sheet.step.number, move=sheet.move_number
            )
            whole = stacked([heading, body], 2.5)
            # Sheets of one height share their ink, which is most of the work of writing many.
            height = whole.height if whole.height < 25 * _NOTCH else _NOTCH * math.ceil(whole.height / _NOTCH)
            yield self._page(Block(width, height, whole.parts), name, said.description)

    def _bodies(self, scene: Scene) -> SheetBodies:
        if scene not in self._sheet_bodies:
            views = [self._for_sheets(view) for view in self._views if self._scene(view) is scene]
            on_plate = self._on_plate(views)
            cells = lettered(on_plate)
            rows, panels = self._grid.rows(cells), self._grid.panels(cells)
            self._sheet_bodies[scene] = SheetBodies(
                scene,
                self.look,
                self.composition.edits,
                list(panels.values()),
                [view for view in views if view not in on_plate],
                lambda block_of: self._grid.block(rows, {cell: block_of(p) for cell, p in panels.items()}),
                self.width,
            )
        return self._sheet_bodies[scene]

    def _for_sheets(self, view: View) -> View:
        """A point that is drawn for the sheets alone is in their frame, even if the plate crops it away."""
        things = self._scene(view).things_in(view.diagram) if view.frame and not view.only else ()
        points = [
            t.shape for t in things if isinstance(t.shape, Point) and t.style.visible in ("steps", "stage")
        ]
        return replace(view, frame=[*view.frame, *points]) if points else view

    def _notation(self, scene: Scene) -> Notation:
        """Moves speak only of what some view has, and call it what the author's edits do."""
        return self.notation(scene, {t.entry for t in self._bodies(scene).in_view() if t not in self.hidden})

    def notation(self, scene: Scene, seen: Container[Entry]) -> Notation:
        edits, symbols = self.composition.edits, self.composition.symbols_in(scene.record)
        return Notation(
            scene.record,
            seen.__contains__,
            lambda entry: label_of(entry.name, entry.label, edits),
            lambda name: reworded(symbols.get(name, name), edits),
            partial(reworded, edits=edits),
        )

    def _subject(self, view: View) -> Subject:
        return Subject(view, self._scene(view), self.look, is_alone=len(self._cells) == 1 == len(self._views))

    def _scene(self, view: View) -> Scene:
        return self.scenes[id(record_of(view.sketch))]

    def _on_plate(self, panels: _Panels) -> _Panels:
        """Without the views that only the steps show, unless that would leave nothing."""

        def is_for_steps(view: View) -> bool:
            things = self._scene(view).things_in(view.diagram)
            return bool(things) and not any(thing.on_plate for thing in things)

        return [panel for panel in panels if not (isinstance(panel, View) and is_for_steps(panel))] or panels

    @cached_property
    def hidden(self) -> set[Thing]:
        """The things that the author's edits leave out."""
        edits = self.composition.edits
        sheets = (sheet for sheet in self.steps if sheet.number in edits.hidden_steps)
        steps = {(id(sheet.scene), sheet.step.number) for sheet in sheets}
        return {
            thing
            for scene in self.scenes.values()
            for thing in scene.things
            if thing.entry.name in edits.hidden or (id(scene), thing.entry.step) in steps
        }

    def _plate_groups(self, view: Viewport) -> Iterator[Group]:
        for drawn in view.drawn:
            if drawn.on_plate and drawn.thing not in self.hidden:
                yield from drawn.groups(self.look.lettering, view.colour_of(drawn))

    def _page(self, block: Block, title: str, description: str) -> Page:
        height, groups = block.height + 2 * _MARGIN, []
        model: Placement | None = None
        for part, at in block.moved(complex(_MARGIN, height - _MARGIN)):
            if isinstance(part, Group):
                groups.append(shifted(part, at.real, at.imag))
            else:
                model = model or part.window.placement(at)
                ink = self._plate_groups(part) if isinstance(part, Viewport) else part.groups
                groups += [self._shifted(group, at) for group in ink]
        look = self.look
        return Page(look.width, height, tuple(groups), title, description, model or Placement(), look.finish)

    def _shifted(self, group: Group, by: complex) -> Group:
        """Sheets share the ink that they have in common. The group is kept, so that its id stays its own."""
        if (key := (id(group), by)) not in self._moved:
            self._moved[key] = group, shifted(group, by.real, by.imag)
        return self._moved[key][1]
