"""Tries other branches, where an attempt fails or a contact has strayed beyond the ends of its arc."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice

from geomkit.constraints.attempt import Attempt, MissedError
from geomkit.constraints.extents import Extent
from geomkit.constraints.kinds import Constraint, OnCircle
from geomkit.constraints.network import Network
from geomkit.constraints.rough import RoughCircle, RoughFigure, cross
from geomkit.constraints.solution import ConflictError, quoted
from geomkit.constraints.tangency import TangentCircles, TangentLine
from geomkit.errors import ConstructionError, UndefinedError
from geomkit.exact import nearest_float
from geomkit.record.record import Record, StepFailedError

_MOST_ATTEMPTS = 24
_SHARES = (0.1, 0.5, 0.9)  # of the way along a piece, where a contact is tried


@dataclass(frozen=True)
class _Remedy:
    """Other rough places for some points, and a tangent to be taken from the other side."""

    places: dict[int, complex]
    flipped: TangentLine | None = None


def construct(record: Record, figure: RoughFigure, constraints: Sequence[Constraint]) -> Attempt:
    """The construction nearest to the rough placement, unless another keeps more contacts on their pieces."""
    attempt, budget = _nearest(record, figure, constraints), _MOST_ATTEMPTS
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


def _nearest(record: Record, figure: RoughFigure, constraints: Sequence[Constraint]) -> Attempt:
    """Tries the rough placement's own branches first, and then those of the nearest solution."""
    try:
        return Attempt(record, figure, constraints, figure.values, digits=8)
    except (ConstructionError, UndefinedError) as error:
        failure = error
    from geomkit.constraints.conflicts import Search

    search = Search(figure, _miss(failure))
    hints, strained = search.placement(constraints)
    if hints is not None:
        try:
            return Attempt(record, figure, constraints, hints, digits=14)
        except (ConstructionError, UndefinedError) as error:
            failure, search = error, Search(figure, _miss(error))
        hints, strained = search.placement(constraints)
    if hints is not None:
        raise ConstructionError(f"The constraints can't be solved from this rough placement: {failure}")
    blamed = search.irreducible(constraints, strained)
    texts = tuple(constraint.text for constraint in blamed)
    message = f"These constraints conflict: {quoted(texts)}. Without any one, the others can hold."
    if len(texts) == 1:
        message = f"The constraint {quoted(texts)} can't hold."
    if any(hasattr(constraint, "sense") for constraint in blamed):
        message += " Sides are read from the rough placement."
    raise ConflictError(message, texts)


def _miss(failure: Exception) -> float | None:
    if isinstance(failure, StepFailedError) and failure.failure and (gap := failure.failure.gap):
        return nearest_float((gap[1] - gap[0]).length) or None
    return failure.miss or None if isinstance(failure, MissedError) else None


def strays_of(attempt: Attempt) -> list[Extent]:
    extents = chain.from_iterable(attempt.extents.values())
    return [extent for extent in extents if extent.is_asked_for and not extent.holds]


def _trials(attempt: Attempt, strays: list[Extent]) -> Iterator[Sequence[_Remedy]]:
    """The likeliest remedy for all of them at once, and then each remedy alone."""
    on_arcs = [(stray.constraint, stray.piece) for stray in strays if isinstance(stray.piece, RoughCircle)]
    remedies = [list(_onto_arc(attempt.net, constraint, arc)) for constraint, arc in on_arcs]
    if len(remedies) > 1:
        yield [choices[0] for choices in remedies]
    yield from ([remedy] for choices in remedies for remedy in choices)


def _remedied(attempt: Attempt, remedies: Sequence[_Remedy]) -> Attempt:
    net, flipped = attempt.net, {remedy.flipped for remedy in remedies}
    hints, fixed = list(net.hints), {net.point(point) for point in net.fixed}
    for point, place in (pair for remedy in remedies for pair in remedy.places.items()):
        if point not in fixed and not net.members[point][-1].given:
            for member in net.members[point]:
                hints[member.slot : member.slot + 2] = place.real, place.imag
    constraints: list[Constraint] = [
        replace(old, sense=-old.sense) if isinstance(old, TangentLine) and old in flipped else old
        for old in attempt.constraints
    ]
    return Attempt(attempt.plan.record, net.figure, constraints, hints, digits=8)


def _onto_arc(net: Network, constraint: Constraint, arc: RoughCircle) -> Iterator[_Remedy]:
    """Whatever touches the arc is mirrored or turned about its centre, until the contact is on it."""
    centre, start, end = (net.hint(net.point(point)) for point in (arc.centre, *arc.ends))
    movers = {constraint.contact(net)}

    def moved(motion: Callable[[complex], complex]) -> dict[int, complex]:
        staying = {None, *map(net.point, (arc.centre, *arc.ends))}
        return {p: centre + motion(net.hint(p) - centre) for p in movers - staying}  # type: ignore[arg-type,misc]

    if isinstance(constraint, TangentLine):
        a, b = (net.point(point) for point in (constraint.line.start, constraint.line.end))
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
    for turn in sorted(turns, key=lambda rotation: -rotation.real):
        yield _Remedy(moved(turn.__mul__))
