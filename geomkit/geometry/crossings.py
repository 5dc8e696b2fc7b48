"""Where two curves can cross: the candidate points, each with what it needs in order to exist.

The candidates' order depends on the curves' orientation alone, so an index into them is a branch.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import TypeAlias

from geomkit.exact import ONE, ZERO, Comparison, Real, note_on_circle, sqrt, vanishes_generically, where
from geomkit.geometry import shapes
from geomkit.geometry.conics import conic_crossings
from geomkit.geometry.needs import Need, is_true, is_zero, refuse, special_case
from geomkit.geometry.points import foot
from geomkit.geometry.shapes import Arc, Conic, Curve, Point, Polygon, Round, Segment, Straight, Vector
from geomkit.text.sentences import geometry as says

Named: TypeAlias = Mapping[str, Curve]  # the curves `a` and `b` that a failure names, where edges stand in


@dataclass(frozen=True)
class Candidate:
    """A common point if its `needs` hold, in order. It repeats an earlier one unless `distinct` holds too.

    `place` has the polygons' edges that it lies on, and then its turn among those edges' candidates.
    """

    point: Point
    needs: tuple[Need, ...]
    distinct: tuple[Comparison, ...] = ()
    place: tuple[int, ...] = ()

    def first_unmet(self) -> Need | None:
        return next((need for need in self.needs if not is_true(need.test)), None)

    def counts(self) -> Real:
        """1 if this is a common point that no earlier candidate is, otherwise 0."""
        indicator = ONE
        for test in reversed([need.test for need in self.needs] + list(self.distinct)):
            indicator = where(test, indicator, ZERO)
        return indicator


def candidates(a: Curve, b: Curve) -> list[Candidate]:
    return list(_candidates(a, b, {"a": a, "b": b}))


def keep_formulas(a: Curve, b: Curve, named: Named | None = None) -> None:
    """Records that no segment has collapsed and no two curves have come to lie along each other.

    There a candidate merely fails to count, so whoever counts them must call this.
    """
    named = named or {"a": a, "b": b}
    polygon, other = (a, b) if isinstance(a, Polygon) else (b, a)
    if isinstance(polygon, Polygon):
        for edge in polygon.edges:
            keep_formulas(edge, other, named)
        return
    for curve in (a, b):
        if isinstance(curve, Segment):
            special_case(Comparison(curve.direction.dot(curve.direction), "=="), **named)
    a, b = _collapsed(a, named), _collapsed(b, named)
    if isinstance(a, Straight) and isinstance(b, Straight):
        special_case(_along_one_line(a, b), **named)
    elif isinstance(a, Round) and isinstance(b, Round):
        special_case(_along_one_circle(a, b), **named)


def _along_one_line(a: Straight, b: Straight) -> Comparison:
    slant, offset = a.direction.cross(b.direction), (b.start - a.start).cross(b.direction)
    return Comparison(slant * slant + offset * offset, "==")


def _along_one_circle(a: Round, b: Round) -> Comparison:
    excess = a.radius_squared - b.radius_squared
    return Comparison(shapes.squared_distance(a.centre, b.centre) + excess * excess, "==")


def _candidates(a: Curve, b: Curve, named: Named) -> Iterator[Candidate]:
    polygon, other = (a, b) if isinstance(a, Polygon) else (b, a)
    if isinstance(polygon, Polygon):
        for side, edge in enumerate(polygon.edges):
            for crossing in _candidates(edge, other, named):
                short_of_next_edge = Comparison(shapes.squared_distance(crossing.point, edge.end), ">")
                distinct = (*crossing.distinct, short_of_next_edge)
                yield replace(crossing, distinct=distinct, place=(side, *crossing.place))
        return
    for turn, crossing in enumerate(_unbounded(_collapsed(a, named), _collapsed(b, named), named)):
        bounds = [*extent_needs(a, crossing.point, named), *extent_needs(b, crossing.point, named)]
        needs = _without_certainties([*crossing.needs, *bounds])
        yield Candidate(crossing.point, needs, crossing.distinct, (turn,))


def _collapsed(curve: Curve, named: Named) -> shapes.Smooth:
    """A segment of no length meets things as a circle of no radius does."""
    assert not isinstance(curve, Polygon)
    if isinstance(curve, Segment) and is_zero(span := curve.direction.dot(curve.direction)):
        special_case(Comparison(span, "=="), **named)
        return Round(curve.start, ZERO, ZERO)
    return curve


def _unbounded(a: shapes.Smooth, b: shapes.Smooth, named: Named) -> list[Candidate]:
    if isinstance(a, Conic) or isinstance(b, Conic):
        return [Candidate(point, ()) for point in conic_crossings(a, b, named)]
    if isinstance(a, Straight):
        return _two_lines(a, b, named) if isinstance(b, Straight) else _line_and_circle(a, b, named)
    return _line_and_circle(b, a, named) if isinstance(b, Straight) else _two_circles(a, b, named)


def _two_lines(a: Straight, b: Straight, named: Named) -> list[Candidate]:
    slant, offset = a.direction.cross(b.direction), (b.start - a.start).cross(b.direction)
    if is_zero(slant) and is_zero(offset):
        special_case(_along_one_line(a, b), **named)
        return _on_one_line(a, b, named)
    need = Need(Comparison(slant, "!="), says.PARALLEL, named, lambda: (a.start, foot(a.start, b)))
    return [Candidate(a.start + a.direction * (offset / slant), (need,))]


def _line_and_circle(line: Straight, circle: Round, named: Named) -> list[Candidate]:
    along, to_centre = line.direction, circle.centre - line.start
    span, offset = along.dot(along), along.cross(to_centre)
    middle = line.start + along * (to_centre.dot(along) / span)
    depth = circle.radius_squared * span - offset * offset

    def gap() -> tuple[Point, Point]:
        return middle, circle.centre + heading(middle - circle.centre) * circle.radius

    return _chord(middle, along / span, Need(Comparison(depth, ">="), says.MISSES, named, gap), circle)


def _two_circles(a: Round, b: Round, named: Named) -> list[Candidate]:
    between = b.centre - a.centre
    span, excess = between.dot(between), a.radius_squared - b.radius_squared
    if is_zero(span) and is_zero(excess):
        special_case(_along_one_circle(a, b), **named)
        return _on_one_circle(a, b, named)

    def gap() -> tuple[Point, Point]:
        return circles_gap(a, b, outside=Comparison(between.length - a.radius - b.radius, ">"))

    reach = span + excess
    depth = 4 * a.radius_squared * span - reach * reach
    middle = a.centre + between * (reach / (2 * span))
    reaches = Need(Comparison(depth, ">="), says.MISSES, named, gap)
    return _chord(middle, -between.turned() / (2 * span), reaches, a, b)


def _chord(middle: Point, step: Vector, reaches: Need, *circles: Round) -> list[Candidate]:
    depth = reaches.test.value
    if vanishes_generically(depth):
        return [Candidate(middle, ())]
    half = step * sqrt(depth)
    first, second = middle - half, middle + half
    for circle in circles:
        for end in (first, second):
            note_on_circle(end.x, end.y, circle.centre.x, circle.centre.y, circle.radius_squared)
    return [Candidate(first, (reaches,)), Candidate(second, (reaches,), (Comparison(depth, ">"),))]


def _on_one_line(a: Straight, b: Straight, named: Named) -> list[Candidate]:
    """Collinear pieces share a stretch, touch at an end, or lie apart."""
    for first, second in ((a, b), (b, a)):
        for (end, inward), (facing, onward) in product(_ends(first), _ends(second)):
            beyond = Comparison((end - facing).dot(inward), ">=")
            if special_case(Comparison(inward.dot(onward), "<"), **named) and special_case(beyond, **named):
                touch = Comparison(shapes.squared_distance(end, facing), "==")
                return [Candidate(end, (Need(touch, says.MISSES, named, lambda: (end, facing)),))]  # noqa: B023
    return refuse(says.OVERLAP, **named)


def _ends(piece: Straight) -> list[tuple[Point, Vector]]:
    """Each end, with the direction that leads from it into the piece."""
    ends = [(piece.start, piece.direction), (piece.end, -piece.direction)]
    return ends if isinstance(piece, Segment) else ends[:1] if isinstance(piece, shapes.Ray) else []


def _on_one_circle(a: Round, b: Round, named: Named) -> list[Candidate]:
    if special_case(Comparison(a.radius_squared, "=="), **named):
        return [Candidate(a.centre, ())]
    if isinstance(a, Arc) and isinstance(b, Arc):
        tests = [Comparison(_within_arc(a, b.start), ">"), Comparison(_within_arc(b, a.start), ">")]
        tests.append(Comparison(shapes.squared_distance(a.start, b.start), "=="))
        if not any(special_case(test, **named) for test in tests):
            return [Candidate(a.start, ()), Candidate(a.end, ())]
    return refuse(says.OVERLAP, **named)


def extent_needs(curve: Curve, point: Point, named: Named | None = None) -> list[Need]:
    """What keeps a point of the whole line or circle within this ray, segment or arc."""
    reason, subjects = says.BEYOND_END, {"curve": curve, **(named or {})}
    if isinstance(curve, Arc):

        def gap() -> tuple[Point, Point]:
            lead = shapes.squared_distance(point, curve.end) - shapes.squared_distance(point, curve.start)
            return point, shapes.either(Comparison(lead, ">"), curve.start, curve.end)

        return [Need(Comparison(_within_arc(curve, point), ">="), reason, subjects, gap)]
    return [
        Need(Comparison((point - end).dot(inward), ">="), reason, subjects, lambda end=end: (point, end))  # type: ignore[misc]
        for end, inward in (_ends(curve) if isinstance(curve, Straight) else [])
    ]


def _within_arc(arc: Arc, point: Point) -> Real:
    """An anticlockwise arc is the part of its circle to the right of its chord."""
    return (point - arc.start).cross(arc.end - arc.start)


def _without_certainties(needs: Iterable[Need]) -> tuple[Need, ...]:
    """Drops what holds with equality for all values: floats would see it fail by a rounding error."""
    kept, exists = [], True
    for need in needs:
        if not (exists and need.test.relation == ">=" and vanishes_generically(need.test.value)):
            kept.append(need)
            exists = exists and is_true(need.test)
    return tuple(kept)


def heading(vector: Vector) -> Vector:
    """The unit vector, or the x axis for a zero vector. For showing a gap, never for constructing."""
    return shapes.either(Comparison(vector.dot(vector), ">"), vector.unit(), Vector(ONE, ZERO))


def circles_gap(a: Round, b: Round, *, outside: Comparison) -> tuple[Point, Point]:
    """The two points that would meet if the circles touched, from outside or from inside."""
    toward = heading(b.centre - a.centre)
    inward = where(Comparison(a.radius_squared - b.radius_squared, "<"), -1, 1)
    return (
        a.centre + toward * (a.radius * where(outside, 1, inward)),
        b.centre + toward * (b.radius * where(outside, -1, inward)),
    )
