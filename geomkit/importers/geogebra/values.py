"""GeoGebra's kinds of value that geomkit has no shape for, and the arithmetic of all kinds."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from itertools import filterfalse
from operator import add, mul, sub, truediv
from typing import Any

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import ONE, ZERO, Comparison, Real, Relation, pi, where
from geomkit.formats import limits
from geomkit.geometry.conditions import Condition
from geomkit.geometry.measures import angle
from geomkit.geometry.shapes import ORIGIN, Arc, Point, Polygon, Segment, Shape, Vector, noun_of
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geogebra as says

UNDEFINED = ONE / ZERO
MAX_LIST = 1000


class SkippedError(InputError):
    """An object that can't be rebuilt. The message completes "X is skipped: …"."""


@dataclass(frozen=True, eq=False)
class Arrow:
    """A vector, and where it is drawn from."""

    vector: Vector
    tail: Point = ORIGIN


@dataclass(frozen=True, eq=False)
class Angle:
    """The anticlockwise turn from one direction to another, from 0 up to 2π."""

    first: Vector
    second: Vector
    vertex: Point | None = None

    @property
    def value(self) -> Real:
        turn = angle(self.first, self.second, signed=True)
        return where(Comparison(self.first.cross(self.second), "<"), turn + 2 * pi, turn)


@dataclass(frozen=True, eq=False)
class Polyline:
    vertices: tuple[Point, ...]

    @property
    def edges(self) -> tuple[Segment, ...]:
        return Polygon(self.vertices).edges[:-1]


@dataclass(frozen=True, eq=False)
class Sector:
    """As a path it is its arc, and as a number its area."""

    arc: Arc


@dataclass(frozen=True, eq=False)
class Truth:
    """A boolean, whose `test` is right for all inputs. `is_proof` marks the result of a Prove command.

    A claim states the `condition` if there is one, and takes the `sentence` over the command's usual words.
    """

    test: Comparison
    condition: Condition | None = None
    sentence: Phrase | None = None
    is_proof: bool = False

    @classmethod
    def that(cls, value: Real, relation: Relation = ">", condition: Condition | None = None) -> "Truth":
        return cls(Comparison(value, relation), condition)

    @classmethod
    def all(cls, *truths: "Truth") -> "Truth":
        """Here and in `any`, equations become one equation, which a proof for all values can reach."""
        if len(truths) == 1:
            return truths[0]
        if all(truth.test.relation == "==" for truth in truths):
            values = filterfalse(exact.vanishes_generically, (truth.test.value for truth in truths))
            return cls.that(sum((value * value for value in values), ZERO), "==")
        return cls.that(reduce(lambda rest, truth: where(truth.test, rest, 0), reversed(truths), ONE))

    @classmethod
    def any(cls, *truths: "Truth") -> "Truth":
        if all(truth.test.relation == "==" for truth in truths):
            return cls.that(reduce(mul, (truth.test.value for truth in truths)), "==")
        return cls.that(reduce(lambda rest, truth: where(truth.test, 1, rest), reversed(truths), ZERO))


TRUE, FALSE = Truth.that(ONE), Truth.that(ZERO)


@dataclass(frozen=True, eq=False)
class Function:
    """A function of one number. It can be evaluated, but isn't itself part of a sketch."""

    at: Callable[[Real], Real]


def sweep(arc: Arc) -> Real:
    return Angle(arc.start - arc.centre, arc.end - arc.centre).value


def within_turn(turn: Real) -> Real:
    """Less whole turns. As in GeoGebra, a positive number of whole turns is 2π, and not 0."""
    rest = turn - 2 * pi * math.floor(exact.rough_float(turn) / math.tau)
    is_near = Comparison(abs(rest - pi) - 3 * pi, "<")  # there, a rational number of degrees stays plainly so
    under, over = rest + 2 * pi, rest - 2 * pi
    near = where(Comparison(rest, "<"), under, where(Comparison(over, ">="), over, rest))
    rest = where(is_near, near, pi - exact.atan2(exact.sin(turn), -exact.cos(turn)))
    return where(Comparison(rest, ">"), rest, where(Comparison(turn, ">"), 2 * pi, 0))


def noun(value: object) -> str:
    if isinstance(value, Shape):
        return noun_of(value)
    kind = type(value).__name__
    return says.NOUNS[kind]() if kind in says.NOUNS else kind.lower()


def as_number(value: object) -> Real:
    """As in GeoGebra, a segment or an arc stands for its length, and a polygon or a sector for its area."""
    match value:
        case Real():
            return value
        case Angle():
            return value.value
        case Segment():
            return value.length
        case Polygon():
            return abs(value.area)
        case Arc():
            return value.radius * sweep(value)
        case Sector():
            return value.arc.radius_squared * sweep(value.arc) / 2
        case Polyline():
            return sum((edge.length for edge in value.edges), ZERO)
        case Truth():
            return where(value.test, 1, 0)
    raise SkippedError(says.NOT_A_NUMBER(noun=noun(value)))


def as_vector(value: Point | Arrow) -> Vector:
    return value.vector if isinstance(value, Arrow) else value - ORIGIN


def arithmetic(operator: str, a: Any, b: Any) -> Any:
    """+, −, ×, ÷ and the cross product. Points are position vectors, as in GeoGebra."""
    if isinstance(a, str) or isinstance(b, str):
        raise SkippedError(says.COMPUTED_TEXT())
    pairs = [value for value in (a, b) if isinstance(value, Point | Arrow)]
    if not pairs:
        operate = {"+": add, "-": sub, "/": truediv}.get(operator, mul)
        return limits.check_digits(operate(as_number(a), as_number(b)))
    u, v = as_vector(pairs[0]), as_vector(pairs[-1])
    if len(pairs) == 2 and operator in "*⊗":
        return limits.check_digits(u.dot(v) if operator == "*" else u.cross(v))
    if len(pairs) == 2 and operator in "+-":
        result = u + v if operator == "+" else u - v
    elif len(pairs) == 1 and operator == "*":
        result = u * as_number(b if a is pairs[0] else a)
    elif len(pairs) == 1 and operator == "/" and a is pairs[0]:
        result = u / as_number(b)
    else:
        raise SkippedError(says.NO_ARITHMETIC(first=noun(a), operator=operator, second=noun(b)))
    result = Vector(*map(limits.check_digits, result))
    return ORIGIN + result if any(isinstance(pair, Point) for pair in pairs) else Arrow(result)


def power(base: Any, exponent: Real) -> Real:
    if isinstance(base, Point | Arrow) and exponent is exact.number(2):
        return as_vector(base).dot(as_vector(base))
    value = as_number(base)
    if (
        not exact.is_fraction(exponent) and exact.decide(value).sign < 0
    ):  # GeoGebra allows it a whole exponent
        raise SkippedError(says.VARYING_POWER())
    if exact.is_fraction(exponent) and exact.is_fraction(value) and exact.payload(value):
        ratio = exact.payload(exponent)
        bits = (exact.payload(value).height_bits() - 1) * abs(int(ratio.p)) // int(ratio.q)
        limits.check_count(bits * 3 // 10, "digits in one number", limits.MAX_DIGITS)
    if isinstance(base, Segment) and exponent is exact.number(2):
        return base.direction.dot(base.direction)
    return limits.check_value(exact.power(value, exponent))
