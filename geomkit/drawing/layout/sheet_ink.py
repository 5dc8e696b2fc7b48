"""A view in a sheet's colours: what is new in the accent, what that is built from dark, and the rest grey."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, compress

import shapely

from geomkit.drawing.canvas.ink import bounds, corners, grown, inked_points, paths_in, route, run
from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.instruments import light_strokes, work_strokes
from geomkit.drawing.layout.blocks import Block, Inked
from geomkit.drawing.layout.sheet_words import SheetWords
from geomkit.drawing.look import ACCENT, BLACK, COLOURS, FADED, WEIGHTS, WHITE, tint
from geomkit.drawing.marks.stencil import is_wash
from geomkit.drawing.page import Group, Hatch, Lettering, Path
from geomkit.drawing.sights import check_marks
from geomkit.drawing.views.crowds import Detail
from geomkit.drawing.views.viewport import Drawn, Viewport
from geomkit.geometry.shapes import Point
from geomkit.record.marking import LEADER
from geomkit.record.marks import Mark, traits_of
from geomkit.record.tables import TableMark

_SPARE = 0.12  # of a sheet's height, which may stay empty above a view, so that the drawing keeps its place
_NOTCH = 10.0  # mm: beyond that it moves up by so much at a time
_LONG_LEADER = 7.0  # mm


class SheetInk:
    """Inks the views of one sheet, close-ups first: a point that they have labelled needs no second label."""

    def __init__(self, words: SheetWords, rest: float) -> None:
        self._rest = rest  # the least height of all that stands under a view
        self.words, self.sheet, self.look = words, words.sheet, words.look
        self._seen = words.sheet.step.notation().shows
        self._done: set[Thing | None] = set()

    def shows(self, thing: Thing) -> bool:
        if isinstance(thing.shape, TableMark) and not self.sheet.step.is_last:
            return self.sheet.shows(thing) and max(thing.entry.since, 1) == self.sheet.step.step.number
        return (self.sheet.shows(thing) or thing in self._named) and (
            self._seen(thing.entry) or thing.entry is self.sheet.scene.gap
        )

    def is_involved(self, thing: Thing) -> bool:
        return self.shows(thing) and (thing in self._named or self._colour(thing) != FADED)

    def block(self, view: Viewport, things: Collection[Thing], rings: Sequence[Detail] = ()) -> Block:
        """`things` are all that the view may draw. A main view ends where its ink does."""
        shown = [self._kept(drawn, thing) for thing, drawn in view.of_things.items() if self.shows(thing)]
        shown = [d for d in shown if d.text or view.detail or not (d.thing and is_item_number(d.thing))]
        cited = () if view.detail else (thing for thing in view.of_things if self._is_cited(thing))
        concerned = (*self.sheet.new, *self._named, *cited)
        wanted = (thing for thing in concerned if thing in things and self.shows(thing))
        needed = [thing for thing in dict.fromkeys(wanted) if thing not in self._done]
        every = self._cleared(view.completed(shown, needed, rings))
        self._done |= {drawn.thing for drawn in every if drawn.placed} if view.detail else set()
        strokes = self._strokes(view, every)
        left, bottom, right, top = view.box
        if not view.detail:
            boxes = chain(*((drawn.extent, drawn.placed and drawn.placed.box) for drawn in every))
            spots = [*inked_points(strokes), *(corner for box in boxes if box for corner in corners(box))]
            if not spots:
                return Block()
            _, bottom, _, highest = grown(bounds(spots), 1.0)
            excess = max(0.0, top - highest - _SPARE * (highest - bottom + self._rest))
            top = max(highest, top - _NOTCH * math.ceil(excess / _NOTCH))
        inked = Inked(view.window, self._groups(every, strokes))
        return Block(right - left, top - bottom, ((inked, complex(-left, -top)),))

    def _is_cited(self, thing: Thing) -> bool:
        """Whether it is an item's number that the caption has, as in "link 3"."""
        return is_item_number(thing) and thing.label in self.sheet.step.step.caption.split()

    def _kept(self, drawn: Drawn, thing: Thing) -> Drawn:
        """A point that plays no part does without a label whose leader would cross the action."""
        leader = drawn.placed and drawn.placed.leader
        is_in_the_way = leader and math.dist(*leader) > _LONG_LEADER and self._is_idle(thing)
        return drawn.unlabelled if is_in_the_way else drawn

    def _cleared(self, every: Sequence[Drawn]) -> list[Drawn]:
        """Without the labels of idle points whose white ground would hide a new line."""
        new = [group for drawn in every if drawn.thing in self.sheet.new for group in drawn.ink.groups]
        backed = [d for d in every if d.thing and d.placed and d.placed.on_lines and self._is_idle(d.thing)]
        hiding = _labelled_on([group for group in new if group.layer != "hatch"], backed) if backed else ()
        return [drawn.unlabelled if drawn in hiding else drawn for drawn in every]

    def _is_idle(self, thing: Thing) -> bool:
        return isinstance(thing.shape, Point) and thing not in self._named and self._colour(thing) == FADED

    def _strokes(self, view: Viewport, every: Iterable[Drawn]) -> list[Group]:
        """The instruments' work, and the checks."""
        sheet, accent, (left, bottom, right, top) = self.sheet, self.look.ink(ACCENT), view.window.clip
        window = replace(view.window, clip=(left, bottom, right, min(top, view.box[3] - 1.01)))
        step, diagram = sheet.step.step.number, window.diagram.name
        new = [drawn.thing for drawn in every if drawn.thing and drawn.thing in sheet.new]
        routes = [
            [a.points[0], b.points[0]]
            for a, b in self.words.spans
            if a.entry.diagram == b.entry.diagram == diagram
        ]
        is_only_points = all(isinstance(thing.shape, Point) for thing in sheet.new)  # which would look lost
        moves = [sheet.move] if sheet.move else sheet.step.moves if is_only_points and sheet.new else []
        routes += [list(move.route) for move in moves if move.route and move.made[-1].diagram == diagram]
        return [
            *(group for thing in new for group in work_strokes(thing, window, accent)),
            *light_strokes([run(*map(window, points)) for points in routes], (), window, accent, step),
            *check_marks(filter(None, self.words.checks.values()), window, step),
        ]

    def _groups(self, every: Sequence[Drawn], strokes: Sequence[Group]) -> list[Group]:
        """Older ink first, so that the sheet's own lies on top; points stay above all lines."""
        crossed = _labelled_on(strokes, every)
        old_lines, new_lines, rings, old_points, new_points = (list[Group]() for _ in range(5))
        for drawn in every:
            if not (thing := drawn.thing):
                rings += drawn.groups(self.look.lettering, BLACK, drawn in crossed)
                continue
            old, new = (old_points, new_points) if isinstance(thing.shape, Point) else (old_lines, new_lines)
            (new if thing in self.sheet.new and not is_wash(thing) else old).extend(
                self._toned(drawn, thing, drawn in crossed)
            )
        return [*old_lines, *new_lines, *strokes, *rings, *old_points, *new_points]

    @cached_property
    def _named(self) -> dict[Thing, None]:
        return dict.fromkeys(self.words.named)

    @cached_property
    def _sources(self) -> set[object]:
        scene = self.sheet.scene
        made_from = {source for thing in self.sheet.new for source in scene.visible_sources(thing.entry)}
        return made_from | {point.entry for point in (self.words.used if self.sheet.move else self._named)}

    def _colour(self, thing: Thing) -> str:
        """The accent if it is new, black if it is given, named or built on here, and otherwise faded."""
        if thing in self.sheet.new:
            return self.look.ink(ACCENT)
        entry = thing.entry
        is_given = entry.step == 0 and entry.since >= self.sheet.step.step.number
        return BLACK if is_given or entry in self._sources else FADED

    def _toned(self, drawn: Drawn, thing: Thing, is_backed: bool) -> list[Group]:
        colour, is_new = self._colour(thing), thing in self.sheet.new
        if (key := (colour, is_new, is_backed)) not in drawn.toned:
            lettered = COLOURS["grey"] if colour == FADED else colour
            groups = drawn.groups(self.look.lettering, lettered, is_backed)
            least = WEIGHTS["thick" if self.look.mono else "medium"] if is_new else 0
            drawn.toned[key] = [_recoloured(group, colour, least) for group in groups]
        return drawn.toned[key]


def is_item_number(thing: Thing) -> bool:
    return isinstance(thing.shape, Mark) and traits_of(thing.shape) is LEADER and thing.label.isdigit()


def _labelled_on(strokes: Sequence[Group], every: Sequence[Drawn]) -> set[Drawn]:
    """Those whose label is level, and lies on the strokes."""
    level = {drawn: drawn.placed.box for drawn in every if drawn.placed and not drawn.angle}
    lines = shapely.MultiLineString([route(line) for path in paths_in(strokes) for line in path.contours])
    crossed = shapely.intersects(lines, shapely.box(*zip(*level.values(), strict=True))) if level else ()
    return set(compress(level, crossed))


def _recoloured(group: Group, colour: str, least_width: float) -> Group:
    """White stays white. Only the geometry's lines are widened, and a faded hatch gives way to a tint."""
    if colour == FADED and isinstance(group.meaning, Hatch):
        return replace(group, items=(Path(group.meaning.boundary, None, tint(colour, 0.1)),), meaning=None)

    def recoloured(item: Path | Lettering) -> Path | Lettering:
        if isinstance(item, Lettering):
            return replace(item, colour=COLOURS["grey"] if colour == FADED else colour)
        pen, fill = item.pen, item.fill
        if pen and pen.colour != WHITE:
            is_line = group.layer in ("construction", "outline", "hidden")
            pen = replace(pen, colour=colour, width=max(pen.width, least_width if is_line else 0))
        if fill and fill != WHITE:
            fill = tint(colour, 0.1) if group.layer == "hatch" else colour
        return Path(item.contours, pen, fill)

    return replace(group, items=tuple(map(recoloured, group.items)))
