"""The sheet of one step: what is new, what it is built from, and what was checked."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import shapely

from geomkit.drawing.canvas.ink import Tag, polyline, xy
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.texts import amount, sentence, tag_text
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.instruments import tool_note, work_notes, work_strokes
from geomkit.drawing.layout.blocks import Block, paragraph, stacked
from geomkit.drawing.look import BLACK, COLOURS, FADED, WEIGHTS, WHITE, Look, tint
from geomkit.drawing.page import Group, Lettering, Path
from geomkit.drawing.views.crowds import Detail
from geomkit.drawing.views.painting import standing_at
from geomkit.drawing.views.viewport import Viewport
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Line, Point
from geomkit.record.items import Approximation, Claim, Result, Step
from geomkit.record.wording import outcome
from geomkit.text.numbers import filled, printed_quantity
from geomkit.text.spans import Span, Text, plain, symbol

ACCENT = "red"
_EXPONENT = re.compile(r"\d[\d.]*e[-+]\d+")
_MOST_VALUES = 12  # a step with more sends its reader to `run`


@dataclass(frozen=True, eq=False)
class Sheet:
    """`number` is the one shown, which counts on through a plate's sketches."""

    number: int
    count: int
    scene: Scene
    step: Step
    look: Look
    edits: Edits
    symbols: Mapping[str, str]

    @property
    def caption(self) -> str:
        return self.edits.step_captions.get(self.number, self._reworded(self.step.caption))

    @property
    def is_last(self) -> bool:
        return self.step.number >= len(self.scene.record.steps)

    def shows(self, thing: Thing) -> bool:
        """The last sheet also has what was drawn after the last step."""
        return thing.shown_at(self.step.number) or (self.is_last and thing.entry.since > self.step.number)

    def is_new(self, thing: Thing) -> bool:
        return thing.entry.step == self.step.number or thing.entry is self.scene.gap

    @cached_property
    def _sources(self) -> set[int]:
        made = self.scene.new_in(self.step.number)
        return {id(source) for thing in made for source in self.scene.sources(thing.entry)}

    def opens(self, detail: Detail, things: list[Thing]) -> bool:
        """Whether something new happens in the detail, beside something else."""
        if detail.asked and detail.asked.entry.step == self.step.number:
            return True
        news = [
            each
            for each in self.scene.new_in(self.step.number)
            if (self.shows(each) and _is_held(each, detail)) or any(map(detail.holds, _starts(each)))
        ]
        if not any(each in things for each in news):
            return False
        if detail.held is None:
            detail.held = [each for each in things if _is_held(each, detail)]
        spots = (
            self.scene.at(point) for each in filter(self.shows, detail.held) for point in standing_at(each)
        )
        return any(one != other for one, other in pairwise(spots))

    def groups(self, view: Viewport, is_hidden: set[int], opened: list[Detail]) -> Iterator[Group]:
        """Older ink first, so that the step's own lies on top; points stay above all lines."""
        size, accent = self.look.lettering, self.look.ink(ACCENT)
        layers: list[list[Group]] = [[], [], [], [], []]
        strokes = {
            id(each): work_strokes(thing, view.window, accent)
            for each in view.drawn
            if (thing := each.thing)
            and self.is_new(thing)
            and self.shows(thing)
            and id(thing) not in is_hidden
        }
        paths = (path for groups in strokes.values() for group in groups for path in group.items)
        lines = (polyline(each) for path in paths if isinstance(path, Path) for each in path.contours)
        work = shapely.MultiLineString([list(map(xy, each)) for each in lines])
        crossed = view.labels_on(work)
        for drawn in view.drawn:
            thing = drawn.thing
            if not thing:
                layers[2] += drawn.groups(size, BLACK, drawn in crossed) if drawn.detail in opened else []
            elif self.shows(thing) and id(thing) not in is_hidden:
                is_given = thing.entry.step == 0 and thing.entry.since >= self.step.number
                is_dark = is_given or id(thing.entry) in self._sources
                is_new, on_top = self.is_new(thing), isinstance(thing.shape, Point)
                colour = accent if is_new else BLACK if is_dark else FADED
                if (key := (colour, is_new, drawn in crossed)) not in drawn.toned:
                    groups = drawn.groups(
                        size, COLOURS["grey"] if colour == FADED else colour, drawn in crossed
                    )
                    drawn.toned[key] = [self._toned(each, colour, is_new) for each in groups]
                layers[3 * on_top + is_new] += drawn.toned[key]
                layers[1] += strokes.get(id(drawn), [])
        return (group for layer in layers for group in layer)

    def _toned(self, group: Group, colour: str, is_new: bool) -> Group:
        def toned(item: Path | Lettering) -> Path | Lettering:
            if isinstance(item, Lettering):
                return item
            pen, fill = item.pen, item.fill
            if pen and pen.colour != WHITE:
                is_line = is_new and group.layer in ("construction", "outline", "hidden")
                least = WEIGHTS["thick" if self.look.mono else "medium"] if is_line else 0
                pen = replace(pen, colour=colour, width=max(pen.width, least))
            if fill and fill != WHITE:
                fill = tint(colour, 0.1) if group.layer == "hatch" else colour
            return Path(item.contours, pen, fill)

        return replace(group, items=tuple(map(toned, group.items)))

    def heading(self, width: float, scale: float = 1) -> Block:
        count = "" if self.scene.failure else f"/{self.count}"
        number = Span(f"{self._reworded('Step')} {self.number}{count}. ", "bold")
        return paragraph((number, *sentence(self.caption, self.scene)), scale * self.look.lettering, width)

    def notes(self, width: float) -> Block:
        lines = [paragraph(text, self.look.lettering, width, colour) for text, colour in self._notes()]
        return stacked(lines, 0.4)

    def _notes(self) -> Iterator[tuple[Text, str]]:
        scene, record, accent = self.scene, self.scene.record, self.look.ink(ACCENT)

        def line(heading: str, words: str, ending: str = "") -> Text:
            return (Span(f"{self._reworded(heading)}: ", "bold"), *sentence(words, scene), *plain(ending))

        if scene.failure and self.is_last:
            yield line("Fails", scene.failure.message + "."), accent
        if givens := list(self._givens()):
            yield self._values("Given", givens), BLACK
        for instrument, settings in work_notes(scene, scene.new_in(self.step.number)):
            renamed = (Span(self._reworded(s.text), s.kind) if s.kind == "name" else s for s in settings)
            yield (*line(instrument, ""), *renamed), BLACK
        if note := tool_note(scene, self.step):
            yield plain(self._reworded(note)), BLACK
        if self.step.formula:
            yield line("Formula", self._reworded(self.step.formula)), BLACK
        by_outcome: dict[str, list[str]] = {}
        stated = scene.statements_of(self.step.number)
        for claim in stated:
            if isinstance(claim, Claim) and claim.verdict:
                by_outcome.setdefault(outcome(claim), []).append(self._reworded(claim.text))
        for verdict, texts in by_outcome.items():
            colour = accent if verdict.startswith("refuted") else BLACK
            yield line(_EXPONENT.sub(_printed, verdict.capitalize()), _listed(texts)), colour
        for each in stated:
            if isinstance(each, Approximation):
                miss = f" ({self._reworded('off by')} {amount(each.miss, each.unit, scene)})."
                yield line("Assumed", self._reworded(each.text), miss), BLACK
        for limit in scene.crossed_limits:
            if limit.step == self.step.number:
                values = [math.nan if (v := scene.number(each)) is None else v for each in limit.values]
                words = filled(limit.message, values).removeprefix(f"Step {limit.step}: ")
                yield line("Warning", self._reworded(words)), accent
        results = [
            (each.name, amount(each.value, each.unit, scene))
            for each in record.all(Result)
            if each.step == self.step.number and not isinstance(each.value, tuple)
        ]
        if results:
            yield self._values("Result", results), BLACK

    def _givens(self) -> Iterator[tuple[str, str]]:
        """The inputs that this step is the first to use, with their values."""
        scene, parameters = self.scene, self.scene.record.parameters
        for name in (name for name, step in scene.first_uses.items() if step == self.step.number):
            point, _, axis = name.rpartition(".")
            if point not in scene.record.named:
                yield name, amount(parameters[name].given, parameters[name].unit, scene)
            elif axis == "x" and f"{point}.y" in parameters:
                yield (
                    point,
                    f"({', '.join(amount(parameters[f'{point}.{a}'].given, '', scene) for a in 'xy')})",
                )

    def _values(self, heading: str, values: list[tuple[str, str]]) -> Text:
        spans = [Span(f"{self._reworded(heading)}: ", "bold")]
        for name, value in values[:_MOST_VALUES]:
            spans += [*self._quantity(name), Span(f" = {value}"), Span("; ")]
        return (*spans[:-1], Span("; …" if values[_MOST_VALUES:] else "."))

    def _quantity(self, name: str) -> Text:
        """Its name, and then the symbol that the captions and formulas call it by."""
        words, letter = self._reworded(name), self.symbols.get(name, name)
        if letter == name:
            return tag_text(Tag(words, ()), self.scene)
        words = words.rstrip("_0123456789") if words == name else words  # the symbol has the index
        return (*tag_text(Tag(words, ()), self.scene), Span(" "), *symbol(self._reworded(letter)))

    def _reworded(self, text: str) -> str:
        return reworded(text, self.edits)


def _printed(number: re.Match[str]) -> str:
    return printed_quantity(float(number[0]))


def _listed(claims: list[str]) -> str:
    """One that opens with a capitalised word is a sentence of its own."""
    rest = ((". " if re.match("[A-Z][a-z]{2,} ", each) else "; ") + each for each in claims[1:])
    return claims[0] + "".join(rest) + "."


def _starts(thing: Thing) -> tuple[Point, ...]:
    """Where a side of a force polygon, or a parallel, is drawn from."""
    shape, is_parallel = thing.shape, thing.entry.operation.name == "parallel"
    return (shape.start,) if isinstance(shape, Side) or (is_parallel and isinstance(shape, Line)) else ()


def _is_held(thing: Thing, detail: Detail) -> bool:
    points = standing_at(thing)
    return thing.style.view != "main" and bool(points) and all(map(detail.holds, points))
