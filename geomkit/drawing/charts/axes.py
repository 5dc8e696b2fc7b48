"""A plot's frame. Matplotlib finds its ranges, ticks and contours, and maps data to millimetres."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import Locator, LogLocator, MaxNLocator

from geomkit.drawing.canvas.ink import rectangle
from geomkit.drawing.charts.series import PlotData, Series, Setting
from geomkit.drawing.labels.collisions import Array
from geomkit.drawing.look import THIN, Look
from geomkit.drawing.page import Box, Group, Lettering, Path, Xy, stroke
from geomkit.drawing.type.lettering import centred, measure
from geomkit.drawing.type.wrapping import CentredParagraph
from geomkit.errors import InputError
from geomkit.text.numbers import even_ticks, fixed, logarithmic_ticks, unit_sign
from geomkit.text.sentences.drawing import AXIS_TITLE
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import as_text

_TICK, _GAP = 1.1, 1.1  # mm
_LOWEST, _FOR_A_LABEL = 8, 2.6  # of a squeezed frame, in heights of a capital
_GRID = replace(THIN, colour="#dcdcdc")


class _Axis:
    """One of x, y and y2. `span` is where it runs on the page, once the frame is laid out."""

    def __init__(self, name: str, plot: PlotData, axes: Axes, size: float) -> None:
        self.scale, self.axes, self.size, self.is_x = plot.scales[name], axes, size, name == "x"
        self.data = np.array(plot.reach(name), float)
        self.ticks: list[tuple[float, Text]] = []
        self.minor: list[float] = []
        self.span = (0.0, 1.0)

    @property
    def limits(self) -> tuple[float, float]:
        return self.axes.get_xlim() if self.is_x else self.axes.get_ylim()

    @property
    def widest_number(self) -> float:
        return max((measure(text, self.size).width for _, text in self.ticks), default=0.0)

    def title(self, room: float) -> CentredParagraph:
        quantity, unit = as_text(self.scale.quantity), unit_sign(self.scale.unit)
        if unit and self.scale.quantity:
            return CentredParagraph(phrased(AXIS_TITLE, quantity=quantity, unit=unit), self.size, room)
        return CentredParagraph(quantity + plain(unit), self.size, room)

    def fit(self, length: float) -> None:
        """Chooses the range, and the most ticks whose numbers stand well apart."""
        log, (low, high) = self.scale.log, self.scale.range
        axis = self.axes.xaxis if self.is_x else self.axes.yaxis
        if log:
            (self.axes.set_xscale if self.is_x else self.axes.set_yscale)("log")
        ends = self._ends()
        decades = log and ends[1] > 8 * ends[0]
        for count in range(max(2, min(9, int(length / (2.4 * self.size)))), 0, -1):
            locator: Locator = MaxNLocator(count, steps=[1, 2, 5, 10], min_n_ticks=2)
            if decades:
                few = ends[1] < 10 ** (count / 3) * ends[0]
                locator = LogLocator(subs=(1, 2, 5) if few else (1,), numticks=count + 2)
            axis.set_major_locator(locator)
            start, stop = _rounded_out(ends, np.asarray(locator.tick_values(*ends)), log, airy=not self.is_x)
            limits = (start if low is None else low, stop if high is None else high)
            (self.axes.set_xlim if self.is_x else self.axes.set_ylim)(limits)
            ticks = self._inside(locator.tick_values(*ends))
            numbers = logarithmic_ticks(ticks) if decades else even_ticks(ticks)
            self.ticks = list(zip(ticks, map(plain, numbers), strict=True))
            gaps = np.diff(self.shares(ticks)) * length
            if gaps.min(initial=math.inf) >= (self.widest_number if self.is_x else self.size) + self.size:
                break
        self.minor = self._inside(axis.get_minorticklocs()) if decades else []

    def thin_out(self, length: float) -> None:
        """Drops every other tick until the numbers fit side by side."""
        room = (self.widest_number + 0.5 * self.size) / length
        while len(self.ticks) > 1 and np.diff(self.shares([at for at, _ in self.ticks])).min() < room:
            self.ticks = self.ticks[::2]

    def shares(self, values: Sequence[float] | Array) -> Array:
        """How far along each value lies, from 0 to 1. ±inf is an end; what the axis can't show is NaN."""
        given = np.asarray(values, float)
        shown = np.isfinite(given) & ((given > 0) | (not self.scale.log))
        transform = self.axes.get_xaxis_transform() if self.is_x else self.axes.get_yaxis_transform()
        both = transform.transform(np.column_stack([np.where(shown, given, 1.0)] * 2))
        return np.where(np.isinf(given), given > 0, np.where(shown, both[:, 0 if self.is_x else 1], np.nan))

    def on_page(self, values: Sequence[float] | Array) -> Array:
        return self.span[0] + self.shares(values) * (self.span[1] - self.span[0])

    def tick_places(self) -> list[float]:
        return list(map(float, self.on_page([value for value, _ in self.ticks])))

    def _ends(self) -> Xy:
        """The least and the greatest value to show, which are never the same."""
        log, (low, high) = self.scale.log, self.scale.range
        values = self.data[self.data > 0] if log else self.data
        values = np.clip(values, -math.inf if low is None else low, math.inf if high is None else high)
        values = np.append(values, [end for end in (low, high) if end is not None])
        least, most = (values.min(), values.max()) if len(values) else (1.0, 10.0) if log else (0.0, 1.0)
        if most - least > 1e-12 * abs(least):
            return least, most
        spread = abs(least) / 10 or 1.0
        return (least / 3, least * 3) if log else (least - spread, least + spread)

    def _inside(self, values: Sequence[float] | Array) -> list[float]:
        shares = self.shares(values)
        return [float(value) for value, share in zip(values, shares, strict=True) if -1e-6 < share < 1 + 1e-6]


class Frame:
    """The axes of a plot, laid out in a panel of this width. `box` is the area that holds the data."""

    def __init__(self, plot: PlotData, width: float, look: Look, setting: Setting) -> None:
        self.size = size = look.lettering
        axes = Figure(figsize=(1, 1), dpi=1).add_axes((0, 0, 1, 1))  # so data maps to the unit square
        self.x, *self.ys = (_Axis(n, plot, axes.twinx() if n == "y2" else axes, size) for n in plot.scales)
        self.unnumbered = {"x": self.x, "y": self.ys[0]}.get(setting.unnumbered)
        inner = max(width - 8 * size * len(self.ys), 0.5 * width)
        if setting.span:
            inner = setting.span[1] - setting.span[0]
        self.tall = setting.tall or self._height(plot, width, look, setting.squeeze or 1.0)
        inset = 0.0  # on each side of a frame that can only get lower by getting narrower
        if plot.aspect == "equal":
            inset = (inner - max(inner * (setting.squeeze or 1.0), min(inner, 1.5 * _LOWEST * size))) / 2
            inner -= 2 * inset
        self.x.fit(inner)
        for axis in self.ys:
            axis.fit(self.tall)
        if plot.aspect == "equal":
            self.tall = self._equalise(inner)
        self.titles = {axis: axis.title(self.tall) for axis in self.ys}
        start = self._margin(self.ys[0])
        stop = width - (self._margin(self.ys[1]) if len(self.ys) > 1 else self.x.widest_number / 2 + 0.3)
        start, stop = setting.span or (start + inset, stop - inset)
        if stop - start < 4 * size:
            raise InputError(f"A plot doesn't fit in {fixed(width)} mm. Use fewer columns or a wider plate.")
        if plot.aspect == "equal":
            self.tall *= (stop - start) / inner
        self.x.thin_out(stop - start)
        self.titles[self.x] = self.x.title(stop - start)
        # The numbers of x, with their exponents, stay below the lowest number of y.
        self.drop = 0.62 * size + max((measure(text, size).ascent for _, text in self.x.ticks), default=0)
        bottom = self.titles[self.x].height + self.drop + _GAP
        if self.unnumbered is self.x:
            bottom = 0.6 * size
        self.box: Box = (start, bottom, stop, bottom + self.tall)
        self.height = self.box[3] + 0.85 * size
        for axis in self.titles:
            axis.span = self.box[::2] if axis.is_x else self.box[1::2]

    def page(self, xs: Sequence[float] | Array, ys: Sequence[float] | Array, right: bool = False) -> Array:
        """Rows of x and y in millimetres."""
        return np.column_stack([self.x.on_page(xs), self.ys[right].on_page(ys)])

    def contours(self, series: Series) -> list[tuple[float, list[Array]]]:
        """Each level with its lines on the page."""
        grid = np.ma.masked_invalid(series.grid)
        if not grid.count() or (low := grid.min()) == (high := grid.max()):
            return []
        usual = MaxNLocator(9 if self.tall > 70 else 7, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)
        levels = series.more or [level for level in usual if low < level < high]
        found = self.x.axes.contour(series.xs, series.ys, grid, levels=levels)
        return [
            (float(level), [self.page(line[:, 0], line[:, 1]) for line in lines if len(line) > 1])
            for level, lines in zip(found.levels, found.allsegs, strict=True)
        ]

    def grid(self) -> Group:
        left, bottom, right, top = self.box
        lines = [((x, bottom), (x, top)) for x in self.x.tick_places() if left + 0.1 < x < right - 0.1]
        lines += [((left, y), (right, y)) for y in self.ys[0].tick_places() if bottom + 0.1 < y < top - 0.1]
        return Group((stroke(_GRID, *lines),), "frame")

    def drawn(self) -> Group:
        """The frame with its ticks, their numbers and the axes' titles."""
        (left, bottom, right, top), size = self.box, self.size
        items: list[Path | Lettering] = [Path((rectangle(self.box),), THIN)]
        for axis, edge, inward in zip((self.x, *self.ys), (bottom, left, right), (1, 1, -1), strict=False):
            places, title = axis.tick_places(), self.titles[axis]
            marks = [(at, _TICK) for at in places]
            marks += [(float(at), _TICK / 2) for at in axis.on_page(axis.minor)]
            lines = [((at, edge), (at, edge + inward * length)) for at, length in marks]
            items.append(stroke(THIN, *(lines if axis.is_x else [(a[::-1], b[::-1]) for a, b in lines])))
            if axis is self.unnumbered:
                continue
            for at, (_, text) in zip(places, axis.ticks, strict=True):
                off = _GAP + measure(text, size).width / 2
                spot = (at, edge - self.drop + size / 2) if axis.is_x else (edge - inward * off, at)
                items.append(centred(text, spot, size))
            if axis.is_x:
                items += title.around((left + right) / 2, title.height / 2)
                continue
            x = edge - inward * (self._margin(axis) - title.height / 2)
            level = title.around((bottom + top) / 2, 0)
            items += [replace(line, at=(x - line.at[1], line.at[0]), angle=math.pi / 2) for line in level]
        return Group(tuple(items), "frame")

    def _height(self, plot: PlotData, width: float, look: Look, squeeze: float) -> float:
        """However it is squeezed, it has room for a few ticks, its labels, and each title in two lines."""
        ratio = plot.aspect if isinstance(plot.aspect, int | float) else 0.75 if width < 110 else 0.55
        usual = max(width - 8 * self.size, 0.5 * width) * ratio
        if plot.max_height:
            usual = min(usual, plot.max_height * look.narrowing)
        titles = (0.7 * axis.title(math.inf).width for axis in self.ys if squeeze < 1)
        lowest = max(_LOWEST, _FOR_A_LABEL * sum(bool(series.style.label) for series in plot.series))
        return min(usual, max(usual * squeeze, lowest * self.size, *titles))

    def _equalise(self, inner: float) -> float:
        """The frame's height for equal scales. The shorter range grows if it would be a sliver."""
        x, y = self.x, self.ys[0]
        for axis, other, least in ((y, x, 0.3), (x, y, 0.8)):
            (low, high), (start, stop) = axis.limits, other.limits
            middle, half = (low + high) / 2, max(high - low, least * (stop - start)) / 2
            axis.scale = replace(axis.scale, range=(middle - half, middle + half))
            axis.fit(inner * min(1.0, 2 * half / (stop - start)))
        (left, right), (bottom, top) = x.limits, y.limits
        return inner * (top - bottom) / (right - left)

    def _margin(self, axis: _Axis) -> float:
        """Numbers of up to four digits take the same room, so that stacked plots line up."""
        room = max(axis.widest_number, 3 * self.size) + 2 * _GAP + self.titles[axis].height
        return max(room, self.x.widest_number / 2 + 0.3)


def _rounded_out(ends: Xy, ticks: Array, log: bool, *, airy: bool) -> Xy:
    """The range out to the next ticks where those are near. `airy` keeps the data off the frame, but at 0."""
    low, high, *marks = np.log10([*ends, *ticks[ticks > 0]]) if log else [*ends, *ticks]
    span = high - low

    def reach(end: float, way: int) -> float:
        gaps = (way * (mark - end) for mark in marks)
        beyond = min((gap for gap in gaps if gap > -1e-9 * span), default=span)
        if beyond < 0.02 * span:
            return float(end + way * (0.04 * span if airy and (log or end + way * beyond) else beyond))
        return float(end + way * (beyond if beyond < 0.15 * span else 0.04 * span * airy))

    low, high = reach(low, -1), reach(high, 1)
    return (10**low, 10**high) if log else (low, high)
