"""A column of paragraphs, tables and drawings, for pages that hold more than one plate does."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from geomkit.drawing.look import THIN
from geomkit.drawing.page import Group, Lettering, Page, Path, shifted, stroke
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.wrapping import Paragraph, Spacing, wrap
from geomkit.text.spans import Text, bold
from geomkit.text.symbols import prose

Row = Sequence[str | Text]

_SPACING = Spacing(1.7, above=1.22)
_GUTTER = 1.6  # in heights of a capital


@dataclass(frozen=True)
class Strip:
    """What must stay on one page. Its top left is the origin. `header` is repeated above it on a new page."""

    groups: tuple[Group, ...]
    height: float
    header: Strip | None = None
    keep_with_next: bool = False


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

    def keep_with_next(self) -> None:
        self.strips[-1] = replace(self.strips[-1], keep_with_next=True)

    def heading(self, text: str, scale: float = 1.1) -> None:
        if self.strips:
            self.space()
        lines, height = Paragraph(bold(text), scale * self.size, self.width).hung(_SPACING)
        self._add(lines, height + 0.2 * self.size)
        self.keep_with_next()

    def paragraph(self, text: str | Text, *, number: str = "", indent: float = 0.0) -> None:
        """`number` hangs in the indent."""
        for line in wrap(self._text(text), self.size, self.width - indent):
            items, height = Paragraph(line, self.size, self.width).hung(_SPACING, indent)
            items += Paragraph(bold(number), self.size, self.width).hung(_SPACING)[0]
            self._add(items, height)
            number = ""

    def table(self, header: Row, rows: Sequence[Row], *, right: Collection[int] = ()) -> None:
        """Columns are as wide as their text, and the widest wrap if they must."""
        cells = [[self._text(cell) for cell in row] for row in (header, *rows)]
        gutter = _GUTTER * self.size
        natural = [max(measure(c, self.size).width for c in part) + 0.2 for part in zip(*cells, strict=True)]
        widths = _narrowed(natural, self.width - gutter * (len(natural) - 1))
        reach = sum(widths) + gutter * (len(widths) - 1)
        top = None
        for row in cells:
            items: list[Path | Lettering] = []
            x = height = 0.0
            for index, (cell, width) in enumerate(zip(row, widths, strict=True)):
                lines, tall = Paragraph(cell, self.size, width).hung(_SPACING, x, right=index in right)
                items += lines
                x, height = x + width + gutter, max(height, tall)
            if top is None:
                items.append(rule(0, reach, -height - 0.1 * self.size))
                self._add(items, height + 0.3 * self.size)
                self.keep_with_next()
                top = self.strips[-1]
            else:
                self._add(items, height, top)

    def beside(self, pages: Sequence[Page], gap: float) -> None:
        """Drawings in a row, level at the top."""
        groups: list[Group] = []
        x = 0.0
        for page in pages:
            groups += [shifted(group, x, -page.height) for group in page.groups]
            x += page.width + gap
        self.strips.append(Strip(tuple(groups), max(page.height for page in pages)))

    def take(self, x: float, top: float, room: float = float("inf")) -> list[Group]:
        """Removes the strips that fit in this height, and gives their groups, hung from this corner."""
        if self.strips and self.strips[0].header:
            self.strips.insert(0, self.strips[0].header)
        count, used = 0, 0.0
        while count < len(self.strips) and used + self.strips[count].height <= room:
            count, used = count + 1, used + self.strips[count].height
        while 0 < count < len(self.strips) and self.strips[count - 1].keep_with_next:
            count -= 1
        groups: list[Group] = []
        for strip in self.strips[:count]:
            groups += [shifted(group, x, top) for group in strip.groups]
            top -= strip.height
        del self.strips[:count]
        return groups

    def page(self, margin: float = 0.0, title: str = "", description: str = "") -> Page:
        """All of the column, on a page just large enough."""
        height = self.height + 2 * margin
        groups = tuple(self.take(margin, height - margin))
        return Page(self.width + 2 * margin, height, groups, title, description)

    def _text(self, text: str | Text) -> Text:
        return prose(text, self.names) if isinstance(text, str) else text

    def _add(self, items: Sequence[Path | Lettering], height: float, header: Strip | None = None) -> None:
        self.strips.append(Strip((Group(tuple(items), "text"),), height, header))


def _narrowed(widths: list[float], room: float) -> list[float]:
    """The widest are cut down to the next widest, again and again, until all fit."""
    for _ in widths:
        rest = [width for width in widths if width < max(widths)]
        cap = max((room - sum(rest)) / (len(widths) - len(rest)), max(rest, default=0.0))
        widths = [min(width, cap) for width in widths]
    return widths


def rule(left: float, right: float, y: float) -> Path:
    return stroke(THIN, ((left, y), (right, y)))
