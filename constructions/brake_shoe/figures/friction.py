"""Figs. 3 and 4: the friction circle, and the circle of unique points."""

from constructions.brake_shoe import steps
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.shoe import Brake
from constructions.brake_shoe.styles import draw_rotation, draw_shoe
from geomkit import (
    Circle,
    Inputs,
    Plate,
    Point,
    Sketch,
    StyleOptions,
    Vector,
    View,
    concyclic,
    cos,
    distance,
    equal,
    on,
    perpendicular,
)

_ELEMENTS = 7


def _wheel_and_shoe(s: Sketch) -> Brake:
    brake = steps.step_1(s)
    s.style("D", "E", "S", visible=False)
    s.style(draw_shoe(s, brake)[0], visible=False)
    return brake


def _contact(s: Sketch, name: str | None, point: Point, circle: Circle) -> Point:
    """Where the line of a force at this point of the face touches the friction circle, running forward."""
    with s.styled(visible=False):
        touching = s.tangent(point, circle, side=-1)
    return s.point(name, touching.end)


def _friction_circle(s: Sketch, brake: Brake) -> Circle:
    circle = s.friction_circle(brake.wheel, s["friction"])
    s.style(circle, role="outline", extent="whole")
    return circle


def fan(inputs: Inputs) -> Plate:
    s = inputs.sketch("Forces on the elements of the face")
    with s.step(
        "Draw the wheel and the shoe, and the friction circle about O.", formula="r = R sin ψ, tan ψ = μ"
    ):
        brake = _wheel_and_shoe(s)
        O, A, B, C, R, wrap = brake.O, brake.A, brake.B, brake.C, s["wheel_radius"], s["wrap_angle"]
        circle = _friction_circle(s, brake)
        draw_rotation(s, brake)
        s.mark.radius(circle, "r", toward=Vector(-1, -1), value=False)
        s.mark.remark("tan ψ = μ, and r = R sin ψ", value=circle.radius, unit="mm")
    with s.step("The force at B leans ψ from the radius, so its line touches the friction circle, at b."):
        b = _contact(s, "b", B, circle)
        s.style(s.segment(b, B), weight="thin")
        s.style(s.segment(O, B), role="centre")
        s.mark.angle(b, B, O, "ψ", value=False, radius=30)
    with s.step("So does the force dF on every element ds: the points of contact fill the arc from a to b."):
        a, c = _contact(s, "a", A, circle), _contact(s, "c", C, circle)
        for i in range(_ELEMENTS):
            point = brake.at(s, R, wrap * i / (_ELEMENTS - 1) - wrap / 2)
            contact = _contact(s, None, point, circle)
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


def unique_points(inputs: Inputs) -> Plate:
    return Plate(_equal_triangles(inputs), _both_shoes(inputs), columns=1)


def _equal_triangles(inputs: Inputs) -> View:
    s = inputs.sketch("The circle of unique points")
    with s.step("Draw the wheel, the shoe and the friction circle."):
        brake = _wheel_and_shoe(s)
        O, C, circle = brake.O, brake.C, _friction_circle(s, brake)
    with s.step("The tangents from A, C and B touch it at a, c and b, and make three equal right triangles."):
        ends = (brake.A, C, brake.B)
        a, c, b = contacts = [_contact(s, name, end, circle) for name, end in zip("acb", ends, strict=True)]
        for end, contact in zip(ends, contacts, strict=True):
            style: StyleOptions = {"colour": "blue"} if end is C else {"weight": "thin"}
            s.style(s.polygon(O, contact, end), **style)
            s.mark.right_angle(O, contact, end)
        s.mark.equal(*zip(contacts, ends, strict=True))
        s.claim("∠OcC is right", perpendicular((c, O), (c, C)))
        s.claim("aA = bB", equal(distance(a, brake.A), distance(b, brake.B)))
    with s.step("Whatever the friction, c is on the circle with diameter OC: the circle of unique points."):
        unique = s.circle(s.midpoint("O1", O, C), through=C)
        s.style(unique, role="outline", dash="dashed", colour="red", legend="circle of unique points")
        s.claim("c is on it", on(c, unique))
    return View(s, title="The triangles OaA, OcC and ObB are equal", details=False, max_height=84)


def _both_shoes(inputs: Inputs) -> View:
    s = inputs.sketch("Unique points of both shoes")
    with s.step("Draw the wheel with its front and rear shoes."):
        brake = steps.step_1(s)
        s.style("A", "B", "D", "E", "S", visible=False)
        O, C = brake.O, brake.C
        holder, lining = draw_shoe(s, brake)
        s.style(holder, visible=False)
        plumb = (O, O + Vector(0, 1))
        s.style(s.reflect(None, lining, plumb), weight="thick", fill="grey")
        rear = s.reflect("C_r", C, plumb)
    with s.step("Draw the friction circles for μ = 0.05, 0.2 and 0.4."):
        circles = [s.friction_circle(brake.wheel, mu) for mu in PRINTED_FRICTIONS]
        s.style(*circles, role="outline", extent="whole")
    for middle, tag, shoe in ((C, "", "front"), (rear, "_r", "rear")):
        with s.step(
            f"The circle on OC{tag} cuts them at the {shoe} shoe's unique points: K forward, K' in reverse."
        ):
            with s.styled(colour="blue" if tag else "red"):
                unique = s.circle(s.midpoint(None, O, middle), through=middle)
                found = [
                    s.meet(f"K{prime}{tag}({friction})", circle, unique, left_of=pair)
                    for friction, circle in zip(PRINTED_FRICTIONS, circles, strict=True)
                    for prime, pair in (("", (O, unique.centre)), ("'", (unique.centre, O)))
                ]
            s.style(unique, dash="phantom" if tag else "dashed", legend=f"{shoe} shoe's circle")
            s.claim(f"The six points and C{tag} lie on one circle", concyclic(*found, middle))
    s.mark.detail(O, *(s[f"K{tag}(0.05)"] for tag in ("", "'", "_r", "'_r")))
    return View(s, title="K is for forward running and K' for reverse, with μ in brackets", max_height=90)
