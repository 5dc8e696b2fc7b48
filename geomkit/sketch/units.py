"""Exact factors between units. Pint knows the units, and loads only when two of them differ."""

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from geomkit.errors import InputError
from geomkit.exact import ONE, Real, number, pi

_MAX_LENGTH = 60
_SYMBOLS = str.maketrans({"·": "*", "⋅": "*", "∙": "*", "×": "*", "µ": "μ", "º": "°", "˚": "°", "−": "-"})
_SUPERSCRIPTS = str.maketrans("⁻¹²³⁴", "-1234")
_WORD = r"(?:[^\W\d¹²³⁴]+|[°%])"
_FACTOR = rf"{_WORD}(?:\^-?[1-4])?"
_FORM = re.compile(rf"(?:1|{_FACTOR})(?:[*/]{_FACTOR})*")
_THOUSAND = re.compile(
    r"(?:thousands?(?: of)?|thous\.?|ths\.?|тыс\.?|тис\.?|[x×*]? ?1[ ,]?000|10\^3|10³|'?000s?) ?(?=[^\W\d])",
    re.I,
)
# By lower case. Pint would take Nm for a yarn count, and Mm in a title-cased header for megametres.
_SPELLINGS = {
    **{each.lower(): each for each in ("mm", "cm", "m", "km", "N", "kN", "kPa", "GPa", "deg", "rad", "kg")},
    "°": "deg", "degree": "deg", "degrees": "deg", "in": "inch", "rev": "turn", "knm": "kN*m", "nmm": "N*mm",
    "мкм": "μm", "мм": "mm", "см": "cm", "м": "m", "км": "km", "н": "N", "кн": "kN", "кгс": "kgf", "тс": "tf",
    "нм": "N*m", "па": "Pa", "кпа": "kPa", "мпа": "MPa", "гпа": "GPa", "кг": "kg", "град": "deg",
    "рад": "rad", "с": "s", "мин": "min", "хв": "min", "об": "turn",
}  # fmt: skip
_KINDS = {
    "m": "a length", "N": "a force", "N*m": "a moment", "rad": "an angle", "Pa": "a pressure", "kg": "a mass",
    "s": "a time", "N/m": "a force per length", "m/s": "a speed", "rad/s": "an angular speed",
}  # fmt: skip


class UnknownUnitError(InputError):
    """Text that is no unit at all, as opposed to a unit of the wrong kind."""


@lru_cache(maxsize=256)
def conversion(written: str, wanted: str) -> Real:
    """How many of the wanted unit make one of the written unit."""
    written = " ".join(written.split())
    if len(written) > _MAX_LENGTH:
        raise UnknownUnitError(f"{written[:20]!r}… is not a unit.")
    if thousand := _THOUSAND.match(written):
        return 1000 * conversion(written[thousand.end() :], wanted)
    if (parts := written.partition("/"))[1] and (thousand := _THOUSAND.match(parts[2].strip(" ()"))):
        return conversion(f"{parts[0]}/{thousand.string[thousand.end() :]}", wanted) / 1000
    source, target = _spelled(written), _spelled(wanted)
    if source.lower() == target.lower() or (not wanted and written in ("-", "–", "—", "1")):
        return ONE
    if target == "1/min" and source.lower() in ("rpm", "turn/min"):  # a speed of rotation, as papers state it
        return ONE
    if (given := _in_base_units(source)) is None:
        raise UnknownUnitError(f"{written!r} is not a unit{wanted and f', such as {wanted}'}.")
    needed = _in_base_units(target) if wanted else given if source in ("%", "percent") else None
    if target == "1/s" and source == "rad/s":
        return ONE
    if needed is None or needed[1] != given[1]:
        expected = f"{_kind(needed, 'in')} {wanted}" if wanted else "a plain number"
        raise InputError(
            f"{written} is {_kind(given, '').rstrip(', ') or 'a unit'}, but this must be {expected}."
        )
    return _exactly(given[0] / needed[0] if wanted else given[0])


def _spelled(unit: str) -> str:
    text = re.sub("[⁻¹²³⁴]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), unit.translate(_SYMBOLS))
    text = re.sub(r"(?<=[^\W\d])(-?[1-4])\b", r"^\1", text.replace("**", "^").strip(" ."))
    text = re.sub(r" ?([*/^]) ?", r"\1", text)
    text = re.sub(r"[ .]|-(?=[^\W\d])", "*", text)
    return re.sub(_WORD, lambda word: _word(word[0]), "1" + text if text.startswith("/") else text)


def _word(word: str) -> str:
    return "N*m" if word in ("Nm", "NM") else _SPELLINGS.get(word.lower(), word)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(non_int_type=Fraction)


def _in_base_units(unit: str) -> tuple[Fraction, Any] | None:
    """Angles keep the radian among their base units, so they are a kind of their own."""
    if not _FORM.fullmatch(unit):
        return None
    import pint

    try:
        if _registry().Quantity(0, unit).to_root_units().magnitude:  # a temperature scale has no factor
            return None
        factor, base = _registry().get_root_units(unit)
    except (pint.PintError, ValueError, TypeError):
        return None
    return Fraction(factor), base


def _kind(unit: tuple[Fraction, Any] | None, then: str) -> str:
    for example, words in _KINDS.items() if unit else ():
        if unit and _registry().get_root_units(example)[1] == unit[1]:
            return f"{words}, {then}"
    return then


def _exactly(factor: Fraction) -> Real:
    """Pint's π is a long decimal. Where it is a factor, the exact one takes its place."""
    rounded_pi = Fraction(_registry().get_root_units("pi")[0])
    power = min((0, 1, -1), key=lambda each: sum((factor / rounded_pi**each).as_integer_ratio()))
    plain = number(factor / rounded_pi**power)
    return plain * pi**power if power else plain
