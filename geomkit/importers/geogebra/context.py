"""What GeoGebra's commands work with: the sketch, the branches being tried, and each curve's course."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from geomkit import exact
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError
from geomkit.exact import ONE, ZERO, Comparison, Real, nearest_float, number, rough_float, sign, where
from geomkit.formats import limits
from geomkit.geometry.needs import is_true
from geomkit.geometry.operation import Operation
from geomkit.geometry.shapes import Conic, Point, Shape, Straight, Vector, find_all
from geomkit.importers.geogebra.document import Document, Element
from geomkit.importers.geogebra.values import Arrow, SkippedError
from geomkit.record.constructing import make
from geomkit.record.record import record_of
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geogebra as says

T = TypeVar("T")
Made = TypeVar("Made", bound=Shape)

X_AXIS = Vector(1, 0)
_MAX_WORK = 150_000
_STILL = 1e-9  # a number that changes by a smaller share of itself hasn't moved, for a warning's purposes


class Outputs(list[Any]):
    """The several objects that one command makes. Nested in an expression, it stands for the first."""


@dataclass(frozen=True)
class Driver:
    """The input that moves a slider or a point on a path, and the stretch that a locus covers."""

    parameter: str
    start: Real | float
    stop: Real | float
    closed: bool = False
    path: str = ""  # in words
    ends: tuple[Real, ...] = ()  # what `start` and `stop` are the present values of


@dataclass(frozen=True, eq=False)
class Course:
    """How GeoGebra runs along a curve, which numbers its points. These numbers follow the inputs."""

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


_PLAIN = Course()


class Context:
    def __init__(self, sketch: Sketch, document: Document) -> None:
        self.document = document
        self.sketch, self.record = sketch, record_of(sketch)
        self.output: Element | None = None  # what the file stored of the object that is being made
        self.place = 0  # which of the command's outputs that is
        self.detours: list[int] = []  # for each choice so far, how far to go from GeoGebra's usual branch
        self.choices: list[int] = []  # how many branches each choice had
        self.drivers: dict[int, tuple[object, Driver]] = {}
        self.courses: dict[int, tuple[object, Course]] = {}
        self.doubts: dict[Phrase, list[Real]] = {}  # by reason, numbers that are positive when it applies
        self.is_proving = False  # within Prove, which reads some statements in its own way
        self.points: dict[tuple[float, float], list[Point]] = {}
        self.work = 0

    def make(self, operation: Operation[Made], **arguments: object) -> Made:
        return make(self.record, operation, None, **arguments)

    def back_out(self, error: Exception, checkpoint: int) -> None:
        """Undoes a try that failed. A file that is past a limit is refused as a whole."""
        if isinstance(error, limits.LimitError):
            raise error
        self.record.undo(checkpoint)

    def pick(self, branches: Sequence[Callable[[], T]], place: int | None = None) -> T:
        """One branch. If the result isn't what the file shows, the importer comes back with a detour."""
        place = self.place if place is None else place
        if not branches or place < 0:
            raise SkippedError(says.NONEXISTENT())
        detour = self.detours[len(self.choices)] if len(self.choices) < len(self.detours) else 0
        self.choices.append(len(branches))
        return branches[(place + detour) % len(branches)]()

    def course(self, curve: object) -> Course:
        return self.courses.get(id(curve), (None, _PLAIN))[1]

    def lay(self, curve: T, course: Course | None = None, **changes: Any) -> T:
        """Gives the curve this course, or changes the one that it has."""
        course = replace(course or self.course(curve), **changes)
        self.courses[id(curve)] = curve, course  # the curve too, so that its id stays its own
        return curve

    def doubt(self, excess: Real, reason: Phrase) -> None:
        """Inputs that make `excess` positive get a warning: the object may then part from GeoGebra's."""
        if not exact.is_constant(excess):
            self.doubts.setdefault(reason, []).append(excess)

    def doubt_if_moved(self, watched: object, reason: Phrase) -> None:
        """`watched` is a number, a shape or a tuple of them."""
        shift = ZERO
        for value in find_all(Real, watched):
            if not exact.is_constant(value):
                now = rough_float(value)
                share = (value - now) / max(1, abs(now))
                shift += share * share
        self.doubt(shift - _STILL**2, reason)

    def direction(self, guide: Straight | Arrow) -> Vector:
        """In the sense that GeoGebra gives it."""
        if isinstance(guide, Arrow):
            return guide.vector
        course = self.course(guide)
        self.doubt_if_moved(course.hinges, says.REVERSED)
        return guide.direction if course.pace is _PLAIN.pace else guide.direction * course.pace

    def guide(self, guide: Straight | Arrow) -> Straight | Vector:
        return guide.vector if isinstance(guide, Arrow) else guide

    def points_at(self, point: Point) -> list[Point]:
        """The named points that seem to be at the same place. Only a proof may rely on that."""
        return self.points.setdefault((round(rough_float(point.x), 7), round(rough_float(point.y), 7)), [])

    def floor(self, value: Real) -> int:
        """A whole number that shapes the construction, so a replay that would change it is refused."""
        if not abs(rough := nearest_float(value)) < 1e15:
            raise limits.LimitError("It has a count or an index past the limit of 1e15.")
        whole = math.floor(rough) - is_true(Comparison(value - math.floor(rough), "<"))
        self.keep(Comparison(value - whole, ">="), says.COUNT)
        self.keep(Comparison(value - whole - 1, "<"), says.COUNT)
        return whole

    def whole(self, value: Real) -> int:
        return self.floor(value + number(0.5))

    def keep(self, test: Comparison, what: Phrase) -> None:
        """Refuses a replay in which the test fails, since the construction was rebuilt for it."""
        if not exact.is_constant(test.value):
            self.sketch.require(test, says.CHANGED(what=what()))

    def decide(self, test: Comparison, what: Phrase) -> bool:
        """Whether the test holds. A replay must keep to that outcome."""
        holds = is_true(test)
        self.keep(test if holds else ~test, what)
        return holds

    def spend(self, amount: int) -> None:
        """Counts the work of functions and sequences, which a short file could multiply without end."""
        self.work += amount
        limits.check_count(self.work, "terms in its functions and sequences", _MAX_WORK)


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


@contextmanager
def tolerating(kind: type[GeomkitError] = GeomkitError) -> Iterator[None]:
    """As `suppress`, except that a file that is past a limit is still refused."""
    try:
        yield
    except limits.LimitError:
        raise
    except kind:
        pass
