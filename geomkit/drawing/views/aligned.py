"""Writing a value along its dimension line, where there is room for it."""

import cmath
from collections.abc import Sequence

import shapely

from geomkit.drawing.labels import Obstacle, Placed
from geomkit.drawing.lettering import Extent
from geomkit.drawing.page import Box
from geomkit.drawing.views.ink import Tag, bounds, corners, grown, inside, readable, xy

_ARROWHEADS, _LIFT = 4.0, 0.75  # mm


def aligned(
    tag: Tag, extent: Extent, lines: Sequence[Obstacle], taken: Sequence[Box], limits: Box
) -> tuple[Placed, float] | None:
    """Its place and angle, to be read from below or from the right. None if it would cover anything."""
    if tag.value is None or extent.width + _ARROWHEADS > abs(tag.along):
        return None
    way = readable(tag.along)
    ink = shapely.MultiLineString([each.points for each in lines if not each.filled and len(each.points) > 1])
    boxes = [shapely.box(*grown(each, 0.4)) for each in taken]
    slack = (abs(tag.along) - extent.width - _ARROWHEADS) / 2
    rises = (_LIFT + extent.descent, -_LIFT - extent.ascent)
    for rise in rises[:: -1 if tag.prefer and (tag.prefer / way).imag < 0 else 1]:
        for anchor in (each for each in tag.anchors if abs(each - tag.anchors[0]) <= slack):
            at = anchor + way * complex(-extent.width / 2, rise)
            spans = (
                (0, -extent.descent),
                (extent.width, -extent.descent),
                (extent.width, extent.ascent),
                (0, extent.ascent),
            )
            outline = [at + way * complex(*each) for each in spans]
            box = bounds(outline)
            is_free = not any(shapely.box(*box).intersects(each) for each in boxes)
            is_clear = not shapely.dwithin(shapely.Polygon(map(xy, outline)), ink, 0.2)
            if is_free and is_clear and all(inside(each, limits) for each in corners(box)):
                return Placed(xy(at), box), cmath.phase(way)
    return None
