"""Arithmetic on arrays with twice the digits of floats: a number is the sum of two floats (Dekker, 1971)."""

from typing import Any, TypeAlias

Pair: TypeAlias = tuple[Any, Any]  # the nearest floats, and what they leave over

_SPLITTER = 2.0**27 + 1


def add(a: Pair, b: Pair) -> Pair:
    total = a[0] + b[0]
    share = total - a[0]
    return _tidy(total, (a[0] - (total - share)) + (b[0] - share) + a[1] + b[1])


def negate(a: Pair) -> Pair:
    return -a[0], -a[1]


def multiply(a: Pair, b: Pair) -> Pair:
    high, low = _product(a[0], b[0])
    return _tidy(high, low + (a[0] * b[1] + a[1] * b[0]))


def divide(a: Pair, b: Pair) -> Pair:
    guess = a[0] / b[0]
    high, low = _product(guess, b[0])
    return _tidy(guess, ((a[0] - high) - low + a[1] - guess * b[1]) / b[0])


def square_root(a: Pair) -> Pair:
    """The radicand's sign was settled before, so one below zero is a rounding error."""
    guess, sign = abs(a[0]) ** 0.5, (a[0] > 0) * 1.0 - (a[0] < 0)
    high, low = _product(guess, guess)
    return _tidy(guess, ((abs(a[0]) - high) - low + a[1] * sign) / (2 * guess + (guess == 0)))


def _tidy(high: Any, low: Any) -> Pair:
    total = high + low
    return total, low - (total - high)


def _split(x: Any) -> Pair:
    """Two parts of 26 bits, whose products are exact."""
    scaled = x * _SPLITTER
    upper = scaled - (scaled - x)
    return upper, x - upper


def _product(x: Any, y: Any) -> Pair:
    product, (a, b) = x * y, _split(x)
    c, d = (a, b) if y is x else _split(y)
    return product, ((a * c - product) + a * d + b * c) + b * d
