"""Taking holes out of an area, so that the even-odd rule fills what is left."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np
import shapely

from geomkit.drawing.canvas.clipping import area_of
from geomkit.drawing.canvas.ink import SAG, xy
from geomkit.drawing.labels.collisions import Array
from geomkit.drawing.page import Bow, Contour, Run

_UNSEEN = 1e-3  # mm²


def without_holes(outer: Contour, holes: Sequence[Contour]) -> list[Contour]:
    """The outlines of what is inside the first and in no hole. Holes may overlap, nest or stick out."""
    whole, cuts = area_of([outer]), [area_of([hole]) for hole in holes]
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
