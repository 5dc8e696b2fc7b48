"""From a record to a live GeoGebra construction: sliders, free points, and objects that follow them."""

import io
import math
import re
import warnings
import zipfile
from contextlib import suppress
from dataclasses import replace
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from geomkit.errors import GeomkitError, GeomkitWarning, InputError, UndefinedError
from geomkit.exact import Real, is_constant, nearest_float, rough_float, serial, sign
from geomkit.formats.geogebra import outlines
from geomkit.formats.geogebra.expressions import Call, Expressions, decimal
from geomkit.formats.geogebra.names import CONSTRUCTION
from geomkit.formats.geogebra.native import command_for
from geomkit.formats.geogebra.window import Window
from geomkit.geometry import shapes
from geomkit.geometry.loads import Couple, Force
from geomkit.geometry.shapes import Point, Region, Round, Segment, Shape, Trace, find_all, rough_position
from geomkit.record.items import Calculated, Entry, Result
from geomkit.record.marks import Mark, traits_of
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.style import Style

_Stored = Shape | Real | None  # what an element keeps of its present value

_TYPES = {
    shapes.Point: "point", shapes.Segment: "segment", shapes.Ray: "ray", shapes.Line: "line",
    shapes.Arc: "conicpart", shapes.Round: "conic", shapes.Conic: "conic", shapes.Polygon: "polygon",
}  # fmt: skip
_COLOURS = {
    "black": (0, 0, 0), "grey": (128, 128, 128), "blue": (0, 94, 184), "red": (200, 30, 30),
    "green": (0, 130, 70), "purple": (130, 50, 160), "orange": (230, 130, 0), "white": (255, 255, 255),
}  # fmt: skip
_DASHES = {"solid": "0", "dashed": "15", "dotted": "20", "chain": "30", "phantom": "30"}
_HIDDEN = Style(visible=False)
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def to_ggb(record: Record) -> bytes:
    _check_range(record)
    exporter = _Exporter(record)
    if exporter.write.is_frozen:
        warnings.warn(
            "GeoGebra can't repeat a numerical solver. Its values are written as they are now, "
            "and turn undefined there when their inputs move.",
            GeomkitWarning,
            stacklevel=2,
        )
    indent(exporter.root, "\t")
    text = _NOT_XML.sub("\ufffd", tostring(exporter.root, encoding="unicode"))
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        member = zipfile.ZipInfo(CONSTRUCTION)  # with no date, so that the same sketch gives the same bytes
        archive.writestr(member, f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n', zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _check_range(record: Record) -> None:
    inputs = tuple((given.given, given.range, given.slider) for given in record.parameters.values())
    for value in find_all(Real, (inputs, *(entry.value for entry in record.entries))):
        with suppress(UndefinedError):
            if not abs(rough_float(value)) < 1e150:  # its square must fit a float too
                raise InputError("It has a number above 1e150, which is too large for GeoGebra.")


def _is_free(record: Record, entry: Entry) -> bool:
    """Whether it is a point whose coordinates are inputs of their own."""
    inputs = {axis: record.parameters.get(f"{entry.name}.{axis}") for axis in "xy"}
    return all(
        own and own.node is entry.arguments.get(axis) and not own.follows for axis, own in inputs.items()
    )


class _Exporter:
    def __init__(self, record: Record) -> None:
        self.record, self.window = record, Window(record)
        self.root = Element("geogebra", format="4.0")
        self.window.describe(self.root)
        self.construction = SubElement(self.root, "construction", title=record.title, author="", date="")
        self.write = Expressions([*record.named, *record.parameters, *record.results], self.number)
        self.points: list[complex] = []
        self.sliders = 0
        self.free = {name for name, entry in record.named.items() if _is_free(record, entry)}
        for item in record.log:
            if isinstance(item, Parameter):
                self.parameter(item)
            elif isinstance(item, Entry) and item.name not in self.free:
                self.entry(item)
        for result in record.results.values():
            self.result(result)

    def parameter(self, parameter: Parameter) -> None:
        name, write = parameter.name, self.write
        if name[-2:] in (".x", ".y") and name[:-2] in self.free:
            entry = self.record.named[name[:-2]]
            if id(entry.value) not in write.labels:
                self.shape(entry, entry.value, None)
            write.place(parameter.node, f"{name[-1]}({write.labels[id(entry.value)]})")
            return
        label = write.label(name, braced=True)
        if parameter.follows:
            self.define((write(parameter.given).text,), "numeric", label, _HIDDEN, name, parameter.given)
        else:
            element = self.define(None, "numeric", label, Style(), name, parameter.given)
            low, high = _slider_ends(parameter)
            step = 10.0 ** math.floor(math.log10(max(high - low, 1e-12) / 100))
            place = self.window.slider_place(self.sliders)
            ends = {"min": decimal(low), "max": decimal(high), "width": "160", "horizontal": "true"}
            SubElement(element, "slider", ends | place, fixed="true")
            SubElement(element, "animation", step=decimal(step), type="0", playing="false")
            self.sliders += 1
        write.place(parameter.node, label)

    def result(self, result: Result) -> None:
        write = self.write
        if isinstance(result.value, Real):
            kind, text, stored = "numeric", write(result.value).text, result.value
        else:
            kind, text, stored = "list", f"{{{', '.join(write(term).text for term in result.value)}}}", None
        label = write.label(result.name, braced=True)
        self.define((text,), kind, label, Style(), result.name, stored)
        is_line = isinstance(result, Calculated)
        if is_line and stored is not None and not is_constant(stored) and serial(stored) not in write.placed:
            write.place(stored, label)  # later lines are written in terms of this one

    def number(self, label: str, text: str) -> None:
        self.define((text,), "numeric", label, _HIDDEN, None)

    def entry(self, entry: Entry) -> None:
        value, write = entry.value, self.write
        if isinstance(value, tuple(_TYPES)):
            self.shape(entry, value, command_for(entry, write, self.points) or write.spelled(value))
        elif isinstance(value, Trace):
            samples = [sample for sample in value.samples if outlines.exists(sample)]
            if len(samples) > 1:
                call = write.call("PolyLine", *samples, *samples[: value.closed])
                self.drawn(entry, call, "polyline").set("geomkitCurve", "closed" if value.closed else "open")
        elif isinstance(value, Force):
            arrow = value.direction * (self.window.arrow_length * sign(value.size))
            self.drawn(entry, write.call("Vector", value.point, value.point + arrow), "vector")
        elif isinstance(value, Couple):
            self.drawn(entry, (write(value.moment).text,), "numeric")
        elif isinstance(value, Region):
            self.region(entry, value)
        elif isinstance(value, Mark):
            self.mark(entry, value)

    def shape(self, entry: Entry, value: Shape, call: Call | None) -> None:
        kind = next(name for shape_type, name in _TYPES.items() if isinstance(value, shape_type))
        if not entry.diagram:
            element = self.drawn(entry, call, kind, value)
        else:  # at its true coordinates, which are in other units, and again to scale beside the figure
            element = self.drawn(replace(entry, style=_HIDDEN), call, kind, value)
            if call is None and isinstance(value, Point):  # a free one, which its copy must follow
                for axis, coordinate in zip("xy", value, strict=True):
                    self.write.place(coordinate, f"{axis}({element.attrib['label']})")
            if entry.style.visible is True and isinstance(value, Point | Segment | Round):
                style = replace(entry.style, label=entry.name) if entry.style.label is None else entry.style
                beside = self.write.spelled(self.window.beside(value, entry.diagram))
                self.define(beside, kind, self.write.label(None, "s"), style, None)
        self.write.learn(value, element.attrib["label"])
        if isinstance(value, Point):
            self.points.append(rough_position(value))

    def region(self, entry: Entry, region: Region) -> None:
        """As a polygon for each boundary, with its arcs sampled, unless it only fills a circle or ellipse."""
        is_fill = entry.style.weight == "none" and entry.style.fill
        (first, *rest), *holes = region.boundaries
        if isinstance(first, shapes.Circle | shapes.Conic) and not (rest or holes) and is_fill:
            self.drawn(entry, (self.write.text(first),), "conic", first)
            return
        for place, boundary in enumerate(region.boundaries):
            corners = outlines.corners(boundary, self.write)
            style = replace(entry.style, fill=entry.style.fill or ("grey" if entry.style.hatch else None))
            style = replace(style, fill="white") if place and style.fill else style
            if len(corners) > 2:
                part = replace(entry, style=style, name=None if place else entry.name)
                self.drawn(part, self.write.call("Polygon", *corners), "polygon")

    def mark(self, entry: Entry, mark: Mark) -> None:
        """Arrows, links and angles. Dimensions and notes are set for paper, and stay behind."""
        if (command := traits_of(mark).geogebra) and not entry.diagram:
            self.drawn(entry, self.write.call(command, *mark.points), command.lower())

    def drawn(self, entry: Entry, call: Call | None, kind: str, value: Shape | None = None) -> Element:
        label = self.write.label(entry.name, "P" if kind == "point" else kind[0])
        return self.define(call, kind, label, entry.style, entry.name, value)

    def define(
        self, call: Call | None, kind: str, label: str, style: Style, name: str | None, value: _Stored = None
    ) -> Element:
        """With no `call`, the object is free."""
        sides = [self.write.label(None, "s") for _ in call[1:]] if call and kind == "polygon" else []
        if call and len(call) == 1:
            SubElement(self.construction, "expression", label=label, exp=call[0], type=kind)
        elif call:
            command = SubElement(self.construction, "command", name=call[0])
            for tag, parts in (("input", call[1:]), ("output", (label, *sides))):
                SubElement(command, tag, {f"a{place}": part for place, part in enumerate(parts)})
        element = self.element(kind, label, style, name)
        with suppress(GeomkitError):
            _store(element, value)
        side_style = replace(style, label="", visible=style.visible is True and style.weight != "none")
        for side in sides:
            self.element("segment", side, side_style, None)
        return element

    def element(self, kind: str, label: str, style: Style, name: str | None) -> Element:
        element = SubElement(self.construction, "element", type=kind, label=label)
        if name and name != label:
            element.set("geomkitName", name)
        caption = name if style.label is None else style.label
        caption = re.sub(r"_(\w{2,})", r"_{\1}", caption or "")
        is_labelled = bool(caption) and (kind in ("point", "numeric", "vector") or style.label is not None)
        is_shown = style.visible is True and style.extent != "marks"  # whole circles would bury the figure
        SubElement(element, "show", object=_flag(is_shown), label=_flag(is_labelled))
        is_light = style.role in ("construction", "centre") if style.role else kind in ("line", "conic")
        colour = _COLOURS[style.fill or style.colour or ("grey" if is_light else "black")]
        alpha = "0" if not style.fill else "1" if style.fill == "white" else "0.2"
        SubElement(element, "objColor", dict(zip("rgb", map(str, colour), strict=True)), alpha=alpha)
        has_caption = is_labelled and caption != label and kind != "numeric"
        SubElement(element, "labelMode", val="3" if has_caption else "1" if kind == "numeric" else "0")
        if has_caption:
            SubElement(element, "caption", val=caption)
        SubElement(element, "auxiliary", val=_flag(not name))
        if kind not in ("point", "numeric", "list"):
            is_heavy = style.weight == "thick" or style.role in ("outline", "result")
            dash = style.dash or {"centre": "chain", "hidden": "dashed"}.get(style.role or "", "solid")
            SubElement(element, "lineStyle", thickness="4" if is_heavy else "2", type=_DASHES[dash])
        return element


def _flag(truth: bool) -> str:
    return str(truth).lower()


def _store(element: Element, value: _Stored) -> None:
    """The present numbers, which GeoGebra shows until it has recomputed them."""
    if isinstance(value, Real):
        # First, for once the number is shown GeoGebra would hold it to a default slider.
        element.insert(0, Element("value", val=repr(nearest_float(value))))
    elif isinstance(value, Point):
        SubElement(element, "coords", x=repr(nearest_float(value.x)), y=repr(nearest_float(value.y)), z="1")


def _slider_ends(parameter: Parameter) -> tuple[float, float]:
    """They always hold the value, which GeoGebra would otherwise change."""
    value = nearest_float(parameter.given)
    reach = abs(value) or 1
    ends = [value - reach, value + reach]
    for stated in (parameter.range, parameter.slider):  # the slider's own ends prevail
        ends = [end if own is None else nearest_float(own) for end, own in zip(ends, stated, strict=True)]
    low, high = min(ends[0], value), max(ends[1], value)
    return (low, high) if low < high else (low, low + reach)
