"""Tangents from a point, and common tangents of two circles."""

from dataclasses import dataclass

from geomkit.exact import ZERO, Comparison, Real, number, sqrt, vanishes_generically, where
from geomkit.geometry.crossings import circles_gap, extent_needs
from geomkit.geometry.needs import Need, enforce, is_zero, require, special_case
from geomkit.geometry.operation import operation
from geomkit.geometry.shapes import Arc, Circle, Line, Point, Round, Shape, squared_distance, whole
from geomkit.geometry.traits import Pencil, Ruler, Trait
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import geometry as says

OUTER_THEN_INNER = ((1, 1), (-1, -1), (1, -1), (-1, 1))


@dataclass(frozen=True, eq=False)
class Census(Shape):
    """Stands in the record for "these are all of them", so that a replay notices when there are more."""

    noun = "count"


@operation(
    Phrase("the tangent from {source} to {circle}"),
    traits=Trait.REACHES_END | Trait.TOUCHES,
    instrument=Ruler(Phrase("From {source}, rule {name} that touches {circle}.")),
    ensures=lambda made, circle, **_: [("tangent", made, circle), ("on", made.end, circle)],
)
def tangent(source: Point, circle: Round, side: Real) -> Line:
    """Passes to the left of the centre, as seen from the source, where `side` is positive."""
    return common_tangent(source, circle, number(1), side)


@operation(
    Phrase("a common tangent of {first} and {second}"),
    traits=Trait.REACHES_END | Trait.TOUCHES,
    instrument=Ruler(Phrase("Rule {name} that touches both {first} and {second}.")),
    ensures=lambda made, first, second, **_: [("tangent", made, first), ("tangent", made, second)],
)
def common_tangent(first: Round | Point, second: Round, first_side: Real, second_side: Real) -> Line:
    """Runs from the first contact to the second, left of each centre whose side is positive."""
    a = _as_round(first)
    between = second.centre - a.centre
    reach = between.dot(between)
    offsets = _offset(a, first_side), _offset(second, second_side)
    length_squared = _length_squared(a, second, first_side, second_side)
    reason = says.INSIDE if isinstance(first, Point) else says.NO_SUCH_TANGENT
    inner = offsets[0] * offsets[1]
    gap = lambda: circles_gap(a, second, outside=Comparison(inner, "<"))  # noqa: E731
    enforce(Need(Comparison(length_squared, ">="), reason, {"a": first, "b": second}, gap))
    require(reach, ">", says.EVERY_TANGENT, a=first, b=second, degenerate=True)
    length = ZERO if vanishes_generically(length_squared) else sqrt(length_squared)
    normal = (between * (offsets[0] - offsets[1]) + between.turned() * length) / reach
    start = first if isinstance(first, Point) else a.centre + normal * offsets[0]
    touching = Line(start, second.centre + normal * offsets[1], -normal.turned())
    for curve, contact in ((a, touching.start), (second, touching.end)):
        for need in extent_needs(curve, contact):
            enforce(Need(need.test, says.TOUCHES_BEYOND_END, {"curve": curve}))
    return touching


def tangent_sides(first: Round | Point, second: Round) -> list[tuple[int, int]]:
    """The sides of every distinct common tangent: outer left, outer right, then the two inner ones."""
    a = _as_round(first)
    is_concentric = is_zero(squared_distance(a.centre, second.centre))
    if is_concentric and is_zero(a.radius_squared - second.radius_squared):
        common_tangent(first, second, number(1), number(1))  # fails, and says why
    thin = [special_case(Comparison(circle.radius_squared, "=="), first, second) for circle in (a, second)]
    found: list[tuple[int, int]] = []
    seen: set[tuple[int, int]] = set()
    for sides in OUTER_THEN_INNER:
        effective = (0 if thin[0] else sides[0], 0 if thin[1] else sides[1])
        length_squared = _length_squared(a, second, *map(number, sides))
        if effective in seen or not special_case(Comparison(length_squared, ">="), first, second):
            continue
        seen.add(effective)
        if special_case(Comparison(length_squared, "=="), first, second):
            seen.add((-effective[0], -effective[1]))
        if _within_arcs(a, second, sides):
            found.append(sides)
    return found


@operation(
    Phrase("the number of tangents to {first} and {second}"),
    instrument=Pencil(Phrase("See that {first} and {second} have no other common tangent.")),
)
def no_other_tangents(first: Round | Point, second: Round, count: int) -> Census:
    require(number(count - len(tangent_sides(first, second))), ">=", says.NEW_TANGENT, a=first, b=second)
    return Census()


def _within_arcs(a: Round, b: Round, sides: tuple[int, int]) -> bool:
    if not isinstance(a, Arc) and not isinstance(b, Arc):
        return True
    touching = common_tangent(whole(a), whole(b), *map(number, sides))
    needs = [*extent_needs(a, touching.start), *extent_needs(b, touching.end)]
    return all(special_case(need.test, a, b) for need in needs)


def _as_round(shape: Round | Point) -> Round:
    return Circle(shape, ZERO, ZERO) if isinstance(shape, Point) else shape


def _offset(circle: Round, side: Real) -> Real:
    """The radius, with the side's sign written so that its square is provably 1 unless the side is zero."""
    if circle.radius is ZERO:
        return ZERO
    return circle.radius * where(Comparison(side, ">"), 1, where(Comparison(side, "<"), -1, 0))


def _length_squared(a: Round, b: Round, first_side: Real, second_side: Real) -> Real:
    step = _offset(a, first_side) - _offset(b, second_side)
    return squared_distance(a.centre, b.centre) - step * step
