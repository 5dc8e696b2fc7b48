"""Points on paths, and loci. A point that can slide gets an input, NAME.t, and lies exactly on its path."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from geomkit import exact
from geomkit.exact import ONE, Comparison, Real, cos, maximum, minimum, number, radians, rough_float, sin
from geomkit.geometry import shapes
from geomkit.geometry.shapes import Arc, Circle, Conic, Line, Point, Polygon, Ray, Segment, Straight, Vector
from geomkit.importers.geogebra.commands.logic import Area
from geomkit.importers.geogebra.context import X_AXIS, Context, Course, Driver
from geomkit.importers.geogebra.forms import command
from geomkit.importers.geogebra.values import Arrow, Function, Polyline, Sector, SkippedError, noun, sweep
from geomkit.record.wording import describe
from geomkit.text.numbers import rounded
from geomkit.text.sentences import geogebra as says

Path = Straight | Circle | Arc | Conic | Polygon | Polyline | Arrow | Function


@dataclass(frozen=True)
class _Track:
    """A path by a parameter. `scaled` takes GeoGebra's own parameter, from 0 to 1, to ours."""

    at: Callable[[Real], Point]
    nearest: Callable[[complex], float]
    scaled: Callable[[Real], Real] | None
    span: tuple[float, float]
    bounds: tuple[float | None, float | None] = (None, None)
    unit: str = ""


def tidy(value: float) -> Real:
    """Without the noise in a float's last digits, so that 0.49999999999999994 is a half."""
    return number(rounded(value, 13) if abs(value) > 1e-14 else 0)


@command("Point")
def shifted(c: Context, start: Point, by: Arrow) -> Point:
    return c.sketch.translate(None, start, by.vector)


@command("Point")
def on_path(c: Context, path: Path, where: Real | None = None) -> Point:
    track, output = _track(c, path, is_free=where is None), c.output
    c.doubt_if_moved(_unfollowed(c, path, is_free=where is None), says.SLIDES)
    position = output.position if output else None
    if where is not None and (not exact.is_constant(where) or position is None):
        if track.scaled is None:
            raise SkippedError(says.NO_PATH_PARAMETER())
        value = track.scaled(_clamped(where))
        return track.at(radians(value) if track.unit else value)
    low, high = track.bounds
    guess = track.span[0] if position is None else track.nearest(position)
    value = tidy(min(max(guess, -math.inf if low is None else low), math.inf if high is None else high))
    if output is None or not output.name:
        return track.at(radians(value) if track.unit else value)
    name, about = f"{output.name}.t", says.ABOUT_PLACE(name=output.name)
    t = c.sketch.param(name, value, unit=track.unit, range=track.bounds, slider=track.span, about=about)
    point = track.at(t)
    point = point if c.record.entry_of(point) else c.sketch.point(None, point)
    words = describe(c.record, path, 1) if c.record.entry_of(path) else says.THE_PATH(noun=noun(path))
    c.drivers[id(point)] = point, Driver(name, *track.span, closed=bool(track.unit), path=words)
    return point


def _unfollowed(c: Context, path: Path, *, is_free: bool) -> object:
    """What must stay as it is for a point to be where GeoGebra has it.

    When a curve's axis turns, GeoGebra takes a free point to the nearest place at each step of the move.
    """
    course = c.course(path)
    if not course.is_known or (is_free and not c.document.keeps_shares):
        return path.edges if isinstance(path, Polyline) else path
    if isinstance(path, Conic) and (is_free or path.kind == "parabola"):
        return course.axis, path.axis
    return course.axis if is_free else ()


@command("PointIn")
def in_region(c: Context, region: Area) -> Point:
    """It keeps its place in a frame of the region, as the inputs NAME.u and NAME.v."""
    region = region.arc if isinstance(region, Sector) else region
    if isinstance(region, Polygon):
        origin, *others = region.vertices
        u, v = others[0] - origin, others[-1] - origin
        is_followed = len(others) == 2
    elif isinstance(region, Conic):
        origin, u, is_followed = region.origin, region.axis * region.a, region.kind == "ellipse"
        v = region.axis.turned() * region.b if is_followed else u.turned()
    else:
        origin, u, is_followed = region.centre, Vector(region.radius, 0), isinstance(region, Circle)
        v = u.turned()
    watched = _unfollowed(c, region, is_free=True) if is_followed else region
    c.doubt_if_moved(watched, says.DRIFTS)
    if c.output is None or c.output.position is None or not c.output.name:
        raise SkippedError(says.NO_PLACE_IN_REGION())
    offset = Point(c.output.position.real, c.output.position.imag) - origin
    first, second = (
        c.sketch.param(f"{c.output.name}.{axis}", tidy(rough_float(share / u.cross(v))))
        for axis, share in (("u", offset.cross(v)), ("v", u.cross(offset)))
    )
    return origin + u * first + v * second


@command("Locus")
def locus(c: Context, point: Point, mover: Point | Real) -> shapes.Trace:
    if id(mover) not in c.drivers:
        raise SkippedError(says.NO_MOVER())
    driver = c.drivers[id(mover)][1]
    c.doubt_if_moved(driver.ends, says.OLD_SPAN)
    span = driver.start, driver.stop
    return c.sketch.locus(point, driver.parameter, *span, samples=96, closed=driver.closed)


def _track(c: Context, path: Path, *, is_free: bool) -> _Track:
    """A free point may count from anywhere that keeps still with respect to GeoGebra's start."""
    course = c.course(path)
    match path:
        case Arrow():
            return _along(Segment(path.tail, path.tail + path.vector, path.vector))
        case Straight():
            if is_free and (exact.is_constant(course.pace) or not course.is_known):
                return _along(path)
            return _along(path, course.pace)
        case Circle() if not is_free and (course.is_mirrored or course.axis is not X_AXIS):
            return _on_conic(Conic("ellipse", path.centre, course.axis, path.radius, path.radius), course)
        case Circle():
            at = partial(c.sketch.polar, None, path.centre, path.radius)
            return _by_angle(at, lambda p: p - shapes.rough_position(path.centre))
        case Arc():
            return _around(path, course.pace)
        case Conic():
            return _on_conic(path, Course(axis=path.axis) if is_free else course)
        case Function():
            return _Track(lambda t: Point(t, path.at(t)), lambda p: p.real, None, (-10, 10))
    return _by_edges(path.edges)


def _along(line: Straight, pace: Real = ONE) -> _Track:
    step = line.direction * pace if isinstance(line, Line) else line.direction

    def at(t: Real) -> Point:
        return line.start + step * t

    def nearest(point: complex) -> float:
        direction = shapes.rough_position(step)
        return ((point - shapes.rough_position(line.start)) / direction).real if direction else 0

    if isinstance(line, Segment):
        return _Track(at, nearest, lambda t: t, (0, 1), (0, 1))
    if isinstance(line, Ray):
        return _Track(at, nearest, lambda t: t / (1 - t), (0, 5), (0, None))
    return _Track(at, nearest, lambda t: (2 * t - 1) / (1 - abs(2 * t - 1)), (-4, 5))


def _clamped(t: Real) -> Real:
    return maximum(0, minimum(1, t))


def _around(arc: Arc, sense: Real) -> _Track:
    """From the end at which GeoGebra starts it."""

    def nearest(point: complex) -> float:
        half = rough_float(sweep(arc)) / 2
        middle = shapes.rough_position(arc.start - arc.centre) * cmath.rect(1, half)
        turn = cmath.phase((point - shapes.rough_position(arc.centre)) * middle.conjugate())
        return 0.5 + rough_float(sense) * turn / (2 * half)

    def at(t: Real) -> Point:
        share = exact.where(Comparison(sense, ">"), t, 1 - t)
        return arc.centre + (arc.start - arc.centre).turned(sweep(arc) * share)

    return _Track(at, nearest, lambda t: t, (0, 1), (0, 1))


def _on_conic(conic: Conic, course: Course) -> _Track:
    a, b = conic.a, conic.b

    def placed(x: Real, y: Real) -> Point:
        return conic.origin + course.axis * x + course.across * y

    def local(point: complex) -> complex:
        found = (point - shapes.rough_position(conic.origin)) * shapes.rough_position(course.axis).conjugate()
        found = found.conjugate() if course.is_mirrored else found
        height = 2 * a if conic.kind == "parabola" else b
        return complex(found.real / rough_float(a), found.imag / rough_float(height))

    if conic.kind == "ellipse":
        return _by_angle(lambda t: placed(a * cos(t), b * sin(t)), local)
    if conic.kind == "parabola":
        return _Track(lambda t: placed(a * t * t, 2 * a * t), lambda p: local(p).imag, None, (-4, 4))
    return _Track(
        lambda t: placed(a * (t + 1 / t) / 2, b * (t - 1 / t) / 2),
        lambda p: local(p).real + local(p).imag,
        None,
        (-5, 5),
    )


def _by_angle(at: Callable[[Real], Point], local: Callable[[complex], complex]) -> _Track:
    """`local` takes a place to the frame in which the curve is a circle about the origin."""

    def nearest(point: complex) -> float:
        return math.degrees(cmath.phase(local(point)))

    return _Track(at, nearest, lambda t: t * 360 - 180, (-180, 180), unit="deg")


def _by_edges(edges: tuple[Segment, ...]) -> _Track:
    """The parameter runs from 0 to 1 along the first edge, to 2 along the second, and so on."""

    def at(t: Real) -> Point:
        point = edges[0].start
        for place, edge in enumerate(edges):
            point += edge.direction * _clamped(t - place)
        return point

    def nearest(point: complex) -> float:
        shares = [min(max(_along(edge).nearest(point), 0), 1) for edge in edges]
        misses = [
            abs(shapes.rough_position(e.start) + shapes.rough_position(e.direction) * t - point)
            for e, t in zip(edges, shares, strict=True)
        ]
        place = misses.index(min(misses))
        return place + shares[place]

    return _Track(at, nearest, lambda t: t * len(edges), (0, len(edges)), (0, len(edges)))
