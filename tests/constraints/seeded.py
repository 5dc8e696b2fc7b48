"""Random sketches whose constraints hold for a known figure, with their own equations for mpmath."""

import random
from fractions import Fraction

import mpmath

from geomkit import Point, Sketch, Vector, angle, distance


def _cross(u, v):
    return (u.conjugate() * v).imag


def _dot(u, v):
    return (u.conjugate() * v).real


def _mp(value):
    return mpmath.mpf(value.digits(90))


class Seeded:
    """`equations` take the points as complex numbers and the radii, and owe nothing to the solver's."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.sketch = Sketch()
        self.c = self.sketch.constraints()
        self.true, self.rough, self.circles, self.statements, self.equations = [], [], [], [], []
        for _ in range(3):
            self.free()
        recipes = [self.free] * 4 + [self.level, self.plumb, self.along, self.square, self.on_line]
        recipes += [self.middle, self.mirrored, self.equally_far, self.touching, self.kissing]
        for _ in range(self.chance.randint(1, 6)):
            self.chance.choice(recipes)()
        for _ in range(self.chance.randint(0, 2 * len(self.true))):
            self.chance.choice([self.span] * 4 + [self.corner, self.fix, self.rise])()
        self.chance.shuffle(self.statements)
        for state in self.statements:
            state()

    def number(self, low, high):
        return Fraction(self.chance.randint(int(low * 997), int(high * 997)), 997)

    def share(self):
        return self.number(0.3, 0.8) * self.chance.choice([1, -1])

    def unit(self):
        t = self.number(-3, 3)
        return Vector(1 - t * t, 2 * t) / (1 + t * t)

    def pick(self, count):
        return self.chance.sample(range(len(self.true)), count)

    def add(self, point):
        self.true.append(point)
        x, y = (float(each) + self.chance.uniform(-0.2, 0.2) for each in point)
        self.rough.append(self.c.point(f"P{len(self.true)}", round(x, 3), round(y, 3)))
        return len(self.true) - 1

    def say(self, name, points, equation, *values, **options):
        def rough(each):
            return tuple(map(rough, each)) if isinstance(each, tuple) else self.rough[each]

        self.statements.append(lambda: getattr(self.c, name)(*map(rough, points), *values, **options))
        self.equations.append(equation)

    def free(self):
        return self.add(Point(self.number(-99, 99), self.number(-99, 99)))

    def level(self):
        [a] = self.pick(1)
        p = self.add(self.true[a] + Vector(90 * self.share(), 0))
        self.say("horizontal", (a, p), lambda z, r: [(z[p] - z[a]).imag])

    def plumb(self):
        [a] = self.pick(1)
        p = self.add(self.true[a] + Vector(0, 90 * self.share()))
        self.say("vertical", (a, p), lambda z, r: [(z[p] - z[a]).real])

    def along(self):
        a, b, d = self.pick(3)
        p = self.add(self.true[d] + (self.true[b] - self.true[a]) * self.share())
        self.say("parallel", ((a, b), (d, p)), lambda z, r: [_cross(z[b] - z[a], z[p] - z[d])])

    def square(self):
        (a, b), [d] = self.pick(2), self.pick(1)
        p = self.add(self.true[d] + (self.true[b] - self.true[a]).turned() * self.share())
        self.say("perpendicular", ((a, b), (d, p)), lambda z, r: [_dot(z[b] - z[a], z[p] - z[d])])

    def on_line(self):
        a, b = self.pick(2)
        p = self.add(self.true[a] + (self.true[b] - self.true[a]) * self.share())
        self.say("on", (p, (a, b)), lambda z, r: [_cross(z[b] - z[a], z[p] - z[a])])

    def middle(self):
        a, b = self.pick(1)[0], self.free()
        p = self.add(self.true[a] + (self.true[b] - self.true[a]) / 2)
        self.say("midpoint", (p, a, b), lambda z, r: [(m := z[a] + z[b] - 2 * z[p]).real, m.imag])

    def mirrored(self):
        (a, b), d = self.pick(2), self.free()
        run, off = self.true[b] - self.true[a], self.true[d] - self.true[a]
        p = self.add(self.true[d] - run.turned() * (2 * run.cross(off) / run.dot(run)))
        self.say(
            "symmetric",
            (d, p, (a, b)),
            lambda z, r: [_dot(z[b] - z[a], z[p] - z[d]), _cross(z[b] - z[a], z[p] + z[d] - 2 * z[a])],
        )

    def equally_far(self):
        (a, b), [d], turn = self.pick(2), self.pick(1), self.unit()
        run = self.true[b] - self.true[a]
        p = self.add(self.true[d] + run * turn.x + run.turned() * turn.y)
        self.say("equal", ((a, b), (d, p)), lambda z, r: [abs(z[b] - z[a]) - abs(z[p] - z[d])])

    def circle(self, centre, radius):
        i, made = len(self.circles), self.c.circle(self.rough[centre], round(float(radius), 1))
        self.circles.append(made)
        if self.chance.random() < 0.5:
            self.say("radius", (), lambda z, r: [r[i] - _mp(radius)], made, radius)
        return i, made

    def touching(self):
        a, b = self.pick(2)
        run, height = self.true[b] - self.true[a], self.share()
        p = self.add(self.true[a] + run * self.share() + run.turned() * height)
        i, made = self.circle(p, run.length * abs(height))
        self.say(
            "tangent",
            ((a, b),),
            lambda z, r: [abs(_cross(z[b] - z[a], z[p] - z[a])) / abs(z[b] - z[a]) - r[i]],
            made,
        )

    def kissing(self):
        a, b = self.pick(1)[0], self.free()
        apart, share = distance(self.true[a], self.true[b]), abs(self.share())
        (i, first), (j, second) = self.circle(a, apart * share), self.circle(b, apart * (1 - share))
        self.say("tangent", (), lambda z, r: [abs(z[b] - z[a]) - r[i] - r[j]], first, second)

    def span(self):
        a, b = self.pick(2)
        size = distance(self.true[a], self.true[b])
        self.say("distance", (a, b), lambda z, r: [abs(z[b] - z[a]) - _mp(size)], size)

    def rise(self):
        a, b = self.pick(2)
        size = abs(self.true[a].y - self.true[b].y)
        if float(size) > 1:
            self.say("distance", (a, b), lambda z, r: [abs((z[b] - z[a]).imag) - _mp(size)], size, axis="y")

    def corner(self):
        a, b, d = self.pick(3)
        size = angle(self.true[a], self.true[b], self.true[d])
        if 0.1 < float(size) < 3:
            turn = lambda z, r: [abs(mpmath.arg((z[d] - z[b]) / (z[a] - z[b]))) - _mp(size)]  # noqa: E731
            self.say("angle", (a, b, d), turn, size)

    def fix(self):
        [a] = self.pick(1)
        at = self.true[a]
        self.say("coincident", (a,), lambda z, r: [z[a].real - _mp(at.x), z[a].imag - _mp(at.y)], at)

    def measure(self):
        """The largest miss at the solved figure, the Jacobian's nullity, and the points that it lets move."""
        count = len(self.rough)

        def misses(x):
            z = [mpmath.mpc(*x[2 * i : 2 * i + 2]) for i in range(count)]
            return [each for equation in self.equations for each in equation(z, x[2 * count :])]

        with mpmath.workdps(80):
            exact = [each for point in self.rough for each in self.c[point]]
            exact += [self.c[each].radius for each in self.circles]
            x = [_mp(each + 10**4) - 10**4 for each in exact]
            here, step = misses(x), mpmath.mpf(10) ** -40
            columns = [misses([v + step * (i == j) for j, v in enumerate(x)]) for i in range(len(x))]
            rows = [[(column[k] - miss) / step for column in columns] for k, miss in enumerate(here)]
            basis = []
            for row in rows:
                if (rest := _rest(row, basis)) is not None:
                    basis.append(rest)
            moves = [_rest([i == j for j in range(len(x))], basis) is not None for i in range(2 * count)]
            movable = [f"P{i + 1}" for i in range(count) if moves[2 * i] or moves[2 * i + 1]]
            return max(map(abs, here), default=0), len(x) - len(basis), movable


def _rest(row, basis):
    """Gram–Schmidt: the unit part of a row outside the basis, or None."""
    for each in basis:
        share = mpmath.fdot(row, each)
        row = [a - share * b for a, b in zip(row, each, strict=True)]
    size = mpmath.sqrt(mpmath.fdot(row, row))
    return [each / size for each in row] if size > 1e-25 else None
