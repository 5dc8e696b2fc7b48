"""Choosing among the common points of two curves."""

from collections.abc import Mapping
from typing import Any

from geomkit import exact
from geomkit.errors import GeomkitError, InputError
from geomkit.exact import ONE, ZERO, Comparison, Real, decide, vanishes_generically, where
from geomkit.geometry.crossings import Candidate, candidates, extent_needs, keep_formulas
from geomkit.geometry.measures import off_curve
from geomkit.geometry.needs import (
    Need,
    UnmetNeedError,
    enforce,
    is_true,
    require,
    require_apart,
    special_case,
)
from geomkit.geometry.operation import operation
from geomkit.geometry.points import foot
from geomkit.geometry.shapes import Circle, Conic, Curve, Point, Polygon, Round, Straight, squared_distance
from geomkit.geometry.tangents import Census
from geomkit.geometry.traits import Trait
from geomkit.text.phrase import Phrase

_APART = "{0} and {1} have no common point"
_WHICH = "say which with left_of, right_of, other_than, near, far_from or index"


def on_same_edges(old: Mapping[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    """The arguments of `meet` or `no_other_points` for a replay, where edges may have more candidates."""
    if not new.keys() & {"branch", "known"} or Polygon not in (type(new["a"]), type(new["b"])):
        return new
    try:
        before, after = (candidates(each["a"], each["b"]) for each in (old, new))
    except GeomkitError:  # the operation itself will say why
        return new
    index = {each.place: branch for branch, each in enumerate(after)}
    moved = {branch: index.get(each.place, len(after)) for branch, each in enumerate(before)}
    if "branch" in new:
        return new | {"branch": moved.get(new["branch"], len(after))}
    return new | {"known": tuple(moved[each] for each in new["known"] if each in moved)}


@operation(
    Phrase("a common point of {a} and {b}"), traits=Trait.CROSSING | Trait.ON_CURVE, replayed=on_same_edges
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
        require_apart(*given, "they have no left or right")
        if isinstance(a, Circle) and isinstance(b, Circle):
            branch = {(id(a.centre), id(b.centre)): 0, (id(b.centre), id(a.centre)): 1}.get(
                (id(side[0]), id(side[1])), branch
            )
    found = candidates(a, b)
    # Each edge has as many candidates with a conic as it has now, so no formula covers them for all values.
    is_partial = {type(a), type(b)} == {Polygon, Conic}
    if branch is not None or (len(found) == 1 and not other_than and not is_partial):
        return _on_branch(a, b, found, branch or 0)
    if other_than and (second := _second_point(a, b, other_than)):
        return second

    counts = _counts(a, b, found)
    total = sum(counts, ZERO)
    if side:
        leftward = [Comparison((side[1] - side[0]).cross(each.point - side[0]), ">") for each in found]
        wanted = [
            where(Comparison(total - 1, ">"), _also(*pair), pair[0])
            for pair in zip(counts, leftward, strict=True)
        ]
        choice = f"to the {'left' if left_of else 'right'} of the line from {{2}} to {{3}}"
    elif other_than:
        elsewhere = [Comparison(squared_distance(each.point, other_than), ">") for each in found]
        wanted, choice = list(map(_also, counts, elsewhere)), "other than {2}"
    else:
        wanted, choice = counts, ""
    subjects = (a, b, *(left_of or right_of or ()), *([other_than] if other_than else []))
    chosen = sum(wanted, ZERO)
    require(chosen, ">", f"{_APART} {choice}", *subjects)
    require(
        chosen - 2,
        "<",
        f"{{0}} and {{1}} have more than one common point{choice and ' '}{choice}: {_WHICH}",
        *subjects,
    )
    if is_partial:
        special_case(Comparison(chosen - 1, "=="), a, b)
    point = found[-1].point
    for each, want in reversed(list(zip(found[:-1], wanted, strict=False))):
        test = Comparison(want, ">")
        point = Point(exact.branch(test, each.point.x, point.x), exact.branch(test, each.point.y, point.y))
    return point


def branches(a: Curve, b: Curve) -> list[int]:
    """The branches on which the curves have distinct common points, in order."""
    return [i for i, each in enumerate(candidates(a, b)) if is_true(Comparison(each.counts(), ">"))]


def branch_by_index(a: Curve, b: Curve, index: int) -> int:
    _counts(a, b, candidates(a, b))
    found = branches(a, b)
    if isinstance(index, bool) or not isinstance(index, int):
        raise InputError(f"index must be a whole number, not {index!r}.")
    if not -len(found) <= index < len(found):
        points = f"{len(found)} common point{'s' * (len(found) > 1)}"
        require(ZERO, "!=", f"{{0}} and {{1}} have {points}, so none has index {index}", a, b)
    return found[index]


def branch_by_distance(a: Curve, b: Curve, reference: Point, *, nearest: bool) -> int:
    found = candidates(a, b)
    _counts(a, b, found)
    best, *others = branches(a, b)
    tied = False
    for other in others:
        lead = squared_distance(found[best].point, reference) - squared_distance(
            found[other].point, reference
        )
        order = decide(lead if nearest else -lead).sign
        best, tied = (other, False) if order > 0 else (best, tied or order == 0)
    if tied:
        require(
            ZERO,
            "!=",
            f"two common points of {{0}} and {{1}} are equally far from {{2}}: {_WHICH}",
            a,
            b,
            reference,
        )
    return best


@operation(Phrase("the number of common points of {a} and {b}"), replayed=on_same_edges)
def no_other_points(a: Curve, b: Curve, known: tuple[int, ...]) -> Census:
    found = candidates(a, b)
    keep_formulas(a, b)
    for branch, each in enumerate(found):
        if branch not in known:
            require(each.counts(), "<=", "{0} and {1} now have a common point that wasn't there before", a, b)
    return Census()


def _on_branch(a: Curve, b: Curve, found: list[Candidate], branch: int) -> Point:
    if len(found) == 1 and isinstance(a, Straight | Round) and isinstance(b, Straight | Round):
        branch = 0  # they touch for all values, so both branches are this point
    if isinstance(a, Polygon) or isinstance(b, Polygon):
        keep_formulas(a, b)  # of the other edges
    if not 0 <= branch < len(found):
        require(ZERO, "!=", f"{_APART} on this branch", a, b)
    for need in found[branch].needs:
        enforce(need)
    return found[branch].point


def _counts(a: Curve, b: Curve, found: list[Candidate]) -> list[Real]:
    """Each candidate's 1 or 0. If all are 0, the error is that of the candidate that came closest."""
    keep_formulas(a, b)
    for need in found[0].needs if found else ():
        if all(need in each.needs for each in found):
            enforce(need)
    counts = [each.counts() for each in found]
    exists = Need(Comparison(sum(counts, ZERO), ">"), _APART, (a, b))
    if found and not is_true(exists.test):
        failed = [
            need
            for each in found
            for need in [next((n for n in each.needs if not is_true(n.test)), None)]
            if need
        ]
        raise UnmetNeedError(min(failed, key=lambda need: need.miss(), default=exists))
    enforce(exists)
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
    elif special_case(Comparison(squared_distance(other.centre, circle.centre), ">"), a, b):
        middle = foot(known, Straight(other.centre, circle.centre, circle.centre - other.centre))
    else:
        return None
    require(squared_distance(middle, known), ">", f"{_APART} other than {{2}}: they touch there", a, b, known)
    second = middle + (middle - known)
    for need in (*extent_needs(a, second, (a, b)), *extent_needs(b, second, (a, b))):
        enforce(need)
    return second
