"""Cutting strokes and areas down to a view's box, and hatching what is left."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import pairwise

import shapely

from geomkit.drawing.canvas.ink import corners, inside, polyline, run, xy
from geomkit.drawing.page import Bow, Box, Contour, Run, along, bridged

_FLAT = 0.004  # mm of bulge, under which an arc is a line: renderers draw huge radii badly


def clipped(contours: Iterable[Contour], box: Box) -> tuple[Contour, ...]:
    """What lies within the box. Arcs stay arcs."""
    kept: list[Contour] = []
    for contour in contours:
        pieces = bridged(contour)
        cut = [part for piece in pieces for part in _cut(piece, box)]
        kept += [contour] if cut == pieces and pieces else [Contour((part,)) for part in cut]
    return tuple(kept)


def area_within(boundary: Sequence[Contour], box: Box) -> tuple[Contour, ...]:
    """Closed contours for the part of an area that is in the box."""
    if all(clipped([contour], box) == (contour,) for contour in boundary):
        return tuple(boundary)
    parts = shapely.get_parts(shapely.get_parts(area_of(boundary).intersection(shapely.box(*box))))
    rings = shapely.get_rings(parts)
    return tuple(Contour((Run(tuple(ring.coords[:-1])),), True) for ring in rings)


def hatching(boundary: Sequence[Contour], angle: float, spacing: float) -> tuple[Contour, ...]:
    area, way = area_of(boundary), cmath.rect(1, angle)
    if area.is_empty:
        return ()
    turned = [complex(*point) / way for point in shapely.get_coordinates(shapely.envelope(area))]
    first, last = min(p.real for p in turned) - 1, max(p.real for p in turned) + 1
    rows = range(
        math.floor(min(p.imag for p in turned) / spacing), math.ceil(max(p.imag for p in turned) / spacing)
    )
    lines = shapely.linestrings(
        [[xy(complex(x, (row + 0.5) * spacing) * way) for x in (first, last)] for row in rows]
    )
    parts = shapely.get_parts(shapely.intersection(lines, area))
    return tuple(Contour((Run(tuple(part.coords)),)) for part in parts if part.length > 0.05)


def area_of(boundary: Sequence[Contour]) -> shapely.Geometry:
    outlines = [list(map(xy, polyline(contour))) for contour in boundary]
    areas = [shapely.Polygon(ring) for ring in outlines if len(ring) > 3]
    solid = (shapely.make_valid(area).buffer(0) for area in areas)
    return reduce(shapely.symmetric_difference, solid, shapely.Polygon())


def _cut(piece: Run | Bow, box: Box) -> Iterator[Run | Bow]:
    return _cut_bow(piece, box) if isinstance(piece, Bow) else _cut_run(piece, box)


def _cut_run(piece: Run, box: Box) -> Iterator[Run]:
    points = [complex(*point) for point in piece.points]
    if all(inside(point, box) for point in points):
        yield piece
        return
    stretch: list[complex] = []
    for a, b in pairwise(points):
        first, last = span_within(a, b - a, box, 0, 1)
        if first < last:
            stretch = stretch or [a + (b - a) * first]
            stretch.append(a + (b - a) * last)
        if stretch and (last < 1 or first >= last):
            yield Run(tuple(map(xy, stretch)))
            stretch = []
    if stretch:
        yield Run(tuple(map(xy, stretch)))


def span_within(start: complex, way: complex, box: Box, first: float, last: float) -> tuple[float, float]:
    """The part of first ≤ t ≤ last for which start + t·way is in the box. If none is, first ≥ last."""
    low, high = corners(box)
    for at, speed, least, most in zip(xy(start), xy(way), xy(low), xy(high), strict=True):
        if speed:
            enter, leave = sorted(((least - at) / speed, (most - at) / speed))
            first, last = max(first, enter), min(last, leave)
        elif not least <= at <= most:
            return 0, 0
    return first, last


def _cut_bow(piece: Bow, box: Box) -> Iterator[Run | Bow]:
    (x, y), radius = piece.centre, piece.radius
    if not radius or not piece.sweep:
        return
    angles = []
    for offset, turn in ((box[0] - x, 0), (box[2] - x, 0), (box[1] - y, 1), (box[3] - y, 1)):
        if abs(offset) < radius:
            angles += [turn * math.pi / 2 + side * math.acos(offset / radius) for side in (1, -1)]
    sense = math.copysign(1, piece.sweep)
    shares = ((angle - piece.start) * sense % math.tau / abs(piece.sweep) for angle in angles)
    kept: list[list[float]] = []
    for first, last in pairwise(sorted({0.0, 1.0, *(share for share in shares if share < 1)})):
        if inside(complex(*along(piece, (first + last) / 2)), box):
            if kept and kept[-1][1] == first:
                kept[-1][1] = last
            else:
                kept.append([first, last])
    for first, last in kept:
        part = Bow(piece.centre, radius, piece.start + first * piece.sweep, (last - first) * piece.sweep)
        is_flat = radius * part.sweep**2 / 8 < _FLAT and radius > 1000
        yield run(*(complex(*along(part, end)) for end in (0, 1))).pieces[0] if is_flat else part
