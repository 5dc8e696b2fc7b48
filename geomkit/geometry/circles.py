"""Operations that make circles and arcs."""

from geomkit.exact import Real, sqrt, square, vanishes_generically
from geomkit.geometry.needs import require, require_apart
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Arc, Circle, Point, squared_distance
from geomkit.geometry.traits import Compass, Trait
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says

_STRUCK = Phrase("About {centre}, draw {name} with the radius {length}.")


@operation(
    Phrase("the circle about {centre}"),
    as_arc=Phrase("the arc about {centre}"),
    traits=Trait.CARRIES_DISTANCE,
    instrument=Compass(_STRUCK),
)
def circle(centre: Point, radius: Real) -> Circle:
    require(radius, ">=", says.NEGATIVE_RADIUS, centre=centre, radius=radius)
    return Circle(centre, radius, square(radius))


@operation(
    Phrase("the circle about {centre}"),
    as_arc=Phrase("the arc about {centre}"),
    geogebra="Circle(centre, Distance(a, b))",
    traits=Trait.CARRIES_DISTANCE,
    instrument=Compass(
        Phrase("About {centre}, draw {name} with the radius {span} = {length}."), _STRUCK, opening=("a", "b")
    ),
    ensures=lambda made, centre, a, b: [("equal", made.radius, (a, b))],
)
def transfer(centre: Point, a: Point, b: Point) -> Circle:
    """The compass, opened from a to b and set down at the centre."""
    squared = squared_distance(a, b)
    return Circle(centre, sqrt(squared), squared)


@operation(
    Phrase("the circle about {centre} through {through}"),
    as_arc=Phrase("the arc about {centre} through {through}"),
    geogebra="Circle(centre, through)",
    instrument=Compass(
        Phrase("About {centre}, draw {name} through {through}."), _STRUCK, opening=("centre", "through")
    ),
    ensures=lambda made, centre, through: [("on", through, made)],
)
def circle_through(centre: Point, through: Point) -> Circle:
    return transfer(centre, centre, through)


@operation(
    Phrase("the circle through {a}, {b} and {c}"),
    as_arc=Phrase("the arc through {a}, {b} and {c}"),
    geogebra="Circle(a, b, c)",
    instrument=Compass(
        Phrase(
            "Draw {name} through {a}, {b} and {c}, about the point where their perpendicular bisectors cross."
        )
    ),
    ensures=lambda made, **corners: [("on", corner, made) for corner in corners.values()],
)
def circumcircle(a: Point, b: Point, c: Point) -> Circle:
    u, v = b - a, c - a
    centre = a + (v * u.dot(u) - u * v.dot(v)).turned() / (-2 * _doubled_area(a, b, c))
    return circle_through(centre, a)


@operation(
    Phrase("the circle inscribed in the triangle of {a}, {b} and {c}"),
    as_arc=Phrase("the arc inscribed in the triangle of {a}, {b} and {c}"),
    geogebra="Incircle(a, b, c)",
    instrument=Compass(
        Phrase(
            "Draw {name} within the triangle of {a}, {b} and {c}, about the point where its bisectors cross."
        )
    ),
    ensures=lambda made, a, b, c: [("tangent", side, made) for side in ((a, b), (b, c), (c, a))],
)
def incircle(a: Point, b: Point, c: Point) -> Circle:
    doubled_area = _doubled_area(a, b, c)
    bc, ca, ab = (c - b).length, (a - c).length, (b - a).length
    perimeter = bc + ca + ab
    radius = doubled_area / perimeter
    return Circle(a + ((b - a) * ca + (c - a) * ab) / perimeter, abs(radius), radius * radius)


@operation(
    Phrase("the arc about {centre} from {start} to {end}"),
    geogebra="CircleArc(centre, start, end)",
    instrument=Compass(Phrase("About {centre}, draw {name} from {start} anticlockwise to {end}.")),
    ensures=lambda made, start, **_: [("on", start, made)],
)
def arc(centre: Point, start: Point, end: Point) -> Arc:
    """Anticlockwise from `start` to the ray through `end`."""
    for arm in (start, end):
        require_apart(centre, arm, says.NO_RADIUS)
    whole = circle_through(centre, start)
    reach = squared_distance(centre, end)
    last = end
    if not vanishes_generically(reach - whole.radius_squared):
        last = centre + (end - centre) * sqrt(whole.radius_squared / reach)
    require(squared_distance(start, last), ">", says.EMPTY_ARC, start=start, end=end, degenerate=True)
    return Arc(centre, whole.radius, whole.radius_squared, start, last)


def _doubled_area(a: Point, b: Point, c: Point) -> Real:
    area = (b - a).cross(c - a)
    require(area, "!=", says.ON_ONE_LINE, a=a, b=b, c=c, degenerate=True)
    return area
