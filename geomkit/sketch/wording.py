"""Objects and numbers in words, for errors, definitions and sheets."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, TypeAlias

from geomkit.errors import UndefinedError
from geomkit.exact import Real, decide, nearest_float, rough_float
from geomkit.geometry.shapes import Point, Round, Shape, Vector
from geomkit.sketch.items import Claim, Entry

if TYPE_CHECKING:
    from geomkit.sketch.record import Record

Show: TypeAlias = Callable[[Real, str], str]  # a number and its unit, in words

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_OPENING = re.compile(r"the |two |a (number|value) ")  # any other first word may be a name, such as a
_DEPTH = 2  # of unnamed objects that are spelled out within one another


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


def outcome(claim: Claim) -> str:
    """A verdict with what qualifies it."""
    if (miss := claim.miss) is not None:
        return f"refuted, by {exact_quantity(miss)}" if decide(miss).sign else "refuted"
    if claim.verdict is None:
        return "left out"
    if claim.verdict == "agrees":
        return f"agrees to {claim.digits} digits" if claim.digits else f"agrees within {claim.tolerance:.1g}"
    return "proved for all values" if claim.scope == "generic" else "proved for these values"


def _rough(value: Real, unit: str) -> str:
    try:
        return quantity(rough_float(value), unit)
    except UndefinedError:
        return "undefined"


def describe(record: Record, value: object, depth: int = 0, show: Show = _rough) -> str:
    """What a reader would call the object: its name, or else how it was made. `show` words its numbers."""
    if isinstance(value, tuple):
        return ", ".join(describe(record, each, depth, show) for each in value)
    if isinstance(value, Real):
        named = (p.name for p in record.parameters.values() if p.node is value)
        return (depth and next(named, None)) or show(value, "")
    if not isinstance(value, Shape):
        return str(value)
    entry = record.entry_of(value)
    if entry and entry.name:
        if isinstance(value, Point) or entry.name.startswith("the "):
            return entry.name
        return f"the {entry.name}" if _is_phrase(record, entry.name) else f"the {value.noun} {entry.name}"
    if entry and depth < _DEPTH:
        words = definition(record, entry, depth, show)
        if isinstance(value, Round) and not depth:
            words += f" (radius {show(value.radius, record.diagrams[entry.diagram].unit)})"
        return words
    if isinstance(value, Point | Vector):
        return f"the {value.noun} ({show(value.x, '')}, {show(value.y, '')})"
    return f"the {value.noun}"


def _is_phrase(record: Record, name: str) -> bool:
    """Whether a name reads as a noun, like wheel or hinge's path, and not as a symbol, like mcd or omega."""
    if not re.fullmatch(r"[^\W\d_]{3}[^_]*", name) or name.isupper():
        return False
    if " " in name:
        return True
    with suppress(KeyError):
        unicodedata.lookup(f"greek small letter {name.lower().replace('lambda', 'lamda')}")
        return False
    spells_points = len(name) == 3 and all(
        each in record.named or each.upper() in record.named for each in name
    )
    is_word = not name.isascii() or re.fullmatch(r"(?=.*[aeiouyAEIOUY])[A-Za-z][a-z'-]+", name) is not None
    return is_word and not spells_points


def definition(record: Record, entry: Entry, depth: int = 0, show: Show = _rough) -> str:
    """How the object was made: "the midpoint of O and P"."""

    def argument(match: re.Match[str]) -> str:
        return describe(record, entry.arguments.get(match[1]), depth + 1, show)

    template = entry.operation.definition
    if entry.style.extent == "marks":
        template = template.replace("the circle", "the arc", 1)
    return re.sub(r"\{(\w+)\}", argument, template)


def in_step(step: int, sentence: str) -> str:
    if step:
        return f"Step {step}: {sentence}"
    return sentence[0].upper() + sentence[1:] if _OPENING.match(sentence) else sentence
