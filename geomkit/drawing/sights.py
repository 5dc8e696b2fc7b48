"""A check as something to see: equal ticks, a right angle, a ring about a point of contact."""

import cmath
from collections.abc import Iterable
from itertools import combinations

from geomkit.drawing.canvas.ink import bow, run, unit
from geomkit.drawing.canvas.window import Window
from geomkit.drawing.instruments import light_strokes
from geomkit.drawing.look import CHECKING
from geomkit.drawing.page import Contour, Group
from geomkit.record.evidence import Evidence, Sight

_TICK, _RING, _SQUARE, _BOW = 1.2, 1.7, 2.6, 6.0  # mm


def check_marks(checks: Iterable[Evidence], window: Window, step: int) -> list[Group]:
    """Each pair of equal lengths or angles has its own number of ticks. Unequal ones have none."""
    dashed: list[Contour] = []
    solid: list[Contour] = []
    pairs = 0
    for check in checks:
        is_pair = check.relation in "=≈" and any(sight.kind in ("length", "angle") for sight in check.sights)
        ticks, pairs = (pairs % 3 + 1, pairs + 1) if is_pair else (0, pairs)
        for sight in check.sights if check.diagram == window.diagram.name else ():
            if all(map(cmath.isfinite, spots := list(map(window, sight.points)))):
                dashed += _lines(sight, spots)
                solid += _signs(sight, spots, ticks) if check.relation != "≠" or sight.kind == "spot" else ()
    return light_strokes(dashed, solid, window, window.look.ink(CHECKING), step, "medium")


def _lines(sight: Sight, spots: list[complex]) -> list[Contour]:
    if sight.kind == "line":
        return [run(*max(combinations(spots, 2), key=lambda ends: abs(ends[0] - ends[1])))]
    return [run(*spots)] if len(set(spots)) > 1 else []


def _signs(sight: Sight, spots: list[complex], ticks: int) -> list[Contour]:
    steps = [0.9 * (n - (ticks - 1) / 2) for n in range(ticks)]
    match sight.kind, spots:
        case "spot", [at]:
            return [bow(at, _RING)]
        case "length", [a, b] if a != b:
            middle, way = (a + b) / 2, unit(b - a)
            return [
                run(middle + way * (step - _TICK * 1j), middle + way * (step + _TICK * 1j)) for step in steps
            ]
        case "parallel", [a, b]:
            tip, way = (a + b) / 2, unit(b - a) * (1 if (b - a).real + 1e-6 * (b - a).imag > 0 else -1)
            return [run(tip - way * (1.6 + 1j), tip, tip - way * (1.6 - 1j))]
        case "square", [a, corner, b] if corner not in (a, b):
            u, v = (_SQUARE * unit(end - corner) for end in (a, b))
            return [run(corner + u, corner + u + v, corner + v)]
        case "angle", [a, corner, b] if corner not in (a, b):
            start, sweep = cmath.phase(a - corner), cmath.phase((b - corner) / (a - corner))
            return [bow(corner, _BOW + step, start, sweep) for step in steps]
    return []
