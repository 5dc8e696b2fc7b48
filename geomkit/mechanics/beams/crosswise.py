"""The loads across a beam, in the order in which the funicular polygon meets them."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from geomkit import Couple, Force, Real, sign
from geomkit.mechanics.beams.span import Span
from geomkit.mechanics.bodies.live import ZERO, least, total
from geomkit.mechanics.present import present_value
from geomkit.mechanics.supports import Load, Spread


class Weight(NamedTuple):
    """A load at `x`. Its `size` is positive downward, and its `couple` where it turns from x to y.

    A strip of spread load reaches `half` to either side, and has no one `source`.
    """

    x: Real
    size: Real = ZERO
    couple: Real = ZERO
    source: Force | Couple | None = None
    half: Real = ZERO
    intensity: Real = ZERO
    widths: tuple[Real, ...] = ()  # of a strip, measured level, for each spread load on it


def weights_of(span: Span, loads: Sequence[Load]) -> list[Weight]:
    weights = _strips(span, [load for load in loads if isinstance(load, Spread)])
    for load in loads:
        if isinstance(load, Force):
            weights.append(Weight(span.x_of(load.point), -load.vector.dot(span.up), source=load))
        elif isinstance(load, Couple):
            weights.append(Weight(span.x_of(load.point), couple=span.turning(load.moment), source=load))
    return sorted(weights, key=lambda weight: present_value(weight.x))


def least_gap(weights: Sequence[Weight]) -> Real:
    """It is negative once a load has passed another."""
    edges = [edge for weight in weights for edge in (weight.x - weight.half, weight.x + weight.half)]
    return least([ZERO, *(after - before for before, after in pairwise(edges))])


def _strips(span: Span, spreads: Sequence[Spread]) -> list[Weight]:
    """Cut at every station. If two change places, a width is negative, and the sum is still right."""
    ends = {id(span.x_of(end)) for spread in spreads for end in (spread.start, spread.end)}
    taken = {present_value(x) for _, x, _ in span.stations if id(x) in ends}
    cuts = []
    for _, x, _ in span.stations:
        if id(x) in ends or present_value(x) not in taken:
            taken.add(present_value(x))
            cuts.append(x)
    place = {id(x): i for i, x in enumerate(cuts)}
    covers: list[list[tuple[Real, Real]]] = [[] for _ in cuts[1:]]
    for spread in spreads:
        low, high = sorted(place[id(span.x_of(end))] for end in (spread.start, spread.end))
        for cover in covers[low:high]:
            cover.append((spread.intensity, sign(cuts[high] - cuts[low]) * span.up.y))
    return [_strip(a, b, cover) for (a, b), cover in zip(pairwise(cuts), covers, strict=True) if cover]


def _strip(a: Real, b: Real, cover: Sequence[tuple[Real, Real]]) -> Weight:
    """`cover` has the intensity of each spread load on it, and the share of that which is across the beam."""
    widths = tuple(share * (b - a) for _, share in cover)
    size = total(q * width for (q, _), width in zip(cover, widths, strict=True))
    intensity = total(q * share for q, share in cover)
    return Weight((a + b) / 2, size, half=(b - a) / 2, intensity=intensity, widths=widths)
