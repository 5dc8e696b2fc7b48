"""At which steps the lesson opens a magnified detail."""

from itertools import chain, pairwise

from geomkit.drawing.canvas.scene import Thing
from geomkit.drawing.layout.sheets import Sheet, ShownStep
from geomkit.drawing.marks.stencil import standing_at
from geomkit.drawing.views.crowds import Detail
from geomkit.geometry.loads import Side
from geomkit.geometry.traits import Trait


def opens(step: ShownStep, detail: Detail, things: list[Thing]) -> bool:
    """Whether something new happens in the detail, beside something else."""
    shows, number = Sheet(step).shows, step.step.number
    if detail.asked and detail.asked.entry.step == number:
        return True
    news = (
        thing
        for thing in step.scene.new_in(number)
        if (shows(thing) and _is_held(thing, detail)) or _starts_in(thing, detail)
    )
    if not any(thing in things for thing in news):
        return False
    if detail.held is None:
        detail.held = [thing for thing in things if _is_held(thing, detail)]
    points = chain.from_iterable(map(standing_at, filter(shows, detail.held)))
    return any(one != other for one, other in pairwise(map(step.scene.at, points)))


def _starts_in(thing: Thing, detail: Detail) -> bool:
    """Whether it is a side of a force polygon, or a parallel, that is drawn from a point in the detail."""
    is_carried = isinstance(thing.shape, Side) or thing.entry.operation.has(Trait.CARRIES_DIRECTION)
    return is_carried and detail.holds(thing.points[0])


def _is_held(thing: Thing, detail: Detail) -> bool:
    points = standing_at(thing)
    return thing.style.view != "main" and bool(points) and detail.holds(*points)
