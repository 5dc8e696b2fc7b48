"""Fig. 2: a lining's three mean radii. Two take ruler and compass, and the third needs a parabola."""

from constructions.ball_ramp_brake.brake import lining_radii
from geomkit import Inputs, Point, Real, Sketch, Vector, equal, less_than

CONIC = "conic"
_ACROSS, _UP = Vector(1, 0), Vector(0, 1)


def construct_radii(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Mean friction radii of a lining")
    radii = lining_radii(s)
    O, A, B = _draw_lining(s)
    M, P = _find_usual_radii(s, O, A, B, radii)
    with s.diagram(CONIC, title="Equal-work radius, by circle and parabola"):
        equal_work = _find_equal_work_radius(s, radii["equal-work"])
    _swing_radii(s, O, M, P, equal_work)
    for name, radius in (("arithmetic", M.x), ("pressure", P.x), ("equal_work", equal_work)):
        s.result(f"radius_{name}", radius, unit="mm")
    return s


def _zone(s: Sketch, inner: Real, outer: Real, **style: object) -> None:
    """The part of the sector between two radii."""
    O, edge = Point(0, 0), Vector.polar(1, s["sector_angle"])
    with s.styled(visible=False):
        outside = s.arc(O, O + _ACROSS * outer, O + edge * outer)
        inside = s.arc(O, O + _ACROSS * inner, O + edge * inner) if inner > 0 else O
    s.style(s.region(outside, inside), **style)


def _draw_lining(s: Sketch) -> tuple[Point, Point, Point]:
    R, r, angle = s["outer_radius"], s["inner_radius"], s["sector_angle"]
    with s.step("Draw the lining as a sector of angle ψ between the radii r and R, and a strip dρ wide."):
        O = s.point("O", 0, 0, fixed=True)
        A, B = s.point("A", r, 0), s.point("B", R, 0)
        _zone(s, r, R, role="outline")
        far = O + Vector.polar(R, angle)
        s.segment(O, B)
        s.segment(O, far)
        s.mark.angle(B, O, far, "ψ", value=False, radius=12)
        s.mark.dimension(O, O + Vector.polar(r, angle), "r", offset=5)
        s.mark.dimension(O, far, "R", offset=11)
        near, width = r + (R - r) * 0.16, (R - r) * 0.1
        _zone(s, near, near + width, weight="thin", hatch=True)
        toward = Vector.polar(1, angle * 0.62)
        s.style(s.mark.arrow(O, O + toward * near, "ρ"), weight="thin")
        s.mark.leader(O + Vector.polar(near + width / 2, angle * 0.42), "dρ")
    return O, A, B


def _find_usual_radii(s: Sketch, O: Point, A: Point, B: Point, radii: dict[str, Real]) -> tuple[Point, Point]:
    with s.step("Build the equilateral triangle ABC. Its axis halves AB at M, the arithmetic mean radius."):
        C = s.meet("C", s.compass(A, through=B), s.compass(B, through=A), right_of=(A, B))
        s.polygon(A, B, C)
        M = s.foot("M", C, (A, B))
        axis = s.segment(C, M)
        s.claim("OM = (R + r)/2", equal(M.x, radii["arithmetic"]))
    with s.step(
        "At the triangle's centre G, raise the perpendicular to OG. "
        "It cuts AB at P, the radius for uniform pressure.",
        formula="MP = MG²/OM = (R − r)²/6(R + r)",
    ):
        with s.styled(visible="step"):
            median = s.segment(A, s.midpoint(None, B, C))
        G = s.meet("G", axis, median)
        with s.styled(visible=False):
            square, edge = s.perpendicular(G, (O, G)), s.line(A, B)
        P = s.meet("P", square, edge)
        s.segment(O, G)
        s.segment(G, P)
        s.mark.right_angle(O, G, P)
        s.claim("OP = 2(R³ − r³)/3(R² − r²)", equal(P.x, radii["pressure"]))
    return M, P


def _find_equal_work_radius(s: Sketch, expected: Real) -> Real:
    R, r = s["outer_radius"], s["inner_radius"]
    with s.step(
        "Raise r to the arc of radius R, and drop two perpendiculars. "
        "Halfway from their last foot F to R is c.",
        formula="OF = r³/R², c = (R³ + r³)/2R²",
    ):
        O = s.point("O'", 0, 0, fixed=True)
        A, B = s.point("A'", r, 0), s.point("B'", R, 0)
        with s.styled(weight="thin"):
            s.mark.arrow(O, O + _ACROSS * (R * 1.15), "x")
            s.mark.arrow(O, O + _UP * (R * 1.15), "y")
        with s.styled(visible=False):
            axis, upright = s.line(O, B), s.perpendicular(A, _ACROSS)
        D = s.meet("D", upright, s.compass(O, through=B), left_of=(O, B))
        E = s.foot("E", A, s.segment(O, D))
        F = s.foot("F", E, axis)
        s.arc(O, B, D)
        for ends in ((A, D), (A, E), (E, F)):
            s.segment(*ends)
        H = s.midpoint("H", F, B)
        s.claim("O'H = c", equal(H.x, (R**3 + r**3) / (2 * R**2)))
    with s.step(
        "Draw the parabola x² = Ry, and the circle through O' about K = (c/2, R/2). They meet again at X."
    ):
        with s.styled(weight="medium", label=""):
            parabola = s.parabola(O, O + _UP * (R / 4))
            K = s.midpoint("K", H, O + _UP * R)
            circle = s.circle(K, through=O)
        s.style(K, label=None)
        s.style(parabola, colour="blue", legend="x² = Ry")
        s.style(circle, colour="red", dash="dashed", extent="whole")
        X = s.meet("X", parabola, circle, other_than=O)
        foot = s.foot(None, X, axis)
        s.style(s.segment(X, foot), dash="dashed")
        s.mark.dimension(O, foot, "R_f", offset=-9)
        s.claim("X has x³ = (R³ + r³)/2", equal(X.x**3, (R**3 + r**3) / 2))
        s.claim("Its x is the R_f of equation (12)", equal(X.x, expected))
    return X.x


def _swing_radii(s: Sketch, O: Point, M: Point, P: Point, equal_work: Real) -> None:
    R, r, edge = s["outer_radius"], s["inner_radius"], Vector.polar(1, s["sector_angle"])
    with s.step(
        "Swing the three radii onto the lining. The arc through W splits it into zones of equal work."
    ):
        W = s.lay_off("W", O, _ACROSS, equal_work)
        _zone(s, r, equal_work, weight="none", fill="blue")
        _zone(s, equal_work, R, weight="none", fill="orange")
        for point, legend, style in (
            (M, "arithmetic mean", {"dash": "chain", "weight": "thin", "colour": "black"}),
            (P, "uniform pressure", {"dash": "dashed", "weight": "thin", "colour": "blue"}),
            (W, "equal work", {"weight": "medium", "colour": "red"}),
        ):
            s.style(s.arc(O, point, O + edge), legend=legend, **style)
        s.mark.detail(M, P, W)
        s.claim("The two zones do equal work", equal(R**3 - equal_work**3, equal_work**3 - r**3))
        s.claim("OM < OP", less_than(M.x, P.x))
        s.claim("OP < OW", less_than(P.x, equal_work))
