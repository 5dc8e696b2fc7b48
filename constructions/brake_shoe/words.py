"""What the steps of Fig. 8 say. {a} and {b} are the ends of the face: A and B, or A_w and B_w."""

from constructions.brake_shoe.shoe import Direction, Face, Worn

# Where a step has two captions, they are for one worn state and for two.
_CAPTIONS = {
    1: ["Draw the wheel, the new shoe with its face ACB and centre of weight S, and the hanger ED."],
    2: ["Draw the friction circle about O."],
    3: ["The circle on OC as diameter cuts the friction circle at the unique points K and K'."],
    4: [
        "On the arc about {a} through {b}, step off the wear Δl to B'1; "
        "arcs of radius R about {a} and B'1 meet at O'1.",
        "On the arc about {a} through {b}, step off the wear Δl to B'1 and B'2; "
        "arcs of radius R about {a} and each worn top meet at O'1 and O'2.",
    ],
    5: [
        "About O, strike the radius O'1D, to cut the hinge's path about E at D1.",
        "About O, strike the radii O'1D and O'2D, to cut the hinge's path about E at D1 and D2.",
    ],
    6: [
        "About D1, strike the radius {a}D, to cut the wheel at A1; "
        "then draw the worn shoe, seated on the wheel.",
        "About D1 and D2, strike the radius {a}D, to cut the wheel at A1 and A2; "
        "then draw the worn shoe, seated on the wheel.",
    ],
    7: [
        "From A1, strike the chord AC on the wheel, to find C1; "
        "then repeat step 3 for the unique points K1, and those for reverse.",
        "From A1 and A2, strike the chord AC on the wheel, to find C1 and C2; "
        "then repeat step 3 for the unique points K1 and K2, and those for reverse.",
    ],
    8: [
        "Mark φ and φ' on the hanger's line; the lines from the unique points through them "
        "cut the face at the centres of wear H."
    ],
    9: ["Close each force polygon for F, and measure the arm δ from C1 to F's line: M = F·δ."],
    10: [
        "Repeat for each coefficient of friction. The excess moment ΔM deepens the wedge.",
        "Repeat for the second state, and for each coefficient of friction. "
        "The excess moment ΔM deepens the wedge.",
    ],
}

FORMULAS = {
    2: "r = Rμ/√(1 + μ²)",
    8: "t = Eφ/l = m_E/(m_E − m_D). Anticlockwise, m_E is the moment of P and G about E, "
    "and m_D that of G about the hinge, less M_fr forward and plus M_fr in reverse.",
    10: "ΔM = M_forward + M_reverse",
}

# Each {{}} is filled with a value when the step fails.
FAILURES = {
    "too deep": "uniform_wear + {wear} is {{}} mm, more than the shoe's thickness of {{}} mm",
    "beyond the chord": "{wear} ({{}} mm) must be less than the chord AB ({{}} mm)",
    "hinge below the face": "the wedge of state {i} is so deep that the hinge stands below the face, "
    "and the centre of wear falls outside it",
    "parallel": "{case}, F's line is parallel to the hanger, so the shoe locks",
    "locks": "{case}, F comes out as {{}} N, not positive: the shoe locks",
    "off the face": "{case}, the centre of wear H falls outside the face",
}


def caption(step: int, states: int = 1, face: Face | None = None) -> str:
    a, b = face.names if face else ("A", "B")
    return _CAPTIONS[step][:states][-1].format(a=a, b=b)


def case(worn: Worn, direction: Direction) -> str:
    return f"in {direction.name} running" if worn.i == 1 else f"in {direction.name} running of state 2"
