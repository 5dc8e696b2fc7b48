"""The shaft in its bore, its contacts, their forces and the worn bore (Fig. 1), with every result.

The `drawn` parts have ε, δ1 and δ2 at k times their `true` size. That moves no normal and changes no force.
The calculated lines have true values. Whatever begins with `styles.` only draws, and can be skipped in
reading. The steps of the wear are in `life`.
"""

from typing import NamedTuple, TypeAlias

from constructions.common import DOWN, combined_modulus
from constructions.lobed_bearing import model, solved, styles
from constructions.lobed_bearing.as_printed import VARIANTS, Variant
from constructions.lobed_bearing.inputs import require_valid
from constructions.lobed_bearing.life import step_10, step_11
from constructions.lobed_bearing.model import Parts, u
from constructions.lobed_bearing.styles import ORDINALS
from geomkit import Inputs, Line, Point, Real, Sketch, cos, degrees, equal, number, radians, sin, sqrt, tan

ROOM, PRESSURE = "room", "pressure"
ByArea: TypeAlias = dict[str, Real]  # keyed by the paper's index: "1" and "2", or "" for a single area


class Seat(NamedTuple):
    """Where the shaft rests, as the diagram of the centres has it: both centres, and each area's normal."""

    origin: Point
    lowest: Point
    theta: ByArea
    normals: dict[str, Line]


def construct(inputs: Inputs, title: str = "Contact and wear of an out-of-round bearing") -> Sketch:
    s, variant = inputs.sketch(title), VARIANTS[inputs.as_printed]
    true, drawn = (Parts.of(s, inputs, k, s["shaft_angle"]) for k in (1, s["exaggeration"]))
    O1 = step_1(s, inputs, drawn, "Fig. 1")  # the bore
    step_2(s, true, drawn, O1)  # the gap
    origin = step_3(s, inputs, true)  # where the shaft's centre fits
    seat = step_4(s, inputs, true, origin)  # where it rests
    O2 = step_5(s, true, drawn, O1, seat, "Fig. 1")  # the shaft
    normals = step_6(s, true, drawn, O1, O2, seat)  # the contacts
    N = step_7(s, O2, seat.theta, normals)  # their forces
    with styles.in_its_step_only(s):
        conformity = step_8(s, true, drawn, seat.theta, normals, variant)  # their curvatures
    p_max = step_9(s, drawn, O1, O2, seat.theta, N, conformity)  # their pressures
    life = step_10(s, inputs, drawn, O1, p_max, variant)  # the wear
    step_11(s, inputs, life, variant)  # the last pressure, and a check
    return s


def step_1(s: Sketch, inputs: Inputs, drawn: Parts, figure: str) -> Point:
    with s.step(
        "About O1, draw the bore, which comes δ1 inside the circle R1.",
        why="The bore's radius swings between R1 and R1'. We give a contour by the distance ρ from "
        "its centre to the tangent that faces each direction θ, since parts touch along a common tangent.",
        cites=f"{figure}; the formula is ours, as the paper leaves its contours to other works",
        formula="to plot a point, go ρ1 in the direction θ, anticlockwise from the load, and then dρ1/dθ "
        "square to it. Step 2 works out ρ1",
    ):
        require_valid(s, inputs)
        R1 = s.calculate("bore_radius", s["shaft_radius"] + s["radial_clearance"], unit="mm", symbol="R1",
                         about="the bore's largest radius", cites="section 1")  # fmt: skip
        s.calculate("least_bore_radius", R1 - s["bore_out_of_round"], unit="mm", symbol="R1'",
                    about="the bore's smallest radius", cites="section 1")  # fmt: skip
        O1 = s.point("O1", 0, 0, fixed=True)
        styles.bush(s, O1, drawn.bore)
    return O1


def step_2(s: Sketch, true: Parts, drawn: Parts, O1: Point) -> None:
    with (
        s.step(
            "Hold the shaft centred on O1. In any direction θ, the two tangents are a gap g = T1T2 apart.",
            why="The shaft's tangent moves with its centre, and may not pass the bore's. "
            "So the centre can move at most g in that direction.",
            cites="ours",
        ),
        styles.in_its_step_only(s),
    ):
        theta, case = radians(styles.SAMPLE_DEGREES), f"θ = {styles.SAMPLE_DEGREES}° and z1 = {true.bore.z}"
        s.calculate("sample_bore", true.bore.rho(theta), unit="mm", symbol="ρ1",
                    about=f"distance to the bore's tangent, for {case}", cites="ours")  # fmt: skip
        s.calculate("sample_shaft", true.shaft.rho(theta), unit="mm", symbol="ρ2",
                    about=f"distance to the shaft's tangent, for z2 = {true.shaft.z}",
                    cites="ours")  # fmt: skip
        g = s.calculate("sample_gap", true.gap(theta), unit="mm", symbol="g",
                        about="the gap between the tangents", cites="ours")  # fmt: skip
        styles.centred_shaft(s, O1, drawn.shaft)
        direction = s.rotate("direction", s.get("load line", Line), theta, about=O1)
        styles.direction(s, direction, theta, "")
        T1 = s.lay_off("T1", O1, direction, drawn.bore.rho(theta))
        of_bore = s.perpendicular(T1, direction, name="bore's tangent")
        T2 = s.lay_off("T2", O1, direction, drawn.shaft.rho(theta))
        of_shaft = s.perpendicular(T2, direction, name="shaft's tangent")
        styles.tangents_apart(s, of_bore, of_shaft, T1, T2, g)


def step_3(s: Sketch, inputs: Inputs, true: Parts) -> Point:
    with (
        s.step(
            "In a diagram of true lengths, draw a wall square to each direction θ, at its gap g from O'1.",
            why="The shaft fits only if its centre is within the gap in every direction at once. "
            "So the centres that fit are the region inside all the walls. Twelve are shown, 30° apart.",
            cites="ours",
        ),
        s.diagram(ROOM, title="Where the shaft's centre fits"),
    ):
        origin = s.point("bore centre", 0, 0, fixed=True)
        styles.walls(s, origin, true)
        styles.room(s, s.region(*solved.room_edge(s, inputs), name="region inside them"))
    return origin


def step_4(s: Sketch, inputs: Inputs, true: Parts, origin: Point) -> Seat:
    found = solved.seat(s, inputs, s["shaft_angle"])
    if found["bridges"] > 0:
        theta = {"1": found["theta1"], "2": found["theta2"]}
        caption = "Find the region's lowest point O'2: the corner where the walls at θ1 and θ2 cross."
        why = "Two walls stop it there, so the shaft rests on two areas, one facing each wall."
    else:
        theta = {"": number(0)}
        caption = "Find the region's lowest point O'2, where it touches the level wall at θ = 0."
        why = "One wall stops it there, so the shaft rests on one area, which faces along the load."
    with (
        s.step(
            caption,
            why=f"The load pushes the centre as low as it can go. {why} "
            "A wall touches the region at g' = dg/dθ from the foot of its perpendicular.",
            cites="ours; the paper leaves the places of contact to other works",
            tool="numerical",
        ),
        s.diagram(ROOM),
    ):
        if len(theta) == 2:
            _two_normals(s, true, theta["1"], theta["2"])
        else:
            s.calculate("contact_normal", degrees(found["theta1"]), unit="deg", symbol="θ",
                        about="the area's normal", cites="ours", solves=solved.FITS,
                        residual=solved.trespass(s, inputs, s["shaft_angle"], theta[""]))  # fmt: skip
            _gap(s, true, theta[""], "")
        down = s.parallel(origin, DOWN, name="load's direction")
        s.style(down, role="centre", label="")
        normals, feet, walls = {}, {}, []
        for i in theta:
            normals[i] = s.rotate(f"{ORDINALS[i]}direction", down, theta[i], about=origin) if i else down
            feet[i] = s.lay_off(f"G{i}", origin, normals[i], true.gap(theta[i]))
            walls.append(s.perpendicular(feet[i], normals[i], name=f"{ORDINALS[i]}wall"))
            styles.stopping_wall(s, normals[i], walls[-1], feet[i], theta[i], i)
        if len(walls) == 2:
            lowest = s.meet("shaft centre", *walls)
        else:
            lowest = s.lay_off("shaft centre", feet[""], walls[0], true.gap_slope(theta[""]))
        s.style(lowest, label="O'2", side="below right")
        s.result("contact_angles", [degrees(theta[i]) for i in theta], unit="deg")
    return Seat(origin, lowest, theta, normals)


def _gap(s: Sketch, true: Parts, theta: Real, i: str) -> None:
    s.calculate(f"gap{i}", true.gap(theta), unit="mm", symbol=f"g{i or 0}", about=f"the gap at θ{i}",
                cites="as in step 2")  # fmt: skip
    s.calculate(f"gap_slope{i}", true.gap_slope(theta), unit="mm", symbol=f"g'{i or 0}",
                about=f"dg/dθ at θ{i}, for z1 = {true.bore.z} and z2 = {true.shaft.z}",
                cites="ours")  # fmt: skip


def _two_normals(s: Sketch, true: Parts, theta1: Real, theta2: Real) -> None:
    """The point at which either wall touches the region must lie on the other wall."""
    half, g1, g2 = model.half_spread(theta1, theta2), true.gap(theta1), true.gap(theta2)
    toward2 = g1 * cos(2 * half) - true.gap_slope(theta1) * sin(2 * half)
    toward1 = g2 * cos(2 * half) + true.gap_slope(theta2) * sin(2 * half)
    s.calculate("contact_normal1", degrees(theta1), unit="deg", symbol="θ1", about="the first area's normal",
                cites="ours", solves="g2 = g1 cos 2λ − g'1 sin 2λ (in mm)",
                residual=g2 - toward2)  # fmt: skip
    s.calculate("contact_normal2", degrees(theta2), unit="deg", symbol="θ2", about="the second area's normal",
                cites="ours", solves="g1 = g2 cos 2λ + g'2 sin 2λ (in mm)",
                residual=g1 - toward1)  # fmt: skip
    s.calculate("half_spread", degrees(half), unit="deg", symbol="λ",
                about="half the angle between the normals", cites="Fig. 1")  # fmt: skip
    _gap(s, true, theta1, "1")
    _gap(s, true, theta2, "2")
    s.calculate("reach2", toward2, unit="mm", symbol="c2",
                about="how far along θ2 the first wall touches, to compare with g2",
                cites="ours")  # fmt: skip
    s.calculate("reach1", toward1, unit="mm", symbol="c1",
                about="how far along θ1 the second wall touches, to compare with g1",
                cites="ours")  # fmt: skip


def step_5(s: Sketch, true: Parts, drawn: Parts, O1: Point, seat: Seat, figure: str) -> Point:
    with s.step(
        "Carry that shift to the bearing, to O2. About O2 draw the circle R2, and the shaft δ2 outside it.",
        why="Enlarging ε, δ1 and δ2 alike enlarges every gap by k. So the centre moves k times as far, "
        "and the directions of contact stay the same.",
        cites=f"{figure}; the enlargement is ours",
    ):
        theta = next(iter(seat.theta.values()))
        e = s.calculate("shift", sqrt(true.gap(theta) ** 2 + true.gap_slope(theta) ** 2), unit="mm",
                        symbol="e", about="the true O1O2", cites="ours")  # fmt: skip
        s.calculate("crest_radius", true.shaft.R + true.shaft.delta, unit="mm", symbol="R2'",
                    about="the shaft's largest radius", cites="section 1")  # fmt: skip
        O2 = s.lay_off("O2", O1, seat.lowest - seat.origin, s["exaggeration"] * e)
        styles.shaft(s, O2, drawn.shaft)
    return O2


def step_6(s: Sketch, true: Parts, drawn: Parts, O1: Point, O2: Point, seat: Seat) -> dict[str, Line]:
    """Returns the lines through O2 that are parallel to the normals."""
    theta, normals = seat.theta, {}
    one = "Find the contact P, where the shaft's tangent is square to the load."
    two = "Find the contacts P1 and P2, where the shaft's tangents are parallel to the two walls."
    with s.step(
        one if len(theta) == 1 else two,
        why="The centre has used up the whole gap in such a direction, so the shaft's tangent is the bore's "
        "too. An out-of-round contour touches its tangent to one side of the perpendicular from its centre.",
        cites=f"{'Fig. 2' if len(theta) == 1 else 'Fig. 1; P1 and P2 are named before (8)'}; "
        "the construction is ours",
    ):
        for i in theta:
            normals[i] = s.parallel(O2, seat.normals[i], name=f"{ORDINALS[i]}normal")
            S = s.lay_off(f"S{i}", O2, normals[i], drawn.shaft.rho(theta[i]))
            tangent = s.perpendicular(S, normals[i], name=f"{ORDINALS[i]}tangent")
            P = s.lay_off(f"P{i}", S, tangent, drawn.shaft.slope(theta[i]))
            styles.contact(s, normals[i], tangent, S, P, theta[i], i)
            on_bore = O1 + drawn.bore.reach(theta[i])
            s.claim(f"The bore passes through P{i}, with the same tangent", equal(on_bore, P))
        if len(theta) == 2:
            styles.spread(s, O2, theta["1"], theta["2"])
        first = next(iter(theta))
        s.calculate("contact_distance", true.shaft.rho(theta[first]), unit="mm", symbol="ρ_S",
                    about=f"the true O2S{first}, which is ρ2 there", cites="as in step 2")  # fmt: skip
        s.calculate("contact_offset", true.shaft.slope(theta[first]), unit="mm", symbol="ρ'_S",
                    about=f"the true S{first}P{first}, anticlockwise, which is dρ2/dθ",
                    cites="ours")  # fmt: skip
    return normals


def step_7(s: Sketch, O2: Point, theta: ByArea, normals: dict[str, Line]) -> ByArea:
    N = s["line_load"]
    if len(theta) == 1:
        with s.step(
            "Draw the load N, which the one area carries whole.",
            why="Friction is left out of the balance of forces. So the bore pushes along its normal, "
            "which here is the load's own direction.",
            cites="Fig. 2; (10)",
        ):
            styles.whole_load(s, O2)
            s.result("contact_forces", [N], unit="N/mm")
        return {"": N}

    N1, N2 = model.contact_forces(N, theta["1"], theta["2"])
    scale = styles.force_scale(s, N, N1, N2)
    with s.step(
        "Draw the load N as O2K, and split it along the two normals into N1 and N2.",
        why="Friction is left out of the balance of forces, so each area carries a force along its normal. "
        "The two must add up to N, so they are the sides of a parallelogram on it.",
        cites="Fig. 1; (13), which the paper gives for an oval shaft. The form in θ1 and θ2 is ours",
    ):
        K = s.lay_off("K", O2, DOWN, N * scale)
        styles.load(s, O2, K, scale)
        for i, other, by_formula, claim in (
            ("1", "2", N1, "N1 = N sin(−θ2)/sin 2λ"),
            ("2", "1", N2, "N2 = N sin θ1/sin 2λ"),
        ):
            side = s.parallel(K, normals[other])
            corner = s.meet(f"K{i}", side, normals[i])
            styles.component(s, side, O2, corner, i)
            s.calculate(f"force{i}", by_formula, unit="N/mm", symbol=f"N{i}",
                        about=f"force on the {ORDINALS[i]}area",
                        cites="(13), in our form for any lobes")  # fmt: skip
            s.claim(claim, equal((corner - O2).dot(u(theta[i])) / scale, by_formula))
        s.result("contact_forces", [N1, N2], unit="N/mm")
    return {"1": N1, "2": N2}


def step_8(
    s: Sketch, true: Parts, drawn: Parts, theta: ByArea, normals: dict[str, Line], variant: Variant
) -> ByArea:
    """Returns each area's ε_δ. Of two areas, only the first has its circles drawn."""
    i = next(iter(theta))
    P = s.get(f"P{i}", Point)
    with s.step(
        f"At P{i}, fit a circle to the bore, about C1, and one to the shaft, about C2. C1C2 shows ε_δ.",
        why="A narrow contact feels only the curvatures at its own place. So the parts act there as a round "
        "shaft in a round bore, whose clearance ε_δ is the difference of these two radii. "
        "Each is ρ + d²ρ/dθ².",
        cites="ε_δ is defined after (7); the circles, and the formulas for D1 and D2, are ours",
    ):
        conformity = _conformities(s, true, theta, variant)
        C1 = s.lay_off("C1", P, normals[i], -drawn.bore.curvature_radius(theta[i]))
        of_bore = s.circle(C1, through=P, name="bore's circle of curvature")
        C2 = s.lay_off("C2", P, normals[i], -drawn.shaft.curvature_radius(theta[i]))
        of_shaft = s.circle(C2, through=P, name="shaft's circle of curvature")
        styles.osculating_circles(s, of_bore, of_shaft, conformity[i])
        D1, D2 = true.bore.out_of_roundness(theta[i]), true.shaft.out_of_roundness(theta[i])
        by_formula = s["radial_clearance"] - (s["bore_out_of_round"] * D1 + s["shaft_out_of_round"] * D2) / 2
        measured = (C2 - C1).dot(u(theta[i]))
        s.claim("C1C2 = k·(ε − δ1·D1/2 − δ2·D2/2)", equal(measured, s["exaggeration"] * by_formula))
    return conformity


def _conformities(s: Sketch, true: Parts, theta: ByArea, variant: Variant) -> ByArea:
    """Each area's ε_δ. Only the first is worked in full."""
    epsilon, at = s["radial_clearance"], {i: variant.curvature_angle(theta[i]) for i in theta}
    first, found = next(iter(at.values())), {}
    for j, name, part in ((1, "bore", true.bore), (2, "shaft", true.shaft)):
        D = s.calculate(f"{name}_shape", part.out_of_roundness(first), symbol=f"D{j}",
                        about=f"the factor on the {name}'s δ{j}, where z{j}² − 1 is {part.z**2 - 1}",
                        cites="ours; the paper leaves it to other works")  # fmt: skip
        s.calculate(f"{name}_curvature_radius", part.off_circle(part.delta * D / 2), unit="mm",
                    symbol=f"r{j}", about=f"the {name}'s radius of curvature", cites="ours")  # fmt: skip
    place = "which we take at the contact" if variant.curvature_at_contact else "taken on the load line"
    s.calculate("clearance_share", true.clearance_share(epsilon, first), symbol="Σ_δ",
                about="the share of ε that the contact feels", cites=f"after (7), {place}")  # fmt: skip
    for i in at:
        found[i] = s.calculate(f"conformity{i}", epsilon * true.clearance_share(epsilon, at[i]), unit="mm",
                               symbol=f"ε_{{δ{i}}}" if i else "ε_δ", about=f"difference of the radii at P{i}",
                               cites="after (7)")  # fmt: skip
        variant.require_contact(s, found[i])
    return found


def step_9(
    s: Sketch, drawn: Parts, O1: Point, O2: Point, theta: ByArea, N: ByArea, conformity: ByArea
) -> Real:
    """Returns the first area's peak."""
    force, angle = ("N", "γ") if len(theta) == 1 else ("N_i", "γ_i")
    with s.step(
        f"Spread the force {force} over an arc of the angle 2{angle}, and draw the pressure on it.",
        why="The parts flatten until the pressure carries the force. The smaller ε_δ is, the closer they "
        "fit, so the wider the arc and the lower its peak.",
        cites="Fig. 2; (6), (8) and (10)" if len(theta) == 1 else "Fig. 1; (7), (9), (11) and (12)",
        tool="calculation",
    ):
        s.calculate("combined_modulus", combined_modulus(s), unit="MPa", symbol="E*",
                    about="the two parts' combined modulus",
                    cites="after (7), where it is written 4·E1·E2/Z")  # fmt: skip
        gamma, p_max = {}, {}
        for i in theta:
            gamma[i], p_max[i] = _pressure(s, N[i], conformity[i], i)
        for i in theta:
            styles.contact_angle(s, O1, O2, drawn.bore, theta[i], gamma[i], i)
            styles.pressure_on_bore(s, O1, drawn.bore, theta[i], gamma[i], p_max, i)
        with s.diagram(PRESSURE, title="The pressure and its peak p_max, with its arc W laid flat"):
            styles.flat_pressures(s, gamma, p_max)
        s.result("contact_half_angles", [degrees(gamma[i]) for i in theta], unit="deg")
        s.result("peak_pressures", list(p_max.values()), unit="MPa")
    return next(iter(p_max.values()))


def _pressure(s: Sketch, N: Real, conformity: Real, i: str) -> tuple[Real, Real]:
    """An area's half-angle and peak. A second area gets no more lines than these need."""
    gamma, p_max = model.half_angle(s, N, conformity), model.peak_pressure(s, N, conformity)
    balance, peak, shape = ("(11) or (12)", "(9)", "(7)") if i else ("(10)", "(8)", "(6)")
    s.calculate(f"half_angle{i}", degrees(gamma), unit="deg", symbol=f"γ{i}",
                about=f"half-angle of the {ORDINALS[i]}area",
                cites=f"{balance}, which we solve for the angle and hold to 90°")  # fmt: skip
    if i != "2":
        s.calculate("contact_stiffness", model.contact_stiffness(s, gamma), unit="MPa/mm", symbol="E_δ",
                    about="stiffness of the contact",
                    cites="after (7); the quarter angle is our reading")  # fmt: skip
    s.calculate(f"peak_pressure{i}", p_max, unit="MPa", symbol=f"p_{{max,{i}}}" if i else "p_max",
                about=f"peak pressure of the {ORDINALS[i]}area", cites=peak)  # fmt: skip
    if i != "2":
        scale = model.contact_stiffness(s, gamma) * model.capped_conformity(s, N, conformity)
        s.calculate("middle_pressure", scale * sqrt(tan(gamma / 2) ** 2 - tan(gamma / 4) ** 2), unit="MPa",
                    symbol="p_mid", about="pressure halfway to the edge", cites=shape)  # fmt: skip
        s.calculate("contact_width", 2 * gamma * s["shaft_radius"], unit="mm", symbol=f"W{i}",
                    about="length of the arc of contact", cites="section 1")  # fmt: skip
    return gamma, p_max
