"""Every number that a reader sees is written here: on a drawing, on a page, or in a message.

The forms write a hyphen for a minus and 1e-05 for a power, as a terminal shows them. Those that say
"for print" write −, ×10⁻⁵ and the language's decimal sign.
Coordinates in a file format are not a reader's numbers.
"""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import MAX_PREC, Context, Decimal

from geomkit.errors import InputError
from geomkit.exact import Real, nearest_float
from geomkit.text.phrase import present_catalogue
from geomkit.text.sentences.drawing import UNIT_NAMES

FIGURES = 4  # significant figures of a value, where its caller asks for no others
FLOAT_FIGURES = 15

_MOST_DIGITS = 12
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_UNIT_NAMES = {name.singular: name for name in UNIT_NAMES}
_UNIT_NAMES["\N{MICRO SIGN}m"] = _UNIT_NAMES["μm"]
_UNIT_WORD = re.compile(r"[^\W\d¹²³]+")
_digits: ContextVar[int | None] = ContextVar("digits", default=None)


@contextmanager
def showing_digits(digits: int | None) -> Iterator[None]:
    """Values have this many significant figures within the block, even if whole digits become zeros."""
    if digits is not None and (type(digits) is not int or not 1 <= digits <= _MOST_DIGITS):
        raise InputError(f"digits must be a whole number from 1 to {_MOST_DIGITS}, not {digits!r}.")
    token = _digits.set(digits)
    try:
        yield
    finally:
        _digits.reset(token)


def figures_shown(usual: int = FIGURES) -> int:
    return _digits.get() or usual


def figures_asked_for() -> int | None:
    return _digits.get()


def decimal_sign() -> str:
    """Of the present language."""
    return getattr(present_catalogue(), "decimal_sign", ".")


def significant(value: float, figures: int = 6) -> str:
    """At most this many figures, with an exponent if they don't reach the point: 0.25, 1.67e+04."""
    return f"{value:.{figures}g}"


def in_full(numerator: int, denominator: int, most_places: int) -> Decimal | None:
    """The fraction as a decimal, if one of so few places is exact."""
    places = next((n for n in range(most_places + 1) if 10**n % denominator == 0), None)
    if places is None:
        return None
    return Decimal(numerator * 10**places // denominator).scaleb(-places, Context(prec=MAX_PREC))


def fixed(value: float, places: int = 0) -> str:
    """This many decimal places: 12.50."""
    return f"{value:.{places}f}"


def grouped(value: float) -> str:
    """The nearest whole number, in thousands: 1,250,000."""
    return f"{value:,}" if isinstance(value, int) else f"{value:,.0f}"


def percent(share: float) -> str:
    """0.95 is 95%."""
    return f"{share:.0%}"


def tabulated(value: float) -> str:
    """Six places, so that a column of them lines up: 212.400000, 5.200000e-17."""
    return fixed(value, 6) if not value or 1e-3 <= abs(value) < 1e9 else f"{value:.6e}"


def several(numbers: Iterable[str]) -> str:
    """Numbers in a row, such as coordinates."""
    return f"{separator()} ".join(numbers)


def separator() -> str:
    """Between numbers, where a comma might be taken for a decimal one."""
    return ";" if decimal_sign() == "," else ","


def rounded(value: float, figures: int = FIGURES) -> float:
    """The number that a reader is given, to calculate with."""
    return float(significant(value, figures))


def numeral(value: float, figures: int | None = None) -> str:
    """212.4, 16737, 5.2e-17. Whole digits are rounded away only for a reader who has asked for fewer."""
    figures = figures or figures_shown()
    beyond, is_asked = past_a_tie(value, figures), _digits.get() is not None
    if 1e-4 <= abs(value) < 1e7:
        places = figures - 1 - _decade(value)
        return _trimmed(fixed(round(beyond, places) if is_asked and places < 0 else beyond, max(0, places)))
    return significant(beyond + 0.0, 2 if abs(value) < 1 and figures == FIGURES and not is_asked else figures)


def quantity(value: float, unit: str = "", figures: int | None = None) -> str:
    """A `numeral` and its unit: 212.4 mm, 45°."""
    return with_unit(numeral(value, figures), unit)


def past_a_tie(value: float, figures: int) -> float:
    """A tie goes away from zero, as on a calculator, but its nearest float may lie on either side of it."""
    is_spare = figures < FLOAT_FIGURES and 1e-300 < abs(value) < 1e300  # its last bit isn't shown
    return math.nextafter(value, 2 * value) if is_spare else value


def exact_quantity(value: Real, unit: str = "") -> str:
    """As `quantity`, for a number that is known not to be zero and may be too small for a float."""
    nearest = nearest_float(value)
    return with_unit(quantity(nearest) if nearest and math.isfinite(nearest) else value.digits(2), unit)


def filled(message: str, values: Sequence[float]) -> str:
    """The message with a value in each {}. With few digits, one might seem within its limit."""
    first, *rest = message.split("{}", len(values))
    numbers = (quantity(value, "", max(FIGURES, figures_shown())) for value in values)
    return first + "".join(number + text for number, text in zip(numbers, rest, strict=True))


def with_tolerance(values: Iterable[float], tolerance: float) -> list[str]:
    """The values to the last digit of the tolerance, and then the tolerance to two figures: ± 0.25."""
    places = max(0, 1 - _decade(tolerance))
    return [*(fixed(round(value, places) + 0.0, places) for value in values), f"± {fixed(tolerance, places)}"]


def true_minus(number: str) -> str:
    """Any form of a number, for print."""
    return _with_decimal_sign(number).replace("-", "−")


def _with_decimal_sign(number: str) -> str:
    return number if (sign := decimal_sign()) == "." else re.sub(r"(?<=\d)\.(?=\d)", sign, number)


def with_powers(text: str) -> str:
    """The text with its exponents for print: 2.5e-07 becomes 2.5×10⁻⁷."""
    return re.sub(r"(?<=\d)e([-+]\d+)", lambda found: "×" + _power_of_ten(found[1]), text)


def unit_sign(unit: str) -> str:
    """A unit as it stands alone, at an axis or in a table."""
    return "°" if unit == "deg" else _unit_name(unit)


def printed_quantity(value: float, unit: str = "", figures: int | None = None) -> str:
    """As `quantity`, for print: −2.35×10⁻¹¹ mm."""
    return with_unit(true_minus(with_powers(quantity(value, "", figures))), unit)


def contour_level(value: float, unit: str) -> str:
    """For print, with a power of ten where it would be long."""
    number = significant(value) if not value or 1e-3 <= abs(value) < 1e6 else _scientific(value, 6)
    return f"{true_minus(number)} {_unit_name(unit)}".strip()


def even_ticks(ticks: Sequence[float]) -> list[str]:
    """For print, with the fewest digits that tell them apart, and in powers of ten if they would be long."""
    largest = max(map(abs, ticks), default=0.0)
    step = ticks[1] - ticks[0] if len(ticks) > 1 else largest or 1.0
    last = math.floor(math.log10(step) + 1e-6)
    if largest >= 1e6 or 0 < largest < 1e-3:
        figures = _decade(largest) - last + 1
        return [_scientific(tick, figures) if abs(tick) > step / 2 else "0" for tick in ticks]
    return [true_minus(fixed(tick, max(0, -last))) if abs(tick) > step / 1e6 else "0" for tick in ticks]


def logarithmic_ticks(ticks: Sequence[float]) -> list[str]:
    """For print. Either all are in powers of ten, or none is."""
    is_long = any(not 1e-3 <= tick <= 1e4 for tick in ticks)
    return [_scientific(tick, 1) if is_long else true_minus(significant(tick)) for tick in ticks]


def _scientific(value: float, figures: int) -> str:
    """2.5×10⁻⁴, or 10⁶."""
    mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
    mantissa = _trimmed(mantissa)
    return true_minus({"1": "", "-1": "-"}.get(mantissa, mantissa + "×")) + _power_of_ten(exponent)


def superscript(whole: str) -> str:
    return whole.translate(_RAISED)


def subscript(whole: str) -> str:
    return whole.translate(_LOWERED)


def _power_of_ten(exponent: str) -> str:
    return "10" + superscript(str(int(exponent)))


def _decade(value: float) -> int:
    return math.floor(math.log10(abs(value)))


def _trimmed(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number


def with_unit(number: str, unit: str) -> str:
    number = _with_decimal_sign(number)
    return f"{number}°" if unit == "deg" else f"{number} {_unit_name(unit)}".strip()


def _unit_name(unit: str) -> str:
    """One in words, such as "thousand km", is its author's text."""
    if unit and unit not in _UNIT_NAMES and (whole := present_catalogue().gettext(unit)) != unit:
        return whole
    return _UNIT_WORD.sub(lambda word: _UNIT_NAMES[word[0]]() if word[0] in _UNIT_NAMES else word[0], unit)
