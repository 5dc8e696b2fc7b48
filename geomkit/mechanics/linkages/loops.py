"""Each dyad's loop equation, and the velocities and accelerations that it is differentiated for.

The two links of a dyad each lead to one point. So the point's velocity can be written in two ways, with one
unknown in each, and so can its acceleration. A polygon solves that by drawing, and `solved` by algebra.
"""

from dataclasses import dataclass, field
from typing import TypeAlias

from geomkit import Point, Real, Vector, number
from geomkit.mechanics.linkages.chain import Chain, Dyad, Joint, Link, Pair, Sliding, Turning

AT_REST = Vector(0, 0)


@dataclass(frozen=True)
class Swing:
    """The point turns with `link` about `base`. The unknown is that link's ω or α."""

    link: Link
    base: Joint


@dataclass(frozen=True)
class Glide:
    """The point slides past a link, `over`, whose motion is known there. The unknown is the pair's rate."""

    pair: Sliding
    over: Link

    @property
    def sense(self) -> int:
        """−1 where it is the guide that is sought, since a pair's rate is that of its link on its guide."""
        return 1 if self.over is self.pair.guide else -1


Leg: TypeAlias = Swing | Glide


@dataclass(frozen=True)
class Loop:
    """Both `legs` lead to the point of `link` that lies at `joint`. It may only be passing there."""

    link: Link
    joint: Joint
    legs: tuple[Leg, Leg]

    def way(self, leg: Leg) -> Vector:
        """Along which the leg lets the point move."""
        return (self.joint.point - leg.base.point).turned() if isinstance(leg, Swing) else leg.pair.direction

    @property
    def slant(self) -> Real:
        """It is zero at a dead point."""
        return self.way(self.legs[0]).cross(self.way(self.legs[1]))


def loop_of(dyad: Dyad) -> Loop:
    def leg(link: Link, pair: Pair) -> Leg:
        if isinstance(pair, Turning):
            return Swing(link, pair.joint)
        return Glide(pair, next(other for other in pair.links if other is not link))

    (first, second), (near, far) = dyad.links, dyad.outer
    if isinstance(dyad.inner, Turning):
        return Loop(first, dyad.inner.joint, (leg(first, near), leg(second, far)))
    if dyad.kind == "RPR" and second is dyad.inner.link:
        first, second, near, far = second, first, far, near
    assert isinstance(near, Turning)
    return Loop(second, near.joint, (leg(second, dyad.inner), leg(second, far)))


@dataclass(eq=False)
class Rates:
    """A linkage's velocities, or else, given those `velocities`, its accelerations.

    `turning` has each link's ω or α, and `joints` each joint's vector. `sliding` has the signed rate at which
    a pair's link slides on its guide, along its direction. `anchors` has a point of each link, with its
    vector.
    """

    velocities: "Rates | None" = None
    turning: dict[Link, Real] = field(default_factory=dict)
    joints: dict[Joint, Vector] = field(default_factory=dict)
    sliding: dict[Sliding, Real] = field(default_factory=dict)
    anchors: dict[Link, tuple[Point, Vector]] = field(default_factory=dict)

    def at(self, link: Link, point: Point) -> Vector:
        """That of any point which is carried by the link."""
        anchor, vector = self.anchors[link]
        if point is anchor:
            return vector
        return vector + (point - anchor).turned() * self.turning[link] + self.normal(link, point - anchor)

    def normal(self, link: Link, arm: Vector) -> Vector:
        return arm * -(self.velocities.turning[link] ** 2) if self.velocities else AT_REST

    def start(self, chain: Chain, rate: Real) -> None:
        """Notes the frame, and the drive's ω or α."""
        self.turning |= {chain.frame: number(0), chain.drive: rate}
        self.joints |= dict.fromkeys(chain.frame.joints, AT_REST)
        self.anchors |= dict.fromkeys((chain.frame, chain.drive), (chain.pivot.point, AT_REST))

    def hang(self, dyad: Dyad) -> None:
        """Notes what a dyad's outer pins say of its links."""
        for link, pair in zip(dyad.links, dyad.outer, strict=True):
            if isinstance(pair, Turning):
                self.anchors[link] = pair.joint.point, self.joints[pair.joint]

    def close(self, dyad: Dyad, vector: Vector, unknowns: tuple[Real, ...]) -> None:
        """Notes the vector of the loop's point, and the unknowns of its legs."""
        loop = loop_of(dyad)
        for link in dyad.links:
            self.anchors.setdefault(link, (loop.joint.point, vector))
        if loop.joint in loop.link.joints:
            self.joints[loop.joint] = vector
        for leg, unknown in zip(loop.legs, unknowns, strict=True):
            if isinstance(leg, Swing):
                self.turning[leg.link] = unknown
            else:
                self.sliding[leg.pair] = unknown
        for pair in (*dyad.outer, dyad.inner):  # two links that slide on each other turn together
            if isinstance(pair, Sliding):
                known = next(link for link in pair.links if link in self.turning)
                self.turning |= dict.fromkeys(pair.links, self.turning[known])


def solved(loop: Loop, rates: Rates) -> tuple[tuple[Real, Real], Vector]:
    """The legs' unknowns by Cramer's rule, and the vector of the loop's point."""
    (first, u), (second, v) = (_terms(loop, leg, rates) for leg in loop.legs)
    gap, slant = second - first, u.cross(v)
    unknowns = gap.cross(v) / slant, gap.cross(u) / slant
    return unknowns, first + u * unknowns[0]


def _terms(loop: Loop, leg: Leg, rates: Rates) -> tuple[Vector, Vector]:
    """One side of the differentiated equation: all that is known, and what multiplies the unknown."""
    point = loop.joint.point
    if isinstance(leg, Swing):
        return rates.joints[leg.base] + rates.normal(leg.link, point - leg.base.point), loop.way(leg)
    known, along = rates.at(leg.over, point), leg.pair.direction.unit() * leg.sense
    if moving := rates.velocities:
        known += along.turned() * (2 * moving.turning[leg.over] * moving.sliding[leg.pair])
    return known, along


def velocity_ratios(chain: Chain) -> Rates:
    """The velocities for a drive that turns at 1, by algebra. They remain when the linkage is at rest."""
    rates = Rates()
    rates.start(chain, number(1))
    rates.joints |= {joint: rates.at(chain.drive, joint.point) for joint in chain.drive.joints}
    for dyad in chain.dyads:
        rates.hang(dyad)
        unknowns, vector = solved(loop_of(dyad), rates)
        rates.close(dyad, vector, unknowns)
        for link in dyad.links:
            rates.joints = {joint: rates.at(link, joint.point) for joint in link.joints} | rates.joints
    return rates
