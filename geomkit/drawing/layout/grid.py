"""Panels at their usual sizes, and the setting of panels in rows under their headings."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.canvas.texts import sentence
from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.charts.sharing import draw_charts
from geomkit.drawing.composition import Composition, View
from geomkit.drawing.edits import reworded
from geomkit.drawing.layout.blocks import Block, paragraph, side_by_side, stacked
from geomkit.drawing.layout.panels import Panel, framed, numeral, usual_panel
from geomkit.drawing.layout.rows import GUTTER, ROW_GAP, Cell, Row, filled, usual_rows
from geomkit.drawing.layout.subjects import Subject, compared
from geomkit.drawing.look import Look
from geomkit.text.lists import panel_letter
from geomkit.text.spans import bold


class Grid:
    """Each view is laid out once, for the plate, its sheets and its lesson."""

    def __init__(
        self, composition: Composition, look: Look, width: float, subject_of: Callable[[View], Subject]
    ) -> None:
        self.look, self.width, self.subject_of = look, width, subject_of
        self.edits, self._columns = composition.edits, composition.columns
        self._panels: dict[tuple[View, float, float], Panel] = {}
        self._scales: dict[tuple[View, float], float] = {}

    def rows(self, cells: Sequence[Cell]) -> list[Row]:
        """Views fill a row that is left short, unless their author gave them their widths."""

        def may_widen(row: Row) -> bool:
            return not self._columns and all(isinstance(c.item, View) and not c.item.share for c in row)

        return [filled(row, self.width) if may_widen(row) else row for row in self._unfilled(cells)]

    def compared(self, cells: Sequence[Cell]) -> list[list[Cell]]:
        """The groups of views that share a scale."""
        widths = {cell: width for row in self._unfilled(cells) for cell, width in row.items()}
        views = {cell: cell.item for cell in cells if isinstance(cell.item, View)}
        groups = compared((self.subject_of(view), widths[cell]) for cell, view in views.items())
        return [[list(views)[place] for place in group] for group in groups]

    def panels(self, cells: Sequence[Cell]) -> dict[Cell, Panel]:
        """Of the views. Their details are numbered on from one to the next."""
        views = {
            cell: (cell.item, width)
            for row in self.rows(cells)
            for cell, width in row.items()
            if isinstance(cell.item, View)
        }
        limits: dict[Cell, float] = {}
        for group in self.compared(cells):
            scales = {cell: self._scale(*views[cell]) for cell in group}
            least = min(scales.values())
            limits |= {cell: least for cell in group if scales[cell] > least}
        panels, first = {}, 1
        for cell, (view, width) in views.items():
            panels[cell] = self.panel(view, width, first, limits.get(cell, math.inf))
            first += len(panels[cell].details)
        return panels

    def panel(self, view: View, width: float, first: int, most: float = math.inf) -> Panel:
        """`first` is the number of its first detail, and `most` its greatest scale."""
        panel = self._panels.get(key := (view, round(width, 6), most))
        if not panel or panel.numerals[:1] not in ([], [numeral(first)]):
            panel = self._panels[key] = usual_panel(self.subject_of(view), width, self.edits, first, most)
        return panel

    def charts(self, rows: Sequence[Row], squeeze: float | None = None) -> dict[Cell, Block]:
        """With a `squeeze` they are set tightly, at that share of their usual heights."""
        cells = [cell for row in rows for cell in row]
        asked = [[(c.item if isinstance(c.item, Chart) else None, w) for c, w in row.items()] for row in rows]
        return {
            cell: Block(
                drawn.width, drawn.height, tuple((group, -1j * drawn.height) for group in drawn.groups)
            )
            for cell, drawn in zip(cells, draw_charts(asked, self.look, squeeze), strict=True)
            if drawn
        }

    def block(self, rows: Sequence[Row], bodies: Mapping[Cell, Block], gap: float = ROW_GAP) -> Block:
        """Each body under its heading. An empty one leaves its place blank."""

        def headed(cell: Cell, width: float) -> Block:
            item, body = cell.item, bodies[cell]
            if isinstance(item, View):
                subject = self.subject_of(item)
                heading = self._heading(cell.letter, subject.title, subject.scene, width)
            else:
                heading = self._heading(cell.letter, item.title, None, width := body.width)
            return replace(stacked([heading, body], 0.5), width=width) if body.parts else Block(width)

        return stacked((side_by_side(map(headed, row, row.values()), GUTTER) for row in rows), gap)

    def _unfilled(self, cells: Sequence[Cell]) -> list[Row]:
        return usual_rows(cells, self.width, self.look.lettering, self._columns)

    def _scale(self, view: View, width: float) -> float:
        if (key := (view, round(width, 6))) not in self._scales:
            self._scales[key] = framed(self.subject_of(view), width)[0].scale
        return self._scales[key]

    def _heading(self, letter: str, title: str, scene: Scene | None, width: float) -> Block:
        words = sentence(reworded(title, self.edits), scene)
        letter = panel_letter(letter)
        lead = bold(f"({letter}) " if title else f"({letter})") if letter else ()
        return paragraph(lead + words, self.look.lettering, width)
