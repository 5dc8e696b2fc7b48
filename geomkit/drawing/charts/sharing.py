"""Drawing a plate's charts together, so that neighbouring plots can share an axis."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from geomkit.drawing.charts.chart import Chart, draw_chart, plotted_in
from geomkit.drawing.charts.series import PlotData, Setting
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group


class DrawnChart(NamedTuple):
    groups: list[Group]
    width: float
    height: float


_Row = Sequence[tuple[Chart | None, float]]  # each panel's chart, if it is one, and its width


def draw_charts(rows: Sequence[_Row], look: Look, squeeze: float | None) -> Iterator[DrawnChart | None]:
    """One for each panel. Plots in a row share y if their author gave them one range.

    With a `squeeze` they share it whatever their ranges of data, and stacked plots share x.
    """

    def stacked_on(row: _Row) -> object:
        return (squeeze and len(row) == 1 and _axis_to_share(row[0][0], "x")) or object()

    for _, alike in groupby(rows, stacked_on):
        row, *others = alike
        if others:
            yield from _stacked(_plots([row[0], *(other[0] for other in others)]), row[0][1], look, squeeze)
        elif _shares_y(row, is_in_need=squeeze is not None):
            yield from _abreast(_plots(row), row[0][1], look, squeeze)
        else:
            yield from (_alone(chart, width, look, squeeze) if chart else None for chart, width in row)


def _axis_to_share(chart: Chart | None, axis: str) -> object:
    """Equal for two plots that can share this axis. None if this one can't."""
    plot = chart and plotted_in(chart)
    if not plot or plot.aspect == "equal" or not plot.scales[axis].quantity:
        return None
    if axis == "x":
        return plot.scales["x"], len(plot.scales)
    return None if "y2" in plot.scales else (plot.scales["y"], plot.aspect, plot.max_height)


def _shares_y(row: _Row, *, is_in_need: bool) -> bool:
    axes = {(_axis_to_share(chart, "y"), round(width, 3)) for chart, width in row}
    if len(row) < 2 or len(axes) > 1 or not axes.pop()[0]:
        return False
    return is_in_need or None not in _plots(row)[0].scales["y"].range


def _plots(row: _Row) -> list[PlotData]:
    return [plot for chart, _ in row if chart and (plot := plotted_in(chart))]


def _alone(chart: Chart, width: float, look: Look, squeeze: float | None) -> DrawnChart:
    groups, height = draw_chart(chart, width, look, squeeze)
    return DrawnChart(groups, width, height)


def _with_one_range(plots: Sequence[PlotData], axis: str) -> list[PlotData]:
    reach = tuple(value for plot in plots for value in plot.reach(axis))
    return [replace(p, scales={**p.scales, axis: replace(p.scales[axis], also=reach)}) for p in plots]


def _stacked(plots: list[PlotData], width: float, look: Look, squeeze: float | None) -> Iterator[DrawnChart]:
    """Their frames line up, and only the lowest has the numbers and the title of x."""
    from geomkit.drawing.charts.axes import Frame  # which loads matplotlib

    plots = _with_one_range(plots, "x")
    boxes = [Frame(plot, width, look, Setting(squeeze)).box for plot in plots]
    span = max(box[0] for box in boxes), min(box[2] for box in boxes)
    for plot in plots:
        yield _drawn(plot, width, look, Setting(squeeze, "" if plot is plots[-1] else "x", span))


def _abreast(plots: list[PlotData], width: float, look: Look, squeeze: float | None) -> Iterator[DrawnChart]:
    """Their frames are of one size, and only the first has the numbers and the title of y."""
    from geomkit.drawing.charts.axes import Frame

    plots, count = _with_one_range(plots, "y"), len(plots)
    frame = Frame(plots[0], width, look, Setting(squeeze))
    first, other, after = frame.box[0], look.lettering, max(width - frame.box[2], 1.2 * look.lettering)
    wide = width - after - (first + (count - 1) * other) / count
    for plot in plots:
        start, unnumbered = (first, "") if plot is plots[0] else (other, "y")
        setting = Setting(squeeze, unnumbered, (start, start + wide), frame.tall)
        yield _drawn(plot, start + wide + after, look, setting)


def _drawn(plot: PlotData, width: float, look: Look, setting: Setting) -> DrawnChart:
    from geomkit.drawing.charts.plot_layout import draw_plot

    groups, height = draw_plot(plot, width, look, setting)
    return DrawnChart(groups, width, height)
