"""What a plot shows, as checked data."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, Self, TypeAlias

from geomkit.drawing.edits import Edits, reworded
from geomkit.record.style import Style
from geomkit.text.wordless import has_words

Kind: TypeAlias = Literal["curve", "points", "band", "line", "contours", "note", "key"]

MARKERS = ("circle", "square", "triangle", "diamond", "cross", "dot")


@dataclass(frozen=True)
class Scale:
    """One axis. An end of its range that is None follows the data."""

    quantity: str
    unit: str
    range: tuple[float | None, float | None]
    log: bool
    also: tuple[float, ...] = ()  # the values of the plots that share it


@dataclass(frozen=True)
class Setting:
    """What a plate asks of a plot's frame. `squeeze` is the share of its usual height that it may take.

    A neighbour has the numbers and title of the `unnumbered` axis, and may fix the frame's `span` and height.
    """

    squeeze: float | None = None
    unnumbered: str = ""
    span: tuple[float, float] | None = None
    tall: float | None = None


@dataclass(frozen=True)
class Series:
    """One thing plotted. ±inf in `xs` or `ys` of a line or band means the edge of the frame."""

    kind: Kind
    xs: tuple[float, ...]
    ys: tuple[float, ...]
    style: Style
    right: bool = False
    more: tuple[float, ...] = ()  # a band's upper edge, the points' errors, or the contours' levels
    grid: tuple[tuple[float, ...], ...] = ()
    marker: str | None = None
    unit: str = ""


@dataclass(frozen=True)
class PlotData:
    scales: Mapping[str, Scale]  # x, y and perhaps y2
    aspect: float | str | None
    max_height: float | None = None
    series: tuple[Series, ...] = ()

    def reach(self, axis: str) -> list[float]:
        """All the values that the axis has to show."""
        found = list(self.scales[axis].also)
        for series in self.series:
            if axis == "x":
                found += series.xs
            elif series.right == (axis == "y2"):
                found += series.ys + (series.more if series.kind == "band" else ())
                bars = zip(series.ys, series.more if series.kind == "points" else (), strict=False)
                found += [y + way * error for y, error in bars for way in (-1, 1)]
        return list(filter(math.isfinite, found))

    def edited(self, edits: Edits) -> Self:
        def scale(old: Scale) -> Scale:
            unit = reworded(old.unit, edits) if has_words(old.unit) else edits.phrases.get(old.unit, old.unit)
            return replace(old, quantity=reworded(old.quantity, edits), unit=unit)

        def series(old: Series) -> Series:
            label, legend = (text and reworded(text, edits) for text in (old.style.label, old.style.legend))
            return replace(old, style=replace(old.style, label=label, legend=legend))

        scales = {name: scale(old) for name, old in self.scales.items()}
        return replace(self, scales=scales, series=tuple(map(series, self.series)))
