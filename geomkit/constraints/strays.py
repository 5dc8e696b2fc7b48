"""Looks for another solution where a contact has strayed beyond the ends of its arc."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice

from geomkit.constraints.attempt import Attempt
from geomkit.constraints.extents import Extent, named_contact
from geomkit.constraints.kinds import Constraint, OnCircle
from geomkit.constraints.rough import RoughCircle, cross
from geomkit.constraints.tangency import TangentCircles, TangentLine
from geomkit.errors import ConstructionError, UndefinedError

_MOST_ATTEMPTS = 24
_SHARES = (0.1, 0.5, 0.9)  # of the way along a piece, where a contact is tried


@dataclass(frozen=True)
class _Remedy:
    """Other rough places for some points, and a tangent to be taken from the other side."""

    places: dict[int, complex]
    flipped: TangentLine | None = None


def with_fewest_strays(attempt: Attempt) -> Attempt:
    """The attempt itself, unless another keeps more contacts on their pieces."""
    budget = _MOST_ATTEMPTS
    while strays := strays_of(attempt):
        for remedies in islice(_trials(attempt, strays), budget):
            budget -= 1
            with suppress(ConstructionError, UndefinedError):
                if len(strays_of(other := _remedied(attempt, remedies))) < len(strays):
                    attempt = other
                    break
        else:
            break
    return attempt


def strays_of(attempt: Attempt) -> list[Extent]:
    return [e for extents in attempt.extents.values() for e in extents if e.is_asked_for and not e.holds]


def _trials(attempt: Attempt, strays: list[Extent]) -> Iterator[Sequence[_Remedy]]:
    """The likeliest remedy for all of them at once, and then each remedy alone."""
    remedies = [
        list(_onto_arc(attempt, each.constraint, each.piece))
        for each in strays
        if isinstance(each.piece, RoughCircle)
    ]
    if len(remedies) > 1:
        yield [each[0] for each in remedies]
    yield from ([remedy] for each in remedies for remedy in each)


def _remedied(attempt: Attempt, remedies: Sequence[_Remedy]) -> Attempt:
    net, flipped = attempt.net, {each.flipped for each in remedies}
    hints, fixed = list(net.hints), {net.point(each) for each in net.fixed}
    for point, place in (pair for each in remedies for pair in each.places.items()):
        if point not in fixed and not net.members[point][-1].given:
            for member in net.members[point]:
                hints[member.slot : member.slot + 2] = place.real, place.imag
    constraints: list[Constraint] = [
        replace(each, sense=-each.sense) if isinstance(each, TangentLine) and each in flipped else each
        for each in net.constraints
    ]
    return Attempt(attempt.plan.record, net.outline, constraints, hints, digits=8)


def _onto_arc(attempt: Attempt, constraint: Constraint, arc: RoughCircle) -> Iterator[_Remedy]:
    """Whatever touches the arc is mirrored or turned about its centre, until the contact is on it."""
    net = attempt.net
    centre, start, end = (net.hint(net.point(each)) for each in (arc.centre, *arc.ends))
    movers = {named_contact(constraint, attempt)}

    def moved(motion: Callable[[complex], complex]) -> dict[int, complex]:
        staying = {None, *map(net.point, (arc.centre, *arc.ends))}
        return {p: centre + motion(net.hint(p) - centre) for p in movers - staying}  # type: ignore[arg-type,misc]

    if isinstance(constraint, TangentLine):
        a, b = (net.point(each) for each in (constraint.line.start, constraint.line.end))
        movers |= {a, b}
        along = cmath.rect(1, cmath.phase(net.hint(b) - net.hint(a)))
        yield _Remedy(moved(lambda arm: arm - 2j * along * cross(along, arm)), constraint)
        yield _Remedy({}, constraint)
        outward = -1j * along * constraint.sense
    elif isinstance(constraint, TangentCircles):
        other = net.point((constraint.second if arc is constraint.first else constraint.first).centre)
        movers.add(other)
        outward = (net.hint(other) - centre) * (1 if arc is constraint.first else constraint.sense)
    else:
        assert isinstance(constraint, OnCircle)
        outward = net.hint(net.point(constraint.point)) - centre
    first = cmath.phase(start - centre)
    sweep = (cmath.phase(end - centre) - first) % math.tau
    turns = [cmath.rect(1, first + sweep * share - cmath.phase(outward)) for share in _SHARES]
    for turn in sorted(turns, key=lambda each: -each.real):
        yield _Remedy(moved(turn.__mul__))
