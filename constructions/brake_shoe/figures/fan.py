"""Fig. 3: the fan of forces on the face, which all touch the friction circle."""

from constructions.brake_shoe import equations
from constructions.brake_shoe.figures.setting import brake_showing, draw_lining, name_circle
from constructions.brake_shoe.shoe import Brake
from constructions.brake_shoe.styles import draw_rotation, unseen
from constructions.common import ACROSS
from geomkit import Circle, Inputs, Plate, Point, Sketch, Vector, View, angle, cos, degrees, distance, equal

_GAPS = 6  # between the forces that are drawn


def plate(inputs: Inputs) -> Plate:
    s = inputs.sketch("Forces on the elements of the face")
    brake = _face(s)
    _element(s, brake)
    circle, b = _friction_circle(s, brake)
    c = _fan(s, brake, circle, b)
    _resultant(s, brake, circle, c)
    caption = (
        "The angles g_в and g_н give the face's upper and lower end; "
        "measuring them from the horizontal is our "
        "choice. F = K is the paper's approximation: the force polygon of Fig. 9 gives F itself."
    )
    return Plate(View(s, details=False), caption=caption)


def point_of_contact(s: Sketch, name: str, point: Point, circle: Circle) -> Point:
    """Where the line of a force at this point of the face touches the friction circle, running forward."""
    with s.styled(weight="thin"):
        line = s.tangent(point, circle, side=-1)
    return s.foot(name, circle.centre, line)


def _face(s: Sketch) -> Brake:
    with s.step(
        "Draw the wheel and the shoe, whose face ACB runs from the angle g_н up to g_в.",
        why="The face fits the wheel, so its normal at any point is the radius from O.",
        cites="Fig. 3; the sector g, at (2)",
    ):
        brake = brake_showing(s, "A", "B", "C")
        O, level = brake.O, brake.O + ACROSS * (s["wheel_radius"] * 0.62)
        draw_lining(s, brake)
        draw_rotation(s, brake)
        s.style(s.segment(O, brake.A), s.segment(O, brake.B), role="centre")
        s.style(s.segment(O - (level - O) / 20, level, name="horizontal"), role="centre", label="")
        s.mark.angle(level, O, brake.B, "g_в", value=False, radius=40)
        s.mark.angle(brake.A, O, level, "g_н", value=False, radius=29)
        half, alpha = s["wrap_angle"] / 2, s["drop_angle"]
        for name, end, turn in (("g_в", "upper", half - alpha), ("g_н", "lower", -half - alpha)):
            about = f"from the horizontal up to the {end} end"
            s.calculate(f"{end}_end", degrees(turn), symbol=name, unit="deg", about=about, cites="ours")
    return brake


def _element(s: Sketch, brake: Brake) -> None:
    with s.step(
        "Divide the face into elements ds. Each spans a small angle dg at O.",
        why="The pressure may vary along the face, but over one small element it is a single force dF.",
        cites="(2), (3)",
        formula="(2) ds = width·R·dg; (3) F = ∫dF and the area is ∫ds. The width has no part in the method.",
    ):
        low, high = (brake.at(s, s["wheel_radius"], s["wrap_angle"] * share) for share in (-0.385, -0.28))
        with s.styled(role="construction", dash="dotted", label=""):
            for end, side in ((low, "lower"), (high, "upper")):
                s.segment(brake.O + (end - brake.O) / 20, end, name=f"element's {side} radius")
        s.mark.dimension(low, high, "ds", value=False, offset=-4)
        s.mark.angle(low, brake.O, high, "dg", value=False, radius=54)
        length, about = s["wheel_radius"] * s["wrap_angle"], "the face's area for each mm of its width"
        s.calculate("face_length", length, symbol="s_AB", unit="mm", about=about, cites="(2), (3)")


def _friction_circle(s: Sketch, brake: Brake) -> tuple[Circle, Point]:
    O, B = brake.O, brake.B
    with s.step(
        "Draw the friction circle about O. Its tangent from B, which touches at b, "
        "is the line of the force at B.",
        why="A sliding force leans from the radius by the friction angle ψ. "
        "In the right triangle ObB, its line then passes O at the distance R sin ψ.",
        cites="(4), (5), (6)",
    ):
        circle = s.friction_circle(brake.wheel, s["friction"], name="friction circle")
        s.style(circle, role="outline", extent="whole", label="")
        name_circle(s, circle, "friction circle", 270, "below")
        s.mark.radius(circle, "r", toward=Vector(-1, -1), value=False)
        b = point_of_contact(s, "b", B, circle)
        s.mark.angle(b, B, O, "ψ", value=False, radius=30)
        equations.friction_angle(s)
        s.claim("Ob = R sin ψ", equal(distance(O, b), equations.contact_radius(s, "Ob")))
        s.claim("Ob = r", equal(distance(O, b), equations.friction_radius(s, "r")))
        s.mark.remark("tan ψ = μ, and r = R sin ψ", value=circle.radius, unit="mm")
        s.claim("r/bB = μ", equal(distance(O, b) / distance(b, B), s["friction"]))
    return circle, b


def _fan(s: Sketch, brake: Brake, circle: Circle, b: Point) -> Point:
    O, A, B, C, R, wrap = brake.O, brake.A, brake.B, brake.C, s["wheel_radius"], s["wrap_angle"]
    with s.step(
        "Draw the tangents from A and C, and the force dF on each element. "
        "The points of contact fill the arc from a through c to b.",
        why="The lean ψ depends on the friction alone, so every force's line is that of B, turned about O.",
        cites="Fig. 3; (5), (7)",
    ):
        a, c = point_of_contact(s, "a", A, circle), point_of_contact(s, "c", C, circle)
        for i in (i for i in range(_GAPS + 1) if 2 * i != _GAPS):  # the middle is left for F
            point = brake.at(s, R, wrap * i / _GAPS - wrap / 2)
            with unseen(s):
                contact = s.tangent(point, circle, side=-1).end
            if 0 < i < _GAPS:
                s.style(s.segment(contact, point), role="construction")
            tail = point - (point - contact).unit() * (R / 9)
            s.style(s.mark.arrow(tail, point, "dF" if i == _GAPS - 1 else ""), colour="blue")
        if s["friction"] > 0:
            s.style(s.arc(O, a, b), role="result", colour="blue")
            s.claim("∠aOb = ∠AOB", equal(angle(a, O, b), angle(A, O, B)))
        sector, about = degrees((wrap / 2 - s["drop_angle"]) - (-(wrap / 2) - s["drop_angle"])), "and so ∠aOb"
        s.calculate("sector", sector, symbol="∠AOB", unit="deg", about=about, cites="(7)")
        s.claim("c halves the arc ab", equal(distance(a, c), distance(c, b)))
    return c


def _resultant(s: Sketch, brake: Brake, circle: Circle, c: Point) -> None:
    with s.step(
        "Draw the resultant F through c.",
        why="The arc ab is short, so the lines nearly meet at its middle. "
        "Forces that meet at a point have their resultant through it.",
        cites="(1), (3); the text after (6)",
    ):
        s.style(s.segment(c, brake.C), weight="thin", colour="red")
        tail = brake.C - (brake.C - c).unit() * (s["wheel_radius"] / 4)
        s.style(s.mark.arrow(tail, brake.C, "F"), colour="red", weight="thick")
        s.mark.remark("F = K = P cos α", value=equations.radial_push(s), unit="N")
        s.approximation("The lines Aa and Bb pass through c", circle.radius * (1 - cos(s["wrap_angle"] / 2)))
