"""Fig. 1: the brake released and applied, the force triangles of a ball, and the running balance."""

from constructions.ball_ramp_brake.brake import (
    MM_PER_M,
    Brake,
    add_results,
    require_rolling,
    require_unlocked,
    solve_brake,
)
from constructions.ball_ramp_brake.model import ARM_SHARE
from constructions.ball_ramp_brake.section import ACROSS, UP, Section, draw_axes
from geomkit import Inputs, Point, Real, Sketch, Vector, distance, equal, maximum, minimum, number, tangent

APPLIED, TRIANGLES, RUNNING = "applied", "triangles", "running"
_EXAGGERATION = 25


def construct(inputs: Inputs) -> Sketch:
    """The whole method, with its checks and every result."""
    s = inputs.sketch("Forces in a ball-ramp brake")
    brake = solve_brake(s, inputs)
    section = Section(s["ball_radius"], brake.ramps.slope)
    _draw_released(s, section)
    with s.diagram(APPLIED, title="Applied"):
        _draw_applied(s, section)
    with s.diagram(TRIANGLES, title="Forces on one ball, parked", unit="N"):
        thrust = _draw_triangles(s, brake)
    with s.diagram(RUNNING, title="Running: axial against tangential force", unit="N"):
        _draw_running(s, inputs, brake, thrust)
    add_results(s, inputs, brake)
    return s


def _draw_released(s: Sketch, section: Section) -> None:
    r, slope, still, length = section.radius, section.slope, Vector(0, 0), section.half_length
    with s.step("Draw the two walls of the housing, and a lined disc with a groove of flank angle α."):
        section.draw_housing(s)
        section.draw_disc(s, -1, still)
        root = Point(0, -section.root)
        with s.styled(visible=False):
            flank = s.segment(root, root + Vector(section.half_groove, section.root - section.face))
        with s.styled(visible="step"):
            s.mark.angle(flank.end - ACROSS * section.half_groove, flank.end, root, "α", value=False)
        _number(s, root + flank.direction * 0.7 + UP * (r / 10), "5")
        _number(s, Point(length + r * 1.3, section.wall + r * 0.3), "1")
        _number(s, Point(length - r * 0.15, -(section.face + section.back) / 2), "3")
    with s.step("Offset both flanks by the ball's radius; the ball's centre O is where the offsets meet."):
        flanks = slope, Vector(slope.x, -slope.y)
        with s.styled(visible=False):
            offsets = [s.parallel(root + along.turned() * r, along) for along in flanks]
        O = s.meet("O", *offsets)
        ball = section.draw_ball(s, O)
        with s.styled(visible="step", role="hidden"):
            for along in flanks:
                s.segment(O - along * (r * 1.3), O + along * (r * 1.3))
        s.style(s.mark.leader(O + Vector(-0.85, 0) * r, "4"), side="left")
        s.claim("The ball touches the flank", tangent(flank, ball))
    with s.step("Drop the perpendicular to the contact A, and mirror it and the disc through O."):
        A = s.foot("A", O, flank)
        s.style(s.segment(A, s.reflect("B", A, O)), role="centre")
        section.draw_disc(s, 1, still)
        section.draw_spring(s, still)
        _number(s, Point(length - r * 0.15, (section.face + section.back) / 2), "2")


def _number(s: Sketch, at: Point, item: str) -> None:
    s.style(s.mark.leader(at, item), side=20)


def _draw_applied(s: Sketch, section: Section) -> None:
    slope, shift = section.slope, section.shift
    with s.step(
        "Slide disc 2 past disc 3 by s: the ball rolls up both flanks, and the discs spread by s·tan α.",
        tool="calculation",
        formula="s = R_b·θ, where θ is the turn of one disc against the other",
    ):
        section.draw_housing(s)
        for side in (1, -1):
            section.draw_disc(s, side, shift * side)
        lower, upper = Point(0, -section.root) - shift, Point(0, section.root) + shift
        O = s.point("O'", 0, 0, fixed=True)
        ball = section.draw_ball(s, O)
        A, B = s.foot("A'", O, (lower, lower + slope)), s.foot("B'", O, (upper, upper + slope))
        s.style(s.segment(A, B), role="centre")
        section.draw_spring(s, shift)
        end, middle = Point(section.half_length, 0), UP * ((section.face + section.back) / 2)
        corners = end - shift - UP * section.face, end + shift + UP * section.face
        s.mark.dimension(*corners, "s", value=False, axis="x", offset=0)
        s.mark.ground(end - shift - UP * section.back, end - shift - middle * 0.8)
        pull = s.mark.arrow(end + shift + middle, end + shift + middle + ACROSS * section.radius, "F")
        s.style(pull, colour="blue")
        s.mark.remark("The clearance is exaggerated.")
        for disc, root in (("2", upper), ("3", lower)):
            s.claim(f"The ball touches the flank of disc {disc}", tangent((root, root + slope), ball))
        slide, spread = (upper - lower).x, (upper - lower).y - 2 * section.root
        s.claim("The discs spread by s·tan α", equal(spread * slope.x, slide * slope.y))


def _draw_triangles(s: Sketch, brake: Brake) -> Real:
    """The axial thrust N of one ball, as drawn."""
    ramps, parked = brake.ramps, brake.loads["parked"]
    slope, push = ramps.slope, brake.moment / (ramps.circle * ramps.balls)
    plain = ramps.loads_at(number(0), brake.moment, number(0))
    size = plain.ball_normal * 0.3  # the ball is only a picture here
    O = s.point(None, 0, 0)
    s.style(s.circle(O, radius=size), role="outline", fill="grey", extent="whole")
    contacts = [O + slope.turned() * (size * side) for side in (1, -1)]
    for contact, side in zip(contacts, (1, -1), strict=True):
        s.mark.ground(contact + slope * (size * side), contact - slope * (size * side))
    with s.step(
        "Lay off one ball's share of the tangential force; "
        "the perpendicular at its end meets the contact normal at the axial thrust N0.",
        formula="F = P·h·n/(R_b·i), N₀ = F/tan α",
    ):
        end = O - ACROSS * push
        with s.styled(visible="step"):
            upright = s.perpendicular(end, ACROSS)
            tip = s.meet(None, upright, s.perpendicular(O, slope))
        with s.styled(colour="blue"):
            s.mark.arrow(O, end)
            s.style(s.mark.text(O + (end - O) * 0.8, "F"), side="below")
            s.mark.arrow(O, tip)
            s.style(s.mark.text(O + (tip - O) * 0.75, "N_n"), side="above right")
        s.mark.dimension(end, tip, "N0", value=False, offset=13 if ramps.rolling else 6)
        s.style(s.segment(end, tip), weight="thin")
        s.mark.remark("Tangential force F", value=push, unit="N")
        s.mark.remark("With no rolling resistance, N0", value=tip.y, unit="N")
        s.mark.right_angle(O, end, tip)
        s.mark.angle(end, tip, O, "α", value=False, radius=8)
        s.result("drawn_thrust", distance(end, tip), unit="N")
        s.claim("The drawn N0 is that of equation (2)", equal(tip.y, plain.clamp / ramps.balls))
        if not ramps.rolling:
            s.claim("The hypotenuse is N_n of equation (3)", equal(distance(O, tip), parked.ball_normal))
            return tip.y
    with s.step(
        "Move each contact by k, the way the ball rolls; the force leans by α + δ, and the thrust is N.",
        tool="calculation",
        formula="k = 0.16·∛(3N_n·r_b(1 − μ²)/4E), tan δ = k/r_b",
    ):
        require_rolling(s, parked)
        with s.styled(visible=False):
            true = s.meet(None, upright, s.line(O, O + slope.turned() - slope * parked.tilt))
        factor = minimum(
            _EXAGGERATION, maximum(1, minimum(0.3, slope.x / (3 * slope.y)) / maximum(parked.tilt, 1e-9))
        )
        moved = [
            each - slope * (size * side * parked.tilt * factor)
            for each, side in zip(contacts, (1, -1), strict=True)
        ]
        with s.styled(visible=False):
            leaning = s.meet(None, upright, s.line(*moved))
        with s.styled(colour="red"):
            s.mark.arrow(moved[1], leaning)
            s.mark.dimension(end, leaning, "N", value=False, offset=6)
            s.mark.angle(O + (tip - O) * 0.75, O, leaning, "δ", value=False)
            s.mark.dimension(contacts[1], moved[1], "k", value=False, offset=-5)
        s.style(s.segment(O, contacts[1]), weight="thin")
        s.mark.remark("With it, N", value=true.y, unit="N")
        s.mark.remark("k and δ are exaggerated, so N looks short: factor", value=factor)
        normal = (true - O).dot(slope.turned())
        s.claim("The drawn N is that of equation (8)", equal(true.y, parked.clamp / ramps.balls))
        s.claim("Its part along the contact normal is N_n", equal(normal, parked.ball_normal))
        contact_radius = parked.tilt * ramps.radius / ARM_SHARE
        s.claim("k is 0.16 of the contact radius under N_n", equal(contact_radius**3, ramps.hertz * normal))
    return true.y


def _draw_running(s: Sketch, inputs: Inputs, brake: Brake, thrust: Real) -> None:
    ramps, running, drag_arm = brake.ramps, brake.loads["running"], s["friction"] * brake.mean_radius
    axial, tangential = ramps.thrust(running.tilt)
    with s.step(
        "Plot the tangential force x against the axial force y: what the ramps need, "
        "and what the cylinders and the lining's drag supply cross at the running clamp force Q.",
        formula="x = y·tan(α + δ) and x = (M_a + f·R_f·y)/R_b",
    ):
        require_unlocked(s, brake)
        require_rolling(s, running)
        origin = s.point(None, 0, 0)
        start = origin + ACROSS * (brake.moment / ramps.circle)
        with s.styled(visible=False):
            need = s.parallel(origin, Vector(tangential, axial))
            supply = s.parallel(start, Vector(drag_arm, ramps.circle))
        crossing = s.meet(None, need, supply)
        s.style(crossing, label="")
        for foot, colour, label in ((origin, "blue", "ramps"), (start, "red", "supply")):
            line = s.segment(foot, foot + (crossing - foot) * 1.1)
            s.style(line, role="result", colour=colour, weight="medium", label=label)
        draw_axes(s, origin, crossing.x * 1.25, crossing.y * 1.15)
        level, below = origin + UP * crossing.y, origin + ACROSS * crossing.x
        for foot in (level, below):
            s.style(s.segment(foot, crossing), role="hidden")
        s.style(
            s.mark.text(level + ACROSS * (crossing.x * 0.4), "Q", value=crossing.y, unit="N"), side="above"
        )
        s.mark.dimension(origin, start, "M_a/R_b", value=False, offset=-5)
        s.mark.dimension(start, below, "drag", value=False, offset=-5)
        s.mark.angle(crossing, origin, level, "α + δ" if ramps.rolling else "α", value=False, radius=22)
        s.result("drawn_clamp", crossing.y, unit="N")
        s.claim("The drawn Q is that of equation (13)", equal(crossing.y, running.clamp))
        for state, clamp in (("parked", thrust * ramps.balls), ("running", crossing.y)):
            torque = inputs["faces"] * drag_arm * clamp / MM_PER_M
            s.claim(
                f"The {state} torque is z·f·R_f times the drawn clamp force",
                equal(torque, brake.torques[state]),
            )
