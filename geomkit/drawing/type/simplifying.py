"""Fewer curves for a glyph's outline, since most of a plate's bytes are letters."""

from functools import lru_cache
from itertools import pairwise

from geomkit.drawing.page import Xy
from geomkit.drawing.type.glyphs import Loop

_SAMPLES = (0.25, 0.5, 0.75, 1.0)
_MOST_JOINED = 4


@lru_cache(maxsize=4096)
def simplified(loop: Loop, tolerance: float) -> Loop:
    """The loop with runs of its pieces replaced by single curves that keep within the tolerance."""
    ends = [complex(*piece[-1]) for piece in loop]
    controls = [complex(*piece[0]) if len(piece) > 1 else None for piece in loop[1:]]
    curves = [
        (a, (a + b) / 2 if c is None else c, b) for (a, b), c in zip(pairwise(ends), controls, strict=True)
    ]
    kept: list[tuple[Xy, ...]] = [loop[0]]
    at = 0
    while at < len(curves):
        piece, count = loop[at + 1], 1
        for more in range(2, min(_MOST_JOINED, len(curves) - at) + 1):
            if (control := _joined(curves[at : at + more], tolerance)) is None:
                break
            piece, count = ((control.real, control.imag), loop[at + more][-1]), more
        kept.append(piece)
        at += count
    return tuple(kept)


def _at(curve: tuple[complex, complex, complex], t: float) -> complex:
    return (1 - t) ** 2 * curve[0] + 2 * t * (1 - t) * curve[1] + t * t * curve[2]


def _joined(curves: list[tuple[complex, complex, complex]], tolerance: float) -> complex | None:
    """The control point of one curve that can stand for these, fitted by least squares."""
    start, end = curves[0][0], curves[-1][2]
    spots = [_at(curve, t) for curve in curves for t in _SAMPLES]
    lengths = [abs(b - a) for a, b in pairwise([start, *spots])]
    if not (total := sum(lengths)):
        return None
    shares = [sum(lengths[: index + 1]) / total for index in range(len(lengths))]
    for patience in (8, 3, 2, 1.5, 1):
        weights = [2 * t * (1 - t) for t in shares]
        pulls = (
            w * (spot - _at((start, 0, end), t)) for w, spot, t in zip(weights, spots, shares, strict=True)
        )
        control = sum(pulls) / (sum(w * w for w in weights) or 1.0)
        misses = [spot - _at((start, control, end), t) for spot, t in zip(spots, shares, strict=True)]
        if (worst := max(map(abs, misses))) <= tolerance:
            return control
        if worst > tolerance * patience:
            break
        speeds = [2 * ((1 - t) * (control - start) + t * (end - control)) or 1.0 for t in shares]
        shares = [
            min(1.0, max(0.0, t + (m / v).real)) for t, m, v in zip(shares, misses, speeds, strict=True)
        ]
    return None
