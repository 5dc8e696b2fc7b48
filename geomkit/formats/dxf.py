"""DXF for CAD programs: the page in model space, scaled so that the main view is true to size."""

import cmath
import math
import threading
from collections.abc import Sequence
from functools import reduce
from io import StringIO
from itertools import pairwise
from typing import Any

import shapely
from ezdxf._options import options
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from geomkit.drawing import page as meanings
from geomkit.drawing.canvas.ink import paths_in, route, run
from geomkit.drawing.look import BLACK, DASHES, WHITE
from geomkit.drawing.page import Bow, Contour, Group, Lettering, Page, Path, Pen, Run, Xy, bridged
from geomkit.drawing.type.glyphs import Stamp
from geomkit.drawing.type.lettering import outline
from geomkit.formats import dxf_text
from geomkit.formats.dxf_dimensions import Dimensions

_OURS = "GEOMKIT"  # the name of our extended data
# $INSUNITS. Any other unit is written as 0, which means none.
_UNITS = {"in": 1, "inch": 1, "ft": 2, "mm": 4, "cm": 5, "m": 6, "km": 7, "μm": 13, "µm": 13, "um": 13}
# LibreCAD knows a line type only by such a standard name.
_LINE_TYPES = {"dashed": "DASHED2", "chain": "CENTER2", "dotted": "DOT2", "phantom": "DIVIDE2"}
_LIBRECAD_SPACING = math.sqrt(2)  # of its ANSI31, at a scale of 1
_QUARTERS = (0.25, 0.5, 0.75)
_LOCK = threading.Lock()


def to_dxf(page: Page) -> bytes:
    """The page as a DXF file (AutoCAD 2010). The same page gives the same bytes."""
    with _LOCK:  # ezdxf leaves out the time and its random identifiers only by a global option
        before = options.write_fixed_meta_data_for_testing
        options.write_fixed_meta_data_for_testing = True
        try:
            return _Drawing(page).written()
        finally:
            options.write_fixed_meta_data_for_testing = before


class _Drawing:
    def __init__(self, page: Page) -> None:
        self.origin, self.scale = page.model.origin, page.model.scale
        self.document: Any = new("R2010", units=_UNITS.get(page.model.unit, 0))
        self.document.appids.add(_OURS)
        self.document.styles.add(dxf_text.STYLE, font=dxf_text.FONT_FILE)
        self.dimensions = Dimensions(self.document, self._model, self.scale)
        self.space: Any = self.document.modelspace()
        masks = (path for path in paths_in(page.groups) if path.fill == WHITE and not path.pen)
        self.grounds = [path.contours[0] for path in masks if len(path.contours) == 1]
        for group in page.groups:
            self._group(group)
        self.dimensions.finish()
        settings = {"$LWDISPLAY": 1, "$LTSCALE": 1 / self.scale, "$PDMODE": 32, "$PDSIZE": 0.8 / self.scale}
        for key, value in settings.items():
            self.document.header[key] = value
        self.space.reset_extents((*self._model((0, 0)), 0), (*self._model((page.width, page.height)), 0))
        middle = self._model((page.width / 2, page.height / 2))
        self.document.set_modelspace_vport(1.05 * max(page.height, page.width / 1.4) / self.scale, middle)

    def written(self) -> bytes:
        # Left to itself, ezdxf lists these in the order of a set.
        for kind in sorted(self.document.entitydb.dxf_types_in_use()):
            self.document.classes.add_class(kind)
        stream = StringIO()
        self.document.write(stream)
        return stream.getvalue().encode()

    def _model(self, at: Xy) -> Xy:
        x, y = (round((at[k] - self.origin[k]) / self.scale, 10) + 0.0 for k in (0, 1))
        return (x, y)

    def _group(self, group: Group) -> None:
        layer, meaning, items = group.layer.upper(), group.meaning, group.items
        if layer not in self.document.layers:
            self.document.layers.add(layer)
        paths = [item for item in items if isinstance(item, Path)]
        count = len(self.space)
        if isinstance(meaning, meanings.Dot):  # and its dot, since LibreCAD prints no POINT
            self.space.add_point(self._model(meaning.at), dxfattribs={"layer": layer})
        elif isinstance(meaning, meanings.Hatch):
            self._hatch(meaning, self._style(layer, next((path.pen for path in paths if path.pen), None)))
            items = tuple(item for item in items if isinstance(item, Lettering))
        elif isinstance(meaning, meanings.Dimension) and self.dimensions.can_write(meaning):
            self._dimension(meaning, items, layer)
            items = ()
        self._items(self.space, items, layer)
        if group.name:
            for index in range(count, len(self.space)):
                self.space[index].set_xdata(_OURS, [(1000, dxf_text.literal(group.name)[:120])])

    def _items(self, space: Any, items: tuple[Path | Lettering, ...], layer: str) -> None:
        """White only masks what is behind it on paper, and would show on a CAD program's dark screen."""
        for item in items:
            if isinstance(item, Lettering):
                self._lettering(space, item, layer)
                continue
            if item.fill not in (None, WHITE):
                self._region(space, item.contours, _ink(layer, item.fill or BLACK))
            if item.pen and item.pen.colour != WHITE:
                style = self._style(layer, item.pen)
                for contour in item.contours:
                    self._stroke(space, contour, style)

    def _style(self, layer: str, pen: Pen | None) -> dict[str, Any]:
        if pen is None:
            return {"layer": layer}
        weight = min(VALID_DXF_LINEWEIGHTS, key=lambda hundredths: abs(hundredths - 100 * pen.width))
        style = _ink(layer, pen.colour) | {"lineweight": weight}
        if pen.dashes:
            # A centre line's long dash is fitted to its length, so a kind is known by the rest.
            kind = next((kind for kind in _LINE_TYPES if DASHES[kind][1:] == pen.dashes[1:]), "")
            unnamed = "DASHES_" + "_".join(f"{100 * dash:.0f}" for dash in pen.dashes)
            name, dashes = _LINE_TYPES.get(kind, unnamed), DASHES.get(kind, pen.dashes)
            if name not in self.document.linetypes:
                pattern = [dash * (-1) ** index for index, dash in enumerate(dashes)]
                self.document.linetypes.add(name, [sum(dashes), *pattern], description=kind)
            style["linetype"] = name
        return style

    def _stroke(self, space: Any, contour: Contour, style: dict[str, Any]) -> None:
        pieces = bridged(contour)
        if contour.closed and len(contour.pieces) == 1 and isinstance(polygon := contour.pieces[0], Run):
            if pieces:
                space.add_lwpolyline(map(self._model, polygon.points), close=True, dxfattribs=style)
            return
        for piece in pieces:
            if isinstance(piece, Run) and len(piece.points) == 2:
                space.add_line(*map(self._model, piece.points), dxfattribs=style)
            elif isinstance(piece, Run):
                space.add_lwpolyline(map(self._model, piece.points), dxfattribs=style)
            elif _is_whole(piece):
                space.add_circle(*self._arc(piece)[:2], dxfattribs=style)
            elif piece.sweep:  # equal angles would mean a whole circle
                space.add_arc(*self._arc(piece), dxfattribs=style)

    def _arc(self, bow: Bow) -> tuple[Xy, float, float, float]:
        """Centre, radius, and the angles of the ends in degrees, anticlockwise."""
        start = 0 if _is_whole(bow) else math.degrees(bow.start + min(bow.sweep, 0)) % 360
        end = 360 if _is_whole(bow) else (start + math.degrees(abs(bow.sweep))) % 360
        return self._model(bow.centre), round(bow.radius / self.scale, 10), start, end

    def _region(self, space: Any, contours: tuple[Contour, ...], style: dict[str, Any]) -> Any:
        """A solid HATCH, or None if the contours enclose nothing."""
        closed = (bridged(Contour(contour.pieces, closed=True)) for contour in contours)
        loops = [pieces for pieces in closed if sum(len(_corners(piece)) for piece in pieces) > 1]
        if not loops:
            return None
        hatch = space.add_hatch(color=256, dxfattribs=style)
        hatch.update_dxf_attribs(style | {"hatch_style": 0})  # 0 is the even-odd rule
        for pieces in loops:
            if len(pieces) == 1 and isinstance(pieces[0], Bow):
                hatch.paths.add_edge_path().add_arc(*self._arc(pieces[0]))
            else:  # separate edges leave gaps of a rounding error, for which LibreCAD drops the hatch
                corners = (corner for piece in pieces for corner in _corners(piece))
                hatch.paths.add_polyline_path([(*self._model(at), round(bulge, 12)) for at, bulge in corners])
        return hatch

    def _hatch(self, meaning: meanings.Hatch, style: dict[str, Any]) -> None:
        """AutoCAD draws the lines that the entity defines, and LibreCAD its own pattern of that name."""
        boundary = (*meaning.boundary, *(self.grounds and _clearings(meaning.boundary, self.grounds)))
        if (hatch := self._region(self.space, boundary, style)) is not None:
            angle, spacing = math.degrees(meaning.angle), meaning.spacing / self.scale
            hatch.set_pattern_fill("ANSI31", 256, style=0, definition=[])
            across = (-spacing * math.sin(meaning.angle), spacing * math.cos(meaning.angle))
            hatch.set_pattern_definition([[angle, (0, 0), across, []]])
            turn, scale = _in_degrees_and_radians(angle - 45), spacing / _LIBRECAD_SPACING
            hatch.update_dxf_attribs(style | {"pattern_angle": turn, "pattern_scale": scale})

    def _dimension(
        self, meaning: meanings.Dimension, items: tuple[Path | Lettering, ...], layer: str
    ) -> None:
        colour = next((item.pen.colour for item in items if isinstance(item, Path) and item.pen), BLACK)
        picture, inner, apart = self.dimensions.add(meaning, items, _ink(layer, colour))
        if items:  # it looks as on the plate until someone edits it
            picture.delete_all_entities()
            self._items(picture, inner, layer)
        self._items(self.space, apart, layer)

    def _lettering(self, space: Any, lettering: Lettering, layer: str) -> None:
        ink, text, size = _ink(layer, lettering.colour), lettering.text, lettering.size / self.scale
        if any(span.kind == "tex" for span in text):  # no CAD program sets a formula
            for stamp in outline(lettering):
                self._region(space, _glyph_contours(stamp, lettering.angle), ink)
            return
        style = ink | {
            "style": dxf_text.STYLE,
            "rotation": math.degrees(lettering.angle),
            "lineweight": dxf_text.WEIGHT,
        }
        if dxf_text.needs_stacking(text):
            top = complex(*lettering.at) + cmath.rect(lettering.size, lettering.angle) * 1j
            style |= {"insert": self._model((top.real, top.imag)), "char_height": size}
            space.add_mtext(dxf_text.formatted(text), style)
        else:
            style |= {"insert": self._model(lettering.at), "height": size}
            space.add_text(dxf_text.one_line(text), dxfattribs=style)


def _corners(piece: Run | Bow) -> list[tuple[Xy, float]]:
    """A polyline's corners but the last, each with the bulge of the edge that follows it."""
    if isinstance(piece, Run):
        return [(start, 0.0) for start, end in pairwise(piece.points) if math.dist(start, end) > 1e-6]
    shares = (0.0, 0.5) if abs(piece.sweep) > 4 else (0.0,) if piece.sweep else ()
    return [(meanings.along(piece, share), math.tan(piece.sweep / len(shares) / 4)) for share in shares]


def _glyph_contours(stamp: Stamp, angle: float) -> tuple[Contour, ...]:
    """With each curve as four chords."""
    origin, turn, contours = complex(*stamp.at), cmath.rect(stamp.scale, angle), []
    for loop in stamp.glyph.loops:
        points: list[complex] = []
        for piece in loop:
            *controls, end = (origin + turn * complex(*point) for point in piece)
            for control, start in zip(controls, points[-1:], strict=False):
                points += [(1 - t) ** 2 * start + 2 * t * (1 - t) * control + t * t * end for t in _QUARTERS]
            points.append(end)
        contours.append(run(*points, closed=True))
    return tuple(contours)


def _in_degrees_and_radians(degrees: float) -> float:
    """The same slope plus some half turns, which is within 1.3° of it even if it is read as radians.

    LibreCAD 2.2 reads a pattern's angle so. After 71 half turns the slopes all but repeat.
    """
    angles = (round(degrees % 180, 9) + 180 * turns for turns in range(71))
    return min(angles, key=lambda angle: round(abs(math.sin(angle - math.radians(degrees))), 6))


def _clearings(boundary: tuple[Contour, ...], grounds: Sequence[Contour]) -> list[Contour]:
    """The labels' white grounds that can be holes in a hatch: they lie wholly within it, and apart."""
    rings = [shapely.make_valid(shapely.Polygon(ring)) for ring in map(route, boundary) if len(ring) > 3]
    area, found = reduce(shapely.symmetric_difference, rings, shapely.Polygon()), []
    for ground in grounds:
        if shapely.contains_properly(area, shape := shapely.Polygon(route(ground))):
            area = area.difference(shape)
            found.append(ground)
    return found


def _is_whole(bow: Bow) -> bool:
    return abs(bow.sweep) > math.tau - 1e-9


def _ink(layer: str, colour: str) -> dict[str, Any]:
    """Black is left to the layer, which a CAD program shows white on a dark screen."""
    return {"layer": layer} | ({} if colour == BLACK else {"true_color": int(colour[1:], 16)})
