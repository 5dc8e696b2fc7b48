"""Arcs and glyphs as cubic Bézier curves, for the formats that have no others."""

import math
from collections.abc import Iterator
from dataclasses import replace

from geomkit.drawing.page import Bow, Xy, along
from geomkit.drawing.type.glyphs import Stamp


def of_bow(bow: Bow, widest: float) -> Iterator[tuple[Xy, Xy, Xy]]:
    """Each curve's two controls and its end. None turns by more than the angle `widest`."""
    count = max(1, math.ceil(abs(bow.sweep) / widest))
    lead = 4 / 3 * math.tan(bow.sweep / count / 4)
    reach = replace(bow, radius=bow.radius * math.hypot(1, lead))
    ahead, behind = (replace(reach, start=bow.start + side * math.atan(lead)) for side in (1, -1))
    for index in range(count):
        start, end = index / count, (index + 1) / count
        yield along(ahead, start), along(behind, end), along(bow, end)


def of_stamp(stamp: Stamp, angle: float = 0.0) -> Iterator[tuple[Xy, list[list[Xy]]]]:
    """Each loop's start, and then the end of each line, or the two controls and the end of each curve."""
    turn = stamp.scale * complex(math.cos(angle), math.sin(angle))
    for loop in stamp.glyph.loops:
        (start,), *segments = ([complex(*stamp.at) + turn * complex(*at) for at in part] for part in loop)
        here, moves = start, []
        for *control, end in segments:
            pulls = [(tip + 2 * control[0]) / 3 for tip in (here, end) if control]
            moves.append([(point.real, point.imag) for point in (*pulls, end)])
            here = end
        yield (start.real, start.imag), moves
