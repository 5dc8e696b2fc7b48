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

_SLOPED = Phrase("Through {through}, rule {name} {heading}.")


def line_along(start: Point, direction: Vector) -> Line:
    return Line(start, start + direction, direction)


@operation(
    Phrase("the line through {a} and {b}"),
    geogebra="Line(a, b)",
    traits=Trait.REACHES_END,
    instrument=Ruler(Phrase("Rule {name} through {a} and {b}.")),
)
def line(a: Point, b: Point) -> Line:
    require_apart(a, b, says.NO_ONE_LINE)
    return Line(a, b, b - a)


@operation(
    Phrase("the ray from {a} through {b}"),
    traits=Trait.REACHES_END,
    instrument=Ruler(Phrase("Rule {name} from {a} through {b}.")),
)
def ray(a: Point, b: Point) -> Ray:
    require_apart(a, b, says.NO_RAY)
    return Ray(a, b, b - a)


@operation(
    Phrase("the segment from {a} to {b}"),
    geogebra="Segment(a, b)",
    instrument=Ruler(Phrase("Rule {name} from {a} to {b}.")),
)
def segment(a: Point, b: Point) -> Segment:
    return Segment(a, b, b - a)


@operation(
    Phrase("the parallel through {through} to {line}"),
    geogebra="Line(through, line)",
    traits=Trait.CARRIES_DIRECTION,
    instrument=SetSquare(Phrase("Through {through}, rule {name} parallel to {line}."), _SLOPED),
    ensures=lambda made, through, line: [("parallel", made, line)],
)
def parallel(through: Point, line: Straight | Vector) -> Line:
    return line_along(through, direction_of(line))


@operation(
    Phrase("the perpendicular through {through} to {line}"),
    geogebra="OrthogonalLine(through, line)",
    instrument=SetSquare(Phrase("Through {through}, rule {name} square to {line}."), _SLOPED),
    ensures=lambda made, through, line: [("perpendicular", made, line)],
)
def perpendicular(through: Point, line: Straight | Vector) -> Line:
    return line_along(through, direction_of(line).turned())


@operation(
    Phrase("the perpendicular bisector of {a} and {b}"),
    geogebra="LineBisector(a, b)",
    instrument=Ruler(
        Phrase("Strike equal arcs about {a} and {b}, and rule {name} through their two crossings.")
    ),
    ensures=lambda made, a, b: [("perpendicular", made, (a, b))],
)
def perpendicular_bisector(a: Point, b: Point) -> Line:
    require_apart(a, b, says.NO_BISECTOR)
    return line_along(midpoint(a, b), (b - a).turned())


@operation(
    Phrase("the bisector of the angle at {vertex} between {a} and {b}"),
    geogebra="AngularBisector(a, vertex, b)",
    instrument=Ruler(Phrase("Through {vertex}, rule {name} at equal angles to the lines to {a} and to {b}.")),
)
def angle_bisector(a: Point, vertex: Point, b: Point, external: bool = False) -> Line:
    for arm in (a, b):
        require_apart(vertex, arm, says.NO_ARM)
    first, second = (a - vertex).unit(), (b - vertex).unit()
    # Both terms lie along the bisector. The first vanishes at 180°, the second at 0°, and they never cancel.
    side = where(Comparison(first.cross(second), ">="), 1, -1)
    inner = first + second + (first - second).turned() * side
    return line_along(vertex, inner.turned() if external else inner)


@operation(
    Phrase("the polygon {vertices}"),
    instrument=Ruler(Phrase("Draw {name}, joining {vertices} in turn.")),
)
def polygon(vertices: tuple[Point, ...]) -> Polygon:
    if len(vertices) < 3:
        raise InputError(f"A polygon needs three vertices or more, not {len(vertices)}.")
    return Polygon(vertices)
