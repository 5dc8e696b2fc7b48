"""Forces and couples, and the operations on them."""

from dataclasses import dataclass

from geomkit.exact import ZERO, Real, sqrt
from geomkit.geometry.lines import line_along
from geomkit.geometry.needs import require
from geomkit.geometry.operation import operation
from geomkit.geometry.points import direction_of
from geomkit.geometry.shapes import Circle, Line, Point, Round, Segment, Shape, Straight, Vector
from geomkit.geometry.traits import Calculation, Compass, Pencil, Ruler, Scale, Trait
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says


@dataclass(frozen=True, eq=False)
class Force(Shape):
    """A force through `point`. Its `size` is signed, along the unit vector `direction`.

    >>> from geomkit import Sketch, Vector
    >>> s = Sketch()
    >>> O, A = s.point("O", 0, 0), s.point("A", 2, 0)
    >>> weight = s.force("W", A, 30, Vector(0, -1))
    >>> weight.vector, float(weight.moment_about(O))
    (Vector(0, -30), -60.0)
    """

    noun = "force"
    point: Point
    direction: Vector
    size: Real

    @property
    def vector(self) -> Vector:
        """Its components."""
        return self.direction * self.size

    def moment_about(self, centre: Point) -> Real:
        """Its moment about a point, positive anticlockwise."""
        return (self.point - centre).cross(self.vector)


@dataclass(frozen=True, eq=False)
class Couple(Shape):
    """A pure moment, positive anticlockwise. `point` is only where it is drawn."""

    noun = "couple"
    point: Point
    moment: Real

    def moment_about(self, centre: Point) -> Real:
        """Its moment, which is the same about every point."""
        return self.moment


@dataclass(frozen=True, eq=False)
class Side(Segment):
    """A force as a side of a force polygon, drawn to scale."""

    noun = "side"
    size: Real


@operation(
    Phrase("a force through {point}"),
    traits=Trait.LOAD,
    instrument=Pencil(Phrase("At {point}, draw {name}, pointing {heading}.")),
)
def force(point: Point, size: Real, direction: Straight | Vector) -> Force:
    return Force(point, direction_of(direction).unit(), size)


@operation(
    Phrase("a couple at {point}"),
    traits=Trait.LOAD,
    instrument=Pencil(Phrase("At {point}, draw {name}.")),
)
def couple(point: Point, moment: Real) -> Couple:
    return Couple(point, moment)


@operation(
    Phrase("the line of action of {force}"),
    instrument=Ruler(Phrase("Rule {name} along {force}.")),
)
def line_of_action(force: Force) -> Line:
    return line_along(force.point, force.direction)


@operation(
    Phrase("the resultant of {loads}"),
    tool="calculation",
    formula=Phrase("F = ΣF_i, on the line where its moment is the sum of their moments"),
    instrument=Calculation(
        Phrase("Draw {name}, the resultant of {loads}, pointing {heading}."),
        Phrase("Draw {name}, the resultant, pointing {heading}."),
    ),
)
def resultant(loads: tuple[Force | Couple, ...], near: Point) -> Force:
    """It acts at the point of its line that is nearest to `near`."""
    total = sum((load.vector for load in loads if isinstance(load, Force)), Vector(ZERO, ZERO))
    require(total.dot(total), ">", says.FORCES_CANCEL, degenerate=True)
    moment = sum((load.moment_about(near) for load in loads), ZERO)
    return Force(near - total.turned() * (moment / total.dot(total)), total.unit(), total.length)


@operation(
    Phrase("the friction circle of {journal}"),
    tool="calculation",
    formula=Phrase("r = Rμ/√(1 + μ²)"),
    instrument=Compass(Phrase("Concentric with {journal}, draw {name} with the calculated radius {length}.")),
)
def friction_circle(journal: Round, friction: Real) -> Circle:
    require(friction, ">=", says.NEGATIVE_FRICTION, friction=friction)
    secant_squared = 1 + friction * friction
    radius = journal.radius * friction / sqrt(secant_squared)
    return Circle(journal.centre, radius, journal.radius_squared * friction * friction / secant_squared)


@operation(
    Phrase("{force}, laid off to scale"),
    instrument=Scale(
        Phrase("From {start}, lay off {name} = {length} to scale, {heading}."),
        Phrase("Begin the polygon: lay off {name} = {length} to scale, {heading}."),
    ),
)
def force_side(start: Point, force: Force) -> Side:
    return Side(start, start + force.vector, force.vector, force.size)


@operation(
    Phrase("a side of the force polygon, parallel to {direction}"),
    traits=Trait.FINDS_FORCE,
    instrument=Scale(
        Phrase(
            "Measure the side from {start} to {corner}: {name} = {opposed}. "
            "It points against the direction given for it, so it counts as negative."
        ),
        Phrase("Measure the side from {start} to {corner}: {name} = {length}."),
    ),
)
def closing_side(start: Point, end: Point, direction: Straight | Vector) -> Side:
    return Side(start, end, end - start, (end - start).dot(direction_of(direction).unit()))
