"""How a student can make an entry with one instrument, from what is on the paper."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from geomkit.errors import GeomkitError
from geomkit.exact import Real, degrees, serial
from geomkit.geometry.loads import Force, Side
from geomkit.geometry.shapes import Arc, Point, Round, Straight, Vector, find_all
from geomkit.geometry.tangents import tangent
from geomkit.geometry.traits import Compass, Ruler, Trait
from geomkit.lesson.practice.picks import Paper, Pick, Size, coincide, is_parallel
from geomkit.record.items import Entry
from geomkit.record.moves.live import UntellableError, by_sign, rough
from geomkit.text.sentences import moves as say
from geomkit.text.spans import phrased


@dataclass(frozen=True)
class Aim:
    """What any stroke must have in common with the record's, to be accepted. See Aim in web/tasks.d.ts."""

    kind: str
    points: tuple[Point, ...] = ()
    line: tuple[Point, Vector] | None = None
    way: Vector | None = None
    sizes: tuple[Real, ...] = ()
    result: tuple[Point, Vector] | None = None


@dataclass(frozen=True)
class Stroke:
    """One way to make it: a `mode` of web/practice_tools.js, and its picks.

    If it can end in two places, those are the `choices`, the right one first.
    """

    mode: str
    picks: tuple[Pick, ...]
    aim: Aim
    choices: tuple[Point, ...] = ()


def stroke_for(paper: Paper) -> Stroke | None:
    """For the entry that comes next. With None, it has to be drawn in for the student."""
    entry = paper.namer.now
    shape = entry.value
    with suppress(UntellableError, GeomkitError):
        if isinstance(shape, Side):
            return _side(paper, shape)
        if isinstance(shape, Straight):
            return _straight(paper, shape)
        if isinstance(shape, Round):
            return _round(paper, shape)
        if isinstance(shape, Point):
            return _point(paper, shape)
    return None


def joining(paper: Paper, start: Point, end: Point) -> Stroke:
    return Stroke("join", (paper.anchor(start), paper.anchor(end)), Aim("line", line=(start, end - start)))


def _straight(paper: Paper, line: Straight) -> Stroke:
    entry, anchor = paper.namer.now, paper.anchor
    aim = Aim("line", line=(line.start, line.direction))
    match entry.arguments:
        case {"source": Point() as source, "circle": Round() as circle, "side": Real() as side}:
            touching = Aim("tangent", (source, circle.centre), sizes=(circle.radius,), result=aim.line)
            ends = line.end, tangent(source, circle, -side).end
            return Stroke("tangent", (anchor(source), paper.circle(circle)), touching, ends)
        case {"a": Point() as a, "vertex": Point() as vertex, "b": Point() as b}:
            if not entry.arguments.get("external"):
                return Stroke("angle", (anchor(a), anchor(vertex), anchor(b)), aim)
        case {"a": Point() as a, "b": Point() as b} if line.start is not a:
            return Stroke("bisector", (anchor(a), anchor(b)), aim)
        case {"shape": Straight() as before, "angle": Real() as angle, "about": Point() as about}:
            size, far = _angle(paper, angle), before.start if coincide(before.end, about) else before.end
            turning = Aim(
                "turned line",
                (about,),
                (before.start, before.direction),
                sizes=(size.value,),
                result=aim.line,
            )
            picks = anchor(about), paper.line(before), size
            return Stroke("turn line", picks, turning, _turned(far, about, angle))
        case {"shape": Straight() as before, "by": Vector() as by}:
            across = before.direction.unit().turned()
            size, middle = _length(paper, by.length), before.start + (before.end - before.start) / 2
            if is_parallel(by, across):
                shifting = Aim(
                    "shifted", line=(before.start, before.direction), sizes=(size.value,), result=aim.line
                )
                return Stroke("shift", (paper.line(before), size), shifting, (middle + by, middle + -by))
    if isinstance(entry.operation.instrument, Ruler):
        with suppress(UntellableError):
            return joining(paper, line.start, line.end)
    return _slid(paper, line.start, line.direction)


def _slid(paper: Paper, through: Point, way: Vector) -> Stroke:
    start = paper.anchor(through)
    guide, is_square = paper.direction(way, list(_guides_of(paper, paper.namer.now)))
    return Stroke("square" if is_square else "parallel", (start, guide), Aim("line", line=(through, way)))


def _guides_of(paper: Paper, entry: Entry) -> Iterator[Straight]:
    """Those among its arguments, and the line on which an end of it is the foot."""
    yield from find_all(Straight, entry.arguments)
    for source in paper.namer.notation.record.sources(entry):
        if source.operation.has(Trait.DROPPED):
            yield from find_all(Straight, source.arguments)


def _round(paper: Paper, circle: Round) -> Stroke:
    entry, anchor = paper.namer.now, paper.anchor
    aim, instrument = Aim("circle", (circle.centre,), sizes=(circle.radius,)), entry.operation.instrument
    match entry.arguments:
        case {"a": Point() as a, "b": Point() as b, "c": Point() as c} if _is_on(a, circle):
            return Stroke("three", (anchor(a), anchor(b), anchor(c)), aim)
    centre = anchor(circle.centre)
    with suppress(UntellableError):
        match [entry.arguments[key] for key in instrument.opening] if isinstance(instrument, Compass) else []:
            case [Point() as a, Point() as b] if a is circle.centre:
                return Stroke("through", (centre, anchor(b)), aim)
            case [Point() as a, Point() as b]:
                return Stroke("radius", (centre, (anchor(a), anchor(b))), aim)
        if isinstance(circle, Arc):
            return Stroke("through", (centre, anchor(circle.start)), aim)
    return Stroke("radius", (centre, _length(paper, circle.radius)), aim)


def _is_on(point: Point, circle: Round) -> bool:
    """It only tells a circle through a triangle's corners from the one inside it, which is far smaller."""
    return rough((point - circle.centre).length) < 1.2 * rough(circle.radius)


def _point(paper: Paper, point: Point) -> Stroke | None:
    entry, anchor = paper.namer.now, paper.anchor
    match entry.arguments:
        case {"source": Point() as source, "line": Straight() as line}:
            return _slid(paper, source, line.direction.turned())
        case {"a": Point() as a, "b": Point() as b}:
            return Stroke("halve", (anchor(a), anchor(b)), Aim("midpoint", (point,)))
        case {"start": Point() as start, "direction": guide, "distance": Real() as distance}:
            way = guide.direction if isinstance(guide, Straight) else guide
            assert isinstance(way, Vector)
            return _set_off(paper, start, point, way, _length(paper, distance))
        case {"shape": Point() as start, "by": Vector() as by}:
            return _set_off(paper, start, point, by, _length(paper, by.length))
        case {"start": Point() as start, "distance": Real() as distance, "angle": Real() as angle}:
            length, size = _length(paper, distance), _angle(paper, angle)
            aim = Aim("polar", (start,), sizes=(length.value, size.value))
            ends = point, start + Vector.polar(distance, -angle)
            return Stroke("polar", (anchor(start), length, size), aim, ends)
        case {"shape": Point() as before, "angle": Real() as angle, "about": Point() as about}:
            size = _angle(paper, angle)
            aim = Aim("turned point", (about, before), sizes=(size.value,))
            return Stroke("turn", (anchor(about), anchor(before), size), aim, _turned(before, about, angle))
        case {"shape": Point() as before, "mirror": Point() as mirror}:
            return Stroke("mirror", (anchor(before), anchor(mirror)), Aim("opposite", (before, mirror)))
        case {"shape": Point() as before, "mirror": Straight() as mirror}:
            aim = Aim("image", (before,), (mirror.start, mirror.direction))
            return Stroke("reflect", (anchor(before), paper.line(mirror)), aim)
    return None


def _side(paper: Paper, side: Side) -> Stroke | None:
    """A force that is known is laid off. One that is found is read from the parallels."""
    entry, notation = paper.namer.now, paper.namer.notation
    if not isinstance(force := entry.arguments.get("force"), Force):
        return None
    name = paper.namer.amount(abs(side.size))
    if label := notation.label(entry):
        name = phrased(say.NAMED_VALUE, name=notation.words(label), value=name)
    return _set_off(paper, side.start, side.end, force.direction, Size(side.size, name))


def _set_off(paper: Paper, start: Point, end: Point, way: Vector, length: Size) -> Stroke:
    first, aim = paper.anchor(start), Aim("offset", (start,), way=way, sizes=(length.value,))
    guides, ends = list(_guides_of(paper, paper.namer.now)), (end, start + (start - end))
    for line in guides:
        for near, far in ((line.start, line.end), (line.end, line.start)):
            with suppress(UntellableError):
                if coincide(near, start) and paper.anchor(far).entry.diagram == first.entry.diagram:
                    return Stroke("toward", (first, paper.anchor(far), length), aim, ends)
    guide, is_square = paper.direction(way, guides)
    if isinstance(guide, tuple) and first in guide and not is_square:
        return Stroke("toward", (first, guide[guide[0] is first], length), aim, ends)
    return Stroke("across" if is_square else "along", (first, guide, length), aim, ends)


def _turned(point: Point, about: Point, angle: Real) -> tuple[Point, Point]:
    return about + (point - about).turned(angle), about + (point - about).turned(-angle)


def _length(paper: Paper, value: Real) -> Size:
    namer = paper.namer
    return Size(value, by_sign(value, lambda: namer(value, "distance"), lambda: namer(-value, "distance")))


def _angle(paper: Paper, angle: Real) -> Size:
    size, number, notation = degrees(angle), paper.namer.number, paper.namer.notation
    known = notation.numbers.get(serial(angle))
    if known and known.unit == "deg" and known.name in notation.record.parameters:
        size = notation.record.parameters[known.name].node  # the input itself, which has a symbol
    name = by_sign(angle, lambda: number(size, "deg"), lambda: number(degrees(-angle), "deg"))
    return Size(size, name, is_angle=True)
