"""The worksheet's pages: every exercise, then every key, then the teacher's table."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product

from geomkit.api.sketch import Sketch
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.look import Look
from geomkit.drawing.page import Page, Xy
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError
from geomkit.formats.documents.model import Block, Numbered
from geomkit.formats.handouts import Handout, Stationery
from geomkit.methods.inputs import Inputs
from geomkit.publish.worksheet import drawings, instructions, key
from geomkit.publish.worksheet.pencil import Answer, answers
from geomkit.publish.worksheet.wording import Wording
from geomkit.record.givens import given_steps
from geomkit.record.record import record_of
from geomkit.text.numbers import quantity, several
from geomkit.text.sentences import publish as words
from geomkit.text.sentences.views import UNTITLED
from geomkit.text.spans import Text, bold, plain, symbol
from geomkit.text.symbols import prose

PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0)}


@dataclass(frozen=True)
class Exercise:
    sketch: Sketch
    scene: Scene
    views: list[Viewport]
    results: list[Answer]
    points: list[Answer]


@dataclass
class Booklet:
    """`inputs` and `key_results` are a method's. `scales` has each diagram's units to a millimetre."""

    title: str
    look: Look
    edits: Edits
    inputs: Inputs | None
    key_results: Collection[str] = ()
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
        found = answers(scene.record, given_steps(scene.record), self.scales, self.key_results)
        return Exercise(sketch, scene, views, *found)

    @property
    def stationery(self) -> Stationery:
        return Stationery(self.title or UNTITLED(), self.paper, self.size, self.look.lettering)

    def handouts(self, exercises: Sequence[Exercise], seed: int | None) -> Iterator[Handout]:
        """`seed` is that of the variants, if they are such."""
        for is_key in (False, True):
            for number, exercise in enumerate(exercises, 1):
                name = reworded(words.KEY() if is_key else words.EXERCISE(), self.edits)
                if seed is not None:
                    name = words.VARIANT_SHEET(sheet=name, number=number)
                note = words.LAY_IT_OVER() if is_key else words.STUDENT_NAME(blank=". " * 40)
                blocks = self._key(exercise, number == 1) if is_key else self._task(exercise)
                title, lead = bold(self.stationery.title), (*bold(f"{name}. "), *plain(note))
                yield Handout(name, title, list(blocks), lead, list(self._drawings(exercise, is_key)))
        if seed is not None:
            title = bold(words.ALL_VARIANTS(title=self.stationery.title, seed=seed))
            yield Handout(words.TABLE_OF_ANSWERS(), title, list(self._overview(exercises)))

    def _room(self, place: int) -> Xy:
        return self.stationery.room(is_first=not place)

    def _fitted(self, scene: Scene, name: str, scale: float, place: int) -> Viewport | None:
        return drawings.fitted(scene, name, scale, self.look, self.edits, self._room(place))

    def _wording(self, exercise: Exercise) -> Wording:
        record = exercise.scene.record
        return Wording(record, self.edits, record.symbols() | instructions.symbols_of(self.inputs))

    def _drawings(self, exercise: Exercise, is_key: bool) -> Iterator[tuple[Text, Page]]:
        given, wording = None if is_key else given_steps(exercise.scene.record), self._wording(exercise)
        for view in exercise.views:
            title, scale = (reworded(word, self.edits) for word in (view.window.diagram.title, words.SCALE()))
            heading = words.TITLED_AT_SCALE if title else words.AT_SCALE
            caption = prose(heading(title=title, scale=scale, ratio=view.window.ratio), wording.names)
            yield caption, drawings.page(view, given, self.edits)

    def _task(self, exercise: Exercise) -> Iterator[Block | Numbered]:
        wording, asked = self._wording(exercise), {answer.name for answer in exercise.results}
        yield from instructions.givens(exercise.sketch, self.inputs, wording)
        yield from instructions.steps(exercise.scene, asked, wording)
        yield from key.blanks(exercise.results, wording)

    def _key(self, exercise: Exercise, is_first: bool) -> Iterator[Block | Numbered]:
        wording = self._wording(exercise)
        yield from key.answers(exercise.results, exercise.points, _origin(exercise, self.edits), wording)
        yield from key.calculation(exercise.scene, wording)
        yield from key.checks(wording)
        if is_first:  # once is enough for a whole class
            yield from key.reasons(wording)

    def _overview(self, exercises: Sequence[Exercise]) -> Iterator[Block]:
        wording = self._wording(exercises[0])
        # A variant can lack an answer that is undefined for its inputs.
        found = [{answer.name: answer for answer in task.results or task.points} for task in exercises]
        asked = {name: answer for variant in found for name, answer in variant.items()}
        rows = [[key.in_brief(variant.get(name)) for name in asked] for variant in found]
        headings = [key.heading_of(answer, wording) for answer in asked.values()]
        yield from key.overview(words.ANSWERS(), headings, rows)
        inputs = [exercise.scene.record.parameters for exercise in exercises]
        values = {name: [instructions.value_of(variant[name]) for variant in inputs] for name in inputs[0]}
        varied = {name: shown for name, shown in values.items() if len(set(shown)) > 1}
        names = [symbol(wording.notation.symbol(name)) for name in varied]
        yield from key.overview(words.INPUTS(), names, list(zip(*varied.values(), strict=True)))


def _origin(exercise: Exercise, edits: Edits) -> str:
    """Where the key's coordinates can be measured from."""
    for name, point in exercise.sketch.points.items():
        entry = exercise.scene.record.named[name]
        if entry.style.visible and not entry.diagram:
            at = exercise.scene.at(point)
            coordinates = several(map(quantity, (at.real, at.imag)))
            return words.ORIGIN(point=reworded(name, edits), coordinates=coordinates)
    return ""
