"""Fig. 4: the circle of unique points."""

from constructions.brake_shoe import equations
from constructions.brake_shoe.figures.fan import point_of_contact
from constructions.brake_shoe.figures.setting import brake_showing, draw_lining, name_circle, name_tread
from constructions.brake_shoe.inputs import PRINTED_FRICTIONS
from constructions.brake_shoe.shoe import Brake
from constructions.brake_shoe.styles import draw_rotation
from constructions.common import UP
from geomkit import Circle, Inputs, Plate, Point, Sketch, View, distance, equal, on, tangent


def plate(inputs: Inputs) -> Plate:
    caption = (
        "In (a) the triangles are OaA, OcC and ObB. In (b) the friction circles are for μ = 0.05, "
        "0.2 and 0.4, which gives twelve points. "
        "The paper's text names sixteen, so it has a fourth μ, whose value it doesn't give."
    )
    return Plate(_equal_triangles(inputs), _both_shoes(inputs), columns=1, caption=caption)


def _equal_triangles(inputs: Inputs) -> View:
    s = inputs.sketch("The circle of unique points")
    brake, circle = _shoe_and_friction_circle(s)
    b = _end_triangles(s, brake, circle)
    c = _middle_triangle(s, brake, circle, b)
    _circle_on_OC(s, brake, c)
    return View(s, title="Three equal right triangles", details=False, max_height=76)


def _shoe_and_friction_circle(s: Sketch) -> tuple[Brake, Circle]:
    with s.step(
        "Draw the wheel, the shoe with its face ACB, and the friction circle.",
        why="The line of every force on the face touches this circle, as Fig. 3 shows.",
        cites="Fig. 4 (a); (4)",
    ):
        brake = brake_showing(s, "A", "B", "C")
        draw_lining(s, brake)
        name_tread(s, brake)
        circle = s.friction_circle(brake.wheel, s["friction"], name="friction circle")
        s.style(circle, role="outline", extent="whole", label="")
        name_circle(s, circle, "friction circle", 150, "above left")
        s.claim("Its radius is r", equal(circle.radius, equations.friction_radius(s, "r")))
    return brake, circle


def _triangle(s: Sketch, name: str, end: Point, circle: Circle) -> Point:
    """The right triangle of the wheel's centre, a point of the face, and its point of contact."""
    contact = point_of_contact(s, name, end, circle)
    s.style(s.segment(circle.centre, contact), s.segment(circle.centre, end), weight="thin")
    s.mark.right_angle(circle.centre, contact, end)
    s.mark.equal((contact, end))
    return contact


def _end_triangles(s: Sketch, brake: Brake, circle: Circle) -> Point:
    with s.step(
        "Draw the tangents from A and B, which touch at a and b, and complete the triangles OaA and ObB.",
        why="Each has a right angle, the hypotenuse R and the leg r. So one is the other, "
        "turned about O by g.",
        cites="Fig. 4 (a); (7)",
    ):
        a, b = _triangle(s, "a", brake.A, circle), _triangle(s, "b", brake.B, circle)
        s.claim("aA = bB", equal(distance(a, brake.A), distance(b, brake.B)))
    return b


def _middle_triangle(s: Sketch, brake: Brake, circle: Circle, b: Point) -> Point:
    with s.step(
        "Do the same from the middle C, for the triangle OcC.",
        why="It is the same triangle again, turned by half of g. So c halves the arc ab, "
        "as C halves the face.",
        cites="the text under Fig. 4",
    ):
        with s.styled(colour="blue"):
            c = _triangle(s, "c", brake.C, circle)
        s.claim("cC = bB", equal(distance(c, brake.C), distance(b, brake.B)))
        s.claim("ac = cb", equal(distance(s["a"], c), distance(c, b)))
    return c


def _circle_on_OC(s: Sketch, brake: Brake, c: Point) -> None:
    with s.step(
        "Draw the circle with diameter OC: the circle of unique points.",
        why="∠OcC is right whatever the friction, so by Thales' theorem c always lies on this one circle.",
        cites="the text under Fig. 4; conclusion 3",
    ):
        unique = s.circle(s.midpoint("O1", brake.O, brake.C), through=brake.C, name="circle of unique points")
        s.style(unique, role="outline", dash="dashed", colour="red", label="")
        name_circle(s, unique, "circle of unique points", 225, "below left")
        s.claim("c is on the circle of unique points", on(c, unique))


def _both_shoes(inputs: Inputs) -> View:
    s = inputs.sketch("Unique points of both shoes")
    brake, rear = _front_and_rear(s)
    circles = _friction_circles(s, brake)
    front_circle = _unique_points_of(s, "front", brake.C, "", circles)
    _unique_points_of(s, "rear", rear, "_r", circles)
    name_circle(s, front_circle, "circle of unique points", 283, "below")
    s.mark.detail(brake.O, *(s[f"K{tag}(0.05)"] for tag in ("", "'", "_r", "'_r")))
    return View(s, title="The unique points of both shoes. Those with a prime are for reverse", max_height=90)


def _front_and_rear(s: Sketch) -> tuple[Brake, Point]:
    with s.step(
        "Draw the wheel with its front shoe on the right, and the rear shoe as its mirror image.",
        why="One turn of the wheel drags the front shoe down and the rear shoe up, "
        "so each needs unique points of its own.",
        cites="Fig. 4b; the mirror symmetry is our assumption",
    ):
        brake = brake_showing(s, "C")
        s.style(brake.C, label="C_f")
        lining, plumb = draw_lining(s, brake), s.parallel(brake.O, UP, name="centre line")
        s.style(plumb, role="centre", extent="whole", label="", visible="step")
        rear = s.reflect("C_r", brake.C, plumb)
        s.style(s.reflect(None, lining, plumb), weight="thick", fill="grey")
        draw_rotation(s, brake)
        name_tread(s, brake)
    return brake, rear


def _friction_circles(s: Sketch, brake: Brake) -> list[Circle]:
    with s.step(
        "Draw the friction circles for μ = 0.05, 0.2 and 0.4.",
        why="Friction changes with pressure, speed and heat, and each value has its own circle.",
        cites="Fig. 4b; (4)",
    ):
        circles = [
            s.friction_circle(brake.wheel, mu, name=f"friction circle of μ = {mu}")
            for mu in PRINTED_FRICTIONS
        ]
        for mu, circle in zip(PRINTED_FRICTIONS, circles, strict=True):
            s.claim(f"Its radius for μ = {mu} is r({mu})", equal(circle.radius, equations.radius_for(s, mu)))
        s.style(*circles, role="outline", extent="whole", label="")
        name_circle(s, circles[-1], "friction circles", 15)
    return circles


def _unique_points_of(s: Sketch, shoe: str, middle: Point, tag: str, circles: list[Circle]) -> Circle:
    O, C = circles[0].centre, f"C_{shoe[0]}"
    with s.step(
        f"The circle with its diameter from O to {C} cuts the friction circles at "
        f"the {shoe} shoe's six unique points.",
        why=f"A tangent from {C} is square to the radius where it touches, so it touches on this circle. "
        "Reversing the wheel reverses the drag, and so takes the other tangent.",
        cites="Fig. 4b",
    ):
        with s.styled(colour="blue" if tag else "red"):
            centre = s.midpoint("O2" if tag else "O1", O, middle)
            unique = s.circle(centre, through=middle, name=f"{shoe} shoe's circle")
            for mu, circle in zip(PRINTED_FRICTIONS, circles, strict=True):
                forward = s.meet(f"K{tag}({mu})", circle, unique, left_of=(O, middle))
                s.meet(f"K'{tag}({mu})", circle, unique, right_of=(O, middle))
        s.style(centre, visible="steps")
        s.style(unique, dash="phantom" if tag else "dashed", label="", legend=f"{shoe} shoe's circle")
        s.claim(f"The line from {C} to K{tag}({mu}) is a tangent", tangent((middle, forward), circle))
    return unique
