"""GeoGebra's kinds of value that geomkit has no shape for, and the arithmetic of all kinds."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from geomkit import exact
from geomkit.exact import ONE, ZERO, Comparison, Real, Relation, pi, where
from geomkit.formats import limits
from geomkit.formats.geogebra.syntax import SkippedError
from geomkit.geometry.conditions import Condition, compared
from geomkit.geometry.measures import angle
from geomkit.geometry.shapes import ORIGIN, Arc, Point, Polygon, Segment, Vector

UNDEFINED = ONE / ZERO
MAX_LIST = 1000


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
class Truth:
    """A boolean: that all these conditions hold. `is_proof` marks the result of a Prove command."""

    conditions: tuple[Condition, ...]
    is_proof: bool = False

    @classmethod
    def of(cls, *conditions: Condition) -> "Truth":
        return cls(conditions)

    @classmethod
    def that(cls, value: Real, relation: Relation = ">") -> "Truth":
        return cls.of(compared(Comparison(value, relation)))

    @property
    def test(self) -> Comparison:
        first, *others = (test for each in self.conditions for test in each.tests().comparisons)
        for each in others:
            first = Comparison(where(first, where(each, 1, 0), 0), ">")
        return first


@dataclass(frozen=True, eq=False)
class Function:
    """A function of one number. It can be evaluated, but isn't itself part of a sketch."""

    at: Callable[[Real], Real]


def sweep(arc: Arc) -> Real:
    return Angle(arc.start - arc.centre, arc.end - arc.centre).value


def noun(value: object) -> str:
    plain = {Real: "number", Arrow: "vector", Truth: "boolean", list: "list", str: "text"}
    return plain.get(type(value)) or str(getattr(value, "noun", type(value).__name__.lower()))


def as_number(value: object) -> Real:
    """As in GeoGebra, a segment or an arc stands for its length, and a polygon for its area."""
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
        case Polyline():
            return sum((each.length for each in value.edges), ZERO)
        case Truth():
            return where(value.test, 1, 0)
    raise SkippedError(f"this use of a {noun(value)} is not supported")


def as_vector(value: Point | Arrow) -> Vector:
    return value.vector if isinstance(value, Arrow) else value - ORIGIN


def arithmetic(operator: str, a: Any, b: Any) -> Any:
    """+, −, ×, ÷ and the cross product. Points are position vectors, as in GeoGebra."""
    if isinstance(a, str) or isinstance(b, str):
        raise SkippedError("text that is computed is not supported")
    pairs = [each for each in (a, b) if isinstance(each, Point | Arrow)]
    if not pairs:
        a, b = as_number(a), as_number(b)
        return limits.check_digits(
            a + b if operator == "+" else a - b if operator == "-" else a / b if operator == "/" else a * b
        )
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
        raise SkippedError(f"a {noun(a)} {operator} a {noun(b)} is not supported")
    result = Vector(*map(limits.check_digits, result))
    return ORIGIN + result if any(isinstance(each, Point) for each in pairs) else Arrow(result)


def power(base: Any, exponent: Real) -> Real:
    if isinstance(base, Point | Arrow) and exponent is exact.number(2):
        return as_vector(base).dot(as_vector(base))
    value = as_number(base)
    if exponent._op != "rational":
        raise SkippedError("a power with an exponent that isn't a constant fraction is not supported")
    if value._op == "rational" and value._payload:
        bits = (value._payload.height_bits() - 1) * abs(int(exponent._payload.p)) // int(exponent._payload.q)
        limits.check_count(bits * 3 // 10, "digits in one number", limits.MAX_DIGITS)
    if isinstance(base, Segment) and exponent is exact.number(2):
        return base.direction.dot(base.direction)
    return limits.check_value(exact.power(value, exponent))
