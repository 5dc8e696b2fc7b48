"""Commands that make centres, corners and closest points."""

from typing import Any

from geomkit.exact import ONE, ZERO, Real, maximum, minimum
from geomkit.geometry import shapes
from geomkit.geometry.shapes import ORIGIN, Circle, Point, Polygon, Ray, Segment, Straight, Vector
from geomkit.importers.geogebra.context import Context, Outputs
from geomkit.importers.geogebra.forms import command
from geomkit.importers.geogebra.values import Polyline, SkippedError, as_number
from geomkit.text.sentences import geogebra as says


@command("Midpoint")
def middle(c: Context, segment: Segment) -> Point:
    return c.sketch.midpoint(None, segment.start, segment.end)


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
    if not 1 <= (place := c.floor(index)) <= len(vertices):
        raise SkippedError(says.NO_VERTEX(place=place))
    return vertices[place - 1]


@command("Centroid")
def centroid(c: Context, polygon: Polygon) -> Point:
    if len(polygon.vertices) == 3:
        return _weighted(polygon.vertices, [ONE] * 3)
    first, edges = polygon.vertices[0], polygon.edges[1:-1]
    middles = [_weighted((first, edge.start, edge.end), [ONE] * 3) for edge in edges]
    return _weighted(middles, [(edge.start - first).cross(edge.direction) for edge in edges])


@command("Barycenter")
def barycentre(c: Context, points: list[Any], weights: list[Any]) -> Point:
    if len(points) != len(weights) or not all(isinstance(point, Point) for point in points):
        raise SkippedError(says.BAD_WEIGHTS())
    return _weighted(points, list(map(as_number, weights)))


@command("TriangleCenter")
def triangle_centre(c: Context, first: Point, second: Point, third: Point, index: Real) -> Point:
    """The first six of Kimberling's centres."""
    corners = (first, second, third)
    squares = [shapes.squared_distance(corners[i - 2], corners[i - 1]) for i in range(3)]
    dots = [squares[i - 2] + squares[i - 1] - squares[i] for i in range(3)]
    weights = {
        1: [(corners[i - 2] - corners[i - 1]).length for i in range(3)],
        2: [ONE] * 3,
        3: [squares[i] * dots[i] for i in range(3)],
        4: [dots[i - 2] * dots[i - 1] for i in range(3)],
        5: [squares[i - 2] * dots[i - 2] + squares[i - 1] * dots[i - 1] for i in range(3)],
        6: squares,
    }
    if (place := c.floor(index)) not in weights:
        raise SkippedError(says.NO_TRIANGLE_CENTRE(place=place))
    return _weighted(corners, weights[place])


def _weighted(points: list[Point] | tuple[Point, ...], weights: list[Real]) -> Point:
    total = sum(((p - ORIGIN) * w for p, w in zip(points, weights, strict=True)), Vector(ZERO, ZERO))
    return ORIGIN + total / sum(weights, ZERO)
