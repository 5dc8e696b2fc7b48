"""The shaft in its bore, its contacts, their forces and the worn bore (Fig. 1), with every result.

The `drawn` parts have ε, δ1 and δ2 at k times their `true` size. That moves no normal and changes no force.
Whatever begins with `styles.` only draws, and can be skipped in reading.
"""

from typing import TypeAlias

from constructions.common import DOWN, compliance
from constructions.lobed_bearing import model, solved, styles
from constructions.lobed_bearing.as_printed import VARIANTS, Variant
from constructions.lobed_bearing.inputs import require_valid
from constructions.lobed_bearing.model import Parts, u
from geomkit import Inputs, Point, Real, Sketch, Vector, degrees, equal, number

ROOM, PRESSURE = "room", "pressure"
ByArea: TypeAlias = dict[str, Real]  # keyed by the paper's index: "1" and "2", or "" for a single area


def construct(inputs: Inputs, title: str = "Contact and wear of an out-of-round bearing") -> Sketch:
    s = inputs.sketch(title)
    true, drawn = (Parts.of(s, inputs, k, s["shaft_angle"]) for k in (1, s["exaggeration"]))
    O1 = step_1(s, inputs, drawn)  # the bore
    theta, c = step_2(s, inputs, true)  # where the shaft rests
    O2 = step_3(s, drawn, O1, c)  # the shaft
    step_4(s, drawn, O1, O2, theta)  # the contacts
    N = step_5(s, O2, theta)  # their forces
    step_6(s, true, drawn, O1, theta, N, VARIANTS[inputs.as_printed])  # their pressures
    step_7(s, inputs, drawn, O1)  # the wear
    return s


def step_1(s: Sketch, inputs: Inputs, drawn: Parts) -> Point:
    """R1 = R2 + ε is the bore's largest radius, and R1 − δ1 its smallest."""
    with s.step("About O1, draw the circle R1, and the bore that comes δ1 inside it."):
        require_valid(s, inputs)
        O1 = s.point("O1", 0, 0, fixed=True)
        styles.bush(s, O1, drawn.bore)
    return O1


def step_2(s: Sketch, inputs: Inputs, true: Parts) -> tuple[ByArea, Vector]:
    """Each direction θ puts a wall g(θ) from O1. The centre sinks onto one wall, or into a corner of two.

    Returns the normals of those walls, and the centre c.
    """
    caption = "The shaft's centre c fits where c·u(θ) ≤ g(θ) for every θ; it sinks to the lowest such c."
    with (
        s.step(caption, formula="g = ρ1 − ρ2, the gap between the support functions"),
        s.diagram(ROOM, title="Where the shaft's centre fits"),
    ):
        origin = s.point("bore centre", 0, 0, fixed=True)
        room = s.region(*solved.room_edge(s, inputs))
        seat = solved.seat(s, inputs, s["shaft_angle"])
        theta = {"1": seat["theta1"], "2": seat["theta2"]} if seat["bridges"] > 0 else {"": number(0)}
        walls = []
        for i in theta:
            foot = origin + u(theta[i]) * true.gap(theta[i])
            styles.gap(s, origin, foot, theta[i], i)
            walls.append(s.perpendicular(foot, u(theta[i])))
        if len(walls) == 2:
            lowest = s.meet("shaft centre", *walls)
        else:
            c = true.bore.reach(theta[""]) - true.shaft.reach(theta[""])  # g·u + g′·u′
            lowest = s.point("shaft centre", origin + c)
        styles.room(s, room, walls, origin, lowest)
        s.result("contact_angles", [degrees(theta[i]) for i in theta], unit="deg")
    return theta, lowest - origin


def step_3(s: Sketch, drawn: Parts, O1: Point, c: Vector) -> Point:
    """R2 is the shaft's smallest radius, and R2 + δ2 its largest."""
    with s.step("About that point O2, draw the circle R2, and the shaft whose crests stand δ2 outside it."):
        O2 = s.point("O2", O1 + c * s["exaggeration"])
        styles.shaft(s, O2, drawn.shaft)
    return O2


def step_4(s: Sketch, drawn: Parts, O1: Point, O2: Point, theta: ByArea) -> None:
    """A contact is the point of the bore whose normal is that of a wall."""
    one = "The contours touch at P, with a common tangent."
    two = "The contours touch at P1 and P2, with a common tangent."
    with s.step(one if len(theta) == 1 else two, formula="P = ρ1·u + ρ1′·u′"):
        for i in theta:
            P = s.point(f"P{i}", O1 + drawn.bore.reach(theta[i]))
            styles.contact(s, P, theta[i], i)
            on_shaft = O2 + drawn.shaft.reach(theta[i])
            s.claim(f"The shaft passes through P{i}, with the same normal", equal(on_shaft, P))


def step_5(s: Sketch, O2: Point, theta: ByArea) -> ByArea:
    """Friction is taken not to shift the shaft, so each force acts along its normal. That gives (13)."""
    N = s["line_load"]
    if len(theta) == 1:
        with s.step("The one area carries the whole load N."):
            styles.whole_load(s, O2)
            s.result("contact_forces", [N], unit="N/mm")
        return {"": N}

    N1, N2 = model.contact_forces(N, theta["1"], theta["2"])
    scale, forces = styles.force_scale(s, N, N1, N2), {}
    with s.step("The parallelogram on N, with its sides parallel to the normals, gives N1 and N2."):
        tip = O2 + DOWN * (N * scale)
        styles.load(s, O2, tip)
        for i, other, by_formula, claim in (
            ("1", "2", N1, "N1 = N sin(−θ2)/sin 2λ"),
            ("2", "1", N2, "N2 = N sin θ1/sin 2λ"),
        ):
            sides = s.parallel(O2, u(theta[i])), s.parallel(tip, u(theta[other]))
            corner = s.meet(None, *sides)
            forces[i] = (corner - O2).dot(u(theta[i])) / scale
            styles.component(s, sides, O2, corner, tip, i)
            s.claim(claim, equal(forces[i], by_formula))
        styles.spread(s, O2, theta["1"], theta["2"])
        s.result("contact_forces", list(forces.values()), unit="N/mm")
    return forces


def step_6(
    s: Sketch, true: Parts, drawn: Parts, O1: Point, theta: ByArea, N: ByArea, variant: Variant
) -> None:
    """Each area is an elastic contact of two cylinders with the contours' curvatures there: (6) to (12)."""
    with s.step(
        "Each force spreads to a half-angle a, set by the difference ε_δ of the radii of curvature.",
        tool="calculation",
        formula="sin²(a/2) = N_i/(πE*ε_δ), p_max = N_i tan(a/2)/(4πR sin²(a/4))",
    ):
        a, p_max = {}, {}
        for i in theta:
            conformity = variant.conformity(true, theta[i])
            variant.require_contact(s, conformity)
            a[i] = model.half_angle(N[i], 1 / compliance(s), conformity)
            p_max[i] = model.peak_pressure(N[i], a[i], s["shaft_radius"])
        for i in theta:
            styles.pressure_on_bore(s, O1, drawn.bore, theta[i], a[i], p_max[i], p_max.values())
        with s.diagram(PRESSURE, title="The pressure, with its arc W laid flat"):
            styles.flat_pressures(s, a, p_max)
        s.result("contact_half_angles", [degrees(a[i]) for i in theta], unit="deg")
        s.result("peak_pressures", list(p_max.values()), unit="MPa")


def step_7(s: Sketch, inputs: Inputs, drawn: Parts, O1: Point) -> None:
    """Steps 2 to 6 hold at every angle of the shaft. (26) to (29) add up the wear that (4) gives there."""
    with s.step(
        "Sum the wear of every small turn, until the bush is worn to the limit at its deepest.",
        formula="Δh = R·Δα·Σ I(p) in each revolution",
    ):
        h1 = solved.add_life(s, inputs)
        styles.worn_bore(s, O1, drawn.bore, h1)
