"""Blocks of a page, and how they are stacked, set side by side and packed. y runs down from a block's top."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import shapely

from geomkit.drawing.canvas.ink import xy
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import BLACK
from geomkit.drawing.page import Group
from geomkit.drawing.type.wrapping import Paragraph, Spacing
from geomkit.drawing.views.crowds import Cells
from geomkit.drawing.views.viewport import Viewport
from geomkit.text.spans import Span, Text

_SPACING = Spacing(1.8, above=1.2, clear_above=0.05, clear_below=0.1)
_FORMULA_SPACING = _SPACING._replace(clear_above=0.3, clear_below=0.35)  # a fraction needs more air


@dataclass(frozen=True, eq=False)
class Inked:
    """A view as one sheet has it."""

    window: Window
    groups: Sequence[Group]


Part: TypeAlias = tuple[Viewport | Inked | Group, complex]


@dataclass(frozen=True)
class Block:
    """Each part has the place of its own origin, from the block's top left corner and with y up."""

    width: float = 0.0
    height: float = 0.0
    parts: tuple[Part, ...] = ()

    def moved(self, by: complex) -> tuple[Part, ...]:
        return tuple((part, at + by) for part, at in self.parts)


def of_view(view: Viewport) -> Block:
    left, bottom, right, top = view.box
    return Block(right - left, top - bottom, ((view, complex(-left, -top)),))


def inset(view: Viewport, blocks: Sequence[Block]) -> Block | None:
    """The view with the blocks in its empty places, along the right or left edge. None if one doesn't fit."""
    whole, (left, bottom, right, top) = of_view(view), view.box
    height = max(block.height for block in (whole, *blocks))
    lowered = (height - whole.height) / 2
    bottom, top = bottom - lowered, top + lowered
    taken, parts = view.footprint(), list(whole.moved(-1j * lowered))
    for block in blocks:
        rises = range(0, math.floor(height - block.height) + 1, 2)
        spots = [complex(x, bottom + rise) for x in (right - block.width, left) for rise in rises]
        boxes = [shapely.box(*xy(at), *xy(at + complex(block.width, block.height))) for at in spots]
        blocked = set(shapely.STRtree(boxes).query(taken, "dwithin", distance=2.0)[1].tolist())
        free = next((index for index in range(len(spots)) if index not in blocked), None)
        if free is None:
            return None
        taken.append(boxes[free])
        parts += block.moved(spots[free] + 1j * block.height - complex(left, top))
    return Block(whole.width, height, tuple(parts))


def room_to_rise(view: Viewport, block: Block) -> float:
    """How far a block under the view's right end can move up into its empty corner."""
    left, bottom, right, top = view.box
    column = shapely.box(max(left, right - block.width - 2), bottom, right, top)
    lows = shapely.bounds(shapely.intersection(view.footprint(), column)).reshape(-1, 4)[:, 1]
    lowest = min((low for low in lows.tolist() if not math.isnan(low)), default=top)
    return float(math.floor(min(lowest - bottom, block.height) + 1e-6))


def paragraph(
    text: Text, size: float, width: float, colour: str = BLACK, accents: Mapping[Span, str] | None = None
) -> Block:
    """`accents` are the spans that have a colour of their own."""
    wrapped = Paragraph(text, size, width)
    lines, height = wrapped.hung(_FORMULA_SPACING if any(s.box for s in text) else _SPACING, colour=colour)
    for place, line in enumerate(lines if accents else ()):
        own = tuple(
            (index, accents[span]) for index, span in enumerate(line.text) if accents and span in accents
        )
        lines[place] = replace(line, accents=own)
    return Block(wrapped.width, height, ((Group(tuple(lines), "text"), 0j),) if lines else ())


def stacked(blocks: Iterable[Block], gap: float = 0.0) -> Block:
    parts: list[Part] = []
    width = depth = 0.0
    for block in blocks:
        if block.height:
            depth += gap if depth else 0.0
            parts += block.moved(-1j * depth)
            width, depth = max(width, block.width), depth + block.height
    return Block(width, depth, tuple(parts))


def side_by_side(blocks: Iterable[Block], gap: float) -> Block:
    parts: list[Part] = []
    left = height = 0.0
    for block in blocks:
        parts += block.moved(left)
        left, height = left + block.width + gap, max(height, block.height)
    return Block(max(left - gap, 0.0), height, tuple(parts))


def flowed(blocks: Iterable[Block], width: float, gap: float) -> Block:
    """In rows, each filled before the next begins."""
    rows: list[list[Block]] = [[]]
    for block in blocks:
        if rows[-1] and sum(before.width + gap for before in rows[-1]) + block.width > width:
            rows.append([])
        rows[-1].append(block)
    return stacked(side_by_side(row, gap) for row in rows)


def room_under(blocks: Sequence[Block], cells: Cells, gap: float = 2.0) -> list[float]:
    """How much taller each could be once they are `packed`, without moving another."""
    whole = packed([replace(block, parts=((Group(()), 0j),)) for block in blocks], cells, gap)
    places = [(at.real, at.real + b.width, -at.imag) for (_, at), b in zip(whole.parts, blocks, strict=True)]

    def floor(left: float, right: float, top: float) -> float:
        lower = (y - gap for start, stop, y in places if y > top and start < right and left < stop)
        return min(lower, default=whole.height)

    return [floor(*place) - place[2] - block.height for place, block in zip(places, blocks, strict=True)]


def packed(blocks: Sequence[Block], cells: Cells, gap: float = 2.0) -> Block:
    """Each block goes as high in the grid's columns as it can."""
    parts: list[Part] = []
    depths = [0.0] * cells.count
    for block in blocks:
        span = next((n for n in range(1, cells.count) if cells.span(n) >= block.width - 1e-6), cells.count)
        first = min(range(cells.count - span + 1), key=lambda at: round(max(depths[at : at + span]) / 6))
        top = max(depths[first : first + span])
        parts += block.moved(complex(first * (cells.width + cells.gap), -top))
        depths[first : first + span] = [top + block.height + gap] * span
    return Block(cells.span(cells.count), max(0.0, max(depths) - gap), tuple(parts))
