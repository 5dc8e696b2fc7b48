"""The instruments' work in a step: in words, and as light strokes on the sheet."""

import cmath
import math
from collections.abc import Iterator, Sequence

from geomkit.drawing.canvas.clipping import clipped
from geomkit.drawing.canvas.ink import Tag, bow, inside, run, unit
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.texts import amount, tag_text
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.page import Contour, Group, Path, Pen
from geomkit.geometry.shapes import Circle, Line, Point, find_all
from geomkit.record.items import Entry, Step
from geomkit.text.numbers import printed_quantity
from geomkit.text.spans import Span, Text

_STRUCK, _RULED = ("circle", "transfer", "circle_through", "friction_circle"), ("line", "ray")
_SQUARED = ("parallel", "perpendicular")
_MOST_SETTINGS = 8
_RADII = [cmath.rect(1, math.radians(45 - 17 * turn)) for turn in range(21)]  # the first that ends in view
_TOOLS = {
    "protractor": "a protractor",
    "calculation": "a calculation",
    "conic": "a conic",
    "curve": "a computed curve",
    "numerical": "a numerical solution",
}


def tool_note(scene: Scene, step: Step) -> str:
    """What the step takes beyond ruler and compass, and its formula."""
    made = [e for e in scene.entries_of(step.number) if e.name or e.style.visible]
    tools = dict.fromkeys(filter(None, [step.tool, *(each.operation.tool for each in made)]))
    note = f"Not by ruler and compass alone: it takes {' and '.join(map(_TOOLS.__getitem__, tools))}."
    return note if tools else ""


def work_notes(scene: Scene, things: Sequence[Thing]) -> Iterator[tuple[str, Text]]:
    """For the compass and the ruler, each setting that has names to tell it by."""
    arcs: list[Text] = []
    lines: list[Text] = []
    for entry in (thing.entry for thing in things):
        if isinstance(circle := entry.value, Circle) and entry.operation.name in _STRUCK:
            span = [_name(scene, each, entry) for each in _opening(entry)]
            radius = (*span[0], *span[1], Span(" = ")) if span and all(span) else ()
            length = amount(circle.radius, scene.record.diagrams[entry.diagram].unit, scene)
            if centre := _name(scene, circle.centre, entry):
                arcs.append((Span("centre "), *centre, Span(", radius "), *radius, Span(length)))
        elif entry.operation.name in (*_RULED, "segment"):
            first, second = (_name(scene, each, entry) for each in find_all(Point, entry.arguments))
            if first and second:
                lines.append((Span("through "), *first, Span(" and "), *second))
        elif entry.operation.name in _SQUARED and isinstance(entry.value, Line):
            lines.append(_set_square(scene, entry, entry.value))
    for instrument, settings in (("Compass", arcs), ("Ruler", lines)):
        if distinct := list(dict.fromkeys(settings)):
            listed = [span for each in distinct[:_MOST_SETTINGS] for span in (Span("; "), *each)]
            yield instrument, (*listed[1:], Span("; …" if distinct[_MOST_SETTINGS:] else "."))


def _set_square(scene: Scene, entry: Entry, line: Line) -> Text:
    """A parallel or a perpendicular. Where its guide has no name, its slope tells how to rule it."""
    start, *guide = (_name(scene, each, entry) for each in find_all(Point, entry.arguments))
    through = (Span("through "), *start, Span(", ")) if start else ()
    if len(guide) == 2 and all(guide):
        return (*through, Span(f"{entry.operation.name} to "), *guide[0], *guide[1])
    slope = 90 - round(90 - math.degrees(cmath.phase(scene.at(line.direction))), 2) % 180
    words = {0.0: "horizontal", 90.0: "vertical"}.get(
        round(slope, 2), f"slope {printed_quantity(slope, 'deg')}"
    )
    return (*through, Span(words))


def _name(scene: Scene, point: Point, user: Entry) -> Text:
    """The label of the point, or else of one that stands in the same place, as the user's sheet has them."""
    entry = scene.record.entry_of(point)
    if entry and entry.diagram != user.diagram:
        return ()
    label = (entry.name if entry.style.label is None else entry.style.label) if entry else None
    if not label:
        twins = (each for each in scene.points_at(point, user.diagram) if each.shown_at(user.step))
        label = next((each.label for each in twins if each.label), "")
    return tag_text(Tag(label or "", ()), scene)


def work_strokes(thing: Thing, window: Window, colour: str) -> list[Group]:
    """The radius of an arc struck, with a cross at its centre, or rings on two points ruled through."""
    entry, circle = thing.entry, thing.shape
    radii: list[Contour] = []
    solid: list[Contour] = []
    if isinstance(circle, Circle) and entry.operation.name in _STRUCK:
        centre, riders = window(circle.centre), window.scene.riders(thing) * (thing.extent == "marks")
        riders = riders or find_all(Point, entry.arguments.get("through"))
        radius = window.length(circle.radius)
        ways = [unit(window(each) - centre) for each in riders[:1]] or _RADII
        way = next((each for each in ways if inside(centre + each * radius, window.clip)), ways[0])
        radii.append(run(centre, centre + way * radius))
        if entry.operation.name == "transfer":
            radii.append(run(*map(window, _opening(entry))))
        solid += [run(centre - arm, centre + arm) for arm in (1.3, 1.3j)]
    elif entry.operation.name in _RULED:
        ends = (window(point) for point in entry.arguments.values() if isinstance(point, Point))
        solid += [bow(end, 1.1) for end in ends if inside(end, window.clip)]
    paths = [
        Path(seen, Pen(colour, WEIGHTS["thin"], dashes))
        for contours, dashes in ((radii, (0.9, 0.6)), (solid, ()))
        if (seen := clipped(contours, window.clip))
    ]
    return [Group(tuple(paths), step=entry.step)] if paths else []


def _opening(entry: Entry) -> list[Point]:
    """The two points that the compass was opened to, if it was."""
    keys = {"transfer": ("a", "b"), "circle_through": ("centre", "through")}.get(entry.operation.name, ())
    return [point for key in keys if isinstance(point := entry.arguments[key], Point)]
