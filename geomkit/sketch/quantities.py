"""Numbers as people type them."""

from decimal import Decimal, InvalidOperation

from geomkit.errors import InputError
from geomkit.exact import ZERO, Real, number


def read_quantity(text: str, unit: str) -> Real:
    """The exact value of a decimal or a fraction, in `unit`."""
    numerator, slash, denominator = text.replace("−", "-").partition("/")
    try:
        top, bottom = number(Decimal(numerator)), number(Decimal(denominator if slash else 1))
    except InvalidOperation:
        raise InputError(f"{text!r} is not a number{unit and ' of '}{unit}.") from None
    if bottom is ZERO:
        raise InputError(f"{text!r} divides by zero.")
    return top / bottom
