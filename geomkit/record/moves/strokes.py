"""One stroke as a move: its operation's note, filled in with what is drawn by then."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from geomkit.exact import Real, rough_float
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.measures import distance
from geomkit.geometry.shapes import Arc, Conic, Point, Polygon, Ray, Region, Round, Segment, Straight, Vector
from geomkit.geometry.traits import Compass, Pencil, Scale, SetSquare, Trait
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.marks import Mark
from geomkit.record.moves.directions import guide_of, heading, slope
from geomkit.record.moves.live import UntellableError, by_sign, mention, until_zero, while_parallel
from geomkit.record.moves.naming import Namer, told
from geomkit.text.lists import listed_texts
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import moves as say
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import as_plain, as_text

_UNTITLED = (
    (Point, say.A_POINT), (Segment, say.A_SEGMENT), (Ray, say.A_RAY), (Straight, say.A_LINE),
    (Arc, say.AN_ARC), (Round, say.A_CIRCLE), (Polygon, say.A_POLYGON), (Force, say.A_FORCE),
    (Couple, say.A_COUPLE), (object, say.A_CURVE),
)  # fmt: skip


class Cut(NamedTuple):
    """A `curve` that a stroke cuts, what that is `called`, and the name of the `point` at which it does."""

    curve: object
    called: Text
    point: Text


@dataclass(eq=False)
class Move:
    """`made` is all that appears with it: its stroke, the points that this finds, and any marks."""

    tool: str
    told: Text
    made: list[Entry] = field(default_factory=list)
    stroke: Entry | None = None
    route: tuple[Point, ...] = ()  # the way that the hand takes to a point, where no line is drawn there
    cuts: list[Cut] = field(default_factory=list)

    @property
    def words(self) -> Text:
        """The spans alone, which a page can keep, or send to another process."""
        return tuple(self._with_cuts(lambda cut: cut.called))

    @property
    def live_words(self) -> Text:
        """With what they stand for: see live.py. Curves that only share a name at these values stay apart."""
        return self._with_cuts(lambda cut: (cut.called, key_of(cut.curve)))

    def _with_cuts(self, key: Callable[[Cut], Hashable]) -> Text:
        groups: dict[Hashable, list[Cut]] = {}
        for cut in self.cuts:
            groups.setdefault(key(cut), []).append(cut)
        words = self.told
        for cuts in groups.values():
            found = phrased(say.CUTS, curve=cuts[0].called, points=listed_texts([cut.point for cut in cuts]))
            words = phrased(say.THEN, earlier=words, next=found)
        return words

    @property
    def text(self) -> str:
        return as_plain(self.words)


def stroke_of(namer: Namer) -> Move | None:
    """The move that makes the namer's entry, if there are words for one."""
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
    shape, instrument = namer.now.value, namer.now.operation.instrument
    usual = [note for note in instrument.notes if "opposed" not in note.fields]
    if isinstance(shape, Side) and len(usual) < len(instrument.notes):
        words = by_sign(
            shape.size, *(partial(_first_told, namer, notes) for notes in (usual, instrument.notes))
        )
    else:
        words = _first_told(namer, usual)
    return Move(instrument.name, words, route=_route(namer.now))


def _first_told(namer: Namer, notes: Sequence[Phrase]) -> Text:
    for note in notes:
        with suppress(UntellableError):
            return told(note, partial(_field, namer))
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
        place = namer.label(point, otherwise=partial(namer.made_as, point))
    except UntellableError:
        place = namer.made_as(point)
    return Move(Pencil.name, phrased(say.MARKED, name=name_of(namer), place=place))


def _by_place(namer: Namer) -> Move:
    if not isinstance(point := namer.now.value, Point):
        raise UntellableError
    origin = namer.origin
    words = phrased(say.PLOTTED, origin=namer.label(origin), way=namer.way_to(point), name=name_of(namer))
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
        length = phrased(say.NAMED_VALUE, name=namer.size_called(label), value=length)
    source, line = namer(segment.start), namer(foot.arguments["line"])
    return Move(SetSquare.name, phrased(say.DROPPED, source=source, line=line, length=length))


def _field(namer: Namer, key: str) -> Text:
    """One field of an instrument's note."""
    entry = namer.now
    shape, arguments, instrument = entry.value, entry.arguments, entry.operation.instrument
    match key:
        case "name":
            return name_of(namer)
        case "span" if isinstance(instrument, Compass):
            a, b = (arguments[end] for end in instrument.opening)
            assert isinstance(a, Point) and isinstance(b, Point)
            return namer.span(a, b)
        case "length" if isinstance(shift := arguments.get("by"), Vector):
            return namer(shift.length, "distance")
        case "length" if isinstance(shape, Round):
            return namer(shape.radius, "radius")
        case "length" if isinstance(shape, Side):
            return namer.amount(abs(shape.size))  # a length: the side itself points the true way
        case "opposed" if isinstance(shape, Side):
            return namer.amount(-shape.size)
        case "distance" if "direction" in arguments and isinstance(size := arguments[key], Real):
            return by_sign(size, lambda: namer(size, key), lambda: namer(-size, key))
        case "end" if isinstance(shape, Arc) and shape.end is not arguments[key]:
            return phrased(say.RAY_THROUGH, centre=namer(shape.centre), point=namer(arguments[key]))
        case "corner" if isinstance(shape, Side):
            with suppress(UntellableError):
                return namer.corner(shape.end)
            return plain(say.PARALLELS_CROSSING())
        case "reaches" if isinstance(shape, Point) and isinstance(ends := arguments["target"], tuple):
            reaches = ((namer.amount(distance(end, shape)), namer(end)) for end in ends)
            return listed_texts([phrased(say.REACH, length=length, point=end) for length, end in reaches])
        case "heading":
            return _heading(namer)
    given = arguments.get(key)
    if not isinstance(given, Vector):
        return namer(given, key)
    a, b = guide_of(namer, given)
    return while_parallel(namer.span(a, b), given, a, b)


def _heading(namer: Namer) -> Text:
    shape, arguments = namer.now.value, namer.now.arguments
    if isinstance(shift := arguments.get("by"), Vector):
        return heading(namer, shift)
    if isinstance(shape, Force):
        pointing = partial(heading, namer, start=shape.point, guide=arguments.get("direction"))
        return _of_force(pointing, shape, shape.vector)
    if isinstance(load := arguments.get("force"), Force) and isinstance(shape, Side):
        return _of_force(partial(heading, namer), load, shape.direction)
    if isinstance(shape, Conic):
        return heading(namer, shape.axis, shape.origin, arguments.get("axis"))
    if isinstance(shape, Straight):
        return heading(namer, shape.direction) if isinstance(shape, Side) else slope(namer, shape.direction)
    guide, start = arguments["direction"], arguments["start"]
    assert isinstance(guide, Straight | Vector) and isinstance(start, Point)
    way = guide.direction if isinstance(guide, Straight) else guide
    pointing, size = partial(heading, namer, start=start, guide=guide), arguments.get("distance")
    return _signed(pointing, way, size) if isinstance(size, Real) else pointing(way)


def _of_force(pointing: Callable[[Vector], Text], force: Force, way: Vector) -> Text:
    """One of no size is drawn no `way`, but still has its direction."""
    if not rough_float(force.size):
        return _signed(pointing, force.direction, force.size)
    return until_zero(pointing(way), lambda: force.size, lambda: pointing(force.direction))


def _signed(pointing: Callable[[Vector], Text], way: Vector, size: Real) -> Text:
    """A negative size goes against its direction."""
    return by_sign(size, lambda: pointing(way), lambda: pointing(-way))


def name_of(namer: Namer) -> Text:
    """Of what is being made."""
    entry, notation = namer.now, namer.notation
    shape, label = entry.value, notation.label(entry)
    if label and isinstance(shape, Point | Side | Force | Couple):
        return mention(notation.words(label), entry)
    if title := namer.title(entry, own=True):
        return title
    untitled = next(phrase for kind, phrase in _UNTITLED if isinstance(shape, kind))
    if isinstance(shape, Round) and entry.style.extent == "marks":
        untitled = say.AN_ARC
    elif isinstance(shape, Conic):
        untitled = say.CONICS[shape.kind]
    words = plain(say.ITS_COPY() if "shape" in entry.arguments else untitled())
    if legend := entry.plain_style.legend:
        return phrased(
            say.WITH_LEGEND, thing=words, legend=as_text(notation.reworded(legend), notation.record.letters)
        )
    return words
