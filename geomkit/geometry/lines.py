"""Operations that make lines, rays, segments and polygons."""

from geomkit.errors import InputError
from geomkit.exact import Comparison, where
from geomkit.geometry.needs import require_apart
from geomkit.geometry.operation import operation
from geomkit.geometry.points import direction_of, midpoint
from geomkit.geometry.shapes import Line, Point, Polygon, Ray, Segment, Straight, Vector
from geomkit.geometry.traits import Ruler, SetSquare, Trait
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says


def line_along(start: Point, direction: Vector) -> Line:
    return Line(start, start + direction, direction)


@operation(
    Phrase("the line through {a} and {b}"),
    instrument=Ruler(),
    geogebra="Line(a, b)",
    traits=Trait.REACHES_END,
)
def line(a: Point, b: Point) -> Line:
    require_apart(a, b, says.NO_ONE_LINE)
    return Line(a, b, b - a)


@operation(Phrase("the ray from {a} through {b}"), instrument=Ruler(), traits=Trait.REACHES_END)
def ray(a: Point, b: Point) -> Ray:
    require_apart(a, b, says.NO_RAY)
    return Ray(a, b, b - a)


@operation(Phrase("the segment from {a} to {b}"), instrument=Ruler(), geogebra="Segment(a, b)")
def segment(a: Point, b: Point) -> Segment:
    return Segment(a, b, b - a)


@operation(
    Phrase("the parallel through {through} to {line}"),
    instrument=SetSquare(Phrase("parallel to {guide}")),
    geogebra="Line(through, line)",
    traits=Trait.CARRIES_DIRECTION,
)
def parallel(through: Point, line: Straight | Vector) -> Line:
    return line_along(through, direction_of(line))


@operation(
    Phrase("the perpendicular through {through} to {line}"),
    instrument=SetSquare(Phrase("perpendicular to {guide}")),
    geogebra="OrthogonalLine(through, line)",
)
def perpendicular(through: Point, line: Straight | Vector) -> Line:
    return line_along(through, direction_of(line).turned())


@operation(Phrase("the perpendicular bisector of {a} and {b}"), geogebra="LineBisector(a, b)")
def perpendicular_bisector(a: Point, b: Point) -> Line:
    require_apart(a, b, says.NO_BISECTOR)
    return line_along(midpoint(a, b), (b - a).turned())


@operation(
    Phrase("the bisector of the angle at {vertex} between {a} and {b}"),
    geogebra="AngularBisector(a, vertex, b)",
)
def angle_bisector(a: Point, vertex: Point, b: Point, external: bool = False) -> Line:
    for arm in (a, b):
        require_apart(vertex, arm, says.NO_ARM)
    first, second = (a - vertex).unit(), (b - vertex).unit()
    # Both terms lie along the bisector. The first vanishes at 180°, the second at 0°, and they never cancel.
    side = where(Comparison(first.cross(second), ">="), 1, -1)
    inner = first + second + (first - second).turned() * side
    return line_along(vertex, inner.turned() if external else inner)


@operation(Phrase("the polygon {vertices}"))
def polygon(vertices: tuple[Point, ...]) -> Polygon:
    if len(vertices) < 3:
        raise InputError(f"A polygon needs three vertices or more, not {len(vertices)}.")
    return Polygon(vertices)
