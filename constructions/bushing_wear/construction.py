"""The crescent that the shaft has cut by the end of life (Fig. 1), with every result.

Clearance and wear are drawn k times their size, and the calculated lines have true values. Whatever begins
with `styles.` only draws, and can be skipped in reading.
"""

from typing import NamedTuple

from constructions.bushing_wear import life, styles
from constructions.bushing_wear.as_printed import VARIANTS, Variant
from constructions.bushing_wear.estimates import estimate_integrals, estimate_life
from constructions.bushing_wear.life import Worn, check_life, require_valid, worn
from constructions.bushing_wear.model import (
    Law,
    bush_path,
    clearance,
    elastic_angle,
    exact_angle,
    exact_cosine,
    final_drop,
    shaft_path,
)
from constructions.common import DOWN, combined_modulus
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
        "all the wear, and it is symmetric about the load line. Only what differs from r0 is drawn enlarged.",
        cites=f"{cites}; the enlargement is ours",
    ):
        require_valid(s, drop)
        epsilon = s.calculate("radial_clearance", clearance(s), unit="mm", symbol="ε",
                              about="clearance between the radii", cites="before (16)")  # fmt: skip
        s.calculate("bore_radius", s["shaft_radius"] + epsilon, unit="mm", symbol="R0",
                    about="radius of the new bore", cites="Fig. 1")  # fmt: skip
        O = s.point("O", 0, 0, fixed=True)
        styles.enlargement(s)
        bore = s.circle(O, radius=s["shaft_radius"] + s["exaggeration"] * epsilon, name="bore")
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
        "from the drop U12(0) at which a rigid shaft would have this same arc.",
        cites="(19); the formula for α0 is ours, as (18) is illegible in our copy",
        tool="calculation",
    ):
        alpha0, epsilon, U12 = s["start_angle"], clearance(s), variant.first_drop(s)
        no_arc = "with no first drop, (16) gives a contact angle of 0, and the pressure is infinite"
        s.require(U12 > 0, no_arc)
        s.calculate("line_load", s["load"] / s["length"], unit="N/mm", symbol="q",
                    about="load for each unit of length", cites="the left side of (20)")  # fmt: skip
        s.calculate("combined_modulus", combined_modulus(s), unit="MPa", symbol="E*",
                    about="the two parts' combined modulus", cites="ours, for (18)")  # fmt: skip
        s.calculate("elastic_angle", degrees(elastic_angle(s)), unit="deg", symbol="α_el",
                    about="half-angle of the elastic contact",
                    cites="ours, in place of the illegible (18)")  # fmt: skip
        s.calculate("initial_angle", degrees(alpha0), unit="deg", symbol="α0",
                    about="the first half-angle, which is α_el unless it is given")  # fmt: skip
        add_first_drop(s, U12)
        G, G_ = s.rotate("G", D, alpha0, about=new.centre), s.rotate("G'", D, -alpha0, about=new.centre)
        arc = s.arc(new.centre, G_, G, name="first contact")
        styles.first_contact(s, arc, G, G_)
        s.claim("cos α0 = ε/(ε + U12(0)), as (16) requires", equal(cos(alpha0), epsilon / (epsilon + U12)))
    return arc


def add_first_drop(s: Sketch, U12: Real) -> None:
    s.calculate("initial_drop", U12, unit="mm", symbol="U12(0)", about="the first drop, too small to draw",
                cites="(19), which is (17) with no wear")  # fmt: skip


def step_4(s: Sketch, arc: Arc, variant: Variant) -> None:
    with s.step(
        "Find the pressure on that arc, and the drop u12 and the shaft's wear u2 in one revolution.",
        why="Rigid parts stay in touch only if the bushing wears, at each angle α, just as far as the shaft "
        "advances into it. That fixes the shape of the pressure p, and the load fixes its size.",
        cites="(1) to (8), (10) to (13) and (20), which make the system (21); Fig. 2 derives (10)",
    ):
        alpha0, start = s["start_angle"], worn(s, variant.first_drop(s), variant)
        s.calculate("bush_wear_factor", Law.of(s, "bush").B, symbol="B1",
                    about="factor in the bushing's wear per unit of sliding, I1, for p in MPa",
                    cites="(1)")  # fmt: skip
        s.calculate("shaft_wear_factor", Law.of(s, "shaft").B, symbol="B2",
                    about="factor in the shaft's wear per unit of sliding, I2", cites="(2)")  # fmt: skip
        s.calculate("bush_path", bush_path(s), unit="mm", symbol="S1",
                    about="sliding over a point of the bushing, in a revolution",
                    cites="(5), which is (3) with r0 for r")  # fmt: skip
        s.calculate("shaft_path", shaft_path(s, alpha0), unit="mm", symbol="S2",
                    about="sliding of a point of the shaft",
                    cites="(6), which is (4) with r0 for r")  # fmt: skip
        life.solved_peak(s, "initial_pressure", "p_max", start, "the first pressure on the load line")
        life.solved_thinning(s, "initial_thinning", "u2", start, "the shaft's wear in the first revolution")
        s.calculate("initial_deepening", start.u1, unit="mm", symbol="u1",
                    about="the bushing's deepest wear in the first revolution",
                    cites="(7), with (1)")  # fmt: skip
        s.calculate("initial_sinking", start.u12, unit="mm", symbol="u12",
                    about="the drop in the first revolution", cites="(10) at α = 0")  # fmt: skip
        estimate_integrals(s, alpha0, start, variant)
        styles.first_pressure(s, arc, start)


def step_5(s: Sketch, bushing: Bushing, new: Circle, variant: Variant) -> tuple[Circle, Worn]:
    with s.step(
        "Add up the revolutions until the centre has sunk to O1, by the drop U12 that ends its life. "
        "Draw the worn shaft.",
        why="Each revolution changes the arc, so step 4 is repeated at the new angle α_n, which (16) gives. "
        "Every point of the shaft passes through the same contact, so it stays a circle, smaller by U2.",
        cites="(14) to (16), or (22) and (23); Fig. 3. The wear limit is ours",
    ):
        end, k = worn(s, final_drop(s), variant), s["exaggeration"]
        check_life(s, variant)
        s.calculate("final_drop", end.U12, unit="mm", symbol="U12", about="the drop at the end of life",
                    cites="ours")  # fmt: skip
        life.solved_revolutions(s, "life", "n", end, "the life")
        if "rpm" in s:
            s.calculate("hours", end.n / (60 * s["rpm"]), unit="h", symbol="T", about="the life in hours",
                        cites="ours")  # fmt: skip
        life.solved_shaft_wear(s, "shaft_wear", "U2", end, "the shaft's wear in its life")
        s.calculate("worn_radius", new.radius - end.U2, unit="mm", symbol="r",
                    about="radius of the worn shaft", cites="Fig. 1")  # fmt: skip
        estimate_life(s, variant.first_drop(s), end.U12)
        O1 = s.lay_off("O1", new.centre, bushing.load_line, k * end.U12)
        styles.total_drop(s, new.centre, O1, end)
        shaft = s.circle(O1, radius=new.radius - k * end.U2, name="shaft")
        styles.worn_shaft(s, shaft, end)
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
        s.calculate("crescent_depth", end.U1, unit="mm", symbol="U1", about="depth of the crescent",
                    cites="(11) at α = 0, summed")  # fmt: skip
    return A, A_


def step_7(
    s: Sketch, bushing: Bushing, shaft: Circle, A: Point, A_: Point, end: Worn, variant: Variant
) -> None:
    O, O1, r0, epsilon = bushing.O, shaft.centre, s["shaft_radius"], clearance(s)
    with s.step(
        "Drop AB onto the load line, and find the half-angle of contact α_n at O1.",
        why="The right triangles ABO and ABO1 share AB, so R0² − (OO1 + O1B)² = r² − O1B², and O1B is "
        "r cos α_n. The true clearance and wear are tiny beside r0, and that leaves the short form used in "
        "step 5.",
        cites="Fig. 1; (16), and the lines before it",
    ):
        B = s.foot("B", A, bushing.load_line)
        styles.right_triangles(s, O, O1, A, A_, B, end.alpha)
        by_formula = exact_cosine(bushing.bore.radius, distance(O, O1), shaft.radius, variant.e_sign)
        s.claim(variant.cosine_claim, equal((B - O1).dot(DOWN) / shaft.radius, by_formula))
        e = s.calculate("offset", epsilon + end.U12, unit="mm", symbol="e", about="the true length of OO1",
                        cites="before (16)")  # fmt: skip
        exact = exact_angle(r0 + epsilon, e, r0 - end.U2, variant.e_sign)
        s.calculate("exact_final_angle", degrees(exact), unit="deg", symbol="α_exact",
                    about="half-angle at which the true circles cross",
                    cites="before (16), where the print has + e²")  # fmt: skip
        s.calculate("final_angle", degrees(end.alpha), unit="deg", symbol="α_n",
                    about="the last half-angle of contact", cites="(16) or (22)")  # fmt: skip
        s.approximation("At true size, cos α_n = (ε + U2)/(ε + U12)", degrees(exact - end.alpha), unit="deg")


def step_8(s: Sketch, shaft: Circle, A: Point, end: Worn) -> None:
    with s.step(
        "Draw the last revolution's pressure over the arc A'A, and check that it carries the load Q.",
        why="The shaft advances fastest on the load line, so the wear law needs the highest pressure there. "
        "Only the part p cos α of each arrow acts along the load.",
        cites="(12) and (20); drawing the pressure is ours",
        tool="numerical",
    ):
        life.solved_peak(s, "final_pressure", "p'_max", end, "the last pressure on the load line")
        life.solved_thinning(s, "final_thinning", "u'2", end, "the shaft's wear in the last revolution")
        s.calculate("final_sinking", end.u12, unit="mm", symbol="u'12",
                    about="the drop in the last revolution", cites="(7) and (10) at α = 0")  # fmt: skip
        styles.last_pressure(s, shaft, A, end)
        s.claim("2r0 ∫ p cos α dα = Q/L", equal(end.again["carried"], s["load"] / s["length"]))
