"""How an object was made, for its card: in the labels that the figure shows, and with live numbers."""

from collections.abc import Collection, Hashable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal, TypeAlias

from geomkit import exact
from geomkit.drawing.edits import Edits, label_of
from geomkit.exact import Real
from geomkit.geometry.shapes import Point, Round, Shape, Vector, noun_of
from geomkit.lesson.words import Words
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.log import Log
from geomkit.record.wording import called, has_article
from geomkit.text.language import as_field
from geomkit.text.numbers import several
from geomkit.text.sentences.record import OBJECT_AT, THE_OBJECT
from geomkit.text.spans import Math
from geomkit.text.symbols import is_noun

Moment: TypeAlias = Literal["own", "later", "finished"]  # its own step, a later one, the finished figure

_DEPTH = 2  # of unlabelled objects that are spelled out within one another
_LENGTHS = ("radius", "distance", "a", "b", "x", "y")


@dataclass(frozen=True)
class _Card:
    subject: Entry
    moment: Moment

    def has_beside(self, entry: Entry) -> bool:
        """Whether a drawn entry is in the figure then. A diagram of the steps alone stays to the end."""
        subject, visible = self.subject, entry.style.visible
        if visible == "step":
            return self.moment == "own" and entry.since == subject.since
        if self.moment == "finished":
            return visible is True or (subject.style.visible is not True and entry.diagram == subject.diagram)
        return entry.since <= subject.since <= entry.until


class Definitions:
    """`drawn` are the entries that the lesson has in some view."""

    def __init__(self, record: Log, drawn: Collection[Entry], words: Words, edits: Edits) -> None:
        self._record, self._drawn, self._words, self._edits = record, drawn, words, edits

    def of(self, entry: Entry, moment: Moment) -> str:
        return self._spelled_out(entry, _Card(entry, moment), 0)

    def name(self, entry: Entry) -> str:
        """Its label, or a name that is a plain noun. A bare symbol that isn't drawn would say nothing."""
        label, name = entry.label, entry.name or ""
        if label and not isinstance(label, Math) and label_of(entry.name, label, self._edits):
            return label
        return name if self._is_word(name, entry) else ""

    def _is_word(self, name: str, entry: Entry) -> bool:
        return not isinstance(entry.value, Point) and (has_article(name) or is_noun(name, self._record.named))

    def _spelled_out(self, entry: Entry, card: _Card, depth: int) -> str:
        worded = partial(self._worded, card=card, depth=depth + 1)
        return entry.operation.define(entry.arguments, worded, as_arc=entry.style.extent == "marks")

    def _worded(self, value: object, key: str, card: _Card, depth: int) -> str:
        if isinstance(value, tuple):
            return ", ".join(self._worded(member, key, card, depth) for member in value)
        if not isinstance(value, Real | Shape):
            return as_field(str(value))
        entry, show = self._record.entry_of(value), self._words.show
        unit = self._record.diagrams[(entry or card.subject).diagram].unit
        if isinstance(value, Real):
            if key == "angle":
                return show(exact.degrees(value), "deg")
            return show(value, unit if key in _LENGTHS else "")
        if name := self._name_on(card, value):
            return called(self._record, value, name)
        if entry and depth < _DEPTH and (not isinstance(value, Point) or self._is_plain(entry, card)):
            return self._spelled_out(entry, card, depth)
        if isinstance(value, Point | Vector):
            parts = (show(part, unit if isinstance(value, Point) else "") for part in value)
            return OBJECT_AT(noun=noun_of(value), coordinates=several(parts))
        return THE_OBJECT(noun=noun_of(value))

    def _name_on(self, card: _Card, shape: Shape) -> str:
        """A point with no label of its own goes by that of a twin."""
        own = self._record.entry_of(shape)
        diagram = (own or card.subject).diagram
        twins = self._points.get((diagram, key_of(shape)), []) if isinstance(shape, Point) else []
        for entry in filter(None, (own, *twins)):
            name = "" if entry is card.subject else self.name(entry)
            if name and (self._is_word(name, entry) or (entry in self._drawn and card.has_beside(entry))):
                return name
        return ""

    def _is_plain(self, point: Entry, card: _Card) -> bool:
        """Whether its definition is short enough to stand inside another: the midpoint of O and C."""
        return not any(
            isinstance(value, Real) or (isinstance(value, Point | Round) and not self._name_on(card, value))
            for value in point.arguments.values()
        )

    @cached_property
    def _points(self) -> dict[tuple[str, Hashable], list[Entry]]:
        """Those that are drawn, by their diagrams and formulas."""
        found: dict[tuple[str, Hashable], list[Entry]] = {}
        for entry in self._record.entries:
            if isinstance(entry.value, Point) and entry in self._drawn:
                found.setdefault((entry.diagram, key_of(entry.value)), []).append(entry)
        return found
