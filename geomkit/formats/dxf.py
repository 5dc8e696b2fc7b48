"""DXF for CAD programs: the page in model space, scaled so that the main view is true to size."""

import math
import re
import threading
from io import StringIO
from itertools import pairwise
from typing import Any

from ezdxf._options import options
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from geomkit.drawing import page as meanings
from geomkit.drawing.look import BLACK, DASHES, WHITE
from geomkit.drawing.page import Bow, Contour, Group, Lettering, Page, Path, Pen, Run, Xy, bridged
from geomkit.text.spans import printable
from geomkit.text.symbols import as_plain

_OURS = "GEOMKIT"  # the name of our text style, dimension style and extended data
# $INSUNITS. Any other unit is written as 0, which means none.
_UNITS = {"in": 1, "inch": 1, "ft": 2, "mm": 4, "cm": 5, "m": 6, "km": 7, "μm": 13, "µm": 13, "um": 13}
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
        self.document.styles.add(_OURS, font="times.ttf")
        sizes = {"dimscale": 1 / self.scale, "dimtxt": 2.5, "dimasz": 2.5, "dimtad": 1, "dimlfac": 1}
        self.document.dimstyles.new(_OURS, dxfattribs=sizes | {"dimtxsty": _OURS, "dimdsep": ord(".")})
        self.space: Any = self.document.modelspace()
        for group in page.groups:
            self._group(group)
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

    def _are_apart(self, points: tuple[Xy, ...]) -> bool:
        return len(set(map(self._model, points))) == len(points)

    def _group(self, group: Group) -> None:
        layer, meaning, items = group.layer.upper(), group.meaning, group.items
        if layer not in self.document.layers:
            self.document.layers.add(layer)
        paths = [item for item in items if isinstance(item, Path)]
        count = len(self.space)
        if isinstance(meaning, meanings.Dot):
            self.space.add_point(self._model(meaning.at), dxfattribs={"layer": layer})
            items = tuple(item for item in items if not paths or item is not paths[0])
        elif isinstance(meaning, meanings.Hatch):
            self._hatch(meaning, self._style(layer, next((path.pen for path in paths if path.pen), None)))
            items = tuple(item for item in items if isinstance(item, Lettering))
        elif isinstance(meaning, meanings.Dimension) and self._are_apart(meaning.points):
            self._dimension(meaning, items, layer)
            items = ()
        self._items(self.space, items, layer)
        if group.name:
            for index in range(count, len(self.space)):
                self.space[index].set_xdata(_OURS, [(1000, _literal(group.name)[:120])])

    def _items(self, space: Any, items: tuple[Path | Lettering, ...], layer: str) -> None:
        """White only masks what is behind it on paper, and would show on a CAD program's dark screen."""
        for item in items:
            if isinstance(item, Lettering):
                style = _ink(layer, item.colour) | {"style": _OURS, "insert": self._model(item.at)}
                text, angle = _literal(as_plain(item.text)), math.degrees(item.angle)
                space.add_text(text, height=item.size / self.scale, rotation=angle, dxfattribs=style)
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
            unnamed = "dashes_" + "_".join(f"{100 * dash:.0f}" for dash in pen.dashes)
            name = next((name for name, dashes in DASHES.items() if dashes == pen.dashes), unnamed).upper()
            if name not in self.document.linetypes:
                pattern = [dash * (-1) ** index for index, dash in enumerate(pen.dashes)]
                self.document.linetypes.add(name, [sum(pen.dashes), *pattern], description=name.lower())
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
        loops = [pieces for contour in contours if (pieces := bridged(Contour(contour.pieces, closed=True)))]
        if not loops:
            return None
        hatch = space.add_hatch(color=256, dxfattribs=style)
        hatch.update_dxf_attribs(style | {"hatch_style": 0})  # 0 is the even-odd rule
        for pieces in loops:
            edges = hatch.paths.add_edge_path()
            for piece in pieces:
                if isinstance(piece, Run):
                    for start, end in pairwise(piece.points):
                        edges.add_line(self._model(start), self._model(end))
                elif piece.sweep:
                    edges.add_arc(*self._arc(piece), ccw=piece.sweep > 0)
        return hatch

    def _hatch(self, meaning: meanings.Hatch, style: dict[str, Any]) -> None:
        if (hatch := self._region(self.space, meaning.boundary, style)) is not None:
            angle, spacing = math.degrees(meaning.angle), meaning.spacing / self.scale
            hatch.set_pattern_fill("_USER", 256, style=0, pattern_type=0, definition=[])
            across = (-spacing * math.sin(meaning.angle), spacing * math.cos(meaning.angle))
            hatch.set_pattern_definition([[angle, (0, 0), across, []]])
            hatch.update_dxf_attribs(style | {"pattern_angle": angle, "pattern_scale": spacing})

    def _dimension(
        self, meaning: meanings.Dimension, items: tuple[Path | Lettering, ...], layer: str
    ) -> None:
        first, second, *rest = map(self._model, meaning.points)
        through = self._model(meaning.through)
        text = re.sub(r"[\\{}]", r"\\\g<0>", printable(meaning.text)).replace("<>", "<{}>")
        shared = {"text": _literal(text) or "<>", "dimstyle": _OURS, "dxfattribs": {"layer": layer}}
        if meaning.kind == "linear":
            angle = math.degrees(math.atan2(second[1] - first[1], second[0] - first[0]))
            made = self.space.add_linear_dim(through, first, second, angle=angle, **shared)
        elif meaning.kind == "radial":
            made = self.space.add_radius_dim(first, second, **shared)
        else:
            made = self.space.add_angular_dim_3p(through, first, second, rest[0], **shared)
        made.render()
        if items:  # it looks as on the plate until someone edits it
            picture = made.dimension.get_geometry_block()
            picture.delete_all_entities()
            self._items(picture, items, layer)


def _is_whole(bow: Bow) -> bool:
    return abs(bow.sweep) > math.tau - 1e-9


def _ink(layer: str, colour: str) -> dict[str, Any]:
    """Black is left to the layer, which a CAD program shows white on a dark screen."""
    return {"layer": layer} | ({} if colour == BLACK else {"true_color": int(colour[1:], 16)})


def _literal(text: str) -> str:
    """Text in which a CAD program finds none of its codes: ^J, \\U+00B0, %%d or a field's %<."""
    text = re.sub(r"(?<!\\)\\(?=[UM]\+)", r"\\U+005C", printable(text).replace("^", "^ "))
    return re.sub(r"%{2,}|%(?=<\\)", lambda run: "%%%" * len(run[0]), text)
