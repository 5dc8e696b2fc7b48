"""Shear and bending moment at a section: read off the drawing, and found again by statics."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from geomkit import Couple, Force, Real, sign, where
from geomkit.mechanics.beams.crosswise import Weight
from geomkit.mechanics.beams.span import Span
from geomkit.mechanics.bodies.live import ZERO, total
from geomkit.mechanics.supports import Load, Spread


class Section(NamedTuple):
    """Just after x, toward the beam's end, or else just before it."""

    x: Real
    is_after: bool = True

    def has_passed(self, place: Real) -> Real:
        """1 or 0. As a factor it leaves a proof one formula, where `where` would split it into cases."""
        return where(self.x >= place if self.is_after else self.x > place, 1, 0)

    def past(self, place: Real) -> Real:
        return self.has_passed(place) * (self.x - place)


class Turn(NamedTuple):
    """A corner of the funicular figure. From `x` on, the intercept gains `jump` and changes its slope."""

    x: Real
    jump: Real
    slope: Real
    side: Real  # the force there, measured upward on the load line

    def gain(self, at: Section) -> Real:
        return at.has_passed(self.x) * self.jump + at.past(self.x) * self.slope


@dataclass(frozen=True)
class Reading:
    """What the drawing gives at any section. The sums hold in whatever order the corners stand."""

    pole_distance: Real
    turns: Sequence[Turn]
    strips: Sequence[Weight]

    def intercept(self, at: Section) -> Real:
        """From the polygon up to its closing line, less the rise of a parabola above its two strings."""
        between = total(turn.gain(at) for turn in self.turns)
        rise = ZERO
        for strip in self.strips:
            a, b = strip.x - strip.half, strip.x + strip.half
            curve = at.past(a) * (at.x - a) - at.past(b) * (at.x - b)
            rise += strip.intensity * curve / 2 - strip.size * at.past(strip.x)
        return between - rise / self.pole_distance

    def moment(self, at: Section) -> Real:
        return self.pole_distance * self.intercept(at)

    def shear(self, at: Section) -> Real:
        shear = total(at.has_passed(turn.x) * turn.side for turn in self.turns)
        for strip in self.strips:
            loaded = at.past(strip.x - strip.half) - at.past(strip.x + strip.half)
            shear += strip.size * at.has_passed(strip.x) - strip.intensity * loaded
        return shear


def by_statics(span: Span, loads: Sequence[Load], at: Section) -> tuple[Real, Real]:
    """The shear and the moment that hold the part beyond the section. `loads` include the reactions."""
    shear = moment = ZERO
    for load in loads:
        if isinstance(load, Spread):
            a, b = span.x_of(load.start), span.x_of(load.end)
            intensity = load.intensity * sign(b - a) * span.up.y
            near, far = ((1 - at.has_passed(end)) * (end - at.x) for end in (a, b))
            shear += intensity * (far - near)
            moment -= intensity * (far * (b - at.x) - near * (a - at.x)) / 2
            continue
        x = span.x_of(load.point)
        if isinstance(load, Couple):
            moment += (1 - at.has_passed(x)) * load.moment * span.hand
        elif isinstance(load, Force):
            lift = (1 - at.has_passed(x)) * load.vector.dot(span.up)
            shear, moment = shear - lift, moment + lift * (x - at.x)
    return shear, moment


class Bay(NamedTuple):
    """The stretch between two neighbouring stations, with the shear and the moment just inside each end."""

    start: Real
    end: Real
    shears: tuple[Real, Real]
    moments: tuple[Real, Real]

    def moment_at(self, share: Real) -> Real:
        """At this share of its length."""
        first, last = self.shears
        return self.moments[0] + (self.end - self.start) * share * (first + (last - first) * share / 2)

    @property
    def peak(self) -> tuple[Real, Real]:
        """The place and the moment where the shear passes through zero, or else those of its start."""
        first, last = self.shears
        share = where(first * last < 0, first / where(first * last < 0, first - last, 1), 0)
        return self.start + (self.end - self.start) * share, self.moment_at(share)


def bays_of(span: Span, reading: Reading) -> list[Bay]:
    """In order for all inputs. One of no length has the values from both sides of its station."""
    bays = []
    for start, end in pairwise(span.in_order):
        ends = Section(start), Section(end, is_after=False)
        (v0, v1), (m0, m1) = map(reading.shear, ends), map(reading.moment, ends)
        bays.append(Bay(start, end, (v0, v1), (m0, m1)))
    return bays
