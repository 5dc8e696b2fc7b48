"""The ways to place a point: as a mirror image, or where two of its loci meet."""

import cmath
from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations

from geomkit.constraints import apollonius, find_lines
from geomkit.constraints.frame import Frame
from geomkit.constraints.locus import Locus, branch, crossing, roughly
from geomkit.constraints.network import Apart, Length, Offset, Turn
from geomkit.constraints.plan import GUIDE, HIDDEN, STROKE
from geomkit.constraints.rough import cross
from geomkit.exact import ZERO, pi, rough_float, sin
from geomkit.geometry import circles, lines, meeting, motions, points
from geomkit.geometry.needs import is_zero
from geomkit.geometry.shapes import Circle, Round, squared_distance
from geomkit.record.wording import has_article
from geomkit.text.sentences import constraints as sentences


def propagate(frame: Frame) -> None:
    """Places whatever the facts allow, one point or line after another."""
    while (element := frame.woken()) is not None or frame.postponed:
        if element is None:  # only now are loci that graze each other, or take more work, good enough
            point = next(iter(frame.postponed))
            del frame.postponed[point]
            if point not in frame.points:
                _locate(frame, point, last_resort=True)
        elif isinstance(element, int):
            if element not in frame.points and not _locate(frame, element):
                frame.postponed[element] = None
        elif element not in frame.lines and not find_lines.rule(frame, element):
            frame.wake(frame.net.on_line[element])


def _locate(frame: Frame, point: int, *, last_resort: bool = False) -> bool:
    """Places the point if enough is known."""
    if _mirror(frame, point) or _original(frame, point):
        return True
    found = loci_of(frame, point, indirect=last_resort)
    if found:
        frame.on_one_locus[point] = None
    pairs = sorted(combinations(found, 2), key=_cost)
    for wanted in ("clean", "grazing") if last_resort else ("clean",):
        for a, b in pairs:
            if crossing(a.shape, b.shape) == wanted:
                _meet(frame, point, a, b)
                return True
    if last_resort:
        apollonius.find_radius(frame, point)
    return False


def _cost(pair: tuple[Locus, Locus]) -> tuple[int, int]:
    """A trial figure takes steps, and a circle takes a square root."""
    trials = sum(locus.then is not None for locus in pair)
    return trials, sum(isinstance(locus.shape, Round) for locus in pair)


def _mirror(frame: Frame, point: int) -> bool:
    known, words = frame.points, frame.words
    for first, second, mirror in frame.net.mirrors[point]:
        other = first + second - point
        if mirror == point:
            if first not in known or second not in known:
                continue
            shape = frame.plan.make(points.midpoint, a=known[first], b=known[second])
            caption = sentences.BISECT(first=words(first), second=words(second), point=words(point))
        elif other in known and (mirror in known or mirror in frame.lines):
            glass = known[mirror] if isinstance(mirror, int) else frame.lines[mirror].shape
            shape = frame.plan.make(motions.reflect, shape=known[other], mirror=glass)  # type: ignore[assignment]
            caption = sentences.MIRROR(source=words(other), mirror=words(mirror), point=words(point))
        else:
            continue
        why = sentences.WHY_SYMMETRIC(first=words(first), second=words(second), mirror=words(mirror))
        frame.found(point, shape, caption, why)
        return True
    return False


def _original(frame: Frame, point: int) -> bool:
    """In a trial figure: two distances that were taken from one real point lead back to that point."""
    seen: dict[int, int] = {}
    for fact in frame.net.aparts[point] if frame.parent else ():
        other, length = fact.other(point), frame.length(fact.amount)
        if other in frame.borrowed and length and length.span:
            for near, far in (length.span, length.span[::-1]):
                if near is frame.points[other] and (first := seen.setdefault(id(far), other)) != other:
                    a, b, c = map(frame.net.hint, (first, other, point))
                    start = roughly(frame.points[first])
                    same_hand = cross(roughly(near) - start, roughly(far) - start) * cross(b - a, c - a) > 0
                    if same_hand and frame.parent and id(far) in frame.parent.called:
                        frame.borrow(point, far)
                        return True
    return False


def _meet(frame: Frame, point: int, a: Locus, b: Locus) -> None:
    line, circle = (a, b) if isinstance(b.shape, Round) else (b, a)
    which, name = branch(a, b, frame.net.hint(point)), frame.words(point)
    if circle.radius and circle.centre is not None and circle.centre in line.through:
        start, radius = frame.points[circle.centre], circle.radius
        distance = radius.value if which else -radius.value
        shape = frame.plan.make(
            points.lay_off, HIDDEN, radius.after, start=start, direction=line.shape, distance=distance
        )
        centre = frame.words(circle.centre)  # which the caption has just named, so the line's words needn't
        along = line.words_from.get(centre, line.words)
        caption = sentences.LAY_OFF(start=centre, distance=radius.words, line=along, point=name)
        why = sentences.WHY_LAID_OFF(point=name, start=centre)
    else:
        shape = frame.plan.make(meeting.meet, a=a.shape, b=b.shape, branch=which)
        caption = sentences.MEET(point=name, first=a.words, second=b.words)
        why = sentences.WHY_MET(point=name)
        for base, square in ((a, b), (b, a)):
            if square.dropped and square.dropped[1] is base.shape:
                caption = sentences.DROP(source=square.dropped[0], line=base.words, point=name)
                why = sentences.WHY_DROPPED(point=name, source=square.dropped[0])
    is_chosen = {a.words, b.words} & {sentences.ANY_HORIZONTAL(), sentences.ANY_VERTICAL()}
    frame.found(point, shape, caption, "" if is_chosen else why)
    for locus in (a, b):
        if locus.then:
            locus.then(point)


def loci_of(frame: Frame, point: int, *, indirect: bool = True) -> list[Locus]:
    """Every curve that the point is known to lie on. The `indirect` ones take more to construct."""
    found = []
    for key, make in (*_direct(frame, point), *(_indirect(frame, point) if indirect else ())):
        if (point, key) not in frame.made:
            frame.made[point, key] = make()
        found.append(frame.made[point, key])
    return [*filter(None, found), *(frame.trial_loci.get(point, ()) if indirect else ())]


_Makers = Iterator[tuple[object, Callable[[], Locus | None]]]


def _direct(frame: Frame, point: int) -> _Makers:
    for offset in frame.net.offsets[point]:
        if offset.line in frame.lines and (length := frame.length(offset.amount)):
            yield offset, partial(find_lines.shifted, frame, offset.line, length)
    for apart in frame.net.aparts[point]:
        if apart.other(point) in frame.points and (length := frame.length(apart.amount)):
            yield apart, partial(_about, frame, point, apart.other(point), length)


def _indirect(frame: Frame, point: int) -> _Makers:
    net = frame.net
    aparts = [f for f in net.aparts[point] if f.other(point) in frame.points and not frame.length(f.amount)]
    for first, second in combinations(aparts, 2):
        if first.amount == second.amount:
            yield (first, second), partial(_equidistant, frame, point, first, second)
    offsets = [f for f in net.offsets[point] if f.line in frame.lines and not frame.length(f.amount)]
    for one, other in combinations(offsets, 2):
        for sense in (1, -1):
            if one.amount == tuple((factor * sense, size) for factor, size in other.amount):
                yield (one, other), partial(_bisector, frame, one, other, sense)
    for fact in net.offsets[point]:
        if not fact.amount and not find_lines.has_heading(frame, fact.line):
            for turn in net.turns[fact.line]:
                if turn.source < turn.to and point in net.on_line[turn.to]:
                    arms = net.on_line[turn.source], net.on_line[turn.to]
                    a, b = (next((placed for placed in arm if placed in frame.points), None) for arm in arms)
                    if a is not None and b is not None:
                        yield id(turn), partial(_seen_at_angle, frame, a, b, turn)


def _about(frame: Frame, point: int, centre: int, radius: Length) -> Locus:
    net = frame.net
    for circle in net.given_circles:
        given = circle.given
        is_it = given and frame.points[centre] is given.centre and radius.value is given.radius
        if is_it and isinstance(given, Circle) and point in net.on_circle[circle.slot]:
            return Locus(given, circle.words, net.hint(centre))
    wording = sentences.ARC_WITH if has_article(radius.words) else sentences.ARC_OF_RADIUS
    words = wording(centre=frame.words(centre), radius=radius.words)
    arc = find_lines.compass(frame, centre, radius, STROKE)
    return Locus(arc, words, net.hint(centre), centre=centre, radius=radius)


def _equidistant(frame: Frame, point: int, first: Apart, second: Apart) -> Locus | None:
    a, b = first.other(point), second.other(point)
    if is_zero(squared_distance(frame.points[a], frame.points[b])):
        return None
    shape = frame.plan.make(lines.perpendicular_bisector, GUIDE, a=frame.points[a], b=frame.points[b])
    start, end = frame.net.hint(a), frame.net.hint(b)
    words = sentences.PERPENDICULAR_BISECTOR(**frame.both(a, b))
    return Locus(shape, words, (start + end) / 2, (end - start) * 1j)


def _bisector(frame: Frame, first: Offset, second: Offset, sense: int) -> Locus | None:
    """The points that are as far to the left of one line as to the left, or the right, of another."""
    a, b, make = frame.lines[first.line], frame.lines[second.line], frame.plan.make
    u, v = a.direction, b.direction * -sense
    both = frame.both(first.line, second.line)
    if is_zero(u.cross(v)):
        if rough_float(u.dot(v)) < 0:
            return None
        middle = make(points.midpoint, HIDDEN, (a.shape, b.shape), a=a.line.start, b=b.line.start)
        shape = make(lines.parallel, GUIDE, through=middle, line=a.shape)
        return Locus(shape, sentences.PARALLEL_MIDWAY(**both), (a.origin + b.origin) / 2, a.run)
    vertex = make(meeting.meet, a=a.shape, b=b.shape)
    shape = make(lines.angle_bisector, GUIDE, a=vertex + u, vertex=vertex, b=vertex + v)
    runs = frame.net.run(first.line), frame.net.run(second.line) * -sense
    run = sum(way / abs(way) for way in runs)
    origin = a.origin + a.run * (((b.origin - a.origin) / b.run).imag / ((a.run / b.run).imag or 1))
    return Locus(shape, sentences.ANGLE_BISECTOR(**both), origin, run)


def _seen_at_angle(frame: Frame, first: int, second: int, turn: Turn) -> Locus | None:
    """The circle on which two points are seen at a given angle."""
    a, b, make = frame.points[first], frame.points[second], frame.plan.make
    start, end, both = frame.net.hint(first), frame.net.hint(second), frame.both(first, second)
    angle = (turn.angle if turn.angle is not None else ZERO) + pi / 2 * (turn.quarters % 2)
    if is_zero(squared_distance(a, b)) or is_zero(sin(angle)):
        return None
    if turn.angle is None:
        centre, words = make(points.midpoint, GUIDE, a=a, b=b), sentences.CIRCLE_ON_DIAMETER(**both)
    else:
        radius = make(motions.rotate, GUIDE, shape=make(lines.line, a=a, b=b), angle=pi / 2 - angle, about=a)
        centre = make(meeting.meet, GUIDE, a=radius, b=make(lines.perpendicular_bisector, GUIDE, a=a, b=b))
        words = sentences.CIRCLE_OF_ANGLE(**both, angle=turn.words)
    shape = make(circles.circle_through, GUIDE, centre=centre, through=a)
    return Locus(shape, words, (start + end) / 2 + (end - start) * 0.5j / cmath.tan(rough_float(angle)))
