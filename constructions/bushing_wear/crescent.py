"""The crescent that the shaft has cut by the end of life (Fig. 1), with every result."""

from constructions.bushing_wear.inputs import elastic_drop
from constructions.bushing_wear.life import Worn, check_life, final_drop, require_valid, worn
from constructions.bushing_wear.parts import DOWN, Bushing, draw_bushing, draw_shaft, draw_worn, outward
from geomkit import (
    Circle,
    Inputs,
    Point,
    Real,
    Sketch,
    angle,
    atan2,
    cos,
    degrees,
    distance,
    equal,
    maximum,
    radians,
    sqrt,
    tangent,
)


def construct(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Wear of a shaft and its bushing")
    k, erratum = s["exaggeration"], inputs.as_printed

    with s.step("About O, draw the bore of radius R0 = r0 + ε, the bushing and the load line."):
        require_valid(s)
        bushing = draw_bushing(s, k, final_drop(s))
        s.mark.radius(bushing.bore, "R0", toward=outward(radians(-118)), value=False)
        s.mark.leader(bushing.O + outward(radians(-140)) * (0.94 * bushing.outside.radius), "bushing")

    with s.step("The new shaft rests on the bore at D, with its centre O0 the clearance ε below O."):
        O0 = s.lay_off("O0", bushing.O, bushing.load_line, k * s["diametral_clearance"] / 2)
        new = s.circle(O0, radius=s["shaft_radius"], name="new shaft")
        s.style(new, role="hidden", extent="whole", label="", legend="new shaft, radius r0")
        s.meet("D", bushing.bore, bushing.load_line, index=1)
        s.mark.dimension(bushing.O, O0, "ε", value=False, offset=-22)
        s.claim("The new shaft touches the bore", tangent(new, bushing.bore))

    _press_in(s, new, erratum)

    with s.step(
        "Sum the wear until the axis has sunk by the limit U12, to O1; the shaft's radius has lost U2.",
        formula="dU12/dn = u12, dU2/dn = u2, both from (21)",
    ):
        end = worn(s, final_drop(s), erratum)
        check_life(s, erratum)
        shaft = draw_shaft(s, bushing, k, end, "O1", "shaft")
        s.mark.radius(shaft, "r", toward=outward(radians(125)), value=False)
        s.mark.dimension(O0, shaft.centre, "U12", value=False, offset=-12)
        _mark_thinning(s, shaft)
        s.result("life", end.revolutions, unit="rev")
        if "rpm" in s:
            s.result("hours", end.revolutions / (60 * s["rpm"]), unit="h")
        s.result("shaft_wear", end.shaft_wear, unit="mm")

    A = _cut_crescent(s, bushing, shaft, end)
    _find_angle(s, bushing, shaft, A, end, erratum)
    _load(s, shaft, A, end)
    return s


def _press_in(s: Sketch, new: Circle, erratum: str | None) -> None:
    with s.step(
        "Elasticity spreads the first contact over the arc 2α0, which counts as a first drop U12.",
        tool="calculation",
        formula="cot² α0 = πE*ε/(4q), U12 = ε(1 − cos α0)/cos α0",
    ):
        start, clearance, O0 = s["start_angle"], s["diametral_clearance"] / 2, new.centre
        drop = 0 * clearance if erratum == "no-start" else elastic_drop(s)
        s.require(
            drop > 0, "with no first drop, (16) gives a contact angle of 0, and the pressure is infinite"
        )
        left, right = (O0 + outward(side * start) * new.radius for side in (-1, 1))
        with s.styled(visible="step", view="main"):
            s.style(s.arc(O0, left, right), role="result")
            for edge in (left, right):
                s.segment(O0, edge)
            s.mark.angle(left, O0, right, "2α0", radius=36)
        s.claim("With this drop, (16) gives α0 again", equal(clearance / (clearance + drop), cos(start)))
        s.result("initial_angle", degrees(start), unit="deg")
        s.result("initial_pressure", worn(s, drop, erratum).peak, unit="MPa")


def _mark_thinning(s: Sketch, shaft: Circle) -> None:
    """U2, against a short arc of the new shaft's radius."""
    first, middle, last = (outward(radians(each)) for each in (-155, -143, -131))
    O1, r0 = shaft.centre, s["shaft_radius"]
    s.style(s.arc(O1, O1 + first * r0, O1 + last * r0), weight="thin")
    s.mark.dimension(O1 + middle * shaft.radius, O1 + middle * r0, "U2", value=False, offset=0)


def _cut_crescent(s: Sketch, bushing: Bushing, shaft: Circle, end: Worn) -> Point:
    O, O1, k = bushing.O, shaft.centre, s["exaggeration"]
    with s.step("The worn shaft cuts the bore at A and A'; the crescent outside the bore is worn away."):
        A = s.meet("A", bushing.bore, shaft, left_of=(O, O1))
        A_ = s.meet("A'", bushing.bore, shaft, right_of=(O, O1))
        with s.styled(visible=False):
            arcs = s.arc(O1, A_, A), s.arc(O, A_, A)
        draw_worn(s, *arcs, name="crescent", legend="worn away")
        F = s.point("F", O1 + DOWN * shaft.radius)
        s.mark.dimension(s["D"], F, "U1", value=False, offset=5)
        s.claim("The crescent's depth DF is k(U12 − U2)", equal(distance(s["D"], F), k * end.depth))
        s.result("crescent_depth", end.depth, unit="mm")
    return A


def _find_angle(s: Sketch, bushing: Bushing, shaft: Circle, A: Point, end: Worn, erratum: str | None) -> None:
    O, O1 = bushing.O, shaft.centre

    def cosine(bore: Real, eccentricity: Real, radius: Real) -> Real:
        sign = 1 if erratum == "pythagoras" else -1
        return (bore**2 + sign * eccentricity**2 - radius**2) / (2 * eccentricity * radius)

    with s.step("Drop AB onto the load line: the right triangles ABO and ABO1 share AB, which gives α_n."):
        B = s.foot("B", A, bushing.load_line)
        with s.styled(weight="thin"):
            for ends in ((A, O), (A, O1), (A, B), (s["A'"], O1)):
                s.segment(*ends)
        s.mark.right_angle(A, B, B + DOWN)
        s.mark.angle(s["A'"], O1, A, "2α_n", value=False, radius=13, reflex=True)
        s.claim(
            f"cos ∠BO1A = (R0² {'+' if erratum == 'pythagoras' else '−'} e² − r²)/(2e·r), with e = OO1",
            equal(
                (B - O1).dot(DOWN) / shaft.radius, cosine(bushing.bore.radius, distance(O, O1), shaft.radius)
            ),
        )
        r0 = s["shaft_radius"]
        true = cosine(r0 + end.clearance, end.clearance + end.drop, r0 - end.shaft_wear)
        exact = atan2(sqrt(maximum(0, 1 - true**2)), true)
        s.approximation("At true size, cos α_n = (ε + U2)/(ε + U12)", degrees(exact - end.angle), unit="deg")
        s.result("final_angle", degrees(end.angle), unit="deg")
        s.result("exact_final_angle", degrees(exact), unit="deg")


def _load(s: Sketch, shaft: Circle, A: Point, end: Worn) -> None:
    O1, r = shaft.centre, shaft.radius
    with s.step(
        "The pressure that wears this crescent carries the load Q.",
        tool="numerical",
        formula="I1(p) = (u12 cos α − u2)/(2πr0), the bushing's wear law solved for p",
    ):
        last, drawn = len(end.pressures) - 1, angle(DOWN, A - O1)
        rays = [(outward(drawn * i / last), end.pressures[abs(i)]) for i in range(-last, last + 1)]
        s.style(s.mark.load([(O1 + u * r, u * (0.42 * r * part)) for u, part in rays], "p(α)"), colour="blue")
        s.mark.arrow(O1 - DOWN * (0.85 * r), O1 - DOWN * (0.45 * r), "Q", name="Q")
        s.mark.rotation(O1, 1, "ω", at=O1 + outward(radians(150)) * (0.86 * r))
        s.claim("2r0 ∫ p cos α dα = Q/L", equal(end.carried, s["load"] / s["length"]))
        s.result("final_pressure", end.peak, unit="MPa")
