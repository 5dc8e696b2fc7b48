"""Which unit a number is in, read from the inputs and the geometry that it is computed from.

A constant has no unit, so x / 1000 may be a conversion or a thousandth. Each number therefore carries how far
constants have scaled it, and nothing is said against a unit that they may have converted it to.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from flint import fmpq

from geomkit.exact import Real, pi, walk
from geomkit.geometry.shapes import Point, Round, Segment, Shape, members
from geomkit.sketch.items import Entry, Item
from geomkit.sketch.marks import Mark
from geomkit.sketch.parameters import Parameter
from geomkit.sketch.unit_algebra import Powers, decades, powers_of, product, written

if TYPE_CHECKING:
    from geomkit.sketch.record import Record

T = TypeVar("T")

_NONE: Powers = frozenset()
_RADIANS, _DEGREES = powers_of("rad"), powers_of("deg")
_SHARE = math.log10(4)  # a conversion may be written together with a half or a quarter, as in d / 2000
_MAX_POWER = 12


class Inferred(NamedTuple):
    """`powers` is None where no unit was declared. Constants have scaled it by these decades, each way."""

    powers: Powers | None
    down: float = 0
    up: float = 0
    origin: str = ""  # an input that it has its unit from

    def may_be_scaled_by(self, wanted: float) -> bool:
        reach, against = (self.up, self.down) if wanted > 0 else (self.down, self.up)
        least = min(abs(wanted) / 2, abs(wanted) - _SHARE) - 1e-9
        return reach >= least if least > 0 else bool(reach or against)

    def clashes_with(self, other: Inferred) -> bool:
        """Whether they are of one kind, in two units, and neither may have been converted."""
        if self.powers is None or other.powers is None or self.powers == other.powers:
            return False
        apart = decades(self.powers, other.powers)
        relative = Inferred(None, self.down + other.up, self.up + other.down)
        return bool(apart) and not relative.may_be_scaled_by(apart or 0)


class Inference:
    """Reads each item and each node of one record once. None stands for a unit that can't be known."""

    def __init__(self) -> None:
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
            self._known[item.node._serial] = self.declared(item.unit)._replace(origin=item.name)
        elif isinstance(item, Entry) and not isinstance(item.value, Mark):
            for value in loose(record, Real, item.arguments):
                self.of(value)
            if unit := record.diagrams[item.diagram].unit:
                length = self.declared(unit)
                for value in _lengths(record, item.value):
                    if value._owner is not None:
                        self._known.setdefault(value._serial, length)

    def declared(self, unit: str) -> Inferred:
        self._spellings.setdefault(powers_of(unit), unit)
        return Inferred(powers_of(unit))

    def spelled(self, found: Inferred) -> str:
        powers = found.powers or _NONE
        return self._spellings.get(powers) or written(powers)

    def of(self, value: Real) -> Inferred | None:
        known = self._known
        if value._serial not in known:
            for node in walk([value], known):
                known[node._serial] = self._inferred(node, [known[arg._serial] for arg in node._args])
        return known[value._serial]

    def summed(self, a: Inferred | None, b: Inferred | None) -> Inferred | None:
        """Each term of a sum is in the sum's unit, so the one that was scaled least tells most."""
        if a is None or b is None:
            other = a or b
            return other if other and other.powers is not None else None
        if a.powers is None and b.powers is None:
            return Inferred(None, max(a.down, b.down), max(a.up, b.up))
        if a.powers is None or b.powers is None:
            return b if a.powers is None else a
        if a.powers != b.powers and (decades(a.powers, b.powers) is None or a.clashes_with(b)):
            return None
        return a if a.down + a.up <= b.down + b.up else b

    def plain_input(self, node: Real) -> Inferred | None:
        """An input with no unit is a ratio, whatever its present value."""
        return Inferred(None)

    def _inferred(self, node: Real, args: list[Inferred | None]) -> Inferred | None:
        match node._op:
            case "rational":
                return constant(node._payload)
            case "pi":
                return Inferred(None, 0, math.log10(math.pi))
            case "parameter":
                return self.plain_input(node)
            case "add" | "sub" | "where":
                return self.summed(args[-2], args[-1])
            case "neg":
                return args[0]
            case "mul" | "div":
                return self._angle(node) or scaled(args[0], args[1], 1 if node._op == "mul" else -1)
            case "sqrt" | "cbrt":
                return scaled(Inferred(None), args[0], 1 / 2 if node._op == "sqrt" else 1 / 3)
            case "sin" | "cos" | "sign":
                return Inferred(None)
            case "atan2":
                self.summed(*args)
                return Inferred(_RADIANS)
        return None

    def _angle(self, node: Real) -> Inferred | None:
        """What `radians` and `degrees` make."""
        inner, last = node._args
        if last is not pi or {node._op, inner._op} != {"mul", "div"}:
            return None
        angle, half_turn = inner._args
        source, target = (_DEGREES, _RADIANS) if node._op == "mul" else (_RADIANS, _DEGREES)
        found = self._known.get(angle._serial)
        if found and found.powers == source and half_turn._op == "rational" and half_turn._payload == 180:
            return found._replace(powers=target)
        return None


_inferences: WeakKeyDictionary[Record, Inference] = WeakKeyDictionary()


def unit_of(record: Record, value: Real, expected: str = "") -> str | None:
    """The declared unit that a number is in, such as "kN" for 2 * load, or None where that can't be known.

    It is None for a constant, and for a number that may have been converted by hand, such as load * 1000.
    With `expected`, the answer is a unit of that kind or None, and is `expected` itself wherever the number
    may have been converted to it. The answer never depends on the inputs' present values.
    """
    if value._owner is not record:
        return None
    inference = _inferences.setdefault(record, Inference())
    inference.catch_up(record)
    found = inference.of(value)
    if found is None or not found.powers:
        return None
    if not expected:
        return None if found.may_be_scaled_by(3) or found.may_be_scaled_by(-3) else inference.spelled(found)
    apart = decades(found.powers, powers_of(expected))
    if apart is None:
        return None
    if apart and found.may_be_scaled_by(apart):
        return expected
    if max(found.down, found.up) >= 3 - _SHARE:
        return None
    return inference.spelled(found) if apart else expected


def constant(value: fmpq) -> Inferred:
    top, bottom = abs(int(value.p)), int(value.q)
    size = math.log10(top) - math.log10(bottom) if top else 0
    return Inferred(None, max(-size, 0), max(size, 0))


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
        yield from (each for each in members(shape) if isinstance(each, Real))  # a force polygon's side


def scaled(a: Inferred | None, b: Inferred | None, exponent: float) -> Inferred | None:
    """a × b^exponent."""
    if a is None or b is None:
        return None
    powers = a.powers if b.powers is None else product(a.powers or _NONE, b.powers, exponent)
    if powers and any(abs(power) > _MAX_POWER for _, power in powers):
        return None
    origin = a.origin if powers == a.powers else b.origin if powers == b.powers else ""
    down, up = (b.down, b.up) if exponent > 0 else (b.up, b.down)
    return Inferred(powers, a.down + down * abs(exponent), a.up + up * abs(exponent), origin)
