"""The part of the plane that GeoGebra shows when it opens an exported file."""

from contextlib import suppress
from xml.etree.ElementTree import Element, SubElement, fromstring

from geomkit.errors import GeomkitError
from geomkit.exact import number, rough_float
from geomkit.geometry import motions
from geomkit.geometry.shapes import ORIGIN, Circle, Point, Shape, Vector, find_all, rough_position
from geomkit.record.record import Record
from geomkit.text.numbers import rounded

_WIDTH, _HEIGHT = 1100, 700  # pixels
_SLIDERS, _SLIDER_PITCH, _MARGIN = 220, 34, 50
# Without a layout of its own, a file opens with the axes on. View 1 is the drawing, and 2 the algebra.
_LAYOUT = """<perspectives><perspective id="tmp">
<panes><pane location="" divider="0.2" orientation="1"/></panes>
<views>
<view id="1" visible="true" inframe="false" stylebar="false" location="1" size="1100" window="0,0,600,400"/>
<view id="2" visible="true" inframe="false" stylebar="false" location="3" size="260" window="0,0,250,400"/>
</views>
<toolbar show="true"/><input show="true" cmd="true" top="false"/>
</perspective></perspectives>"""
_PANEL = 0.6  # the size of a further diagram, as a share of the main one


class Window:
    """Further diagrams, such as a force polygon, stand in a row to the right of the main one."""

    def __init__(self, record: Record) -> None:
        self._unit = record.diagrams[""].unit
        boxes = {name: _box(record, name) for name in record.diagrams}
        self._low, self._high = boxes.pop("")
        size = _size(self._low, self._high)
        self.arrow_length = number(rounded(size / 6, 2))
        self._places: dict[str, tuple[float, complex]] = {}
        for name, (low, high) in boxes.items():
            ratio = rounded(_PANEL * size / _size(low, high), 2)
            corner = complex(self._high.real + size / 5, self._low.imag)
            self._places[name] = ratio, corner - low * ratio
            far = corner + (high - low) * ratio
            self._high = complex(far.real, max(far.imag, self._high.imag))

    def beside(self, shape: Shape, diagram: str) -> Shape:
        ratio, shift = self._places[diagram]
        scaled = motions.dilate(shape, number(ratio), ORIGIN)
        return motions.translate(scaled, Vector(rounded(shift.real, 6), rounded(shift.imag, 6)))

    def slider_place(self, place: int) -> dict[str, str]:
        column, row = divmod(place, (_HEIGHT - 20) // _SLIDER_PITCH)
        x, y = 20 + column * _SLIDERS, (row + 1) * _SLIDER_PITCH
        return {"x": str(x), "y": str(y), "absoluteScreenLocation": "true"}

    def describe(self, root: Element) -> None:
        span, middle = self._high - self._low, (self._low + self._high) / 2
        least = _size(self._low, self._high) / 10
        across = (_WIDTH - _SLIDERS - 2 * _MARGIN) / max(span.real, least)
        scale = min(across, (_HEIGHT - 2 * _MARGIN) / max(span.imag, least))
        gui = SubElement(root, "gui")
        SubElement(gui, "window", width=str(_WIDTH + 280), height=str(_HEIGHT + 160))
        gui.append(fromstring(_LAYOUT))
        view = SubElement(root, "euclidianView")
        SubElement(view, "size", width=str(_WIDTH), height=str(_HEIGHT))
        x, y = (_WIDTH + _SLIDERS) / 2 - middle.real * scale, _HEIGHT / 2 + middle.imag * scale
        settings = {"xZero": x, "yZero": y, "scale": scale, "yscale": scale}
        SubElement(view, "coordSystem", {key: f"{value:.9g}" for key, value in settings.items()})
        SubElement(view, "evSettings", axes="false", grid="false")
        for axis in "01":
            labels = {"label": "", "unitLabel": self._unit, "tickStyle": "1", "showNumbers": "true"}
            SubElement(view, "axis", {"id": axis, "show": "false"} | labels)
        kernel = SubElement(root, "kernel")
        SubElement(kernel, "continuous", val="false")
        SubElement(kernel, "decimals", val="4")
        SubElement(kernel, "angleUnit", val="degree")


def _box(record: Record, diagram: str) -> tuple[complex, complex]:
    places: list[complex] = []
    for entry in record.entries:
        if entry.diagram != diagram or entry.style.visible is not True:
            continue
        for point in find_all(Point, entry.value):
            with suppress(GeomkitError):  # a gap in a curve
                places.append(rough_position(point))
        if isinstance(entry.value, Circle) and entry.style.extent in (None, "whole"):
            places += [places[-1] + rough_float(entry.value.radius) * corner for corner in (1 + 1j, -1 - 1j)]
    xs, ys = [place.real for place in places] or [0], [place.imag for place in places] or [0]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _size(low: complex, high: complex) -> float:
    return max((high - low).real, (high - low).imag) or 10
