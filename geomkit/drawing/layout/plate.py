"""A plate and the sheets of its steps, from a composition."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count, cycle
from string import ascii_lowercase
from typing import TypeAlias

from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.charts.chart import Chart, draw_chart
from geomkit.drawing.composition import Composition, View
from geomkit.drawing.edits import reworded
from geomkit.drawing.layout.blocks import Block, packed, paragraph, side_by_side, stacked
from geomkit.drawing.layout.panels import Panel
from geomkit.drawing.layout.sheets import Sheet
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group, Page, Placement, shifted
from geomkit.drawing.views.crowds import Cells
from geomkit.drawing.views.viewport import Viewport
from geomkit.record.record import record_of
from geomkit.text.sentences.drawing import SHEET_TITLE
from geomkit.text.sentences.views import UNTITLED
from geomkit.text.spans import bold
from geomkit.text.symbols import as_plain, emboldened

_MARGIN, _GUTTER = 1.5, 5.0  # mm
_SLIDE_HEADING = 1.5  # times the lettering
_NARROWEST = 19  # a column, in heights of a capital

_Inking: TypeAlias = Callable[[Viewport], Iterable[Group]]
_Panels: TypeAlias = Sequence[View | Chart]


class Layout:
    """Views are laid out and labelled once. The plate and each sheet then choose what to ink."""

    def __init__(self, composition: Composition, look: Look) -> None:
        self.composition, self.look, self.width = composition, look, look.width - 2 * _MARGIN
        self._views = [panel for panel in composition.panels if isinstance(panel, View)]
        records = {id(record): record for record in (record_of(view.sketch) for view in self._views)}
        self.scenes = {key: Scene(record, composition.failure) for key, record in records.items()}
        self._panels: dict[tuple[int, float, int], Panel] = {}
        self._moved: dict[tuple[int, complex], tuple[Group, Group]] = {}

    def plate(self) -> Page:
        composition, size = self.composition, self.look.lettering
        title, caption = composition.title, composition.caption
        blocks = [self._grid(self._on_plate(composition.panels), Panel.block)[0]]
        if not self.look.bare:
            scene, lead = next(iter(self.scenes.values()), None), str(title)
            if title and caption:
                lead += " " if title[-1] in ".?!" else ". "
            words = sentence(caption, scene, composition.symbols.values())
            blocks.append(paragraph((*emboldened(sentence(lead, scene)), *words), size, self.width))
        return self._page(stacked(blocks, 1.4 * size), self._plate_groups, title, caption or title)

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
    def steps(self) -> list[Sheet]:
        """Every step that has a sheet, hidden or not."""
        chosen, edits, symbols = self.composition.steps, self.composition.edits, self.composition.symbols
        return [
            Sheet(number, len(chosen), self.scenes[id(record)], step, self.look, edits, symbols)
            for number, (record, step) in enumerate(chosen, 1)
        ]

    def sheets(self, *, wide: bool = False) -> dict[int, Page]:
        """All of one size, with the views in one place. A `wide` one has details and notes at the side."""
        sheets = [sheet for sheet in self.steps if sheet.number not in self.composition.edits.hidden_steps]
        width = 2 * self.width + _GUTTER if wide else self.width
        headings = [sheet.heading(width, _SLIDE_HEADING if wide else 1) for sheet in sheets]
        top = max((heading.height for heading in headings), default=0.0)
        bodies = [self._sheet(s, replace(h, height=top), wide) for s, h in zip(sheets, headings, strict=True)]
        height = max((block.height for block, _ in bodies), default=0.0)
        return {
            sheet.number: self._page(
                replace(block, width=width, height=height),
                ink,
                SHEET_TITLE(title=self.composition.title or UNTITLED(), number=sheet.number),
                as_plain(sentence(sheet.caption, sheet.scene)),
            )
            for sheet, (block, ink) in zip(sheets, bodies, strict=True)
        }

    def _sheet(self, sheet: Sheet, heading: Block, wide: bool) -> tuple[Block, _Inking]:
        """The plate's views stand above. Below are details, views that only steps show, and notes."""
        cells = Cells.across(self.width, self.look.lettering)
        views = [view for view in self._views if self._scene(view) is sheet.scene]
        fixed = self._on_plate(views)
        grid, panels = self._grid(fixed, lambda panel: panel.at_step(sheet.shows))
        opened = [
            (panel, view)
            for panel in panels
            for view in panel.details
            if view.detail and sheet.opens(view.detail, panel.things)
        ]
        extras = [panel.detail_block(view) for panel, view in opened]
        width = cells.span(cells.count - (cells.count > 3))
        for panel in (self._panel(v, width, count(1), detailed=False) for v in views if v not in fixed):
            if any(map(sheet.is_new, panel.things)):
                title = self._heading("", panel.title, panel.scene, width)
                extras.append(stacked([title, panel.at_step(sheet.shows)]))
        spans = range(cells.count, 1, -1) if extras and cells.count > 2 else [cells.count]
        notes = (replace(sheet.notes(span), width=span) for span in map(cells.span, spans))
        lower = min((packed([*extras, note], cells) for note in notes), key=lambda b: round(b.height / 10))
        details = [view.detail for _, view in opened if view.detail]
        if wide and lower.height > (noted := stacked([grid, sheet.notes(self.width)], 2.5)).height:
            grid, lower = noted, packed(extras, cells)
        parts = [side_by_side([replace(grid, width=self.width), lower], _GUTTER)] if wide else [grid, lower]
        return stacked([heading, *parts], 2.5), lambda view: sheet.groups(view, self.hidden, details)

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
                cells.append(Block(width, cell.height, cell.parts if body.parts else ()))
            blocks.append(side_by_side(cells, _GUTTER))
        while len(blocks) > 1 and not blocks[-1].parts:  # a sheet's notes close up to what is drawn so far
            blocks.pop()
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

    def _panel(self, view: View, width: float, numbers: Iterator[int], *, detailed: bool = True) -> Panel:
        key = (id(view), round(width, 6), detailed)
        if key not in self._panels:
            shown = view if detailed else replace(view, details=False, max_height=0.5 * width)
            scene, edits = self._scene(view), self.composition.edits
            self._panels[key] = Panel(shown, scene, width, self.look, edits, numbers)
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

    def _page(self, block: Block, ink: _Inking, title: str, description: str) -> Page:
        height, groups = block.height + 2 * _MARGIN, []
        model: Placement | None = None
        for part, at in block.moved(complex(_MARGIN, height - _MARGIN)):
            if isinstance(part, Viewport):
                model = model or part.window.placement(at)
                groups += [self._shifted(group, at) for group in ink(part)]
            else:
                groups.append(shifted(part, at.real, at.imag))
        width = block.width + 2 * _MARGIN if block.width > 2 * self.width else self.look.width
        return Page(width, height, tuple(groups), title, description, model or Placement())

    def _shifted(self, group: Group, by: complex) -> Group:
        """Sheets share the ink that they have in common. The group is kept, so that its id stays its own."""
        if (key := (id(group), by)) not in self._moved:
            self._moved[key] = group, shifted(group, by.real, by.imag)
        return self._moved[key][1]
