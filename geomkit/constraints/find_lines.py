"""The ways to place a line."""

from dataclasses import replace
from itertools import combinations

from geomkit.constraints.frame import Frame
from geomkit.constraints.locus import Locus
from geomkit.constraints.network import Length, LineKey, Turn
from geomkit.constraints.plan import GUIDE, HIDDEN, Move
from geomkit.constraints.rough import dot, side
from geomkit.exact import ZERO, Real
from geomkit.geometry import circles, lines, motions, points, tangents
from geomkit.geometry.needs import is_zero
from geomkit.geometry.shapes import Circle, Point, Shape, Straight, Vector, squared_distance
from geomkit.record.style import Style
from geomkit.record.wording import has_article
from geomkit.text.sentences import constraints as sentences

_ALONG_X = Vector(1, 0)
_TO_AXIS = (
    (sentences.HORIZONTAL_THROUGH, sentences.HORIZONTAL_BESIDE),
    (sentences.VERTICAL_THROUGH, sentences.VERTICAL_BESIDE),
)
_TO_LINE = (
    (sentences.PARALLEL_THROUGH, sentences.PARALLEL_BESIDE),
    (sentences.PERPENDICULAR_THROUGH, sentences.PERPENDICULAR_BESIDE),
)


def rule(frame: Frame, line: LineKey) -> bool:
    """Places the line if enough is known."""
    known = [
        (fact.point, length)
        for fact in frame.net.offsets[line]
        if fact.point in frame.points and (length := frame.length(fact.amount))
    ]
    known = sorted(known, key=lambda pair: pair[1].value is not ZERO) + frame.trial_offsets.get(line, [])
    if has_heading(frame, line):
        found = _directed(frame, line, *known[0]) if known else _between_parallels(frame, line)
    else:
        found = next(filter(None, (_by_two(frame, line, *pair) for pair in combinations(known, 2))), None)
    if found is None:
        return False
    if line in frame.net.lines and not (known and known[0][1].value is ZERO):
        # It passes through no point yet, so it takes a step of its own and then goes by its name.
        called = frame.words(line)
        called = called if has_article(called) else sentences.LINE(name=called)
        frame.plan.aside(Move(sentences.RULE(line=called, locus=found.words), [found.shape]))
        found = replace(found, words=called, words_from={})
    frame.place_line(line, replace(found, through=frame.net.on_line[line]))
    return True


def has_heading(frame: Frame, line: LineKey) -> bool:
    return line in _guiding(frame, line).headings


def _guiding(frame: Frame, line: LineKey) -> Frame:
    """The frame in which the line has its direction."""
    return frame.parent if frame.slides and frame.parent and line in frame.parent.headings else frame


def _heading(frame: Frame, line: LineKey) -> tuple[Locus | None, Turn]:
    """The nearest line that is drawn, or None for the x axis, and the turn from it to this one."""
    frame = _guiding(frame, line)
    turn = Turn(line, line, 0)
    while turn.source not in frame.lines and (before := frame.headings[turn.source]):
        angles = [part.angle for part in (before, turn) if part.angle is not None]
        words = before.words or turn.words if len(angles) < 2 else sentences.SUM_OF_ANGLES()
        angle = sum(angles, ZERO) if angles else None
        turn = Turn(before.source, line, before.quarters + turn.quarters, angle, words)
    return frame.lines.get(turn.source), turn


def _direction(frame: Frame, line: LineKey) -> Vector:
    guide, turn = _heading(frame, line)
    direction = guide.direction if guide else _ALONG_X
    for _ in range(turn.quarters % 4):
        direction = direction.turned()
    return direction if turn.angle is None else direction.turned(turn.angle)


def _directed(frame: Frame, line: LineKey, point: int, offset: Length) -> Locus:
    """The line of known direction that leaves a point `offset` to its left."""
    guide, turn = _heading(frame, line)
    plain = offset.value is ZERO and turn.angle is None
    if guide and plain and not turn.quarters % 2 and point in guide.through and not frame.slides:
        return replace(guide, sense=guide.sense * (1 - turn.quarters % 4))  # the same line by another name
    start = frame.points[point]
    if offset.value is not ZERO:
        after = (*offset.after, *([guide.shape] if guide else []))
        start = _aside(frame, start, _direction(frame, line), -offset.value * offset.sign, after)
    square, backward = turn.quarters % 2, turn.quarters % 4 > 1
    shape: Straight = frame.plan.make(
        lines.perpendicular if square else lines.parallel,
        GUIDE if turn.angle is None else HIDDEN,
        through=start,
        line=guide.shape if guide else _ALONG_X,
    )
    if turn.angle is not None:
        shape = frame.plan.make(motions.rotate, GUIDE, shape=shape, angle=turn.angle, about=start)  # type: ignore[assignment]
    source = _guiding(frame, line).words(turn.source) if guide else ""
    words, brief = _directed_words(source, turn, frame.words(point), offset)
    sense = (guide.sense if guide else 1) * (-1 if backward else 1)
    dropped = (frame.words(point), guide.shape) if guide and plain and square else None
    origin, run = frame.net.hint(point), frame.net.run(line) * sense
    return Locus(shape, words, origin, run, sense, dropped=dropped, words_from={frame.words(point): brief})


def _directed_words(source: str, turn: Turn, point: str, offset: Length) -> tuple[str, str]:
    """With the point and without. `source` is the line that the turn is from, or empty for the x axis."""
    square = turn.quarters % 2
    if turn.angle is not None:
        wordings = sentences.SLANTED_THROUGH, sentences.SLANTED_BESIDE
        if not source:
            source = sentences.THE_VERTICAL() if square else sentences.THE_HORIZONTAL()
        elif square:
            source = sentences.NORMAL_OF(line=source)
    else:
        wordings = (_TO_LINE if source else _TO_AXIS)[square]
    wording = wordings[offset.value is not ZERO]
    fields = {"line": source, "point": point, "distance": offset.words, "angle": turn.words}
    return wording(**fields), sentences.WITHOUT_POINT.get(wording, wording)(**fields)


def _aside(frame: Frame, start: Point, direction: Vector, distance: Real, after: tuple[Shape, ...]) -> Point:
    normal = direction.turned()
    return frame.plan.make(points.lay_off, HIDDEN, after, start=start, direction=normal, distance=distance)


def shifted(frame: Frame, line: LineKey, offset: Length) -> Locus:
    """The parallel at `offset` to the left of a placed line."""
    known = frame.lines[line]
    if offset.value is ZERO:
        return known
    after = (*offset.after, known.shape)
    start = _aside(frame, known.line.start, known.direction, offset.value * offset.sign, after)
    shape = frame.plan.make(lines.parallel, GUIDE, through=start, line=known.shape)
    words = sentences.PARALLEL_AT(line=frame.words(line), distance=offset.words)
    return Locus(shape, words, known.origin, known.run, known.sense)


def _between_parallels(frame: Frame, line: LineKey) -> Locus | None:
    """A point that isn't placed yet can still carry a distance from one parallel to another."""
    direction = _direction(frame, line)
    for own in frame.net.offsets[line]:
        for other in frame.net.offsets[own.point]:
            known = frame.lines.get(other.line)
            first, second = frame.length(other.amount), frame.length(own.amount)
            if known and first and second and is_zero(known.direction.cross(direction)):
                way = side(dot(frame.net.run(line), frame.net.run(other.line)))
                parts = [part for part in (first, second) if part.value is not ZERO]
                gap = first.value * first.sign - second.value * (second.sign * way)
                set_by_point = sentences.DISTANCE_SET_BY(point=frame.net.words(own.point))
                words = parts[0].words if len(parts) == 1 else set_by_point
                found = shifted(frame, other.line, Length(gap, words, after=first.after + second.after))
                return replace(found, sense=found.sense * way)
    return None


def _by_two(
    frame: Frame, line: LineKey, first: tuple[int, Length], second: tuple[int, Length]
) -> Locus | None:
    """Through two points, from a point to touch a circle, or touching two."""
    (a, from_a), (b, from_b) = first, second
    if a == b or is_zero(squared_distance(frame.points[a], frame.points[b])):
        return None
    sense = side(dot(frame.net.hint(b) - frame.net.hint(a), frame.net.run(line)))
    make, side_a, side_b = frame.plan.make, -sense * from_a.sign, -sense * from_b.sign
    if from_b.value is ZERO:
        shape, wording = make(lines.line, GUIDE, a=frame.points[a], b=frame.points[b]), sentences.LINE_THROUGH
    elif from_a.value is ZERO:
        circle, wording = compass(frame, b, from_b, GUIDE), sentences.TANGENT_FROM
        shape = make(tangents.tangent, GUIDE, source=frame.points[a], circle=circle, side=side_b)
    else:
        both = {"first": compass(frame, a, from_a, GUIDE), "second": compass(frame, b, from_b, GUIDE)}
        shape = make(tangents.common_tangent, GUIDE, **both, first_side=side_a, second_side=side_b)
        wording = sentences.COMMON_TANGENT
    return Locus(shape, wording(**frame.both(a, b)), frame.net.hint(a), frame.net.run(line) * sense, sense)


def compass(frame: Frame, centre: int, radius: Length, style: Style) -> Circle:
    at = frame.points[centre]
    if radius.span:
        return frame.plan.make(circles.transfer, style, centre=at, a=radius.span[0], b=radius.span[1])
    return frame.plan.make(circles.circle, style, radius.after, centre=at, radius=radius.value)
