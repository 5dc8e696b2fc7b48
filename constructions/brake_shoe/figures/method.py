"""Fig. 8: the method, at true scale or with its points spread out."""

from collections.abc import Mapping, Sequence

from constructions.brake_shoe import graph
from constructions.brake_shoe.construction import construct_with_positions
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.shoe import REVERSE, Position
from constructions.brake_shoe.steps import NEW_SHOE
from constructions.common import LEFT
from geomkit import Inputs, Plate, Point, Sketch, View

_SPREAD_OUT = 1 / 6  # Δl/R, from which one view can tell the positions apart
_CAPTION = "F's lines are solid for forward running, and dashed for reverse."
# Where labels go, in degrees. Left to themselves, they would give way to what only the steps draw.
_SIDES = {
    "O": 180, "K(0.05)": 150, "K'(0.05)": 225, "K(0.2)": 135, "K'(0.2)": 225, "K(0.4)": 100, "K'(0.4)": 235,
    "K": 45, "K'": 305, "O'1": 330, "O'2": 330, "E": 180,
}  # fmt: skip
_SIDES_WITH_ONE_PHI = {
    "D": 330, "D1": 280, "D2": 260, "phi0": 45, "phi1": 55, "phi2": 125, "phi'0": 330, "phi'1": 300, "S": 270,
    "C_h": 180, "C_b": 270, "H0_forward": 30, "H_forward": 200, "H2_forward": 235,
}  # fmt: skip


def construction(inputs: Inputs) -> Plate:
    s, positions = construct_with_positions(inputs)
    reactions, worn = [reaction for shoe in positions for reaction in shoe.reactions], positions[1:]
    tops = s.mark.detail(*(shoe.B for shoe in positions), *(s[f"B'{shoe.i}"] for shoe in worn))
    close_ups = [tops, s.mark.detail(*(shoe.D for shoe in positions))]
    close_ups += [s.mark.detail(shoe.D, *(reaction.phi for reaction in shoe.reactions)) for shoe in positions]
    _pin(s, _SIDES)

    # Like the scale, what is left off belongs to the plate, so the construction is the same either way.
    is_spread_out = float(s["wedge_wear"] / s["wheel_radius"]) > _SPREAD_OUT
    if not float(s["hinge_moment"]):  # then φ′ is φ
        s.style(*(reaction.phi for reaction in reactions if reaction.direction == REVERSE), visible="steps")
        _pin(s, _SIDES_WITH_ONE_PHI if is_spread_out else {})
    if is_spread_out and float(s["friction"]) in PRINTED_FRICTIONS:  # then they are two of the six
        s.style("K", "K'", visible="steps")
    if not inputs["fixed_unique_point"]:  # the new shoe's stand for them
        s.style(*(K for shoe in worn for K in (shoe.unique.K, shoe.unique.K_)), visible="steps")
    hidden, height = (close_ups, 140) if is_spread_out else ([], 116)
    main = View(s, frame=_frame(s, positions), hide=hidden, max_height=height)
    polygons = (View(s, diagram=f"forces {number}") for number in (1, 2))
    plot = View(s, diagram=graph.DIAGRAM, scale_bar=False, details=False)
    faults = (warning for warning in s.warnings if warning.startswith(NEW_SHOE))
    return Plate(main, *polygons, plot, caption=" ".join([_CAPTION, *faults]))


def _pin(s: Sketch, sides: Mapping[str, float]) -> None:
    for name, side in sides.items():
        if name in s:
            s.style(name, side=side)


def _frame(s: Sketch, positions: Sequence[Position]) -> list[Point | str]:
    """The left of the wheel is left off."""
    O, R, new = s["O"], s["wheel_radius"], positions[0]
    heel, above = O + (new.A - O) * (1 + s["thickness"] / R), O + (new.B - O).turned(0.17)
    ends = [point for shoe in positions for point in (shoe.A, shoe.B, shoe.D)]
    return [O + LEFT * (R / 9), heel, above, *ends, "E", "K", "K'", "K(0.4)", "K'(0.4)"]
