"""Figs. 8 to 11: the method, its force polygons, its flowchart and its results."""

from constructions.brake_shoe.construction import Construction, construct
from constructions.brake_shoe.forces import close_polygon
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from geomkit import Flowchart, Inputs, Plate, Plot, View

_PUSHES = {11000: "dashed", 17000: "solid"}
_LEFT_OF_THICKNESS = {"L = L0": 1, "L = ⅔L0": 2 / 3, "L = ⅓L0": 1 / 3}
_PENS = (("green", "thin"), ("blue", "medium"), ("red", "thick"))
_SAMPLES = 25


def construction(inputs: Inputs) -> Plate:
    return Plate(construct(inputs))


def force_polygons(inputs: Inputs) -> Plate:
    method = Construction(inputs.replace(states=1), "Force polygons")
    method.find_reactions()
    s, state, first_step = method.s, method.states[0], len(method.s.steps) + 1
    for reaction in state.reactions:
        close_polygon(s, method.brake.E, state.pose, reaction)
    steps = range(first_step, len(s.steps) + 1)
    return Plate(*(View(s, diagram=f"forces {number}", steps=steps) for number in (1, 2)), columns=1)


def flowchart(inputs: Inputs) -> Plate:
    return Plate(Flowchart.of(construct(inputs.replace(states=1))))


def moments(inputs: Inputs) -> Plate:
    import numpy as np

    sketch, thickness = (
        construct(inputs.replace(states=1, wedge_wear=0, uniform_wear=0)),
        float(inputs["thickness"]),
    )
    plots = []
    for title, share in _LEFT_OF_THICKNESS.items():
        wear = np.linspace(0, thickness * share * (1 - 1e-9), _SAMPLES)
        plot = Plot(title, x=("Δl", "mm"), y=("M", "N·m"), aspect=0.36)
        for friction, (colour, weight) in zip(PRINTED_FRICTIONS, _PENS, strict=True):
            for push, dash in _PUSHES.items():
                table = sketch.sweep(
                    wedge_wear=wear, uniform_wear=thickness * (1 - share), friction=friction, push=push
                )
                for name in ("forward", "reverse"):
                    label = f"μ = {friction}, {name}" * (dash == "solid")
                    plot.curve(wear, table[f"M_{name}"], label=label, colour=colour, weight=weight, dash=dash)
        plots.append(plot)
    return Plate(*plots, columns=1, caption="Solid lines are for P = 17 kN, and dashed ones for 11 kN.")
