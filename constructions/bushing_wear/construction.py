"""The crescent that the shaft has cut by the end of life (Fig. 1), with every result.

Clearance and wear are drawn k times their size. Whatever begins with `styles.` only draws, and can be
skipped in reading.
"""

from typing import NamedTuple

from constructions.bushing_wear import styles
from constructions.bushing_wear.as_printed import VARIANTS, Variant
from constructions.bushing_wear.life import Worn, check_life, require_valid, worn
from constructions.bushing_wear.model import clearance, exact_angle, exact_cosine, final_drop
from constructions.common import DOWN
from geomkit import Arc, Circle, Inputs, Line, Point, Real, Sketch, cos, degrees, distance, equal, tangent


class Bushing(NamedTuple):
    O: Point
    bore: Circle
    outside: Circle
    load_line: Line


def construct(inputs: Inputs) -> Sketch:
    s, variant = inputs.sketch("Wear of a shaft and its bushing"), VARIANTS[inputs.as_printed]
    bushing = step_1(s, final_drop(s))  # the bushing
    new, D = step_2(s, bushing)  # the new shaft
    first_arc = step_3(s, new, D, variant)  # the first contact
    step_4(s, first_arc, variant)  # the first revolution
    shaft, end = step_5(s, bushing, new, variant)  # the worn shaft
    A, A_ = step_6(s, bushing, shaft, D, end)  # the crescent
    step_7(s, bushing, shaft, A, A_, end, variant)  # the angle of contact
    step_8(s, shaft, A, end)  # the last pressure
    return s


def step_1(s: Sketch, drop: Real, *, wall: float = 1, cites: str = "Fig. 1") -> Bushing:
    """The wall is drawn thick enough for a shaft that sinks by `wall` times `drop`."""
    with s.step(
        "About O, draw the bore of the new bushing, and the load line through it.",
        why="The bushing is fixed, the load is steady and the shaft doesn't tilt. So one cross-section shows "
        "all the wear, and it is symmetric about the load line.",
        cites=f"{cites}; the enlargement is ours",
        formula="R0 = r0 + ε, where ε is half the clearance between the diameters",
    ):
        require_valid(s, drop)
        O = s.point("O", 0, 0, fixed=True)
        styles.enlargement(s)
        bore = s.circle(O, radius=s["shaft_radius"] + s["exaggeration"] * clearance(s), name="bore")
        load_line = s.parallel(O, DOWN, name="load line")
        return Bushing(O, bore, styles.bushing(s, bore, load_line, wall * drop), load_line)


def step_2(s: Sketch, bushing: Bushing) -> tuple[Circle, Point]:
    with s.step(
        "Let the new shaft sink onto the bore: its centre O0 is ε below O, and it touches at D.",
        why="One circle touches another from inside when their centres are apart by the difference of "
        "the radii. The load pushes the shaft that far down the load line.",
        cites="ours; the paper uses this clearance in the lines before (16)",
    ):
        O0 = s.lay_off("O0", bushing.O, bushing.load_line, s["exaggeration"] * clearance(s))
        styles.clearance_taken_up(s, bushing.O, O0)
        new = s.circle(O0, radius=s["shaft_radius"], name="new shaft")
        D = s.meet("D", new, bushing.load_line, index=1)
        styles.new_shaft(s, bushing.bore, new)
        s.claim("The new shaft touches the bore", tangent(new, bushing.bore))
    return new, D


def step_3(s: Sketch, new: Circle, D: Point, variant: Variant) -> Arc:
    with s.step(
        "Spread the first contact over the arc G'G, by the elastic angle α0 on each side of D.",
        why="At a single point the pressure would be infinite. The model has only rigid parts, so it starts "
        "from the drop U12 at which a rigid shaft would have this same arc.",
        cites="(19); the formula for α0 is ours, as (18) is illegible in our copy",
        tool="calculation",
        formula="cot² α0 = π·E*·ε·L/(4Q), unless α0 is given; 1/E* = (1 − μ1²)/E1 + (1 − μ2²)/E2; "
        "U12 = ε·(1 − cos α0)/cos α0",
    ):
        alpha0, epsilon, U12 = s["start_angle"], clearance(s), variant.first_drop(s)
        no_arc = "with no first drop, (16) gives a contact angle of 0, and the pressure is infinite"
        s.require(U12 > 0, no_arc)
        G, G_ = s.rotate("G", D, alpha0, about=new.centre), s.rotate("G'", D, -alpha0, about=new.centre)
        arc = s.arc(new.centre, G_, G, name="first contact")
        styles.first_contact(s, arc, G, G_, U12)
        s.claim("cos α0 = ε/(ε + U12), as (16) requires", equal(cos(alpha0), epsilon / (epsilon + U12)))
        s.result("initial_angle", degrees(alpha0), unit="deg")
    return arc


def step_4(s: Sketch, arc: Arc, variant: Variant) -> None:
    with s.step(
        "Find the pressure on that arc, and the drop u12 and the shaft's wear u2 in one revolution.",
        why="Rigid parts stay in touch only if the bushing wears, at each angle α, just as far as the shaft "
        "advances into it. That fixes the shape of the pressure p, and the load fixes its size.",
        cites="(1), (2), (8), (11) and (20), which make the system (21); Fig. 2 derives (11)",
        formula="u12 cos α − u2 = 2πr0·I1; u2 = 2r0 ∫ I2 dα; Q/L = 2r0 ∫ p cos α dα, from 0 to α0. "
        "A part's wear I for a unit of sliding is I0, plus I_g − I0 times p/p_g to the power ν",
    ):
        start = worn(s, variant.first_drop(s), variant)
        styles.first_pressure(s, arc, start)
        s.result("initial_pressure", start.p_max, unit="MPa")


def step_5(s: Sketch, bushing: Bushing, new: Circle, variant: Variant) -> tuple[Circle, Worn]:
    with s.step(
        "Add up the revolutions until the centre has sunk by the limit U12, to O1. Draw the worn shaft.",
        why="Each revolution changes the arc, so step 4 is repeated at the new angle α_n. Every point of "
        "the shaft passes through the same contact, so it stays a circle, smaller by U2.",
        cites="(14) to (16), or (22) and (23); Fig. 3. The wear limit is ours",
        formula="U12 grows by u12 and U2 by u2; cos α_n = (ε + U2)/(ε + U12); r = r0 − U2",
    ):
        end, k = worn(s, final_drop(s), variant), s["exaggeration"]
        check_life(s, variant)
        O1 = s.lay_off("O1", new.centre, bushing.load_line, k * end.U12)
        styles.total_drop(s, new.centre, O1, end)
        shaft = s.circle(O1, radius=new.radius - k * end.U2, name="shaft")
        styles.worn_shaft(s, shaft, end)
        s.result("life", end.n, unit="rev")
        if "rpm" in s:
            s.result("hours", end.n / (60 * s["rpm"]), unit="h")
        s.result("shaft_wear", end.U2, unit="mm")
    return shaft, end


def step_6(s: Sketch, bushing: Bushing, shaft: Circle, D: Point, end: Worn) -> tuple[Point, Point]:
    O, O1 = bushing.O, shaft.centre
    with s.step(
        "The worn shaft cuts the bore at A and A'. Hatch the crescent between them, DF deep.",
        why="Wherever the shaft now lies outside the old bore, the bushing has worn away. The shaft's lowest "
        "point has come down by U12, less the U2 that it has lost itself.",
        cites="Fig. 1; the depth is (11) summed at α = 0",
    ):
        A = s.meet("A", shaft, bushing.bore, left_of=(O, O1))
        A_ = s.meet("A'", shaft, bushing.bore, right_of=(O, O1))
        F = s.meet("F", shaft, bushing.load_line, index=1)
        styles.crescent(s, s.arc(O1, A_, A), s.arc(O, A_, A), D, F, end.U1)
        s.claim("DF = k·(U12 − U2)", equal(distance(D, F), s["exaggeration"] * end.U1))
        s.result("crescent_depth", end.U1, unit="mm")
    return A, A_


def step_7(
    s: Sketch, bushing: Bushing, shaft: Circle, A: Point, A_: Point, end: Worn, variant: Variant
) -> None:
    O, O1, r0, epsilon = bushing.O, shaft.centre, s["shaft_radius"], clearance(s)
    with s.step(
        "Drop AB onto the load line, and find the half-angle of contact α_n at O1.",
        why="The right triangles ABO and ABO1 share AB, so Pythagoras gives O1B, which is r cos α_n. "
        "The true clearance and wear are tiny beside r0, and that leaves the short form used in step 5.",
        cites="Fig. 1; (16), and the lines before it",
        formula="AB² = R0² − (OO1 + O1B)² = r² − O1B², with OO1 = ε + U12",
    ):
        B = s.foot("B", A, bushing.load_line)
        styles.right_triangles(s, O, O1, A, A_, B, end.alpha)
        by_formula = exact_cosine(bushing.bore.radius, distance(O, O1), shaft.radius, variant.e_sign)
        s.claim(variant.cosine_claim, equal((B - O1).dot(DOWN) / shaft.radius, by_formula))
        exact = exact_angle(r0 + epsilon, epsilon + end.U12, r0 - end.U2, variant.e_sign)  # at true size
        s.approximation("At true size, cos α_n = (ε + U2)/(ε + U12)", degrees(exact - end.alpha), unit="deg")
        s.result("final_angle", degrees(end.alpha), unit="deg")
        s.result("exact_final_angle", degrees(exact), unit="deg")


def step_8(s: Sketch, shaft: Circle, A: Point, end: Worn) -> None:
    with s.step(
        "Draw the last revolution's pressure over the arc A'A, and check that it carries the load Q.",
        why="The shaft advances fastest on the load line, so the wear law needs the highest pressure there. "
        "Only the part p cos α of each arrow acts along the load.",
        cites="(12) and (20); drawing the pressure is ours",
        tool="numerical",
        formula="I1 = (u12 cos α − u2)/(2πr0), and p follows from the bushing's wear law",
    ):
        styles.last_pressure(s, shaft, A, end)
        s.claim("2r0 ∫ p cos α dα = Q/L", equal(end.carried, s["load"] / s["length"]))
        s.result("final_pressure", end.p_max, unit="MPa")
