"""The value of a contour, written in a gap of its line."""

import cmath
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from geomkit.drawing.page import Box, Lettering
from geomkit.drawing.type.lettering import measure
from geomkit.text.spans import Text

_TRIALS, _PAD = 25, 0.5  # places along a line, and mm around the text


def level_label(
    line: Any, text: Text, size: float, frame: Box, lines: Sequence[Any], labels: Sequence[Any]
) -> tuple[Lettering, Any] | None:
    """The label and the patch that it clears, off other `lines` and `labels`. None if there is no room."""
    half = complex(measure(text, size).width / 2 + _PAD, size / 2 + _PAD / 2)
    inside, others = shapely.box(*frame), shapely.GeometryCollection([*lines, *labels])
    best: tuple[float, Lettering, Any] | None = None
    for part in shapely.get_parts(line):
        if part.length < 3 * half.real:
            continue
        for along in np.linspace(half.real, part.length - half.real, _TRIALS):
            ends = shapely.line_interpolate_point(part, [along - half.real, along, along + half.real])
            start, middle, stop = (complex(x, y) for x, y in shapely.get_coordinates(ends))
            angle = (cmath.phase(stop - start) + math.pi / 2) % math.pi - math.pi / 2
            turn = cmath.rect(1, angle)
            corners = [middle + turn * each for each in (half, -half.conjugate(), -half, half.conjugate())]
            patch = shapely.Polygon([(each.real, each.imag) for each in corners])
            clear = 2 * size if others.is_empty else min(others.distance(patch), 2 * size)
            if (
                clear <= 0
                or any(each.intersects(patch.envelope) for each in labels)
                or not inside.contains(patch)
            ):
                continue
            score = clear - 3 * abs(middle - (start + stop) / 2) - 3 * abs(along / part.length - 0.5)
            if best is None or score > best[0]:
                at = middle - turn * complex(half.real - _PAD, size / 2)
                best = score, Lettering(text, (at.real, at.imag), size, angle=angle), patch
    return best and best[1:]
