"""Functions of exact numbers. Each is a node of the graph, so it stays live when a parameter changes."""

from functools import reduce

from flint import fmpq

from geomkit.errors import InputError
from geomkit.exact.real import (
    MAX_BITS,
    MAX_EXPONENT,
    ONE,
    ZERO,
    Comparison,
    Number,
    Real,
    facts,
    node,
    number,
    pi,
    rational,
)


def sqrt(x: Number) -> Real:
    """The non-negative square root."""
    x = number(x)
    if x._op == "rational" and x._payload >= 0 and x._payload.p.is_square() and x._payload.q.is_square():
        return rational(fmpq(x._payload.p.isqrt(), x._payload.q.isqrt()))
    return node("sqrt", x)


def square(x: Real) -> Real:
    """x², without the root where x is one. The caller must know that x exists."""
    return x._args[0] if x._op == "sqrt" else x * x


def cbrt(x: Number) -> Real:
    """The real cube root."""
    return node("cbrt", number(x))


def power(base: Real, exponent: Number) -> Real:
    """A power whose exponent is a constant fraction that square and cube roots can make."""
    exponent = number(exponent)
    if exponent._op != "rational" or abs(exponent._payload.p) > MAX_EXPONENT:
        raise InputError(f"An exponent must be a constant fraction, with a numerator up to {MAX_EXPONENT}.")
    times, roots = int(exponent._payload.p), int(exponent._payload.q)
    for degree, root in ((2, sqrt), (3, cbrt)):
        while roots % degree == 0:
            base, roots = root(base), roots // degree
    if roots != 1:
        raise InputError(f"The exponent {exponent} needs more than square and cube roots.")
    if base._op == "rational" and base._payload.height_bits() * abs(times) > MAX_BITS:
        raise InputError(f"This power is out of reach: it would have over {MAX_BITS * 3 // 10} digits.")
    result = ONE if times else ONE + ZERO * base
    for bit in f"{abs(times):b}":
        result = result * result * base if bit == "1" else result * result
    return result if times >= 0 else 1 / result


def sin(angle: Number) -> Real:
    """The sine of an angle in radians."""
    angle = number(angle)
    return ZERO if angle is ZERO else node("sin", angle)


def cos(angle: Number) -> Real:
    """The cosine of an angle in radians."""
    angle = number(angle)
    return ONE if angle is ZERO else node("cos", angle)


def tan(angle: Number) -> Real:
    """The tangent of an angle in radians."""
    return sin(angle) / cos(angle)


def atan2(y: Number, x: Number) -> Real:
    """The direction of (x, y), in (−π, π]. It is undefined at (0, 0)."""
    return node("atan2", number(y), number(x))


def degrees(angle: Number) -> Real:
    """An angle in radians, as degrees."""
    return number(angle) * 180 / pi


def radians(angle: Number) -> Real:
    """An angle in degrees, as radians."""
    return number(angle) / 180 * pi


def sign(x: Number) -> Real:
    """−1, 0 or 1."""
    x = number(x)
    return number((x._payload > 0) - (x._payload < 0)) if x._op == "rational" else node("sign", x)


def where(test: Comparison | bool, if_true: Number, if_false: Number) -> Real:
    """One of two numbers, chosen by a comparison such as `R > 3`. Only the chosen one need exist."""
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
    return node("where", positive, if_true, if_false)


def branch(test: Comparison, if_true: Real, if_false: Real) -> Real:
    """As `where`, for a choice between two curves' common points. A closed form keeps the present one."""
    chosen = where(test, if_true, if_false)
    if chosen is not if_true and chosen is not if_false:
        facts(chosen)["is branch"] = True
    return chosen


def minimum(first: Number, *others: Number) -> Real:
    """The least of its arguments."""
    return reduce(lambda a, b: where(Comparison(a - b, ">"), b, a), map(number, others), number(first))


def maximum(first: Number, *others: Number) -> Real:
    """The greatest of its arguments."""
    return reduce(lambda a, b: where(Comparison(b - a, ">"), b, a), map(number, others), number(first))
