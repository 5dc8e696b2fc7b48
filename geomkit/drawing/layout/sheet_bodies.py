"""Which views a sheet has. Where its action is small, a close-up leads and the whole only locates it."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import chain

from geomkit.drawing.canvas.ink import corners, grown, inside
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.composition import View
from geomkit.drawing.edits import Edits
from geomkit.drawing.layout.blocks import Block, packed, paragraph, stacked
from geomkit.drawing.layout.panels import Panel, numeral, usual_panel
from geomkit.drawing.layout.sheet_ink import SheetInk, is_item_number
from geomkit.drawing.layout.sheet_words import SheetWords
from geomkit.drawing.layout.sheets import SLIDE_PICTURE, Sheet
from geomkit.drawing.layout.subjects import Subject
from geomkit.drawing.layout.unit_note import unit_note
from geomkit.drawing.look import Look
from geomkit.drawing.views.close_ups import Dots, Site, close_ups, sites_of
from geomkit.drawing.views.crowds import Cells, Detail
from geomkit.drawing.views.viewport import Viewport
from geomkit.errors import InputError
from geomkit.geometry.loads import Couple, Force
from geomkit.geometry.shapes import Point
from geomkit.record.marking import DETAIL, LOAD, REMARK
from geomkit.record.marks import Mark, traits_of
from geomkit.record.tables import TABLE
from geomkit.text.sentences.views import LOCATOR

_COLUMNS = 6
_GRIDS = ((_COLUMNS, 50), (2, 30), (1, 0))  # columns, and the width that they need in heights of a capital
# The width of each picture in columns, and the most pictures that may be so wide.
_LEADING, _FOLLOWING = ((4, 1), (3, 3), (2, math.inf)), ((3, 2), (2, math.inf))
_TALLEST = 105.0  # mm, of a panel that stands apart
_TOO_TALL = 180.0  # mm: a view that may be so high would only shrink by standing apart
_MOST_LABELLED = 16  # points in a close-up: of more, a sheet labels only those that it names
_FEW_POINTS = 8  # of a main view that reads at half the width
_ASPECTS = {4: 0.68, 3: 0.72, 2: 0.9}  # of a picture, by its width in columns


@dataclass
class _Plan:
    """A sheet's panels stand `apart`, or `in_grid` as on the plate. A `locator` stands for `located`."""

    apart: list[Panel]
    in_grid: list[Panel]
    located: Panel | None
    locator: Panel | None
    close_ups: dict[Panel, list[Detail]] = field(default_factory=dict)


class SheetBodies:
    """For the sheets of one sketch. `grid` lays its plate's `panels` out, given the block of each."""

    def __init__(
        self,
        scene: Scene,
        look: Look,
        edits: Edits,
        panels: Sequence[Panel],
        views_apart: Sequence[View],
        grid: Callable[[Callable[[Panel], Block]], Block],
        width: float,
    ) -> None:
        self.scene, self.look, self.edits, self.grid = scene, look, edits, grid
        self.panels, self.views_apart = panels, views_apart
        columns = next(count for count, least in _GRIDS if width > least * look.lettering)
        self.cells = Cells.of(width, columns)
        self._small: dict[tuple[View, float], Panel] = {}
        self._viewports: dict[tuple[object, ...], Viewport] = {}

    def in_view(self) -> Iterator[Thing]:
        """All that some panel has. A point must lie in its window."""
        for panel in (*self.panels, *(self._apart(view, 3) for view in self.views_apart)):
            window = panel.main.window
            room = grown(window.clip, -1.5)
            yield from (
                t for t in panel.things if not isinstance(t.shape, Point) or inside(window(t.shape), room)
            )

    def of(self, words: SheetWords) -> Block:
        """Its views and its notes."""
        notes_at = cache(
            lambda width: Block() if words.sheet.is_bare else replace(words.notes(width), width=width)
        )
        full = self._width(_COLUMNS)
        ink = SheetInk(words, notes_at(full).height + 4 * self.look.lettering)
        plan = self._plan(words, ink)
        pictures, remarks = list(self._pictures(plan, ink)), Block()
        if (panel := plan.located) and plan.locator:
            title = paragraph(panel.words(panel.title or LOCATOR()), self.look.lettering, plan.locator.width)
            whole = stacked(
                [title, self._block(plan.locator, ink, {plan.locator: plan.close_ups[panel]})], 0.5
            )
            is_level = pictures[1:] and not plan.apart  # so that the rows of close-ups line up
            pictures.insert(
                1, replace(whole, height=max(whole.height, pictures[0].height if is_level else 0))
            )
            remarks = panel.remarks(ink.shows, full)
        elif plan.in_grid:
            shown = partial(self._block, ink=ink, close_ups=plan.close_ups)
            grid = self.grid(lambda panel: shown(panel) if panel in plan.in_grid else Block())
            pictures[:0] = [replace(grid, width=full)] if grid.height else []
        if (unit := unit_note(pictures, self.look, full)).height:
            remarks = stacked([remarks, unit])
        if words.sheet.is_slide:
            return self._filling_a_slide([block for block in (*pictures, remarks) if block.height])
        widths = {full, *map(self._width, (4, 3) if pictures[1:] and not remarks.height else ())}
        notes = (
            replace(stacked([remarks, notes_at(width)], 1.5), width=width) for width in sorted(widths)[::-1]
        )
        return min(
            (packed([*pictures, note], self.cells, 2.5) for note in notes), key=lambda b: round(b.height / 10)
        )

    def _filling_a_slide(self, blocks: Sequence[Block]) -> Block:
        """In the number of columns that lets a slide show them largest."""
        widest, (wide, tall) = max((block.width for block in blocks), default=0.0), SLIDE_PICTURE
        grids = [replace(self.cells, count=count) for count in range(1, 3 * self.cells.count + 1)]
        options = (packed(blocks, grid, 2.5) for grid in grids if grid.span(grid.count) >= widest - 1e-6)
        return min(options, key=lambda block: max(block.width / wide, block.height / tall))

    def _plan(self, words: SheetWords, ink: SheetInk) -> _Plan:
        """The fewer its pictures, the larger they are."""
        new = dict.fromkeys(filter(ink.shows, words.sheet.new))
        concerned = {*new, *words.named}
        apart = {view: self._apart(view, 3).own for view in self.views_apart}
        views = [view for view, own in apart.items() if concerned & own or any(map(ink.is_involved, own))]
        busy = [panel for panel in self.panels if not panel.own.isdisjoint(new)]
        if len(busy) == 1 and busy[0].width < self._width(4) and (busy[0].view.max_height or 0) < _TOO_TALL:
            views.append(busy[0].view)  # a small panel is enlarged while it has all the action
        elif pair := _side_by_side(self.panels, words.sheet):
            views += [panel.view for panel in pair]
        panels = [panel for panel in self.panels if panel.view not in views]
        sites = {panel: self._sites(panel, ink) for panel in panels}
        pictured = {thing for found, _ in sites.values() for site in found for thing in site.covers(new)}
        pictured |= {thing for view in views for thing in new if thing in self._apart(view, 3).own}
        wanted = [panel for panel in panels if not concerned.isdisjoint(panel.own)]
        is_leading = (
            bool(pictured) and len(wanted) <= 1 and all(_may_shrink(p, new, pictured) for p in wanted)
        )
        is_final = words.sheet.step.is_last and words.sheet.ends_step
        kept = [p for p in panels if is_final or not p.view.diagram or any(map(ink.is_involved, p.things))]
        located = wanted[0] if is_leading and wanted else None
        for span, most in _LEADING if is_leading else _FOLLOWING:
            locator = located and self._locator(located, span)
            in_grid = [] if is_leading and (locator or not located) else kept or panels
            plan = _Plan([self._apart(view, max(span, 3)) for view in views], in_grid, located, locator)
            size = self._width(span) * complex(1, _ASPECTS[span])
            for panel in (*panels, *plan.apart):
                found, dots = sites.get(panel) or self._sites(panel, ink)
                plan.close_ups[panel] = close_ups(found, dots, panel.main.window, size)
            if len(views) + sum(map(len, plan.close_ups.values())) <= most:
                break
        for number, detail in enumerate(chain(*plan.close_ups.values()), 1):
            detail.numeral = numeral(number)
        return plan

    def _sites(self, panel: Panel, ink: SheetInk) -> tuple[list[Site], Dots]:
        """The moves of a step share their windows, which are those for the end of the step."""
        sheet, window = ink.sheet, panel.main.window
        new = [thing for thing in sheet.new if thing in panel.own and ink.shows(thing)]
        strokes = {move.stroke for move in sheet.step.moves}
        dots = Dots(filter(ink.shows, panel.things if new else ()), window)
        if (sites := list(sites_of(new, strokes, dots, window))) and not sheet.ends_step:
            dots = Dots(self._at_end(panel, sheet, ink), window)
            sites = list(sites_of([site.thing for site in sites], strokes, dots, window))
        return sites, dots

    def _at_end(self, panel: Panel, sheet: Sheet, ink: SheetInk) -> list[Thing]:
        whole, seen = Sheet(sheet.step), sheet.step.notation().shows
        return [
            thing for thing in panel.things if ink.shows(thing) or (whole.shows(thing) and seen(thing.entry))
        ]

    def _pictures(self, plan: _Plan, ink: SheetInk) -> Iterator[Block]:
        magnified = {
            panel: [self._close_up(panel, detail, ink) for detail in found]
            for panel, found in plan.close_ups.items()
        }
        for panel, blocks in magnified.items():
            if panel in plan.apart:
                title = paragraph(panel.words(panel.title), self.look.lettering, panel.width)
                yield stacked([title, self._block(panel, ink, plan.close_ups)], 0.5)
            yield from blocks

    def _close_up(self, panel: Panel, detail: Detail, ink: SheetInk) -> Block:
        window = detail.window
        things = [thing for thing in self._at_end(panel, ink.sheet, ink) if _may_reach(thing, panel, window)]
        key = (panel, ink.sheet.step, window.middle, window.scale, window.clip, len(things))
        if key not in self._viewports:
            self._viewports = {old: view for old, view in self._viewports.items() if old[1] is key[1]}
            is_few = len(Dots(things, window).things) <= _MOST_LABELLED
            self._viewports[key] = Viewport(
                window, things, (), window.clip, self.edits, detail, labelled=is_few
            )
        view = self._viewports[key]
        view.detail = detail
        return panel.detail_block(view, ink.block(view, set(things)))

    def _block(self, panel: Panel, ink: SheetInk, close_ups: Mapping[Panel, Sequence[Detail]]) -> Block:
        if panel.is_only_words:
            return replace(panel.remarks(ink.shows, panel.width), width=panel.width)
        if not (drawing := ink.block(panel.main, panel.own, close_ups[panel])).parts:
            return drawing
        return replace(stacked([drawing, panel.footer(ink.shows)], 2.0), width=panel.width)

    def _locator(self, panel: Panel, span: int) -> Panel | None:
        """The panel at a small scale, with no notes and no labels but those that a sheet gives it."""
        width = self._width(3 if span == 3 or self.cells.count < _COLUMNS else 2)
        if (panel.view, width) not in self._small:
            notes = [thing.shape for thing in panel.things if _is_dropped(thing)]
            height = self._width(span) * _ASPECTS[span] - 3 * self.look.lettering
            view = replace(panel.view, hide=[*panel.view.hide, *notes], details=False, max_height=height)
            try:
                self._small[panel.view, width] = self._panel(view, width, labelled=False)
            except InputError:  # its parts' symbols need more room than that
                return None
        return self._small[panel.view, width]

    def _apart(self, view: View, span: int) -> Panel:
        if (view, width := self._width(span)) not in self._small:
            is_enlarged = view not in self.views_apart  # beyond its size on the plate
            height, scale = (1.15 * width, None) if is_enlarged else (0.8 * width, view.scale)
            plain = replace(view, details=False, max_height=min(height, _TALLEST), scale=scale)
            self._small[view, width] = self._panel(plain, width)
        return self._small[view, width]

    def _panel(self, view: View, width: float, *, labelled: bool = True) -> Panel:
        return usual_panel(Subject(view, self.scene, self.look), width, self.edits, labelled=labelled)

    def _width(self, span: int) -> float:
        """On a narrow sheet, only the smallest pictures stand side by side."""
        return self.cells.span(span if self.cells.count == _COLUMNS else self.cells.count if span > 2 else 1)


def _side_by_side(panels: Sequence[Panel], sheet: Sheet) -> list[Panel]:
    """A simple main view that a step only annotates, and the diagram that has all its strokes."""
    step, new = sheet.step, Sheet(sheet.step).new
    busy = [panel for panel in panels if not panel.own.isdisjoint(new)]
    if len(busy) != 2 or step.is_last or busy[0].view.diagram or busy[0].view.max_height:
        return []
    is_simple = sum(isinstance(thing.shape, Point) and thing.on_plate for thing in busy[0].own) <= _FEW_POINTS
    return busy if is_simple and all(move.stroke and move.stroke.diagram for move in step.moves) else []


def _may_shrink(panel: Panel, new: Iterable[Thing], pictured: Collection[Thing]) -> bool:
    """Whether the pictures leave it only a few plain new lines to show."""
    rest = [t for t in new if t in panel.main.of_things and t not in pictured and t.extent != "marks"]
    needs_room = any(_is_note(t) or isinstance(t.shape, Point) or panel.main.of_things[t].text for t in rest)
    return not needs_room and len(rest) <= 3 * len(pictured)


def _is_dropped(thing: Thing) -> bool:
    """From a locator. An item's number stays, for the sheets whose captions have it."""
    return (_is_note(thing) or _is_text(thing)) and not is_item_number(thing)


def _is_note(thing: Thing) -> bool:
    """Whether it is an arrow or a dimension, whose size on the paper would swamp a small view."""
    if isinstance(shape := thing.shape, Mark):
        kind = traits_of(shape)
        return bool(kind.states or thing.label or kind is LOAD) and not _is_text(thing)
    return isinstance(shape, Force | Couple)


def _is_text(thing: Thing) -> bool:
    """Whether it is a mark that stands outside the view."""
    return isinstance(thing.shape, Mark) and traits_of(thing.shape) in (REMARK, TABLE, DETAIL)


def _may_reach(thing: Thing, panel: Panel, window: Window) -> bool:
    """False if its ink in the main view is clear of the close-up."""
    drawn, whole = panel.main.of_things.get(thing), panel.main.window
    if not drawn or not drawn.extent:
        return True
    centre = (window.middle - whole.middle) * whole.scale
    reach = corners(window.clip)[1] * whole.scale / window.scale
    return inside(centre, grown(drawn.extent, reach.real + 1, reach.imag + 1))
