"""The brake and its forces (Fig. 1): released, applied, the force triangles of a ball, and running.

The circle of balls is unrolled flat. With no rolling resistance there is no step 6. Whatever begins with
`styles.` only draws, and can be skipped in reading.
"""

from typing import NamedTuple

from constructions.ball_ramp_brake import styles
from constructions.ball_ramp_brake.brake import Brake, require_rolling, require_unlocked, solve_brake
from constructions.ball_ramp_brake.model import K_OVER_B
from constructions.ball_ramp_brake.results import add_results
from constructions.ball_ramp_brake.section import Section
from constructions.common import ACROSS, MM_PER_M, hidden, own_step_only
from geomkit import Inputs, Line, Point, Real, Segment, Sketch, Vector, distance, equal, tangent

APPLIED, TRIANGLES, RUNNING = "applied", "triangles", "running"


class Triangle(NamedTuple):
    """One ball's forces: F from O to `end`, and the thrust from there along `upright` to `tip`."""

    O: Point
    end: Point
    tip: Point
    upright: Line


def construct(inputs: Inputs) -> Sketch:
    """The whole method, with its checks and every result."""
    s = inputs.sketch("Forces in a ball-ramp brake")
    brake = solve_brake(s, inputs)
    section = Section(brake.ramps.r_b, brake.ramps.slope)
    flank = step_1(s, section)  # the groove
    O = step_2(s, section, flank)  # the ball
    step_3(s, section, flank, O)  # the other disc
    with s.diagram(APPLIED, title="Applied"):
        step_4(s, section)  # the discs spread
    with s.diagram(TRIANGLES, title="Forces on one ball, parked", unit="N"):
        triangle = step_5(s, brake)  # the thrust
        N = step_6(s, brake, triangle) if brake.ramps.rolling else triangle.tip.y  # with rolling resistance
    with s.diagram(RUNNING, title="Running: axial against tangential force", unit="N"):
        step_7(s, brake, N)  # the running clamp force
    add_results(s, brake)
    return s


def step_1(s: Sketch, section: Section) -> Segment:
    """With the brake released, springs hold the linings clear and the ball lies at the groove's root."""
    with s.step("Draw the two walls of the housing, and a lined disc with a groove of flank angle α."):
        styles.housing_and_lower_disc(s, section)
        root = Point(0, -section.root)
        flank = s.segment(root, root + Vector(section.half_groove, section.root - section.face))
        styles.groove(s, section, flank)
    return flank


def step_2(s: Sketch, section: Section, flank: Segment) -> Point:
    """The ball touches both flanks, so its centre is r_b from each."""
    r_b, rising, falling = section.radius, section.slope, Vector(section.slope.x, -section.slope.y)
    with s.step("Offset both flanks by the ball's radius; the ball's centre O is where the offsets meet."):
        offsets = [s.parallel(flank.start + along.turned() * r_b, along) for along in (rising, falling)]
        O = s.meet("O", *offsets)
        ball = s.circle(O, radius=r_b)
        styles.seated_ball(s, ball, offsets, (rising, falling))
        s.claim("The ball touches the flank", tangent(flank, ball))
    return O


def step_3(s: Sketch, section: Section, flank: Segment, O: Point) -> None:
    """The two grooves are alike, so the contacts A and B are the ends of a diameter."""
    with s.step("Drop the perpendicular to the contact A, and mirror it and the disc through O."):
        A = s.foot("A", O, flank)
        B = s.reflect("B", A, O)
        styles.centre_line(s, s.segment(A, B))
        styles.upper_disc(s, section)


def step_4(s: Sketch, section: Section) -> None:
    """The ball rolls equally far on both flanks. Seen from it, each disc moves along its own flank."""
    slope = section.slope
    with s.step(
        "Slide disc 2 past disc 3 by s: the ball rolls up both flanks, and the discs spread by s·tan α.",
        tool="calculation",
        formula="s = R_b·θ, where θ is the turn of one disc against the other",
    ):
        styles.housing_and_spread_discs(s, section)
        lower, upper = Point(0, -section.root) - section.shift, Point(0, section.root) + section.shift
        O = s.point("O'", 0, 0, fixed=True)
        ball = s.circle(O, radius=section.radius)
        A, B = s.foot("A'", O, (lower, lower + slope)), s.foot("B'", O, (upper, upper + slope))
        styles.centre_line(s, s.segment(A, B))
        styles.applied_brake(s, section, ball)
        s.claim("The ball touches the flank of disc 2", tangent((upper, upper + slope), ball))
        s.claim("The ball touches the flank of disc 3", tangent((lower, lower + slope), ball))
        slide, spread = (upper - lower).x, (upper - lower).y - 2 * section.root
        s.claim("The discs spread by s·tan α", equal(spread * slope.x, slide * slope.y))


def step_5(s: Sketch, brake: Brake) -> Triangle:
    """With no friction, the force through a ball is normal to the flanks. That gives (2) and (3)."""
    ramps = brake.ramps
    F = brake.M_a / (ramps.R_b * ramps.i)
    O = s.point(None, 0, 0)
    styles.ball_between_flanks(s, brake, O)
    with s.step(
        "Lay off one ball's share of the tangential force; "
        "the perpendicular at its end meets the contact normal at the axial thrust N0.",
        formula="F = P·h·n/(R_b·i), N₀ = F/tan α",
    ):
        end = O - ACROSS * F
        upright, normal = s.perpendicular(end, ACROSS), s.perpendicular(O, ramps.slope)
        tip = s.meet(None, upright, normal)
        own_step_only(s, upright, normal, tip)
        styles.force_triangle(s, brake, O, end, tip, F)
        s.result("drawn_thrust", distance(end, tip), unit="N")
        N0 = ramps.plain_loads(brake.M_a).Q / ramps.i
        s.claim("The drawn N0 is that of equation (2)", equal(tip.y, N0))
        if not ramps.rolling:
            s.claim("The hypotenuse is N_n of equation (3)", equal(distance(O, tip), brake.parked.N_n))
    return Triangle(O, end, tip, upright)


def step_6(s: Sketch, brake: Brake, triangle: Triangle) -> Real:
    """Rolling resistance moves both contacts by k of (6), and the force runs through them. That gives (8)."""
    (O, end, tip, upright), ramps, parked = triangle, brake.ramps, brake.parked
    with s.step(
        "Move each contact by k, the way the ball rolls; the force leans by α + δ, and the thrust is N.",
        tool="calculation",
        formula="k = 0.16·∛(3N_n·r_b(1 − μ²)/4E), tan δ = k/r_b",
    ):
        require_rolling(s, parked)
        tilted = s.line(O, O + ramps.slope.turned() - ramps.slope * parked.tan_delta)
        top = s.meet(None, upright, tilted)
        hidden(s, tilted, top)
        styles.exaggerated_tilt(s, brake, O, end, tip, upright, top.y)
        N, N_n, b = top.y, (top - O).dot(ramps.slope.turned()), parked.tan_delta * ramps.r_b / K_OVER_B
        s.claim("The drawn N is that of equation (8)", equal(N, parked.Q / ramps.i))
        s.claim("Its part along the contact normal is N_n", equal(N_n, parked.N_n))
        s.claim("k is 0.16 of the contact radius under N_n", equal(b**3, ramps.hertz * N_n))
    return N


def step_7(s: Sketch, brake: Brake, N: Real) -> None:
    """The drag adds to the cylinders' moment: M_a + f·R_f·Q = Q·R_b·tan(α + δ), which is (13).

    Each side is a line in Q. Were the two parallel, the brake would self-lock.
    """
    ramps, (axial, tangential) = brake.ramps, brake.ramps.thrust(brake.running.tan_delta)
    with s.step(
        "Plot the tangential force x against the axial force y: what the ramps need, "
        "and what the cylinders and the lining's drag supply cross at the running clamp force Q.",
        formula="x = y·tan(α + δ) and x = (M_a + f·R_f·y)/R_b",
    ):
        require_unlocked(s, brake)
        require_rolling(s, brake.running)
        origin = s.point(None, 0, 0)
        start = origin + ACROSS * (brake.M_a / ramps.R_b)
        need = s.parallel(origin, Vector(tangential, axial))
        supply = s.parallel(start, Vector(brake.drag_arm, ramps.R_b))
        crossing = s.meet(None, need, supply)
        hidden(s, need, supply)
        styles.running_balance(s, brake, origin, start, crossing)
        s.result("drawn_clamp", crossing.y, unit="N")
        s.claim("The drawn Q is that of equation (13)", equal(crossing.y, brake.running.Q))
        states = ("parked", N * ramps.i, brake.M_parked), ("running", crossing.y, brake.M_running)
        for state, Q, M in states:
            drawn = brake.z * brake.drag_arm * Q / MM_PER_M
            s.claim(f"The {state} torque is z·f·R_f times the drawn clamp force", equal(drawn, M))
