"""The paper's figures."""

from constructions.ball_ramp_brake import radii
from constructions.ball_ramp_brake.construction import APPLIED, RUNNING, TRIANGLES, construct
from geomkit import Figure, Inputs, Plate, View


def _brake(inputs: Inputs) -> Plate:
    s = construct(inputs)
    views = (View(s, diagram=name, details=False, max_height=80) for name in (APPLIED, TRIANGLES, RUNNING))
    return Plate(
        View(s, title="Released", details=False, max_height=80),
        *views,
        columns=2,
        caption="The circle of balls is unrolled flat: 1 rotating housing, 2 and 3 lined discs, 4 ball, "
        "5 groove. A spring releases the discs. The parts' proportions, the stop that holds disc 3 "
        "and the force diagrams are ours. "
        "Our copy of the paper reads P = 124 kN, but its results need 2.4 kN.",
    )


def _lining(inputs: Inputs) -> Plate:
    s = radii.construct(inputs)
    return Plate(
        View(s, title="The lining", max_height=95),
        *(View(s, diagram=name, details=False, max_height=80) for name in (radii.TRIANGLES, radii.CONIC)),
        caption="OU is the arithmetic mean radius, OV is that for uniform pressure, and OW splits the lining "
        "into two zones that do equal work. The constructions are ours.",
    )


FIGURES = (
    Figure("fig-01", "The ball-ramp brake and its forces", _brake),
    Figure("fig-02", "Mean friction radii of a lining", _lining),
)
