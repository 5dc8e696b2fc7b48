"""A sketch's diagrams at round scales that fit the paper: the givens alone, or everything."""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from geomkit.drawing.canvas.ink import bounds, grown, run
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.window import STANDARD, Window
from geomkit.drawing.edits import Edits, label_of
from geomkit.drawing.look import THIN, Look
from geomkit.drawing.page import Group, Lettering, Page, Path, Xy, shifted
from geomkit.drawing.type.lettering import measure
from geomkit.drawing.views.framing import inked_box, main_window
from geomkit.drawing.views.viewport import Viewport
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point, Round, Segment
from geomkit.geometry.traits import Compass, Trait
from geomkit.publish.worksheet.pencil import start_of
from geomkit.record.givens import given_steps, is_given
from geomkit.record.items import Diagram
from geomkit.text.sentences.publish import START
from geomkit.text.spans import plain
from geomkit.text.symbols import as_label

_ANY_ROOM = (1e9, 1e9)
_PALE = "#cccccc"
_CROSS = 2.0  # mm
_SAME = 1e-6  # mm
_ELBOW = 3.0  # mm of paper round a point that the student needs


def diagrams_of(scene: Scene) -> list[Diagram]:
    """The first is followed by those that take directions from another, so that they may share its page."""
    used = {thing.entry.diagram for thing in scene.things}
    found = [diagram for name, diagram in scene.record.diagrams.items() if name in used]
    return [*found[:1], *sorted(found[1:], key=lambda diagram: not takes_directions(scene, diagram.name))]


def takes_directions(scene: Scene, name: str) -> bool:
    """Whether a set square has to slide to it from another diagram, as it does to a force polygon."""
    parallels = (t.entry for t in scene.things_in(name) if t.entry.operation.has(Trait.CARRIES_DIRECTION))
    sources = (source for entry in parallels for source in scene.record.sources(entry))
    has_sides = any(isinstance(thing.shape, Side) for thing in scene.things_in(name))
    return has_sides or any(source.diagram != name for source in sources)


def round_scales(scene: Scene, diagram: Diagram, look: Look, room: Xy) -> Iterator[float]:
    """Units to a millimetre of paper, from the largest drawing that may fit to ever smaller ones."""
    if diagram.scale:
        yield diagram.scale
    wanted = [*_things(scene, diagram), *_working(scene, diagram)]
    whole = main_window(Window.unscaled(scene, diagram, look), wanted, (), room, None)
    least = 0.6 / whole.scale
    first = math.floor(math.log10(least))
    steps = (1, 2, 5) if diagram.name else STANDARD
    scales = (step * 10.0**power for power in range(first, first + 3) for step in steps)
    yield from (scale for scale in scales if scale >= least)


def _things(scene: Scene, diagram: Diagram) -> list[Thing]:
    """What stays on a finished drawing, and the points that the student marks on the way."""
    marked = {thing for thing in _to_draw(scene, diagram) if isinstance(thing.shape, Point)}
    return [
        thing
        for thing in scene.things_in(diagram.name)
        if thing.style.view != "details"
        if thing.style.visible != "step" or thing in marked
    ]


def _working(scene: Scene, diagram: Diagram) -> list[Thing]:
    """The points that a hand needs, even if they don't stay: compass centres, and the ends of lines."""
    found = []
    for thing in _to_draw(scene, diagram):
        shape, is_struck = thing.shape, isinstance(thing.entry.operation.instrument, Compass)
        needed = [shape.centre] if isinstance(shape, Round) and is_struck else []
        needed += thing.points if isinstance(shape, Point | Segment) else ()
        found += [
            replace(thing, shape=point, extent=None) for point in needed if cmath.isfinite(scene.at(point))
        ]
    return found


def _to_draw(scene: Scene, diagram: Diagram) -> list[Thing]:
    """What the steps leave to the student."""
    given, things = given_steps(scene.record), scene.things_in(diagram.name)
    return [thing for thing in things if thing.entry.step and not is_given(scene.record, thing.entry, given)]


def _paled(hatching: Group) -> Group:
    """So that pencil shows on it."""
    items = [
        replace(item, pen=replace(item.pen, colour=_PALE)) if isinstance(item, Path) and item.pen else item
        for item in hatching.items
    ]
    return replace(hatching, items=tuple(items))


def fitted(scene: Scene, name: str, scale: float, look: Look, edits: Edits, room: Xy) -> Viewport | None:
    """One diagram, laid out once so that the exercise and its key agree. None if it needs more room."""
    diagram = scene.record.diagrams[name]
    things, working = _things(scene, diagram), _working(scene, diagram)
    window = main_window(Window.unscaled(scene, diagram, look), [*things, *working], (), _ANY_ROOM, scale)
    left, bottom, right, top = window.clip
    if right - left > room[0] or top - bottom > room[1] + 4 * look.lettering:
        return None
    left, bottom, right, top = inked_box(things, window)
    if (spare := (room[0] - (right - left)) / 2) < 0:
        return None
    view = Viewport(window, things, (), (left - spare, bottom, right + spare, top), edits)
    if spots := [window(point) for thing in working for point in thing.points]:
        _, bottom, _, top = grown(bounds(spots), _ELBOW)
        view.box = (view.box[0], min(view.box[1], bottom), view.box[2], max(view.box[3], top))
    return view if height_of(view) <= room[1] else None


def height_of(view: Viewport) -> float:
    return view.box[3] - view.box[1] + 4 * _CROSS


def span_of(view: Viewport) -> float:
    """The greater side of what is drawn, with its margin."""
    left, bottom, right, top = view.window.clip
    return max(right - left, top - bottom)


def closest_points(views: Iterable[Viewport]) -> tuple[float, str, str]:
    """The least gap on the paper between a point to be marked and another, and their labels.

    Points that coincide are marked as one.
    """
    least = (math.inf, "", "")
    for view in views:
        scene = view.window.scene
        to_draw = set(_to_draw(scene, view.window.diagram))
        dots = [t for t in _things(scene, view.window.diagram) if isinstance(t.shape, Point) and t.label]
        spots = np.array([view.window(thing.points[0]) for thing in dots])
        for thing, spot in zip(dots, spots, strict=True):
            gaps = np.where((apart := abs(spots - spot)) > _SAME, apart, math.inf)
            if thing in to_draw:
                least = min(least, (float(gaps.min()), dots[gaps.argmin()].label, thing.label))
    return least


def page(view: Viewport, given: int | None, edits: Edits) -> Page:
    """With the steps up to `given`, or all if that is None. Crosses in the corners register the two."""
    window = view.window
    record, size = window.scene.record, window.look.lettering
    groups = [
        _paled(group) if group.layer == "hatch" else group
        for drawn in view.drawn
        if drawn.thing and drawn.thing.entry.name not in edits.hidden
        if given is None or is_given(record, drawn.thing.entry, given)
        for group in drawn.groups(size, view.colour_of(drawn))
    ]
    left, bottom, right, top = view.box
    bottom, top = bottom - 2 * _CROSS, top + 2 * _CROSS
    spots = [complex(x, y) for x in (left + _CROSS, right - _CROSS) for y in (bottom + _CROSS, top - _CROSS)]
    if given is not None and (start := start_of(record, window.diagram.name)) and window.holds(start):
        spots.append(spot := window(start))
        there = (t for t in _to_draw(window.scene, window.diagram) if isinstance(t.shape, Point) and t.label)
        first = next((thing for thing in there if abs(window(thing.points[0]) - spot) < _SAME), None)
        words = as_label(label_of(first.entry.name, first.label, edits)) if first else plain(START())
        width = measure(words, size)[0]
        x = spot.real + 1 if spot.real + 1 + width < right - 2 * _CROSS else spot.real - 1 - width
        groups.append(Group((Lettering(words, (x, spot.imag + 1), size),), "text"))
    arms = tuple(run(spot - arm, spot + arm) for spot in spots for arm in (_CROSS, _CROSS * 1j))
    groups.append(Group((Path(arms, THIN),), "frame"))
    return Page(right - left, top - bottom, tuple(shifted(group, -left, -bottom) for group in groups))
