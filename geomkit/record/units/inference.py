"""Which unit a number is in, read from the inputs and the geometry that it is computed from.

A constant has no unit, so each number also carries the constants that multiply it. They convert it only where
they are the real factor between two units.
"""

import itertools
import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias, TypeVar
from weakref import WeakKeyDictionary

from flint import fmpq

from geomkit import exact
from geomkit.exact import KINDS, Real, pi, serial, walk
from geomkit.geometry.shapes import Point, Round, Segment, Shape, members
from geomkit.record.items import Entry, Item
from geomkit.record.marks import Mark
from geomkit.record.parameters import Parameter
from geomkit.record.record import Record
from geomkit.text.unit_algebra import Powers, collected, decades, powers_of, product, written

T = TypeVar("T")
Constants: TypeAlias = frozenset[tuple[float, float]]  # in decades, with powers: x / 1000 has {(3, -1)}

_NONE: Powers = frozenset()
_RADIANS, _DEGREES = powers_of("rad"), powers_of("deg")
TOLERANCE = math.log10(1.005)  # as 9.81 stands for 9.80665
SHARE = math.log10(4) + 1e-9  # a conversion may be written together with a half or a quarter, as in d / 2000
_MAX_POWER = 12


class Inferred(NamedTuple):
    """`powers` is None where no unit was declared."""

    powers: Powers | None
    constants: Constants = frozenset()
    origin: str = ""  # an input that it has its unit from

    @property
    def scaling(self) -> float:
        return sum(size * abs(power) for size, power in self.constants)

    def converting(self, apart: float) -> int:
        """How many of its constants make up this real factor. Only powers of ten make a power of ten."""
        usable = frozenset(constant for constant in self.constants if apart % 1 or not constant[0] % 1)
        return max((count for size, count in _products(usable) if abs(size - apart) < TOLERANCE), default=0)

    def clashes_with(self, other: "Inferred") -> bool:
        """Whether they are of one kind, in two units, and no constant can hold the conversion."""
        if self.powers is None or other.powers is None or self.powers == other.powers:
            return False
        if not (apart := decades(self.powers, other.powers)) or not (ratio := scaled(self, other, -1)):
            return False
        return not any(count and abs(size - apart) < SHARE for size, count in _products(ratio.constants))


_PI = Inferred(None, frozenset({(math.log10(math.pi), 1)}))


class Inference:
    """Reads each item and each node of one record once. None stands for a unit that can't be known.

    An input with no unit is a ratio, or with `by_value` the constant that it is at present.
    """

    def __init__(self, by_value: bool) -> None:
        self._by_value = by_value
        self._known: dict[int, Inferred | None] = {}
        self._spellings: dict[Powers, str] = {}
        self._read = 0
        self._last: int | None = None

    def catch_up(self, record: Record) -> None:
        log = record.log
        if self._read:  # a method inserts guards among the items, and a reader may undo some
            places = range(self._read - 1, len(log))
            self._read = next((place + 1 for place in places if id(log[place]) == self._last), 0)
        while self._read < len(log):
            item = log[self._read]
            self._read, self._last = self._read + 1, id(item)
            self.read(record, item)

    def read(self, record: Record, item: Item) -> None:
        if isinstance(item, Parameter) and item.unit:
            self._known[serial(item.node)] = self.declared(item.unit)._replace(origin=item.name)
        elif isinstance(item, Entry) and not isinstance(item.value, Mark):
            for value in loose(record, Real, item.arguments):
                self.of(value)
            if unit := record.diagrams[item.diagram].unit:
                length = self.declared(unit)
                for value in _lengths(record, item.value):
                    if not exact.is_constant(value):
                        self._known.setdefault(serial(value), length)

    def declared(self, unit: str) -> Inferred:
        self._spellings.setdefault(powers_of(unit), unit)
        return Inferred(powers_of(unit))

    def spelled(self, found: Inferred) -> str:
        powers = found.powers or _NONE
        return self._spellings.get(powers) or written(powers)

    def of(self, value: Real) -> Inferred | None:
        known = self._known
        if serial(value) not in known:
            for node in walk([value], known):
                args = [known[serial(arg)] for arg in exact.arguments(node)]
                known[serial(node)] = self._inferred(node, args)
        return known[serial(value)]

    def summed(self, a: Inferred | None, b: Inferred | None) -> Inferred | None:
        """Each term of a sum is in the sum's unit, so the one that was scaled least tells most."""
        if a is None or b is None:
            other = a or b
            return other if other and other.powers is not None else None
        if (a.powers is None) != (b.powers is None):
            return b if a.powers is None else a
        if a.powers != b.powers and (
            decades(a.powers or _NONE, b.powers or _NONE) is None or a.clashes_with(b)
        ):
            return None
        return a if a.scaling <= b.scaling else b

    def _inferred(self, node: Real, args: list[Inferred | None]) -> Inferred | None:
        kind = KINDS[exact.kind(node)]
        if kind.name == "parameter" and self._by_value:
            return args[0] if args else _constant(exact.payload(node).value)
        match kind.unit:
            case "constant":
                return _PI if node is pi else _constant(exact.payload(node))
            case "none":
                return Inferred(None)
            case "common":
                return self.summed(*args[-2:]) if len(args) > 1 else args[0]
            case "product" | "quotient":
                return self._angle(node) or scaled(args[0], args[1], 1 if kind.unit == "product" else -1)
            case "root":
                return scaled(Inferred(None), args[0], 1 / kind.root_degree)
            case "angle":
                self.summed(*args)
                return Inferred(_RADIANS)
        return None

    def _angle(self, node: Real) -> Inferred | None:
        """What `radians` and `degrees` make."""
        inner, last = exact.arguments(node)
        if last is not pi or {exact.kind(node), exact.kind(inner)} != {"mul", "div"}:
            return None
        angle, half_turn = exact.arguments(inner)
        source, target = (_DEGREES, _RADIANS) if exact.kind(node) == "mul" else (_RADIANS, _DEGREES)
        found = self._known.get(serial(angle))
        if found and found.powers == source and half_turn is exact.number(180):
            return found._replace(powers=target)
        return None


_inferences: WeakKeyDictionary[Record, dict[bool, Inference]] = WeakKeyDictionary()


def inference_of(record: Record, *, by_value: bool = True) -> Inference:
    inference = _inferences.setdefault(record, {}).setdefault(by_value, Inference(by_value))
    inference.catch_up(record)
    return inference


def _constant(value: fmpq) -> Inferred:
    size = round(math.log10(abs(int(value.p))) - math.log10(int(value.q)), 9) if value else 0
    return Inferred(None, frozenset({(abs(size), math.copysign(1, size))} if size else ()))


@lru_cache(maxsize=256)
def _products(constants: Constants) -> set[tuple[float, int]]:
    """Each product of some of them, in decades, and how many it takes."""
    choices = (
        [math.copysign(size * min(times, abs(power)), power) for times in range(math.ceil(abs(power)) + 1)]
        for size, power in constants
    )
    return {(sum(sizes), sum(map(bool, sizes))) for sizes in itertools.product(*choices)}


def loose(record: Record, kind: type[T], value: object) -> Iterator[T]:
    """Everything of this kind within a value, but for what is inside recorded objects."""
    for member in members(value):
        if record.entry_of(member) is None:
            yield from (member,) if isinstance(member, kind) else loose(record, kind, member)


def _lengths(record: Record, shape: Shape) -> Iterator[Real]:
    """The numbers of a new object that are in its diagram's unit."""
    for point in (shape,) if isinstance(shape, Point) else loose(record, Point, shape):
        yield from point
    if isinstance(shape, Round):
        yield shape.radius
    elif isinstance(shape, Segment):
        yield from shape.direction
        yield from (member for member in members(shape) if isinstance(member, Real))  # a force polygon's side


@lru_cache(maxsize=4096)
def scaled(a: Inferred | None, b: Inferred | None, exponent: float) -> Inferred | None:
    """a × b^exponent."""
    if a is None or b is None:
        return None
    powers = a.powers if b.powers is None else product(a.powers or _NONE, b.powers, exponent)
    constants = a.constants
    if b.constants:
        constants = collected([*constants, *((size, power * exponent) for size, power in b.constants)])
        if sum(math.ceil(abs(power)) for _, power in constants) > _MAX_POWER:
            return None
    if powers and any(abs(power) > _MAX_POWER for _, power in powers):
        return None
    origin = a.origin if powers == a.powers else b.origin if powers == b.powers else ""
    return Inferred(powers, constants, origin)
