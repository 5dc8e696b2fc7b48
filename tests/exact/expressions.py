"""Random expression trees, read both as exact numbers and by mpmath."""

from fractions import Fraction

import mpmath

import geomkit as g

DIGITS = 300
NOTHING = mpmath.mpf(10) ** -120  # a root of a rounding error is still below this


class UnclearError(Exception):
    """mpmath can't tell whether the number exists, or which way a choice goes."""


def _side(x):
    if x and abs(x) < NOTHING:
        raise UnclearError
    return int(mpmath.sign(x))


def _checked(condition):
    if not condition:
        raise UnclearError
    return True


OPERATIONS = {
    "+": (2, lambda a, b: a + b, None),
    "-": (2, lambda a, b: a - b, None),
    "*": (2, lambda a, b: a * b, None),
    "/": (2, lambda a, b: a / b, lambda a, b: _checked(_side(b)) and a / b),
    "sqrt": (1, g.sqrt, lambda a: _checked(_side(a) >= 0) and mpmath.sqrt(a)),
    "abs": (1, abs, None),
    "sign": (1, g.sign, lambda a: mpmath.mpf(_side(a))),
    "max": (2, g.maximum, max),
    "where": (3, lambda t, a, b: g.where(t > 0, a, b), lambda t, a, b: a if _side(t) > 0 else b),
    "cbrt": (1, g.cbrt, lambda a: _side(a) * mpmath.cbrt(abs(a))),
    "sin": (1, g.sin, mpmath.sin),
    "cos": (1, g.cos, mpmath.cos),
    "atan2": (2, g.atan2, lambda y, x: _checked(_side(y) or _side(x)) and mpmath.atan2(y, x)),
}
ALGEBRAIC = ["+", "-", "*", "*", "/", "sqrt", "sqrt", "abs", "sign", "max", "where"]


def tree(random, depth, operations, names=()):
    if depth == 0 or random.random() < 0.15:
        if names and random.random() < 0.7:
            return random.choice(names)
        return Fraction(random.randint(-3, 9), random.choice([1, 1, 2, 3]))
    operation = random.choice(operations)
    return (operation, *(tree(random, depth - 1, operations, names) for _ in range(OPERATIONS[operation][0])))


def exactly(expression, values):
    if isinstance(expression, tuple):
        return OPERATIONS[expression[0]][1](*(exactly(each, values) for each in expression[1:]))
    return g.pi if expression == "pi" else g.number(values.get(expression, expression))


def roughly(expression, values):
    """Call it inside `mpmath.workdps(DIGITS)`."""
    if isinstance(expression, tuple):
        _, plain, special = OPERATIONS[expression[0]]
        result = (special or plain)(*(roughly(each, values) for each in expression[1:]))
        return _checked(abs(result) < 1e30) and result
    if expression == "pi":
        return +mpmath.pi
    value = Fraction(values.get(expression, expression))
    return mpmath.mpf(value.numerator) / value.denominator
