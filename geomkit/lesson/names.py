"""Which of a sketch's drawn objects a name stands for. Where that is in doubt, it stands for none."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Real, rough_float
from geomkit.geometry.loads import Couple, Force, Side
from geomkit.geometry.shapes import Point, Polygon, Ray, Round, Segment, Straight, Trace, rough_position
from geomkit.record.facts import key_of
from geomkit.record.items import Calculated, Entry
from geomkit.record.marks import Mark, traits_of
from geomkit.record.moves import Namer, Notation
from geomkit.text.language import noting_untranslated
from geomkit.text.phrase import inflected_forms
from geomkit.text.symbols import as_plain, name_in_prose, run_of

_NEAR = 1e-9


class Setting(NamedTuple):
    """Where words stand: in a `step` of the record, or with 0 in none. They are known to be `about` these."""

    step: int
    about: tuple[Entry, ...] = ()


class Names:
    """`objects` gives the lesson's number for each entry that it draws, in any of its sketches."""

    def __init__(self, notation: Notation, objects: Mapping[Entry, int]) -> None:
        self._notation, self._objects = notation, objects
        self._entries = [entry for entry in notation.record.entries if entry in objects]
        self._joins: dict[tuple[Entry, Entry], list[Entry]] = {}

    def of_entries(self, entries: Sequence[Entry], setting: Setting) -> list[int]:
        """One object, or a run of points with what is drawn through them."""
        if not all(entry in self._objects for entry in entries):
            return []
        shapes = (
            [entry for entry in self._figures(entries) if _is_shown(entry, setting)] if entries[1:] else []
        )
        for pair in pairwise(entries):
            ruled = self._ruled.get((pair[0].diagram, key_of((pair[0].value, pair[1].value))), ())
            shown = [entry for entry in ruled if _is_shown(entry, setting)]
            shapes += (shown or [entry for entry in self._joining(*pair) if _is_shown(entry, setting)])[-1:]
        return self._numbered((*entries, *shapes))

    def of_symbol(self, symbol: str, setting: Setting) -> list[int]:
        """A label or a run of them, in a text that doesn't say whether it means a number instead."""
        if symbol in self._numbers:
            return self._of_values(symbol, self._numbers[symbol], setting)
        if symbol in self._labelled:
            return self._numbered(self._meant(self._labelled[symbol], setting))
        labels = run_of(symbol, self._points) or ()
        is_product = all(label in self._numbers for label in labels)
        return [] if is_product else self.of_entries(self._run(labels, setting), setting)

    def of_number(self, symbol: str, value: Real, setting: Setting) -> list[int]:
        """What has an input's or a result's symbol, and is that very number: the angle α, the length OU."""
        return self._of_values(symbol, [value, *self._numbers.get(symbol, ())], setting)

    def _of_values(self, symbol: str, values: Sequence[Real], setting: Setting) -> list[int]:
        if symbol in self._labelled:
            same = [e for e in self._labelled[symbol] if any(_shows(e, value, setting) for value in values)]
            return self._numbered(self._meant(same, setting))
        run = self._run(run_of(symbol, self._points) or (), setting) or self._set_off(values, setting)
        match [entry.value for entry in run]:
            case [Point() as a, Point() as b] if any(_is_size((b - a).length, value) for value in values):
                return self.of_entries(run, setting)
        return []

    def of_title(self, title: str, setting: Setting) -> list[int]:
        """Beside "the hanger of state 1", "the hanger" may mean either, unless the step works with it."""
        meant, record = self._meant(self.titles[title], setting), self._notation.record
        longer = (e for other, same in self.titles.items() if other.startswith(f"{title} ") for e in same)
        if setting.step and any(entry not in meant and _is_shown(entry, setting) for entry in longer):
            used = {e for made in record.entries_of(setting.step) for e in (made, *record.sources(made))}
            meant = [entry for entry in meant if entry in used]
        return self._numbered(meant)

    @cached_property
    def titles(self) -> dict[str, list[Entry]]:
        """The curves by what a sentence calls them, in every grammatical case: "the friction circle"."""
        found: dict[str, list[Entry]] = {}
        with noting_untranslated({}):
            for entry in self._entries:
                if not isinstance(entry.value, Point | Mark):
                    title = as_plain(Namer(self._notation, entry).title(entry, own=True))
                    for form in inflected_forms(title) if title else ():
                        found.setdefault(form, []).append(entry)
        return found

    @cached_property
    def _labelled(self) -> dict[str, list[Entry]]:
        """By their labels as a reader sees them. One with none goes by its name, unless that is a word."""
        found: dict[str, list[Entry]] = {}
        notation = self._notation
        with noting_untranslated({}):
            labels = {entry: notation.label(entry) for entry in self._entries}
            for entry, label in labels.items():
                if label and (not isinstance(entry.value, Mark) or traits_of(entry.value).states != "note"):
                    found.setdefault(as_plain(notation.words(label)), []).append(entry)
            for entry in self._entries:
                if entry.name and not labels[entry] and not Namer(notation, entry).title(entry, own=True):
                    found.setdefault(as_plain(notation.words(notation.reworded(entry.name))), [entry])
        return found

    @cached_property
    def _points(self) -> dict[str, list[Entry]]:
        groups = {
            label: [e for e in same if isinstance(e.value, Point)] for label, same in self._labelled.items()
        }
        return {label: points for label, points in groups.items() if points}

    @cached_property
    def _numbers(self) -> dict[str, list[Real]]:
        """The inputs and the results, by their symbols. An angle in degrees has its radians too."""
        notation, found = self._notation, dict[str, list[Real]]()
        with noting_untranslated({}):
            named = [(notation.symbol(p.name), p.node, p.unit) for p in notation.record.parameters.values()]
            for result in notation.record.results.values():
                symbol = result.symbol if isinstance(result, Calculated) else ""
                if isinstance(result.value, Real):
                    named.append((notation.reworded(symbol or result.name), result.value, result.unit))
        for symbol, value, unit in named:
            forms = {"deg": exact.radians, "rad": exact.degrees}
            values = found.setdefault(as_plain(notation.words(name_in_prose(symbol))), [])
            values += [value, forms[unit](value)] if unit in forms else [value]
        return found

    def _numbered(self, entries: Iterable[Entry]) -> list[int]:
        return list(dict.fromkeys(self._objects[entry] for entry in entries))

    def _meant(self, namesakes: Sequence[Entry], setting: Setting) -> list[Entry]:
        """Those that the words are about, or else that the step makes, or else that are where it works."""
        shown = [entry for entry in namesakes if _is_shown(entry, setting)]
        made = self._notation.record.entries_of(setting.step) if setting.step else ()
        diagrams = {entry.diagram for entry in setting.about or made}
        meant = (
            [entry for entry in namesakes if entry in setting.about]
            or [entry for entry in shown if entry.step == setting.step > 0]
            or [entry for entry in shown if entry.diagram in diagrams]
            or shown
        )
        # A force is the same one in every diagram that has it.
        is_load = all(isinstance(entry.value, Force | Side) for entry in meant)
        kinds = {(entry.diagram, isinstance(entry.value, Point)) for entry in meant}
        return meant if is_load or len(kinds) == 1 else []

    def _run(self, labels: Sequence[str], setting: Setting) -> list[Entry]:
        """The points of a run lie in one diagram, which settles which of two namesakes is meant."""
        groups = [self._points[label] for label in labels]
        shared = [e.diagram for group in groups[:1] for e in group]
        shared = [diagram for diagram in shared if all(any(e.diagram == diagram for e in g) for g in groups)]
        meant = [self._meant([e for e in group if e.diagram in shared], setting) for group in groups]
        return [same[-1] for same in meant] if all(meant) else []

    def _set_off(self, values: Sequence[Real], setting: Setting) -> list[Entry]:
        """The two ends of a calculated length, if it is set off in one place."""
        numbers = {exact.serial(value) for value in values} - self._inputs
        ends = [end for number in numbers for end in self._ends.get(number, ()) if _is_shown(end, setting)]
        start = self._notation.record.entry_of(ends[0].arguments["start"]) if len(ends) == 1 else None
        return [start, *ends] if start else []

    @cached_property
    def _inputs(self) -> set[int]:
        return {exact.serial(parameter.node) for parameter in self._notation.record.parameters.values()}

    @cached_property
    def _ends(self) -> dict[int, list[Entry]]:
        """The points that are set off from another, by their distances."""
        found: dict[int, list[Entry]] = {}
        for entry in self._entries:
            if isinstance(size := entry.arguments.get("distance"), Real) and "start" in entry.arguments:
                found.setdefault(exact.serial(size), []).append(entry)
        return found

    def _figures(self, run: Sequence[Entry]) -> Iterator[Entry]:
        """The polygon that has these corners, and the angle that is marked between these three points."""
        corners = [key_of(entry.value) for entry in run]
        for entry in self._entries if run[2:] else ():
            shape, is_here = entry.value, entry.diagram == run[0].diagram
            if is_here and isinstance(shape, Polygon) and set(map(key_of, shape.vertices)) == set(corners):
                yield entry
            elif is_here and isinstance(shape, Mark) and traits_of(shape).states == "angle":
                yield from [entry] if list(map(key_of, shape.points)) in (corners, corners[::-1]) else ()

    @cached_property
    def _ruled(self) -> dict[tuple[str, Hashable], list[Entry]]:
        """The lines by the points that they were ruled between, which spares a search of them all."""
        found: dict[tuple[str, Hashable], list[Entry]] = {}
        for entry in self._entries:
            if isinstance(entry.value, Straight):
                found.setdefault((entry.diagram, key_of(entry.value)), []).append(entry)
        return found

    def _joining(self, first: Entry, second: Entry) -> list[Entry]:
        """The lines that are drawn through two points. Those that were ruled between them come last."""
        if (first, second) not in self._joins:
            a, b = first.value, second.value
            assert isinstance(a, Point) and isinstance(b, Point)
            found = [
                entry
                for entry in self._entries
                if entry.diagram == first.diagram and isinstance(line := entry.value, Straight)
                if _lies_on(a, line) and _lies_on(b, line)
            ]
            self._joins[first, second] = sorted(found, key=lambda e: key_of(e.value) == key_of((a, b)))
        return self._joins[first, second]


def _is_shown(entry: Entry, setting: Setting) -> bool:
    if not setting.step:
        return True
    return entry.since <= setting.step <= entry.until


def _lies_on(point: Point, line: Straight) -> bool:
    """Within its ends, and not only at the present values."""
    if key_of(point) in (key_of(line.start), key_of(line.end)):
        return True
    with suppress(UndefinedError, ZeroDivisionError):
        place = (rough_position(point) - rough_position(line.start)) / rough_position(line.direction)
        least = -_NEAR if isinstance(line, Segment | Ray) else -math.inf
        most = 1 + _NEAR if isinstance(line, Segment) else math.inf
        if abs(place.imag) <= _NEAR * abs(place) and least <= place.real <= most:
            return exact.may_vanish_generically((point - line.start).cross(line.direction))
    return False


def _shows(entry: Entry, number: Real, setting: Setting) -> bool:
    """Whether the object that has a number's symbol for its label is a picture of that number."""
    match entry.value:
        case Mark() as mark if traits_of(mark).is_measure:
            return mark.value is None or _is_size(mark.value, number)
        case Mark():
            return traits_of(entry.value).states == "sense"
        case Force(size=size) | Side(size=size) | Couple(moment=size) | Round(radius=size):
            return _is_size(size, number)
        case Segment() as segment:
            return _is_size(segment.length, number)
    return isinstance(entry.value, Trace) and entry.step == setting.step


def _is_size(first: Real, second: Real) -> bool:
    with suppress(UndefinedError):
        return math.isclose(abs(rough_float(first)), abs(rough_float(second)), rel_tol=_NEAR)
    return False
