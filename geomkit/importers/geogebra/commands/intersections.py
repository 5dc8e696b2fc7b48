"""Common points, in GeoGebra's order, with a doubt wherever other inputs could change that order."""

from collections.abc import Callable
from functools import partial
from itertools import combinations, compress, filterfalse

from geomkit import exact
from geomkit.exact import Comparison, Real, rough_float, sign, where
from geomkit.geometry import meeting
from geomkit.geometry.conics import crossing_equation
from geomkit.geometry.crossings import Candidate, candidates
from geomkit.geometry.measures import off_curve
from geomkit.geometry.needs import is_true, is_zero
from geomkit.geometry.shapes import Conic, Curve, Point, Polygon, Straight, squared_distance, whole
from geomkit.importers.geogebra.context import Context
from geomkit.importers.geogebra.forms import command
from geomkit.importers.geogebra.values import Polyline, SkippedError, noun
from geomkit.text.sentences import geogebra as says

_Crossed = Curve | Polyline


@command("Intersect", branching=True)
def intersect(c: Context, a: _Crossed, b: _Crossed, which: Real | Point | None = None) -> Point:
    place = c.floor(which) - 1 if isinstance(which, Real) else None
    if isinstance(a, Polyline) or isinstance(b, Polyline):
        line, other = (a, b) if isinstance(a, Polyline) else (b, a)
        if not isinstance(line, Polyline) or isinstance(other, Polyline):
            raise SkippedError(says.NO_SUCH_FORM(command="Intersect", kinds=f"{noun(a)}, {noun(b)}"))
        found = [
            partial(c.make, meeting.meet, a=edge, b=other, branch=branch)
            for edge in line.edges
            for branch in meeting.branches(edge, other)
        ]
        _doubt_edges(c, [crossing for edge in line.edges for crossing in candidates(edge, other)], other)
        return c.pick(found, place)
    a, b = (whole(curve) if c.course(curve).is_outlying else curve for curve in (a, b))
    if isinstance(which, Point):
        return _nearest(c, a, b, which)
    return c.pick(common_points(c, a, b), place)


def _nearest(c: Context, a: Curve, b: Curve, reference: Point) -> Point:
    point = c.sketch.meet(None, a, b, near=reference)
    for crossing in candidates(a, b):
        if crossing.point.x is point.x and crossing.point.y is point.y:
            continue
        lead = squared_distance(point, reference) - squared_distance(crossing.point, reference)
        c.doubt(where(Comparison(crossing.counts(), ">"), lead, 0), says.OTHER_NEAREST)
    return point


def common_points(c: Context, a: Curve, b: Curve) -> list[Callable[[], Point]]:
    """A way to make each common point, in GeoGebra's usual order."""
    line, other = (a, b) if isinstance(a, Straight) else (b, a)
    with c.record.attempt():
        found = candidates(a, b)
        is_polygon = isinstance(a, Polygon) or isinstance(b, Polygon)
        branches = meeting.branches(a, b) if is_polygon else range(len(found))
    ways: list[Callable[[], Point]] = [partial(c.make, meeting.meet, a=a, b=b, branch=n) for n in branches]
    if is_polygon:
        _doubt_edges(c, found, b if isinstance(a, Polygon) else a)
        return ways
    if not isinstance(line, Straight) and (isinstance(a, Conic) or isinstance(b, Conic)):
        c.doubt_if_moved((a, b), says.RENUMBERED)
        return ways
    if len(found) != 2:
        return ways
    if shared := _shared(c, a, b, found):
        place, known = shared
        ways[place] = partial(c.sketch.point, None, known)
        ways[1 - place] = partial(c.sketch.meet, None, a, b, other_than=known)
    if not isinstance(line, Straight):
        return ways
    course = c.course(line)
    if not shared:
        c.doubt_if_moved(course.hinges, says.RENUMBERED)
        if isinstance(other, Conic) and other.kind == "hyperbola":  # it may cross one branch, or both
            c.doubt_if_moved(sign(crossing_equation(line, other)[-1]), says.RENUMBERED)
        c.doubt_if_moved(sign(course.pace), says.RENUMBERED)
    return ways[::-1] if rough_float(course.pace) < 0 else ways


def _shared(c: Context, a: Curve, b: Curve, found: list[Candidate]) -> tuple[int, Point] | None:
    """As in GeoGebra, a point on both curves by construction keeps its place, and the other is new."""
    if all(is_true(Comparison(crossing.counts(), ">")) for crossing in found):
        for place, crossing in enumerate(found):
            for known in c.points_at(crossing.point)[:8]:
                misses = [off_curve(known, curve) for curve in (a, b)]
                if all(map(exact.may_vanish_generically, misses)) and all(map(is_zero, misses)):
                    for miss in filterfalse(exact.vanishes_generically, misses):
                        c.keep(Comparison(miss, "=="), says.SHARED_POINT)
                    return place, known
    return None


def _doubt_edges(c: Context, found: list[Candidate], other: Curve) -> None:
    """GeoGebra numbers only the points that there are: by their edges, or in some versions along the line."""
    watched = [crossing.counts() for crossing in found]
    if isinstance(other, Straight):
        points = [crossing.point for crossing in compress(found, map(rough_float, watched))]
        c.spend(len(points) ** 2)
        watched += [sign((q - p).dot(other.direction)) for p, q in combinations(points, 2)]
    c.doubt_if_moved(tuple(watched), says.RENUMBERED)
