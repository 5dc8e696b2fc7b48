"""What is checked at each step of Fig. 8, and what the method only assumes there."""

from constructions.brake_shoe.shoe import FORWARD, MM_PER_M, Brake, Reaction, UniquePoints, Worn
from constructions.brake_shoe.styles import unseen
from geomkit import Circle, Point, Real, Sketch, collinear, cos, distance, equal, on, perpendicular, tangent


def step_3(s: Sketch, brake: Brake, friction_circle: Circle, unique: UniquePoints) -> None:
    O, C, K = brake.O, brake.C, unique.K[FORWARD]
    s.claim("CK touches the friction circle", tangent((C, K), friction_circle))
    s.claim("∠OKC is right", perpendicular((K, O), (K, C)))
    miss = friction_circle.radius * (1 - cos(s["wrap_angle"] / 2))
    s.approximation("The tangents from A and B, and so the resultant F, pass through K", miss)


def step_4(s: Sketch, worn: Worn) -> None:
    R, i, a = s["wheel_radius"], worn.i, worn.face.names[0]
    s.claim(f"O'{i}{a} = R", equal(distance(worn.O_, worn.face.A), R))
    s.claim(f"O'{i}B'{i} = R", equal(distance(worn.O_, worn.B_), R))


def step_5(s: Sketch, brake: Brake, worn: Worn) -> None:
    s.claim(f"ED{worn.i} = l", equal(distance(brake.E, worn.D), s["hanger_length"]))


def moved_lower_end(s: Sketch, worn: Worn) -> Point:
    """The second way to the point that step 6 finds with the compass."""
    with unseen(s):
        return s.move(None, worn.face.A, *worn.motion)


def step_6(s: Sketch, brake: Brake, worn: Worn, moved_A: Point) -> None:
    i, a = worn.i, worn.face.names[0]
    s.claim(f"The motion of O'{i}D to OD{i} takes {a} to A{i}", equal(moved_A, worn.A))
    s.claim(f"B{i} is on the wheel", on(worn.B, brake.wheel))
    s.claim(f"D{i}B{i} = DB'{i}", equal(distance(worn.D, worn.B), distance(brake.D, worn.B_)))


def step_7(s: Sketch, worn: Worn, friction_circle: Circle) -> None:
    i, A, B, C, K = worn.i, worn.A, worn.B, worn.C, worn.unique.K[FORWARD]
    s.claim(f"A{i}C{i} = C{i}B{i}", equal(distance(A, C), distance(C, B)))
    s.claim(f"C{i}K{i} touches the friction circle", tangent((C, K), friction_circle))


def step_8(s: Sketch, brake: Brake, reaction: Reaction) -> None:
    worn = reaction.worn
    s.claim(f"E, D{worn.i} and φ{reaction.tag} are in line", collinear(brake.E, worn.D, reaction.phi))


def step_9(s: Sketch, reaction: Reaction, M: Real, pressures_moment: Real) -> None:
    miss = abs(M - pressures_moment / MM_PER_M)
    s.approximation(f"M_{reaction.suffix} equals the moment of the pressure", miss, unit="N·m")
