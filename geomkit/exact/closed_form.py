"""Closed forms: from the graph to sympy, and back."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from geomkit.errors import InputError
from geomkit.exact import functions
from geomkit.exact.graph import fold
from geomkit.exact.present import OPERATORS, live_parts
from geomkit.exact.real import Real, add, multiply, number, pi
from geomkit.exact.signs import decide

_TO_SYMPY = {
    "sqrt": sympy.sqrt, "cbrt": lambda x: sympy.real_root(x, 3), "sin": sympy.sin, "cos": sympy.cos,
    "atan2": sympy.atan2, "sign": sympy.sign, "pi": lambda: sympy.pi, **OPERATORS,
    "where": lambda test, a, b: sympy.Piecewise((a, test > 0), (b, True)),
}  # fmt: skip


def closed_form(value: Real, *, symbolic: bool) -> sympy.Expr:
    decide(value)

    def parts(each: Real) -> Sequence[Real]:
        return each._args if symbolic else live_parts(each)

    def combine(each: Real, args: list[sympy.Expr]) -> sympy.Expr:
        if each._op == "parameter" and symbolic:
            return sympy.Symbol(each._payload.name, real=True)
        if each._op == "parameter" and args:
            return args[0]
        if each._op in ("parameter", "rational"):
            fraction = each._payload if each._op == "rational" else each._payload.value
            return sympy.Rational(int(fraction.p), int(fraction.q))
        if each._op in ("where", "sign") and not symbolic:
            return args[0]
        if each._op not in _TO_SYMPY:
            raise InputError("This number has no closed form.")
        return _TO_SYMPY[each._op](*args)

    return fold(value, parts, combine, {})


def from_sympy(expression: Any) -> Real:
    """The exact number that a sympy number stands for."""
    if getattr(expression, "is_Rational", False):
        return number(Fraction(int(expression.p), int(expression.q)))
    if getattr(expression, "is_Float", False):
        return number(Fraction(str(expression)))
    if expression is sympy.pi:
        return pi
    builder = _FROM_SYMPY.get(type(expression))
    if builder is None:
        raise InputError(f"{expression} is not a real number made of roots, π and trigonometry.")
    value: Real = builder(*map(from_sympy, expression.args))
    return value


_FROM_SYMPY: dict[type, Any] = {
    sympy.Add: lambda *terms: reduce(add, terms),
    sympy.Mul: lambda *factors: reduce(multiply, factors),
    sympy.Pow: functions.power,
    sympy.sin: functions.sin,
    sympy.cos: functions.cos,
    sympy.tan: functions.tan,
    sympy.atan: lambda x: functions.atan2(x, 1),
    sympy.atan2: functions.atan2,
}
