"""Fig. 8: the method."""

from constructions.brake_shoe.construction import construct_with_details
from geomkit import Inputs, Plate, View


def construction(inputs: Inputs) -> Plate:
    s, close_ups = construct_with_details(inputs)
    # Like the scale, the choice of views belongs to the plate, so the sketch stays the same either way.
    is_spread_out = float(s["wedge_wear"] / s["wheel_radius"]) > 1 / 8  # as in the classroom
    polygons = (View(s, diagram=f"forces {number}") for number in (1, 2))
    return Plate(View(s, hide=close_ups if is_spread_out else ()), *polygons)
