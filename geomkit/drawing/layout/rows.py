"""Which panels stand side by side."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle
from string import ascii_lowercase
from typing import TypeAlias

from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.composition import View

GUTTER, ROW_GAP = 5.0, 4.0  # mm
NARROWEST, _NARROWEST_IN_NEED = 19, 13  # a column, in heights of a capital


@dataclass(frozen=True, eq=False)
class Cell:
    """A panel's place on the plate. It keeps its letter when others are dropped, since captions cite it."""

    item: View | Chart
    letter: str


Row: TypeAlias = dict[Cell, float]  # each with its width


def lettered(items: Sequence[View | Chart]) -> list[Cell]:
    return list(map(Cell, items, cycle(ascii_lowercase if len(items) > 1 else [""])))


def usual_rows(cells: Sequence[Cell], width: float, lettering: float, columns: int | None) -> list[Row]:
    """A panel that would be too narrow takes a whole row."""
    span, narrowest, items = width + GUTTER, NARROWEST * lettering + GUTTER, [cell.item for cell in cells]
    is_diagram = [isinstance(item, View) and bool(item.diagram) for item in items]
    # A main view that only diagrams follow has the first row to itself.
    leads = not columns and not is_diagram[0] and all(is_diagram[1:])
    usual = 3 if leads and len(items) == 4 else 2  # a third diagram alone would be stretched across the plate
    count = max(1, min(columns or usual, int(span / narrowest), len(items) - leads))
    asked = [item.share if isinstance(item, View) and len(items) > 1 else None for item in items]
    is_cramped = any(share and share * span < narrowest for share in asked)
    rows: list[Row] = []
    used = 1.0
    for index, (cell, share) in enumerate(zip(cells, asked, strict=True)):
        share = 1.0 if is_cramped else share or (1.0 if leads and not index else 1 / count)
        if used + share > 1.02:
            rows.append({})
            used = 0.0
        rows[-1][cell] = min(share, 1 - used) * span - GUTTER
        used += share
    return rows


def filled(row: Row, width: float) -> Row:
    """Its panels widened in proportion, to leave no gap at its end."""
    stretch = (width + GUTTER) / sum(own + GUTTER for own in row.values())
    return {cell: (own + GUTTER) * stretch - GUTTER for cell, own in row.items()}


def fewer_rows(
    rows: list[Row],
    width: float,
    lettering: float,
    wanted: Mapping[Cell, float],
    size_at: Callable[[Cell, float], float],
) -> list[list[Row]]:
    """Up to three ways with ever more panels side by side. Those that lose least are joined first.

    A row is shared out by the widths that are `wanted`, as far as that leaves none too narrow.
    """
    narrowest = _NARROWEST_IN_NEED * lettering

    def joined(cells: list[Cell]) -> Row | None:
        if (spare := width + GUTTER - len(cells) * (narrowest + GUTTER)) < 0:
            return None
        more = {cell: max(wanted[cell] - narrowest, 1.0) for cell in cells}
        return {cell: narrowest + spare * more[cell] / sum(more.values()) for cell in cells}

    ways: list[list[Row]] = []
    while pairs := {at: row for at in range(len(rows) - 1) if (row := joined([*rows[at], *rows[at + 1]]))}:
        sizes = {at: round(min(map(size_at, row, row.values())), 3) for at, row in pairs.items()}
        at = max(sizes, key=sizes.__getitem__)
        ways.append(rows := [*rows[:at], pairs[at], *rows[at + 2 :]])
    return ways if len(ways) <= 3 else [ways[0], ways[len(ways) // 2], ways[-1]]
