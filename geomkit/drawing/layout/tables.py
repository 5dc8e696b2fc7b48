"""A table on a plate: with three rules, and continued beside itself if it is long."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from geomkit.drawing.canvas.ink import run
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.canvas.texts import amount
from geomkit.drawing.layout.blocks import Block, Part, paragraph, side_by_side, stacked
from geomkit.drawing.look import BLACK, THIN, WEIGHTS
from geomkit.drawing.page import Group, Path, Pen
from geomkit.drawing.type.lettering import measure
from geomkit.exact import Real
from geomkit.record.tables import TableMark
from geomkit.text.headings import heading
from geomkit.text.numbers import decimal_sign
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_label

_RULE = Pen(BLACK, WEIGHTS["medium"])
_GAP, _APART = 1.0, 1.6  # heights of a capital between columns, and between the parts of a folded table
_CLOSING = 0.15  # by which rows stand closer than lines of prose
_LONGEST_WHOLE = 5  # rows, of a table that is never folded


class _Cell(NamedTuple):
    """`whole` is the width of a number up to its decimal sign, and None for words."""

    text: Text
    width: float
    whole: float | None


def _columns(
    table: TableMark, scene: Scene, size: float, reworded: Callable[[str], str]
) -> list[list[_Cell]]:
    names = scene.record.letters

    def words(text: Text) -> _Cell:
        return _Cell(text, measure(text, size).width, None)

    def cell(given: str | Real) -> _Cell:
        if isinstance(given, str):
            return words(as_label(reworded(given), names))
        numeral = amount(given, "", scene)
        whole = numeral.partition(decimal_sign())[0]
        return _Cell(plain(numeral), measure(plain(numeral), size).width, measure(plain(whole), size).width)

    columns = zip(table.columns, zip(*table.rows, strict=True), strict=True)
    return [[words(heading(title, reworded, names)), *map(cell, cells)] for title, cells in columns]


def unwrapped_width(table: TableMark, scene: Scene, size: float, reworded: Callable[[str], str]) -> float:
    return sum(_natural_width(column) + _GAP * size for column in _columns(table, scene, size, reworded))


def table_block(
    table: TableMark, title: Text, scene: Scene, size: float, width: float, reworded: Callable[[str], str]
) -> Block:
    columns = _columns(table, scene, size, reworded)
    gap = min(_GAP * size, width / (4 * len(columns)))
    widths = _fitted(list(map(_natural_width, columns)), width - gap * len(columns))
    head, *rows = (
        _row(cells, widths, gap, size)
        for cells in zip(*map(_set_column, columns, widths, [size] * len(widths)), strict=True)
    )
    most = max(1, math.floor((width + _APART * size) / (head.width + _APART * size)))
    length = max(_LONGEST_WHOLE, math.ceil(len(rows) / most))
    length = math.ceil(len(rows) / math.ceil(len(rows) / length))
    parts = (_ruled(head, rows[first : first + length]) for first in range(0, len(rows), length))
    return stacked([Block(0, 0.8), paragraph(title, size, width), side_by_side(parts, _APART * size)], 0.4)


def _number_widths(column: Sequence[_Cell]) -> tuple[float, float]:
    """Before and after the decimal signs, which stand one under another."""
    numbers = [(cell.whole, cell.width - cell.whole) for cell in column if cell.whole is not None]
    return max((whole for whole, _ in numbers), default=0), max((rest for _, rest in numbers), default=0)


def _natural_width(column: Sequence[_Cell]) -> float:
    return max(sum(_number_widths(column)), *(cell.width for cell in column)) + 0.5


def _fitted(widths: Sequence[float], room: float) -> list[float]:
    """The widest columns give way, and their words wrap."""
    for narrow, own in enumerate(sorted(widths)):
        if own > (share := room / (len(widths) - narrow)):
            return [min(width, share) for width in widths]
        room -= own
    return list(widths)


def _set_column(column: Sequence[_Cell], width: float, size: float) -> list[Block]:
    before, after = _number_widths(column)
    blocks = []
    for cell in column:
        block = paragraph(cell.text, size, width)
        if cell.whole is None:
            indent = (width - block.width) / 2 if before else 0
        else:
            indent = (width - before - after) / 2 + before - cell.whole
        blocks.append(Block(width, block.height, block.moved(max(0, min(indent, width - block.width)))))
    return blocks


def _row(cells: Sequence[Block], widths: Sequence[float], gap: float, size: float) -> Block:
    row = side_by_side(cells, gap)
    return Block(sum(widths) + gap * len(widths), row.height - _CLOSING * size, row.moved(gap / 2))


def _ruled(head: Block, rows: Sequence[Block]) -> Block:
    def rule(pen: Pen) -> Block:
        line: Part = Group((Path((run(0.2, head.width - 0.2),), pen),), "frame"), -0.6j
        return Block(head.width, 0.9, (line,))

    return stacked([rule(_RULE), head, rule(THIN), *rows, rule(_RULE)])
