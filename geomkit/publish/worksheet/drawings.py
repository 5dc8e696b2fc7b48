"""A sketch's diagrams at round scales that fit the paper: the givens alone, or everything."""

import math
from collections.abc import Iterator
from dataclasses import replace

from geomkit.drawing.canvas.ink import run
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.window import STANDARD, Window
from geomkit.drawing.edits import Edits
from geomkit.drawing.look import THIN, Look
from geomkit.drawing.page import Group, Lettering, Page, Path, Xy, shifted
from geomkit.drawing.views.framing import inked_box, main_window
from geomkit.drawing.views.viewport import Viewport
from geomkit.geometry.shapes import Point
from geomkit.record.givens import is_given
from geomkit.record.items import Diagram
from geomkit.text.sentences.publish import START
from geomkit.text.spans import plain

_ANY_ROOM = (1e9, 1e9)
_PALE = "#cccccc"
_CROSS = 2.0  # mm


def diagrams_of(scene: Scene) -> list[Diagram]:
    used = {thing.entry.diagram for thing in scene.things}
    return [diagram for name, diagram in scene.record.diagrams.items() if name in used]


def round_scales(scene: Scene, diagram: Diagram, look: Look, room: Xy) -> Iterator[float]:
    """Units to a millimetre of paper, from the largest drawing that may fit to ever smaller ones."""
    if diagram.scale:
        yield diagram.scale
    whole = main_window(Window.unscaled(scene, diagram, look), _things(scene, diagram), (), room, None)
    least = 0.6 / whole.scale
    first = math.floor(math.log10(least))
    steps = (1, 2, 5) if diagram.name else STANDARD
    scales = (step * 10.0**power for power in range(first, first + 3) for step in steps)
    yield from (scale for scale in scales if scale >= least)


def _things(scene: Scene, diagram: Diagram) -> list[Thing]:
    """What stays on a finished drawing."""
    return [
        thing
        for thing in scene.things_in(diagram.name)
        if thing.style.visible != "step" and thing.style.view != "details"
    ]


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
    things = _things(scene, diagram)
    window = main_window(Window.unscaled(scene, diagram, look), things, (), _ANY_ROOM, scale)
    left, bottom, right, top = window.clip
    if right - left > room[0] or top - bottom > room[1] + 4 * look.lettering:
        return None
    left, bottom, right, top = inked_box(things, window)
    if (spare := (room[0] - (right - left)) / 2) < 0:
        return None
    view = Viewport(window, things, (), (left - spare, bottom, right + spare, top), edits)
    return view if view.box[3] - view.box[1] + 4 * _CROSS <= room[1] else None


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
    values = (entry.value for entry in record.entries if entry.diagram == window.diagram.name)
    if not groups and (first := next((value for value in values if isinstance(value, Point)), None)):
        spots.append(start := window(first))
        groups.append(Group((Lettering(plain(START()), (start.real + 1, start.imag + 1), size),), "text"))
    arms = tuple(run(spot - arm, spot + arm) for spot in spots for arm in (_CROSS, _CROSS * 1j))
    groups.append(Group((Path(arms, THIN),), "frame"))
    return Page(right - left, top - bottom, tuple(shifted(group, -left, -bottom) for group in groups))
