"""Fig. 4: the circle of unique points."""

from constructions.brake_shoe import steps
from constructions.brake_shoe.figures.fan import point_of_contact, shoe_and_friction_circle
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.styles import draw_shoe
from constructions.common import UP
from geomkit import Inputs, Plate, StyleOptions, View, concyclic, distance, equal, on, perpendicular


def plate(inputs: Inputs) -> Plate:
    return Plate(_equal_triangles(inputs), _both_shoes(inputs), columns=1)


def _equal_triangles(inputs: Inputs) -> View:
    s = inputs.sketch("The circle of unique points")
    with s.step("Draw the wheel, the shoe and the friction circle."):
        brake, circle = shoe_and_friction_circle(s)
        O, C, ends = brake.O, brake.C, (brake.A, brake.C, brake.B)
    with s.step("The tangents from A, C and B touch it at a, c and b, and make three equal right triangles."):
        contacts = [point_of_contact(s, name, end, circle) for name, end in zip("acb", ends, strict=True)]
        a, c, b = contacts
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
        plumb = (O, O + UP)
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
