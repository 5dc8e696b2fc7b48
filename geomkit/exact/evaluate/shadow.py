"""A number's value at slightly different parameters: a cheap guess at what holds generically.

The guess only steers the search for a proof. Nothing is concluded from it.
"""

import zlib
from collections.abc import Sequence

from flint import arb, fmpq

from geomkit.exact.evaluate.balls import enclose, working_precision
from geomkit.exact.evaluate.roots import nearby_root
from geomkit.exact.graph import fold
from geomkit.exact.present import OPERATORS, live_parts
from geomkit.exact.real import Real, is_settable

PRECISION = 256
_DEPTH, _DOUBLINGS = 32, 5
_UNKNOWN = arb.nan()


def shadow(value: Real) -> arb:
    """A ball around the number's value nearby, or NaN if it isn't known there."""
    # Balls lose a few bits at each root, so a deep number gets more. Doubling keeps the reworking rare.
    bits = PRECISION << min((value._depth // _DEPTH).bit_length(), _DOUBLINGS)
    if value._shadow is not None and value._shadow[0] >= bits:
        return value._shadow[1]

    def parts(each: Real) -> Sequence[Real]:
        is_known = each._shadow is not None and each._shadow[0] >= bits
        return () if is_known or each._owner is None else live_parts(each)

    def combine(each: Real, args: list[arb]) -> arb:
        if each._shadow is None or each._shadow[0] < bits:
            each._shadow = bits, enclose(each, bits) if each._owner is None else _evaluate(each, args)
        return each._shadow[1]

    with working_precision(bits):
        return fold(value, parts, combine, {})


def _evaluate(value: Real, args: list[arb]) -> arb:
    match value._op:
        case "parameter":
            nudge = _nudge(value._payload.name)
            present = args[0] if args else arb(value._payload.value)
            return arb(nudge * 2**20) if present.contains(0) else present * (1 + nudge)
        case "solved":
            return _UNKNOWN
    ball = operate(value, args)
    if not is_settable(value) or ball.contains(0):
        return ball
    return ball * (1 + _nudge(ball.str(15, radius=False)))  # the same at every precision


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
