"""Paths, and the outlines of lettering, in TikZ's notation."""

import math
from collections.abc import Iterator

from geomkit.drawing.page import Bow, Contour, Lettering, Path, Xy, bridged, ends
from geomkit.drawing.type.lettering import outline
from geomkit.formats import cubics

TEX_CAPITAL_HEIGHT = 0.683  # of Computer Modern, in ems
_LARGEST_ARC = 500  # mm of radius: beyond it, TeX's sines are too coarse


def colour_name(colour: str) -> str:
    return f"gk{colour[1:]}"


def number(value: float) -> str:
    return f"{round(value, 3) + 0.0:.3f}".rstrip("0").rstrip(".")


def coordinate(at: Xy) -> str:
    return f"({number(at[0])},{number(at[1])})"


def command(head: str, parts: list[str]) -> Iterator[str]:
    """The command in short lines, since TeX's line buffer is finite."""
    rows = [" ".join(parts[at : at + 6]) for at in range(0, len(parts), 6)]
    if rows:
        yield f"{head} " + "\n  ".join(rows) + ";"


def path_command(path: Path) -> Iterator[str]:
    options = [f"fill={colour_name(path.fill)}"] if path.fill else []
    if pen := path.pen:
        options += [f"draw={colour_name(pen.colour)}", f"line width={number(pen.width)}mm"]
        if pen.dashes:
            dashes = pen.dashes * (1 + len(pen.dashes) % 2)
            pattern = " ".join(f"{('on', 'off')[i % 2]} {number(dash)}mm" for i, dash in enumerate(dashes))
            options += ["line cap=butt", f"dash pattern={pattern}"]
    parts = [part for contour in path.contours for part in _contour(contour)]
    return command(rf"\path[{','.join(options)}]", parts)


def _contour(contour: Contour) -> Iterator[str]:
    pieces = bridged(contour)
    if not pieces:
        return
    yield coordinate(ends(pieces[0])[0])
    for piece in pieces:
        if not isinstance(piece, Bow):
            yield from (f"-- {coordinate(point)}" for point in piece.points[1:])
        elif piece.radius <= _LARGEST_ARC:
            start = math.degrees(piece.start) % 360
            yield f"arc({start:.4f}:{start + math.degrees(piece.sweep):.4f}:{number(piece.radius)})"
        else:
            yield from (_curve(*curve) for curve in cubics.of_bow(piece, 0.3))
    if contour.closed:
        yield "-- cycle"


def _curve(first: Xy, second: Xy, end: Xy) -> str:
    return f".. controls {coordinate(first)} and {coordinate(second)} .. {coordinate(end)}"


def traced(lettering: Lettering) -> Iterator[str]:
    """The glyphs' outlines, to be filled by the non-zero rule."""
    for stamp in outline(lettering):
        for start, moves in cubics.of_stamp(stamp, lettering.angle):
            yield coordinate(start)
            yield from (_curve(*move) if len(move) > 1 else f"-- {coordinate(move[0])}" for move in moves)
            yield "-- cycle"
