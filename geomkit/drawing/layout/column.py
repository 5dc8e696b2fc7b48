"""A column of paragraphs, tables and drawings, for a picture that holds more than one plate does."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from geomkit.drawing.look import THIN
from geomkit.drawing.page import Group, Lettering, Page, Path, shifted, stroke
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.wrapping import Paragraph, Spacing
from geomkit.text.spans import Text, bold
from geomkit.text.symbols import prose

Row = Sequence[str | Text]

_SPACING = Spacing(1.7, above=1.22)
_GUTTER = 1.6  # in heights of a capital


@dataclass(frozen=True)
class Strip:
    """A slice of the column. Its top left is the origin."""

    groups: tuple[Group, ...]
    height: float


class Column:
    """Strips from the top down. `names` are the symbols to recognise in typed text."""

    def __init__(self, width: float, size: float, names: Collection[str] = ()) -> None:
        self.width, self.size, self.names = width, size, names
        self.strips: list[Strip] = []

    @property
    def height(self) -> float:
        return sum(strip.height for strip in self.strips)

    def space(self, lines: float = 0.5) -> None:
        self.strips.append(Strip((), lines * _SPACING.pitch * self.size))

    def heading(self, text: str) -> None:
        lines, height = Paragraph(bold(text), 1.1 * self.size, self.width).hung(_SPACING)
        self._add(lines, height + 0.2 * self.size)

    def paragraph(self, text: str | Text) -> None:
        self._add(*Paragraph(self._text(text), self.size, self.width).hung(_SPACING))

    def table(self, header: Row, rows: Sequence[Row], *, right: Collection[int] = ()) -> None:
        """Columns are as wide as their text, and the widest wrap if they must."""
        cells = [[self._text(cell) for cell in row] for row in (header, *rows)]
        gutter = _GUTTER * self.size
        natural = [max(measure(c, self.size).width for c in part) + 0.2 for part in zip(*cells, strict=True)]
        widths = _narrowed(natural, self.width - gutter * (len(natural) - 1))
        reach = sum(widths) + gutter * (len(widths) - 1)
        for row in cells:
            items: list[Path | Lettering] = []
            x = height = 0.0
            for index, (cell, width) in enumerate(zip(row, widths, strict=True)):
                lines, tall = Paragraph(cell, self.size, width).hung(_SPACING, x, right=index in right)
                items += lines
                x, height = x + width + gutter, max(height, tall)
            if row is cells[0]:
                under = -height - 0.1 * self.size
                items.append(stroke(THIN, ((0, under), (reach, under))))
                height += 0.3 * self.size
            self._add(items, height)

    def beside(self, pages: Sequence[Page], gap: float) -> None:
        """Drawings in a row, level at the top."""
        groups: list[Group] = []
        x = 0.0
        for page in pages:
            groups += [shifted(group, x, -page.height) for group in page.groups]
            x += page.width + gap
        self.strips.append(Strip(tuple(groups), max(page.height for page in pages)))

    def page(self, margin: float = 0.0, title: str = "", description: str = "") -> Page:
        """All of the column, on a page just large enough."""
        height, groups = self.height + 2 * margin, list[Group]()
        top = height - margin
        for strip in self.strips:
            groups += [shifted(group, margin, top) for group in strip.groups]
            top -= strip.height
        return Page(self.width + 2 * margin, height, tuple(groups), title, description)

    def _text(self, text: str | Text) -> Text:
        return prose(text, self.names) if isinstance(text, str) else text

    def _add(self, items: Sequence[Path | Lettering], height: float) -> None:
        self.strips.append(Strip((Group(tuple(items), "text"),), height))


def _narrowed(widths: list[float], room: float) -> list[float]:
    """The widest are cut down to the next widest, again and again, until all fit."""
    for _ in widths:
        rest = [width for width in widths if width < max(widths)]
        cap = max((room - sum(rest)) / (len(widths) - len(rest)), max(rest, default=0.0))
        widths = [min(width, cap) for width in widths]
    return widths
