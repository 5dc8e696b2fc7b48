"""The brake in section, along the circle of balls unrolled flat. The ball's centre is the origin."""

from itertools import pairwise

from constructions.common import ACROSS
from geomkit import Point, Real, Shape, Sketch, Vector, maximum, minimum, number

STILL = Vector(0, 0)


class Section:
    """The parts, in proportions that follow the ball.

    With the brake released, these lie at growing distances from the ball's centre: a disc's `face`, its
    groove's `root`, its `back`, the surface of its `lining`, and the housing's `wall`.
    """

    def __init__(self, r_b: Real, slope: Vector) -> None:
        self.radius, self.slope = r_b, slope
        cosine, sine = slope  # of α
        # The upper disc's travel, as seen from the ball. The lower disc's is opposite.
        self.roll = r_b * minimum(0.5, cosine / (3 * sine))
        self.shift = slope * self.roll
        self.face = r_b * maximum(cosine - 1.3 * sine, cosine / 4)
        self.root = r_b / cosine
        self.back = self.root + r_b * 0.45
        self.lining = self.back + r_b * 0.4
        self.wall = self.lining + self.shift.y
        self.half_groove = (self.root - self.face) * cosine / sine
        self.flank = (self.root - self.face) / sine
        self.half_length = self.half_groove + r_b * 0.7

    def draw_housing(self, s: Sketch) -> None:
        reach, outside = self.half_length + self.radius * 1.5, self.wall + self.radius * 0.55
        for side in (1, -1):
            s.style(_slab(s, reach, self.wall * side, outside * side), role="outline", hatch=45)
        above = Point(0, outside + self.radius * 0.35)
        s.mark.arrow(above - ACROSS * self.radius, above + ACROSS * self.radius, "rotation")

    def draw_disc(self, s: Sketch, side: int, shift: Vector, name: str) -> None:
        """The upper disc for `side` 1, and the lower one for −1, with its groove and its lining."""
        length, groove = self.half_length, self.half_groove
        outline = [(-length, self.back), (-length, self.face), (-groove, self.face), (number(0), self.root)]
        outline += [(-x, y) for x, y in outline[-2::-1]]
        disc = s.polygon(*(Point(x, y * side) + shift for x, y in outline), name=name)
        s.style(disc, role="outline", hatch=135, label="")
        lining = _slab(s, length, self.back * side, self.lining * side, shift)
        s.style(lining, role="outline", fill="orange")

    def draw_spring(self, s: Sketch, shift: Vector) -> None:
        """A return spring, between lugs on the discs' ends."""
        lug, height = ACROSS * (self.radius * 0.85), self.back - self.radius / 4
        top, bottom = (Point(-self.half_length, height * side) + shift * side - lug for side in (1, -1))
        span = bottom - top
        sway = span.unit().turned() * (self.radius / 5)
        coils = [top + span * ((i + 2.5) / 14) + sway * (-1) ** i for i in range(10)]
        wire = [top + lug, top, top + span / 7, *coils, bottom - span / 7, bottom, bottom + lug]
        for a, b in pairwise(wire):
            s.segment(a, b)


def _slab(s: Sketch, half_length: Real, near: Real, far: Real, shift: Vector = STILL) -> Shape:
    corners = ((-half_length, near), (half_length, near), (half_length, far), (-half_length, far))
    return s.polygon(*(Point(x, y) + shift for x, y in corners))
