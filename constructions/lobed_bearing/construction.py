"""The shaft in its bore, its contacts, their forces and the worn bore (Fig. 1), with every result.

The `drawn` parts have ε, δ1 and δ2 at k times their `true` size. That moves no normal and changes no force.
`state`, and whatever begins with `styles.`, only annotate and draw, and can be skipped in reading.
"""

from typing import NamedTuple, TypeAlias

from constructions.common import DOWN, compliance, state
from constructions.lobed_bearing import model, solved, styles
from constructions.lobed_bearing.as_printed import VARIANTS, Variant
from constructions.lobed_bearing.inputs import require_valid
from constructions.lobed_bearing.model import Parts, u
from constructions.lobed_bearing.styles import ORDINALS
from geomkit import Inputs, Line, Point, Real, Sketch, degrees, equal, number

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
    O2 = step_5(s, drawn, O1, seat, "Fig. 1")  # the shaft
    normals = step_6(s, true, drawn, O1, O2, seat)  # the contacts
    N = step_7(s, O2, seat.theta, normals)  # their forces
    with styles.in_its_step_only(s):
        conformity = step_8(s, true, drawn, seat.theta, normals, variant)  # their curvatures
    step_9(s, drawn, O1, O2, seat.theta, N, conformity)  # their pressures
    step_10(s, inputs, drawn, O1)  # the wear
    return s


def step_1(s: Sketch, inputs: Inputs, drawn: Parts, figure: str) -> Point:
    with s.step(
        "About O1, draw the bore, which comes δ1 inside the circle R1.",
        why="The bore's radius swings between R1 and R1' = R1 − δ1. We give a contour by the distance ρ from "
        "its centre to the tangent that faces each direction θ, since parts touch along a common tangent.",
        cites=f"{figure}; the formula is ours, as the paper leaves its contours to other works",
        formula="R1 = R2 + ε; ρ1 = R1 − δ1·(1 + cos z1·(θ − β1))/2, with θ anticlockwise from the load. "
        "To plot a point, go ρ1 in the direction θ, and then dρ1/dθ square to it",
    ):
        require_valid(s, inputs)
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
            formula="ρ2 = R2 + δ2·(1 + cos z2·(θ − α2))/2; g = ρ1 − ρ2",
        ),
        styles.in_its_step_only(s),
    ):
        theta = styles.SAMPLE_DIRECTION
        styles.centred_shaft(s, O1, drawn.shaft)
        direction = s.rotate("direction", s.get("load line", Line), theta, about=O1)
        styles.direction(s, direction, theta, "")
        T1 = s.lay_off("T1", O1, direction, drawn.bore.rho(theta))
        state(s, "True ρ1", true.bore.rho(theta))
        of_bore = s.perpendicular(T1, direction, name="bore's tangent")
        T2 = s.lay_off("T2", O1, direction, drawn.shaft.rho(theta))
        state(s, "True ρ2", true.shaft.rho(theta))
        of_shaft = s.perpendicular(T2, direction, name="shaft's tangent")
        styles.tangents_apart(s, of_bore, of_shaft, T1, T2, true.gap(theta))


def step_3(s: Sketch, inputs: Inputs, true: Parts) -> Point:
    with (
        s.step(
            "In a diagram of true lengths, draw a wall square to each direction θ, at its gap g from O'1.",
            why="The shaft fits only if its centre is within the gap in every direction at once. "
            "So the centres that fit are the region inside all the walls.",
            cites="ours",
            formula="g = ρ1 − ρ2; twelve walls are shown, 30° apart",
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
        formula = "θ1 and θ2 are the two directions whose walls touch the region at the same point"
    else:
        theta = {"": number(0)}
        caption = "Find the region's lowest point O'2, where it touches the level wall at θ = 0."
        why = "One wall stops it there, so the shaft rests on one area, which faces along the load."
        formula = "O'2 is g below O'1, and dg/dθ to the right"
    with (
        s.step(
            caption,
            why=f"The load pushes the centre as low as it can go. {why}",
            cites="ours; the paper leaves the places of contact to other works",
            tool="numerical",
            formula=formula,
        ),
        s.diagram(ROOM),
    ):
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
            slope = true.bore.slope(theta[""]) - true.shaft.slope(theta[""])
            lowest = s.lay_off("shaft centre", feet[""], walls[0], slope)
        s.style(lowest, label="O'2", side="below right")
        s.result("contact_angles", [degrees(theta[i]) for i in theta], unit="deg")
    return Seat(origin, lowest, theta, normals)


def step_5(s: Sketch, drawn: Parts, O1: Point, seat: Seat, figure: str) -> Point:
    with s.step(
        "Carry that shift to the bearing, to O2. About O2 draw the circle R2, and the shaft δ2 outside it.",
        why="Enlarging ε, δ1 and δ2 alike enlarges every gap by k. So the centre moves k times as far, "
        "and the directions of contact stay the same.",
        cites=f"{figure}; the enlargement is ours",
        formula="O1O2 is k times the shift of step 4; the shaft's radius swings between R2 and R2' = R2 + δ2",
    ):
        shift = seat.lowest - seat.origin
        O2 = s.lay_off("O2", O1, shift, s["exaggeration"] * shift.length)
        styles.shaft(s, O2, drawn.shaft, shift.length)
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
        formula="from O2, go ρ2 along the normal, and then dρ2/dθ along the tangent",
    ):
        for i in theta:
            normals[i] = s.parallel(O2, seat.normals[i], name=f"{ORDINALS[i]}normal")
            S = s.lay_off(f"S{i}", O2, normals[i], drawn.shaft.rho(theta[i]))
            state(s, f"True O2S{i}", true.shaft.rho(theta[i]))
            tangent = s.perpendicular(S, normals[i], name=f"{ORDINALS[i]}tangent")
            P = s.lay_off(f"P{i}", S, tangent, drawn.shaft.slope(theta[i]))
            state(s, f"True S{i}P{i}", abs(true.shaft.slope(theta[i])))
            styles.contact(s, normals[i], tangent, S, P, theta[i], i)
            on_bore = O1 + drawn.bore.reach(theta[i])
            s.claim(f"The bore passes through P{i}, with the same tangent", equal(on_bore, P))
        if len(theta) == 2:
            styles.spread(s, O2, theta["1"], theta["2"])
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
    scale, forces = styles.force_scale(s, N, N1, N2), {}
    with s.step(
        "Draw the load N as O2K, and split it along the two normals into N1 and N2.",
        why="Friction is left out of the balance of forces, so each area carries a force along its normal. "
        "The two must add up to N, so they are the sides of a parallelogram on it.",
        cites="Fig. 1; (13), which the paper gives for an oval shaft. The form in θ1 and θ2 is ours",
        formula="2λ = θ1 − θ2; if the areas are symmetric, N1 = N2 = N/(2 cos λ)",
    ):
        K = s.lay_off("K", O2, DOWN, N * scale)
        styles.load(s, O2, K, scale)
        for i, other, by_formula, claim in (
            ("1", "2", N1, "N1 = N sin(−θ2)/sin 2λ"),
            ("2", "1", N2, "N2 = N sin θ1/sin 2λ"),
        ):
            side = s.parallel(K, normals[other])
            corner = s.meet(f"K{i}", side, normals[i])
            forces[i] = (corner - O2).dot(u(theta[i])) / scale
            styles.component(s, side, O2, corner, forces[i], i)
            s.claim(claim, equal(forces[i], by_formula))
        s.result("contact_forces", list(forces.values()), unit="N/mm")
    return forces


def step_8(
    s: Sketch, true: Parts, drawn: Parts, theta: ByArea, normals: dict[str, Line], variant: Variant
) -> ByArea:
    """Returns each area's ε_δ. Of two areas, only the first has its circles drawn."""
    i = next(iter(theta))
    P = s.get(f"P{i}", Point)
    with s.step(
        f"At P{i}, fit a circle to the bore, about C1, and one to the shaft, about C2. C1C2 shows ε_δ.",
        why="A narrow contact feels only the curvatures at its own place. So the parts act there as a round "
        "shaft in a round bore, whose clearance ε_δ is the difference of these two radii.",
        cites="ε_δ is defined after (7); the circles, and the formulas for D1 and D2, are ours",
        formula="each radius is ρ + d²ρ/dθ²; "
        "D1 = 1 − (z1² − 1) cos z1·(θ − β1); D2 = 1 − (z2² − 1) cos z2·(θ − α2)",
    ):
        conformity = {area: variant.conformity(true, theta[area]) for area in theta}
        for value in conformity.values():
            variant.require_contact(s, value)
        C1 = s.lay_off("C1", P, normals[i], -drawn.bore.curvature_radius(theta[i]))
        state(s, f"True C1P{i}", true.bore.curvature_radius(theta[i]))
        of_bore = s.circle(C1, through=P, name="bore's circle of curvature")
        C2 = s.lay_off("C2", P, normals[i], -drawn.shaft.curvature_radius(theta[i]))
        state(s, f"True C2P{i}", true.shaft.curvature_radius(theta[i]))
        of_shaft = s.circle(C2, through=P, name="shaft's circle of curvature")
        styles.osculating_circles(s, of_bore, of_shaft, conformity)
        D1, D2 = true.bore.out_of_roundness(theta[i]), true.shaft.out_of_roundness(theta[i])
        by_formula = s["radial_clearance"] - (s["bore_out_of_round"] * D1 + s["shaft_out_of_round"] * D2) / 2
        measured = (C2 - C1).dot(u(theta[i]))
        s.claim("C1C2 = k·(ε − δ1·D1/2 − δ2·D2/2)", equal(measured, s["exaggeration"] * by_formula))
    return conformity


def step_9(
    s: Sketch, drawn: Parts, O1: Point, O2: Point, theta: ByArea, N: ByArea, conformity: ByArea
) -> None:
    force, angle = ("N", "γ") if len(theta) == 1 else ("N_i", "γ_i")
    with s.step(
        f"Spread the force {force} over an arc of the angle 2{angle}, and draw the pressure on it.",
        why="The parts flatten until the pressure carries the force. The smaller ε_δ is, the closer they "
        "fit, so the wider the arc and the lower its peak.",
        cites="Fig. 2; (6), (8) and (10)" if len(theta) == 1 else "Fig. 1; (7), (9), (11) and (12)",
        tool="calculation",
        formula=f"sin²({angle}/2) = {force}/(π·E*·ε_δ); W = 2{angle}·R2; "
        f"p_max = {force} tan({angle}/2)/(4π·R2 sin²({angle}/4)); 1/E* = (1 − μ1²)/E1 + (1 − μ2²)/E2",
    ):
        gamma = {i: model.half_angle(N[i], 1 / compliance(s), conformity[i]) for i in theta}
        p_max = {i: model.peak_pressure(N[i], gamma[i], s["shaft_radius"]) for i in theta}
        for i in theta:
            styles.contact_angle(s, O1, O2, drawn.bore, theta[i], gamma[i], i)
            styles.pressure_on_bore(s, O1, drawn.bore, theta[i], gamma[i], p_max, i)
        with s.diagram(PRESSURE, title="The pressure, with its arc W laid flat"):
            styles.flat_pressures(s, gamma, p_max)
        s.result("contact_half_angles", [degrees(gamma[i]) for i in theta], unit="deg")
        s.result("peak_pressures", list(p_max.values()), unit="MPa")


def step_10(s: Sketch, inputs: Inputs, drawn: Parts, O1: Point) -> None:
    with s.step(
        "Repeat steps 2 to 9 for each small turn Δα of the shaft, and add up the wear to the limit.",
        why="The pressure hardly changes in a small turn, so each point under it wears by the distance slid, "
        "over its resistance Φ. The bush's wear h1 then eases the pressure, and the shaft's h2 raises it.",
        cites="(1), (2), (4) and (21) to (29). Following every point of the bore, and the limit, are ours",
        formula="Δh = R2·Δα/Φ, where Φ is B times τ0/(f·p − τ0) to the power m; "
        "a worn contact has ε_δ + h2 − h1 in place of ε_δ",
    ):
        h1 = solved.add_life(s, inputs)
        styles.worn_bore(s, O1, drawn.bore, h1)
