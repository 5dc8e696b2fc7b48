"""Small pieces of ink. Positions on the page are complex numbers here, which turn by multiplication."""

import cmath
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import starmap
from typing import NamedTuple, TypeAlias

from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.look import BLACK, DASHES, WEIGHTS, WHITE, Look, tint
from geomkit.drawing.page import Bow, Box, Contour, Group, Path, Pen, Run, Xy
from geomkit.exact import Real

DOT = 0.6  # mm: a point's radius
# The tints that stand for coloured fills in black and white.
_GREYS = {"orange": 0.05, "red": 0.13, "purple": 0.17, "blue": 0.21, "green": 0.27}
SAG = 0.03  # mm: how far a polyline may stray from its arc


class Seat(NamedTuple):
    """A place on a line for the middle of a text that reads along `way`. The line may need `lengthening`."""

    middle: complex
    way: complex
    lengthening: tuple[complex, complex] | None = None


Seats: TypeAlias = Callable[[float], Iterable[Seat]]  # for a text of this width, best first


@dataclass(frozen=True)
class Tag:
    """A label to place near one of its anchors: its `words`, and then its `value` in `unit` if it has one."""

    words: str
    anchors: tuple[complex, ...]
    value: Real | None = None
    unit: str = ""
    clearance: float = 0.9
    prefer: complex | None = None
    always_leader: bool = False
    along: complex = 0j  # the line, end to end, that it would rather be written along
    seats: Seats | None = None  # where along it, if not at the anchors
    sign: str = ""  # directly before the value, as Ø is
    astride: complex = 0j  # the direction of a bar that its anchor lies on
    centred: bool = False  # on its anchor, and not beside it


@dataclass
class Ink:
    """One object in one view, without its label. No label may cover the `solids`."""

    groups: list[Group] = field(default_factory=list)
    tag: Tag | None = None
    solids: list[Box] = field(default_factory=list)


def xy(at: complex) -> Xy:
    return (at.real, at.imag)


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def readable(way: complex) -> complex:
    """The direction or its opposite, whichever reads from below or from the right."""
    return unit(way) * (1 if -math.pi / 2 + 0.02 < cmath.phase(way) <= math.pi / 2 + 0.02 else -1)


def run(*points: complex, closed: bool = False) -> Contour:
    return Contour((Run(tuple(map(xy, points))),), closed)


def bow(centre: complex, radius: float, start: float = 0.0, sweep: float = math.tau) -> Contour:
    return Contour((Bow(xy(centre), radius, start, sweep),), abs(sweep) >= math.tau)


def rectangle(box: Box) -> Contour:
    left, bottom, right, top = box
    return Contour((Run(((left, bottom), (right, bottom), (right, top), (left, top))),), True)


def pen_of(thing: Thing, look: Look, weight: str | None = None) -> Pen | None:
    """The object's pen. A `weight` asks for a solid one of that weight, unless the author chose another."""
    chosen = thing.style.weight or weight or thing.weight
    dashes = DASHES[thing.style.dash or "solid" if weight else thing.dash]
    return None if chosen == "none" else Pen(look.ink(thing.colour), WEIGHTS[chosen], dashes)


def fill_of(thing: Thing, look: Look) -> str | None:
    fill = thing.style.fill
    if look.mono and fill in _GREYS:
        return tint(BLACK, _GREYS[fill])
    return fill and (WHITE if fill == "white" else tint(look.ink(fill)))


def arrowhead(tip: complex, heading: complex, colour: str, length: float = 2.4, spread: float = 0.17) -> Path:
    way = unit(heading) * length
    barbs = tip - way * (1 + spread * 1j), tip - way * (1 - spread * 1j)
    return Path((run(tip, *barbs, closed=True),), None, colour)


def box_about(centre: complex, reach: float) -> Box:
    return (centre.real - reach, centre.imag - reach, centre.real + reach, centre.imag + reach)


def bounds(points: Iterable[complex]) -> Box:
    xs, ys = zip(*map(xy, points), strict=True)
    return (min(xs), min(ys), max(xs), max(ys))


def corners(box: Box) -> tuple[complex, complex]:
    return complex(*box[:2]), complex(*box[2:])


def middle_of(points: Iterable[complex]) -> complex:
    """Of the box that bounds them."""
    low, high = corners(bounds(points))
    return (low + high) / 2


def diagonal_of(points: Iterable[complex]) -> complex:
    """The width and height of the box that bounds them."""
    low, high = corners(bounds(points))
    return high - low


def grown(box: Box, across: float, up: float | None = None) -> Box:
    up = across if up is None else up
    return (box[0] - across, box[1] - up, box[2] + across, box[3] + up)


def inside(at: complex, box: Box) -> bool:
    return box[0] <= at.real <= box[2] and box[1] <= at.imag <= box[3]


def polyline(contour: Contour) -> list[complex]:
    points: list[complex] = []
    for piece in contour.pieces:
        if isinstance(piece, Run):
            points += starmap(complex, piece.points)
        else:
            count = min(4000, 1 + math.ceil(abs(piece.sweep) * math.sqrt(max(piece.radius, 1) / (8 * SAG))))
            angles = (piece.start + piece.sweep * i / count for i in range(count + 1))
            points += (complex(*piece.centre) + cmath.rect(piece.radius, angle) for angle in angles)
    return points + points[:1] if contour.closed else points


def route(contour: Contour) -> tuple[Xy, ...]:
    """Its polyline in pairs of coordinates, as Shapely and the label placer take it."""
    return tuple(map(xy, polyline(contour)))


def paths_in(groups: Iterable[Group]) -> list[Path]:
    return [item for group in groups for item in group.items if isinstance(item, Path)]


def inked_points(groups: Iterable[Group]) -> list[complex]:
    return [spot for path in paths_in(groups) for contour in path.contours for spot in polyline(contour)]
