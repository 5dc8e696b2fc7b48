"""Statements about lines and circles, the connectives between statements, and lists."""

from dataclasses import replace
from typing import Any

from geomkit.exact import ZERO, Real
from geomkit.geometry import conditions, criteria
from geomkit.geometry.conics import crossing_equation, discriminant
from geomkit.geometry.measures import off_curve
from geomkit.geometry.shapes import Arc, Conic, Line, Point, Round, Straight, Vector, whole
from geomkit.importers.geogebra.context import Context
from geomkit.importers.geogebra.forms import command, formula
from geomkit.importers.geogebra.syntax import SkippedError
from geomkit.importers.geogebra.values import Arrow, Truth
from geomkit.text.sentences import geogebra as says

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
    line, curve = whole(line), whole(curve)
    equation = crossing_equation(line, curve)
    truth = Truth.that(discriminant(equation), "==")
    if isinstance(curve, Conic) and curve.kind == "hyperbola":  # an asymptote is no tangent
        truth = Truth.all(truth, Truth.that(equation[-1], "!="))
    sentence = None if is_whole else says.TOUCH_EXTENDED
    return replace(truth, condition=conditions.tangent(line, curve), sentence=sentence)


@command("Element")
def element(c: Context, members: list[Any], index: Real) -> Any:
    if not 1 <= (place := c.whole(index)) <= len(members):
        raise SkippedError(says.NO_ELEMENT(place=place))
    return members[place - 1]
