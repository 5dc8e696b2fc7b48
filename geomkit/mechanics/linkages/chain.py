"""A linkage's topology, as plain data: what is joined to what, and the order in which it is solved."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from geomkit import Point, Vector
from geomkit.mechanics.supports import Pin, Slider, Slot


@dataclass(frozen=True, eq=False)
class Joint:
    """A point of the linkage. It is a pin if two links or more have it: see `Chain.links_at`."""

    point: Point
    name: str


@dataclass(frozen=True, eq=False)
class Link:
    """A rigid body. A `bar` is one that the user stated, and a `block` one that a slider or slot implies.

    The frame's joints are the fixed pins, and a block's only joint is its own pin.
    """

    kind: Literal["frame", "bar", "block"]
    joints: tuple[Joint, ...]

    @property
    def name(self) -> str:
        """The letters of its joints."""
        return "".join(joint.name for joint in self.joints)


@dataclass(frozen=True, eq=False)
class Turning:
    """A turning pair. `links` are in solving order. On a pin of many links, each turns on the earliest."""

    joint: Joint
    links: tuple[Link, Link]


@dataclass(frozen=True, eq=False)
class Sliding:
    """A sliding pair: `link` slides on `guide` along `direction`, which needn't be of unit length.

    Usually `link` is a block, with one joint. But two parallel sliders or slots on one body, as on a Scotch
    yoke, are one pair with two `joints` and no block. `line` is a slot's two points of the guide.
    """

    link: Link
    guide: Link
    joints: tuple[Joint, ...]
    direction: Vector
    line: tuple[Joint, Joint] | None
    supports: tuple[Slider | Slot, ...]  # one for each joint

    @property
    def links(self) -> tuple[Link, Link]:
        return self.link, self.guide


Pair: TypeAlias = Turning | Sliding


@dataclass(frozen=True, eq=False)
class Dyad:
    """Two links, joined by the `inner` pair. Each hangs by its `outer` pair on a link that is solved earlier.

    If only one of the outer pairs turns, it is the first.
    """

    links: tuple[Link, Link]
    outer: tuple[Pair, Pair]
    inner: Pair

    @property
    def kind(self) -> str:
        """RRR, RRP, RPR, PRP or RPP."""
        pairs = self.outer[0], self.inner, self.outer[1]
        return "".join("R" if isinstance(pair, Turning) else "P" for pair in pairs)


@dataclass(frozen=True, eq=False)
class Chain:
    """The `drive` turns on the frame at `pivot`, and `crank_pin` is the other point that named it."""

    joints: tuple[Joint, ...]
    frame: Link
    pins: tuple[Pin, ...]  # one for each joint of the frame
    drive: Link
    pivot: Joint
    crank_pin: Joint
    dyads: tuple[Dyad, ...]
    supports: tuple[Pin | Slider | Slot, ...]  # in the order stated

    @property
    def links(self) -> tuple[Link, ...]:
        """In solving order: the frame, the drive, and then each dyad's two."""
        return self.frame, self.drive, *(link for dyad in self.dyads for link in dyad.links)

    @property
    def pairs(self) -> tuple[Pair, ...]:
        """In solving order, from the drive's bearing on."""
        of_dyads = (pair for dyad in self.dyads for pair in (dyad.outer[0], dyad.inner, dyad.outer[1]))
        return Turning(self.pivot, (self.frame, self.drive)), *of_dyads

    @property
    def slides(self) -> tuple[Sliding, ...]:
        return tuple(pair for pair in self.pairs if isinstance(pair, Sliding))

    @cached_property
    def upright(self) -> frozenset[Link]:
        """The links that never turn: the frame, what slides on it, and what slides on those."""
        found = {self.frame}
        for dyad in self.dyads:
            for pair in (*dyad.outer, dyad.inner):
                if isinstance(pair, Sliding) and found & set(pair.links):
                    found |= set(pair.links)
        return frozenset(found)

    def number(self, link: Link) -> int:
        """As the drawing numbers it: the frame is 0 and the drive is 1."""
        return self.links.index(link)

    def links_at(self, joint: Joint) -> tuple[Link, ...]:
        """Those that have this joint, in solving order."""
        return tuple(link for link in self.links if joint in link.joints)
