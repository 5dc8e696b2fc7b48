"""Operations that make a point, other than intersections."""

from geomkit.exact import Real
from geomkit.geometry.needs import require
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Point, Round, Straight, Vector
from geomkit.geometry.traits import Compass, Pencil, Protractor, Scale, SetSquare, Trait
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says


@operation(
    Phrase("the point ({x}, {y})"),
    instrument=Scale(Phrase("Mark {name}.")),
    traits=Trait.BY_COORDINATES,
)
def point(x: Real, y: Real) -> Point:
    return Point(x, y)


@operation(
    Phrase("the midpoint of {a} and {b}"),
    geogebra="Midpoint(a, b)",
    instrument=Compass(Phrase("Find {name}, halfway between {a} and {b}.")),
    ensures=lambda made, a, b: [("on", made, (a, b)), ("equal", (a, made), (made, b))],
)
def midpoint(a: Point, b: Point) -> Point:
    return Point((a.x + b.x) / 2, (a.y + b.y) / 2)


@operation(
    Phrase("the foot of the perpendicular from {source} to {line}"),
    geogebra="Intersect(OrthogonalLine(source, whole(line)), whole(line))",
    traits=Trait.ON_CURVE | Trait.DROPPED,
    instrument=SetSquare(Phrase("Drop a perpendicular from {source} to {line}. Its foot is {name}.")),
    ensures=lambda made, source, line: [("on", made, line), ("perpendicular", (source, made), line)],
)
def foot(source: Point, line: Straight) -> Point:
    along = direction_of(line)
    return line.start + along * ((source - line.start).dot(along) / along.dot(along))


@operation(
    Phrase("the point {distance} from {start} along {direction}"),
    instrument=Scale(Phrase("From {start}, set off {distance} {heading}, to {name}.")),
    ensures=lambda made, start, direction, distance: [
        ("equal", (start, made), distance),
        ("parallel", (start, made), direction),
    ],
)
def lay_off(start: Point, direction: Straight | Vector, distance: Real) -> Point:
    return start + direction_of(direction).unit() * distance


@operation(
    Phrase("the point {distance} from {start} at the angle {angle}"),
    tool="protractor",
    instrument=Protractor(
        Phrase("From {start}, set off {distance} at {angle} from the horizontal, to {name}.")
    ),
    ensures=lambda made, start, distance, angle: [("equal", (start, made), distance)],
)
def polar(start: Point, distance: Real, angle: Real) -> Point:
    return start + Vector.polar(distance, angle)


@operation(
    Phrase("the centre of {circle}"),
    geogebra="Center(circle)",
    traits=Trait.ALREADY_MARKED,
    instrument=Pencil(Phrase("Mark {name}, the centre of {circle}.")),
)
def centre(circle: Round) -> Point:
    return circle.centre


def direction_of(guide: Straight | Vector) -> Vector:
    """A direction that is certain not to be zero."""
    direction = guide.direction if isinstance(guide, Straight) else guide
    require(direction.dot(direction), ">", says.NO_DIRECTION, guide=guide, degenerate=True)
    return direction
