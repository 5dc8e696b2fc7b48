"""Dual wear: the facet that a released shoe rubs on its top, and what is left to brake.

The paper describes it. This construction of it is ours, and Fig. 2 draws it.
"""

from constructions.brake_shoe.shoe import Brake, DualWear
from constructions.brake_shoe.steps import worn_top
from constructions.brake_shoe.styles import unseen
from geomkit import Point, Sketch, angle, distance, minimum


def step_1(s: Sketch, brake: Brake) -> Point:
    """Released, the shoe tips, and the wheel rubs its top away to B_s."""
    B_s = worn_top(s, "B_s", brake.A, brake.B, "rub_depth")
    through = "rub_depth is {} mm, so the top is rubbed through the shoe's thickness of {} mm."
    s.warn_if(s["rub_depth"] > s["thickness"], through, s["rub_depth"], s["thickness"])
    return B_s


def step_2(s: Sketch, brake: Brake, B_s: Point) -> Point:
    """The hinge has drawn back by c while B_s still touches, which fixes O_r, the centre that it sees."""
    D, R = brake.D, s["wheel_radius"]
    OD = R + s["thickness"] + s["holder_depth"]
    released, farthest = OD + s["clearance"], R + distance(D, B_s)
    s.warn_if(
        released > farthest,
        "The released shoe can't touch the wheel beyond a clearance of {} mm. N is given for that one.",
        farthest - OD,
    )
    from_hinge = s.compass(D, radius=minimum(released, farthest))
    return s.meet("O_r", from_hinge, s.compass(B_s, radius=R), left_of=(D, B_s))


def step_3(s: Sketch, brake: Brake, B_s: Point, O_r: Point) -> DualWear:
    """The wheel cuts one facet about O_r and one about O. They meet at N, the dividing line."""
    rubbing = s.compass(O_r, radius=s["wheel_radius"])
    N = s.meet("N", brake.wheel, rubbing, right_of=(brake.O, O_r))
    return DualWear(B_s, rubbing, N, angle(brake.A, brake.O, N))


def unseen_dual_wear(s: Sketch, brake: Brake) -> DualWear:
    with unseen(s):
        B_s = step_1(s, brake)
        return step_3(s, brake, B_s, step_2(s, brake, B_s))
