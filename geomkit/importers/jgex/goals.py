"""The goals of the JGEX format: each as a quick test on a trial, and as an exact condition."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations

from geomkit.geometry.conditions import Condition, collinear, concyclic, equal, parallel, perpendicular
from geomkit.geometry.measures import distance
from geomkit.geometry.points import midpoint
from geomkit.geometry.shapes import Point, Vector, squared_distance
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import jgex as says


@dataclass(frozen=True)
class Goal:
    """It takes `count` points, or more if it is `open`. `miss` is relative, and zero where the goal holds."""

    count: int
    claim: Phrase
    miss: Callable[..., float]
    condition: Callable[..., Condition]
    open: bool = False
    caption: Phrase = says.TO_PROVE

    def worded(self, names: Sequence[str]) -> tuple[str, str]:
        """The claim, and the caption of its step."""
        fields = dict(zip("abcdefgh", names, strict=False), points=listed(names))
        return self.claim(**fields), self.caption(**fields, goal=self.claim(**fields))

    def spans(self, count: int) -> list[tuple[int, int]]:
        """The pairs of points that the goal speaks of, for the figure to join."""
        if self.count == 6:
            return [(base + i, base + j) for base in (0, 3) for i, j in combinations(range(3), 2)]
        return [] if self.open or self.count % 2 else [(i, i + 1) for i in range(0, count, 2)]


def sine(z: complex) -> float:
    return abs(z.imag / z)


def _unlike(first: float, second: float) -> float:
    return abs(first / second - 1)


def _angles(a: Point, b: Point, c: Point, d: Point, e: Point, f: Point, g: Point, h: Point) -> Condition:
    """Directed angles between lines, so equal modulo 180°."""
    turns = [Vector(u.dot(v), u.cross(v)) for u, v in ((b - a, d - c), (f - e, h - g))]
    return parallel(*turns)


def _ratios(*ends: Point) -> Condition:
    ab, cd, ef, gh = (squared_distance(*ends[i : i + 2]) for i in (0, 2, 4, 6))
    return equal(ab / cd, ef / gh)


def _similar(a: Point, b: Point, c: Point, x: Point, y: Point, z: Point) -> Condition:
    def shape(p: Point, q: Point, r: Point) -> Vector:
        return Vector(squared_distance(q, r), squared_distance(r, p)) / squared_distance(p, q)

    return equal(shape(a, b, c), shape(x, y, z))


def _congruent(a: Point, b: Point, c: Point, x: Point, y: Point, z: Point) -> Condition:
    pairs = (((a, b), (x, y)), ((b, c), (y, z)), ((c, a), (z, x)))
    first, second, third = (squared_distance(*one) - squared_distance(*other) for one, other in pairs)
    return equal(Vector(first, second * second + third * third), Vector(0, 0))


def _unlike_shapes(a: complex, b: complex, c: complex, x: complex, y: complex, z: complex) -> float:
    scale = abs(a - b) / abs(x - y)
    return max(_unlike(abs(b - c), scale * abs(y - z)), _unlike(abs(c - a), scale * abs(z - x)))


GOALS: dict[str, Goal] = {
    "coll": Goal(3, says.COLLINEAR, lambda a, b, *more: max(sine((c - a) / (b - a)) for c in more),
        collinear, open=True),
    "cyclic": Goal(4, says.CONCYCLIC,
        lambda a, b, c, *more: max(sine((a - c) / (b - c) * (b - d) / (a - d)) for d in more),
        concyclic, open=True),
    "cong": Goal(4, says.EQUAL_LENGTHS, lambda a, b, c, d: _unlike(abs(b - a), abs(d - c)),
        lambda a, b, c, d: equal(distance(a, b), distance(c, d))),
    "para": Goal(4, says.PARALLEL, lambda a, b, c, d: sine((b - a) / (d - c)),
        lambda a, b, c, d: parallel((a, b), (c, d))),
    "perp": Goal(4, says.PERPENDICULAR, lambda a, b, c, d: sine(1j * (b - a) / (d - c)),
        lambda a, b, c, d: perpendicular((a, b), (c, d))),
    "midp": Goal(3, says.MIDPOINT, lambda m, a, b: abs((a + b - 2 * m) / (b - a)),
        lambda m, a, b: equal(m, midpoint(a, b))),
    **dict.fromkeys(("eqangle", "eqangle6"), Goal(8, says.EQUAL_ANGLES,
        lambda a, b, c, d, e, f, g, h: sine((d - c) / (b - a) * (f - e) / (h - g)), _angles)),
    **dict.fromkeys(("eqratio", "eqratio6"), Goal(8, says.EQUAL_RATIOS,
        lambda a, b, c, d, e, f, g, h: _unlike(abs((b - a) / (d - c)), abs((f - e) / (h - g))), _ratios)),
    "simtri": Goal(6, says.SIMILAR, _unlike_shapes, _similar, caption=says.PROVE_SIMILAR),
    "contri": Goal(6, says.CONGRUENT,
        lambda a, b, c, x, y, z: max(_unlike(abs(a - b), abs(x - y)), _unlike_shapes(a, b, c, x, y, z)),
        _congruent, caption=says.PROVE_CONGRUENT),
}  # fmt: skip
