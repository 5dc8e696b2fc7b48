"""Results worked again with twice the digits, for the rows where floats lose too many.

A number is the sum of two floats (Dekker, 1971), and has the two lanes of `lanes.py` with a far finer shake.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

import numpy as np
from flint import arb

from geomkit.exact.arrays.program import Instruction, Program
from geomkit.exact.arrays.shaken import Floats, Lanes, Mask, distinct, seam, unsigned
from geomkit.exact.evaluate.balls import enclosed_or_nan, working_precision
from geomkit.exact.real import Real, number

Pair: TypeAlias = tuple[Lanes, Lanes]  # the nearest floats, and what they leave over

_BITS = 192
_FINER = 2.0**-60  # than the shake of floats, which leaves some thousands of rounding errors
_SECOND_LANE = np.array([[0.0], [1.0]])
_SPLITTER = 2.0**27 + 1

_ON_BALLS: dict[str, Callable[..., arb]] = {
    "sin": arb.sin, "cos": arb.cos, "atan2": arb.atan2,
    "cbrt": lambda x: x.root(3) if x >= 0 else -(-x).root(3),
}  # fmt: skip


def doubled(
    program: Program, roots: Sequence[Real], columns: Mapping[str, Floats], sides: Mapping[int, Floats]
) -> dict[int, Lanes]:
    """Each root's lanes by serial, or NaN. `sides` has the exact signs that the rows' choices rest on."""
    steps, kept = program.steps_to(roots), {each._serial for each in roots}
    last_read = {part._serial: step for step in steps for part in step.parts}
    rows = len(next(iter(columns.values())))
    # An overflow, or digits lost below the range of floats, would go unseen.
    with working_precision(_BITS), np.errstate(all="ignore", over="raise", under="raise"):
        known = {
            each._serial: _pair([enclosed_or_nan(each, _BITS)], 0, program.shakes[each._serial])
            for each in program.constant_nodes
            if each._serial in last_read
        }
        for name, each in program.inputs.items():
            first, kinds = distinct([columns[name]], rows)
            balls = [arb(number(value)._payload) for value in columns[name][first].tolist()]
            known[each._serial] = _pair(balls, kinds, program.shakes[each._serial])
        for step in steps:
            high, low = _operate(step, [known[part._serial] for part in step.parts], sides)
            known[step.node._serial] = _shaken(high, low, step.shake) if step.shake else (high, low)
            for part in step.parts:
                if last_read[part._serial] is step and part._serial not in kept:
                    known.pop(part._serial, None)
        return {serial: np.broadcast_to(np.add(*known[serial]), (2, rows)) for serial in kept}


def _operate(step: Instruction, args: list[Pair], sides: Mapping[int, Floats]) -> Pair:
    op = step.node._op
    if op in ("div", "atan2"):  # a ratio of rounding errors may well be the same in both lanes
        unsure = np.all(
            np.broadcast_arrays(*(unsigned(np.add(*each)) for each in args[op == "div" :])), axis=0
        )
        args = [args[0], (np.where(unsure, np.nan, args[1][0]), args[1][1])]
    if op in _ARITHMETIC:
        return _ARITHMETIC[op](*args)
    if step.seamless:
        test = np.add(*args[0])
        high, low = _either(test[0] > 0, args[1], args[2])
        moved = (high[1] - high[0]) + (low[1] - low[0])
        return np.where(np.isnan(test), np.nan, high), low + np.copysign(seam(test), moved) * _SECOND_LANE
    if op == "where" and not step.signed:
        return args[0]
    if op in ("where", "sign", "atan2"):
        side = sides[step.signed[0]._serial]
        if op == "sign":
            return np.array([side, side]), np.zeros((2, 1))
        if op == "where":
            return _either(side > 0, args[1], args[2])
        flip = side * np.sign(args[0][0])  # the sign of a mere rounding error would choose between ±π
        args = [(args[0][0] * flip, args[0][1] * flip), args[1]]
    return _row_by_row(_ON_BALLS[op], args) if op in _ON_BALLS else (np.full((2, 1), np.nan),) * 2


def _either(test: Mask, a: Pair, b: Pair) -> Pair:
    return np.where(test, a[0], b[0]), np.where(test, a[1], b[1])


def _row_by_row(function: Callable[..., arb], args: list[Pair]) -> Pair:
    halves = np.array(np.broadcast_arrays(*(half for each in args for half in each))).reshape(
        2 * len(args), -1
    )
    first, kinds = distinct(list(halves), halves.shape[1])
    balls = [
        function(*(arb(high) + low for high, low in zip(row[::2], row[1::2], strict=True)))
        for row in halves.T[first].tolist()
    ]
    high, low = _halves(balls)
    return high[kinds].reshape(2, -1), low[kinds].reshape(2, -1)


def _halves(balls: Sequence[arb]) -> tuple[Floats, Floats]:
    """NaN where a ball is too wide, or its number too small, to give all the digits."""
    high = np.array([float(each.mid()) for each in balls])
    low = np.array(
        [float((each - nearest).mid()) for each, nearest in zip(balls, high.tolist(), strict=True)]
    )
    sharp = [each.is_zero() or (each.rel_accuracy_bits() > 110 and abs(each) > 1e-250) for each in balls]
    return np.where(sharp, high, np.nan), low


def _pair(balls: Sequence[arb], kinds: object, shake: float) -> Pair:
    high, low = (np.tile(half[kinds], (2, 1)) for half in _halves(balls))  # type: ignore[call-overload]
    return _shaken(high, low, shake)


def _shaken(high: Lanes, low: Lanes, shake: float) -> Pair:
    return high, low + high * (_SECOND_LANE * ((shake - 1) * _FINER))


def _tidy(high: Lanes, low: Lanes) -> Pair:
    total = high + low
    return total, low - (total - high)


def _add(a: Pair, b: Pair) -> Pair:
    total = a[0] + b[0]
    share = total - a[0]
    return _tidy(total, (a[0] - (total - share)) + (b[0] - share) + a[1] + b[1])


def _negate(a: Pair) -> Pair:
    return -a[0], -a[1]


def _split(x: Lanes) -> Pair:
    """Two parts of 26 bits, whose products are exact."""
    scaled = x * _SPLITTER
    upper = scaled - (scaled - x)
    return upper, x - upper


def _product(x: Lanes, y: Lanes) -> Pair:
    product, (a, b) = x * y, _split(x)
    c, d = (a, b) if y is x else _split(y)
    return product, ((a * c - product) + a * d + b * c) + b * d


def _multiply(a: Pair, b: Pair) -> Pair:
    high, low = _product(a[0], b[0])
    return _tidy(high, low + (a[0] * b[1] + a[1] * b[0]))


def _divide(a: Pair, b: Pair) -> Pair:
    guess = a[0] / b[0]
    high, low = _product(guess, b[0])
    return _tidy(guess, ((a[0] - high) - low + a[1] - guess * b[1]) / b[0])


def _square_root(a: Pair) -> Pair:
    """The radicand's sign was settled before, so one below zero is a rounding error."""
    guess = np.sqrt(np.abs(a[0]))
    high, low = _product(guess, guess)
    excess = (np.abs(a[0]) - high) - low + a[1] * np.sign(a[0])
    return _tidy(guess, excess / np.where(guess == 0, 1.0, 2 * guess))


_ARITHMETIC: dict[str, Callable[..., Pair]] = {
    "add": _add, "sub": lambda a, b: _add(a, _negate(b)), "mul": _multiply, "div": _divide,
    "neg": _negate, "sqrt": _square_root,
}  # fmt: skip
