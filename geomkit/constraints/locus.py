"""A line or circle that a point must lie on, and where two of them meet."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field
from typing import Literal

from geomkit.constraints.network import Length
from geomkit.constraints.rough import cross, dot
from geomkit.exact import Real, rough_float
from geomkit.geometry.needs import is_zero
from geomkit.geometry.shapes import Point, Round, Straight, Vector, squared_distance

_GRAZING = 1e-9  # chooses among constructions that are all exact, and decides none


@dataclass(frozen=True, eq=False)
class Locus:
    """`origin` and `run` are the rough counterparts of its centre, or of its start and direction.

    `sense` is −1 where the shape runs against the line that it stands for. A circle may know its `centre`
    and `radius`, and a perpendicular whence and onto what it was `dropped`. `then` is
    what to do once it has served to place a point.
    """

    shape: Straight | Round
    words: str
    origin: complex
    run: complex = 0
    sense: int = 1
    through: Container[int] = ()
    centre: int | None = None
    radius: Length | None = None
    dropped: tuple[str, Straight | Round] | None = None
    then: Callable[[int], None] | None = None
    words_from: Mapping[str, str] = field(default_factory=dict)  # briefer, once a point of it is named

    @property
    def line(self) -> Straight:
        assert isinstance(self.shape, Straight)
        return self.shape

    @property
    def direction(self) -> Vector:
        return self.line.direction if self.sense > 0 else -self.line.direction

    def leftward(self, point: Point) -> Real:
        """The signed distance of a point from the line."""
        return self.direction.cross(point - self.line.start) / self.line.direction.length


def roughly(pair: Point | Vector) -> complex:
    return complex(rough_float(pair.x), rough_float(pair.y))


def crossing(a: Straight | Round, b: Straight | Round) -> Literal["clean", "grazing"] | None:
    """How well two curves fix a point, if they meet. Parallel lines and concentric circles fix none."""
    if isinstance(a, Round) and isinstance(b, Straight):
        a, b = b, a
    if isinstance(a, Straight) and isinstance(b, Straight):
        u, v = roughly(a.direction), roughly(b.direction)
        if abs(cross(u, v)) > _GRAZING * abs(u * v):
            return "clean"
        return None if is_zero(a.direction.cross(b.direction)) else "grazing"
    assert isinstance(b, Round)
    radius = rough_float(b.radius)
    if isinstance(a, Straight):
        along = roughly(a.direction)
        gap = abs(cross(along, roughly(b.centre) - roughly(a.start))) / abs(along) - radius
    else:
        other, apart = rough_float(a.radius), abs(roughly(a.centre) - roughly(b.centre))
        if apart <= _GRAZING * (radius + other) and is_zero(squared_distance(a.centre, b.centre)):
            return None
        gap = min(abs(apart - radius - other), abs(apart - abs(radius - other)))
    return "clean" if abs(gap) > _GRAZING * radius else "grazing"


def branch(a: Locus, b: Locus, hint: complex) -> int | None:
    """Which common point lies as the rough point does: the same side, not the nearer place."""
    if isinstance(a.shape, Round) and isinstance(b.shape, Round):
        return int(cross(b.origin - a.origin, hint - a.origin) < 0)
    if isinstance(a.shape, Straight) and isinstance(b.shape, Straight):
        return None
    line, circle = (a, b) if isinstance(b.shape, Round) else (b, a)
    return int(dot(hint - circle.origin, line.run) >= 0)
