"""The brake in section, along the circle of balls unrolled flat. The ball's centre is the origin."""

from dataclasses import dataclass
from itertools import pairwise

from geomkit import Circle, Point, Real, Shape, Sketch, Vector, maximum, minimum, number

ACROSS, UP = Vector(1, 0), Vector(0, 1)


@dataclass(frozen=True)
class Section:
    """The drawing's proportions follow the ball. Depths are from its centre, with the brake released."""

    radius: Real
    slope: Vector

    @property
    def rolled(self) -> Real:
        """How far the ball is drawn to roll on each flank."""
        return self.radius * minimum(0.5, self.slope.x / (3 * self.slope.y))

    @property
    def shift(self) -> Vector:
        """The upper disc's travel, as seen from the ball. The lower disc's is opposite."""
        return self.slope * self.rolled

    @property
    def face(self) -> Real:
        return self.radius * maximum(self.slope.x - 1.3 * self.slope.y, self.slope.x / 4)

    @property
    def root(self) -> Real:
        return self.radius / self.slope.x

    @property
    def half_groove(self) -> Real:
        return (self.root - self.face) * self.slope.x / self.slope.y

    @property
    def back(self) -> Real:
        return self.root + self.radius * 0.45

    @property
    def lining(self) -> Real:
        return self.back + self.radius * 0.4

    @property
    def wall(self) -> Real:
        return self.lining + self.shift.y

    @property
    def half_length(self) -> Real:
        return self.half_groove + self.radius * 0.7

    def draw_housing(self, s: Sketch) -> None:
        reach, outside = self.half_length + self.radius * 1.5, self.wall + self.radius * 0.55
        for side in (1, -1):
            s.style(_slab(s, reach, self.wall * side, outside * side), role="outline", hatch=45)
        above = Point(0, outside + self.radius * 0.35)
        s.mark.arrow(above - ACROSS * self.radius, above + ACROSS * self.radius, "rotation")

    def draw_disc(self, s: Sketch, side: int, shift: Vector) -> None:
        """The upper disc for `side` 1, and the lower one for −1, with its groove and its lining."""
        length, groove = self.half_length, self.half_groove
        outline = [(-length, self.back), (-length, self.face), (-groove, self.face), (number(0), self.root)]
        outline += [(-x, y) for x, y in outline[-2::-1]]
        disc = s.polygon(*(Point(x, y * side) + shift for x, y in outline))
        s.style(disc, role="outline", hatch=135)
        lining = _slab(s, length, self.back * side, self.lining * side, shift)
        s.style(lining, role="outline", fill="orange")

    def draw_spring(self, s: Sketch, shift: Vector) -> None:
        """A return spring, between lugs on the discs' ends."""
        lug, height = ACROSS * (self.radius * 0.85), self.back - self.radius / 4
        top, bottom = (Point(-self.half_length, height * side) + shift * side - lug for side in (1, -1))
        span = bottom - top
        sway = span.unit().turned() * (self.radius / 5)
        coils = [top + span * ((i + 2.5) / 14) + sway * (-1) ** i for i in range(10)]
        for a, b in pairwise(
            [top + lug, top, top + span / 7, *coils, bottom - span / 7, bottom, bottom + lug]
        ):
            s.segment(a, b)

    def draw_ball(self, s: Sketch, centre: Point) -> Circle:
        ball = s.circle(centre, radius=self.radius)
        s.style(ball, role="outline", fill="grey", extent="whole")
        return ball


def draw_axes(s: Sketch, origin: Point, width: Real, height: Real) -> None:
    for label, end in (("x", origin + ACROSS * width), ("y", origin + UP * height)):
        s.style(s.mark.arrow(origin, end), weight="thin")
        s.style(s.mark.text(end, label), side="above" if label == "x" else "left")


def _slab(s: Sketch, half_length: Real, near: Real, far: Real, shift: Vector = ACROSS * 0) -> Shape:
    corners = ((-half_length, near), (half_length, near), (half_length, far), (-half_length, far))
    return s.polygon(*(Point(*each) + shift for each in corners))
