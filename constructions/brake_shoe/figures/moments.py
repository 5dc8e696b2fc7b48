"""Fig. 11, which is the paper's step 11: the two moments against the wedge wear."""

from __future__ import annotations

from itertools import product
from math import isfinite
from typing import TYPE_CHECKING, NamedTuple

from constructions.brake_shoe.construction import construct
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from geomkit import Inputs, Plate

if TYPE_CHECKING:
    from geomkit import Plot

_LEFT_OF_THICKNESS = {"L = L0": 1, "L = ⅔L0": 2 / 3, "L = ⅓L0": 1 / 3}
_COLOURS = dict(zip(PRINTED_FRICTIONS, ("green", "blue", "red"), strict=True))
_WEIGHTS = {17000: "thick", 11000: "thin"}
_SAMPLES = 25
_CAPTION = (
    "Even wear has left the thickness L. M_в is for forward running, counted clockwise, "
    "and is marked with μ. "
    "Beside it starts its M_н, for reverse, counted anticlockwise. The gap between them is ΔM = M_в − M_н, "
    "which is the sum of the two clockwise moments. "
    "The paper gives the values of L and μ; those of the push P are inferred from scraps of its figure."
)


class _Case(NamedTuple):
    """One μ and P. The moments have the paper's signs: M_в is M_forward, and M_н is −M_reverse."""

    friction: float
    push: int
    wear: list[float]
    forward: list[float]
    reverse: list[float]


def plate(inputs: Inputs) -> Plate:
    panels = {title: _cases(inputs, share) for title, share in _LEFT_OF_THICKNESS.items()}
    moments = [
        M for cases in panels.values() for case in cases for M in case.forward + case.reverse if isfinite(M)
    ]
    shared = (1.05 * min(0, *moments), 1.05 * max(0, *moments)) if any(moments) else (None, None)
    plots = [_plot(title, cases, shared) for title, cases in panels.items()]
    _add_key(plots[-1])  # whose curves leave the most room
    return Plate(*plots, columns=3, caption=_CAPTION)


def _cases(inputs: Inputs, share: float) -> list[_Case]:
    thickness, cases = float(inputs["thickness"]), []
    sketch = construct(inputs.replace(states=1, wedge_wear=0, uniform_wear=thickness * (1 - share)))
    deepest = thickness * share * (1 - 1e-9)  # rounding must not take it past the shoe's back
    wear = [deepest * i / (_SAMPLES - 1) for i in range(_SAMPLES)]
    for friction, push in product(PRINTED_FRICTIONS, _WEIGHTS):
        table = sketch.sweep(wedge_wear=wear, friction=friction, push=push)
        cases.append(_Case(friction, push, wear, list(table["M_forward"]), list(-table["M_reverse"])))
    return cases


def _plot(title: str, cases: list[_Case], moments: tuple[float | None, float | None]) -> Plot:
    from geomkit import Plot

    span = (0, 1.4 * cases[0].wear[-1])  # the labels stand past the curves' ends
    plot = Plot(
        title, x=("Δl", "mm"), y=("M_в, M_н", "N·m"), x_range=span, y_range=moments, aspect=4, max_height=140
    )
    for case in cases:
        colour, weight = _COLOURS[case.friction], _WEIGHTS[case.push]
        label = str(case.friction)
        plot.curve(case.wear, case.forward, label=label, colour=colour, weight=weight, dash="solid")
        plot.curve(case.wear, case.reverse, colour=colour, weight=weight, dash="dashed")
    return plot


def _add_key(plot: Plot) -> None:
    plot.key("M_в", colour="black", dash="solid").key("M_н", colour="black", dash="dashed")
    for push, weight in _WEIGHTS.items():
        plot.key(f"{push // 1000} kN", colour="black", weight=weight)
