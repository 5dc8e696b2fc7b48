"""A panel of a plate: a main view, its detail views, and its scale, legend and remarks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from geomkit.drawing.canvas.clipping import hatching
from geomkit.drawing.canvas.ink import DOT, Tag, arrowhead, bow, fill_of, pen_of, rectangle, run
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.texts import sentence, tag_text
from geomkit.drawing.canvas.window import Window, round_below
from geomkit.drawing.composition import View
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.layout.blocks import (
    Block,
    flowed,
    inset,
    of_view,
    packed,
    paragraph,
    side_by_side,
    stacked,
)
from geomkit.drawing.look import BLACK, WEIGHTS, WHITE, Look
from geomkit.drawing.marks.notes import remarks
from geomkit.drawing.page import Group, Path, Pen
from geomkit.drawing.views.crowds import Cells, Detail, details_of
from geomkit.drawing.views.framing import inked_box, main_window
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError, UnknownNameError
from geomkit.geometry.shapes import Point, Shape
from geomkit.text.numbers import printed_quantity
from geomkit.text.spans import Span, Text, plain

_TENS, _UNITS = ("", "X", "XX", "XXX"), ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


class Panel:
    """`numbers` runs on through a plate's panels, for its detail views."""

    def __init__(
        self, view: View, scene: Scene, width: float, look: Look, edits: Edits, numbers: Iterator[int]
    ) -> None:
        self.view, self.scene, self.width, self.look, self.edits = view, scene, width, look, edits
        if view.diagram not in scene.record.diagrams:
            raise UnknownNameError.among("diagram", view.diagram, scene.record.diagrams)
        diagram = scene.record.diagrams[view.diagram]
        self.title = diagram.title if view.title is None else view.title
        only, hidden = ({id(each) for each in self._shapes(chosen)} for chosen in (view.only, view.hide))
        self.things = [
            each
            for each in scene.things
            if each.entry.diagram == view.diagram
            and id(each.shape) not in hidden
            and (not only or id(each.shape) in only)
        ]
        height = (view.max_height or 0) * look.narrowing or min(0.72 * max(look.width, 170), 1.25 * width)
        frame, scale = self._shapes(view.frame), view.scale or diagram.scale
        self.cells = Cells.across(width, look.lettering)
        beside = self.cells.width - look.lettering / 2  # the view's own margin keeps the two apart

        def framed(across: float) -> tuple[Window, list[Detail]]:
            window = main_window(scene, diagram, self.things, frame, look, (across, height), scale)
            return window, details_of(self.things, window, self.cells, unasked=view.details)

        window, details = framed(width)
        is_flat = window.clip[3] < self.cells.width and self.cells.count > 3
        if is_flat and len(details) == 1 and not scale:  # the detail goes beside it, not under it
            window, details = framed(width - beside)
        left, bottom, right, top = inked_box(self.things, window)
        if (spare := width - (right - left)) < 0:
            raise InputError(
                f"The marks of this view need a width of {right - left:.0f} mm, not {width:.0f}."
            )
        every = list(_each(details))
        column = sum(2 * each.window.clip[3] + 2 * look.lettering for each in every)
        is_beside = every and spare > beside - 0.5 and (len(every) == 1 or column < top - bottom)
        before = max(0.0, spare - beside) / 2 if is_beside else spare / 2
        box = (left - before, bottom, right + spare - before, top)
        for detail, number in zip(every, numbers, strict=False):
            detail.numeral = _TENS[number // 10] + _UNITS[number % 10] if number < 40 else str(number)
        self.main = Viewport(window, self.things, details, box, edits)
        self.details = [Viewport(d.window, self.things, d.inner, d.window.clip, edits, d) for d in every]

    def _shapes(self, chosen: Sequence[Shape | str]) -> list[Shape]:
        named = self.scene.record.named
        for each in chosen:
            if not isinstance(each, Shape) and each not in named:
                raise UnknownNameError.among("object", str(each), named)
        return [each if isinstance(each, Shape) else named[each].value for each in chosen]

    def words(self, text: str) -> Text:
        return sentence(reworded(text, self.edits), self.scene)

    def block(self) -> Block:
        """As it stands on the plate. Details are set into the main view if it has room for them all."""
        shown = [self.detail_block(each) for each in self.details if each.detail and _on_plate(each.detail)]
        if shown and (whole := inset(self.main, shown)):
            # Directly under a detail, the scale bar would be read as the detail's.
            is_at_left = any(at.real < 1 for part, at in whole.parts if isinstance(part, Group))
            return stacked([whole, self._footer(indent=self.cells.width * is_at_left)], 2.0)
        return stacked([of_view(self.main), self._footer(), packed(shown, self.cells)], 2.0)

    def detail_block(self, view: Viewport) -> Block:
        assert view.detail
        asked = view.detail.asked
        title = self.words(asked.label) if asked and asked.label else ()
        heading = (
            Span(view.detail.numeral, "bold"),
            *plain(f" ({view.window.ratio})" + " " * bool(title)),
            *title,
        )
        body = of_view(view)
        border = Group((Path((rectangle(view.box),), Pen(BLACK, WEIGHTS["thin"])),), "frame")
        body = replace(body, parts=(*body.parts, (border, body.parts[0][1])))
        return stacked([paragraph(heading, self.look.lettering, body.width), body])

    def at_step(self, shows: Callable[[Thing], bool]) -> Block:
        """As it stands on a sheet. What doesn't exist yet keeps its room, and has no ink."""
        block = stacked([of_view(self.main), self._footer(shows)], 2.0)
        return block if any(map(shows, self.things)) else replace(block, parts=())

    def _footer(self, shows: Callable[[Thing], bool] | None = None, indent: float = 0.0) -> Block:
        """A sheet, which says what it `shows`, has no legend."""
        size, seen = self.look.lettering, [each for each in self.things if shows or each.on_plate]
        keys = {each.style.legend: each for each in reversed(seen) if each.style.legend and not shows}
        blocks = [self._scale_bar()] if self.view.scale_bar else []
        blocks[:0] = [Block(indent)] * bool(indent and blocks)
        blocks += [self._key(thing, text) for text, thing in reversed(keys.items())]
        remarked = []
        for thing, mark in remarks(seen):
            tag = Tag(reworded(thing.label, self.edits), (), mark.value, mark.unit)
            line = paragraph(tag_text(tag, self.scene), size, self.width)
            remarked.append(replace(line, parts=()) if shows and not shows(thing) else line)
        lines = [flowed(blocks, self.width, 5.0), flowed(remarked, self.width, 7.0)]
        if missing := sum(each.unlabelled for each in (self.main, *self.details)):
            words = f"Labels left out for lack of room: {missing}. Use a greater width."
            lines.append(paragraph(plain(words), size, self.width))
        return stacked(lines)

    def _scale_bar(self) -> Block:
        window, size = self.main.window, self.look.lettering
        length = round_below(min(26, 0.3 * self.width) / window.scale)
        bar, y = length * window.scale, -0.75 * size
        halves = [rectangle((bar * i / 2, y - 0.45, bar * (i + 1) / 2, y + 0.45)) for i in (0, 1)]
        pen = Pen(BLACK, WEIGHTS["thin"])
        group = Group((Path((halves[0],), pen, BLACK), Path((halves[1],), pen, WHITE)), "frame")
        words = plain(f"{printed_quantity(length, window.diagram.unit)} ({window.ratio})")
        return side_by_side(
            [Block(bar, size, ((group, 0.1),)), paragraph(words, size, self.width - bar - 2)], 1.5
        )

    def _key(self, thing: Thing, text: str) -> Block:
        size, pen, colour = self.look.lettering, pen_of(thing, self.look), self.look.ink(thing.colour)
        middle, fill, angle = -0.75j * size, fill_of(thing, self.look), thing.style.hatch
        if isinstance(thing.shape, Point):
            items = [Path((bow(middle + 4, DOT),), None, colour)]
        elif fill or angle is not None:
            swatch = (rectangle((0.3, middle.imag - 0.5 * size, 8, middle.imag + 0.5 * size)),)
            lines = () if angle is None else hatching(swatch, angle / 57.2958, 1.5)
            items = [Path(swatch, pen, fill), Path(lines, Pen(colour, WEIGHTS["thin"]))]
        else:
            items = [Path((run(middle + 0.3, middle + 8),), pen)]
            items += [arrowhead(middle + 8.6, 1, colour)] * (thing.layer == "force")
        sample = Block(8.6, size, ((Group(tuple(items), "frame"), 0j),))
        return side_by_side([sample, paragraph(self.words(text), size, self.width - 10)], 1.2)


def _each(details: Iterable[Detail]) -> Iterator[Detail]:
    for detail in details:
        yield detail
        yield from _each(detail.inner)


def _on_plate(detail: Detail) -> bool:
    return not detail.asked or detail.asked.on_plate
