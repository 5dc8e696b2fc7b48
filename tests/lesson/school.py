"""School constructions, written in the many ways that teachers write them."""

from contextlib import nullcontext, suppress
from itertools import pairwise

from geomkit import (
    GeomkitError,
    Line,
    Plate,
    Point,
    Ray,
    Segment,
    Sketch,
    Vector,
    View,
    distance,
    pi,
    radians,
    sqrt,
)
from tests.differential.figures import Figure


def triangle(scale=1, shift=0):
    s = Sketch("A triangle")
    corners = {"A": (0, 0), "B": (70, 5), "C": (20, 45)}
    return s, *(s.point(name, x * scale + shift, y * scale + shift) for name, (x, y) in corners.items())


def euclid_1():
    """Its first step holds the construction, and not just the givens."""
    s = Sketch()
    with s.step("Strike two circles on AB, which meet at C."):
        A, B = s.point("A", 0, 0), s.point("B", 40, 0)
        C = s.meet("C", s.circle(A, through=B), s.circle(B, through=A), left_of=(A, B))
    with s.step("Join the sides."):
        s.polygon(A, B, C)
    return s


def euclid_2():
    s, A, B, C = triangle()
    with s.step("Build an equilateral triangle on AB."):
        D = s.meet("D", s.compass(A, through=B), s.compass(B, through=A), left_of=(A, B))
    with s.step("Carry BC to A."):
        G = s.meet("G", s.ray(D, B), s.circle(B, through=C), far_from=D)
        L = s.meet("L", s.ray(D, A), s.circle(D, through=G))
        s.segment(A, L)
    return s


def euclid_9():
    """No helper has a name."""
    s, A, B, C = triangle()
    with s.step("Bisect the angle at A."):
        arc = s.compass(A, radius=20)
        D, E = s.meet(None, arc, s.ray(A, B)), s.meet(None, arc, s.ray(A, C))
        s.ray(A, s.meet(None, s.compass(D, through=E), s.compass(E, through=D), far_from=A))
    return s


def euclid_10(scale=1, shift=0):
    s, A, B, _ = triangle(scale, shift)
    with s.step("Halve AB."):
        P, Q = s.intersections(s.compass(A, through=B), s.compass(B, through=A))
        s.meet("M", s.line(P, Q), s.segment(A, B))
    return s


def euclid_12():
    s, A, B, C = triangle()
    base = s.line(A, B)
    with s.step("Cut the line from C."):
        P, Q = s.intersections(s.circle(C, radius=50), base)
        P, Q = s.point("P", P), s.point("Q", Q)
    with s.step("Drop the perpendicular."):
        s.segment(C, s.midpoint("H", P, Q))
    return s


def euclid_23():
    s, A, B, C = triangle()
    D = s.point("D", 100, 0)
    arm = s.ray(D, D + Vector(1, 0))
    with s.step("Copy the angle at A to D."):
        E = s.meet("E", s.compass(D, radius=distance(A, B)), arm)
        F = s.meet("F", s.compass(D, radius=(A, C)), s.compass(E, radius=s.segment(B, C)), left_of=(D, E))
        s.ray(D, F)
    return s


def thales():
    s = Sketch()
    O, P = s.point("O", 0, 0), s.point("P", s.param("d", 80, unit="mm"), 0)
    wheel = s.circle(O, radius=s.param("r", 30, unit="mm"))
    with s.step("Draw the circle on OP."):
        ring = s.circle(s.midpoint(None, O, P), through=O)
    with s.step("Draw the tangents."):
        s.line(P, s.meet("T", ring, wheel, left_of=(O, P)))
        s.line(P, s.meet("U", ring, wheel, right_of=(O, P)))
    return s


def centres():
    s, A, B, C = triangle()
    s.polygon(A, B, C)
    with s.step("Inscribe a circle."):
        I = s.meet("I", s.angle_bisector(B, A, C), s.angle_bisector(A, B, C))
        s.circle(I, through=s.foot("F", I, (A, B)))
    with s.step("Circumscribe one."):
        s.circle(s.meet("O", s.perpendicular_bisector(A, B), s.perpendicular_bisector(B, C)), through=A)
    with s.step("Find an excentre."):
        s.meet("J", s.line(A, I), s.angle_bisector(A, B, C, external=True))
    return s


def ready_made():
    s, A, B, C = triangle()
    with s.step("Draw both circles."):
        inner, outer = s.incircle(A, B, C), s.circumcircle(A, B, C)
        s.segment(s.centre("I", inner), s.centre("O", outer))
    with s.step("Draw the tangents from P."):
        for line in s.tangents(s.point("P", 120, 40), outer):
            s.point(None, line.end)
    return s


def golden():
    s = Sketch()
    a = s.param("a", 60, unit="mm")
    A, B = s.point("A", 0, 0), s.point("B", a, 0)
    base = s.segment(A, B)
    with s.step("Raise half of AB at B."):
        C = s.lay_off("C", B, s.perpendicular(B, base), a / 2)
    with s.step("Say why."):
        s.calculate("x", a * (sqrt(5) - 1) / 2, unit="mm")
    with s.step("Cut AB."):
        D = s.meet("D", s.compass(C, through=B), s.segment(A, C))
        s.meet("S", s.compass(A, through=D), base)
    return s


def hexagon():
    s = Sketch()
    O, A = s.point("O", 0, 0), s.point("A", 30, 0)
    with s.step("Step the radius round the circle."):
        ring, corners = s.circle(O, through=A), [A]
        for name in "BCDEF":
            corners.append(s.meet(name, s.compass(corners[-1], through=O), ring, right_of=(corners[-1], O)))
    with s.step("Join the corners."):
        for start, end in pairwise([*corners, A]):
            s.segment(start, end)
    return s


def square():
    s = Sketch()
    t = s.param("t", 90, unit="deg")
    O, A = s.point("O", 0, 0), s.point("A", 30, 10)
    with s.step("Turn A about O."):
        s.polygon(
            A,
            s.rotate("B", A, t, about=O),
            s.rotate("C", A, pi, about=O),
            s.rotate("D", A, 3 * pi / 2, about=O),
        )
    return s


def conics():
    s, A, B, C = triangle()
    with s.step("Cut an ellipse."):
        oval = s.ellipse(A, 40, 20)
        s.meet("P", oval, s.line(A, C), near=C)
        s.meet("Q", oval, s.circle(B, radius=50), index=0)
    with s.step("Cut a triangle."):
        s.meet("R", s.polygon(A, B, C), s.circle(A, radius=30), near=B)
    return s


def hidden_helpers():
    s, A, B, C = triangle()
    with s.step("Find D and the foot."):
        with s.styled(visible=False):
            first, second, base = s.circle(A, through=B), s.circle(B, through=A), s.line(A, B)
        D = s.meet("D", first, second, left_of=(A, B))
        s.meet("E", s.line(C, D), base)
    return s


def between_steps():
    s, A, B, C = triangle()
    with s.step("Halve AB."):
        M = s.midpoint("M", A, B)
    N = s.midpoint("N", M, C)
    with s.step("Only look."):
        pass
    with s.step("Draw the circle."):
        s.meet("P", s.circle(N, through=M), s.line(A, N), near=A)
    s.segment(B, N)
    return s


def coincidences():
    s, A, B, C = triangle()
    k = s.param("k", 0, unit="mm")
    with s.step("Make what is there already."):
        D = s.lay_off("D", A, (A, B), k)
        s.circle(D, radius=k)
        s.foot("E", B, (A, B))
        s.reflect("F", A, (A, B))
        s.rotate("G", A, 1, about=A)
        s.segment(A, D)
    with s.step("Make things twice."):
        s.circle(A, through=C), s.circle(D, through=C)
        M, N = s.midpoint("M", A, B), s.midpoint("N", B, A)
        s.line(M, C, name="median"), s.line(C, N, name="other")
        s.meet("T", s.circle(M, through=A), s.perpendicular(A, (A, B)))
    return s


def statics():
    s = Sketch()
    A, B, C = s.point("A", 0, 0), s.point("B", 60, 0), s.point("C", 30, -20)
    with s.step("Hang the load."):
        s.segment(A, C), s.segment(B, C)
        load = s.force("W", C, s.param("w", 100, unit="N"), Vector(0, -1))
        wind = s.force("H", C, s.param("h", 30, unit="N"), Vector(1, 0))
    with s.step("Close the polygon."):
        s.force_polygon(load, wind, find={"S": (C, A), "T": (C, B)})
    return s


def constrained():
    s = Sketch()
    c = s.constraints()
    A, B, C = c.point("A", 0, 0, fixed=True), c.point("B", 48, 2), c.point("C", 20, 30)
    D = c.point("D", -5, 20)
    c.horizontal(c.segment(A, B)), c.segment(B, C), c.segment(C, D), c.vertical(c.segment(D, A))
    (
        c.distance(A, B, s.param("w", 50)),
        c.distance(B, C, 40),
        c.angle(B, A, C, radians(50)),
        c.distance(C, D, 25),
    )
    c.solve()
    return s


def inline():
    s, A, B, C = triangle()
    with s.step("Use points that aren't recorded."):
        level = s.line(C, C + Vector(1, 0))
        s.meet("P", level, s.circle(Point(40, 40), radius=30), index=0)
        s.segment(A, s.foot(None, A, (B, C)))
        s.translate("Q", C, B - A)
        s.point("R", A + (B - C))
    return s


def two_sketches():
    return Plate(golden(), hexagon())


def two_views():
    s = golden()
    return Plate(View(s, hide=["D"]), View(s, frame=["B", "C"]))


def edited():
    plate = Plate(euclid_2())
    plate.hide_step(1)
    plate.label("G", "Z")
    return plate


def no_steps():
    s, A, B, C = triangle()
    s.polygon(A, B, C)
    s.meet("G", s.segment(A, s.midpoint("M", B, C)), s.segment(B, s.midpoint("N", A, C)))
    return s


SKETCHES = [
    euclid_1, euclid_2, euclid_9, euclid_10, euclid_12, euclid_23, thales, centres, ready_made, golden,
    hexagon, square, conics, hidden_helpers, between_steps, coincidences, statics, constrained, inline,
    two_sketches, two_views, edited, no_steps,
]  # fmt: skip


class Homework(Figure):
    """A seeded figure, which may have steps. Most of its points have names, and a few curves are hidden."""

    def add_point(self):
        self._named(super().add_point)

    def add_curve(self):
        self._named(super().add_curve)

    def add_any(self):
        with self.s.step("Go on.") if self.start["a"] % 3 else nullcontext():
            for make in self.chance.choices([super().add_any, super().add_curve, self.add_drafted], k=3):
                with suppress(GeomkitError):
                    self._named(make)

    def add_drafted(self):
        s, (P, Q, R), turn = self.s, self.some(3), self.t
        makers = [
            lambda: s.parallel(P, (Q, R)),
            lambda: s.perpendicular(P, self.curve(Line, Ray, Segment)),
            lambda: s.perpendicular_bisector(P, Q),
            lambda: s.compass(P, radius=(Q, R)),
            lambda: s.lay_off(None, P, (Q, R), self.number()),
            lambda: s.polar(None, P, self.number(), turn),
            lambda: s.reflect(None, P, Q),
            lambda: s.translate(None, P, Q - R),
            lambda: s.rotate(None, self.curve(Line, Ray, Segment), turn, about=P),
        ]
        made = self.chance.choice(makers)()
        (self.points if isinstance(made, Point) else self.curves).append(made)

    def _named(self, make):
        record = self.s._record
        before = len(record.entries)
        make()
        for at, entry in enumerate(record.entries[before:], before):
            if isinstance(entry.value, Point) and self.chance.random() < 0.85:
                record.name(entry, f"P{at}")
            elif self.chance.random() < 0.08:
                self.s.style(entry.value, visible=False)
