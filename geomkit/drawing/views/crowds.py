"""Finding what is too small to see, and the detail views that show it."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import shapely

from geomkit.drawing.canvas.ink import diagonal_of, middle_of, xy
from geomkit.drawing.canvas.scene import Thing, marks_among
from geomkit.drawing.canvas.window import MILLIMETRES, Window, standard_scale
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point
from geomkit.record.marking import DETAIL

# In millimetres of paper. Within a detail, only dots that run together earn another.
CROWDED, _MERGED, _SHORT_SIDE, _SAME = 1.7, 0.8, 4.0, 1e-4
_WORTHWHILE = 1.9  # the least magnification
_MOST_UNASKED, _DEEPEST, _WIDEST_CROWD = 8, 2, 14.0


@dataclass(frozen=True)
class Cells:
    """The grid that detail views are set in."""

    width: float
    count: int
    gap: float = 3.0  # mm

    @classmethod
    def across(cls, width: float, lettering: float, narrowest: float = 15) -> Cells:
        """As many as fit, if the `narrowest` is so many heights of a capital."""
        return cls.of(width, max(1, int((width + cls.gap) / (narrowest * lettering + cls.gap))))

    @classmethod
    def of(cls, width: float, count: int) -> Cells:
        return cls((width - cls.gap * (count - 1)) / count, count)

    def holding(self, width: float) -> float:
        """The span of the fewest columns that are as wide, or else of all."""
        columns = math.ceil((width + self.gap) / (self.width + self.gap) - 1e-9)
        return self.span(min(max(columns, 1), self.count))

    def span(self, columns: int) -> float:
        return columns * (self.width + self.gap) - self.gap


@dataclass(eq=False)
class Detail:
    """A magnified view of `points`. `asked` is the author's mark for it, if any."""

    points: tuple[Point, ...]
    window: Window
    asked: Thing | None
    inner: list[Detail] = field(default_factory=list)
    numeral: str = ""
    is_close_up: bool = False  # it is a sheet's own, and shows every point
    held: list[Thing] | None = None  # all that lies within it, once a sheet has asked

    @property
    def title(self) -> str:
        return self.asked.label if self.asked else ""

    @property
    def on_plate(self) -> bool:
        return not self.asked or self.asked.on_plate

    def holds(self, *points: Point) -> bool:
        return self.window.holds(*points)


def crowds(things: Sequence[Thing], window: Window, apart: float = CROWDED) -> list[list[Point]]:
    """The groups of labelled points in view that stand too close, each in the order made."""
    points, pairs, short_side = [], [], 0 if window.is_detail else _SHORT_SIDE
    for thing in things:
        shape = thing.shape
        if thing.on_plate and thing.style.view != "main":
            if isinstance(shape, Point) and thing.label and window.holds(shape):
                points.append(shape)
            elif isinstance(shape, Side) and abs(window(shape.end) - window(shape.start)) < short_side:
                pairs.append((len(points), len(points) + 1))
                points += [shape.start, shape.end]
    if not points:
        return []
    spots = shapely.points([xy(window(point)) for point in points])
    reach = apart * window.look.lettering / 2.5
    pairs += map(tuple, shapely.STRtree(spots).query(spots, "dwithin", distance=reach).T.tolist())
    linked_to = list(range(len(points)))  # each point leads to the first of its crowd, its root

    def root(index: int) -> int:
        while linked_to[index] != index:
            linked_to[index] = index = linked_to[linked_to[index]]
        return index

    for one, other in pairs:
        first, second = sorted((root(one), root(other)))
        linked_to[second] = first
    groups: dict[int, list[Point]] = {}
    for index, point in enumerate(points):
        groups.setdefault(root(index), []).append(point)
    return [group for group in groups.values() if abs(_size(group, window)) > _SAME]


def details_of(things: Sequence[Thing], window: Window, cells: Cells, *, unasked: bool) -> list[Detail]:
    """The author's details, and one for each crowd that they leave out, with any details within these."""
    found: list[Detail] = []
    wanted = (_asked(thing, mark.size, window, cells) for thing, mark in marks_among(things, DETAIL))
    asked = list(filter(None, wanted))
    for detail in asked:
        wider = (other for other in asked if other.window.scale * _WORTHWHILE < detail.window.scale)
        around = (other for other in wider if set(map(id, detail.points)) & set(map(id, other.points)))
        outer = next((other for other in around if other.holds(*detail.points)), None)
        (outer.inner if outer else found).append(detail)
    spare = _MOST_UNASKED if unasked else 0
    levels = [(found, window, CROWDED, 1)]
    for siblings, parent, apart, level in levels:
        for crowd in crowds(things, parent, apart) if spare else ():
            loose = [point for point in crowd if not any(detail.holds(point) for detail in siblings)]
            if spare and len(loose) > 1 and abs(_size(crowd, parent)) < _WIDEST_CROWD:
                closer = _magnified(crowd, parent, cells, None)
                if closer.scale > _WORTHWHILE * parent.scale:
                    siblings.append(Detail(tuple(crowd), closer, None))
                    spare -= 1
        if level < _DEEPEST:
            levels += [
                (detail.inner, detail.window, _MERGED, level + 1) for detail in siblings if detail.on_plate
            ]
    return found


def _asked(thing: Thing, ratio: float | None, window: Window, cells: Cells) -> Detail | None:
    """None where the points are out of view, or the detail would show no more than the main view does."""
    points = thing.points
    if not window.holds(*points):
        return None
    closer = _magnified(points, window, cells, ratio)
    have_merged = len(points) > 1 and abs(_size(points, window)) < _SAME
    is_worthwhile = closer.scale > _WORTHWHILE * window.scale and not have_merged
    return Detail(points, closer, thing) if is_worthwhile else None


def _magnified(points: Sequence[Point], parent: Window, cells: Cells, ratio: float | None) -> Window:
    size, margin = _size(points, parent) / parent.scale, 2.2 * parent.look.lettering
    if abs(size) * parent.scale < _SAME:
        size = (1 + 1j) * 3 / parent.scale
    unit = parent.diagram.unit

    def fitting(width: float, height: float) -> float:
        across, up = (max(side, 1e-6 * abs(size)) for side in xy(size))
        return min(max(width - 2 * margin, 5) / across, max(height - 2 * margin, 5) / up)

    if ratio is None:
        scale = standard_scale(fitting(cells.width, 0.92 * cells.width))
    else:
        largest = fitting(cells.span(cells.count), 2.8 * cells.width)
        scale = standard_scale(min(ratio * MILLIMETRES.get(unit, 1), largest))
    width = cells.holding(size.real * scale + 2 * margin)
    height = max(size.imag * scale + 2 * margin, (0.92 if cells.count > 2 else 0.6) * cells.width)
    middle, clip = middle_of(map(parent.scene.at, points)), (-width / 2, -height / 2, width / 2, height / 2)
    return replace(parent, middle=middle, scale=scale, clip=clip, is_detail=True)


def _size(points: Sequence[Point], window: Window) -> complex:
    return diagonal_of(filter(cmath.isfinite, map(window, points)))
