"""Sketches that are stated by constraints alone."""

from geomkit import Sketch, method, radians


def slotted_plate(centred=False):
    """Located by its lower left fillet or, which takes a trial figure, by its centre."""
    s = Sketch("Slotted plate")
    W, H, r = s.param("W", 120, unit="mm"), s.param("H", 70, unit="mm"), s.param("r", 12, unit="mm")
    L, tilt = s.param("L", 50, unit="mm"), s.param("alpha", 20, unit="deg")
    c = s.constraints()
    O = c.point("O", 0, 0, fixed=centred)
    corners = [(45, -20), (47, 22), (-44, 21), (-46, -19)]
    outward = [(0, -9), (10, 1), (1, 11), (-10, 0), (0, -9)]
    fillets, starts, ends, centres = [], [], [], []
    for i, (x, y) in enumerate(corners):
        centres.append(c.point(f"C{i + 1}", x, y))
        starts.append(c.point(f"S{i + 1}", x + outward[i][0], y + outward[i][1]))
        ends.append(c.point(f"T{i + 1}", x + outward[i + 1][0], y + outward[i + 1][1]))
        fillets.append(c.arc(centres[i], starts[i], ends[i]))
    right, top, left, bottom = edges = [c.segment(ends[i], starts[(i + 1) % 4]) for i in range(4)]
    for i, edge in enumerate(edges):
        c.tangent(edge, fillets[i])
        c.tangent(edge, fillets[(i + 1) % 4])
    c.horizontal(top, bottom)
    c.vertical(left, right)
    c.equal(*fillets)
    c.radius(fillets[1], r)
    c.distance(left, right, W, offset=22)
    c.distance(bottom, top, H, offset=22)
    c.midpoint(O, centres[0], centres[2])
    if not centred:
        c.fixed(centres[3])

    P, Q = c.point("P", -20, -6), c.point("Q", 21, 7)
    a, b, d, e = (c.point(*each) for each in (("A", -22, 0), ("B", -18, -13), ("D", 23, 1), ("E", 19, 13)))
    caps = c.arc(P, a, b), c.arc(Q, d, e)
    for flank in (c.segment(b, d), c.segment(e, a)):
        for cap in caps:
            c.tangent(flank, cap)
    c.equal(*caps)
    c.radius(caps[1], 8)
    c.midpoint(O, P, Q)
    c.distance(P, Q, L, offset=-16)
    c.angle((ends[3], starts[0]), (P, Q), tilt)
    c.solve()
    return s


def four_bar():
    s = Sketch("Four-bar linkage")
    theta, rocker = s.param("theta", 60, unit="deg"), s.param("c", 70, unit="mm")
    c = s.constraints()
    A, D = c.point("A", 0, 0, fixed=True), c.point("D", 100, 0, fixed=True)
    B, C, P = c.point("B", 15, 25), c.point("C", 95, 60), c.point("P", 45, 80)
    for link, length in (((A, B), 30), ((B, C), 90), ((D, C), rocker), ((B, P), 50), ((P, C), 55)):
        c.length(c.segment(*link), length)
    c.angle(D, A, B, theta)
    c.solve()
    s.mark.support(s["A"])
    s.mark.support(s["D"])
    return s


def belt():
    s = Sketch("Belt over three pulleys")
    span, idler = s.param("a", 200, unit="mm"), s.param("r", 20, unit="mm")
    c = s.constraints()
    A, B, C = c.point("A", 0, 0, fixed=True), c.point("B", 190, 5), c.point("C", 120, 110)
    pulleys = c.circle(A, 45), c.circle(B, 30), c.circle(C, 25)
    for pulley, radius in zip(pulleys, (50, 35, idler), strict=True):
        c.radius(pulley, radius)
    c.horizontal(A, B)
    c.distance(A, B, span)
    c.distance(A, C, 170)
    c.distance(B, C, 140)
    contacts = [(5, -45), (195, -25), (215, 20), (140, 125), (105, 130), (-25, 38)]
    T = [c.point(f"T{i + 1}", *at) for i, at in enumerate(contacts)]
    for i in range(3):
        run = c.segment(T[2 * i], T[2 * i + 1])
        for end, pulley in ((T[2 * i], pulleys[i]), (T[2 * i + 1], pulleys[(i + 1) % 3])):
            c.on(end, pulley)
            c.tangent(run, pulley)
    c.solve()
    return s


def reseat(s, names=("A_r", "B_r", "D_r")):
    """Seats the worn face AB′ on the wheel. The shoe is rigid, and its hinge hangs from E."""
    A, B, D, E = s["A"], s["B'1"], s["D"], s["E"]
    c = s.constraints()
    a, b, d = (c.point(name, *old) for name, old in zip(names, (A, B, D), strict=True))
    for end in (a, b):
        c.on(end, s["wheel"])
    for worn, seated in (((A, B), (a, b)), ((A, D), (a, d)), ((B, D), (b, d))):
        c.equal(worn, c.segment(*seated))
    c.distance(E, d, s["hanger_length"], label="l")
    c.solve()
    return s


def reseated_shoe(**inputs):
    return reseat(method("brake-shoe").sketch(**inputs))


def triad():
    """A rigid triangle on three links. Its position is a root of a sextic."""
    s = Sketch("Triangle on three links")
    reach = s.param("l", 50, unit="mm")
    c = s.constraints()
    pins = [c.point(name, x, y, fixed=True) for name, x, y in (("A", 0, 0), ("B", 120, 0), ("C", 30, 110))]
    P, Q, R = c.point("P", 45, 20), c.point("Q", 95, 40), c.point("R", 50, 65)
    for pin, corner, length in zip(pins, (P, Q, R), (reach, 48, 52), strict=True):
        c.length(c.segment(pin, corner), length)
    for side, length in (((P, Q), 55), ((Q, R), 50), ((R, P), 45)):
        c.length(c.segment(*side), length)
    M = c.point("M", 70, 30)
    c.midpoint(M, P, Q)
    c.solve()
    return s


def strip(count):
    """A strip of triangles, with `count` constraints."""
    s = Sketch("Strip")
    c = s.constraints()
    points = [c.point("P0", 0, 0, fixed=True), c.point("P1", 5, 9, fixed=True)]
    for i in range(2, count // 2 + 1):
        points.append(c.point(f"P{i}", 5 * i, 9 * (i % 2)))
        c.distance(points[i - 1], points[i], 10 + i % 3 / 4)
        c.distance(points[i - 2], points[i], 10 + i % 5 / 8)
    return s, c


def corner(angle=None):
    s = Sketch("Corner")
    c = s.constraints()
    A, B, C = c.point("A", 0, 0, fixed=True), c.point("B", 28, 2), c.point("C", 10, 20)
    c.horizontal(A, B)
    c.angle(B, A, C, radians(60) if angle is None else angle)
    return s, c, (A, B, C)
