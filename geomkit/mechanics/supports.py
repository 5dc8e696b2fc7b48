"""How a body is held, and the one load that a sketch has no object for."""

from dataclasses import dataclass
from typing import SupportsFloat, TypeAlias

from geomkit import Couple, Force, InputError, Line, Point, Ray, Real, Segment, Vector, number

Guide: TypeAlias = Line | Ray | Segment | tuple[Point, Point] | Vector | tuple[float | Real, float | Real]

_UP = Vector(0, 1)


@dataclass(frozen=True, eq=False)
class Pin:
    """A fixed hinge. Its reaction may have any direction."""

    point: Point

    def __post_init__(self) -> None:
        _check_points(self, self.point)


@dataclass(frozen=True, eq=False)
class Clamp:
    """A built-in end. Its reactions are a force and a couple."""

    point: Point

    def __post_init__(self) -> None:
        _check_points(self, self.point)


@dataclass(frozen=True, eq=False, init=False)
class Roller:
    """A support whose reaction is along `normal`, which points away from the ground. It can also pull."""

    point: Point
    normal: Vector

    def __init__(self, point: Point, normal: Guide = _UP) -> None:
        _check_points(self, point)
        vars(self).update(point=point, normal=_direction("A roller's normal", normal))


@dataclass(frozen=True, eq=False, init=False)
class Slider:
    """In a linkage, a point that runs along a fixed `guide`: a line, two points of one, or its direction.

    `direction` is the guide's, and `through` is a point of it.
    """

    point: Point
    direction: Vector
    through: Point

    def __init__(self, point: Point, guide: Guide) -> None:
        _check_points(self, point)
        direction = _direction("A slider's guide", guide)
        ends = _ends(guide)
        vars(self).update(point=point, direction=direction, through=ends[0] if ends else point)


@dataclass(frozen=True, eq=False, init=False)
class Slot:
    """In a linkage, a point that runs along a moving link, on the line through two of that link's points."""

    point: Point
    line: tuple[Point, Point]

    def __init__(self, point: Point, line: tuple[Point, Point] | Line | Ray | Segment) -> None:
        _check_points(self, point)
        if not (ends := _ends(line)):
            raise InputError(f"A slot's line is two points of a link, as in Slot(A, (P, Q)), not {line!r}.")
        vars(self).update(point=point, line=ends)


@dataclass(frozen=True, eq=False, init=False)
class Spread:
    """A uniform load from `start` to `end`, downward when positive, per unit of that length."""

    start: Point
    end: Point
    intensity: Real

    def __init__(self, start: Point, end: Point, intensity: float | Real) -> None:
        _check_points(self, start, end)
        vars(self).update(start=start, end=end, intensity=number(intensity))


Support: TypeAlias = Pin | Roller | Clamp
Load: TypeAlias = Force | Couple | Spread


def _check_points(holder: object, *points: object) -> None:
    for point in points:
        if not isinstance(point, Point):
            raise InputError(f"A {type(holder).__name__} is placed by points, not by {point!r}.")


def _ends(given: object) -> tuple[Point, Point] | None:
    match given:
        case Line() | Ray() | Segment():
            return given.start, given.end
        case (Point() as start, Point() as end):
            return start, end
    return None


def _direction(what: str, given: object) -> Vector:
    match given:
        case Vector():
            return given
        case Line() | Ray() | Segment():
            return given.direction
        case (Point() as start, Point() as end):
            return end - start
        case (SupportsFloat() as x, SupportsFloat() as y):
            return Vector(x, y)
    raise InputError(f"{what} must be a vector, a line or two points, not {given!r}.")
