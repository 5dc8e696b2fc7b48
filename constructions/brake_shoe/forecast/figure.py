"""Fig. 7: thickness against distance, from assumed rates or fitted to measurements."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from constructions.brake_shoe.forecast.inputs import MODEL_INPUTS, NOT_VALIDATED
from geomkit import ConstructionError, Figure, InputError, Inputs, Plate
from geomkit.text.numbers import fixed, grouped, significant

if TYPE_CHECKING:
    from constructions.brake_shoe.forecast.curves import Curves
    from constructions.brake_shoe.forecast.fitting import ShoeForecast
    from geomkit import Plot

_PAPER_RANGE = 100  # thousand km
_LONGEST_NAME = 60
_THOUSANDS_COMMA = re.compile(r"(?<=\d),(?=\d{3})")  # other languages would read it as a decimal sign
_LOOKS = {
    "top": ("red", "solid", "circle"),
    "dividing line": ("green", "dashed", "diamond"),
    "middle": ("purple", "dotted", "triangle"),
    "bottom": ("blue", "chain", "square"),
}


def thickness_limit(inputs: Inputs) -> float:
    limit, new = float(inputs["thickness_limit"]), float(inputs["thickness"])
    if limit >= new:
        raise InputError(
            f"thickness_limit ({significant(limit)} mm) must be less than thickness ({significant(new)} mm)."
        )
    return limit


def _axes(end: float, limit: float) -> Plot:
    from geomkit import Plot

    plot = Plot(
        x=("distance", "thousand km"), y=("thickness", "mm"), x_range=(0, end), y_range=(0, None), aspect=0.55
    )
    return plot.line(y=limit, label=f"limit, {significant(limit)} mm")


def assumed(inputs: Inputs) -> Plate:
    import numpy as np

    from constructions.brake_shoe.forecast.model import Shoe

    shoe, limit = Shoe(inputs), thickness_limit(inputs)
    braking, rub = float(inputs["braking_rate"]), float(inputs["rub_rate"])
    history = shoe.wear(np.array([rub / braking]))
    distance = history.progress / np.hypot(braking, rub)
    thickness = {place: shoe.thickness - depths[0] for place, depths in history.depths.items()}
    held = history.valid[0] / np.hypot(braking, rub)
    if not held:
        raise ConstructionError("The wear model doesn't hold for these inputs.")
    due = float(np.interp(-limit, -thickness["deepest"], distance, right=np.inf))
    last = min(due, held, _PAPER_RANGE)
    plot, shown = _axes(_PAPER_RANGE, limit), np.linspace(0, last, 101)
    for place in ("top", "dividing line", "bottom"):
        colour, dash, _ = _LOOKS[place]
        left = np.interp(shown, distance, thickness[place])
        plot.curve(shown, left, legend=f"{place}, model", colour=colour, dash=dash)
    if due > held:
        return Plate(plot, caption=f"The model holds as far as {significant(held, 4)} thousand km.")
    return Plate(plot, caption=f"The thinnest point reaches the limit at {significant(due, 4)} thousand km.")


def fitted(made: ShoeForecast, curves: Curves, limit: float) -> Plate:
    import numpy as np

    readings, lines, (low, high) = made.readings, made.lines, made.interval_km
    end = 1.06 * max(min(max(high, lines.limit_km), 2 * made.limit_km), made.distance_km)
    plot = _axes(end / 1000, limit).shade(x=(low / 1000, high / 1000 * (1 + 1e-9)), legend="90% interval")
    shown = np.linspace(0, max(made.limit_km, made.distance_km), 121)
    for place, (colour, dash, marker) in _LOOKS.items():
        if place != "middle" or place in readings.thickness or made.thinnest == place:
            modelled = curves.thickness(made.wear, place, shown)
            plot.curve(shown / 1000, modelled, legend=f"{place}, model", colour=colour, dash=dash)
        if place in readings.thickness:
            measured = readings.thickness[place]
            every = -(-len(measured) // 500)  # more would only blot the page
            points = readings.distance[::every] / 1000, measured[::every]
            plot.points(*points, legend=f"{place}, measured", colour=colour, marker=marker)
    ends = np.array([0, min(lines.limit_km, end)])
    line, legend = lines.start + lines.slope * ends, f"{lines.place}, straight line"
    plot.curve(ends / 1000, line, legend=legend, colour="grey", dash="phantom", weight="thin")
    plot.note(made.limit_km / 1000, limit, significant(made.limit_km / 1000, 4))

    shoe = "" if readings.name is None else f" of shoe “{_short(readings.name)}”"
    sentences = [
        "A model, fitted to the measurements.",
        f"The thinnest point ({made.thinnest}) reaches the limit at {grouped(made.limit_km)} km, "
        f"and a straight line at {grouped(lines.limit_km)} km. The misfit is {fixed(made.rms, 2)} mm.",
        *made.warnings,
        NOT_VALIDATED,
        "The brake's dimensions, its loads and the limit are assumed, unless they were given.",
    ]
    caption = _THOUSANDS_COMMA.sub("\N{NO-BREAK SPACE}", " ".join(sentences))
    return Plate(plot, title=f"Fig. 7. Thickness{shoe} against distance", caption=caption)


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_NAME else text[: _LONGEST_NAME - 1] + "…"


FIGURE = Figure(
    "fig-07",
    "Thickness of a shoe against distance: a model",
    assumed,
    uses=(*MODEL_INPUTS, "braking_rate", "rub_rate"),
    provenance="These are our model's curves, and not the paper's measurements. "
    "The paper plots a depot's mean "
    f"thicknesses at the same three places, which our copy has lost. {NOT_VALIDATED}",
)
