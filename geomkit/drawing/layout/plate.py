"""A plate and the sheets of its steps, from a composition."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import count
from string import ascii_lowercase

from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.charts.chart import Chart, draw_chart
from geomkit.drawing.composition import Composition, View
from geomkit.drawing.edits import reworded
from geomkit.drawing.layout.blocks import Block, packed, paragraph, side_by_side, stacked
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group, Page, Placement, shifted
from geomkit.drawing.panels import Panel
from geomkit.drawing.sheets import Sheet
from geomkit.drawing.views.crowds import Cells
from geomkit.drawing.views.viewport import Viewport
from geomkit.record.record import record_of
from geomkit.text.spans import Span, Text
from geomkit.text.symbols import as_plain, emboldened

MARGIN, _GUTTER = 1.5, 5.0  # mm
_SLIDE_HEADING = 1.5  # times the lettering
_NARROWEST = 19  # a column, in heights of a capital


class Layout:
    """Views are laid out and labelled once. The plate and each sheet then choose what to ink."""

    def __init__(self, composition: Composition, look: Look) -> None:
        self.composition, self.look, self.width = composition, look, look.width - 2 * MARGIN
        records = {
            id(record_of(each.sketch)): record_of(each.sketch)
            for each in composition.panels
            if isinstance(each, View)
        }
        self.scenes = {key: Scene(record, composition.failure) for key, record in records.items()}
        self._panels: dict[tuple[int, float, int], Panel] = {}
        self._moved: dict[tuple[int, complex], tuple[Group, Group]] = {}

    def plate(self) -> Page:
        composition, size = self.composition, self.look.lettering
        blocks = [self.figure()]
        scene = next(iter(self.scenes.values()), None)
        title, caption = composition.title, composition.caption
        if not self.look.bare:
            ending = "." * bool(title and caption and title[-1] not in ".?!") + " " * bool(title and caption)
            words = sentence(caption, scene, composition.symbols.values())
            blocks.append(paragraph((*emboldened(sentence(title + ending, scene)), *words), size, self.width))
        return self._page(stacked(blocks, 1.4 * size), self._plate_groups, title, caption or title)

    def figure(self) -> Block:
        """The plate's panels, without its caption."""
        panels = [each for each in self.composition.panels if self._is_on_plate(each)]
        return self._grid(panels or self.composition.panels, Panel.block)[0]

    def panels(self) -> list[Panel | Chart]:
        """Each one as the plate has it. Those that only the steps show are laid out small."""
        every = self.composition.panels
        made = self._grid(list(filter(self._is_on_plate, every)) or every, Panel.block)[1]
        by_view, numbers = (
            {id(each.view): each for each in made},
            count(1 + sum(len(p.details) for p in made)),
        )
        width = max(0.4 * self.width, min(self.width, _NARROWEST * self.look.lettering))
        return [
            by_view.get(id(each)) or self._panel(each, width, numbers) if isinstance(each, View) else each
            for each in every
        ]

    @cached_property
    def steps(self) -> list[Sheet]:
        """Every step that has a sheet, hidden or not."""
        chosen, edits = self.composition.steps, self.composition.edits
        return [
            Sheet(
                number, len(chosen), self.scenes[id(record)], step, self.look, edits, self.composition.symbols
            )
            for number, (record, step) in enumerate(chosen, 1)
        ]

    def sheets(self, *, wide: bool = False) -> dict[int, Page]:
        """All of one size, with the views in one place. A `wide` one has details and notes at the side."""
        sheets = [each for each in self.steps if each.number not in self.composition.edits.hidden_steps]
        width = 2 * self.width + _GUTTER if wide else self.width
        headings = [each.heading(width, _SLIDE_HEADING if wide else 1) for each in sheets]
        top = max((each.height for each in headings), default=0.0)
        bodies = [
            self._sheet(each, replace(h, height=top), wide) for each, h in zip(sheets, headings, strict=True)
        ]
        height = max((block.height for block, _ in bodies), default=0.0)
        return {
            sheet.number: self._page(
                replace(block, width=width, height=height),
                ink,
                f"{self.composition.title or 'Construction'}, step {sheet.number}",
                as_plain(sentence(sheet.caption, sheet.scene)),
            )
            for sheet, (block, ink) in zip(sheets, bodies, strict=True)
        }

    def _sheet(
        self, sheet: Sheet, heading: Block, wide: bool
    ) -> tuple[Block, Callable[[Viewport], Iterable[Group]]]:
        record, cells = sheet.scene.record, Cells.across(self.width, self.look.lettering)
        views = [
            each
            for each in self.composition.panels
            if isinstance(each, View) and record_of(each.sketch) is record
        ]
        fixed: list[View | Chart] = [each for each in views if self._is_on_plate(each)] or list(views)
        grid, panels = self._grid(fixed, lambda panel: panel.at_step(sheet.shows))
        opened = [
            (panel, view)
            for panel in panels
            for view in panel.details
            if view.detail and sheet.opens(view.detail, panel.things)
        ]
        extras = [panel.detail_block(view) for panel, view in opened]
        width = cells.span(cells.count - (cells.count > 3))
        for view in (each for each in views if each not in fixed):
            panel = self._panel(view, width, count(1), detailed=False)
            if any(map(sheet.is_new, panel.things)):
                title = self._heading("", panel.title, panel.scene, width)
                extras.append(stacked([title, panel.at_step(sheet.shows)]))
        spans = range(cells.count, 1, -1) if extras and cells.count > 2 else [cells.count]
        lower = min(
            (
                packed([*extras, replace(sheet.notes(cells.span(n)), width=cells.span(n))], cells)
                for n in spans
            ),
            key=lambda block: round(block.height / 10),
        )
        details = [view.detail for _, view in opened if view.detail]
        if wide and lower.height > (noted := stacked([grid, sheet.notes(self.width)], 2.5)).height:
            grid, lower = noted, packed(extras, cells)
        parts = [side_by_side([replace(grid, width=self.width), lower], _GUTTER)] if wide else [grid, lower]
        return stacked([heading, *parts], 2.5), lambda view: sheet.groups(view, self.hidden, details)

    def _grid(
        self, panels: list[View | Chart], block_of: Callable[[Panel], Block]
    ) -> tuple[Block, list[Panel]]:
        letters = iter([f"({ascii_lowercase[i % 26]})" * (len(panels) > 1) for i in range(len(panels))])
        numbers, made, blocks = count(1), [], []
        for row in self._rows(panels):
            cells = []
            for each, width in row:
                if isinstance(each, View):
                    made.append(panel := self._panel(each, width, numbers))
                    title, body = (
                        self._heading(next(letters), panel.title, panel.scene, width),
                        block_of(panel),
                    )
                else:
                    groups, height = draw_chart(each, width, self.look)
                    title = self._heading(next(letters), each.title, None, width)
                    body = Block(width, height, tuple((group, -1j * height) for group in groups))
                cell = stacked([title, body], 0.5)
                cells.append(Block(width, cell.height, cell.parts if body.parts else ()))
            blocks.append(side_by_side(cells, _GUTTER))
        while len(blocks) > 1 and not blocks[-1].parts:  # a sheet's notes close up to what is drawn so far
            blocks.pop()
        return stacked(blocks, 4.0), made

    def _rows(self, panels: list[View | Chart]) -> list[list[tuple[View | Chart, float]]]:
        """Each panel with its width. One that would be too narrow takes a whole row."""
        span, narrowest = self.width + _GUTTER, _NARROWEST * self.look.lettering + _GUTTER
        is_diagram = [isinstance(each, View) and bool(each.diagram) for each in panels]
        leads = not self.composition.columns and not is_diagram[0] and all(is_diagram[1:])
        columns = max(1, min(self.composition.columns or 2, int(span / narrowest), len(panels) - leads))
        asked = [each.share if isinstance(each, View) and len(panels) > 1 else None for each in panels]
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
            scene = self.scenes[id(record_of(view.sketch))]
            self._panels[key] = Panel(shown, scene, width, self.look, self.composition.edits, numbers)
        return self._panels[key]

    def _heading(self, letter: str, title: str, scene: Scene | None, width: float) -> Block:
        words = sentence(reworded(title, self.composition.edits), scene)
        text: Text = (Span(letter + " " * bool(title), "bold"), *words) if letter else words
        return paragraph(text, self.look.lettering, width)

    def _is_on_plate(self, panel: View | Chart) -> bool:
        if not isinstance(panel, View):
            return True
        things = [
            t for t in self.scenes[id(record_of(panel.sketch))].things if t.entry.diagram == panel.diagram
        ]
        return not things or any(each.on_plate for each in things)

    @cached_property
    def hidden(self) -> set[int]:
        """The ids of the things that the author's edits leave out."""
        edits = self.composition.edits
        steps = {
            (id(each.scene), each.step.number) for each in self.steps if each.number in edits.hidden_steps
        }
        return {
            id(thing)
            for scene in self.scenes.values()
            for thing in scene.things
            if thing.entry.name in edits.hidden or (id(scene), thing.entry.step) in steps
        }

    def _plate_groups(self, view: Viewport) -> Iterator[Group]:
        for drawn in view.drawn:
            if drawn.on_plate and id(drawn.thing) not in self.hidden:
                yield from drawn.groups(self.look.lettering, view.colour_of(drawn))

    def _page(
        self, block: Block, ink: Callable[[Viewport], Iterable[Group]], title: str, description: str
    ) -> Page:
        height, groups = block.height + 2 * MARGIN, []
        model: Placement | None = None
        for part, at in block.moved(complex(MARGIN, height - MARGIN)):
            if isinstance(part, Viewport):
                model = model or part.window.placement(at)
                groups += [self._shifted(each, at) for each in ink(part)]
            else:
                groups.append(shifted(part, at.real, at.imag))
        width = block.width + 2 * MARGIN if block.width > 2 * self.width else self.look.width
        return Page(width, height, tuple(groups), title, description, model or Placement())

    def _shifted(self, group: Group, by: complex) -> Group:
        """Sheets share the ink that they have in common. The group is kept, so that its id stays its own."""
        if (key := (id(group), by)) not in self._moved:
            self._moved[key] = group, shifted(group, by.real, by.imag)
        return self._moved[key][1]
