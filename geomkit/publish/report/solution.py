"""What a report works through: a target's sketches, with every line and claim under one of their steps."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from typing import TypeAlias, cast

from geomkit.api.artwork import Artwork
from geomkit.api.options import SaveOptions
from geomkit.api.sketch import Sketch
from geomkit.drawing.canvas.scene import Scene
from geomkit.drawing.composition import View
from geomkit.drawing.edits import reworded
from geomkit.drawing.layout.plate import Layout
from geomkit.drawing.layout.sheets import ShownStep
from geomkit.exact import Real
from geomkit.methods.targets import Target
from geomkit.record.items import Calculated, Claim, Result, Step
from geomkit.record.moves import Move, Notation
from geomkit.record.record import Record, record_of
from geomkit.record.working import Line, lines_of
from geomkit.text.language import translated
from geomkit.text.spans import Text
from geomkit.text.symbols import as_text

Item: TypeAlias = Line | Result | Claim


@dataclass(eq=False)
class Stage:
    """A step, with its own lines and claims and those that were made next to it, outside any shown step.

    `lists` are the results that hold several numbers.
    """

    shown: ShownStep
    has_sheet: bool = True
    lines: list[Line] = field(default_factory=list)
    lists: list[Result] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)

    @property
    def is_step(self) -> bool:
        """False if it stands for a whole sketch."""
        return self.has_sheet and bool(self.shown.scene.record.steps)

    @property
    def moves(self) -> list[Move]:
        return self.shown.moves if self.has_sheet else []

    @property
    def items(self) -> list[Item]:
        return [*self.lines, *self.lists, *self.claims]

    def owns(self, item: Item) -> bool:
        return not self.is_step or item.step == self.shown.step.number


@dataclass(eq=False)
class Part:
    """One sketch."""

    sketch: Sketch
    stages: list[Stage]

    @property
    def record(self) -> Record:
        return record_of(self.sketch)

    @property
    def notation(self) -> Notation:
        return self.stages[0].shown.notation()

    @cached_property
    def result_lines(self) -> dict[str, Line]:
        return {line.result.name: line for line in lines_of(self.record) if line.result}

    @cached_property
    def means(self) -> set[str]:
        """The names of the lines that only lead to later ones, and have no meaning of their own."""
        used = {used for line in lines_of(self.record) if line.formula for used in line.formula.quantities}
        lines = self.result_lines.items()
        return {
            name
            for name, line in lines
            if isinstance(line.result, Calculated) and line.quantity in used and not line.about
        }

    def number_of(self, step: int) -> int | None:
        """What the report calls a step of the record, if it shows it."""
        own = (stage for stage in self.stages if stage.is_step and stage.shown.step.number == step)
        return next((stage.shown.number for stage in own), None)

    def sentence(self, words: str) -> Text:
        """An author's words, with a style's symbols."""
        return as_text(self.notation.reworded(words), self.record.letters)


@dataclass(eq=False)
class Solution:
    target: Target
    layout: Layout
    parts: list[Part]

    @classmethod
    def of(cls, target: Target, options: SaveOptions, layout: Layout | None = None) -> "Solution":
        """`layout` is that of the target's own artwork, if it has been made already."""
        if is_main(target) and not _shows_only(target.artwork, target.sketch):
            layout = _main_artwork(target).layout(options)
        elif layout is None:
            layout = artwork_for(target).layout(options)
        views = (panel for panel in layout.composition.panels if isinstance(panel, View))
        sketches = list(dict.fromkeys(cast(Sketch, view.sketch) for view in views))
        return cls(target, layout, list(_parts(sketches, layout)))

    @property
    def key_results(self) -> list[str]:
        """Those of the method that the first sketch has."""
        keys = self.target.method.key_results if self.target.method and self.parts else ()
        return [name for name in keys if name in self.parts[0].record.results]

    @property
    def title(self) -> str:
        method = self.target.method
        if method and is_main(self.target):
            return translated(method.title)
        return self.layout.composition.title or next(
            (translated(part.sketch.title) for part in self.parts), ""
        )

    def results_of(self, part: Part) -> list[Result]:
        """The key ones first."""
        keys = self.key_results if part is self.parts[0] else []
        return [part.record.results[name] for name in dict.fromkeys([*keys, *part.record.results])]

    def other_results(self, part: Part) -> list[Result]:
        """Those after the key ones."""
        keys = self.key_results if part is self.parts[0] else []
        return [result for name, result in part.record.results.items() if name not in keys]


def is_main(target: Target) -> bool:
    """Whether it stands for a method's main construction."""
    return target.method is not None and target.figure in (None, target.method.main_figure)


def artwork_for(target: Target) -> Artwork:
    """A file of numbers alone has nothing to draw, and yet a calculation."""
    if len(target.sketches) == 1 and not target.method and not record_of(target.sketch).visible_entries:
        return Artwork.of(target.sketch)
    return target.artwork


def _shows_only(artwork: Artwork, main: Sketch) -> bool:
    """Whether the figure is of the main construction alone, with all its steps."""
    sketches = artwork.sketches
    is_whole = len(artwork.composition.steps) == max(1, len(main.steps))
    return len(sketches) == 1 and is_whole and _is_same(record_of(sketches[0]), record_of(main))


def _main_artwork(target: Target) -> Artwork:
    """The main figure's views of the main construction, or plain views if it has none."""
    figure, main = target.artwork.copy(), record_of(target.sketch)
    drawn = next((sketch for sketch in figure.sketches if _is_same(record_of(sketch), main)), None)
    views = [view for view in figure.composition.panels if isinstance(view, View) and view.sketch is drawn]
    plain = Artwork.of(target.sketch).composition
    plain.panels = [replace(view, steps=None) for view in views] or plain.panels
    plain.method_symbols = figure.composition.method_symbols
    plain.edits.labels = figure.composition.edits.labels
    return replace(figure, composition=plain)


def _is_same(drawn: Record, main: Record) -> bool:
    """A figure may add marks, but no other inputs, steps, results or claims."""

    def contents(record: Record) -> tuple[object, ...]:
        givens = [(name, str(given.given)) for name, given in record.parameters.items() if not given.follows]
        return givens, record.steps, list(record.results), [claim.text for claim in record.claims]

    return contents(drawn) == contents(main)


def _parts(sketches: Sequence[Sketch], layout: Layout) -> Iterator[Part]:
    """A sketch with no sheet of its own counts as one more step, if it has anything to tell."""
    count = len(layout.steps)
    for sketch in sketches:
        record = record_of(sketch)
        stages = [Stage(step) for step in layout.steps if step.scene.record is record]
        if not stages and (record.results or record.claims or record.approximations):
            count += 1
            stages = [Stage(_whole(layout.scenes[id(record)], count, layout), has_sheet=False)]
        if stages:
            _share_out(record, stages)
            yield Part(sketch, stages)


def _whole(scene: Scene, number: int, layout: Layout) -> ShownStep:
    edits, symbols = layout.composition.edits, layout.composition.symbols_in(scene.record)
    words = partial(reworded, edits=edits)
    notation = cache(
        lambda: Notation(scene.record, symbol=lambda name: words(symbols.get(name, name)), reworded=words)
    )
    step = Step(1, scene.record.title)
    return ShownStep(number, number, scene, step, layout.look, edits, symbols, notation)


def _share_out(record: Record, stages: Sequence[Stage]) -> None:
    """As on the sheets, a number outside the steps goes with the next, and a claim with the one before."""
    starts = [record.place(stage.shown.step) if stage.is_step else 0 for stage in stages]

    def stage_of(item: Result | Claim, *, ahead: bool) -> Stage:
        begun = sum(start < record.place(item) for start in starts)
        latest = stages[max(begun - 1, 0)]
        return latest if latest.owns(item) or not ahead else stages[min(begun, len(stages) - 1)]

    for line in lines_of(record):
        stage_of(line.before, ahead=True).lines.append(line)
    for result in record.results.values():
        if not isinstance(result.value, Real):
            stage_of(result, ahead=True).lists.append(result)
    for claim in record.claims:
        stage_of(claim, ahead=False).claims.append(claim)
