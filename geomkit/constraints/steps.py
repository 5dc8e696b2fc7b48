"""Records a checked construction: its steps, with their claims, limits and marks, and its report."""

from collections import defaultdict

from geomkit import exact
from geomkit.constraints import solution
from geomkit.constraints.attempt import Attempt
from geomkit.constraints.dimensions import Dimension
from geomkit.constraints.kinds import Constraint, Drafting
from geomkit.constraints.naming import FIGURES
from geomkit.constraints.plan import Move
from geomkit.constraints.rough import Rough, RoughCircle, RoughLine, RoughPoint
from geomkit.geometry.shapes import Shape
from geomkit.text.sentences import constraints as sentences


def report(attempt: Attempt) -> solution.Solution:
    """Drafts the entry that keeps the constraints, and what was learnt of them, in the record."""
    stated = []
    for constraint in attempt.constraints:
        subjects = [part for subject in constraint.subjects for part in _parts(subject, attempt)]
        figures = [constraint.stated.value] if isinstance(constraint, Dimension) else []
        stated.append((constraint.kind, _worded(constraint, attempt), (*subjects, *figures)))
    return attempt.plan.make(
        solution.constraints,
        stated=stated,
        freedom=attempt.count,
        movable=attempt.movable(),
        numerical=attempt.numerical(),
        implied=attempt.implied(),
    )


def _worded(constraint: Constraint, attempt: Attempt) -> str:
    """No more than its claim proves: the whole line or circle, for each piece that the contact can leave."""
    whole: dict[Rough, str] = {extent.piece: extent.whole for extent in attempt.extents[constraint]}
    text = constraint.worded(lambda subject: whole.get(subject, subject.words))
    is_rounded = isinstance(constraint, Dimension) and constraint.stated.is_rounded
    return sentences.ROUNDED(claim=text, count=FIGURES) if is_rounded else text


def _parts(subject: Rough, attempt: Attempt) -> list[Shape]:
    if isinstance(subject, RoughLine) and subject not in attempt.shapes:
        return [attempt.shapes[subject.start], attempt.shapes[subject.end]]
    return [attempt.shapes[subject]]


def record_steps(attempt: Attempt, found: solution.Solution) -> None:
    """Each object, claim and dimension goes into the first step that has all that it needs."""
    net, plan, record = attempt.net, attempt.plan, attempt.plan.record
    own = [rough for rough in (*net.figure.points, *net.figure.curves) if not rough.given]
    for name in (*(made.name for made in own), *(made.name for made in plan.parameters)):
        if name is not None:
            record.check_name(name)
    objects, claims = defaultdict(list), defaultdict(list)
    for rough in own:
        objects[_ready(rough, attempt)].append(attempt.shapes[rough])
    for constraint, text in zip(attempt.constraints, found.constraints, strict=True):
        claims[max(_ready(subject, attempt) for subject in constraint.subjects)].append((constraint, text))

    for parameter in plan.parameters:
        record.add(parameter)
    _limit_dimensions(attempt)
    mark = Drafting(record, attempt.shapes.values())
    opening = Move(sentences.START())
    for index, move in enumerate([opening, *plan.moves], -1):
        if move is not opening or objects[index] or claims[index]:
            with plan.taking(move):
                plan.keep(*objects[index])
                for constraint, text in claims[index]:
                    _claim(attempt, constraint, text, mark)
    plan.keep(found)


def _limit_dimensions(attempt: Attempt) -> None:
    """Stops a replay that makes a length negative. Of dimensions with one value, the first is named."""
    limits = {}
    for constraint in reversed(attempt.constraints):
        if isinstance(constraint, Dimension) and (test := constraint.least()) is not None:
            limits[exact.serial(test.value), test.relation] = test, constraint
    for test, dimension in reversed(limits.values()):
        if not exact.is_constant(test.value):
            attempt.plan.record.add_limit(test, dimension.refusal("{}"), (test.value,), fatal=True)


def _claim(attempt: Attempt, constraint: Constraint, text: str, mark: Drafting) -> None:
    record = attempt.plan.record
    if (guard := constraint.guard(attempt.exact, attempt.net)) and not exact.is_constant(guard[0].value):
        record.add_limit(*guard, (), fatal=True)
    condition = constraint.condition(attempt.exact)
    circles = [attempt.exact(subject) for subject in constraint.subjects if isinstance(subject, RoughCircle)]
    attempt.plan.keep(condition.subjects, *circles)
    _limit(attempt, constraint)
    record.add_claim(text, condition)
    if not isinstance(constraint, Dimension) or constraint.stated.show:
        constraint.draw(mark, attempt.exact)


def _limit(attempt: Attempt, constraint: Constraint) -> None:
    """Lets a replay, a sweep and a lesson tell where the figure is no longer what the constraint says."""
    record = attempt.plan.record
    is_spare = attempt.excess > 0  # other constraints fix the figure, which is still theirs
    wording = sentences.NO_LONGER_HOLDS if is_spare else sentences.SPECIAL_POSITION
    for test in attempt.coincidences(constraint):
        record.add_limit(test, wording(constraint=constraint.text), (), fatal=not is_spare)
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
    return max(radius, *(_ready(point, attempt) for point in (subject.centre, *subject.ends)))
