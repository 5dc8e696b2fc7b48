"""Statements about points, lines and circles, the connectives between statements, and lists."""

from dataclasses import replace
from typing import Any

from geomkit.exact import ONE, ZERO, Comparison, Real, maximum, minimum, vanishes_generically, where
from geomkit.geometry import conditions, criteria, shapes
from geomkit.geometry.conics import crossing_equation, discriminant
from geomkit.geometry.measures import distance, off_curve
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Ray, Round, Straight, Vector
from geomkit.importers.geogebra.context import Context
from geomkit.importers.geogebra.forms import command, formula
from geomkit.importers.geogebra.values import Arrow, Sector, SkippedError, Truth
from geomkit.text.sentences import geogebra as says

Area = Polygon | Sector | Circle | Arc | Conic

formula("Prove ProveDetails", [Truth], lambda statement: replace(statement, is_proof=True))
formula("∧", [Truth, Truth], Truth.all)
formula("∨", [Truth, Truth], Truth.any)
formula("¬", [Truth], lambda statement: Truth(~statement.test))
# Four points in line count, as in GeoGebra.
formula("AreConcyclic", [Point] * 4, lambda *points: Truth.that(criteria.determinant(*points), "=="))


@command("AreCollinear")
def collinear(c: Context, p: Point, q: Point, r: Point) -> Truth:
    return Truth.that((q - p).cross(r - p), "==", conditions.collinear(p, q, r))


def _along(guide: Straight | Arrow) -> Vector:
    return guide.vector if isinstance(guide, Arrow) else guide.direction


@command("AreParallel", "∥")
def parallel(c: Context, a: Straight | Arrow, b: Straight | Arrow) -> Truth:
    return Truth.that(_along(a).cross(_along(b)), "==", conditions.parallel(c.guide(a), c.guide(b)))


@command("ArePerpendicular", "⊥")
def perpendicular(c: Context, a: Straight | Arrow, b: Straight | Arrow) -> Truth:
    return Truth.that(_along(a).dot(_along(b)), "==", conditions.perpendicular(c.guide(a), c.guide(b)))


@command("AreConcurrent")
def concurrent(c: Context, first: Straight, second: Straight, third: Straight) -> Truth:
    """Three parallels count, as in GeoGebra: they meet at infinity. Segments and rays are extended."""
    lines = (first, second, third)
    minors = (lines[i - 2].direction.cross(lines[i - 1].direction) for i in range(3))
    determinant = sum((off_curve(first.start, a) * b for a, b in zip(lines, minors, strict=True)), ZERO)
    sentence = says.CONCURRENT if all(isinstance(line, Line) for line in lines) else says.CONCURRENT_EXTENDED
    return replace(Truth.that(determinant, "=="), sentence=sentence)


@command("IsTangent")
def tangent(c: Context, line: Straight, curve: Round | Conic) -> Truth:
    """Of the whole line and the whole circle, as in GeoGebra."""
    is_whole = isinstance(line, Line) and not isinstance(curve, Arc)
    line, curve = shapes.whole(line), shapes.whole(curve)
    equation = crossing_equation(line, curve)
    truth = Truth.that(discriminant(equation), "==")
    if isinstance(curve, Conic) and curve.kind == "hyperbola":  # an asymptote is no tangent
        truth = Truth.all(truth, Truth.that(equation[-1], "!="))
    sentence = None if is_whole else says.TOUCH_EXTENDED
    return replace(truth, condition=conditions.tangent(line, curve), sentence=sentence)


@command("∈")
def on_line(c: Context, point: Point, line: Straight) -> Truth:
    """A straight piece is a path. GeoGebra takes any other curve as the region within it: see `in_area`."""
    truth = Truth.that(off_curve(point, line), "==")
    if not isinstance(line, Line):
        onward = line.direction if isinstance(line, Ray) else line.end - point
        truth = Truth.all(truth, Truth.that((point - line.start).dot(onward), ">="))
    return replace(truth, condition=conditions.on(point, line))


@command("∈")
def in_area(c: Context, point: Point, area: Area) -> Truth:
    """GeoGebra's prover asks instead whether the point is on the curve, unless the file shows otherwise."""
    inside = replace(Truth.that(_depth(point, area), ">="), sentence=says.WITHIN)
    if isinstance(area, Polygon | Sector):
        return inside
    edge = Truth.that(off_curve(point, area), "==")
    edge = Truth.all(edge, inside) if isinstance(area, Arc) else edge
    edge = replace(edge, condition=conditions.on(point, area))
    if c.is_proving:
        return c.pick([lambda: edge, lambda: inside], 0)
    return edge if vanishes_generically(off_curve(point, area)) else inside


def _depth(point: Point, area: Area) -> Real:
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


@command("Element")
def element(c: Context, members: list[Any], index: Real) -> Any:
    if not 1 <= (place := c.whole(index)) <= len(members):
        raise SkippedError(says.NO_ELEMENT(place=place))
    return members[place - 1]
