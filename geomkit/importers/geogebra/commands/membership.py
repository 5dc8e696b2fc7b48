"""The operator ∈. A line is a path, but GeoGebra takes a polygon, conic or arc as the region within it."""

from dataclasses import replace

from geomkit.exact import ONE, Comparison, Real, maximum, minimum, vanishes_generically, where
from geomkit.geometry import conditions
from geomkit.geometry.measures import distance, off_curve
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Ray, Straight
from geomkit.importers.geogebra.context import Context
from geomkit.importers.geogebra.forms import command
from geomkit.importers.geogebra.values import Sector, Truth
from geomkit.text.sentences import geogebra as says

Area = Polygon | Sector | Circle | Arc | Conic


@command("∈")
def on_line(c: Context, point: Point, line: Straight) -> Truth:
    truth = Truth.that(off_curve(point, line), "==")
    if not isinstance(line, Line):
        onward = line.direction if isinstance(line, Ray) else line.end - point
        truth = Truth.all(truth, Truth.that((point - line.start).dot(onward), ">="))
    return replace(truth, condition=conditions.on(point, line))


@command("∈")
def in_area(c: Context, point: Point, area: Area) -> Truth:
    """GeoGebra's prover asks instead whether the point is on the curve, unless the file shows otherwise."""
    inside = replace(Truth.that(depth(point, area), ">="), sentence=says.WITHIN)
    if isinstance(area, Polygon | Sector):
        return inside
    edge = Truth.that(off_curve(point, area), "==")
    edge = Truth.all(edge, inside) if isinstance(area, Arc) else edge
    edge = replace(edge, condition=conditions.on(point, area))
    if c.is_proving:
        return c.pick([lambda: edge, lambda: inside], 0)
    return edge if vanishes_generically(off_curve(point, area)) else inside


def depth(point: Point, area: Area) -> Real:
    """Negative outside the region. That of an arc lies between it and its chord."""
    match area:
        case Polygon():
            return distance(point, area) * _side(point, area)
        case Conic():
            return off_curve(point, area) * (1 if area.kind == "hyperbola" else -1)
        case Arc():
            return minimum(-off_curve(point, area), (point - area.start).cross(area.end - area.start))
        case Circle():
            return -off_curve(point, area)
    first, last, outward = (end - area.arc.centre for end in (area.arc.start, area.arc.end, point))
    sides = first.cross(outward), outward.cross(last)
    wedge = where(Comparison(first.cross(last), ">="), minimum(*sides), maximum(*sides))
    return minimum(-off_curve(point, area.arc), wedge)


def _side(point: Point, polygon: Polygon) -> Real:
    """1 where a ray to the right crosses an odd number of edges, and −1 elsewhere."""
    side = -ONE
    for edge in polygon.edges:
        start, end = (where(Comparison(tip.y - point.y, ">"), 1, 0) for tip in (edge.start, edge.end))
        side *= where(Comparison((end - start) * off_curve(point, edge), ">"), -1, 1)
    return side
