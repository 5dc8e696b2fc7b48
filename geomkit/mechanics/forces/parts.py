"""A linkage as its forces see it: the joints between its links, and the loads on each link."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from geomkit import Couple, Force, Point, Real, Vector, number, sqrt, where
from geomkit.mechanics.linkages.chain import Link

ZERO = number(0)
NOTHING = Vector(0, 0)


class Acting(NamedTuple):
    label: str
    load: Force | Couple


Loads: TypeAlias = dict[Link, list[Acting]]


@dataclass(frozen=True, eq=False)
class Contact:
    """A pin, or with a unit vector `guide` a sliding pair. Its reaction is the force on `on` from `by`.

    A body that slides at two points has them as its `parts`. The pair itself then stands for the sum of their
    normal forces, and has no friction of its own.
    """

    point: Point
    by: Link
    on: Link
    numbers: tuple[int, int]  # of those two links
    rate: Real  # how fast `on` turns or slides on `by`, while the drive turns at 1 rad/s
    omega: Real  # the drive's
    guide: Vector | None = None
    friction: Real | None = None
    radius: Real = field(default_factory=lambda: ZERO)
    parts: tuple["Contact", ...] = ()
    primes: str = ""
    slot: tuple[Point, Point] | None = None  # two points along a moving guide

    @property
    def letter(self) -> str:
        return "R" if self.guide is None else "N" if self.friction is None else "Q"

    def symbol(self, letter: str = "", above: str = "", *, on: Link | None = None) -> str:
        """R_12 is the force from link 1 on link 2."""
        numbers = self.numbers[:: -1 if on is self.by else 1]
        below = ("," if max(numbers) > 9 else "").join(map(str, numbers))
        return f"{letter or self.letter}{self.primes}{above and '^'}{above}_{{{below}}}"

    @property
    def is_rough_pin(self) -> bool:
        return self.guide is None and self.friction is not None

    @property
    def rho(self) -> Real:
        """The radius of a pin's friction circle."""
        mu = self.friction
        return ZERO if mu is None else self.radius * mu / sqrt(1 + mu * mu)

    def resisting(self, amount: Real) -> Real:
        """`amount`, signed against the slip. Where nothing slips, there is no friction."""
        if self.friction is None:
            return ZERO
        slip = self.rate * self.omega
        return where(slip > 0, -amount, where(slip < 0, amount, 0))

    @property
    def coefficient(self) -> Real:
        """A pin's friction couple for each unit of its force, or a guide's friction for each unit of N."""
        return self.rho if self.guide is None or self.friction is None else self.friction

    @property
    def grip(self) -> Real:
        return self.resisting(self.coefficient)

    def rubbing(self, size: Real, link: Link) -> Acting:
        """The friction on one of its links, for a reaction or a normal force of this size."""
        amount = self.resisting(self.coefficient * size)
        if self.guide is None:
            couple = Couple(self.point, amount if link is self.on else -amount)
            return Acting(self.symbol("M", "f", on=link), couple)
        force = Force(self.point, self.guide if link is self.on else -self.guide, amount)
        return Acting(self.symbol("F", "f", on=link), force)

    def leaning(self, sense: Real) -> Vector:
        """The line of a guide's reaction. Its normal part points left of the guide for a `sense` of 1."""
        assert self.guide is not None
        normal = self.guide.turned()
        return normal if self.friction is None else normal + self.guide * (self.grip * sense)

    def touching(self, direction: Vector) -> Point:
        """Where a pin's reaction in this unit direction touches the friction circle."""
        return self.point - direction.turned() * self.grip if self.is_rough_pin else self.point


@dataclass(frozen=True, eq=False)
class Group:
    """A dyad: two links, each with an outer contact that acts on it. The inner one acts on the second.

    If only one outer contact is a pin, it is the first. Every sliding pair is placed at the `centre`.
    """

    first: Contact
    inner: Contact
    second: Contact

    @property
    def pairs(self) -> tuple[Contact, Contact, Contact]:
        return self.first, self.inner, self.second

    @property
    def contacts(self) -> list[Contact]:
        return [part for pair in self.pairs for part in pair.parts or (pair,)]

    @property
    def links(self) -> tuple[Link, Link]:
        return self.first.on, self.second.on

    @property
    def centre(self) -> Point:
        """The inner pin, or else the first outer one."""
        return self.inner.point

    def other(self, outer: Contact) -> Contact:
        return self.second if outer is self.first else self.first


class Reaction(NamedTuple):
    """The force is on its true line, unless a guide gives a `couple` as well."""

    force: Force
    couple: Real | None = None

    def on(self, link: Link, contact: Contact) -> list[Acting]:
        """What it does to one of the contact's two links."""
        force, couple = self
        if link is not contact.on:
            force = Force(force.point, -force.direction, force.size)
            couple = None if couple is None else -couple
        loads = [Acting(contact.symbol(on=link), force)]
        if couple is not None:
            loads.append(Acting(contact.symbol("M", on=link), Couple(contact.point, couple)))
        return loads


Reactions: TypeAlias = dict[Contact, Reaction]


def reactions_on(link: Link, reactions: Reactions) -> list[Acting]:
    touching = (contact for contact in reactions if link in (contact.on, contact.by))
    return [acting for contact in touching for acting in reactions[contact].on(link, contact)]


def total(loads: Iterable[Acting]) -> Vector:
    return sum((load.vector for _, load in loads if isinstance(load, Force)), NOTHING)


def moment(loads: Iterable[Acting], centre: Point) -> Real:
    return sum((load.moment_about(centre) for _, load in loads), ZERO)


def can_turn(load: Force | Couple, centre: Point) -> bool:
    """False for a force that is placed at the centre, whatever the inputs."""
    return isinstance(load, Couple) or load.point.x is not centre.x or load.point.y is not centre.y


def force_of(point: Point, vector: Vector, size: Real | None = None) -> Force:
    """It has a direction even when it vanishes. `size` is the vector's length, if that is known already."""
    size = vector.length if size is None else size
    exists = size > 0
    return Force(point, Vector(where(exists, vector.x / size, 1), where(exists, vector.y / size, 0)), size)


def sense_of(value: Real) -> Real:
    """1 or −1, and never 0."""
    return where(value < 0, -1, 1)
