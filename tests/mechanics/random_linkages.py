"""Seeded random linkages, each with its positions as functions of the drive's angle, in mpmath.

Those know nothing of velocities: they place each point by circles and lines, and are then differentiated
numerically, to about 40 digits.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from random import Random

from mpmath import mp

from geomkit import Sketch, mechanics
from geomkit.mechanics import Pin, Slider, Slot

KINDS = ["RRR", "RRP", "RRP on a link", "RPR", "RPR with an offset", "swivel", "PRP", "RPP", "RPP on a link"]
DIGITS, STEP = 90, "1e-22"


def cross(a, b):
    return (a.conjugate() * b).imag


def big(place):
    return mp.mpc(*(mp.mpf(part.numerator) / part.denominator for part in place))


def nearest(options, place):
    return min(options, key=lambda option: abs(option - place))


def on_circles(a, r, b, q):
    d = abs(b - a)
    x = (r * r - q * q + d * d) / (2 * d)
    return [a + (b - a) / d * mp.mpc(x, side * mp.sqrt(r * r - x * x)) for side in (1, -1)]


def on_circle_and_line(centre, r, start, way):
    local = (centre - start) / (way := way / abs(way))
    return [start + way * (local.real + side * mp.sqrt(r * r - local.imag**2)) for side in (1, -1)]


def on_lines(a, u, b, v):
    return a + u * cross(b - a, v) / cross(u, v)


@dataclass
class Problem:
    """`rules` place the points in turn, each from the dictionary of those before it."""

    random: Random
    places: dict = field(default_factory=dict)
    rules: list = field(default_factory=list)
    links: list = field(default_factory=list)
    pins: list = field(default_factory=list)
    sliders: list = field(default_factory=list)
    slots: list = field(default_factory=list)
    kinds: list = field(default_factory=list)

    def new(self, place=None):
        name = "OABCDEFGHJKLMNPQRSTUVWXYZ"[len(self.places)]
        while place is None:
            place = tuple(Fraction(self.random.randint(-900, 900), 10) for _ in "xy")
        self.places[name] = place
        return name

    def at(self, name):
        return big(self.places[name])

    def between(self, a, b):
        """A place on the line of two points."""
        share = Fraction(self.random.choice([-7, -3, 4, 6, 13, 17]) * 10 + self.random.randint(1, 9), 100)
        return tuple(p + (q - p) * share for p, q in zip(self.places[a], self.places[b], strict=True))

    def shifted(self, name, by):
        return tuple(p + q for p, q in zip(self.places[name], by, strict=True))

    def way(self):
        return self.random.choice(
            [(1, 0), (0, 1), (self.random.randint(1, 40), self.random.randint(-40, 40))]
        )

    def fixed(self, place=None):
        self.pins.append(name := self.new(place))
        self.rules.append((name, lambda now: self.at(name)))
        return name

    def rigid(self, name, a, b):
        """It keeps its place beside two others."""
        local = (self.at(name) - self.at(a)) / (self.at(b) - self.at(a))
        self.rules.append((name, lambda now: now[a] + (now[b] - now[a]) * local))

    def link(self, *names):
        """With some more points, in line or not."""
        names = list(names)
        for _ in range(self.random.choice([0, 0, 1])):
            names.append(self.new(self.random.choice([None, self.between(*names[:2])])))
            self.rigid(names[-1], *names[:2])
        self.links.append(names)

    def moving(self, besides=()):
        names = sorted({name for link in self.links for name in link} - {*self.pins, *besides})
        return self.random.choice(names) if names else self.fixed()

    def riding(self, link):
        """Its own points, and those that slide along it."""
        return [*link, *(name for name, *line in self.slots if set(line) <= set(link))]

    def length(self, a, b):
        return abs(self.at(a) - self.at(b))

    def add(self, kind):
        self.kinds.append(kind)
        carrier = self.random.choice(self.links)
        P, Q = self.random.sample(carrier, 2)
        if kind == "RRR":
            A, B = self.moving(), self.new()
            C = self.fixed() if self.random.random() < 0.7 else self.moving([A])
            r, q = self.length(A, B), self.length(C, B)
            self.rules.append((B, lambda now: nearest(on_circles(now[A], r, now[C], q), self.at(B))))
            self.link(A, B)
            self.link(C, B)
        elif kind.startswith("RRP"):
            self.rod_and_slider((P, Q) if "link" in kind else None, carrier)
        elif kind == "PRP":
            B, way = self.new(self.between(P, Q)), self.way()
            self.rules.append((B, lambda now: on_lines(now[P], now[Q] - now[P], self.at(B), mp.mpc(*way))))
            self.slots.append((B, P, Q))
            self.sliders.append((B, way))
        elif kind.startswith("RPP"):
            self.yoke((P, Q) if "link" in kind else None, carrier)
        else:
            self.lever(kind)

    def rod_and_slider(self, line, carrier):
        A, way = self.moving(self.riding(carrier) if line else ()), self.way()
        B = self.new(line and self.between(*line))
        r = self.length(A, B)

        def place(now):
            guide = (now[line[0]], now[line[1]] - now[line[0]]) if line else (self.at(B), mp.mpc(*way))
            return nearest(on_circle_and_line(now[A], r, *guide), self.at(B))

        self.rules.append((B, place))
        self.link(A, B)
        self.slots.append((B, *line)) if line else self.sliders.append((B, way))

    def lever(self, kind):
        """The block is at A, and the lever is pinned at Q."""
        A, Q = (self.moving(), self.fixed())[:: -1 if kind == "swivel" else 1]
        start = self.new() if "offset" in kind else Q
        end = self.new(self.between(start, A))
        way = (self.at(end) - self.at(start)) / self.length(start, end)
        offset = cross(way, self.at(A) - self.at(Q))

        def turn(now):
            arm = now[A] - now[Q]
            reach = mp.sqrt(abs(arm) ** 2 - offset**2)
            return nearest([arm / mp.mpc(side * reach, offset) for side in (1, -1)], way) / way

        names = list(dict.fromkeys([Q, start, end]))
        for name in names[1:]:
            self.rules.append(
                (name, lambda now, name=name: now[Q] + (self.at(name) - self.at(Q)) * turn(now))
            )
        self.link(*names)
        self.slots.append((A, start, end))

    def yoke(self, line, carrier):
        A, way = self.moving(self.riding(carrier) if line else ()), self.way()
        start = self.new()
        end = self.new(self.between(start, A))
        first = self.new(line and self.between(*line))
        second = self.new(
            self.between(first, line[0]) if line else self.shifted(first, [7 * part for part in way])
        )

        def place(now, name):
            guide = now[line[1]] - now[line[0]] if line else mp.mpc(*way)
            turn = guide / (self.at(line[1]) - self.at(line[0])) if line else 1
            slot, arm = (self.at(end) - self.at(start)) * turn, (self.at(start) - self.at(first)) * turn
            foot = on_lines(now[line[0]] if line else self.at(first), guide, now[A] - arm, slot)
            return foot + (self.at(name) - self.at(first)) * turn

        for name in (names := [start, end, first, second]):
            self.rules.append((name, lambda now, name=name: place(now, name)))
        self.links.append(names)
        self.slots.append((A, start, end))
        for name in (first, second):
            self.slots.append((name, *line)) if line else self.sliders.append((name, way))

    def positions(self, angle):
        now = {"turn": mp.expj(angle)}
        for name, rule in self.rules:
            now[name] = rule(now)
        return now

    def derivatives(self, omega, alpha):
        """Of each point, and of each link's angle: the first and the second, by time."""
        h = mp.mpf(STEP)
        states = [self.positions(omega * t + alpha * t * t / 2) for t in (-h, 0, h)]
        for now in states:
            for a, b, *_ in self.links:
                now[a, b] = mp.arg((now[b] - now[a]) / (self.at(b) - self.at(a)))
        before, now, after = states
        return {
            key: ((after[key] - before[key]) / (2 * h), (after[key] - 2 * now[key] + before[key]) / h**2)
            for key in now
            if key != "turn"
        }

    def stated(self, omega, alpha, *, fixed=False):
        """In a shuffled order. Returns the sketch and the motion."""
        s, shuffled = Sketch(), lambda items: self.random.sample(items, len(items))
        at = {name: s.point(name, *place, fixed=fixed) for name, place in self.places.items()}
        links = [[at[name] for name in shuffled(link)] for link in shuffled(self.links)]
        supports = [Pin(at[name]) for name in self.pins]
        supports += [Slider(at[name], way) for name, way in self.sliders]
        supports += [Slot(at[name], tuple(at[end] for end in shuffled(line))) for name, *line in self.slots]
        rates = s.param("omega", omega, unit="rad/s"), alpha and s.param("alpha", alpha, unit="rad/s²")
        return s, mechanics.linkage(s, links, shuffled(supports), shuffled([at["O"], at["A"]]), *rates)


def random_problem(seed, kinds=None):
    """Call it, and the problem's methods, at `DIGITS`. One that is at a dead point is drawn again."""
    random = Random(seed)
    kinds = kinds or [KINDS[seed % len(KINDS)], *random.choices(KINDS, k=seed // len(KINDS) % 3)]
    while True:
        problem = Problem(random)
        O, A = problem.fixed(), problem.new()
        arm, pivot = problem.at(A) - problem.at(O), problem.at(O)
        problem.rules.append((A, lambda now, arm=arm, pivot=pivot: pivot + arm * now["turn"]))
        problem.link(O, A)
        try:
            for kind in kinds:
                problem.add(kind)
            if max(abs(rate) for pair in problem.derivatives(1, 0).values() for rate in pair) < 1e6:
                return problem
        except ZeroDivisionError:
            continue
