"""From a GeoGebra file to a record: each definition is rebuilt, named, styled and made a step."""

import math
from dataclasses import replace
from functools import partial
from typing import Any

from geomkit import exact
from geomkit.api.sketch import Sketch
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import Comparison, Real, degrees, maximum, rough_float
from geomkit.formats import limits
from geomkit.geometry.shapes import ORIGIN, Point, Shape, find_all
from geomkit.importers.geogebra import stored, values
from geomkit.importers.geogebra.commands.paths import tidy
from geomkit.importers.geogebra.context import Context, Driver, tolerating
from geomkit.importers.geogebra.document import Definition, Document, Element, meant
from geomkit.importers.geogebra.scope import Scope
from geomkit.importers.geogebra.showing import Showing, statement
from geomkit.importers.geogebra.values import Angle, Arrow, Function, Sector, SkippedError, Truth
from geomkit.record.record import Record, record_of
from geomkit.record.style import MAX_TEXT, Style
from geomkit.record.wording import in_step
from geomkit.text.numbers import significant
from geomkit.text.sentences import geogebra as says

_MAX_TRIES = 64
_MAX_REPORTS = 1000


def from_ggb(data: bytes, title: str) -> Record:
    """`title` serves where the file has none."""
    return _Importer(Document(data), title).run()


class _Importer:
    def __init__(self, document: Document, title: str) -> None:
        self.document = document
        self.sketch = Sketch((document.title or title)[:MAX_TEXT], unit=document.unit[:20])
        self.record = record_of(self.sketch)
        self.context = Context(self.sketch, document)
        self.scope = Scope(self.context)
        self.showing = Showing(self.scope)
        self.size = stored.figure_size(document.construction)
        self.reports: list[str] = []

    def run(self) -> Record:
        construction = self.document.construction
        self.record.style = Style(visible="step")  # what a definition only makes on its way
        for definition in construction.definitions:
            for place, labels in self.scope.parts(definition):
                self.define(definition, [construction.element(label) for label in labels], place)
                limits.check_count(self.record.checkpoint(), limit=5 * limits.MAX_OBJECTS)
        for element in construction.elements.values():
            self.context.doubts = {}
            self.showing.finish(element)
            self.warn_of_doubts(element)
            if any(child.name in ("ggbscript", "javascript") for child in element.tag.children):
                self.reports.append(says.SCRIPT(name=element.name))
        if self.document.has_script:
            self.reports.append(says.GLOBAL_SCRIPT())
        if len(self.reports) > _MAX_REPORTS:
            self.reports[_MAX_REPORTS:] = [says.MORE_SKIPPED(number=len(self.reports) - _MAX_REPORTS)]
        for report in self.reports:  # as items, so that they outlast a replay
            self.sketch.warn_if(True, _printable(report))
        self.record.style = Style()
        return self.record

    def define(self, definition: Definition, outputs: list[Element], place: int) -> None:
        record, checkpoint = self.record, self.record.checkpoint()
        named = [output for output in outputs if output.label]
        if any(output.label in self.scope.names for output in named):
            self.reports.append(says.SECOND_DEFINITION(name=named[0].name))
            return
        record.step = record.add_step("").number
        try:
            built = self.best(definition, outputs, place)
            made = [
                (element, self.place(element, value, definition, checkpoint))
                for element, value in zip(outputs, built, strict=False)
                if element.label and element.exists and value is not None
            ]
        except (GeomkitError, OverflowError, ZeroDivisionError) as error:  # the last two, from stored floats
            self.context.back_out(error, checkpoint)
            record.step = 0
            for output in named:
                self.skip(output, error)
            return
        self.showing.close_step(checkpoint, definition, made)
        if made:
            self.warn_of_doubts(made[0][0])
        for element, value in made:
            self.scope.names[element.label] = value
            if isinstance(value, Point):
                self.context.points_at(value).append(value)
            if isinstance(value, Function):
                self.reports.append(says.SKIPPED(name=element.name, reason=says.GRAPH()))
        for output in named:
            if output.label not in self.scope.names:
                self.skip(output, SkippedError(says.UNDEFINED_HERE()))

    def warn_of_doubts(self, element: Element) -> None:
        for reason, excesses in self.context.doubts.items():
            message = says.MAY_DIFFER(name=element.name, reason=reason())
            self.sketch.warn_if(Comparison(maximum(*excesses), ">"), _printable(message))

    def skip(self, element: Element, error: Exception) -> None:
        reason = str(error).removeprefix(in_step(len(self.record.steps) + 1, "")).rstrip(".")
        reason = reason if isinstance(error, GeomkitError) else says.OUT_OF_RANGE()
        self.scope.names[element.label] = SkippedError(reason)
        self.reports.append(says.SKIPPED(name=element.name, reason=reason))

    def best(self, definition: Definition, outputs: list[Element], place: int) -> list[Any]:
        """Tries the branches, GeoGebra's usual ones first, until the outputs are as the file shows them."""
        c, checkpoint = self.context, self.record.checkpoint()
        tried: list[tuple[float, list[int]]] = []
        detours: list[int] | None = []
        while detours is not None and len(tried) < _MAX_TRIES:
            miss = math.inf
            with tolerating():
                built, miss = self.attempt(definition, outputs, place, detours)
                if miss <= stored.TOLERANCE:
                    return built
            tried.append((miss, detours))
            self.record.undo(checkpoint)
            detours = _next_detours(detours, c.choices)
        built, miss = self.attempt(definition, outputs, place, min(tried, key=lambda trial: trial[0])[1])
        if math.isfinite(miss):
            report = says.DIFFERS_IN_TRUTH if isinstance(built[0], Truth) else says.DIFFERS
            truth = str(outputs[0].truth).lower()
            self.reports.append(report(name=outputs[0].name, share=significant(miss, 2), stored=truth))
        return built

    def attempt(
        self, definition: Definition, outputs: list[Element], place: int, detours: list[int]
    ) -> tuple[list[Any], float]:
        self.context.detours, self.context.choices, self.context.doubts = detours, [], {}
        made = self.scope.define(definition, outputs, place)
        built = list(map(partial(stored.as_stored, definition=definition), made, outputs))
        for number in find_all(Real, tuple(built)):
            limits.check_value(number)
        return built, max(map(partial(stored.miss, size=self.size), built, outputs), default=0)

    def place(self, element: Element, value: Any, definition: Definition, since: int) -> Any:
        before = self.record.checkpoint()
        value = self.adopt(element, value, definition, since)
        self.showing.put_in_views(element, before)
        return value

    def adopt(self, element: Element, value: Any, definition: Definition, since: int) -> Any:
        """Makes a free object an input, gives an object its name, and gives the value that others see."""
        is_free = definition.tree is None or all(
            tree.kind != "call" and (tree.kind != "name" or tree.head not in self.scope.names)
            for tree in definition.tree.walk()
        )
        if is_free:
            value = self.as_input(element, value)
        if isinstance(value, Angle | Real):
            size = stored.shown_angle(value, element) if isinstance(value, Angle) else value
            if not (is_free or element.says("auxiliary") or element.name in self.record.results):
                unit = "deg" if element.type == "angle" else ""
                self.sketch.result(element.name, degrees(size) if unit else size, unit=unit)
            if isinstance(value, Angle):
                self.showing.angle(element, value, size)
                return value if element.angle_style == "0" else size
            return value
        if isinstance(value, Truth):
            if value.is_proof:
                assert definition.tree
                rough_float(value.test.value)  # an undefined statement raises here, and so is skipped
                words = statement(definition.tree, definition.source, value.sentence)[:MAX_TEXT]
                self.sketch.claim(words, value.test if value.condition is None else value.condition)
            return replace(value, is_proof=False)
        value = self.showing.show(element, value, since)
        if isinstance(curve := value.arc if isinstance(value, Sector) else value, Shape):
            course = stored.course(curve, self.context.course(curve), element)
            self.context.lay(curve, course, is_outlying=element.says("outlyingIntersections"))
        return value

    def as_input(self, element: Element, value: Any) -> Any:
        name, sketch = element.name, self.sketch
        if isinstance(value, Point | Arrow):
            unit, vector = self.record.diagrams[""].unit, values.as_vector(value)
            x = sketch.param(f"{name}.x", meant(vector.x), unit=unit)
            y = sketch.param(f"{name}.y", meant(vector.y), unit=unit)
            return Point(x, y) if isinstance(value, Point) else Arrow(Point(x, y) - ORIGIN)
        if isinstance(value, Truth):
            ticked = sketch.param(name, values.as_number(value), range=(0, 1), about=says.ABOUT_CHECK_BOX())
            return Truth.that(ticked)
        if not isinstance(value, Real):
            return value
        is_angle = element.type == "angle"

        def shown(size: Real) -> Real:
            return tidy(math.degrees(rough_float(size))) if is_angle else size

        span = self.slider(element)
        ends = span and (shown(_present(span[0])), shown(_present(span[1])))
        node = sketch.param(name, shown(value), unit="deg" if is_angle else "", slider=ends)
        node = stored.in_style(node, element) if is_angle else node
        if span and ends:
            self.context.drivers[id(node)] = node, Driver(name, *ends, ends=span)
        return node

    def slider(self, element: Element) -> tuple[Real, Real] | None:
        """Its ends, which may be expressions."""
        with tolerating(InputError):
            ends = (self.showing.attribute(element, "slider", end) for end in ("min", "max"))
            low, high = map(values.as_number, ends)
            return (low, high) if _present(low) < _present(high) else None
        return None


def _present(value: Real) -> Real:
    return value if exact.is_fraction(value) else tidy(rough_float(value))


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text[:MAX_TEXT])


def _next_detours(detours: list[int], choices: list[int]) -> list[int] | None:
    """The next combination of branches, counted as on an odometer. `choices` has each wheel's size."""
    wheels = (detours + [0] * len(choices))[: len(choices)]
    while wheels and wheels[-1] + 1 >= choices[len(wheels) - 1]:
        wheels.pop()
    return [*wheels[:-1], wheels[-1] + 1] if wheels else None
