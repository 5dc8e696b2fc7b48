"""Fig. 11: the moments against the wedge wear."""

from itertools import product

from constructions.brake_shoe.construction import construct
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from geomkit import Inputs, Plate

_PUSHES = {11000: "dashed", 17000: "solid"}
_LEFT_OF_THICKNESS = {"L = L0": 1, "L = ⅔L0": 2 / 3, "L = ⅓L0": 1 / 3}
_PENS = dict(zip(PRINTED_FRICTIONS, (("green", "thin"), ("blue", "medium"), ("red", "thick")), strict=True))
_SAMPLES = 25


def plate(inputs: Inputs) -> Plate:
    """Fig. 11, which is the paper's step 11: the two moments against Δl, whose sum is ΔM."""
    import numpy as np

    from geomkit import Plot

    thickness = float(inputs["thickness"])
    plots: list[Plot] = []
    for title, share in _LEFT_OF_THICKNESS.items():
        sketch = construct(inputs.replace(states=1, wedge_wear=0, uniform_wear=thickness * (1 - share)))
        wear = np.linspace(0, thickness * share * (1 - 1e-9), _SAMPLES)
        span = (0, 1.36 * wear[-1])  # the labels stand past the curves' ends
        row = {
            f"M_{name}": Plot(
                f"{title}, {name}", x=("Δl", "mm"), y=(f"M_{name}", "N·m"), x_range=span, aspect=0.72
            )
            for name in ("forward", "reverse")
        }
        for (friction, (colour, weight)), (push, dash) in product(_PENS.items(), _PUSHES.items()):
            table = sketch.sweep(wedge_wear=wear, friction=friction, push=push)
            label = f"μ = {friction}" if dash == "solid" else ""
            for moment, plot in row.items():
                plot.curve(wear, table[moment], label=label, colour=colour, weight=weight, dash=dash)
        plots += row.values()
    caption = (
        "Even wear has left the thickness L. The solid lines are labelled, and are for P = 17 kN. "
        "A dashed line of the same weight has the same μ, and P = 11 kN. "
        "The paper gives the values of L and μ; those of P are inferred from scraps of its figure."
    )
    return Plate(*plots, columns=2, caption=caption)
