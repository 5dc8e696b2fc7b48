"""The public Plot: what it shows, as checked data."""

import math
from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from typing import Literal, Self, SupportsFloat, TypeAlias, TypeVar

from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.charts.series import MARKERS, PlotData, Scale, Series, Setting
from geomkit.drawing.edits import Edits
from geomkit.drawing.look import Look
from geomkit.drawing.page import Group
from geomkit.errors import InputError, UnknownNameError
from geomkit.record.style import Style, checked_text
from geomkit.text.lists import OR, chained
from geomkit.text.numbers import significant

T = TypeVar("T")
Values: TypeAlias = Iterable[SupportsFloat | None]
Interval: TypeAlias = tuple[SupportsFloat | None, SupportsFloat | None]
_LARGEST = 1e150


class Plot(Chart):
    """A plot, to be a panel of a `Plate`. An axis is a quantity, or a quantity and its unit.

    `y2` adds an axis on the right. `log` names the logarithmic axes, as in ("x", "y2"). `aspect` is the
    frame's height over its width, or "equal" for the same scale on x and y. `max_height`, in millimetres,
    limits the frame, as a tall one needs when a narrow plate gives it a whole row.
    An end of a range that is None follows the data.

    Whatever is plotted takes a `label`, which stands beside it, or a `legend` entry. A label that finds no
    room goes into the legend. `axis="y2"` plots against the right axis. `colour`, `dash` and `weight` are
    those of `Sketch.style`. A value that is None or NaN leaves a gap. Every method returns the plot.

    >>> from geomkit import Plate, Plot
    >>> plot = Plot(x=("Wear Δl", "mm"), y=("Moment M", "N·m"), y_range=(0, None))
    >>> plot = plot.curve([0, 20, 40, 60], [20, 38, 71, 113], label="μ = 0.2").line(y=100, label="limit")
    >>> Plate(plot, title="Moment against wear").save("moment.svg")
    """

    def __init__(
        self,
        title: str = "",
        *,
        x: str | tuple[str, str] = "",
        y: str | tuple[str, str] = "",
        y2: str | tuple[str, str] | None = None,
        x_range: Interval = (None, None),
        y_range: Interval = (None, None),
        y2_range: Interval = (None, None),
        log: str | Iterable[str] = (),
        aspect: float | Literal["equal"] | None = None,
        max_height: float | None = None,
    ) -> None:
        self.title = checked_text("title", title)
        axes = {"x": (x, x_range), "y": (y, y_range)} | ({} if y2 is None else {"y2": (y2, y2_range)})
        logs = list(log) if isinstance(log, Iterable) and not isinstance(log, str) else [log]
        for name in logs:
            if name not in axes:
                raise UnknownNameError.among("axis", name, axes)
        if not (aspect in (None, "equal") or (isinstance(aspect, int | float) and 0.1 <= aspect <= 5)):
            raise InputError(f"aspect must be 'equal' or a number from 0.1 to 5, not {aspect!r}.")
        if aspect == "equal" and (logs or y2 is not None):
            raise InputError("aspect='equal' needs one linear x axis and one linear y axis.")
        if not (max_height is None or (isinstance(max_height, int | float) and max_height >= 10)):
            raise InputError(f"max_height must be a number of millimetres from 10 up, not {max_height!r}.")
        if aspect == "equal" and max_height:
            raise InputError("aspect='equal' fixes the frame's height, so it takes no max_height.")
        scales = {name: _scale(name, *given, name in logs) for name, given in axes.items()}
        self._data = PlotData(scales, aspect, max_height)

    def curve(
        self,
        xs: Values,
        ys: Values,
        *,
        label: str | None = None,
        legend: str | None = None,
        colour: str | None = None,
        dash: str | None = None,
        weight: str | None = None,
        axis: str = "y",
    ) -> Self:
        """A line through the points. Curves in the legend get different dashes, unless given one.

        Raises `InputError` if `xs` and `ys` differ in length, or hold anything but numbers and None.
        """
        style = _style(label=label, legend=legend, colour=colour, dash=dash, weight=weight)
        across, up = _columns(xs=xs, ys=ys)
        return self._add(Series("curve", across, up, style, self._is_right(axis)))

    def points(
        self,
        xs: Values,
        ys: Values,
        *,
        errors: Values | None = None,
        label: str | None = None,
        legend: str | None = None,
        colour: str | None = None,
        marker: str | None = None,
        axis: str = "y",
    ) -> Self:
        """Measured points, with bars of ± `errors`.

        `marker` is "circle", "square", "triangle", "diamond", "cross" or "dot". Without one, each set in the
        legend takes the next of these.
        """
        style = _style(label=label, legend=legend, colour=colour)
        across, up, *bars = _columns(xs=xs, ys=ys, **({} if errors is None else {"errors": errors}))
        more, right = bars[0] if bars else (), self._is_right(axis)
        return self._add(Series("points", across, up, style, right, more, marker=_marker(marker)))

    def band(
        self,
        xs: Values,
        lows: Values,
        highs: Values,
        *,
        label: str | None = None,
        legend: str | None = None,
        colour: str | None = None,
        axis: str = "y",
    ) -> Self:
        """Tints what lies between two curves. A gap in either is a gap in the band."""
        across, low, high = _columns(xs=xs, lows=lows, highs=highs)
        style = _style(label=label, legend=legend, colour=colour)
        return self._add(Series("band", across, low, style, self._is_right(axis), high))

    def shade(
        self,
        *,
        x: Interval | None = None,
        y: Interval | None = None,
        label: str | None = None,
        legend: str | None = None,
        colour: str | None = None,
        axis: str = "y",
    ) -> Self:
        """Tints a range of x, of y, or of both. An end that is None reaches the frame."""
        across, up = (_interval(name, given or (None, None)) for name, given in (("x", x), ("y", y)))
        (left, right), (low, high) = (
            (-math.inf if start is None else start, math.inf if stop is None else stop)
            for start, stop in (across, up)
        )
        style = _style(label=label, legend=legend, colour=colour)
        return self._add(Series("band", (left, right), (low, low), style, self._is_right(axis), (high, high)))

    def line(
        self,
        *,
        x: SupportsFloat | None = None,
        y: SupportsFloat | None = None,
        label: str | None = None,
        legend: str | None = None,
        colour: str | None = None,
        dash: str | None = None,
        axis: str = "y",
    ) -> Self:
        """A reference line across the frame, at one value of x or of y. Give exactly one of the two."""
        if (x is None) == (y is None):
            raise InputError("A reference line takes either x= or y=.")
        across, up = (
            (-math.inf, math.inf) if value is None else _floats(name, [value, value])
            for name, value in (("x", x), ("y", y))
        )
        style = _style(label=label, legend=legend, colour=colour, dash=dash)
        return self._add(Series("line", across, up, style, self._is_right(axis)))

    def contours(
        self,
        xs: Values,
        ys: Values,
        rows: Iterable[Values],
        *,
        levels: Values = (),
        unit: str = "",
        legend: str | None = None,
        colour: str | None = None,
        dash: str | None = None,
    ) -> Self:
        """Lines of equal value, each marked with it. `rows[j][i]` is the value at `xs[i]`, `ys[j]`.

        Without `levels`, round ones are chosen. `unit` follows each level's number. A line that is too short
        or too crowded for its number goes without.

        >>> from geomkit import Plot
        >>> xs = ys = range(-5, 6)
        >>> rows = [[x * x + y * y for x in xs] for y in ys]
        >>> plot = Plot(x="x", y="y", aspect="equal").contours(xs, ys, rows, levels=[4, 16], unit="mm²")
        """
        across, up = _floats("xs", xs), _floats("ys", ys)
        grid = tuple(_floats("each row", row) for row in _as_list("rows", rows))
        if len(grid) != len(up) or any(len(row) != len(across) for row in grid):
            raise InputError(f"Contours need {len(up)} rows, one for each y, of {len(across)} values each.")
        if min(len(across), len(up)) < 2 or any(map(math.isnan, across + up)):
            raise InputError("Contours need two or more values of x and of y, with no gaps.")
        chosen = tuple(sorted({level for level in _floats("levels", levels) if not math.isnan(level)}))
        style, unit = _style(legend=legend, colour=colour, dash=dash), checked_text("unit", unit)
        return self._add(Series("contours", across, up, style, more=chosen, grid=grid, unit=unit))

    def note(self, x: SupportsFloat, y: SupportsFloat, text: str, *, axis: str = "y") -> Self:
        """A dot at one point of the data, with `text` beside it."""
        across, up = _columns(x=[x], y=[y])
        return self._add(Series("note", across, up, _style(label=text), self._is_right(axis), marker="dot"))

    def key(
        self,
        legend: str,
        *,
        colour: str | None = None,
        dash: str | None = None,
        weight: str | None = None,
        marker: str | None = None,
    ) -> Self:
        """An entry of the legend alone, to explain a dash, weight or marker that several curves share."""
        style = _style(legend=legend, colour=colour, dash=dash, weight=weight)
        return self._add(Series("key", (), (), style, marker=_marker(marker)))

    def _is_right(self, axis: str) -> bool:
        if axis not in (known := [name for name in self._data.scales if name != "x"]):
            raise InputError(f"axis must be {chained(map(repr, known), OR)} in this plot, not {axis!r}.")
        return axis == "y2"

    def _add(self, series: Series) -> Self:
        self._data = replace(self._data, series=(*self._data.series, series))
        return self

    def _edited(self, edits: Edits) -> Self:
        edited = copy(self)
        edited._data = self._data.edited(edits)
        return edited

    def _plotted(self) -> PlotData:
        return self._data

    def _draw(self, width: float, look: Look, squeeze: float | None) -> tuple[list[Group], float]:
        from geomkit.drawing.charts.plot_layout import draw_plot  # which loads matplotlib

        return draw_plot(self._data, width, look, Setting(squeeze))


def _scale(name: str, title: str | tuple[str, str], ends: Interval, log: bool) -> Scale:
    parts = (title, "") if isinstance(title, str) else title
    if not isinstance(parts, tuple | list) or len(parts) != 2:
        raise InputError(f"{name} must be a quantity, or a quantity and its unit, not {title!r}.")
    low, high = _interval(f"{name}_range", ends)
    if log and any(end is not None and end <= 0 for end in (low, high)):
        raise InputError(f"{name}_range must be above zero, since that axis is logarithmic.")
    return Scale(checked_text("quantity", parts[0]), checked_text("unit", parts[1]), (low, high), log)


def _interval(name: str, ends: Interval) -> tuple[float | None, float | None]:
    values = _floats(name, ends)
    if len(values) != 2 or values[0] >= values[1]:
        raise InputError(f"{name} must be a lower and a higher value, not {ends!r}.")
    low, high = (None if math.isnan(end) else end for end in values)
    return low, high


def _style(**options: str | None) -> Style:
    return Style().changed(options)


def _marker(marker: str | None) -> str | None:
    if marker is not None and marker not in MARKERS:
        raise UnknownNameError.among("marker", marker, MARKERS)
    return marker


def _columns(**given: Values) -> list[tuple[float, ...]]:
    columns = {name: _floats(name, values) for name, values in given.items()}
    if len({len(column) for column in columns.values()}) > 1:
        counts = ", ".join(f"{name} has {len(column)}" for name, column in columns.items())
        raise InputError(f"The lists must have the same number of values, but {counts}.")
    return list(columns.values())


def _as_list(name: str, values: Iterable[T]) -> list[T]:
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise InputError(f"{name} must be a list, not {values!r}.")
    return list(values)


def _floats(name: str, values: Values) -> tuple[float, ...]:
    """What isn't finite becomes NaN."""
    floats = []
    for value in _as_list(name, values):
        try:
            floats.append(math.nan if value is None else float(value))
        except (TypeError, ValueError, OverflowError):
            raise InputError(f"{name} must hold numbers, not {value!r:.40}.") from None
        if _LARGEST < abs(floats[-1]) < math.inf:
            found, most = significant(floats[-1]), significant(_LARGEST)
            raise InputError(f"{name} holds {found}; a plot reaches to ±{most}.")
    return tuple(number if math.isfinite(number) else math.nan for number in floats)
