"""A number's value at slightly different parameters: a cheap guess at what holds generically.

The guess only steers the search for a proof. Nothing is concluded from it.
"""

import zlib
from collections.abc import Sequence

from flint import arb, fmpq

from geomkit.exact.balls import enclose, working_precision
from geomkit.exact.graph import fold
from geomkit.exact.present import OPERATORS, live_parts
from geomkit.exact.real import Real, facts

_UNKNOWN = arb.nan()


def shadow(value: Real, precision: int) -> arb:
    """A ball around the number's value nearby, or NaN if it doesn't exist there."""
    found = _known(value, precision)
    if found is not None:
        return found

    def parts(each: Real) -> Sequence[Real]:
        return () if _known(each, precision) is not None else live_parts(each)

    def combine(each: Real, args: list[arb]) -> arb:
        ball = _known(each, precision)
        if ball is None:
            ball = _evaluate(each, args)
            facts(each)["shadow"] = (precision, ball)
        return ball

    with working_precision(precision):
        return fold(value, parts, combine, {})


def _known(value: Real, precision: int) -> arb | None:
    if value._owner is None:
        return enclose(value, precision)
    found = value._facts and value._facts.get("shadow")
    return found[1] if found and found[0] >= precision else None


def _evaluate(value: Real, args: list[arb]) -> arb:
    ball: arb
    match value._op:
        case "parameter":
            nudge = fmpq(zlib.crc32(value._payload.name.encode(errors="replace")) + 2**32, 2**32) ** 3 / 2**27
            return arb(value._payload.value * (1 + nudge) or nudge)
        case "where" | "sign":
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
            return _UNKNOWN
        case "solved":
            return _UNKNOWN
    ball = OPERATORS[value._op](*args)
    return ball
