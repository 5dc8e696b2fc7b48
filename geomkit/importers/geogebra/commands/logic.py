"""Statements about lines and circles, the connectives between statements, and lists."""

from dataclasses import replace
from typing import Any

from geomkit.exact import ZERO, Real, Relation
from geomkit.formats.geogebra.syntax import SkippedError
from geomkit.geometry import conditions
from geomkit.geometry.conics import crossing_equation, discriminant
from geomkit.geometry.measures import off_curve
from geomkit.geometry.shapes import Arc, Conic, Line, Point, Round, Straight, Vector
from geomkit.importers.geogebra.commands.circles import whole
from geomkit.importers.geogebra.context import Context, command
from geomkit.importers.geogebra.values import Arrow, Truth, as_number


@command("Prove", "ProveDetails")
def prove(c: Context, statement: Truth) -> Truth:
    return replace(statement, is_proof=True)


@command("AreCollinear")
def collinear(c: Context, p: Point, q: Point, r: Point) -> Truth:
    return Truth.that((q - p).cross(r - p), "==", conditions.collinear(p, q, r))


@command("AreConcyclic")
def concyclic(c: Context, p: Point, q: Point, r: Point, s: Point) -> Truth:
    """Four points in line count, as in GeoGebra."""
    u, v, w = q - p, r - p, s - p
    return Truth.that(u.dot(u) * v.cross(w) + v.dot(v) * w.cross(u) + w.dot(w) * u.cross(v), "==")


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
    extended = "" if all(isinstance(each, Line) for each in lines) else ", extended,"
    sentence = "{}, {} and {}" + extended + " pass through one point or are parallel"
    return replace(Truth.that(determinant, "=="), sentence=sentence)


@command("IsTangent")
def tangent(c: Context, line: Straight, curve: Round | Conic) -> Truth:
    """Of the whole line and the whole circle, as in GeoGebra."""
    is_whole = isinstance(line, Line) and not isinstance(curve, Arc)
    line = line if isinstance(line, Line) else Line(line.start, line.end, line.direction)
    curve = whole(curve) if isinstance(curve, Round) else curve
    equation = crossing_equation(line, curve)
    truth = Truth.that(discriminant(equation), "==")
    if isinstance(curve, Conic) and curve.kind == "hyperbola":  # an asymptote is no tangent
        truth = Truth.all(truth, Truth.that(equation[-1], "!="))
    sentence = "" if is_whole else "{} and {}, extended, touch"
    return replace(truth, condition=conditions.tangent(line, curve), sentence=sentence)


def compare(relation: Relation, a: object, b: object) -> Truth:
    return Truth.that(as_number(a) - as_number(b), relation)


@command("∧")
def both(c: Context, a: Truth, b: Truth) -> Truth:
    return Truth.all(a, b)


@command("∨")
def either(c: Context, a: Truth, b: Truth) -> Truth:
    return Truth.any(a, b)


@command("¬")
def negation(c: Context, statement: Truth) -> Truth:
    return Truth(~statement.test)


@command("Element")
def element(c: Context, members: list[Any], index: Real) -> Any:
    if not 1 <= (place := c.whole(index)) <= len(members):
        raise SkippedError(f"its list has no element {place}")
    return members[place - 1]
