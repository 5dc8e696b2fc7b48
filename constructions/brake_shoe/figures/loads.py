"""Figs. 5 and 6: the loads on a seated shoe, and where the wheel's reaction crosses its face."""

from collections.abc import Callable

from constructions.brake_shoe.construction import steps_1_to_8
from constructions.brake_shoe.pressure import line_load, symmetric_shift, worn_pressure
from constructions.brake_shoe.shoe import FORWARD, Brake, Worn
from constructions.brake_shoe.steps import arm, load_moments, reaction_size, step_1
from constructions.brake_shoe.styles import draw_hanger, draw_rotation, draw_shoe
from constructions.common import DOWN, LEFT, MM_PER_M
from geomkit import Inputs, Plate, Point, Real, Shape, Sketch, Vector, View, cos, distance, equal, maximum

_ARROWS = 11


def _draw_seated(s: Sketch, brake: Brake, worn: Worn) -> list[Shape]:
    """The first worn state, on the wheel."""
    s.style("A1", "B1", "C1", "D1", "S1", "H_forward", "phi1", colour="black", visible=True)
    face = [(worn.O_, worn.face.A, worn.B_)]
    return [brake.wheel, *draw_shoe(s, brake, face, worn.motion), draw_rotation(s, brake)]


def free_body(inputs: Inputs) -> Plate:
    """Fig. 5. The view shows only what is listed in `drawn`, and not the steps of Fig. 8 that lead to it."""
    s = inputs.sketch("Loads on the shoe and its hanger")
    brake, _, (worn,) = steps_1_to_8(s, inputs.replace(states=1))
    E, D, S, reaction, R = brake.E, worn.D, worn.S, worn.reactions[0], s["wheel_radius"]
    phi, first_step = reaction.phi, len(s.steps) + 1
    with s.step("Draw the worn shoe on the wheel, with the push P and its weight G."):
        drawn = [*_draw_seated(s, brake, worn), *draw_hanger(s, brake, D), E, D, S]
        with s.styled(colour="red", view="main"):
            P = s.mark.arrow(D - LEFT * (R / 5), D, "P")
            s.style(P, side="above")
            G = s.force("G", S, s["weight"], DOWN)
        drawn += [P, G]
    with s.step("Add the hanger's pull T, the hinge's friction M_fr, and the wheel's reaction F through H."):
        size = reaction_size(s, E, worn, reaction.line)
        with s.styled(colour="red", view="main"):
            T = s.mark.arrow(D + (E - D) * 0.3, D + (E - D) * 0.55, "T")
            friction = s.mark.rotation(D, -1, "M_fr", at=D + DOWN.turned(0.5) * (R / 16))
            F = s.force("F", reaction.H, size, reaction.line)
        s.style(F, push=True)
        line = s.line(reaction.K, phi)
        s.style(line, role="hidden")
        drawn += [T, friction, F, line, reaction.H]
    with s.step("Measure the arms of P, G and F about E, and of G about the hinge."), s.styled(view="main"):
        foot = s.foot(None, E, line)
        drawn += [
            s.mark.dimension(D, E, "h_P", axis="y", offset=-26),
            s.mark.dimension(S, E, "h_G", axis="x", offset=11),
            s.mark.dimension(S, D, "e_G", axis="x", offset=-30),
            s.mark.dimension(foot, E, "h_F", offset=0),
            s.mark.right_angle(E, foot, reaction.H),
        ]
    with s.step("F's line crosses the hanger's at φ, which is l1 from E and l2 from the hinge."):
        hanger = s.line(E, D)
        s.style(hanger, role="centre", view="details")
        span = s.mark.dimension(phi, E, "l1", offset=-14)
        s.style(span, view="main")
        drawn += [phi, hanger, span, s.mark.dimension(D, phi, "l2", offset=7)]
        drawn.append(s.mark.detail(D, phi, ratio=150))
        about_pin, about_hinge = load_moments(s, E, worn, FORWARD)
        s.claim(
            "F's moments about E and the hinge are in the ratio of the loads' moments",
            equal(F.moment_about(E) * about_hinge, F.moment_about(D) * about_pin),
        )
        cross_force = MM_PER_M * s["hinge_moment"] / s["hanger_length"]
        s.approximation("T acts along the hanger, with no cross force M_fr/l", cross_force, unit="N")
    frame = [*_frame(s, brake), E, D - LEFT * (R / 3)]
    return Plate(View(s, only=drawn, frame=frame, max_height=185, steps=range(first_step, len(s.steps) + 1)))


def centres_of_wear(inputs: Inputs) -> Plate:
    """Fig. 6."""
    return Plate(_even_wear(inputs), _wedge_wear(inputs))


def _draw_pressure(s: Sketch, O: Point, C: Point, load: Callable[[Real], Real]) -> Shape:
    """A line load by its angle from OC. Its arrows are in proportion to one another."""
    angles = [s["wrap_angle"] * i / (_ARROWS - 1) - s["wrap_angle"] / 2 for i in range(_ARROWS)]
    radii, loads = [(C - O).turned(turn) for turn in angles], list(map(load, angles))
    scale = 1 / (7 * maximum(*loads))
    with s.styled(colour="blue", view="main"):
        return s.mark.load([(O + r, r * (q * scale)) for r, q in zip(radii, loads, strict=True)], "q")


def _even_wear(inputs: Inputs) -> View:
    s = inputs.sketch("Even wear")
    R, wrap, friction = s["wheel_radius"], s["wrap_angle"], s["friction"]
    with s.step("Draw the shoe on the wheel, with the radius through its middle C."):
        brake = step_1(s)
        O, C = brake.O, brake.C
        s.style("E", "S", visible=False)
        draw_shoe(s, brake)
        draw_rotation(s, brake)
        s.style(s.mark.pin(brake.D), view="main")
        s.style(s.segment(O, brake.D), role="centre")
    with s.step("The shoe wears evenly where the pressure q is symmetric about OC."):
        _draw_pressure(s, O, C, cos)
    with s.step(
        "Its resultant F crosses OC at h beyond C, and so the face at H, only Δ ≈ μh from C.",
        tool="calculation",
        formula="h = R(4 sin(g/2)/(g + sin g) − 1)",
    ):
        outward = (C - O) / R
        crossing = s.point(None, C + outward * symmetric_shift(R, wrap, 1))
        along = outward - outward.turned() * friction
        with s.styled(visible=False):
            backward = s.ray(crossing, crossing - along)
        H = s.meet("H", backward, brake.wheel, near=C)
        _draw_reaction(s, H, crossing + along * s["thickness"])
        s.style(s.mark.dimension(C, H, "Δ", offset=3), view="details")
        s.approximation("Δ = μh", abs(distance(C, H) - symmetric_shift(R, wrap, friction)))
        s.mark.detail(C, H, ratio=12)
    return View(s, title="Even wear", frame=_frame(s, brake), max_height=115)


def _wedge_wear(inputs: Inputs) -> View:
    s = inputs.sketch("Wedge wear")
    brake, _, (worn,) = steps_1_to_8(s, inputs.replace(states=1))
    O, reaction, q = brake.O, worn.reactions[0], worn_pressure(s, brake, worn, FORWARD)
    delta, first_step = arm(worn, reaction.line), len(s.steps) + 1
    with s.step("Draw the shoe with wedge wear on the wheel, with the radius through its middle C1."):
        drawn = [*_draw_seated(s, brake, worn), s.mark.pin(worn.D), worn.A, worn.B, worn.C, worn.D]
        drawn.append(s.segment(O, worn.C + (worn.C - O) * (s["thickness"] / s["wheel_radius"])))
        s.style(drawn[-1], role="centre")
    with s.step("The pressure q is now greater at the top."):
        drawn.append(_draw_pressure(s, O, worn.C, lambda at: maximum(0, line_load(q.a, q.b, at))))
    with s.step("F crosses the face at H, off the middle. Its arm δ about C1 gives the moment M = F·δ."):
        moment = reaction_size(s, brake.E, worn, reaction.line) * delta
        drawn += [reaction.H, *_draw_reaction(s, reaction.H, reaction.phi)]
        with s.styled(colour="red", view="main"):
            inside = worn.C + (worn.A - worn.C) * 0.35 + (worn.C - O).unit() * (s["thickness"] * 0.45)
            drawn.append(s.mark.rotation(inside, -moment, "M", at=inside + DOWN * (s["thickness"] / 4)))
        drawn.append(s.mark.dimension(worn.C, reaction.foot, "δ", value=delta, offset=10))
        s.style(drawn[-1], view="details")
        drawn.append(s.mark.detail(worn.C, reaction.H, reaction.foot, ratio=1.5))
        s.result("M_forward", moment / MM_PER_M, unit="N·m")
    frame, steps = _frame(s, brake), range(first_step, len(s.steps) + 1)
    return View(s, title="Wedge wear", only=drawn, frame=frame, max_height=115, steps=steps)


def _draw_reaction(s: Sketch, H: Point, beyond: Point) -> list[Shape]:
    tail = H - (beyond - H).unit() * (s["wheel_radius"] / 3.6)
    line = s.segment(tail, beyond)
    s.style(line, role="hidden", colour="red")
    with s.styled(colour="red", weight="thick", view="main"):
        return [line, s.mark.arrow(tail, H, "F")]


def _frame(s: Sketch, brake: Brake) -> list[Point]:
    R = s["wheel_radius"]
    heel = brake.at(s, R + s["thickness"], -s["wrap_angle"] / 2)
    return [brake.A + LEFT * (R / 7), heel, brake.B + Vector(-R / 4, R / 12), brake.D]
