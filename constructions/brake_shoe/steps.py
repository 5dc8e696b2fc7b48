"""The paper's ruler-and-compass method (Fig. 8): one function to a step, with its geometry and its reason.

construction.py takes the steps in order: 4 to 7 for each worn state, and 8 and 9 for each direction of
running too. Step 11 is the plot of Fig. 11, in figures/method.py. To read the code:

    s                            the drawing. `s["name"]` is an input, in mm, N or radians (M_fr in N·m)
    brake.D, worn.D, worn.O_     the paper's D, Dᵢ and O′ᵢ
    s.compass(O, radius=(A, D))  an arc about O, with the compass opened to AD
    s.meet("X", a, b, ...)       X, where a and b cross. `left_of=(O, E)` is as one looks from O toward E
    s.require(test, message)     stops with the message unless the test holds
    r.cross(F)                   the anticlockwise moment of F at the arm r
    with unseen(s)               working that isn't drawn
"""

from constructions.brake_shoe.shoe import Brake, Direction, Face, Loads, Reaction, UniquePoints, Worn
from constructions.brake_shoe.styles import WHEEL, unseen
from constructions.common import DOWN, LEFT, MM_PER_M
from geomkit import Circle, Point, Ray, Real, Sketch, Vector, distance


def step_1(s: Sketch) -> Brake:
    """The data: the wheel, the new shoe's face ACB, its hinge D and centre of weight S, and the pin E."""
    R, g, alpha = s["wheel_radius"], s["wrap_angle"], s["drop_angle"]
    l, beta = s["hanger_length"], s["hanger_angle"]
    O = s.point("O", 0, 0, fixed=True)
    wheel = s.circle(O, radius=R, name="wheel")
    s.style(wheel, **WHEEL)
    C = s.polar("C", O, R, -alpha)
    A, B = s.rotate("A", C, -(g / 2), about=O), s.rotate("B", C, g / 2, about=O)
    outward = (C - O) / R
    D = s.point("D", C + outward * (s["thickness"] + s["holder_depth"]))
    E = s.point("E", D - outward.turned(-beta) * l)
    S = s.point("S", D - outward * s["weight_offset"])
    return Brake(A, B, C, D, S, E, O, wheel)


def even_wear(s: Sketch, brake: Brake) -> Face:
    """The rest of step 1, which is ours: even wear w moves A and B along OC into the shoe."""
    w, R = s["uniform_wear"], s["wheel_radius"]
    shift = (brake.C - brake.O) * (w / R)
    a, b = ("A_w", "B_w") if w > 0 else ("A", "B")
    with s.styled(label="" if a == "A" else None):  # with no wear, they lie on A and B
        return Face(s.point("A_w", brake.A + shift), s.point("B_w", brake.B + shift), a, b)


def step_2(s: Sketch, brake: Brake, mu: Real) -> Circle:
    """Every sliding force leans ψ from its radius, with tan ψ = μ (6).

    So all their lines pass O at one distance, r = R sin ψ (4), and touch the friction circle.
    """
    return s.friction_circle(brake.wheel, mu, name="friction circle")


def step_3(s: Sketch, brake: Brake, friction_circle: Circle) -> UniquePoints:
    """A tangent is square to its radius, so the tangents from C touch on the circle with diameter OC.

    The forces on a short face nearly meet there, so their resultant passes through K, or K′ in reverse.
    """
    circle, K, K_ = s.unique_points(("K", "K'"), friction_circle, brake.C, name="circle of unique points")
    s.centre("O1", circle)
    return UniquePoints(circle, K, K_)


def step_4(s: Sketch, worn: Worn, R: Real) -> None:
    """Hold the shoe still, and let the wheel sink into it by Δl at the top.

    The worn face is still an arc of the wheel, through A and B′, so its centre O′ is R from both.
    """
    A, B = worn.face.A, worn.face.B
    worn.B_ = worn_top(s, f"B'{worn.i}", A, B, worn.wear)
    about_A, about_B_ = s.compass(A, radius=R), s.compass(worn.B_, radius=R)
    worn.O_ = s.meet(f"O'{worn.i}", about_A, about_B_, left_of=(A, worn.B_))


def worn_top(s: Sketch, name: str, A: Point, B: Point, wear: str) -> Point:
    """A doesn't wear, so the top moves on the arc about A, by the chord that the input `wear` gives."""
    depth, AB = s[wear], distance(A, B)
    s.require(depth < AB, f"{wear} ({{}} mm) must be less than the chord AB ({{}} mm)", depth, AB)
    return s.meet(name, s.compass(A, through=B), s.compass(B, radius=depth), right_of=(A, B))


def hinge_path(s: Sketch, brake: Brake) -> Circle:
    """The hanger keeps the hinge at l from the pin E."""
    with s.styled(label=""):
        return s.compass(brake.E, radius=s["hanger_length"], name="the hinge's path")


def step_5(s: Sketch, brake: Brake, worn: Worn, path: Circle) -> None:
    """Really the wheel stays and the shoe moves. It is rigid, so its hinge stays O′D from the centre."""
    O, D, E = brake.O, brake.D, brake.E
    reach = s.compass(O, radius=(worn.O_, D))
    worn.D = s.meet(f"D{worn.i}", reach, path, right_of=(O, E))


def step_6(s: Sketch, brake: Brake, worn: Worn) -> None:
    """The lower end hasn't worn: it keeps its distance AD from the hinge, and lies on the wheel.

    The rest of the shoe goes with the rigid motion that takes O′ to O, and D to its new place.
    """
    O, D, A, O_, i = brake.O, brake.D, worn.face.A, worn.O_, worn.i
    s.require(
        (A - O_).cross(D - O_) > 0,
        f"the wedge of state {i} is so deep that the hinge stands below the face, "
        "and the centre of wear falls outside it",
    )
    reach = s.compass(worn.D, radius=(A, D))
    worn.A = s.meet(f"A{i}", brake.wheel, reach, right_of=(O, worn.D))
    worn.motion = (O_, D), (O, worn.D)
    worn.B, worn.S = s.move(f"B{i}", worn.B_, *worn.motion), s.move(f"S{i}", brake.S, *worn.motion)


def step_7(s: Sketch, brake: Brake, worn: Worn, friction_circle: Circle) -> None:
    """Even pressure would act at the middle of the face, so the moment is taken about that.

    It lies at the chord AC, of half the wrap, from the lower end. Repeating step 3 for it is our refinement.
    """
    O, i = brake.O, worn.i
    half_wrap = s.compass(worn.A, radius=(brake.A, brake.C))
    worn.C = s.meet(f"C{i}", brake.wheel, half_wrap, left_of=(O, worn.A))
    circle, K, K_ = s.unique_points((f"K{i}", f"K'{i}"), friction_circle, worn.C)
    worn.unique = UniquePoints(circle, K, K_)


def step_8(s: Sketch, brake: Brake, worn: Worn, direction: Direction, K: Point) -> Reaction:
    """A line needs two points. F's line passes through K, and crosses the hanger's line at φ.

    The balances about the pin (9) and the hinge (10) fix the ratio of F's arms about them, and φ divides the
    hanger in that ratio (11–14). The line cuts the face at the centre of wear H.
    """
    E, D, A, B = brake.E, worn.D, worn.A, worn.B
    case = f"in {direction.name} running" if worn.i == 1 else f"in {direction.name} running of state 2"
    m_E, m_D = load_moments(s, E, worn, direction)
    s.require(m_E != m_D, f"{case}, F's line is parallel to the hanger, so the shoe locks")
    t = m_E / (m_E - m_D)  # Eφ/l. It is q/(1 + q) of (13), with q = −m_E/m_D, but finite at m_D = 0.
    phi = s.point(f"phi{direction.prime}{worn.i}", E + (D - E) * t)
    with unseen(s):
        line = s.ray(K, phi)
    F = reaction_size(s, E, worn, line)
    s.require(F > 0, f"{case}, F comes out as {{}} N, not positive: the shoe locks", F)
    H = s.meet(f"H_{direction.name}" if worn.i == 1 else f"H2_{direction.name}", line, brake.wheel)
    s.require((H - A).cross(B - A) >= 0, f"{case}, the centre of wear H falls outside the face")
    with unseen(s):
        foot = s.foot(None, worn.C, line)
    return Reaction(worn, direction, t, K, phi, line, H, foot)


def load_moments(s: Sketch, E: Point, shoe: Brake | Worn, direction: Direction) -> tuple[Real, Real]:
    """Anticlockwise: m_E = G·h_e − P·h_x of (9), and m_D = G·h_s ∓ M_fr of (10), with − forward."""
    P, G, M_fr = LEFT * s["push"], DOWN * s["weight"], s["hinge_moment"]
    m_E = (shoe.D - E).cross(P) + (shoe.S - E).cross(G)
    m_D = (shoe.S - shoe.D).cross(G) + direction.sense * MM_PER_M * M_fr
    return m_E, m_D


def reaction_size(s: Sketch, E: Point, worn: Worn, line: Ray) -> Real:
    """F, from (8) resolved across the hanger, where T has no part."""
    P, G, hanger = LEFT * s["push"], DOWN * s["weight"], worn.D - E
    return hanger.cross(P + G) / line.direction.unit().cross(hanger)


def arm(worn: Worn, line: Ray) -> Real:
    """δ, from the middle of the face to F's line. It is positive where H is on B's side."""
    return (worn.C - line.start).cross(line.direction.unit())


def step_9(s: Sketch, brake: Brake, reaction: Reaction) -> Loads:
    """Two unknown sizes of known direction close the polygon P + G + T + F = 0 (8).

    A force off the middle presses one end harder, by the moment M = F·δ (15), and that end wears faster.
    """
    worn, D, E = reaction.worn, reaction.worn.D, brake.E
    with unseen(s, label="P"):
        P = s.force(None, D, s["push"], LEFT)
    with unseen(s, label="G"):
        G = s.force(None, worn.S, s["weight"], DOWN)
    unknown: dict[str, tuple[Point, Vector | Ray]] = {  # where each acts, and along what
        f"T{reaction.tag}": (D, E - D),
        f"F{reaction.tag}": (reaction.H, reaction.line),
    }
    # The moments aren't checked here: the hinge's couple M_fr went into finding φ.
    T, F = s.force_polygon(
        P, G, find=unknown, title=f"Force polygon, {reaction.direction.name}", moments=False
    )
    s.style(T, F, visible=False)
    return Loads(F.size, T.size, arm(worn, reaction.line))


def step_10(s: Sketch, brake: Brake, worn: Worn, friction_circle: Circle) -> Real:
    """Friction changes with speed, load and heat, so repeat for the friction circle of another μ.

    φ doesn't depend on μ, so only K moves. What the two directions' moments leave, ΔM, deepens the wedge.
    """
    phi, phi_ = (reaction.phi for reaction in worn.reactions)
    with unseen(s):
        _, K, K_ = s.unique_points((None, None), friction_circle, worn.C)
        lines = s.ray(K, phi), s.ray(K_, phi_)
    M_forward, M_reverse = (reaction_size(s, brake.E, worn, line) * arm(worn, line) for line in lines)
    return (M_forward + M_reverse) / MM_PER_M
