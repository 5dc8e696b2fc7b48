"""Figs. 1 and 2: how dual wear comes about, and what it leaves."""

from constructions.brake_shoe import dual_wear, steps
from constructions.brake_shoe.shoe import Brake
from constructions.brake_shoe.styles import draw_dual_wear, draw_hanger, draw_rotation, draw_shoe
from constructions.common import DOWN
from geomkit import Inputs, Plate, Point, Sketch, Vector, View, cos, degrees, distance, equal, minimum, on


def released_and_braking(inputs: Inputs) -> Plate:
    """Fig. 1."""
    return Plate(_released(inputs), _braking(inputs))


def _released(inputs: Inputs) -> View:
    s = inputs.sketch("The released shoe")
    with s.step("Draw the wheel and the pin E. Braking, the hinge would stand at D."):
        brake = steps.step_1(s)
        O, D, E, R = brake.O, brake.D, brake.E, s["wheel_radius"]
        s.style("A", "B", "C", "S", visible=False)
        s.style(D, visible="steps")
        _name_wheel(s, brake)
        draw_rotation(s, brake)
    with s.step("On release the hinge swings back about E, to D_r at OD + c from the wheel's centre."):
        released = minimum(distance(O, D) + s["clearance"], R + distance(D, brake.B))
        with s.styled(visible="steps"):
            arcs = s.compass(O, radius=released), s.compass(E, through=D)
        hinge = s.meet("D_r", *arcs, right_of=(O, E))
        draw_hanger(s, brake, hinge)
    with s.step("The shoe tips until its top edge meets the wheel, at the seat of wear Q."):
        with s.styled(visible="steps"):
            reach = s.compass(hinge, radius=(D, brake.B))
        Q = s.meet("Q", brake.wheel, reach, left_of=(O, hinge))
        motion = (D, brake.B), (hinge, Q)
        draw_shoe(s, brake, motion=motion)
        s.claim("The top edge is on the wheel", on(Q, brake.wheel))
    with s.step("The weight G acts on the wheel's side of the hinge, and holds the top edge against it."):
        S, A = s.move("S_r", brake.S, *motion), s.move("A_r", brake.A, *motion)
        s.style(S, label="S")
        s.style(A, label="A")
        s.style(s.force("G", S, s["weight"], DOWN), colour="red")
        s.mark.dimension(O + (A - O).unit() * R, A, "gap", offset=-7)
    return View(s, title="Released", frame=_frame(s, brake), details=False, max_height=125)


def _braking(inputs: Inputs) -> View:
    s = inputs.sketch("Braking with dual wear")
    with s.step("Draw the shoe with dual wear. Only the facet AN bears on the wheel."):
        brake = steps.step_1(s)
        O, D, E, R = brake.O, brake.D, brake.E, s["wheel_radius"]
        worn = dual_wear.unseen_dual_wear(s, brake)
        s.style("B", "C", visible=False)
        s.style(worn.N, worn.top, visible=True)
        draw_dual_wear(s, brake, worn)
        draw_hanger(s, brake, D)
        _name_wheel(s, brake)
        draw_rotation(s, brake)
    with s.step("The radius OD dips α below the horizontal, and makes the angle β with the hanger."):
        tail = D + Vector(R / 4, 0)
        radial = D + (D - O).unit() * (R / 4 * cos(s["drop_angle"]))
        s.style(s.segment(O, radial), role="centre")
        s.style(s.segment(D, tail), role="construction", visible="step")
        s.mark.angle(O, D, E, "β", value=False, radius=16)
        s.mark.angle(radial, D, tail, "α", value=False, radius=21)
    with s.step("The push P and the weight G load the shoe. The part of P along the radius is P cos α."):
        with s.styled(colour="red"):
            s.style(s.mark.arrow(tail, D, "P"), side="above")
            s.mark.arrow(radial, D, "P cos α")
            s.force("G", brake.S, s["weight"], DOWN)
        s.style(s.segment(tail, radial), role="hidden")
        s.result("radial_push", s["push"] * cos(s["drop_angle"]), unit="N")
    return View(s, title="Braking", frame=_frame(s, brake), details=False, max_height=125)


def _name_wheel(s: Sketch, brake: Brake) -> None:
    s.mark.text(brake.at(s, s["wheel_radius"] * 0.82, -s["wrap_angle"] / 5), "wheel")


def _frame(s: Sketch, brake: Brake) -> list[Point]:
    R = s["wheel_radius"]
    heel = brake.at(s, R + s["thickness"], -s["wrap_angle"] / 2)
    return [brake.A, heel, brake.B + Vector(-R / 4, 0), brake.E, brake.D + Vector(R / 4, 0)]


def section(inputs: Inputs) -> Plate:
    """Fig. 2."""
    s = inputs.sketch("A shoe with dual wear")
    with s.step("Draw the wheel, and the face AB of a new shoe with its hinge D."):
        brake = steps.step_1(s)
        s.style("C", "E", "S", visible=False)
        s.style(brake.wheel, weight="thin")
    O, R = brake.O, s["wheel_radius"]
    with s.step("Rub the top away: B_s is on the arc about A through B, at the chord s from B."):
        B_s = dual_wear.step_1(s, brake)
    with s.step("Released, the shoe sees the wheel's centre at O_r: OD + c from D, and R from B_s."):
        O_r = dual_wear.step_2(s, brake, B_s)
    with s.step("The circle of radius R about O_r crosses the face at N, the dividing line."):
        worn = dual_wear.step_3(s, brake, B_s, O_r)
    with s.step("Draw what is left of the shoe: NB_s is rubbed while running, and AN still brakes."):
        draw_dual_wear(s, brake, worn, hatch=True)
        s.mark.pin(brake.D)
        s.style(s.segment(O, brake.A), s.segment(O, worn.N), role="construction")
        s.mark.angle(brake.A, O, worn.N, "effective wrap", radius=45)
        centre = worn.rubbing.centre
        rubbed = centre + ((worn.N - centre) + (worn.top - centre)).unit() * R
        with s.styled(view="main", side="left"):
            s.mark.leader(rubbed, "1")
            s.mark.leader(O + (brake.A - O).turned(worn.effective_wrap / 2), "2")
            s.style(s.mark.leader(worn.N, "3"), side=215)
        s.mark.remark("1: the facet rubbed while running. 2: the facet that brakes. 3: the dividing line.")
        s.claim("B_s is on the rubbed facet", on(worn.top, worn.rubbing))
        s.claim("ON = O_rN", equal(distance(O, worn.N), distance(centre, worn.N)))
        s.result("effective_wrap", degrees(worn.effective_wrap), unit="deg")
    s.mark.detail(brake.B, worn.top)
    s.style(s.mark.dimension(brake.B, worn.top, "s", offset=5), view="details")
    return Plate(s)
