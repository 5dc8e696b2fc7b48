"""DIMENSION entities that measure. AutoCAD draws each from its block, and LibreCAD from the file's header."""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import Any

from geomkit.drawing.page import Dimension, Lettering, Xy
from geomkit.drawing.type.lettering import measure
from geomkit.formats import dxf_text
from geomkit.text.numbers import decimal_sign

_STYLE = "GEOMKIT"
# As on the plate: arrowheads and extension lines in mm of paper, and the text above and along its line.
_SIZES = {
    "dimasz": 2.4,
    "dimexo": 0.9,
    "dimexe": 1.3,
    "dimgap": 0.75,
    "dimcen": 0,
    "dimlwd": 18,
    "dimlwe": 18,
}
_MANNER = {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimtmove": 2, "dimzin": 8, "dimazin": 2}
_PLACES = 2  # that an exact value may grow to when it is edited
_TEXT_IS_PLACED = 128
_NO_PREFIX = r"\A1;<>"  # a code that prints nothing takes the place of AutoCAD's R or Ø: the text has its own


class Dimensions:
    """Those of one drawing. `model` takes a point of the page to model space, at `scale` mm to a unit."""

    def __init__(self, document: Any, model: Callable[[Xy], Xy], scale: float) -> None:
        self._document, self._model, self._scale = document, model, scale
        manner = {"dimscale": 1 / scale, "dimtxt": 2.5, "dimlfac": 1, "dimdsep": ord(decimal_sign())}
        self._style = document.dimstyles.new(_STYLE, _SIZES | _MANNER | manner | {"dimtxsty": dxf_text.STYLE})
        self._places: dict[str, list[tuple[int, bool]]] = {"dimdec": [], "dimadec": []}

    def can_write(self, meaning: Dimension) -> bool:
        """Points that coincide measure nothing, and neither do two arms in one line."""
        is_straight = meaning.kind == "angular" and abs(math.sin(math.radians(self._spanned(meaning)))) < 1e-9
        return len(set(map(self._model, meaning.points))) == len(meaning.points) and not is_straight

    def add(self, meaning: Dimension, label: Lettering | None, layer: str) -> Any:
        """The block that holds its picture."""
        (first, second, *rest), through = map(self._model, meaning.points), self._model(meaning.through)
        text, override = self._text(meaning)
        ink = {"layer": layer, "lineweight": dxf_text.WEIGHT}
        shared = {"text": text, "dimstyle": _STYLE, "override": override, "dxfattribs": ink}
        space = self._document.modelspace()
        if meaning.kind == "linear":
            made = space.add_linear_dim(through, first, second, angle=math.degrees(meaning.slope), **shared)
        elif meaning.kind == "radial":
            made = space.add_radius_dim(first, second, **shared)
        elif meaning.kind == "diameter":
            made = space.add_diameter_dim_2p(second, first, **shared)
        else:  # LibreCAD leaves out the kind that has three points
            made = space.add_angular_dim_2l(through, (first, second), (first, rest[0]), **shared)
        made.render()
        if label:
            self._style.dxf.dimtxt = label.size
            middle = complex(*label.at) + cmath.rect(0.5, label.angle) * complex(
                measure(label.text, label.size).width, label.size
            )
            made.dimension.dxf.text_midpoint = self._model((middle.real, middle.imag))
            if abs(middle - complex(*meaning.through)) > 1.5 * label.size:
                made.dimension.dxf.dimtype |= _TEXT_IS_PLACED
        return made.dimension.get_geometry_block()

    def finish(self) -> None:
        for key, places in self._places.items():
            self._style.dxf.set(key, _most_places(places))
        self._style.copy_to_header(self._document)

    def _text(self, meaning: Dimension) -> tuple[str, dict[str, Any]]:
        """Its text, with <> for the number if every program measures that, and its own settings.

        LibreCAD knows one scale for a whole file, and AutoCAD no angle over 180° between two lines.
        """
        text, override = dxf_text.formatted(meaning.text) or " ", dict[str, Any]()
        before, figure, after = text.rpartition(meaning.figure or "\0")
        whole, _, decimals = figure.partition(decimal_sign())
        if not meaning.value or not (whole + decimals).isdecimal():
            return text, override
        key = "dimadec" if meaning.kind == "angular" else "dimdec"
        places = len(decimals), math.isclose(round(meaning.value, len(decimals)), meaning.value)
        override[key] = _most_places([places])
        if meaning.kind in ("radial", "diameter"):
            override["dimpost"] = _NO_PREFIX
        spanned = self._spanned(meaning)
        if math.isclose(meaning.value, spanned, rel_tol=1e-6) and (key == "dimdec" or spanned < 180):
            self._places[key].append(places)
            return f"{before}<>{after.removeprefix('°')}", override  # a measured angle has its own
        if key == "dimdec" and spanned:
            override["dimlfac"] = float(f"{meaning.value / spanned:.10g}")
        return text, override

    def _spanned(self, meaning: Dimension) -> float:
        """What a CAD program measures: a length in model space, or degrees."""
        first, second, *rest = (complex(*point) for point in meaning.points)
        if meaning.kind == "angular":
            return math.degrees(cmath.phase(rest[0] - first) - cmath.phase(second - first)) % 360
        span = (second - first) / self._scale
        return abs((span * cmath.rect(1, -meaning.slope)).real if meaning.kind == "linear" else span)


def _most_places(figures: Sequence[tuple[int, bool]]) -> int:
    """For figures of so many decimal places, each exact or not. A rounded one should read as on the plate."""
    spare = _PLACES if all(is_exact for _, is_exact in figures) else 0
    return min(8, max([spare, *(places for places, _ in figures)]))
