"""Statements about objects, and lists."""

from dataclasses import replace
from typing import Any

from geomkit.exact import ZERO, Real, Relation, maximum, minimum, where
from geomkit.formats.geogebra.context import Context, command
from geomkit.formats.geogebra.syntax import SkippedError
from geomkit.formats.geogebra.values import Angle, Arrow, Truth, as_number, as_vector
from geomkit.geometry import conditions
from geomkit.geometry.conditions import equal
from geomkit.geometry.measures import off_curve
from geomkit.geometry.shapes import Circle, Conic, Curve, Line, Point, Round, Segment, Straight, Vector


@command("Prove", "ProveDetails")
def prove(c: Context, statement: Truth) -> Truth:
    return replace(statement, is_proof=True)


@command("AreCollinear")
def collinear(c: Context, p: Point, q: Point, r: Point) -> Truth:
    return Truth.of(conditions.collinear(p, q, r))


@command("AreConcyclic")
def concyclic(c: Context, p: Point, q: Point, r: Point, s: Point) -> Truth:
    return Truth.of(conditions.concyclic(p, q, r, s))


@command("AreParallel", "∥")
def parallel(c: Context, a: Straight | Arrow, b: Straight | Arrow) -> Truth:
    return Truth.of(conditions.parallel(c.guide(a), c.guide(b)))


@command("ArePerpendicular", "⊥")
def perpendicular(c: Context, a: Straight | Arrow, b: Straight | Arrow) -> Truth:
    return Truth.of(conditions.perpendicular(c.guide(a), c.guide(b)))


@command("AreConcurrent")
def concurrent(c: Context, first: Straight, second: Straight, third: Straight) -> Truth:
    """Three parallels count, as in GeoGebra: they meet at infinity."""
    lines = (first, second, third)
    minors = (lines[i - 2].direction.cross(lines[i - 1].direction) for i in range(3))
    determinant = sum((off_curve(first.start, a) * b for a, b in zip(lines, minors, strict=True)), ZERO)
    return Truth.of(equal(determinant, 0))


@command("IsTangent")
def tangent(c: Context, line: Straight, curve: Round | Conic) -> Truth:
    return Truth.of(conditions.tangent(line, curve))


@command("∈")
def on(c: Context, point: Point, curve: Curve) -> Truth:
    return Truth.of(conditions.on(point, curve))


@command("AreCongruent", "AreEqual", "==")
def same_length(c: Context, a: Segment, b: Segment) -> Truth:
    return Truth.of(equal(a.direction.dot(a.direction), b.direction.dot(b.direction)))


@command("AreCongruent")
def same_opening(c: Context, a: Angle, b: Angle) -> Truth:
    """An angle is congruent to its mirror image. Cosine and sine are compared without taking a root."""
    u, v = (Vector(each.first.dot(each.second), abs(each.first.cross(each.second))) for each in (a, b))
    return Truth.of(equal(Vector(u.cross(v), minimum(u.dot(v), 0)), Vector(0, 0)))


@command("AreCongruent")
def same_radius(c: Context, a: Circle, b: Circle) -> Truth:
    return Truth.of(equal(a.radius_squared, b.radius_squared))


@command("AreEqual", "==")
def same_place(c: Context, a: Point | Arrow, b: Point | Arrow) -> Truth:
    return Truth.of(equal(as_vector(a), as_vector(b)))


@command("AreEqual", "==")
def same_line(c: Context, a: Line, b: Line) -> Truth:
    return Truth.of(conditions.on(a.start, b), conditions.parallel(a, b))


@command("AreEqual", "==")
def same_circle(c: Context, a: Circle, b: Circle) -> Truth:
    return Truth.of(equal(a.centre, b.centre), equal(a.radius_squared, b.radius_squared))


@command("AreEqual", "==")
def same_number(c: Context, a: Real, b: Real) -> Truth:
    return Truth.of(equal(a, b))


def compare(relation: Relation, a: object, b: object) -> Truth:
    return Truth.that(as_number(a) - as_number(b), relation)


@command("∧")
def both(c: Context, a: Truth, b: Truth) -> Truth:
    return Truth.of(*dict.fromkeys((*a.conditions, *b.conditions)))


@command("∨")
def either(c: Context, a: Truth, b: Truth) -> Truth:
    return Truth.that(maximum(as_number(a), as_number(b)))


@command("¬")
def negation(c: Context, statement: Truth) -> Truth:
    return Truth.that(where(statement.test, 0, 1))


@command("Element")
def element(c: Context, members: list[Any], index: Real) -> Any:
    if not 1 <= (place := c.whole(index)) <= len(members):
        raise SkippedError(f"its list has no element {place}")
    return members[place - 1]
