"""How one drawing shows a record, with the tables in which its things are looked up."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import Real
from geomkit.geometry.loads import Side
from geomkit.geometry.shapes import Point, Round, Segment, Straight, Vector, rough_position
from geomkit.geometry.traits import Trait
from geomkit.record.facts import key_of
from geomkit.record.items import Calculated, Entry
from geomkit.record.log import Log
from geomkit.text.spans import Text
from geomkit.text.symbols import as_label, as_plain, name_text


class Numbered(NamedTuple):
    """A number that has a name. That of a calculated `line` is known only from its step on."""

    name: str
    unit: str
    value: Real
    line: Calculated | None = None


@dataclass(frozen=True, eq=False)
class Notation:
    """How one drawing shows a record: what it `shows`, each `label`, and an input's or result's `symbol`."""

    record: Log
    shows: Callable[[Entry], bool] = attrgetter("is_drawn")
    label: Callable[[Entry], str] = attrgetter("label")
    symbol: Callable[[str], str] = str
    reworded: Callable[[str], str] = str

    def words(self, typed: str) -> Text:
        return as_label(typed, self.record.letters)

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
                found[entry.diagram, position(point)].append(entry)
        return found

    @cached_property
    def makers(self) -> dict[Hashable, Entry]:
        """For a point's formulas, the first entry that found it, and didn't just copy its coordinates."""
        found: dict[Hashable, Entry] = {}
        for entry in self.record.entries:
            shape = entry.value
            if isinstance(shape, Point) and not entry.operation.has(Trait.BY_COORDINATES):
                found.setdefault(key_of(shape), entry)
            elif isinstance(shape, Round) and is_fitted(entry):
                found.setdefault(key_of(shape.centre), entry)
            elif isinstance(shape, Straight) and entry.operation.has(Trait.TOUCHES):
                for end in (shape.end,) if "source" in entry.arguments else (shape.end, shape.start):
                    found.setdefault(key_of(end), entry)
        return found

    @cached_property
    def segments(self) -> dict[Hashable, Entry]:
        """For a segment's formulas, the first entry that draws it to stay."""
        lasting = (entry for entry in self.record.entries if self.shows(entry) and entry.until == math.inf)
        found: dict[Hashable, Entry] = {}
        for entry in lasting:
            if isinstance(entry.value, Segment):
                found.setdefault((entry.diagram, key_of(entry.value)), entry)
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
    def numbers(self) -> dict[int, Numbered]:
        """Each input and then each result, by its number, and an angle by its radians too."""
        found: dict[int, Numbered] = {}
        named = ((getattr(r, "symbol", "") or r.name, r) for r in self.record.results.values())
        results = (
            Numbered(name, r.unit, r.value, r if isinstance(r, Calculated) else None)
            for name, r in named
            if isinstance(r.value, Real) and (name_text(name)[0].kind == "name" or name != r.name)
        )
        inputs = (Numbered(p.name, p.unit, p.node) for p in self.record.parameters.values())
        for number in (*inputs, *results):
            value, is_coordinate = number.value, number.name.rpartition(".")[0] in self.record.named
            if not exact.is_constant(value) and not is_coordinate:
                for form in (value, exact.radians(value)) if number.unit == "deg" else (value,):
                    found.setdefault(exact.serial(form), number._replace(value=form))
        return found


def is_fitted(circle: Entry) -> bool:
    """Whether it was made from points alone, none of them its centre."""
    return "centre" not in circle.arguments and all(isinstance(a, Point) for a in circle.arguments.values())


def position(pair: Point | Vector) -> complex:
    """Floats are rounded from exact values, so points that coincide have the same one."""
    with suppress(UndefinedError):
        return rough_position(pair)
    return complex(math.nan, math.nan)
