"""How GeoGebra runs along a curve. That numbers its points, and geomkit's shape doesn't say it."""

from dataclasses import dataclass

from geomkit.exact import ONE, Comparison, Real, sign, where
from geomkit.geometry.shapes import Conic, Vector

X_AXIS = Vector(1, 0)


@dataclass(frozen=True, eq=False)
class Course:
    """Its numbers follow the inputs."""

    pace: Real = ONE  # times a line's direction. For an arc it is 1, or −1 if that runs clockwise
    axis: Vector = X_AXIS  # the unit vector from which a circle's or a conic's angles count
    is_mirrored: bool = False  # they count clockwise
    weight: Real = ONE  # the factor of x² in GeoGebra's equation, with x along the axis. A conic has its sign
    is_known: bool = True  # otherwise its start, pace or axis depends on GeoGebra's version or on past moves
    hinges: tuple[Real, ...] = ()  # a line's sense is known only while these stay as they are
    is_outlying: bool = False  # a segment, ray or arc that meets things beyond its ends

    @property
    def across(self) -> Vector:
        return -self.axis.turned() if self.is_mirrored else self.axis.turned()


def course_of(conic: Conic, weight: Real) -> Course:
    """GeoGebra finds the axis anew from the equation, so it points to one side of the page, and can jump."""
    if conic.kind == "parabola":
        return Course(axis=conic.axis)
    x, y = conic.axis
    lead = x * weight
    if conic.kind == "hyperbola":
        excess = conic.a - conic.b
        is_narrow = Comparison(where(Comparison(excess, "=="), weight, excess), ">")
        lead = where(is_narrow, -lead, -y * weight)
    return Course(axis=conic.axis * sign(where(Comparison(x * y, "=="), x + y, lead)), weight=weight)
