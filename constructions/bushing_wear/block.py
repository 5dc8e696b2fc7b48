"""The wear of one revolution (Fig. 2). That is too little to see, so a block of very many is drawn."""

from typing import NamedTuple

from constructions.bushing_wear import life, styles
from constructions.bushing_wear.as_printed import VARIANTS, Variant
from constructions.bushing_wear.construction import Bushing, add_first_drop, step_1
from constructions.bushing_wear.life import Worn, worn
from constructions.bushing_wear.model import clearance, elastic_drop, wear_depth
from constructions.common import DOWN
from geomkit import Circle, Inputs, Point, Real, Sketch, angle, cos, degrees, distance, equal, sqrt


class Stage(NamedTuple):
    """The shaft before the block or after it, and the ends of its contact."""

    state: Worn
    shaft: Circle
    right: Point
    left: Point


class Depth(NamedTuple):
    """The block's wear at the angle α: drawn as AB, and truly u1."""

    alpha: Real
    A: Point
    B: Point
    u1: Real


def construct(inputs: Inputs) -> Sketch:
    s, variant = inputs.sketch("Wear in one block of revolutions"), VARIANTS[inputs.as_printed]
    bushing = step_1(s, styles.block_end(s), wall=styles.BLOCK_WALL, cites="Fig. 2")
    old = step_2(s, bushing, variant)  # the shaft before the block
    new = step_3(s, bushing, old, variant)  # and after it
    step_4(s, bushing, old, new)  # the layer worn away
    depth = step_5(s, bushing, old, new)  # its depth at one angle
    step_6(s, old, new, depth)  # equation (9)
    step_7(s, old, new, depth)  # equations (10) and (11)
    return s


def step_2(s: Sketch, bushing: Bushing, variant: Variant) -> Stage:
    start, stop, k = elastic_drop(s), styles.block_end(s), s["exaggeration"]
    with s.step(
        "About O1, draw the shaft as it is before a block of revolutions. It meets the bore at C and C'.",
        why="The centre has sunk by the clearance R0 − r0, and then by the drop U12 so far. "
        "Above C and C' there is still a gap.",
        cites="Fig. 2; the moment in the life is our choice",
    ):
        s.require(stop > start, "the life is 0, so there is no wear to draw: raise wear_limit")
        state = worn(s, start + (stop - start) / 4, variant)
        add_first_drop(s, start)
        s.calculate("drop_after", stop, unit="mm", symbol="U'12",
                    about="the drop at which the block will end", cites="our choice")  # fmt: skip
        s.calculate("drop_before", state.U12, unit="mm", symbol="U12", about="the drop before the block",
                    cites="our choice")  # fmt: skip
        life.solved_shaft_wear(s, "shaft_wear_before", "U2", state, "the shaft's wear before the block")
        e = s.calculate("offset", clearance(s) + state.U12, unit="mm", symbol="e",
                        about="the true length of OO1", cites="Fig. 2")  # fmt: skip
        s.calculate("radius_before", s["shaft_radius"] - state.U2, unit="mm", symbol="r",
                    about="radius of the shaft", cites="Fig. 2")  # fmt: skip
        s.calculate("angle_before", degrees(state.alpha), unit="deg", symbol="α_{n−1}",
                    about="half-angle before the block", cites="(16)")  # fmt: skip
        O1 = s.lay_off("O1", bushing.O, bushing.load_line, k * e)
        styles.offset_before(s, bushing.O, O1)
        shaft = s.circle(O1, radius=s["shaft_radius"] - k * state.U2, name="old shaft")
        C, C_ = _ends_of_contact(s, bushing, shaft, "C")
        styles.shaft_before(s, shaft, C_)
    return Stage(state, shaft, C, C_)


def step_3(s: Sketch, bushing: Bushing, old: Stage, variant: Variant) -> Stage:
    with s.step(
        "Draw it after the block, about O2, u12 lower and u2 smaller. It meets the bore at E and E'.",
        why="The load keeps the shaft pressed into the bushing, so it sinks as both wear. "
        "It wears evenly as it turns, so it is still a circle.",
        cites="Fig. 2; u12 and u2 are from (21). The paper draws one revolution, and the block is ours",
    ):
        state, k = worn(s, styles.block_end(s), variant), s["exaggeration"]
        life.solved_shaft_wear(s, "shaft_wear_after", "U'2", state, "the shaft's wear after the block")
        u12 = s.calculate("sinking", state.U12 - old.state.U12, unit="mm", symbol="u12",
                          about="the drop in the block", cites="(15)")  # fmt: skip
        u2 = s.calculate("thinning", state.U2 - old.state.U2, unit="mm", symbol="u2",
                         about="the shaft's wear in the block", cites="(14)")  # fmt: skip
        s.calculate("angle_after", degrees(state.alpha), unit="deg", symbol="α_n",
                    about="half-angle after the block", cites="(16)")  # fmt: skip
        count, again = state.n - old.state.n, state.again["revolutions"] - old.state.again["revolutions"]
        s.calculate("revolutions", count, unit="rev", symbol="Δn", about="revolutions in the block",
                    cites="(15), which we sum as an integral",
                    solves="Δn = ∫ dU/u (from U12 to U'12, where u is one revolution's drop)",
                    residual=count - again)  # fmt: skip
        O2 = s.lay_off("O2", old.shaft.centre, bushing.load_line, k * u12)
        styles.sinking(s, old.shaft.centre, O2, u12)
        shaft = s.circle(O2, radius=old.shaft.radius - k * u2, name="new shaft")
        E, E_ = _ends_of_contact(s, bushing, shaft, "E")
        styles.shaft_after(s, shaft, E_)
    return Stage(state, shaft, E, E_)


def _ends_of_contact(s: Sketch, bushing: Bushing, shaft: Circle, name: str) -> tuple[Point, Point]:
    """Where the shaft cuts the bore: the named point on the right, and its mirror image."""
    line = bushing.O, shaft.centre
    right = s.meet(name, shaft, bushing.bore, left_of=line)
    return right, s.meet(f"{name}'", shaft, bushing.bore, right_of=line)


def step_4(s: Sketch, bushing: Bushing, old: Stage, new: Stage) -> None:
    with s.step(
        "Hatch the layer between the two arcs of contact. The arc has grown by ΔL, half at each end.",
        why="The bushing has lost what the shaft has newly taken up. From C to E the gap has closed; in one "
        "revolution that piece is so short that its wear is left out.",
        cites="Fig. 2; ΔL is defined before (13)",
    ):
        shrinks = "the shaft wears so fast that the contact arc shrinks, so the block wears no crescent"
        s.require(new.right.y > old.right.y, shrinks)
        before = s.arc(old.shaft.centre, old.left, old.right)
        after = s.arc(new.shaft.centre, new.left, new.right)
        growth = 2 * s["shaft_radius"] * (new.state.alpha - old.state.alpha)
        styles.layer(s, bushing.outside, before, after, growth)
        s.calculate("growth", growth, unit="mm", symbol="ΔL", about="growth of the arc",
                    cites="before (13), with r0 for r as in (6)")  # fmt: skip


def step_5(s: Sketch, bushing: Bushing, old: Stage, new: Stage) -> Depth:
    O2, u12, u2 = new.shaft.centre, new.state.U12 - old.state.U12, new.state.U2 - old.state.U2
    with s.step(
        "At an angle α from the load line, draw the radius O2B. It crosses the old surface at A.",
        why="Wear is measured square to the surface, which is along the shaft's radius. So AB is the "
        "bushing's wear u1 at this angle. Any α below C will do.",
        cites="Fig. 2; the lines before (9)",
    ):
        alpha = styles.RAY_SHARE * angle(DOWN, old.right - O2)
        s.calculate("ray_angle", degrees(alpha), unit="deg", symbol="α",
                    about="the angle at which the wear is read", cites="our choice")  # fmt: skip
        F = s.meet("F", new.shaft, bushing.load_line, index=1)
        B = s.rotate("B", F, alpha, about=O2)
        ray = s.ray(O2, B)
        A = s.meet("A", ray, old.shaft)
        u1 = wear_depth(alpha, s["shaft_radius"] - old.state.U2, u12, u2)
        styles.wear_on_ray(s, ray, F, A, B, u1)
    return Depth(alpha, A, B, u1)


def step_6(s: Sketch, old: Stage, new: Stage, depth: Depth) -> None:
    O1, O2, A = old.shaft.centre, new.shaft.centre, depth.A
    with s.step(
        "Join A to O1, and apply the cosine rule to the triangle AO1O2.",
        why="Its sides are AO1 = r, O1O2 = u12 and AO2 = r − u2 − u1, and its angle at O2 is 180° − α. "
        "So one equation ties the three wears together.",
        cites="(9)",
    ):
        s.calculate("deepening", depth.u1, unit="mm", symbol="u1", about="the bushing's wear at α",
                    cites="(9), which we solve for u1")  # fmt: skip
        styles.cosine_triangle(s, s.polygon(A, O1, O2, name="triangle"))
        AO2, O1O2 = new.shaft.radius - distance(A, depth.B), distance(O1, O2)
        by_rule = sqrt(AO2**2 + O1O2**2 + 2 * AO2 * O1O2 * cos(depth.alpha))
        s.claim("AO1 = √(AO2² + O1O2² + 2·AO2·O1O2 cos α)", equal(distance(A, O1), by_rule))


def step_7(s: Sketch, old: Stage, new: Stage, depth: Depth) -> None:
    O1, O2 = old.shaft.centre, new.shaft.centre
    u12, u2 = new.state.U12 - old.state.U12, new.state.U2 - old.state.U2
    with s.step(
        "Drop O1H onto the line BO2, and read off the wear: u1 = u12 cos α − u2.",
        why="At true size the triangle is a sliver, so HA is as long as O1A, which is r. "
        "Then AB = HB − HA = (u12 cos α + r − u2) − r.",
        cites="(10) and (11). The paper drops the small squares from (9); this picture of it is ours",
    ):
        H = s.foot("H", O1, (O2, depth.B))
        styles.projection(s, O1, O2, H)
        s.claim("HO2 = O1O2 cos α", equal(distance(H, O2), distance(O1, O2) * cos(depth.alpha)))
        u1 = s.calculate("linear_deepening", u12 * cos(depth.alpha) - u2, unit="mm", symbol="u1",
                         about="the bushing's wear, to first order", cites="(11), which is (10)")  # fmt: skip
        s.approximation("At true size, u1 = u12 cos α − u2", u1 - depth.u1)
