"""How a dyad is to be solved, and on which side friction puts each line. Nothing here is recorded.

A link with no load is a *strut*: its two forces share one line. With friction, that line depends on the
sense of the force. The sense is found first, from what the other link would lack if the strut gave nothing.
"""

from dataclasses import dataclass, field

from geomkit import Point, Real, Sketch, Vector, sqrt
from geomkit.mechanics.forces.parts import (
    NOTHING,
    ZERO,
    Acting,
    Contact,
    Group,
    Loads,
    moment,
    sense_of,
    total,
)
from geomkit.mechanics.forces.passes import Passes, passes_for
from geomkit.mechanics.linkages.chain import Link


@dataclass
class Plan:
    """What must be known of a dyad before it can be drawn, and its forces by algebra.

    `strut` is the outer contact of a strut whose line friction moves. `lead` is an outer contact whose link
    fixes the line of the inner force, where moments on the other link then give its size. `sizes` are the
    reactions that a friction needs beforehand, and `senses` say which way a strut's or a guide's force
    points. The dyad is locked unless all of `positive` are so, and none of `not_negative` is negative.
    """

    strut: Contact | None = None
    lead: Contact | None = None
    passes: Passes | None = None
    sizes: dict[Contact, Real] = field(default_factory=dict)
    senses: dict[Contact, Real] = field(default_factory=dict)
    positive: list[Real] = field(default_factory=list)
    not_negative: list[Real] = field(default_factory=list)
    forces: dict[Contact, Vector] = field(default_factory=dict)


def plan_for(s: Sketch, group: Group, loads: Loads) -> Plan:
    plan, (first, inner, second) = Plan(), group.pairs
    has_slot = inner.guide is not None
    # Two guides fix both lines, so the one pin's friction then alters no force.
    pins_matter = any(c.is_rough_pin for c in group.pairs) and sum(c.guide is None for c in group.pairs) > 1
    tips = any(part.friction is not None for pair in group.pairs for part in pair.parts)
    if pins_matter and not tips:
        plan.strut = next((c for c in ((first,) if has_slot else (first, second)) if not loads[c.on]), None)
    if tips or (pins_matter and not plan.strut):
        plan.passes = passes_for(s, group, loads)
        plan.sizes = plan.passes.last
        plan.senses = {first if c is inner else c: sense for c, sense in plan.passes.senses.items()}
    loads = {link: loads[link] + frictions_on(link, plan.sizes) for link in group.links}
    lead = plan.strut or (first if has_slot else None)
    if lead and group.other(lead).guide is None:
        plan.lead, passed = lead, _by_moments(plan, group, lead, loads)
    else:
        passed = _by_parallels(plan, group, loads)
    plan.forces = {first: passed - total(loads[first.on]), second: -passed - total(loads[second.on])}
    plan.forces[inner] = passed
    if plan.passes:  # they have chosen every side, so only they can tell a lock
        plan.positive, plan.not_negative = [plan.passes.freedom], []
    return plan


def frictions_on(link: Link, sizes: dict[Contact, Real]) -> list[Acting]:
    return [
        contact.rubbing(size, link) for contact, size in sizes.items() if link in (contact.on, contact.by)
    ]


def strut_line(group: Group, outer: Contact, sense: Real) -> tuple[Point, Vector]:
    """A point and the unit direction of the line along which a link passes its outer force on."""
    inner, passed = group.inner, sense if outer is group.first else -sense
    if inner.guide is not None:
        along = inner.leaning(sense).unit()
        return outer.touching(along * sense), along
    if outer.guide is not None:
        along = outer.leaning(sense).unit()
    else:
        span, step = inner.point - outer.point, outer.grip * sense - inner.grip * passed
        along = (span * sqrt(span.dot(span) - step * step) + span.turned() * step) / span.dot(span)
    return inner.touching(along * passed), along


def _smooth_line(group: Group, outer: Contact) -> Vector:
    guide = outer.guide or group.inner.guide
    return group.centre - outer.point if guide is None else guide.turned()


def _by_moments(plan: Plan, group: Group, lead: Contact, loads: Loads) -> Vector:
    """The inner force, from the link that turns about the other outer pin."""
    pivot = group.other(lead)
    turning = moment(loads[pivot.on], pivot.point) + moment(loads[lead.on], group.centre)
    pushing, grip = total(loads[pivot.on]), pivot.grip if plan.strut else ZERO
    lever = sense_of((group.centre - pivot.point).cross(_smooth_line(group, lead)))
    sense = plan.senses.setdefault(lead, -sense_of(turning + grip * pushing.length) * lever)
    through, along = strut_line(group, lead, sense)
    arm = ((through if plan.strut else group.centre) - pivot.point).cross(along)
    if any(pair.friction is not None for pair in group.pairs):
        plan.positive += [*_room(group, lead), arm * lever - abs(grip)]
    if plan.strut and pivot.is_rough_pin:
        # The moments balance when turning + t·arm + grip·|pushing + t·along| = 0, which is a quadratic.
        rest, across, excess = turning - arm * pushing.dot(along), along.cross(pushing), arm**2 - grip**2
        plan.sizes[pivot] = (grip * rest + arm * lever * sqrt(rest**2 + excess * across**2)) / excess
        turning += grip * plan.sizes[pivot]
    force = along * (-turning / arm)
    return force if lead is group.first else -force


def _by_parallels(plan: Plan, group: Group, loads: Loads) -> Vector:
    """The inner force, when two forces are left that each have a known line."""
    first, inner, second = group.pairs
    before = NOTHING if inner.guide else total(loads[first.on]) + _across(first, group.centre, loads)
    known = before + total(loads[second.on]) + _across(second, group.centre, loads)
    along, closing, sense = _smooth_line(group, first), _smooth_line(group, second), None
    leans = any(pair.guide and pair.friction is not None for pair in (first, inner))
    if second.guide and (plan.strut or leans):
        lacking = known.dot(second.guide) + second.grip * abs(known.dot(closing))
        lever = sense_of(along.dot(second.guide))
        sense = plan.senses.setdefault(first, -sense_of(lacking) * lever)
        along = strut_line(group, first, sense)[1]
        plan.positive += [*_room(group, first), along.dot(second.guide) * lever]
    if second.guide and second.friction is not None:
        smooth = along.cross(closing)
        closing = second.leaning(
            plan.senses.setdefault(second, -sense_of(along.cross(known)) * sense_of(smooth))
        )
        plan.positive.append(along.cross(closing) * smooth)
    size = known.cross(closing) / closing.cross(along)
    if sense is not None:
        plan.not_negative.append(size * sense)
    return along * size + before


def _across(outer: Contact, centre: Point, loads: Loads) -> Vector:
    if outer.guide:
        return NOTHING
    span = outer.point - centre
    return span.turned() * (-moment(loads[outer.on], centre) / span.dot(span))


def _room(group: Group, outer: Contact) -> list[Real]:
    """Positive if the two friction circles of a link lie apart."""
    if outer.guide or group.inner.guide:
        return []
    return [(group.centre - outer.point).length - outer.rho - group.inner.rho]
