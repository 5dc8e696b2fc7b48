"""Choosing where a linear dimension's line goes: outside the part, in rows, and crossing nothing."""

from collections.abc import Iterator

from geomkit.drawing.canvas.ink import readable, xy
from geomkit.drawing.marks.surroundings import Ruling, Surroundings

_ROWS = 12  # on each side
_ILLEGIBLE, _CROWD = 2.0, 20  # mm of a dimension's line, and dimensions in one view
# Prices, in millimetres of extension line.
_CROWDED, _IN_PART, _ON_OUTLINE, _CROSSING, _FAR_SIDE, _OUT_OF_CHAIN = 200.0, 60.0, 60.0, 30.0, 16.0, 4.5


class Span:
    """Two points, measured along `way`. A level is a distance to the left of the first."""

    def __init__(self, a: complex, b: complex, way: complex) -> None:
        self.a, self.b, self.way = a, b, way
        self.length, self.rise = xy((b - a) / way)

    def level_of(self, offset: float) -> float:
        """An offset is counted from the outermost point."""
        return offset + (max(self.rise, 0) if offset > 0 else min(self.rise, 0) if offset else self.rise / 2)

    def ruling(self, level: float) -> Ruling:
        start = self.a + 1j * self.way * level
        end = start + self.way * self.length
        return Ruling((start, end), ((self.a, start), (self.b, end)))


def stacked_level(span: Span, around: Surroundings, pitch: float) -> float:
    """The cheapest level. Shorter dimensions choose first, so each longer one goes round them."""
    best, least = 0.0, float("inf")
    levels = sorted(_levels(span, around, pitch), key=lambda option: round(option[0], 3))
    if span.length < _ILLEGIBLE and around.dimension_count > _CROWD:
        return levels[0][1]  # no rows could part so many, and each would try them all
    for price, level in levels:
        if price >= least:
            break
        ruling = span.ruling(level)
        price += _CROWDED * around.is_crowded(*ruling.line) + _CROSSING * around.crossings(ruling)
        price += _ON_OUTLINE * around.is_on_outline(*ruling.line)
        if price < least - 1e-3:
            best, least = level, price
    return best


def _levels(span: Span, around: Surroundings, pitch: float) -> Iterator[tuple[float, float]]:
    """Each with the price of its place alone."""
    middle, (low, high) = span.rise / 2, around.part_between(span.a, span.b, span.way)
    points = {1: max(span.rise, 0), -1: min(span.rise, 0)}
    edges = {1: max(high, points[1]), -1: min(low, points[-1])}
    # The side where the part ends sooner, or else the one away from the drawing's middle, or else the top.
    outward = ((span.a + span.b) / 2 - around.middle) / span.way
    leanings = (2 * middle - edges[1] - edges[-1], outward.imag, (readable(span.way) / span.way).real)
    near = next(1 if leaning > 0 else -1 for leaning in leanings if abs(leaning) > 1e-3)
    chains = around.levels_beside(span.a, span.way)
    for side in (near, -near):
        edge, far = edges[side], _FAR_SIDE * pitch / 7 * (side != near)
        for level in chains:
            if side * (level - edge) > 0.71 * pitch:
                yield abs(level - middle) + far, level
        for row in range(1, _ROWS + 1):
            level = edge + side * row * pitch
            yield abs(level - middle) + far + _OUT_OF_CHAIN, level
            if side * (edge - (level := points[side] + side * row * pitch)) > 1e-3:
                yield abs(level - middle) + far + _IN_PART, level
