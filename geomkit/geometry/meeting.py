"""Choosing among the common points of two curves."""

from collections.abc import Mapping
from functools import partial
from operator import sub
from typing import Any

from geomkit import exact
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import ONE, ZERO, Comparison, Real, decide, vanishes_generically, where
from geomkit.geometry import needs, shapes
from geomkit.geometry.crossings import Candidate, candidates, extent_needs, keep_formulas
from geomkit.geometry.measures import off_curve
from geomkit.geometry.needs import Need, UnmetNeedError
from geomkit.geometry.operation import operation
from geomkit.geometry.points import foot
from geomkit.geometry.shapes import Circle, Conic, Curve, Point, Polygon, Round, Straight, squared_distance
from geomkit.geometry.tangents import Census
from geomkit.geometry.traits import Pencil, Trait
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says


def on_same_edges(old: Mapping[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    """The arguments of `meet` or `no_other_points` for a replay, where edges may have more candidates."""
    if not new.keys() & {"branch", "known"} or Polygon not in (type(new["a"]), type(new["b"])):
        return new
    try:
        before, after = (candidates(given["a"], given["b"]) for given in (old, new))
    except GeomkitError:  # the operation itself will say why
        return new
    index = {crossing.place: branch for branch, crossing in enumerate(after)}
    moved = {branch: index.get(crossing.place, len(after)) for branch, crossing in enumerate(before)}
    if "branch" in new:
        return new | {"branch": moved.get(new["branch"], len(after))}
    return new | {"known": tuple(moved[known] for known in new["known"] if known in moved)}


@operation(
    Phrase("a common point of {a} and {b}"),
    traits=Trait.CROSSING | Trait.ON_CURVE,
    replayed=on_same_edges,
    instrument=Pencil(Phrase("Mark {name}, where {a} cuts {b}.")),
    ensures=lambda made, a, b, **_: [("on", made, a), ("on", made, b)],
)
def meet(
    a: Curve,
    b: Curve,
    branch: int | None = None,
    left_of: tuple[Point, Point] | None = None,
    right_of: tuple[Point, Point] | None = None,
    other_than: Point | None = None,
) -> Point:
    side = None
    if given := left_of or right_of:
        side = left_of or given[::-1]
        needs.require_apart(*given, says.NO_SIDES)
        if isinstance(a, Circle) and isinstance(b, Circle):
            by_centres = {(id(a.centre), id(b.centre)): 0, (id(b.centre), id(a.centre)): 1}
            branch = by_centres.get((id(side[0]), id(side[1])), branch)
    found = candidates(a, b)
    # Each edge has as many candidates with a conic as it has now, so no formula covers them for all values.
    is_partial = {type(a), type(b)} == {Polygon, Conic}
    if branch is not None or (len(found) == 1 and not other_than and not is_partial):
        return _on_branch(a, b, found, branch or 0)
    if other_than and (second := _second_point(a, b, other_than)):
        return second

    counts = _counts(a, b, found)
    total, points = sum(counts, ZERO), [crossing.point for crossing in found]
    subjects: dict[str, shapes.Shape] = {"a": a, "b": b}
    wanted, none, several = counts, says.NO_POINT, says.SEVERAL
    if given and side:
        leftward = [Comparison((side[1] - side[0]).cross(point - side[0]), ">") for point in points]
        wanted = [
            where(Comparison(total - 1, ">"), _also(count, is_left), count)
            for count, is_left in zip(counts, leftward, strict=True)
        ]
        none = says.NONE_ON_LEFT if left_of else says.NONE_ON_RIGHT
        several = says.SEVERAL_ON_LEFT if left_of else says.SEVERAL_ON_RIGHT
        subjects |= {"start": given[0], "end": given[1]}
    elif other_than:
        elsewhere = [Comparison(squared_distance(point, other_than), ">") for point in points]
        wanted, none, several = list(map(_also, counts, elsewhere)), says.NONE_OTHER, says.SEVERAL_OTHERS
        subjects["known"] = other_than
    chosen = sum(wanted, ZERO)
    needs.enforce(Need(Comparison(chosen, ">"), none, subjects))
    needs.enforce(Need(Comparison(chosen - 2, "<"), partial(_with_choices, several), subjects))
    if is_partial:
        needs.special_case(Comparison(chosen - 1, "=="), a, b)
    x, y = points[-1]
    for point, want in reversed(list(zip(points[:-1], wanted, strict=False))):
        test = Comparison(want, ">")
        x, y = exact.branch(test, point.x, x), exact.branch(test, point.y, y)
    return Point(x, y)


def branches(a: Curve, b: Curve) -> list[int]:
    """The branches on which the curves have distinct common points, in order."""
    counts = (crossing.counts() for crossing in candidates(a, b))
    return [branch for branch, count in enumerate(counts) if needs.is_true(Comparison(count, ">"))]


def branch_by_index(a: Curve, b: Curve, index: int) -> int:
    _counts(a, b, candidates(a, b))
    found = branches(a, b)
    if isinstance(index, bool) or not isinstance(index, int):
        raise InputError(f"index must be a whole number, not {index!r}.")
    if not -len(found) <= index < len(found):
        needs.refuse(partial(says.NO_SUCH_INDEX, count=len(found), index=index), a=a, b=b)
    return found[index]


def branch_by_distance(a: Curve, b: Curve, reference: Point, *, nearest: bool) -> int:
    found = candidates(a, b)
    _counts(a, b, found)
    best, *others = branches(a, b)
    tied = False
    for other in others:
        lead = sub(*(squared_distance(found[branch].point, reference) for branch in (best, other)))
        order = decide(lead if nearest else -lead).sign
        best, tied = (other, False) if order > 0 else (best, tied or order == 0)
    if tied:
        needs.refuse(partial(_with_choices, says.TIE), a=a, b=b, point=reference)
    return best


@operation(
    Phrase("the number of common points of {a} and {b}"),
    replayed=on_same_edges,
    instrument=Pencil(Phrase("See that {a} and {b} have no other common point.")),
)
def no_other_points(a: Curve, b: Curve, known: tuple[int, ...]) -> Census:
    found = candidates(a, b)
    keep_formulas(a, b)
    for branch, crossing in enumerate(found):
        if branch not in known:
            needs.require(crossing.counts(), "<=", says.NEW_POINT, a=a, b=b)
    return Census()


def _on_branch(a: Curve, b: Curve, found: list[Candidate], branch: int) -> Point:
    if len(found) == 1 and isinstance(a, Straight | Round) and isinstance(b, Straight | Round):
        branch = 0  # they touch for all values, so both branches are this point
    if isinstance(a, Polygon) or isinstance(b, Polygon):
        keep_formulas(a, b)  # of the other edges
    if not 0 <= branch < len(found):
        needs.refuse(says.NONE_ON_BRANCH, a=a, b=b)
    for need in found[branch].needs:
        needs.enforce(need)
    return found[branch].point


def _counts(a: Curve, b: Curve, found: list[Candidate]) -> list[Real]:
    """Each candidate's 1 or 0. If all are 0, the error is that of the candidate that came closest."""
    keep_formulas(a, b)
    for need in found[0].needs if found else ():
        if all(need in crossing.needs for crossing in found):
            needs.enforce(need)
    counts = [crossing.counts() for crossing in found]
    exists = Need(Comparison(sum(counts, ZERO), ">"), says.NO_POINT, {"a": a, "b": b})
    if found and not needs.is_true(exists.test):
        failed = filter(None, map(Candidate.first_unmet, found))
        raise UnmetNeedError(min(failed, key=Need.miss, default=exists))
    needs.enforce(exists)
    return counts


def _also(count: Real, test: Comparison) -> Real:
    return where(Comparison(count, ">"), where(test, ONE, ZERO), ZERO)


def _second_point(a: Curve, b: Curve, known: Point) -> Point | None:
    """Where one common point is known for all values, the other is its mirror image and needs no root."""
    other, circle = (a, b) if isinstance(b, Round) else (b, a)
    if not isinstance(circle, Round) or not isinstance(other, Straight | Round):
        return None
    if not all(vanishes_generically(off_curve(known, curve)) for curve in (a, b)):
        return None
    if isinstance(other, Straight):
        middle = foot(circle.centre, other)
    elif needs.special_case(Comparison(squared_distance(other.centre, circle.centre), ">"), a, b):
        middle = foot(known, Straight(other.centre, circle.centre, circle.centre - other.centre))
    else:
        return None
    needs.require(squared_distance(middle, known), ">", says.ONLY_TOUCH, a=a, b=b, known=known)
    second = middle + (middle - known)
    named = {"a": a, "b": b}
    for need in (*extent_needs(a, second, named), *extent_needs(b, second, named)):
        needs.enforce(need)
    return second


def _with_choices(reason: Phrase, **fields: object) -> str:
    return reason(options=says.CHOICES(), **fields)
