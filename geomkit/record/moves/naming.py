"""What a reader can call a point, a curve or a number, at one moment of a construction."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from geomkit import exact
from geomkit.exact import Real
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Circle, Point, Round, Shape, Straight, Vector, find_all, noun_of
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.moves.live import (
    NumberName,
    UntellableError,
    amount_of,
    by_sign,
    derived_amount,
    mention,
    rough,
    while_together,
    while_zero,
)
from geomkit.record.moves.notation import Notation, Numbered, is_fitted, position
from geomkit.record.wording import has_article
from geomkit.text.language import is_translating
from geomkit.text.lists import listed_texts
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import moves as say
from geomkit.text.sentences.record import NAMED_OBJECT, THE_OBJECT
from geomkit.text.spans import Text, meaning, phrased, plain
from geomkit.text.symbols import LETTER, as_plain, as_text, is_noun, name_in_prose

_DEPTH = 2  # of unnamed objects that are spelled out within one another
AXES = {1: say.RIGHT, 1j: say.UP, -1: say.LEFT, -1j: say.DOWN}


@dataclass(frozen=True)
class Namer:
    """Names objects as they stand just before the entry `now`, or raises `UntellableError`.

    If `loose`, a point with no name is told by where it lies. See live.py for what its words remember.
    """

    notation: Notation
    now: Entry
    loose: bool = False
    depth: int = 0
    diagram: str | None = None  # whose unit its lengths have, if that isn't the diagram of `now`

    def is_there(self, entry: Entry) -> bool:
        record, is_gone = self.notation.record, entry.until < self.now.since
        return record.place(entry) < record.place(self.now) and self.notation.shows(entry) and not is_gone

    def __call__(self, value: object, key: str = "") -> Text:
        """`key` is the name of the argument, which says what kind of number it is."""
        if isinstance(value, tuple):
            return listed_texts([self(member) for member in value])
        if isinstance(value, Real):
            return self.angle(value) if key == "angle" else self.number(value, self._unit_of(key))
        if isinstance(value, Point):
            return self.point(value)
        if isinstance(value, Shape):
            return self.curve(value)
        return plain(str(value))

    def label(self, *points: Point, otherwise: Callable[[], Text] | None = None) -> Text:
        """Each one's own, or that of another point in the same place. `otherwise` is for when they part."""
        twins = [self._twin(point) for point in points]
        first, *others = labels = [self.notation.label(twin) for twin in twins]
        link = plain("–") if all(map(str.isdigit, labels)) else ()  # 1–12 isn't 11–2
        rest = (span for label in others for span in (*link, *self.notation.words(label)))
        words = mention((*self.notation.words(first), *rest), *twins)
        for point, twin in zip(points, twins, strict=True):
            assert isinstance(twin.value, Point)
            words = while_together(words, point, twin.value, otherwise)
        return words

    def _twin(self, point: Point) -> Entry:
        notation, own = self.notation, self.notation.record.entry_of(point)
        twins = notation.standing.get((own.diagram if own else self.now.diagram, position(point)), ())
        for twin in sorted(twins, key=lambda twin: twin is not own):
            if isinstance(twin.value, Point) and self.is_there(twin):
                return twin
        raise UntellableError

    def span(self, a: Point, b: Point) -> Text:
        """AB."""
        return self.label(a, b)

    def point(self, point: Point) -> Text:
        with suppress(UntellableError):
            return self.label(point, otherwise=partial(self._unlabelled, point))
        return self._unlabelled(point)

    def _unlabelled(self, point: Point) -> Text:
        for way in (self.corner, self.made_as):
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
            return phrased(say.CENTRE, circle=self._inner.curve(maker.value))
        return phrased(say.CONTACT, line=self._inner.curve(maker.value))

    @property
    def origin(self) -> Point:
        """The diagram's first labelled point."""
        first = next(filter(self.is_there, self.notation.points[self.now.diagram]), None)
        if not first or not isinstance(first.value, Point):
            raise UntellableError
        return first.value

    def way_to(self, point: Point) -> Text:
        """How far across and up the point lies from the origin."""
        x, y = shift = point - self.origin
        least = 1e-9 * abs(position(shift))  # a solver's zero isn't exact
        across, up = partial(self._offset, x, 1), partial(self._offset, y, 1j)

        def both() -> Text:
            return phrased(say.BOTH_WAYS, across=across(), up=up())

        match abs(rough(x)) > least, abs(rough(y)) > least:
            case True, True:
                return both()
            case True, False:
                return while_zero(across(), lambda: y, both)
            case False, True:
                return while_zero(up(), lambda: x, both)
        raise UntellableError

    def _offset(self, offset: Real, axis: complex) -> Text:
        def along(size: Real, way: complex) -> Text:
            distance = self.number(size, self._unit_of("distance"))
            return phrased(say.DISTANCE_ALONG, distance=distance, heading=AXES[way]())

        return by_sign(offset, lambda: along(offset, axis), lambda: along(-offset, -axis))

    def title(self, entry: Entry, *, own: bool = False) -> Text:
        """A curve's label, name or legend, where that can stand in a sentence. Otherwise nothing.

        A legend isn't its `own` if it covers other objects too, or whole sets of strokes as a line's does,
        unless it calls the line one: the closing line.
        """
        notation, label, legend = self.notation, self.notation.label(entry), entry.plain_style.legend
        is_shared = notation.legends[legend] > 1 or isinstance(entry.value, Straight)
        if legend and isinstance(entry.value, Straight):
            if label.isdecimal() and " " not in legend:  # one of a numbered set: ray 2
                noun = as_text(notation.reworded(legend), notation.record.letters)
                return mention(phrased(say.NUMBERED, noun=noun, number=notation.words(label)), entry)
            is_shared = not re.fullmatch(r"\w+ (line|ray)", legend)
        for typed in filter(None, (label, entry.name, None if own and is_shared else legend)):
            words = typed if typed is label else notation.reworded(typed)
            source = (entry.label if typed is label else typed) if is_translating() else words
            if has_article(words) or (has_article(source) and " " in words):
                return mention(as_text(words, notation.record.letters), entry)
            if is_noun(words, notation.record.named) and not ("," in words and "," in source):
                return mention(phrased(THE_OBJECT, noun=as_text(words, notation.record.letters)), entry)
            if typed is label:
                name = mention(notation.words(label), entry)
                return phrased(NAMED_OBJECT, noun=noun_of(entry.value), name=name)
        return ()

    def number(self, value: Real, unit: str) -> Text:
        """With its symbol, if it is an input or a result: R = 475 mm."""
        amount = amount_of(value, unit)
        known = self.notation.numbers.get(exact.serial(value))
        if not known or not self._is_known(known):
            return amount
        name, own_unit = known.name, known.unit
        if not unit and own_unit != "deg":
            amount = amount_of(value, own_unit)
        symbol = meaning(self._symbol(name), NumberName(value))
        is_word = re.match(f"{LETTER}{{3}}", as_plain(symbol)) and not as_plain(symbol).isupper()
        return phrased(say.DESCRIBED_VALUE if is_word else say.NAMED_VALUE, name=symbol, value=amount)

    def size_called(self, label: str) -> Text:
        """|δ|, if a line has that symbol for a number below zero."""
        notation, symbol = self.notation, mention(self.notation.words(label), self.now)
        lines = (number for number in notation.numbers.values() if number.line)
        values = [line.value for line in lines if as_plain(self._symbol(line.name)) == as_plain(symbol)]
        if not values:
            return symbol
        return by_sign(exact.minimum(*values), lambda: symbol, lambda: plain("|") + symbol + plain("|"))

    def angle(self, angle: Real) -> Text:
        """Its size and its sense: α = 10° clockwise."""
        turn = rough(angle)
        size = derived_amount(abs(math.degrees(turn)), "deg", lambda: exact.degrees(abs(angle)))
        size = self._with_name(size, angle, turn)
        return by_sign(
            angle, lambda: phrased(say.ANTICLOCKWISE, angle=size), lambda: phrased(say.CLOCKWISE, angle=size)
        )

    def amount(self, value: Real) -> Text:
        """In the diagram's unit, and with no symbol."""
        return amount_of(value, self._unit_of("distance"))

    def curve(self, shape: Shape) -> Text:
        entry = self.notation.record.entry_of(shape)
        is_there = bool(entry and self.is_there(entry))
        if isinstance(shape, Straight) and not (entry and is_there and self.notation.label(entry)):
            with suppress(UntellableError):
                return self.span(shape.start, shape.end)
        if not entry or not is_there:
            raise UntellableError
        if title := self.title(entry, own=True):
            return title
        if upright_or_level := _by_axis(entry):
            return mention(
                phrased(upright_or_level, point=self._inner.point(find_all(Point, shape)[0])), entry
            )
        is_told_by_points = "through" in entry.arguments or is_fitted(entry)
        if (
            isinstance(shape, Circle)
            and not is_told_by_points
            and self.notation.centres[key_of(shape.centre)] > 1
        ):
            phrase = say.THE_ARC if entry.style.extent == "marks" else say.THE_CIRCLE
            centre = self._inner.point(shape.centre)
            radius = replace(self, diagram=entry.diagram)(shape.radius, "radius")
            return mention(phrased(phrase, centre=centre, radius=radius), entry)
        return mention(self._defined(entry), entry)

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
        inner = replace(self._inner, diagram=entry.diagram)
        return told(wording, lambda key: inner(entry.arguments.get(key), key))

    def corner(self, point: Point) -> Text:
        """Of a force polygon."""
        sides = self.notation.standing.get((self.now.diagram, position(point)), ())
        for entry in filter(self.is_there, sides):
            if isinstance(side := entry.value, Side):
                is_tip = position(side.end) == position(point)
                force = mention(self.notation.words(self.notation.label(entry)), entry)
                words = phrased(say.TIP if is_tip else say.TAIL, force=force)
                return while_together(words, point, side.end if is_tip else side.start)
        raise UntellableError

    def _with_name(self, size: Text, angle: Real, turn: float) -> Text:
        """After the symbol of the angle's size, which may be half an input: g/2."""

        def miss(share: int, whole: Real) -> Real:
            return abs(angle) * share - whole

        for name, unit, value, _ in filter(self._is_known, self.notation.numbers.values()):
            if unit in ("deg", "rad") and (whole := rough(value)) > 0:
                for share, ending in ((1, ""), (2, "/2")):
                    is_near = math.isclose(whole, share * abs(turn))
                    if is_near and exact.may_vanish_generically(
                        angle * share - (value if turn > 0 else -value)
                    ):
                        symbol = meaning(self._symbol(name), NumberName(value)) + plain(ending)
                        named = phrased(say.NAMED_VALUE, name=symbol, value=size)
                        return while_zero(named, partial(miss, share, value), lambda: size)
        return size

    def _is_known(self, number: Numbered) -> bool:
        line, place = number.line, self.notation.record.place
        return not line or 0 < line.step == self.now.step or place(line) < place(self.now)

    def _symbol(self, name: str) -> Text:
        return self.notation.words(name_in_prose(self.notation.symbol(name)))

    def _unit_of(self, key: str) -> str:
        is_length = key in ("radius", "distance", "a", "b", "x", "y")
        diagram = self.now.diagram if self.diagram is None else self.diagram
        return self.notation.record.diagrams[diagram].unit if is_length else ""


def _by_axis(entry: Entry) -> Phrase | None:
    """For a line that was given a direction along an axis, whatever the inputs."""
    if isinstance(line := entry.value, Straight) and isinstance(entry.arguments.get("line"), Vector):
        if line.direction.x is exact.ZERO:
            return say.THE_VERTICAL
        if line.direction.y is exact.ZERO:
            return say.THE_HORIZONTAL
    return None


def told(phrase: Phrase, field: Callable[[str], Text]) -> Text:
    """The phrase with each of its fields asked for by name."""
    return phrased(phrase, **{key: field(key) for key in phrase.fields})
