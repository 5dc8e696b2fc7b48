"""From a GeoGebra file to a record: each definition is rebuilt, named, styled and made a step."""

import math
from dataclasses import replace
from typing import Any

from geomkit import exact
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import Comparison, Real, degrees, maximum, pi, rough_float, where
from geomkit.formats import limits
from geomkit.formats.geogebra.archive import read_archive
from geomkit.formats.geogebra.document import Definition, Document, Element, meant, read_document
from geomkit.formats.geogebra.syntax import SkippedError
from geomkit.formats.limits import LimitError
from geomkit.geometry.shapes import ORIGIN, Point, Shape, find_all
from geomkit.importers.geogebra import stored
from geomkit.importers.geogebra.commands.paths import tidy
from geomkit.importers.geogebra.context import Context, Driver
from geomkit.importers.geogebra.scope import Scope
from geomkit.importers.geogebra.showing import Showing
from geomkit.importers.geogebra.values import (
    Angle,
    Arrow,
    Function,
    Sector,
    Truth,
    as_number,
    as_vector,
    within_turn,
)
from geomkit.importers.geogebra.wording import statement
from geomkit.record.items import Step
from geomkit.record.record import Record, record_of
from geomkit.record.style import MAX_TEXT, Style

_MAX_TRIES = 64
_MAX_REPORTS = 1000


def from_ggb(data: bytes, title: str) -> Record:
    """`title` serves where the file has none."""
    document = read_document(read_archive(data))
    return _Importer(document, title).run()


class _Importer:
    def __init__(self, document: Document, title: str) -> None:
        self.document = document
        self.sketch = Sketch((document.title or title)[:MAX_TEXT], unit=document.unit[:20])
        self.record = record_of(self.sketch)
        self.context = Context(self.sketch, document)
        self.scope = Scope(self.context, document.macros)
        self.showing = Showing(self.scope)
        self.size = stored.figure_size(document.construction)
        self.reports: list[str] = []

    def run(self) -> Record:
        construction = self.document.construction
        self.record.style = Style(visible="step")  # what a definition only makes on its way
        for definition in construction.definitions:
            for place, labels in self.scope.parts(definition):
                self.define(definition, [construction.element(each) for each in labels], place)
                limits.check_count(len(self.record.log), limit=5 * limits.MAX_OBJECTS)
        for element in construction.elements.values():
            self.context.doubts = {}
            self.showing.finish(element)
            self.warn_of_doubts(element)
            if any(each.name in ("ggbscript", "javascript") for each in element.tag.children):
                self.reports.append(f"The script of {element.name} is skipped: scripts are never run.")
        if self.document.has_script:
            self.reports.append("The file's global JavaScript is skipped: scripts are never run.")
        if len(self.reports) > _MAX_REPORTS:
            self.reports[_MAX_REPORTS:] = [f"{len(self.reports) - _MAX_REPORTS} more objects are skipped."]
        for each in self.reports:  # as items, so that they outlast a replay
            self.sketch.warn_if(True, _printable(each))
        self.record.style = Style()
        return self.record

    def define(self, definition: Definition, outputs: list[Element], place: int) -> None:
        record, length = self.record, len(self.record.log)
        named = [each for each in outputs if each.label]
        if any(each.label in self.scope.names for each in named):
            self.reports.append(f"The second definition of {named[0].name} is skipped.")
            return
        record.add_step(Step(len(record.steps) + 1, ""))
        record.step = len(record.steps)
        try:
            values = self.best(definition, outputs, place)
            made = [
                (e, v)
                for e, v in zip(outputs, values, strict=False)
                if e.label and e.exists and v is not None
            ]
            made = [(element, self.adopt(element, value, definition, length)) for element, value in made]
        except LimitError:
            raise
        except (GeomkitError, OverflowError, ZeroDivisionError) as error:  # the last two, from stored floats
            record.undo(length)
            record.step = 0
            for each in named:
                self.skip(each, error)
            return
        self.showing.close_step(length, definition, made)
        if made:
            self.warn_of_doubts(made[0][0])
        for element, value in made:
            self.scope.names[element.label] = value
            if isinstance(value, Point):
                self.context.points_at(value).append(value)
            if isinstance(value, Function):
                self.reports.append(f"{element.name} is skipped: the graph of a function is not drawn.")
        for each in named:
            if each.label not in self.scope.names:
                self.skip(each, SkippedError("it is undefined for the values in the file"))

    def warn_of_doubts(self, element: Element) -> None:
        for reason, excesses in self.context.doubts.items():
            message = f"{element.name} may differ from GeoGebra's for these inputs: {reason}."
            self.sketch.warn_if(Comparison(maximum(*excesses), ">"), _printable(message))

    def skip(self, element: Element, error: Exception) -> None:
        reason = str(error).removeprefix(f"Step {len(self.record.steps) + 1}: ").rstrip(".")
        reason = reason if isinstance(error, GeomkitError) else "its numbers are out of range"
        self.scope.names[element.label] = SkippedError(reason)
        self.reports.append(f"{element.name} is skipped: {reason}.")

    def best(self, definition: Definition, outputs: list[Element], place: int) -> list[Any]:
        """Tries the branches, GeoGebra's usual ones first, until the outputs are as the file shows them."""
        c, length = self.context, len(self.record.log)
        tried: list[tuple[float, list[int]]] = []
        detours: list[int] | None = []
        while detours is not None and len(tried) < _MAX_TRIES:
            try:
                values, miss = self.attempt(definition, outputs, place, detours)
                if miss <= stored.TOLERANCE:
                    return values
            except LimitError:
                raise
            except GeomkitError:
                miss = math.inf
            tried.append((miss, detours))
            self.record.undo(length)
            detours = _next_detours(detours, c.choices)
        values, miss = self.attempt(definition, outputs, place, min(tried, key=lambda each: each[0])[1])
        if math.isfinite(miss):
            how = f" by {miss:.2g} of the figure's size"
            if isinstance(values[0], Truth):
                how = f", which is {str(outputs[0].truth).lower()}"
            name = outputs[0].name
            self.reports.append(
                f"{name} is rebuilt from its definition, and differs from what the file stored{how}."
            )
        return values

    def attempt(
        self, definition: Definition, outputs: list[Element], place: int, detours: list[int]
    ) -> tuple[list[Any], float]:
        self.context.detours, self.context.choices, self.context.doubts = detours, [], {}
        made = self.scope.define(definition, outputs, place)
        pairs = [
            (_as_stored(value, element, definition), element)
            for value, element in zip(made, outputs, strict=False)
        ]
        for value, _ in pairs:
            for each in find_all(Real, value):
                limits.check_value(each)
        misses = (
            stored.miss(_shown(value, element) if isinstance(value, Angle) else value, element, self.size)
            for value, element in pairs
        )
        return [value for value, _ in pairs], max(misses, default=0)

    def adopt(self, element: Element, value: Any, definition: Definition, since: int) -> Any:
        """Makes a free object an input, gives an object its name, and gives the value that others see."""
        is_free = definition.tree is None or all(
            each.kind != "call" and (each.kind != "name" or each.head not in self.scope.names)
            for each in definition.tree.walk()
        )
        if is_free:
            value = self.as_input(element, value)
        if isinstance(value, Angle | Real):
            size = _shown(value, element) if isinstance(value, Angle) else value
            if not (is_free or element.says("auxiliary") or element.name in self.record.results):
                is_angle = element.type == "angle"
                self.sketch.result(element.name, degrees(size) if is_angle else size, unit="deg" * is_angle)
            if isinstance(value, Angle):
                self.showing.angle(element, value, size)
                return value if element.angle_style == "0" else size
            return value
        if isinstance(value, Truth):
            if value.is_proof:
                assert definition.tree
                words = statement(definition.tree, definition.source, value.sentence)
                self.sketch.claim(
                    words[:MAX_TEXT], value.test if value.condition is None else value.condition
                )
            return replace(value, is_proof=False)
        value = self.showing.show(element, value, since)
        if isinstance(curve := value.arc if isinstance(value, Sector) else value, Shape):
            course = stored.course(curve, self.context.course(curve), element)
            self.context.lay(curve, course, is_outlying=element.says("outlyingIntersections"))
        return value

    def as_input(self, element: Element, value: Any) -> Any:
        name, sketch = element.name, self.sketch
        if isinstance(value, Point | Arrow):
            unit = self.record.diagrams[""].unit
            x, y = (
                sketch.param(f"{name}.{axis}", meant(v), unit=unit)
                for axis, v in zip("xy", as_vector(value), strict=True)
            )
            return Point(x, y) if isinstance(value, Point) else Arrow(Point(x, y) - ORIGIN)
        if isinstance(value, Truth):
            return Truth.that(sketch.param(name, as_number(value), range=(0, 1), about="a check box: 0 or 1"))
        if not isinstance(value, Real):
            return value
        is_angle = element.type == "angle"

        def shown(size: Real) -> Real:
            return tidy(math.degrees(rough_float(size))) if is_angle else size

        span = self.slider(element)
        ends = span and (shown(_present(span[0])), shown(_present(span[1])))
        node = sketch.param(name, shown(value), unit="deg" * is_angle, slider=ends)
        node = _angle(node, element) if is_angle else node
        if span and ends:
            self.context.drivers[id(node)] = node, Driver(name, *ends, ends=span)
        return node

    def slider(self, element: Element) -> tuple[Real, Real] | None:
        """Its ends, which may be expressions."""
        try:
            low, high = (as_number(self.showing.attribute(element, "slider", end)) for end in ("min", "max"))
            return (low, high) if _present(low) < _present(high) else None
        except LimitError:
            raise
        except InputError:
            return None


def _present(value: Real) -> Real:
    return value if exact.is_fraction(value) else tidy(rough_float(value))


def _printable(text: str) -> str:
    return "".join(each if each.isprintable() else " " for each in text[:MAX_TEXT])


def _next_detours(detours: list[int], choices: list[int]) -> list[int] | None:
    """Counts on like an odometer, whose wheels are the choices that the last try met."""
    wheels = (detours + [0] * len(choices))[: len(choices)]
    while wheels and wheels[-1] + 1 >= choices[len(wheels) - 1]:
        wheels.pop()
    return [*wheels[:-1], wheels[-1] + 1] if wheels else None


def _as_stored(value: Any, element: Element, definition: Definition) -> Any:
    """The element's type settles what an expression leaves open: A − B may be a point or a vector."""
    if element.type == "vector" and isinstance(value, Point):
        return Arrow(as_vector(value))
    if element.type == "point" and isinstance(value, Arrow):
        return ORIGIN + value.vector
    if element.type == "numeric" and value is not None:
        return as_number(value)
    if element.type == "angle" and isinstance(value, Real) and definition.tree and element.angle_style != "3":
        return _angle(within_turn(value), element)
    return value


def _shown(angle: Angle, element: Element) -> Real:
    """An unbounded angle between two directions is from −π to π, unless the file shows it as reflex."""
    turn = angle.value
    if element.angle_style == "3" and not any(each > math.pi for each in element.floats):
        return where(Comparison(turn - pi, ">"), turn - 2 * pi, turn)
    return _angle(turn, element)


def _angle(turn: Real, element: Element) -> Real:
    if element.angle_style not in ("1", "2"):
        return turn
    return where(Comparison(turn - pi, ">" if element.angle_style == "1" else "<"), 2 * pi - turn, turn)
