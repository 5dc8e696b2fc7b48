"""A panel of a plate: a main view, its detail views, and its scale, legend, remarks and tables."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from operator import attrgetter

from geomkit.drawing.canvas.clipping import hatching
from geomkit.drawing.canvas.ink import DOT, Tag, arrowhead, bow, fill_of, grown, pen_of, rectangle, run
from geomkit.drawing.canvas.scene import Thing, marks_among
from geomkit.drawing.canvas.texts import sentence, tag_text
from geomkit.drawing.canvas.window import Window, is_standard, round_below
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.layout import blocks
from geomkit.drawing.layout.blocks import Block, paragraph, stacked
from geomkit.drawing.layout.subjects import Subject
from geomkit.drawing.layout.tables import table_block, unwrapped_width
from geomkit.drawing.look import BLACK, THIN, WEIGHTS, WHITE, Look
from geomkit.drawing.marks.shapes import HATCH_SPACING
from geomkit.drawing.page import Box, Group, Path, Pen
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.crowds import Cells, Detail, details_of
from geomkit.drawing.views.framing import inked_box
from geomkit.drawing.views.legibility import Legibility
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError
from geomkit.geometry.shapes import Point
from geomkit.record.marking import REMARK
from geomkit.record.tables import TableMark
from geomkit.text.numbers import fixed, printed_quantity
from geomkit.text.sentences import views as say
from geomkit.text.spans import Text, bold, phrased, plain

_TENS, _UNITS = ("", "X", "XX", "XXX"), ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_NARROWEST_FOOTER = 15  # heights of a capital
DETAIL_GAP = 2.0  # mm between a main view and the details beside it


class Panel:
    """`cells` is the grid for the `details` under the main view. Those `beside` it stand in a column."""

    def __init__(
        self,
        subject: Subject,
        width: float,
        edits: Edits,
        main: Viewport,
        details: Sequence[Viewport],
        cells: Cells,
        beside: Sequence[Viewport] = (),
    ) -> None:
        self.subject, self.width, self.edits = subject, width, edits
        self.view, self.scene, self.look, self.title = (
            subject.view,
            subject.scene,
            subject.look,
            subject.title,
        )
        self.things, self.own = subject.things, set(subject.things)
        self.main, self.details, self.cells, self.beside = main, details, cells, beside

    def words(self, text: str) -> Text:
        return sentence(reworded(text, self.edits), self.scene)

    @property
    def numerals(self) -> list[str]:
        return [view.detail.numeral for view in self.details if view.detail]

    @property
    def plate_details(self) -> list[Viewport]:
        return [view for view in self.details if view.detail and view.detail.on_plate]

    @cached_property
    def legibility(self) -> Legibility:
        return Legibility.of([self.main, *self.plate_details])

    def block(self) -> Block:
        """As it stands on the plate. Details are set into the main view if it has room for them all."""
        if self.is_only_words:
            return self.remarks(attrgetter("on_plate"), self.width)
        main = blocks.of_view(self.main)
        shown = [self.detail_block(view) for view in self.plate_details if view not in self.beside]
        if self.beside:
            column = stacked(map(self.detail_block, self.beside), 2.0)
            footer = self.footer(width=main.width)
            if column.height < main.height + footer.height / 2:  # so the footer may run on under it
                top = stacked([blocks.side_by_side([main, column], DETAIL_GAP), self.footer()], 2.0)
            else:
                top = blocks.side_by_side([stacked([main, footer], 2.0), column], DETAIL_GAP)
            return stacked([top, blocks.packed(shown, self.cells)], 2.0)
        if shown and (whole := blocks.inset(self.main, shown)):
            # Directly under a detail, the scale bar would be read as the detail's.
            is_at_left = any(at.real < 1 for part, at in whole.parts if isinstance(part, Group))
            return stacked([whole, self.footer(indent=self.cells.width if is_at_left else 0)], 2.0)
        row = blocks.side_by_side(shown, self.cells.gap)
        if shown and (rest := self.width - row.width - DETAIL_GAP) >= _NARROWEST_FOOTER * self.look.lettering:
            footer = self.footer(width=rest)
            under = stacked([main, footer], 2.0)
            drop = main.height + 2.0 - blocks.room_to_rise(self.main, row)
            parts = (*under.parts, *row.moved(complex(under.width - row.width, -drop)))
            return Block(under.width, max(under.height, drop + row.height), parts)
        return stacked([main, self.footer(), blocks.packed(shown, self.cells)], 2.0)

    def detail_heading(self, detail: Detail) -> Text:
        title = self.words(detail.title) if detail.title else ()
        phrase = say.TITLED_DETAIL_HEADING if title else say.DETAIL_HEADING
        return phrased(phrase, numeral=bold(detail.numeral), scale=detail.window.ratio, title=title)

    def detail_block(self, view: Viewport, body: Block | None = None) -> Block:
        """Framed, under its heading. A sheet gives its own `body`."""
        assert view.detail
        heading = self.detail_heading(view.detail)
        body, border = body or blocks.of_view(view), Group((Path((rectangle(view.box),), THIN),), "frame")
        body = replace(body, parts=(*body.parts, (border, body.parts[0][1])))
        return stacked([paragraph(heading, self.look.lettering, body.width), body])

    def footer(
        self, shows: Callable[[Thing], bool] | None = None, indent: float = 0.0, width: float = 0.0
    ) -> Block:
        """The scale bar, the legend and the remarks. A sheet says what it `shows`, and has no legend."""
        size, width, keys = self.look.lettering, width or self.width, []
        if self.subject.has_scale_bar:
            keys = [Block(indent), self._scale_bar(width)] if indent else [self._scale_bar(width)]
        if not shows:
            keys += [self._key(text, thing, width) for text, thing in legend_of(self.things)]
        lines = [blocks.flowed(keys, width, 5.0), self.remarks(shows or attrgetter("on_plate"), width)]
        details = [] if shows else self.plate_details  # a sheet has close-ups of its own
        if missing := sum(view.unlabelled for view in (self.main, *details)):
            lines.append(paragraph(plain(say.LABELS_LEFT_OUT(count=missing)), size, width))
        return stacked(lines)

    def remarks(self, shows: Callable[[Thing], bool], width: float) -> Block:
        shown = marks_among(
            (thing for thing in self.scene.remarks if thing in self.own and shows(thing)), REMARK
        )
        tags = (Tag(reworded(thing.label, self.edits), (), mark.value, mark.unit) for thing, mark in shown)
        lines = (paragraph(tag_text(tag, self.scene), self.look.lettering, width) for tag in tags)
        tables = (self._table(t, width) for t in self.scene.tables if t in self.own and shows(t))
        return stacked([blocks.flowed(lines, width, 7.0), blocks.flowed(tables, width, 7.0)], 1.5)

    def _table(self, thing: Thing, width: float) -> Block:
        assert isinstance(thing.shape, TableMark)
        words = partial(reworded, edits=self.edits)
        return table_block(
            thing.shape, self.words(thing.label), self.scene, self.look.lettering, width, words
        )

    @property
    def width_of_tables(self) -> float:
        """That which the widest needs, if none of its cells is to wrap."""
        words, size = partial(reworded, edits=self.edits), self.look.lettering
        shapes = (thing.shape for thing in self.scene.tables if thing in self.own and thing.on_plate)
        widths = (unwrapped_width(t, self.scene, size, words) for t in shapes if isinstance(t, TableMark))
        return max(widths, default=0.0)

    @property
    def is_only_words(self) -> bool:
        """Whether it has tables, and nothing to draw."""
        return not self.main.drawn and not self.own.isdisjoint(self.scene.tables)

    def _scale_bar(self, width: float) -> Block:
        """It states the scale too, if that is a standard one."""
        window, size = self.main.window, self.look.lettering
        length = round_below(min(26, 0.3 * self.width, 0.45 * width) / window.scale)
        bar, y = length * window.scale, -0.75 * size
        halves = [rectangle((bar * i / 2, y - 0.45, bar * (i + 1) / 2, y + 0.45)) for i in (0, 1)]
        group = Group((Path((halves[0],), THIN, BLACK), Path((halves[1],), THIN, WHITE)), "frame")
        words = printed_quantity(length, window.diagram.unit)
        if is_standard(window.scale):
            words = say.SCALE_BAR(length=words, scale=window.ratio)
        drawn, room = Block(bar, size, ((group, 0.1),)), width - bar - 2
        if is_standard(window.scale) and measure(plain(window.ratio), size).width + 1.5 * size > room:
            return stacked([replace(drawn, height=1.3 * size), paragraph(plain(words), size, width)])
        return blocks.side_by_side([drawn, paragraph(plain(words), size, room)], 1.5)

    def _key(self, text: str, thing: Thing, width: float) -> Block:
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
        return blocks.side_by_side([sample, paragraph(self.words(text), size, width - 10)], 1.2)


def framed(subject: Subject, width: float, most: float = math.inf) -> tuple[Window, list[Detail]]:
    """Its main window, at a scale of `most` or less, and the details that it then needs."""
    cells, height = Cells.across(width, subject.look.lettering), subject.height(width)

    def within(room: float) -> tuple[Window, list[Detail]]:
        window = subject.window((room, height), most)
        return window, details_of(subject.things, window, cells, unasked=subject.view.details)

    window, details = within(width)
    has_room = cells.count > 3 and len(details) == 1 and not subject.stated_scale
    if has_room and window.clip[3] < max(cells.width, 1.5 * details[0].window.clip[3]):
        return within(width - _beside(cells, subject.look))  # the detail goes beside it, not under it
    return window, details


def usual_panel(
    subject: Subject,
    width: float,
    edits: Edits,
    first: int = 1,
    most: float = math.inf,
    *,
    labelled: bool = True,
) -> Panel:
    """Its details are numbered from `first`. The author's lead, so that dropping the rest leaves no gap."""
    things, size = subject.things, subject.look.lettering
    cells, (window, details) = Cells.across(width, size), framed(subject, width, most)
    box = centred_box(things, window, width)
    if every := sorted(_with_inner(details), key=lambda detail: (not detail.on_plate, not detail.asked)):
        left, bottom, right, top = inked_box(things, window)
        column = sum(2 * detail.window.clip[3] + 2 * size for detail in every)
        room = width - (inked_box([thing for thing in things if thing.on_plate], window)[2] - left)
        beside = _beside(cells, subject.look)
        if room > beside - 0.5 and (len(every) == 1 or column < top - bottom):
            left -= min(width - (right - left), max(0.0, room - beside) / 2)
            box = (left, bottom, left + width, top)
    for number, detail in enumerate(every, first):
        detail.numeral = numeral(number)
    main = Viewport(window, things, details, box, edits, labelled=labelled)
    closer = [Viewport(d.window, things, d.inner, d.window.clip, edits, d) for d in every]
    return Panel(subject, width, edits, main, closer, cells)


def centred_box(things: Sequence[Thing], window: Window, width: float) -> Box:
    """A main view's box of this width, with its ink in the middle."""
    left, _, right, _ = box = inked_box(things, window)
    if (spare := width - (right - left)) < 0:
        raise InputError(
            f"The marks of this view need a width of {fixed(right - left)} mm, not {fixed(width)}."
        )
    return grown(box, spare / 2, 0)


def _beside(cells: Cells, look: Look) -> float:
    """The width that a detail takes from a main view, whose own margin keeps the two apart."""
    return cells.width - look.lettering / 2


def numeral(number: int) -> str:
    return _TENS[number // 10] + _UNITS[number % 10] if number < 40 else str(number)


def legend_of(things: Sequence[Thing]) -> Iterator[tuple[str, Thing]]:
    """Each line of a plate's legend, in the order last used, with the first object that it stands for."""
    return reversed({t.style.legend: t for t in reversed(things) if t.style.legend and t.on_plate}.items())


def _with_inner(details: Iterable[Detail]) -> Iterator[Detail]:
    for detail in details:
        yield detail
        yield from _with_inner(detail.inner)
