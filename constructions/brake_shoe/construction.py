"""Fig. 8's eleven steps in order, each with its caption, its reason, its source and its claims.

The geometry of each step is in steps.py, under the same number, and its formulas are in equations.py.
`variant.step_4` is `steps.step_4` unless an erratum is followed as printed. Whatever begins with `styles.`
only draws, and can be skipped in reading.
"""

from collections.abc import Sequence

from constructions.brake_shoe import equations, graph, results, steps, styles
from constructions.brake_shoe.as_printed import VARIANTS, Variant
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.pressure import Pressure, worn_pressure
from constructions.brake_shoe.shoe import (
    DIRECTIONS,
    FORWARD,
    Arms,
    Brake,
    Construction,
    Direction,
    Loads,
    Position,
    Reaction,
    UniquePoints,
    Worn,
)
from constructions.common import MM_PER_M
from geomkit import (
    Circle,
    Inputs,
    Point,
    Real,
    Sketch,
    cos,
    distance,
    equal,
    maximum,
    number,
    on,
    perpendicular,
    tangent,
)


def construct(inputs: Inputs) -> Sketch:
    return construct_with_positions(inputs)[0]


def construct_with_positions(inputs: Inputs) -> tuple[Sketch, list[Position]]:
    """The whole method with every result, and the shoe's positions: new, and in each worn state."""
    s, variant = inputs.sketch("Centres of wear of a hanging brake shoe"), VARIANTS[inputs.as_printed]
    found = steps_1_to_7(s, inputs)
    brake, first = found.brake, found.states[0]
    positions = [Position.of_new_shoe(brake, found.unique), *found.states]
    step_8(s, brake, positions, variant)  # φ and H
    pressures = [worn_pressure(s, brake, first, direction) for direction in DIRECTIONS]
    step_9(s, brake, positions, pressures, variant)  # the forces and the moments
    own_distances = step_10(s, found)  # each printed μ
    step_11(s, positions)  # the plot, and ΔM
    styles.finish(s, found)
    equations.symmetric_shift(s)  # the paper's one printed number
    results.add_shares(s)  # the rest are ours
    results.add_excesses(s, own_distances)
    results.add_pressures(s, pressures)
    results.add_dual_wear(s, brake)
    return s, positions


def steps_1_to_7(s: Sketch, inputs: Inputs) -> Construction:
    """As far as each worn shoe, seated on the wheel."""
    variant = VARIANTS[inputs.as_printed]
    brake, states = step_1(s, inputs["states"])  # the data
    friction_circle = step_2(s, brake, variant)
    unique, printed = step_3(s, brake, friction_circle, variant)  # K and K′
    step_4(s, states, variant)  # O′ᵢ
    step_5(s, brake, states, variant)  # Dᵢ
    step_6(s, brake, states)  # Aᵢ and Bᵢ
    step_7(s, brake, states, friction_circle, unique if inputs["fixed_unique_point"] else None, variant)  # Cᵢ
    return Construction(brake, unique, printed, states)


def steps_1_to_8(s: Sketch, inputs: Inputs) -> tuple[Brake, UniquePoints, list[Worn]]:
    """As far as F's lines, for the worn states alone. Figs. 5, 6 and 9 start from here."""
    brake, unique, _, states = steps_1_to_7(s, inputs)
    step_8(s, brake, states, VARIANTS[inputs.as_printed])
    return brake, unique, states


def names(name: str, shoes: Sequence[Position], joint: str = "and") -> str:
    """The name for each position, in a sentence: "D{}" gives "D, D1 and D2"."""
    *others, last = (name.format(shoe.i or "", i=shoe.i) for shoe in shoes)
    return f"{', '.join(others)} {joint} {last}" if others else last


def _state_1_first(positions: Sequence[Position]) -> list[Position]:
    """That one is worked in full, and the others go the same way."""
    return sorted(positions, key=lambda shoe: shoe.i != 1)


def step_1(s: Sketch, count: int) -> tuple[Brake, list[Worn]]:
    """The new shoe, and `count` worn states whose points are still to be found."""
    wears, L0 = ("wedge_wear", "wedge_wear_2")[:count], s["thickness"]
    with s.step(
        "Draw the wheel, the new shoe with its face ACB, and the hanger ED on its fixed pin E. "
        "The push P acts horizontally at the hinge D, and the weight G at S.",
        why="These are the data: a wagon's brake shoe hangs on a link, and is pushed against the wheel. "
        "We seek the moment M by which the wheel presses one end of it harder, and so wears it into a wedge.",
        cites="step 1; Figs. 1 and 5, all in Ravlyuk (2018). The dimensions are ours",
    ):
        for wear in wears:
            depth = s["uniform_wear"] + s[wear]
            too_deep = f"uniform_wear + {wear} is {{}} mm, more than the shoe's thickness of {{}} mm"
            s.require(depth <= L0, too_deep, depth, L0)
        brake = steps.step_1(s, show_working=True)
        styles.new_brake(s, brake)
        face = steps.even_wear(s, brake)
    return brake, [Worn(i, wear, face) for i, wear in enumerate(wears, 1)]


def step_2(s: Sketch, brake: Brake, variant: Variant) -> Circle:
    """The friction circle."""
    with s.step(
        "Lay off OU = μ·R, square to the radius OB. The friction circle is the one about O that touches BU.",
        why="A sliding force leans from its radius by the friction angle ψ, with tan ψ = μ, as BU does. "
        "Every point of the face is alike, so all their forces pass O at one distance r.",
        cites="step 2; (4) to (6), which write φₖ for μ and D₀/2 for R. "
        "The paper calculates r, and this construction of it is ours",
    ):
        circle = variant.step_2(s, brake, s["friction"])
        styles.friction_circle(s, brake, circle)
        if variant.step_2 is steps.step_2:  # (4) doesn't follow from (6) as that is printed
            equations.friction_angle(s)
            s.claim("OZ = R·μ/√(1 + μ²), the r of (4)", equal(circle.radius, equations.friction_radius(s)))
            equations.friction_offset(s)
        else:
            s.calculate("friction_radius", circle.radius, symbol="r", unit="mm")
    return circle


def step_3(
    s: Sketch, brake: Brake, friction_circle: Circle, variant: Variant
) -> tuple[UniquePoints, dict[float, tuple[Circle, UniquePoints]]]:
    """The new shoe's unique points, for `friction` and for each printed μ."""
    with s.step(
        "The circle on OC as diameter cuts the friction circle at the unique points: K above for forward "
        "running, K' below for reverse. The friction circles of μ = 0.05, 0.2 and 0.4 give six such points.",
        why="A tangent is square to its radius, so by Thales the circle on OC finds where a tangent from C "
        "touches the friction circle. All the forces on a short face nearly meet there, at what the paper "
        "calls a unique point. So the wheel's reaction F, their resultant, is taken to pass through it.",
        cites="step 3; (5); Figs. 3 and 4",
    ):
        unique = variant.step_3(s, brake, friction_circle)
        styles.unique_points(s, brake, unique)
        O, C, K = brake.O, brake.C, unique.K
        s.claim("CK touches the friction circle", tangent((C, K), friction_circle))
        s.claim("∠OKC is right", perpendicular((K, O), (K, C)))
        if variant.step_2 is steps.step_2:
            s.claim("OK = R sin ψ", equal(distance(O, K), equations.contact_radius(s, "OK")))
        miss = friction_circle.radius * (1 - cos(s["wrap_angle"] / 2))
        s.approximation("The forces at the ends A and B pass through K too", miss)
        printed = {}
        for mu in PRINTED_FRICTIONS:
            with s.styled(view="main"):
                circle = s.circle(O, radius=equations.radius_for(s, mu), name=f"friction circle of μ = {mu}")
                s.style(circle, extent="cropped", label="")
                printed[mu] = circle, steps.unique_points(s, f"({mu})", circle, unique.circle)
    return unique, printed


def step_4(s: Sketch, states: list[Worn], variant: Variant, advice: str = "") -> None:
    """The wheel's centre, as each worn shoe sees it. `advice` ends the caption."""
    R, face = s["wheel_radius"], states[0].face
    A, a, b = face.A, face.A_name, face.B_name
    tops, centres = names("B'{}", states), names("O'{}", states)
    with s.step(
        f"On the arc about {a} through {b}, mark {tops} at the wedge wear from {b}. "
        f"Find {centres}, at the distance R both from {a} and from the worn top.{advice}",
        why="Hold the shoe still, and let the wheel sink into its top. The worn face is still an arc of the "
        f"wheel, through {a} and B'1, so O'1 is the wheel's centre as the worn shoe sees it. "
        "Even wear w, if there is any, has first moved the whole face into the shoe.",
        cites="step 4; Fig. 10, box 4",
    ):
        variant.step_4(s, states, R)
        for worn in states:
            styles.worn_face(s, worn)
            s.claim(f"O'{worn.i}{a} = R", equal(distance(worn.O_, A), R))
            s.claim(f"O'{worn.i}B'{worn.i} = R", equal(distance(worn.O_, worn.B_), R))


def step_5(s: Sketch, brake: Brake, states: list[Worn], variant: Variant) -> None:
    """The hinge of each worn shoe."""
    radii = ("the radius " if len(states) == 1 else "the radii ") + names("O'{}D", states)
    with s.step(
        f"About O, strike {radii}, to cut the hinge's path about E at {names('D{}', states)}.",
        why="Really the wheel stays and the shoe moves. The shoe is rigid, so its hinge keeps the distance "
        "O'1D from the wheel's centre, which is O; and the hanger keeps it at l from E.",
        cites="step 5; Fig. 10, box 5",
    ):
        path = variant.hinge_path(s, brake)
        for worn in states:
            with styles.colour_of(s, worn):
                steps.step_5(s, brake, worn, path)
                styles.swung_hanger(s, brake, worn)
            s.claim(f"ED{worn.i} = l", equal(distance(brake.E, worn.D), s["hanger_length"]))


def step_6(s: Sketch, brake: Brake, states: list[Worn]) -> None:
    """Each worn shoe, seated on the wheel. The rigid motion gives Aᵢ a second way, as a check."""
    A, a = states[0].face.A, states[0].face.A_name
    new_back, _ = styles.back(s, brake)
    with s.step(
        f"About {names('D{}', states)}, strike the radius {a}D, to cut the wheel at {names('A{}', states)}. "
        "Carry the rest of the worn shoe with it.",
        why="The wedge leaves the lower end unworn: it keeps its distance from the hinge, and lies on the "
        "wheel. The shoe moves as one piece, so the motion that takes O'1 to O and D to D1 carries it all. "
        "The weight and its centre are taken as those of the new shoe.",
        cites="step 6. Carrying the top and the centre of weight is ours",
    ):
        for worn in states:
            with styles.colour_of(s, worn):
                steps.step_6(s, brake, worn)
                with styles.unseen(s):
                    moved_A = s.move(None, A, *worn.motion)
                styles.seated_shoe(s, worn, new_back)
            i = worn.i
            s.claim(f"The motion of O'{i}D to OD{i} takes {a} to A{i}", equal(moved_A, worn.A))
            s.claim(f"B{i} is on the wheel", on(worn.B, brake.wheel))
            s.claim(f"D{i}B{i} = DB'{i}", equal(distance(worn.D, worn.B), distance(brake.D, worn.B_)))


def step_7(
    s: Sketch,
    brake: Brake,
    states: list[Worn],
    friction_circle: Circle,
    fixed: UniquePoints | None,
    variant: Variant,
) -> None:
    """The middle of each worn face, and its own unique points unless the new shoe's are `fixed` for all."""
    chord = "AC" if variant.step_7 is steps.step_7 else "AB, as printed,"
    caption = (
        f"From {names('A{}', states)}, strike the chord {chord} on the wheel, to find {names('C{}', states)}."
    )
    again = f" Repeat step 3 there, for the unique points {names('K{}', states)} and those for reverse."
    kept = " As in the paper, the new shoe's K and K' will serve for these too, which is an approximation."
    with s.step(
        caption + (kept if fixed else again),
        why="Even pressure would act at the middle of the face, so the moment is taken about that. "
        "The face still spans g, so the chord of half of it is still AC.",
        cites="step 7; Fig. 10, box 7" + ("" if fixed else ". Repeating step 3 is our refinement"),
    ):
        for worn in states:
            with styles.colour_of(s, worn):
                variant.step_7(s, brake, worn)
                with s.styled(visible=not fixed):
                    own = steps.own_unique_points(s, brake, worn, friction_circle)
            worn.unique = fixed or own
            i, A, B, C = worn.i, worn.A, worn.B, worn.C
            s.claim(f"A{i}C{i} = C{i}B{i}", equal(distance(A, C), distance(C, B)))
            if not fixed:
                s.style(own.circle, visible="step", dash="dashed")
                s.claim(f"C{i}K{i} touches the friction circle", tangent((C, own.K), friction_circle))


def step_8(s: Sketch, brake: Brake, positions: Sequence[Position], variant: Variant) -> None:
    """F's line for each position and direction."""
    with s.step(
        "On each position of the hanger, set off l1 from E: to φ for forward running, and φ' for reverse. "
        "The lines to them from the unique points cut the face at the centres of wear H.",
        why="F's line needs a second point. The balances of moments about the pin and about the hinge give "
        "the distances a and b of that line from them, as the ratio q. Those two perpendiculars make "
        "similar triangles with the hanger, so the line divides the hanger in the same ratio, at φ.",
        cites="step 8; (9) to (14); Fig. 5. We sign b in (10) as (12) does, "
        "and the sense of M_fr is our reading",
        tool="calculation",
        formula="(9) F·a = P·h_x − G·h_e; (10) F·b = G·h_s ∓ M_fr.\n"
        "The hinge's friction M_fr is given in N·m, so the formulas take it times 1000. It opposes the "
        "wheel's drag, so take the minus going forward and the plus in reverse. "
        "With no such friction, φ' is φ. Where F·b = 0, q is infinite and l1 = l. "
        "A prime on φ, q, l, a or b is for reverse. "
        "State 1 is worked first. The new shoe (0) and any second state go the same way, with Eφ for l1.",
    ):
        for shoe in _state_1_first(positions):
            if shoe.i == 1:
                styles.load_arms(s, brake, shoe)
            equations.load_arms(s, brake.E, shoe)
            for direction, K in zip(DIRECTIONS, (shoe.unique.K, shoe.unique.K_), strict=True):
                _line_of_action(s, brake, shoe, direction, K, variant)


def balances(s: Sketch, E: Point, shoe: Position, running: Direction, variant: Variant) -> tuple[Real, Real]:
    """F·a and F·b."""
    arms = Arms.of(E, shoe)
    return equations.about_pin(s, arms), equations.about_hinge(s, arms, variant.hinge_sense(running))


def _line_of_action(
    s: Sketch, brake: Brake, shoe: Position, direction: Direction, K: Point, variant: Variant
) -> None:
    F_a, F_b = balances(s, brake.E, shoe, direction, variant)
    if shoe.i == 0 and not steps.has_line(brake.E, shoe, K, F_a, F_b):
        s.warn_if(True, steps.no_results(f"{shoe.case(direction)}, F's line is parallel to the hanger"))
        results.add_no_loads(s, direction)
        return
    l1 = equations.second_point(s, shoe, direction, F_a, F_b)
    with styles.colour_of(s, shoe):
        shoe.reactions.append(reaction := variant.step_8(s, brake, shoe, direction, K, l1))
    styles.line_of_action(s, reaction)
    if shoe.i == 1:
        equations.rest_of_hanger(s, direction, l1)
        if direction == FORWARD:
            styles.reaction_arms(s, brake, reaction)
        a, b = equations.reaction_arms(s, brake.E, reaction)
        equations.claim_ratio(s, variant.hinge_sense(direction), a, b, F_a, F_b)


def step_9(
    s: Sketch, brake: Brake, positions: list[Position], pressures: list[Pressure], variant: Variant
) -> None:
    """The forces and the moments, and how far each M of state 1 is from that of the pressure."""
    with s.step(
        "Close the force polygons for F: draw only those of state 1. "
        f"Drop the arms δ from {names('C{}', positions)} to F's lines.",
        why="Two unknown forces of known direction close a polygon: T along the hanger, F along its line. "
        "F misses the middle of the face by δ, so its moment M presses one end harder, which wears faster.",
        cites="step 9; (8), (15); Fig. 9. Resolving (8) by γ is ours",
        formula="(8) P + G + T + F = 0. "
        "The arm δ counts as positive where F passes above the middle of the face, and else as negative.\n"
        f"{variant.taken_F} As a check, (9) and (10) give the polygon's again, as F_E and F_D. They are "
        "off by M_fr/(a + b), since the polygon leaves out the force M_fr/l across the hanger. "
        "Where no polygon is drawn, (8) is resolved across the hanger and along it, "
        "with the anticlockwise angle γ from F's line to the hanger.",
    ):
        first, *others = _state_1_first(positions)
        for reaction in first.reactions:
            with s.styled(visible="steps"):
                loads = steps.step_9(s, brake, reaction)
            styles.arm(s, reaction)
            _moment(s, reaction, variant.loads(s, reaction, loads))
            equations.balances(s, reaction, *balances(s, brake.E, first, reaction.direction, variant))
        cross_force = equations.cross_force(s)
        for reaction in (reaction for shoe in others for reaction in shoe.reactions):
            styles.arm(s, reaction)
            arm = reaction.reported(steps.arm(reaction.shoe, reaction.line))
            loads = Loads(*equations.resolved(s, brake.E, reaction), arm)
            _moment(s, reaction, variant.loads(s, reaction, loads))
        styles.magnify_arms(s, positions)
        s.approximation("T acts along the hanger, with no cross force M_fr/l", cross_force, unit="N")
        for direction, loads, pressure in zip(DIRECTIONS, positions[1].loads, pressures, strict=True):
            miss = abs(loads.M - results.resultant_moment(s, pressure, direction))
            assumed = f"M_{direction.name} equals the moment of the pressure, in our model of a rigid shoe"
            s.approximation(assumed + " that wears in proportion to it", miss, unit="N·m")


def _moment(s: Sketch, reaction: Reaction, loads: Loads) -> None:
    reaction.shoe.loads.append(loads)
    equations.sides(s, reaction, loads)
    equations.moment(s, reaction, loads)


def step_10(s: Sketch, found: Construction) -> dict[float, Real]:
    """The moments of state 1 for each printed μ: drawn from the six points of step 3, as in the paper.

    Returns k + k′ for each μ, had the lines been ruled from state 1's own unique points.
    """
    brake, worn = found.brake, found.states[0]
    differs = " Step 9 took state 1's own unique points, so its moments may differ a little from these."
    if worn.reactions[0].K is found.unique.K:
        differs = ""
    with s.step(
        "Repeat for μ = 0.05, 0.2 and 0.4: rule F's lines from the six unique points through phi1 and phi'1. "
        "They cut a parallel to the hanger at the distances k from C1, which give the moments of state 1.",
        why="The coefficient μ changes with speed, load and heat. It has no part in (9) to (14), "
        "so phi1 and phi'1 stay, and only the unique points move. F's part F_n across the hanger stays "
        "too, and its arm is k, so F·δ = F_n·k. Like δ, k is positive where F passes above C1." + differs,
        cites="step 10; Fig. 10, box 10. Writing (15) with F_n and k is ours",
    ):
        F_n, ends, misses = equations.across_hanger(s, brake.E, worn), [], []
        own_distances = dict.fromkeys(found.printed, number(0))
        styles.line_of_k(s, brake, worn)
        for mu, (friction_circle, unique) in found.printed.items():
            with styles.unseen(s):
                own = UniquePoints(*s.unique_points((None, None), friction_circle, worn.C))
            for reaction, K, own_K in zip(
                worn.reactions, (unique.K, unique.K_), (own.K, own.K_), strict=True
            ):
                with styles.working(s), styles.colour_of(s, worn):
                    k = steps.step_10(s, brake, reaction, K)
                    ends.append(styles.end_of_k(s, brake, reaction, k, mu))
                with styles.unseen(s):
                    own_k = steps.step_10(s, brake, reaction, own_K)
                M = equations.moment_for(s, mu, reaction.direction, F_n, k)
                misses.append(abs(M - F_n * own_k / MM_PER_M))
                own_distances[mu] += own_k
        styles.magnify_k(s, worn, ends)
        s.approximation("The new shoe's unique points serve for state 1", maximum(*misses), unit="N·m")
    return own_distances


def step_11(s: Sketch, positions: list[Position]) -> None:
    """The two moments against the wedge wear, and what they leave."""
    with s.step(
        "Plot M_forward and M_reverse against the wedge wear Δl. Their sum is the excess moment ΔM.",
        why="A wagon runs both ways. If the moments of the two directions don't cancel, "
        "what is left wears one end faster: the top, if ΔM is positive.",
        cites="step 11; Fig. 11, and the text under it. The signs of the moments are ours",
        formula="The paper writes ΔM = M_в − M_н, for forward and reverse. "
        "We read its M_н as counted the other way.",
    ):
        graph.draw(s, positions)
        for shoe in _state_1_first(positions):
            equations.excess(s, shoe)
