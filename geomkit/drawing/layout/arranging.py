"""The arrangements of a plate's panels: the usual one, and ever tighter ones."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from geomkit.drawing.charts.chart import Chart, plotted_in
from geomkit.drawing.layout.blocks import Block, stacked
from geomkit.drawing.layout.grid import Grid
from geomkit.drawing.layout.panels import Panel
from geomkit.drawing.layout.parts import Choice, Parts
from geomkit.drawing.layout.rows import ROW_GAP, Cell, Row, fewer_rows
from geomkit.drawing.layout.tight_panels import Plan, Thrift, TightPanels
from geomkit.drawing.layout.unit_note import unit_note
from geomkit.drawing.page import Group, Lettering
from geomkit.drawing.views.crowds import Detail
from geomkit.drawing.views.framing import inked_box
from geomkit.drawing.views.legibility import Legibility
from geomkit.errors import InputError

_RUNG = 0.94  # each rung of the ladder has this share of the size of the one above
_TIGHT_ROW_GAP = 3.0  # mm
_WORTH_SAVING = 3.0  # mm of height, for which a view is made smaller
_STANDARD_LEEWAY = 1.3  # standard scales lie far apart, so one is kept until the next is about as near
# What a plate is worth without the unasked details within others, with halved details, and with none unasked.
_WITHOUT_INNER, _HALVED, _WITHOUT_UNASKED = 0.95, 0.9, 0.5
_CLUTTERED = 0.95  # and for each label that lies on a line
_MARGINS = 4  # of a view, across, in heights of a capital


@dataclass(frozen=True, eq=False)
class Way:
    """Panels in these `rows`, with this `thrift` in their details. It can be `worth` 1 at most."""

    rows: list[Row]
    thrift: Thrift = field(default_factory=Thrift)
    worth: float = 1.0


@dataclass(frozen=True)
class Arrangement:
    """Its `worth` is the mean share of their usual size that its panels keep, less what its way loses."""

    block: Block
    worth: float
    panels: Mapping[Cell, Panel]
    charts: Mapping[Cell, Block]
    way: Way
    rung: int = 0

    @property
    def merit(self) -> float:
        """A smaller drawing is the better one if its labels are clear."""
        clutter = sum(panel.legibility.clutter for panel in self.panels.values())
        return round(math.log(self.worth) + clutter * math.log(_CLUTTERED), 3)


class Arranger:
    """`panels` are the usual ones of all the `parts`, of which the `choice` may drop some."""

    def __init__(self, grid: Grid, panels: Mapping[Cell, Panel], parts: Parts, choice: Choice) -> None:
        self.grid, self.parts, self.choice = grid, parts, choice
        self.cells = [cell for cell in parts.details if cell not in choice.dropped]
        self._panels, self._rows = panels, grid.rows(self.cells)
        self._made: dict[tuple[Way, int], Arrangement | None] = {}

    def dropping(self, more: Sequence[Cell | Detail]) -> "Arranger":
        choice = replace(self.choice, dropped=self.choice.dropped.union(more))
        return Arranger(self.grid, self._panels, self.parts, choice)

    @cached_property
    def usual(self) -> Arrangement:
        """At full size. What is left after a drop is laid out anew, to use the room."""
        if self.choice.dropped:
            return self._tight(Way(self._rows), 0, {})
        charts = self.grid.charts(self._rows)
        bodies = {cell: panel.block() for cell, panel in self._panels.items()} | charts
        return Arrangement(self._block(self._rows, bodies), 1.0, self._panels, charts, Way(self._rows))

    @cached_property
    def ways(self) -> list[Way]:
        """The most promising first."""
        width, size = self.grid.width, self.grid.look.lettering
        wanted = {cell: self._wanted_width(cell) for cell in self.cells}
        for group in self._compared:
            wanted |= dict.fromkeys(group, max(wanted[cell] for cell in group))
        fewer = fewer_rows(self._rows, width, size, wanted, self._size_at)
        rows = [self._rows, *filter(self._spares_tables, fewer)]
        ways = (Way(one, thrift, worth) for one in rows for thrift, worth in self._thrifts().items())
        return sorted(ways, key=lambda way: -way.worth)

    def _spares_tables(self, rows: Sequence[Row]) -> bool:
        """A panel that is narrowed below its table would break numbers in two."""
        return all(
            width >= min(self._widths[cell], self._panels[cell].width_of_tables)
            for row in rows
            for cell, width in row.items()
            if cell in self._panels
        )

    def _thrifts(self) -> dict[Thrift, float]:
        if not (details := [detail for tight in self._tighter.values() for detail in tight.details]):
            return {Thrift(): 1.0}
        unasked = frozenset(d for d in details if not d.asked and d not in self.choice.kept)
        inner = unasked.intersection(d for outer in details for d in outer.inner)
        worths = {Thrift(unasked, True): _WITHOUT_UNASKED, Thrift(inner, True): _HALVED}
        worths |= {Thrift(inner): _WITHOUT_INNER, Thrift(): 1.0}
        return {replace(one, is_beside=beside): worths[one] for one in worths for beside in (False, True)}

    def _wanted_width(self, cell: Cell) -> float:
        if not (tight := self._tighter.get(cell)):
            return self._widths[cell]
        window = tight.subject.window((self._widths[cell], math.inf), self._full_scales[cell])
        left, _, right, _ = inked_box(tight.subject.things, window)
        return right - left

    def at(self, way: Way, rung: int) -> Arrangement | None:
        """None if it is too small to read."""
        if (way, rung) not in self._made:
            self._made[way, rung] = self._if_legible(way, rung, {})
        return self._made[way, rung]

    def relaxed(self, made: Arrangement, room: float) -> Arrangement:
        """With any `room` that it leaves given back to its views, in turn."""
        rungs: dict[Cell, int] = {}
        alone = [[cell] for cell in self._tighter if not any(cell in group for group in self._compared)]
        groups = sorted([*self._compared, *alone], key=lambda group: self.cells.index(group[0]))
        for group in groups if len(groups) > 1 and made.rung else ():
            for rung in sorted({0, made.rung // 2, made.rung - 1}):
                larger = self._if_legible(made.way, made.rung, tried := rungs | dict.fromkeys(group, rung))
                if larger and larger.block.height <= room and larger.merit > made.merit:
                    made, rungs = larger, tried
                    break
        return made

    def _if_legible(self, way: Way, rung: int, own_rungs: Mapping[Cell, int]) -> Arrangement | None:
        try:
            made = self._tight(way, rung, own_rungs)
        except InputError:  # a panel's marks or axes need more width
            return None
        return made if self._is_legible(made) else None

    def promise(self, way: Way) -> float:
        """Roughly the most that it can be worth, told without laying it out."""
        return way.worth * _mean([self._size_at(c, width) for row in way.rows for c, width in row.items()])

    @cached_property
    def _widths(self) -> Row:
        return {cell: width for row in self._rows for cell, width in row.items()}

    @cached_property
    def _tighter(self) -> dict[Cell, TightPanels]:
        dropped = self.choice.dropped
        return {
            cell: TightPanels(self._panels[cell], [d for d in self.parts.details[cell] if d in dropped])
            for cell in self.cells
            if cell in self._panels
        }

    @cached_property
    def _full_scales(self) -> dict[Cell, float]:
        scales = {cell: tight.scale_in(self._widths[cell]) for cell, tight in self._tighter.items()}
        for group in self._compared:
            scales |= dict.fromkeys(group, min(scales[cell] for cell in group))
        return scales

    @cached_property
    def _compared(self) -> list[list[Cell]]:
        groups = self.grid.compared(list(self.parts.details))
        return [left for group in groups if (left := [cell for cell in group if cell in self.cells])]

    def _size_at(self, cell: Cell, width: float) -> float:
        """Roughly the share of its usual size that it keeps in this width."""
        if isinstance(cell.item, Chart):
            return min(1.0, width / self._widths[cell])
        drawn = self._tighter[cell].subject.extent.real * self._full_scales[cell]
        room = max(width - _MARGINS * self.grid.look.lettering, 1.0)
        return room / max(drawn, room)

    def _tight(self, way: Way, rung: int, own_rungs: Mapping[Cell, int]) -> Arrangement:
        widths = {cell: width for row in way.rows for cell, width in row.items()}
        squeeze = _RUNG**rung

        def plan(cell: Cell, most: float) -> Plan:
            return self._tighter[cell].plan(widths[cell], most, way.thrift)

        plans = {cell: plan(cell, self._limit(cell, own_rungs.get(cell, rung))) for cell in self._tighter}
        for group in (
            self._compared * 3
        ):  # at a lower scale a detail may move beside a view, and lower it again
            least = min(plans[cell].window.scale for cell in group)
            plans |= {cell: plan(cell, least) for cell in group if plans[cell].window.scale > least}
        panels = {cell: self._tighter[cell].panel(planned) for cell, planned in plans.items()}
        charts = self.grid.charts(way.rows, squeeze)
        block = self._block(
            way.rows, {c: panel.block() for c, panel in panels.items()} | charts, _TIGHT_ROW_GAP
        )
        sizes = [planned.window.scale / self._full_scales[cell] for cell, planned in plans.items()]
        for cell in charts:
            is_plot = isinstance(cell.item, Chart) and plotted_in(cell.item)
            sizes.append(self._size_at(cell, widths[cell]) * (math.sqrt(squeeze) if is_plot else 1.0))
        return Arrangement(block, max(0.001, round(way.worth * _mean(sizes), 3)), panels, charts, way, rung)

    def _block(self, rows: Sequence[Row], bodies: Mapping[Cell, Block], gap: float = ROW_GAP) -> Block:
        panels = self.grid.block(rows, bodies, gap)
        return stacked([panels, unit_note([panels], self.grid.look, self.grid.width)])

    def _limit(self, cell: Cell, rung: int) -> float:
        """Its greatest scale. The tallest view gives up the most, and a flat one hardly any."""
        heights = {c: tight.subject.extent.imag * self._full_scales[c] for c, tight in self._tighter.items()}
        tight, full = self._tighter[cell], self._full_scales[cell]
        share: float = _RUNG ** (rung * math.sqrt(heights[cell] / max(1.0, *heights.values())))
        if (1 - share) * heights[cell] < _WORTH_SAVING:
            return full
        leeway = _STANDARD_LEEWAY if tight.subject.is_standard_only else 1.0
        return min(full, leeway * max(share * full, tight.least_scale))

    @cached_property
    def _legibility(self) -> dict[Cell, Legibility]:
        return {cell: panel.legibility for cell, panel in self.usual.panels.items()}

    def _is_legible(self, made: Arrangement) -> bool:
        return all(
            panel.legibility.will_do_for(self._legibility[cell]) for cell, panel in made.panels.items()
        ) and all(_labels(chart) >= _labels(self.usual.charts[cell]) for cell, chart in made.charts.items())


def _labels(chart: Block) -> Counter[str]:
    """Letter by letter, since a legend's lines may break elsewhere. A contour's level can be lost."""
    groups = (part for part, _ in chart.parts if isinstance(part, Group) and part.layer == "text")
    lines = (item for group in groups for item in group.items if isinstance(item, Lettering))
    return Counter(letter for line in lines for span in line.text for letter in span.text if letter.strip())


def _mean(shares: Sequence[float]) -> float:
    return math.prod(shares) ** (1 / len(shares))
