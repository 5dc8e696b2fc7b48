"""The instruments' work in a step: in words, and as light strokes on the sheet."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import reduce

from geomkit.drawing.canvas.clipping import clipped
from geomkit.drawing.canvas.ink import Tag, bow, inside, run, unit
from geomkit.drawing.canvas.scene import Scene, Thing
from geomkit.drawing.canvas.texts import amount, tag_text
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.look import WEIGHTS
from geomkit.drawing.page import Contour, Group, Path, Pen
from geomkit.geometry.shapes import Circle, Line, Point, Segment, find_all
from geomkit.geometry.traits import Compass, Ruler, SetSquare
from geomkit.record.items import Entry, Step
from geomkit.text.lists import chained
from geomkit.text.numbers import printed_quantity
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import instruments as says
from geomkit.text.spans import Text, plain

_MOST_SETTINGS = 8
_RADII = [cmath.rect(1, math.radians(45 - 17 * turn)) for turn in range(21)]  # the first that ends in view


def tool_note(scene: Scene, step: Step) -> str:
    """What the step takes beyond ruler and compass."""
    made = [entry for entry in scene.record.entries_of(step.number) if entry.name or entry.style.visible]
    tools = dict.fromkeys(filter(None, [step.tool, *(entry.operation.tool for entry in made)]))
    return says.BEYOND_RULER_AND_COMPASS(tools=chained(says.TOOLS[tool]() for tool in tools)) if tools else ""


def work_notes(scene: Scene, things: Sequence[Thing]) -> Iterator[tuple[str, Text]]:
    """For the compass and the ruler, each setting that has names to tell it by."""
    arcs: list[Text] = []
    lines: list[Text] = []
    for entry in (thing.entry for thing in things):
        match entry.operation.instrument, entry.value:
            case Compass() as compass, Circle() as circle:
                arcs.append(_struck(scene, entry, compass, circle))
            case Ruler(), _:
                first, second = (_name(scene, point, entry) for point in find_all(Point, entry.arguments))
                lines.append(_filled(says.RULED, first=first, second=second) if first and second else ())
            case SetSquare(note), Line() as line:
                lines.append(_squared(scene, entry, note, line))
    for instrument, settings in ((says.COMPASS, arcs), (says.RULER, lines)):
        if distinct := list(dict.fromkeys(filter(None, settings))):
            listed = distinct[:_MOST_SETTINGS]
            row = reduce(lambda row, setting: _filled(says.NEXT_SETTING, earlier=row, next=setting), listed)
            ending = says.FIRST_SETTINGS if distinct[_MOST_SETTINGS:] else says.ALL_SETTINGS
            yield instrument(), _filled(ending, settings=row)


def _filled(phrase: Phrase, **fields: Text) -> Text:
    """Unlike `phrased`, it keeps each field a span of its own, which decides where a long note may break."""
    return sum((plain(part) if isinstance(part, str) else part for part in phrase.parts(**fields)), ())


def _struck(scene: Scene, entry: Entry, compass: Compass, circle: Circle) -> Text:
    """Nothing, if its centre has no name."""
    ends = [_name(scene, point, entry) for point in _opening(entry, compass)]
    length = amount(circle.radius, scene.record.diagrams[entry.diagram].unit, scene)
    centre = _name(scene, circle.centre, entry)
    wording = says.STRUCK_FROM_SPAN if ends and all(ends) else says.STRUCK
    return _filled(wording, centre=centre, span=sum(ends, ()), length=plain(length)) if centre else ()


def _squared(scene: Scene, entry: Entry, note: Phrase, line: Line) -> Text:
    """Where the line's guide has no name, its slope tells how to rule it."""
    start, *guide = (_name(scene, point, entry) for point in find_all(Point, entry.arguments))
    if len(guide) == 2 and all(guide):
        heading = _filled(note, guide=sum(guide, ()))
    else:
        slope = 90 - round(90 - math.degrees(cmath.phase(scene.at(line.direction))), 2) % 180
        wording = {0.0: says.HORIZONTAL, 90.0: says.VERTICAL}.get(round(slope, 2), says.SLOPE)
        heading = plain(wording(angle=printed_quantity(slope, "deg")))
    return _filled(says.SQUARED, point=start, heading=heading) if start else heading


def _name(scene: Scene, point: Point, user: Entry) -> Text:
    """The label of the point, or else of one that stands in the same place, as the user's sheet has them."""
    entry = scene.record.entry_of(point)
    if entry and entry.diagram != user.diagram:
        return ()
    label = (entry.name if entry.style.label is None else entry.style.label) if entry else None
    if not label:
        twins = (thing for thing in scene.points_at(point, user.diagram) if thing.shown_at(user.step))
        label = next((twin.label for twin in twins if twin.label), "")
    return tag_text(Tag(label or "", ()), scene)


def work_strokes(thing: Thing, window: Window, colour: str) -> list[Group]:
    """The radius of an arc struck, with a cross at its centre, or rings on two points ruled through."""
    entry, shape, instrument = thing.entry, thing.shape, thing.entry.operation.instrument
    radii: list[Contour] = []
    solid: list[Contour] = []
    if isinstance(instrument, Compass) and isinstance(shape, Circle):
        centre, riders = window(shape.centre), window.scene.riders(thing) if thing.extent == "marks" else []
        riders = riders or find_all(Point, entry.arguments.get("through"))
        radius = window.length(shape.radius)
        ways = [unit(window(rider) - centre) for rider in riders[:1]] or _RADII
        way = next((spoke for spoke in ways if inside(centre + spoke * radius, window.clip)), ways[0])
        radii.append(run(centre, centre + way * radius))
        if instrument.opening and "centre" not in instrument.opening:  # the span was carried here
            radii.append(run(*map(window, _opening(entry, instrument))))
        solid += [run(centre - arm, centre + arm) for arm in (1.3, 1.3j)]
    elif isinstance(instrument, Ruler) and not isinstance(shape, Segment):
        ends = map(window, find_all(Point, entry.arguments))
        solid += [bow(end, 1.1) for end in ends if inside(end, window.clip)]
    paths = [
        Path(seen, Pen(colour, WEIGHTS["thin"], dashes))
        for contours, dashes in ((radii, (0.9, 0.6)), (solid, ()))
        if (seen := clipped(contours, window.clip))
    ]
    return [Group(tuple(paths), step=entry.step)] if paths else []


def _opening(entry: Entry, compass: Compass) -> list[Point]:
    """The two points that the compass was opened to, if it was."""
    return find_all(Point, tuple(entry.arguments[key] for key in compass.opening))
