"""The paper's figures, in its order."""

from constructions.brake_shoe.figures import (
    centres_of_wear,
    fan,
    flowchart,
    loads,
    method,
    moments,
    polygons,
    unique_points,
    wear,
)
from constructions.brake_shoe.forecast.figure import FIGURE as FORECAST
from geomkit import Figure

_OURS = "Reconstructed from the paper's description; the construction is ours."
_SWEPT = (
    "wheel_radius", "wrap_angle", "drop_angle", "thickness", "holder_depth", "hanger_length", "hanger_angle",
    "weight", "weight_offset", "hinge_moment",
)  # fmt: skip

FIGURES = (
    Figure("fig-01", "How dual wear arises", wear.released_and_braking, provenance=_OURS),
    Figure("fig-02", "A shoe with dual wear, in section", wear.section, provenance=_OURS),
    Figure("fig-03", "The forces on the face touch the friction circle", fan.plate),
    Figure("fig-04", "The circle of unique points", unique_points.plate),
    Figure("fig-05", "Loads on a shoe and its hanger, running forward", loads.plate),
    Figure(
        "fig-06",
        "The centre of wear H, for even wear and for wedge wear",
        centres_of_wear.plate,
        provenance="Reconstructed from the paper's method; the pressure p is our model of a rigid shoe.",
    ),
    FORECAST,
    Figure(
        "fig-08-schematic",
        "Construction of the centres of wear of a worn shoe",
        method.construction,
        preset="schematic",
    ),
    Figure("fig-08", "Construction of the centres of wear of a worn shoe", method.construction),
    Figure("fig-09", "Force polygons of the first worn state", polygons.plate),
    Figure("fig-10", "Flowchart of the method", flowchart.plate, uses=()),
    Figure("fig-11", "The moment M against the wedge wear Δl", moments.plate, uses=_SWEPT),
)
