"""A drum brake with a leading and a trailing shoe, by the friction circle. The drum turns clockwise."""

from geomkit import Sketch, Vector, atan2, cos, degrees, equal, pi, sin, sqrt

sketch = s = Sketch("Drum brake with a leading and a trailing shoe")
POSITIVE = {"range": (0, None), "exclusive": True}
R = s.param("R", 150, unit="mm", **POSITIVE, slider=(140, 180), about="radius of the drum")
a = s.param("a", 112, unit="mm", **POSITIVE, slider=(100, 125), about="from the centre to a pivot")
h = s.param("h", 120, unit="mm", **POSITIVE, slider=(100, 130), about="height of the push above the centre")
beta = s.param("beta", 14, unit="deg", range=(0, 45), about="from the vertical to a pivot")
t1 = s.param("theta1", 20, unit="deg", range=(0, 180), slider=(10, 40), about="where a lining begins")
t2 = s.param("theta2", 130, unit="deg", range=(0, 180), slider=(110, 140), about="where it ends")
mu = s.param("mu", 0.4, **POSITIVE, slider=(0.25, 0.6), about="friction of the linings")
push = s.param("P", 2, unit="kN", range=(0, None), slider=(0, 4), about="push on each shoe")
UP = Vector(0, 1)
SHOES = {1: 1, 2: -1}  # the leading shoe is on the right, and the trailing one is its mirror image


def on_shoe(side, radius, angle):
    return O + Vector(side * sin(beta + angle), -cos(beta + angle)) * radius


def edge(side, radius):
    with s.styled(visible=False):
        return s.arc(O, *(on_shoe(side, radius, t1), on_shoe(side, radius, t2))[::side])


with s.step(
    "Draw the drum, and the shoes on their pivots A1 and A2. Each is pushed outward, at B1 and B2.",
    why="These are the data. The drum drags shoe 1 toward its pivot, so that one leads. Shoe 2 trails.",
):
    s.require(t2 > t1, "a lining must end after it begins")
    O = s.point("O", 0, 0, fixed=True)
    s.style(s.circle(O, radius=R), role="outline", extent="whole")
    s.mark.rotation(O, -1, "ω", at=O + UP * (1.1 * R))
    A, P = {}, {}
    for i, side in SHOES.items():
        A[i] = s.point(f"A{i}", on_shoe(side, a, 0))
        B = s.point(f"B{i}", side * R * 0.3, h)
        face, back, web = (edge(side, R * share) for share in (1, 0.93, 0.7))
        s.style(s.region(face, back), hatch=True, weight="medium")
        s.style(s.region(*(A[i], back, B)[::side], web), fill="grey", weight="medium")
        s.mark.support(A[i])
        with s.styled(label="P", push=True):
            P[i] = s.force(None, B, push, (side, 0))
    s.mark.remark("Assumed: the sizes, μ, and a pressure proportional to sin θ, with θ from a shoe's pivot.")

with s.step(
    "Find the centres of pressure C1 and C2, at the angle δ from each pivot and the distance l from O.",
    why="Summed over a lining, the pressure is one force along the radius, and the friction is μ times it, "
    "square to that. Their sum has the friction's true moment only if it acts at l, outside the drum.",
):
    I0 = s.calculate("I0", cos(t1) - cos(t2), about="integral of sin θ over a lining")
    I1 = s.calculate("I1", (sin(t2) ** 2 - sin(t1) ** 2) / 2, about="integral of sin θ cos θ")
    I2 = s.calculate("I2", (t2 - t1) / 2 - (sin(2 * t2) - sin(2 * t1)) / 4, about="integral of sin² θ")
    s.calculate(
        "delta", degrees(pi / 2 - atan2(I1 / I2, 1)), unit="deg", about="direction of the summed pressure"
    )
    reach = s.calculate("l", R * I0 / sqrt(I1**2 + I2**2), unit="mm", about="radius of the centres")
    C = {}
    for i, side in SHOES.items():
        pivot = (A[i] - O) / a
        C[i] = s.lay_off(f"C{i}", O, pivot * I1 + pivot.turned() * (side * I2), reach)
        s.style(s.segment(O, A[i]), s.segment(O, C[i]), role="centre")
    s.mark.angle(A[1], O, C[1], "delta", value=False, radius=6)

with s.step(
    "Draw the friction circle about O, and a tangent to it from each centre of pressure.",
    why="The drum's force Q on a shoe leans from CO by the angle of friction, the way that the drum drags "
    "it. So its line passes O at the distance ρ.",
):
    rho = s.calculate("rho", reach * mu / sqrt(1 + mu**2), unit="mm", about="radius of the friction circle")
    circle = s.circle(O, radius=rho)
    s.style(circle, colour="blue", weight="medium", extent="whole", legend="friction circle")
    action = {i: s.tangent(C[i], circle, side=1) for i in SHOES}
    locks = "the leading shoe locks itself, as Q1 no longer passes above A1. Lower μ, or move the pivot out"
    s.require(action[1].direction.cross(A[1] - C[1]) > 0, locks)

torques = []
for i, side in SHOES.items():
    with s.step(
        f"The lines of P and Q{i} meet at K{i}. Join it to A{i}, and close the triangle of forces.",
        why=f"Three forces in balance pass through one point, so the pivot's force S{i} is along A{i}K{i}.",
    ):
        K = s.meet(f"K{i}", s.line_of_action(P[i]), action[i])
        unknown = {f"Q{i}": action[i], f"S{i}": s.line(A[i], K)}
        Q, S = s.force_polygon(P[i], find=unknown, title="Leading shoe" if side > 0 else "Trailing shoe")
        s.style(Q, S, colour="red")
        s.style(Q, push=True)
        torques.append(s.calculate(f"T{i}", Q.size * rho, unit="N·m", about=f"torque of shoe {i}"))
        # The moments about the pivot, of the pressure and of the friction, summed along the lining.
        pressing, dragging = a * I2, mu * (R * I0 - a * I1)
        by_integrals = push * (h + a * cos(beta)) * mu * R * I0 / (pressing - side * dragging)
        s.claim(f"T{i} is what the long-shoe integrals give", equal(torques[-1], by_integrals))

with s.step("Add the two torques.", why="Both forces touch the friction circle, and both resist the drum."):
    T = s.calculate("T", sum(torques), unit="N·m", about="braking torque")
    s.mark.table(["μ", "leading T1 (N·m)", "trailing T2 (N·m)", "both T (N·m)"], [[mu, *torques, T]])
