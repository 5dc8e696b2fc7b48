"""The plate's ink as offsets from pins, which the page moves with the construction."""

import math
from dataclasses import replace

from geomkit.drawing.canvas.ink import Ink, paths_in, polyline, xy
from geomkit.drawing.marks.arrows import shaft
from geomkit.drawing.marks.pins import Pin, nearest
from geomkit.drawing.marks.stencil import Stencil
from geomkit.drawing.page import Bow, Contour, Path, along
from geomkit.lesson.nodes import Json, Nodes

_TICK = 2.5  # mm: no tick, or stroke of a ground, is longer
_SHAFT = 30.0  # mm: any length at which an arrow has its full head


class Pinning:
    """The pins of one object in one view. Those that get used are listed for the page."""

    def __init__(self, stencil: Stencil, ink: Ink) -> None:
        self.stencil, self.window, self.pins = stencil, stencil.window, stencil.pins(ink)
        self._used: dict[Pin, int] = {}
        if stencil.is_shaft:  # the plate's may be cut off by a detail's frame, or have no length yet
            ink = shaft(stencil.thing, replace(self.window, is_detail=False), 0, _SHAFT)
        self.paths = paths_in(ink.groups)

    def listed(self, nodes: Nodes) -> list[Json]:
        return [
            [*nodes.place((*pin.at, *pin.way, pin.hand)), *_rounded(pin.offset, ".6g"), round(pin.room, 2)]
            for pin in self._used
        ]

    def spot(self, at: complex, pin: Pin | None = None) -> list[float]:
        """A place on the paper, as an offset from the pin or else from the nearest."""
        pin = pin or nearest(self.pins, at, self.window)
        return self._offset((at - pin.position(self.window)) / pin.heading(self.window), pin)

    def _offset(self, offset: complex, pin: Pin) -> list[float]:
        return [self._used.setdefault(pin, len(self._used)), *_rounded(offset, ".2f")]

    def moves(self, contour: Contour, path: Path) -> list[Json]:
        """An arrowhead or a tick moves as one. Of anything else, each corner goes with its nearest pin."""
        points = polyline(contour)
        if self.stencil.is_shaft:
            ends = ((at - _SHAFT, 1) if at.real > _SHAFT / 2 else (at, 0) for at in points)
            return [self._offset(offset, self.pins[end]) for offset, end in ends]
        is_rigid = not path.pen or (self.stencil.has_ticks and abs(points[-1] - points[0]) < _TICK)
        pin = nearest(self.pins, points[0], self.window) if is_rigid else None
        moves: list[Json] = []
        for piece in contour.pieces:
            if not isinstance(piece, Bow):
                moves += [self.spot(complex(*point), pin) for point in piece.points]
                continue
            about = self.spot(complex(*piece.centre), pin)
            shares = (0, 0.5, 1) if abs(piece.sweep) >= math.tau else (0, 1)
            first, *rest = (self.spot(complex(*along(piece, share)), pin) for share in shares)
            moves += [first, *({"to": end, "about": about, "clockwise": piece.sweep < 0} for end in rest)]
        return [*moves, moves[0]] if contour.closed else moves


def _rounded(value: complex, style: str) -> list[float]:
    return [float(format(part, style)) or 0 for part in xy(value)]
