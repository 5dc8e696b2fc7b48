"""Results worked again with twice the digits, for the rows where floats lose too many.

A number is a pair of `double_double.py`. It has a shaken copy as in `shaken.py`, with a far finer shake.
"""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from flint import arb

from geomkit.exact.arrays.program import Instruction, Program
from geomkit.exact.arrays.shaken import Floats, Mask, Shaken, distinct, seam, unsigned
from geomkit.exact.double_double import Pair
from geomkit.exact.evaluate.balls import enclosed_or_nan
from geomkit.exact.evaluate.precision import working_precision
from geomkit.exact.real import Real, number

_BITS = 192
_FINER = 2.0**-60  # than the shake of floats, which leaves some thousands of rounding errors
_IN_COPY_ONLY = np.array([[0.0], [1.0]])


def doubled(
    program: Program, roots: Sequence[Real], columns: Mapping[str, Floats], sides: Mapping[int, Floats]
) -> dict[int, Shaken]:
    """Each root's values and shaken copy, by serial, or NaN.

    `sides` has the exact signs that the rows' choices rest on.
    """
    rows = len(next(iter(columns.values())))

    def given(name: str) -> Pair:
        first, kinds = distinct([columns[name]], rows)
        balls = [arb(number(value)._payload) for value in columns[name][first].tolist()]
        return _pair(balls, kinds, program.shakes[program.inputs[name]._serial])

    def constant(node: Real) -> Pair:
        return _pair([enclosed_or_nan(node, _BITS)], 0, program.shakes[node._serial])

    def operate(step: Instruction, args: list[Pair]) -> Pair:
        high, low = _operate(step, args, sides)
        return _shaken(high, low, step.shake) if step.shake else (high, low)

    # An overflow, or digits lost below the range of floats, would go unseen.
    with working_precision(_BITS), np.errstate(all="ignore", over="raise", under="raise"):
        found = program.carry_out(roots, given, constant, operate)
        return {serial: np.broadcast_to(np.add(*pair), (2, rows)) for serial, pair in found.items()}


def _operate(step: Instruction, args: list[Pair], sides: Mapping[int, Floats]) -> Pair:
    op = step.node._op
    if op in ("div", "atan2"):  # a ratio of rounding errors may well be the same in both copies
        doubts = [unsigned(np.add(*pair)) for pair in (args[1:] if op == "div" else args)]
        unsure = np.all(np.broadcast_arrays(*doubts), axis=0)
        args = [args[0], (np.where(unsure, np.nan, args[1][0]), args[1][1])]
    if step.kind.doubled:
        return step.kind.doubled(*args)
    if step.seamless:
        test = np.add(*args[0])
        high, low = _either(test[0] > 0, args[1], args[2])
        moved = (high[1] - high[0]) + (low[1] - low[0])
        return np.where(np.isnan(test), np.nan, high), low + np.copysign(seam(test), moved) * _IN_COPY_ONLY
    if op in ("where", "sign", "atan2"):
        side = sides[step.signed[0]._serial]
        if op == "sign":
            return np.array([side, side]), np.zeros((2, 1))
        if op == "where":
            return _either(side > 0, args[1], args[2])
        flip = side * np.sign(args[0][0])  # the sign of a mere rounding error would choose between ±π
        args = [(args[0][0] * flip, args[0][1] * flip), args[1]]
    return _row_by_row(step.kind.ball, args) if step.kind.ball else (np.full((2, 1), np.nan),) * 2


def _either(test: Mask, a: Pair, b: Pair) -> Pair:
    return np.where(test, a[0], b[0]), np.where(test, a[1], b[1])


def _row_by_row(function: Callable[..., arb], args: list[Pair]) -> Pair:
    spread = np.broadcast_arrays(*(half for pair in args for half in pair))
    halves = np.reshape(spread, (len(spread), -1))
    first, kinds = distinct(list(halves), halves.shape[1])
    balls = [
        function(*(arb(high) + low for high, low in zip(row[::2], row[1::2], strict=True)))
        for row in halves.T[first].tolist()
    ]
    high, low = _halves(balls)
    return high[kinds].reshape(2, -1), low[kinds].reshape(2, -1)


def _halves(balls: Sequence[arb]) -> tuple[Floats, Floats]:
    """NaN where a ball is too wide, or its number too small, to give all the digits."""
    high = [float(ball.mid()) for ball in balls]
    low = np.array([float((ball - nearest).mid()) for ball, nearest in zip(balls, high, strict=True)])
    sharp = [ball.is_zero() or (ball.rel_accuracy_bits() > 110 and abs(ball) > 1e-250) for ball in balls]
    return np.where(sharp, high, np.nan), low


def _pair(balls: Sequence[arb], kinds: object, shake: float) -> Pair:
    high, low = (np.tile(half[kinds], (2, 1)) for half in _halves(balls))  # type: ignore[call-overload]
    return _shaken(high, low, shake)


def _shaken(high: Shaken, low: Shaken, shake: float) -> Pair:
    return high, low + high * (_IN_COPY_ONLY * ((shake - 1) * _FINER))
