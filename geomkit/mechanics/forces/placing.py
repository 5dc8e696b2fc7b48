"""Puts a dyad's forces on their lines: a pin's against its friction circle, and a guide's by moments."""

from geomkit import Force, Real, Vector
from geomkit.mechanics.forces.balance import Plan
from geomkit.mechanics.forces.parts import (
    Contact,
    Group,
    Loads,
    Reaction,
    Reactions,
    can_turn,
    force_of,
    moment,
    reactions_on,
)


def at_pin(pin: Contact, vector: Vector, size: Real | None = None) -> Reaction:
    force = force_of(pin.point, vector, size)
    return Reaction(Force(pin.touching(force.direction), force.direction, force.size))


def placed(group: Group, plan: Plan, loads: Loads, forces: dict[Contact, Vector]) -> Reactions:
    """The reaction at each contact, from the force of each pair."""
    found = {pair: at_pin(pair, forces[pair]) for pair in group.pairs if pair.guide is None}
    for pair in (pair for pair in (group.inner, group.first, group.second) if pair.guide):
        link, sense = (pair.by, -1) if pair is group.inner else (pair.on, 1)
        others = [*loads[link], *reactions_on(link, found)]
        if pair.parts:
            others += [part.rubbing(plan.sizes[part], link) for part in pair.parts if part in plan.sizes]
            turning = moment(others, pair.parts[0].point)
            found |= _shared(pair, forces[pair], -turning if sense > 0 else turning)
        elif plan.strut and plan.strut.on is link:
            pin = group.first if pair is group.inner else group.inner
            found[pair] = Reaction(force_of(found[pin].force.point, forces[pair]))
        elif any(can_turn(load, pair.point) for _, load in others):
            turning = moment(others, pair.point)
            found[pair] = Reaction(force_of(pair.point, forces[pair]), -turning if sense > 0 else turning)
        else:
            found[pair] = Reaction(force_of(pair.point, forces[pair]))
    return found


def _shared(pair: Contact, force: Vector, turning: Real) -> Reactions:
    """Two normal forces that add up to `force`, with this moment about the first, and their frictions."""
    assert pair.guide
    first, second = pair.parts
    normal = pair.guide.turned()
    far = turning / (second.point - first.point).dot(pair.guide)
    return {
        part: Reaction(force_of(part.point, normal * size + pair.guide * (part.grip * abs(size))))
        for part, size in ((first, force.dot(normal) - far), (second, far))
    }


def pressing(contact: Contact, reactions: Reactions) -> Real:
    """What its friction is proportional to: a pin's whole force, or the normal part of a guide's."""
    force = reactions[contact].force
    return abs(contact.guide.cross(force.vector)) if contact.guide else force.size
