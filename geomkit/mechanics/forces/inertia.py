"""Masses, and the loads that stand for them: weights, and d'Alembert's forces and couples."""

from collections.abc import Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from string import ascii_lowercase
from typing import NamedTuple

from geomkit import Couple, Force, InputError, Point, Real, Vector, distance, number
from geomkit.mechanics.board import members_of
from geomkit.mechanics.forces.parts import Acting, Loads, force_of
from geomkit.mechanics.forces.sheet import Desk
from geomkit.mechanics.forces.stating import converted, link_named, links_at, number_of
from geomkit.mechanics.linkages.chain import Link
from geomkit.mechanics.linkages.motion import Motion
from geomkit.mechanics.supports import Slider, Slot
from geomkit.text.phrase import Phrase
from geomkit.text.unit_algebra import decades, powers_of
from geomkit.text.units import conversion

_ADD = Phrase("Add the loads that stand for the masses.")
_WHY_ADD = Phrase(
    "By d'Alembert's principle, a moving link is in balance once it is given a force m·a against the "
    "acceleration of its centre of mass, and a couple J·α against its angular acceleration."
)
_ACCELERATION = Phrase("acceleration of the centre of mass")
_FORCE = Phrase("inertia force of link {link}")
_COUPLE = Phrase("inertia couple of link {link}")
_WEIGHT = Phrase("weight of link {link}")

_GRAVITY = 9.81  # m/s²


@dataclass(frozen=True, eq=False)
class Mass:
    """The mass of a link, such as `(A, B)`, of a `Slider`'s or `Slot`'s block, or at one point of a linkage.

    `centre` is by default the mean of the link's points, and `inertia` is the moment of inertia about it.
    Numbers with no unit are in kg, and in kg times the square of the sketch's unit.

    >>> from geomkit import Point, mechanics
    >>> rod = mechanics.Mass((Point(0, 0), Point(80, 0)), 1.5, centre=Point(25, 0), inertia=900)
    """

    body: Sequence[Point] | Point | Slider | Slot
    mass: float | Real
    _: KW_ONLY
    centre: Point | None = None
    inertia: float | Real | None = None


class Body(NamedTuple):
    """A mass on its link, in kg and the sketch's unit."""

    link: Link
    centre: Point
    mass: Real
    inertia: Real | None
    subscript: str
    is_centred: bool


class Inertia:
    def __init__(self, desk: Desk, motion: Motion, masses: object, gravity: object) -> None:
        self._desk, self._motion = desk, motion
        self.bodies: list[Body] = []
        for mass in members_of("masses", masses, Mass):
            self.bodies.append(self._body(mass))
        self._gravity = None
        if gravity is not False and gravity is not None:
            given = number(_GRAVITY) if gravity is True else number_of("gravity", gravity)
            self._gravity = converted(desk.s, "gravity", given, "m/s²")

    def _body(self, given: Mass) -> Body:
        s, length, centre = self._desk.s, self._desk.board.length_unit, given.centre
        if not length or decades(powers_of(length), powers_of("m")) is None:
            raise InputError('Masses need a sketch with a unit of length, as in Sketch(unit="mm").')
        if not isinstance(centre, Point | None):
            raise InputError(f"A centre of mass must be a point, not {centre!r}.")
        if not isinstance(given.body, Point):
            link = link_named(self._motion, given.body)
        elif links := links_at(self._motion, given.body):
            link, centre = links[0], centre or given.body
        else:
            raise InputError(
                "A Mass isn't at a point of any moving link. Name its link, as in Mass((A, B), m, centre=S)."
            )
        inertia = None
        if given.inertia is not None:
            what = "A moment of inertia"
            inertia = converted(s, what, number_of(what, given.inertia), f"kg·{length}²")
        mass = converted(s, "A mass", number_of("A mass", given.mass), "kg")
        earlier = sum(body.link is link for body in self.bodies)
        index = f"{self._desk.chain.number(link)}{ascii_lowercase[earlier % 26] if earlier else ''}"
        return Body(link, centre or _middle(link), mass, inertia, index, centre is None)

    def loads(self, body: Body, acceleration: Vector | None = None) -> Iterator[tuple[Acting, Phrase]]:
        """The `acceleration` of its centre is calculated, unless it is given."""
        rates, length = self._motion.accelerations, self._desk.board.length_unit
        along = force_of(body.centre, acceleration or rates.at(body.link, body.centre))
        size = self._in_unit(body.mass * along.size, length)
        yield Acting(f"F^i_{{{body.subscript}}}", Force(body.centre, -along.direction, size)), _FORCE
        if body.inertia is not None:
            couple = Couple(body.centre, self._in_unit(-body.inertia * rates.turning[body.link], length))
            yield Acting(f"M^i_{{{body.subscript}}}", couple), _COUPLE
        if self._gravity is not None:
            weight = Force(body.centre, Vector(0, -1), self._in_unit(body.mass * self._gravity, "m"))
            yield Acting(f"G_{{{body.subscript}}}", weight), _WEIGHT

    def _in_unit(self, force: Real, length: str) -> Real:
        """From kg·length/s² to the loads' unit."""
        return force / (conversion(self._desk.unit, "N") * conversion("m", length))

    def draw(self, loads: Loads) -> None:
        """Adds them to the `loads`."""
        desk, s = self._desk, self._desk.s
        with s.step(_ADD(), why=_WHY_ADD()):
            for body in self.bodies:
                centre, acceleration = self._draw_centre(body)
                for acting, about in self.loads(body._replace(centre=centre), acceleration):
                    desk.calculate_load(acting, about(link=desk.chain.number(body.link)))
                    with s.styled(colour="green"):
                        drawn = desk.draw(acting)
                    desk.keep_apart(drawn, loads[body.link])
                    loads[body.link].append(drawn)

    def _draw_centre(self, body: Body) -> tuple[Point, Vector]:
        """The centre of mass, and its acceleration as read off its image in the acceleration polygon."""
        desk, s, rates, centre = self._desk, self._desk.s, self._motion.accelerations, body.centre
        joints, pole = body.link.joints, Point(0, 0)
        if own := next((joint for joint in joints if joint.point is centre), None):
            return centre, rates.joints[own]
        ends = joints[0].point, joints[-1].point
        if not (name := s.label_of(centre)):
            with desk.board.label(name := desk.board.free_letter(f"S{body.subscript}")):
                is_midpoint = body.is_centred and len(joints) == 2
                centre = s.midpoint(None, *ends) if is_midpoint else s.point(None, centre)
        images = pole + rates.joints[joints[0]], pole + rates.joints[joints[-1]]
        with self._motion.board.diagram("accelerations"):
            with desk.board.label(f"{name[0].lower()}'{name[1:]}"):
                if joints[1:]:
                    image = s.similar(None, centre, ends, images)
                else:
                    image = s.point(None, pole + rates.at(body.link, centre))
            with s.styled(role="construction"):
                s.segment(*images)
            s.mark.arrow(pole, image)
        desk.calculate(
            f"a_{{{name}}}", distance(pole, image), f"{desk.board.length_unit}/s²", _ACCELERATION()
        )
        return centre, image - pole


def _middle(link: Link) -> Point:
    first, *rest = (joint.point for joint in link.joints)
    return first + sum((point - first for point in rest), Vector(0, 0)) / len(link.joints) if rest else first
