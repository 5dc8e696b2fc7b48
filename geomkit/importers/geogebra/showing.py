"""How a rebuilt GeoGebra object enters the sketch: its name, its look, its step and its claim."""

import colorsys
import math
from dataclasses import replace
from typing import Any

from geomkit.exact import Comparison, Real, degrees, rough_float
from geomkit.formats.limits import numeral
from geomkit.geometry import traces
from geomkit.geometry.needs import is_true
from geomkit.geometry.shapes import Circle, Conic, Point, Segment, Shape, Vector, either
from geomkit.importers.geogebra.context import tolerating
from geomkit.importers.geogebra.document import Definition, Element
from geomkit.importers.geogebra.scope import Scope
from geomkit.importers.geogebra.syntax import Tree, parse
from geomkit.importers.geogebra.values import Angle, Arrow, Polyline, Sector, SkippedError, Truth, as_number
from geomkit.record.items import Claim, Entry
from geomkit.record.marking import RIGHT_ANGLE, Marking, mark
from geomkit.record.style import MAX_TEXT, Style
from geomkit.record.wording import definition as defined_as
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geogebra as says

_MAX_SOURCE = 120
_SAME_ANGLE = 1e-8  # radians: GeoGebra's own tolerance
_SECOND_VIEW = "Graphics 2"  # its diagram's name
_DASH_OF = {"10": "dashed", "15": "dashed", "20": "dotted", "30": "chain"}
_HUES = ((25, "red"), (65, "orange"), (175, "green"), (260, "blue"), (335, "purple"), (361, "red"))


class Showing:
    def __init__(self, scope: Scope) -> None:
        self.scope, self.context = scope, scope.context
        self.sketch, self.record = scope.context.sketch, scope.context.record
        self.marks = Marking(self.record)
        self.drawn_for: dict[str, list[Entry]] = {}  # by an object's name: itself, its fill and its copies

    def show(self, element: Element, value: Any, since: int) -> Any:
        """Records the value under the element's name. What was made after `since` needs no copy."""
        style = Style().changed(_style_of(element))
        drawn: Shape
        if isinstance(value, Sector):
            value = Sector(drawn := self.recorded(value.arc, since))
        elif isinstance(value, Shape):
            value = drawn = self.recorded(value, since)
        elif isinstance(value, Arrow):
            value = Arrow(value.vector, self.start(element) or value.tail)
            drawn = self.marks.arrow(value.tail, value.tail + value.vector)
            style = replace(style, label=element.name if style.label is None else style.label)
        elif isinstance(value, Polyline) and element.tag["geomkitCurve"]:
            is_closed = element.tag["geomkitCurve"] == "closed"
            samples = value.vertices[:-1] if is_closed else value.vertices
            drawn = self.context.make(traces.trace, samples=samples, closed=is_closed)
        elif isinstance(value, Polyline | list):
            for member in value.edges if isinstance(value, Polyline) else value:
                if isinstance(shape := member.arc if isinstance(member, Sector) else member, Shape):
                    self.entry(self.recorded(shape, since)).style = replace(style, label="")
            return value
        elif isinstance(value, str):
            drawn = self.text(element, value)
            style = replace(self.entry(drawn).style, visible=_is_shown(element))
        else:
            return value
        entry = self.entry(drawn)
        self.record.name(entry, element.name)
        is_helper = element.says("auxiliary") and not _is_shown(element)
        entry.style = replace(style, visible=False) if is_helper else style
        if isinstance(value, Sector):
            outline = self.sketch.region(value.arc.centre, value.arc)
            self.entry(outline).style = replace(entry.style, label="", fill=None)
            self.fill_apart(entry, value.arc.centre, value.arc)
        elif isinstance(value, Circle) or (isinstance(value, Conic) and value.kind == "ellipse"):
            self.fill_apart(entry, value)
        return value

    def fill_apart(self, entry: Entry, *boundary: Shape) -> None:
        """GeoGebra's fills let lines show through. Ours do if they have no outline, and so lie under all."""
        if entry.style.fill:
            self.entry(self.sketch.region(*boundary)).style = replace(entry.style, label="", weight="none")
            entry.style = replace(entry.style, fill=None)

    def put_in_views(self, element: Element, since: int) -> None:
        """Moves or copies the object to the second view, with what was drawn for it after `since`."""
        record, (in_first, in_second) = self.record, element.views
        made = dict.fromkeys((record.named.get(element.name), *record.since(since)))
        entries = [item for item in made if isinstance(item, Entry) and item.style.visible != "step"]
        if in_second and not (in_first and self.context.document.hides_second_view):
            with self.sketch.diagram(_SECOND_VIEW, title=says.SECOND_VIEW()):
                entries = [*entries, *map(self.copy, entries)] if in_first else list(map(self.move, entries))
        self.drawn_for[element.name] = entries

    def copy(self, entry: Entry) -> Entry:
        style = replace(entry.style, label=entry.label if entry.name else entry.style.label)
        return self.entry(self.record.make(entry.operation, None, entry.arguments, style))

    def move(self, entry: Entry) -> Entry:
        """With the lines that were only drawn on the way to it."""
        entry.diagram = _SECOND_VIEW
        for source in self.record.sources(entry):
            if source.style.visible == "step" and source.diagram != _SECOND_VIEW:
                self.move(source)
        return entry

    def entry(self, shape: Shape) -> Entry:
        entry = self.record.entry_of(shape)
        assert entry
        return entry

    def recorded(self, shape: Shape, since: int) -> Any:
        entry = self.record.entry_of(shape)
        if entry and entry.name is None and any(item is entry for item in self.record.since(since)):
            return shape
        if isinstance(shape, Point):
            return self.sketch.point(None, shape)
        if isinstance(shape, Segment):
            return self.sketch.segment(shape.start, shape.end)
        return self.context.lay(self.sketch.translate(None, shape, Vector(0, 0)), self.context.course(shape))

    def attribute(self, element: Element, child: str, name: str) -> Any:
        return self.scope.value(parse(element.tag.child(child)[name]))

    def start(self, element: Element) -> Point | None:
        """Where a vector or a text is pinned, if that can be rebuilt by now."""
        tag = element.tag.child("startPoint")
        with tolerating():
            if tag["exp"]:
                found = self.attribute(element, "startPoint", "exp")
                return found if isinstance(found, Point) else None
            return Point(numeral(tag["x"]), numeral(tag["y"]))
        return None

    def text(self, element: Element, words: str) -> Shape:
        if element.says("isLaTeX"):
            raise SkippedError(says.LATEX())
        words, start = " ".join(words.split()), self.start(element)
        return self.marks.remark(words) if start is None else self.marks.text(start, words)

    def angle(self, element: Element, angle: Angle, size: Real) -> None:
        if angle.vertex is None or not _is_shown(element):
            return
        is_turned = Comparison(size - angle.value, "!=")  # shown the other way round
        a = angle.vertex + either(is_turned, angle.second, angle.first)
        b = angle.vertex + either(is_turned, angle.first, angle.second)
        options = _style_of(element)
        mode = element.tag.child("labelMode")["val"]
        label = options.get("label", "" if mode == "2" else element.name)
        shows_value = mode in ("1", "2") and options.get("label") != ""
        value = degrees(size) if shows_value else None
        arguments = {"kind": "angle", "points": (a, angle.vertex, b), "unit": "deg", "value": value}
        if self.is_squared(element, size):
            self.context.doubt_if_moved(size, says.NO_LONGER_RIGHT)
            arguments = {"kind": RIGHT_ANGLE.name, "points": arguments["points"]}
        self.record.make(mark, None, arguments, Style(label=label, colour=options["colour"]))

    def is_squared(self, element: Element, size: Real) -> bool:
        is_plain = element.says("emphasizeRightAngle", value="false")
        is_right = abs(rough_float(size) - math.pi / 2) < _SAME_ANGLE
        return is_right and self.context.document.squares_right_angles and not is_plain

    def finish(self, element: Element) -> None:
        """An object that is shown on a condition is shown as it is for the file's values."""
        entry = self.record.named.get(element.name)
        if entry and entry.style.visible is True and element.tag.child("condition")["showObject"]:
            checkpoint = self.record.checkpoint()
            with tolerating():  # what the condition uses has been reported as skipped
                truth = self.attribute(element, "condition", "showObject")
                if isinstance(truth, Truth):
                    for drawn in self.drawn_for.get(element.name, [entry]):
                        drawn.style = replace(drawn.style, visible=is_true(truth.test))
                    self.context.doubt_if_moved(as_number(truth), says.SHOWN_OTHERWISE)
            self.record.undo(checkpoint)

    def close_step(self, since: int, definition: Definition, made: list[tuple[Element, Any]]) -> None:
        """Captions the step that begins at `since`, or dissolves it if it only states what is given."""
        record = self.record
        record.step, items = 0, record.since(since)
        claims = [item for item in items if isinstance(item, Claim)]
        entries = [item for item in items if isinstance(item, Entry)]
        is_given = not made or definition.tree is None or f"{made[0][0].name}.x" in record.parameters
        is_drawn = any(entry.style.visible in (True, "steps") for entry in entries)
        if claims or (is_drawn and not is_given and not isinstance(made[0][1], str)):
            caption = says.CHECK(claim=claims[0].text) if claims else self.caption(definition, made)
            record.edit_step(caption=caption[:MAX_TEXT])
            return
        record.dissolve_step()
        for entry in entries:
            if entry.style.visible == "step":
                entry.style = replace(entry.style, visible=False)

    def caption(self, definition: Definition, made: list[tuple[Element, Any]]) -> str:
        element, value = made[0]
        entry, tree = self.record.named.get(element.name), definition.tree
        assert tree
        if id(value) in self.context.drivers and tree.head == "Point":
            return says.TAKE(name=element.name, path=self.context.drivers[id(value)][1].path)
        is_plain = entry and not any(isinstance(given, Real | Vector) for given in entry.arguments.values())
        if entry and is_plain and tree.head not in self.scope.macros and not isinstance(value, Arrow):
            wording = says.MARK if isinstance(value, Point) else says.DRAW
            return wording(name=element.name, definition=defined_as(self.record, entry))
        source = definition.source
        source = source if len(source) <= _MAX_SOURCE else source[:_MAX_SOURCE] + "…"
        return says.CONSTRUCT(name=element.name, code=source)


def _is_shown(element: Element) -> bool:
    return element.says("show", "object") or not element.tag.child("show").name


def _style_of(element: Element) -> dict[str, Any]:
    """Options for `Sketch.style`. What the file hides is left off the plate, but the steps show it."""
    tag = element.tag
    style: dict[str, Any] = {"visible": _is_shown(element) or "steps", "colour": _colour_of(element)}
    if element.says("show", "label", "false"):
        style["label"] = ""
    elif element.says("labelMode", value="3") and (caption := tag.child("caption")["val"]):
        style["label"] = caption.replace("%n", element.label)[:200]
    if element.type == "point":
        return style | {"colour": None} if style["colour"] == "blue" else style  # blue only means free
    style["dash"] = _DASH_OF.get(tag.child("lineStyle")["type"])
    usual = "thin" if element.type in ("line", "ray") else "medium"
    weight = "thick" if _number(tag.child("lineStyle")["thickness"]) > 6 else usual
    # A polygon's sides are objects of their own.
    style |= {"role": "outline", "weight": "none" if element.type == "polygon" else weight}
    if element.type == "conic":
        style["extent"] = "whole"
    if element.type in ("polygon", "conic", "conicpart") and _number(tag.child("objColor")["alpha"]) > 0:
        style["fill"] = style["colour"] or "grey"
    return style


def _colour_of(element: Element) -> str | None:
    """The nearest of our colours by hue. Black and greys leave the choice to the drawing."""
    red, green, blue = (_number(element.tag.child("objColor")[channel]) / 255 for channel in "rgb")
    hue, saturation, brightness = colorsys.rgb_to_hsv(red, green, blue)
    if saturation < 0.3 or brightness < 0.25:
        return None
    return next(name for end, name in _HUES if hue * 360 < end)


def _number(text: str) -> float:
    try:
        return min(255.0, max(0.0, float(text)))
    except ValueError:
        return 0


def statement(prove: Tree, source: str, sentence: Phrase | None) -> str:
    """It stays in GeoGebra's own notation where there are no words for it. `sentence` may give them."""
    if prove.kind != "call" or not prove.head.startswith("Prove"):
        return source
    return _words(prove.parts[0], sentence) or source.partition("(")[2][:-1]


def _words(tree: Tree, given: Phrase | None = None, *, in_full: bool = False) -> str:
    """Empty where any part has none."""
    if tree.kind == "name":
        return str(tree.head)
    head = tree.head[0] if tree.kind == "chain" else tree.head if tree.kind == "call" else ""
    fits = given and given.singular.count("{") == len(tree.parts)
    is_given = fits and head in ("∈", "IsTangent", "AreConcurrent", "AreEqual")
    sentences = says.STATEMENTS | says.IN_FULL if in_full else says.STATEMENTS
    if not (sentence := given if is_given else sentences.get((head, len(tree.parts)))):
        return ""
    if not all(parts := [_words(part, in_full=head in ("∈", "AreEqual")) for part in tree.parts]):
        return ""
    if "}{" in sentence.singular and not all(part[0].isupper() for part in parts):
        return ""  # only the names of points can be run together, as in AB
    return sentence(**dict(zip("abcd", parts, strict=False)))
