"""The worksheet's pages: every exercise, then every key, then the teacher's table."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product

from geomkit.api.sketch import Sketch
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.layout.column import Column, Strip, rule
from geomkit.drawing.look import THIN, Look
from geomkit.drawing.page import Group, Lettering, Page, Xy, stroke
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError
from geomkit.methods.inputs import Inputs
from geomkit.publish.worksheet import drawings, instructions, key
from geomkit.publish.worksheet.pencil import Answer, answers, given_steps
from geomkit.record.record import record_of
from geomkit.text.numbers import quantity, several
from geomkit.text.sentences import publish as words
from geomkit.text.sentences.views import UNTITLED
from geomkit.text.spans import bold, plain, symbol

PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0)}
_MARGIN, _TEXT_WIDTH, _CHECK = 12.0, 186.0, 100  # mm


@dataclass(frozen=True)
class Exercise:
    sketch: Sketch
    scene: Scene
    views: list[Viewport]
    results: list[Answer]
    points: list[Answer]


@dataclass
class Booklet:
    """`inputs` are a method's. `scales` has each diagram's units to a millimetre."""

    title: str
    look: Look
    edits: Edits
    inputs: Inputs | None
    paper: str = "A4"
    size: Xy = PAPERS["A4"]
    scales: dict[str, float] = field(default_factory=dict)

    def choose_scales(self, sketch: Sketch, paper: str | None, scale: float | None) -> None:
        """The first sheet that holds it at full size or more, or else the largest round scale on A4."""
        scene = Scene(record_of(sketch))
        first, *others = drawings.diagrams_of(scene)
        options = []
        for name, is_turned in product([paper] if paper else PAPERS, (False, True)):
            self.paper, self.size = name, PAPERS[name][::-1] if is_turned else PAPERS[name]
            tried = [scale] if scale else drawings.round_scales(scene, first, self.look, self._room(0))
            if found := self._first_fitting(scene, first.name, tried, 0):
                is_full_size = found <= 1 and first.unit == "mm"
                options.append((not is_full_size, name != "A4", found, self.paper, self.size))
                if is_full_size:
                    break
        if not options:
            largest = paper or "A3"
            raise InputError(f"The drawing doesn't fit on {largest} at this scale. Choose a smaller one.")
        _, _, self.scales[first.name], self.paper, self.size = min(options)
        for diagram in others:
            tried = drawings.round_scales(scene, diagram, self.look, self._room(1))
            if not (found := self._first_fitting(scene, diagram.name, tried, 1)):
                title = diagram.title or diagram.name
                raise InputError(f"The diagram {title!r} doesn't fit on {self.paper}.")
            self.scales[diagram.name] = found

    def _first_fitting(self, scene: Scene, name: str, scales: Iterable[float], place: int) -> float | None:
        return next((scale for scale in scales if self._fitted(scene, name, scale, place)), None)

    def exercise(self, sketch: Sketch) -> Exercise | None:
        """None if it doesn't fit the paper at the booklet's scales."""
        scene = Scene(record_of(sketch))
        fitted = [self._fitted(scene, *scaled, place) for place, scaled in enumerate(self.scales.items())]
        if len(views := list(filter(None, fitted))) < len(fitted):
            return None
        return Exercise(sketch, scene, views, *answers(scene.record, given_steps(scene.record), self.scales))

    def pages(self, exercises: Sequence[Exercise], seed: int | None) -> Iterator[Page]:
        """`seed` is that of the variants, if they are such."""
        for is_key in (False, True):
            for number, exercise in enumerate(exercises, 1):
                name = reworded(words.KEY() if is_key else words.EXERCISE(), self.edits)
                if seed is not None:
                    name = words.VARIANT_SHEET(sheet=name, number=number)
                yield from self._paged(self._sheets(exercise, name, is_key, number == 1), name)
        if seed is not None:
            yield from self._paged(self._overview(exercises, seed), words.TABLE_OF_ANSWERS())

    def _room(self, place: int) -> Xy:
        """The first diagram may fill a page, and each other one half of a page."""
        width, height = (side - 2 * _MARGIN for side in self.size)
        caption = 4 * self.look.lettering
        return width, (height / 2 if place else height - self._head("-", False).height) - caption

    def _fitted(self, scene: Scene, name: str, scale: float, place: int) -> Viewport | None:
        return drawings.fitted(scene, name, scale, self.look, self.edits, self._room(place))

    def _head(self, name: str, is_key: bool) -> Column:
        """Of one height on the exercise and its key."""
        size = self.look.lettering
        column = Column(self.size[0] - 2 * _MARGIN, size)
        column.heading(self.title or UNTITLED(), 1.5)
        note = words.LAY_IT_OVER() if is_key else words.STUDENT_NAME(blank=". " * 40)
        line = Column(1e4, size)
        line.paragraph((*bold(f"{name}. "), *plain(note)))
        column.strips.append(Strip(line.strips[0].groups, 2.4 * size))
        ticks = (((x, -1.3 * size), (x, -0.5 * size)) for x in range(0, _CHECK + 1, 10))
        caption = plain(words.CHECK_BAR(length=_CHECK, paper=self.paper))
        check = Lettering(caption, (_CHECK + 2, -1.3 * size), 2.5)
        bar = (rule(0, _CHECK, -1.3 * size), stroke(THIN, *ticks), check)
        column.strips.append(Strip((Group(bar, "frame", "check"),), 2.4 * size))
        return column

    def _sheets(self, exercise: Exercise, name: str, is_key: bool, is_first: bool) -> Column:
        record = exercise.scene.record
        given, column = given_steps(record), self._head(name, is_key)
        column.names = (*record.named, *record.parameters)
        for view in exercise.views:
            title, scale = (reworded(word, self.edits) for word in (view.window.diagram.title, words.SCALE()))
            heading = words.TITLED_AT_SCALE if title else words.AT_SCALE
            column.paragraph(heading(title=title, scale=scale, ratio=view.window.ratio))
            column.keep_with_next()
            column.beside([drawings.page(view, None if is_key else given, self.edits)], 0)
            column.space()
        text = Column(_TEXT_WIDTH, column.size, column.names)
        if is_key:
            key.add_answers(
                text, exercise.results, exercise.points, _origin(exercise, self.edits), self.edits
            )
            key.add_checks(text, record, self.edits)
            if is_first:  # once is enough for a whole class
                key.add_reasons(text, record.steps, self.edits)
        else:
            instructions.add_givens(text, exercise.sketch, self.inputs, self.edits)
            symbols = instructions.symbols_of(self.inputs)
            instructions.add_steps(text, exercise.scene, given, symbols, self.edits)
            key.add_blanks(text, exercise.results, self.edits)
        column.strips += text.strips
        return column

    def _overview(self, exercises: Sequence[Exercise], seed: int) -> Column:
        column = Column(self.size[0] - 2 * _MARGIN, self.look.lettering)
        column.heading(words.ALL_VARIANTS(title=self.title or UNTITLED(), seed=seed), 1.5)
        # A variant can lack an answer that is undefined for its inputs.
        found = [{answer.name: answer for answer in task.results or task.points} for task in exercises]
        asked = {name: answer for variant in found for name, answer in variant.items()}
        rows = [[key.in_brief(variant.get(name)) for name in asked] for variant in found]
        headings = [key.heading_of(answer, self.edits) for answer in asked.values()]
        key.add_overview(column, words.ANSWERS(), headings, rows)
        inputs = [exercise.scene.record.parameters for exercise in exercises]
        values = {name: [instructions.value_of(variant[name]) for variant in inputs] for name in inputs[0]}
        varied = {name: shown for name, shown in values.items() if len(set(shown)) > 1}
        symbols = instructions.symbols_of(self.inputs)
        names = [symbol(reworded(symbols.get(name, name), self.edits)) for name in varied]
        key.add_overview(column, words.INPUTS(), names, list(zip(*varied.values(), strict=True)))
        return column

    def _paged(self, column: Column, name: str) -> Iterator[Page]:
        (width, height), bodies = self.size, []
        while any(strip.groups for strip in column.strips):
            if not (groups := column.take(_MARGIN, height - _MARGIN, height - 2 * _MARGIN)):
                raise InputError(f"The worksheet's text doesn't fit on {self.paper}. Use smaller lettering.")
            bodies.append(groups)
        for number, groups in enumerate(bodies, 1):
            foot = plain(words.PAGE_FOOT(sheet=name, number=number, total=len(bodies)))
            at = (width - _MARGIN - measure(foot, 2.2).width, _MARGIN - 4)
            yield Page(width, height, (*groups, Group((Lettering(foot, at, 2.2),), "text")), self.title)


def _origin(exercise: Exercise, edits: Edits) -> str:
    """Where the key's coordinates can be measured from."""
    for name, point in exercise.sketch.points.items():
        entry = exercise.scene.record.named[name]
        if entry.style.visible and not entry.diagram:
            at = exercise.scene.at(point)
            coordinates = several(map(quantity, (at.real, at.imag)))
            return words.ORIGIN(point=reworded(name, edits), coordinates=coordinates)
    return ""
