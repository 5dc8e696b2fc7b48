"""A plot's frame. Matplotlib finds its ranges, ticks and contours, and maps data to millimetres."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator

from geomkit.drawing.charts.plot import Scale, Series
from geomkit.drawing.charts.texts import Block, centred
from geomkit.drawing.labels.collisions import Array
from geomkit.drawing.look import BLACK, WEIGHTS, Look
from geomkit.drawing.page import Box, Contour, Group, Lettering, Path, Pen, Run, Xy
from geomkit.drawing.type.lettering import measure
from geomkit.errors import InputError
from geomkit.text.numbers import even_ticks, logarithmic_ticks, unit_sign
from geomkit.text.spans import Text, plain
from geomkit.text.symbols import as_text

_TICK, _GAP = 1.1, 1.1  # mm
_GRID = "#dcdcdc"
_STEPS = [1, 2, 5, 10]


class Frame:
    """The axes of a plot, laid out in a panel of this width. `box` is the area that holds the data."""

    def __init__(
        self,
        scales: Mapping[str, Scale],
        series: Sequence[Series],
        aspect: float | str | None,
        width: float,
        look: Look,
    ) -> None:
        self.scales, self.size = scales, look.lettering
        left = Figure(figsize=(1, 1), dpi=1).add_axes((0, 0, 1, 1))  # so data maps to the unit square
        self.axes: dict[str, Axes] = {"x": left, "y": left} | ({"y2": left.twinx()} if "y2" in scales else {})
        self.data = {name: _values(name, series) for name in scales}
        self.ticks: dict[str, list[tuple[float, Text]]] = {}
        self.minor: dict[str, list[float]] = {}
        ratio = aspect if isinstance(aspect, int | float) else 0.75 if width < 110 else 0.55
        inner = max(width - 8 * self.size * (len(scales) - 1), 0.5 * width)
        self.tall = max(width - 8 * self.size, 0.5 * width) * ratio
        self._fit("x", inner)
        for name in list(scales)[1:]:
            self._fit(name, self.tall)
        if aspect == "equal":
            self.tall = self._equalise(inner)
        self.titles = {
            name: Block(_title(scale), self.size, inner if name == "x" else self.tall)
            for name, scale in scales.items()
        }
        # Tick labels of up to four digits take the same room, so that stacked plots line up.
        start = self._margin("y")
        stop = width - (self._margin("y2") if "y2" in scales else self._widest("x") / 2 + 0.3)
        if stop - start < 4 * self.size:
            raise InputError(f"A plot doesn't fit in {width:.0f} mm. Use fewer columns or a wider plate.")
        if aspect == "equal":
            self.tall *= (stop - start) / inner
        room = (self._widest("x") + 0.5 * self.size) / (stop - start)
        while np.diff(self._shares("x", [value for value, _ in self.ticks["x"]])).min(initial=1) < room:
            self.ticks["x"] = self.ticks["x"][::2]
            if len(self.ticks["x"]) < 2:
                break
        self.titles["x"] = Block(_title(scales["x"]), self.size, stop - start)
        # The numbers of x, exponents and all, stay below the lowest number of y.
        self.drop = 0.62 * self.size + max(
            (measure(t, self.size).ascent for _, t in self.ticks["x"]), default=0
        )
        bottom = self.titles["x"].height + self.drop + _GAP
        self.box: Box = (start, bottom, stop, bottom + self.tall)
        self.height = self.box[3] + 0.85 * self.size

    def page(self, xs: Sequence[float] | Array, ys: Sequence[float] | Array, right: bool = False) -> Array:
        """Rows of x and y in millimetres. ±inf is the frame's edge; what an axis can't show is NaN."""
        shares = np.column_stack([self._shares("x", xs), self._shares("y2" if right else "y", ys)])
        corner = np.array(self.box[:2])
        rows: Array = corner + shares * (np.array(self.box[2:]) - corner)
        return rows

    def contours(self, series: Series) -> list[tuple[float, list[Array]]]:
        """Each level with its lines on the page."""
        grid = np.ma.masked_invalid(series.grid)
        if not grid.count() or grid.min() == grid.max():
            return []
        usual = MaxNLocator(9 if self.tall > 70 else 7, steps=[1, 2, 2.5, 5, 10]).tick_values(
            grid.min(), grid.max()
        )
        levels = series.more or [level for level in usual if grid.min() < level < grid.max()]
        found = self.axes["y"].contour(series.xs, series.ys, grid, levels=levels)
        return [
            (float(level), [self.page(line[:, 0], line[:, 1]) for line in lines if len(line) > 1])
            for level, lines in zip(found.levels, found.allsegs, strict=True)
        ]

    def grid(self) -> Group:
        left, bottom, right, top = self.box
        lines = [((x, bottom), (x, top)) for x, _ in self._placed("x") if left + 0.1 < x < right - 0.1]
        lines += [((left, y), (right, y)) for y, _ in self._placed("y") if bottom + 0.1 < y < top - 0.1]
        return Group((_strokes(lines, Pen(_GRID, WEIGHTS["thin"])),), "frame")

    def drawn(self) -> Group:
        """The frame with its ticks, their numbers and the axes' titles."""
        left, bottom, right, top = self.box
        size, thin = self.size, Pen(BLACK, WEIGHTS["thin"])
        border = Contour((Run(((left, bottom), (right, bottom), (right, top), (left, top))),), closed=True)
        items: list[Path | Lettering] = [Path((border,), thin)]
        for name, edge, inward in (("x", bottom, 1), ("y", left, 1), ("y2", right, -1))[: len(self.scales)]:
            marks = [(at, _TICK) for at, _ in self._placed(name)]
            marks += [(at, _TICK / 2) for at in self._along(name, self.minor[name])]
            lines = [((at, edge), (at, edge + inward * length)) for at, length in marks]
            items.append(_strokes(lines if name == "x" else [(a[::-1], b[::-1]) for a, b in lines], thin))
            for at, text in self._placed(name):
                off = _GAP + measure(text, size).width / 2
                spot = (at, edge - self.drop + size / 2) if name == "x" else (edge - inward * off, at)
                items.append(centred(text, spot, size))
            title = self.titles[name]
            if name == "x":
                items += title.around((left + right) / 2, title.height / 2)
                continue
            x = edge - inward * (self._margin(name) - title.height / 2)
            items += [
                replace(line, at=(x - line.at[1], line.at[0]), angle=math.pi / 2)
                for line in title.around((bottom + top) / 2, 0)
            ]
        return Group(tuple(items), "frame")

    def _fit(self, name: str, length: float) -> None:
        """Chooses the axis's range, and the most ticks whose numbers stand well apart."""
        scale, axes, letter = self.scales[name], self.axes[name], name[0]
        axis, values = getattr(axes, f"{letter}axis"), self.data[name]
        if scale.log:
            getattr(axes, f"set_{letter}scale")("log")
            values = values[values > 0]
        low, high = scale.range
        values = np.clip(values, -math.inf if low is None else low, math.inf if high is None else high)
        values = np.append(values, [end for end in scale.range if end is not None])
        ends = (values.min(), values.max()) if len(values) else (1.0, 10.0) if scale.log else (0.0, 1.0)
        if ends[1] - ends[0] <= 1e-12 * abs(ends[0]):
            spread = abs(ends[0]) / 10 or 1.0
            ends = (ends[0] / 3, ends[0] * 3) if scale.log else (ends[0] - spread, ends[0] + spread)
        for count in range(max(2, min(9, int(length / (2.4 * self.size)))), 0, -1):
            decades = scale.log and ends[1] > 8 * ends[0]
            if decades:
                few = ends[1] < 10 ** (count / 3) * ends[0]
                locator = LogLocator(subs=(1, 2, 5) if few else (1,), numticks=count + 2)
            else:
                locator = MaxNLocator(count, steps=_STEPS, min_n_ticks=2)  # type: ignore[assignment]
            axis.set_major_locator(locator)
            start, stop = _rounded_out(ends, np.asarray(locator.tick_values(*ends)), scale.log, name != "x")
            limits = (start if low is None else low, stop if high is None else high)
            getattr(axes, f"set_{letter}lim")(limits)
            ticks = self._inside(name, locator.tick_values(*ends))
            numbers = logarithmic_ticks(ticks) if decades else even_ticks(ticks)
            self.ticks[name] = list(zip(ticks, map(plain, numbers), strict=True))
            gaps = np.diff(self._shares(name, ticks)) * length
            if gaps.min(initial=math.inf) >= (self._widest(name) if name == "x" else self.size) + self.size:
                break
        self.minor[name] = self._inside(name, axis.get_minorticklocs()) if decades else []

    def _equalise(self, inner: float) -> float:
        """The frame's height for equal scales. The shorter range grows if it would be a sliver."""
        for name, other, least in (("y", "x", 0.3), ("x", "y", 0.8)):
            (low, high), (start, stop) = self._limits(name), self._limits(other)
            half = max(high - low, least * (stop - start)) / 2
            middle = (low + high) / 2
            self.scales = {
                **self.scales,
                name: replace(self.scales[name], range=(middle - half, middle + half)),
            }
            self._fit(name, inner * min(1.0, 2 * half / (stop - start)))
        (left, right), (bottom, top) = self._limits("x"), self._limits("y")
        return inner * (top - bottom) / (right - left)

    def _limits(self, name: str) -> tuple[float, float]:
        return self.axes[name].get_xlim() if name == "x" else self.axes[name].get_ylim()

    def _shares(self, name: str, values: Sequence[float] | Array) -> Array:
        given = np.asarray(values, float)
        shown = np.isfinite(given) & ((given > 0) | (not self.scales[name].log))
        axes, column = self.axes[name], int(name != "x")
        transform = axes.get_yaxis_transform() if column else axes.get_xaxis_transform()
        shares = transform.transform(np.column_stack([np.where(shown, given, 1.0)] * 2))[:, column]
        return np.where(np.isinf(given), given > 0, np.where(shown, shares, np.nan))

    def _inside(self, name: str, values: Sequence[float] | Array) -> list[float]:
        shares = self._shares(name, values)
        return [float(value) for value, share in zip(values, shares, strict=True) if -1e-6 < share < 1 + 1e-6]

    def _along(self, name: str, values: Sequence[float]) -> list[float]:
        start, stop = self.box[int(name != "x") :: 2]
        return [float(start + share * (stop - start)) for share in self._shares(name, values)]

    def _placed(self, name: str) -> list[tuple[float, Text]]:
        places = self._along(name, [value for value, _ in self.ticks[name]])
        return list(zip(places, [text for _, text in self.ticks[name]], strict=True))

    def _widest(self, name: str) -> float:
        return max((measure(text, self.size).width for _, text in self.ticks[name]), default=0.0)

    def _margin(self, name: str) -> float:
        room = max(self._widest(name), 3 * self.size) + 2 * _GAP + self.titles[name].height
        return max(room, self._widest("x") / 2 + 0.3)


def _values(name: str, series: Sequence[Series]) -> Array:
    """All that the axis has to reach."""
    found: list[float] = []
    for each in series:
        if name == "x":
            found += each.xs
        elif each.right == (name == "y2"):
            found += each.ys
            if each.kind == "band":
                found += each.more
            elif each.kind == "points":
                found += [
                    y + way * error for y, error in zip(each.ys, each.more, strict=False) for way in (-1, 1)
                ]
    values = np.array(found, float)
    finite: Array = values[np.isfinite(values)]
    return finite


def _rounded_out(ends: Xy, ticks: Array, log: bool, airy: bool) -> Xy:
    """The range out to the next ticks where those are near. `airy` keeps the data off the frame, but at 0."""
    low, high, *marks = np.log10([*ends, *ticks[ticks > 0]]) if log else [*ends, *ticks]
    span = high - low

    def reach(end: float, way: int) -> float:
        beyond = min(
            (way * (mark - end) for mark in marks if way * (mark - end) > -1e-9 * span), default=span
        )
        if beyond < 0.02 * span:
            return float(end + way * (0.04 * span if airy and (log or end + way * beyond) else beyond))
        return float(end + way * (beyond if beyond < 0.15 * span else 0.04 * span * airy))

    low, high = reach(low, -1), reach(high, 1)
    return (10**low, 10**high) if log else (low, high)


def _title(scale: Scale) -> Text:
    unit = unit_sign(scale.unit)
    return as_text(scale.quantity) + (plain(f" ({unit})" if scale.quantity else unit) if unit else ())


def _strokes(lines: Sequence[tuple[Xy, Xy]], pen: Pen) -> Path:
    return Path(tuple(Contour((Run(line),)) for line in lines), pen)
