"""The geometry of the paper's ruler-and-compass method (Fig. 8), one function to a step.

construction.py takes the steps in order, each with its reason: 4 to 7 for each worn state, and 8 and 9 for
the new shoe too, in each direction of running. The formulas are in equations.py, and step 11's plot is
in graph.py. To read the code:

    s                            the drawing. `s["name"]` is an input, in mm, N or radians (M_fr in N·m)
    brake.D, worn.D, worn.O_     the paper's D, Dᵢ and O′ᵢ
    s.compass(O, radius=(A, D))  an arc about O, with the compass opened to AD
    s.meet("X", a, b, ...)       X, where a and b cross. `left_of=(O, E)` is as one looks from O toward E
    s.require(test, message)     stops with the message unless the test holds
    r.cross(F)                   the anticlockwise moment of F at the arm r
    with unseen(s)               working that isn't drawn
    with working(s)              working that is drawn only on its own step's sheets
"""

from collections.abc import Sequence

from constructions.brake_shoe import styles
from constructions.brake_shoe.shoe import (
    Brake,
    Direction,
    Face,
    Loads,
    Position,
    Reaction,
    UniquePoints,
    Worn,
)
from constructions.brake_shoe.styles import colour_of, unseen, working
from constructions.common import DOWN, LEFT
from geomkit import Circle, Comparison, Point, Ray, Real, Sketch, Vector, distance, where

NEW_SHOE = "For the new shoe"  # how the warnings of its reaction begin


def step_1(s: Sketch, *, show_working: bool = False) -> Brake:
    """The data: the wheel, the new shoe's face ACB, its hinge D and centre of weight S, and the pin E."""
    R, g, alpha = s["wheel_radius"], s["wrap_angle"], s["drop_angle"]
    O = s.point("O", 0, 0, fixed=True)
    wheel = s.circle(O, radius=R, name="wheel")
    s.style(wheel, **styles.WHEEL)
    C = s.polar("C", O, R, -alpha)
    A, B = s.rotate("A", C, -(g / 2), about=O), s.rotate("B", C, g / 2, about=O)
    with working(s) if show_working else unseen(s):
        back = s.lay_off("C_b", C, (O, C), s["thickness"])
    D = s.lay_off("D", back, (O, back), s["holder_depth"])
    S = s.lay_off("S", D, (D, O), s["weight_offset"])
    with working(s) if show_working else unseen(s):
        on_hanger = s.rotate("C_h", C, -s["hanger_angle"], about=D)
    E = s.lay_off("E", D, (D, on_hanger), s["hanger_length"])
    return Brake(A, B, C, D, S, E, O, wheel)


def even_wear(s: Sketch, brake: Brake) -> Face:
    """The rest of step 1, which is ours: even wear w moves A and B along OC into the shoe."""
    w, along = s["uniform_wear"], (brake.O, brake.C)
    is_worn = bool(w > 0)
    with s.styled(visible=is_worn):
        A_w, B_w = s.lay_off("A_w", brake.A, along, w), s.lay_off("B_w", brake.B, along, w)
    return Face(A_w, B_w, "A_w", "B_w") if is_worn else Face(brake.A, brake.B, "A", "B")


def step_2(s: Sketch, brake: Brake, mu: Real) -> Circle:
    """The friction circle. BU has the slope μ to the radius OB, and touches it at Z."""
    O, B = brake.O, brake.B
    with working(s):
        radius = s.segment(O, B)
        U = s.lay_off("U", O, s.perpendicular(O, radius), mu * s["wheel_radius"])
        Z = s.foot("Z", O, s.segment(B, U))
        s.segment(O, Z)
    return s.circle(O, through=Z, name="friction circle")


def step_3(s: Sketch, brake: Brake, friction_circle: Circle) -> UniquePoints:
    """The circle of unique points, on OC as diameter, with K and K′."""
    circle = s.circle(s.midpoint("O1", brake.O, brake.C), through=brake.C, name="circle of unique points")
    return unique_points(s, "", friction_circle, circle)


def unique_points(s: Sketch, mark: str, friction_circle: Circle, circle: Circle) -> UniquePoints:
    """K and K′, each followed by `mark`, where a circle of unique points cuts a friction circle."""
    centres = friction_circle.centre, circle.centre
    K = s.meet(f"K{mark}", friction_circle, circle, left_of=centres)
    return UniquePoints(circle, K, s.meet(f"K'{mark}", friction_circle, circle, right_of=centres))


def step_4(s: Sketch, states: Sequence[Worn], R: Real) -> None:
    """Each worn top B′ᵢ, and the wheel's centre O′ᵢ as that shoe sees it."""
    worn_tops(s, states)
    A = states[0].face.A
    about_A = s.compass(A, radius=R)
    for worn in states:
        with colour_of(s, worn):
            worn.O_ = s.meet(f"O'{worn.i}", about_A, s.compass(worn.B_, radius=R), left_of=(A, worn.B_))


def worn_tops(s: Sketch, states: Sequence[Worn]) -> None:
    A, B = states[0].face.A, states[0].face.B
    path = s.compass(A, through=B)
    for worn in states:
        with colour_of(s, worn):
            worn.B_ = worn_top(s, f"B'{worn.i}", A, B, worn.wear, path)


def worn_top(s: Sketch, name: str, A: Point, B: Point, wear: str, path: Circle | None = None) -> Point:
    """A doesn't wear, so the top moves on a `path` about A, by the chord that the input `wear` gives."""
    depth, AB = s[wear], distance(A, B)
    s.require(depth < AB, f"{wear} ({{}} mm) must be less than the chord AB ({{}} mm)", depth, AB)
    return s.meet(name, path or s.compass(A, through=B), s.compass(B, radius=depth), right_of=(A, B))


def hinge_path(s: Sketch, brake: Brake) -> Circle:
    with s.styled(label=""):
        return s.compass(brake.E, radius=s["hanger_length"], name="the hinge's path")


def step_5(s: Sketch, brake: Brake, worn: Worn, path: Circle) -> None:
    """The hinge Dᵢ of a worn shoe."""
    O, D, E = brake.O, brake.D, brake.E
    reach = s.compass(O, radius=(worn.O_, D))
    worn.D = s.meet(f"D{worn.i}", reach, path, right_of=(O, E))


def step_6(s: Sketch, brake: Brake, worn: Worn) -> None:
    """The lower end Aᵢ. The rest of the shoe goes with the rigid motion that takes O′ᵢ to O, and D to Dᵢ."""
    lower_end(s, brake, worn)
    worn.motion, i = ((worn.O_, brake.D), (brake.O, worn.D)), worn.i
    worn.B, worn.S = s.move(f"B{i}", worn.B_, *worn.motion), s.move(f"S{i}", brake.S, *worn.motion)


def lower_end(s: Sketch, brake: Brake, worn: Worn) -> None:
    O, D, A, O_, i = brake.O, brake.D, worn.face.A, worn.O_, worn.i
    s.require(
        (A - O_).cross(D - O_) > 0,
        f"the wedge of state {i} is so deep that the hinge stands below the face, "
        "and the centre of wear falls outside it",
    )
    reach = s.compass(worn.D, radius=(A, D))
    worn.A = s.meet(f"A{i}", brake.wheel, reach, right_of=(O, worn.D))


def centre_of_weight(s: Sketch, brake: Brake, worn: Worn) -> None:
    """Sᵢ by the compass, as a hand carries it. A weight that acts at the hinge stays there."""
    A, D, S, name = worn.face.A, brake.D, brake.S, f"S{worn.i}"
    if s["weight_offset"] == 0:
        worn.S = s.point(name, worn.D)
        return
    from_hinge, from_end = s.compass(worn.D, radius=(D, S)), s.compass(worn.A, radius=(A, S))
    side = (worn.A, worn.D) if s["weight_offset"] > 0 else (worn.D, worn.A)
    worn.S = s.meet(name, from_hinge, from_end, left_of=side)


def step_7(s: Sketch, brake: Brake, worn: Worn) -> None:
    """The middle Cᵢ of a worn face."""
    half_wrap = s.compass(worn.A, radius=(brake.A, brake.C))
    worn.C = s.meet(f"C{worn.i}", brake.wheel, half_wrap, left_of=(brake.O, worn.A))


def own_unique_points(s: Sketch, brake: Brake, worn: Worn, friction_circle: Circle) -> UniquePoints:
    """Step 3 again, on OCᵢ. This refinement of step 7 is ours."""
    circle = s.circle(s.midpoint(None, brake.O, worn.C), through=worn.C)
    return unique_points(s, str(worn.i), friction_circle, circle)


def step_8(s: Sketch, brake: Brake, shoe: Position, direction: Direction, K: Point, l1: Real) -> Reaction:
    """F's line, from K to φ on the hanger's line, and the centre of wear H where it cuts the face."""
    E, D, A, B, i, case = brake.E, shoe.D, shoe.A, shoe.B, shoe.i, shoe.case(direction)
    phi = s.lay_off(f"phi{direction.prime}{i}", E, (E, D), l1)
    line = s.ray(K, phi)
    F = reaction_size(s, E, shoe, line)
    _needs(s, shoe, F > 0, f"{case}, F comes out as {{}} N, not positive: the shoe locks", F)
    H = s.meet(f"H{'' if i == 1 else i}_{direction.name}", line, brake.wheel)
    on_face = (H - A).cross(B - A)
    _needs(s, shoe, on_face >= 0, f"{case}, the centre of wear H falls outside the face")
    return Reaction(shoe, direction, K, phi, line, H, F, on_face)


def _needs(s: Sketch, shoe: Position, test: Comparison | bool, fault: str, *values: Real) -> None:
    """No worn state rests on the new shoe's reaction, so a fault in that is only a warning."""
    if shoe.i:
        s.require(test, fault, *values)
    else:
        s.warn_if(where(test, 0, 1) > 0, no_results(fault), *values)


def no_results(fault: str) -> str:
    return f"{NEW_SHOE} {fault}. That reaction is impossible, so its results are undefined."


def has_line(E: Point, shoe: Position, K: Point, F_a: Real, F_b: Real) -> bool:
    """Whether F's line crosses the hanger's line in one point, so that step 8 can be drawn at all."""
    return bool((F_a + F_b) * (K - E).cross(shoe.D - E) != 0)


def reaction_size(s: Sketch, E: Point, shoe: Position, line: Ray) -> Real:
    """F, from (8) resolved across the hanger, where T has no part."""
    hanger = shoe.D - E
    return hanger.cross(_load(s)) / line.direction.unit().cross(hanger)


def _load(s: Sketch) -> Vector:
    """P + G."""
    return Vector(-s["push"], -s["weight"])


def arm(shoe: Position, line: Ray) -> Real:
    """δ, from the middle of the face to F's line. It is positive where H is on B's side."""
    return (shoe.C - line.start).cross(line.direction.unit())


def step_9(s: Sketch, brake: Brake, reaction: Reaction) -> Loads:
    """F and T, from the polygon P + G + T + F = 0 (8), and F's arm."""
    shoe, D, E = reaction.shoe, reaction.shoe.D, brake.E
    with unseen(s, label="P"):
        P = s.force(None, D, s["push"], LEFT)
    with unseen(s, label="G"):
        G = s.force(None, shoe.S, s["weight"], DOWN)
    unknown: dict[str, tuple[Point, Point | Ray]] = {  # where each acts, and along what
        f"T{reaction.tag}": (D, E),
        f"F{reaction.tag}": (reaction.H, reaction.line),
    }
    # The moments aren't checked here: the hinge's couple M_fr went into finding φ.
    title = f"{'State 2' if shoe.i == 2 else 'Force polygon'}, {reaction.direction.name}"
    T, F = s.force_polygon(P, G, find=unknown, title=title, moments=False)
    s.style(T, F, visible=False)
    return Loads(F.size, T.size, arm(shoe, reaction.line))


def step_10(s: Sketch, brake: Brake, reaction: Reaction, K: Point) -> Real:
    """F's line from the unique point of another μ, and its distance k from C, along the hanger."""
    line, along = s.ray(K, reaction.phi), (reaction.shoe.D - brake.E).unit()
    s.style(line, dash=styles.dash_of(reaction.direction))
    return (reaction.shoe.C - K).cross(line.direction) / along.cross(line.direction)
