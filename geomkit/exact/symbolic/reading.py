"""Exact numbers from sympy's."""

from decimal import Decimal
from fractions import Fraction
from functools import partial, reduce
from typing import Any

import sympy

from geomkit.errors import InputError
from geomkit.exact import functions
from geomkit.exact.kinds import KINDS
from geomkit.exact.real import Real, add, multiply, number, pi
from geomkit.exact.signs import decide


def from_sympy(expression: Any) -> Real:
    """The exact number that a sympy number stands for."""
    if getattr(expression, "is_Rational", False):
        return number(Fraction(int(expression.p), int(expression.q)))
    if getattr(expression, "is_Float", False):
        return number(Decimal(str(expression)))
    if expression is sympy.pi:
        return pi
    builder = _FROM_SYMPY.get(type(expression))
    if builder is None:
        raise InputError(f"{expression} is not a real number made of roots, π and trigonometry.")
    value: Real = builder(*map(from_sympy, expression.args))
    return value


def _power(base: Real, exponent: Real) -> Real:
    result = functions.power(base, exponent)
    if exponent._payload.q > 1 and decide(base).sign < 0:
        raise InputError("In sympy a root of a negative number is not real. Use sympy.real_root.")
    return result


_FROM_SYMPY: dict[type, Any] = {
    sympy.Add: lambda *terms: reduce(add, terms),
    sympy.Mul: lambda *factors: reduce(multiply, factors),
    sympy.Pow: _power,
    sympy.Abs: abs,
    sympy.tan: functions.tan,
    sympy.atan: lambda x: functions.atan2(x, 1),
    sympy.asin: lambda x: functions.atan2(x, functions.sqrt(1 - x * x)),
    sympy.acos: lambda x: functions.atan2(functions.sqrt(1 - x * x), x),
} | {
    getattr(sympy, name): partial(functions.apply, name)
    for name, kind in KINDS.items()
    if kind.ball and isinstance(getattr(sympy, name, None), sympy.FunctionClass)
}
