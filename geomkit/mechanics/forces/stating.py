"""Reads a user's loads and frictions onto the links and contacts of a chain. It records nothing."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations
from numbers import Number as PlainNumber
from typing import NamedTuple

from geomkit import Couple, Force, InputError, Point, Polygon, Real, Segment, Sketch, number
from geomkit.mechanics.board import members_of
from geomkit.mechanics.forces.parts import Contact, Group
from geomkit.mechanics.linkages.chain import Dyad, Joint, Link, Pair, Sliding, Turning
from geomkit.mechanics.linkages.loops import Rates
from geomkit.mechanics.linkages.motion import Motion
from geomkit.mechanics.present import present_sign
from geomkit.mechanics.supports import Slider, Slot
from geomkit.text.lists import listed
from geomkit.text.unit_algebra import decades, powers_of
from geomkit.text.units import conversion


def number_of(what: str, given: object) -> Real:
    if isinstance(given, bool) or not isinstance(given, Real | PlainNumber):
        raise InputError(f"{what} must be a number or a parameter, not {given!r}.")
    return number(given)


def converted(s: Sketch, what: str, value: Real, unit: str) -> Real:
    """In `unit`, which is also what a number with no unit is taken to be in."""
    own = s.unit_of(value)
    apart = decades(powers_of(own), powers_of(unit)) if own and unit else 0
    if apart is None:
        raise InputError(f"{what} is in {own}. Give it in {unit}, or in another unit of that kind.")
    return value * conversion(own, unit) if apart else value


def link_named(motion: Motion, body: object) -> Link:
    """By two points or more of it, or by the `Slider` or `Slot` that it slides on."""
    chain = motion.chain
    if isinstance(body, Slider | Slot):
        slides = [pair for pair in chain.slides if motion.joints.find(body.point) in pair.joints]
        same = [pair for pair in slides if body in pair.supports]
        alike = [pair for pair in slides if isinstance(pair.supports[0], type(body))]
        if len(found := same or alike) != 1:
            raise InputError(f"That {type(body).__name__} isn't one of this linkage's supports.")
        return found[0].link
    if isinstance(body, Segment | Polygon):
        body = body.vertices if isinstance(body, Polygon) else (body.start, body.end)
    joints = {motion.joints.find(point) for point in members_of("points of a link", body, Point)}
    bars = [link for link in chain.links if link.kind == "bar"]
    if len(joints) < 2 or not (link := next((bar for bar in bars if joints <= set(bar.joints)), None)):
        raise InputError(
            "Name a link by two of its points, such as (A, B), or a block by its Slider or Slot. "
            f"The links are {listed(bar.name for bar in bars)}."
        )
    return link


def links_at(motion: Motion, point: Point) -> list[Link]:
    """The moving ones, first the one that takes a force there: a slider's block, or else the earliest.

    A point that no link lists belongs to the one bar that it lies on.
    """
    chain, joint = motion.chain, motion.joints.find(point)
    if not (links := [link for link in chain.links[1:] if joint in link.joints]):
        under = [link for link in chain.links[1:] if _lies_on(point, link)]
        return [] if under[1:] else under
    pistons = [pair.link for pair in chain.slides if pair.guide is chain.frame]
    return sorted(links, key=lambda link: link not in pistons)


def _lies_on(point: Point, link: Link) -> bool:
    spans = ((a.point - point, b.point - point) for a, b in combinations(link.joints, 2))
    return any(present_sign(u.dot(v)) < 0 and not present_sign(u.cross(v)) for u, v in spans)


class Stated(NamedTuple):
    link: Link
    load: Force | Couple
    is_assumed: bool = False  # another link at its pin would need another torque


def loads_of(motion: Motion, loads: object) -> Iterator[Stated]:
    if isinstance(loads, Force | Couple | str) or not isinstance(loads, Iterable):
        raise InputError(f"The loads must be a list of forces and couples, such as [F], not {loads!r}.")
    for given in loads:
        match given:
            case (Force() | Couple() as load, body):
                yield Stated(link_named(motion, body), load)
            case Force() | Couple():
                yield _taken(motion, given)
            case _:
                raise InputError(
                    f"The loads can't include {given!r}. Each is an s.force or an s.couple, "
                    "or one of those with its link, as in (load, (A, B))."
                )


def _taken(motion: Motion, load: Force | Couple) -> Stated:
    """A couple at a shared pin goes to the crank or rocker there, or else to the only bar."""
    links, label = links_at(motion, load.point), motion.board.s.label_of(load)
    called = f"The {load.noun} {label}" if label else f"A {load.noun}"
    if not links:
        raise InputError(
            f"{called} isn't at a point of any moving link. Add its point to a link, "
            "or give the load with its link, as in (load, (A, B))."
        )
    if isinstance(load, Force) or not links[1:]:
        return Stated(links[0], load)
    bars = [link for link in links if link.kind == "bar"]
    pivoted = [bar for bar in bars if set(bar.joints) & set(motion.chain.frame.joints)]
    if len(takers := pivoted or bars) != 1:
        names = listed(f"the {'block at' if link.kind == 'block' else 'link'} {link.name}" for link in links)
        raise InputError(
            f"{called} is at a pin that {names} share, so it could act on any of them. "
            "Give it with its link, as in (couple, (A, B))."
        )
    return Stated(takers[0], load, is_assumed=True)


def frictions_of(motion: Motion, option: str, given: object) -> dict[Joint, tuple[Real, ...]]:
    """A coefficient at each rough joint, and for a pin its radius."""
    chain, s, count = motion.chain, motion.board.s, 2 if option == "pin_friction" else 1
    if count == 2:
        joints, form = [pair.joint for pair in chain.pairs if isinstance(pair, Turning)], "mu, radius"
    else:
        joints, form = [joint for pair in chain.slides for joint in pair.joints], "mu"
    usage = f"{option} takes {'(mu, radius)' if count == 2 else 'mu'}, or a list of (point, {form})"

    def read(values: object) -> tuple[Real, ...]:
        if not isinstance(values, list | tuple) or len(values) != count:
            raise InputError(f"{usage}, not {given!r}.")
        mu, *radius = (number_of(f"Each value of {option}", value) for value in values)
        return mu, *(converted(s, "A pin's radius", r, motion.board.length_unit) for r in radius)

    if given is None:
        return {}
    entries = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if entries and isinstance(entries[0], Real | PlainNumber):
        return dict.fromkeys(joints, read(entries))
    found = {}
    for entry in entries:
        if not isinstance(entry, list | tuple) or not entry or not isinstance(entry[0], Point):
            raise InputError(f"{usage}, not {given!r}.")
        if (joint := motion.joints.find(entry[0])) is None or joint not in joints:
            kind, place = "pin" if count == 2 else "slider or slot", s.label_of(entry[0]) or entry[0]
            raise InputError(f"{option} names {place}, but the linkage has no {kind} there.")
        found[joint] = read(entry[1:])
    return found


class Contacts:
    """The chain's pairs, each with its slip and its friction."""

    def __init__(self, motion: Motion, ratios: Rates, pins: object, sliders: object) -> None:
        self._chain, self._ratios = motion.chain, ratios
        self._omega = motion.velocities.turning[motion.chain.drive]
        self._pins = frictions_of(motion, "pin_friction", pins)
        self._sliders = frictions_of(motion, "slider_friction", sliders)
        self.of_support: dict[Slider | Slot, tuple[Contact, Link]] = {}  # with the link that slides
        self.bearing = self._contact(self._chain.pairs[0], self._chain.drive, self._chain.pivot.point)
        self.groups = [self._group(dyad) for dyad in self._chain.dyads]
        self.all = [self.bearing, *(contact for group in self.groups for contact in group.contacts)]

    def _group(self, dyad: Dyad) -> Group:
        links, outer, inner = dyad.links, dyad.outer, dyad.inner
        if dyad.kind == "RPR" and isinstance(inner, Sliding) and inner.link is links[1]:
            links, outer = links[::-1], outer[::-1]
        centre = next(pair.joint.point for pair in (inner, *outer) if isinstance(pair, Turning))
        ends = zip((outer[0], inner, outer[1]), (links[0], links[1], links[1]), strict=True)
        return Group(*(self._contact(pair, link, centre) for pair, link in ends))

    def _contact(self, pair: Pair, on: Link, centre: Point) -> Contact:
        by = next(link for link in pair.links if link is not on)
        numbers, turning = (self._chain.number(by), self._chain.number(on)), self._ratios.turning
        if isinstance(pair, Turning):
            rate = turning[on] - turning[by]
            pin = Contact(pair.joint.point, by, on, numbers, rate, self._omega)
            rough = self._pins.get(pair.joint)
            return replace(pin, friction=rough[0], radius=rough[1]) if rough else pin
        rate = self._ratios.sliding[pair] * (1 if on is pair.link else -1)
        whole, parts = Contact(centre, by, on, numbers, rate, self._omega, pair.direction.unit()), []
        if pair.line:
            whole = replace(whole, slot=(pair.line[0].point, pair.line[1].point))
        for i, (joint, support) in enumerate(zip(pair.joints, pair.supports, strict=True)):
            primes = "'" * (i + 1) if pair.joints[1:] else ""
            mu = self._sliders.get(joint, (None,))[0]
            parts.append(replace(whole, point=joint.point, friction=mu, primes=primes))
            self.of_support[support] = parts[-1], pair.link
        return replace(whole, parts=tuple(parts)) if parts[1:] else parts[0]
