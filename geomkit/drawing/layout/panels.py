"""A panel of a plate: a main view, its detail views, and its scale, legend and remarks."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from operator import attrgetter

from geomkit.drawing.canvas.clipping import hatching
from geomkit.drawing.canvas.ink import DOT, Tag, arrowhead, bow, fill_of, pen_of, rectangle, run
from geomkit.drawing.canvas.scene import Scene, Thing, marks_among
from geomkit.drawing.canvas.texts import sentence, tag_text
from geomkit.drawing.canvas.window import Window, round_below
from geomkit.drawing.composition import View
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.layout import blocks
from geomkit.drawing.layout.blocks import Block, paragraph, stacked
from geomkit.drawing.look import BLACK, THIN, WEIGHTS, WHITE, Look
from geomkit.drawing.marks.shapes import HATCH_SPACING
from geomkit.drawing.page import Group, Path, Pen
from geomkit.drawing.views.crowds import Cells, Detail, details_of
from geomkit.drawing.views.framing import inked_box, main_window
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError, UnknownNameError
from geomkit.geometry.shapes import Point, Shape
from geomkit.record.marking import REMARK
from geomkit.text.numbers import fixed, printed_quantity
from geomkit.text.sentences import views as say
from geomkit.text.spans import Text, bold, phrased, plain

_TENS, _UNITS = ("", "X", "XX", "XXX"), ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


class Panel:
    """`numbers` runs on through a plate's panels, for its detail views."""

    def __init__(
        self,
        view: View,
        scene: Scene,
        width: float,
        look: Look,
        edits: Edits,
        numbers: Iterator[int],
        *,
        labelled: bool = True,
    ) -> None:
        self.view, self.scene, self.width, self.look, self.edits = view, scene, width, look, edits
        if view.diagram not in scene.record.diagrams:
            raise UnknownNameError.among("diagram", view.diagram, scene.record.diagrams)
        self.diagram = scene.record.diagrams[view.diagram]
        self.title = self.diagram.title if view.title is None else view.title
        only, hide = (set(map(scene.record.entry_of, self._shapes(part))) for part in (view.only, view.hide))
        things = scene.things_in(view.diagram)
        self.things = [t for t in things if t.entry not in hide and (not only or t.entry in only)]
        self.own = set(self.things)
        self.cells = Cells.across(width, look.lettering)

        beside = self.cells.width - look.lettering / 2  # the view's own margin keeps the two apart
        window, details = self._framed(width)
        is_flat = window.clip[3] < self.cells.width and self.cells.count > 3
        if is_flat and len(details) == 1 and not (view.scale or self.diagram.scale):
            window, details = self._framed(width - beside)  # the detail goes beside it, not under it
        left, bottom, right, top = inked_box(self.things, window)
        if (spare := width - (right - left)) < 0:
            need = fixed(right - left)
            raise InputError(f"The marks of this view need a width of {need} mm, not {fixed(width)}.")
        every = list(_with_inner(details))
        column = sum(2 * detail.window.clip[3] + 2 * look.lettering for detail in every)
        on_plate = [thing for thing in self.things if thing.on_plate]
        room = width - (inked_box(on_plate, window)[2] - left) if every else spare
        is_beside = every and room > beside - 0.5 and (len(every) == 1 or column < top - bottom)
        before = min(spare, max(0.0, room - beside) / 2) if is_beside else spare / 2
        box = (left - before, bottom, right + spare - before, top)
        for detail, number in zip(every, numbers, strict=False):
            detail.numeral = numeral(number)
        self.main = Viewport(window, self.things, details, box, edits, labelled=labelled)
        self.details = [Viewport(d.window, self.things, d.inner, d.window.clip, edits, d) for d in every]

    def words(self, text: str) -> Text:
        return sentence(reworded(text, self.edits), self.scene)

    def block(self) -> Block:
        """As it stands on the plate. Details are set into the main view if it has room for them all."""
        shown = list(map(self.detail_block, self._plate_details))
        if shown and (whole := blocks.inset(self.main, shown)):
            # Directly under a detail, the scale bar would be read as the detail's.
            is_at_left = any(at.real < 1 for part, at in whole.parts if isinstance(part, Group))
            return stacked([whole, self.footer(indent=self.cells.width if is_at_left else 0)], 2.0)
        return stacked([blocks.of_view(self.main), self.footer(), blocks.packed(shown, self.cells)], 2.0)

    @property
    def _plate_details(self) -> list[Viewport]:
        return [view for view in self.details if view.detail and view.detail.on_plate]

    def detail_block(self, view: Viewport, body: Block | None = None) -> Block:
        """Framed, under its heading. A sheet gives its own `body`."""
        assert view.detail
        title = self.words(view.detail.title) if view.detail.title else ()
        phrase = say.TITLED_DETAIL_HEADING if title else say.DETAIL_HEADING
        heading = phrased(phrase, numeral=bold(view.detail.numeral), scale=view.window.ratio, title=title)
        body, border = body or blocks.of_view(view), Group((Path((rectangle(view.box),), THIN),), "frame")
        body = replace(body, parts=(*body.parts, (border, body.parts[0][1])))
        return stacked([paragraph(heading, self.look.lettering, body.width), body])

    def _shapes(self, chosen: Sequence[Shape | str]) -> list[Shape]:
        named = self.scene.record.named
        for item in chosen:
            if not isinstance(item, Shape) and item not in named:
                raise UnknownNameError.among("object", str(item), named)
        return [item if isinstance(item, Shape) else named[item].value for item in chosen]

    def _framed(self, width: float) -> tuple[Window, list[Detail]]:
        view, look = self.view, self.look
        usual = min(0.72 * max(look.width, 170), 1.25 * self.width)
        height = view.max_height * look.narrowing if view.max_height else usual
        frame, scale = self._shapes(view.frame), view.scale or self.diagram.scale
        window = main_window(self.scene, self.diagram, self.things, frame, look, (width, height), scale)
        return window, details_of(self.things, window, self.cells, unasked=view.details)

    def footer(self, shows: Callable[[Thing], bool] | None = None, indent: float = 0.0) -> Block:
        """The scale bar, the legend and the remarks. A sheet says what it `shows`, and has no legend."""
        size, keys = self.look.lettering, []
        if self.view.scale_bar:
            keys = [Block(indent), self._scale_bar()] if indent else [self._scale_bar()]
        if not shows:
            keys += [self._key(text, thing) for text, thing in legend_of(self.things)]
        lines = [
            blocks.flowed(keys, self.width, 5.0),
            self.remarks(shows or attrgetter("on_plate"), self.width),
        ]
        details = [] if shows else self._plate_details  # a sheet has close-ups of its own
        if missing := sum(view.unlabelled for view in (self.main, *details)):
            lines.append(paragraph(plain(say.LABELS_LEFT_OUT(count=missing)), size, self.width))
        return stacked(lines)

    def remarks(self, shows: Callable[[Thing], bool], width: float) -> Block:
        shown = marks_among(
            (thing for thing in self.scene.remarks if thing in self.own and shows(thing)), REMARK
        )
        tags = (Tag(reworded(thing.label, self.edits), (), mark.value, mark.unit) for thing, mark in shown)
        lines = (paragraph(tag_text(tag, self.scene), self.look.lettering, width) for tag in tags)
        return blocks.flowed(lines, width, 7.0)

    def _scale_bar(self) -> Block:
        window, size = self.main.window, self.look.lettering
        length = round_below(min(26, 0.3 * self.width) / window.scale)
        bar, y = length * window.scale, -0.75 * size
        halves = [rectangle((bar * i / 2, y - 0.45, bar * (i + 1) / 2, y + 0.45)) for i in (0, 1)]
        group = Group((Path((halves[0],), THIN, BLACK), Path((halves[1],), THIN, WHITE)), "frame")
        words = say.SCALE_BAR(length=printed_quantity(length, self.diagram.unit), scale=window.ratio)
        caption = paragraph(plain(words), size, self.width - bar - 2)
        return blocks.side_by_side([Block(bar, size, ((group, 0.1),)), caption], 1.5)

    def _key(self, text: str, thing: Thing) -> Block:
        size, pen, colour = self.look.lettering, pen_of(thing, self.look), self.look.ink(thing.colour)
        middle, fill, angle = -0.75j * size, fill_of(thing, self.look), thing.style.hatch
        if isinstance(thing.shape, Point):
            paths = [Path((bow(middle + 4, DOT),), None, colour)]
        elif fill or angle is not None:
            swatch = (rectangle((0.3, middle.imag - 0.5 * size, 8, middle.imag + 0.5 * size)),)
            lines = () if angle is None else hatching(swatch, angle / 57.2958, HATCH_SPACING)
            paths = [Path(swatch, pen, fill), Path(lines, Pen(colour, WEIGHTS["thin"]))]
        else:
            line = Path((run(middle + 0.3, middle + 8),), pen)
            paths = [line, arrowhead(middle + 8.6, 1, colour)] if thing.layer == "force" else [line]
        sample = Block(8.6, size, ((Group(tuple(paths), "frame"), 0j),))
        return blocks.side_by_side([sample, paragraph(self.words(text), size, self.width - 10)], 1.2)


def numeral(number: int) -> str:
    return _TENS[number // 10] + _UNITS[number % 10] if number < 40 else str(number)


def legend_of(things: Sequence[Thing]) -> Iterator[tuple[str, Thing]]:
    """Each line of a plate's legend, in the order last used, with the first object that it stands for."""
    return reversed({t.style.legend: t for t in reversed(things) if t.style.legend and t.on_plate}.items())


def _with_inner(details: Iterable[Detail]) -> Iterator[Detail]:
    for detail in details:
        yield detail
        yield from _with_inner(detail.inner)
