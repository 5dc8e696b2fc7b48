"""Objects that are placed roughly, and that constraints speak of."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import permutations
from typing import Literal, TypeAlias

from geomkit.exact import Real, number
from geomkit.geometry.shapes import Point, Round, Straight
from geomkit.record.style import Style
from geomkit.text import lists


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Rough:
    """`words` is what a claim calls it. An object that the sketch had already constructed is `given`."""

    name: str | None
    words: str
    style: Style
    slot: int  # where its own values begin, if it has any

    def __repr__(self) -> str:
        return f"the rough {self.words} (once it is solved, constraints[it] gives the exact one)"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class RoughPoint(Rough):
    """Its coordinates are in `slot` and the next."""

    at: complex
    placed: Point
    given: bool = False


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class RoughLine(Rough):
    start: RoughPoint
    end: RoughPoint
    kind: Literal["line", "segment"]
    given: Straight | None = None

    @property
    def run(self) -> complex:
        return self.end.at - self.start.at

    @property
    def slots(self) -> tuple[int, int]:
        return self.start.slot, self.end.slot


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class RoughCircle(Rough):
    """Its radius is in `slot`. One with `ends` is an arc."""

    centre: RoughPoint
    radius: float
    ends: tuple[RoughPoint, ...] = ()
    given: Round | None = None


Curve: TypeAlias = RoughLine | RoughCircle


@dataclass
class RoughFigure:
    """Every rough object, and each slot's rough value. A new object takes the next free slots."""

    points: list[RoughPoint] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    values: list[float] = field(default_factory=list)

    def add(self, rough: RoughPoint | Curve) -> None:
        if isinstance(rough, RoughPoint):
            self.points.append(rough)
            self.values += rough.at.real, rough.at.imag
        else:
            self.curves.append(rough)
        if isinstance(rough, RoughCircle):
            self.values.append(rough.radius)


def cross(u: complex, v: complex) -> float:
    return u.real * v.imag - u.imag * v.real


def dot(u: complex, v: complex) -> float:
    return u.real * v.real + u.imag * v.imag


def side(value: float) -> int:
    """The sign, with a tie going to the positive side."""
    return -1 if value < 0 else 1


def joined(*points: RoughPoint) -> str:
    """The points as one figure's name: AB."""
    words = [point.words for point in points]
    return ("" if all(len(word) <= 4 and word[0].isupper() for word in words) else "–").join(words)


def listed(words: Iterable[str]) -> str:
    return lists.listed(words, most=12)


def corners(first: RoughLine, second: RoughLine) -> Iterator[tuple[RoughPoint, RoughPoint, RoughPoint]]:
    """Each end that two lines share, between their other ends."""
    for vertex, a in permutations((first.start, first.end)):
        for shared, b in permutations((second.start, second.end)):
            if shared is vertex:
                yield a, vertex, b


def rounded(place: complex, size: float, digits: int = 6) -> tuple[Real, Real]:
    """Short decimals for a rough position in a figure of this size."""
    places = digits - 1 - math.floor(math.log10(size or 1))
    return number(round(place.real, places)), number(round(place.imag, places))


def radius_name(circle: RoughCircle, circles: dict[int, RoughCircle]) -> str:
    """What a radius is called as an input."""
    if circle.name:
        return f"{circle.name}.radius"
    unnamed = [other for other in circles.values() if other.centre is circle.centre and not other.name]
    rank = unnamed.index(circle)
    return f"{circle.centre.words}.radius{rank + 1 if rank else ''}"
