"""Commands that transform an object."""

from collections.abc import Callable
from typing import Any

from geomkit.exact import Comparison, Real
from geomkit.formats.geogebra.context import Context, command
from geomkit.formats.geogebra.values import Arrow, Polyline
from geomkit.geometry import motions
from geomkit.geometry.measures import off_curve
from geomkit.geometry.needs import is_zero
from geomkit.geometry.points import foot
from geomkit.geometry.shapes import ORIGIN, Circle, Line, Point, Shape, Straight, squared_distance

Movable = Shape | Arrow | Polyline


def _moved(c: Context, subject: Movable, move: Callable[[Any], Any]) -> Movable:
    if isinstance(subject, Arrow):
        tail = move(subject.tail)
        return Arrow(move(subject.tail + subject.vector) - tail, tail)
    if isinstance(subject, Polyline):
        return Polyline(tuple(map(move, subject.vertices)))
    image: Shape = move(subject)
    return c.note(image, "sector", c.noted(subject, "sector"))


@command("Mirror", "Reflect")
def reflect(c: Context, subject: Movable, mirror: Straight | Point) -> Movable:
    return _moved(c, subject, lambda each: c.sketch.reflect(None, each, mirror))


@command("Rotate")
def rotate(c: Context, subject: Movable, angle: Real, about: Point = ORIGIN) -> Movable:
    return _moved(c, subject, lambda each: c.sketch.rotate(None, each, angle, about=about))


@command("Translate")
def anchor(c: Context, vector: Arrow, tail: Point) -> Arrow:
    return Arrow(vector.vector, tail)


@command("Translate")
def translate(c: Context, subject: Movable, by: Arrow) -> Movable:
    return _moved(c, subject, lambda each: c.sketch.translate(None, each, by.vector))


@command("Dilate")
def dilate(c: Context, subject: Movable, ratio: Real, about: Point = ORIGIN) -> Movable:
    return _moved(
        c, subject, lambda each: c.sketch._make(motions.dilate, None, shape=each, ratio=ratio, about=about)
    )


@command("Mirror", "Reflect")
def invert_point(c: Context, point: Point, mirror: Circle) -> Point:
    return mirror.centre + (point - mirror.centre) * (
        mirror.radius_squared / squared_distance(point, mirror.centre)
    )


@command("Mirror", "Reflect")
def invert_line(c: Context, line: Line, mirror: Circle) -> Line | Circle:
    if is_zero(off_curve(mirror.centre, line)):
        c.keep(Comparison(off_curve(mirror.centre, line), "=="), "whether an inverse is a line or a circle")
        return line
    far = invert_point(c, foot(mirror.centre, line), mirror)
    return c.sketch.circle(c.sketch.midpoint(None, mirror.centre, far), through=far)


@command("Mirror", "Reflect")
def invert_circle(c: Context, circle: Circle, mirror: Circle) -> Line | Circle:
    power, outward = off_curve(mirror.centre, circle), circle.centre - mirror.centre
    if is_zero(power):
        c.keep(Comparison(power, "=="), "whether an inverse is a line or a circle")
        return c.sketch.perpendicular(invert_point(c, circle.centre + outward, mirror), outward)
    ratio = mirror.radius_squared / power
    return c.sketch.circle(mirror.centre + outward * ratio, radius=circle.radius * abs(ratio))
