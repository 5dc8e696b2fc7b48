"""A sweep's plot: curves against one input, or contours over two."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geomkit.api.artwork import artwork_of
from geomkit.api.plate import Plate
from geomkit.drawing.charts.plot import Plot
from geomkit.errors import InputError
from geomkit.exact import rough_float
from geomkit.methods.captions import in_words
from geomkit.methods.errata import wording_of
from geomkit.methods.method import adopt
from geomkit.methods.targets import Target
from geomkit.publish.sweeping.table import Table
from geomkit.record.parameters import Declaration
from geomkit.sweep.grid import Grid, as_shown
from geomkit.sweep.outcome import Rows
from geomkit.text.lists import COMMA, chained
from geomkit.text.numbers import quantity
from geomkit.text.sentences import inputs as says
from geomkit.text.symbols import name_in_prose

MAX_RESULTS = 8
_UNASKED = 4
_ON_A_CURVE, _ON_A_MAP = 1000, 160  # values of one input, which is finer than the page shows
_COLOURS = ("blue", "red", "green", "purple", "orange", "black", "grey")


class _Series(NamedTuple):
    """An input or a result, as the plot names it."""

    name: str
    unit: str
    values: NDArray[Any]

    @property
    def label(self) -> tuple[str, str]:
        return self.name, self.unit

    @property
    def is_numeric(self) -> bool:
        return self.values.dtype.kind == "f"


def plotted_rows(grid: Grid) -> Rows:
    """The rows that a plot shows, in order. Refuses a grid that can't be plotted."""
    varying = [as_shown(values) for values in grid.values.values() if values.size > 1]
    if len(varying) not in (1, 2):
        raise InputError(f"--plot needs one or two inputs that vary, and this sweep has {len(varying)}.")
    if not any(values.dtype.kind == "f" for values in varying):
        raise InputError("--plot needs an input that is a number.")
    return np.ravel(np.ravel_multi_index(np.ix_(*_places(grid)), grid.shape))


def _places(grid: Grid) -> list[Rows]:
    """Those that are shown along each axis."""
    most = _ON_A_CURVE if grid.size in grid.shape else _ON_A_MAP
    return [np.linspace(0, count - 1, min(count, most)).round().astype(np.intp) for count in grid.shape]


def plot_sweep(table: Table, asked: Sequence[str]) -> Plate:
    """Of a table that has been written, and has kept the `plotted_rows`."""
    subject, grid, results = table.subject, table.grid, table.plotted()
    inputs, orders = [], []
    for (name, axis), places in zip(grid.values.items(), _places(grid), strict=True):
        if len(values := as_shown(axis).ravel()[places]) > 1:
            orders.append(np.argsort(values) if values.dtype.kind == "f" else np.arange(len(values)))
            inputs.append(_Series(name_in_prose(name), subject.inputs[name].unit, values[orders[-1]]))
    shape, cells = list(map(len, orders)), np.ix_(*orders)
    shown = [
        _Series(name_in_prose(name), table.units[name], results[name].reshape(shape)[cells])
        for name in asked or _worth_showing(table, results)
    ]
    title = subject.title or says.UNTITLED_SWEEP()
    if len(inputs) == 1:
        plots, title = list(_curves(inputs[0], shown)), says.ONE_VARIED(title=title, first=inputs[0].name)
    else:
        plots = [_over_two(inputs[0], inputs[1], result) for result in shown]
        title = says.TWO_VARIED(title=title, first=inputs[0].name, second=inputs[1].name)
    caption = _caption(table, has_gaps=any(np.isnan(result.values).any() for result in shown))
    plate = Plate(*plots, title=title, caption=" ".join(caption), columns=min(len(plots), 2))
    return styled_as(table.target, plate)


def styled_as(target: Target, plate: Plate) -> Plate:
    """The plate, which now takes the styles that the target's method ships, and its figure's notation."""
    if method := target.method:
        artwork = artwork_of(plate)
        adopt(artwork, method)
        artwork.notation_of = target.figure_name
    return plate


def _worth_showing(table: Table, results: Mapping[str, NDArray[Any]]) -> list[str]:
    """Of those that move: the key results, or else plain ones, or else the lines that end the calculation."""
    known = {name: finite for name, values in results.items() if len(finite := values[np.isfinite(values)])}
    if not known:
        raise InputError("There is nothing to plot: no row has a result that is one number.")
    moving = [name for name, values in known.items() if np.ptp(values) > 1e-9 * np.abs(values).max()]
    method = table.target.method
    key = [name for name in (method.key_results if method else ()) if name in moving]
    plain = [name for name in moving if name not in table.lines]
    return (key or plain)[:_UNASKED] or moving[-_UNASKED:] or list(known)[:_UNASKED]


def _curves(across: _Series, results: Sequence[_Series]) -> Iterator[Plot]:
    """Results in one unit share a panel, and one with no unit has its own."""
    panels: dict[str | int, list[_Series]] = {}
    for place, result in enumerate(results):
        panels.setdefault(result.unit or place, []).append(result)
    for curves in panels.values():
        is_shared = len(curves) > 1
        plot = Plot(x=across.label, y=(says.RESULT(), curves[0].unit) if is_shared else curves[0].label)
        for place, result in enumerate(curves):
            _draw(plot, across.values, result.values, result.name if is_shared else None, place)
        yield plot


def _over_two(across: _Series, up: _Series, result: _Series) -> Plot:
    """Contours, or a curve for each value of the input that is no number."""
    if across.is_numeric and up.is_numeric:
        title = says.RESULT_IN_UNIT(name=result.name, unit=result.unit) if result.unit else result.name
        plot = Plot(title, x=across.label, y=up.label)
        return plot.contours(across.values, up.values, result.values.T, colour="blue")
    if not across.is_numeric:
        return _over_two(up, across, result._replace(values=result.values.T))
    plot = Plot(x=across.label, y=result.label)
    for place, word in enumerate(up.values.tolist()):
        legend = says.CURVE_FOR(name=up.name, value=in_words(word))
        _draw(plot, across.values, result.values[:, place], legend, place)
    return plot


def _draw(plot: Plot, xs: NDArray[Any], ys: NDArray[Any], legend: str | None, place: int) -> None:
    colour, known = _COLOURS[place % len(_COLOURS)], np.isfinite(np.pad(ys, 1, constant_values=np.nan))
    plot.curve(xs, ys, legend=legend, colour=colour)
    if (alone := known[1:-1] & ~known[:-2] & ~known[2:]).any():  # a curve doesn't show a lone point
        plot.points(xs[alone], ys[alone], colour=colour, marker="dot")


def _caption(table: Table, *, has_gaps: bool) -> Iterator[str]:
    target, subject, grid = table.target, table.subject, table.grid
    given = target.inputs | {name: values.item() for name, values in grid.values.items() if values.size == 1}
    if stated := [_stated(subject.inputs[name], value) for name, value in given.items() if value is not None]:
        yield says.GIVEN(values=chained(stated, COMMA))
    if target.method:
        preset = target.preset_in_use
        yield says.OTHERS_ARE_PRESET(preset=preset) if preset else says.OTHERS_ARE_DEFAULTS()
    if erratum := target.erratum:
        yield wording_of(erratum).followed(erratum=erratum.id)
    if has_gaps:
        yield says.BLANKS()


def _stated(declared: Declaration, value: object) -> str:
    is_number = declared.is_number
    shown = quantity(rough_float(declared.number(value)), declared.unit, 6) if is_number else in_words(value)
    return f"{name_in_prose(declared.name)} = {shown}"
