"""Points, vectors and curves: immutable values with exact coordinates."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, ClassVar, Literal, TypeAlias, TypeVar, overload

from geomkit.exact import ZERO, Comparison, Number, Real, cos, number, rough_float, sin, sqrt, where
from geomkit.text.sentences.geometry import NOUNS

T = TypeVar("T")
Pair = TypeVar("Pair", "Point", "Vector")


@dataclass(frozen=True, eq=False)
class Shape:
    """Anything that a sketch records. Its fields are numbers, other shapes, tuples of them, or plain data."""

    noun: ClassVar[str] = "shape"


@dataclass(frozen=True, eq=False, init=False)
class _Pair(Shape):
    x: Real
    y: Real

    def __init__(self, x: Number, y: Number) -> None:
        own = self.__dict__
        own["x"], own["y"] = x if type(x) is Real else number(x), y if type(y) is Real else number(y)

    def __iter__(self) -> Iterator[Real]:
        return iter((self.x, self.y))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return bool(self.x == other.x) and bool(self.y == other.y)

    def __hash__(self) -> int:
        return hash((self.x, self.y))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.x}, {self.y})"


class Vector(_Pair):
    """A displacement, a direction or a force's components, with exact `x` and `y`.

    Vectors add and subtract, and scale by a number. `==` compares them exactly.

    >>> from geomkit import Vector
    >>> v = Vector(3, 4)
    >>> 2 * v - v.turned(), float(v.length)
    (Vector(10, 5), 5.0)
    """

    noun = "vector"

    @staticmethod
    def polar(length: Number, angle: Number) -> Vector:
        """The vector of this length, at this angle in radians anticlockwise from the x axis."""
        return Vector(cos(angle), sin(angle)) * length

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y) if isinstance(other, Vector) else NotImplemented

    def __sub__(self, other: Vector) -> Vector:
        return Vector(self.x - other.x, self.y - other.y) if isinstance(other, Vector) else NotImplemented

    def __neg__(self) -> Vector:
        return Vector(-self.x, -self.y)

    def __mul__(self, factor: Number) -> Vector:
        return Vector(self.x * factor, self.y * factor)

    __rmul__ = __mul__

    def __truediv__(self, divisor: Number) -> Vector:
        return Vector(self.x / divisor, self.y / divisor)

    def dot(self, other: Vector) -> Real:
        """The scalar product."""
        return self.x * other.x + self.y * other.y

    def cross(self, other: Vector) -> Real:
        """The signed area that the two span: positive when `other` points to the left of this vector."""
        return self.x * other.y - self.y * other.x

    @property
    def length(self) -> Real:
        """Its length, exactly."""
        return sqrt(self.dot(self))

    def unit(self) -> Vector:
        """This direction, at length 1. That of a zero vector is undefined."""
        return self / self.length

    def turned(self, angle: Number | None = None) -> Vector:
        """This vector turned anticlockwise, by a right angle unless another is given in radians."""
        left = Vector(-self.y, self.x)
        return left if angle is None else self * cos(angle) + left * sin(angle)


class Point(_Pair):
    """A position, with exact `x` and `y`. It is drawn only once a sketch records it: see `Sketch.point`.

    The difference of two points is a vector, and a point plus a vector is a point.

    >>> from geomkit import Point, Vector
    >>> Point(1, 2) + Vector(3, 0), Point(1, 2) - Point(1, 0)
    (Point(4, 2), Vector(0, 2))
    """

    noun = "point"

    def __add__(self, shift: Vector) -> Point:
        return Point(self.x + shift.x, self.y + shift.y) if isinstance(shift, Vector) else NotImplemented

    @overload
    def __sub__(self, other: Point) -> Vector: ...
    @overload
    def __sub__(self, other: Vector) -> Point: ...
    def __sub__(self, other: Point | Vector) -> Point | Vector:
        if not isinstance(other, _Pair):
            return NotImplemented
        return (Vector if isinstance(other, Point) else Point)(self.x - other.x, self.y - other.y)


ORIGIN = Point(ZERO, ZERO)


@dataclass(frozen=True, eq=False)
class Straight(Shape):
    """What lines, rays and segments share. `start` and `end` are the points that it was ruled through."""

    noun = "line"
    start: Point
    end: Point
    direction: Vector


class Line(Straight):
    """A directed line without ends, from `start` along `direction`, which needn't be of unit length.

    `end` is a second point of it: the one that it was ruled through, or a tangent's point of contact.

    >>> from geomkit import Point, Sketch
    >>> Sketch().line(Point(1, 1), Point(4, 5)).direction
    Vector(3, 4)
    """


class Ray(Straight):
    """The half line from `start` through `end`."""

    noun = "ray"


class Segment(Straight):
    """The piece between `start` and `end`, which may coincide."""

    noun = "segment"

    @property
    def length(self) -> Real:
        """The distance between its ends."""
        return self.direction.length


@dataclass(frozen=True, eq=False)
class Round(Shape):
    """What circles and arcs share. The squared radius is kept because it often has one root fewer."""

    noun = "circle"
    centre: Point
    radius: Real
    radius_squared: Real

    @property
    def center(self) -> Point:
        """The same as `centre`."""
        return self.centre


class Circle(Round):
    """A circle, with its `centre`, `radius` and `radius_squared`. The radius may be zero.

    >>> from geomkit import Sketch
    >>> s = Sketch()
    >>> float(s.circle(s.point("O", 0, 0), through=s.point("P", 3, 4)).radius)
    5.0
    """


@dataclass(frozen=True, eq=False)
class Arc(Round):
    """The part of a circle that runs anticlockwise from `start` to `end`."""

    noun = "arc"
    start: Point
    end: Point


@dataclass(frozen=True, eq=False)
class Polygon(Shape):
    """The closed boundary through three or more `vertices`. It may cross itself.

    >>> from geomkit import Point, Sketch
    >>> triangle = Sketch().polygon(Point(0, 0), Point(4, 0), Point(0, 3))
    >>> float(triangle.area), [float(edge.length) for edge in triangle.edges]
    (6.0, [4.0, 5.0, 3.0])
    """

    noun = "polygon"
    vertices: tuple[Point, ...]

    @property
    def edges(self) -> tuple[Segment, ...]:
        """The segment from each vertex to the next, and from the last to the first."""
        following = self.vertices[1:] + self.vertices[:1]
        return tuple(Segment(a, b, b - a) for a, b in zip(self.vertices, following, strict=True))

    @property
    def area(self) -> Real:
        """The enclosed area, positive when the vertices run anticlockwise."""
        return sum(((e.start - self.vertices[0]).cross(e.direction) for e in self.edges), ZERO) / 2


@dataclass(frozen=True, eq=False)
class Conic(Shape):
    """An ellipse, a hyperbola or a parabola, as `kind` says.

    It is given in its own frame, with x along the unit vector `axis` from `origin`.
    An ellipse is x²/a² + y²/b² = 1, a hyperbola x²/a² − y²/b² = 1, and a parabola y² = 4ax.
    """

    noun = "conic"
    kind: Literal["ellipse", "hyperbola", "parabola"]
    origin: Point
    axis: Vector
    a: Real
    b: Real


@dataclass(frozen=True, eq=False)
class Trace(Shape):
    """A smooth curve, drawn through those of its exact `samples` that exist. It can't be intersected."""

    noun = "curve"
    samples: tuple[Point, ...]
    closed: bool


@dataclass(frozen=True, eq=False)
class Region(Shape):
    """An area to outline, hatch or shade. The first of its `boundaries` is the outer one, the rest are holes.

    Each joins its pieces in order, with straight lines.
    """

    noun = "region"
    boundaries: tuple[tuple[Shape, ...], ...]


Smooth: TypeAlias = Straight | Round | Conic
Curve: TypeAlias = Straight | Round | Polygon | Conic


def squared_distance(a: Point, b: Point) -> Real:
    between = b - a
    return between.dot(between)


def either(test: Comparison, first: Pair, second: Pair) -> Pair:
    """The first where the test holds. The choice stays in the graph, and so follows the inputs."""
    return type(first)(where(test, first.x, second.x), where(test, first.y, second.y))


def whole(curve: object) -> Any:
    """The line of a ray or a segment, or the circle of an arc. Anything else is returned as it is."""
    if isinstance(curve, Ray | Segment):
        return Line(curve.start, curve.end, curve.direction)
    return Circle(curve.centre, curve.radius, curve.radius_squared) if isinstance(curve, Arc) else curve


def rough_position(pair: Point | Vector) -> complex:
    return complex(rough_float(pair.x), rough_float(pair.y))


def noun_of(shape: Shape) -> str:
    """What a reader calls this kind of shape, in the present language."""
    return next((noun() for noun in NOUNS if noun.singular == shape.noun), shape.noun)


def rebuilt(value: T, part: Callable[[Any], Any]) -> T:
    """A tuple, dict or shape with `part` applied to each of its members. Anything else is returned as is."""
    result: Any = value
    if isinstance(value, tuple):
        result = tuple(map(part, value))
    elif isinstance(value, dict):
        result = {key: part(member) for key, member in value.items()}
    elif isinstance(value, Shape):
        result = replace(value, **{field.name: part(getattr(value, field.name)) for field in fields(value)})
    return result  # type: ignore[no-any-return]


def copied(shape: T) -> T:
    copy = object.__new__(type(shape))
    vars(copy).update(vars(shape))
    return copy


def members(value: object) -> tuple[object, ...]:
    if isinstance(value, Shape):
        return tuple(vars(value).values())
    if isinstance(value, dict):
        return tuple(value.values())
    return value if isinstance(value, tuple) else ()


def find_all(kind: type[T], value: object) -> list[T]:
    """Everything of this kind inside a value, in field order."""
    if isinstance(value, kind):
        return [value]
    return [found for member in members(value) for found in find_all(kind, member)]
