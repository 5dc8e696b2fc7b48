"""Fig. 8: the method, at true scale or with its points spread out."""

from collections.abc import Sequence

from constructions.brake_shoe import graph
from constructions.brake_shoe.construction import construct_with_positions
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.shoe import REVERSE, Position
from constructions.common import LEFT
from geomkit import Inputs, Plate, Point, Sketch, View

_SPREAD_OUT = 1 / 8  # Δl/R, from which one view can tell the positions apart


def construction(inputs: Inputs) -> Plate:
    s, positions = construct_with_positions(inputs)
    reactions = [reaction for shoe in positions for reaction in shoe.reactions]
    s.mark.detail(*(shoe.C for shoe in positions), *(reaction.H for reaction in reactions), ratio=2)
    # Like the scale, the choice of views belongs to the plate, so the construction is the same either way.
    given = {name: float(inputs[name]) for name in ("wedge_wear", "wheel_radius", "friction", "hinge_moment")}
    is_spread_out = given["wedge_wear"] / given["wheel_radius"] > _SPREAD_OUT
    if not given["hinge_moment"]:  # then φ′ is φ
        s.style(*(reaction.phi for reaction in reactions if reaction.direction == REVERSE), visible="steps")
    if is_spread_out and given["friction"] in PRINTED_FRICTIONS:  # then they are two of the six
        s.style("K", "K'", visible="steps")
    if not is_spread_out:
        _magnify(s, positions, has_own_points=not inputs["fixed_unique_point"])
    main = View(s, frame=_frame(s, positions), max_height=140 if is_spread_out else 112)
    polygons = (View(s, diagram=f"forces {number}") for number in (1, 2))
    plot = View(s, diagram=graph.DIAGRAM, scale_bar=False, details=False)
    return Plate(main, *polygons, plot, caption=" ".join(s.warnings))


def _magnify(s: Sketch, positions: Sequence[Position], *, has_own_points: bool) -> None:
    """At true scale the positions nearly coincide. One dot stands for the unique points of them all."""
    worn = positions[1:]
    s.mark.detail(*(shoe.B for shoe in positions), *(s[f"B'{shoe.i}"] for shoe in worn))
    s.mark.detail(*(shoe.D for shoe in positions))
    for shoe in worn if has_own_points else ():
        s.style(shoe.unique.K, shoe.unique.K_, visible="steps")


def _frame(s: Sketch, positions: Sequence[Position]) -> list[Point | str]:
    """The left of the wheel is left off."""
    ends = [point for shoe in positions for point in (shoe.A, shoe.B, shoe.D)]
    lowest = positions[-1].A + (positions[-1].A - s["O"]) * (s["thickness"] / s["wheel_radius"] * 0.7)
    return [s["O"] + LEFT * (s["wheel_radius"] / 9), "E", "K", "K'", "K(0.4)", "K'(0.4)", lowest, *ends]
