"""FLINT's working precision, which is global, and the size of a ball."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from flint import arb, ctx

PRECISION_LOCK = threading.RLock()


@contextmanager
def working_precision(bits: int) -> Iterator[None]:
    """Sets the precision under one lock, and restores it."""
    with PRECISION_LOCK:
        before, ctx.prec = ctx.prec, bits
        try:
            yield
        finally:
            ctx.prec = before


def magnitude(ball: arb) -> int:
    """The exponent of a power of two above everything in the ball."""
    mantissa, exponent = ball.abs_upper().man_exp()
    return int(exponent) + int(mantissa.bit_length())
