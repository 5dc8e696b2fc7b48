"""The instruments' work in a step: in words, and as light strokes on the sheet."""

import cmath
import math
from collections.abc import Sequence

from geomkit.drawing.canvas.clipping import clipped
from geomkit.drawing.canvas.ink import bow, inside, run, unit
from geomkit.drawing.canvas.outlines import arcs_through
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.page import Contour, Group, Path, Pen
from geomkit.geometry.shapes import Circle, Line, Point, Ray, find_all
from geomkit.geometry.traits import Compass, Ruler
from geomkit.record.items import Step
from geomkit.text.lists import chained
from geomkit.text.sentences import instruments as says

_SWING = 16.0  # mm that a new arc runs on past its points, so that it is seen to be an arc
_RADII = [cmath.rect(1, math.radians(45 - 17 * turn)) for turn in range(21)]  # the first that ends in view


def tool_note(scene: Scene, step: Step) -> str:
    """What the step takes beyond ruler and compass."""
    made = [entry for entry in scene.record.entries_of(step.number) if entry.name or entry.style.visible]
    tools = dict.fromkeys(filter(None, [step.tool, *(entry.operation.tool for entry in made)]))
    return says.BEYOND_RULER_AND_COMPASS(tools=chained(says.TOOLS[tool]() for tool in tools)) if tools else ""


def work_strokes(thing: Thing, window: Window, colour: str) -> list[Group]:
    """An arc struck, at some length and tied to its centre, or rings on the two points ruled through."""
    entry, shape, instrument = thing.entry, thing.shape, thing.entry.operation.instrument
    dashed: list[Contour] = []
    solid: list[Contour] = []
    if isinstance(instrument, Compass) and isinstance(shape, Circle):
        centre, radius = window(shape.centre), window.length(shape.radius)
        riders = window.scene.riders(thing)
        if riders and thing.extent == "marks":
            swing = _SWING * (2.5 if window.is_detail else window.look.narrowing)
            solid += arcs_through(centre, radius, list(map(window, riders)), swing)
        riders = riders or find_all(Point, entry.arguments.get("through"))
        ways = [unit(window(rider) - centre) for rider in riders[:1]] or _RADII
        way = next((spoke for spoke in ways if inside(centre + spoke * radius, window.clip)), ways[0])
        dashed.append(run(centre, centre + way * radius))
        solid += [run(centre - arm, centre + arm) for arm in (1.3, 1.3j)]
    elif isinstance(instrument, Ruler) and isinstance(shape, Line | Ray):
        ends = [window(point) for point in entry.arguments.values() if isinstance(point, Point)]
        solid += [bow(end, 1.1) for end in ends if inside(end, window.clip)]
    return light_strokes(dashed, solid, window, colour, entry.step)


def light_strokes(
    dashed: Sequence[Contour],
    solid: Sequence[Contour],
    window: Window,
    colour: str,
    step: int,
    weight: str = "thin",
) -> list[Group]:
    paths = [
        Path(seen, Pen(colour, WEIGHTS["thin" if dashes else weight], dashes))
        for contours, dashes in ((dashed, (0.9, 0.6)), (solid, ()))
        if (seen := clipped(contours, window.clip))
    ]
    return [Group(tuple(paths), step=step)] if paths else []
