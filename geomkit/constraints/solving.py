"""From constraints to a checked construction, and from that to the record."""

from collections import defaultdict
from collections.abc import Sequence

from geomkit import exact
from geomkit.constraints import solution
from geomkit.constraints.attempt import Attempt, MissedError
from geomkit.constraints.dimensions import Dimension
from geomkit.constraints.drafting import Drafting
from geomkit.constraints.extents import claimed
from geomkit.constraints.figures import FIGURES
from geomkit.constraints.kinds import Constraint
from geomkit.constraints.plan import Move
from geomkit.constraints.rough import Outline, Rough, RoughCircle, RoughLine, RoughPoint
from geomkit.constraints.solution import ConflictError, Solution, quoted
from geomkit.constraints.strays import with_fewest_strays
from geomkit.errors import ConstructionError, UndefinedError
from geomkit.exact import nearest_float
from geomkit.geometry.shapes import Shape
from geomkit.record.record import Record, StepFailedError


def construct(record: Record, outline: Outline, constraints: Sequence[Constraint]) -> Attempt:
    return with_fewest_strays(_nearest(record, outline, constraints))


def _nearest(record: Record, outline: Outline, constraints: Sequence[Constraint]) -> Attempt:
    """Tries the rough placement's own branches first, and then those of the nearest solution."""
    try:
        return Attempt(record, outline, constraints, outline.values, digits=8)
    except (ConstructionError, UndefinedError) as error:
        failure = error
    from geomkit.constraints.conflicts import Search

    search = Search(outline, _miss(failure))
    hints, strained = search.placement(constraints)
    if hints is not None:
        try:
            return Attempt(record, outline, constraints, hints, digits=14)
        except (ConstructionError, UndefinedError) as error:
            failure, search = error, Search(outline, _miss(error))
        hints, strained = search.placement(constraints)
    if hints is not None:
        raise ConstructionError(f"The constraints can't be solved from this rough placement: {failure}")
    blamed = search.irreducible(constraints, strained)
    texts = tuple(each.text for each in blamed)
    message = f"These constraints conflict: {quoted(texts)}. Without any one, the others can hold."
    if len(texts) == 1:
        message = f"The constraint {quoted(texts)} can't hold."
    if any(hasattr(each, "sense") for each in blamed):
        message += " Sides are read from the rough placement."
    raise ConflictError(message, texts)


def _miss(failure: Exception) -> float | None:
    if isinstance(failure, StepFailedError) and failure.failure and (gap := failure.failure.gap):
        return nearest_float((gap[1] - gap[0]).length) or None
    return failure.miss or None if isinstance(failure, MissedError) else None


def report(attempt: Attempt) -> Solution:
    """Drafts the entry that keeps the constraints, and what was learnt of them, in the record."""
    stated = []
    for each in attempt.net.constraints:
        subjects = [part for subject in each.subjects for part in _parts(subject, attempt)]
        figures = [each.figure.value] if isinstance(each, Dimension) else []
        stated.append((each.kind, _worded(each, attempt), (*subjects, *figures)))
    return attempt.plan.make(
        solution.constraints,
        stated=stated,
        freedom=attempt.count,
        movable=attempt.movable(),
        numerical=attempt.numerical(),
        implied=attempt.implied(),
    )


def _worded(constraint: Constraint, attempt: Attempt) -> str:
    """No more than its claim proves."""
    is_rounded = isinstance(constraint, Dimension) and constraint.figure.is_rounded
    return claimed(constraint, attempt.extents[constraint]) + f" (shown to {FIGURES} digits)" * is_rounded


def _parts(subject: Rough, attempt: Attempt) -> list[Shape]:
    if isinstance(subject, RoughLine) and subject not in attempt.shapes:
        return [attempt.shapes[subject.start], attempt.shapes[subject.end]]
    return [attempt.shapes[subject]]


def record_steps(attempt: Attempt, found: Solution) -> None:
    """Each object, claim and dimension goes into the first step that has all that it needs."""
    net, plan, record = attempt.net, attempt.plan, attempt.plan.record
    own = [each for each in (*net.outline.points, *net.outline.curves) if not each.given]
    for name in (*(each.name for each in own), *(each.name for each in plan.parameters)):
        if name is not None:
            record.check_name(name)
    objects, claims = defaultdict(list), defaultdict(list)
    for each in own:
        objects[_ready(each, attempt)].append(attempt.shapes[each])
    for constraint in net.constraints:
        claims[max(_ready(subject, attempt) for subject in constraint.subjects)].append(constraint)

    plan.declare_parameters()
    dimensions = [
        each for each in net.constraints if isinstance(each, Dimension) and exact.owner(each.figure.value)
    ]
    limits = {
        (id(test.value), test.relation): (test, each)
        for each in dimensions[::-1]
        if (test := each.least()) is not None
    }
    for test, dimension in reversed(limits.values()):
        record.add_limit(test, dimension.refusal(), (test.value,), fatal=True)
    mark = Drafting(record, attempt.shapes.values())
    opening = Move("Start from what is already drawn.")
    for index, move in enumerate([opening, *plan.moves], -1):
        if move is not opening or objects[index] or claims[index]:
            with plan.taking(move):
                _finish_step(attempt, mark, objects[index], claims[index])
    plan.keep(found)


def _finish_step(
    attempt: Attempt, mark: Drafting, objects: list[Shape], constraints: list[Constraint]
) -> None:
    plan, record = attempt.plan, attempt.plan.record
    plan.keep(*objects)
    for each in constraints:
        if (guard := each.guard(attempt.exact, attempt.net)) and not exact.is_constant(guard[0].value):
            record.add_limit(*guard, (), fatal=True)
        condition = each.condition(attempt.exact)
        plan.keep(
            condition.subjects, *(attempt.exact(s) for s in each.subjects if isinstance(s, RoughCircle))
        )
        _limit(attempt, each)
        record.add_claim(_worded(each, attempt), condition)
        if not isinstance(each, Dimension) or each.figure.show:
            each.draw(mark, attempt.exact)


def _limit(attempt: Attempt, constraint: Constraint) -> None:
    """Lets a replay, a sweep and a lesson tell where the figure is no longer what the constraint says."""
    record = attempt.plan.record
    for test in attempt.coincidences(constraint):
        if attempt.excess > 0:  # other constraints fix the figure, which is still theirs
            message = f"“{constraint.text}” held for the values that it was solved at, and doesn't for these."
        else:
            message = (
                f"“{constraint.text}” was constructed for a special position, which these values leave. "
                "Solve the constraints anew"
            )
        record.add_limit(test, message, (), fatal=attempt.excess <= 0)
    for extent in attempt.extents[constraint]:
        for test in extent.tests if extent.is_asked_for else ():
            record.add_limit(test, extent.warning, (), fatal=False)


def _ready(subject: Rough, attempt: Attempt) -> int:
    """The move after which the object exists."""
    net, known_at = attempt.net, attempt.frame.known_at
    if isinstance(subject, RoughPoint):
        return known_at[net.point(subject)]
    if isinstance(subject, RoughLine):
        return max(_ready(subject.start, attempt), _ready(subject.end, attempt))
    assert isinstance(subject, RoughCircle)
    radius = known_at.get(net.sizes((subject.slot,)), -1)
    return max(radius, *(_ready(each, attempt) for each in (subject.centre, *subject.ends)))
