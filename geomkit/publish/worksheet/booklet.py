"""The worksheet's pages: every exercise, then every key, then the teacher's table."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from geomkit.api.sketch import Sketch
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.page import Page
from geomkit.drawing.views.viewport import Viewport
from geomkit.formats.documents.model import Block, Numbered
from geomkit.formats.handouts import Handout
from geomkit.methods.inputs import Inputs
from geomkit.publish.worksheet import drawings, instructions, key
from geomkit.publish.worksheet.layout import Layout
from geomkit.publish.worksheet.questions import Questions
from geomkit.publish.worksheet.wording import Wording
from geomkit.record.record import record_of
from geomkit.text.numbers import quantity, several
from geomkit.text.sentences import publish as words
from geomkit.text.spans import Text, bold, plain, symbol
from geomkit.text.symbols import prose


@dataclass(frozen=True)
class Exercise:
    sketch: Sketch
    scene: Scene
    views: list[Viewport]
    questions: Questions


@dataclass(frozen=True)
class Booklet:
    """`inputs` are a method's, and `aims` the results that it would have asked."""

    layout: Layout
    inputs: Inputs | None
    aims: Collection[str] = ()

    @property
    def edits(self) -> Edits:
        return self.layout.edits

    def exercise(self, sketch: Sketch, least_gap: float = 0.0) -> Exercise | None:
        """None if it doesn't fit the layout, or has points nearer than `least_gap` millimetres."""
        scene = Scene(record_of(sketch))
        views = self.layout.views(scene)
        if not views or (least_gap and drawings.closest_points(views)[0] < least_gap):
            return None
        return Exercise(sketch, scene, views, Questions(scene.record, self.layout.scales, self.aims))

    def handouts(self, exercises: Sequence[Exercise], seed: int | None) -> Iterator[Handout]:
        """`seed` is that of the variants, if they are such."""
        for is_key in (False, True):
            for number, exercise in enumerate(exercises, 1):
                name = reworded(words.KEY() if is_key else words.EXERCISE(), self.edits)
                if seed is not None:
                    name = words.VARIANT_SHEET(sheet=name, number=number)
                note = words.LAY_IT_OVER() if is_key else words.STUDENT_NAME(blank=". " * 40)
                blocks = self._key(exercise, number == 1) if is_key else self._task(exercise)
                title, lead = bold(self.layout.title), (*bold(f"{name}. "), *plain(note))
                pages = list(self._drawings(exercise, is_key))
                yield Handout(name, title, list(blocks), lead, pages, is_compact=not is_key)
        if seed is not None:
            title = bold(words.ALL_VARIANTS(title=self.layout.title, seed=seed))
            yield Handout(words.TABLE_OF_ANSWERS(), title, list(self._overview(exercises)))

    def _wording(self, exercise: Exercise) -> Wording:
        record = exercise.scene.record
        return Wording(record, self.edits, record.symbols() | instructions.symbols_of(self.inputs))

    def _drawings(self, exercise: Exercise, is_key: bool) -> Iterator[tuple[Text, Page]]:
        given, wording = None if is_key else exercise.questions.given, self._wording(exercise)
        for view in exercise.views:
            title, scale = (reworded(word, self.edits) for word in (view.window.diagram.title, words.SCALE()))
            heading = words.TITLED_AT_SCALE if title else words.AT_SCALE
            caption = prose(heading(title=title, scale=scale, ratio=view.window.ratio), wording.names)
            yield caption, drawings.page(view, given, self.edits)

    def _task(self, exercise: Exercise) -> Iterator[Block | Numbered]:
        wording, questions = self._wording(exercise), exercise.questions
        yield from instructions.givens(questions, self.inputs, wording)
        yield from instructions.steps(exercise.scene, questions, wording)
        yield from key.blanks(questions.asked, wording)

    def _key(self, exercise: Exercise, is_first: bool) -> Iterator[Block | Numbered]:
        wording, questions = self._wording(exercise), exercise.questions
        origin = _origin(exercise, self.edits)
        yield from key.answers(questions, origin, wording)
        yield from key.calculation(questions, wording)
        if is_first:  # once is enough for a whole class
            yield from key.reasons(questions.steps, wording)
        yield from key.checks(questions.steps, wording)
        yield from key.points(questions, origin, wording)

    def _overview(self, exercises: Sequence[Exercise]) -> Iterator[Block]:
        wording = self._wording(exercises[0])
        # A variant can lack an answer that is undefined for its inputs.
        found = [key.columns(task.questions, wording) for task in exercises]
        headings = {name: heading for variant in found for name, (heading, _) in variant.items()}
        rows = [[key.in_brief(own[name][1] if name in own else None) for name in headings] for own in found]
        yield from key.overview(words.ANSWERS(), list(headings.values()), rows)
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
