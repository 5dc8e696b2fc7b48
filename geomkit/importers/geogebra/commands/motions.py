"""Commands that transform an object."""

from collections.abc import Callable
from functools import partial
from typing import Any

from geomkit.exact import Comparison, Real
from geomkit.geometry import motions, shapes
from geomkit.geometry.measures import off_curve
from geomkit.geometry.needs import is_zero
from geomkit.geometry.points import foot
from geomkit.geometry.shapes import ORIGIN, Arc, Circle, Conic, Line, Point, Round, Shape, Straight
from geomkit.importers.geogebra.context import X_AXIS, Context, course_of
from geomkit.importers.geogebra.forms import command
from geomkit.importers.geogebra.values import Arrow, Polyline, Sector
from geomkit.text.sentences import geogebra as says

Movable = Shape | Arrow | Polyline | Sector
_Motion = Callable[..., Any]


def _moved(
    c: Context, subject: Movable, move: _Motion, turn: _Motion | None = None, *, mirrors: bool = False
) -> Movable:
    """`turn` does to a vector, given as its `shape`, what `move` does to the subject."""
    if isinstance(subject, Arrow):
        tail = move(subject.tail)
        return Arrow(move(subject.tail + subject.vector) - tail, tail)
    if isinstance(subject, Polyline):
        return Polyline(tuple(map(move, subject.vertices)))
    curve = subject.arc if isinstance(subject, Sector) else subject
    image, course = move(curve), c.course(curve)
    axis = turn(shape=course.axis) if turn and isinstance(curve, Round | Conic) else course.axis
    is_known = course.is_known and not (isinstance(curve, Line) or (mirrors and isinstance(curve, Arc)))
    is_mirrored = course.is_mirrored != mirrors
    c.lay(image, course, axis=axis, is_mirrored=is_mirrored, is_known=is_known, is_outlying=False)
    return Sector(image) if isinstance(subject, Sector) else image


@command("Mirror", "Reflect")
def reflect(c: Context, subject: Movable, mirror: Straight | Point) -> Movable:
    move, turn = partial(c.sketch.reflect, None, mirror=mirror), partial(motions.reflect, mirror=mirror)
    return _moved(c, subject, move, turn, mirrors=isinstance(mirror, Straight))


@command("Rotate")
def rotate(c: Context, subject: Movable, angle: Real, about: Point = ORIGIN) -> Movable:
    move = partial(c.sketch.rotate, None, angle=angle, about=about)
    return _moved(c, subject, move, partial(motions.rotate, angle=angle, about=about))


@command("Translate")
def translate(c: Context, subject: Movable, by: Arrow) -> Movable:
    return _moved(c, subject, lambda shape: c.sketch.translate(None, shape, by.vector))


@command("Translate")
def anchor(c: Context, vector: Arrow, tail: Point) -> Arrow:
    """After `translate`, which must be the first to take two points."""
    return Arrow(vector.vector, tail)


@command("Dilate")
def dilate(c: Context, subject: Movable, ratio: Real, about: Point = ORIGIN) -> Movable:
    image = _moved(c, subject, lambda shape: c.make(motions.dilate, shape=shape, ratio=ratio, about=about))
    if isinstance(image, Circle):  # GeoGebra finds the axis anew
        return c.lay(image, axis=X_AXIS, weight=c.course(image).weight / (ratio * ratio))
    if isinstance(image, Conic):
        return c.lay(image, axis=course_of(image, c.course(image).weight).axis)
    return image


@command("Mirror", "Reflect")
def invert_point(c: Context, point: Point, mirror: Circle) -> Point:
    outward = point - mirror.centre
    return mirror.centre + outward * (mirror.radius_squared / shapes.squared_distance(point, mirror.centre))


@command("Mirror", "Reflect")
def invert_line(c: Context, line: Line, mirror: Circle) -> Line | Circle:
    if is_zero(off_curve(mirror.centre, line)):
        c.keep(Comparison(off_curve(mirror.centre, line), "=="), says.KIND_OF_INVERSE)
        return c.lay(c.sketch.parallel(line.start, line), is_known=False)
    far = invert_point(c, foot(mirror.centre, line), mirror)
    return c.sketch.circle(c.sketch.midpoint(None, mirror.centre, far), through=far)


@command("Mirror", "Reflect")
def invert_circle(c: Context, circle: Circle, mirror: Circle) -> Line | Circle:
    power, outward = off_curve(mirror.centre, circle), circle.centre - mirror.centre
    if is_zero(power):
        c.keep(Comparison(power, "=="), says.KIND_OF_INVERSE)
        far = invert_point(c, circle.centre + outward, mirror)
        return c.lay(c.sketch.perpendicular(far, outward), is_known=False)
    ratio = mirror.radius_squared / power
    image = c.sketch.circle(mirror.centre + outward * ratio, radius=circle.radius * abs(ratio))
    return c.lay(image, is_known=c.course(circle).axis is X_AXIS)
