"""DIMENSION entities that measure. AutoCAD draws each from its block, and LibreCAD from the file's header."""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from geomkit.drawing.canvas.ink import readable, xy
from geomkit.drawing.page import Contour, Dimension, Lettering, Path, Run, Xy, stroke
from geomkit.drawing.type.lettering import measure
from geomkit.formats import dxf_text
from geomkit.text.numbers import decimal_sign

Items: TypeAlias = tuple[Path | Lettering, ...]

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
_WIDER_IN_CAD = 1.2  # than the plate's lettering, at most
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

    def add(self, meaning: Dimension, items: Items, ink: dict[str, Any]) -> tuple[Any, Items, Items]:
        """The block for its picture, the items that go there, and those that are to stand apart from it.

        A program that redraws a dimension turns its text along the line, and draws no leader. So a leader
        stands apart, and so does a level text that measures nothing.
        """
        label = next((item for item in items if isinstance(item, Lettering)), None)
        leaders = tuple(i for i in items if isinstance(i, Path) and _runs_along(i, meaning.leader))
        inner = tuple(item for item in items if item not in leaders)
        if label:
            self._style.dxf.dimtxt = label.size
        text, override = self._text(meaning)
        if label and "<>" not in text and not _is_parallel(label, meaning):
            entity = self._entity(meaning, " ", override, ink)
            return entity.get_geometry_block(), tuple(i for i in inner if i is not label), (*leaders, label)
        entity = self._entity(meaning, text, override, ink)
        if label and _keeps_its_place(label, meaning):
            middle = complex(*label.at) + cmath.rect(0.5, label.angle) * complex(_width(label), label.size)
            entity.dxf.text_midpoint = self._model(xy(middle))
            if abs(middle - complex(*meaning.through)) > 1.5 * label.size:
                entity.dxf.dimtype |= _TEXT_IS_PLACED
            return entity.get_geometry_block(), inner, tuple(_from_rim(path, meaning) for path in leaders)
        if label and meaning.kind == "linear":
            above = 1j * readable(cmath.rect(1, meaning.slope)) * (_SIZES["dimgap"] + label.size / 2)
            entity.dxf.text_midpoint = self._model(xy(complex(*meaning.through) + above))
        return entity.get_geometry_block(), items, ()

    def finish(self) -> None:
        for key, places in self._places.items():
            self._style.dxf.set(key, _most_places(places))
        self._style.copy_to_header(self._document)

    def _entity(self, meaning: Dimension, text: str, override: dict[str, Any], ink: dict[str, Any]) -> Any:
        (first, second, *rest), through = map(self._model, meaning.points), self._model(meaning.through)
        ink = ink | {"lineweight": dxf_text.WEIGHT}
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
        return made.dimension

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


def _runs_along(path: Path, points: tuple[Xy, ...]) -> bool:
    return path.contours == (Contour((Run(points),)),)


def _width(label: Lettering) -> float:
    return measure(label.text, label.size).width


def _is_parallel(label: Lettering, meaning: Dimension) -> bool:
    first, second, *_ = (complex(*point) for point in meaning.points)
    slope = meaning.slope if meaning.kind == "linear" else cmath.phase(second - first)
    return meaning.kind != "angular" and abs(math.sin(label.angle - slope)) < 1e-6


def _keeps_its_place(label: Lettering, meaning: Dimension) -> bool:
    """In LibreCAD, which places an angle's text itself, and pushes aside one that is wider than its line."""
    if meaning.kind != "linear":
        return meaning.kind != "angular"
    span = (complex(*meaning.points[1]) - complex(*meaning.points[0])) * cmath.rect(1, -meaning.slope)
    return _is_parallel(label, meaning) and _WIDER_IN_CAD * _width(label) < abs(span.real)


def _from_rim(leader: Path, meaning: Dimension) -> Path:
    """One that lengthens a radius or a diameter starts at the rim, since LibreCAD's line stops there."""
    start, end = meaning.leader
    rim = min(meaning.points, key=lambda point: math.dist(point, start))
    is_straight_on = math.dist(rim, start) + math.dist(start, end) < math.dist(rim, end) + 1e-6
    return stroke(leader.pen, (rim, end)) if is_straight_on and meaning.kind != "linear" else leader


def _most_places(figures: Sequence[tuple[int, bool]]) -> int:
    """For figures of so many decimal places, each exact or not. A rounded one should read as on the plate."""
    spare = _PLACES if all(is_exact for _, is_exact in figures) else 0
    return min(8, max([spare, *(places for places, _ in figures)]))
