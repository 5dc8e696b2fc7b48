"""Zhukovsky's lever, and the balance of power that checks the torque."""

from collections.abc import Sequence
from dataclasses import replace
from math import floor, log10

from geomkit import Couple, Point, Real, equal, sqrt, where
from geomkit.mechanics.forces.parts import ZERO, Acting, Contact, Loads, Reaction, Reactions, can_turn, moment
from geomkit.mechanics.forces.sheet import Desk
from geomkit.mechanics.linkages.chain import Link
from geomkit.mechanics.linkages.loops import Rates, Swing, loop_of
from geomkit.mechanics.present import present_place
from geomkit.text.phrase import Phrase
from geomkit.text.unit_algebra import decades, powers_of
from geomkit.text.units import conversion

_TITLE = Phrase("Zhukovsky's lever")
_TURN = Phrase("Draw the velocity polygon again, turned by a right angle, with {image} as long as {span}.")
_WHY_TURN = Phrase(
    "Turned so, each relative velocity runs along its link, or square to its guide. "
    "The shape doesn't depend on the drive's speed, so it serves at rest too."
)
_CARRY = Phrase("Carry each load to the image of its point, and take moments about the pole {pole}.")
_WHY_CARRY = Phrase(
    "A force's moment about the pole is its power, divided by the drive's ω. A couple counts in the ratio of "
    "its link's ω to the drive's. Smooth joints do no work, so the lever gives the torque M_0 that the "
    "loads need."
)
_RATIO = Phrase("ω of link {link}, as a share of the drive's")
_SMOOTH = Phrase("torque with no friction")
_LINK_POWER = Phrase("Link {link} takes and passes on as much power as it is given")
_DRIVE_POWER = Phrase("The torque gives as much power as the drive takes and passes on")
_LOSS = Phrase("Add the power that friction takes.")
_WHY_LOSS = Phrase(
    "A pin takes ρ·R times its rate of turning, and a guide Q·sin φ times its speed of sliding. "
    "Divided by the drive's ω, that is the torque which friction adds, so the drive gives M_0 + M_f."
)
_SLIP = Phrase("slip of link {second} on link {first}, for each radian of the drive")
_ADDED = Phrase("torque that friction adds")
_POWER = Phrase("power lost")

_REACH = 80  # mm of paper, from the pole


class Lever:
    def __init__(self, desk: Desk, ratios: Rates, is_rough: bool) -> None:
        self._desk, self._ratios, self._is_rough = desk, ratios, is_rough
        self._images: dict[tuple[Link | None, int], Point] = {}
        self._passing: dict[Link, list[Point]] = {}  # of a slotted lever, the point under its block
        self._pole = Point(0, 0)

    def check(self, loads: Loads, found: Reactions, torque: Real, omega: Real) -> None:
        desk, s = self._desk, self._desk.s
        scale = None if self._is_rough else self._scale()
        panel = s.diagram(f"{desk.board.prefix}.lever", title=_TITLE(), scale=scale)
        with panel, s.styled(visible="steps" if self._is_rough else True):
            self._turn_polygon()
            with s.step(_CARRY(pole=s.label_of(self._pole)), why=_WHY_CARRY()):
                powers = {link: self._moments(link, acting) for link, acting in loads.items()}
                desk.calculate("M_0", -sum(powers.values(), ZERO), desk.moment_unit, _SMOOTH())
                if not self._is_rough:
                    self._claim(powers, {}, found, torque)
                    return
        with s.step(_LOSS(), why=_WHY_LOSS()):
            self._claim(powers, self._losses(found, omega), found, torque)

    def _scale(self) -> float:
        """A standard one, at which this check takes no more room than a polygon of forces."""
        least = max(abs(present_place(velocity)) for velocity in self._ratios.joints.values()) / _REACH
        decade = 10.0 ** floor(log10(least))
        return next(step * decade for step in (1, 2, 2.5, 4, 5, 10) if step * decade >= least)

    def _claim(
        self, powers: dict[Link, Real], losses: dict[Contact, Real], found: Reactions, torque: Real
    ) -> None:
        """The balance of power, a link at a time, which keeps each proof short. Their sum is the whole."""
        chain = self._desk.chain
        for link in reversed(powers):
            if not (own := [contact for contact in found if contact.on is link]):
                continue
            passed_on = sum((self._power(c, found[c]) for c in found if c.by is link), ZERO)
            taken = passed_on + sum((losses[c] for c in own if c in losses), ZERO) - powers[link]
            if link is chain.drive:
                self._desk.s.claim(_DRIVE_POWER(), equal(torque, taken))
            else:
                given = sum((self._power(contact, found[contact]) for contact in own), ZERO)
                self._desk.s.claim(_LINK_POWER(link=chain.number(link)), equal(given, taken))

    def _power(self, contact: Contact, reaction: Reaction) -> Real:
        """What a link gives to a later one through their contact."""
        link, acting = contact.by, reaction.on(contact.on, contact)
        if link is self._desk.chain.frame:
            return ZERO
        image = self._images.get(self._key(link, contact.point))
        arm = image - self._pole if image else -self._ratios.at(link, contact.point).turned()
        power = arm.cross(reaction.force.vector)
        if any(can_turn(load, contact.point) for _, load in acting):
            power += moment(acting, contact.point) * self._ratios.turning[link]
        return power

    def _turn_polygon(self) -> None:
        desk, s, chain = self._desk, self._desk.s, self._desk.chain
        pivot, pin = chain.pivot, chain.crank_pin
        pole = _marked("p" if all(joint.name.lower() != "p" for joint in chain.joints) else "p0")
        caption = _TURN(image=pole + _marked(pin.name), span=pivot.name + pin.name)
        with s.step(caption, why=_WHY_TURN()):
            self._pole = desk.board.labelled(Point(0, 0), pole)
            self._images |= {(None, id(joint.point)): self._pole for joint in chain.frame.joints}
            with desk.board.label(_marked(pin.name)):
                span = pivot.point, pin.point
                tip = s.lay_off(None, self._pole, span, (pin.point - pivot.point).length)
            self._images[self._key(chain.drive, pin.point)] = tip
            s.segment(self._pole, tip)
            for dyad in chain.dyads:
                loop = loop_of(dyad)
                point, starts, lines = loop.joint.point, [], []
                for leg in loop.legs:
                    if isinstance(leg, Swing):
                        starts.append(self._image(leg.link, leg.base.point))
                        lines.append(s.parallel(starts[-1], (leg.base.point, point)))
                    else:
                        starts.append(self._image(leg.over, point))
                        ends = leg.pair.line and (leg.pair.line[0].point, leg.pair.line[1].point)
                        lines.append(s.perpendicular(starts[-1], ends or leg.pair.direction))
                with desk.board.label(self._label(loop.link, point)):
                    self._images[self._key(loop.link, point)] = image = s.meet(None, *lines)
                if self._key(loop.link, point)[0] and dyad.kind == "RPR":
                    self._passing[loop.link] = [point]
                s.style(*lines, visible="step")
                for start in starts:
                    s.segment(start, image)

    def _key(self, link: Link, point: Point) -> tuple[Link | None, int]:
        """A pin has one image, whichever link it is reached by."""
        return None if any(joint.point is point for joint in link.joints) else link, id(point)

    def _label(self, link: Link, point: Point) -> str:
        name, is_own = self._desk.name(point), self._key(link, point)[0] is None
        is_passing = not is_own and any(joint.point is point for joint in self._desk.chain.joints)
        return _marked(f"{name}{self._desk.chain.number(link)}" if is_passing else name)

    def _image(self, link: Link, point: Point) -> Point:
        s, chain = self._desk.s, self._desk.chain
        if link is chain.frame:
            return self._pole
        if (key := self._key(link, point)) in self._images:
            return self._images[key]
        if key[0] is None:  # a pin is placed by the earliest link that has it
            link = next(each for each in chain.links if any(joint.point is point for joint in each.joints))
        bases = [*(joint.point for joint in link.joints), *self._passing.get(link, ())]
        known = [base for base in bases if self._key(link, base) in self._images]
        images = [self._image(link, base) for base in known[:2]]
        with s.styled(label=self._label(link, point)):
            if known[1:]:
                image = s.similar(None, point, (known[0], known[1]), (images[0], images[1]))
            else:
                image = s.point(None, self._pole - self._ratios.at(link, point).turned())
        for base in images:
            s.segment(base, image)
        self._images[key] = image
        return image

    def _moments(self, link: Link, loads: Sequence[Acting]) -> Real:
        desk, s, turning = self._desk, self._desk.s, ZERO
        number, ratio = desk.chain.number(link), self._ratios.turning[link]
        if link is not desk.chain.drive and any(isinstance(load, Couple) for _, load in loads):
            desk.measure(f"u_{{{number}}}", ratio, "", _RATIO(link=number))
        drawn: list[Acting] = []
        for label, load in loads:
            if isinstance(load, Couple):
                turning += load.moment * ratio
            else:
                image = self._image(link, load.point)
                with s.styled(label=label):
                    carried = s.force(None, image, load.size, load.direction)
                desk.keep_apart(Acting(label, carried), drawn)
                drawn.append(Acting(label, carried))
                if can_turn(carried, self._pole):
                    with s.styled(visible="step"):
                        line = s.line_of_action(carried)
                    turning += load.size * desk.arm(label, replace(load, point=image), self._pole, line)
        return turning

    def _losses(self, reactions: Reactions, omega: Real) -> dict[Contact, Real]:
        """The torque that each rough contact adds."""
        desk, losses = self._desk, {}
        for contact, (force, _) in reactions.items():
            if (mu := contact.friction) is not None:
                about = _SLIP(first=contact.numbers[0], second=contact.numbers[1])
                unit = desk.board.length_unit if contact.guide else ""
                slip = desk.measure(contact.symbol("k"), abs(contact.rate), unit, about)
                loss = (mu / sqrt(1 + mu * mu) if contact.guide else contact.rho) * force.size * slip
                losses[contact] = where(omega > 0, loss, where(omega < 0, -loss, 0))
        lost = sum(losses.values(), ZERO)
        desk.board.calculate("M_f", lost, desk.moment_unit, _ADDED(), name="friction_torque")
        unit, power = desk.moment_unit and f"{desk.moment_unit}/s", lost * omega
        if unit and decades(powers_of(unit), powers_of("W")) is not None:
            unit, power = "W", power / conversion("W", unit)
        desk.board.calculate("P_f", power, unit, _POWER(), name="power_lost")
        return losses


def _marked(name: str) -> str:
    """An image's label, told from those of the velocity and acceleration polygons."""
    return name and f"{name[0].lower()}''{name[1:]}"
