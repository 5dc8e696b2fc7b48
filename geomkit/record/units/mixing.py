"""Warnings of a number that is used in another unit than its own. The number itself is left as it is."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from weakref import WeakKeyDictionary

from geomkit import exact
from geomkit.exact import Real, radians
from geomkit.geometry.shapes import Point, Vector, find_all, members
from geomkit.record.items import (
    Approximation,
    Claim,
    Entry,
    Guard,
    Item,
    Limit,
    Result,
    StyleCase,
    condition_of,
)
from geomkit.record.marks import Mark, traits_of, unit_of
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.record.units.inference import Inference, Inferred, loose, scaled
from geomkit.record.wording import in_step
from geomkit.text.numbers import quantity
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import units as say
from geomkit.text.unit_algebra import Powers, are_of_two_kinds, decades, powers_of

# The arguments of operations that are lengths, by their names.
_LENGTHS = {
    "x": say.COORDINATE, "y": say.COORDINATE, "radius": say.RADIUS, "distance": say.DISTANCE,
    "by": say.SHIFT, "a": say.SEMI_AXIS, "b": say.SEMI_AXIS,
}  # fmt: skip
_CONVERTERS = {("rad", "deg"): "degrees", ("deg", "rad"): "radians"}
_FOR_IT = say.PASS_THROUGH, say.MULTIPLY, say.DIVIDE
_FOR_THE_FIRST = say.PASS_FIRST_THROUGH, say.MULTIPLY_FIRST, say.DIVIDE_FIRST


def warn_of_mixed_units(record: Record) -> None:
    """Looks at whatever has been recorded since the last call."""
    _watch(record).look(record)


def warn_of_use(record: Record, value: Real, unit: str, role: str) -> None:
    """For a number that will be recorded later, in a form that its author wouldn't know."""
    if not exact.is_constant(value):
        _watch(record).look_at_use(record, value, unit, role)


def trust_units(record: Record, original: Record | None = None) -> None:
    """Says no more of what is recorded so far. A replay takes over the warnings of its `original`."""
    _watch(record).trusted = len(record.log)
    if original is not None:
        # A saved sketch keeps its warnings as text, so those of units are known by the words that all share.
        shared = max(say.WARNING.parts(fact="", remedy=""), key=len)
        record.notices += [text for text in original.notices if shared in text and text not in record.notices]


def warn_of_label(record: Record, fact: str, outcome: str) -> None:
    record.notice(in_step(record.step, say.WARNING(fact=fact, remedy=outcome)))


@contextmanager
def trusting_units(record: Record) -> Iterator[None]:
    """For a construction that checks the units of its arguments itself."""
    warn_of_mixed_units(record)
    _watch(record).trusted = sys.maxsize
    try:
        yield
    finally:
        trust_units(record)


def may_be_to_scale(record: Record, diagram: str, found: Inferred | None) -> bool:
    """A multiple of a drawn length may be the true size, in any unit, of what is drawn to a scale."""
    return bool(found and found.constants and found.powers == powers_of(record.diagrams[diagram].unit))


class _Watch(Inference):
    def __init__(self) -> None:
        super().__init__(by_value=True)
        self.trusted = self._skimmed = 0
        self._units: set[str] = set()
        self._found: list[str] = []
        self._said: set[str] = set()
        self._mixed: set[frozenset[str]] = set()
        self._step, self._quiet = 0, False

    def look(self, record: Record) -> None:
        if self.trusted < len(record.log) and self._has_two_units(record):
            self.catch_up(record)
        found, self._found = self._found, []
        for message in found:
            record.notice(message)

    def look_at_use(self, record: Record, value: Real, unit: str, role: str) -> None:
        self.look(record)
        if self._has_two_units(record):
            self.catch_up(record)
            self._step, self._quiet = record.step, False
            self.used(value, unit, role)
            self.look(record)

    def _has_two_units(self, record: Record) -> bool:
        """A sketch with one unit has nothing to mix, and isn't read at all."""
        if len(self._units) < 2:
            self._units.add(record.diagrams[""].unit)
            for item in record.since(self._skimmed):
                self._units.update(_units_of(record, item))
            self._units.discard("")
            self._skimmed = len(record.log)
        return len(self._units) > 1

    def read(self, record: Record, item: Item) -> None:
        self._step, self._quiet = getattr(item, "step", 0), self._read <= self.trusted
        match item:
            case Parameter(follows=True):
                self._stated(record, item.given, item.unit, say.INPUT(name=item.name))
            case Entry(value=Mark() as mark):
                self._placed(record, item)
                value = None if traits_of(mark).states == "scale" else mark.value
                if value is not None and not may_be_to_scale(record, item.diagram, self.of(value)):
                    unit = unit_of(mark, record.diagrams[item.diagram].unit)
                    self._stated(record, value, unit, say.MARKS_VALUE(kind=mark.kind))
            case Entry():
                self._placed(record, item)
            case Result():
                for value in find_all(Real, item.value):
                    self._stated(record, value, item.unit, say.RESULT(name=item.name))
            case Approximation():
                self._stated(record, item.miss, item.unit, say.MISS(approximation=item.text))
            case Claim():
                self._claimed(item)
            case Limit() | Guard() | StyleCase():
                self.of(item.test.value)
        super().read(record, item)
        if isinstance(item, Entry) and isinstance(size := getattr(item.value, "size", None), Real):
            self.of(size)  # a resultant adds its forces, and their moments to its couples
            if force := next(filter(None, map(self.of, _loaded(item, "size"))), None):
                arm = self.declared(record.diagrams[item.diagram].unit)
                for moment in _loaded(item, "moment") if force.powers and arm.powers else ():
                    self.summed(self.of(moment), scaled(force, arm, 1))

    def _placed(self, record: Record, entry: Entry) -> None:
        unit = record.diagrams[entry.diagram].unit
        for point in loose(record, Point, entry.arguments):
            for value in point:
                self.used(value, unit, say.COORDINATE())
        for key, given in entry.arguments.items():
            if isinstance(given, Real) and key == "angle":
                self.used(given, "rad", say.ANGLE())
            elif key in _LENGTHS and isinstance(given, Real | Vector):
                for value in find_all(Real, given):
                    self.used(value, unit, _LENGTHS[key]())

    def _claimed(self, claim: Claim) -> None:
        condition = condition_of(claim)
        if condition.kind == "equal":
            for a, b in zip(*(find_all(Real, subject) for subject in condition.subjects), strict=False):
                self.summed(self.of(a), self.of(b))
        elif condition.kind == "compared":
            self.of(condition.subjects[0])

    def used(self, value: Real, unit: str, role: str) -> None:
        found = self.of(value) if unit and not exact.is_fraction(value) else None
        if found and found.clashes_with(wanted := self.declared(unit)):
            self._mixed.add(_differing(found.powers, wanted.powers))
            fact = say.USED_AS(own=self._called(found), role=role, unit=unit)
            self._warn(fact, self._remedy(found, wanted))

    def _stated(self, record: Record, value: Real, unit: str, subject: str) -> None:
        found, wanted = self.of(value), self.declared(unit)
        if not unit or not found:
            return
        fact = say.STATED_AS(own=self._called(found), unit=unit, role=subject)
        if found.clashes_with(wanted):
            self._warn(fact, self._remedy(found, wanted))
        elif (source := record.parameters.get(found.origin)) and source.unit != unit:
            # Constants may have any unit, so only an input as it stands is known to be of the wrong kind.
            is_input = value is source.node or (source.unit == "deg" and value is radians(source.node))
            if is_input and are_of_two_kinds(source.unit, unit):
                self._warn(fact, say.GIVE_OWN_UNIT())

    def _inferred(self, node: Real, args: list[Inferred | None]) -> Inferred | None:
        if exact.kind(node) in ("sin", "cos"):
            self.used(exact.arguments(node)[0], "rad", say.ANGLE())
        return super()._inferred(node, args)

    def summed(self, a: Inferred | None, b: Inferred | None) -> Inferred | None:
        # One mix of kN and N comes back in every moment and square that is made from it.
        if a and b and a.clashes_with(b) and (pair := _differing(a.powers, b.powers)) not in self._mixed:
            self._mixed.add(pair)
            fact = say.ADDED(first=self._called(a), second=self._called(b))
            self._warn(fact, self._remedy(a, b, _FOR_THE_FIRST))
        return super().summed(a, b)

    def _called(self, found: Inferred) -> str:
        unit = self.spelled(found) or say.NO_UNIT()
        return say.UNIT_FROM_INPUT(unit=unit, name=found.origin) if found.origin else unit

    def _remedy(self, found: Inferred, wanted: Inferred, phrases: tuple[Phrase, ...] = _FOR_IT) -> str:
        pass_through, multiply, divide = phrases
        if function := _CONVERTERS.get((self.spelled(found), self.spelled(wanted))):
            return pass_through(function=function)
        apart = decades(found.powers or frozenset(), wanted.powers or frozenset()) or 0
        return (multiply if apart > 0 else divide)(factor=quantity(10 ** abs(apart), figures=7))

    def _warn(self, fact: str, remedy: str) -> None:
        if fact not in self._said:
            self._said.add(fact)
            if not self._quiet:
                self._found.append(in_step(self._step, say.WARNING(fact=fact, remedy=remedy)))


_watches: WeakKeyDictionary[Record, _Watch] = WeakKeyDictionary()


def _watch(record: Record) -> _Watch:
    return _watches.get(record) or _watches.setdefault(record, _Watch())


def _differing(a: Powers | None, b: Powers | None) -> frozenset[str]:
    return frozenset(word for word, _ in (a or frozenset()) ^ (b or frozenset()))


def _loaded(entry: Entry, part: str) -> list[Real]:
    loads = members(entry.arguments.get("loads"))
    return [getattr(load, part) for load in loads if hasattr(load, part)]


def _units_of(record: Record, item: Item) -> Iterator[str]:
    if isinstance(item, Entry):
        yield record.diagrams[item.diagram].unit
        if isinstance(item.value, Mark):
            yield item.value.unit
    else:
        yield getattr(item, "unit", "")
