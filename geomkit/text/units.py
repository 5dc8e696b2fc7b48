"""Exact factors between units. Pint knows the units, and loads only when two of them differ."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from geomkit.errors import InputError
from geomkit.exact import ONE, Real, number, pi
from geomkit.text.unit_spelling import Factor, Words, groupings, powers, recased

_MAX_LENGTH = 60
_THOUSAND = re.compile(
    r"(?:thousands?(?: of)?|thous\.?|ths\.?|тыс\.?|тис\.?|[x×*]? ?1[ ,]?000|10\^3|10³|'?000s?) ?(?=[^\W\d])",
    re.I,
)
_KINDS = {
    "m": "a length", "N": "a force", "N*m": "a moment", "rad": "an angle", "Pa": "a pressure", "kg": "a mass",
    "s": "a time", "N/m": "a force per length", "m/s": "a speed", "rad/s": "an angular speed",
}  # fmt: skip

# Papers write a speed of rotation both with its angle and without: rpm and 1/min, rad/s and 1/s.
_SPEEDS_OF_ROTATION = (
    ({"rpm": 1}, {"min": -1}), ({"turn": 1, "min": -1}, {"min": -1}), ({"rad": 1, "s": -1}, {"s": -1}),
)  # fmt: skip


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
    above, _, below = written.partition("/")
    if thousand := _THOUSAND.match(below.lstrip(" (")):
        bracket = "(" if below.lstrip().startswith("(") else ""
        return conversion(f"{above}/{bracket}{thousand.string[thousand.end() :]}", wanted) / 1000
    if written == wanted or (not wanted and written in ("-", "–", "—", "1")):
        return ONE
    pairs: list[tuple[Words, Words]] = []
    for pairs in _readings(written, wanted):
        factors = [factor for pair in pairs if (factor := _factor(*pair)) is not None]
        if any(other != factors[0] for other in factors[1:]):
            raise InputError(f"From {written} to {wanted} can be read in two ways. Bracket the divisors.")
        if factors:
            return factors[0]
    if not groupings(written) and written.lower() == wanted.lower():  # no unit that could have a prefix
        return ONE
    source, target = pairs[0] if pairs else ({}, {})
    if (given := _in_base_units(source) if source else None) is None:
        raise UnknownUnitError(f"{written!r} is not a unit{wanted and f', such as {wanted}'}.")
    kind = _kind(_in_base_units(target))
    expected = "a plain number" if not wanted else f"{kind}, in {wanted}" if kind else f"in {wanted}"
    raise InputError(f"{written} is {_kind(given) or 'a unit'}, but this must be {expected}.")


def is_unit(text: str, wanted: str | None = None) -> bool:
    """Whether it is a unit at all, even one that can't be converted to the wanted one."""
    try:
        conversion(text, wanted or "")
    except InputError as error:
        return not isinstance(error, UnknownUnitError)
    return True


def _readings(written: str, wanted: str) -> Iterator[list[tuple[Words, Words]]]:
    """First letter for letter. Only if that doesn't fit is the case of one, and then of both, put right."""
    sources = groupings(written)
    targets = groupings(wanted) or [(Factor(wanted, 1, 1),) if wanted else ()]
    yield [(powers(source), powers(target)) for source in sources for target in targets]
    for forgiving in (False, True):
        yield [
            (powers(recased(source, target, _full_name)), target)
            for source in sources
            for target in (
                powers(recased(words, (), _full_name) if forgiving else words) for words in targets
            )
        ]


def _factor(source: Words, target: Words) -> Real | None:
    """None if they aren't of one kind."""
    if source == target or (source, target) in _SPEEDS_OF_ROTATION:
        return ONE
    if not target:
        return number(Fraction(1, 100)) if source == {"percent": 1} else None
    given, needed = _in_base_units(source), _in_base_units(target)
    return _exactly(given[0] / needed[0]) if given and needed and given[1] == needed[1] else None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(non_int_type=Fraction)


def _full_name(word: str) -> str:
    import pint

    try:
        return str(_registry().get_name(word))
    except (pint.PintError, ValueError, TypeError):
        return ""


def _in_base_units(words: Words) -> tuple[Fraction, Any] | None:
    """Angles keep the radian among their base units, so they are a kind of their own."""
    if not all(word.isidentifier() for word in words):
        return None
    import pint

    unit = "*".join(f"{word}**{power}" for word, power in words.items())
    try:
        if _registry().Quantity(0, unit).to_root_units().magnitude:  # a temperature scale has no factor
            return None
        factor, base = _registry().get_root_units(unit)
    except (pint.PintError, ValueError, TypeError):
        return None
    return Fraction(factor), base


def _kind(unit: tuple[Fraction, Any] | None) -> str:
    alike = (known for known in _KINDS if unit and _registry().get_root_units(known)[1] == unit[1])
    return _KINDS.get(next(alike, ""), "")


def _exactly(factor: Fraction) -> Real:
    """Pint's π is a long decimal. Where it is a factor, the exact one takes its place."""
    rounded_pi = Fraction(_registry().get_root_units("pi")[0])
    power = min((0, 1, -1), key=lambda n: sum((factor / rounded_pi**n).as_integer_ratio()))
    plain = number(factor / rounded_pi**power)
    return plain * pi**power if power else plain
