"""A step as moves: one to a stroke, each with a sentence that names only what is already drawn."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from geomkit.exact import Real, rough_float
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.measures import distance
from geomkit.geometry.shapes import (
    Arc,
    Circle,
    Conic,
    Point,
    Polygon,
    Region,
    Round,
    Segment,
    Straight,
    Vector,
)
from geomkit.geometry.traits import Calculation, Compass, Pencil, Scale, SetSquare, Trait
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.marks import Mark, traits_of
from geomkit.record.naming import Namer, Notation, UntellableError, listed, told
from geomkit.text.sentences import moves as say
from geomkit.text.sentences.record import THE_OBJECT
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import as_plain, as_text

_FEW = 2  # strokes between unnamed points are told one by one up to this many, and more are a picture
_MOST_TITLES = 6
_UNTITLED = (
    (Point, say.A_POINT), (Straight, say.A_LINE), (Arc, say.AN_ARC), (Round, say.A_CIRCLE),
    (Polygon, say.A_POLYGON), (Force, say.A_FORCE), (Couple, say.A_COUPLE), (object, say.A_CURVE),
)  # fmt: skip


@dataclass(eq=False)
class Move:
    """`made` is all that appears with it: its stroke, the points that this finds, and any marks."""

    tool: str
    told: Text
    made: list[Entry] = field(default_factory=list)
    stroke: Entry | None = None
    route: tuple[Point, ...] = ()  # the way that the hand takes to a point, where no line is drawn there
    cuts: dict[Text, list[Text]] = field(default_factory=dict)  # the curves that it cuts, and at which points

    @property
    def words(self) -> Text:
        words = self.told
        for curve, points in self.cuts.items():
            words = phrased(
                say.THEN, earlier=words, next=phrased(say.CUTS, curve=curve, points=listed(points))
            )
        return words

    @property
    def text(self) -> str:
        return as_plain(self.words)


def moves_of(notation: Notation, step: int) -> list[Move]:
    """Those of a step, or with 0 of what was made outside any step. A step that only calculates has none."""
    moves: list[Move] = []
    pieces: list[Entry] = []  # of a picture, with the notes among them
    struck: dict[Hashable, Move] = {}
    for entry in filter(notation.shows, notation.record.entries_of(step)):
        namer, is_arc = (
            Namer(notation, entry),
            isinstance(entry.value, Circle) and entry.style.extent == "marks",
        )
        if is_arc and key_of(entry.value) in struck:  # the same arc, drawn on to another point
            struck[key_of(entry.value)].made.append(entry)
        elif _is_note(namer):
            (pieces if pieces or not moves else moves[-1].made).append(entry)
        elif not pieces and moves and _is_found_by(moves[-1], namer):
            moves[-1].made.append(entry)
        elif move := _move(namer) or (_move(replace(namer, loose=True)) if _is_needed(namer) else None):
            moves += _drawn_in(notation, pieces)
            move.made[:0] = [] if moves else pieces  # only notes, which came before any stroke
            moves.append(move)
            pieces = []
            if is_arc:
                struck[key_of(entry.value)] = move
        else:
            pieces.append(entry)
    return [*moves, *_drawn_in(notation, pieces)]


def _is_note(namer: Namer) -> bool:
    """Whether it takes no stroke of its own: a dimension, say, or a dot with no label."""
    entry = namer.now
    if isinstance(entry.value, Mark):
        return not traits_of(entry.value).is_part
    return isinstance(entry.value, Point) and not namer.notation.label(entry)


def _is_needed(namer: Namer) -> bool:
    """Whether later moves may have to name it."""
    users = namer.notation.record.users(namer.now)
    return isinstance(namer.now.value, Point) or any(user.operation.has(Trait.ON_CURVE) for user in users)


def _is_found_by(move: Move, namer: Namer) -> bool:
    """Whether it is where the move's stroke cuts an earlier curve. If so, the move now says that."""
    entry = namer.now
    if not move.stroke or not entry.operation.has(Trait.CROSSING):
        return False
    curves = [entry.arguments["a"], entry.arguments["b"]]
    others = [curve for curve in curves if not _is_along(curve, move.stroke.value)]
    with suppress(UntellableError):
        if len(others) == 1:
            move.cuts.setdefault(namer(others[0]), []).append(_name(namer))
            return True
    return False


def _is_along(curve: object, stroke: object) -> bool:
    if isinstance(curve, Straight) and isinstance(stroke, Straight):
        return {id(curve.start), id(curve.end)} == {id(stroke.start), id(stroke.end)}
    return curve is stroke


def _move(namer: Namer) -> Move | None:
    entry = namer.now
    if isinstance(entry.value, Mark | Region):
        return None
    ways = [_dropped, _by_note, _by_place]
    if entry.operation.has(Trait.BY_COORDINATES):
        ways = [_by_maker, _by_place, _by_note] if "x" in entry.arguments else [_by_note]
    for way in ways:
        with suppress(UntellableError):
            return replace(way(namer), made=[entry], stroke=entry)
    return None


def _by_note(namer: Namer) -> Move:
    instrument = namer.now.operation.instrument
    for note in instrument.notes:
        with suppress(UntellableError):
            return Move(instrument.name, told(note, partial(_field, namer)), route=_route(namer.now))
    raise UntellableError


def _route(entry: Entry) -> tuple[Point, ...]:
    point, arguments = entry.value, entry.arguments
    if not isinstance(point, Point):
        return ()
    match arguments:
        case {"about": Point() as about, "shape": Point() as before}:
            return before, about, point
        case {"target": (Point() as a, Point() as b)} | {"a": Point() as a, "b": Point() as b}:
            return a, point, b
        case {"start": Point() as start} | {"source": Point() as start} | {"shape": Point() as start}:
            return start, point
    return ()


def _by_maker(namer: Namer) -> Move:
    """A point that only gives a name to one that was found without."""
    point = namer.now.value
    assert isinstance(point, Point)
    try:
        place = namer.label(point)
    except UntellableError:
        place = namer.made_as(point)
    return Move(Pencil.name, phrased(say.MARKED, name=_name(namer), place=place))


def _by_place(namer: Namer) -> Move:
    if not isinstance(point := namer.now.value, Point):
        raise UntellableError
    origin = namer.origin
    words = phrased(say.PLOTTED, origin=namer.label(origin), way=namer.way_to(point), name=_name(namer))
    return Move(Scale.name, words, route=(origin, Point(point.x, origin.y), point))


def _dropped(namer: Namer) -> Move:
    """A segment from a point to its own foot."""
    entry, notation = namer.now, namer.notation
    foot = notation.record.entry_of(entry.value.end) if isinstance(entry.value, Segment) else None
    if not foot or not foot.operation.has(Trait.DROPPED) or (notation.shows(foot) and notation.label(foot)):
        raise UntellableError
    segment = entry.value
    assert isinstance(segment, Segment)
    if foot.arguments["source"] is not segment.start:
        raise UntellableError
    length = namer(distance(segment.start, segment.end), "distance")
    if label := notation.label(entry):
        length = phrased(say.NAMED_VALUE, name=notation.words(label), value=length)
    source, line = namer(segment.start), namer(foot.arguments["line"])
    return Move(SetSquare.name, phrased(say.DROPPED, source=source, line=line, length=length))


def _field(namer: Namer, key: str) -> Text:
    """One field of an instrument's note."""
    entry = namer.now
    shape, arguments, instrument = entry.value, entry.arguments, entry.operation.instrument
    match key:
        case "name":
            return _name(namer)
        case "span" if isinstance(instrument, Compass):
            a, b = (arguments[end] for end in instrument.opening)
            assert isinstance(a, Point) and isinstance(b, Point)
            return namer.span(a, b)
        case "length" if isinstance(shift := arguments.get("by"), Vector):
            return namer(shift.length, "distance")
        case "length" if isinstance(shape, Round):
            return namer(shape.radius, "radius")
        case "length" if isinstance(shape, Side):
            return namer.amount(shape.size)
        case "distance" if _is_backward(entry) and isinstance(size := arguments[key], Real):
            return namer(-size, key)
        case "corner" if isinstance(shape, Side):
            with suppress(UntellableError):
                return namer.corner(shape.end)
            return plain(say.PARALLELS_CROSSING())
        case "heading":
            return _heading(namer)
    return namer(arguments.get(key), key)


def _heading(namer: Namer) -> Text:
    shape, arguments = namer.now.value, namer.now.arguments
    if isinstance(shift := arguments.get("by"), Vector):
        return namer.heading(shift)
    if isinstance(shape, Force):
        return namer.heading(shape.vector, shape.point, arguments.get("direction"))
    if isinstance(shape, Conic):
        return namer.heading(shape.axis, shape.origin, arguments.get("axis"))
    if isinstance(shape, Straight):
        return namer.heading(shape.direction) if isinstance(shape, Side) else namer.slope(shape.direction)
    guide, start = arguments["direction"], arguments["start"]
    assert isinstance(guide, Straight | Vector) and isinstance(start, Point)
    way = guide.direction if isinstance(guide, Straight) else guide
    return namer.heading(-way if _is_backward(namer.now) else way, start, guide)


def _is_backward(entry: Entry) -> bool:
    """Whether it sets off a negative distance in some direction."""
    size = entry.arguments.get("distance")
    return "direction" in entry.arguments and isinstance(size, Real) and rough_float(size) < 0


def _name(namer: Namer) -> Text:
    """Of what is being made."""
    entry, notation = namer.now, namer.notation
    shape, label = entry.value, notation.label(entry)
    if label and isinstance(shape, Point | Side | Force | Couple):
        return notation.words(label)
    if title := namer.title(entry, own=True):
        return title
    untitled = next(phrase for kind, phrase in _UNTITLED if isinstance(shape, kind))
    if isinstance(shape, Round) and entry.style.extent == "marks":
        untitled = say.AN_ARC
    elif isinstance(shape, Conic):
        untitled = say.CONICS[shape.kind]
    words = plain(say.ITS_COPY() if "shape" in entry.arguments else untitled())
    if legend := entry.style.legend:
        return phrased(
            say.WITH_LEGEND, thing=words, legend=as_text(notation.reworded(legend), notation.record.named)
        )
    return words


def _drawn_in(notation: Notation, pieces: Sequence[Entry]) -> Iterator[Move]:
    """The picture of a part is one move. A stroke or two are told as such, by where they lie."""
    namers = [
        namer for namer in (Namer(notation, piece, loose=True) for piece in pieces) if not _is_note(namer)
    ]
    if not namers:
        return
    if len(namers) <= _FEW and all(map(_is_nearly_named, namers)) and all(moves := list(map(_move, namers))):
        *first, last = filter(None, moves)
        last.made = [piece for piece in pieces if all(piece is not move.stroke for move in first)]
        yield from (*first, last)
        return
    titles = [title for namer in namers if (title := _title_of_piece(namer))]
    things = list(dict.fromkeys(titles))[:_MOST_TITLES]
    if len(things) == _MOST_TITLES or not any(map(Namer.title, namers, (n.now for n in namers))):
        outlines = sum(not isinstance(namer.now.value, Mark) for namer in namers)
        things += [phrased(say.OUTLINES, count=outlines)] if outlines else []
    is_plotted = all(isinstance(namer.now.operation.instrument, Calculation) for namer in namers)
    tool = Calculation.name if is_plotted else Pencil.name
    yield Move(tool, phrased(say.DRAWN_IN, things=listed(things)), list(pieces))


def _is_nearly_named(namer: Namer) -> bool:
    points = [value for value in namer.now.arguments.values() if isinstance(value, Point)]
    named = 0
    for point in points:
        with suppress(UntellableError):
            named += bool(replace(namer, loose=False).point(point))
    return len(points) - named <= 1


def _title_of_piece(namer: Namer) -> Text:
    shape = namer.now.value
    if (title := namer.title(namer.now)) or not isinstance(shape, Mark):
        return title
    part = traits_of(shape).title()
    with suppress(UntellableError):
        if shape.points[1:]:
            return phrased(say.PART_BETWEEN, part=part, span=namer.span(*shape.points))
    with suppress(UntellableError):
        return phrased(say.PART_AT, part=part, point=namer.label(shape.points[0]))
    return phrased(THE_OBJECT, noun=part)
