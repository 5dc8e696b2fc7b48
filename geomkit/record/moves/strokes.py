"""One stroke as a move: its operation's note, filled in with what is drawn by then."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from geomkit.exact import Real, rough_float
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.measures import distance
from geomkit.geometry.shapes import Arc, Conic, Point, Polygon, Ray, Region, Round, Segment, Straight, Vector
from geomkit.geometry.traits import Compass, Pencil, Scale, SetSquare, Trait
from geomkit.record.items import Entry
from geomkit.record.marks import Mark
from geomkit.record.moves.directions import guide_of, heading, slope
from geomkit.record.moves.naming import Namer, UntellableError, told
from geomkit.text.lists import listed_texts
from geomkit.text.sentences import moves as say
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import as_plain, as_text

_UNTITLED = (
    (Point, say.A_POINT), (Segment, say.A_SEGMENT), (Ray, say.A_RAY), (Straight, say.A_LINE),
    (Arc, say.AN_ARC), (Round, say.A_CIRCLE), (Polygon, say.A_POLYGON), (Force, say.A_FORCE),
    (Couple, say.A_COUPLE), (object, say.A_CURVE),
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
                say.THEN, earlier=words, next=phrased(say.CUTS, curve=curve, points=listed_texts(points))
            )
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
            if rough_float(shape.size) >= 0:
                raise UntellableError
            return namer.amount(-shape.size)
        case "distance" if _is_backward(entry) and isinstance(size := arguments[key], Real):
            return namer(-size, key)
        case "end" if isinstance(shape, Arc) and shape.end is not arguments[key]:
            return phrased(say.RAY_THROUGH, centre=namer(shape.centre), point=namer(arguments[key]))
        case "corner" if isinstance(shape, Side):
            with suppress(UntellableError):
                return namer.corner(shape.end)
            return plain(say.PARALLELS_CROSSING())
        case "heading":
            return _heading(namer)
    given = arguments.get(key)
    return namer.span(*guide_of(namer, given)) if isinstance(given, Vector) else namer(given, key)


def _heading(namer: Namer) -> Text:
    shape, arguments = namer.now.value, namer.now.arguments
    if isinstance(shift := arguments.get("by"), Vector):
        return heading(namer, shift)
    if isinstance(shape, Force):
        way = shape.vector if rough_float(shape.size) else shape.direction
        return heading(namer, way, shape.point, arguments.get("direction"))
    if isinstance(load := arguments.get("force"), Force) and not rough_float(load.size):
        return heading(namer, load.direction)
    if isinstance(shape, Conic):
        return heading(namer, shape.axis, shape.origin, arguments.get("axis"))
    if isinstance(shape, Straight):
        return heading(namer, shape.direction) if isinstance(shape, Side) else slope(namer, shape.direction)
    guide, start = arguments["direction"], arguments["start"]
    assert isinstance(guide, Straight | Vector) and isinstance(start, Point)
    way = guide.direction if isinstance(guide, Straight) else guide
    return heading(namer, -way if _is_backward(namer.now) else way, start, guide)


def _is_backward(entry: Entry) -> bool:
    """Whether it sets off a negative distance in some direction."""
    size = entry.arguments.get("distance")
    return "direction" in entry.arguments and isinstance(size, Real) and rough_float(size) < 0


def name_of(namer: Namer) -> Text:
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
