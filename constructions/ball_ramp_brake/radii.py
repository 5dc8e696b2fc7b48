"""A lining's three mean radii (Fig. 2). Two take ruler and compass, and the third needs a parabola."""

from constructions.ball_ramp_brake import styles
from constructions.ball_ramp_brake.brake import lining_radii
from constructions.common import ACROSS, UP, guide, hidden
from geomkit import Inputs, Point, Real, Segment, Sketch, Vector, equal, less_than

TRIANGLES, CONIC = "triangles", "conic"


def construct(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Mean friction radii of a lining")
    R, r, by_formula = s["outer_radius"], s["inner_radius"], lining_radii(s)
    O, A, B = step_1(s, R, r)  # the lining
    U, axis = step_2(s, A, B, by_formula["arithmetic"])  # the radius for uniform wear
    V = step_3(s, O, A, B, axis, by_formula["pressure"])  # the radius for uniform pressure
    with s.diagram(TRIANGLES, title="The length c, by similar triangles"):
        c = step_4(s, R, r)
    with s.diagram(CONIC, title="R_f, by circle and parabola"):
        R_f = step_5(s, R, r, c, by_formula["equal-work"])  # the radius of equal work
    step_6(s, R, r, O, U, V, R_f)  # all three on the lining
    for name, radius in (("arithmetic", U.x), ("pressure", V.x), ("equal_work", R_f)):
        s.result(f"radius_{name}", radius, unit="mm")
    return s


def step_1(s: Sketch, R: Real, r: Real) -> tuple[Point, Point, Point]:
    """By (10), the work of a strip in one turn grows as ρ²."""
    with s.step("Draw the lining as a sector of angle ψ between the radii r and R, and a strip dρ wide."):
        O, A, B = s.point("O", 0, 0, fixed=True), s.point("A", r, 0), s.point("B", R, 0)
        styles.lining(s, O, B)
    return O, A, B


def step_2(s: Sketch, A: Point, B: Point, by_formula: Real) -> tuple[Point, Segment]:
    """A lining that wears evenly has the mean radius (R + r)/2."""
    with s.step("Build the equilateral triangle ABC, whose axis halves AB at U, the arithmetic mean radius."):
        C = s.meet("C", s.compass(A, through=B), s.compass(B, through=A), right_of=(A, B))
        triangle = s.polygon(A, B, C)
        U = s.foot("U", C, (A, B))
        axis = s.segment(C, U)
        guide(s, triangle, axis)
        s.mark.remark("Arithmetic mean: OU", value=U.x, unit="mm")
        s.claim("OU = (R + r)/2", equal(U.x, by_formula))
    return U, axis


def step_3(s: Sketch, O: Point, A: Point, B: Point, axis: Segment, by_formula: Real) -> Point:
    """Uniform pressure adds (R − r)²/6(R + r) to OU. That is UG²/OU, since UG² = (R − r)²/12."""
    with s.step(
        "At the triangle's centre G, raise the perpendicular to OG, "
        "to cut AB at V, the radius for uniform pressure.",
        formula="UV = UG²/OU = (R − r)²/6(R + r)",
    ):
        middle = s.midpoint(None, B, s["C"])
        median = s.segment(A, middle)
        G = s.meet("G", axis, median)
        square, edge = s.perpendicular(G, (O, G)), s.line(A, B)
        V = s.meet("V", square, edge)
        styles.passing_guide(s, middle, median)
        hidden(s, square, edge)
        styles.pressure_radius(s, O, G, V)
        s.claim("OV = 2(R³ − r³)/3(R² − r²)", equal(V.x, by_formula))
    return V


def step_4(s: Sketch, R: Real, r: Real) -> Real:
    """Each perpendicular shortens a length in the ratio r/R: O'E = r²/R, and O'F = r³/R²."""
    with s.step(
        "Raise r to the arc of radius R, at D, and drop two perpendiculars; "
        "H is halfway from their foot F to B'.",
        formula="O'F = r³/R², c = (R³ + r³)/2R²",
    ):
        O, A, B = s.point("O'", 0, 0, fixed=True), s.point("A'", r, 0), s.point("B'", R, 0)
        base = s.segment(O, B)
        upright, circle = s.perpendicular(A, base), s.circle(O, through=B)
        D = s.meet("D", upright, circle, left_of=(O, B))
        hidden(s, upright, circle)
        guide(s, s.arc(O, B, D))
        E = s.foot("E", A, s.segment(O, D))
        F = s.foot("F", E, base)
        styles.similar_triangles(s, O, A, B, D, E, F)
        H = s.midpoint("H", F, B)
        styles.lengths_from(s, O, {"c": H, "r": A, "R": B})
        s.claim("O'H = c", equal(H.x, (R**3 + r**3) / (2 * R**2)))
    return H.x


def step_5(s: Sketch, R: Real, r: Real, c: Real, by_formula: Real) -> Real:
    """Equation (12) is a cube root, which ruler and compass can't find.

    Putting y = x²/R into the circle x² + y² = c·x + R·y leaves x³ = c·R².
    """
    with s.step(
        "Draw the parabola x² = R·y, and the circle through its vertex about K = (c/2, R/2); "
        "they meet again at X."
    ):
        O = s.point(None, 0, 0)
        styles.conic_axes(s, O, R)
        parabola = s.parabola(O, O + UP * (R / 4))
        K = s.point("K", c / 2, R / 2)
        circle = s.circle(K, through=O)
        X = s.meet("X", parabola, circle, other_than=O)
        styles.conics(s, parabola, circle, O, K, X)
        s.claim("X has x³ = (R³ + r³)/2", equal(X.x**3, (R**3 + r**3) / 2))
        s.claim("Its x is the R_f of equation (12)", equal(X.x, by_formula))
    return X.x


def step_6(s: Sketch, R: Real, r: Real, O: Point, U: Point, V: Point, R_f: Real) -> None:
    """By (11), a zone's work is in proportion to the difference of the cubes of its radii."""
    with s.step(
        "Swing the three radii onto the lining; the arc through W splits it into zones of equal work."
    ):
        W = s.lay_off("W", O, ACROSS, R_f)
        styles.equal_zones(s, R_f)
        arcs = [s.arc(O, start, O + Vector.polar(1, s["sector_angle"])) for start in (U, V, W)]
        styles.mean_radii(s, arcs, (U, V, W))
        s.claim("The two zones do equal work", equal(R**3 - R_f**3, R_f**3 - r**3))
        s.claim("OU < OV", less_than(U.x, V.x))
        s.claim("OV < OW", less_than(V.x, R_f))
