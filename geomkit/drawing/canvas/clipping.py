"""Cutting strokes and areas down to a view's box, taking holes out of areas, and hatching what is left."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import chain, groupby, pairwise

import numpy as np
import shapely

from geomkit.drawing.canvas.ink import SAG, bounds, corners, inside, route, xy
from geomkit.drawing.labels.collisions import Array
from geomkit.drawing.page import Bow, Box, Contour, Run, along, bridged, ends

_FLAT = 0.004  # mm of bulge, under which an arc is a line: renderers draw huge radii badly
_UNSEEN = 1e-3  # mm²


def clipped(contours: Iterable[Contour], box: Box) -> tuple[Contour, ...]:
    """What lies within the box. Arcs stay arcs."""
    kept: list[Contour] = []
    for contour in contours:
        pieces = bridged(contour)
        cuts = (_cut_bow(piece, box) if isinstance(piece, Bow) else _cut_run(piece, box) for piece in pieces)
        cut = [part for parts in cuts for part in parts]
        kept += [contour] if cut == pieces and pieces else [Contour((part,)) for part in cut]
    return tuple(kept)


def area_within(boundary: Sequence[Contour], box: Box) -> tuple[Contour, ...]:
    """Closed contours for the part of an area that is in the box."""
    if all(clipped([contour], box) == (contour,) for contour in boundary):
        return tuple(boundary)
    parts = shapely.get_parts(shapely.get_parts(_area_of(boundary).intersection(shapely.box(*box))))
    rings = shapely.get_rings(parts)
    return tuple(Contour((Run(tuple(ring.coords[:-1])),), True) for ring in rings)


def hatching(boundary: Sequence[Contour], angle: float, spacing: float) -> tuple[Contour, ...]:
    area, way = _area_of(boundary), cmath.rect(1, angle)
    if area.is_empty:
        return ()
    envelope = shapely.get_coordinates(shapely.envelope(area))
    left, bottom, right, top = bounds(complex(*corner) / way for corner in envelope)
    levels = ((row + 0.5) * spacing for row in range(math.floor(bottom / spacing), math.ceil(top / spacing)))
    lines = shapely.linestrings([[xy(complex(x, y) * way) for x in (left - 1, right + 1)] for y in levels])
    parts = shapely.get_parts(shapely.intersection(lines, area))
    return tuple(Contour((Run(tuple(part.coords)),)) for part in parts if part.length > 0.05)


def _area_of(boundary: Sequence[Contour]) -> shapely.Geometry:
    areas = [shapely.Polygon(ring) for ring in map(route, boundary) if len(ring) > 3]
    solid = (shapely.make_valid(area).buffer(0) for area in areas)
    return reduce(shapely.symmetric_difference, solid, shapely.Polygon())


def without_holes(outer: Contour, holes: Sequence[Contour]) -> list[Contour]:
    """The outlines of what is inside the first and in no hole. Holes may overlap, nest or stick out."""
    whole, cuts = _area_of([outer]), [_area_of([hole]) for hole in holes]
    left = whole.difference(shapely.union_all(cuts))
    is_apart = abs(whole.area - sum(cut.area for cut in cuts) - left.area) < _UNSEEN
    if is_apart and abs(whole.length + sum(cut.length for cut in cuts) - left.length) < SAG:
        return [outer, *holes]
    bows = [piece for contour in (outer, *holes) for piece in contour.pieces if isinstance(piece, Bow)]
    parts = (part for part in shapely.get_parts(left) if part.area > _UNSEEN)
    rings = (shapely.get_coordinates(ring) for part in parts for ring in shapely.get_rings(part))
    return [_with_arcs(ring[:, 0] + 1j * ring[:, 1], bows) for ring in rings]


def _with_arcs(ring: Array, bows: Sequence[Bow]) -> Contour:
    """Edges that run along one of the arcs become that arc again."""
    sources, misses = np.full(len(ring) - 1, -1), np.full(len(ring) - 1, 1.1 * SAG)
    samples = np.array([ring[:-1], (ring[:-1] + ring[1:]) / 2, ring[1:]])
    for index, bow in enumerate(bows):
        miss = abs(abs(samples - complex(*bow.centre)) - bow.radius).max(0)
        sources[miss < misses], misses = index, np.minimum(miss, misses)
    pieces: list[Run | Bow] = []
    start = 0
    for source, edges in groupby(sources.tolist()):
        end = start + len(list(edges))
        points, start = ring[start : end + 1], end
        if source < 0:
            pieces.append(Run(tuple(map(xy, points.tolist()))))
        else:
            bow = bows[source]
            angles = np.unwrap(np.angle(points - complex(*bow.centre))).tolist()
            pieces.append(Bow(bow.centre, bow.radius, angles[0], angles[-1] - angles[0]))
    return Contour(tuple(pieces), True)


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
    spans = pairwise(sorted({0.0, 1.0, *(share for share in shares if share < 1)}))
    for is_inside, stretch in groupby(spans, lambda span: inside(complex(*along(piece, sum(span) / 2)), box)):
        if is_inside:
            first, *_, last = chain.from_iterable(stretch)
            part = Bow(piece.centre, radius, piece.start + first * piece.sweep, (last - first) * piece.sweep)
            yield Run(ends(part)) if radius * part.sweep**2 / 8 < _FLAT and radius > 1000 else part
