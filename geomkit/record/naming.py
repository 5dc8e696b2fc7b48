"""What a reader can call a point, a line, a direction or a number, at one moment of a construction."""

import cmath
import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from itertools import chain, combinations, islice

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Real, rough_float
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Circle, Point, Round, Shape, Straight, Vector, noun_of, rough_position
from geomkit.geometry.tangents import Census
from geomkit.geometry.traits import Trait
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.log import Log
from geomkit.record.wording import has_article
from geomkit.text.lists import AND, COMMA
from geomkit.text.numbers import printed_quantity
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import moves as say
from geomkit.text.sentences.record import NAMED_OBJECT, THE_OBJECT
from geomkit.text.spans import Text, phrased, plain
from geomkit.text.symbols import LETTER, as_label, as_plain, as_text, is_noun, name_in_prose, name_text

_DEPTH = 2  # of unnamed objects that are spelled out within one another
_MOST_GUIDES = 40  # of the latest labelled points, among which a direction's guide is sought
_AXES = {1: say.RIGHT, 1j: say.UP, -1: say.LEFT, -1j: say.DOWN}


class UntellableError(Exception):
    """Nothing that is drawn so far gives the object a name."""


def label_of(entry: Entry) -> str:
    return (entry.name or "") if entry.style.label is None else entry.style.label


def is_drawn(entry: Entry) -> bool:
    """Whether some plate or sheet has it. A point with neither name nor label is only working."""
    if isinstance(entry.value, Point) and entry.name is None and entry.style.label is None:
        return False
    return bool(entry.style.visible) and not isinstance(entry.value, Census | Vector)


@dataclass(frozen=True, eq=False)
class Notation:
    """How one drawing shows a record: what it `shows`, each `label`, and an input's or result's `symbol`."""

    record: Log
    shows: Callable[[Entry], bool] = is_drawn
    label: Callable[[Entry], str] = label_of
    symbol: Callable[[str], str] = str
    reworded: Callable[[str], str] = str

    def words(self, typed: str) -> Text:
        return as_label(typed, self.record.named)

    @cached_property
    def points(self) -> dict[str, list[Entry]]:
        """The labelled points of each diagram, in order."""
        found: dict[str, list[Entry]] = defaultdict(list)
        for entry in self.record.entries:
            if isinstance(entry.value, Point) and self.shows(entry) and self.label(entry):
                found[entry.diagram].append(entry)
        return found

    @cached_property
    def labelled(self) -> dict[str, list[Entry]]:
        """Those points, by their labels as a reader sees them."""
        found: dict[str, list[Entry]] = {}
        for entry in (entry for group in self.points.values() for entry in group):
            found.setdefault(as_plain(self.words(self.label(entry))), []).append(entry)
        return found

    @cached_property
    def standing(self) -> dict[tuple[str, complex], list[Entry]]:
        """The labelled points and the sides of force polygons, by the places of their points."""
        found: dict[tuple[str, complex], list[Entry]] = defaultdict(list)
        sides = [e for e in self.record.entries if isinstance(e.value, Side) and self.label(e)]
        for entry in (*(entry for group in self.points.values() for entry in group), *sides):
            shape = entry.value
            for point in (shape.end, shape.start) if isinstance(shape, Side) else (shape,):
                assert isinstance(point, Point)
                found[entry.diagram, _position(point)].append(entry)
        return found

    @cached_property
    def makers(self) -> dict[Hashable, Entry]:
        """For a point's formulas, the first entry that found it, and didn't just copy its coordinates."""
        found: dict[Hashable, Entry] = {}
        for entry in self.record.entries:
            shape = entry.value
            if isinstance(shape, Point) and not entry.operation.has(Trait.BY_COORDINATES):
                found.setdefault(key_of(shape), entry)
            elif isinstance(shape, Round) and _is_fitted(entry):
                found.setdefault(key_of(shape.centre), entry)
            elif isinstance(shape, Straight) and entry.operation.has(Trait.TOUCHES):
                for end in (shape.end,) if "source" in entry.arguments else (shape.end, shape.start):
                    found.setdefault(key_of(end), entry)
        return found

    @cached_property
    def legends(self) -> Counter[str | None]:
        return Counter(entry.style.legend for entry in self.record.entries if self.shows(entry))

    @cached_property
    def centres(self) -> Counter[Hashable]:
        """How many different circles there are about each point."""
        circles = (e.value for e in self.record.entries if isinstance(e.value, Round) and self.shows(e))
        return Counter({key_of(circle): key_of(circle.centre) for circle in circles}.values())

    @cached_property
    def numbers(self) -> dict[int, tuple[str, str, Real]]:
        """The name and unit of each input and result, by its number, and an angle's by its radians too."""
        found = {}
        symbolic = (r for r in self.record.results.values() if name_text(r.name)[0].kind == "name")
        results = ((r.name, r.unit, r.value) for r in symbolic)
        inputs = ((p.name, p.unit, p.node) for p in self.record.parameters.values())
        for name, unit, value in (*reversed(list(results)), *inputs):
            is_coordinate = name.rpartition(".")[0] in self.record.named
            if isinstance(value, Real) and not exact.is_constant(value) and not is_coordinate:
                for form in (value, exact.radians(value)) if unit == "deg" else (value,):
                    found[exact.serial(form)] = name, unit, form
        return found


@dataclass(frozen=True)
class Namer:
    """Names objects as they stand just before the entry `now`, or raises `UntellableError`.

    If `loose`, a point with no name is told by where it lies.
    """

    notation: Notation
    now: Entry
    loose: bool = False
    depth: int = 0

    def is_there(self, entry: Entry) -> bool:
        record, is_passing = self.notation.record, entry.style.visible == "step"
        is_gone = is_passing and entry.since != self.now.since
        return record.place(entry) < record.place(self.now) and self.notation.shows(entry) and not is_gone

    def __call__(self, value: object, key: str = "") -> Text:
        """`key` is the name of the argument, which says what kind of number it is."""
        if isinstance(value, tuple):
            return listed([self(member) for member in value])
        if isinstance(value, Real):
            return self.angle(value) if key == "angle" else self.number(value, self._unit_of(key))
        if isinstance(value, Point):
            return self.point(value)
        if isinstance(value, Vector):
            return self.span(*self._guide(value))
        if isinstance(value, Shape):
            return self._curve(value)
        return plain(str(value))

    def label(self, point: Point) -> Text:
        """Its own, or that of another point in the same place."""
        notation, own = self.notation, self.notation.record.entry_of(point)
        twins = notation.standing.get((own.diagram if own else self.now.diagram, _position(point)), ())
        for twin in sorted(twins, key=lambda twin: twin is not own):
            if isinstance(twin.value, Point) and self.is_there(twin):
                return notation.words(notation.label(twin))
        raise UntellableError

    def span(self, a: Point, b: Point) -> Text:
        """AB."""
        return self.label(a) + self.label(b)

    def point(self, point: Point) -> Text:
        for way in (self.label, self.corner, self.made_as):
            with suppress(UntellableError):
                return way(point)
        if not self.loose:
            raise UntellableError
        return phrased(say.PLACED, origin=self.label(self.origin), way=self.way_to(point))

    def made_as(self, point: Point) -> Text:
        """The point by how it was found: the midpoint of O and C."""
        maker = self.notation.makers.get(key_of(point))
        if not maker or maker is self.now:
            raise UntellableError
        if isinstance(maker.value, Point):
            return self._defined(maker)
        if isinstance(maker.value, Round):
            return phrased(say.CENTRE, circle=self._inner._curve(maker.value))
        return phrased(say.CONTACT, line=self._inner._curve(maker.value))

    @property
    def origin(self) -> Point:
        """The diagram's first labelled point."""
        first = next(filter(self.is_there, self.notation.points[self.now.diagram]), None)
        if not first or not isinstance(first.value, Point):
            raise UntellableError
        return first.value

    def way_to(self, point: Point) -> Text:
        """How far across and up the point lies from the origin."""
        ways, least = [], 1e-9 * abs(_position(point - self.origin))  # a solver's zero isn't exact
        for offset, axis in zip(point - self.origin, (1, 1j), strict=True):
            if abs(size := _float(offset)) > least:
                distance = self.number(offset if size > 0 else -offset, self._unit_of("distance"))
                heading = _AXES[axis if size > 0 else -axis]()
                ways.append(phrased(say.DISTANCE_ALONG, distance=distance, heading=heading))
        if not ways:
            raise UntellableError
        return phrased(say.BOTH_WAYS, across=ways[0], up=ways[1]) if ways[1:] else ways[0]

    def title(self, entry: Entry, *, own: bool = False) -> Text:
        """A curve's label, name or legend, where that can stand in a sentence. Otherwise nothing.

        A legend isn't its `own` if it covers other objects too, or whole sets of strokes as a line's does.
        """
        notation, label, legend = self.notation, self.notation.label(entry), entry.style.legend
        is_shared = notation.legends[legend] > 1 or isinstance(entry.value, Straight)
        for typed in filter(None, (label, entry.name, None if own and is_shared else legend)):
            words = typed if typed is label else notation.reworded(typed)
            if has_article(words):
                return as_text(words, notation.record.named)
            if is_noun(words, notation.record.named) and "," not in words:
                return phrased(THE_OBJECT, noun=as_text(words, notation.record.named))
            if typed is label:
                return phrased(NAMED_OBJECT, noun=noun_of(entry.value), name=notation.words(label))
        return ()

    def number(self, value: Real, unit: str) -> Text:
        """With its symbol, if it is an input or a result: R = 475 mm."""
        amount = plain(printed_quantity(_float(value), unit))
        name, own_unit, _ = self.notation.numbers.get(exact.serial(value), ("", "", value))
        if not name:
            return amount
        if not unit and own_unit != "deg":
            amount = plain(printed_quantity(_float(value), own_unit))
        symbol = self._symbol(name)
        is_word = re.match(f"{LETTER}{{3}}", as_plain(symbol)) and not as_plain(symbol).isupper()
        return phrased(say.DESCRIBED_VALUE if is_word else say.NAMED_VALUE, name=symbol, value=amount)

    def angle(self, angle: Real) -> Text:
        """Its size and its sense: α = 10° clockwise."""
        turn = _float(angle)
        size = plain(printed_quantity(abs(math.degrees(turn)), "deg"))
        if name := self._name_of_angle(angle, turn):
            size = phrased(say.NAMED_VALUE, name=name, value=size)
        return phrased(say.CLOCKWISE if turn < 0 else say.ANTICLOCKWISE, angle=size)

    def heading(self, way: Vector, start: Point | None = None, guide: object = None) -> Text:
        """Which way a vector points from `start`, by the `guide` that it was taken from if that has names."""
        along = _position(way)
        if isinstance(guide, Straight):
            with suppress(UntellableError):
                return self._along(guide.start, guide.end, along, start)
        for axis, phrase in _AXES.items():
            if (along / axis).real > 0 and _is_parallel(way, Vector(int(axis.real), int(axis.imag))):
                return plain(phrase())
        if isinstance(guide, Straight):
            with suppress(UntellableError):
                chiefly = max(_AXES, key=lambda axis: (along / axis).real)
                phrase = (
                    say.ALONG_LINE if start and _is_parallel(start - guide.start, way) else say.BESIDE_LINE
                )
                return phrased(phrase, line=self._curve(guide), way=_AXES[chiefly]())
        with suppress(UntellableError):
            return self._along(*self._guide(way, start), along, start)
        with suppress(UntellableError):
            return phrased(say.SQUARE_TO, span=self.span(*self._guide(way.turned(), start)))
        return phrased(say.INCLINED, angle=printed_quantity(math.degrees(cmath.phase(along)) % 360, "deg"))

    def slope(self, way: Vector) -> Text:
        """As `heading`, for a line that runs both ways."""
        for axis, phrase in ((Vector(1, 0), say.HORIZONTALLY), (Vector(0, 1), say.VERTICALLY)):
            if _is_parallel(way, axis):
                return plain(phrase())
        return self.heading(way if _position(way).imag > 0 else -way)

    def amount(self, value: Real) -> Text:
        """In the diagram's unit, and with no symbol."""
        return plain(printed_quantity(_float(value), self._unit_of("distance")))

    def _along(self, a: Point, b: Point, along: complex, start: Point | None) -> Text:
        if ((_position(b) - _position(a)) * along.conjugate()).real < 0:
            a, b = b, a
        if (own := self.notation.record.entry_of(a)) and own.diagram != self.now.diagram:
            start = None  # their places say nothing of each other
        if start and _position(start) == _position(a):
            return phrased(say.TOWARD, point=self.label(b))
        if start and _position(start) == _position(b):
            return phrased(say.AWAY_FROM, point=self.label(a))
        phrase = say.ALONG if start and _is_parallel(start - a, b - a) else say.AS_FROM
        return phrased(phrase, span=self.span(a, b), first=self.label(a), second=self.label(b))

    def _guide(self, way: Vector, start: Point | None = None) -> tuple[Point, Point]:
        """Two labelled points whose line has this direction, and not only at the present values."""
        along, found = _position(way), []
        for (b, head), (a, tail) in chain(*map(self._pairs, self.notation.points.values())):
            chord = head - tail
            if chord and abs((chord * along.conjugate()).imag) < 1e-9 * abs(chord) * abs(along):
                is_elsewhere = not start or _position(start) not in (_position(a), _position(b))
                is_made_from = key_of(way) in (key_of(b - a), key_of(a - b))
                found.append(((not is_made_from, is_elsewhere, -abs(chord)), a, b))
        for _, a, b in sorted(found, key=lambda option: option[0]):
            if _is_parallel(way, b - a):
                return a, b
        raise UntellableError

    def _pairs(self, entries: Sequence[Entry]) -> Iterator[tuple[tuple[Point, complex], ...]]:
        """Of the latest points of one diagram, with their positions."""
        points = (entry.value for entry in islice(filter(self.is_there, reversed(entries)), _MOST_GUIDES))
        return combinations([(point, _position(point)) for point in points if isinstance(point, Point)], 2)

    def _curve(self, shape: Shape) -> Text:
        entry = self.notation.record.entry_of(shape)
        is_there = bool(entry and self.is_there(entry))
        if isinstance(shape, Straight) and not (entry and is_there and self.notation.label(entry)):
            with suppress(UntellableError):
                return self.span(shape.start, shape.end)
        if not entry or not is_there:
            raise UntellableError
        if title := self.title(entry, own=True):
            return title
        is_told_by_points = "through" in entry.arguments or _is_fitted(entry)
        if (
            isinstance(shape, Circle)
            and not is_told_by_points
            and self.notation.centres[key_of(shape.centre)] > 1
        ):
            phrase = say.THE_ARC if entry.style.extent == "marks" else say.THE_CIRCLE
            return phrased(
                phrase, centre=self._inner.point(shape.centre), radius=self(shape.radius, "radius")
            )
        return self._defined(entry)

    @property
    def _inner(self) -> "Namer":
        """For the parts of an object that is spelled out."""
        if self.depth >= _DEPTH:
            raise UntellableError
        return replace(self, depth=self.depth + 1)

    def _defined(self, entry: Entry) -> Text:
        operation = entry.operation
        wording = (
            operation.as_arc if operation.as_arc and entry.style.extent == "marks" else operation.wording
        )
        inner = self._inner
        return told(wording, lambda key: inner(entry.arguments.get(key), key))

    def corner(self, point: Point) -> Text:
        """Of a force polygon."""
        sides = self.notation.standing.get((self.now.diagram, _position(point)), ())
        for entry in filter(self.is_there, sides):
            if isinstance(entry.value, Side):
                phrase = say.TIP if _position(entry.value.end) == _position(point) else say.TAIL
                return phrased(phrase, force=self.notation.words(self.notation.label(entry)))
        raise UntellableError

    def _name_of_angle(self, angle: Real, turn: float) -> Text:
        """The symbol of its size, which may be half an input: g/2."""
        for name, unit, value in self.notation.numbers.values():
            if unit in ("deg", "rad") and (whole := _float(value)) > 0:
                for share, ending in ((1, ""), (2, "/2")):
                    is_near = math.isclose(whole, share * abs(turn))
                    if is_near and exact.may_vanish_generically(
                        angle * share - (value if turn > 0 else -value)
                    ):
                        return self._symbol(name) + plain(ending)
        return ()

    def _symbol(self, name: str) -> Text:
        return self.notation.words(name_in_prose(self.notation.symbol(name)))

    def _unit_of(self, key: str) -> str:
        is_length = key in ("radius", "distance", "a", "b", "x", "y")
        return self.notation.record.diagrams[self.now.diagram].unit if is_length else ""


def told(phrase: Phrase, field: Callable[[str], Text]) -> Text:
    """The phrase with each of its fields asked for by name."""
    return phrased(phrase, **{key: field(key) for key in phrase.fields})


def listed(texts: Sequence[Text]) -> Text:
    """A, B and C."""
    *first, last = texts
    if not first:
        return last
    return phrased(AND, earlier=reduce(lambda a, b: phrased(COMMA, earlier=a, next=b), first), next=last)


def _is_fitted(circle: Entry) -> bool:
    """Whether it was made from points alone, none of them its centre."""
    return "centre" not in circle.arguments and all(isinstance(a, Point) for a in circle.arguments.values())


def _is_parallel(a: Vector, b: Vector) -> bool:
    """Now, and at values nearby. Of what a solver found, only the first can be told."""
    turn = _position(a) * _position(b).conjugate()
    with suppress(UndefinedError):
        return abs(turn.imag) <= 1e-9 * abs(turn) and exact.may_vanish_generically(a.cross(b))
    return False


def _float(value: Real) -> float:
    try:
        return rough_float(value)
    except UndefinedError:
        raise UntellableError from None


def _position(pair: Point | Vector) -> complex:
    """Floats are rounded from exact values, so points that coincide have the same one."""
    with suppress(UndefinedError):
        return rough_position(pair)
    return complex(math.nan, math.nan)
