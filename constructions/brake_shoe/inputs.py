"""The method's inputs, and where each default comes from."""

from constructions.common import non_negative, positive
from geomkit import Input, minimum

PRINTED_FRICTIONS = (0.05, 0.2, 0.4)

INPUTS = (
    positive("wheel_radius", 475, unit="mm", symbol="R", about="radius of the wheel"),
    Input("wrap_angle", 45, unit="deg", symbol="g", about="angle that the face spans", standing="inferred",
          range=(0, 180), exclusive=True, slider=(25, 100)),
    Input("drop_angle", 10, unit="deg", symbol="α", about="angle of OC below the horizontal", range=(-90, 90),
          exclusive=True, slider=(-10, 35)),
    positive("thickness", 65, unit="mm", symbol="L0", about="thickness of a new shoe", standing="inferred"),
    non_negative("holder_depth", 50, unit="mm", symbol="L_h", about="from the shoe's back to the hinge D"),
    positive("hanger_length", 300, unit="mm", symbol="l", about="length ED of the hanger"),
    Input("hanger_angle", 90, unit="deg", symbol="β", about="angle ODE for a new shoe", range=(0, 180),
          exclusive=True, slider=(70, 110)),
    non_negative("friction", 0.2, symbol="μ", about="coefficient of friction", standing="printed",
                 slider=(0, 0.5)),
    non_negative("push", 17000, unit="N", symbol="P", about="horizontal force through D, toward the wheel",
                 standing="inferred"),
    non_negative("weight", 150, unit="N", symbol="G", about="weight of shoe and holder"),
    Input("weight_offset", 40, unit="mm", symbol="DS", about="from D toward the wheel, to where G acts"),
    non_negative("hinge_moment", 10, unit="N·m", symbol="M_fr", about="friction moment in the hinge"),
    non_negative("uniform_wear", 0, unit="mm", symbol="w", about="thickness worn away evenly",
                 standing="printed", slider=(0, 25)),
    non_negative("wedge_wear", 20, unit="mm", symbol="Δl", about="further wear at the top, the chord BB′",
                 slider=(0, 65)),
    non_negative("wedge_wear_2", None, unit="mm", symbol="Δl2", slider=(0, 65),
                 about="wedge wear of the second state; unless set, the lesser of 2Δl and L₀ − w",
                 follows=lambda s: minimum(2 * s["wedge_wear"], s["thickness"] - s["uniform_wear"])),
    Input("states", 2, about="number of worn states", standing="option", range=(1, 2), whole=True),
    Input("fixed_unique_point", False, about="use the new shoe's K for the worn states, as printed",
          standing="option"),
    positive("clearance", 6, unit="mm", symbol="c", about="how far the hinge draws back on release"),
    non_negative("rub_depth", 5, unit="mm", symbol="s", about="depth rubbed off the top while released"),
)  # fmt: skip

# No real brake: it spreads the points far enough apart to be drawn by hand.
CLASSROOM = {
    "wheel_radius": 120, "wrap_angle": 70, "drop_angle": 20, "thickness": 30, "holder_depth": 15,
    "hanger_length": 100, "friction": 0.3, "push": 1000, "weight": 400, "weight_offset": 25,
    "hinge_moment": 4, "wedge_wear": 25, "states": 1,
}  # fmt: skip

# A smaller one, which fits A4 at full size with both force polygons.
WORKSHEET = {
    "wheel_radius": 80, "wrap_angle": 70, "drop_angle": 10, "thickness": 30, "holder_depth": 15,
    "hanger_length": 70, "friction": 0.3, "push": 700, "weight": 350, "weight_offset": 25,
    "hinge_moment": 3, "wedge_wear": 25, "states": 1,
}  # fmt: skip

# No real brake either. It is Fig. 8 as the paper describes it: the lines are ruled for μ = 0.4 from the new
# shoe's K and K′ alone, through one φ for each position, which lies between E and D on a vertical hanger.
SCHEMATIC = {
    "wheel_radius": 100, "wrap_angle": 60, "drop_angle": 10, "thickness": 36, "holder_depth": 15,
    "hanger_length": 120, "hanger_angle": 80, "friction": 0.4, "push": 1000, "weight": 300,
    "weight_offset": 30, "hinge_moment": 0, "wedge_wear": 18, "fixed_unique_point": True,
}  # fmt: skip
