"""An adapter for each contender of the peer benchmark."""

import ctypes
import math
import subprocess
import tempfile
from fractions import Fraction
from pathlib import Path

import geomkit
from geomkit import Sketch, UndecidedError  # loaded here, so that no timed run pays for it
from tests.benchmarks.peer_cases import TRIANGLE, Kit, cross, dot, link, minus, plus


class Geomkit(Kit):
    number, sqrt, cbrt = map(staticmethod, (geomkit.number, geomkit.sqrt, geomkit.cbrt))

    def direction(self, *, degrees=None, radians=None):
        angle = radians if degrees is None else geomkit.radians(degrees)
        return geomkit.cos(angle), geomkit.sin(angle)

    def is_zero(self, x):
        try:
            return bool(x == 0)
        except UndecidedError:
            return None

    def digits(self, x):
        return x.digits(30)


def sketched_chain(count, *, fixed=False):
    """The chain as a user draws it, with every operation recorded and every point a parameter."""
    s = Sketch()
    points, circles = [s.point("P0", 10, 1, fixed=fixed)], [None]
    for i in range(1, count + 1):
        step, centre, radius = link(i)
        circles.append(s.circle(s.point(f"C{i}", *centre, fixed=fixed), radius=radius))
        reach = s.circle(points[-1], radius=step)
        points.append(s.meet(f"P{i}", reach, circles[-1], right_of=(points[-1], circles[-1].centre)))
    return s, points, circles


class Floats(Kit):
    """The baseline. It decides by an epsilon, so it takes each near miss for a zero."""

    number, sqrt, cbrt, digits = map(staticmethod, (float, math.sqrt, math.cbrt, repr))

    def direction(self, *, degrees=None, radians=None):
        angle = radians if degrees is None else math.radians(degrees)
        return math.cos(angle), math.sin(angle)

    def is_zero(self, x):
        return abs(x) < 1e-3


class Sympy(Kit):
    """sympy.geometry finds the intersections, and floats pick among them."""

    def __init__(self):
        import sympy

        self.sympy, self.number, self.sqrt, self.cbrt = sympy, sympy.Rational, sympy.sqrt, sympy.cbrt

    def direction(self, *, degrees=None, radians=None):
        angle = self.number(radians) if degrees is None else self.sympy.pi * self.number(degrees) / 180
        return self.sympy.cos(angle), self.sympy.sin(angle)

    def _furthest(self, centre, radius, other, score):
        found = self.sympy.Circle(centre, self.sqrt(radius)).intersection(other)
        return max(found, key=lambda point: score(_floats(point))).args

    def two_circles(self, p, first, q, second, side):
        between, other = _floats(minus(q, p)), self.sympy.Circle(q, self.sqrt(second))
        return self._furthest(p, first, other, lambda point: side * cross(between, point))

    def line_and_circle(self, start, along, centre, radius):
        line = self.sympy.Line(start, plus(start, along))
        return self._furthest(centre, radius, line, lambda point: dot(_floats(along), point))

    def feuerbach_gap(self):
        triangle = self.sympy.Triangle(*TRIANGLE)
        outer, inner = triangle.nine_point_circle, triangle.incircle
        return outer.center.distance(inner.center) - abs(outer.radius) + abs(inner.radius)

    def is_zero(self, x):
        return x.equals(0)

    def digits(self, x):
        return x.evalf(30)


def _floats(point):
    return float(point[0]), float(point[1])


class Constructible(Kit):
    """It has no digits beyond a float's, so it is asked for none."""

    def __init__(self):
        import constructible

        self.number, self.sqrt = constructible.Constructible, constructible.sqrt

    def is_zero(self, x):
        return x.is_zero

    def digits(self, x):
        return None


class Calcium(Kit):
    """FLINT's exact fields, which python-flint offers only through a private module, and without digits."""

    context = "gr_real_ca_ctx"

    def __init__(self):
        from flint.types import _gr

        self.field = getattr(_gr, self.context).new()

    def number(self, x):
        return self.field(Fraction(x).numerator) / self.field(Fraction(x).denominator)

    def sqrt(self, x):
        return x.sqrt()

    def is_zero(self, x):
        return x.is_zero()

    def digits(self, x):
        return None


class Qqbar(Calcium):
    context = "gr_real_qqbar_ctx"


class Core(Kit):
    """CGAL's CORE::Expr, compiled here from core_numbers.cpp. It needs g++ and CGAL's headers."""

    def __init__(self):
        source = Path(__file__).with_name("core_numbers.cpp")
        with tempfile.TemporaryDirectory() as folder:
            built = f"{folder}/core.so"
            command = ["g++", "-O2", "-shared", "-fPIC", source, "-o", built, "-lmpfr", "-lgmp"]
            try:
                subprocess.run(command, check=True, capture_output=True)
            except (OSError, subprocess.CalledProcessError) as error:
                raise ImportError("it needs g++ and libcgal-dev") from error
            core = self.core = ctypes.CDLL(built)

        class Expr(int):
            """A number's place in the C++ side's list."""

            def __add__(self, other):
                return Expr(core.plus(self, other))

            def __sub__(self, other):
                return Expr(core.minus(self, other))

            def __mul__(self, other):
                return Expr(core.product(self, other))

            def __truediv__(self, other):
                return Expr(core.quotient(self, other))

            def __neg__(self):
                return Expr(core.negative(self))

        self.Expr = Expr

    def number(self, x):
        return self.Expr(self.core.fraction(str(Fraction(x)).encode()))

    def sqrt(self, x):
        return self.Expr(self.core.square_root(x))

    def is_zero(self, x):
        return self.core.sign_of(x) == 0

    def digits(self, x):
        return None
