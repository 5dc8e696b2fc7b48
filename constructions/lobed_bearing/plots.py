"""A designer's plots of the bearing. They are ours: the paper has none."""

from dataclasses import replace
from functools import partial

import numpy as np

from constructions.lobed_bearing.bearing import Bearing, bearing_from, bearing_inputs, settings
from constructions.lobed_bearing.contact import half_angle, intensity, linearised_revolutions, peak_pressure
from constructions.lobed_bearing.inputs import require_valid
from constructions.lobed_bearing.seating import Array, Seats, first_greatest, seats
from constructions.lobed_bearing.wear import History, history
from geomkit import Inputs, Plate, Plot, Point, Sketch, View

_plot = partial(Plot, aspect=0.8)
_FARTHEST = 1e100
_LOBINGS = {2: "solid", 3: "dashed", 4: "chain"}


def design_plots(inputs: Inputs) -> Plate:
    s = inputs.sketch("")
    require_valid(s, inputs)
    bearing = bearing_from(bearing_inputs(s) | settings(inputs))
    angles = np.linspace(0, 360 / bearing.contours.shaft_lobes, 721)
    found, life = seats(bearing.contours, np.radians(angles)), history(bearing, tolerance=1e-6)
    forces = found.shares * bearing.line_load
    with np.errstate(invalid="ignore"):  # an area that isn't there is a gap in its curve
        widths = half_angle(bearing, np.where(forces > 0, forces, np.nan), found.conformities)
    peaks = peak_pressure(bearing, forces, widths)
    return Plate(
        _over_a_turn("Contact normals", ("θ_i", "deg"), angles, found, np.degrees(found.normals)),
        _over_a_turn("Contact forces", ("N_i", "N/mm"), angles, found, forces),
        _over_a_turn("Half-angles", ("γ_i", "deg"), angles, found, np.degrees(widths)),
        _over_a_turn("Peak pressures", ("p_max", "MPa"), angles, found, peaks),
        _path(found),
        _wear_laws(bearing, life),
        _progress(bearing, life),
        _peaks(life),
        _lives(bearing),
        _spread(bearing),
        _profile("Wear of the bush", life.states[-1].bush, 1),
        _profile("Wear of the shaft", life.states[-1].shaft, -1),
        caption="Shaded: the shaft rests on two areas, 1 and 2. (i) and (j) are for a round bore, "
        "where two areas begin at the dots, δ2/ε = 2/z2². The lives in (i) keep the unworn contours, "
        "however far the lobes wear. In (k) and (l), the last wear is laid off "
        "from a circle, each to its own scale, with the load and a crest pointing down.",
        columns=3,
    )


def _over_a_turn(title: str, y: tuple[str, str], angles: Array, found: Seats, values: Array) -> Plot:
    lowest = None if y[0] == "θ_i" else 0
    plot = _plot(title, x=("α2", "deg"), y=y, x_range=(0, angles[-1]), y_range=(lowest, None))
    edges = np.flatnonzero(np.diff(np.pad(found.bridged, 1)))
    for start, stop in zip(edges[::2], edges[1::2], strict=True):
        plot.shade(x=(angles[start] - angles[1] / 2, angles[stop - 1] + angles[1] / 2))
    plot.curve(angles, np.where(found.bridged, np.nan, values[:, 0]), colour="black")
    if found.bridged.any():
        for column, dash, colour in ((0, "solid", "blue"), (1, "dashed", "red")):
            two = np.where(found.bridged, values[:, column], np.nan)
            plot.curve(angles, two, label=str(column + 1), dash=dash, colour=colour)
    return plot


def _path(found: Seats) -> Plot:
    across, down = found.centres.T
    plot = Plot("Path of O2, from O1", x=("x", "mm"), y=("y", "mm"), aspect="equal")
    return plot.curve(across, -down).note(across[0], -down[0], "α2 = 0")


def _wear_laws(bearing: Bearing, life: History) -> Plot:
    plot = _plot("Wear resistance", x=("τ", "MPa"), y="Φ", log="y", x_range=(0, None))
    for label, law, dash in (("bush", bearing.bush, "solid"), ("shaft", bearing.shaft, "dashed")):
        highest = max(bearing.friction * life.states[0].peak, 3 * law.threshold_stress)
        stresses = law.threshold_stress + (highest - law.threshold_stress) * np.geomspace(0.01, 1, 60)
        with np.errstate(over="ignore"):
            rates = intensity(bearing, law, stresses / bearing.friction)
        in_view = (rates > 1 / _FARTHEST) & (rates < _FARTHEST)  # a steep law runs off any axis
        plot.curve(stresses, 1 / np.where(in_view, rates, np.nan), label=label, dash=dash)
    return plot


def _against_revolutions(title: str, y: tuple[str, str], top: float | None = None) -> Plot:
    return _plot(title, x=("n", "millions"), y=y, x_range=(0, None), y_range=(0, top))


def _progress(bearing: Bearing, life: History) -> Plot:
    millions = [state.revolutions / 1e6 for state in life.states]
    deepest = max(bearing.wear_limit, life.states[-1].shaft.max())
    plot = _against_revolutions("Deepest wear", ("h", "mm"), 1.2 * deepest)
    plot.curve(millions, [state.bush.max() for state in life.states], label="bush")
    plot.curve(millions, [state.shaft.max() for state in life.states], label="shaft")
    if not bearing.contours.shaft_out_of_round and not bearing.contours.bore_out_of_round:
        depths = np.linspace(0, life.states[-1].bush.max(), 30)
        plot.curve(linearised_revolutions(bearing, depths) / 1e6, depths, label="(19)", dash="dotted")
    return plot.line(y=bearing.wear_limit, label="limit")


def _peaks(life: History) -> Plot:
    plot = _against_revolutions("Highest pressure", ("p_worn", "MPa"))
    millions = [state.revolutions / 1e6 for state in life.states]
    return plot.curve(millions, [state.peak for state in life.states])


def _profile(title: str, wear: Array, outward: int) -> View:
    """The last wear, laid off from a circle to a scale of its own."""
    s, deepest = Sketch(), float(wear.max())
    places = np.arange(0, len(wear), max(1, len(wear) // 720))
    radii = 1 + outward * 0.45 * wear[places] / (deepest or 1)
    angles = 2 * np.pi * places / len(wear)
    edge = [Point(x, y) for x, y in zip(radii * np.sin(angles), -radii * np.cos(angles), strict=True)]
    with s.styled(visible=False):
        unworn, worn = s.circle(Point(0, 0), radius=1), s.polygon(*edge)
    outer, inner = (worn, unworn) if outward > 0 else (unworn, worn)
    s.style(s.region(outer, holes=[inner]), fill="red", colour="red", weight="thin")
    s.style(s.circle(Point(0, 0), radius=1), role="outline", extent="whole")
    s.style(s.segment(Point(0, 1.1), Point(0, -1.1)), role="centre")
    s.mark.leader(edge[first_greatest(wear[places])], "", value=deepest, unit="mm")
    return View(s, title=title, max_height=46, scale_bar=False, steps=())


def _lobings(bearing: Bearing, lobes: int, count: int, crowding: int) -> dict[float, Bearing]:
    """The bearing in a round bore, by δ2/ε.

    `count` of the values run up from where two areas begin, and a `crowding` above 1 gathers them there.
    """
    onset, clearance = 2 / lobes**2, bearing.contours.radial_clearance
    most = min(0.95, 2 * bearing.shaft_radius / (lobes**2 - 2) / clearance)
    ratios = [
        *np.linspace(0, onset, 2 * count // lobes**2 + 2)[:-1],
        *onset + (most - onset) * np.linspace(0, 1, count) ** crowding,
    ]
    contours = replace(bearing.contours, bore_out_of_round=0, shaft_lobes=lobes)
    return {
        ratio: replace(bearing, contours=replace(contours, shaft_out_of_round=ratio * clearance))
        for ratio in ratios
    }


def _spread(bearing: Bearing) -> Plot:
    plot = _plot("Spread on a flat", x="δ2/ε", y=("λ", "deg"), x_range=(0, 1), y_range=(0, 90))
    for lobes, dash in _LOBINGS.items():
        cases, flat = _lobings(bearing, lobes, 12, 2), np.array([np.pi / lobes])
        ratios = [ratio for ratio in cases if ratio >= 2 / lobes**2]
        spreads = [seats(cases[ratio].contours, flat).normals[0, 0] for ratio in ratios]
        plot.curve(ratios, np.degrees(spreads), label=str(lobes), dash=dash)
        plot.points([2 / lobes**2], [0], marker="dot", colour="black")
    return plot


def _lives(bearing: Bearing) -> Plot:
    plot = _plot("Life", x="δ2/ε", y=("n", "millions"), x_range=(0, 1), y_range=(0, None))
    for lobes in _LOBINGS:
        cases = _lobings(bearing, lobes, 11, 1)
        lives = {ratio: history(case, tolerance=1e-4).life / 1e6 for ratio, case in cases.items()}
        plot.curve(lives, lives.values(), legend=f"z2 = {lobes}")
        plot.points([2 / lobes**2], [lives[2 / lobes**2]], marker="dot", colour="black")
    return plot
