"""Fig. 8's steps in order, each with its caption, its claims and its results.

The geometry and the reason of each step are in steps.py, under the same number. `variant.step_4` is
`steps.step_4` unless an erratum is followed as printed. Whatever begins with `styles.` only draws, and can be
skipped in reading. Where a step has `captions`, they are for one worn state and for two.
"""

from constructions.brake_shoe import results, steps, styles
from constructions.brake_shoe.as_printed import VARIANTS, Variant
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.pressure import Pressure, worn_pressure
from constructions.brake_shoe.shoe import DIRECTIONS, Brake, UniquePoints, Worn
from constructions.common import MM_PER_M
from geomkit import Circle, Inputs, Shape, Sketch, collinear, cos, distance, equal, on, perpendicular, tangent


def construct(inputs: Inputs) -> Sketch:
    return construct_with_details(inputs)[0]


def construct_with_details(inputs: Inputs) -> tuple[Sketch, list[Shape]]:
    """The whole method with every result, and the detail views that a plate may leave out."""
    s, variant = inputs.sketch("Centres of wear of a hanging brake shoe"), VARIANTS[inputs.as_printed]
    brake, unique, states = steps_1_to_8(s, inputs)
    pressures = [worn_pressure(s, brake, states[0], direction) for direction in DIRECTIONS]
    step_9(s, brake, states[0], pressures, variant)  # the forces and the moments
    step_10(s, brake, unique, states, variant)  # the second state, and each printed μ
    for worn in states[1:]:
        results.add_loads(s, worn)
    close_ups = styles.details(s, states)
    results.add_pressures(s, pressures)
    results.add_dual_wear(s, brake)
    return s, close_ups


def steps_1_to_8(s: Sketch, inputs: Inputs) -> tuple[Brake, UniquePoints, list[Worn]]:
    """As far as F's lines. Figs. 5, 6 and 9 start from here too."""
    variant = VARIANTS[inputs.as_printed]
    brake, states = step_1(s, inputs["states"])  # the data
    friction_circle = step_2(s, brake, variant)
    unique = step_3(s, brake, friction_circle, variant)  # K and K′
    step_4(s, states, variant)  # O′ᵢ
    step_5(s, brake, states, variant)  # Dᵢ
    step_6(s, brake, states)  # Aᵢ and Bᵢ
    step_7(s, brake, states, friction_circle, variant)  # Cᵢ
    step_8(s, brake, states, unique if inputs["fixed_unique_point"] else None, variant)  # φ and H
    return brake, unique, states


def step_1(s: Sketch, count: int) -> tuple[Brake, list[Worn]]:
    """The new shoe, and `count` worn states whose points are still to be found."""
    wears, L0 = ("wedge_wear", "wedge_wear_2")[:count], s["thickness"]
    with s.step("Draw the wheel, the new shoe with its face ACB and centre of weight S, and the hanger ED."):
        for wear in wears:
            depth = s["uniform_wear"] + s[wear]
            too_deep = f"uniform_wear + {wear} is {{}} mm, more than the shoe's thickness of {{}} mm"
            s.require(depth <= L0, too_deep, depth, L0)
        brake = steps.step_1(s)
        styles.new_brake(s, brake)
        face = steps.even_wear(s, brake)
    return brake, [Worn(i, wear, face) for i, wear in enumerate(wears, 1)]


def step_2(s: Sketch, brake: Brake, variant: Variant) -> Circle:
    """The friction circle, (4)."""
    with s.step("Draw the friction circle about O.", formula="r = Rμ/√(1 + μ²)"):
        circle = variant.step_2(s, brake, s["friction"])
        styles.friction_circle(s, circle)
        s.result("friction_radius", circle.radius, unit="mm")
    return circle


def step_3(s: Sketch, brake: Brake, friction_circle: Circle, variant: Variant) -> UniquePoints:
    """The new shoe's unique points, and by how much the end lines Aa and Bb miss them."""
    with s.step("The circle on OC as diameter cuts the friction circle at the unique points K and K'."):
        unique = variant.step_3(s, brake, friction_circle)
        styles.unique_points(s, brake, unique)
        O, C, K = brake.O, brake.C, unique.K
        s.claim("CK touches the friction circle", tangent((C, K), friction_circle))
        s.claim("∠OKC is right", perpendicular((K, O), (K, C)))
        miss = friction_circle.radius * (1 - cos(s["wrap_angle"] / 2))
        s.approximation("The tangents from A and B, and so the resultant F, pass through K", miss)
    return unique


def step_4(s: Sketch, states: list[Worn], variant: Variant) -> None:
    """The wheel's centre, as each worn shoe sees it."""
    R, face = s["wheel_radius"], states[0].face
    A, a, b = face.A, face.A_name, face.B_name
    captions = {
        1: f"On the arc about {a} through {b}, step off the wear Δl to B'1; "
        f"arcs of radius R about {a} and B'1 meet at O'1.",
        2: f"On the arc about {a} through {b}, step off the wear Δl to B'1 and B'2; "
        f"arcs of radius R about {a} and each worn top meet at O'1 and O'2.",
    }
    with s.step(captions[len(states)]):
        for worn in states:
            with styles.colour_of(s, worn):
                variant.step_4(s, worn, R)
                styles.worn_face(s, worn)
            s.claim(f"O'{worn.i}{a} = R", equal(distance(worn.O_, A), R))
            s.claim(f"O'{worn.i}B'{worn.i} = R", equal(distance(worn.O_, worn.B_), R))


def step_5(s: Sketch, brake: Brake, states: list[Worn], variant: Variant) -> None:
    """The hinge of each worn shoe."""
    captions = {
        1: "About O, strike the radius O'1D, to cut the hinge's path about E at D1.",
        2: "About O, strike the radii O'1D and O'2D, to cut the hinge's path about E at D1 and D2.",
    }
    with s.step(captions[len(states)]):
        path = variant.hinge_path(s, brake)
        for worn in states:
            with styles.colour_of(s, worn):
                steps.step_5(s, brake, worn, path)
            s.claim(f"ED{worn.i} = l", equal(distance(brake.E, worn.D), s["hanger_length"]))


def step_6(s: Sketch, brake: Brake, states: list[Worn]) -> None:
    """Each worn shoe, seated on the wheel. The rigid motion gives Aᵢ a second way, as a check."""
    A, a = states[0].face.A, states[0].face.A_name
    new_back, _ = styles.back(s, brake)
    captions = {
        1: f"About D1, strike the radius {a}D, to cut the wheel at A1; "
        "then draw the worn shoe, seated on the wheel.",
        2: f"About D1 and D2, strike the radius {a}D, to cut the wheel at A1 and A2; "
        "then draw the worn shoe, seated on the wheel.",
    }
    with s.step(captions[len(states)]):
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


def step_7(s: Sketch, brake: Brake, states: list[Worn], friction_circle: Circle, variant: Variant) -> None:
    """The middle of each worn face, and its own unique points."""
    captions = {
        1: "From A1, strike the chord AC on the wheel, to find C1; "
        "then repeat step 3 for the unique points K1, and those for reverse.",
        2: "From A1 and A2, strike the chord AC on the wheel, to find C1 and C2; "
        "then repeat step 3 for the unique points K1 and K2, and those for reverse.",
    }
    with s.step(captions[len(states)]):
        for worn in states:
            with styles.colour_of(s, worn):
                variant.step_7(s, brake, worn, friction_circle)
                styles.worn_unique_points(s, worn)
            i, A, B, C, K = worn.i, worn.A, worn.B, worn.C, worn.unique.K
            s.claim(f"A{i}C{i} = C{i}B{i}", equal(distance(A, C), distance(C, B)))
            s.claim(f"C{i}K{i} touches the friction circle", tangent((C, K), friction_circle))


def step_8(s: Sketch, brake: Brake, states: list[Worn], fixed: UniquePoints | None, variant: Variant) -> None:
    """F's line for each state and direction, from the state's own unique point unless those are `fixed`."""
    with s.step(
        "Mark φ and φ' on the hanger's line; the lines from the unique points through them "
        "cut the face at the centres of wear H.",
        tool="calculation",
        formula="t = Eφ/l = m_E/(m_E − m_D). Anticlockwise, m_E is the moment of P and G about E, "
        "and m_D that of G about the hinge, less M_fr forward and plus M_fr in reverse.",
    ):
        for worn in states:
            unique = fixed or worn.unique
            for direction, K in zip(DIRECTIONS, (unique.K, unique.K_), strict=True):
                with styles.colour_of(s, worn):
                    reaction = variant.step_8(s, brake, worn, direction, K)
                    styles.line_of_action(s, reaction)
                worn.reactions.append(reaction)
                if worn.i == 1:
                    in_line = collinear(brake.E, worn.D, reaction.phi)
                    s.claim(f"E, D1 and φ{reaction.tag} are in line", in_line)
                    s.result(f"t_{reaction.suffix}", reaction.t)
        styles.hanger_line(s, brake, states[0])


def step_9(s: Sketch, brake: Brake, worn: Worn, pressures: list[Pressure], variant: Variant) -> None:
    """The forces and moments of the first state, and how far each M is from that of the pressure."""
    with s.step("Close each force polygon for F, and measure the arm δ from C1 to F's line: M = F·δ."):
        with s.styled(visible="steps"):
            worn.loads = [variant.step_9(s, brake, reaction) for reaction in worn.reactions]
        results.add_loads(s, worn)
        for reaction, loads, pressure in zip(worn.reactions, worn.loads, pressures, strict=True):
            styles.arm(s, reaction, loads.arm)
            miss = abs(loads.M - pressure.moment / MM_PER_M)
            s.approximation(f"M_{reaction.suffix} equals the moment of the pressure", miss, unit="N·m")


def step_10(s: Sketch, brake: Brake, unique: UniquePoints, states: list[Worn], variant: Variant) -> None:
    """The excess moment ΔM, for each state and each printed μ. Fig. 11 plots its two parts against Δl."""
    first, *others = states
    captions = {
        1: "Repeat for each coefficient of friction. The excess moment ΔM deepens the wedge.",
        2: "Repeat for the second state, and for each coefficient of friction. "
        "The excess moment ΔM deepens the wedge.",
    }
    with s.step(captions[len(states)], formula="ΔM = M_forward + M_reverse"):
        s.result("delta_M", sum(loads.M for loads in first.loads), unit="N·m")
        s.mark.remark("ΔM", value=s["delta_M"], unit="N·m")
        for worn in others:
            with styles.unseen(s):
                worn.loads = [variant.step_9(s, brake, reaction) for reaction in worn.reactions]
            s.result(f"delta_M_{worn.i}", sum(loads.M for loads in worn.loads), unit="N·m")
        for mu in PRINTED_FRICTIONS:
            circle = s.friction_circle(brake.wheel, mu)
            styles.other_friction(s, brake, unique, mu, circle)
            s.result(f"delta_M({mu})", steps.step_10(s, brake, first, circle), unit="N·m")
