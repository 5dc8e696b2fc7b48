"""Random constraint sketches on a small grid, where special positions are common, against plain floats."""

import cmath
import math
import random
import re

import pytest

from geomkit import ConstructionError, InputError, Sketch

pytestmark = pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
NEAR = 1e-6
LENGTHS = (2, 3, 4, 5, 6, 8, 10)


class Grid:
    """A frame that inputs move, and points and circles that constraints hang on it."""

    def __init__(self, seed):
        self.chance, self.sketch = random.Random(seed), Sketch()
        self.c = self.sketch.constraints()
        self.points, self.inputs, self.circles, self.arcs = {}, {}, {}, {}
        spots = self.chance.sample([(x, y) for x in (-6, 0, 6) for y in (-4, 0, 4)], 4)
        for name, (x, y) in zip("ABCD", spots, strict=True):
            height = self.input(y, (-4, 0, 3, 4)) if name in "BD" else y
            self.points[name] = self.sketch.point(name, x, height, fixed=True)
        rulers = [self.c.segment, self.c.segment, self.c.line]
        self.lines = [self.chance.choice(rulers)(self.points[a], self.points[b]) for a, b in ("AB", "CD")]
        self.arc = self.half_circle()
        for name in "PQ"[: self.chance.randint(1, 2)]:
            self.chance.choice([self.hung_point, self.hung_circle, self.hung_edge])(name)
        self.c.solve()

    def input(self, value, others):
        name = f"k{len(self.inputs)}"
        self.inputs[name] = others
        return self.sketch.param(name, value)

    def length(self):
        value = self.chance.choice(LENGTHS)
        return self.input(value, LENGTHS) if self.chance.random() < 0.6 else value

    def rough(self, name):
        self.points[name] = self.c.point(name, *(self.chance.randint(-9, 9) + 0.3 for _ in "xy"))
        return self.points[name]

    def anchor(self):
        return self.points[self.chance.choice("ABCD")]

    def half_circle(self):
        """Or a quarter, or three."""
        start, end = self.chance.sample([(5, 0), (0, 5), (-5, 0), (0, -5)], 2)
        named = zip("OEF", ((0, 1), (start[0], start[1] + 1), (end[0], end[1] + 1)), strict=True)
        self.points.update({name: self.c.point(name, *at, fixed=True) for name, at in named})
        self.arcs["the arc EF"] = "OEF"
        return self.c.arc(*(self.points[each] for each in "OEF"))

    def some(self, count, *statements):
        for state in self.chance.sample(statements, count - (self.chance.random() < 0.15)):
            state()

    def hung_point(self, name):
        c, point, line = self.c, self.rough(name), self.chance.choice(self.lines)
        self.some(
            2,
            lambda: c.on(point, self.arc),
            lambda: c.on(point, line),
            lambda: c.distance(point, self.chance.choice(self.lines), self.length()),
            lambda: c.distance(self.anchor(), point, self.length()),
            lambda: c.horizontal(self.anchor(), point),
            lambda: c.equal((self.points["A"], point), (self.points["D"], point)),
        )

    def hung_circle(self, name):
        c, centre = self.c, self.rough(name)
        circle = self.circles[name] = c.circle(centre, self.chance.choice(LENGTHS))
        self.some(
            3,
            lambda: c.tangent(circle, self.arc),
            lambda: c.tangent(self.lines[0], circle),
            lambda: c.tangent(circle, self.lines[1]),
            lambda: c.radius(circle, self.length()),
            lambda: c.on(self.anchor(), circle),
            lambda: c.vertical(self.anchor(), centre),
        )

    def hung_edge(self, name):
        c, start = self.c, self.anchor()
        edge = c.segment(start, self.rough(name))
        c.length(edge, self.length())
        self.chance.choice([lambda: c.tangent(edge, self.arc), lambda: c.parallel(edge, self.lines[0])])()

    def other_values(self):
        return {
            name: self.chance.choice(others)
            for name, others in self.chance.sample(sorted(self.inputs.items()), self.chance.randint(1, 2))
        }


class Reader:
    """Reads a claim's words, and measures by how much they miss. It owes nothing to the claim's condition."""

    def __init__(self, grid, sketch):
        self.z = {name: complex(*map(float, each)) for name, each in sketch.points.items()}
        self.values = {name: float(each) for name, each in sketch.inputs.items()}
        self.unbounded = {each.words for each in grid.lines if each.kind == "line"}
        self.radii = {name: float(sketch[f"radius of {name}"]) for name in grid.circles}

    def size(self, words):
        return self.values[words] if words in self.values else float(words.removesuffix(" mm"))

    def curve(self, words):
        """A kind, its two points or its centre and radius, and whether a point of it is within its ends."""
        z = self.z
        if found := re.fullmatch(r"(the line )?(\w)(\w)", words):
            a, b = z[found[2]], z[found[3]]
            whole = found[1] or words in self.unbounded
            return "line", a, b, lambda p: whole or -NEAR <= ((p - a) / (b - a)).real <= 1 + NEAR
        if found := re.fullmatch(r"the circle about (\w)(?: through (\w))?", words):
            radius = abs(z[found[2]] - z[found[1]]) if found[2] else self.radii[found[1]]
            return "circle", z[found[1]], radius, lambda p: True
        assert words == "the arc EF"

        def turn(p):
            return (cmath.phase((p - z["O"]) / (z["E"] - z["O"])) + NEAR) % math.tau

        return "circle", z["O"], 5, lambda p: turn(p) <= turn(z["F"]) + NEAR

    def nearest(self, p, curve):
        kind, a, b, _ = curve
        return (
            a + (b - a) * ((p - a) / (b - a)).real
            if kind == "line"
            else a + cmath.rect(b, cmath.phase(p - a))
        )

    def apart(self, p, curve):
        return abs(p - foot) if curve[3](foot := self.nearest(p, curve)) else math.inf

    def touching(self, first, second):
        circle, other = (first, second) if first[0] == "circle" else (second, first)
        toward = (self.nearest(circle[1], other) if other[0] == "line" else other[1]) - circle[1]
        contacts = [circle[1] + cmath.rect(side * circle[2], cmath.phase(toward)) for side in (1, -1)]
        return min(self.apart(each, circle) + self.apart(each, other) for each in contacts)

    def miss(self, text):
        z, curve = self.z, self.curve
        forms = {
            r"\w is fixed": lambda: 0,
            r"E and F are on one arc about O": lambda: abs(z["E"] - z["O"]) - abs(z["F"] - z["O"]),
            r"(\w) is on (.*)": lambda p, c: self.apart(z[p], curve(c)),
            r"(\w) is (.*) from (.*)": lambda p, d, c: self.apart(z[p], curve(c)) - self.size(d),
            r"(.*) touches (.*)": lambda a, b: self.touching(curve(a), curve(b)),
            r"(.*) has the radius (.*)": lambda c, r: curve(c)[2] - self.size(r),
            r"(\w)(\w) is horizontal": lambda a, b: (z[a] - z[b]).imag,
            r"(\w)(\w) is vertical": lambda a, b: (z[a] - z[b]).real,
            r"(\w)(\w) is parallel to (\w)(\w)": lambda a, b, c, d: ((z[a] - z[b]) / (z[c] - z[d])).imag,
            r"(\w)(\w) = ([A-Z])([A-Z])": lambda a, b, c, d: abs(z[a] - z[b]) - abs(z[c] - z[d]),
            r"(\w)(\w) = (.*)": lambda a, b, d: abs(z[a] - z[b]) - self.size(d),
        }
        return next(abs(f(*m.groups())) for form, f in forms.items() if (m := re.fullmatch(form, text)))


def check_words(grid, sketch):
    reader = Reader(grid, sketch)
    for claim in sketch.claims:
        if claim.verdict != "refuted":
            assert reader.miss(claim.text) < NEAR, claim.text
    # Whatever was asked for and isn't so has a warning.
    left_out = any("left out" in each for each in sketch.warnings)
    for asked in (each.text for each in grid.c._constraints if " from " not in each.text and not left_out):
        assert (reader.miss(asked) > NEAR) == any(f"“{asked}”" in each for each in sketch.warnings), asked


def check(seed):
    """Returns how many replays there were."""
    try:
        grid = Grid(seed)
    except (ConstructionError, InputError):
        return 0
    s = grid.sketch
    for name, circle in grid.circles.items():
        s.result(f"radius of {name}", grid.c[circle].radius)
    s.result("coordinates", [each for point in s.points.values() for each in point])
    check_words(grid, s)
    generic = {each.text for each in s.claims if each.scope == "generic"}
    start = {name: float(s.inputs[name]) for name in grid.inputs}
    rows = [start | grid.other_values() for _ in range(4)]
    table, count = s.sweep(**{name: [row[name] for row in rows] for name in start}), 0
    for row, status, coordinates in zip(rows, table["status"], table["coordinates"], strict=True):
        try:
            other = s.at(**row)
        except ConstructionError:
            assert status != "ok", row
            continue
        count += 1
        assert status == "ok", row
        assert coordinates == pytest.approx([float(each) for each in other["coordinates"]], abs=NEAR), row
        check_words(grid, other)
        assert not generic & {each.text for each in other.claims if each.verdict == "refuted"}, row
    return count


@pytest.mark.parametrize(
    "seeds", [range(12), *(pytest.param(range(i, i + 100), marks=pytest.mark.slow) for i in (100, 200, 300))]
)
def test_words_verdicts_and_rows_hold_at_other_values(seeds):
    assert sum(map(check, seeds)) > len(seeds)
