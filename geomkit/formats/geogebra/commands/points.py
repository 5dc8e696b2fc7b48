"""Commands that make points: intersections and centres."""

from collections.abc import Callable
from functools import partial
from typing import Any

from geomkit.exact import ONE, ZERO, Comparison, Real, maximum, minimum, vanishes_generically
from geomkit.formats.geogebra.context import Context, Outputs, command
from geomkit.formats.geogebra.syntax import SkippedError
from geomkit.formats.geogebra.values import Polyline, as_number
from geomkit.geometry import meeting
from geomkit.geometry.crossings import candidates
from geomkit.geometry.measures import off_curve
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import (
    ORIGIN,
    Arc,
    Circle,
    Curve,
    Line,
    Point,
    Polygon,
    Ray,
    Round,
    Segment,
    Straight,
    Vector,
    squared_distance,
)


@command("Midpoint")
def midpoint(c: Context, a: Point, b: Point) -> Point:
    return c.sketch.midpoint(None, a, b)


@command("Midpoint")
def middle(c: Context, segment: Segment) -> Point:
    return c.sketch.midpoint(None, segment.start, segment.end)


@command("Center", "Centre", "Midpoint")
def centre(c: Context, circle: Round) -> Point:
    return c.sketch.centre(None, circle)


@command("Intersect", branching=True)
def intersect(
    c: Context, a: Curve | Polyline, b: Curve | Polyline, which: Real | Point | None = None
) -> Point:
    if isinstance(a, Polyline) or isinstance(b, Polyline):
        line, other = (a, b) if isinstance(a, Polyline) else (b, a)
        if not isinstance(line, Polyline) or isinstance(other, Polyline):
            raise SkippedError("Intersect(polyline, polyline) is not supported")
        found = [
            partial(c.sketch._make, meeting.meet, None, a=edge, b=other, branch=branch)
            for edge in line.edges
            for branch in meeting.branches(edge, other)
        ]
        return c.pick(found, c.whole(which) - 1 if isinstance(which, Real) else None)
    a, b = (_extended(c, each) for each in (a, b))
    if isinstance(which, Point):
        return c.sketch.meet(None, a, b, near=which)
    return c.pick(common_points(c, a, b), None if which is None else c.whole(which) - 1)


def common_points(c: Context, a: Curve, b: Curve) -> list[Callable[[], Point]]:
    """A way to make each common point, in GeoGebra's usual order."""
    with c.record.attempt():
        found = candidates(a, b)
        is_polygon = isinstance(a, Polygon) or isinstance(b, Polygon)
        branches = meeting.branches(a, b) if is_polygon else range(len(found))
    ways: list[Callable[[], Point]] = [
        partial(c.sketch._make, meeting.meet, None, a=a, b=b, branch=each) for each in branches
    ]
    if is_polygon or len(found) != 2 or not all(isinstance(each, Straight | Round) for each in (a, b)):
        return ways
    # As in GeoGebra, a point that is on both curves by construction keeps its place, and the other is new.
    if all(is_true(Comparison(each.counts(), ">")) for each in found):
        for place, each in enumerate(found):
            for known in c.points_at(each.point)[:8]:
                if all(vanishes_generically(off_curve(known, curve)) for curve in (a, b)):
                    ways[place] = partial(c.sketch.point, None, known)
                    ways[1 - place] = partial(c.sketch.meet, None, a, b, other_than=known)
                    break
    is_reversed = c.noted(a, "reversed") or c.noted(b, "reversed")
    return ways[::-1] if is_reversed else ways


def _extended(c: Context, curve: Curve) -> Curve:
    """A segment, ray or arc that allows "outlying intersections" meets things beyond its ends."""
    if c.noted(curve, "outlying") and isinstance(curve, Straight):
        return Line(curve.start, curve.end, curve.direction)
    if c.noted(curve, "outlying") and isinstance(curve, Arc):
        return Circle(curve.centre, curve.radius, curve.radius_squared)
    return curve


@command("ClosestPoint")
def closest_on_line(c: Context, path: Straight, source: Point) -> Point:
    if not isinstance(path, Ray | Segment):
        return c.sketch.foot(None, source, path)
    along = maximum(0, (source - path.start).dot(path.direction) / path.direction.dot(path.direction))
    return path.start + path.direction * (minimum(1, along) if isinstance(path, Segment) else along)


@command("ClosestPoint")
def closest_on_circle(c: Context, path: Circle, source: Point) -> Point:
    return c.sketch.lay_off(None, path.centre, source - path.centre, path.radius)


@command("Vertex", "Corner")
def vertex(c: Context, shape: Polygon | Polyline | Segment, index: Real | None = None) -> Point | Outputs:
    vertices = (shape.start, shape.end) if isinstance(shape, Segment) else shape.vertices
    if index is None:
        return Outputs(vertices)
    if not 1 <= (place := c.whole(index)) <= len(vertices):
        raise SkippedError(f"there is no vertex {place}")
    return vertices[place - 1]


@command("Centroid")
def centroid(c: Context, polygon: Polygon) -> Point:
    if len(polygon.vertices) == 3:
        return _weighted(polygon.vertices, [ONE] * 3)
    first, edges = polygon.vertices[0], polygon.edges[1:-1]
    middles = [_weighted((first, each.start, each.end), [ONE] * 3) for each in edges]
    return _weighted(middles, [(each.start - first).cross(each.direction) for each in edges])


@command("Barycenter")
def barycentre(c: Context, points: list[Any], weights: list[Any]) -> Point:
    if len(points) != len(weights) or not all(isinstance(each, Point) for each in points):
        raise SkippedError("Barycenter takes as many weights as points")
    return _weighted(points, list(map(as_number, weights)))


@command("TriangleCenter")
def triangle_centre(c: Context, first: Point, second: Point, third: Point, index: Real) -> Point:
    """The first six of Kimberling's centres."""
    corners = (first, second, third)
    squares = [squared_distance(corners[i - 2], corners[i - 1]) for i in range(3)]
    dots = [squares[i - 2] + squares[i - 1] - squares[i] for i in range(3)]
    weights = {
        1: [(corners[i - 2] - corners[i - 1]).length for i in range(3)],
        2: [ONE] * 3,
        3: [squares[i] * dots[i] for i in range(3)],
        4: [dots[i - 2] * dots[i - 1] for i in range(3)],
        5: [squares[i - 2] * dots[i - 2] + squares[i - 1] * dots[i - 1] for i in range(3)],
        6: squares,
    }
    if (place := c.whole(index)) not in weights:
        raise SkippedError(f"the triangle centre {place} is not supported")
    return _weighted(corners, weights[place])


def _weighted(points: list[Point] | tuple[Point, ...], weights: list[Real]) -> Point:
    total = sum(((p - ORIGIN) * w for p, w in zip(points, weights, strict=True)), Vector(ZERO, ZERO))
    return ORIGIN + total / sum(weights, ZERO)
