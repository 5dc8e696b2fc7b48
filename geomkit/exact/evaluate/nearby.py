"""A number's value at slightly different parameters: a cheap guess at what holds generically.

The guess only steers the search for a proof. Nothing is concluded from it.
"""

import zlib
from collections.abc import Sequence

from flint import arb, fmpq

from geomkit.exact.evaluate.balls import enclose
from geomkit.exact.evaluate.precision import working_precision
from geomkit.exact.evaluate.roots import nearby_root
from geomkit.exact.graph import fold, live_parts
from geomkit.exact.kinds import KINDS
from geomkit.exact.parameters import is_settable
from geomkit.exact.real import Real

PRECISION = 256
_DEPTH, _DOUBLINGS = 32, 5


def nearby_value(value: Real) -> arb:
    """A ball around the number's value nearby, or NaN if it isn't known there."""
    # Balls lose a few bits at each root, so a deep number gets more. Doubling keeps the reworking rare.
    bits = PRECISION << min((value._depth // _DEPTH).bit_length(), _DOUBLINGS)
    if value._nearby is not None and value._nearby[0] >= bits:
        return value._nearby[1]

    def parts(node: Real) -> Sequence[Real]:
        is_known = node._nearby is not None and node._nearby[0] >= bits
        return () if is_known or node._owner is None else live_parts(node)

    def combine(node: Real, args: list[arb]) -> arb:
        if node._nearby is None or node._nearby[0] < bits:
            node._nearby = bits, enclose(node, bits) if node._owner is None else _evaluate(node, args)
        return node._nearby[1]

    with working_precision(bits):
        return fold(value, parts, combine, {})


def _evaluate(value: Real, args: list[arb]) -> arb:
    if value._op == "parameter":
        nudge, present = _nudge(value._payload.name), args[0] if args else arb(value._payload.value)
        return arb(nudge * 2**20) if present.contains(0) else present * (1 + nudge)
    ball = arb.nan() if value._op == "solved" else operate(value, args)
    if not is_settable(value) or ball.contains(0):
        return ball
    return ball * (1 + _nudge(ball.str(15, radius=False)))  # the same at every precision


def operate(value: Real, args: list[arb]) -> arb:
    """The node's operation on other values near those of its live parts. NaN if it has none there."""
    if ball := KINDS[value._op].ball:
        return ball(*args)
    return nearby_root(value, args) if value._op == "root" else args[0]  # as a choice passes it on


def _nudge(seed: str) -> fmpq:
    return fmpq(zlib.crc32(seed.encode(errors="replace")) + 2**32, 2**32) ** 3 / 2**27
