"""The brake and its forces (Fig. 1): released, applied, the force triangles of a ball, and running.

The circle of balls is unrolled flat. With no rolling resistance there is no step 7. Whatever begins with
`styles.` only draws, and can be skipped in reading. Whatever begins with `work.` adds the paper's equations
as lines, and is in calculation.py.
"""

from constructions.ball_ramp_brake import calculation as work
from constructions.ball_ramp_brake import styles
from constructions.ball_ramp_brake.brake import Brake, require_unlocked, solve_brake
from constructions.ball_ramp_brake.model import K_OVER_B
from constructions.ball_ramp_brake.results import add_results
from constructions.ball_ramp_brake.section import Section
from constructions.common import ACROSS, LEFT, MM_PER_M, UP
from geomkit import Inputs, Line, Point, Real, Segment, Sketch, distance, equal, tan, tangent

APPLIED, TRIANGLES, RUNNING = "applied", "triangles", "running"


def construct(inputs: Inputs) -> Sketch:
    """The whole method, with its checks and every result."""
    s = inputs.sketch("Forces in a ball-ramp brake")
    brake = solve_brake(s, inputs)
    section = Section(brake.ramps.r_b, brake.ramps.slope)
    flanks = step_1(s, section)  # the groove
    step_2(s, section, flanks)  # the ball
    step_3(s, section, flanks[0])  # the other disc
    with s.diagram(APPLIED, title="Applied"):
        step_4(s, section)  # the ball rolls
        step_5(s, brake, section)  # the discs spread
    with s.diagram(TRIANGLES, title="Forces on one ball, parked", unit="N"):
        upright, normal = step_6(s, brake)  # the thrust
        N = step_7(s, brake, upright, normal) if brake.ramps.rolling else s["T"].y  # with rolling resistance
    with s.diagram(RUNNING, title="Running: axial against tangential force", unit="N"):
        supply = step_8(s, brake)  # what turns the disc
        Q = step_9(s, brake, supply)  # the running clamp force
        step_10(s, brake, N, Q)  # the torques
    step_11(s, brake)  # the gain
    add_results(s, brake)
    return s


def step_1(s: Sketch, section: Section) -> tuple[Segment, Segment]:
    with s.step(
        "Draw a groove with its root at C and its flanks at the ramp angle α, in disc 3 inside the housing.",
        why="We cut the brake along the circle of balls and unroll the cut. "
        "A turn of a disc then becomes a slide across the page, and its axis points up.",
        cites="Fig. 1a, which we take as the released brake; the proportions are ours",
    ):
        C = s.point("C", 0, -section.root)
        rising = s.segment(C, s.polar("D", C, section.flank, s["ramp_angle"]))
        falling = s.segment(s.lay_off("G", rising.end, LEFT, 2 * section.half_groove), C)
        styles.groove(s, section, rising, falling)
    return rising, falling


def step_2(s: Sketch, section: Section, flanks: tuple[Segment, Segment]) -> None:
    r_b = section.radius
    with s.step(
        "Offset both flanks by the ball's radius r_b, and draw the ball about their crossing O.",
        why="With the brake released, the springs pull the discs together until the ball lies as deep as it "
        "can. It then touches both flanks, so its centre is r_b from each.",
        cites="Fig. 1a; the construction is ours",
    ):
        offsets = [_offset(s, flank, r_b, name) for flank, name in zip(flanks, ("CD", "GC"), strict=True)]
        ball = s.circle(s.meet("O", *offsets), radius=r_b, name="ball")
        styles.seated_ball(s, ball)
        s.claim("The ball touches the flank CD", tangent(flanks[0], ball))


def _offset(s: Sketch, flank: Segment, r_b: Real, name: str) -> Segment:
    offset = s.translate(f"offset of {name}", flank, flank.direction.unit().turned() * r_b)
    styles.offset(s, offset)
    return offset


def step_3(s: Sketch, section: Section, flank: Segment) -> None:
    with s.step(
        "Find the contact A, and mirror it and the root C through O, to place disc 2.",
        why="A ball touches a plane at the foot of the perpendicular from its centre. "
        "The two discs have like grooves, so their contacts A and B are the ends of a diameter.",
        cites="Fig. 1a; the construction is ours",
    ):
        A = s.foot("A", s["O"], flank)
        B = s.reflect("B", A, s["O"])
        styles.centre_line(s, s.segment(A, B))
        styles.upper_disc(s, section, s.reflect("H", s["C"], s["O"]))


def step_4(s: Sketch, section: Section) -> None:
    with s.step(
        "Draw the flank again as C'D', and roll the ball up it to A', "
        "from its old contact J, where C'J = CA.",
        why="The cylinders turn one disc against the other, and the ball rolls out of its seat. "
        "Its centre stays r_b from the flank. Any length of roll will show the geometry.",
        cites="Fig. 1b, which we take as the applied brake; the construction is ours",
    ):
        C = s.point("C'", Point(0, -section.root) - section.shift)
        flank = s.segment(C, s.polar("D'", C, section.flank, s["ramp_angle"]))
        J = s.lay_off("J", C, flank, distance(s["C"], s["A"]))
        A = s.lay_off("A'", J, flank, section.roll)
        path, normal = _offset(s, flank, section.radius, "C'D'"), s.perpendicular(A, flank)
        ball = s.circle(s.meet("O'", path, normal), through=A, name="rolled ball")
        styles.rolled_ball(s, (flank, flank.end, J, normal), ball)


def step_5(s: Sketch, brake: Brake, section: Section) -> None:
    with s.step(
        "Mirror A' and C' through O' to place disc 2: it has slid, and the discs have spread.",
        why="The ball rolls equally far on both flanks, so the figure stays symmetric about O'. "
        "Disc 2 has thus moved parallel to the flank, like a wedge, until the linings meet the housing.",
        cites="Fig. 1b; the construction is ours",
    ):
        O, A, C = s["O'"], s["A'"], s["C'"]
        styles.centre_line(s, s.segment(A, s.reflect("B'", A, O)))
        H = s.reflect("H'", C, O)
        styles.applied_brake(s, section, H)
        slide, spread = (H - C).x, (H - C).y - distance(s["C"], s["H"])
        s.calculate("drawn_slide", slide, symbol="s_d", unit="mm", cites="ours",
                    about="the slide as drawn, for the roll that we chose")  # fmt: skip
        s.claim(
            "The discs spread by s_d·tan α",
            equal(spread, slide * section.slope.y / section.slope.x),
        )
        work.travel(s, brake)


def step_6(s: Sketch, brake: Brake) -> tuple[Line, Line]:
    ramps = brake.ramps
    with s.step(
        "Lay off one ball's tangential force F, and close the triangle with the contact normal, "
        "to find its axial thrust N0.",
        why="The balls share the cylinders' moment P·h·n at the radius R_b. A ball that rolls freely can "
        "push only square to its flank. That push has the parts F along the disc and N0 along the axis.",
        cites="ours; the result is (2), from (1)",
    ):
        K, F = s.point("K", 0, 0, fixed=True), work.tangential_force(s, brake)
        L = s.lay_off("L", K, LEFT, F)
        upright = s.perpendicular(L, (L, K), name="axial line")
        normal = s.perpendicular(K, (s["C"], s["D"]), name="contact normal")
        T = s.meet("T", upright, normal)
        styles.on_sheets(s, upright, normal, label="")
        styles.force_triangle(s, brake, K, L, T, F)
        N0 = work.plain_thrust(s, brake)
        s.calculate("drawn_thrust", distance(L, T), symbol="LT", unit="N", about="N0 as drawn", cites="ours")
        s.claim("The drawn N0 is that of (2)", equal(T.y, N0))
        if not ramps.rolling:
            N_n = work.contact(s, brake, "parked", N0, work.rolling_angle(s, brake, "parked"))
            s.claim("KT is N_n = N0/cos α", equal(distance(K, T), N_n))
    return upright, normal


def step_7(s: Sketch, brake: Brake, upright: Line, normal: Line) -> Real:
    ramps, K = brake.ramps, s["K"]
    with s.step(
        "Tilt the force by the rolling angle δ, to cut LT at U: the thrust falls to N.",
        why="A rolling ball presses each flank a little ahead of the contact, by the arm k. Its force runs "
        "through both those places, so it leans by δ more. Since k grows with the load, we solve for both.",
        cites="(3)–(8), with our δ in place of W",
        tool="calculation",
    ):
        delta = work.rolling_angle(s, brake, "parked")
        N = work.thrust(s, brake, delta)
        N_n = work.contact(s, brake, "parked", N, delta)
        tilted = s.rotate("line of force", normal, delta, about=K)
        U = s.meet("U", upright, tilted)
        styles.tilt(s, brake, tilted, U)
        pressing, k = (U - K).dot(ramps.slope.turned()), brake.tilt("parked") * ramps.r_b
        s.claim("The drawn N is F/tan(α + δ)", equal(U.y, N))
        s.claim("The part of KU along KT is the normal load N_n", equal(pressing, N_n))
        s.claim("(k/0.16)³ is b³ of (5), under that N_n", equal((k / K_OVER_B) ** 3, ramps.hertz * pressing))
    return U.y


def step_8(s: Sketch, brake: Brake) -> Line:
    ramps = brake.ramps
    with s.step(
        "For a running brake, plot the tangential force x that the disc supplies at each clamp force y.",
        why="The cylinders alone give ZS. The turning housing drags the lining with the moment f·R_f·y, "
        "which adds YY1 at any trial force SY. It grows in proportion to y, so the plot is the line SY1.",
        cites="ours; the moments are those of (13)",
        tool="calculation",
    ):
        work.mean_radius(s, brake.mean_radius, "R_f")
        push = s.calculate("supplied_force", brake.M_a / ramps.R_b, symbol="ZS", unit="N",
                           about="the cylinders' part, and the trial force SY", cites="ours")  # fmt: skip
        drag = s.calculate("trial_drag", push * brake.drag_arm / ramps.R_b, symbol="YY1", unit="N",
                           about="what the drag adds at that trial force", cites="ours")  # fmt: skip
        Z = s.point("Z", 0, 0, fixed=True)
        S = s.lay_off("S", Z, ACROSS, push)
        Y = s.lay_off("Y", S, UP, push)
        styles.trial_length(s, S, Y)
        Y1 = s.lay_off("Y1", Y, ACROSS, drag)
        styles.trial_length(s, Y, Y1)
        supply = s.line(S, Y1, name="supply line")
        styles.supply_line(s, supply, Z, S, Y1)
    return supply


def step_9(s: Sketch, brake: Brake, supply: Line) -> Real:
    ramps, Z = brake.ramps, s["Z"]
    lean = "(α + δ')" if ramps.rolling else " α"
    with s.step(
        "Plot the tangential force that the ramps need; it meets the supply at X, at the clamp force Q.",
        why="Together the balls act as one does, so the need leans from the y axis as one ball's force does. "
        "Until the lines meet, the supply is the greater and the disc turns on. If they never met, the brake "
        "would self-lock.",
        cites="ours; the result is (13)" + (", with δ' in place of W" if ramps.rolling else ", with W = 0"),
        tool="calculation",
    ):
        require_unlocked(s, brake)
        delta = work.rolling_angle(s, brake, "running")
        Q = work.running_clamp(s, brake, delta)
        Z1 = s.lay_off("Z1", Z, UP, s["supplied_force"])
        needed = s.calculate("trial_need", s["supplied_force"] * tan(s["ramp_angle"] + delta), symbol="Z1Z2",
                             unit="N", about="what the ramps need at that force", cites="ours")  # fmt: skip
        Z2 = s.lay_off("Z2", Z1, ACROSS, needed)
        need = s.line(Z, Z2, name="ramps' line")
        X = s.meet("X", need, supply)
        styles.running_balance(s, brake, (Z1, Z2), need, Z, s["S"], X)
        s.calculate("drawn_clamp", X.y, symbol="y_X", unit="N", about="Q as drawn", cites="ours")
        s.claim(f"The drawn Q is M_a/(R_b·tan{lean} − f·R_f)", equal(X.y, Q))
        work.contact(s, brake, "running", work.running_thrust(s, brake), delta)
    return X.y


def step_10(s: Sketch, brake: Brake, N: Real, Q: Real) -> None:
    with s.step(
        "Work out the braking torque M from each clamp force, parked and running.",
        why="Each of the z faces is pressed on with the whole clamp force, and its friction acts at the mean "
        "radius R_f. Parked, there is no drag, and the clamp force is the thrust of the i balls.",
        cites="(9) with its h restored, and (14) with its f",
        tool="calculation",
    ):
        work.torques(s, brake, s["thrust_parked" if brake.ramps.rolling else "plain_thrust"])
        for state, clamp in ("parked", N * brake.ramps.i), ("running", Q):
            drawn, M = brake.z * brake.drag_arm * clamp / MM_PER_M, s[f"torque_{state}"]
            s.claim(f"The {state} torque is z·f·R_f times the drawn clamp force", equal(drawn, M))


def step_11(s: Sketch, brake: Brake) -> None:
    with s.step(
        "Work out the gain ε and the margin to self-locking. Check the linings, and compare the mean radii.",
        why="With no rolling resistance, (13) is ε times the parked clamp force. So ε is the running torque "
        "over the parked one, and the brake locks where its divisor is 0.",
        cites="(16), (12); the limits are ours",
        tool="calculation",
    ):
        work.gain(s, brake)
        work.lining(s, brake)
