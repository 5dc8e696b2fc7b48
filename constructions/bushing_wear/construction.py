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
from geomkit import Circle, Inputs, Line, Point, Real, Sketch, cos, degrees, distance, equal, tangent


class Bushing(NamedTuple):
    O: Point
    bore: Circle
    outside: Circle
    load_line: Line


def construct(inputs: Inputs) -> Sketch:
    s, variant = inputs.sketch("Wear of a shaft and its bushing"), VARIANTS[inputs.as_printed]
    bushing = step_1(s)  # the bushing
    new = step_2(s, bushing)  # the new shaft
    step_3(s, new, variant)  # the first contact
    shaft, end = step_4(s, bushing, new, variant)  # the worn shaft
    A, A_ = step_5(s, bushing, shaft, end)  # the crescent
    step_6(s, bushing, shaft, A, A_, end, variant)  # the angle of contact
    step_7(s, shaft, A, end)  # the pressure
    return s


def step_1(s: Sketch) -> Bushing:
    """The bushing is fixed and the load is steady, so the figure is symmetric about the load line."""
    with s.step("About O, draw the bore of radius R0 = r0 + ε, the bushing and the load line."):
        require_valid(s, final_drop(s))
        bushing = new_bushing(s, final_drop(s))
        styles.bushing_labels(s, bushing.bore, bushing.outside)
    return bushing


def new_bushing(s: Sketch, drop: Real) -> Bushing:
    """The unworn bushing, with a wall thick enough for a shaft that sinks by `drop`."""
    R0 = s["shaft_radius"] + s["exaggeration"] * s["diametral_clearance"] / 2
    O = s.point("O", 0, 0, fixed=True)
    bore = s.circle(O, radius=R0, name="bore")
    outside = styles.bushing_wall(s, bore, drop)
    load_line = s.parallel(O, DOWN, name="load line")
    styles.load_line(s, load_line)
    return Bushing(O, bore, outside, load_line)


def step_2(s: Sketch, bushing: Bushing) -> Circle:
    """Both parts are rigid, so the new shaft touches the bore at one point."""
    with s.step("The new shaft rests on the bore at D, with its centre O0 the clearance ε below O."):
        O0 = s.lay_off("O0", bushing.O, bushing.load_line, s["exaggeration"] * s["diametral_clearance"] / 2)
        new = s.circle(O0, radius=s["shaft_radius"], name="new shaft")
        s.meet("D", bushing.bore, bushing.load_line, index=1)
        styles.new_shaft(s, bushing.O, new)
        s.claim("The new shaft touches the bore", tangent(new, bushing.bore))
    return new


def step_3(s: Sketch, new: Circle, variant: Variant) -> None:
    """A point would carry an infinite pressure, so the wear starts from the elastic arc of (18) and (19)."""
    with s.step(
        "Elasticity spreads the first contact over the arc 2α0, which counts as a first drop U12.",
        tool="calculation",
        formula="cot² α0 = πE*ε/(4q), U12 = ε(1 − cos α0)/cos α0",
    ):
        alpha0, epsilon, U12 = s["start_angle"], clearance(s), variant.first_drop(s)
        no_arc = "with no first drop, (16) gives a contact angle of 0, and the pressure is infinite"
        s.require(U12 > 0, no_arc)
        styles.first_contact(s, new, alpha0)
        s.claim("With this drop, (16) gives α0 again", equal(epsilon / (epsilon + U12), cos(alpha0)))
        s.result("initial_angle", degrees(alpha0), unit="deg")
        s.result("initial_pressure", worn(s, U12, variant).p_max, unit="MPa")


def step_4(s: Sketch, bushing: Bushing, new: Circle, variant: Variant) -> tuple[Circle, Worn]:
    """The turning shaft wears evenly, so it stays a circle. (14) and (15) add up the revolutions."""
    with s.step(
        "Sum the wear until the axis has sunk by the limit U12, to O1; the shaft's radius has lost U2.",
        formula="dU12/dn = u12, dU2/dn = u2, both from (21)",
    ):
        end = worn(s, final_drop(s), variant)
        check_life(s, variant)
        shaft = worn_shaft(s, bushing, end, "O1", "shaft")
        styles.shaft_dimensions(s, new, shaft)
        s.result("life", end.n, unit="rev")
        if "rpm" in s:
            s.result("hours", end.n / (60 * s["rpm"]), unit="h")
        s.result("shaft_wear", end.U2, unit="mm")
    return shaft, end


def worn_shaft(s: Sketch, bushing: Bushing, state: Worn, centre: str, name: str) -> Circle:
    """The circle of radius r0 − U2 about a new point named `centre`, which is ε + U12 below O."""
    k = s["exaggeration"]
    middle = s.lay_off(centre, bushing.O, bushing.load_line, k * (clearance(s) + state.U12))
    shaft = s.circle(middle, radius=s["shaft_radius"] - k * state.U2, name=name)
    styles.outline(s, shaft)
    return shaft


def step_5(s: Sketch, bushing: Bushing, shaft: Circle, end: Worn) -> tuple[Point, Point]:
    """The bushing has lost just what the shaft now occupies: U1 = U12 − U2 on the load line."""
    O, O1, D, k = bushing.O, shaft.centre, s["D"], s["exaggeration"]
    with s.step("The worn shaft cuts the bore at A and A'; the crescent outside the bore is worn away."):
        A = s.meet("A", bushing.bore, shaft, left_of=(O, O1))
        A_ = s.meet("A'", bushing.bore, shaft, right_of=(O, O1))
        styles.crescent(s, s.arc(O1, A_, A), s.arc(O, A_, A))
        F = s.point("F", O1 + DOWN * shaft.radius)
        styles.depth(s, D, F, "U1")
        s.claim("The crescent's depth DF is k(U12 − U2)", equal(distance(D, F), k * end.U1))
        s.result("crescent_depth", end.U1, unit="mm")
    return A, A_


def step_6(
    s: Sketch, bushing: Bushing, shaft: Circle, A: Point, A_: Point, end: Worn, variant: Variant
) -> None:
    """AB² = R0² − (e + r cos α_n)² = r² − (r cos α_n)². For small wear this becomes (16)."""
    O, O1, r0, epsilon = bushing.O, shaft.centre, s["shaft_radius"], clearance(s)
    with s.step("Drop AB onto the load line: the right triangles ABO and ABO1 share AB, which gives α_n."):
        B = s.foot("B", A, bushing.load_line)
        styles.right_triangles(s, O, O1, A, A_, B)
        by_formula = exact_cosine(bushing.bore.radius, distance(O, O1), shaft.radius, variant.e_sign)
        s.claim(variant.cosine_claim, equal((B - O1).dot(DOWN) / shaft.radius, by_formula))
        exact = exact_angle(r0 + epsilon, epsilon + end.U12, r0 - end.U2, variant.e_sign)  # at true size
        s.approximation("At true size, cos α_n = (ε + U2)/(ε + U12)", degrees(exact - end.alpha), unit="deg")
        s.result("final_angle", degrees(end.alpha), unit="deg")
        s.result("exact_final_angle", degrees(exact), unit="deg")


def step_7(s: Sketch, shaft: Circle, A: Point, end: Worn) -> None:
    """The pressure (12) is whatever makes the wear law cut this shape, and by (20) it carries the load."""
    with s.step(
        "The pressure that wears this crescent carries the load Q.",
        tool="numerical",
        formula="I1(p) = (u12 cos α − u2)/(2πr0), the bushing's wear law solved for p",
    ):
        styles.pressure_and_load(s, shaft, A, end.pressures)
        s.claim("2r0 ∫ p cos α dα = Q/L", equal(end.carried, s["load"] / s["length"]))
        s.result("final_pressure", end.p_max, unit="MPa")
