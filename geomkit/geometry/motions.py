"""Rotation, reflection, translation and rigid motion of any shape, and a point of a similar figure."""

from dataclasses import replace
from typing import Any, cast

from geomkit.exact import ONE, ZERO, Comparison, Real, sign
from geomkit.geometry.crossings import heading
from geomkit.geometry.loads import Couple
from geomkit.geometry.needs import Need, enforce, require, require_apart
from geomkit.geometry.operation import operation
from geomkit.geometry.points import direction_of
from geomkit.geometry.shapes import Arc, Conic, Point, Round, Shape, Straight, Vector, rebuilt
from geomkit.geometry.traits import Pencil, Protractor, Scale, SetSquare
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says


def _moved(shape: Shape, source: Point, target: Point, turn: Vector, *, mirrored: bool = False) -> Shape:
    """Takes `source` to `target` and the x axis to the unit vector `turn`, flipping y first if `mirrored`."""

    def image(value: Any) -> Any:
        if isinstance(value, Vector):
            return turn * value.x + turn.turned() * (-value.y if mirrored else value.y)
        moved = target + image(value - source) if isinstance(value, Point) else rebuilt(value, image)
        if mirrored and isinstance(moved, Arc):
            return replace(moved, start=moved.end, end=moved.start)
        if mirrored and isinstance(moved, Couple):
            return replace(moved, moment=-moved.moment)
        return moved

    return cast(Shape, image(shape))


@operation(
    Phrase("{shape} turned about {about} by {angle}"),
    tool="protractor",
    geogebra="Rotate(shape, angle, about)",
    instrument=Protractor(Phrase("Turn {shape} about {about} by {angle}, to give {name}.")),
    ensures=lambda made, shape, about, **_: [("equal", (about, shape), (about, made))],
)
def rotate(shape: Shape, angle: Real, about: Point) -> Shape:
    return _moved(shape, about, about, Vector.polar(1, angle))


@operation(
    Phrase("the mirror image of {shape} in {mirror}"),
    geogebra="Mirror(shape, mirror)",
    instrument=SetSquare(Phrase("Mirror {shape} in {mirror}, to give {name}.")),
)
def reflect(shape: Shape, mirror: Straight | Point) -> Shape:
    if isinstance(mirror, Point):
        return _moved(shape, mirror, mirror, Vector(-ONE, ZERO))
    x, y = along = direction_of(mirror)
    doubled = Vector(x * x - y * y, 2 * x * y) / along.dot(along)
    return _moved(shape, mirror.start, mirror.start, doubled, mirrored=True)


@operation(
    Phrase("{shape} shifted by {by}"),
    geogebra="Translate(shape, by)",
    instrument=Scale(Phrase("Shift {shape} by {length} {heading}, to give {name}.")),
)
def translate(shape: Shape, by: Vector) -> Shape:
    def shifted(value: Any) -> Any:
        return value + by if isinstance(value, Point) else rebuilt(value, shifted)

    return cast(Shape, shifted(shape))


@operation(
    Phrase("{shape} scaled from {about} by {ratio}"),
    tool="calculation",
    geogebra="Dilate(shape, ratio, about)",
    instrument=Scale(Phrase("Scale {shape} from {about} by {ratio}, to give {name}.")),
)
def dilate(shape: Shape, ratio: Real, about: Point) -> Shape:
    """A negative ratio also turns the shape by half a turn."""
    if not isinstance(shape, Point):
        require(ratio, "!=", says.ZERO_RATIO, shape=shape, degenerate=True)

    def scaled(value: Any) -> Any:
        if isinstance(value, Point | Vector):
            return value * ratio if isinstance(value, Vector) else about + (value - about) * ratio
        moved = rebuilt(value, scaled)
        if isinstance(value, Round):
            squared = value.radius_squared * ratio * ratio
            return replace(moved, radius=value.radius * abs(ratio), radius_squared=squared)
        if isinstance(value, Conic):
            axis = value.axis * sign(ratio)
            return replace(moved, axis=axis, a=value.a * abs(ratio), b=value.b * abs(ratio))
        return moved

    return cast(Shape, scaled(shape))


@operation(
    Phrase("{shape}, carried by the motion of {source} to {target}"),
    instrument=Pencil(
        Phrase("Trace {shape} together with {source}, and lay those on {target}. That gives {name}.")
    ),
    ensures=lambda made, shape, source, target: [
        ("equal", (before, shape), (after, made)) for before, after in zip(source, target, strict=True)
    ],
)
def move(shape: Shape, source: tuple[Point, Point], target: tuple[Point, Point]) -> Shape:
    require_apart(*source, says.NO_MOTION)
    before, after = source[1] - source[0], target[1] - target[0]
    span = before.dot(before)

    def gap() -> tuple[Point, Point]:
        return target[1], target[0] + heading(after) * before.length

    ends = dict(zip("abcd", (*source, *target), strict=True))
    enforce(Need(Comparison(span - after.dot(after), "=="), says.NOT_RIGID, ends, gap))
    return _moved(shape, source[0], target[0], Vector(before.dot(after), before.cross(after)) / span)


@operation(
    Phrase("the point that stands to {target} as {point} does to {source}"),
    instrument=Pencil(
        Phrase("Mark {name} at {reaches}, so that it lies to them as {point} does to {source}.")
    ),
)
def similar(point: Point, source: tuple[Point, Point], target: tuple[Point, Point]) -> Point:
    require_apart(*source, says.NO_MOTION)
    before, after, arm = source[1] - source[0], target[1] - target[0], point - source[0]
    span = before.dot(before)
    return target[0] + after * (before.dot(arm) / span) + after.turned() * (before.cross(arm) / span)
