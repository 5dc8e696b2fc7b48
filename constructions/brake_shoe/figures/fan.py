"""Fig. 3: the fan of forces on the face, which all touch the friction circle."""

from constructions.brake_shoe import steps
from constructions.brake_shoe.shoe import Brake
from constructions.brake_shoe.styles import draw_rotation, draw_shoe
from geomkit import Circle, Inputs, Plate, Point, Sketch, Vector, View, cos, distance, equal

_ELEMENTS = 7


def shoe_and_friction_circle(s: Sketch) -> tuple[Brake, Circle]:
    """How Figs. 3 and 4a begin: the shoe on the wheel, without its holder and hanger."""
    brake = steps.step_1(s)
    s.style("D", "E", "S", visible=False)
    s.style(draw_shoe(s, brake)[0], visible=False)
    circle = s.friction_circle(brake.wheel, s["friction"])
    s.style(circle, role="outline", extent="whole")
    return brake, circle


def point_of_contact(s: Sketch, name: str | None, point: Point, circle: Circle) -> Point:
    """Where the line of a force at this point of the face touches the friction circle, running forward."""
    with s.styled(visible=False):
        touching = s.tangent(point, circle, side=-1)
    return s.point(name, touching.end)


def plate(inputs: Inputs) -> Plate:
    s = inputs.sketch("Forces on the elements of the face")
    with s.step(
        "Draw the wheel and the shoe, and the friction circle about O.", formula="r = R sin ψ, tan ψ = μ"
    ):
        brake, circle = shoe_and_friction_circle(s)
        O, A, B, C, R, wrap = brake.O, brake.A, brake.B, brake.C, s["wheel_radius"], s["wrap_angle"]
        draw_rotation(s, brake)
        s.mark.radius(circle, "r", toward=Vector(-1, -1), value=False)
        s.mark.remark("tan ψ = μ, and r = R sin ψ", value=circle.radius, unit="mm")
    with s.step("The force at B leans ψ from the radius, so its line touches the friction circle, at b."):
        b = point_of_contact(s, "b", B, circle)
        s.style(s.segment(b, B), weight="thin")
        s.style(s.segment(O, B), role="centre")
        s.mark.angle(b, B, O, "ψ", value=False, radius=30)
    with s.step("So does the force dF on every element ds: the points of contact fill the arc from a to b."):
        a, c = point_of_contact(s, "a", A, circle), point_of_contact(s, "c", C, circle)
        for i in range(_ELEMENTS):
            point = brake.at(s, R, wrap * i / (_ELEMENTS - 1) - wrap / 2)
            contact = point_of_contact(s, None, point, circle)
            s.style(s.segment(contact, point), role="construction")
            if 2 * i != _ELEMENTS - 1:
                tail = point - (point - contact).unit() * (R / 9)
                s.style(s.mark.arrow(tail, point, "dF" if i == 1 else ""), colour="blue")
        low, high = (brake.at(s, R, wrap * share) for share in (-0.385, -0.28))
        s.mark.dimension(low, high, "ds", value=False, offset=-4)
        if s["friction"] > 0:
            s.style(s.arc(O, a, b), role="result", colour="blue")
        s.claim("∠aOb = ∠AOB", equal((a - O).dot(b - O) * R**2, (A - O).dot(B - O) * circle.radius**2))
        s.claim("c halves the arc ab", equal(distance(a, c), distance(c, b)))
    with s.step("The method takes the resultant F to pass through c."):
        s.style(s.mark.arrow(C - (C - c).unit() * (R / 4), C, "F"), colour="red", weight="thick")
        s.approximation("The lines Aa and Bb pass through c", circle.radius * (1 - cos(wrap / 2)))
    return Plate(View(s, details=False))
