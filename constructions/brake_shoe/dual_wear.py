"""Dual wear: the facet that a released shoe rubs on its top, and what is left to brake.

The paper describes it. This construction of it is ours.
"""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass

from constructions.brake_shoe.shoe import Brake, tipped_end
from geomkit import Circle, Point, Real, Sketch, angle, distance, minimum


@dataclass(frozen=True)
class DualWear:
    """`rubbing` is the wheel as the released shoe sees it. It cuts the face from `top` down to N."""

    top: Point
    rubbing: Circle
    N: Point
    effective_wrap: Real


def dual_wear(s: Sketch, brake: Brake, step: Callable[[str], AbstractContextManager[object]]) -> DualWear:
    O, D, R = brake.O, brake.D, s["wheel_radius"]

    with step("Rub the top away: B_s is on the arc about A through B, at the chord s from B."):
        top = tipped_end(s, "B_s", brake.A, brake.B, s["rub_depth"], "rub_depth")
        through = "rub_depth is {} mm, so the top is rubbed through the shoe's thickness of {} mm."
        s.warn_if(s["rub_depth"] > s["thickness"], through, s["rub_depth"], s["thickness"])

    with step("Released, the shoe sees the wheel's centre at O_r: OD + c from D, and R from B_s."):
        applied = R + s["thickness"] + s["holder_depth"]
        released, farthest = applied + s["clearance"], R + distance(D, top)
        s.warn_if(
            released > farthest,
            "The released shoe can't touch the wheel beyond a clearance of {} mm. N is given for that one.",
            farthest - applied,
        )
        from_hinge = s.compass(D, radius=minimum(released, farthest))
        centre = s.meet("O_r", from_hinge, s.compass(top, radius=R), left_of=(D, top))

    with step("The circle of radius R about O_r crosses the face at N, the dividing line."):
        rubbing = s.compass(centre, radius=R)
        N = s.meet("N", brake.wheel, rubbing, right_of=(O, centre))
    return DualWear(top, rubbing, N, angle(brake.A, O, N))
