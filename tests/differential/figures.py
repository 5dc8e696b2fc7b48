"""Seeded sketches on a grid so coarse that tangencies, overlaps and collapses are common."""

import random
from contextlib import suppress

import geomkit as g
from geomkit import Arc, Circle, GeomkitError, Line, Ray, Segment
from geomkit.exact import rough_float
from geomkit.geometry.shapes import Conic

ROUND = {"a": range(-2, 5), "b": range(-2, 5), "t": range(-90, 271, 45)}


def values(chance):
    return {name: chance.choice(each) for name, each in ROUND.items()}


class Figure:
    def __init__(self, seed):
        self.chance = chance = random.Random(seed)
        self.s = s = g.Sketch()
        self.start = values(chance)
        self.a, self.b, self.t = (s.param(n, v, unit="deg" * (n == "t")) for n, v in self.start.items())
        self.points, self.curves, self.found = [], [], []
        for make, tries in ((self.add_point, 5), (self.add_curve, 3), (self.add_any, 7)):
            for _ in range(tries):
                length = len(s._record.log)
                try:
                    make()
                except GeomkitError:
                    s._record.undo(length)

    def number(self):
        a, b, pick = self.a, self.b, self.chance.choice
        if self.chance.random() < 0.6:
            return g.number(pick([-2, 0, 0, 0, 1, 2, 2, 4]))
        return pick([a, b, a, b, -a, a + b, a - 2, a * b, g.maximum(a, 0), g.sqrt(b * b), g.sign(a)])

    def size(self):
        return self.chance.choice([1, 2, 2, 4, abs(self.a), self.b, self.a + 3])

    def some(self, count):
        return self.chance.sample(self.points, count)

    def curve(self, *kinds):
        fitting = [each for each in self.curves if not kinds or isinstance(each, kinds)]
        if not fitting:
            raise GeomkitError
        return self.chance.choice(fitting)

    def add_point(self):
        self.points.append(self.s.point(None, self.number(), self.number()))

    def add_curve(self):
        s, (P, Q, R, S), pick = self.s, self.some(4), self.chance.choice
        makers = [
            lambda: s.line(P, Q),
            lambda: s.line(P, P + pick([g.Vector(1, 0), g.Vector(0, 1)])),
            lambda: s.ray(P, Q),
            lambda: s.segment(P, Q),
            lambda: s.segment(P, Q),
            lambda: s.circle(P, radius=self.size()),
            lambda: s.circle(P, through=Q),
            lambda: s.arc(P, Q, R),
            lambda: s.arc(P, P + g.Vector(self.size(), 0), s.polar(None, P, 1, self.t)),
            lambda: s.polygon(P, Q, R),
            lambda: s.polygon(P, Q, R, S),
            lambda: s.polygon(P, P + g.Vector(4, 0), P + g.Vector(0, 4)),
            lambda: s.ellipse(P, self.size(), self.size()),
            lambda: s.hyperbola(P, self.size(), self.size()),
            lambda: s.parabola(P, P + g.Vector(0, self.size())),
        ]
        self.curves.append(pick(makers)())

    def add_any(self):
        s, (P, Q, R), pick = self.s, self.some(3), self.chance.choice
        first, second = self.chance.sample(self.curves, 2) if len(self.curves) > 1 else (None, None)
        if max(each.x._depth for each in (P, Q, R)) > 2:  # proofs would take too long
            return
        how = pick([{}, {"left_of": (P, Q)}, {"other_than": P}, {"near": P}, {"index": -1}])
        makers = [
            lambda: s.intersections(first, second),
            lambda: s.intersections(first, second),
            lambda: s.meet(None, first, second, **how),
            lambda: s.meet(None, first, second, **how),
            lambda: s.midpoint(None, P, Q),
            lambda: s.foot(None, P, (Q, R)),
            lambda: s.reflect(None, P, (Q, R)),
            lambda: s.rotate(None, P, self.t, about=Q),
            lambda: s.tangents(P, self.curve(Circle, Arc)),
            lambda: s.tangents(self.curve(Circle, Arc), self.curve(Circle, Arc)),
            lambda: s.circumcircle(P, Q, R),
            lambda: s.angle_bisector(P, Q, R),
        ]
        made = pick(makers)()
        for each in made if isinstance(made, tuple) else [made]:
            (self.points if isinstance(each, g.Point) else self.curves).append(each)
            self.found += [each] if isinstance(each, g.Point) else []

    def condition(self):
        pick, (P, Q, R, S, T) = self.chance.choice, self.some(5)
        straight, round_ = (Line, Ray, Segment), (Circle, Arc, Conic)
        makers = [
            lambda: g.equal(P, Q),
            lambda: g.equal(pick([P.x, P.y]), self.number()),
            lambda: g.equal(g.distance(P, Q), g.distance(P, R)),
            lambda: g.less_than(P.x, Q.x),
            lambda: g.on(P, self.curve()),
            lambda: g.tangent(self.curve(*round_), self.curve(*round_, *straight)),
            lambda: g.tangent(self.curve(*round_), pick([(P, Q), self.curve(*round_)])),
            lambda: g.parallel((P, Q), self.curve(*straight)),
            lambda: g.perpendicular((P, Q), (R, S)),
            lambda: g.collinear(*[P, Q, R, S][: pick([3, 4])]),
            lambda: g.concyclic(*[P, Q, R, S, T][: pick([4, 4, 5])]),
            lambda: g.concyclic(P, Q, g.Point(-P.x, P.y), g.Point(-Q.x, Q.y)),
            self.touching,
        ]
        return pick(makers)()

    def touching(self):
        """A circle or an arc that touches an ellipse at its vertex, at least for the first values."""
        s, (P,), size, pick = self.s, self.some(1), self.size(), self.chance.choice
        centre = P - g.Vector(3 + pick([size, rough_float(g.number(size))]), 0)
        arc = s.arc(centre, centre + g.Vector(0, -size), s.polar(None, centre, 1, self.t))
        return g.tangent(pick([arc, s.circle(centre, radius=size)]), s.ellipse(P, 3, 2))

    def with_claims(self, count):
        for place in range(count):
            with suppress(GeomkitError):
                self.s.claim(f"claim {place}", self.condition())
        return self.s

    def with_results(self):
        s, (P, Q, R) = self.s, self.some(3)
        with suppress(GeomkitError):  # a level cut, which the inputs may bring along an edge or to a corner
            ends = s.point(None, -3, self.a), s.point(None, self.b, self.a)
            self.found += s.intersections(self.curve(), self.chance.choice([s.line, s.segment])(*ends))
        s.result("found", [each for point in self.found for each in point])
        s.result("bent", g.sign(g.distance(P, Q) + g.distance(Q, R) - g.distance(P, R)))
        s.result("turn", g.angle(P, Q, R, signed=True))
        s.result("short of straight", g.sign(g.angle(P, Q, R) - g.pi + self.a / 10**12))
        with suppress(GeomkitError):
            s.result("off", g.where(g.distance(P, self.curve()) > 0, 1, 0))
        return s
