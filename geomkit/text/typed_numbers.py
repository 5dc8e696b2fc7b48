"""Numbers as people type them: 0.2, 1/3, 0,475 m, 17 000 N, 45°."""

import re
from decimal import Decimal

from geomkit.errors import InputError
from geomkit.exact import ZERO, Real, number
from geomkit.text.units import conversion

MAX_LENGTH = 2000

_SPACERS = " '’_\u00a0\u2009\u202f"
_EXPONENT = "(?:[eE][-+]?[0-9]+)?"
_NUMERAL = rf"[-+]?(?:[0-9]++(?:[.,][0-9]++|[{_SPACERS}][0-9]{{3}}(?![0-9]))*+\.?|[.,][0-9]++){_EXPONENT}+"
_QUANTITY = re.compile(rf"({_NUMERAL})(?:\s*/\s*({_NUMERAL}))?\s*((?![-+0-9.,\s]).*|1\s*/.*)", re.DOTALL)
_WRITTEN_WITH = {
    mark: re.compile(
        rf"[-+]?(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[{other}{_SPACERS}][0-9]{{3}})+)(?:[{mark}][0-9]*)?{_EXPONENT}"
    )
    for mark, other in (".,", ",.")
}
_GROUPING = {mark: str.maketrans(mark, ".", other + _SPACERS) for mark, other in (".,", ",.")}


def read_quantity(text: str, unit: str) -> Real:
    """The exact value of a decimal or a fraction, in `unit` unless another follows it.

    A point is a decimal point, and a comma may be either mark where only one reading is possible.
    """
    numerator, denominator, written_unit = split_quantity(text, unit)
    top, bottom = (number(_decimal(numeral, text)) for numeral in (numerator, denominator or "1"))
    if bottom is ZERO:
        raise InputError(f"{text!r} divides by zero.")
    return top / bottom * conversion(written_unit, unit) if written_unit else top / bottom


def split_quantity(text: str, unit: str = "") -> tuple[str, str, str]:
    """The numerator, the denominator and the unit. The last two may be empty."""
    if len(text) > MAX_LENGTH:
        raise InputError(f"{text[:20]!r}… has {len(text)} characters; a number may have {MAX_LENGTH}.")
    match = _QUANTITY.fullmatch(text.strip().replace("−", "-"))
    if not match:
        raise InputError(f"{text!r} is not a number{unit and ' of '}{unit}.")
    return match[1], match[2] or "", match[3]


def readings(numeral: str) -> dict[str, str]:
    """The numeral in plain form, under each decimal mark that it can have been written with."""
    return {
        mark: numeral.translate(_GROUPING[mark]) for mark in ".," if _WRITTEN_WITH[mark].fullmatch(numeral)
    }


def _decimal(numeral: str, text: str) -> Decimal:
    found = readings(numeral)
    if not found:
        raise InputError(f"{text!r} is not a number.")
    if "." not in numeral and len(set(found.values())) > 1:
        raise InputError(f"{text!r} is ambiguous: write {found['.']} or {found[',']}.")
    try:
        return Decimal(found.get(".") or found[","])
    except ArithmeticError:
        raise InputError(f"{text!r} is out of reach.") from None
