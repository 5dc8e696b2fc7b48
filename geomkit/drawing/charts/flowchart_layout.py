"""Laying out a flowchart, from the top down."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from geomkit.drawing.look import BLACK, THIN, WEIGHTS, Look
from geomkit.drawing.page import Bow, Contour, Group, Lettering, Path, Pen, Run, Xy, shifted, stroke
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.type.wrapping import CentredParagraph
from geomkit.errors import InputError
from geomkit.text.numbers import fixed
from geomkit.text.spans import Span, bold
from geomkit.text.symbols import as_text

# In heights of a capital.
_PADS, _GAPS = (0.35, 0.8), (1.2, 2.0)  # at their tightest, and as usual
_LANE, _SLANT, _LONGEST_LINE = 1.6, 1.2, 46.0
_TIGHTEST = 0.75  # the squeeze at which no more air can be taken out
_HEAD = 1.9  # mm


@dataclass(frozen=True)
class Node:
    """`arrow` is the word on the arrow that leads into it. `beside` is the name of the box on its left."""

    text: str
    kind: str
    name: str | None = None
    arrow: str = ""
    beside: str | None = None
    step: int = 0
    remark: str = ""


@dataclass(frozen=True)
class Jump:
    start: str
    stop: str
    label: str


@dataclass
class _Shape:
    node: Node
    words: CentredParagraph
    half_width: float
    half_height: float
    x: float = 0.0
    y: float = 0.0

    def side(self, way: int) -> Xy:
        """The middle of its left (−1) or right (1) side."""
        slant = _SLANT * self.words.size / 2 if self.node.kind == "data" else 0.0
        return (self.x + way * (self.half_width - slant), self.y)


class FlowchartLayout:
    """The column's axis is x = 0 and its top y = 0, until `drawn` centres the whole in the panel."""

    def __init__(
        self,
        nodes: Sequence[Node],
        jumps: Sequence[Jump],
        symbols: Collection[str],
        width: float,
        look: Look,
        squeeze: float | None,
    ) -> None:
        air = max(0.0, ((squeeze or 1.0) - _TIGHTEST) / (1 - _TIGHTEST))
        self.pad, self.gap = (tight + air * (usual - tight) for tight, usual in (_PADS, _GAPS))
        self.size, self.width, self.symbols, self.look = look.lettering, width, symbols, look
        self.column = [node for node in nodes if node.beside is None]
        self.sides = {node.beside: node for node in nodes if node.beside is not None}
        self.rows = {node.name: row for row, node in enumerate(self.column)}
        self.jumps = self._in_lanes(jumps)
        # Widths: from the column to the first lane, of the arrow to a side box, and of all lanes on a side.
        self.lead = max([self._wide(jump.label) for jump in jumps], default=0.0) + self.gap * self.size
        self.branch = max([self._wide(n.arrow) for n in self.sides.values()], default=0.0) + 2.5 * self.size
        self.left, self.right = (self._lanes_width(way) for way in (-1, 1))
        # The rest goes to side boxes or remarks, to the gap before them, and to the column.
        free = width - self.left - self.right - 1
        remarks = max(self._wide(node.remark) for node in self.column)
        self.aside = min(0.28 * free, 16 * self.size if self.sides else remarks + 0.1 if remarks else 0.0)
        self.inset = self.branch if self.sides else 2 * self.size if remarks else 0.0
        self.room = min(free - self.aside - self.inset, _LONGEST_LINE * self.size / (squeeze or 1.0))
        if self.room < 8 * self.size or (self.sides and self.aside < 5 * self.size):
            raise InputError(f"This flowchart doesn't fit in {fixed(width)} mm. Make the plate wider.")

    def drawn(self) -> tuple[list[Group], float]:
        size = self.size
        shapes = [self._shape(node, self.room) for node in self.column]
        half = max(shape.half_width for shape in shapes)
        oblongs = [shape for shape in shapes if shape.node.kind in ("process", "data")]
        for shape in oblongs:
            shape.half_width = max(oblong.half_width for oblong in oblongs)
        groups: list[Group] = []
        y, reach, before = -0.3, half, None
        for shape in shapes:
            node = shape.node
            side = self._shape(self.sides[node.name], self.aside) if node.name in self.sides else None
            remark = CentredParagraph(as_text(node.remark, self.symbols), size, max(self.aside, size))
            tall = max(shape.half_height, side.half_height if side else 0.0, remark.height / 2)
            y -= (max(self.gap + 0.8, 2.2) if node.arrow else self.gap) * size if before else 0.0
            shape.y, y = y - tall, y - 2 * tall
            groups.append(self._box(shape))
            if before and (before.node.kind != "terminal" or before is shapes[0]):
                top, bottom = before.y - before.half_height, shape.y + shape.half_height
                at = (0.5 * size, top - 1.5 * size)
                groups.append(self._arrow([(0, top), (0, bottom)], node.arrow, at))
            if side:
                side.x, side.y = half + self.inset + side.half_width, shape.y
                start = shape.side(1)
                at = (start[0] + 0.4 * size, shape.y + 0.5 * size)
                groups += [self._box(side), self._arrow([start, side.side(-1)], side.node.arrow, at)]
                reach = max(reach, side.x + side.half_width)
            elif remark.lines:
                groups.append(self._remark(shape, remark, half + self.inset))
                reach = max(reach, half + self.inset + remark.width)
            before = shape
        for jump, way, lane in self.jumps:
            start, stop = (shapes[self.rows[name]].side(way) for name in (jump.start, jump.stop))
            x = way * (half + self.lead + lane * _LANE * size)
            at = (start[0] + way * 0.4 * size - (way < 0) * self._wide(jump.label), start[1] + 0.5 * size)
            groups.append(self._arrow([start, (x, start[1]), (x, stop[1]), stop], jump.label, at))
        left, right = -half - self.left, reach + self.right
        centre = min(max(self.width / 2, 0.5 - left), self.width - 0.5 - right)
        return [shifted(group, centre, 0.3 - y) for group in groups], 0.3 - y

    def _in_lanes(self, jumps: Sequence[Jump]) -> list[tuple[Jump, int, int]]:
        """Each jump with its side and lane, the shortest innermost. A skip goes right if that is free."""
        laid: list[tuple[Jump, int, int]] = []

        def span(jump: Jump) -> set[int]:
            first, last = sorted((self.rows[jump.start], self.rows[jump.stop]))
            return set(range(first, last + 1))

        for jump in sorted(jumps, key=lambda jump: len(span(jump))):
            passed = (self.column[row] for row in span(jump))
            blocked = any(node.name in self.sides or node.remark for node in passed)
            chained = any(way < 0 and (jump.start == o.stop or jump.stop == o.start) for o, way, _ in laid)
            ahead = self.rows[jump.stop] > self.rows[jump.start]
            twice = [way for other, way, _ in laid if other.start == jump.start]
            side = -twice[0] if twice else 1 if ahead or chained else -1
            side = -1 if blocked else side
            inner = [lane for other, way, lane in laid if way == side and span(other) & span(jump)]
            laid.append((jump, side, max(inner, default=-1) + 1))
        return laid

    def _lanes_width(self, side: int) -> float:
        lanes = [lane for _, way, lane in self.jumps if way == side]
        return self.lead + max(lanes) * _LANE * self.size if lanes else 0.0

    def _wide(self, text: str) -> float:
        return measure(as_text(text, self.symbols), self.size).width

    def _shape(self, node: Node, room: float) -> _Shape:
        size, text = self.size, as_text(node.text, self.symbols)
        if node.step:
            text = (*bold(f"{node.step}."), Span(" "), *text)
        pad = (self.pad + (_SLANT if node.kind in ("data", "terminal") else 0.4)) * size
        if node.kind == "terminal":  # its round ends give up some room before a word is broken
            pad = max(0.6 * size, min(pad, (room - max(map(self._wide, node.text.split(" ")))) / 2 - 0.1))
        if node.kind != "decision":
            words = CentredParagraph(text, size, max(room - 2 * pad, size))
            return _Shape(
                node, words, words.width / 2 + pad, max(words.height, size) / 2 + self.pad * size / 2
            )
        words = CentredParagraph(text, size, min(room / 2, 20 * size))
        half_width = min(room / 2, words.width + 2 * size)
        # The text's corners lie inside the diamond.
        half_height = (max(words.height, size) / 2 + 0.1 * size) / (1 - words.width / 2 / half_width)
        return _Shape(node, words, half_width, half_height)

    def _box(self, shape: _Shape) -> Group:
        x, y, wide, tall, kind = shape.x, shape.y, shape.half_width, shape.half_height, shape.node.kind
        slant = _SLANT * self.size * (kind == "data")
        corners = [(-wide, -tall), (wide - slant, -tall), (wide, tall), (slant - wide, tall)]
        if kind == "decision":
            corners = [(-wide, 0), (0, -tall), (wide, 0), (0, tall)]
        pieces: tuple[Run | Bow, ...] = (Run(tuple((x + dx, y + dy) for dx, dy in corners)),)
        if kind == "terminal":
            r = min(tall, 1.3 * self.size)
            centres = [(wide - r, tall - r), (r - wide, tall - r), (r - wide, r - tall), (wide - r, r - tall)]
            pieces = tuple(
                Bow((x + dx, y + dy), r, turn * math.pi / 2, math.pi / 2)
                for turn, (dx, dy) in enumerate(centres)
            )
        fill = None if kind == "process" else "#f1f1f1" if self.look.mono else "#e8f2f8"
        outline = Path((Contour(pieces, closed=True),), Pen(BLACK, WEIGHTS["medium"]), fill)
        return Group((outline, *shape.words.around(x, y)), "outline", shape.node.name, shape.node.step)

    def _remark(self, shape: _Shape, words: CentredParagraph, x: float) -> Group:
        tie = stroke(Pen(BLACK, WEIGHTS["thin"], (0.6, 0.6)), (shape.side(1), (x - 0.4 * self.size, shape.y)))
        lines = [Lettering(line.text, (x, line.at[1]), line.size) for line in words.around(0, shape.y)]
        return Group((tie, *lines), "text", step=shape.node.step)

    def _arrow(self, route: Sequence[Xy], label: str, at: Xy) -> Group:
        tip = complex(*route[-1])
        back = complex(*route[-2]) - tip
        back *= _HEAD / abs(back)
        head = tuple((z.real, z.imag) for z in (tip, tip + back * (1 + 0.25j), tip + back * (1 - 0.25j)))
        shaft = (*route[:-1], ((tip + back).real, (tip + back).imag))
        items: list[Path | Lettering] = [stroke(THIN, shaft), stroke(None, head, closed=True, fill=BLACK)]
        if label:
            items.append(Lettering(as_text(label, self.symbols), at, self.size))
        return Group(tuple(items), "frame")
