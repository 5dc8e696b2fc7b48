"""A number's value at slightly different parameters: a cheap guess at what holds generically.

The guess only steers the search for a proof. Nothing is concluded from it.
"""

import zlib
from collections.abc import Sequence

from flint import arb, fmpq

from geomkit.exact.balls import enclose, working_precision
from geomkit.exact.graph import fold
from geomkit.exact.present import OPERATORS, live_parts
from geomkit.exact.real import Real, is_settable
from geomkit.exact.roots import nearby_root

PRECISION = 256
_UNKNOWN = arb.nan()


def shadow(value: Real) -> arb:
    """A ball around the number's value nearby, or NaN if it isn't known there."""
    if value._shadow is not None:
        return value._shadow
    with working_precision(PRECISION):
        known: dict[int, arb] = {}
        return fold(value, _parts, _combine, known)


def _parts(value: Real) -> Sequence[Real]:
    return () if value._shadow is not None or value._owner is None else live_parts(value)


def _combine(value: Real, args: list[arb]) -> arb:
    if value._shadow is None:
        value._shadow = enclose(value, PRECISION) if value._owner is None else _evaluate(value, args)
    return value._shadow


def _evaluate(value: Real, args: list[arb]) -> arb:
    match value._op:
        case "parameter":
            nudge = _nudge(value._payload.name)
            present = args[0] if args else arb(value._payload.value)
            return arb(nudge * 2**20) if present.contains(0) else present * (1 + nudge)
        case "solved":
            return _UNKNOWN
    ball = operate(value, args)
    return ball * (1 + _nudge(str(ball))) if is_settable(value) else ball


def operate(value: Real, args: list[arb]) -> arb:
    """The node's operation on other values near those of its live parts. NaN if it has none there."""
    match value._op:
        case "where" | "sign" | "parameter":
            return args[0]
        case "sqrt":
            return _UNKNOWN if args[0] < 0 or args[0].is_nan() else args[0].nonnegative_part().sqrt()
        case "cbrt":
            return args[0].root(3) if args[0] > 0 else -(-args[0]).root(3)
        case "sin":
            return args[0].sin()
        case "cos":
            return args[0].cos()
        case "atan2":
            return arb.atan2(*args)
        case "root":
            return nearby_root(value, args)
    ball: arb = OPERATORS[value._op](*args)
    return ball


def _nudge(seed: str) -> fmpq:
    return fmpq(zlib.crc32(seed.encode(errors="replace")) + 2**32, 2**32) ** 3 / 2**27
