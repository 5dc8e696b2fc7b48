"""A lining's three mean radii (Fig. 2). Two take ruler and compass, and the third needs a parabola."""

from constructions.ball_ramp_brake import styles
from constructions.ball_ramp_brake.brake import require_lining
from constructions.ball_ramp_brake.calculation import mean_radius
from constructions.common import ACROSS, UP, guide, hidden, own_step_only
from geomkit import Conic, Inputs, Point, Real, Segment, Sketch, equal, less_than

TRIANGLES, CONIC = "triangles", "conic"


def construct(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Mean friction radii of a lining")
    R, r = s["outer_radius"], s["inner_radius"]
    require_lining(s)
    O, A, B = step_1(s, R, r)  # the lining
    U, axis = step_2(s, A, B)  # the radius for uniform wear
    V = step_3(s, O, A, B, axis)  # the radius for uniform pressure
    with s.diagram(TRIANGLES, title="The length c, by similar triangles"):
        base, slant = step_4(s, R, r)
        c = step_5(s, R, r, base, slant)
    with s.diagram(CONIC, title="R_f, by circle and parabola"):
        parabola = step_6(s, R)
        R_f = step_7(s, R, r, c, parabola)  # the radius of equal work
    step_8(s, R, r, O, U, V, R_f)  # all three on the lining
    return s


def step_1(s: Sketch, R: Real, r: Real) -> tuple[Point, Point, Point]:
    with s.step(
        "Draw the lining as a sector of angle ψ between the radii r and R, and a strip dρ wide.",
        why="A strip's area grows with its radius ρ, and so does the way that it slides in one turn. "
        "At uniform pressure its work grows as ρ², so the outer strips count for more.",
        cites="Fig. 2; (10)",
    ):
        O = s.point("O", 0, 0, fixed=True)
        A, B = s.lay_off("A", O, ACROSS, r), s.lay_off("B", O, ACROSS, R)
        styles.lining(s, s.segment(O, B), s.rotate("L", B, s["sector_angle"], about=O))
    return O, A, B


def step_2(s: Sketch, A: Point, B: Point) -> tuple[Point, Segment]:
    with s.step(
        "Build the equilateral triangle ABC, whose axis halves AB at U, the arithmetic mean radius.",
        why="C is equally far from A and B, so its foot is their midpoint. On a lining that wears evenly "
        "every strip carries the same force, and the friction acts at that middle.",
        cites="ours; the result is the first of the two usual radii after (12)",
    ):
        C = s.meet("C", s.compass(A, through=B), s.compass(B, through=A), right_of=(A, B))
        triangle = s.polygon(A, B, C)
        U = s.foot("U", C, (A, B))
        axis = s.segment(C, U)
        guide(s, triangle, axis)
        s.mark.remark("Arithmetic mean, R_f", value=U.x, unit="mm")
        s.claim("OU = (R + r)/2", equal(U.x, mean_radius(s, "arithmetic")))
    return U, axis


def step_3(s: Sketch, O: Point, A: Point, B: Point, axis: Segment) -> Point:
    with s.step(
        "At the triangle's centre G, raise the perpendicular to OG, "
        "to cut AB at V, the radius for uniform pressure.",
        why="Uniform pressure moves the friction out from U by AB²/(12·OU). The centre of an equilateral "
        "triangle has UG² = AB²/12, and in the right triangle OGV the height obeys UG² = OU·UV.",
        cites="ours; the result is the second of the two usual radii after (12)",
    ):
        middle = s.midpoint("J", B, s["C"])
        median = s.segment(A, middle)
        G = s.meet("G", axis, median)
        styles.passing_guide(s, middle, median)
        edge, radius = s.line(A, B), s.segment(O, G)
        hidden(s, edge)
        square = s.perpendicular(G, radius)
        V = s.meet("V", square, edge)
        styles.pressure_radius(s, radius, square, V)
        R, r = s["outer_radius"], s["inner_radius"]
        shift = s.calculate("pressure_shift", (R - r) ** 2 / (6 * (R + r)), symbol="UV", unit="mm",
                            about="how far the friction moves out", cites="ours")  # fmt: skip
        s.claim("V lies that far beyond U", equal(V.x - s["U"].x, shift))
        s.claim("OV = 2(R³ − r³)/3(R² − r²)", equal(V.x, mean_radius(s, "pressure")))
    return V


def step_4(s: Sketch, R: Real, r: Real) -> tuple[Segment, Segment]:
    with s.step(
        "Lay off r and R from O', and raise r to the arc of radius R, at D.",
        why="The angle at O' then has the cosine r/R. So a perpendicular from either of its sides to the "
        "other shortens a length in that ratio.",
        cites="ours; it prepares (12)",
    ):
        O = s.point("O'", 0, 0, fixed=True)
        A, B = s.lay_off("A'", O, ACROSS, r), s.lay_off("B'", O, ACROSS, R)
        base = s.segment(O, B)
        circle, upright = s.compass(O, through=B), s.perpendicular(A, base)
        D = s.meet("D", upright, circle, left_of=(O, B))
        own_step_only(s, upright, circle)
        styles.raised_radius(s, O, A, B, D)
        return base, s.segment(O, D)


def step_5(s: Sketch, R: Real, r: Real, base: Segment, slant: Segment) -> Real:
    O, A, B = base.start, s["A'"], base.end
    with s.step(
        "Drop two perpendiculars, from A' to E and from E to F, and halve FB' at H.",
        why="They shorten r to O'E = r²/R, and that to O'F = r³/R². With c = O'H, the mean of O'F and R, "
        "the radius of equal work has R_f³ = c·R².",
        cites="ours; it prepares (12)",
    ):
        E = s.foot("E", A, slant)
        styles.dropped(s, A, E, slant.end)
        F = s.foot("F", E, base)
        styles.dropped(s, E, F, O)
        H = s.midpoint("H", F, B)
        styles.lengths_from(s, O, {"c": H, "r": A, "R": B})
        c = s.calculate("cubic_length", (R**3 + r**3) / (2 * R**2), symbol="c", unit="mm",
                        about="the length that the circle needs", cites="ours")  # fmt: skip
        s.claim("O'H = (R³ + r³)/2R²", equal(H.x, c))
    return H.x


def step_6(s: Sketch, R: Real) -> Conic:
    with s.step(
        "Draw the parabola x² = R·y, with its vertex at S and its focus T at R/4 above it.",
        why="R_f is a cube root, which ruler and compass can't find: at r = 0 that would be the doubling of "
        "the cube. One conic is enough.",
        cites="ours; it prepares (12)",
    ):
        S = s.point("S", 0, 0, fixed=True)
        styles.conic_axes(s, S, R)
        T = s.lay_off("T", S, UP, R / 4)
        parabola = s.parabola(S, T, name="parabola")
        styles.parabola(s, parabola, T)
    return parabola


def step_7(s: Sketch, R: Real, r: Real, c: Real, parabola: Conic) -> Real:
    S = s["S"]
    with s.step(
        "Draw the circle through S about K = (c/2, R/2); it meets the parabola again at X, where x = R_f.",
        why="The circle is x² + y² = c·x + R·y. On the parabola R·y = x², so y² = c·x is left, "
        "and with y = x²/R that is x³ = c·R².",
        cites="ours; the result is (12)",
    ):
        below = s.lay_off("M", S, ACROSS, c / 2)
        circle = s.circle(s.lay_off("K", below, UP, R / 2), through=S)
        X = s.meet("X", parabola, circle, other_than=S)
        styles.cutting_circle(s, circle, S, below, X, s.foot("Y", X, (S, below)))
        s.claim("SY³ = (R³ + r³)/2", equal(X.x**3, (R**3 + r**3) / 2))
        s.claim("SY is the R_f of (12)", equal(X.x, mean_radius(s, "equal-work", "R_f")))
    return X.x


def step_8(s: Sketch, R: Real, r: Real, O: Point, U: Point, V: Point, R_f: Real) -> None:
    with s.step(
        "Carry SY over as OW, and swing the three radii onto the lining.",
        why="Summing the strips, a zone's work goes as the difference of the cubes of its radii. R_f³ is "
        "halfway between r³ and R³, so the arc through W splits the lining into zones of equal work.",
        cites="Fig. 2; (11), (12)",
    ):
        W = s.lay_off("W", O, (O, s["B"]), R_f)
        styles.equal_zones(s, R_f)
        arcs = [s.arc(O, start, s["L"]) for start in (U, V, W)]
        styles.mean_radii(s, arcs, (U, V, W))
        s.claim("The two zones do equal work", equal(R**3 - R_f**3, R_f**3 - r**3))
        s.claim("OU < OV", less_than(U.x, V.x))
        s.claim("OV < OW", less_than(V.x, R_f))
