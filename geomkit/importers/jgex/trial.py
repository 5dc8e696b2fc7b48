"""A figure in floats, cheap enough to draw hundreds of times. Each part knows how to make its exact self.

A trial only picks the positions and the branches. No verdict rests on it.
"""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from random import Random
from typing import Any, TypeVar, cast

from geomkit.api.sketch import Sketch
from geomkit.exact import Real, radians, rough_float
from geomkit.geometry.measures import angle
from geomkit.geometry.shapes import Point

SIZE = 50  # free points lie within this many millimetres of the origin
ROUNDING = 1e-9  # relative: what a trial takes for zero
MARGIN = 1e-4  # relative: what it takes for certainly not zero


class UnusableError(Exception):
    """These positions and branches give no figure."""


@dataclass(eq=False)
class Part:
    """`make` takes the sketch, a name, and the exact forms of the `sources`."""

    make: Callable[..., Any]
    sources: tuple["Part", ...]


@dataclass(eq=False)
class Dot(Part):
    z: complex


@dataclass(eq=False)
class Rule(Part):
    start: complex
    direction: complex
    is_ray: bool = False


@dataclass(eq=False)
class Ring(Part):
    """`spoke` gives a radius as a vector, so that a point of the circle takes no square root."""

    centre: complex
    spoke: tuple[Dot | None, Dot]  # None stands for the centre


Span = tuple[Dot, Dot]
P = TypeVar("P", bound=Part)
_EXTERNAL_BISECTOR = partial(Sketch.angle_bisector, external=True)


class Trial:
    def __init__(self, random: Random, size: float) -> None:
        self.random = random
        self.size = size
        self.named: list[Dot] = []
        self.drawn: list[Part] = []  # what the present clause shows
        self.hints: list[tuple[Real, Real] | None] = []  # the given positions of the points to come
        self._curves: dict[tuple[object, ...], Part] = {}

    def choose(self, count: int) -> int:
        """A branch."""
        return self.random.randrange(count)

    def _hint(self) -> complex | None:
        hint = self.hints.pop(0) if self.hints else None
        return hint and complex(*map(rough_float, hint))

    def free(self) -> Dot:
        hint = self.hints.pop(0) if self.hints else None
        x, y = hint or (Fraction(self.random.randint(-SIZE * 1000, SIZE * 1000), 1000) for _ in "xy")
        return Dot(lambda s, name: s.point(name, x, y), (), complex(float(x), float(y)))

    def on(self, curve: Rule | Ring) -> Dot:
        """A point that is free to slide along the curve: its place is a parameter."""
        hint = self._hint()
        if isinstance(curve, Rule):
            reach = 1.5 if self.choose(2) else self.size / abs(curve.direction)
            place = self.random.uniform(-reach, reach) + (0.5 if reach == 1.5 else 0)
            place = place if hint is None else ((hint - curve.start) / curve.direction).real
            t = _rounded(abs(place) if curve.is_ray else place)

            def slide(s: Sketch, name: str | None, line: Any) -> Point:
                return s.point(name, line.start + line.direction * _parameter(s, name, t))

            return Dot(slide, (curve,), curve.start + curve.direction * float(t))
        spoke, (tail, head) = _spoke(curve), curve.spoke
        turn = self.random.uniform(-3, 3) if hint is None else cmath.phase((hint - curve.centre) / spoke)
        t = _rounded(math.tan(turn / 2))

        def swing(s: Sketch, name: str | None, circle: Any, head: Point, *tail: Point) -> Point:
            u, arm = _parameter(s, name, t), head - (tail[0] if tail else circle.centre)
            return s.point(name, circle.centre + (arm * (1 - u * u) + arm.turned() * (2 * u)) / (1 + u * u))

        z = curve.centre + spoke * cmath.exp(2j * math.atan(t))
        return Dot(swing, (curve, head, tail) if tail else (curve, head), z)

    def meet(self, first: Rule | Ring, second: Rule | Ring) -> Dot:
        """A common point that isn't one of the named points."""
        hint, known, new = self._hint(), None, []
        rays = [curve for curve in (first, second) if isinstance(curve, Rule) and curve.is_ray]
        for z in _crossings(first, second):
            same = next((dot for dot in self.named if abs(dot.z - z) < 1e-7 * self.size), None)
            if same is not None:
                known = same
            elif all(((z - ray.start) / ray.direction).real > 0 for ray in rays):
                new.append(z)
        if not new:
            raise UnusableError
        z = new[self.choose(len(new))] if hint is None else min(new, key=lambda place: abs(place - hint))
        if known is not None:
            return Dot(lambda s, name, a, b, p: s.meet(name, a, b, other_than=p), (first, second, known), z)
        if isinstance(first, Rule) and isinstance(second, Rule):
            return Dot(Sketch.meet, (first, second), z)
        return Dot(lambda s, name, a, b: s.meet(name, a, b, near=Point(z.real, z.imag)), (first, second), z)

    def midpoint(self, a: Dot, b: Dot) -> Dot:
        return Dot(Sketch.midpoint, (a, b), (a.z + b.z) / 2)

    def foot(self, source: Dot, line: Rule) -> Dot:
        return Dot(Sketch.foot, (source, line), _foot(source.z, line))

    def reflect(self, source: Dot, mirror: Dot | Rule) -> Dot:
        middle = mirror.z if isinstance(mirror, Dot) else _foot(source.z, mirror)
        return Dot(Sketch.reflect, (source, mirror), 2 * middle - source.z)

    def centre(self, circle: Ring) -> Dot:
        return Dot(Sketch.centre, (circle,), circle.centre)

    def shifted(self, start: Dot, by: Span, along: Fraction | int = 1, left: int = 0) -> Dot:
        """The start plus multiples of a vector, and of that vector turned to the left."""

        def make(s: Sketch, name: str | None, start: Point, a: Point, b: Point) -> Point:
            shift = (b - a) * along if along else (b - a).turned() * left
            return s.point(name, start + (shift + (b - a).turned() * left if along and left else shift))

        return Dot(make, (start, *by), start.z + _vector(by) * complex(along, left))

    def turned_like(self, start: Dot, arm: Span, before: Span, after: Span) -> Dot:
        """The start plus the arm, turned and scaled by what takes `before` to `after`."""

        def make(s: Sketch, name: str | None, start: Point, *ends: Point) -> Point:
            u, v, w = (ends[i + 1] - ends[i] for i in (0, 2, 4))
            return s.point(name, start + (u * v.dot(w) + u.turned() * v.cross(w)) / v.dot(v))

        z = start.z + _vector(arm) * _vector(after) / _vector(before)
        return Dot(make, (start, *arm, *before, *after), z)

    def rotated(self, point: Dot, about: Dot, degrees: Real) -> Dot:
        z = about.z + (point.z - about.z) * cmath.exp(1j * math.radians(rough_float(degrees)))
        return Dot(lambda s, name, p, o: s.rotate(name, p, radians(degrees), about=o), (point, about), z)

    def trisecting(self, a: Dot, vertex: Dot, b: Dot) -> Dot:
        """The point a, turned about the vertex a third of the way toward b."""

        def make(s: Sketch, name: str | None, a: Point, vertex: Point, b: Point) -> Point:
            return s.rotate(name, a, angle(a, vertex, b, signed=True) / 3, about=vertex)

        arm = a.z - vertex.z
        third = cmath.phase((b.z - vertex.z) / arm) / 3
        return Dot(make, (a, vertex, b), vertex.z + arm * cmath.exp(third * 1j))

    def contacts(self, first: Ring, second: Ring, sides: tuple[int, int]) -> Span:
        """Where a common tangent touches each circle."""
        between = second.centre - first.centre
        offsets = abs(_spoke(first)) * sides[0], abs(_spoke(second)) * sides[1]
        lean = (offsets[0] - offsets[1]) / abs(between)
        if abs(lean) > 1 - MARGIN:
            raise UnusableError
        normal = between / abs(between) * complex(lean, math.sqrt(1 - lean * lean))
        line = self.show(Part(lambda s, _, a, b: s.common_tangent(a, b, sides=sides), (first, second)))
        return (
            Dot(lambda s, name, line: s.point(name, line.start), (line,), first.centre + normal * offsets[0]),
            Dot(lambda s, name, line: s.point(name, line.end), (line,), second.centre + normal * offsets[1]),
        )

    def show(self, part: P) -> P:
        self.drawn.append(part)
        return part

    def outline(self, *corners: Dot) -> tuple[Dot, ...]:
        """A segment, or a closed polygon."""
        shape = Sketch.segment if len(corners) == 2 else Sketch.polygon
        self.show(Part(lambda s, _, *ends: shape(s, *ends), corners))
        return corners

    def line(self, a: Dot, b: Dot) -> Rule:
        return self._rule(Sketch.line, (a, b), a.z, b.z - a.z)

    def ray(self, a: Dot, b: Dot) -> Rule:
        return self._rule(Sketch.ray, (a, b), a.z, b.z - a.z)

    def parallel(self, through: Dot, a: Dot, b: Dot) -> Rule:
        return self._rule(_parallel, (through, a, b), through.z, b.z - a.z)

    def perpendicular(self, through: Dot, a: Dot, b: Dot) -> Rule:
        return self._rule(_perpendicular, (through, a, b), through.z, (b.z - a.z) * 1j)

    def mediator(self, a: Dot, b: Dot) -> Rule:
        return self._rule(Sketch.perpendicular_bisector, (a, b), (a.z + b.z) / 2, (b.z - a.z) * 1j)

    def bisector(self, a: Dot, vertex: Dot, b: Dot, *, external: bool = False) -> Rule:
        first, second = ((end.z - vertex.z) / abs(end.z - vertex.z) for end in (a, b))
        inner = first + second + (first - second) * math.copysign(1, (second / first).imag) * 1j
        make = _EXTERNAL_BISECTOR if external else Sketch.angle_bisector
        return self._rule(make, (a, vertex, b), vertex.z, inner * 1j if external else inner)

    def _rule(self, make: Callable[..., Any], dots: tuple[Dot, ...], start: complex, along: complex) -> Rule:
        if abs(along) < ROUNDING * self.size:
            raise UnusableError
        rule = Rule(lambda s, _, *exact: make(s, *exact), dots, start, along, make is Sketch.ray)
        return self.show(cast(Rule, self._curves.setdefault((make, *dots), rule)))

    def circle(self, centre: Dot, a: Dot, b: Dot | None = None) -> Ring:
        """The circle through a, or with the radius ab."""
        if b is None:
            ring = Ring(lambda s, _, o, p: s.circle(o, through=p), (centre, a), centre.z, (centre, a))
        else:
            ring = Ring(lambda s, _, o, p, q: s.circle(o, radius=(p, q)), (centre, a, b), centre.z, (a, b))
        return self.show(cast(Ring, self._curves.setdefault((Ring, centre, a, b), ring)))

    def circumcircle(self, a: Dot, b: Dot, c: Dot) -> Ring:
        u, v = b.z - a.z, c.z - a.z
        centre = a.z + (v * abs(u) ** 2 - u * abs(v) ** 2) / (2j * (v * u.conjugate()).imag)
        return self.show(Ring(lambda s, _, *points: s.circumcircle(*points), (a, b, c), centre, (None, a)))


def _parallel(s: Sketch, through: Point, a: Point, b: Point) -> object:
    return s.parallel(through, (a, b))


def _perpendicular(s: Sketch, through: Point, a: Point, b: Point) -> object:
    return s.perpendicular(through, (a, b))


def _parameter(s: Sketch, name: str | None, value: Fraction) -> Real:
    return s.param(f"{name or len(s.inputs)}.t", value)


def _rounded(value: float) -> Fraction:
    return Fraction(f"{value:.5g}")


def _vector(span: Span) -> complex:
    return span[1].z - span[0].z


def _spoke(circle: Ring) -> complex:
    tail, head = circle.spoke
    return head.z - (tail.z if tail else circle.centre)


def _foot(z: complex, line: Rule) -> complex:
    return line.start + line.direction * ((z - line.start) / line.direction).real


def _crossings(first: Rule | Ring, second: Rule | Ring) -> list[complex]:
    if isinstance(first, Rule) and isinstance(second, Rule):
        slant = first.direction / second.direction
        if abs(slant.imag) < MARGIN * abs(slant):
            return []
        offset = ((second.start - first.start) / second.direction).imag
        return [first.start + first.direction * offset / slant.imag]
    circle, other = (first, second) if isinstance(first, Ring) else (second, first)
    assert isinstance(circle, Ring)
    square = abs(_spoke(circle)) ** 2
    if isinstance(other, Rule):
        middle, along = _foot(circle.centre, other), other.direction
    else:
        between = other.centre - circle.centre
        if abs(between) ** 2 < ROUNDING * square:
            return []
        share = (1 + (square - abs(_spoke(other)) ** 2) / abs(between) ** 2) / 2
        middle, along = circle.centre + between * share, between * 1j
    depth = square - abs(middle - circle.centre) ** 2
    if abs(depth) < ROUNDING / 100 * square:
        return [middle]
    return [middle + along / abs(along) * math.sqrt(depth) * side for side in (-1, 1)] if depth > 0 else []
