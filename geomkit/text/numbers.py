"""Numbers as a reader sees them."""

import math
from collections.abc import Sequence

from geomkit.exact import Real, nearest_float

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def quantity(value: float, unit: str = "", figures: int = 4) -> str:
    """A value as a drawing states it: 212.4 mm, 16737 N, 45°, 5.2e-17."""
    if value and 1e-4 <= abs(value) < 1e7:
        text = f"{value:.{max(0, figures - 1 - math.floor(math.log10(abs(value))))}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        text = f"{value + 0.0:.{2 if abs(value) < 1 and figures == 4 else figures}g}"
    return _with_unit(text, unit)


def printed_quantity(value: float, unit: str = "", figures: int = 4) -> str:
    """As `quantity`, with a true minus sign and powers of ten: −2.35×10⁻¹¹."""
    number, _, exponent = quantity(value, "", figures).partition("e")
    power = "×" + power_of_ten(int(exponent)) if exponent else ""
    return _with_unit(number.replace("-", "−") + power, unit)


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_RAISED)


def filled(message: str, values: Sequence[float]) -> str:
    """The message with a value in each {}."""
    first, *rest = message.split("{}", len(values))
    return first + "".join(quantity(value) + text for value, text in zip(values, rest, strict=True))


def _with_unit(number: str, unit: str) -> str:
    return f"{number}°" if unit == "deg" else f"{number} {unit}".strip()


def exact_quantity(value: Real, unit: str = "") -> str:
    """As `quantity`, for a number that is known not to be zero and may be too small for a float."""
    nearest = nearest_float(value)
    return (
        quantity(nearest, unit) if nearest and math.isfinite(nearest) else f"{value.digits(2)} {unit}".strip()
    )
