"""What a file may hold. Anything past a limit is refused before it can cost much time or memory."""

import re
from contextlib import suppress
from decimal import Decimal
from itertools import accumulate
from pathlib import Path

from flint import fmpq, fmpz

from geomkit import exact
from geomkit.errors import InputError, UndefinedError
from geomkit.exact import FIRST_PRECISION, MAX_EXPONENT, Real, enclose, magnitude, number
from geomkit.text.numbers import grouped

MAX_BYTES = 50_000_000
MAX_OBJECTS = 100_000
MAX_NESTING = 200
MAX_DIGITS = 25_000  # of a fraction's numerator or denominator
MAX_FORMULA = 200_000  # characters

NUMERAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_LONG_EXPONENT = re.compile("[eE][-+]?[0-9]{5}")
_TOKENS = re.compile(rf"[^\W\d][\w']*|({NUMERAL})")  # a name may hold digits
_SIGNED_NUMERAL = re.compile(rf"[-+]?{NUMERAL}")


class LimitError(InputError):
    """A file that is past a stated limit."""


def read_bytes(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError("It is a folder." if path.is_dir() else "There is no such file.")
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{error.strerror or error}.") from None
    check_size(len(data))
    if not data.strip():
        raise InputError("The file is empty.")
    return data


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise LimitError(f"It is larger than the limit of {MAX_BYTES // 10**6} MB, unpacked.")


def check_count(count: int, what: str = "objects", limit: int = MAX_OBJECTS) -> None:
    if count > limit:
        raise LimitError(f"It has more {what} than the limit of {grouped(limit)}.")


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise LimitError(f"It is nested deeper than the limit of {MAX_NESTING}.")


def check_digits(value: Real) -> Real:
    """Constants are worked out at once, so a few squarings could fill the memory."""
    if exact.is_fraction(value) and exact.payload(value).height_bits() * 0.30103 > MAX_DIGITS + 1:
        raise LimitError(f"It has a number with more digits than the limit of {grouped(MAX_DIGITS)}.")
    return value


def check_value(value: Real) -> Real:
    """As `check_digits`, and for a number that follows the inputs, its size at their present values."""
    with suppress(UndefinedError):  # it may be an arm that isn't chosen
        ball = enclose(value, FIRST_PRECISION)
        if not ball.contains(0) and abs(magnitude(ball)) > MAX_DIGITS * 10 // 3:
            raise LimitError(f"It works out a number past the limit of 1e±{MAX_DIGITS}.")
    return check_digits(value)


def numeral(text: str) -> Real:
    """The exact value of a decimal such as -1.5e3."""
    check_count(len(text), "digits in one number", MAX_DIGITS)
    if not _SIGNED_NUMERAL.fullmatch(text):
        raise InputError(f"{excerpt(text)} is not a number.")
    mantissa, _, exponent = text.lower().partition("e")
    if mantissa.isdigit() and not exponent:
        return number(fmpq(fmpz(mantissa)))
    if len(exponent.lstrip("+-0")) > 6 or abs(Decimal(text).adjusted()) > MAX_EXPONENT:
        raise LimitError(f"The number {excerpt(text)} is past the limit of 1e±{MAX_EXPONENT}.")
    return number(Decimal(text))


def screen(formula: str) -> None:
    """Finds a huge number or deep brackets at a glance, before a large file is built."""
    if _LONG_EXPONENT.search(formula):
        for token in _TOKENS.findall(formula):
            if token:
                numeral(token)
    if len(formula) > MAX_NESTING:
        check_count(len(formula), "characters in one formula", MAX_FORMULA)
        steps = (1 if bracket in "([{" else -1 for bracket in re.findall(r"[][(){}]", formula))
        check_nesting(max(accumulate(steps), default=0))


def excerpt(value: object) -> str:
    """A piece of a file, short enough for a message and with no control characters."""
    text = repr(value[:200] if isinstance(value, str | list) else value)
    return text if len(text) <= 60 else text[:59] + "…"
