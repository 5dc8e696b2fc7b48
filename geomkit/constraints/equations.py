"""Constraints as equations over a list of values, with their gradients. They are plain data.

An equation says that a sum of terms is zero. A term is (factor, kind, slots), and a point takes two slots,
of which the term lists the first. Values are floats, or balls for high precision.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

from flint import arb

from geomkit.constraints.rough import RoughLine, RoughPoint
from geomkit.exact import Real, enclose

Term: TypeAlias = tuple[int, str, tuple[int, ...]]
Equation: TypeAlias = tuple[Term, ...]
Row: TypeAlias = dict[int, Any]  # derivatives by slot
_Measured: TypeAlias = tuple[Any, tuple[Any, ...]]


def value(factor: int, slot: int) -> Term:
    return factor, "value", (slot,)


def between(factor: int, first: RoughPoint, second: RoughPoint) -> Term:
    return factor, "distance", (first.slot, second.slot)


def beside(point: RoughPoint, line: RoughLine) -> Term:
    return 1, "offset", (point.slot, *line.slots)


def _norm(x: Any, y: Any) -> Any:
    return (x * x + y * y).sqrt() if isinstance(x, arb) else math.hypot(x, y) or 1e-150


def _value(number: Any) -> _Measured:
    return number, (1,)


def _distance(ax: Any, ay: Any, bx: Any, by: Any) -> _Measured:
    length = _norm(bx - ax, by - ay)
    x, y = (bx - ax) / length, (by - ay) / length
    return length, (-x, -y, x, y)


def _along(px: Any, py: Any, qx: Any, qy: Any, ax: Any, ay: Any, bx: Any, by: Any) -> _Measured:
    """The part of PQ along AB."""
    length = _norm(bx - ax, by - ay)
    x, y = (bx - ax) / length, (by - ay) / length
    swing = (x * (qy - py) - y * (qx - px)) / length
    return x * (qx - px) + y * (qy - py), (-x, -y, x, y, y * swing, -x * swing, -y * swing, x * swing)


def _offset(px: Any, py: Any, ax: Any, ay: Any, bx: Any, by: Any) -> _Measured:
    """How far P lies to the left of AB."""
    length = _norm(bx - ax, by - ay)
    x, y = (bx - ax) / length, (by - ay) / length
    share = (x * (px - ax) + y * (py - ay)) / length
    return x * (py - ay) - y * (px - ax), (-y, x, y * (1 - share), x * (share - 1), y * share, -x * share)


def _excess(*values: Any) -> tuple[Any, Any, tuple[Any, ...]]:
    """The sine, cosine and gradient of the turn from AB to CD, less an angle."""
    ax, ay, bx, by, cx, cy, dx, dy, angle = values
    first, second = _norm(bx - ax, by - ay), _norm(dx - cx, dy - cy)
    ux, uy, vx, vy = (bx - ax) / first, (by - ay) / first, (dx - cx) / second, (dy - cy) / second
    sine, cosine = angle.sin_cos() if isinstance(angle, arb) else (math.sin(angle), math.cos(angle))
    cross, dot = ux * vy - uy * vx, ux * vx + uy * vy
    ux, uy, vx, vy = ux / first, uy / first, vx / second, vy / second
    return cross * cosine - dot * sine, dot * cosine + cross * sine, (-uy, ux, uy, -ux, vy, -vx, -vy, vx, -1)


def _turn(*values: Any) -> _Measured:
    sine, cosine, slopes = _excess(*values)
    return (arb.atan2 if isinstance(sine, arb) else math.atan2)(sine, cosine), slopes


def _slant(*values: Any) -> _Measured:
    """As `_turn`, for lines that may run either way."""
    sine, cosine, slopes = _excess(*values)
    return sine, tuple(cosine * slope for slope in slopes)


# The function, how many points it takes, and how many numbers after them.
KINDS: dict[str, tuple[Callable[..., _Measured], int, int]] = {
    "value": (_value, 0, 1),
    "distance": (_distance, 2, 0),
    "offset": (_offset, 3, 0),
    "along": (_along, 4, 0),
    "turn": (_turn, 4, 1),
    "slant": (_slant, 4, 1),
}


def _slots(term: Term) -> list[int]:
    points = KINDS[term[1]][1]
    return [slot + axis for slot in term[2][:points] for axis in (0, 1)] + list(term[2][points:])


def slots_of(equation: Equation) -> list[int]:
    return [slot for term in equation for slot in _slots(term)]


def is_well_formed(equation: Equation, count: int) -> bool:
    """Whether an equation from a file can be evaluated on this many values."""
    known = all(
        abs(factor) <= 2 and kind in KINDS and len(slots) == sum(KINDS[kind][1:])
        for factor, kind, slots in equation
    )
    return known and 0 < len(equation) <= 3 and all(0 <= slot < count for slot in slots_of(equation))


def evaluate(equation: Equation, values: Sequence[Any]) -> tuple[Any, Row]:
    total: Any = 0
    row: Row = {}
    for term in equation:
        slots = _slots(term)
        measured, slopes = KINDS[term[1]][0](*[values[slot] for slot in slots])
        total += term[0] * measured
        for slot, derivative in zip(slots, slopes, strict=True):
            row[slot] = row.get(slot, 0) + term[0] * derivative
    return total, row


def gradient(equation: Equation, balls: Sequence[arb], rough: Sequence[float]) -> Row:
    """That of its miss as a length, weighted as at the `rough` values."""
    factor = weight(equation, rough)
    return {slot: slope * factor for slot, slope in evaluate(equation, balls)[1].items()}


def as_balls(values: Sequence[float], known: Mapping[int, Real], bits: int) -> list[arb]:
    """The values, with the exact one for each slot that is known."""
    return [enclose(known[slot], bits) if slot in known else arb(rough) for slot, rough in enumerate(values)]


def arms(equation: Equation) -> list[tuple[int, ...]]:
    """The ends of each line whose direction the equation needs. The last is the one that it constrains."""
    starts = {"offset": (1,), "along": (2,), "turn": (0, 2), "slant": (0, 2)}
    return [slots[start : start + 2] for _, kind, slots in equation for start in starts.get(kind, ())]


def length(arm: tuple[int, ...], values: Sequence[float]) -> float:
    return math.dist(values[arm[0] : arm[0] + 2], values[arm[1] : arm[1] + 2])


def weight(equation: Equation, values: Sequence[float]) -> float:
    """What makes the equation's miss a length."""
    return length(arms(equation)[-1], values) or 1.0 if equation[0][1] in ("turn", "slant") else 1.0
