"""The linkages of a course, each placed from its crank's angle. Each gives its links and supports."""

from geomkit import Point, Sketch, Vector, mechanics
from geomkit.mechanics import Pin, Slider, Slot

RIGHT, UP = Vector(1, 0), Vector(0, 1)


def on_level(s, name, centre, radius, height):
    return s.meet(name, s.compass(centre, radius=radius), s.parallel(Point(0, height), RIGHT), index=1)


def slider_crank(s, O, A):
    B = on_level(s, "B", A, 80, 0)
    return [(O, A), (A, B, s.lay_off("S", A, (A, B), 30))], [Pin(O), Slider(B, (O, O + RIGHT))]


def four_bar(s, O, A):
    Q = s.point("Q", 80, 0)
    B = s.meet("B", s.compass(A, radius=70), s.compass(Q, radius=60), left_of=(A, Q))
    P = s.point("P", A + (B - A) * 0.4 + (B - A).turned() * 0.3)
    return [(O, A), (A, B, P), (Q, B)], [Pin(O), Pin(Q)]


def shaper(s, O, A):
    Q = s.point("Q", 0, -60)
    B = s.lay_off("B", Q, (Q, A), 120)
    C = on_level(s, "C", B, 50, 70)
    return [(O, A), (Q, B), (B, C)], [Pin(O), Pin(Q), Slot(A, (Q, B)), Slider(C, RIGHT)]


def slotted_ram(s, O, A):
    Q = s.point("Q", 0, -60)
    B = s.meet("B", s.line(Q, A), s.parallel(Point(0, 50), RIGHT))
    T = s.lay_off("T", Q, (Q, A), 140)
    return [(O, A), (Q, T)], [Pin(O), Pin(Q), Slot(A, (Q, T)), Slot(B, (Q, T)), Slider(B, RIGHT)]


def offset_lever(s, O, A):
    Q = s.point("Q", 0, -70)
    D = s.point("D", s.tangent(A, s.compass(Q, radius=15), side=1).end)
    E = s.lay_off("E", D, (D, A), 115)
    return [(O, A), (Q, D, E)], [Pin(O), Pin(Q), Slot(A, (D, E))]


def swivel(s, O, A):
    C = s.point("C", 70, 0)
    B = s.lay_off("B", A, (A, C), 120)
    return [(O, A), (A, B)], [Pin(O), Pin(C), Slot(C, (A, B))]


def scotch_yoke(s, O, A):
    D, E, F, G = (
        s.point(n, A.x + x, y) for n, x, y in zip("DEFG", (0, 0, 50, 90), (-40, 40, 0, 0), strict=True)
    )
    return [(O, A), (D, E, F, G)], [Pin(O), Slot(A, (D, E)), Slider(F, RIGHT), Slider(G, RIGHT)]


def slotted_crank(s, O, A):
    """Whitworth's, driven by its slotted link."""
    Q = s.point("Q", 0, -12)
    B = s.meet("B", s.compass(Q, radius=32), s.line(O, A), index=1)
    return [(O, A), (Q, B)], [Pin(O), Pin(Q), Slot(B, (O, A))]


def trammel(s, O, A):
    """A rod drives one of the two sliders of a bar."""
    B = on_level(s, "B", A, 80, 0)
    C = s.meet("C", s.compass(B, radius=100), s.parallel(Point(135, 0), UP), index=1)
    return [(O, A), (A, B), (B, C)], [Pin(O), Slider(B, RIGHT), Slider(C, UP)]


def toggle_press(s, O, A):
    """Three links share the pin B."""
    Q = s.point("Q", 100, 70)
    B = s.meet("B", s.compass(A, radius=80), s.compass(Q, radius=75), right_of=(A, Q))
    C = s.meet("C", s.compass(B, radius=75), s.parallel(Q, UP), index=0)
    return [(O, A), (A, B), (Q, B), (B, C)], [Pin(O), Pin(Q), Slider(C, UP)]


ALL = [
    slider_crank, four_bar, shaper, slotted_ram, offset_lever, swivel, scotch_yoke, slotted_crank, trammel,
    toggle_press,
]  # fmt: skip


def built(linkage, theta=50, omega=10, alpha=25):
    s = Sketch(linkage.__name__)
    O = s.point("O", 0, 0, fixed=True)
    A = s.polar("A", O, 30, s.param("theta", theta, unit="deg"))
    rates = s.param("omega", omega, unit="rad/s"), s.param("alpha", alpha, unit="rad/s²")
    return s, mechanics.linkage(s, *linkage(s, O, A), (O, A), *rates)
