"""Fig. 2: a lining's three mean radii. Two take ruler and compass, and the third needs a parabola."""

from constructions.ball_ramp_brake.brake import lining_radii
from constructions.ball_ramp_brake.section import ACROSS, UP, draw_axes
from geomkit import Inputs, Point, Real, Sketch, Vector, equal, less_than, maximum, minimum

TRIANGLES, CONIC = "triangles", "conic"


def construct_radii(inputs: Inputs) -> Sketch:
    s = inputs.sketch("Mean friction radii of a lining")
    radii = lining_radii(s)
    O, A, B = _draw_lining(s)
    U, V = _find_usual_radii(s, O, A, B, radii)
    with s.diagram(TRIANGLES, title="The length c, by similar triangles"):
        c = _find_auxiliary_length(s)
    with s.diagram(CONIC, title="R_f, by circle and parabola"):
        equal_work = _find_equal_work_radius(s, c, radii["equal-work"])
    _swing_radii(s, O, U, V, equal_work)
    for name, radius in (("arithmetic", U.x), ("pressure", V.x), ("equal_work", equal_work)):
        s.result(f"radius_{name}", radius, unit="mm")
    return s


def _zone(s: Sketch, inner: Real, outer: Real, **style: object) -> None:
    """The part of the sector between two radii."""
    O, edge = Point(0, 0), Vector.polar(1, s["sector_angle"])
    with s.styled(visible=False):
        outside = s.arc(O, O + ACROSS * outer, O + edge * outer)
        least = maximum(inner, outer / 10_000)  # a full sector has no inner arc
        inside = s.arc(O, O + ACROSS * least, O + edge * least)
    s.style(s.region(outside, inside), **style)


def _draw_lining(s: Sketch) -> tuple[Point, Point, Point]:
    R, r, angle = s["outer_radius"], s["inner_radius"], s["sector_angle"]
    with s.step("Draw the lining as a sector of angle ψ between the radii r and R, and a strip dρ wide."):
        O = s.point("O", 0, 0, fixed=True)
        A, B = s.point("A", r, 0), s.point("B", R, 0)
        _zone(s, r, R, role="outline")
        far = O + Vector.polar(R, angle)
        for end in (B, far):
            s.style(s.segment(O, end), weight="thin")
        s.mark.angle(B, O, far, "ψ", value=False)
        with s.styled(visible="step"):
            _draw_strip(s)
    return O, A, B


def _draw_strip(s: Sketch) -> None:
    R, r, angle = s["outer_radius"], s["inner_radius"], s["sector_angle"]
    near, width = r + (R - r) * 0.16, (R - r) * 0.11
    _zone(s, near, near + width, weight="thin", hatch=True)
    s.mark.leader(Point(0, 0) + Vector.polar(near + width / 2, angle * 0.97), "dρ")
    _draw_radius(s, near, 0.55, "ρ")


def _draw_radius(s: Sketch, radius: Real, share: float, label: str) -> None:
    O, toward = Point(0, 0), Vector.polar(1, s["sector_angle"] * share)
    tail = O + toward * minimum(radius * 0.8, s["outer_radius"] * 0.55)
    s.style(s.mark.arrow(tail, O + toward * radius), weight="thin")
    s.style(s.mark.text(tail, label), side=205, view="main")


def _find_usual_radii(s: Sketch, O: Point, A: Point, B: Point, radii: dict[str, Real]) -> tuple[Point, Point]:
    with s.step("Build the equilateral triangle ABC, whose axis halves AB at U, the arithmetic mean radius."):
        C = s.meet("C", s.compass(A, through=B), s.compass(B, through=A), right_of=(A, B))
        s.style(s.polygon(A, B, C), role="construction")
        U = s.foot("U", C, (A, B))
        axis = s.segment(C, U)
        s.style(axis, role="construction")
        s.mark.remark("Arithmetic mean: OU", value=U.x, unit="mm")
        s.claim("OU = (R + r)/2", equal(U.x, radii["arithmetic"]))
    with s.step(
        "At the triangle's centre G, raise the perpendicular to OG, "
        "to cut AB at V, the radius for uniform pressure.",
        formula="UV = UG²/OU = (R − r)²/6(R + r)",
    ):
        with s.styled(visible="step", role="construction"):
            median = s.segment(A, s.midpoint(None, B, C))
        G = s.meet("G", axis, median)
        with s.styled(visible=False):
            square, edge = s.perpendicular(G, (O, G)), s.line(A, B)
        V = s.meet("V", square, edge)
        s.style(s.segment(O, G), s.segment(G, V), weight="thin")
        s.mark.remark("Uniform pressure: OV", value=V.x, unit="mm")
        s.mark.right_angle(O, G, V)
        s.claim("OV = 2(R³ − r³)/3(R² − r²)", equal(V.x, radii["pressure"]))
    return U, V


def _find_auxiliary_length(s: Sketch) -> Real:
    R, r = s["outer_radius"], s["inner_radius"]
    with s.step(
        "Raise r to the arc of radius R, at D, and drop two perpendiculars; "
        "H is halfway from their foot F to B'.",
        formula="O'F = r³/R², c = (R³ + r³)/2R²",
    ):
        O = s.point("O'", 0, 0, fixed=True)
        A, B = s.point("A'", r, 0), s.point("B'", R, 0)
        base = s.segment(O, B)
        with s.styled(visible=False):
            upright, circle = s.perpendicular(A, base), s.circle(O, through=B)
        D = s.meet("D", upright, circle, left_of=(O, B))
        s.style(s.arc(O, B, D), role="construction")
        E = s.foot("E", A, s.segment(O, D))
        F = s.foot("F", E, base)
        with s.styled(weight="thin"):
            for ends in ((A, D), (A, E), (E, F)):
                s.segment(*ends)
        for corner in ((D, A, B), (D, E, A), (O, F, E)):
            s.mark.right_angle(*corner)
        H = s.midpoint("H", F, B)
        for row, (end, label) in enumerate(((H, "c"), (A, "r"), (B, "R")), 1):
            s.mark.dimension(O, end, label, offset=-2 - 6 * row)
        s.claim("O'H = c", equal(H.x, (R**3 + r**3) / (2 * R**2)))
    return H.x


def _find_equal_work_radius(s: Sketch, c: Real, expected: Real) -> Real:
    R, r = s["outer_radius"], s["inner_radius"]
    with s.step(
        "Draw the parabola x² = R·y, and the circle through its vertex about K = (c/2, R/2); "
        "they meet again at X."
    ):
        O = s.point(None, 0, 0)
        draw_axes(s, O, R * 1.15, R * 1.2)
        parabola = s.parabola(O, O + UP * (R / 4))
        s.style(parabola, weight="medium", colour="blue", extent="cropped", legend="x² = R·y")
        K = s.point("K", c / 2, R / 2)
        circle = s.circle(K, through=O)
        s.style(circle, weight="medium", colour="red", dash="dashed", extent="whole")
        X = s.meet("X", parabola, circle, other_than=O)
        below, beside, foot = Point(K.x, 0), Point(0, K.y), Point(X.x, 0)
        s.style(s.segment(K, below), s.segment(K, beside), role="construction")
        s.style(s.mark.text(below + (K - below) / 2, "R/2"), side="left")
        s.style(s.mark.text(beside + (K - beside) / 2, "c/2"), side="above")
        s.style(s.segment(X, foot), role="hidden")
        s.mark.dimension(O, foot, "R_f", offset=-10)
        s.claim("X has x³ = (R³ + r³)/2", equal(X.x**3, (R**3 + r**3) / 2))
        s.claim("Its x is the R_f of equation (12)", equal(X.x, expected))
    return X.x


def _swing_radii(s: Sketch, O: Point, U: Point, V: Point, equal_work: Real) -> None:
    R, r, edge = s["outer_radius"], s["inner_radius"], Vector.polar(1, s["sector_angle"])
    with s.step(
        "Swing the three radii onto the lining; the arc through W splits it into zones of equal work."
    ):
        W = s.lay_off("W", O, ACROSS, equal_work)
        _zone(s, r, equal_work, role="outline", fill="blue")
        _zone(s, equal_work, R, role="outline", fill="orange")
        _draw_strip(s)
        for radius, share, label in ((r, 0.8, "r"), (equal_work, 0.35, "R_f"), (R, 0.17, "R")):
            _draw_radius(s, radius, share, label)
        s.mark.remark("Equal work: OW", value=equal_work, unit="mm")
        for point, style in (
            (U, {"role": "centre"}),
            (V, {"role": "hidden"}),
            (W, {"weight": "medium", "colour": "red"}),
        ):
            s.style(s.arc(O, point, O + edge), **style)
        s.mark.detail(U, V, W)
        s.claim("The two zones do equal work", equal(R**3 - equal_work**3, equal_work**3 - r**3))
        s.claim("OU < OV", less_than(U.x, V.x))
        s.claim("OV < OW", less_than(V.x, equal_work))
