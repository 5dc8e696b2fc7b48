"""What the operations made true at once, so that a claim which only restates it can be told from a finding.

Objects are compared by their formulas, never by their values. Nothing is inferred across two points.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from geomkit.exact import ZERO, Real, serial
from geomkit.geometry.conditions import Condition
from geomkit.geometry.loads import Force, Side
from geomkit.geometry.measures import distance
from geomkit.geometry.shapes import Arc, Point, Ray, Round, Segment, Straight, Vector
from geomkit.geometry.traits import Trait
from geomkit.record.items import Entry
from geomkit.record.log import Log


class Facts:
    """Reads each entry of one record once."""

    def __init__(self) -> None:
        self._read = 0
        self._kept: list[Real] = []  # so that a later claim's formulas are these very nodes
        self._curves_through: dict[Hashable, set[Hashable]] = defaultdict(set)
        self._crossings: set[tuple[Hashable, int]] = set()  # each such point is within its curve's extent
        self._related: set[tuple[str, Hashable, Hashable]] = set()
        self._radii: dict[int, set[int]] = defaultdict(set)  # a radius, and the spans that it was taken from
        self._equals: dict[int, list[set[int]]] = defaultdict(list)
        self._sums: dict[str, Vector] = defaultdict(lambda: Vector(ZERO, ZERO))  # of each polygon's forces
        self._sought: dict[int, str] = {}  # the size of a force that closes a polygon, and that diagram
        self._closed: set[Hashable] = set()

    def catch_up(self, record: Log) -> None:
        for entry in record.entries[self._read :]:
            self._learn(entry)
            self._add_to_polygon(entry)
        self._read = len(record.entries)

    def restated_by(self, condition: Condition) -> bool:
        first, *rest = condition.subjects
        match condition.kind, rest:
            case "equal", [Real() as second]:
                return any(serial(second) in group for group in self._equals.get(serial(first), ()))
            case "equal", [Vector() as second]:
                return second.x is second.y is ZERO and key_of(first) in self._closed
            case "apart", [Point() as second, length]:
                return self.restated_by(Condition("equal", (distance(first, second), length)))
            case "on", [Segment() | Ray() | Arc() as curve]:
                return (key_of(first), id(curve)) in self._crossings
            case "on", [curve]:
                return not self._through([first]).isdisjoint(self._same_as(curve))
            case "collinear" | "concyclic", _:
                is_straight = condition.kind == "collinear"
                return any(isinstance(key, frozenset) == is_straight for key in self._through([first, *rest]))
            case "parallel" | "perpendicular" | "tangent", [second]:
                pairs = ((a, b) for a in self._same_as(first) for b in self._same_as(second))
                return any((condition.kind, *pair) in self._related for pair in pairs)
        return False

    def _learn(self, entry: Entry) -> None:
        groups: list[set[int]] = []
        if isinstance(entry.value, Straight):
            self._carry(entry.value)
        for kind, a, b in entry.operation.ensures(entry.value, **entry.arguments):
            if kind == "equal":
                groups.append(self._lengths(a) | self._lengths(b))
            elif kind == "on":
                groups += self._put_on(a, b)
                if entry.operation.has(Trait.CROSSING):
                    self._crossings.add((key_of(a), id(b)))
            else:
                self._relate(kind, a, b)
        for group in _merged(groups):
            for length in group:
                self._equals[length].append(group)
            if isinstance(entry.value, Round):
                self._radii[serial(entry.value.radius)] |= group

    def _put_on(self, point: Any, curve: Any) -> Iterator[set[int]]:
        """Gives the lengths that this makes equal."""
        self._carry(curve)
        self._curves_through[key_of(point)].add(key_of(curve))
        if isinstance(curve, Round):
            radius = serial(curve.radius)
            yield {radius, *self._radii.get(radius, ()), *self._lengths((curve.centre, point))}

    def _lengths(self, length: object) -> set[int]:
        """A number, or the distance between two points, whichever is named first."""
        match length:
            case Point() as a, Point() as b:
                self._kept += (both := (distance(a, b), distance(b, a)))
                return set(map(serial, both))
        return {serial(length)} if isinstance(length, Real) else set()

    def _relate(self, kind: str, a: Any, b: Any) -> None:
        self._carry(a)
        self._carry(b)
        self._related |= {(kind, key_of(a), key_of(b)), (kind, key_of(b), key_of(a))}
        if kind == "parallel" and isinstance(a, tuple) and key_of(b) in self._through(a[:1]):
            self._curves_through[key_of(a[1])].add(key_of(b))  # it was laid off along the line itself

    def _carry(self, curve: object) -> None:
        for end in _ends(curve):
            self._curves_through[key_of(end)].add(key_of(curve))

    def _through(self, points: Iterable[Point]) -> set[Hashable]:
        return set.intersection(*(self._curves_through.get(key_of(point), set()) for point in points))

    def _same_as(self, curve: object) -> set[Hashable]:
        """Its own key, and those of the lines that were made through both its ends."""
        through = self._through(ends) if (ends := _ends(curve)) else ()
        return {key_of(curve), *(key for key in through if isinstance(key, frozenset))}

    def _add_to_polygon(self, entry: Entry) -> None:
        shape = entry.value
        if isinstance(shape, Side) and entry.operation.has(Trait.FINDS_FORCE):
            self._sought[serial(shape.size)] = entry.diagram
        elif isinstance(shape, Side):
            self._sums[entry.diagram] += shape.direction
        elif isinstance(shape, Force) and (diagram := self._sought.pop(serial(shape.size), None)) is not None:
            self._sums[diagram] += shape.vector
            if diagram not in self._sought.values():
                self._closed.add(key_of(self._sums[diagram]))


def key_of(shape: object) -> Hashable:
    """The same for two objects with the same formulas. A line's is a frozenset."""
    if isinstance(shape, Point | Vector):
        return shape.noun, serial(shape.x), serial(shape.y)
    if isinstance(shape, Round):
        return key_of(shape.centre), serial(shape.radius)
    return frozenset(map(key_of, ends)) if (ends := _ends(shape)) else id(shape)


def _ends(curve: object) -> tuple[Point, ...]:
    return (
        (curve.start, curve.end) if isinstance(curve, Straight) else curve if isinstance(curve, tuple) else ()
    )


def _merged(groups: Iterable[set[int]]) -> list[set[int]]:
    found: list[set[int]] = []
    for group in groups:
        linked = [other for other in found if other & group]
        found = [*(other for other in found if other not in linked), group.union(*linked)]
    return found
