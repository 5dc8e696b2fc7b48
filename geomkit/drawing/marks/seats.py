"""The places on a dimension line where a text of some width may stand, best first."""

import cmath
from collections.abc import Iterator

from geomkit.drawing.canvas.ink import Seat, readable, unit

_MOST_STEPS = 8  # to each side of the middle


def on_line(start: complex, end: complex, width: float, margin: float) -> Iterator[Seat]:
    """From the middle outward, keeping a margin from each end."""
    way = readable(end - start)
    for shift in _shifts((abs(end - start) - width) / 2 - margin):
        yield Seat((start + end) / 2 + way * shift, way)


def past_end(end: complex, outward: complex, width: float, gaps: tuple[float, ...]) -> Iterator[Seat]:
    """On a lengthening of the line, at each of these distances from its end."""
    for gap in gaps:
        middle, far = (end + unit(outward) * (gap + share * width) for share in (0.5, 1))
        yield Seat(middle, readable(outward), (end, far))


def on_arc(centre: complex, radius: float, middle: float, sweep: float, width: float) -> Iterator[Seat]:
    """On a tangent where that puts the text outside the arc, and otherwise on a chord."""
    if width > radius:
        return
    for shift in _shifts((radius * sweep - width) / 2 - 0.8):
        outward = cmath.rect(1, middle + shift / radius)
        way = readable(1j * outward)
        is_outside = (outward / way).imag > 0
        yield Seat(centre + outward * (radius if is_outside else (radius**2 - width**2 / 4) ** 0.5), way)


def _shifts(slack: float) -> Iterator[float]:
    if (slack := round(slack, 6)) < 0:
        return
    yield 0.0
    steps = min(_MOST_STEPS, int(slack / 0.5))
    for step in range(1, steps + 1):
        yield from (slack * step / steps, -slack * step / steps)
