"""The cases of the peer benchmark, written once for any kind of number.

A case yields (expected, value): True for a value that is zero, False for one that isn't, and None for one
whose digits are wanted. Points are pairs, and radii are squared.
"""

from fractions import Fraction

NEAR_MISS = Fraction(1, 10**40)
TRIANGLE = ((0, 0), (7, 1), (2, 5))


def plus(p, q):
    return p[0] + q[0], p[1] + q[1]


def minus(p, q):
    return p[0] - q[0], p[1] - q[1]


def times(p, factor):
    return p[0] * factor, p[1] * factor


def turned(p, by):
    return p[0] * by[0] - p[1] * by[1], p[0] * by[1] + p[1] * by[0]


def dot(p, q):
    return p[0] * q[0] + p[1] * q[1]


def cross(p, q):
    return p[0] * q[1] - p[1] * q[0]


def square(p, q):
    between = minus(p, q)
    return dot(between, between)


class Kit:
    """Textbook formulas. A contender supplies at least `number`, `sqrt`, `is_zero` and `digits`."""

    def direction(self, *, degrees=None, radians=None):
        raise NotImplementedError

    def cbrt(self, x):
        raise NotImplementedError

    def point(self, x, y):
        return self.number(x), self.number(y)

    def midpoint(self, p, q):
        return times(plus(p, q), self.number(Fraction(1, 2)))

    def unit(self, v):
        return times(v, self.number(1) / self.sqrt(dot(v, v)))

    def two_circles(self, p, first, q, second, side):
        """The common point to the left (1) or right (−1) of the line between the centres."""
        between = minus(q, p)
        span = dot(between, between)
        along = (span + first - second) / (span * self.number(2))
        return plus(p, turned(between, (along, self.sqrt(first / span - along * along) * self.number(side))))

    def line_and_circle(self, start, along, centre, radius):
        """The common point that is further along the line."""
        offset = minus(start, centre)
        a, b = dot(along, along), dot(along, offset)
        return plus(start, times(along, (self.sqrt(b * b - a * (dot(offset, offset) - radius)) - b) / a))

    def discriminant(self, p, q, centre, radius):
        along, offset = minus(q, p), minus(p, centre)
        b = dot(along, offset)
        return b * b - dot(along, along) * (dot(offset, offset) - radius)

    def feuerbach_gap(self):
        A, B, C = (self.point(*each) for each in TRIANGLE)
        a, b, c = (self.sqrt(square(*side)) for side in ((B, C), (C, A), (A, B)))
        incentre = times(plus(plus(times(A, a), times(B, b)), times(C, c)), self.number(1) / (a + b + c))
        inradius = cross(minus(B, A), minus(C, A)) / (a + b + c)
        M = self.midpoint(A, B)
        u, v = minus(self.midpoint(B, C), M), minus(self.midpoint(C, A), M)
        normal = v[1] * dot(u, u) - u[1] * dot(v, v), u[0] * dot(v, v) - v[0] * dot(u, u)
        N = plus(M, times(normal, self.number(Fraction(1, 2)) / cross(u, v)))
        return self.sqrt(square(N, incentre)) - (self.sqrt(square(N, M)) - inradius)


def brake_shoe(k, rational):
    if rational:
        halves = (Fraction(-3, 10), Fraction(1, 8), Fraction(-1, 11), Fraction(1, 11))
        a, b, c, force = (k.point((1 - t * t) / (1 + t * t), 2 * t / (1 + t * t)) for t in halves)
    else:
        a, b, c, force = (k.direction(degrees=each) for each in (-34, 14, -10, Fraction(21, 2)))
    R, wheel, mu = k.number(475), k.number(475**2), k.number(Fraction(1, 5))
    O, E = k.point(0, 0), k.point(600, 250)
    A, B, C, D = times(a, R), times(b, R), times(c, R), times(c, k.number(555))
    r = R * mu / k.sqrt(k.number(1) + mu * mu)
    M = k.midpoint(O, C)
    K = k.two_circles(O, r * r, M, square(M, O), 1)
    top = k.two_circles(A, square(A, B), B, k.number(400), -1)
    centre = k.two_circles(A, wheel, top, wheel, 1)
    D1 = k.two_circles(O, square(centre, D), E, square(E, D), -1)
    A1 = k.two_circles(O, wheel, D1, square(A, D), -1)
    B1, C1 = (k.two_circles(O, wheel, A1, square(A, each), 1) for each in (B, C))
    yield None, C1[0]
    yield None, k.line_and_circle(K, force, O, wheel)[0]
    yield True, k.discriminant(C, K, O, r * r)
    yield True, square(D1, A1) - square(D, A)
    gap = square(D1, B1) - square(D, top)
    yield False, gap + k.number(NEAR_MISS)
    yield True, gap


def heptadecagon(k):
    """Richmond's construction finds the third vertex, whose 17th power must be 1."""
    one, zero, origin = k.number(1), k.number(0), k.point(0, 0)
    I, down, up = k.point(0, Fraction(1, 4)), k.point(0, -1), k.point(0, 1)
    quarter = plus(down, k.unit(plus(down, k.unit(minus(k.point(1, 0), I)))))
    e, f = (-I[1] * v[0] / v[1] for v in (quarter, turned(quarter, k.point(1, -1))))
    K = k.line_and_circle(origin, up, ((one + f) / k.number(2), zero), (one - f) * (one - f) / k.number(4))
    foot = k.line_and_circle(origin, k.point(1, 0), (e, zero), square((e, zero), K))
    power = vertex = k.line_and_circle(foot, up, origin, one)
    for _ in range(16):
        power = turned(power, vertex)
    yield None, vertex[0]
    yield True, power[0] - one
    yield True, power[1]


def link(i):
    """The length of a chain's step, and the centre and radius of the circle that it ends on."""
    return 6 + Fraction(i % 11, 13), (Fraction(i % 7, 10), Fraction(i % 5, 10)), 10 + Fraction(i % 3, 7)


def walk(k, count, move=lambda p: p):
    points = [move(k.point(10, 1))]
    for i in range(1, count + 1):
        step, centre, radius = link(i)
        points.append(
            k.two_circles(points[-1], k.number(step**2), move(k.point(*centre)), k.number(radius**2), -1)
        )
    return points


def thales(k, count):
    P, (_, centre, radius) = walk(k, count)[-1], link(count)
    centre = k.point(*centre)
    T = plus(centre, k.point(radius, 0))
    yield None, P[0]
    yield True, dot(minus(T, P), minus(T, minus(plus(centre, centre), P)))


def tangent(k, count):
    *_, centre, _, source = walk(k, count)
    M = k.midpoint(source, centre)
    T = k.two_circles(centre, k.number(4), M, square(M, source), 1)
    yield False, k.discriminant(source, T, centre, k.number(4 + NEAR_MISS))
    yield True, k.discriminant(source, T, centre, k.number(4))


def walked_back(k, count):
    P = walk(k, count)[-1]
    for i in range(count, 1, -1):
        _, centre, radius = link(i - 1)
        P = k.two_circles(P, k.number(link(i)[0] ** 2), k.point(*centre), k.number(radius**2), 1)
    yield True, square(P, k.point(10, 1)) - k.number(link(1)[0] ** 2)


def congruent(k, count):
    def move(p):
        return turned(p, k.point(Fraction(3, 5), Fraction(4, 5)))

    yield True, move(walk(k, count)[-1])[0] - walk(k, count, move)[-1][0]


def beyond_compass(k):
    half, whole = (k.direction(radians=Fraction(arc, 475)) for arc in (200, 400))
    yield True, turned(half, half)[0] - whole[0]
    third = k.direction(degrees=Fraction(7, 2))
    yield True, turned(third, turned(third, third))[1] - k.direction(degrees=Fraction(21, 2))[1]
    root, two = k.sqrt(k.number(5)), k.number(2)
    yield True, k.cbrt(root + two) - k.cbrt(root - two) - k.number(1)


def questions(k, case):
    """The cases are a, a-rat, b, e, f, c-N, d-N, back-N and turn-N."""
    family, _, size = case.partition("-")
    if family == "a":
        return brake_shoe(k, size == "rat")
    if size:
        return {"c": thales, "d": tangent, "back": walked_back, "turn": congruent}[family](k, int(size))
    return {"b": heptadecagon, "e": lambda k: [(True, k.feuerbach_gap())], "f": beyond_compass}[family](k)
