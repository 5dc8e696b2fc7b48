"""A sketch that uses every operation and every kind of item, with named points that depend on each."""

import math

from geomkit import (
    Math,
    Point,
    Sketch,
    Vector,
    angle,
    atan2,
    cbrt,
    collinear,
    concyclic,
    degrees,
    distance,
    equal,
    less_than,
    on,
    parallel,
    perpendicular,
    sign,
    sqrt,
    tangent,
    where,
)
from geomkit.geometry import motions

MOVES = {"A": (0.25, -0.5), "P": (14, 1.5), "R": 4.5, "phi": 35}


def every_operation():
    s = Sketch("Every operation")
    R = s.param("R", 4, unit="mm", range=(1, 12), slider=(2, 6), about="radius of the wheel")
    phi = s.param("phi", 30, unit="deg", range=(0, 90), exclusive=True)
    half = s.param("half radius", R / 2, unit="mm")
    A, B, C, P = s.point("A", 0, 0), s.point("B", 8, 1), s.point("C", 3, 7), s.point("P", 13, 2)
    O = s.point("O", -1, 1, fixed=True)
    s.require(R < 11, "R is {}, which is too much", R)
    s.warn_if(R > 10, "R is large")
    with s.step("Points and lines."):
        _points_and_lines(s, A, B, C, R, phi)
    with s.step("Circles and tangents.", tool="calculation", formula="r = R/2"):
        wheel = _circles(s, A, B, C, P, R, half)
    with s.step("Motions."):
        _motions(s, A, B, C, O, phi, wheel)
    with s.step("Conics and curves."):
        _conics(s, A, B, C, R, phi, wheel)
    with s.step("Forces."):
        _forces(s, A, B, C, P, R, wheel)
    with s.step("Marks and claims."):
        s.mark.dimension(A, B, Math(r"\frac{a}{2}"), offset=-6)
        s.mark.angle(B, A, C, "alpha")
        s.mark.arrow(A, C, "v")
        s.mark.table(["point", "x"], [("B", B.x)])
        s.claim("M is on AB", collinear(A, B, s["M"]))
        s.claim("CF is an altitude", perpendicular((C, s["F"]), (A, B)))
        s.claim("PT touches the wheel", tangent((P, s["T'1"]), wheel))
        s.claim("T is on the wheel", on(s["T'1"], wheel))
        s.claim("A midline", parallel((s["M"], s.midpoint(None, A, C)), (B, C)))
        s.claim("Four points of a circle", concyclic(A, B, C, s["X_other"]))
        s.claim("R is under 5", less_than(R, 5))
        s.claim("A false one", equal(distance(A, B), 8))
        s.approximation("AB is level", B.y - A.y)
        if R > 1:
            s.result("opening", degrees(angle(B, A, C)), unit="deg")
    s.result("mixed", [cbrt(R) + sqrt(2), atan2(R, -1), where(R > 4.2, 1, 2) * sign(R - 3)])
    s.point("W", where(R > 4.2, R, -R), cbrt(R) + atan2(R, -1) * sign(R - 3))
    _constraints(s)
    return s


def with_a_solver():
    s = Sketch("A numerical value")
    a, b = s.param("a", 2), s.param("b", 3)
    with s.step("Find the logarithm."):
        P = s.point("P", s.numerical(math.log, a), b)
        s.claim("It is under 1", less_than(P.x, 1))
    return s


def _points_and_lines(s, A, B, C, R, phi):
    side = s.line(A, B, name="side")
    M, F = s.midpoint("M", A, B), s.foot("F", C, side)
    s.foot("F2", B, s.segment(A, s.lay_off("L", A, (A, C), R / 4)))
    s.polar("Q", B, R, phi)
    s.meet("X1", s.parallel(C, side), s.perpendicular(M, side))
    s.meet("X2", s.perpendicular_bisector(A, C), s.ray(A, B))
    s.meet("X3", s.angle_bisector(B, A, C), s.segment(B, C))
    s.meet("X4", s.angle_bisector(A, B, C, external=True), s.parallel(F, Vector(1, 3)))
    triangle = s.polygon(A, B, C, name="triangle")
    s.style(triangle, fill="blue", weight="thick")
    s.meet("X5", triangle, s.line(M, s["X3"]), other_than=M)


def _circles(s, A, B, C, P, R, half):
    wheel, around = s.circle(A, radius=R, name="wheel"), s.circumcircle(A, B, C)
    s.centre("U", around)
    s.centre("I", s.incircle(A, B, C))
    small, wide = s.circle(P, radius=half), s.compass(B, radius=(A, C))
    s.meet("Y1", wheel, wide, left_of=(A, B))
    s.meet("Y2", wheel, wide, right_of=(A, B))
    s.meet("Y3", wheel, s.line(C, s["L"] + Vector(1, 0)), near=C)
    s.meet("Y4", s.line(C, s["L"] + Vector(1, 0)), wheel, far_from=C)
    s.meet("Y5", s.circle(C, through=s["M"]), s.line(A, B), left_of=(C, s["F"]))
    s.meet("Y6", s.arc(A, s["M"], C), s.line(A, s["X3"]))
    s.meet("X_other", around, s.line(A, s["I"]), other_than=A)
    for place, each in enumerate(s.intersections(wheel, around)):
        s.point(f"Z{place}", each)
    touching = s.tangent(P, wheel, side=1)
    s.point("T'1", touching.end)
    s.meet("T''", touching, wheel)
    s.point("T2", s.common_tangent(wheel, small, sides=(1, -1)).start)
    s.point("T3", s.tangents(C, small)[1].end)
    return wheel


def _motions(s, A, B, C, O, phi, wheel):
    s.rotate("N1", C, phi, about=A)
    s.reflect("N2", C, (A, B))
    s.reflect("N3", C, A)
    s.translate("N4", C, B - A)
    s.move("N5", C, (A, B), (O, O + (B - A).turned()))
    s._make(motions.dilate, "N6", shape=C, ratio=-phi, about=A)
    s.centre("N7", s.rotate(None, wheel, phi, about=B))
    s.meet("N8", s.reflect(None, s["side"], (A, C)), s.line(B, C))
    s.point("N9", s.translate(None, s["triangle"], Vector(1, 2)).vertices[0])


def _conics(s, A, B, C, R, phi, wheel):
    oval = s.ellipse(A, R + 1, R - 2, axis=(A, B), name="oval")
    s.meet("K1", oval, wheel, near=s["Q"])
    s.meet("K2", s.ellipse(A, 1, R), s.line(A, C), near=C)
    s.meet("K3", s.hyperbola(A, 2, R), s.line(A, B), near=B)
    s.meet("K4", s.parabola(A, s["L"]), s.line(B, C), near=B)
    s.curve(lambda t: A + Vector.polar(R + t, t), 0, 2, samples=5, name="spiral")
    s.locus(s["Q"], "phi", 10, 80, samples=4)
    body = s.region(s.arc(A, B, C), A, holes=[s.circle(s["I"], radius=1)], name="body")
    s.style(body, hatch=True, legend="a body")


def _forces(s, A, B, C, P, R, wheel):
    push, turn = s.force("push", C, 10 * R, Vector(1, -2)), s.couple("turn", A, 3 * R)
    total = s.resultant("total", push, turn, near=B)
    s.meet("G1", s.line_of_action(total), s.line(A, B))
    s.meet("G2", s.friction_circle(wheel, 0.25), s.ray(A, B))
    first, _ = s.force_polygon(push, find={"F_a": (A, C), "F_b": (B, C)})
    s.point("G3", Point(first.size / 10, P.y))


def _constraints(s):
    """A triangle on three links, which only a numerical solver can place, and a point that needs none."""
    c = s.constraints()
    pins = [c.point(f"E{i}", x, y, fixed=True) for i, (x, y) in enumerate(((0, -12), (12, -12), (3, -1)))]
    corners = [c.point(f"J{i}", x, y) for i, (x, y) in enumerate(((4.5, -10), (9.5, -8), (5, -5.5)))]
    for i, (link, side) in enumerate(((s.param("reach", 5), 4.5), (4.8, 5.5), (5.2, 5))):
        c.distance(pins[i], corners[i], link)
        c.distance(corners[i - 1], corners[i], side)
    top = c.point("H", 2, -15)
    c.angle(top, pins[0], pins[1], s["phi"])
    c.distance(top, c.segment(pins[0], pins[1]), s["R"])
    c.solve()
