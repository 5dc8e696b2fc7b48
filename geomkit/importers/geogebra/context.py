"""What GeoGebra's commands work with, and the registry through which they are found."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from inspect import Parameter, signature
from typing import Any, TypeVar

from geomkit import exact
from geomkit.api.sketch import Sketch
from geomkit.exact import ZERO, Comparison, Real, nearest_float, number, rough_float
from geomkit.formats import limits
from geomkit.formats.geogebra.document import Document, Element
from geomkit.formats.geogebra.syntax import SkippedError
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Point, Straight, Vector, find_all
from geomkit.importers.geogebra.course import Course
from geomkit.importers.geogebra.values import Arrow, Sector, as_number, as_vector, noun
from geomkit.record.record import record_of

T = TypeVar("T")
Implementation = TypeVar("Implementation", bound=Callable[..., Any])

_MAX_WORK = 150_000
_PLAIN = Course()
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
        self.doubts: dict[str, list[Real]] = {}  # by reason, numbers that are positive when it applies
        self.is_proving = False  # within Prove, which reads some statements in its own way
        self.points: dict[tuple[float, float], list[Point]] = {}
        self.work = 0

    def pick(self, branches: Sequence[Callable[[], T]], place: int | None = None) -> T:
        """One branch. If the result isn't what the file shows, the importer comes back with a detour."""
        place = self.place if place is None else place
        if not branches or place < 0:
            raise SkippedError("it doesn't exist for the values in the file")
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

    def doubt(self, excess: Real, reason: str) -> None:
        """Inputs that make `excess` positive get a warning: the object may then part from GeoGebra's."""
        if not exact.is_constant(excess):
            self.doubts.setdefault(reason, []).append(excess)

    def doubt_if_moved(self, watched: object, reason: str) -> None:
        """`watched` is a number, a shape or a tuple of them."""
        shift = ZERO
        for each in find_all(Real, watched):
            if not exact.is_constant(each):
                now = rough_float(each)
                share = (each - now) / max(1, abs(now))
                shift += share * share
        self.doubt(shift - _STILL**2, reason)

    def direction(self, guide: Straight | Arrow) -> Vector:
        """In the sense that GeoGebra gives it."""
        if isinstance(guide, Arrow):
            return as_vector(guide)
        course = self.course(guide)
        self.doubt_if_moved(course.hinges, "GeoGebra may reverse a line that it is made from")
        return guide.direction if course.pace is _PLAIN.pace else guide.direction * course.pace

    def guide(self, guide: Straight | Arrow) -> Straight | Vector:
        return self.direction(guide) if isinstance(guide, Arrow) else guide

    def points_at(self, point: Point) -> list[Point]:
        """The named points that seem to be at the same place. Only a proof may rely on that."""
        return self.points.setdefault((round(rough_float(point.x), 7), round(rough_float(point.y), 7)), [])

    def floor(self, value: Real) -> int:
        """A whole number that shapes the construction, so a replay that would change it is refused."""
        if not abs(rough := nearest_float(value)) < 1e15:
            raise limits.LimitError("It has a count or an index past the limit of 1e15.")
        whole = math.floor(rough) - is_true(Comparison(value - math.floor(rough), "<"))
        self.keep(Comparison(value - whole, ">="), "a count, an index or a rounded value")
        self.keep(Comparison(value - whole - 1, "<"), "a count, an index or a rounded value")
        return whole

    def whole(self, value: Real) -> int:
        return self.floor(value + number(0.5))

    def keep(self, test: Comparison, what: str) -> None:
        if not exact.is_constant(test.value):
            message = f"these inputs change {what}, on which the GeoGebra construction was rebuilt"
            self.sketch.require(test, message)

    def spend(self, amount: int) -> None:
        """Counts the work of functions and sequences, which a short file could multiply without end."""
        self.work += amount
        limits.check_count(self.work, "terms in its functions and sequences", _MAX_WORK)


COMMANDS: dict[str, list[Callable[..., Any]]] = {}
BRANCHING: set[str] = set()


def command(*names: str, branching: bool = False) -> Callable[[Implementation], Implementation]:
    """Registers one form of a command. Its annotations say which arguments it takes.

    The outputs of a `branching` command exist independently, and are made one at a time.
    """

    def register(function: Implementation) -> Implementation:
        for name in names:
            COMMANDS.setdefault(name, []).append(function)
        BRANCHING.update(names if branching else ())
        return function

    return register


def run(context: Context, name: str, arguments: Sequence[Any]) -> Any:
    for converting in (False, True):
        for form in COMMANDS[name]:
            if (fitted := _fitted(form, arguments, converting)) is not None:
                return form(context, *fitted)
    raise SkippedError(f"{name}({', '.join(map(noun, arguments[:8]))}) is not supported")


@cache
def _parameters(form: Callable[..., Any]) -> list[Parameter]:
    return list(signature(form).parameters.values())[1:]


def _fitted(form: Callable[..., Any], arguments: Sequence[Any], converting: bool) -> list[Any] | None:
    wanted = _parameters(form)
    least = sum(each.default is each.empty and each.kind != each.VAR_POSITIONAL for each in wanted)
    if len(arguments) < least or (
        len(arguments) > len(wanted) and wanted[-1].kind != Parameter.VAR_POSITIONAL
    ):
        return None
    fitted = []
    for place, argument in enumerate(arguments):
        kind = wanted[min(place, len(wanted) - 1)].annotation
        if isinstance(argument, getattr(kind, "__origin__", kind)):
            fitted.append(argument)
        elif (
            converting
            and isinstance(argument, Sector)
            and isinstance(argument.arc, getattr(kind, "__origin__", kind))
        ):
            fitted.append(argument.arc)
        elif converting and kind is Arrow and isinstance(argument, Point):
            fitted.append(Arrow(as_vector(argument)))
        elif converting and kind in (Real, Real | None):
            try:
                fitted.append(as_number(argument))
            except SkippedError:
                return None
        else:
            return None
    return fitted
