"""Functions of exact numbers. Each is a node of the graph, so it stays live when a parameter changes."""

from collections.abc import Callable
from functools import reduce

from geomkit.errors import InputError
from geomkit.exact import real
from geomkit.exact.kinds import KINDS, Op
from geomkit.exact.real import MAX_BITS, MAX_EXPONENT, ONE, ZERO, Comparison, Number, Real, node, number, pi

_ARITHMETIC: dict[Op, Callable[..., Real]] = {
    "add": real.add, "sub": real.subtract, "mul": real.multiply, "div": real.divide, "neg": real.negate,
}  # fmt: skip


def apply(op: Op, *args: Real, payload: object = None) -> Real:
    """The node of any kind on these arguments, or the fraction that it plainly is."""
    if op in _ARITHMETIC:
        return _ARITHMETIC[op](*args)
    at_fraction = KINDS[op].at_fraction
    if at_fraction and args[0]._op == "rational" and (value := at_fraction(args[0]._payload)) is not None:
        return real.rational(value)
    return node(op, args, payload)


def sqrt(x: Number) -> Real:
    """The non-negative square root. That of a negative number raises when its value is first needed.

    >>> from geomkit import sqrt
    >>> sqrt(2.25), sqrt(8) == 2 * sqrt(2)
    (3/2, True)
    """
    return apply("sqrt", number(x))


def square(x: Real) -> Real:
    """x², without the root where x is one. The caller must know that x exists."""
    return x._args[0] if x._op == "sqrt" else x * x


def cbrt(x: Number) -> Real:
    """The real cube root, which is negative for a negative number.

    >>> from geomkit import cbrt
    >>> cbrt(-8) == -2
    True
    """
    return apply("cbrt", number(x))


def power(base: Real, exponent: Number) -> Real:
    """Made of products, square roots and cube roots if it can be, since the provers know those."""
    exponent = number(exponent)
    if exponent._op != "rational":
        return apply("pow", base, exponent)
    if abs(exponent._payload) > MAX_EXPONENT:
        raise InputError(f"A constant exponent must be at most {MAX_EXPONENT} in size.")
    times, roots = int(exponent._payload.p), int(exponent._payload.q)
    if abs(times) > MAX_EXPONENT or 6 ** roots.bit_length() % roots:
        return apply("pow", base, exponent)
    for degree, root in ((2, sqrt), (3, cbrt)):
        while roots % degree == 0:
            base, roots = root(base), roots // degree
    if base._op == "rational" and base._payload.height_bits() * abs(times) > MAX_BITS:
        raise InputError(f"This power is out of reach: it would have over {MAX_BITS * 3 // 10} digits.")
    result = ONE if times else ONE + ZERO * base
    for bit in f"{abs(times):b}":
        result = result * result * base if bit == "1" else result * result
    return result if times >= 0 else 1 / result


def sin(angle: Number) -> Real:
    """The sine of an angle in radians.

    >>> from geomkit import radians, sin
    >>> sin(radians(30)) == 0.5
    True
    """
    return apply("sin", number(angle))


def cos(angle: Number) -> Real:
    """The cosine of an angle in radians."""
    return apply("cos", number(angle))


def tan(angle: Number) -> Real:
    """The tangent of an angle in radians. It is undefined where the cosine is zero."""
    return sin(angle) / cos(angle)


def atan2(y: Number, x: Number) -> Real:
    """The direction of (x, y), in (−π, π]. It is undefined at (0, 0).

    >>> from geomkit import atan2, degrees
    >>> degrees(atan2(1, -1)) == 135
    True
    """
    return apply("atan2", number(y), number(x))


def degrees(angle: Number) -> Real:
    """An angle in radians, as degrees."""
    return number(angle) * 180 / pi


def radians(angle: Number) -> Real:
    """An angle in degrees, as radians."""
    return number(angle) / 180 * pi


def sign(x: Number) -> Real:
    """−1, 0 or 1, as the number is negative, zero or positive."""
    return apply("sign", number(x))


def where(test: Comparison | bool, if_true: Number, if_false: Number) -> Real:
    """One of two numbers, chosen by a comparison such as `R > 3`. Only the chosen one need exist.

    Unlike Python's `if`, it chooses again when a parameter changes.

    >>> from geomkit import Sketch, sqrt, where
    >>> R = Sketch().param("R", -4)
    >>> float(where(R > 0, sqrt(R), 0))
    0.0
    """
    if_true, if_false = number(if_true), number(if_false)
    if isinstance(test, bool):
        return if_true if test else if_false
    if not isinstance(test, Comparison):
        raise InputError(f"where() takes a comparison such as R > 3, not {test!r}.")
    if test.relation in ("<=", ">=", "=="):
        test, if_true, if_false = ~test, if_false, if_true
    value = test.value
    positive = (
        value if test.relation == ">" else -value if test.relation == "<" else sign(value) * sign(value)
    )
    if positive._op == "rational":
        return if_true if positive._payload > 0 else if_false
    return node("where", (positive, if_true, if_false))


def branch(test: Comparison, if_true: Real, if_false: Real) -> Real:
    """As `where`, for a choice between two curves' common points. A closed form keeps the present one."""
    chosen = where(test, if_true, if_false)
    if chosen is not if_true and chosen is not if_false:
        real.facts(chosen)["is branch"] = True
    return chosen


def minimum(first: Number, *others: Number) -> Real:
    """The least of its arguments. Unlike `min`, it chooses again when a parameter changes."""
    return reduce(lambda a, b: where(Comparison(a - b, ">"), b, a), map(number, others), number(first))


def maximum(first: Number, *others: Number) -> Real:
    """The greatest of its arguments. Unlike `max`, it chooses again when a parameter changes."""
    return reduce(lambda a, b: where(Comparison(b - a, ">"), b, a), map(number, others), number(first))
