"""A plate and the sheets of its steps, from a composition."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, partial
from itertools import count, cycle
from string import ascii_lowercase
from typing import TypeAlias

from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.charts.chart import Chart, draw_chart
from geomkit.drawing.composition import Composition, View
from geomkit.drawing.edits import label_of, reworded
from geomkit.drawing.layout.blocks import Block, paragraph, side_by_side, stacked
from geomkit.drawing.layout.panels import Panel
from geomkit.drawing.layout.sheet_bodies import SheetBodies
from geomkit.drawing.layout.sheet_words import SheetWords, Slide
from geomkit.drawing.layout.sheets import Sheet, ShownStep
from geomkit.drawing.layout.unit_note import unit_note
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group, Page, Placement, shifted
from geomkit.drawing.views.viewport import Viewport
from geomkit.geometry.shapes import Point
from geomkit.record.moves import Notation
from geomkit.record.record import record_of
from geomkit.text.sentences.drawing import MOVE_TITLE, SHEET_TITLE
from geomkit.text.sentences.views import UNTITLED
from geomkit.text.spans import bold
from geomkit.text.symbols import emboldened

_MARGIN, _GUTTER, _NOTCH = 1.5, 5.0, 3.0  # mm
_NARROWEST = 19  # a column, in heights of a capital

_Panels: TypeAlias = Sequence[View | Chart]


class Layout:
    """Views are laid out and labelled once. The plate and each sheet then choose what to ink."""

    def __init__(self, composition: Composition, look: Look) -> None:
        self.composition, self.look, self.width = composition, look, look.width - 2 * _MARGIN
        self._views = [panel for panel in composition.panels if isinstance(panel, View)]
        records = {id(record): record for record in (record_of(view.sketch) for view in self._views)}
        first = next(iter(records.values()), None)
        self.scenes = {key: Scene(record, composition.failure, first) for key, record in records.items()}
        self._panels: dict[tuple[int, float], Panel] = {}
        self._sheet_bodies: dict[Scene, SheetBodies] = {}
        self._moved: dict[tuple[int, complex], tuple[Group, Group]] = {}

    def plate(self) -> Page:
        composition, size = self.composition, self.look.lettering
        title, caption = composition.title, composition.caption
        blocks = [self._grid(self._on_plate(composition.panels), Panel.block)[0]]
        blocks = [stacked([*blocks, unit_note(blocks, self.look, self.width)])]
        if not self.look.bare:
            scene, lead = next(iter(self.scenes.values()), None), str(title)
            if title and caption:
                lead += " " if title[-1] in ".?!" else ". "
            words = sentence(caption, scene, composition.symbols)
            blocks.append(paragraph((*emboldened(sentence(lead, scene)), *words), size, self.width))
        whole = stacked(blocks, 1.4 * size)
        page = self._page(whole, title, caption or title)
        return replace(page, caption_height=whole.height - blocks[0].height)

    def panels(self) -> list[Panel | Chart]:
        """Each one as the plate has it. Those that only the steps show are laid out small."""
        made = self._grid(self._on_plate(self.composition.panels), Panel.block)[1]
        by_view = {id(panel.view): panel for panel in made}
        numbers = count(1 + sum(len(panel.details) for panel in made))
        width = max(0.4 * self.width, min(self.width, _NARROWEST * self.look.lettering))
        return [
            by_view.get(id(panel)) or self._panel(panel, width, numbers) if isinstance(panel, View) else panel
            for panel in self.composition.panels
        ]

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
            self._sheet_bodies[scene] = SheetBodies(
                scene,
                self.look,
                self.composition.edits,
                self._grid(on_plate, lambda _: Block())[1],
                [view for view in views if view not in on_plate],
                lambda block_of: self._grid(on_plate, block_of)[0],
                self.width,
            )
        return self._sheet_bodies[scene]

    def _for_sheets(self, view: View) -> View:
        """A point that is drawn for the sheets alone is in their frame, even if the plate crops it away."""
        things = self._scene(view).things_in(view.diagram) if view.frame and not view.only else ()
        points = [t.shape for t in things if isinstance(t.shape, Point) and t.style.visible == "steps"]
        return replace(view, frame=[*view.frame, *points]) if points else view

    def _notation(self, scene: Scene) -> Notation:
        """Moves speak only of what some view has, and call it what the author's edits do."""
        edits, symbols = self.composition.edits, self.composition.symbols_in(scene.record)
        seen = {thing.entry for thing in self._bodies(scene).in_view() if thing not in self.hidden}
        return Notation(
            scene.record,
            seen.__contains__,
            lambda entry: label_of(entry.name, entry.label, edits),
            lambda name: reworded(symbols.get(name, name), edits),
            partial(reworded, edits=edits),
        )

    def _grid(self, panels: _Panels, block_of: Callable[[Panel], Block]) -> tuple[Block, list[Panel]]:
        letters = cycle([f"({letter})" for letter in ascii_lowercase] if len(panels) > 1 else [""])
        numbers, made, blocks = count(1), [], []
        for row in self._rows(panels):
            cells = []
            for item, width in row:
                if isinstance(item, View):
                    made.append(panel := self._panel(item, width, numbers))
                    title = self._heading(next(letters), panel.title, panel.scene, width)
                    body = block_of(panel)
                else:
                    groups, height = draw_chart(item, width, self.look)
                    title = self._heading(next(letters), item.title, None, width)
                    body = Block(width, height, tuple((group, -1j * height) for group in groups))
                cell = stacked([title, body], 0.5)
                cells.append(replace(cell, width=width) if body.parts else Block(width))
            blocks.append(side_by_side(cells, _GUTTER))
        return stacked(blocks, 4.0), made

    def _rows(self, panels: _Panels) -> list[list[tuple[View | Chart, float]]]:
        """Each panel with its width. One that would be too narrow takes a whole row."""
        span, narrowest = self.width + _GUTTER, _NARROWEST * self.look.lettering + _GUTTER
        is_diagram = [isinstance(panel, View) and bool(panel.diagram) for panel in panels]
        # A main view that only diagrams follow has the first row to itself.
        leads = not self.composition.columns and not is_diagram[0] and all(is_diagram[1:])
        columns = max(1, min(self.composition.columns or 2, int(span / narrowest), len(panels) - leads))
        asked = [panel.share if isinstance(panel, View) and len(panels) > 1 else None for panel in panels]
        is_cramped = any(share and share * span < narrowest for share in asked)
        rows: list[list[tuple[View | Chart, float]]] = []
        used = 1.0
        for index, (panel, share) in enumerate(zip(panels, asked, strict=True)):
            share = 1.0 if is_cramped else share or (1.0 if leads and not index else 1 / columns)
            if used + share > 1.02:
                rows.append([])
                used = 0.0
            rows[-1].append((panel, min(share, 1 - used) * span - _GUTTER))
            used += share
        return rows

    def _panel(self, view: View, width: float, numbers: Iterator[int]) -> Panel:
        if (key := (id(view), round(width, 6))) not in self._panels:
            self._panels[key] = Panel(
                view, self._scene(view), width, self.look, self.composition.edits, numbers
            )
        return self._panels[key]

    def _heading(self, letter: str, title: str, scene: Scene | None, width: float) -> Block:
        words = sentence(reworded(title, self.composition.edits), scene)
        lead = bold(f"{letter} " if title else letter) if letter else ()
        return paragraph(lead + words, self.look.lettering, width)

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
