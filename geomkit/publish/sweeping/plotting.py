"""A sweep's plot: curves against one input, or contours over two."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geomkit.api.plate import Plate
from geomkit.drawing.charts.plot import Plot
from geomkit.errors import InputError
from geomkit.exact import rough_float
from geomkit.methods.inputs import Input
from geomkit.publish.sweeping.grid import Axis, Grid
from geomkit.publish.sweeping.table import Subject
from geomkit.record.parameters import read_value
from geomkit.text.numbers import quantity

MAX_RESULTS = 8
_UNASKED = 4
_ON_A_CURVE, _ON_A_MAP = 1000, 160  # values of one input, which is finer than the page shows
_COLOURS = ("blue", "red", "green", "purple", "orange", "black", "grey")


def shown_places(grid: Grid) -> list[NDArray[np.intp]]:
    """Refuses a grid that can't be plotted."""
    varying = [each for each in grid.axes if each.count > 1]
    if len(varying) not in (1, 2):
        raise InputError(f"--plot needs one or two inputs that vary, and this sweep has {len(varying)}.")
    if not any(each.is_numeric for each in varying):
        raise InputError("--plot needs an input that is a number.")
    most = _ON_A_CURVE if len(varying) == 1 else _ON_A_MAP
    return [
        np.linspace(0, each.count - 1, min(each.count, most)).round().astype(np.intp) for each in grid.axes
    ]


def plot_sweep(
    subject: Subject,
    grid: Grid,
    results: Mapping[str, NDArray[Any]],
    units: Mapping[str, str],
    asked: Sequence[str],
) -> Plate:
    pairs = zip(grid.axes, shown_places(grid), strict=True)
    varying = [(axis, axis.at(places)) for axis, places in pairs if axis.count > 1]
    chosen = list(asked) or _worth_showing(subject, results)
    order = [np.argsort(values) if axis.is_numeric else np.arange(len(values)) for axis, values in varying]
    varying = [(axis, values[each]) for (axis, values), each in zip(varying, order, strict=True)]
    shaped = {name: results[name].reshape([len(each) for each in order])[np.ix_(*order)] for name in chosen}
    if len(varying) == 1:
        plots = _curves(*varying[0], shaped, units)
    else:
        plots = [_over_two(varying, name, units[name], values) for name, values in shaped.items()]
    title = f"{subject.title or 'Sweep'}: {' and '.join(_symbol(axis.name) for axis, _ in varying)} varied"
    caption = _caption(subject, grid, gaps=any(np.isnan(each).any() for each in shaped.values()))
    return Plate(*plots, title=title, caption=caption, columns=min(len(plots), 2))


def _worth_showing(subject: Subject, results: Mapping[str, NDArray[Any]]) -> list[str]:
    known = {name: finite for name, each in results.items() if len(finite := each[np.isfinite(each)])}
    if not known:
        raise InputError("There is nothing to plot: no row has a result that is one number.")
    moving = [name for name, each in known.items() if not _is_flat(each)]
    key = [name for name in (subject.method.key_results if subject.method else ()) if name in moving]
    return (key or moving or list(known))[:_UNASKED]


def _is_flat(values: NDArray[Any]) -> bool:
    return bool(np.ptp(values) <= 1e-9 * np.abs(values).max())


def _curves(
    axis: Axis, xs: NDArray[Any], results: Mapping[str, NDArray[Any]], units: Mapping[str, str]
) -> list[Plot]:
    """Results in one unit share a panel."""
    panels: dict[tuple[str, str], list[str]] = {}
    for name in results:
        panels.setdefault((units[name], "" if units[name] else name), []).append(name)
    plots = []
    for (unit, _), names in panels.items():
        plots.append(
            Plot(
                x=(_symbol(axis.name), axis.unit),
                y=(_symbol(names[0]) if len(names) == 1 else "result", unit),
            )
        )
        for place, name in enumerate(names):
            _draw(plots[-1], xs, results[name], _symbol(name) if len(names) > 1 else None, place)
    return plots


def _over_two(varying: list[tuple[Axis, NDArray[Any]]], name: str, unit: str, values: NDArray[Any]) -> Plot:
    (across, xs), (up, ys) = varying
    if across.is_numeric and up.is_numeric:
        plot = Plot(
            f"{_symbol(name)} ({unit})" if unit else _symbol(name),
            x=(_symbol(across.name), across.unit),
            y=(_symbol(up.name), up.unit),
        )
        return plot.contours(xs, ys, values.T, colour="blue")
    if not across.is_numeric:
        return _over_two(varying[::-1], name, unit, values.T)
    plot = Plot(x=(_symbol(across.name), across.unit), y=(_symbol(name), unit))
    for place, word in enumerate(ys.tolist()):
        _draw(plot, xs, values[:, place], f"{_symbol(up.name)}: {str(word).lower()}", place)
    return plot


def _draw(plot: Plot, xs: NDArray[Any], ys: NDArray[Any], legend: str | None, place: int) -> None:
    colour, known = _COLOURS[place % len(_COLOURS)], np.isfinite(np.pad(ys, 1, constant_values=np.nan))
    plot.curve(xs, ys, legend=legend, colour=colour)
    if (alone := known[1:-1] & ~known[:-2] & ~known[2:]).any():  # a curve doesn't show a lone point
        plot.points(xs[alone], ys[alone], colour=colour, marker="dot")


def _symbol(name: str) -> str:
    """Words, unless it is a symbol with a subscript. Lettering would make delta_M a δ with a subscript."""
    name = re.sub("^delta_(?=[A-Z])", "Δ", name)
    return name.replace("_", " ") if len(name.partition("_")[0]) > 2 else name


def _caption(subject: Subject, grid: Grid, *, gaps: bool) -> str:
    target = subject.target
    given = {name: value for name, value in target.inputs.items() if name not in grid.names}
    given |= {each.name: each.at(np.zeros(1, np.intp))[0] for each in grid.axes if each.count == 1}
    listed = ", ".join(
        f"{_symbol(name)} = {_stated(subject.inputs[name], value)}" for name, value in given.items()
    )
    source = f"the preset {target.preset}" if target.preset else "the method's defaults"
    sentences = [
        listed and f"Given: {listed}.",
        subject.method and f"The other inputs are {source}, of which some are assumed.",
        target.as_printed and f"As printed, with the erratum “{target.as_printed}” left in.",
        gaps and "Where it is blank, the construction is impossible or the result is undefined.",
    ]
    return " ".join(each for each in sentences if isinstance(each, str) and each)


def _stated(declared: Input, value: object) -> str:
    if declared._continuous or declared.whole:
        return quantity(rough_float(read_value(declared.name, value, declared.unit)), declared.unit, 6)
    return str(value).lower()
